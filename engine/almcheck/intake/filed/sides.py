"""Decides which side of a statement each row is on, and which rows are only memoranda. `statement_reader` calls it."""

import re
from collections.abc import Mapping, Sequence

from almcheck.intake.filed.form_lines import LineFinder
from almcheck.intake.filed.names import split_label
from almcheck.intake.filed.numbering import marks_after
from almcheck.intake.filed.statement import SIDES, StatementRow
from almcheck.rulebook.forms import Side

_BARE_TOTAL = re.compile(r"[ :]*(grand )?total[ :]*(\(|$)", re.I)
_OF_WHICH = re.compile(r"(?i)\W*of which[ ;:,-]*")
_FIRST_MARKS = {"a", "i"}


def mark_memoranda(rows: Sequence[StatementRow]) -> None:
    """After "Of which: (a) …", the rows (b), (c) and so on are memoranda too."""
    expected: set[str] = set()
    for row in rows:
        mark = row.mark.strip("().")
        if of_which := _OF_WHICH.match(row.name):
            rest = row.name[of_which.end() :]
            expected = marks_after(split_label(rest).number.strip("().")) if rest else _FIRST_MARKS
        elif mark in expected and row.role in ("line", "subtotal"):
            row.role = "memo"
            expected = marks_after(mark)
        else:
            expected = set()


def assign_sides(rows: list[StatementRow], finders: Mapping[Side, LineFinder]) -> None:
    """A row is on the side of the heading above it, else of the total below it, else of the only line of its name."""
    heading: Side | None = None
    for at, row in enumerate(rows):
        if row.role == "heading":
            heading = row.side
        elif row.role in ("total", "gap", "running_gap"):
            heading = None
        elif row.role == "subtotal" and heading and _BARE_TOTAL.match(row.name):
            row.role = "total"
            row.side = heading
        elif row.role in ("line", "subtotal"):
            row.side = heading or _side_of_next_total(rows[at:]) or _side_by_name(row, rows[:at], finders)


def _side_of_next_total(rows: list[StatementRow]) -> Side | None:
    """Unless a heading or the gap comes first."""
    for row in rows:
        if row.role == "total":
            return row.side
        if row.role in ("heading", "gap"):
            break
    return None


def _side_by_name(row: StatementRow, above: list[StatementRow], finders: Mapping[Side, LineFinder]) -> Side | None:
    """A row below the gap is on no side."""
    if any(earlier.role == "gap" for earlier in above):
        return None
    totals = [earlier for earlier in above if earlier.role == "total"]
    if totals and _continues_its_side(row, above[above.index(totals[-1]) :], finders):
        return totals[-1].side
    finished = {total.side for total in totals}
    sides = [side for side in SIDES if side not in finished and finders[side].find(row.name)]
    return sides[0] if len(sides) == 1 else None


def _continues_its_side(row: StatementRow, from_total: list[StatementRow], finders: Mapping[Side, LineFinder]) -> bool:
    """Rows after a side's last total still belong to it if the form has them outside that total, as with swaps."""
    total, *since = from_total
    if not total.side:
        return False
    finder = finders[total.side]
    known = finder.find(row.name)
    if not known:
        return False
    follows_such_a_row = any(earlier.role == "line" and earlier.side == total.side for earlier in since)
    return finder.is_outside_the_first_total(known) or follows_such_a_row
