"""Tests whether the past balances end on the book's own, before `backtest` relies on them.

A history of another head, of one branch or in another unit would show a run-off that is not the book's.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, file_setting, lower_first, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.history import Balances
from almcheck.model.wording import in_rupees, listed, long_date, per_cent
from almcheck.rulebook.provision import When

_TIES = Question("data.history_ties", Message("Past balances against the book"), OWN_CHECK)


def history_ties(context: RunContext, tally: Tally, past: Iterable[Balances]) -> Iterator[Check]:
    """Each head's last balance is set against the book. One that is many times off is a grave doubt."""
    as_of = context.settings.as_of
    bounds = context.rulebook.plausibility
    differences = []
    is_grave = False
    last_days = set()
    for balances in past:
        last_day = max(balances.amounts)
        last_days.add(last_day)
        last = balances.amounts[last_day]
        usual_move = _largest_move(balances, as_of)
        # The history may be of the whole head, or of its rupee accounts alone. Agreeing with either will do.
        whole = _gross(tally, {"head": balances.id})
        totals = (whole, _gross(tally, {"head": balances.id, "currency": HOME_CURRENCY}))
        if any(100 * (abs(last - total) - usual_move) <= bounds.imbalance_pct * abs(total) for total in totals):
            continue
        difference = Message(
            "{head} at {last} on {day} against {book}",
            head=lower_first(balances.label),
            last=in_rupees(last),
            day=long_date(last_day),
            book=in_rupees(whole),
        )
        differences.append(difference)
        # Where the book has none of a head, no figure rests on its history.
        if whole and all(max(last, total) > bounds.near_multiple * min(last, total) for total in totals):
            is_grave = True
    if differences:
        yield _TIES.answer("flag", _differs(differences, is_grave=is_grave), grave=is_grave)
    elif last_days:
        yield _TIES.answer("pass", _agrees(bounds.imbalance_pct, ends_early=last_days != {as_of}))


def _gross(tally: Tally, when: When) -> Decimal:
    return rupees(sum(paise for _, paise in tally.held(when, "gross")))


def _largest_move(past: Balances, as_of: date) -> Decimal:
    """The most that the balance has ever changed in as many days as lie between its last day and the reporting date."""
    days = list(past.amounts)
    amounts = list(past.amounts.values())
    days_short = as_of - days[-1]
    moves = []
    for day, amount in past.amounts.items():
        later = min(bisect_left(days, day + days_short), len(days) - 1)
        moves.append(abs(amounts[later] - amount))
    return max(moves)


def _differs(differences: list[Message], *, is_grave: bool) -> str:
    return sentences(
        Message("The history ends apart from the book: {heads}.", heads=listed(differences)),
        Message("It looks like another book’s, so no back-test can rest on it.") if is_grave else None,
        Message(
            "Check its heads, its {unit} and its {currency}.",
            unit=file_setting("unit"),
            currency=file_setting("columns.currency", "`currency`"),
        ),
    )


def _agrees(allowed_pct: Decimal, *, ends_early: bool) -> Message:
    if ends_early:
        return Message(
            "The history ends on the book’s balances, within {allowed} and what they have moved before in the days "
            "that it leaves out.",
            allowed=per_cent(allowed_pct),
        )
    return Message("The history ends on the book’s balances, within {allowed}.", allowed=per_cent(allowed_pct))
