"""What past balances, loan dumps and deposit registers show. `missing` says why a figure cannot be relied on."""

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
    """The dates on either side of it."""

    after: date
    before: date


class RunOff(Record):
    """Up to a bucket's upper edge, in per cent of the starting balance. `id` is the bucket's."""

    id: str
    label: Words
    horizon: str
    starts: int
    observed_pct: float | None = None
    worst_pct: float | None = None
    missing: list[Words] = []


class Proposal(Record):
    """A split that would pass its back-test. With anything `missing`, it is not fit to be adopted."""

    statement: str
    split: dict[str, float]
    volatile_pct: float
    core_pct: float
    core_bucket: str
    core_label: Words
    missing: list[Words] = []
    # Sentences for those who approve it.
    warnings: list[Words] = []


class Balances(Record):
    """`id` is the head's. `spacing` is such as "every day". Without a proposal, `unproposed` says why."""

    id: str
    label: Words
    is_asset: bool
    percentile: float
    spacing: Words
    amounts: dict[date, Money]
    # Nil balances before this day add nothing to the length of the history.
    since: date | None = None
    gaps: list[Gap] = []
    missing: list[Words] = []
    run_off: list[RunOff] = []
    proposal: Proposal | None = None
    unproposed: Words | None = None


class Month(Record):
    """Between two dumps: `early` of `exposed` left before it was due, and `renewed` of what was `due` stayed."""

    start: date
    end: date
    accounts: int
    opening: Money
    due: Money
    exposed: Money
    early: Money
    renewed: Money | None = None


class Accounts(Record):
    """One head's loans or deposits, followed from month to month. `id` is the head's."""

    id: str
    label: Words
    months: list[Month]
    gaps: list[Gap] = []
    monthly_pct: float | None = None
    yearly_pct: float | None = None
    renewal_pct: float | None = None
    missing: list[Words] = []


class TestedShare(Record):
    """A share of the policy beside the run-off. `id` is that of its check."""

    id: str
    head: str
    label: Words
    bucket: str | None = None
    bucket_label: Words | None = None
    assumed_pct: float | None = None
    observed_pct: float | None = None
    starts: int | None = None
    status: Status


class BackTest(Record):
    citation: Words
    says: Words
    shares: list[TestedShare] = []
    # Heads whose split is of repricing alone, or could not be kinder than any history.
    untested: list[Words] = []
    # A sentence for each head whose passes do not confirm its split.
    unconfirmed: list[Words] = []
    # The limits whose figures move under the observed run-off. Null where there are no positions.
    limits: list[Shift] | None = None


class History(Record):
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
    """The lines of a worksheet that are disclosed as the average of so many daily observations."""

    worksheet: str
    lines: list[str]
    observations: int
    citation: Words
    says: Words


class OverTime(Record):
    """How the rulebook has several runs read together."""

    citation: Words
    says: Words
    jump_pct: float
    reversal_pct: float
    # Nil in results that do not carry it.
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
