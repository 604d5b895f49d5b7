"""Reports that are no check of one day's book: a study of behaviour, and a trend over several runs."""

from datetime import date
from typing import Literal

from almcheck.model.results import Results
from almcheck.model.results.base import Check, Money, Record, Status, Words
from almcheck.model.results.basis import RulebookInfo
from almcheck.model.results.history import History, OverTime
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.worksheets import Kind, Number, Range


class Review(Record):
    """`checks` are its findings."""

    format: Literal[1] = 1
    almcheck: str
    name: str
    as_of: date
    notice: str | None = None
    rulebook: RulebookInfo
    checks: list[Check]
    inputs: list[InputFile]

    def as_results(self) -> Results:
        """What a report's front page needs."""
        return Results(matcher="", **{name: getattr(self, name) for name in Review.model_fields})


class Study(Review):
    kind: Literal["study"] = "study"
    history: History
    # The text of a policy.yaml that holds what is fit to adopt.
    policy: str


class Run(Record):
    as_of: date
    file: str
    rulebook: str
    verdict: Status
    # False while a grave doubt about its data stands.
    reliable: bool


class Reading(Range):
    """A limit on one date. `status` is null where that run did not test it."""

    as_of: date
    status: Status | None = None
    limit: Number | None = None
    headroom: Money | None = None


class Jump(Record):
    """The dates of the run at a period's end and of its neighbours. It `flatters` if it moved away from the limit."""

    before: date
    on: date
    after: date
    flatters: bool


class LimitTrend(Record):
    """One reading for each run. `id` is the check's."""

    id: str
    title: Words
    citation: Words
    kind: Kind
    bound: Literal["at_most", "at_least"] | None
    readings: list[Reading]
    breaches: list[date] = []
    jumps: list[Jump] = []


class AveragedLine(Record):
    """`daily` follows the quarter's `days`."""

    id: str
    number: str
    label: Words
    kind: Kind
    total: bool
    average: Range
    daily: list[Range]
    unweighted: Range | None = None
    daily_unweighted: list[Range] = []


class Quarter(Record):
    """`short_by` is how many more observations the text asks for, and `absent` the quarter's days that have none."""

    ends: date
    title: Words
    citation: Words
    says: Words
    asked: int
    days: list[date]
    short_by: int
    absent: list[date]
    lines: list[AveragedLine]


class Trend(Review):
    kind: Literal["trend"] = "trend"
    method: OverTime
    runs: list[Run]
    # The period ends that have a run on either side, and so could show a jump.
    period_ends: list[date]
    limits: list[LimitTrend]
    quarters: list[Quarter]
