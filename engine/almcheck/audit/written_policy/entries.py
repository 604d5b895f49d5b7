"""The entries of a policy file as plain data, and the changes that reading and confirming make to them."""

from collections.abc import Sequence
from contextlib import suppress
from copy import deepcopy
from datetime import date
from typing import Any

from almcheck.audit.written_policy.figures.found import Figure
from almcheck.audit.written_policy.proposal import Proposal
from almcheck.model.messages import Message
from almcheck.model.notation.words import key as plain
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Document, Loc, as_day, as_percent
from almcheck.rulebook.confirmation import fingerprints, reopened_figures
from almcheck.rulebook.governance import Office
from almcheck.rulebook.policy import Clause, Policy

RATE_BASE = ("limits", "rate_gap", "base")
_RATE_GAPS = ("limits", "rate_gap", "max_pct")
_TRADING_BOOK = "trading_book"
# The values within a limit that has no buckets.
_PARTS = ("min_pct", "max_pct", "shock_bp", "at_most", "at_least")
_YES_OR_NO = {"true": "yes", "false": "no", "none": "no"}


def place_of_key(key: str) -> Loc:
    """The name of a line has a dot of its own, as in limits.lines.nsfr.ratio."""
    parts = key.split(".")
    return (
        (*parts[:2], ".".join(parts[2:4]), *parts[4:]) if parts[:2] == ["limits", "lines"] and parts[2:] else (*parts,)
    )


class Entries:
    def __init__(self, data: Any = None, offices: Sequence[Office] = ()) -> None:
        self.data: dict[str, Any] = deepcopy(data) or {}
        self._offices = {plain(spelling): office.id for office in offices for spelling in office.spellings}
        # A file that cannot be read as a policy is refused when it is used or saved.
        with suppress(Refusal):
            self._reopen_what_has_changed()
        self._mark_figure_by_figure()

    def _as_policy(self) -> Policy:
        return Document("", self.data, {}).parse(Policy)

    def _reopen_what_has_changed(self) -> None:
        """A figure that was edited since it was confirmed is a proposal again. One that was deleted is none."""
        policy = self._as_policy()
        for key, source in reopened_figures(policy).items():
            self.mark(key, as_data(source))
        for key in self.proposed:
            if self.at(place_of_key(key)) is None:
                self.mark(key, None)
        for duty, entry in policy.duties.items():
            if entry.finding:
                self.put(("duties", duty, "finding"), entry.finding)

    def _mark_figure_by_figure(self) -> None:
        """A file that was written by hand may give one clause for a whole table, or for half of a figure."""
        for is_confirmed, marks in ((True, self.confirmed), (False, self.proposed)):
            for key, source in marks.items():
                figures = dict.fromkeys(filter(None, map(_key_of_figure, self.values_under(place_of_key(key)))))
                if figures and key not in figures:
                    self.mark(key, None)
                    for figure in figures:
                        self.mark(figure, marks.get(figure, source), is_confirmed=is_confirmed)

    def at(self, place: Loc) -> Any:
        found: Any = self.data
        for part in place:
            # `trading_book: no` is short for `trading_book: {kept: no}`.
            if place[0] == _TRADING_BOOK and part == "kept" and not isinstance(found, dict):
                return found
            found = found.get(part) if isinstance(found, dict) else None
        return found

    def put(self, place: Loc, value: Any) -> None:
        """None takes it out, with any section that this leaves empty."""
        holder: Any = self.data
        for part in place[:-1]:
            if not isinstance(holder.get(part), dict):
                holder[part] = {}
            holder = holder[part]
        holder[place[-1]] = value
        if value in (None, {}, []):
            del holder[place[-1]]
            if not holder and len(place) > 1:
                self.put(place[:-1], None)

    @property
    def proposed(self) -> dict[str, Any]:
        return dict(self.at(("written", "proposed")) or {})

    @property
    def confirmed(self) -> dict[str, Any]:
        return dict(self.at(("written", "clauses")) or {})

    def values_under(self, place: Loc) -> dict[Loc, str]:
        """Every value at that place or within it, as text. A rate gap has its base too."""
        found = self.at(place)
        if isinstance(found, dict):
            return {inner: text for name in found for inner, text in self.values_under((*place, name)).items()}
        if found is None:
            return {}
        text = ("yes" if found else "no") if isinstance(found, bool) else str(found)
        return {place: text} | (self.values_under(RATE_BASE) if place[:3] == _RATE_GAPS else {})

    def agrees_with(self, values: dict[Loc, str]) -> bool:
        held = {place: self.values_under(place).get(place, "") for place in values}
        return all(self._meaning(held[place]) == self._meaning(text) for place, text in values.items())

    def _meaning(self, text: str) -> object:
        """So that 10 and 10.0% are the same, as are a date and an office however they are written."""
        for read in (as_percent, as_day):
            with suppress(ValueError):
                return read(text)
        return _YES_OR_NO.get(text.lower()) or self._offices.get(plain(text), plain(text))

    def changes_other_gaps(self, values: dict[Loc, str]) -> list[str]:
        """The buckets whose limits would come to mean something else, if these values changed the base of rate gaps."""
        if RATE_BASE not in values or self.at(RATE_BASE) in (None, values[RATE_BASE]):
            return []
        return [bucket for bucket in self.at(_RATE_GAPS) or () if (*_RATE_GAPS, bucket) not in values]

    def displaced_by(self, figure: Figure) -> list[str]:
        """The keys of the other figures that entering it would take out."""
        gaps = [".".join((*_RATE_GAPS, bucket)) for bucket in self.changes_other_gaps(figure.values)]
        is_a_term = self._is_of_a_book_not_kept(figure) and figure.place[-1] != "kept"
        return [*gaps, f"{_TRADING_BOOK}.kept"] if is_a_term else gaps

    def _is_of_a_book_not_kept(self, figure: Figure) -> bool:
        return figure.place[0] == _TRADING_BOOK and self.agrees_with({(_TRADING_BOOK, "kept"): "no"})

    def enter(self, figure: Figure, *, is_confirmed: bool) -> None:
        """An entry that differs goes whole, so that a new approval does not keep the old one's minutes."""
        if not self.agrees_with(figure.values):
            for bucket in self.changes_other_gaps(figure.values):
                self.remove(".".join((*_RATE_GAPS, bucket)))
            if self._is_of_a_book_not_kept(figure):
                self.remove(f"{_TRADING_BOOK}.kept")
            self.put(figure.place, None)
            for place, text in figure.values.items():
                self.put(place, text)
        self.mark(figure.key, as_data(figure.source), is_confirmed=is_confirmed)

    def mark(self, key: str, source: dict[str, Any] | None, *, is_confirmed: bool = False) -> None:
        """With no source, the figure is no longer said to come from the document."""
        self.put(("written", "clauses", key), source if is_confirmed else None)
        self.put(("written", "proposed", key), None if is_confirmed else source)

    def remove(self, key: str) -> None:
        place = place_of_key(key)
        self.put(place, None)
        self.mark(key, None)
        if place[:3] == _RATE_GAPS and not self.at(_RATE_GAPS):
            self.put(RATE_BASE, None)

    @property
    def has_decisions(self) -> bool:
        """Whether there is a confirmed figure or a finding, for a person to put a name to."""
        return bool(self.confirmed) or any(
            (entry or {}).get("finding") for entry in (self.at(("duties",)) or {}).values()
        )

    @property
    def is_as_signed(self) -> bool:
        signed = self.at(("written", "confirmed"))
        return bool(signed) and signed.get("fingerprints") in (None, fingerprints(self._as_policy()))

    def sign(self, reader: str, day: date) -> None:
        """With nothing decided, there is nothing to sign."""
        self.put(("written", "confirmed"), None)
        if self.has_decisions:
            signature = {"by": reader, "date": str(day), "fingerprints": fingerprints(self._as_policy())}
            self.put(("written", "confirmed"), signature)

    def take_document(self, name: str, proposal: Proposal) -> dict[str, dict[str, Any]]:
        """Records the document and each duty's passages. Gives the duties' entries whose findings no longer stand.

        What was confirmed from another document stays in view, and must be confirmed again.
        """
        is_another = self.at(("written", "sha256")) not in (None, proposal.sha256)
        duties = {duty: entry or {} for duty, entry in (self.at(("duties",)) or {}).items()}
        lapsed = {duty: entry for duty, entry in duties.items() if is_another and entry.get("finding")}
        if is_another:
            for key, source in (self.confirmed | self.proposed).items():
                self.mark(key, _still_there(source, proposal) or _from_the_earlier(source))
            self.put(("written", "confirmed"), None)
            self._drop_the_earlier_review(proposal)
        self.data["written"] = {"document": name, "sha256": proposal.sha256} | {
            part: value for part, value in (self.at(("written",)) or {}).items() if part not in ("document", "sha256")
        }
        for duty in dict.fromkeys([*proposal.duties, *proposal.denials, *duties]):
            if is_another or not duties.get(duty):
                chosen = (_still_there(old, proposal) for old in lapsed.get(duty, {}).get("passages") or ())
                passages = [*filter(None, chosen), *map(as_data, proposal.duties.get(duty, ()))]
                distinct = list({passage["words"]: passage for passage in passages}.values())
                entry = {"passages": distinct, "note": _note_on_denials(proposal.denials.get(duty, []))}
                self.put(("duties", duty), {part: value for part, value in entry.items() if value})
        return lapsed

    def _drop_the_earlier_review(self, proposal: Proposal) -> None:
        """The review that another document records would hide how old this one's approval is."""
        source = self.proposed.get("reviewed")
        read = {figure.key for figure in proposal.figures}
        if source and "approved" in read and "reviewed" not in read and not _still_there(source, proposal):
            self.remove("reviewed")


