"""Lists the policy's amber levels, and finds the limit that each stands beside."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from almcheck.checks.liquidity import MEASURES, in_the_bucket, period_of
from almcheck.checks.survival import title_of
from almcheck.checks.worksheets import board_limits
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.messages import Message, RulebookWords, lower_first
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import BOARD
from almcheck.model.results.warnings import WARNING, LevelUnit
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.policy import Limits

# By the kind of a worksheet's line.
_UNITS: dict[str, LevelUnit] = {"money": "rupees", "per_cent": "percent", "count": "rows", "number": "none"}


class Level(NamedTuple):
    """One entry under `limits` or `early_warning`, with the sign and the unit that its check gives it."""

    # What follows "board." in the id of its check.
    name: str
    # As in "the cumulative mismatch up to 1 month".
    figure: str
    amount: Decimal
    bound: Literal["at_most", "at_least"]
    unit: LevelUnit = "percent"
    # For a level on a worksheet: its line, as worksheet.line.
    line: str | None = None
    # What its figure is in proportion to: the size of a shock, or one over a base. None if that is not known.
    scale: Fraction | None = Fraction(1)

    @property
    def check_id(self) -> str:
        return WARNING + self.name


class Beside(NamedTuple):
    """The limit on the same figure as a level."""

    id: str
    # At the level's own shock, or of its own base. None if that cannot be worked out.
    amount: Fraction | None

    def leaves_room_for(self, level: Level) -> bool:
        """Whether the level is reached before the limit is."""
        if self.amount is None:
            return True
        return (
            Fraction(level.amount) < self.amount if level.bound == "at_most" else Fraction(level.amount) > self.amount
        )


def levels_of(context: RunContext, figures: Figures) -> Iterator[Level]:
    """Those under the `limits` of this context's policy."""
    limits = context.policy.limits
    yield from _on_mismatches(context, limits)
    for _, limit, sheet, _ in board_limits(context):
        line = sheet.line.get(limit.line) if sheet else None
        yield Level(
            limit.id.removeprefix(BOARD),
            lower_first(RulebookWords(line.label)) if line else limit.line.replace("_", " "),
            Decimal((limit.at_most or limit.at_least or [])[0].value),
            "at_most" if limit.at_most else "at_least",
            _UNITS[line.kind] if line else "percent",
            f"{sheet.id}.{line.id}" if sheet and line else None,
        )
    yield from _on_rates(context, figures, limits)
    yield from _on_survival(context, limits)


def _on_mismatches(context: RunContext, limits: Limits) -> Iterator[Level]:
    ladder = context.ladders.get(LIQUIDITY)
    for measure in MEASURES:
        is_cumulative = measure == "cumulative_mismatch"
        for bucket, max_pct in getattr(limits, measure).items():
            period = period_of(ladder, bucket, cumulative=is_cumulative) if ladder else bucket
            if is_cumulative:
                figure = Message("the cumulative mismatch {period}", period=period)
            else:
                figure = Message("the mismatch {period}", period=period)
            yield Level(f"{measure}.{bucket}", figure, -max_pct, "at_least")


def _on_rates(context: RunContext, figures: Figures, limits: Limits) -> Iterator[Level]:
    if fall := limits.equity_fall:
        figure = Message("the fall in equity at {shock} bp", shock=fall.shock_bp)
        yield Level("equity_fall", figure, fall.max_pct, "at_most", scale=Fraction(fall.shock_bp))
    if loss := limits.earnings_at_risk:
        figure = Message("earnings at risk at {shock} bp", shock=loss.shock_bp)
        yield Level("earnings_at_risk", figure, loss.max_pct, "at_most", scale=Fraction(loss.shock_bp))
    if gaps := limits.rate_gap:
        base = {
            "total_assets": figures.total_assets,
            "earning_assets": figures.earning_assets,
            "net_worth": context.net_worth,
        }[gaps.base]
        scale = Fraction(1, base) if base and base > 0 else None
        for bucket, max_pct in gaps.max_pct.items():
            figure = Message("the rate gap {period}", period=in_the_bucket(context.ladders[RATE], bucket))
            yield Level(f"rate_gap.{bucket}", figure, max_pct, "at_most", scale=scale)


def _on_survival(context: RunContext, limits: Limits) -> Iterator[Level]:
    scenarios = context.scenarios
    for name, days in limits.survival_days.items():
        if scenario := scenarios.get(name):
            figure = Message("survival in the scenario “{scenario}”", scenario=title_of(scenario))
        else:
            figure = Message("survival in the base case")
        yield Level(f"survival.{name}", figure, Decimal(days), "at_least", "days")


def limit_beside(context: RunContext, level: Level, boards: list[Level], checks: Mapping[str, Check]) -> Beside | None:
    """The Board's limit on the same figure, or else the regulator's. `checks` are those of the run, by id."""
    names = _names_of_the_figure(context, level)
    for board in sorted(boards, key=lambda board: board.name != level.name):
        if board.bound == level.bound and (board.name in names or (level.line and board.line == level.line)):
            return Beside(BOARD + board.name, _in_terms_of(level, board.amount, board.scale))
    for limit in context.rulebook.limits:
        if (name := f"{limit.measure}.{limit.bucket}") in names:
            return Beside(name, Fraction(-limit.max_pct))
    if level.name == "equity_fall":
        return _test_of_equity(context, level)
    for check in checks.values():
        is_on_the_line = level.line and (check.line, check.bound) == (level.line, level.bound)
        if is_on_the_line and check.subject == "regulator_limit" and check.id in _limits_on_lines(context):
            return Beside(check.id, None if check.limit is None else Fraction(str(check.limit)))
    return None


def _limits_on_lines(context: RunContext) -> set[str]:
    return {limit.id for sheet in context.rulebook.worksheets for limit in sheet.limits}


def _names_of_the_figure(context: RunContext, level: Level) -> list[str]:
    """In the first bucket, the bucket's own mismatch is also the cumulative one."""
    ladder = context.ladders.get(LIQUIDITY)
    of_first_bucket = [f"{measure}.{ladder.ids[0]}" for measure in MEASURES] if ladder else []
    return of_first_bucket if level.name in of_first_bucket else [level.name]


def _test_of_equity(context: RunContext, level: Level) -> Beside | None:
    """The regulator's test of the whole balance sheet. One of the banking book alone is on another figure."""
    rulebook = context.rulebook
    excessive = rulebook.duration.excessive if rulebook.duration else None
    for check_id, test in (("equity_outlier", rulebook.outlier), ("equity_excessive", excessive)):
        if test and test.book is None:
            return Beside(check_id, _in_terms_of(level, test.max_pct, Fraction(test.shock_bp)))
    return None


def _in_terms_of(level: Level, limit: Decimal, scale: Fraction | None) -> Fraction | None:
    """A limit of 12% at 200 bp is one of 6% at 100 bp."""
    return Fraction(limit) * level.scale / scale if scale and level.scale else None
