"""The results of two commands that look beyond one day: `almcheck study` and `almcheck trend`."""

from datetime import date
from typing import Literal

from almcheck.model.results import Results
from almcheck.model.results.base import Check, Money, Record, Status, Verdict, Words
from almcheck.model.results.basis import RulebookInfo
from almcheck.model.results.history import History, OverTime
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.worksheets import Kind, Number, Range


class Review(Record):
    """What a study and a trend both have. The fields mean what they do in `Results`."""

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
    """What the history shows of customers' behaviour, and the policy that it would support."""

    kind: Literal["study"] = "study"
    history: History
    # The text of a policy.yaml that holds what is fit to adopt.
    policy: str


class Run(Record):
    """One of the runs that a trend is made from."""

    as_of: date
    # Its results file.
    file: str
    # The id of its rulebook.
    rulebook: str
    verdict: Status
    # False while a grave doubt about its data stands.
    reliable: bool


class Reading(Range):
    """A limit's figure on one date."""

    as_of: date
    # None where that run did not test it.
    status: Status | None = None
    limit: Number | None = None
    headroom: Money | None = None
    # As in the run's own check.
    nothing_to_test: bool = False

    @property
    def verdict(self) -> Verdict | None:
        return "nothing_to_test" if self.status == "pass" and self.nothing_to_test else self.status


class Jump(Record):
    """A figure that moved at a period's end and then moved back, as it would with window dressing."""

    # The dates of three runs: the one before the period's end, the one at it, and the one after.
    before: date
    on: date
    after: date
    # True if it moved in the direction that makes the limit easier to meet.
    flatters: bool


class LimitTrend(Record):
    """One limit, followed through all the runs."""

    # The id of its check.
    id: str
    title: Words
    citation: Words
    kind: Kind
    bound: Literal["at_most", "at_least"] | None
    # One for each run.
    readings: list[Reading]
    breaches: list[date] = []
    jumps: list[Jump] = []


class AveragedLine(Record):
    """One line of a worksheet, averaged over a quarter."""

    id: str
    # Its item number on the form.
    number: str
    label: Words
    kind: Kind
    # Whether it is printed as a total.
    total: bool
    average: Range
    # One for each of the quarter's `days`.
    daily: list[Range]
    # The average and the daily figures before the line's factor, if it has one.
    unweighted: Range | None = None
    daily_unweighted: list[Range] = []


class Quarter(Record):
    """The disclosure of one quarter's averages."""

    ends: date
    title: Words
    citation: Words
    says: Words
    # The number of daily observations that the regulator asks for.
    asked: int
    # The days that were averaged. A run with a grave doubt is not among them.
    days: list[date]
    # How many more are needed.
    short_by: int
    # The quarter's other days.
    absent: list[date]
    lines: list[AveragedLine]


class Trend(Review):
    """The limits over several runs, and the quarterly averages."""

    kind: Literal["trend"] = "trend"
    method: OverTime
    runs: list[Run]
    # The period ends that have a run on either side, and so could show a jump.
    period_ends: list[date]
    limits: list[LimitTrend]
    quarters: list[Quarter]
