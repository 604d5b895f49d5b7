"""A statement's buckets, laid on the calendar from the reporting date."""

from copy import copy
from datetime import date

import numpy as np
from numpy.typing import NDArray

from almcheck.ladder.calendar import Days, day_number
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.statements import NON_SENSITIVE, BucketInfo
from almcheck.model.tenor import after
from almcheck.rulebook.forms import RATE, Form, View
from almcheck.rulebook.rules import FIRST, LAST

NON_SENSITIVE_LABEL = "Non-sensitive"


class Ladder:
    """Upper edges are inclusive. With a view, the form's rules are slotted on the view's buckets."""

    def __init__(self, form: Form, as_of: date, view: View | None = None) -> None:
        self.form = form
        self.as_of = as_of
        self.is_view = view is not None
        self.contractual = view is not None and view.contractual
        self.with_prepayment = not self.contractual
        self.id: str = (view or form).id
        self.buckets = [
            BucketInfo(id=bucket.id, label=bucket.label, ends=after(as_of, bucket.up_to) if bucket.up_to else None)
            for bucket in (view and view.buckets) or form.buckets
        ]
        self.timed = [bucket.id for bucket in self.buckets]
        self.edges = [day_number(bucket.ends) for bucket in self.buckets if bucket.ends]
        if form.id == RATE:
            self.buckets.append(BucketInfo(id=NON_SENSITIVE, label=NON_SENSITIVE_LABEL))
        self.ids = [bucket.id for bucket in self.buckets]
        self._named = {name: index for index, name in enumerate(self.ids)}
        self._named |= self._places(Ladder(form, as_of) if view else self)
        self.with_interest = view is not None and view.interest
        self.ignores_options = view is not None and view.ignores_options
        self.when = view.when if view else {}
        foreign_only = view is not None and view.foreign_only
        self._home, self._foreign = not foreign_only, foreign_only or not form.home_currency_only
        self._foreign |= view is not None and view.every_currency

    def cut_at(self, edges: list[int]) -> "Ladder":
        """A contractual view with these edges, of every currency. Its buckets have no names."""
        view = copy(self)
        view.id, view.edges, view.is_view, view.contractual, view._foreign = "", edges, True, True, True
        view.with_prepayment = False
        view._named = view._places(self) | {NON_SENSITIVE: len(edges) + 1}
        return view

    def prepaying(self, with_prepayment: bool) -> "Ladder":
        """The same buckets, with or without the policy's rates of prepayment."""
        other = copy(self)
        other.with_prepayment = with_prepayment
        return other

    def _places(self, whole: "Ladder") -> dict[str, int]:
        """Each of a statement's buckets falls where its first day does."""
        before = [day_number(self.as_of), *whole.edges][: len(whole.timed)]
        found = self.find(np.array(before, np.int32) + 1).tolist()
        return dict(zip(whole.timed, found, strict=True)) | {FIRST: 0, LAST: len(self.edges)}

    def takes(self, currency: str) -> bool:
        return self._home if currency == HOME_CURRENCY else self._foreign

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
