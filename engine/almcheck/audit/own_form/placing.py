"""Gives each of the book's sums to the one row of a side that holds it, or to none."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from almcheck.audit.own_form.outline import Meaning, Node
from almcheck.audit.own_form.vocabulary import Vocabulary
from almcheck.intake.filed.names import words
from almcheck.ladder.tally import LadderCell
from almcheck.model.messages import Message

# Paise.
Cells = dict[LadderCell, int]
_OF_ANYTHING = words("other miscellaneous sundry")


@dataclass
class Placing:
    # Without those of the rows beneath.
    own: dict[Node, Cells] = field(default_factory=dict)
    without_a_row: Cells = field(default_factory=dict)

    def under(self, node: Node) -> Cells:
        return {cell: paise for part in node.family() for cell, paise in self.own.get(part, {}).items()}


def head_of(cell: LadderCell) -> str:
    """The dynamic statement's cells have none."""
    return cell.facts.word("head") if cell.rule else ""


def place(
    cells: Mapping[LadderCell, int], lines: list[Node], vocabulary: Vocabulary, *, with_principal: bool
) -> Placing:
    """`lines` are the rows of one side. `with_principal` puts projected interest on the row of its principal."""
    placing = Placing()
    rows_found: dict[tuple[str, str, bool], Node | None] = {}
    for cell, paise in cells.items():
        head = head_of(cell)
        line = cell.line
        is_interest = cell.interest
        if is_interest and with_principal:
            line = vocabulary.rulebook.rule[cell.rule].line or vocabulary.usual_line(head) or line
            is_interest = False
        sort = (line, head, is_interest)
        if sort not in rows_found:
            rows_found[sort] = _row_of_interest(line, lines) if is_interest else _row_for(line, head, lines, vocabulary)
        node = rows_found[sort]
        (placing.own.setdefault(node, {}) if node else placing.without_a_row)[cell] = paise
    for node in lines:
        _give_the_rest_to_others(node, placing)
    for node in lines:
        _unsettle_a_false_nil(node, placing, vocabulary)
    for node in lines:
        _unsettle_a_doubtful_nil(node, placing, vocabulary)
    return placing


def _innermost(candidates: list[Node]) -> list[Node]:
    """Those that have none of the others beneath them."""
    return [node for node in candidates if not any(node in other.ancestors() for other in candidates)]


def _narrowness(node: Node) -> int:
    return -len(node.meaning.lines) if node.meaning else 0


def _row_for(line: str, head: str, lines: list[Node], vocabulary: Vocabulary) -> Node | None:
    of_line = [node for node in lines if node.meaning and line in node.meaning.lines]
    of_head = [node for node in lines if node.meaning and head in node.meaning.heads]
    usual = vocabulary.usual_line(head)
    if line != usual:
        # A rule has moved it, as a bad loan is moved off the line of loans. Its head's row holds it only there.
        beneath = [node for node in of_head if set(node.ancestors()) & set(of_line)]
        elsewhere = [node for node in of_head if node.chosen or not usual]
        of_head = beneath if of_line else elsewhere
    # A row that is named for the very head comes before a wider row beside it.
    candidates = _innermost([*of_line, *of_head])
    return max(candidates, key=lambda node: (node in of_head, _narrowness(node), bool(node.chosen)), default=None)


def _row_of_interest(line: str, lines: list[Node]) -> Node | None:
    """The row of its line. Failing that, the one row that is known and speaks of interest."""
    of_line = [node for node in lines if node.meaning and line in node.meaning.lines]
    best = max(_innermost(of_line), key=lambda node: (bool(node.chosen), _narrowness(node)), default=None)
    if best and (best.chosen or not best.parts):
        return best
    within = list(best.family()) if best else lines
    named = [node for node in within if node.meaning and "interest" in words(node.words) and not node.parts]
    return named[0] if len(named) == 1 else best


def _give_the_rest_to_others(node: Node, placing: Placing) -> None:
    """A sub-row called "Others" takes what its row has beyond the other sub-rows, if those are all understood."""
    others = [part for part in node.parts if words(part.words) == {"other"} and not part.chosen]
    if not node.meaning or len(others) != 1:
        return
    [rest] = others
    if all(part.meaning or part.chosen for part in node.parts if part is not rest) and not rest.parts:
        if not rest.meaning:
            rest.meaning = Meaning(Message("the rest of “{line}”", line=node.meaning.label))
        placing.own.setdefault(rest, {}).update(placing.own.pop(node, {}))


def _unsettle_a_false_nil(node: Node, placing: Placing, vocabulary: Vocabulary) -> None:
    """A row that got nothing is not nil if the book would have put such amounts on some other row."""
    meaning = node.meaning
    if not meaning or placing.under(node):
        return
    placed = [*placing.without_a_row, *(cell for cells in placing.own.values() for cell in cells)]
    is_elsewhere = any(head_of(cell) in meaning.heads and not cell.interest for cell in placed)
    is_never_filled = bool(meaning.lines) and not meaning.heads and meaning.lines <= vocabulary.never_filled
    if is_elsewhere or (is_never_filled and not node.chosen):
        node.why_blank = Message("The book does not keep this apart. Any such amount is in another row.")
        node.meaning = None


def _unsettle_a_doubtful_nil(node: Node, placing: Placing, vocabulary: Vocabulary) -> None:
    """Nor is it nil while an amount that it could hold has no row, or stands undivided in a row above it."""
    meaning = node.meaning
    if not meaning or node.chosen or placing.under(node):
        return
    stray = [*placing.without_a_row, *(cell for above in node.ancestors() for cell in placing.own.get(above, {}))]
    names = {vocabulary.lines[cell.line].label for cell in stray}
    names |= {vocabulary.heads[head].label for head in map(head_of, stray) if head in vocabulary.heads}
    own = words(node.words)
    is_wide = bool(own & _OF_ANYTHING) or not meaning.sureness or len(meaning.lines) > 1
    if stray and (is_wide or any(own & words(name) for name in names)):
        node.why_blank = Message(
            "It may hold an amount that has no row yet, so it is not written as nil. Give that amount a row, or say "
            "that this one is nil."
        )
        node.meaning = None
