"""Fills worksheets from a run's figures: from the whole book, from some of its currencies, or period by period."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, cached_property, partial, reduce
from typing import NamedTuple

from almcheck.classify.lines import ALWAYS
from almcheck.ladder.run_context import RunContext
from almcheck.measures.currencies import CurrencyGroups, balance_sheet, currency_groups
from almcheck.measures.economic_value import ShockedBook
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, exactly, greater, unknown
from almcheck.measures.stock_phrases import FROM_SETTINGS, MEASURED
from almcheck.measures.worksheets.filling import STATED, Filled, Given
from almcheck.measures.worksheets.given import earnings_swing, given_input, measured
from almcheck.measures.worksheets.line_totals import WHOLE, LineTotals, Portion
from almcheck.model.messages import Message
from almcheck.rulebook.inputs import inputs_by_name, measures
from almcheck.rulebook.worksheets import OwnInput, Worksheet


class _Shared(NamedTuple):
    """The costly parts of a filler. The limits, the worksheets and the filed tables each have one, and share these."""

    # It is held so that its id, which is in the key of the cache, is not used again.
    context: RunContext
    # By worksheet.
    totals: dict[str, LineTotals]
    # By group of currencies.
    shocked: dict[frozenset[str], ShockedBook]


class Filler:
    """Fills a run's worksheets, from the whole book or from a portion of it."""

    def __init__(self, context: RunContext, figures: Figures) -> None:
        self.context = context
        self.figures = figures
        key = (Filler, id(context))
        if key not in figures.worked:
            totals = {sheet.id: LineTotals(context, figures, sheet) for sheet in context.rulebook.worksheets}
            figures.worked[key] = _Shared(context, totals, {})
        self._shared: _Shared = figures.worked[key]
        self._inputs = inputs_by_name(context.rulebook.inputs)
        self._measures = measures(context.rulebook)

    @property
    def worksheets(self) -> list[Worksheet]:
        """The run's worksheets, less any that is only for a head which the book does not hold."""
        held = {facts["head"] for facts, paise in self.figures.tally.held() if paise}
        return [sheet for sheet in self.context.worksheets if not sheet.only_with or sheet.only_with in held]

    def fill(self, sheet: Worksheet, portion: Portion = WHOLE) -> Filled:
        rows = partial(self._shared.totals[sheet.id].rows, portion=portion)
        return Filled(sheet, self.context.settings.as_of, cache(partial(self._given, portion)), rows)

    def by_period(self, sheet: Worksheet, portion: Portion = WHOLE, *, cumulative: bool = False) -> dict[str, Filled]:
        """The worksheet for each of its periods, by label. If `cumulative`, each takes in the periods before it."""
        sheets = {}
        for label, days in self.context.lines.periods(sheet).items():
            if days and cumulative:
                days = (ALWAYS[0], days[1])
            sheets[label] = self.fill(sheet, portion._replace(days=days, undated=not days))
        return sheets

    @cached_property
    def _currencies(self) -> CurrencyGroups:
        return currency_groups(balance_sheet(self.context, self.figures.tally))

    @cached_property
    def groups(self) -> dict[str, list[str]]:
        """The currencies of each rate statement."""
        groups: dict[str, list[str]] = {}
        for currency, statement in self._currencies.statement.items():
            groups.setdefault(statement, []).append(currency)
        return groups

    def shocked(self, currencies: Iterable[str]) -> ShockedBook:
        """The banking book of one of the `groups`, for the shocks to the yield curve."""
        rule = self.context.rulebook.rate_shocks
        assert rule is not None
        group = frozenset(currencies)
        if group not in self._shared.shocked:
            sheet = next(sheet for sheet in self.context.rulebook.worksheets if sheet.id == rule.worksheet)
            self._shared.shocked[group] = ShockedBook(
                self.context,
                self.figures.tally,
                rule,
                group,
                curve_currency=self._currencies.curves[min(group)],
                whole=self.fill(sheet, Portion(group)),
                buckets=list(self.by_period(sheet, Portion(group)).values()),
            )
        return self._shared.shocked[group]

    def _given(self, portion: Portion, name: str) -> Given:
        """What a name in a formula stands for, if it is not a line: an input, a stated figure or a measure."""
        if name in self._inputs:
            key, declared = self._inputs[name]
            return self._input(portion, key, declared)
        if name.startswith(STATED):
            stated_kind, _, key = name.removeprefix(STATED).partition(".")
            declared = OwnInput.model_validate({"id": "stated", "kind": stated_kind, "says": ""})
            return given_input(self.context.settings, key, declared)
        return self._measure(portion, name)

    def _measure(self, portion: Portion, name: str) -> Given:
        label, kind = self._measures[name]
        if name.startswith("irrbb."):
            return Given(label, kind, MEASURED, self._under_shock(portion, *name.split(".")[1:]))
        value = measured(self.context, self.figures, name)
        if isinstance(value, str):
            return Given(label, kind, MEASURED, unknown(value), stated=False)
        figure = exactly(Fraction(value) / (100 if kind == "money" else 1))
        if name.startswith("earnings_at_risk."):
            figure += earnings_swing(self.context, self.figures)
        return Given(label, kind, MEASURED, figure)

    def _input(self, portion: Portion, key: str, declared: OwnInput) -> Given:
        """An input from alm.yaml. One that is not given takes its default, but only if no row needs the real figure."""
        # An amount is the whole lender's. So it falls due in no period, and says nothing of one currency.
        is_money = declared.kind == "money"
        if is_money and portion.days:
            return Given(key, "money", FROM_SETTINGS, exactly(0))
        given = given_input(self.context.settings, key, declared, absent=is_money and portion.currencies is not None)
        if given.stated or declared.default is None or self.figures.total_assets is None:
            return given
        needing_it = (facts for when in declared.needed_for for facts, _ in self.figures.tally.held(when, "rows"))
        if any(portion.currencies is None or facts["currency"] in portion.currencies for facts in needing_it):
            return given
        origin = Message("Not given, and taken as {default}", default=declared.default)
        return Given(key, given.kind, origin, exactly(Fraction(declared.default)))

    def _under_shock(self, portion: Portion, measure: str, scenario: str) -> Figure:
        """The loss of economic value or of income in a scenario, added up over the groups of currencies."""
        rule = self.context.rulebook.rate_shocks
        if self.figures.total_assets is None or not rule or rule.view not in self.context.ladders:
            return unknown(Message("positions, with the worksheet of their flows"))
        groups = [portion.currencies] if portion.currencies else list(map(frozenset, self.groups.values()))
        losses = [self.shocked(group).loss(scenario, of_income=measure == "income_loss") for group in groups]
        if measure == "eve_loss" and not portion.currencies:
            # A gain in value in one currency does not offset a loss in another.
            losses = [greater(loss, exactly(0)) for loss in losses]
        return reduce(operator.add, losses)


def filled(context: RunContext, figures: Figures, sheet: Worksheet) -> Filled:
    """One worksheet, filled from the whole book."""
    return Filler(context, figures).fill(sheet)
