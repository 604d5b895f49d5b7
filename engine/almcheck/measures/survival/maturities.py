"""The largest single payments and receipts ahead, and the largest payments of any one day.

A payment is all that one account pays on one day by a date of its own, principal and interest together.
"""

from datetime import timedelta

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.shortlists import EACH_DAY, LARGE_PAYMENTS, LARGE_RECEIPTS, Listing, Payment
from almcheck.ladder.tally import Tally
from almcheck.model.messages import RulebookWords
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.survival import Maturity
from almcheck.model.wording import titled
from almcheck.rulebook.forms import LIQUIDITY, Side


def large_maturities(context: RunContext, tally: Tally) -> list[Maturity]:
    """The 10 largest payments of the next 90 days, and then the 5 largest receipts. In each, the largest is first.

    They are by the contracts, without the policy's splits and prepayment.
    """
    if not context.tests_survival:
        return []
    return [
        Maturity(
            day=payment.day,
            date=context.settings.as_of + timedelta(payment.day),
            direction="inflow" if listing.side == "asset" else "outflow",
            label=label_in_full(context, payment.line, listing.side),
            account=_account(payment),
        )
        for listing in (LARGE_PAYMENTS, LARGE_RECEIPTS)
        for payment in _listed(tally, listing)
    ]


def payments_on(context: RunContext, tally: Tally, day: int) -> list[Account]:
    """The 5 largest payments of a day from 1 to 365, as the liquidity statement has them before any stress."""
    return [_account(payment) for payment in _listed(tally, EACH_DAY, day)]


def label_in_full(context: RunContext, line_id: str, side: Side) -> str:
    """With its heading, since a line such as "Current" means nothing away from the statement."""
    form = context.rulebook.form[LIQUIDITY]
    label = RulebookWords(next(line.label for line in form.lines(side) if line.id == line_id))
    heading = form.heading_of(line_id, side)
    return titled(RulebookWords(heading.label), label) if heading else label


def _listed(tally: Tally, listing: Listing, day: int = 0) -> list[Payment]:
    return tally.shortlists[listing].largest(day) if listing in tally.shortlists else []


def _account(payment: Payment) -> Account:
    """Its note is its customer."""
    return Account(
        id=payment.id,
        file=payment.file,
        row=payment.row,
        amount=rupees(payment.paise),
        rule=payment.rule,
        note=payment.customer or None,
    )