def as_data(clause: Clause) -> dict[str, Any]:
    return {name: value for name in ("clause", "page", "words", "earlier") if (value := getattr(clause, name))}


def _note_on_denials(denials: list[Clause]) -> str:
    words = " ".join(denial.words for denial in denials)
    return str(Message("The policy seems to say that this is not done: “{words}”", words=words)) if denials else ""


def _still_there(source: dict[str, Any], proposal: Proposal) -> dict[str, Any] | None:
    """The same words, where the new document has them."""
    words = plain(str(source["words"]))
    found = next((passage for passage in proposal.passages if words in plain(passage.words)), None)
    return as_data(found) | {"words": source["words"]} if found else None


def _from_the_earlier(source: dict[str, Any]) -> dict[str, Any]:
    """Its clause and page were those of the other document."""
    if source.get("earlier"):
        return source
    words = Message("Not proposed from this document. The earlier one said: {words}", words=source["words"])
    return {"words": str(words), "earlier": True}


def _key_of_figure(place: Loc) -> str | None:
    """Of the figure to which a value belongs. The base of rate gaps belongs to each of them."""
    if place == RATE_BASE:
        return None
    if place == (_TRADING_BOOK,):
        return f"{_TRADING_BOOK}.kept"
    is_a_part = place[0] in ("approved", "reviewed", "validation") or (place[0] == "limits" and place[-1] in _PARTS)
    return ".".join(map(str, place[:-1] if is_a_part else place))
