"""Lays the sums of a book out on the regulator's forms: the rate statement and the liquidity statement."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal

import pyarrow as pa

from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally, largest_first
from almcheck.ladder.trail import SCHEMA
from almcheck.measures.duration import Weighed, average
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import Flows, flows
from almcheck.measures.reinvestment import moves_of
from almcheck.model.results.base import Account, Money, paise, rupees
from almcheck.model.results.statements import (
    ALL,
    RESIDUAL,
    BalanceSheet,
    CurrencyShare,
    Line,
    LiquidityStatement,
    RateStatement,
    SideName,
    TieOut,
)
from almcheck.rulebook.forms import LIQUIDITY, RATE, Form, FormLine, Side

# What the results call each side of each statement, in the order in which the forms print them.
SIDE_NAMES: dict[str, dict[Side, SideName]] = {
    RATE: {"liability": "liabilities", "asset": "assets"},
    LIQUIDITY: {"liability": "outflows", "asset": "inflows"},
}


def in_rupees(ladder: Mapping[str, int]) -> dict[str, Money]:
    """Turns paise by bucket into rupees by bucket."""
    return {bucket: rupees(amount) for bucket, amount in ladder.items()}


def rate_statements(context: RunContext, figures: Figures, sheet: BalanceSheet) -> dict[str, RateStatement]:
    """A statement for each currency that stands alone, then one for the rest together, then one for all of them."""
    currencies_of: dict[str, list[str]] = defaultdict(list)
    for share in sorted(sheet.currencies, key=lambda share: share.statement == RESIDUAL):
        currencies_of[share.statement].append(share.currency)
    currencies_of[ALL] = [share.currency for share in sheet.currencies]
    ladder = context.ladders[RATE]
    all_cells = figures.tally.slotted(RATE)
    statements = {}
    for name, currencies in currencies_of.items():
        cells = {cell: amount for cell, amount in all_cells.items() if cell.facts["currency"] in currencies}
        lines = _form_lines(ladder, cells, figures.tally, currencies, figures.weighed or {})
        statements[name] = rate_statement(context, flows(cells, ladder), lines, currencies)
    return statements


def rate_statement(context: RunContext, totals: Flows, lines: list[Line], currencies: list[str]) -> RateStatement:
    ladder = context.ladders[RATE]
    foot = gap_totals(totals, ladder.timed)
    return RateStatement(**_heading(context, ladder), lines=lines, currencies=currencies, **foot)


def liquidity_statement(context: RunContext, totals: Flows, lines: list[Line]) -> LiquidityStatement:
    ladder = context.ladders[LIQUIDITY]
    return LiquidityStatement(**_heading(context, ladder), lines=lines, **liquidity_totals(totals, ladder.timed))


def _heading(context: RunContext, ladder: Ladder) -> dict[str, Any]:
    return {"title": ladder.form.title, "citation": context.rulebook.citation(ladder.form), "buckets": ladder.buckets}


def gap_totals(totals: Flows, timed: Iterable[str]) -> dict[str, Any]:
    """The rows at the foot of a statement of assets and liabilities. `timed` are the buckets that accumulate."""
    return {"assets": in_rupees(totals.assets), "liabilities": in_rupees(totals.liabilities)} | _gaps(totals, timed)


def liquidity_totals(totals: Flows, timed: Sequence[str]) -> dict[str, Any]:
    """The rows at the foot of a statement of inflows and outflows. `timed` are the buckets that accumulate."""
    running = totals.cumulative(timed)
    return _gaps(totals, timed) | {
        "inflows": in_rupees(totals.assets),
        "outflows": in_rupees(totals.liabilities),
        "cumulative_outflows": in_rupees(running.liabilities),
        "gap_pct": _gaps_in_per_cent(totals),
        "cumulative_gap_pct": _gaps_in_per_cent(running),
    }


def _gaps(totals: Flows, timed: Iterable[str]) -> dict[str, Any]:
    return {"gap": in_rupees(totals.gap), "cumulative_gap": in_rupees(totals.cumulative(timed).gap)}


def _gaps_in_per_cent(totals: Flows) -> dict[str, float | None]:
    shares = {bucket: totals.share_of_outflows(bucket) for bucket in totals.assets}
    return {bucket: None if share is None else float(share) for bucket, share in shares.items()}


def recomputed_liquidity(context: RunContext, tally: Tally, sheet: BalanceSheet) -> LiquidityStatement:
    """The liquidity statement as the positions give it, with each side tied to the balance sheet."""
    ladder = context.ladders[LIQUIDITY]
    cells = tally.slotted(LIQUIDITY)
    shares = [share for share in sheet.currencies if ladder.takes(share.currency)]
    lines = _form_lines(ladder, cells, tally, [share.currency for share in shares], {})
    statement = liquidity_statement(context, flows(cells, ladder), lines)
    for side in SIDE_NAMES[LIQUIDITY]:
        on_side = {cell: amount for cell, amount in cells.items() if cell.side == side}
        statement.tie_out.append(_tie_to_balance_sheet(context, tally, side, on_side, shares))
    return statement


def _tie_to_balance_sheet(
    context: RunContext, tally: Tally, side: Side, cells: Mapping[LadderCell, int], shares: list[CurrencyShare]
) -> TieOut:
    """A side should total its balance sheet, plus items off the balance sheet and interest, less provisions."""
    heads = context.rulebook.head
    held = paise(sum((share.assets if side == "asset" else share.liabilities for share in shares), Decimal(0)))
    interest = sum(amount for cell, amount in cells.items() if cell.interest)
    off_balance_sheet = sum(
        amount
        for cell, amount in cells.items()
        if not cell.interest and not heads[cell.facts.word("head")].balance_sheet
    )
    provisions = sum(
        amount for facts, amount in tally.held(figure="provision") if heads[facts.word("head")].side == side
    )
    total = sum(cells.values())
    return TieOut(
        side=SIDE_NAMES[LIQUIDITY][side],
        balance_sheet=rupees(held),
        off_balance_sheet=rupees(off_balance_sheet),
        interest=rupees(interest),
        provisions=rupees(provisions),
        statement_total=rupees(total),
        difference=rupees(total - held - off_balance_sheet - interest + provisions),
    )


def reinvestment_trail(context: RunContext, tally: Tally) -> pa.Table:
    """The trail's rows for reinvestment. They belong to no position, and the trail adds up only with them."""
    rows = [
        {
            "file": "",
            "row": 0,
            "id": cell.rule,
            "statement": cell.statement,
            "line": cell.line,
            "side": SIDE_NAMES[LIQUIDITY][cell.side],
            "bucket": cell.bucket,
            "rule": cell.rule,
            "amount": rupees(amount),
            "currency": cell.facts["currency"],
        }
        for cell, amount in moves_of(context, tally).items()
    ]
    return pa.Table.from_pylist(rows, SCHEMA) if rows else SCHEMA.empty_table()


