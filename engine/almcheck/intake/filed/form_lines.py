"""Finds the line of a statement's form, or the head of account, that a row's name means. `outline` calls it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from almcheck.intake.filed.names import WordSet, split_label, words
from almcheck.model.notation.words import key, tidy
from almcheck.rulebook.forms import Form, FormLine, Head, Side

# A name with one of these never means a name without it.
_CONTRARY = {"non", "other", "unlisted", "reverse", "interest", "total", "off", "inter"}
# The share of their words that two names must have in common.
_NEAR_ENOUGH = 0.6


@dataclass(frozen=True)
class KnownLine:
    """A line of the form, with the `lines` under it that take amounts, or else one `head` of account."""

    id: str
    label: str
    lines: frozenset[str] = frozenset()
    head: str | None = None
    is_total: bool = False


class LineFinder:
    """For one side of a form. `given` maps a return's own names to ids, as alm.yaml gives them."""

    def __init__(self, form: Form, side: Side, heads: Sequence[Head], given: Mapping[str, str]) -> None:
        self._given = {key(split_label(tidy(name)).name): line_id for name, line_id in given.items()}
        self._spellings: dict[KnownLine, set[WordSet]] = {}
        lines = form.lines(side)
        for line in lines:
            known = KnownLine(line.id, line.label, _lines_with_amounts(line, lines), is_total=line.total)
            self._spellings[known] = {words(line.label), words(line.label, bracketed=True), words(line.id)}
        for head in heads:
            if head.side in (side, "both"):
                known = KnownLine(head.id, head.label, head=head.id)
                self._spellings[known] = {words(name) for name in (head.label, head.id, *head.spellings)}
        self._sub_lines = {part for line in lines if not line.total for part in line.sums}
        self._first_total = next((known for known in self._spellings if known.is_total), None)

    def is_outside_the_first_total(self, known: KnownLine) -> bool:
        return self._first_total is not None and not known.lines <= self._first_total.lines

    def has(self, line_id: str) -> bool:
        """Whether it is a line or a head of this side."""
        return any(known.id == line_id for known in self._spellings)

    def is_total(self, line_id: str) -> bool:
        return any(known.id == line_id and known.is_total for known in self._spellings)

    def given(self, name: str) -> KnownLine | None:
        line_id = self._given.get(key(name))
        return next((known for known in self._spellings if known.id == line_id), None)

    def find(self, name: str, within: KnownLine | None = None, taken: Collection[KnownLine] = ()) -> KnownLine | None:
        """What alm.yaml gives, or else a name with the same words, or else a line whose words are near enough.

        For a row that stands `within` a line of the form, only that line's parts and single heads are looked for.
        """
        if given := self.given(name):
            return given
        candidates = [known for known in self._spellings if known not in taken and not known.is_total]
        if within:
            candidates = [known for known in candidates if known.lines <= within.lines]
        if words(name) == {"other"}:
            # A bare "Others" is never a head, and is a sub-line only under a line.
            candidates = [known for known in candidates if known.lines and (within or known.id not in self._sub_lines)]
        for said in (words(name, bracketed=True), words(name)):
            if same := [known for known in candidates if said and said in self._spellings[known]]:
                return self._likeliest(same, said)
        scores = {known: self._likeness(words(name), known) for known in candidates if known.lines}
        best = max(scores.values(), default=0)
        if best < _NEAR_ENOUGH:
            return None
        return self._likeliest([known for known, score in scores.items() if score == best], None)

    def _likeness(self, said: WordSet, known: KnownLine) -> float:
        comparable = [spelt for spelt in self._spellings[known] if said and not (said ^ spelt) & _CONTRARY]
        return max((len(said & spelt) / len(said | spelt) for spelt in comparable), default=0)

    def _likeliest(self, candidates: list[KnownLine], said: WordSet | None) -> KnownLine | None:
        """A line's own label before another's id, a line before a head, and a main line before a sub-line.

        None if two are equally likely.
        """

        def rank(known: KnownLine) -> tuple[bool, bool, bool]:
            is_line = bool(known.lines)
            return is_line and words(known.label) == said, is_line, known.id not in self._sub_lines

        highest = max(map(rank, candidates))
        best = [known for known in candidates if rank(known) == highest]
        return best[0] if len(best) == 1 else None


def _lines_with_amounts(line: FormLine, lines: Sequence[FormLine]) -> frozenset[str]:
    """The line itself, unless it only adds up others."""
    parts = [part for part in lines if part.id in line.sums]
    if not parts:
        return frozenset([line.id])
    return frozenset(line_id for part in parts for line_id in _lines_with_amounts(part, lines))
