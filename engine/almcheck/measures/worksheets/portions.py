"""A run's worksheets as the results hold them: each with its periods, and again for the currencies that it asks for."""

from collections.abc import Iterator

from almcheck.measures.currencies import balance_sheet
from almcheck.measures.worksheets.describing import as_result, described, ends_of, number
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.measures.worksheets.line_totals import WHOLE, Portion
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results import worksheets as results
from almcheck.model.results.returns import Applicability
from almcheck.rulebook.worksheets import ByCurrency


def in_portions(filler: Filler, whole: Filled) -> Iterator[results.Worksheet]:
    context, sheet = filler.context, whole.sheet
    yield _with_periods(filler, whole, described(context, filler.figures, whole), WHOLE)
    if (rule := sheet.by_currency) is None or filler.figures.total_assets is None:
        return
    for name, currencies in _currencies(filler, rule).items():
        own = filler.fill(sheet, portion := Portion(frozenset(currencies)))
        found = as_result(context.rulebook, own, Applicability(applies=True, reason=""))
        for line in found.lines:
            line.working, line.charted, line.parts = line.working or (rule.totals_only and not line.total), False, []
        about: dict[str, object] = {
            "id": f"{sheet.id}_{name}",
            "title": f"{rule.title or sheet.title}: {name}",
            "says": rule.says,
            "notes": [],
        }
        about["citation"] = context.rulebook.citation(sheet.citing(rule))
        if rule.totals_only:
            about["lines"] = found.lines[: next((at for at, one in enumerate(found.lines) if at and one.form), None)]
        yield _with_periods(filler, own, found.model_copy(update=about), portion)


def _currencies(filler: Filler, rule: ByCurrency) -> dict[str, list[str]]:
    if rule.foreign_from_pct is None:
        return filler.groups
    sheet = balance_sheet(filler.context, filler.figures.tally)
    large = (one for one in sheet.currencies if 100 * one.liabilities >= rule.foreign_from_pct * sheet.liabilities)
    return {one.currency: [one.currency] for one in large if one.currency != HOME_CURRENCY}


def _with_periods(filler: Filler, whole: Filled, found: results.Worksheet, portion: Portion) -> results.Worksheet:
    """Where lines are weighted, only an amount before its factor can be split by period."""
    sheet, weighted = whole.sheet, any(line.unweighted for line in found.lines)
    apart, running = (filler.by_period(sheet, portion, cumulative=kind) for kind in (False, True))
    for line in (line for line in found.lines if line.unweighted or not weighted):
        periods = running if sheet.line[line.id].cumulative else apart
        name = f"{line.id}.unweighted" if weighted else line.id
        line.by_period = [results.Range(**ends_of(one[name], line.kind)) for one in periods.values()]
    found.periods = list(apart)
    return found


def shock_losses(filler: Filler) -> results.RateShockLosses | None:
    rule = filler.context.rulebook.rate_shocks
    if not rule or rule.view not in filler.context.ladders or filler.figures.total_assets is None:
        return None
    found = {
        key: {
            name: {
                one.id: number(filler.shocked(currencies).loss(one.id, of_income=of_income).value, "money")
                for one in rule.scenarios
                if one.parallel or not of_income
            }
            for name, currencies in filler.groups.items()
        }
        for key, of_income in (("eve_loss", False), ("income_loss", True))
    }
    return results.RateShockLosses.model_validate(found)
