"""Tells whether a group's rows could have raised a kind of doubt at all. If no row could, its check tested nothing.

`screening` names a kind only for groups to which it applies. A file may still have the column and leave it blank, so
this looks for a cell that is filled in.
"""

import numpy as np

from almcheck.intake.batch import NO_DATE, NO_MONEY
from almcheck.ladder.group import Group, Mask

# By kind of doubt, its columns. Any one of them will do, except for the kinds in `_COMPARE_THEIR_COLUMNS`.
_COLUMNS = {
    "arrears": ("overdue_amount",),
    "defeasance_differs": ("defeasance_days",),
    "distant_due_dates": ("next_due_date",),
    "excess_provision": ("provision",),
    "first_instalment_differs": ("first_instalment_date",),
    "later_dates": ("start_date", "npa_date"),
    "long_overdue": ("overdue_days",),
    "maturity_amount_above_coupon": ("start_date",),
    "maturity_amount_scale": ("maturity_amount",),
    "payments_left_differ": ("instalments_left",),
    "provision_scale": ("provision",),
    "rated_in_default": ("rating",),
    "share_fraction": ("own_share",),
    "stale_class": ("npa_date",),
    "stale_dates": ("maturity_date", "reset_date", "start_date"),
    "term_differs": ("start_date", "term_months"),
    "term_differs_within_a_bucket": ("start_date", "term_months"),
    "unused_instalment": ("instalment",),
    "unused_provision": ("provision",),
    "unused_reset": ("reset_date",),
    "unused_terms": ("undrawn_amount", "available_until", "interest_from_date"),
}
_COMPARE_THEIR_COLUMNS = ("term_differs", "term_differs_within_a_bucket")


def could_raise(group: Group, kind: str) -> bool:
    if kind not in _COLUMNS:
        return True
    filled = [_filled(group, column) for column in _COLUMNS[kind]]
    combine = np.logical_and if kind in _COMPARE_THEIR_COLUMNS else np.logical_or
    return bool(combine.reduce(filled).any())


def _filled(group: Group, column: str) -> Mask:
    batch = group.batch
    filled: Mask = np.zeros(len(group), np.bool_)
    if column in batch.money:
        filled = batch.money[column].take(group.at) != NO_MONEY
    elif column in batch.dates:
        filled = group.date(column) != NO_DATE
    elif column in batch.numbers:
        filled = ~np.isnan(group.number(column))
    elif column in batch.labels:
        filled = ~batch.labels[column].take(group.at).among([""])
    return filled
