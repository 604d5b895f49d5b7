"""Finds the lines or the heads that a row's name means, on one side of a statement."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from almcheck.audit.own_form.outline import Meaning
from almcheck.intake.filed.form_lines import KnownLine, LineFinder
from almcheck.intake.filed.names import split_label, words
from almcheck.measures.statements import leaves
from almcheck.model.messages import RulebookWords, joined
from almcheck.model.notation.words import key
from almcheck.rulebook.forms import DYNAMIC, Form, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import fitting_sheet

# A row under one of these is a part of that, whatever its name: "Bonds" under "Interest payable" is no principal.
QUALIFIERS = {
    *("interest", "provision", "performing", "overdue", "contingent", "commitment", "committed"),
    *("undisbursed", "undrawn", "unavailed", "sanctioned", "unclaimed", "off"),
}
_AND = re.compile(r"(?i) (?:and|&) ")
_GROSS = re.compile(r"(?i)\bgross\b")
_NET = re.compile(r"(?i)\bnet\b")
_IN_BRACKETS = re.compile(r"\(.*?\)")


class Vocabulary:
    """The names of one side's lines and heads."""

    def __init__(self, rulebook: Rulebook, statement: str, form: Form, side: Side) -> None:
        self.rulebook = rulebook
        self.statement = statement
        self.form = form
        self.side = side
        # The dynamic statement nets and projects, so none of its rows is a head of account.
        on_side = [head for head in rulebook.heads if head.side in (side, "both") and statement != DYNAMIC]
        self.heads = {head.id: head for head in on_side}
        self.lines = {line.id: line for line in form.lines(side)}
        self.finder = LineFinder(form, side, on_side, {})
        self._layout = fitting_sheet(rulebook, statement)

    def chosen(self, ids: Sequence[str]) -> Meaning | None:
        """None unless all are of this side."""
        if not all(word in self.lines or word in self.heads for word in ids):
            return None
        lines = [self.lines[word] for word in ids if word in self.lines]
        heads = [self.heads[word] for word in ids if word not in self.lines]
        label = joined((RulebookWords(named.label) for named in [*lines, *heads]), " + ")  # type: ignore[attr-defined]
        held = frozenset(leaf for line in lines for leaf in leaves(self.form, self.side, line))
        return Meaning(label, held, frozenset(head.id for head in heads), sureness=2)

    def find(self, name: str, within: Meaning | None) -> Meaning | None:
        meaning = (
            self._in_the_layout(name, within)
            or self._of_a_group(name)
            or self._of_one_item(name, within)
            or self._by_whole_name(name, within)
            or self._by_its_opening(name, within)
            or self._others(name, within)
        )
        if meaning and _GROSS.search(name) and _NET.search(meaning.label) and not _GROSS.search(meaning.label):
            return replace(meaning, sureness=0)
        return meaning

    def _of_a_group(self, name: str) -> Meaning | None:
        """As "CASA deposits" are two heads."""
        heads = [head for head in self.heads.values() if key(name) in map(key, head.grouped_as)]
        meaning = self.chosen([head.id for head in heads])
        return replace(meaning, sureness=1) if heads and meaning else None

    def _of_one_item(self, name: str, within: Meaning | None) -> Meaning | None:
        """One item may have several lines, as "Other outflows: interest" and "Other outflows: the rest"."""
        lines = [line for line in self.lines.values() if ": " in line.label and not line.sums]
        own = [line for line in lines if words(line.label.partition(": ")[0]) == words(name, bracketed=True)]
        if within or len(own) <= 1:
            return None
        return Meaning(joined((RulebookWords(line.label) for line in own), " + "), frozenset(line.id for line in own))

    def _by_whole_name(self, name: str, within: Meaning | None) -> Meaning | None:
        """A row such as "Cash and bank balances" holds two lines, and is never taken for only one of them."""
        meaning = self._by_name(name, within)
        halves = _AND.split(_IN_BRACKETS.sub("", name))
        if (meaning and meaning.sureness) or len(halves) == 1:
            return meaning
        # The halves of "Fixed and other assets" share its last word.
        noun = "".join(halves[-1].split()[1:][-1:])
        named = [found for half in halves if (found := self._surely(within, half, f"{half} {noun}"))]
        if len(named) == len(halves):
            lines = frozenset(line for found in named for line in found.lines)
            heads = frozenset(head for found in named for head in found.heads)
            return Meaning(joined((found.label for found in named), " + "), lines, heads, sureness=0)
        return meaning if meaning and all(words(half) & words(meaning.label) for half in halves) else None

    def _surely(self, within: Meaning | None, *names: str) -> Meaning | None:
        return next((found for name in names if (found := self._by_name(name, within)) and found.sureness), None)

    def _by_its_opening(self, name: str, within: Meaning | None) -> Meaning | None:
        """As "Interest payable on bonds" opens with a line's very name. "And" may bring in another line."""
        pieces = name.split()
        for end in range(len(pieces) - 1, 1, -1):
            opening = " ".join(pieces[:end])
            rest = " ".join(pieces[end:])
            meaning = self._by_name(opening, within)
            if not meaning or not meaning.sureness or len(words(opening)) <= 1 or words(rest) & QUALIFIERS:
                continue
            goes_on = pieces[end] in ("and", "&") or pieces[end - 1].endswith((",", "&", "and"))
            if self.is_within(meaning, within) if within else not goes_on:
                return replace(meaning, sureness=0)
        return None

    def _others(self, name: str, within: Meaning | None) -> Meaning | None:
        """A bare "Others" among a side's main rows."""
        if within or words(name) != {"other"}:
            return None
        meaning = self._by_name("other inflows" if self.side == "asset" else "other outflows", None)
        return replace(meaning, sureness=0) if meaning else None

    def _by_name(self, name: str, within: Meaning | None) -> Meaning | None:
        known = self.finder.find(name, KnownLine("", "", within.lines) if within else None)
        if not known:
            return None
        spellings = [known.label, known.id, *(self.heads[known.head].spellings if known.head else [])]
        is_the_same = any(words(name, bracketed=True) <= words(spelt, bracketed=True) for spelt in spellings)
        heads = frozenset([known.head] if known.head else [])
        return Meaning(RulebookWords(known.label), known.lines, heads, sureness=int(is_the_same))

    def _in_the_layout(self, name: str, within: Meaning | None) -> Meaning | None:
        """The regulator's return, where the rulebook has it, says what a row of this very name holds."""
        if not self._layout:
            return None
        found = []
        for row in self._layout.side(self.side):
            own_name = split_label(row.label).name
            lines = frozenset(self._layout.lines_in(row))
            is_in_place = lines <= within.lines if within else not row.under
            if lines and is_in_place and _plain(own_name) == _plain(name):
                # The return may say "gross" of a figure that is net, which would alarm one whose form does not.
                is_renamed = bool(_GROSS.search(own_name)) and key(own_name) != key(name) and len(lines) == 1
                said = [self.lines[min(lines)].label] if is_renamed else [own_name, row.note]
                label = joined(map(RulebookWords, filter(None, said)), ". ")
                found.append(Meaning(label, lines))
        return found[0] if len(found) == 1 else None

    def usual_heads(self, meaning: Meaning) -> frozenset[str]:
        return meaning.heads | {head for line in meaning.lines for head in self.lines[line].heads}

    def usual_line(self, head: str) -> str | None:
        return self.form.line_of(head, self.side)

    def is_within(self, inner: Meaning, outer: Meaning) -> bool:
        return inner.lines <= outer.lines and inner.heads <= self.usual_heads(outer)

    @cached_property
    def never_filled(self) -> set[str]:
        """The lines to which no head and no rule leads. The book keeps any such amount with some other line."""
        if self.statement == DYNAMIC:
            return set()
        ruled = {rule.line for rule in self.rulebook.rules if rule.statement == self.statement}
        return {line.id for line in self.lines.values() if not (line.heads or line.interest or line.id in ruled)}


def _plain(name: str) -> frozenset[str]:
    """Without the numbers of the rows that it adds up."""
    return words(name, bracketed=True) - {"ii", "iii", "iv", "vi", "vii", "sum"}
