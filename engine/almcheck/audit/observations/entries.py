"""Lays what the auditor wrote over what almcheck proposes, and makes observations of the auditor's own entries."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date

from almcheck.audit.observations.kinds import in_a_sentence
from almcheck.intake.observations import Entry
from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import Criterion, Observation
from almcheck.model.results.base import rupees
from almcheck.model.results.responses import Response
from almcheck.model.wording import counted


def own_observation(entry: Entry, title: str) -> Observation:
    """For an entry that has no failed check. It is not numbered yet."""
    return Observation(number=0, id=entry.id, raised_by="auditor", title=title)


def as_written(proposed: Observation, entry: Entry, results: Results) -> Observation:
    has_own_effect = entry.effect is not None
    changes = {
        "title": entry.title or proposed.title,
        "rating": entry.rating,
        "criteria": [*_own_criteria(entry), *proposed.criteria],
        "condition": [*_paragraphs(entry.condition), *_by_the_tests(proposed, entry), *_other_checks(entry, results)],
        "cause": entry.cause or proposed.cause,
        "effect": proposed.effect if entry.effect is None else rupees(100 * entry.effect),
        "effect_says": entry.consequence or (None if has_own_effect else proposed.effect_says),
        "recommendation": entry.recommendation or proposed.recommendation,
    }
    return proposed.model_copy(update=changes)


def _by_the_tests(proposed: Observation, entry: Entry) -> list[str]:
    if not (entry.replaces_condition and proposed.condition):
        return proposed.condition
    replaced = Message("The auditor's words take the place of what the tests reported, for this reason:")
    return [sentences(replaced, entry.replaces_condition)]


def _own_criteria(entry: Entry) -> Iterator[Criterion]:
    if entry.criteria or entry.paragraph:
        says = entry.criteria or Message("The auditor refers to this paragraph.")
        yield Criterion(says=says, citation=entry.paragraph)


def _paragraphs(text: str | None) -> list[str]:
    """A blank line parts them."""
    return [paragraph.strip() for paragraph in (text or "").split("\n\n") if paragraph.strip()]


def _other_checks(entry: Entry, results: Results) -> Iterator[str]:
    """The checks that the entry lists, and that are no findings of this run."""
    made = {check.id: check for check in results.checks}
    passed = [made[name] for name in entry.checks if name in made and made[name].status == "pass"]
    if passed:
        titles = joined(map(in_a_sentence, passed), "; ")
        yield Message("The auditor also refers to these, which pass on this date: {tests}.", tests=titles)
    if not_made := [name for name in entry.checks if name not in made]:
        yield Message(
            "The auditor also refers to {tests} that did not arise on this date.", tests=counted(len(not_made), "test")
        )


def responses_of(
    names: Sequence[str], entry: Entry | None, given: Mapping[str, Response], as_of: date
) -> list[Response]:
    """Each different answer: the one in the entry, and those in the file of responses under any of these ids."""
    found = [given[name] for name in names if name in given]
    if entry and entry.response:
        found.insert(0, Response(response=entry.response, owner=entry.owner, due=entry.due, given_for=entry.given_for))
    return _distinct(response for response in found if not response.given_for or response.given_for <= as_of)


def checks_answered(observation: Observation, given: Mapping[str, Response]) -> list[list[str]]:
    """For each of its responses, the checks under which the file of responses has that answer."""
    answers = {name: _content(given[name]) for name in observation.checks if name in given and name != observation.id}
    return [
        [name for name, answer in answers.items() if answer == _content(response)] for response in observation.responses
    ]


def _content(response: Response) -> tuple[str, str | None, date | None]:
    return response.response, response.owner, response.due


def _distinct(responses: Iterable[Response]) -> list[Response]:
    by_content: dict[tuple[str, str | None, date | None], Response] = {}
    for response in responses:
        by_content.setdefault(_content(response), response)
    return list(by_content.values())
