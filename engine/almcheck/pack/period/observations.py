"""The observations as a period's cover tells them: those open on its last date, and those closed within it.

Each has what was found when it was last raised, and apart from that, how it stands now. Every text here is already in
the reader's language, and in plain words.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from almcheck.audit.observations.proposals import RATINGS as GRAVEST_FIRST
from almcheck.audit.observations.record import as_recorded, record_of
from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile, EarlierObservation, Found, Observation, Rating, RecordedObservation
from almcheck.model.results.responses import Response
from almcheck.model.wording import titled
from almcheck.report.audit.parts.terms import RATINGS
from almcheck.report.figures import Unit
from almcheck.report.plain_words import plain_words
from almcheck.report.prose import with_shortfalls

_NO_PARTICULARS = Message("The record of the earlier audit does not say what was found.")


@dataclass(frozen=True)
class ToldObservation:
    title: str
    rating: str
    # The place of its rating, or of the proposed one, from 0 for the gravest.
    gravity: int
    first_raised: date
    last_raised: date | None
    # A paragraph to an entry.
    condition: list[str]
    cause: str
    effect: Decimal | None
    is_shortfall: bool
    effect_says: str
    sources: list[str]
    responses: list[Response]
    # Why it is open on `judged_on`, or was closed on it.
    standing: str
    judged_on: date
    is_open: bool

    def is_overdue(self, response: Response) -> bool:
        return self.is_open and response.due is not None and response.due < self.judged_on


def open_observations(audits: Sequence[AuditFile], unit: Unit, lang: str) -> list[ToldObservation]:
    teller = _Teller(audits, unit, lang)
    latest = audits[-1]
    return _gravest_first(
        teller.told(recorded, _why_open(recorded, latest), latest.results.as_of, is_open=True)
        for recorded in record_of(latest, {}).observations
    )


def closed_observations(audits: Sequence[AuditFile], unit: Unit, lang: str) -> list[ToldObservation]:
    teller = _Teller(audits, unit, lang)
    return _gravest_first(
        teller.told(closed, why, audit.results.as_of, is_open=False)
        for audit in audits
        for closed, why in _closed_by(audit)
    )


def _gravest_first(observations: Iterable[ToldObservation]) -> list[ToldObservation]:
    """Within a rating, the larger effect comes first."""
    return sorted(observations, key=lambda told: (told.gravity, -(told.effect or 0)))


def _why_open(recorded: RecordedObservation, audit: AuditFile) -> str:
    numbers = {observation.number for observation in audit.observations if observation.id == recorded.id}
    followed_up = (old for old in audit.earlier if old.id == recorded.id or old.now_number in numbers)
    return next((old.says for old in followed_up if old.status == "open"), Message("It was raised on this date."))


def _closed_by(audit: AuditFile) -> Iterator[tuple[EarlierObservation | RecordedObservation, str]]:
    """Each with why it was closed."""
    for old in audit.earlier:
        if old.status == "closed":
            yield old, old.says
    for own in audit.observations:
        if own.withdrawn:
            yield as_recorded(own, audit), titled(Message("Withdrawn by the auditor"), own.withdrawn)
        elif own.closed:
            *condition, why = own.condition
            yield as_recorded(own.model_copy(update={"condition": condition}), audit), why


def _carried_from(own: Observation) -> date | None:
    """The date of its words on what was found, if they were not kept for a later one. A title may be all it has."""
    return own.carried.get("condition" if own.condition else "title")


class _Teller:
    def __init__(self, audits: Sequence[AuditFile], unit: Unit, lang: str) -> None:
        self._words = {audit.results.as_of: plain_words(audit.results, lang) for audit in audits}
        self._unit = unit
        # By a date and an id: the earlier date for which the auditor wrote an observation that was only carried on.
        self._written_for = {
            (audit.results.as_of, own.id): written_for
            for audit in audits
            for own in audit.observations
            if own.raised_by == "auditor" and (written_for := _carried_from(own))
        }

    def told(
        self, observation: EarlierObservation | RecordedObservation, standing: str, day: date, *, is_open: bool
    ) -> ToldObservation:
        found = observation.found or Found(as_of=day, condition=[_NO_PARTICULARS])
        # Another date's rulebook may not know its terms.
        words = self._words.get(found.as_of, self._words[day])

        def say(text: str | None) -> str:
            """A user's own text stays as it is."""
            return str(words.as_written(with_shortfalls(found.shortfalls, text, self._unit))) if text else ""

        found_for = self._written_for.get((found.as_of, observation.id), found.as_of)
        rating = observation.rating or found.proposed_rating
        return ToldObservation(
            title=say(observation.title),
            rating=say(_rating(observation.rating, found.proposed_rating)),
            gravity=GRAVEST_FIRST.index(rating) if rating else len(GRAVEST_FIRST),
            first_raised=observation.first_raised,
            last_raised=found_for if observation.found else None,
            condition=[say(paragraph) for paragraph in found.condition],
            cause=say(found.cause),
            effect=found.effect,
            is_shortfall=found.effect in found.shortfalls,
            effect_says=say(found.effect_says),
            sources=list(dict.fromkeys(map(say, found.citations))),
            responses=observation.responses,
            standing=say(standing),
            judged_on=day,
            is_open=is_open,
        )


def _rating(given: Rating | None, proposed: Rating | None) -> str:
    if given:
        return RATINGS[given]
    return Message("{rating} (proposed)", rating=RATINGS[proposed]) if proposed else Message("Not rated")
