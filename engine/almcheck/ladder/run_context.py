"""Everything that decides where a row goes: the rulebook, the policy, the settings and the curves."""

from dataclasses import dataclass, field
from functools import cached_property

from almcheck.classify.fact_use import FactUse
from almcheck.classify.lines import Lines, tested_facts
from almcheck.classify.matcher import MatcherName
from almcheck.classify.positions import Classifier
from almcheck.intake.cash_flows import CashFlows
from almcheck.intake.settings import Settings
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.calendar import day_number
from almcheck.ladder.curves import Points, Rates
from almcheck.model.columns import Column
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.provision import conditions
from almcheck.rulebook.vocabulary import DAYS_TO, MONTHS_TO, column_behind, position_columns, worksheet_conditions
from almcheck.rulebook.worksheets import WIDEST_TIMES_AMOUNT, Worksheet


@dataclass(frozen=True)
class RunContext:
    """With no policy file, `policy` is an empty one and `settings.policy` is None."""

    rulebook: Rulebook
    settings: Settings
    policy: Policy
    curves: dict[tuple[str, str], Points] = field(default_factory=dict)
    cash_flows: CashFlows | None = None
    matcher: MatcherName | None = None

    @cached_property
    def as_of(self) -> int:
        return day_number(self.settings.as_of)

    @cached_property
    def rates(self) -> Rates:
        return Rates(self.curves, self.settings, self.rulebook.duration)

    @cached_property
    def classifier(self) -> Classifier:
        further = [
            *(when for _, when in conditions(self.policy)),
            *worksheet_conditions(self.rulebook, self.worksheets),
        ]
        return Classifier(
            self.rulebook, self.as_of, further, self.matcher, tested_facts(self.rulebook, self.worksheets)
        )

    @cached_property
    def fact_use(self) -> FactUse:
        return FactUse(self.rulebook)

    @cached_property
    def worksheets(self) -> list[Worksheet]:
        """Those that this run fills."""
        sheets = self.rulebook.worksheets
        asked = {None, *self.settings.prepare, *(one.prepared_as for one in sheets if one.id in self.settings.filed)}
        return [one for one in sheets if one.prepared_as in asked]

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.rulebook, self.worksheets, self.settings.as_of, self.classifier.bands)

    @cached_property
    def worksheets_own(self) -> frozenset[str]:
        """The rulebook's own facts that no statement turns on. Rows that differ only in these are slotted together."""
        rulebook = self.rulebook
        lines = [line for sheet in self.worksheets for line in sheet.lines if line.view in rulebook.form]
        reading = [sheet.model_copy(update={"lines": lines}) for sheet in self.worksheets if lines]
        tests = [*self.classifier.conditions, *(when for _, when in conditions(self.policy))]
        tests += [when for one in rulebook.inputs for when in one.needed_for]
        own = frozenset(name for one in rulebook.columns for name in (one.id, MONTHS_TO + one.id, DAYS_TO + one.id))
        return own - {name for when in tests for name in when} - tested_facts(rulebook, reading)

    @cached_property
    def columns(self) -> list[Column]:
        """A rulebook's own column is read only if it is used or mapped: a file may mean something else by its name."""
        mapped = {name for one in self.settings.positions for name in (*one.columns, *one.constants, *one.values)}
        tested = {column_behind(name) for name in self.classifier.wanted}
        unused = {one.id for one in self.rulebook.columns} - tested - mapped
        return [column for column in position_columns(self.rulebook) if column.name not in unused]

    @cached_property
    def money_bounds(self) -> dict[str, tuple[float, float]]:
        """As multiples of a row's amount. The columns of money that are not here are compared with a row's terms."""
        declared = {column.name: column.times_amount for column in self.columns if column.times_amount}
        own_money = (own for own in self.rulebook.columns if own.kind == "money")
        return declared | {own.id: own.times_amount or WIDEST_TIMES_AMOUNT for own in own_money}

    @cached_property
    def ladders(self) -> dict[str, Ladder]:
        """Each statement's, and each view's that this run needs, by id."""
        rulebook, as_of = self.rulebook, self.settings.as_of
        idle = _views(rulebook.worksheets) - _views(self.worksheets)
        views = [
            one for one in rulebook.views if one.id not in idle and (not one.needs or getattr(self.settings, one.needs))
        ]
        ladders = [Ladder(form, as_of) for form in rulebook.statements]
        ladders += [Ladder(rulebook.form[view.of], as_of, view) for view in views]
        return {ladder.id: ladder for ladder in ladders}

    def redefines(self, column: str) -> bool:
        """Whether the rulebook has a column of its own by this name, on which the engine must then not act."""
        return any(own.id == column for own in self.rulebook.columns)

    @property
    def net_worth(self) -> int | None:
        return self.settings.paise(self.settings.net_worth)

    @property
    def net_interest_income(self) -> int | None:
        return self.settings.paise(self.settings.net_interest_income)


def _views(sheets: list[Worksheet]) -> set[str]:
    return {line.view for sheet in sheets for line in sheet.lines if line.view}
