"""A run's worksheets as the results hold them: each with its periods, and again for each currency that it asks for."""

from collections.abc import Iterator

from almcheck.measures.currencies import balance_sheet
from almcheck.measures.worksheets.describing import as_result, described, ends_of, number
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.measures.worksheets.line_totals import WHOLE, Portion
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results import worksheets as results
from almcheck.model.results.returns import Applicability
from almcheck.rulebook.rate_shocks import Shock
from almcheck.rulebook.worksheets import ByCurrency, Worksheet


def in_portions(filler: Filler, whole: Filled) -> Iterator[results.Worksheet]:
    """The worksheet for the whole book, and then for each currency if the rulebook asks for that."""
    sheet = whole.sheet
    result = described(filler.context, filler.figures, whole)
    _add_periods(result, filler, sheet, WHOLE)
    yield result
    if sheet.by_currency is None or filler.figures.total_assets is None:
        return
    for name, currencies in _currencies(filler, sheet.by_currency).items():
        yield _for_currencies(filler, sheet, sheet.by_currency, name, Portion(frozenset(currencies)))


def _currencies(filler: Filler, rule: ByCurrency) -> dict[str, list[str]]:
    """The groups of the rate statement, or else each foreign currency that has a large share of the liabilities."""
    if rule.foreign_from_pct is None:
        return filler.groups
    sheet = balance_sheet(filler.context, filler.figures.tally)
    return {
        share.currency: [share.currency]
        for share in sheet.currencies
        if share.currency != HOME_CURRENCY and 100 * share.liabilities >= rule.foreign_from_pct * sheet.liabilities
    }


def _for_currencies(
    filler: Filler, sheet: Worksheet, rule: ByCurrency, name: str, portion: Portion
) -> results.Worksheet:
    rulebook = filler.context.rulebook
    result = as_result(rulebook, filler.fill(sheet, portion), Applicability(applies=True, reason=""))
    result.id = f"{sheet.id}_{name}"
    result.title = Message("{title}: {currency}", title=RulebookWords(rule.title or sheet.title), currency=name)
    result.citation = rulebook.citation(sheet.citing(rule))
    result.says = rule.says
    result.notes = []
    for line in result.lines:
        line.working = line.working or (rule.totals_only and not line.total)
        line.charted = False
        line.parts = []
    if rule.totals_only:
        second_form = next((place for place, line in enumerate(result.lines) if place and line.form), None)
        result.lines = result.lines[:second_form]
    _add_periods(result, filler, sheet, portion)
    return result


def _add_periods(result: results.Worksheet, filler: Filler, sheet: Worksheet, portion: Portion) -> None:
    """Gives each line its figure for each period. Where lines are weighted, only amounts before factors are split."""
    is_weighted = any(line.unweighted for line in result.lines)
    separate = filler.by_period(sheet, portion)
    cumulative = filler.by_period(sheet, portion, cumulative=True)
    for line in result.lines:
        if is_weighted and not line.unweighted:
            continue
        periods = cumulative if sheet.line[line.id].cumulative else separate
        name = f"{line.id}.unweighted" if is_weighted else line.id
        line.by_period = [results.Range(**ends_of(period[name], line.kind)) for period in periods.values()]
    result.periods = list(separate)


def shock_losses(filler: Filler) -> results.RateShockLosses | None:
    """The losses under each shock to the yield curve. Income is measured only under the parallel shocks."""
    rule = filler.context.rulebook.rate_shocks
    if not rule or rule.view not in filler.context.ladders or filler.figures.total_assets is None:
        return None
    parallel = [shock for shock in rule.scenarios if shock.parallel]
    return results.RateShockLosses(
        eve_loss=_losses(filler, rule.scenarios, of_income=False), income_loss=_losses(filler, parallel, of_income=True)
    )


def _losses(filler: Filler, shocks: list[Shock], *, of_income: bool) -> dict[str, dict[str, object]]:
    """Rupees, by group of currencies and by scenario."""
    losses: dict[str, dict[str, object]] = {}
    for name, currencies in filler.groups.items():
        book = filler.shocked(currencies)
        losses[name] = {shock.id: number(book.loss(shock.id, of_income=of_income).value, "money") for shock in shocks}
    return losses
