"""What is peculiar to a filed dynamic statement: its ladder, and the amounts with which it is compared."""

from almcheck.checks.filed.names import unnumbered
from almcheck.classify.facts import Facts
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.model.results.base import paise
from almcheck.model.results.returns import DynamicLiquidity
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, Form, FormLine, Side, View
from almcheck.rulebook.return_fit import fitting_sheet
from almcheck.rulebook.return_layout import ReturnSheet


def dynamic_ladder(context: RunContext) -> Ladder | None:
    """Its last bucket is closed. The form's main rows are known by name, as well as the statement's own lines."""
    if not (form := context.rulebook.dynamic_form):
        return None
    if sheet := fitting_sheet(context.rulebook, DYNAMIC):
        rows = {"liabilities": _with_rows(form, sheet, "liability"), "assets": _with_rows(form, sheet, "asset")}
        form = form.model_copy(update=rows)
    return Ladder(form, context.settings.as_of, View(id=DYNAMIC, of=LIQUIDITY))


def _with_rows(form: Form, sheet: ReturnSheet, side: Side) -> list[FormLine]:
    rows = [
        # An id is a spelling too, so a row's is its label.
        FormLine(id=row.label, label=unnumbered(row.label)[1], sums=lines)
        for row in sheet.side(side)
        if not row.under and (lines := sheet.lines_in(row))
    ]
    return [*rows, *form.lines(side)]


def cells_of(statement: DynamicLiquidity) -> dict[LadderCell, int]:
    """Netted and projected amounts belong to no account and no rule."""
    return {
        LadderCell(DYNAMIC, Facts({}), "", line.id, "asset" if line.side == "inflows" else "liability", bucket): paise(
            amount
        )
        for line in statement.lines
        for bucket, amount in line.amounts.items()
        if amount
    }
