"""Fills worksheets from a run's figures: from the whole book, from some of its currencies, or period by period."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, cached_property, partial, reduce

from almcheck.classify.lines import ALWAYS
from almcheck.ladder.run_context import RunContext
from almcheck.measures.currencies import CurrencyGroups, balance_sheet, currency_groups
from almcheck.measures.economic_value import Shocked
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, exactly, greater, unknown
from almcheck.measures.worksheets.filling import STATED, Filled, Given
from almcheck.measures.worksheets.given import earnings_swing, given_input, measured
from almcheck.measures.worksheets.line_totals import WHOLE, LineTotals, Portion
from almcheck.rulebook.inputs import inputs_by_name, measures
from almcheck.rulebook.worksheets import OwnInput, Worksheet


class Filler:
    """Fills a run's worksheets, from the whole book or from a portion of it."""

    def __init__(self, context: RunContext, figures: Figures) -> None:
        self.context, self.figures = context, figures
        # The limits, the worksheets and the filed tables each have a filler, and share its costly parts.
        if (key := (Filler, id(context))) not in figures.worked:
            totals = {sheet.id: LineTotals(context, figures, sheet) for sheet in context.rulebook.worksheets}
            figures.worked[key] = context, totals, {}
        self._totals: dict[str, LineTotals] = figures.worked[key][1]
        self._shocked: dict[frozenset[str], Shocked] = figures.worked[key][2]
        self._inputs, self._measures = inputs_by_name(context.rulebook.inputs), measures(context.rulebook)

    @property
    def worksheets(self) -> list[Worksheet]:
        """The run's, less any that is only for a head which the book does not hold."""
        held = {facts["head"] for facts, paise in self.figures.tally.held() if paise}
        return [sheet for sheet in self.context.worksheets if not sheet.only_with or sheet.only_with in held]

    def fill(self, sheet: Worksheet, portion: Portion = WHOLE) -> Filled:
        rows = partial(self._totals[sheet.id].rows, portion=portion)
        return Filled(sheet, self.context.settings.as_of, cache(partial(self._given, portion)), rows)

    def by_period(self, sheet: Worksheet, portion: Portion = WHOLE, *, cumulative: bool = False) -> dict[str, Filled]:
        return {
            label: self.fill(
                sheet, portion._replace(days=days and ((ALWAYS[0], days[1]) if cumulative else days), undated=not days)
            )
            for label, days in self.context.lines.periods(sheet).items()
        }

    @cached_property
    def _currencies(self) -> CurrencyGroups:
        return currency_groups(balance_sheet(self.context, self.figures.tally))

    @cached_property
    def groups(self) -> dict[str, list[str]]:
        """The currencies of each rate statement."""
        found = self._currencies.statement
        return {name: [one for one in found if found[one] == name] for name in found.values()}

    def shocked(self, currencies: Iterable[str]) -> Shocked:
        """Of one such group."""
        rule, key = self.context.rulebook.rate_shocks, frozenset(currencies)
        assert rule is not None
        if key not in self._shocked:
            sheet = next(one for one in self.context.rulebook.worksheets if one.id == rule.worksheet)
            curves = self._currencies.curves[min(key)]
            flows = self.fill(sheet, Portion(key)), list(self.by_period(sheet, Portion(key)).values())
            self._shocked[key] = Shocked(self.context, self.figures.tally, rule, key, curves, *flows)
        return self._shocked[key]

    def _given(self, portion: Portion, name: str) -> Given:
        if found := self._inputs.get(name):
            return self._input(portion, *found)
        if name.startswith(STATED):
            sort, _, key = name.removeprefix(STATED).partition(".")
            declared = OwnInput.model_validate({"id": "stated", "kind": sort, "says": ""})
            return given_input(self.context.settings, key, declared)
        label, kind = self._measures[name]
        if name.startswith("irrbb."):
            return Given(label, kind, "Measured", self._under_shock(portion, *name.split(".")[1:]))
        if isinstance(value := measured(self.context, self.figures, name), str):
            return Given(label, kind, "Measured", unknown(value), stated=False)
        figure = exactly(Fraction(value) / (100 if kind == "money" else 1))
        if name.startswith("earnings_at_risk."):
            figure += earnings_swing(self.context, self.figures)
        return Given(label, kind, "Measured", figure)

    def _input(self, portion: Portion, key: str, declared: OwnInput) -> Given:
        """An amount is the whole lender's. So it says nothing of one currency, and it falls due in no period."""
        is_money = declared.kind == "money"
        if is_money and portion.days:
            return Given(key, "money", "alm.yaml", exactly(0))
        found = given_input(self.context.settings, key, declared, absent=is_money and portion.currencies is not None)
        held = (facts for when in declared.needed_for for facts, _ in self.figures.tally.held(when, "rows"))
        if found.stated or declared.default is None or self.figures.total_assets is None:
            return found
        if any(portion.currencies is None or facts["currency"] in portion.currencies for facts in held):
            return found
        return Given(
            key, found.kind, f"Not given, and taken as {declared.default}", exactly(Fraction(declared.default))
        )

    def _under_shock(self, portion: Portion, measure: str, scenario: str) -> Figure:
        """Over several currencies, a gain in value in one does not offset a loss in another."""
        rule = self.context.rulebook.rate_shocks
        if self.figures.total_assets is None or not rule or rule.view not in self.context.ladders:
            return unknown("positions, with the worksheet of their flows")
        groups = [portion.currencies] if portion.currencies else list(map(frozenset, self.groups.values()))
        losses = [self.shocked(one).loss(scenario, of_income=measure == "income_loss") for one in groups]
        floored = measure == "eve_loss" and not portion.currencies
        return reduce(operator.add, (greater(one, exactly(0)) if floored else one for one in losses))


def filled(context: RunContext, figures: Figures, sheet: Worksheet) -> Filled:
    return Filler(context, figures).fill(sheet)
