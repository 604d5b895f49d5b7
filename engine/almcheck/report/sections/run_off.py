"""For the workbook: each start date's fall and the percentile of them, as formulas that an auditor can follow."""

from almcheck.measures.run_off import falls
from almcheck.model.results.base import paise
from almcheck.model.results.history import Balances
from almcheck.report.table import Cell, Column, Formula, Row, Section, Table

_BALANCE, _FIRST_BUCKET = 1, 2
_SAYS = (
    "Each figure is the fall from that day's balance to the lowest within the horizon, in per cent. "
    "A day whose horizon runs past the history, or holds no later balance, has none. "
    "Among working days, one day reaches to the next working day."
)


def working(balances: Balances, *, with_proposal: bool = False) -> Section:
    days, amounts = list(balances.amounts), list(map(paise, balances.amounts.values()))
    buckets = [one for one in balances.run_off if one.starts]
    cells = [[Cell(None)] * len(buckets) for _ in days]
    summary: dict[str, list[Cell]] = {"Start dates": [], "Worst": [], "Observed": []}
    rank = f"SMALL({{0}}:{{1}},MAX(ROUNDUP({balances.percentile:g}*{{2}}/100,0),1))"
    for at, bucket in enumerate(buckets):
        for start, end, pct in falls(days, amounts, bucket.horizon, balances.gaps):
            lowest = Formula("100*({0}-MIN({0}:{1}))/{0}", [(str(start), _BALANCE), (str(end), _BALANCE)])
            cells[start][at] = Cell(float(pct), formula=lowest)
        column = _FIRST_BUCKET + at
        whole = [("0", column), (str(len(days) - 1), column)]
        summary["Start dates"].append(Cell(bucket.starts, "count", formula=Formula("COUNT({0}:{1})", whole)))
        summary["Worst"].append(Cell(bucket.worst_pct, formula=Formula("MAX({0}:{1})", whole)))
        summary["Observed"].append(Cell(bucket.observed_pct, formula=Formula(rank, [*whole, ("Start dates", column)])))
    if with_proposal and balances.proposal:
        summary["Proposed, cumulative"] = _proposed(balances)
    rows = [Row([label, None, *figures], "total", key=label) for label, figures in summary.items()]
    rows += [Row([day, balances.amounts[day], *cells[at]], key=str(at)) for at, day in enumerate(days)]
    columns = [Column("Date", width=1.8), Column("Balance", "rupees")]
    table = Table([*columns, *(Column(one.label, "percent", places=4) for one in buckets)], rows)
    title, sheet = f"Run-off: {balances.label}", f"Run-off {balances.id.replace('_', ' ')}"
    return Section(f"run-off-{balances.id}", title, None, [_SAYS], [table], sheet, workbook_only=True)


def proposed_up_to(balances: Balances) -> dict[str, float]:
    """The proposal's running total at the end of each bucket, as far as its core."""
    found, total = {}, 0.0
    for one in balances.run_off if balances.proposal else ():
        assert balances.proposal is not None
        found[one.id] = total = round(total + balances.proposal.split.get(one.id, 0), 2)
        if one.id == balances.proposal.core_bucket:
            break
    return found


def _proposed(balances: Balances) -> list[Cell]:
    """A bucket that the history cannot show takes its figure from a neighbour, and has no formula."""
    totals, used, found = proposed_up_to(balances), list[tuple[str, int]](), []
    for at, one in enumerate((one for one in balances.run_off if one.starts), _FIRST_BUCKET):
        total, formula = totals.get(one.id), None
        if total and not one.missing and balances.proposal and one.id != balances.proposal.core_bucket:
            used.append(("Observed", at))
            highest = ",".join(f"{{{index}}}" for index in range(len(used)))
            formula = Formula(f"{'ROUNDDOWN' if balances.is_asset else 'ROUNDUP'}(MAX({highest}),2)", list(used))
        found.append(Cell(total, places=2, formula=formula))
    return found
