"""Each limit through the dates, as filed and as recomputed. The cover and its workbook both show this.

Only a limit that was tested, and met, has the tone of a pass. Every other entry says why it has no verdict.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.model.results.base import LIMITS, Check, Verdict
from almcheck.model.results.filed import FiledLimit
from almcheck.model.results.worksheets import Range
from almcheck.pack.period.dates import PackedDate
from almcheck.report.limits import figure_of, kind_of
from almcheck.report.prose import title_of
from almcheck.report.table import Kind

_WORDS: dict[Verdict, str] = {
    "pass": Message("Met"),
    "breach": Message("Breach"),
    "flag": Message("Flag"),
    "not_evaluated": Message("Not evaluated"),
    "nothing_to_test": Message("Nothing to test"),
}
# The check of a breach that a filed table admits. It is shown as the filed side of its limit.
_AS_FILED = "filed."


@dataclass(frozen=True)
class Entry:
    """One limit on one date, either as filed or as recomputed."""

    says: str
    # None where it was not tested at all.
    verdict: Verdict | None = None
    figure: Range = field(default_factory=Range)


_NOT_TESTED = Entry(Message("Not tested"))
_NO_ACCOUNTS = Entry(Message("No accounts given"))
_NO_RETURN = Entry(Message("No return given"))
_NO_FILED_FIGURE = Entry(Message("No filed figure"))


@dataclass(frozen=True)
class LimitThroughDates:
    title: str
    citation: str
    is_boards: bool
    kind: Kind
    # `at_most` or `at_least`, if any date says which.
    bound: str | None
    # These three have an item for each date.
    limits: list[int | float | Decimal | None]
    recomputed: list[Entry]
    filed: list[Entry]

    @property
    def was_filed(self) -> bool:
        return any(entry.verdict for entry in self.filed)

    @property
    def has_changed(self) -> bool:
        """Whether the limit itself differs between dates."""
        return len({float(limit) for limit in self.limits if limit is not None}) > 1

    @property
    def latest_limit(self) -> int | float | Decimal | None:
        return next((limit for limit in reversed(self.limits) if limit is not None), None)

    def is_met_and_beyond(self, entry: Entry, other_limit: Decimal) -> bool:
        """Whether a figure that met its own limit would break the other."""
        if entry.verdict != "pass" or entry.figure.value is None:
            return False
        figure = Decimal(str(entry.figure.value))
        return figure < other_limit if self.bound == "at_least" else figure > other_limit


def limits_through(dates: Sequence[PackedDate]) -> list[LimitThroughDates]:
    """The regulator's come before the Board's, and each in the order of the latest date.

    One id may mean two things under two rulebooks, as the bucket `14d` does. Such limits differ in title, and are kept
    apart. Under one rulebook the latest title stands for all, since a release may reword it.
    """
    titles: dict[tuple[str, str], str] = {}
    checks_of_limit: dict[tuple[str, str], dict[int, Check]] = {}
    for index, packed in reversed(list(enumerate(dates))):
        for check in packed.results.checks:
            if check.subject in LIMITS and not check.id.startswith(_AS_FILED):
                title = titles.setdefault((packed.results.rulebook.id, check.id), check.title)
                checks_of_limit.setdefault((check.id, title), {})[index] = check
    limits = [_through(dates, checks) for checks in checks_of_limit.values()]
    return sorted(limits, key=lambda limit: limit.is_boards)


def _through(dates: Sequence[PackedDate], checks: dict[int, Check]) -> LimitThroughDates:
    """`checks` are by the date's index, the latest first."""
    latest = next(iter(checks.values()))
    # A check that was not evaluated may not say which way its limit binds, or in what unit.
    bounded = next((check for check in checks.values() if check.bound), latest)
    by_date = [(packed, checks.get(index)) for index, packed in enumerate(dates)]
    return LimitThroughDates(
        title=title_of(latest),
        citation=latest.citation,
        is_boards=latest.subject == "board_limit",
        kind=kind_of(bounded),
        bound=bounded.bound,
        limits=[check.limit if check else None for _, check in by_date],
        recomputed=[_recomputed(packed, check) for packed, check in by_date],
        filed=[_filed(packed, check) for packed, check in by_date],
    )


def _recomputed(packed: PackedDate, check: Check | None) -> Entry:
    if check is None:
        return _NOT_TESTED
    return _NO_ACCOUNTS if packed.is_on_the_return_alone else _as_checked(packed, check)


def _filed(packed: PackedDate, check: Check | None) -> Entry:
    if not packed.has_return:
        return _NO_RETURN
    if check is None:
        return _NOT_TESTED
    if packed.is_on_the_return_alone:
        return _as_checked(packed, check)
    # Results from before 0.6 have a filed figure only where its verdict was not the recomputed one.
    for statement in packed.results.reconciliations:
        changes = [
            FiledLimit(id=change.id, verdict=change.filed, value=change.filed_value)
            for change in statement.verdict_changes
        ]
        if entry := _among([*statement.limits, *changes], check):
            return entry
    for table in packed.results.filed_worksheets:
        if entry := _among(table.limits, check):
            is_met_on_average = table.averaged and entry.verdict == "pass"
            return replace(entry, says=Message("Met on average")) if is_met_on_average else entry
    return _NO_FILED_FIGURE


def _among(limits: Sequence[FiledLimit], check: Check) -> Entry | None:
    for limit in limits:
        if limit.id == check.id:
            return Entry(_WORDS[limit.verdict], limit.verdict, Range(value=limit.value))
    return None


def _as_checked(packed: PackedDate, check: Check) -> Entry:
    figure = figure_of(packed.results, check)
    if check.verdict == "pass" and packed.is_in_grave_doubt:
        return Entry(Message("Data in doubt"), "not_evaluated", figure)
    if check.verdict == "nothing_to_test":
        figure = Range()
    return Entry(_WORDS[check.verdict], check.verdict, figure)
