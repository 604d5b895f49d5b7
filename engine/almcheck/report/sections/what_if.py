"""The table of the limits before and after some deals, which the page's what-if shows."""

from collections.abc import Sequence

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted
from almcheck.report.figures import Unit, unit_for
from almcheck.report.sections.checks import figures_of
from almcheck.report.table import Cell, Column, Row, Table
from almcheck.report.verdict import WORDS


def _columns_for(when: str) -> list[Column]:
    return [
        Column(Message("Value"), "number", 1.4, group=when),
        Column(Message("Headroom"), "money", 1.3, group=when),
        Column(Message("Verdict"), "status", 1.6, group=when),
    ]


_COLUMNS = (
    Column(Message("Check"), width=5.5),
    Column(Message("Limit"), "number", 1.3),
    *_columns_for(Message("As the book stands")),
    *_columns_for(Message("After the deals")),
)


def moved_limits(results: Results, after: Sequence[Check]) -> Table:
    """Changes of verdict come first. A limit that does not move is left out only if it passes."""
    unit = unit_for(results)
    before = {check.id: check for check in results.checks}

    def keeps_verdict(check: Check) -> bool:
        return check.id in before and before[check.id].status == check.status

    def has_moved(check: Check) -> bool:
        earlier = before.get(check.id)
        return not earlier or (earlier.status, earlier.value, earlier.headroom) != (
            check.status,
            check.value,
            check.headroom,
        )

    kept = [check for check in after if check.status != "pass" or has_moved(check)]
    kept.sort(
        key=lambda check: (keeps_verdict(check), check.status == "not_evaluated", list(WORDS).index(check.status))
    )
    rows = []
    for check in kept:
        _, limit, _ = figures_of(check, unit)
        title = Cell(check.title, note=check.citation)
        cells = [title, limit, *_standing(before.get(check.id), unit), *_standing(check, unit)]
        rows.append(Row(cells, "plain" if keeps_verdict(check) else "total"))
    notes = []
    if unmoved := len(after) - len(kept):
        notes.append(Message("Left out: {limits} that passed and did not move.", limits=counted(unmoved, "limit")))
    return Table(_COLUMNS, rows, notes=notes, longest=len(rows))


def _standing(check: Check | None, unit: Unit) -> list[Cell | None]:
    """Its value, headroom and verdict."""
    if not check:
        return [None, None, None]
    value, _, headroom = figures_of(check, unit)
    return [value, headroom, Cell(check.status)]
