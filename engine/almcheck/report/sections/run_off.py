"""The workbook's working of one head's run-off, as formulas that an auditor can follow.

There is a row for each past balance and a column for each bucket. A cell is the fall from that day's balance within
the bucket's horizon, and the rows at the top take the percentile of each column.
"""

from collections.abc import Sequence

from almcheck.measures.run_off import falls
from almcheck.model.messages import Message
from almcheck.model.results.base import paise
from almcheck.model.results.history import Balances, RunOff
from almcheck.report.labels import qualified
from almcheck.report.table import Cell, Column, Formula, Row, Section, Table

# Indexes of columns.
_BALANCE = 1
_FIRST_BUCKET = 2


def working(balances: Balances, *, with_proposal: bool = False) -> Section:
    buckets = [bucket for bucket in balances.run_off if bucket.starts]
    rows = _summary_rows(balances, buckets)
    if with_proposal and balances.proposal:
        rows.append(Row([Message("Proposed, cumulative"), None, *_proposed(balances, buckets)], "total"))
    rows += _day_rows(balances, buckets)
    columns = [Column(Message("Date"), width=1.8), Column(Message("Balance"), "rupees")]
    columns += [Column(bucket.label, "percent", places=4) for bucket in buckets]
    says = Message(
        "Each figure is the fall from that day's balance to the lowest within the horizon, in per cent. A day whose "
        "horizon runs past the history, or holds no later balance, has none. Among working days, one day reaches to "
        "the next working day."
    )
    return Section(
        f"run-off-{balances.id}",
        qualified(Message("Run-off"), balances.label),
        paragraphs=[says],
        tables=[Table(columns, rows)],
        sheet=f"Run-off {balances.id.replace('_', ' ')}",
        workbook_only=True,
    )


def proposed_up_to(balances: Balances) -> dict[str, float]:
    """The proposal's running total at the end of each bucket, as far as its core."""
    if not balances.proposal:
        return {}
    totals = {}
    total = 0.0
    for bucket in balances.run_off:
        total = round(total + balances.proposal.split.get(bucket.id, 0), 2)
        totals[bucket.id] = total
        if bucket.id == balances.proposal.core_bucket:
            break
    return totals


def _day_rows(balances: Balances, buckets: Sequence[RunOff]) -> list[Row]:
    """Each row's key is its index among the days."""
    days = list(balances.amounts)
    amounts = list(map(paise, balances.amounts.values()))
    cells = [[Cell(None)] * len(buckets) for _ in days]
    for column, bucket in enumerate(buckets):
        for start, end, fall_pct in falls(days, amounts, bucket.horizon, balances.gaps):
            formula = Formula("100*({0}-MIN({0}:{1}))/{0}", [(str(start), _BALANCE), (str(end), _BALANCE)])
            cells[start][column] = Cell(float(fall_pct), formula=formula)
    return [Row([day, balances.amounts[day], *cells[index]], key=str(index)) for index, day in enumerate(days)]


def _summary_rows(balances: Balances, buckets: Sequence[RunOff]) -> list[Row]:
    percentile = f"SMALL({{0}}:{{1}},MAX(ROUNDUP({balances.percentile:g}*{{2}}/100,0),1))"
    last_day = str(len(balances.amounts) - 1)
    starts = []
    worst = []
    observed = []
    for column, bucket in enumerate(buckets, _FIRST_BUCKET):
        every_day = [("0", column), (last_day, column)]
        starts.append(Cell(bucket.starts, "count", formula=Formula("COUNT({0}:{1})", every_day)))
        worst.append(Cell(bucket.worst_pct, formula=Formula("MAX({0}:{1})", every_day)))
        observed.append(Cell(bucket.observed_pct, formula=Formula(percentile, [*every_day, ("starts", column)])))
    return [
        Row([Message("Start dates"), None, *starts], "total", key="starts"),
        Row([Message("Worst"), None, *worst], "total"),
        Row([Message("Observed"), None, *observed], "total", key="observed"),
    ]


def _proposed(balances: Balances, buckets: Sequence[RunOff]) -> list[Cell]:
    """A bucket that the history cannot show takes its figure from a neighbour, and has no formula."""
    totals = proposed_up_to(balances)
    core_bucket = balances.proposal.core_bucket if balances.proposal else None
    rounding = "ROUNDDOWN" if balances.is_asset else "ROUNDUP"
    observed_so_far = []
    cells = []
    for column, bucket in enumerate(buckets, _FIRST_BUCKET):
        total = totals.get(bucket.id)
        formula = None
        if total and not bucket.missing and bucket.id != core_bucket:
            observed_so_far.append(("observed", column))
            blanks = ",".join(f"{{{index}}}" for index in range(len(observed_so_far)))
            formula = Formula(f"{rounding}(MAX({blanks}),2)", list(observed_so_far))
        cells.append(Cell(total, places=2, formula=formula))
    return cells
