"""The observations as a period's cover tells them: those open on its last date, and those closed within it.

Every text here is already in the reader's language, and in plain words.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile, EarlierObservation, Observation, Rating
from almcheck.model.results.responses import Response
from almcheck.report.audit.parts.terms import RATINGS
from almcheck.report.figures import Unit
from almcheck.report.plain_words import plain_words
from almcheck.report.prose import in_unit


@dataclass(frozen=True)
class OpenObservation:
    title: str
    rating: str
    first_raised: date
    # What was found, a paragraph to an entry. Of an earlier one that was not raised again: why it is still open.
    found: list[str]
    responses: list[Response]
    sources: list[str] = field(default_factory=list)
    effect: Decimal | None = None
    effect_says: str = ""


@dataclass(frozen=True)
class ClosedObservation:
    title: str
    first_raised: date
    closed_on: date
    why: str


class _Wording:
    def __init__(self, audit: AuditFile, unit: Unit, lang: str) -> None:
        self._words = plain_words(audit.results, lang)
        self._unit = unit

    def __call__(self, text: str | None) -> str:
        """A user's own text stays as it is."""
        return str(self._words.as_written(in_unit(text, self._unit))) if text else ""


def open_observations(latest: AuditFile, unit: Unit, lang: str) -> list[OpenObservation]:
    say = _Wording(latest, unit, lang)
    raised = [_raised(observation, latest, say) for observation in latest.observations if not observation.closed]
    carried = [_carried(old, say) for old in latest.earlier if old.status == "open" and old.now_number is None]
    return [*raised, *carried]


def closed_observations(audits: Sequence[AuditFile], unit: Unit, lang: str) -> Iterator[ClosedObservation]:
    for audit in audits:
        say = _Wording(audit, unit, lang)
        day = audit.results.as_of
        for old in audit.earlier:
            if old.status == "closed":
                yield ClosedObservation(say(old.title), old.first_raised, day, say(old.says))
        for own in audit.observations:
            if own.closed:
                yield ClosedObservation(say(own.title), own.first_raised or day, day, say(own.condition[-1]))


def _raised(observation: Observation, audit: AuditFile, say: _Wording) -> OpenObservation:
    # A response that was given to it on an earlier date stands until there is another.
    earlier = [response for old in audit.earlier if old.now_number == observation.number for response in old.responses]
    return OpenObservation(
        title=say(observation.title),
        rating=say(_rating(observation.rating, observation.proposed_rating)),
        first_raised=observation.first_raised or audit.results.as_of,
        found=[say(paragraph) for paragraph in observation.condition],
        responses=observation.responses or earlier,
        sources=list(dict.fromkeys(say(cited.citation) for cited in observation.criteria if cited.citation)),
        effect=observation.effect,
        effect_says=say(observation.effect_says),
    )


def _carried(old: EarlierObservation, say: _Wording) -> OpenObservation:
    return OpenObservation(
        say(old.title), say(_rating(old.rating, None)), old.first_raised, [say(old.says)], old.responses
    )


def _rating(given: Rating | None, proposed: Rating | None) -> str:
    if given:
        return RATINGS[given]
    return Message("{rating} (proposed)", rating=RATINGS[proposed]) if proposed else Message("Not rated")
