"""The summary for the audit committee. However much was found, it is told in as much detail as fits on one page."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from almcheck.model.messages import Message, sentences
from almcheck.model.results.audit import AuditFile, Observation, Rating
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.audit.document import Block, Heading, Paragraph, worded
from almcheck.report.audit.parts import position, reliance, terms
from almcheck.report.audit.parts.carried import carried_mark
from almcheck.report.audit.parts.draft import draft_notice
from almcheck.report.audit.parts.earlier import earlier_in_summary, loosened_in_summary
from almcheck.report.audit.parts.observations import NONE_RAISED, list_of_observations
from almcheck.report.audit.parts.policy import policy_in_brief
from almcheck.report.audit.parts.vouching import vouching_in_brief
from almcheck.report.audit.room import fits_one_page
from almcheck.report.figures import unit_for
from almcheck.report.labels import translatable
from almcheck.report.prose import in_unit

# No page holds more.
_MOST_LISTED = 16
# The cautions are shortened before the list of observations is cut to fewer than these.
_FEWEST_LISTED = 5
_LETTERS_OF_A_BRIEF_OPINION = 500
# A stop that is followed by a figure or a small letter, as in "Rs. 5 crore", ends no sentence.
_END_OF_A_SENTENCE = re.compile(r"[.।](?= [^\da-z])")


@dataclass(frozen=True)
class Detail:
    """How much the summary tells."""

    observations_listed: int
    explains_effects: bool = True
    tabulates_counts: bool = True
    # Each caution is given in full, and what could not be tested is named.
    names_everything: bool = True


def summary(file: AuditFile, say: Callable[[str], str]) -> tuple[list[Block], Detail]:
    """The blocks are already worded, since their length depends on the language."""
    chart = position.chart(file.results)
    for detail in _from_most_to_least(len(file.observations)):
        blocks = worded([*_position(file, detail), *chart, *_found(file, detail), *_rest(file, detail)], say)
        if fits_one_page(blocks):
            break
    return blocks, detail


def _from_most_to_least(observations: int) -> Iterator[Detail]:
    most = min(observations, _MOST_LISTED)
    yield Detail(most)
    yield Detail(most, explains_effects=False)
    plain = Detail(most, explains_effects=False, tabulates_counts=False)
    for number in range(most, min(most, _FEWEST_LISTED) - 1, -1):
        yield replace(plain, observations_listed=number)
    for number in range(most, -1, -1):
        yield replace(plain, observations_listed=number, names_everything=False)


def _position(file: AuditFile, detail: Detail) -> Iterator[Block]:
    results = file.results
    yield terms.section_heading(terms.SUMMARY, new_page=True)
    if notice := draft_notice(file):
        yield Paragraph(notice, tone="to_fill", lead=Message("This report is a draft."))
    for caution in reliance.cautions(results) if detail.names_everything else reliance.cautions_in_brief(results):
        yield Paragraph(caution, "warning")
    if file.engagement.opinion:
        yield _opinion(file.engagement.opinion)
        yield from carried_mark(file.engagement.carried, "opinion")
    yield Heading(Message("The position as at {day}", day=long_date(results.as_of)), 2)
    yield position.headline(results)
    if loosened := loosened_in_summary(file, with_all=detail.names_everything):
        yield Paragraph(in_unit(loosened, unit_for(results)), "warning")
    yield position.counts_in_a_table(results) if detail.tabulates_counts else position.counts_in_words(results)


def _opinion(given: str) -> Paragraph:
    """A long one is cut at the end of a sentence, and says so, since what follows may qualify it."""
    lead = Message("The auditor's opinion.")
    opinion = " ".join(given.split())
    if len(opinion) <= _LETTERS_OF_A_BRIEF_OPINION:
        return Paragraph(opinion, lead=lead)
    section = terms.section_number(terms.OPINION)
    ends = [end.end() for end in _END_OF_A_SENTENCE.finditer(opinion, 0, _LETTERS_OF_A_BRIEF_OPINION)]
    if not ends:
        return Paragraph(Message("It is in section {section}.", section=section), lead=lead)
    rest = Message("The opinion continues in section {section}, and must be read as a whole.", section=section)
    return Paragraph(opinion[: ends[-1]], lead=lead, aside=rest)


def _found(file: AuditFile, detail: Detail) -> Iterator[Block]:
    listed_count = detail.observations_listed
    observations = file.observations
    yield Heading(terms.OBSERVATIONS, 2)
    if not observations:
        yield Paragraph(NONE_RAISED)
        return
    total = counted(len(observations), "observation")
    section = terms.section_number(terms.OBSERVATIONS)
    answered = sum(bool(observation.responses) for observation in observations)
    said: list[str] = [Message("{observations}: {ratings}.", observations=total, ratings=_by_rating(observations))]
    if any(raised.proposed_rating and not (raised.rating or raised.withdrawn) for raised in observations):
        said.append(Message("A proposed rating is not yet the auditor's."))
    if answered == len(observations):
        said.append(Message("Management has responded to each."))
    elif answered:
        said.append(Message("Management has responded to {number}.", number=answered))
    else:
        said.append(Message("Management has not yet responded."))
    if not detail.explains_effects and any(observation.effect is not None for observation in observations):
        said.append(Message("Section {section} says what each amount is.", section=section))
    if listed_count < len(observations):
        said.append(Message("Section {section} lists them all.", section=section))
        if listed_count:
            said.append(Message("The highest rated are below."))
    yield Paragraph(sentences(*said))
    if listed_count:
        gravest = sorted(observations, key=_rank)[:listed_count]
        yield list_of_observations(gravest, file.results, explains_effects=detail.explains_effects)


def _rating(observation: Observation) -> Rating | None:
    return observation.rating or observation.proposed_rating


def _rank(observation: Observation) -> int:
    """One that is withdrawn comes last."""
    ratings = [*terms.RATINGS, None]
    return len(ratings) if observation.withdrawn else ratings.index(_rating(observation))


def _by_rating(observations: Sequence[Observation]) -> str:
    withdrawn = sum(bool(observation.withdrawn) for observation in observations)
    observations = [observation for observation in observations if not observation.withdrawn]
    given = Counter(observation.rating for observation in observations)
    proposed = Counter(observation.proposed_rating for observation in observations if not observation.rating)
    phrases = [
        (given["high"], Message("{number} rated high", number=given["high"])),
        (given["medium"], Message("{number} rated medium", number=given["medium"])),
        (given["low"], Message("{number} rated low", number=given["low"])),
        (proposed["high"], Message("{number} proposed as high", number=proposed["high"])),
        (proposed["medium"], Message("{number} proposed as medium", number=proposed["medium"])),
        (proposed["low"], Message("{number} proposed as low", number=proposed["low"])),
        (proposed[None], Message("{number} not yet rated", number=proposed[None])),
        (withdrawn, Message("{number} withdrawn", number=withdrawn)),
    ]
    return listed(phrase for number, phrase in phrases if number)


def _rest(file: AuditFile, detail: Detail) -> Iterator[Block]:
    yield Heading(Message("Other matters"), 2)
    if detail.names_everything and (caveats := file.results.rulebook.caveats):
        yield Paragraph(sentences(*map(translatable, caveats)), lead=Message("Basis."))
    if untested := reliance.untested_in_brief(file.results, with_names=detail.names_everything):
        yield Paragraph(untested, lead=Message("Not tested."))
    if policy := policy_in_brief(file.results):
        yield Paragraph(policy, lead=Message("The written policy."))
    if file.samples:
        yield Paragraph(vouching_in_brief(file.samples), lead=Message("The sample."))
    yield Paragraph(earlier_in_summary(file, with_all=detail.names_everything), lead=Message("The last audit."))
    if file.engagement.opinion:
        return
    opinion = Message(
        "This page gives the results of tests, and is not an opinion. The auditor's opinion is in section {section}.",
        section=terms.section_number(terms.OPINION),
    )
    yield Paragraph(opinion, lead=Message("Opinion."))
