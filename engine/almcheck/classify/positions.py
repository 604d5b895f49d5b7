"""The facts of a position, and the one rule that governs it in each statement."""

from collections.abc import Collection, Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import BLANK, Bands, Coded, Facts, Kinds, coded, holds, partition
from almcheck.classify.matcher import MatcherName, default_matcher, matcher_for
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.model.columns import ADJUSTMENT
from almcheck.rulebook.forms import StatementId
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import When, conditions
from almcheck.rulebook.rules import Rule, prevailing
from almcheck.rulebook.vocabulary import (
    DAYS_TO,
    FUTURE,
    GIVEN,
    MONTHS_TO,
    NEGATIVE_AMOUNT,
    ORIGINAL_MONTHS,
    ORIGINAL_TERM,
    PAST,
    STARTED_ON,
    defaults,
)

# The engine treats all rows of a group alike, so it always tells these apart, whatever the rules test.
_ALWAYS = {
    "maturity_date",
    "reset_date",
    "option_date",
    "coupon",
    "instalment",
    "overdue_amount",
    "modified_duration",
    "market_value",
    "maturity_amount",
    "hedged_amount",
    "undrawn_amount",
    "available_until",
}
# Loans in a moratorium take longer to measure, so they are kept apart from the rest.
_FOR_DURATION = {"yield", "rating", "first_instalment_date"}
# Extracts print 0 where there is none.
_NOTHING_IS_BLANK = {"overdue_amount", "instalment", "maturity_amount", "hedged_amount", "undrawn_amount"}


class Classifier:
    def __init__(
        self,
        rulebook: Rulebook,
        as_of: int,
        further: list[When],
        matcher: MatcherName | None = None,
        wanted: Iterable[str] = (),
    ) -> None:
        """`further` are other conditions that will be tested on the same facts, and `wanted` other facts."""
        self.matcher = matcher or default_matcher()
        self._rulebook, self._as_of = rulebook, as_of
        self.conditions = [when for _, when in conditions(rulebook)]
        self.bands = Bands(self.conditions + further)
        self.wanted = self.bands.tested | _ALWAYS | set(wanted) | (_FOR_DURATION if rulebook.duration else set())
        self._defaults = defaults(rulebook)
        self._matchers = {
            form: matcher_for({rule.id: rule.when for rule in rulebook.rules if rule.statement == form}, self.matcher)
            for form in rulebook.form
        }

    def matching(self, statement: StatementId, facts: Facts) -> list[Rule]:
        usual = prevailing([self._rulebook.rule[name] for name in self._matchers[statement].matching(facts)])
        if ADJUSTMENT not in facts:
            return usual
        own = [rule for rule in self._rulebook.adjustments if rule.statement == statement and holds(rule.when, facts)]
        if not own or any(rule.slot.omit for rule in usual):
            return usual
        # It stands on the line that a contract of its head would.
        line = next((rule.line for rule in usual if rule.line), None)
        return [rule.model_copy(update={"line": rule.line or line}) for rule in own]

    def groups(self, batch: Batch, further: dict[str, Coded]) -> Iterator[tuple[Facts, NDArray[np.intp]]]:
        """`further` are facts that come from outside the batch."""
        return self.sort(batch, further, ())[0]

    def sort(
        self, batch: Batch, further: dict[str, Coded], apart: Collection[str]
    ) -> tuple[Iterator[tuple[Facts, NDArray[np.intp]]], Kinds | None]:
        """Groups that leave out the facts in `apart`, which are far fewer; and those facts."""
        columns = {**dict(self._columns(batch)), **further}
        own = {name: columns.pop(name) for name in list(columns) if name in apart}
        groups = partition(columns, len(batch), {name: one for name, one in self._defaults.items() if name not in own})
        if not own:
            return groups, None
        kinds = Kinds(np.zeros(len(batch), np.intp), [])
        for facts, at in partition(own, len(batch), {}):
            kinds.codes[at] = len(kinds.facts)
            kinds.facts.append(facts)
        return groups, kinds

    def _columns(self, batch: Batch) -> Iterator[tuple[str, Coded]]:
        for name, labels in batch.labels.items():
            if name != "rating" or name in self.wanted:
                yield name, coded(labels, self._defaults.get(name, BLANK))
        for name, days in batch.dates.items():
            if name in self.wanted:
                yield name, ((days > self._as_of).view(np.int8) + (days == NO_DATE), [PAST, FUTURE, BLANK])
            if (months := MONTHS_TO + name) in self.wanted:
                yield months, self.bands.band(months, _months(np.full(len(days), self._as_of, np.int32), days))
            if (days_to := DAYS_TO + name) in self.wanted:
                yield days_to, self.bands.band(days_to, np.where(days == NO_DATE, np.nan, days - self._as_of))
        if NEGATIVE_AMOUNT in self.wanted:
            negative = batch.money["amount"] < 0
            yield NEGATIVE_AMOUNT, (negative.view(np.int8), ["no", "yes"] if negative.any() else ["no"])
        for name, paise in batch.money.items():
            if name in self.wanted:
                blank = (paise == NO_MONEY) | (paise == 0) if name in _NOTHING_IS_BLANK else paise == NO_MONEY
                yield name, (blank.view(np.int8), [GIVEN, BLANK])
        for name, numbers in batch.numbers.items():
            if name in ("frequency", "interest_frequency"):
                # Its own value, not a band: rows of one group share a schedule's period.
                yield name, _frequencies(numbers)
            elif name in self.wanted:
                yield name, self.bands.band(name, numbers)
        if "lock_in_date" in batch.dates:
            yield "withdrawable", self._withdrawable(batch)
        if ORIGINAL_TERM in self.wanted and {"start_date", "maturity_date"} <= set(batch.dates):
            start, end = batch.dates["start_date"], batch.dates["maturity_date"]
            yield (
                ORIGINAL_TERM,
                self.bands.band(ORIGINAL_TERM, np.where(np.maximum(start, end) == NO_DATE, np.nan, end - start)),
            )
        if ORIGINAL_MONTHS in self.wanted and {"start_date", "maturity_date"} <= set(batch.dates):
            term = _months(batch.dates["start_date"], batch.dates["maturity_date"], same_day=True)
            yield ORIGINAL_MONTHS, self.bands.band(ORIGINAL_MONTHS, term)
        if STARTED_ON in self.wanted and "start_date" in batch.dates:
            yield STARTED_ON, self.bands.band(STARTED_ON, _digits(batch.dates["start_date"]))

    @staticmethod
    def _withdrawable(batch: Batch) -> Coded:
        said = batch.dates["lock_in_date"] != NO_DATE
        if labels := batch.labels.get("withdrawable"):
            said |= np.array([name == "yes" for name in labels.names])[labels.codes]
        return said.view(np.int8), ["no", "yes"]


