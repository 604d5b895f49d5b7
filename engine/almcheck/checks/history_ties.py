"""A history of another head, one branch or another unit would show a run-off that is not the book's."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.history import Balances
from almcheck.model.wording import in_rupees, listed, long_date, per_cent

_TIES = Question("data.history_ties", "Past balances against the book", OWN_CHECK)


def history_ties(context: RunContext, tally: Tally, past: Iterable[Balances]) -> Iterator[Check]:
    """Each head's last balance is set against the book. One that is far from it is a grave doubt."""
    as_of, bounds, apart, grave, ends = context.settings.as_of, context.rulebook.plausibility, [], False, set()
    for one in past:
        day = max(one.amounts)
        amount, moved = one.amounts[day], _largest_move(one, as_of)
        held = [
            rupees(sum(paise for _, paise in tally.held({"head": one.id, **only}, "gross")))
            for only in ({"currency": HOME_CURRENCY}, dict[str, str]())
        ]
        ends.add(day)
        if all(100 * (abs(amount - book) - moved) > bounds.imbalance_pct * abs(book) for book in held):
            said = f"{lower_first(one.label)} at {in_rupees(amount)} on {long_date(day)} against {in_rupees(held[1])}"
            apart.append(said)
            # Where the book has none of a head, no figure rests on its history.
            far = (max(amount, book) > bounds.near_multiple * min(amount, book) for book in held)
            grave |= bool(held[1]) and all(far)
    if apart:
        said = f"The history ends apart from the book: {listed(apart)}."
        said += " It looks like another book’s, so no back-test can rest on it." * grave
        yield _TIES.answer("flag", f"{said} Check its heads, its `unit` and its `currency`.", grave=grave)
    elif ends:
        said = f"The history ends on the book’s balances, within {per_cent(bounds.imbalance_pct)}"
        early = " and what they have moved before in the days that it leaves out" * (ends != {as_of})
        yield _TIES.answer("pass", f"{said}{early}.")


def _largest_move(past: Balances, as_of: date) -> Decimal:
    """The most that the balance has changed in as many days as the history stops short by."""
    days, amounts = list(past.amounts), list(past.amounts.values())
    later = (min(bisect_left(days, day + (as_of - days[-1])), len(days) - 1) for day in days)
    return max(abs(amounts[end] - amount) for amount, end in zip(amounts, later, strict=True))
