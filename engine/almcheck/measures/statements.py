"""Lays the sums out on the regulator's forms."""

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
    Line,
    LiquidityStatement,
    RateStatement,
    SideName,
    TieOut,
)
from almcheck.rulebook.forms import LIQUIDITY, RATE, Form, FormLine, Side

SIDE_NAMES: dict[str, dict[Side, SideName]] = {
    RATE: {"liability": "liabilities", "asset": "assets"},
    LIQUIDITY: {"liability": "outflows", "asset": "inflows"},
}


def in_rupees(ladder: Mapping[str, int]) -> dict[str, Money]:
    return {bucket: rupees(amount) for bucket, amount in ladder.items()}


def rate_statements(context: RunContext, figures: Figures, sheet: BalanceSheet) -> dict[str, RateStatement]:
    """Each currency that stands alone, then the rest together, then all of them."""
    members: dict[str, list[str]] = defaultdict(list)
    for share in sorted(sheet.currencies, key=lambda share: share.statement == RESIDUAL):
        members[share.statement].append(share.currency)
    members[ALL] = [share.currency for share in sheet.currencies]
    found, ladder, whole = {}, context.ladders[RATE], figures.tally.slotted(RATE)
    for name, currencies in members.items():
        cells = {cell: amount for cell, amount in whole.items() if cell.facts["currency"] in currencies}
        lines = form_lines(ladder, cells, figures.tally, currencies, figures.weighed or {})
        found[name] = rate_statement(context, flows(cells, ladder), lines, currencies)
    return found


def rate_statement(context: RunContext, totals: Flows, lines: list[Line], currencies: list[str]) -> RateStatement:
    ladder = context.ladders[RATE]
    foot = gap_totals(totals, ladder.timed)
    return RateStatement(**_front(context, ladder), lines=lines, currencies=currencies, **foot)


def liquidity_statement(context: RunContext, totals: Flows, lines: list[Line]) -> LiquidityStatement:
    ladder = context.ladders[LIQUIDITY]
    return LiquidityStatement(**_front(context, ladder), lines=lines, **liquidity_totals(totals, ladder.timed))


def gap_totals(totals: Flows, timed: Iterable[str]) -> dict[str, Any]:
    """The foot of a statement of assets and liabilities. `timed` are the buckets that accumulate."""
    return {"assets": in_rupees(totals.assets), "liabilities": in_rupees(totals.liabilities)} | _gaps(totals, timed)


def liquidity_totals(totals: Flows, timed: Sequence[str]) -> dict[str, Any]:
    """The same, for one of inflows and outflows."""

    def shares(of: Flows) -> dict[str, float | None]:
        return {one: None if (share := of.share_of_outflows(one)) is None else float(share) for one in of.assets}

    running = totals.cumulative(timed)
    return _gaps(totals, timed) | {
        "inflows": in_rupees(totals.assets),
        "outflows": in_rupees(totals.liabilities),
        "cumulative_outflows": in_rupees(running.liabilities),
        "gap_pct": shares(totals),
        "cumulative_gap_pct": shares(running),
    }


def _gaps(totals: Flows, timed: Iterable[str]) -> dict[str, Any]:
    return {"gap": in_rupees(totals.gap), "cumulative_gap": in_rupees(totals.cumulative(timed).gap)}


def recomputed_liquidity(context: RunContext, tally: Tally, sheet: BalanceSheet) -> LiquidityStatement:
    ladder, cells = context.ladders[LIQUIDITY], tally.slotted(LIQUIDITY)
    shares = [share for share in sheet.currencies if ladder.takes(share.currency)]
    lines = form_lines(ladder, cells, tally, [share.currency for share in shares], {})
    statement = liquidity_statement(context, flows(cells, ladder), lines)
    heads, provisions = context.rulebook.head, list(tally.held(figure="provision"))
    for side, name in SIDE_NAMES[LIQUIDITY].items():
        own = {cell: amount for cell, amount in cells.items() if cell.side == side}
        held = paise(sum((share.assets if side == "asset" else share.liabilities for share in shares), Decimal(0)))
        interest = sum(amount for cell, amount in own.items() if cell.interest)
        off = sum(own[cell] for cell in own if not (cell.interest or heads[cell.facts.word("head")].balance_sheet))
        total = sum(own.values())
        amounts = {"balance_sheet": held, "off_balance_sheet": off, "interest": interest, "statement_total": total}
        netted = sum(amount for facts, amount in provisions if heads[facts.word("head")].side == side)
        amounts |= {"provisions": netted, "difference": total - held - off - interest + netted}
        statement.tie_out.append(TieOut(side=name, **in_rupees(amounts)))
    return statement


