"""The effect of a group of findings, and the recommendation and the rating that almcheck proposes for it."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from almcheck.audit.observations.conditions import missing_from
from almcheck.audit.observations.grouping import Group
from almcheck.audit.observations.kinds import (
    Kind,
    is_a_limit,
    is_only_unexamined,
    is_standing_doubt,
    kind_of,
    wanted_in_words,
)
from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import Rating
from almcheck.model.results.base import Check, Money, rupees
from almcheck.model.results.twin_limits import told_apart
from almcheck.model.results.warnings import WARNING
from almcheck.model.wording import in_rupees, listed, long_date

RATINGS: tuple[Rating, ...] = ("high", "medium", "low")
RATING_METHOD = sentences(
    Message(
        "High is proposed where a regulator's limit is breached, a filed return gives a wrong verdict on a limit, or "
        "the data is in grave doubt."
    ),
    Message(
        "Medium is proposed for any other breach, a threshold that is crossed, a test that could not be made, a gap in "
        "the policy, an assumption that the past does not bear out, and an exception in vouching."
    ),
    Message("Low is proposed for the rest. The rating itself is the auditor's."),
)
_RECOMMENDATIONS: dict[Kind, str] = {
    "limit": Message("Bring the position within the limit, and place the matter before the Board."),
    "board_limit": Message("Bring the position within the Board's limit, and report the excess to the Board."),
    "filed_return": Message(
        "Trace each difference to its accounts, and consider filing a corrected return. Have each return agreed with "
        "the books by someone who did not prepare it."
    ),
    "backtest": Message("Study the behaviour again, and have the assumption revised and approved to match it."),
    "policy": Message(
        "Supply the evidence if it exists. Otherwise make good what is lacking, with the Board's approval."
    ),
    "data": Message("Check the data against its source, correct it there, and test the limits again."),
    "rulebook": Message("Confirm which of the regulator's texts binds the lender on this date."),
    "other": Message("Have management look into it, and record what is decided."),
}


class Proposal(NamedTuple):
    rating: Rating
    because: str


class Effect(NamedTuple):
    amount: Money | None
    says: str


def proposed_rating(checks: Sequence[Check], results: Results) -> Proposal:
    """The highest that any of them calls for."""
    return min((_rating(check, results) for check in checks), key=lambda proposal: RATINGS.index(proposal.rating))


def _rating(check: Check, results: Results) -> Proposal:
    kind = kind_of(check)
    if check.status == "breach" and kind == "limit":
        return Proposal("high", Message("A regulator's limit is breached."))
    if any(
        check.id == f"reconciliation.{filed.statement}" for filed in results.reconciliations if filed.verdict_changes
    ):
        return Proposal("high", Message("A filed return gives a wrong verdict on a limit."))
    if is_standing_doubt(check):
        return Proposal("high", Message("The data is in grave doubt."))
    return _lesser_rating(check, kind)


def _lesser_rating(check: Check, kind: Kind) -> Proposal:
    if check.status == "breach" and kind == "board_limit":
        return Proposal("medium", Message("A limit of the Board's is breached."))
    if check.status == "breach":
        return Proposal("medium", Message("A requirement is not met."))
    if check.status == "not_evaluated":
        return Proposal("medium", Message("A test could not be made."))
    if kind == "limit":
        return Proposal("medium", Message("A regulator's threshold is crossed."))
    if kind == "policy":
        return Proposal("medium", Message("The policy falls short on a test."))
    if kind == "backtest":
        return Proposal("medium", Message("The past does not bear an assumption out."))
    return Proposal("low", Message("It needs a look, and is no breach."))


def effect_of(checks: Sequence[Check], results: Results) -> Effect:
    """The largest amount among them. They are not added up, since the same rupees fall short in several limits."""
    checks = told_apart(checks)
    measured = [(check, effect) for check in checks if (effect := _effect(check, results))]
    if not measured:
        if any(check.status == "not_evaluated" for check in checks):
            return Effect(None, Message("A breach cannot be ruled out, and no amount can be put on it."))
        return Effect(None, Message("The figures put no amount on it."))
    check, effect = max(measured, key=lambda pair: pair[1].amount or 0)
    if len(measured) == 1:
        return effect
    largest = Message(
        "The largest of {number} such amounts is shown, that of “{test}”. They overlap, and are not added up.",
        test=check.title,
        number=len(measured),
    )
    return Effect(effect.amount, sentences(effect.says, largest))


def _effect(check: Check, results: Results) -> Effect | None:
    kind = kind_of(check)
    if check.status == "not_evaluated":
        return None
    if is_a_limit(check) and check.headroom is not None and check.headroom < 0:
        return Effect(-check.headroom, Message("The amount by which the limit is missed."))
    if kind == "backtest":
        return _unprovided_run_off(check, results)
    if check.id.startswith(WARNING):
        past = None if check.headroom is None else -check.headroom
        return Effect(past, Message("The amount by which the amber level is crossed.")) if past else None
    if check.unit != "rupees" or not check.value:
        return None
    amount = rupees(100 * abs(Decimal(str(check.value))))
    if kind == "filed_return":
        return Effect(amount, Message("The largest difference between the return and the books."))
    return Effect(amount, Message("The amount that the test found."))


def _unprovided_run_off(check: Check, results: Results) -> Effect | None:
    history = results.history
    if not (history and history.backtest) or check.value is None or check.limit is None:
        return None
    heads = [share.head for share in history.backtest.shares if share.id == check.id]
    past = next((past for past in history.balances if past.id in heads and past.amounts), None)
    if not past:
        return None
    day = max(past.amounts)
    points = abs(Decimal(str(check.value)) - Decimal(str(check.limit)))
    says = Message(
        "The gap between the assumed and the past run-off, on the balance of {balance} at {day}.",
        balance=in_rupees(past.amounts[day]),
        day=long_date(day),
    )
    return Effect(rupees(abs(past.amounts[day]) * points), says)


def recommendation_for(group: Group, results: Results) -> str:
    if all(is_only_unexamined(check, results) for check in group.checks):
        return Message("Have the written policy compared with each duty, clause by clause.")
    return sentences(*dict.fromkeys(_steps(group)))


def _steps(group: Group) -> Iterator[str]:
    tested = [check for check in group.checks if check.status != "not_evaluated"]
    kinds = [kind_of(check) for check in tested]
    if "limit" in kinds and not any(check.status == "breach" for check in tested):
        yield Message("Have the ALCO review the position, and record how it will be brought within the threshold.")
    else:
        yield from (_RECOMMENDATIONS[kind] for kind in kinds if not (kind == "board_limit" and "limit" in kinds))
    for cause in group.causes:
        if cause.aside == "option":
            yield Message("Keep a register of put and call dates, and plan for each as a date of repayment.")
        else:
            yield Message("Test the limits before any such contract is made.")
    if not tested and (missing := missing_from(group.checks)):
        wanted = listed(map(wanted_in_words, missing))
        yield Message("Provide the audit with {inputs}, so that the testing can be completed.", inputs=wanted)
    elif not tested:
        yield Message("Clear the matter above, so that “{test}” can be tested.", test=group.checks[0].title)
