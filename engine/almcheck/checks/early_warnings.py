"""Gives the verdict on each amber level of the policy.

A level is tested exactly as a limit of the Board's is, in a context whose policy has the levels for its limits. Here
those tests become checks of their own, in which a breach is only a flag.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.board import board_citation
from almcheck.checks.outcome import Outcome
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.checks.warning_levels import Beside, Level, levels_of, limit_beside
from almcheck.checks.written_policy import held_for_confirmation
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import POSITIONS
from almcheck.measures.worksheets.filler import filled
from almcheck.model.messages import Message, lower_first, sentences, upper_first
from almcheck.model.results.base import Check
from almcheck.model.results.survival import YEAR
from almcheck.model.results.twin_limits import BOARD
from almcheck.model.results.warnings import ON_SURVIVAL, EarlyWarning, WarningState
from almcheck.model.wording import counted, in_rupees, per_cent

_CAN_WARN = Question("policy.early_warning", Message("Each early warning comes before its limit"), OWN_CHECK)
_FAILED = ("breach", "flag")


def with_levels_for_limits(context: RunContext) -> RunContext:
    """What waits for a person's confirmation is left out, since it is about the limits and not about these."""
    policy = context.policy
    return context.with_limits_of(policy.model_copy(update={"limits": policy.early_warning, "written": None}))


def early_warnings(context: RunContext, figures: Figures, limits: Sequence[Check], tests: Sequence[Check]) -> Outcome:
    """`limits` are the checks of the run, and `tests` those that were made `with_levels_for_limits`."""
    checks = {check.id: check for check in limits}
    tested = {check.id: check for check in tests}
    boards = list(levels_of(context, figures))
    outcome = Outcome(figures={"early_warnings": []})
    pairs = []
    for level in levels_of(with_levels_for_limits(context), figures):
        beside = limit_beside(context, level, boards, checks)
        pairs.append((level, beside))
        # A run on the policy alone tests no limit, and so no level either.
        if not tests:
            continue
        limit = checks.get(beside.id) if beside else None
        check = _check_of(context, figures, level, tested.get(BOARD + level.name), limit)
        outcome.checks.append(check)
        outcome.figures["early_warnings"].append(_record(level, check, beside, limit))
    outcome.checks += _can_warn(pairs)
    return outcome


def _check_of(context: RunContext, figures: Figures, level: Level, test: Check | None, limit: Check | None) -> Check:
    title = Message("Early warning on {figure}", figure=level.figure)
    question = Question(level.check_id, title, board_citation(context, "early_warning"), test.bucket if test else None)
    if test is None or test.status == "not_evaluated":
        check = question.unanswered(test.missing if test and test.missing else [POSITIONS])
    else:
        value = None if _is_a_range(context, figures, level) else test.value
        is_crossed = test.status in _FAILED
        check = question.answer(
            "flag" if is_crossed else "pass",
            sentences(_finding(level, value, is_crossed=is_crossed), _of_the_limit(limit) if is_crossed else None),
            value=value,
            headroom=test.headroom,
            nothing_to_test=test.nothing_to_test,
            working=test.working,
            rules=test.rules,
            accounts=test.accounts,
        )
    check.limit = level.amount if level.unit == "rupees" else _as_number(level)
    check.unit = level.unit
    check.bound = level.bound
    return held_for_confirmation(check, context.rulebook, context.policy)


def _as_number(level: Level) -> float:
    # Adding 0 turns -0.0 into 0.0.
    return int(level.amount) if level.unit == "days" else float(level.amount) + 0


def _is_a_range(context: RunContext, figures: Figures, level: Level) -> bool:
    """The test of a line that is known only as a range gives one end of it, which is not its figure."""
    sheet_id, _, line = (level.line or "").partition(".")
    sheet = next((sheet for sheet in context.worksheets if sheet.id == sheet_id), None)
    if sheet is None or figures.total_assets is None:
        return False
    return filled(context, figures, sheet)[line].value is None


def _finding(level: Level, value: float | Decimal | None, *, is_crossed: bool) -> Message:
    values = {"figure": upper_first(level.figure), "level": _written(level, level.amount)}
    if value is None:
        if is_crossed:
            return Message("{figure}: past the amber level of {level}.", **values)
        return Message("{figure}: within the amber level of {level}.", **values)
    lasts_the_year = level.check_id.startswith(ON_SURVIVAL) and value == YEAR
    values["value"] = lower_first(Message("Over a year")) if lasts_the_year else _written(level, value)
    if is_crossed:
        return Message("{figure}: {value}, past the amber level of {level}.", **values)
    return Message("{figure}: {value}, within the amber level of {level}.", **values)


def _of_the_limit(limit: Check | None) -> Message:
    if limit is None:
        return Message("No limit is set on this figure.")
    if limit.status == "pass":
        return Message("The limit itself holds.")
    if limit.status == "not_evaluated":
        return Message("Whether the limit itself holds is not known.")
    return Message("It is past the limit too.")


def _written(level: Level, figure: float | Decimal | Fraction) -> str:
    """With enough decimals to tell it from the level."""
    if level.unit == "percent":
        return per_cent(figure, level.amount)
    if level.unit == "rupees":
        return in_rupees(Decimal(f"{float(figure):.2f}") if isinstance(figure, Fraction) else Decimal(figure))
    if level.unit == "days":
        return counted(int(figure), "day")
    return f"{float(figure):g}"


def _record(level: Level, check: Check, beside: Beside | None, limit: Check | None) -> EarlyWarning:
    return EarlyWarning(
        id=check.id,
        beside=beside.id if beside else None,
        title=upper_first(level.figure),
        unit=level.unit,
        value=None if check.value is None else float(check.value),
        level=_as_number(level),
        limit=float(beside.amount) if beside and beside.amount is not None else None,
        state=_state(check, limit),
        can_warn=beside is None or beside.leaves_room_for(level),
    )


def _state(check: Check, limit: Check | None) -> WarningState:
    """Green and amber both say that the limit is not broken, so neither stands beside a limit that has no verdict."""
    if limit and limit.status in _FAILED:
        return "red"
    if check.status == "not_evaluated" or (limit and limit.status == "not_evaluated"):
        return "not_evaluated"
    return "amber" if check.status == "flag" else "green"


def idle_levels(context: RunContext, figures: Figures, checks: Sequence[Check]) -> Iterator[tuple[Level, Message]]:
    """Each level that can never warn, with the finding that a run would make."""
    boards = list(levels_of(context, figures))
    for level in levels_of(with_levels_for_limits(context), figures):
        beside = limit_beside(context, level, boards, {check.id: check for check in checks})
        if beside and beside.amount is not None and not beside.leaves_room_for(level):
            yield level, _never_warns(level, beside.amount)


def _never_warns(level: Level, limit: Fraction) -> Message:
    return Message(
        "The amber level of {level} on {figure} is no tighter than the limit of {limit}, so it can never warn.",
        level=_written(level, level.amount),
        figure=level.figure,
        limit=_written(level, limit),
    )


def _can_warn(pairs: list[tuple[Level, Beside | None]]) -> Iterator[Check]:
    compared = [(level, beside, beside.amount) for level, beside in pairs if beside and beside.amount is not None]
    idle = [_never_warns(level, limit) for level, beside, limit in compared if not beside.leaves_room_for(level)]
    if idle:
        yield _CAN_WARN.answer("flag", sentences(*idle, Message("Set each amber level inside its limit.")))
    elif compared:
        yield _CAN_WARN.answer("pass", Message("Each amber level is tighter than the limit that it stands beside."))