def reinvestment_trail(context: RunContext, tally: Tally) -> pa.Table:
    """The moves belong to no row, and the trail adds up to the statement only with them."""
    rows = [
        {name: getattr(cell, name) for name in ("statement", "line", "bucket", "rule")}
        | {"file": "", "row": 0, "id": cell.rule, "side": SIDE_NAMES[LIQUIDITY][cell.side]}
        | {"amount": rupees(amount), "currency": cell.facts["currency"]}
        for cell, amount in moves_of(context, tally).items()
    ]
    return pa.Table.from_pylist(rows, SCHEMA) if rows else SCHEMA.empty_table()


def _front(context: RunContext, ladder: Ladder) -> dict[str, Any]:
    return {"title": ladder.form.title, "citation": context.rulebook.citation(ladder.form), "buckets": ladder.buckets}


def form_lines(
    ladder: Ladder,
    cells: Mapping[LadderCell, int],
    tally: Tally,
    currencies: Collection[str],
    weighed: Mapping[LadderCell, Weighed],
) -> list[Line]:
    by_line: dict[str, list[LadderCell]] = defaultdict(list)
    for cell in cells:
        by_line[cell.line].append(cell)
    largest: dict[tuple[str, str], list[Account]] = defaultdict(list)
    for place, accounts in tally.largest.items():
        if place.statement == ladder.id and place.currency in currencies:
            largest[place.line, place.bucket] += accounts
    lines = []
    for side, side_name in SIDE_NAMES[ladder.form.id].items():
        for line in ladder.form.lines(side):
            own = [cell for part in leaves(ladder.form, side, line) for cell in by_line[part]]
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
                    amounts=in_rupees(_by_bucket(ladder, own, cells)),
                    rules=[] if line.sums else sorted({cell.rule for cell in own}),
                    largest={
                        bucket: largest_first(found)
                        for bucket in ladder.ids
                        if (found := largest.get((line.id, bucket)))
                    },
                    **_averages(ladder, {cell: weighed[cell] for cell in own if cell in weighed}),
                )
            )
    return lines


def _by_bucket(ladder: Ladder, own: list[LadderCell], cells: Mapping[LadderCell, int]) -> dict[str, int]:
    totals = dict.fromkeys(ladder.ids, 0)
    for cell in own:
        totals[cell.bucket] += cells[cell]
    return totals


def _averages(ladder: Ladder, weighed: Mapping[LadderCell, Weighed]) -> dict[str, Any]:
    if not weighed:
        return {}
    by_bucket = {bucket: [one for cell, one in weighed.items() if cell.bucket == bucket] for bucket in ladder.ids}

    def rates(figure: Literal["coupon", "yield_"]) -> dict[str, float]:
        return {bucket: rate for bucket, found in by_bucket.items() if (rate := average(found, figure)) is not None}

    return {
        "modified_duration": average(weighed.values(), "duration"),
        "coupons": rates("coupon"),
        "yields": rates("yield_"),
    }


def leaves(form: Form, side: Side, line: FormLine) -> list[str]:
    """The lines that take amounts and add up to this one."""
    parts = [part for part in form.lines(side) if part.id in line.sums]
    return [leaf for part in parts for leaf in leaves(form, side, part)] if parts else [line.id]


def _level(form: Form, side: Side, line: FormLine) -> int:
    above = next((one for one in form.lines(side) if line.id in one.sums and not one.total), None)
    return 1 + _level(form, side, above) if above else 0
