"""Gives the verdict on one limit on one line of a filled worksheet, under either kind of rulebook.

A line may be known only as a range. The limit passes or fails only if it would do so at both ends of that range. A
ratio that is between 95% and 120% is not evaluated against a minimum of 100%, and the check says what would settle it.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from almcheck.checks.verdicts import Question, above_zero
from almcheck.measures.missing import as_setting
from almcheck.measures.ranges import Figure, bounded, exactly, verdict
from almcheck.measures.worksheets.describing import number, steps, written
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.formula import as_ratio, names, parsed
from almcheck.model.messages import Message, RulebookWords, sentences, upper_first
from almcheck.model.results.base import Account, Check, Cure, Status, rupees
from almcheck.model.wording import exact_rupees, in_rupees, listed
from almcheck.rulebook.worksheets import Limit

# Who set a limit. These are only compared, and are never printed.
REGULATORS = "the"
BOARDS = "the Board’s"
# A check's unit, by the kind of its line.
_UNITS = {"money": "rupees", "per_cent": "percent", "count": "rows", "number": "none"}
_ACCOUNTS_IN_THE_MESSAGE = 5


class _Spare(NamedTuple):
    """What a limit leaves to spare. It is negative past the limit."""

    amount: Figure
    is_in_rupees: bool
    # What stops any verdict, such as a base that may be nil.
    missing: Sequence[str] = ()
    # Whether it is a ratio to nothing, such as liquid assets to the deposits of a company that has none.
    has_no_base: bool = False


@dataclass(frozen=True)
class _Wording:
    """The two halves of a check's message."""

    # As in "Liquidity coverage: 95%".
    figure: str
    # As in "the minimum of 100%".
    limit: str


def limit_check(
    sheet: Filled,
    limit: Limit,
    question: Question,
    whose: str = REGULATORS,
    unsettled: Sequence[str] = (),
    listing: Sequence[Account] = (),
) -> Check:
    """`unsettled` would show whether the limit binds this company. `listing` are the rows that a failure names."""
    line = sheet.sheet.line[limit.line]
    is_ceiling = limit.at_most is not None
    figure = sheet[line.id]
    bound = sheet.dated(limit.at_most or limit.at_least or [])
    spare = _spare(sheet, limit, bound)
    status = None if spare.missing else verdict(spare.amount)

    # Of a range, the check shows what is sure to be there, unless that would flatter a pass.
    value = bounded(figure.high if is_ceiling and status == "pass" else figure.low)
    margin = bounded(spare.amount.high if is_ceiling and status == "breach" else spare.amount.low)
    headroom = rupees(math.floor(100 * margin)) if spare.is_in_rupees and margin is not None else None
    label = RulebookWords(line.label)
    stands_at = Message("{label}: {figure}", label=label, figure=written(figure, line.kind, bound.value, exact=False))
    if figure.value is None and spare.amount.value is not None:
        value = None
        missing = listed(map(as_setting, figure.missing))
        stands_at = Message("{label}: there is no figure without {missing}", label=label, missing=missing)
    wording = _Wording(
        stands_at, _the_limit(written(bound, line.kind), is_ceiling=is_ceiling, is_boards=whose == BOARDS)
    )

    if status == "pass":
        check = question.answer("pass", _holds(wording, headroom), nothing_to_test=spare.has_no_base)
    elif status is None or unsettled:
        at_stake = {} if status or spare.missing else spare.amount.missing
        check = _undecided(question, wording, figure, [*unsettled, *spare.missing], at_stake, line.kind)
    else:
        check = _failed(sheet, limit, question, wording, headroom, listing)
    if check.status != "not_evaluated":
        check.value = number(value, line.kind)
        check.headroom = headroom
    check.limit = number(bound.value, line.kind)
    check.line = f"{sheet.sheet.id}.{line.id}"
    if limit.fails_as == "doubt":
        # It tests a figure that the lender stated against the book, and is no limit of the regulator's.
        check.subject = "data"
    check.working = list(steps(sheet, line.id))
    return check.model_copy(update={"unit": _UNITS[line.kind], "bound": "at_most" if is_ceiling else "at_least"})


def standing_of(sheet: Filled, limit: Limit) -> tuple[Status | None, Fraction | None]:
    """The verdict without its wording, and the least that may be to spare: paise, or millionths of a plain number."""
    spare = _spare(sheet, limit, sheet.dated(limit.at_most or limit.at_least or []))
    least = bounded(spare.amount.low)
    scale = 100 if spare.is_in_rupees else 10**6
    return None if spare.missing else verdict(spare.amount), None if least is None else least * scale


