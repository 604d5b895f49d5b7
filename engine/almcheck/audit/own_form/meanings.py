"""Says which of the rulebook's lines or heads each row of a statement holds.

A figure in the wrong row is worse than none. So where two rows would hold the same amounts, neither gets them.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import takewhile

from almcheck.audit.own_form.choices import NIL, NO_FIGURES
from almcheck.audit.own_form.outline import Meaning, Node
from almcheck.audit.own_form.reading import Sheet
from almcheck.intake.filed.form_lines import KnownLine, LineFinder
from almcheck.intake.filed.names import split_label, words
from almcheck.measures.statements import leaves
from almcheck.model.messages import Message, RulebookWords, joined
from almcheck.rulebook.forms import DYNAMIC, Form, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import fitting_sheet

# A row under one of these is a part of that, whatever its name: "Bonds" under "Interest payable" is no principal.
_QUALIFIERS = {
    *("interest", "provision", "performing", "overdue", "contingent", "commitment", "committed"),
    *("undisbursed", "undrawn", "unavailed", "sanctioned", "unclaimed", "off"),
}
_AND = re.compile(r"(?i) (?:and|&) ")
_IN_BRACKETS = re.compile(r"\(.*?\)")
_OF_A_SUBTOTAL = {"total", "subtotal", "sub"}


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
        return (
            self._in_the_layout(name, within)
            or self._of_one_item(name, within)
            or self._by_whole_name(name, within)
            or self._by_its_opening(name, within)
            or self._others(name, within)
        )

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
        named = [found for half in halves if (found := self._by_name(half, within)) and found.sureness]
        if len(named) == len(halves):
            lines = frozenset(line for found in named for line in found.lines)
            heads = frozenset(head for found in named for head in found.heads)
            return Meaning(joined((found.label for found in named), " + "), lines, heads, sureness=0)
        return meaning if meaning and all(words(half) & words(meaning.label) for half in halves) else None

    def _by_its_opening(self, name: str, within: Meaning | None) -> Meaning | None:
        """As "Interest payable on bonds" opens with a line's very name. "And" may bring in another line."""
        pieces = name.split()
        for end in range(len(pieces) - 1, 1, -1):
            opening = " ".join(pieces[:end])
            rest = " ".join(pieces[end:])
            meaning = self._by_name(opening, within)
            if not meaning or not meaning.sureness or len(words(opening)) <= 1 or words(rest) & _QUALIFIERS:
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
                label = joined(map(RulebookWords, filter(None, [own_name, row.note])), ". ")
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


def give_meanings(nodes: list[Node], vocabulary: Vocabulary, sheet: Sheet, columns: list[int]) -> None:
    """`nodes` are all the rows of the table. Those of the vocabulary's side get their meanings."""
    lines = [node for node in nodes if node.side == vocabulary.side and node.role == "line"]
    for node in lines:
        if not node.mark and not node.parent:
            _nest_by_the_form(node, nodes, vocabulary, sheet, columns)
        node.meaning = _meaning_of(node, vocabulary)
    for node in nodes:
        if node.side == vocabulary.side and node.role == "subtotal" and not node.chosen:
            _read_subtotal(node, nodes[: nodes.index(node)], vocabulary)
    _unsettle_rivals([node for node in nodes if node.side == vocabulary.side and node.role == "line"], vocabulary)


def _meaning_of(node: Node, vocabulary: Vocabulary) -> Meaning | None:
    if node.chosen in ([NIL], [NO_FIGURES]):
        return None
    if node.chosen:
        meaning = vocabulary.chosen(node.chosen)
        if not meaning:
            node.why_blank = Message("What it was said to be is not on this side of the statement.")
        return meaning
    within = next((above.meaning for above in node.ancestors() if above.meaning), None)
    meaning = vocabulary.find(node.words, within)
    if not meaning or (within and vocabulary.is_within(meaning, within)):
        return meaning
    qualifiers = {word for above in node.ancestors() for word in words(above.words, bracketed=True)} & _QUALIFIERS
    if qualifiers and not _is_qualified(meaning, vocabulary):
        return None
    return meaning


def _is_qualified(meaning: Meaning, vocabulary: Vocabulary) -> bool:
    heads = [vocabulary.heads[head] for head in vocabulary.usual_heads(meaning) if head in vocabulary.heads]
    return bool(words(meaning.label) & _QUALIFIERS) or (bool(heads) and not any(head.balance_sheet for head in heads))


