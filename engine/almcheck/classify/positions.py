"""The facts of a position, and the one rule that governs it in each statement."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import BLANK, Bands, Coded, Facts, coded, partition
from almcheck.classify.matcher import Matcher, MatcherName, default_matcher
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.rulebook.forms import StatementId
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import When, conditions
from almcheck.rulebook.rules import Rule, prevailing
from almcheck.rulebook.vocabulary import DEFAULTS, FUTURE, GIVEN, ORIGINAL_TERM, PAST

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
}
# Loans in a moratorium take longer to measure, so they are kept apart from the rest.
_FOR_DURATION = {"yield", "rating", "first_instalment_date"}
# Extracts print 0 where there is none.
_NOTHING_IS_BLANK = {"overdue_amount", "instalment", "maturity_amount"}


class Classifier:
    def __init__(self, rulebook: Rulebook, as_of: int, further: list[When], matcher: MatcherName | None = None) -> None:
        """`further` are conditions from outside the rulebook that will be tested on the same facts."""
        self.matcher = matcher or default_matcher()
        self._rulebook, self._as_of = rulebook, as_of
        self._bands = Bands([when for _, when in conditions(rulebook)] + further)
        self._wanted = self._bands.tested | _ALWAYS | (_FOR_DURATION if rulebook.duration else set())
        self._matchers = {
            form: Matcher({rule.id: rule.when for rule in rulebook.rules if rule.statement == form}, self.matcher)
            for form in rulebook.form
        }

    def matching(self, statement: StatementId, facts: Facts) -> list[Rule]:
        return prevailing([self._rulebook.rule[name] for name in self._matchers[statement].matching(facts)])

    def groups(self, batch: Batch, further: dict[str, Coded]) -> Iterator[tuple[Facts, NDArray[np.intp]]]:
        """`further` are facts that come from outside the batch."""
        return partition({**dict(self._columns(batch)), **further}, len(batch), DEFAULTS)

    def _columns(self, batch: Batch) -> Iterator[tuple[str, Coded]]:
        for name, labels in batch.labels.items():
            if name != "rating" or name in self._wanted:
                yield name, coded(labels, str(DEFAULTS.get(name, BLANK)))
        for name, days in batch.dates.items():
            if name in self._wanted:
                yield name, ((days > self._as_of).view(np.int8) + (days == NO_DATE), [PAST, FUTURE, BLANK])
        for name, paise in batch.money.items():
            if name in self._wanted:
                blank = (paise == NO_MONEY) | (paise == 0) if name in _NOTHING_IS_BLANK else paise == NO_MONEY
                yield name, (blank.view(np.int8), [GIVEN, BLANK])
        for name, numbers in batch.numbers.items():
            if name in ("frequency", "interest_frequency"):
                # Its own value, not a band: rows of one group share a schedule's period.
                codes = np.fmin(np.minimum(numbers, 13), 14).astype(np.int8)
                yield name, (codes, [*map(float, range(14)), BLANK])
            elif name in self._wanted:
                yield name, self._bands.band(name, numbers)
        if "lock_in_date" in batch.dates:
            yield "withdrawable", self._withdrawable(batch)
        if ORIGINAL_TERM in self._wanted and {"start_date", "maturity_date"} <= set(batch.dates):
            start, end = batch.dates["start_date"], batch.dates["maturity_date"]
            yield (
                ORIGINAL_TERM,
                self._bands.band(ORIGINAL_TERM, np.where(np.maximum(start, end) == NO_DATE, np.nan, end - start)),
            )

    @staticmethod
    def _withdrawable(batch: Batch) -> Coded:
        said = batch.dates["lock_in_date"] != NO_DATE
        if labels := batch.labels.get("withdrawable"):
            said |= np.array([name == "yes" for name in labels.names])[labels.codes]
        return said.view(np.int8), ["no", "yes"]