def _spare(sheet: Filled, limit: Limit, bound: Figure) -> _Spare:
    """A ratio is tested without dividing, so that a base of nothing, or less, cannot turn a breach into a pass.

    A limit of 40 on `100 * part / base` leaves `base * 40 / 100 - part` to spare, which is an amount.
    """
    line = sheet.sheet.line[limit.line]
    sign = exactly(1 if limit.at_most is None else -1)
    formula = None if line.factor_pct else sheet.formula(line)
    ratio = as_ratio(parsed(formula)) if formula else None
    if not ratio or ratio[0] < 0:
        return _Spare(sign * (sheet[line.id] - bound), line.kind == "money")
    multiplier, numerator, denominator = ratio
    part = sheet.worked(numerator).ends()
    base = sheet.worked(denominator).ends()
    spare = sign * (part - base * bound * exactly(1 / Fraction(multiplier)))
    is_in_rupees = any(sheet.kind(name) == "money" for name in names(numerator))
    is_certain_breach = limit.at_most is not None and part.low > 0 and spare.high < 0 and bound.low >= 0
    if (base.low < 0 and not is_certain_breach) or (base.value == 0 and limit.nil_base != "pass"):
        missing = list(base.missing | part.missing) or [above_zero(sheet.called(denominator))]
        return _Spare(spare, is_in_rupees, missing)
    return _Spare(spare, is_in_rupees, has_no_base=base.value == 0)


def _the_limit(bound: str, *, is_ceiling: bool, is_boards: bool) -> Message:
    if is_boards and is_ceiling:
        return Message("the Board’s limit of {limit}", limit=bound)
    if is_boards:
        return Message("the Board’s minimum of {limit}", limit=bound)
    if is_ceiling:
        return Message("the limit of {limit}", limit=bound)
    return Message("the minimum of {limit}", limit=bound)


def _holds(wording: _Wording, headroom: Decimal | None) -> Message:
    values = {"figure": wording.figure, "limit": upper_first(wording.limit)}
    if headroom is None:
        return Message("{figure}. {limit} holds.", **values)
    return Message("{figure}. {limit} holds, with {headroom} to spare.", **values, headroom=in_rupees(headroom))


def _undecided(
    question: Question,
    wording: _Wording,
    figure: Figure,
    missing: Sequence[str],
    at_stake: Mapping[str, Fraction],
    kind: str,
) -> Check:
    """`at_stake` is what else is missing, each with the rupees of the rows that it leaves open."""
    check = question.unanswered([*missing, *at_stake])
    nothing_is_known = figure.value is None and bounded(figure.low) is None and bounded(figure.high) is None
    if nothing_is_known:
        return check
    causes = [as_setting(name) for name in missing]
    for name, amount in at_stake.items():
        if amount and kind != "count":
            causes.append(Message("{name} ({amount})", name=as_setting(name), amount=in_rupees(rupees(100 * amount))))
        else:
            causes.append(as_setting(name))
    check.message = Message(
        "{figure}, against {limit}. Whether that is a breach depends on {missing}.",
        **vars(wording),
        missing=listed(causes),
    )
    return check


def _failed(
    sheet: Filled,
    limit: Limit,
    question: Question,
    wording: _Wording,
    headroom: Decimal | None,
    listing: Sequence[Account],
) -> Check:
    is_ceiling = limit.at_most is not None
    cure = None
    if headroom is not None and limit.cured_by and not is_ceiling:
        cure = Cure(amount=-headroom, by=sheet.as_of)
        finding = Message(
            "{figure}, under {limit}. A further {amount} of {asset} would cure it.",
            **vars(wording),
            amount=exact_rupees(cure.amount),
            asset=RulebookWords(limit.cured_by),
        )
    else:
        finding = _past_the_limit(wording, headroom, is_ceiling=is_ceiling)
    message = sentences(finding, _first_accounts(listing))
    check = question.doubt(message) if limit.fails_as == "doubt" else question.answer(limit.fails_as, message)
    check.accounts = list(listing)
    check.cure = cure
    return check


def _past_the_limit(wording: _Wording, headroom: Decimal | None, *, is_ceiling: bool) -> Message:
    if headroom is None:
        if is_ceiling:
            return Message("{figure}, over {limit}.", **vars(wording))
        return Message("{figure}, under {limit}.", **vars(wording))
    if is_ceiling:
        return Message("{figure}, over {limit} by {amount}.", **vars(wording), amount=in_rupees(-headroom))
    return Message("{figure}, under {limit} by {amount}.", **vars(wording), amount=in_rupees(-headroom))


def _first_accounts(listing: Sequence[Account]) -> Message | None:
    ids = [account.id for account in listing[:_ACCOUNTS_IN_THE_MESSAGE]]
    if len(ids) > 1:
        return Message("The first are {accounts}.", accounts=listed(ids))
    return Message("The first is {account}.", account=ids[0]) if ids else None
