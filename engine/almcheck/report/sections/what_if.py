"""The limits before and after some deals."""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted
from almcheck.report.figures import unit_for
from almcheck.report.sections.checks import figures_of
from almcheck.report.table import Cell, Column, Row, Table
from almcheck.report.verdict import WORDS

_COLUMNS = (
    Column("Check", width=5.5),
    Column("Limit", "number", 1.3),
    *(
        replace(column, group=when)
        for when in ("As the book stands", "After the deals")
        for column in (
            Column("Value", "number", 1.4),
            Column("Headroom", "money", 1.3),
            Column("Verdict", "status", 1.6),
        )
    ),
)


def moved_limits(results: Results, after: Sequence[Check]) -> Table:
    """Changes of verdict come first. A limit that does not move is left out only if it passes."""
    unit, before = unit_for(results), {one.id: one for one in results.checks}

    def cells(check: Check | None) -> list[Cell | None]:
        value, _, headroom = figures_of(check, unit) if check else (None, None, None)
        return [value, headroom, Cell(check.status) if check else None]

    def is_same(check: Check, *fields: str) -> bool:
        return all(getattr(check, name) == getattr(before.get(check.id), name, None) for name in fields)

    kept = [one for one in after if one.status != "pass" or not is_same(one, "status", "value", "headroom")]
    kept.sort(key=lambda one: (is_same(one, "status"), one.status == "not_evaluated", list(WORDS).index(one.status)))
    rows = [
        Row(
            [Cell(one.title, note=one.citation), figures_of(one, unit)[1], *cells(before.get(one.id)), *cells(one)],
            "plain" if is_same(one, "status") else "total",
        )
        for one in kept
    ]
    still = len(after) - len(kept)
    notes = [f"Left out: {counted(still, 'limit')} that passed and did not move."] if still else []
    return Table(_COLUMNS, rows, notes=notes, longest=len(rows))
