"""Tells a repayment schedule, which has a row for each payment, from a register, which has one for each contract."""

import re
from collections.abc import Sequence

from almcheck.setup.column_match import Matches
from almcheck.setup.headings import words
from almcheck.setup.matching import match_schedule
from almcheck.setup.samples import Samples

_TITLE = re.compile(r"(?:repay|amorti[sz]|redemption|instal|principal)\w*[\W_]*sch|cash[\W_]*flows?|repayments", re.I)
_NEEDED = {"id", "date", "principal"}


def schedule_columns(samples: Samples, as_register: Matches, names: Sequence[str]) -> Matches | None:
    """None if the table is no schedule.

    `as_register` are its columns if it is a register. `names` are those of its file and sheet, and its titles.
    """
    matches = match_schedule(samples)
    if not matches.keys() >= _NEEDED:
        return None
    ids = samples[matches["id"].heading].cells
    dates = samples[matches["date"].heading].cells
    payments = {(account, day) for account, day in zip(ids, dates, strict=True) if account}
    accounts = {account for account, _ in payments}
    has_several_payments_each = bool(accounts) and len(payments) >= 2 * len(accounts)
    # The tranches of one facility also share an id, but each has a rate or a maturity of its own.
    has_contract_terms = "coupon" in as_register or "maturity" in words(matches["date"].heading)
    is_titled_a_schedule = any(map(_TITLE.search, names))
    if has_several_payments_each:
        is_schedule = is_titled_a_schedule or not has_contract_terms
    else:
        is_schedule = is_titled_a_schedule and not has_contract_terms
    return matches if is_schedule else None
