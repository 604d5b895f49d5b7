"""The entries of a policy file as plain data, and the changes that reading and confirming make to them."""

from contextlib import suppress
from copy import deepcopy
from datetime import date
from typing import Any

from almcheck.audit.written_policy.figures.found import Figure
from almcheck.audit.written_policy.proposal import Proposal
from almcheck.model.messages import Message
from almcheck.model.notation.words import key as plain
from almcheck.model.yamlfile import Loc, as_day, as_percent
from almcheck.rulebook.policy import Clause

RATE_BASE = ("limits", "rate_gap", "base")
_RATE_GAPS = ("limits", "rate_gap", "max_pct")
_TRADING_BOOK = "trading_book"


def place_of_key(key: str) -> Loc:
    """The name of a line has a dot of its own, as in limits.lines.nsfr.ratio."""
    parts = key.split(".")
    return (
        (*parts[:2], ".".join(parts[2:4]), *parts[4:]) if parts[:2] == ["limits", "lines"] and parts[2:] else (*parts,)
    )


class Entries:
    def __init__(self, data: Any = None) -> None:
        self.data: dict[str, Any] = deepcopy(data) or {}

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
        return all(
            _meaning(self.values_under(place).get(place, "")) == _meaning(text) for place, text in values.items()
        )

    def changes_other_gaps(self, values: dict[Loc, str]) -> list[str]:
        """The buckets whose limits would come to mean something else, if these values changed the base of rate gaps."""
        if RATE_BASE not in values or self.at(RATE_BASE) in (None, values[RATE_BASE]):
            return []
        return [bucket for bucket in self.at(_RATE_GAPS) or () if (*_RATE_GAPS, bucket) not in values]

    def enter(self, figure: Figure, *, is_confirmed: bool) -> None:
        """An entry that differs goes whole, so that a new approval does not keep the old one's minutes."""
        if not self.agrees_with(figure.values):
            for bucket in self.changes_other_gaps(figure.values):
                self.remove(".".join((*_RATE_GAPS, bucket)))
            if figure.place[0] == _TRADING_BOOK and self.agrees_with({(_TRADING_BOOK, "kept"): "no"}):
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

    def sign(self, reader: str, day: date) -> None:
        self.put(("written", "confirmed"), {"by": reader, "date": str(day)})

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
        self.data["written"] = {"document": name, "sha256": proposal.sha256} | {
            part: value for part, value in (self.at(("written",)) or {}).items() if part not in ("document", "sha256")
        }
        for duty in dict.fromkeys([*proposal.duties, *duties]):
            if is_another or not duties.get(duty):
                chosen = (_still_there(old, proposal) for old in lapsed.get(duty, {}).get("passages") or ())
                passages = [*filter(None, chosen), *map(as_data, proposal.duties.get(duty, ()))]
                distinct = list({passage["words"]: passage for passage in passages}.values())
                self.put(("duties", duty), {"passages": distinct} if distinct else None)
        return lapsed


def as_data(clause: Clause) -> dict[str, Any]:
    return {name: value for name in ("clause", "page", "words") if (value := getattr(clause, name))}


def _still_there(source: dict[str, Any], proposal: Proposal) -> dict[str, Any] | None:
    """The same words, where the new document has them."""
    words = plain(str(source["words"]))
    found = next((passage for passage in proposal.passages if words in plain(passage.words)), None)
    return as_data(found) | {"words": source["words"]} if found else None


def _from_the_earlier(source: dict[str, Any]) -> dict[str, Any]:
    """Its clause and page were those of the other document."""
    if not (source.get("clause") or source.get("page")):
        return source
    return {"words": str(Message("Not found in this document. The earlier one said: {words}", words=source["words"]))}


def _meaning(text: str) -> object:
    """So that 10, 10.0 and 10% are the same, and a date is however it is written."""
    for read in (as_percent, as_day):
        with suppress(ValueError):
            return read(text)
    return {"true": "yes", "false": "no", "none": "no"}.get(text.lower(), plain(text))
