"""What the cover of a period says, in whichever format: its headline, its breaches, and a line on each date."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.base import LIMITS, Status, Verdict
from almcheck.model.wording import counted, listed, long_date
from almcheck.pack.period.dates import PackedDate
from almcheck.pack.period.figures import limit_in_words
from almcheck.pack.period.limits import Entry, LimitThroughDates, limits_through
from almcheck.pack.period.observations import ToldObservation, closed_observations, open_observations
from almcheck.report import counts, verdict
from almcheck.report.figures import Unit, unit_for
from almcheck.report.glossary import Glossary
from almcheck.report.labels import translatable
from almcheck.report.plain_words import plain_words

WITH_RETURNS = Message("Limits as filed and as recomputed")
WITHOUT_RETURNS = Message("Limits for which no filed figure was given")
OPEN = Message("Open observations, and management's responses")
CLOSED = Message("Observations closed in this period")
OVERDUE = Message("Overdue.")
NO_RESPONSE = Message("No response has been given.")
_PROPOSED = Message("A rating that is only proposed is almcheck's, and the auditor has not confirmed it.")
HOW_TO_READ = Message(
    "“Recomputed” is worked out from the accounts. “As filed” is the same limit, tested on the figures of the return "
    "that the lender filed. Only “Met” says that a limit held. Nothing is said of the days between these dates."
)


@dataclass(frozen=True)
class Summary:
    # The earliest first.
    dates: Sequence[PackedDate]
    # One for each date.
    audits: Sequence[AuditFile]
    lang: str

    @property
    def latest(self) -> Results:
        return self.dates[-1].results

    @property
    def days(self) -> list[date]:
        return [packed.day for packed in self.dates]

    @cached_property
    def limits(self) -> list[LimitThroughDates]:
        return limits_through(self.dates)

    @cached_property
    def unit(self) -> Unit:
        return unit_for(self.latest)

    @cached_property
    def glossary(self) -> Glossary:
        """With the terms of every date's rulebook."""
        terms = {term: hindi for packed in self.dates for term, hindi in packed.results.rulebook.hindi.items()}
        return Glossary(self.lang, own_terms=terms)

    @cached_property
    def open_observations(self) -> list[ToldObservation]:
        return open_observations(self.audits, self.unit, self.lang)

    @cached_property
    def closed_observations(self) -> list[ToldObservation]:
        return closed_observations(self.audits, self.unit, self.lang)

    @property
    def on_observations(self) -> list[str]:
        """What stands above the open ones."""
        day = long_date(self.days[-1])
        said: list[str] = [Message("None is open on {day}.", day=day)]
        if self.open_observations:
            said = [Message("These are open on {day}, the gravest first.", day=day)]
        if self.open_observations or self.closed_observations:
            said.append(_PROPOSED)
        if any(audit.samples for audit in self.audits):
            said.append(Message("What vouching found is as the auditor recorded it, and cannot be re-performed."))
        if any(packed.particulars.originals for packed in self.dates):
            said.append(Message("A pack with pseudonyms leaves out the observations of audits before its first date."))
        return said

    @property
    def span(self) -> str:
        return Message(
            "{dates}, from {first} to {last}",
            dates=counted(len(self.dates), "reporting date"),
            first=long_date(self.days[0]),
            last=long_date(self.days[-1]),
        )

    @property
    def notices(self) -> list[str]:
        """The lines that the books ask to have on every page."""
        return list(dict.fromkeys(packed.results.notice for packed in self.dates if packed.results.notice))

    @property
    def has_only_shipped_rules(self) -> bool:
        return all(packed.results.rulebook.shipped for packed in self.dates)

    @property
    def groups(self) -> dict[str, list[LimitThroughDates]]:
        """By title. None is empty."""
        groups: dict[str, list[LimitThroughDates]] = {
            WITH_RETURNS: [limit for limit in self.limits if limit.was_filed],
            WITHOUT_RETURNS: [limit for limit in self.limits if not limit.was_filed],
        }
        return {title: limits for title, limits in groups.items() if limits}

    @cached_property
    def headline(self) -> tuple[Status, str]:
        """Its tone, and its words."""
        dates = counted(len(self.dates), "date")
        breached = {day for limit in self.limits for day in self._days_of([limit.recomputed, limit.filed], "breach")}
        if breached:
            return "breach", Message("A limit was in breach on {number} of {dates}", number=len(breached), dates=dates)
        if not self.limits:
            return "not_evaluated", Message("No limit was tested")
        verdicts = {entry.verdict for limit in self.limits for entry in limit.recomputed}
        if verdicts & {None, "not_evaluated"}:
            return "not_evaluated", Message("No breach of a limit was found, but not all were tested on every date")
        is_loosened = any(any(self._on_loosening(limit)) for limit in self.limits)
        if is_loosened or "flag" in verdicts or any(packed.results.verdict != "pass" for packed in self.dates):
            return "flag", Message("No breach of a limit was found, but some points need a look")
        if len(self.dates) == 2:
            return "pass", Message("Every limit that was tested was met on both dates")
        return "pass", Message("Every limit that was tested was met on all {dates}", dates=dates)

    @property
    def breaches(self) -> list[str]:
        """A few sentences on each limit that was ever in breach, and then on each that the Board loosened."""
        told = [*map(self._on_breaches, self.limits), *map(self._on_loosening, self.limits)]
        return [said for on_a_limit in told if (said := sentences(*on_a_limit))]

    @property
    def warnings(self) -> list[str]:
        """What limits each date's verdict. Dates that share a warning are named together."""
        days_of: dict[str, list[date]] = {}
        for packed in self.dates:
            words = plain_words(packed.results, self.lang)
            for warning in verdict.warnings(packed.results):
                days_of.setdefault(words.say(warning), []).append(packed.day)
        return [
            Message("{days}: {warning}", days=self._named(days), warning=warning) for warning, days in days_of.items()
        ]

    def _on_breaches(self, limit: LimitThroughDates) -> Iterator[str]:
        title = translatable(limit.title)
        breached = self._days_of([limit.recomputed], "breach")
        if breached:
            yield Message("{limit}: in breach on {days}.", limit=title, days=self._named(breached))
        if hidden := [day for day in self._days_of([limit.filed], "pass") if day in breached]:
            yield Message("The return filed for {days} shows it as met.", days=self._named(hidden))
        if left_out := [day for day in self._days_of([limit.filed], "nothing_to_test") if day in breached]:
            yield Message("The return filed for {days} shows no breach of it.", days=self._named(left_out))
        if admitted := [day for day in self._days_of([limit.filed], "breach") if day not in breached]:
            yield Message("{limit}: in breach as filed on {days}.", limit=title, days=self._named(admitted))

    def _on_loosening(self, limit: LimitThroughDates) -> Iterator[str]:
        """Each figure is set against the strictest limit of the dates before it."""
        if not limit.is_boards or not limit.bound:
            return
        strictest = max if limit.bound == "at_least" else min
        earlier: list[Decimal] = []
        for day, given, recomputed, filed in zip(self.days, limit.limits, limit.recomputed, limit.filed, strict=True):
            if given is None:
                continue
            now = Decimal(str(given))
            old = strictest(earlier, default=now)
            is_newly_looser = bool(earlier) and strictest(earlier[-1], now) != now
            is_met_only_so = any(limit.is_met_and_beyond(entry, old) for entry in (recomputed, filed))
            if strictest(old, now) != now and (is_newly_looser or is_met_only_so):
                yield Message(
                    "{limit}: loosened from {old} to {new} for {day}.",
                    limit=translatable(limit.title),
                    old=limit_in_words(limit, old, self.unit),
                    new=limit_in_words(limit, now, self.unit),
                    day=long_date(day),
                )
                if is_met_only_so:
                    yield Message("It is met only for that reason: the earlier limit would be broken.")
            earlier.append(now)

    def _days_of(self, rows: Sequence[Sequence[Entry]], *wanted: Verdict) -> list[date]:
        return [day for index, day in enumerate(self.days) if any(row[index].verdict in wanted for row in rows)]

    @staticmethod
    def _named(days: Sequence[date]) -> str:
        return listed(map(long_date, days))


