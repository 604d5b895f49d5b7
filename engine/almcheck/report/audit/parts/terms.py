"""The headings, ratings and places to fill that several parts of the report share."""

from almcheck.model.messages import Message, joined
from almcheck.model.results import Results
from almcheck.model.results.audit import Observation, Rating
from almcheck.model.results.base import Check
from almcheck.report.audit.document import Heading, Paragraph, Tone
from almcheck.report.audit.wording import InBothLanguages
from almcheck.report.figures import Unit
from almcheck.report.prose import amount_in, shortfalls_of

SUMMARY = Message("Summary for the audit committee")
SCOPE = Message("Scope and period")
OBSERVATIONS = Message("Observations")
EARLIER = Message("Observations of the last audit")
LIMITS = Message("The limits")
POLICY = Message("The written policy")
OPINION = Message("Opinion and signatures")
UNTESTED = Message("Annex: what this report does not test")
# Every report has all of these, so a section has the same number in each.
_SECTIONS = (SUMMARY, SCOPE, OBSERVATIONS, EARLIER, LIMITS, POLICY, OPINION)

CLOSED = Message("Closed")
WITHDRAWN = Message("Withdrawn")
CLOSED_IN_THE_AUDIT = Message("Closed during the audit")
RATINGS: dict[Rating, str] = {"high": Message("High"), "medium": Message("Medium"), "low": Message("Low")}
_RATING_TONES: dict[Rating, Tone] = {"high": "red", "medium": "amber", "low": "strong"}


def section_number(title: Message) -> int:
    return _SECTIONS.index(title) + 1


def section_heading(title: Message, *, new_page: bool = False) -> Heading:
    number = [f"{section_number(title)}."] if title in _SECTIONS else []
    return Heading(joined([*number, InBothLanguages(title)], " "), new_page=new_page)


def to_fill(what: str) -> Paragraph:
    """The brackets mark it on a black-and-white copy too."""
    return Paragraph(joined(["[", what, "]"], ""), tone="to_fill")


def rated(rating: Rating) -> Paragraph:
    return Paragraph(RATINGS[rating], tone=_RATING_TONES[rating])


def rating_in_brief(observation: Observation) -> Paragraph:
    if observation.withdrawn:
        return Paragraph(WITHDRAWN, tone="soft")
    if observation.rating:
        return rated(observation.rating)
    if observation.proposed_rating:
        return Paragraph(Message("{rating} (proposed)", rating=RATINGS[observation.proposed_rating]), tone="to_fill")
    return Paragraph(Message("Not yet rated"), tone="to_fill")


def effect_in_rupees(observation: Observation, results: Results, unit: Unit) -> str | None:
    """A shortfall is rounded up, as it is in the finding's own sentence."""
    if observation.effect is None:
        return None
    is_shortfall = observation.effect in shortfalls_of(checks_of(observation, results))
    return amount_in(unit, observation.effect, up=is_shortfall)


def checks_of(observation: Observation, results: Results) -> list[Check]:
    return [check for check in results.checks if check.id in observation.checks]