def _frequencies(numbers: NDArray[np.float64]) -> Coded:
    """13 stands for any number over 12 that is neither fortnightly nor weekly."""
    codes = np.fmin(np.minimum(numbers, 13), 16).astype(np.int8)
    codes[numbers == 26], codes[numbers == 52] = 14, 15
    return codes, [*map(float, (*range(14), 26, 52)), BLANK]


def _digits(days: NDArray[np.int32]) -> NDArray[np.float64]:
    dates = days.astype("datetime64[D]")
    year, month = np.divmod(dates.astype("datetime64[M]").astype(np.int64), 12)
    day = (dates - dates.astype("datetime64[M]")).astype(np.int64)
    return np.where(days == NO_DATE, np.nan, (year + 1970) * 10_000 + (month + 1) * 100 + day + 1)


def _months(start: NDArray[np.int32], end: NDArray[np.int32], *, same_day: bool = False) -> NDArray[np.float64]:
    """Calendar months, with a half for any part of one. From a month-end a whole month ends on a month-end; with
    `same_day`, also on the same day of the month."""

    def parts(days: NDArray[np.int32]) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.bool_]]:
        # Rows far outnumber days, so each day is worked out once. A blank stands in as the first of them.
        known = days != NO_DATE
        first = int(days.min()) if known.any() else 0
        places = np.where(known, days - first, 0)
        dates = np.arange(first, first + int(places.max(initial=0)) + 1).astype("datetime64[D]")
        month = dates.astype("datetime64[M]")
        closes = (dates + 1).astype("datetime64[M]") > month
        return month.astype(np.int64)[places], (dates - month).astype(np.int64)[places], closes[places]

    (first, day, closes), (last, other, also) = parts(start), parts(end)
    later = np.sign(np.where(also, 31, other) - np.where(closes, 31, day))
    whole = (also & (day >= other)) | ((day == other) & same_day)
    return np.where(np.maximum(start, end) == NO_DATE, np.nan, last - first + np.where(whole, 0, later) / 2)