def _form_lines(
    ladder: Ladder,
    cells: Mapping[LadderCell, int],
    tally: Tally,
    currencies: Collection[str],
    weighed: Mapping[LadderCell, Weighed],
) -> list[Line]:
    """Every line of the form, with its amounts, the rules that slotted them and its largest accounts."""
    cells_by_line: dict[str, list[LadderCell]] = defaultdict(list)
    for cell in cells:
        cells_by_line[cell.line].append(cell)
    # By line, and then by bucket.
    largest: dict[str, dict[str, list[Account]]] = defaultdict(lambda: defaultdict(list))
    for place, accounts in tally.largest.items():
        if place.statement == ladder.id and place.currency in currencies:
            largest[place.line][place.bucket] += accounts
    lines = []
    for side, side_name in SIDE_NAMES[ladder.form.id].items():
        for line in ladder.form.lines(side):
            on_line = [cell for part in leaves(ladder.form, side, line) for cell in cells_by_line[part]]
            by_bucket = largest[line.id]
            lines.append(
                Line(
                    id=line.id,
                    number=line.number,
                    label=line.label,
                    side=side_name,
                    level=_level(ladder.form, side, line),
                    sums=line.sums,
                    is_total=line.total,
                    is_interest=line.interest,
                    amounts=in_rupees(_amounts_by_bucket(ladder, on_line, cells)),
                    rules=[] if line.sums else sorted({cell.rule for cell in on_line}),
                    largest={bucket: largest_first(by_bucket[bucket]) for bucket in ladder.ids if by_bucket[bucket]},
                    **_averages(ladder, {cell: weighed[cell] for cell in on_line if cell in weighed}),
                )
            )
    return lines


def _amounts_by_bucket(ladder: Ladder, on_line: list[LadderCell], cells: Mapping[LadderCell, int]) -> dict[str, int]:
    totals = dict.fromkeys(ladder.ids, 0)
    for cell in on_line:
        totals[cell.bucket] += cells[cell]
    return totals


def _averages(ladder: Ladder, weighed: Mapping[LadderCell, Weighed]) -> dict[str, Any]:
    """A line's average duration, and its average coupon and yield in each bucket."""
    if not weighed:
        return {}
    by_bucket = {bucket: [entry for cell, entry in weighed.items() if cell.bucket == bucket] for bucket in ladder.ids}

    def rates(figure: Literal["coupon", "yield_"]) -> dict[str, float]:
        averages = {bucket: average(entries, figure) for bucket, entries in by_bucket.items()}
        return {bucket: rate for bucket, rate in averages.items() if rate is not None}

    return {
        "modified_duration": average(weighed.values(), "duration"),
        "coupons": rates("coupon"),
        "yields": rates("yield_"),
    }


def leaves(form: Form, side: Side, line: FormLine) -> list[str]:
    """The ids of the lines that take amounts and add up to this one. A line with no parts is its own leaf."""
    parts = [part for part in form.lines(side) if part.id in line.sums]
    return [leaf for part in parts for leaf in leaves(form, side, part)] if parts else [line.id]


def _level(form: Form, side: Side, line: FormLine) -> int:
    """How many headings the line stands under. The total of a side is not a heading."""
    heading = next((other for other in form.lines(side) if line.id in other.sums and not other.total), None)
    return 1 + _level(form, side, heading) if heading else 0
