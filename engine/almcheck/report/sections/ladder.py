"""A statement as a table: the form's lines down, its buckets across, and totals that a workbook keeps live."""

import heapq
from collections.abc import Mapping, Sequence
from decimal import Decimal

from almcheck.model.results.statements import NON_SENSITIVE, Ladder, Line, Statement
from almcheck.model.wording import exact_rupees, listed
from almcheck.report.table import Cell, Column, Detail, Formula, GapChart, Row, RowStyle, Value

_FIRST_BUCKET = 2
_ACCOUNTS_OF_A_SUM = 5


class LadderRows:
    """Builds the rows of one statement. Each ends in its totals and then in `extra` columns.

    `address` is that of the statement, where accounts stand behind its figures.
    """

    def __init__(self, statement: Statement, extra: Sequence[Column] = (), address: str | None = None) -> None:
        self._statement = statement
        self._address = address if statement.origin == "positions" else None
        self._buckets = statement.buckets
        self._extra = extra
        self._lines = {(line.side, line.id): line for line in statement.lines}
        every = list(range(len(self._buckets)))
        timed = [index for index in every if self._buckets[index].id != NON_SENSITIVE]
        self._timed = timed
        self._totals = {"Total": every} if timed == every else {"Total sensitive": timed, "Total": every}

    def columns(self) -> list[Column]:
        figures = [Column(title, "money") for title in [*(one.label for one in self._buckets), *self._totals]]
        return [Column("No.", "code", 0.45), Column("Item", width=4.4), *figures, *self._extra]

    def side(self, side: str, total: Ladder) -> list[Row]:
        """A heading, the lines and their total, whose key is the side's name."""
        lines = [line for line in self._statement.lines if line.side == side]
        leaves = [line for line in lines if not line.sums]
        whole = {line.id for line in leaves}
        covering = [line for line in lines if line.sums and {one.id for one in self._leaves(line)} == whole]
        own_total = covering[-1] if covering else None
        rows = [Row([side.capitalize()], "heading")]
        rows += [self._line(line, line is own_total) for line in lines]
        if not own_total:
            cells = self._cells(side, "", f"Total {side}", total)
            rows.append(Row(cells, "total", key=side, adds=[_key(line) for line in leaves]))
        return rows

    def gap(self, label: str, plus: str, minus: str) -> Row:
        return Row(self._cells("gap", "", label, self._statement.gap), "total", key="gap", adds=[plus], less=[minus])

    def running(self, label: str, key: str, of: str, amounts: Ladder, style: RowStyle = "plain") -> Row:
        cells: list[Value | Cell] = ["", label]
        for column, bucket in enumerate(self._buckets, _FIRST_BUCKET):
            formula = Formula("SUM({0}:{1})", [(of, _FIRST_BUCKET), (of, column)])
            cell = Cell(amounts.get(bucket.id), formula=formula, address=self._at(of, f"to_{bucket.id}"))
            cells.append(cell if bucket.id in amounts else None)
        return Row(self._padded(cells), style, key=key)

    def ratio(self, label: str, of: str, over: str, values: Mapping[str, float | None], alerts: set[str]) -> Row:
        cells: list[Value | Cell] = ["", label]
        for column, bucket in enumerate(self._buckets, _FIRST_BUCKET):
            formula = Formula('IF({1}=0,"",100*{0}/{1})', [(of, column), (over, column)])
            value = values.get(bucket.id)
            address = self._at("gap", bucket.id if of == "gap" else f"to_{bucket.id}")
            cell = Cell(value, "percent", alert=bucket.id in alerts, formula=formula, address=address)
            cells.append(None if value is None else cell)
        return Row(self._padded(cells))

    def chart(self, title: str) -> GapChart:
        timed = [self._buckets[index] for index in self._timed]
        gaps, running = self._statement.gap, self._statement.cumulative_gap
        return GapChart(title, [b.label for b in timed], [gaps[b.id] for b in timed], [running[b.id] for b in timed])

    def _line(self, line: Line, is_side_total: bool) -> Row:
        key = line.side if is_side_total else _key(line)
        cells = self._cells(key, line.number, line.label, line.amounts, line)
        if self._extra:
            cells[-1] = line.modified_duration
        is_nil = not any(amount for leaf in self._leaves(line) for amount in leaf.amounts.values())
        style: RowStyle = "total" if line.is_total else "subtotal" if line.sums else "quiet" if is_nil else "plain"
        parts = [_key(self._lines[line.side, part]) for part in line.sums]
        unprinted = is_nil and not line.is_total
        return Row(cells, style, line.level, [] if line.sums else line.rules, key, parts, unprinted=unprinted)

    def _cells(
        self, key: str, number: str, label: str, amounts: Ladder, line: Line | None = None
    ) -> list[Value | Cell]:
        values = [amounts[bucket.id] for bucket in self._buckets]
        cells: list[Value | Cell] = [number, label]
        for index, value in enumerate(values):
            detail, address = line and value and self._detail(line, index), self._at(key, self._buckets[index].id)
            cells.append(Cell(value, detail=detail or None, address=address) if value else value)
        for span in self._totals.values():
            formula = Formula("SUM({0}:{1})", [(key, _FIRST_BUCKET + span[0]), (key, _FIRST_BUCKET + span[-1])])
            total, address = (
                sum((values[at] for at in span), Decimal()),
                self._at(key, f"to_{self._buckets[span[-1]].id}"),
            )
            cells.append(Cell(total, formula=formula, address=address if total else None))
        return self._padded(cells)

    def _at(self, key: str, bucket: str) -> str | None:
        return self._address and f"{self._address}.{key}.{bucket}"

    def _padded(self, cells: list[Value | Cell]) -> list[Value | Cell]:
        width = _FIRST_BUCKET + len(self._buckets) + len(self._totals) + len(self._extra)
        return cells + [None] * (width - len(cells))

    def _leaves(self, line: Line) -> list[Line]:
        if not line.sums:
            return [line]
        return [leaf for part in line.sums for leaf in self._leaves(self._lines[line.side, part])]

    def _detail(self, line: Line, index: int) -> Detail:
        bucket = self._buckets[index]
        leaves = [leaf for leaf in self._leaves(line) if leaf.amounts[bucket.id]]
        accounts = [account for leaf in leaves for account in leaf.largest.get(bucket.id, [])]
        lines = [f"{exact_rupees(line.amounts[bucket.id])}."]
        if line.sums:
            accounts = heapq.nlargest(
                _ACCOUNTS_OF_A_SUM, accounts, key=lambda account: abs(account.amount or Decimal())
            )
            lines.append(f"The sum of {listed(leaf.label for leaf in leaves)}.")
        rules = [one.rule for one in accounts if one.rule] + ([] if line.sums else line.rules)
        return Detail(f"{line.label}: {bucket.label}", lines, list(dict.fromkeys(rules)), accounts)


def _key(line: Line) -> str:
    return f"{line.side}.{line.id}"
