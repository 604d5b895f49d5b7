"""What past balances, loan dumps and deposit registers show of how customers behave.

In each record, `missing` says what the history lacks. While it is not empty, the figures cannot be relied on.
"""

from datetime import date

from pydantic import SerializerFunctionWrapHandler, model_serializer

from almcheck.model.results.base import Money, Record, Status, Words
from almcheck.model.results.challenge import Shift

# The roles of the input files that hold history. Each such file's total adds up many dates.
BALANCES = "past_balances"
LOANS = "past_loans"
DEPOSITS = "past_deposits"
PAST_ROLES = (BALANCES, LOANS, DEPOSITS)


class Gap(Record):
    """A hole in a history. It has the dates on either side of the hole."""

    after: date
    before: date


class RunOff(Record):
    """How far a head's balance has fallen in the past, within the time from today to the end of one bucket."""

    # The bucket's id.
    id: str
    label: Words
    # That time, such as `14d`.
    horizon: str
    # The number of past dates from which a fall was measured.
    starts: int
    # The fall at the study's percentile, and the largest fall. Both are per cent of the starting balance.
    observed_pct: float | None = None
    worst_pct: float | None = None
    missing: list[Words] = []


class Proposal(Record):
    """The split among the buckets that a head's history supports. With anything `missing`, it is not fit to adopt."""

    statement: str
    # Per cent of the head, by bucket.
    split: dict[str, float]
    # The share that is seen to run off. The rest is the core, which goes in `core_bucket`.
    volatile_pct: float
    core_pct: float
    core_bucket: str
    core_label: Words
    missing: list[Words] = []
    # Sentences for those who approve it.
    warnings: list[Words] = []


class Balances(Record):
    """The study of one head's past balances."""

    # The head's id.
    id: str
    label: Words
    is_asset: bool
    # The percentile of past falls that is taken as its run-off.
    percentile: float
    # How often there is a balance, such as "every day".
    spacing: Words
    amounts: dict[date, Money]
    # Nil balances before this day add nothing to the length of the history.
    since: date | None = None
    gaps: list[Gap] = []
    missing: list[Words] = []
    # One for each bucket that has an end.
    run_off: list[RunOff] = []
    proposal: Proposal | None = None
    # Why there is no proposal, if there is none.
    unproposed: Words | None = None


class Month(Record):
    """What became of a head's accounts between two monthly dumps."""

    start: date
    end: date
    # The number of accounts at the start, and their balance.
    accounts: int
    opening: Money
    # The part of that balance which fell due in the month.
    due: Money
    # The rest, which could have left early.
    exposed: Money
    # The part of `exposed` that was prepaid or withdrawn early.
    early: Money
    # For deposits: the part of `due` that was renewed.
    renewed: Money | None = None


class Accounts(Record):
    """One head's loans or deposits, followed from month to month."""

    # The head's id.
    id: str
    label: Words
    months: list[Month]
    gaps: list[Gap] = []
    # The share that leaves early in a month, and that rate compounded over a year.
    monthly_pct: float | None = None
    yearly_pct: float | None = None
    # For deposits: the share of what fell due that was renewed.
    renewal_pct: float | None = None
    missing: list[Words] = []


class TestedShare(Record):
    """The run-off that the policy assumes for a head up to one bucket, beside the run-off that took place."""

    # The id of its check.
    id: str
    head: str
    label: Words
    bucket: str | None = None
    bucket_label: Words | None = None
    assumed_pct: float | None = None
    observed_pct: float | None = None
    # The number of past dates from which the run-off was measured.
    starts: int | None = None
    status: Status


class BackTest(Record):
    """The test of the policy's splits against the history."""

    citation: Words
    says: Words
    shares: list[TestedShare] = []
    # Heads whose split is only of repricing, or is so cautious that no history could contradict it.
    untested: list[Words] = []
    # A sentence for each head whose passes do not confirm its split.
    unconfirmed: list[Words] = []
    # The limits whose figures move under the observed run-off. None where there are no positions.
    limits: list[Shift] | None = None


class History(Record):
    """All that was found in the history, with the rulebook's methods in words."""

    method: Words
    study_citation: Words
    study_says: Words
    accounts_citation: Words
    accounts_says: Words
    balances: list[Balances] = []
    loans: list[Accounts] = []
    deposits: list[Accounts] = []
    backtest: BackTest | None = None


class AveragedForm(Record):
    """The lines of a worksheet that are disclosed as an average of daily figures."""

    worksheet: str
    lines: list[str]
    # The number of days that the regulator asks for.
    observations: int
    citation: Words
    says: Words


class OverTime(Record):
    """The rulebook's method for reading several runs together, which `almcheck trend` follows."""

    citation: Words
    says: Words
    # The least move at a period's end that counts as a jump, in per cent of the limit.
    jump_pct: float
    # The least share of that move which the next run must undo.
    reversal_pct: float
    # A period ends with its last run, if that is within so many days of its end. 0 in results that do not carry it.
    within_days: int = 0
    averaged: AveragedForm | None = None
    # The last month of the financial year, where it is not that of the shipped rulebooks. Otherwise it is not written.
    year_ends_in: int | None = None

    @model_serializer(mode="wrap")
    def _without_a_blank_year_end(self, serialize: SerializerFunctionWrapHandler) -> dict[str, object]:
        written: dict[str, object] = serialize(self)
        if self.year_ends_in is None:
            written.pop("year_ends_in", None)
        return written
