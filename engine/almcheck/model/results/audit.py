"""An audit file: all that the audit report and the working papers are drawn from."""

from datetime import date
from decimal import Decimal
from typing import Literal

from almcheck.model.results import Results
from almcheck.model.results.base import Account, Money, Record, Words
from almcheck.model.results.responses import Response
from almcheck.model.results.sample import Sample

Rating = Literal["high", "medium", "low"]


class Criterion(Record):
    """What is required, and where."""

    says: Words
    citation: Words | None = None


class Figure(Record):
    """A figure that failed its limit. Its fields are those of `Check`."""

    id: str
    as_of: date
    value: Decimal
    limit: Decimal
    unit: str


class Observation(Record):
    """One matter that the report raises. It may gather several findings that have one cause."""

    # Its place in the report, from 1.
    number: int
    # It stays the same from one period to the next.
    id: str
    raised_by: Literal["almcheck", "auditor", "vouching"]
    title: Words
    # The auditor's. Until it is given, the report shows `proposed_rating` as a proposal.
    rating: Rating | None = None
    proposed_rating: Rating | None = None
    # The step of the method that gives the proposal.
    proposed_because: Words | None = None
    criteria: list[Criterion] = []
    # What was found, a paragraph to an entry.
    condition: list[Words] = []
    # None until the auditor gives it, where the figures do not show it.
    cause: Words | None = None
    # In rupees. None where it cannot be put in rupees.
    effect: Money | None = None
    # What that amount is, or what follows where there is no amount.
    effect_says: Words | None = None
    recommendation: Words | None = None
    # The ids of the checks that it gathers.
    checks: list[str] = []
    # The accounts behind it, such as those without which its limits would be met.
    accounts: list[Account] = []
    # Each different answer that management gave to it, or to its checks.
    responses: list[Response] = []
    # For each of those, the ids of the checks that it answers. There are none if it answers the whole observation.
    checks_answered: list[list[str]] = []
    # The reporting date for which it was first raised, if that was an earlier one.
    first_raised: date | None = None
    # True for one of the auditor's own that was raised and closed within this audit, and for one that is withdrawn.
    closed: bool = False
    # The auditor's reason for holding that it is no finding.
    withdrawn: str | None = None
    # The ids of the accounts on which retesting showed its verdict to turn.
    turns_on: list[str] = []
    # Says so, where the last audit found the same limits broken because of other accounts.
    another_reason: Words | None = None
    # The parts that the auditor wrote for an earlier date and has not kept for this one, each with that date.
    carried: dict[str, date] = {}


class Found(Record):
    """What an observation said when it was last raised. Its fields are those of `Observation`."""

    # The reporting date of that audit.
    as_of: date
    proposed_rating: Rating | None = None
    citations: list[Words] = []
    condition: list[Words] = []
    cause: Words | None = None
    effect: Money | None = None
    effect_says: Words | None = None
    # The amounts in it that a report rounds up.
    shortfalls: list[Money] = []
    # True if all it said was that its tests could not be made.
    is_untested: bool = False
    accounts: list[Account] = []
    turns_on: list[str] = []
    figures: list[Figure] = []


class EarlierObservation(Record):
    """An observation of the last audit, and what has become of it."""

    # Its number in that report.
    number: int
    id: str
    title: Words
    rating: Rating | None = None
    first_raised: date
    status: Literal["open", "closed"]
    # Why it has that status.
    says: Words
    # The number of this report's observation that carries it on.
    now_number: int | None = None
    # The ids of the checks that it gathered.
    checks: list[str] = []
    responses: list[Response] = []
    # None if the last audit's record does not have it.
    found: Found | None = None
    # Each figure and its limit, then and now.
    then_and_now: list[Words] = []
    # Its figures whose limits have since been loosened, and which would still fail them as they were.
    loosened: list[Figure] = []
    # Says so of each of those, with both limits, by the id of its check.
    met_by_loosening: dict[str, Words] = {}


class SetAside(Record):
    """What the auditor wrote on an observation that does not stand on this date. It is in no report."""

    id: str
    title: Words
    # The parts of the entry that no report shows.
    parts: list[str]


class Engagement(Record):
    """What only the auditor can say. All of it is their own text, and may be left to be filled in Word."""

    auditor: str | None = None
    # The designations of those who sign.
    prepared_by: str | None = None
    reviewed_by: str | None = None
    approved_by: str | None = None
    addressed_to: str | None = None
    reference: str | None = None
    period_from: date | None = None
    report_date: date | None = None
    scope: str | None = None
    # almcheck gives no opinion.
    opinion: str | None = None
    # The parts that were written for an earlier date and are not kept for this one, each with that date.
    carried: dict[str, date] = {}


class ProgrammeStep(Record):
    """One step of the audit programme."""

    id: str
    # The heading under which it stands.
    part: Words
    step: Words
    citation: Words | None = None
    # What almcheck did of it. None if it is left wholly to the auditor's judgement.
    done: Words | None = None
    # The ids of the checks that bear on it.
    checks: list[str] = []
    # The numbers of the working papers that hold its evidence.
    papers: list[int] = []


class AuditFile(Record):
    format: Literal[1] = 1
    results: Results
    engagement: Engagement = Engagement()
    observations: list[Observation] = []
    # The reporting date of the last audit, if there was one.
    earlier_as_of: date | None = None
    earlier: list[EarlierObservation] = []
    samples: list[Sample] = []
    programme: list[ProgrammeStep] = []
    # How almcheck proposes a rating, in a few sentences.
    rating_method: Words | None = None
    # For the auditor and not for the report, such as an entry of theirs that is no longer needed.
    notices: list[Words] = []
    # The ids of the observations that audits before this one showed as closed.
    closed_before: list[str] = []
    # Says so, if the last audit was changed after the record that is followed up was made.
    earlier_caution: Words | None = None
    set_aside: list[SetAside] = []
    # The reporting date for which each of the auditor's texts was written, by its fingerprint.
    written: dict[str, date] = {}

    def is_untested(self, observation: Observation) -> bool:
        """Whether it says only that its tests could not be made."""
        return {check.status for check in self.results.checks if check.id in observation.checks} == {"not_evaluated"}


class RecordedObservation(Record):
    """An observation that is open, as the next audit needs to know it."""

    # Its number in the last report that had it among its observations.
    number: int
    id: str
    title: Words
    rating: Rating | None = None
    first_raised: date
    # The checks that did not pass. It has none if only the auditor can close it.
    checks: list[str] = []
    responses: list[Response] = []
    # None if the last audit's record does not have it.
    found: Found | None = None

    @property
    def was_tested(self) -> bool:
        """Whether it told of tests that failed, and not only of tests that could not be made."""
        return bool(self.checks and self.found and not self.found.is_untested)


class AuditRecord(Record):
    """audit.json."""

    audit_record: Literal[1]
    # The lender's name.
    name: str
    as_of: date
    observations: list[RecordedObservation]
    # The ids of those that this audit, or one before it, showed as closed.
    closed: list[str] = []
    # The SHA-256 of each file that was written with it, by which a later edit is known.
    files: dict[str, str] = {}
    # The page's mark of all that it was made from, by which the page knows when it is out of date.
    made_from: str | None = None
    # The page's mark of the verdicts, the vouching and the responses, by which the next period knows of a change.
    evidence: str | None = None
    # As in `AuditFile`. By it the next audit knows a text that has not been touched since.
    written: dict[str, date] = {}