def _nest_by_the_form(node: Node, nodes: list[Node], vocabulary: Vocabulary, sheet: Sheet, columns: list[int]) -> None:
    """A row with no number goes under an earlier one of which the rulebook makes it a part."""
    between: list[Node] = []
    for above in reversed(nodes[: nodes.index(node)]):
        if above.role != "line" or above.side != node.side:
            return
        if above.meaning:
            break
        if not above.parent:
            between.insert(0, above)
    else:
        return
    for outer in (above, *above.ancestors()):
        if not outer.meaning or outer.row.indent > node.row.indent:
            continue
        inner = vocabulary.chosen(node.chosen) if node.chosen else vocabulary.find(node.words, outer.meaning)
        if (
            not inner
            or not vocabulary.is_within(inner, outer.meaning)
            or _is_the_same(inner, outer.meaning, vocabulary)
        ):
            continue
        if _old_total(node, sheet, columns) > _old_total(outer, sheet, columns) > 0:
            # Last period's figures show that it is no part of that row.
            continue
        for part in [*between, node]:
            outer.adopt(part)
        return


def _old_total(node: Node, sheet: Sheet, columns: list[int]) -> float:
    return sum(abs(float(sheet.figure((node.row.number, column)) or 0)) for column in columns)


def _is_the_same(first: Meaning, second: Meaning, vocabulary: Vocabulary) -> bool:
    """A line that has only one head is the same as that head."""
    if first.lines and second.lines:
        return (first.lines, first.heads) == (second.lines, second.heads)
    is_narrow = len(first.lines | second.lines) <= 1
    return is_narrow and vocabulary.usual_heads(first) == vocabulary.usual_heads(second)


def _read_subtotal(node: Node, above: list[Node], vocabulary: Vocabulary) -> None:
    """It adds up rows since the last heading or total. Its name may say from which of them."""
    run = _rows_since_a_total(above)
    name = " ".join(sorted(words(node.words) - _OF_A_SUBTOTAL))
    if not name:
        # After a row that has parts, a bare subtotal may be of that row or of all the rows.
        if run and (len(run) == 1 or not run[-1].parts):
            node.adds_up = run
        return
    meaning = vocabulary.find(name, None)
    for at, earlier in enumerate(run):
        if words(earlier.words) == words(name):
            if not earlier.meaning and not earlier.chosen:
                earlier.meaning = meaning
            # It heads the rows that this one closes.
            for part in run[at + 1 :]:
                earlier.adopt(part)
            node.adds_up = [earlier]
            return
    if not meaning:
        return
    parts = [earlier for earlier in run if earlier.meaning and vocabulary.is_within(earlier.meaning, meaning)]
    if parts:
        node.adds_up = run[run.index(parts[0]) :]
        node.meaning = Meaning(meaning.label, sureness=0)
    elif all(earlier.meaning for earlier in run):
        node.role = "line"
        node.meaning = meaning


def _rows_since_a_total(above: list[Node]) -> list[Node]:
    """Without their sub-rows."""
    run = takewhile(lambda earlier: earlier.role in ("line", "memo"), reversed(above))
    return [earlier for earlier in run if earlier.role == "line" and not earlier.parent][::-1]


def _may_hold_a_part(unknown: Node, known: Node) -> bool:
    """As "Non-housing loans" may, of what the book would put on the row "Housing loans" beside it."""
    if unknown.meaning or unknown.chosen or not known.meaning or known.chosen or unknown.parent is not known.parent:
        return False
    own = words(known.words)
    more = words(unknown.words) - own
    return len(own) > 1 and own <= words(unknown.words) and not more & _QUALIFIERS


def _unsettle_rivals(lines: list[Node], vocabulary: Vocabulary) -> None:
    """Takes the meaning from each row that shares it with another, unless that row is plainly the surer."""
    rivals: dict[Node, list[Node]] = defaultdict(list)
    for node in lines:
        for other in lines:
            if _may_hold_a_part(other, node):
                rivals[node].append(other)
            if node is other or not node.meaning or not other.meaning or node in other.ancestors():
                continue
            if not _is_the_same(node.meaning, other.meaning, vocabulary):
                continue
            if other in node.ancestors():
                has_company = bool(node.parent and len(node.parent.parts) > 1)
                if has_company and not node.chosen:
                    rivals[node].append(other)
            elif other.meaning.sureness >= node.meaning.sureness:
                rivals[node].append(other)
    for node, others in rivals.items():
        assert node.meaning
        node.why_blank = Message(
            "It and row {row} both stand for “{line}”, and the book cannot tell them apart.",
            row=others[0].row.number,
            line=node.meaning.label,
        )
        node.meaning = None
