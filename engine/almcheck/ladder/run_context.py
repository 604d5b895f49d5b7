"""Everything that decides where a row goes: the rulebook, the policy, the settings and the curves.

`reading.read_context` makes one for each run, and nearly every later stage is given it.
"""

from copy import copy
from dataclasses import dataclass, field
from functools import cached_property

from almcheck.classify.calendar import day_number
from almcheck.classify.fact_use import FactUse
from almcheck.classify.facts import Facts, may_hold, without
from almcheck.classify.line_claims import Lines
from almcheck.classify.lines import tested_facts
from almcheck.classify.matcher import MatcherName
from almcheck.classify.positions import Classifier
from almcheck.intake.cash_flows import CashFlows
from almcheck.intake.settings import Settings
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.curves import Points, Rates
from almcheck.model.columns import Column
from almcheck.model.format_words import SURVIVAL
from almcheck.model.results.survival import YEAR
from almcheck.rulebook.composed_scenarios import composed_scenarios
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.provision import When, conditions
from almcheck.rulebook.stresses import Recall, Scenario
from almcheck.rulebook.vocabulary import (
    DAYS_TO,
    MONTHS_TO,
    column_behind,
    position_columns,
    unknown_if_blank,
    worksheet_conditions,
)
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
    # Why what was confirmed of the written policy no longer stands. `policy` then has it as proposed.
    lapse: str | None = None

    @cached_property
    def as_of(self) -> int:
        """The reporting date, as a day number."""
        return day_number(self.settings.as_of)

    @cached_property
    def rates(self) -> Rates:
        return Rates(self.curves, self.settings, self.rulebook.duration)

    @cached_property
    def classifier(self) -> Classifier:
        further = [
            *(when for _, when in conditions(self.policy)),
            *worksheet_conditions(self.rulebook, self.worksheets),
            *self._scenario_conditions,
        ]
        return Classifier(
            self.rulebook, self.as_of, further, self.matcher, tested_facts(self.rulebook, self.worksheets)
        )

    @cached_property
    def answers_to_blanks(self) -> dict[str, tuple[str, ...]]:
        """For each column that the rulebook's classes test, the words for which a blank might stand."""
        cases = [case for entry in self.rulebook.classes for case in entry.cases]
        tests = [when for case in cases for _, when in case.conditions()]
        return {column: words for column, words in unknown_if_blank(self.rulebook, tests).items() if words}

    @cached_property
    def fact_use(self) -> FactUse:
        return FactUse(self.rulebook)

    @cached_property
    def worksheets(self) -> list[Worksheet]:
        """Those that this run fills: the standing ones, those asked for, and those needed to check a filed one."""
        sheets = self.rulebook.worksheets
        filed = [sheet.prepared_as for sheet in sheets if sheet.id in self.settings.filed]
        asked = {None, *self.settings.prepare, *filed}
        return [sheet for sheet in sheets if sheet.prepared_as in asked]

    @cached_property
    def tests_survival(self) -> bool:
        """Whether this run needs the liquidity statement day by day."""
        is_limited = bool(self.policy.limits.survival_days or self.policy.early_warning.survival_days)
        is_asked = SURVIVAL in self.settings.prepare or is_limited
        return is_asked and self.rulebook.survival is not None

    @cached_property
    def scenarios(self) -> dict[str, Scenario]:
        """The stresses that this run applies, by id."""
        return composed_scenarios(self.rulebook.stresses, self.policy.stresses, with_survival=self.tests_survival)

    @cached_property
    def drawing_days(self) -> list[int]:
        """In order, the days on which the contingency funding plan draws on the book's own securities or lines."""
        plan = self.policy.contingency_funding if self.tests_survival else []
        return sorted({source.first_day for source in plan if source.when and source.first_day <= YEAR})

    @cached_property
    def _scenario_parts(self) -> list[Scenario]:
        return list({part.id: part for scenario in self.scenarios.values() for part in scenario.parts}.values())

    @cached_property
    def _scenario_conditions(self) -> list[When]:
        return [when for part in self._scenario_parts for when in part.conditions]

    @cached_property
    def recalls(self) -> list[Recall]:
        """Those of every scenario that this run applies."""
        return [recall for part in self._scenario_parts for recall in part.recalls]

    @cached_property
    def heads_drawn_in_whole(self) -> set[str]:
        """Those of which a scenario draws more than the statement expects."""
        moves = [move for part in self._scenario_parts for move in part.moves if move.of_whole]
        return {head for move in moves for head in self.heads_of(move.when)}

    @cached_property
    def heads_stressed_by_kind(self) -> set[str]:
        """Those in which a scenario tests a fact that is otherwise only for worksheets. Their rows keep every fact."""
        tests = [when for when in self._scenario_conditions if self.worksheets_own & when.keys()]
        return {head for when in tests for head in self.heads_of(when)}

    def heads_of(self, when: When) -> list[str]:
        """The heads whose rows may meet a condition."""
        return [head for head in self.rulebook.head if may_hold(when, {"head": head})]

    def statement_facts(self, facts: Facts) -> Facts:
        """The facts that a statement's cells keep."""
        return facts if facts["head"] in self.heads_stressed_by_kind else without(facts, self.worksheets_own)

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.rulebook, self.worksheets, self.settings.as_of, self.classifier.bands)

    @cached_property
    def worksheets_own(self) -> frozenset[str]:
        """The rulebook's own facts that only worksheets test. Rows that differ only in these are slotted together."""
        own = set()
        for column in self.rulebook.columns:
            own |= {column.id, MONTHS_TO + column.id, DAYS_TO + column.id}
        return frozenset(own - self._facts_tested_on_statements())

    def _facts_tested_on_statements(self) -> set[str]:
        """By a rule, the policy or a declared input, or by a worksheet line that reads a statement's cells."""
        rulebook = self.rulebook
        tests = [*self.classifier.conditions, *(when for _, when in conditions(self.policy))]
        tests += [when for declared in rulebook.inputs for when in declared.needed_for]
        lines = [line for sheet in self.worksheets for line in sheet.lines if line.view in rulebook.form]
        sheets = [sheet.model_copy(update={"lines": lines}) for sheet in self.worksheets] if lines else []
        return {name for when in tests for name in when} | tested_facts(rulebook, sheets)

    @cached_property
    def columns(self) -> list[Column]:
        """The columns to read from the files of positions.

        A rulebook's own column is read only if it is used or mapped, since a file may mean something else by its name.
        """
        mapped: set[str] = set()
        for source in self.settings.positions:
            mapped.update(source.columns, source.constants, source.values)
        tested = {column_behind(name) for name in self.classifier.wanted}
        if self.heads_drawn_in_whole and self.rulebook.undrawn and self.rulebook.undrawn.whole_in:
            tested.add(self.rulebook.undrawn.whole_in)
        unused = {column.id for column in self.rulebook.columns} - tested - mapped
        return [column for column in position_columns(self.rulebook) if column.name not in unused]

    @cached_property
    def money_bounds(self) -> dict[str, tuple[float, float]]:
        """The least and the most that some columns of money may be, as multiples of a row's amount.

        The other columns of money are compared with a row's terms instead: see `plausibility`.
        """
        declared = {column.name: column.times_amount for column in self.columns if column.times_amount}
        own_money = (own for own in self.rulebook.columns if own.kind == "money")
        return declared | {own.id: own.times_amount or WIDEST_TIMES_AMOUNT for own in own_money}

    @cached_property
    def ladders(self) -> dict[str, Ladder]:
        """The buckets of each statement, and of each view that this run needs, by id."""
        rulebook = self.rulebook
        ladders = [Ladder(form, self.settings.as_of) for form in rulebook.statements]
        of_unfilled_worksheets = _views_read_by(rulebook.worksheets) - _views_read_by(self.worksheets)
        for view in rulebook.views:
            has_its_input = not view.needs or getattr(self.settings, view.needs)
            if has_its_input and view.id not in of_unfilled_worksheets:
                ladders.append(Ladder(rulebook.form[view.of], self.settings.as_of, view))
        return {ladder.id: ladder for ladder in ladders}

    def with_figures_of(self, settings: Settings) -> "RunContext":
        """A copy for settings that differ only in the company's figures.

        Those decide no row's place, so the copy shares what has been worked out about rows.
        """
        changed = copy(self)
        object.__setattr__(changed, "settings", settings)
        return changed

    def with_limits_of(self, policy: Policy) -> "RunContext":
        """A copy for a policy that differs only in its limits. It too shares what has been worked out about rows."""
        changed = copy(self)
        object.__setattr__(changed, "policy", policy)
        return changed

    def redefines(self, column: str) -> bool:
        """Whether the rulebook has a column of its own by this name, on which the engine must then not act."""
        return any(own.id == column for own in self.rulebook.columns)

    @property
    def net_worth(self) -> int | None:
        return self.settings.paise(self.settings.net_worth)

    @property
    def net_interest_income(self) -> int | None:
        return self.settings.paise(self.settings.net_interest_income)


def _views_read_by(sheets: list[Worksheet]) -> set[str]:
    return {line.view for sheet in sheets for line in sheet.lines if line.view}