def limits_counted(packed: PackedDate) -> str:
    """The regulator's and the Board's."""
    said = [counts.count_of(packed.results, subject).sentence for subject in LIMITS]
    if packed.is_on_the_return_alone:
        said.append(Message("These are on the filed figures alone."))
    if packed.is_in_grave_doubt:
        said.append(Message("The data is in grave doubt, so none can be relied on as met."))
    return sentences(*said)


def others_counted(results: Results) -> str:
    return sentences(*(count.sentence for count in counts.counts_of(results) if count.subject not in LIMITS))


def on_the_return(packed: PackedDate) -> Entry:
    """How the date's filed returns stand against its accounts."""
    if not packed.has_return:
        return Entry(Message("No return given"))
    if packed.is_on_the_return_alone:
        return Entry(Message("No accounts to compare it with"))
    checks = [check for check in packed.results.checks if check.id.startswith("reconciliation.")]
    found = {check.verdict for check in checks}
    if found & {"breach", "flag"}:
        return Entry(Message("Differs from the accounts"), "breach" if "breach" in found else "flag")
    if found == {"pass"} and any(statement.differences for statement in packed.results.reconciliations):
        return Entry(Message("The totals agree, but not every line"), "flag")
    if found == {"pass"}:
        return Entry(Message("Agrees with the accounts"), "pass")
    return Entry(Message("Not fully compared with the accounts"), "not_evaluated")
