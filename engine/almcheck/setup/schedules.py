"""Tells a repayment schedule, which has a row for each payment, from a register, which has one for each contract."""

import re
from collections.abc import Sequence

from almcheck.setup.headings import words
from almcheck.setup.matching import Matches, Samples, match_schedule

_TITLE = re.compile(r"(?:repay|amorti[sz]|redemption|instal|principal)\w*[\W_]*sch|cash[\W_]*flows?|repayments", re.I)
_NEEDED = {"id", "date", "principal"}


def schedule_columns(samples: Samples, as_register: Matches, names: Sequence[str]) -> Matches | None:
    """None if the table is no schedule. `names` are those of its file and sheet, and its titles."""
    matches = match_schedule(samples)
    if not matches.keys() >= _NEEDED:
        return None
    ids, dates = (samples[matches[name].heading].cells for name in ("id", "date"))
    payments = [(account, day) for account, day in zip(ids, dates, strict=True) if account]
    accounts = {account for account, _ in payments}
    has_several_each = len(set(payments)) >= 2 * len(accounts) > 0
    # The tranches of one facility also share an id, but each has a rate or a maturity of its own.
    has_terms = "coupon" in as_register or "maturity" in words(matches["date"].heading)
    is_titled = any(map(_TITLE.search, names))
    if has_several_each:
        return matches if is_titled or not has_terms else None
    return matches if is_titled and not has_terms else None
