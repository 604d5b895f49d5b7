"""A difference between a filed line and the positions, and the slips that could have made it.

If a line is filed 30 short in one bucket and 30 over in the next, an account that has 30 in the first bucket and
nothing else would give that difference "if it was shown one bucket late". `candidates` tries accounts and rules against
each lead in this way.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.filed.pairing import Pair, Vector
from almcheck.intake.filed.phrases import quoted
from almcheck.model.messages import Message
from almcheck.model.results.filed import Candidate, Kind

# A row of paise by bucket for each account or rule.
Matrix = NDArray[np.int64]
CANDIDATES_KEPT = 5
_SHIFTS = {
    -1: Message("shown one bucket early throughout"),
    1: Message("shown one bucket late throughout"),
    -2: Message("shown two buckets early throughout"),
    2: Message("shown two buckets late throughout"),
}


class Extent(IntEnum):
    """How much of an account a slip is about. The less that has to be assumed, the likelier the candidate."""

    # Its option was overlooked. That is the usual error, and so comes first.
    OPTION = 0
    WHOLE = 1
    PRINCIPAL = 2
    ONE_BUCKET = 3
    NONE_FOUND = 4


class _Slip(NamedTuple):
    """A row's amounts, multiplied by `effect`, give the difference that the slip would make."""

    effect: Matrix
    says: Message
    # What is said instead of a row that lies in only one bucket.
    of_one_bucket: Message | None = None


@dataclass(eq=False)
class Lead:
    """A pair's difference, or some buckets of it, with the best candidates so far."""

    pair: Pair
    difference: Vector
    extent: Extent = Extent.NONE_FOUND
    # How many accounts fit to that extent. Only the first few are kept.
    accounts_fitting: int = 0
    accounts: list[Candidate] = field(default_factory=list)
    rules: list[Candidate] = field(default_factory=list)

    @cached_property
    def differing(self) -> list[int]:
        """The buckets in which rounding cannot explain the difference."""
        return [int(bucket) for bucket in np.flatnonzero(np.abs(self.difference) > self.pair.slack)]

    @property
    def kind(self) -> Kind:
        has_excess = any(self.difference[bucket] > 0 for bucket in self.differing)
        has_shortfall = any(self.difference[bucket] < 0 for bucket in self.differing)
        if not has_excess:
            return "missing"
        if not has_shortfall:
            return "excess"
        cancels_out = abs(self.difference.sum()) <= self.pair.slack[self.difference != 0].sum()
        return "shifted" if cancels_out else "mixed"

    @property
    def fits_a_whole_account(self) -> bool:
        return self.extent <= Extent.PRINCIPAL

    def forget_accounts(self, extent: Extent = Extent.NONE_FOUND) -> None:
        """For when something likelier is found."""
        self.extent = extent
        self.accounts_fitting = 0
        self.accounts = []

    def label(self, bucket: int) -> str:
        statement = self.pair.statement
        return quoted(statement.label(statement.buckets[bucket]))

    def only(self, buckets: Sequence[int]) -> "Lead":
        """A new lead, for the difference in these buckets alone."""
        kept = np.isin(np.arange(len(self.difference)), buckets)
        return Lead(self.pair, self.difference * kept, self.extent, self.accounts_fitting)

    def slips(self, amounts: Matrix) -> dict[int, Message]:
        """The rows of `amounts` that would give the difference, each with the first slip by which it would."""
        slack = self.pair.slack
        largest = int(np.argmax(np.abs(self.difference)))
        found: dict[int, _Slip] = {}
        for slip in self._possible_slips:
            # The bucket that differs most rules out nearly every row, at a fraction of the cost.
            sources = np.flatnonzero(slip.effect[:, largest])
            in_largest = sum(slip.effect[source, largest] * amounts[:, source] for source in sources)
            near = np.flatnonzero(np.abs(in_largest - self.difference[largest]) <= slack[largest])
            fitting = near[(np.abs(amounts[near] @ slip.effect - self.difference) <= slack).all(axis=1)]
            found = dict.fromkeys(fitting.tolist(), slip) | found
        return {row: _said_of(amounts[row], slip) for row, slip in found.items()}

    def slips_in_one_bucket(self, amounts: Matrix) -> dict[int, Message]:
        """The same, where the slip is with an account's amount in one bucket only."""
        if len(self.differing) == 2 and self.kind == "shifted":
            source = int(np.argmin(self.difference))
            target = int(np.argmax(self.difference))
            says = Message(
                "shown in {wrong} for what falls in {right}", wrong=self.label(target), right=self.label(source)
            )
        elif len(self.differing) == 1 and self.kind == "missing":
            source = self.differing[0]
            says = Message("left out of {bucket}", bucket=self.label(source))
        elif len(self.differing) == 1:
            source = self.differing[0]
            says = Message("counted twice in {bucket}", bucket=self.label(source))
        else:
            return {}
        fits = np.abs(amounts[:, source] - abs(self.difference[source])) <= self.pair.slack[source]
        return dict.fromkeys(np.flatnonzero(fits).tolist(), says)

    @cached_property
    def _possible_slips(self) -> list[_Slip]:
        identity = np.eye(len(self.difference), dtype=np.int64)
        slips = [_Slip(-identity, Message("left out")), _Slip(identity, Message("counted twice"))]
        if abs(self.difference.sum()) <= self.pair.slack.sum():
            slips += self._misplacings(identity)
        return slips

    def _misplacings(self, identity: Matrix) -> Iterator[_Slip]:
        """Slips that move amounts between buckets, and so leave the line's sum as it was."""
        # The bucket that is most short is tried too, for an account of negative amount.
        for target in (int(np.argmax(self.difference)), int(np.argmin(self.difference))):
            wholly = Message("shown wholly in {bucket}", bucket=self.label(target))
            yield _Slip(identity[target] - identity, wholly, Message("shown in {bucket}", bucket=self.label(target)))
        statement = self.pair.statement
        timed = len(set(statement.buckets) & set(statement.ladder.timed))
        for step, says in _SHIFTS.items():
            targets = np.arange(len(identity))
            targets[:timed] = np.clip(targets[:timed] + step, 0, timed - 1)
            yield _Slip(identity[targets] - identity, says)


class Fits(NamedTuple):
    """What one batch has for a lead: how many of its accounts fit, and the first few of them."""

    lead: Lead
    extent: Extent
    accounts_fitting: int
    accounts: list[Candidate]

    def add_to_its_lead(self) -> None:
        lead = self.lead
        if self.extent < lead.extent:
            lead.forget_accounts(self.extent)
        if self.extent == lead.extent:
            lead.accounts_fitting += self.accounts_fitting
            lead.accounts = (lead.accounts + self.accounts)[:CANDIDATES_KEPT]


def leads_of(pair: Pair) -> list[Lead]:
    """The whole difference. Then, in case it is several slips, equal and opposite buckets and the single ones left."""
    whole = Lead(pair, pair.difference)
    left = list(whole.differing)
    parts = []
    while left:
        buckets = [left.pop(0)]
        opposite = next((bucket for bucket in left if whole.only([*buckets, bucket]).kind == "shifted"), None)
        if opposite is not None:
            left.remove(opposite)
            buckets.append(opposite)
        parts.append(whole.only(buckets))
    return [whole, *parts] if len(parts) > 1 else [whole]


def _said_of(amounts: Vector, slip: _Slip) -> Message:
    if slip.of_one_bucket and np.count_nonzero(amounts) <= 1:
        return slip.of_one_bucket
    return slip.says
