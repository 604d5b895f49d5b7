"""A statement's buckets, laid on the calendar from the reporting date."""

from datetime import date

import numpy as np
from numpy.typing import NDArray

from almcheck.columns import HOME_CURRENCY
from almcheck.ladder.calendar import Days, day_number
from almcheck.results.statements import NON_SENSITIVE, BucketInfo
from almcheck.rulebook.forms import RATE, Form, View
from almcheck.rulebook.rules import FIRST, LAST
from almcheck.tenor import after

NON_SENSITIVE_LABEL = "Non-sensitive"


class Ladder:
    """Upper edges are inclusive. With a view, the form's rules are slotted on the view's buckets."""

    def __init__(self, form: Form, as_of: date, view: View | None = None) -> None:
        self.form = form
        self.as_of = as_of
        self.is_view = view is not None
        self.contractual = view is not None and view.contractual
        self.id: str = (view or form).id
        self.buckets = [
            BucketInfo(id=bucket.id, label=bucket.label, ends=after(as_of, bucket.up_to) if bucket.up_to else None)
            for bucket in (view or form).buckets
        ]
        self.timed = [bucket.id for bucket in self.buckets]
        self.edges = [day_number(bucket.ends) for bucket in self.buckets if bucket.ends]
        if form.id == RATE:
            self.buckets.append(BucketInfo(id=NON_SENSITIVE, label=NON_SENSITIVE_LABEL))
        self.ids = [bucket.id for bucket in self.buckets]
        self._named = {name: index for index, name in enumerate(self.ids)}
        if view:
            starts = [day_number(as_of), *Ladder(form, as_of).edges]
            found = self.find(np.array(starts, np.int32) + 1).tolist()
            self._named |= dict(zip((bucket.id for bucket in form.buckets), found, strict=True))
        self._named |= {FIRST: 0, LAST: len(self.edges)}

    def takes(self, currency: str) -> bool:
        return currency == HOME_CURRENCY or not self.form.home_currency_only

    def index(self, name: str) -> int:
        """The place of a bucket that a rule names."""
        return self._named[name]

    def find(self, days: Days) -> NDArray[np.int8]:
        found = np.zeros(len(days), np.int8)
        for edge in self.edges:
            found += days > edge
        return found

    def label(self, name: str) -> str:
        return self.buckets[self.ids.index(name)].label
