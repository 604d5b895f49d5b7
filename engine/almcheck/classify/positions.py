"""Sorts a batch of positions into groups with the same facts, and finds the rule for each group in each statement.

`ladder.contracts` asks for the groups, and `ladder.slotting` for their rules.
"""

from collections.abc import Collection, Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days, day_array, half_months_between
from almcheck.classify.facts import BLANK, Bands, Coded, Fact, Facts, Kinds, coded, holds, partition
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
_ALWAYS_WANTED = {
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
_WANTED_FOR_DURATION = {"yield", "rating", "first_instalment_date"}
# Extracts print 0 where there is none.
_ZERO_IS_BLANK = {"overdue_amount", "instalment", "maturity_amount", "hedged_amount", "undrawn_amount"}
# The facts that a frequency may be. 13 stands for any number over 12 that is neither fortnightly nor weekly.
_OTHER_FREQUENCY = 13
_FREQUENCY_FACTS: list[Fact] = [*map(float, range(_OTHER_FREQUENCY + 1)), 26.0, 52.0, BLANK]


class Classifier:
    """Classifies positions under one rulebook, on one reporting date."""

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
        self._rulebook = rulebook
        self._as_of = as_of
        self.conditions = [when for _, when in conditions(rulebook)]
        self.bands = Bands(self.conditions + further)
        # The facts by which rows are told apart. Any other would only make more groups.
        self.wanted = self.bands.tested | _ALWAYS_WANTED | set(wanted)
        if rulebook.duration:
            self.wanted |= _WANTED_FOR_DURATION
        self._defaults = defaults(rulebook)
        self._matchers = {
            form: matcher_for({rule.id: rule.when for rule in rulebook.rules if rule.statement == form}, self.matcher)
            for form in rulebook.form
        }

    def matching(self, statement: StatementId, facts: Facts) -> list[Rule]:
        """The rules that govern such rows in a statement. In a sound rulebook there is exactly one.

        A row that only adjusts a head, such as accrued interest from the ledger, goes by the rulebook's `adjustments`.
        """
        usual = prevailing([self._rulebook.rule[name] for name in self._matchers[statement].matching(facts)])
        if ADJUSTMENT not in facts:
            return usual
        own = [rule for rule in self._rulebook.adjustments if rule.statement == statement and holds(rule.when, facts)]
        if not own or any(rule.slot.omit for rule in usual):
            return usual
        # An adjustment stands on the line that a contract of its head would.
        line = next((rule.line for rule in usual if rule.line), None)
        return [rule.model_copy(update={"line": rule.line or line}) for rule in own]

    def groups(self, batch: Batch, further: dict[str, Coded]) -> Iterator[tuple[Facts, NDArray[np.intp]]]:
        """Each combination of facts, with the indexes of its rows. `further` are facts from outside the batch."""
        return self.sort(batch, further, ())[0]

    def sort(
        self, batch: Batch, further: dict[str, Coded], apart: Collection[str]
    ) -> tuple[Iterator[tuple[Facts, NDArray[np.intp]]], Kinds | None]:
        """As `groups`, but the facts named in `apart` divide no group, which leaves far fewer.

        Those facts are returned beside the groups, row by row, or None if the batch has none of them.
        """
        columns = {**dict(self._coded_facts(batch)), **further}
        set_apart = {name: columns.pop(name) for name in list(columns) if name in apart}
        usual = {name: word for name, word in self._defaults.items() if name not in set_apart}
        groups = partition(columns, len(batch), usual)
        if not set_apart:
            return groups, None
        kinds = Kinds(np.zeros(len(batch), np.intp), [])
        for facts, rows in partition(set_apart, len(batch), {}):
            kinds.codes[rows] = len(kinds.facts)
            kinds.facts.append(facts)
        return groups, kinds

    def _coded_facts(self, batch: Batch) -> Iterator[tuple[str, Coded]]:
        """Each wanted fact that the batch's columns give."""
        for name, labels in batch.labels.items():
            if name != "rating" or name in self.wanted:
                yield name, coded(labels, self._defaults.get(name, BLANK))
        yield from self._facts_of_dates(batch)
        yield from self._facts_of_money(batch)
        for name, numbers in batch.numbers.items():
            if name in ("frequency", "interest_frequency"):
                # Its own value, not a band: rows of one group share a schedule's period.
                yield name, _frequencies(numbers)
            elif name in self.wanted:
                yield name, self.bands.band(name, numbers)
        if "lock_in_date" in batch.dates:
            yield "withdrawable", _withdrawable(batch)
        if "start_date" in batch.dates:
            yield from self._facts_of_the_start(batch)

    def _facts_of_dates(self, batch: Batch) -> Iterator[tuple[str, Coded]]:
        """Whether each date has passed, and how far off it is."""
        for name, days in batch.dates.items():
            if name in self.wanted:
                # A blank is later than any date, so it passes both tests and has the code 2.
                codes = (days > self._as_of).view(np.int8) + (days == NO_DATE)
                yield name, (codes, [PAST, FUTURE, BLANK])
            if MONTHS_TO + name in self.wanted:
                months = half_months_between(day_array(self._as_of), days)
                yield MONTHS_TO + name, self.bands.band(MONTHS_TO + name, months)
            if DAYS_TO + name in self.wanted:
                days_to = np.where(days == NO_DATE, np.nan, days - self._as_of)
                yield DAYS_TO + name, self.bands.band(DAYS_TO + name, days_to)

    def _facts_of_money(self, batch: Batch) -> Iterator[tuple[str, Coded]]:
        """Rules may test only whether money is given, and whether the amount is negative."""
        if NEGATIVE_AMOUNT in self.wanted:
            negative = batch.money["amount"] < 0
            yield NEGATIVE_AMOUNT, (negative.view(np.int8), ["no", "yes"] if negative.any() else ["no"])
        for name, paise in batch.money.items():
            if name in self.wanted:
                blank = paise == NO_MONEY
                if name in _ZERO_IS_BLANK:
                    blank |= paise == 0
                yield name, (blank.view(np.int8), [GIVEN, BLANK])

    def _facts_of_the_start(self, batch: Batch) -> Iterator[tuple[str, Coded]]:
        """When each contract began, and its original term."""
        start = batch.dates["start_date"]
        end = batch.dates.get("maturity_date")
        if end is not None and ORIGINAL_TERM in self.wanted:
            days = np.where(np.maximum(start, end) == NO_DATE, np.nan, end - start)
            yield ORIGINAL_TERM, self.bands.band(ORIGINAL_TERM, days)
        if end is not None and ORIGINAL_MONTHS in self.wanted:
            months = half_months_between(start, end, same_day_is_whole=True)
            yield ORIGINAL_MONTHS, self.bands.band(ORIGINAL_MONTHS, months)
        if STARTED_ON in self.wanted:
            yield STARTED_ON, self.bands.band(STARTED_ON, _as_yyyymmdd(start))


def _withdrawable(batch: Batch) -> Coded:
    """A deposit with a lock-in date can be withdrawn after it, whatever its `withdrawable` column says."""
    withdrawable = batch.dates["lock_in_date"] != NO_DATE
    if labels := batch.labels.get("withdrawable"):
        withdrawable |= np.array([name == "yes" for name in labels.names])[labels.codes]
    return withdrawable.view(np.int8), ["no", "yes"]


def _frequencies(numbers: NDArray[np.float64]) -> Coded:
    # np.minimum keeps a NaN, which np.fmin then replaces with the code of a blank.
    codes = np.fmin(np.minimum(numbers, _OTHER_FREQUENCY), _FREQUENCY_FACTS.index(BLANK)).astype(np.int8)
    for frequency in (26, 52):
        codes[numbers == frequency] = _FREQUENCY_FACTS.index(frequency)
    return codes, _FREQUENCY_FACTS


def _as_yyyymmdd(days: Days) -> NDArray[np.float64]:
    """31 March 2025 is 20250331. That is how a condition holds a range of dates."""
    dates = days.astype("datetime64[D]")
    year, month = np.divmod(dates.astype("datetime64[M]").astype(np.int64), 12)
    day = (dates - dates.astype("datetime64[M]")).astype(np.int64)
    return np.where(days == NO_DATE, np.nan, (year + 1970) * 10_000 + (month + 1) * 100 + day + 1)
