"""What a row's name says: its numbering, its part in the statement, and the line or head that it means."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from almcheck.measures.statements import leaves
from almcheck.model.notation.words import key, tidy
from almcheck.rulebook.forms import Form, Side
from almcheck.rulebook.model import Rulebook

Role = Literal["line", "heading", "total", "subtotal", "memo", "gap", "running_gap", "running", "ratio"]
Words = frozenset[str]

_MARK = r"\d{1,2}|[ivx]{1,5}|[IVX]{1,4}|[A-Za-z]"
_NUMBERING = re.compile(
    rf"((?:\d{{1,2}}|[ivx]{{1,5}})(?:\.\d{{1,2}})+\.? |\((?:{_MARK})\)\.?"
    rf"|(?:{_MARK})(?:[.)](?![\d]|[A-Za-z]\.)| -(?= )|(?= [^&%a-z])|$)|\d{{1,2}}(?= ))\s*"
)
_FILLERS = {"and", "of", "the", "from", "with", "in", "on", "for", "to", "at", "a", "specify", "please", "gross", "net"}
_SAME = {
    "npa": "non performing loan",
    "gnpa": "non performing loan",
    "obs": "off balance sheet",
    "nonperforming": "non performing",
}
# A name with one of these never means a name without it.
_CONTRARY = {"non", "other", "unlisted", "reverse", "interest", "total", "off", "inter"}
_NEAR_ENOUGH = 0.6
_SIDES: dict[str, Side] = {
    "outflow": "liability",
    "liability": "liability",
    "rsl": "liability",
    "inflow": "asset",
    "asset": "asset",
    "rsa": "asset",
}
# An undrawn credit limit is a line; these words tell a limit on the gap from it.
_OF_A_LIMIT = {"board", "internal", "regulatory", "gap", "mismatch", "cumulative"}
_OF_A_SIDE = {"total", "grand", "cash", "rate", "interest", "sensitive", "equity", "capital", "cumulative"}


@dataclass(frozen=True)
class Target:
    """A line of the form, with the `lines` under it that take amounts, or else one head of account."""

    id: str
    label: str
    lines: frozenset[str] = frozenset()
    head: str | None = None
    is_total: bool = False


def unnumbered(label: str) -> tuple[str, str]:
    """`(ii) Term deposits` is `(ii)` and `Term deposits`."""
    found = _NUMBERING.match(label)
    return (found[1].strip(), label[found.end() :]) if found else ("", label)


@lru_cache(maxsize=4096)
def words(name: str, *, bracketed: bool = False) -> Words:
    """Whatever the case, order, number and punctuation; without what stands in brackets, unless asked for."""
    text = tidy(name).casefold()
    text = re.sub(r"\b(in|out)[ -]flow", r"\1flow", text if bracketed else re.sub(r"[(\[].*?[)\]]", " ", text))
    text = re.sub(r"loans? (and|&) advances?", "advances", text)
    singular = (
        re.sub(r"ies$", "y", word).removesuffix("s") if word != "obs" else word
        for word in re.findall(r"[a-z]+", text)
        if word not in _FILLERS
    )
    return frozenset(part for word in singular for part in _SAME.get(word, word).split() if len(part) > 1)


def role_of(name: str) -> tuple[Role, Side | None]:
    said, text = words(name), name.casefold()
    sides = {_SIDES[word] for word in said if word in _SIDES}
    side = sides.pop() if len(sides) == 1 else None
    running = bool(said & {"cumulative", "cum", "cumm", "cummulative"})
    is_limit = "limit" in said and (said == {"limit"} or said & _OF_A_LIMIT or "%" in text)
    if is_limit or said & {"tolerance", "prudential"} or re.match(r"\W*(of which|o/w|memo)", text):
        return "memo", None
    if re.search(r"%|per ?cent|ratio\b", text) and (
        said & {"gap", "mismatch", "ratio"} or re.search(r"\bas\b|^%", text)
    ):
        return "ratio", None
    if said & {"gap", "mismatch", "mismatche"} or re.match(r"(cumulative )?net (cash ?)?(in|out)?flow", text):
        return "running_gap" if running else "gap", None
    if side and running:
        return "running", side
    if side and not said - _OF_A_SIDE - set(_SIDES):
        return "total" if "total" in said else "heading", side
    return ("subtotal", None) if said & {"total", "subtotal"} else ("line", None)


class Names:
    """The lines and heads of one side of a form. `given` maps a return's own names to their ids."""

    def __init__(
        self, rulebook: Rulebook, form: Form, side: Side, given: Mapping[str, str], *, heads: bool = True
    ) -> None:
        self._given = {key(unnumbered(tidy(name))[1]): target for name, target in given.items()}
        self._spellings: dict[Target, set[Words]] = {}
        for line in form.lines(side):
            target = Target(line.id, line.label, frozenset(leaves(form, side, line)), is_total=line.total)
            self._spellings[target] = {words(line.label), words(line.label, bracketed=True), words(line.id)}
        for head in rulebook.heads if heads else ():
            if head.side in (side, "both"):
                names = (head.label, head.id, *head.spellings)
                self._spellings[Target(head.id, head.label, head=head.id)] = set(map(words, names))
        lines = form.lines(side)
        self._inner = {part for line in lines if not line.total for part in line.sums}
        self._first_total = next((target for target in self._spellings if target.is_total), None)

    def is_outside_a_total(self, target: Target) -> bool:
        return bool(self._first_total and target.lines and not target.lines <= self._first_total.lines)

    def given(self, name: str) -> Target | None:
        return next((target for target in self._spellings if target.id == self._given.get(key(name))), None)

    def find(self, name: str, within: Target | None, taken: Collection[Target]) -> Target | None:
        """Under a line of the form, only its own parts and single heads are looked for."""
        if target := self.given(name):
            return target
        free = [one for one in self._spellings if one not in taken and not one.is_total]
        free = [one for one in free if not within or one.lines <= within.lines]
        if words(name) == {"other"}:
            free = [one for one in free if one.lines and (within or one.id not in self._inner)]
        for said in (words(name, bracketed=True), words(name)):
            if found := [one for one in free if said and said in self._spellings[one]]:
                return self._likeliest(found, said)
        scores = {
            one: max(_likeness(words(name), spelt) for spelt in self._spellings[one]) for one in free if one.lines
        }
        best = max(scores.values(), default=0)
        return self._likeliest([one for one in scores if scores[one] == best], None) if best >= _NEAR_ENOUGH else None

    def _likeliest(self, found: list[Target], said: Words | None) -> Target | None:
        """A line's own label before another's id, a line before a head, and a main line before a part."""
        ranks = {
            one: (not one.lines or words(one.label) != said, not one.lines, one.id in self._inner) for one in found
        }
        best = [one for one in found if ranks[one] == min(ranks.values())]
        return best[0] if len(best) == 1 else None


def _likeness(said: Words, spelt: Words) -> float:
    return 0 if not said or (said ^ spelt) & _CONTRARY else len(said & spelt) / len(said | spelt)
