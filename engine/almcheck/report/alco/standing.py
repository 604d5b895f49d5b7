"""The order in which the paper ranks limits and scenarios, the worst first, and how it writes their figures."""

from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from math import inf
from typing import TypeVar

from almcheck.model.messages import Text
from almcheck.model.results import Results
from almcheck.model.results.alco import Meeting
from almcheck.model.results.base import LIMITS, Check
from almcheck.model.results.challenge import StressResult
from almcheck.model.results.survival import CHECK_PREFIX, YEAR, DayRange, Horizon
from almcheck.model.wording import counted
from almcheck.report.audit.wording import AsWritten
from almcheck.report.days import days_in_words
from almcheck.report.figures import places_to_tell, shown, unit_for
from almcheck.report.limits import figure_of, is_board_limit, kind_of, limits_of
from almcheck.report.prose import amount_in
from almcheck.report.sections.checks import figures_in_full, figures_of
from almcheck.report.table import Cell

WORST_FIRST = ("breach", "not_evaluated", "amber", "flag", "pass", "nothing_to_test")
_Titled = TypeVar("_Titled", Horizon, StressResult)


class Standing:
    """A meeting, with what several parts of its paper need to know."""

    def __init__(self, meeting: Meeting) -> None:
        self.meeting = meeting
        self.results = _with_own_titles_kept(meeting.results)
        self.last = meeting.last
        self.unit = unit_for(meeting.results)
        self.checks = {check.id: check for check in meeting.results.checks}
        self.last_checks = {check.id: check for check in meeting.last.checks} if meeting.last else {}
        self._amber = {warning.beside for warning in self.results.early_warnings if warning.state == "amber"}

    def verdict_of(self, check: Check) -> str:
        """A limit that is met, but past its early warning, is `amber`."""
        return "amber" if check.status == "pass" and check.id in self._amber else check.verdict

    @cached_property
    def limits(self) -> list[Check]:
        """By verdict. The regulator's breaches come before the Board's, and otherwise the nearest to its limit."""

        def rank(check: Check) -> tuple[int, bool, float, Decimal]:
            is_boards_breach = check.status == "breach" and is_board_limit(check)
            verdict = WORST_FIRST.index(self.verdict_of(check))
            return verdict, is_boards_breach, slack(check, check.value), check.headroom or Decimal(0)

        return sorted(limits_of(self.results), key=rank)

    @cached_property
    def breaches(self) -> list[Check]:
        """Those of limits, and then the others."""
        others = [check for check in self.results.checks if check.subject not in LIMITS]
        return [check for check in (*self.limits, *others) if check.status == "breach"]

    @cached_property
    def dropped_limits(self) -> list[Check]:
        """Those of the last period that are no longer tested, as they stood then."""
        return [check for check in limits_of(self.last) if check.id not in self.checks] if self.last else []

    @cached_property
    def horizons(self) -> list[tuple[str, Horizon]]:
        """With their ids. Those that miss the Board's minimum come first, and then the shortest."""

        def rank(entry: tuple[str, Horizon]) -> tuple[int, int, int, Decimal]:
            scenario, horizon = entry
            verdict = WORST_FIRST.index(self.survival_verdict(scenario) or "pass")
            return verdict, horizon.range_with_funding.fewest, horizon.range.fewest, min(horizon.running())

        return sorted(self.results.survival.items(), key=rank)

    @cached_property
    def shortest(self) -> tuple[str, Horizon] | None:
        """With the contingency funding, where what is unknown is at its worst."""
        return min(
            self.horizons, key=lambda entry: (entry[1].range_with_funding.fewest, entry[1].range.fewest), default=None
        )

    @cached_property
    def has_plan(self) -> bool:
        return any(horizon.sources for horizon in self.results.survival.values())

    @cached_property
    def has_minimum(self) -> bool:
        """Whether the Board limits the survival in any scenario."""
        return any(map(is_survival_limit, self.checks))

    @cached_property
    def is_survival_in_doubt(self) -> bool:
        """Whether a scenario that shows no need of funds might still have one, as when some rows are doubted."""
        return any(
            horizon.range_with_funding.fewest < (horizon.limit_days or YEAR)
            or self.survival_verdict(scenario) == "not_evaluated"
            for scenario, horizon in self.horizons
            if not horizon.needs
        )

    def survival_verdict(self, scenario: str) -> str | None:
        """None if the Board sets no minimum for it."""
        check = self.checks.get(CHECK_PREFIX + scenario)
        return self.verdict_of(check) if check else None

    @cached_property
    def scenarios(self) -> list[StressResult]:
        """By the limits that each would break, then those it leaves open, then its survival, then its loss."""

        def rank(stress: StressResult) -> tuple[int, int, bool, float, Decimal]:
            verdicts = self.verdicts_under(stress)
            horizon = self.results.survival.get(stress.id)
            days = horizon.range_with_funding.fewest if horizon else inf
            loss = min(horizon.running()) if horizon else stress.equity_change or stress.earnings_change or Decimal(0)
            lasts = self.survival_verdict(stress.id) != "breach"
            return -verdicts.count("breach"), -verdicts.count("not_evaluated"), lasts, days, loss

        return sorted(self.results.challenge.stresses if self.results.challenge else [], key=rank)

    def number_of(self, stress: StressResult) -> str:
        """By which a narrow column names it: S1 is the worst."""
        return f"S{[other.id for other in self.scenarios].index(stress.id) + 1}"

    def verdicts_under(self, stress: StressResult) -> list[str]:
        """Of every limit. One on survival is tested in its own scenario, so it has the same verdict in all."""
        verdicts: list[str] = [shift.would_be for shift in stress.every_limit]
        return verdicts + [check.status for check in self.limits if is_survival_limit(check.id)]

    def cells_of(self, check: Check, results: Results) -> tuple[Cell, Cell, Cell]:
        """Its value, limit and headroom. A value that is known only as a range has both its ends."""
        value, limit, headroom = figures_in_full(results, check, self.unit)
        if days := _open_days(results, check):
            value = Cell(days_in_words(days), "text", alert=value.alert, is_prose=True)
        return value, limit, headroom

    def cell_like(self, check: Check, figure: float | Decimal | None, *, alert: bool = False) -> Cell:
        """Another figure in the unit of this check."""
        return replace(figures_of(check.model_copy(update={"value": figure}), self.unit)[0], alert=alert)

    def written(self, check: Check, figure: float | Decimal) -> str:
        """A figure in the unit of this check, for a sentence."""
        if check.unit == "days":
            return counted(int(figure), "day")
        if check.unit == "rupees":
            return self.amount(Decimal(str(figure)))
        return shown(figure, kind_of(check), self.unit, places_to_tell(figure, check.limit))

    def amount(self, amount: Decimal, *, up: bool = False) -> str:
        return amount_in(self.unit, amount, up=up)


