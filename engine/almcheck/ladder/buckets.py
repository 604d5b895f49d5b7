"""A statement's time buckets, laid on the calendar from the reporting date.

From 30 September, "1 to 7 days" ends on 7 October and "8 to 14 days" on 14 October. Those days are the ladder's edges.
A *view* slots the rows by a statement's rules again, on other buckets or other assumptions, for a ratio or a return.
"""

from copy import copy
from datetime import date

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days, day_number
from almcheck.intake.batch import NO_DATE
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.statements import NON_SENSITIVE, BucketInfo
from almcheck.model.tenor import after
from almcheck.rulebook.forms import RATE, Form, View
from almcheck.rulebook.rules import FIRST, LAST

NON_SENSITIVE_LABEL = Message("Non-sensitive")


class Ladder:
    """The buckets of a statement, or of a view of it. A day on an edge belongs to the bucket that ends there."""

    def __init__(self, form: Form, as_of: date, view: View | None = None) -> None:
        self.form = form
        self.as_of = as_of
        self.as_of_day = day_number(as_of)
        self.id: str = (view or form).id
        self.is_view = view is not None
        # A contractual view goes by the contracts alone, without the policy's behavioural assumptions.
        self.contractual = view is not None and view.contractual
        self.with_prepayment = not self.contractual
        self.with_interest = view is not None and view.interest
        self.ignores_options = view is not None and view.ignores_options
        # The condition that rows must meet to be slotted at all.
        self.when = view.when if view else {}

        self.buckets = []
        for bucket in view.buckets if view and view.buckets else form.buckets:
            ends = after(as_of, bucket.up_to) if bucket.up_to else None
            self.buckets.append(BucketInfo(id=bucket.id, label=RulebookWords(bucket.label), ends=ends))
        # The ids of the buckets that are spans of time. The rate statement has one more.
        self.timed = [bucket.id for bucket in self.buckets]
        self.edges = [day_number(bucket.ends) for bucket in self.buckets if bucket.ends]
        if form.id == RATE:
            self.buckets.append(BucketInfo(id=NON_SENSITIVE, label=NON_SENSITIVE_LABEL))
        self.ids = [bucket.id for bucket in self.buckets]
        self._indexes = {name: index for index, name in enumerate(self.ids)}
        self._indexes |= self._indexes_for(Ladder(form, as_of) if view else self)

        foreign_only = view is not None and view.foreign_only
        every_currency = view is not None and view.every_currency
        self._takes_home = not foreign_only
        self._takes_foreign = foreign_only or every_currency or not form.home_currency_only

    def cut_at(self, edges: list[int]) -> "Ladder":
        """A contractual view with these edges, which also takes foreign currencies. Its buckets have no names."""
        view = copy(self)
        view.id = ""
        view.edges = edges
        view.is_view = True
        view.contractual = True
        view.with_prepayment = False
        view._takes_foreign = True
        view._indexes = view._indexes_for(self) | {NON_SENSITIVE: len(edges) + 1}
        return view

    def prepaying(self, with_prepayment: bool) -> "Ladder":
        """The same buckets, with or without the policy's rates of prepayment."""
        other = copy(self)
        other.with_prepayment = with_prepayment
        return other

    def _indexes_for(self, statement: "Ladder") -> dict[str, int]:
        """For each bucket of the statement that a rule may name: the bucket here in which its first day falls."""
        previous_ends = [day_number(self.as_of), *statement.edges][: len(statement.timed)]
        indexes = self.find(np.array(previous_ends, np.int32) + 1).tolist()
        return dict(zip(statement.timed, indexes, strict=True)) | {FIRST: 0, LAST: len(self.edges)}

    def takes(self, currency: str) -> bool:
        return self._takes_home if currency == HOME_CURRENCY else self._takes_foreign

    def index(self, name: str) -> int:
        """The index of a bucket that a rule names."""
        return self._indexes[name]

    def find(self, days: Days) -> NDArray[np.int8]:
        """The index of the bucket in which each day falls."""
        indexes = np.zeros(len(days), np.int8)
        for edge in self.edges:
            indexes += days > edge
        return indexes

    def days_of(self, index: int) -> tuple[int, int]:
        """A bucket's first and last day, where day 1 follows the reporting date. The last bucket ends at NO_DATE."""
        after = self.edges[index - 1] - self.as_of_day if index else 0
        return after + 1, self.edges[index] - self.as_of_day if index < len(self.edges) else NO_DATE

    def label(self, name: str) -> str:
        return self.buckets[self.ids.index(name)].label
