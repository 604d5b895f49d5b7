"""The workbook's ladder by the day for every scenario, and the proof that it adds up to the statement's buckets."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.challenge import StressedLadder
from almcheck.model.results.statements import LiquidityStatement
from almcheck.model.results.survival import BASE, YEAR, Horizon
from almcheck.report.days import date_of
from almcheck.report.labels import SIDES, translatable
from almcheck.report.table import Cell, Column, Formula, Row, Table, Value
from almcheck.report.tracing.survival import HOW_PLACED, LEFT_OPEN

_LIQUIDITY = "structural_liquidity"


class _Flow(NamedTuple):
    """A column of amounts by the day, which a running total adds or takes away."""

    title: str
    by_day: Sequence[Decimal]
    sign: Literal["+", "-"] = "+"


def daily_table(results: Results) -> Table:
    """Days down and scenarios across. The running totals are live."""
    columns = [Column(Message("Day"), "count", 0.5, is_name=True), Column(Message("Date"), "date")]
    days: list[list[Value | Cell]] = [[day, date_of(results, day)] for day in range(1, YEAR + 1)]
    for horizon in results.survival.values():
        group = translatable(horizon.title)
        # The index of each column of flows so far, with its sign.
        signs: dict[int, str] = {}
        for flows, title, totals in _stages(horizon):
            for flow in flows:
                signs[len(columns)] = flow.sign
                columns.append(Column(flow.title, "money", group=group))
            for index, cells in enumerate(days):
                cells += [flow.by_day[index] for flow in flows]
                formula = _running(index + 1, signs, len(columns))
                cells.append(Cell(totals[index], formula=formula, alert=totals[index] < 0))
            columns.append(Column(title, "money", group=group))
    rows = [Row(cells, key=str(day)) for day, cells in enumerate(days, 1)]
    return Table(columns, rows, paragraphs=[HOW_PLACED], workbook_only=True)


def _stages(horizon: Horizon) -> Iterator[tuple[list[_Flow], str, list[Decimal]]]:
    """The book's own flows and their running total. Then the same with the funding, if there is any."""
    flows = [_Flow(SIDES["inflows"], horizon.inflows), _Flow(SIDES["outflows"], horizon.outflows, "-")]
    if horizon.left_open:
        flows.append(_Flow(LEFT_OPEN, horizon.left_open))
    yield flows, Message("Running total"), horizon.running()
    if horizon.sources:
        funding = _Flow(Message("Contingency funding"), horizon.funding)
        yield [funding], Message("Running total with funding"), horizon.running(with_funding=True)


def _running(day: int, signs: Mapping[int, str], column: int) -> Formula:
    """The day's flows, added to the cell above."""
    terms = [(sign, (str(day), flow_column)) for flow_column, sign in signs.items()]
    if day > 1:
        terms.insert(0, ("+", (str(day - 1), column)))
    pattern = "".join(f"{sign}{{{index}}}" for index, (sign, _) in enumerate(terms))
    return Formula(pattern.removeprefix("+"), [cell for _, cell in terms])


def tie_table(results: Results) -> Table:
    """For each scenario and bucket: the sum of its days, beside the liquidity statement under that scenario."""
    statement = results.statements.structural_liquidity
    stresses = results.challenge.stresses if results.challenge else []
    ladders = {stress.id: stress.ladders.get(_LIQUIDITY) for stress in stresses}
    rows: list[Row] = []
    for scenario, horizon in results.survival.items():
        if statement and (ladder := statement if scenario == BASE else ladders.get(scenario)):
            rows.append(Row([translatable(horizon.title)], "heading"))
            rows += _tie_rows(results, scenario, statement, ladder)
    columns = [
        Column(Message("Bucket")),
        Column(Message("First day"), "count", is_name=True),
        Column(Message("Last day"), "count", is_name=True),
    ]
    for side in ("inflows", "outflows"):
        titles = (Message("Sum of the days"), Message("Statement"), Message("Difference"))
        columns += [Column(title, "rupees", group=SIDES[side]) for title in titles]
    columns.append(Column(Message("Remark"), width=5, is_prose=True))
    return Table(columns, rows, workbook_only=True)


def _tie_rows(
    results: Results, scenario: str, statement: LiquidityStatement, ladder: LiquidityStatement | StressedLadder
) -> Iterator[Row]:
    horizon = results.survival[scenario]
    first = 1
    for bucket in statement.buckets:
        if first > YEAR:
            return
        last = (bucket.ends - results.as_of).days if bucket.ends else None
        key = f"{scenario}.{bucket.id}"
        cells: list[Value | Cell] = [translatable(bucket.label), first, min(last or YEAR, YEAR)]
        is_whole = last is not None and last <= YEAR
        for by_day, by_bucket in ((horizon.inflows, ladder.inflows), (horizon.outflows, ladder.outflows)):
            of_days = sum(by_day[first - 1 : last], Decimal(0))
            difference = of_days - by_bucket[bucket.id]
            formula = Formula("{0}-{1}", [(key, len(cells)), (key, len(cells) + 1)])
            cells += [
                of_days,
                by_bucket[bucket.id],
                Cell(difference, formula=formula, alert=is_whole and difference != 0),
            ]
        remark = None if is_whole else Message("The bucket runs past day 365. The difference falls due after that day.")
        yield Row([*cells, remark], key=key)
        first = (last or YEAR) + 1