def _with_own_titles_kept(results: Results) -> Results:
    """The tables that are shared with the report would take a user's title for the rulebook's, and reword it."""

    def kept(record: _Titled) -> _Titled:
        return (
            record if isinstance(record.title, Text) else record.model_copy(update={"title": AsWritten(record.title)})
        )

    challenge = results.challenge
    if challenge:
        challenge = challenge.model_copy(update={"stresses": list(map(kept, challenge.stresses))})
    survival = {scenario: kept(horizon) for scenario, horizon in results.survival.items()}
    return results.model_copy(update={"survival": survival, "challenge": challenge})


def _open_days(results: Results, check: Check) -> DayRange | None:
    """For a limit on survival whose days are known only as a range."""
    horizon = results.survival.get(check.id.removeprefix(CHECK_PREFIX)) if is_survival_limit(check.id) else None
    days = horizon.range_with_funding if horizon else None
    return days if days and days.fewest != days.most else None


def is_a_range(results: Results, check: Check) -> bool:
    """If so, any value and headroom that the check has are those of one end."""
    figure = figure_of(results, check)
    return bool(_open_days(results, check)) or (figure.value is None and (figure.low, figure.high) != (None, None))


def slack(check: Check, figure: float | Decimal | None) -> float:
    """How far the figure is inside the limit, as a share of the limit. It is negative past the limit."""
    if figure is None or check.limit is None or figure == check.limit == 0:
        # A limit that allows none of something, where there is none, is not near to breaking.
        return inf
    above = float(figure) - float(check.limit)
    return (above if check.bound == "at_least" else -above) / (abs(float(check.limit)) or 1)


def is_survival_limit(check_id: str) -> bool:
    return check_id.startswith(CHECK_PREFIX)
