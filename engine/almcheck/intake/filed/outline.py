"""Arranges one side's rows as a tree under their total, so that no amount is counted twice.

    Borrowings        100        Total outflows
    Term loans         60   ->       Borrowings
    Debentures         40                Term loans
    Total outflows    100                Debentures

The rows' numbering is tried first, then the lines of the form, then their own arithmetic. `statement_reader` calls it.
"""

from collections.abc import Sequence

from almcheck.intake.filed.form_lines import KnownLine, LineFinder
from almcheck.intake.filed.numbering import Mark, place_of
from almcheck.intake.filed.statement import NOT_PRINTED, StatementRow, added
from almcheck.model.messages import Message


def outline(rows: Sequence[StatementRow], finder: LineFinder, last_digit: int) -> StatementRow:
    """The side's total, with every row somewhere beneath it. A total takes in all the rows before it."""
    # The latest printed total, if there has been one, and the rows since.
    totalled: list[StatementRow] = []
    since: list[StatementRow] = []
    taken: set[KnownLine] = set()
    for row in rows:
        if row.role == "total":
            left_to_explain = None if row.is_blank else row.less(totalled)
            row.parts = totalled + _arranged(since, finder, taken, left_to_explain, last_digit)
            totalled = [row]
            since = []
        else:
            since.append(row)
    after_the_total = _arranged(since, finder, taken, None, last_digit)
    if totalled and not after_the_total:
        return totalled[0]
    blanks: list[int | None] = [None] * len(rows[0].printed)
    return StatementRow(NOT_PRINTED, Message("Total"), blanks, "total", rows[0].side, parts=totalled + after_the_total)


def _arranged(
    rows: list[StatementRow], finder: LineFinder, taken: set[KnownLine], total: list[int] | None, last_digit: int
) -> list[StatementRow]:
    """The top rows of the tree, which should add up to `total`."""
    top = _nest_by_numbering(rows, last_digit)
    _nest_by_the_form(top, None, finder, taken)
    if total is not None:
        _nest_by_arithmetic(top, total, last_digit)
    return _without_blanks(top)


def _nest_by_numbering(rows: list[StatementRow], last_digit: int) -> list[StatementRow]:
    top: list[StatementRow] = []
    # The rows under which the next one may go, outermost first.
    open_rows: list[tuple[Mark, StatementRow]] = []
    for row in rows:
        mark, depth = place_of(row.mark, [mark for mark, _ in open_rows])
        if row.role == "subtotal" and _take_in_rows_above(row, top, last_digit):
            open_rows = []
            continue
        del open_rows[depth:]
        siblings = open_rows[-1][1].parts if open_rows else top
        siblings.append(row)
        open_rows.append((mark, row))
    return top


def _take_in_rows_above(subtotal: StatementRow, top: list[StatementRow], last_digit: int) -> bool:
    """A subtotal under the rows that it adds up takes their place. False if no such rows stand above it."""
    for start in reversed(range(len(top))):
        if any(subtotal.amounts) and not _discrepancy(subtotal.amounts, top[start:], last_digit):
            subtotal.parts = top[start:]
            top[start:] = [subtotal]
            return True
    return False


def _nest_by_the_form(
    rows: list[StatementRow], within: KnownLine | None, finder: LineFinder, taken: set[KnownLine]
) -> None:
    """Finds each row's line. A row with no number goes under the line before it, if the form has it there."""
    parents: list[StatementRow] = []
    for row in list(rows):
        if row.mark:
            parents = []
        while parents and not _is_a_line_under(parents[-1], row, finder, taken):
            parents.pop()
        row.known_as = finder.find(row.name, parents[-1].known_as if parents else within, taken)
        if row.known_as:
            taken.add(row.known_as)
        if parents:
            rows.remove(row)
            parents[-1].parts.append(row)
        if row.parts:
            _nest_by_the_form(row.parts, row.known_as or within, finder, taken)
        elif row.known_as and row.known_as.lines - {row.known_as.id}:
            parents.append(row)


def _is_a_line_under(parent: StatementRow, row: StatementRow, finder: LineFinder, taken: set[KnownLine]) -> bool:
    known = finder.find(row.name, parent.known_as, taken)
    return known is not None and bool(known.lines)


def _nest_by_arithmetic(top: list[StatementRow], total: list[int], last_digit: int) -> None:
    """Rows without numbers are nested, or set side by side, where that brings them nearer to their total."""
    for row in [row for row in top if not row.is_blank]:
        if row not in top or not _discrepancy(total, top, last_digit):
            continue
        if row.parts:
            _release_parts(row, top, total, last_digit)
        elif any(row.amounts):
            _take_in_rows_below(row, top, total, last_digit)


def _release_parts(row: StatementRow, top: list[StatementRow], total: list[int], last_digit: int) -> None:
    """Parts that do not add up to their row are set beside it, if the total is then nearer."""
    if any(part.mark for part in row.parts) or not _discrepancy(row.amounts, row.parts, last_digit):
        return
    if _discrepancy(total, top + row.parts, last_digit) < _discrepancy(total, top, last_digit):
        after = top.index(row) + 1
        top[after:after] = row.parts
        row.parts = []


def _take_in_rows_below(row: StatementRow, top: list[StatementRow], total: list[int], last_digit: int) -> None:
    """The next rows become its parts, if they add up to it and the total is nearer without them."""
    start = top.index(row) + 1
    at_present = _discrepancy(total, top, last_digit)
    for end in range(start + 1, len(top) + 1):
        if top[end - 1].mark:
            return
        adds_up = not _discrepancy(row.amounts, top[start:end], last_digit)
        if adds_up and _discrepancy(total, top[:start] + top[end:], last_digit) < at_present:
            row.parts = top[start:end]
            del top[start:end]
            return


def _discrepancy(whole: list[int], parts: Sequence[StatementRow], last_digit: int) -> int:
    """By how much the parts fail to add up, beyond their rounding, over all columns."""
    rounding = last_digit * (len(parts) + 1) // 2
    columns = zip(whole, added(parts, len(whole)), strict=True)
    return sum(max(abs(printed - summed) - rounding, 0) for printed, summed in columns)


def _without_blanks(rows: list[StatementRow]) -> list[StatementRow]:
    """A blank row is kept if it heads others or is a line left nil. Footnotes and signatures are not."""
    for row in rows:
        row.parts = _without_blanks(row.parts)
    return [row for row in rows if row.parts or row.known_as or not row.is_blank]
