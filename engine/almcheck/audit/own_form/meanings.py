"""Says which of the rulebook's lines or heads each row of a statement holds.

A figure in the wrong row is worse than none. So where two rows would hold the same amounts, neither gets them.
"""

from collections import defaultdict
from itertools import takewhile

from almcheck.audit.own_form.choices import NIL, NO_FIGURES
from almcheck.audit.own_form.outline import Meaning, Node
from almcheck.audit.own_form.plain_rows import why_not_plain
from almcheck.audit.own_form.reading import Sheet
from almcheck.audit.own_form.vocabulary import QUALIFIERS, Vocabulary
from almcheck.intake.filed.names import words
from almcheck.model.messages import Message

_OF_A_SUBTOTAL = {"total", "subtotal", "sub"}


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
            node.why_blank = Message(
                "You have said that it is an outflow, but it stands among the inflows, or the reverse."
            )
        return meaning
    within = next((above.meaning for above in node.ancestors() if above.meaning), None)
    meaning = vocabulary.find(node.words, within)
    if not meaning or (within and vocabulary.is_within(meaning, within)):
        return meaning
    qualifiers = {word for above in node.ancestors() for word in words(above.words, bracketed=True)} & QUALIFIERS
    if qualifiers and not _is_qualified(meaning, vocabulary):
        return None
    return meaning


def _is_qualified(meaning: Meaning, vocabulary: Vocabulary) -> bool:
    heads = [vocabulary.heads[head] for head in vocabulary.usual_heads(meaning) if head in vocabulary.heads]
    return bool(words(meaning.label) & QUALIFIERS) or (bool(heads) and not any(head.balance_sheet for head in heads))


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
    meaning = vocabulary.find(name, None) if name else None
    # The regulator's return may have a row of this very name.
    as_written = vocabulary.find(node.words, None)
    if not (as_written and as_written.sureness):
        node.why_blank = why_not_plain(node.row.label, _words_of_a_subtotal(name, meaning, run))
    if node.why_blank:
        return
    if not name:
        # After a row that has parts, a bare subtotal may be of that row or of all the rows.
        if run and (len(run) == 1 or not run[-1].parts):
            node.adds_up = run
        return
    for at, earlier in enumerate(run):
        if words(earlier.words) == words(name):
            if not earlier.meaning and not earlier.chosen:
                earlier.meaning = meaning
            # It heads the rows that this one closes.
            for part in run[at + 1 :]:
                earlier.adopt(part)
            node.adds_up = [earlier]
            return
    if meaning:
        _add_up_its_parts(node, meaning, run, vocabulary)


def _words_of_a_subtotal(name: str, meaning: Meaning | None, run: list[Node]) -> frozenset[str]:
    """Those of the line that it names, and of the rows that it may add up."""
    names = [earlier.words for earlier in run]
    if meaning:
        names += [meaning.label, name] if meaning.sureness else [meaning.label]
    return words(" ".join(names), bracketed=True)


def _add_up_its_parts(node: Node, meaning: Meaning, run: list[Node], vocabulary: Vocabulary) -> None:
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
    theirs = words(unknown.words)
    if (theirs - own) & QUALIFIERS:
        return False
    # "NHB refinance" is all the book's refinance only if no row such as "SIDBI refinance" stands beside it.
    usual = words(known.meaning.label)
    is_a_fellow = bool(own - usual) and (usual <= theirs or len(own & theirs) >= max(len(own) - 1, 2))
    return is_a_fellow or (len(own) > 1 and own <= theirs)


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
