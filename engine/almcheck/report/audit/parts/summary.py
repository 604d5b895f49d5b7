"""The summary for the audit committee. However much was found, it is told in as much detail as fits on one page."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile, Observation, Rating
from almcheck.model.results.base import LIMITS
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.audit.document import Block, Heading, Paragraph, worded
from almcheck.report.audit.parts import reliance, terms
from almcheck.report.audit.parts.draft import draft_notice
from almcheck.report.audit.parts.earlier import earlier_in_brief
from almcheck.report.audit.parts.observations import list_of_observations
from almcheck.report.audit.pictures import chart_picture
from almcheck.report.audit.room import fits_one_page
from almcheck.report.counts import counts_of, limits_tested
from almcheck.report.sections.liquidity import mismatches_against_limits

# No page holds more.
_MOST_LISTED = 16
# The cautions are shortened before the list of observations is cut to fewer than these.
_FEWEST_LISTED = 5


def summary(file: AuditFile, say: Callable[[str], str]) -> list[Block]:
    """Already worded, since its length depends on the language."""
    chart = _chart(file.results)
    most = min(len(file.observations), _MOST_LISTED)
    attempts = [(count, True) for count in range(most, min(most, _FEWEST_LISTED) - 1, -1)]
    attempts += [(count, False) for count in range(most, -1, -1)]
    for listed_count, in_full in attempts:
        blocks = worded([*_position(file, in_full), *chart, *_found(file, listed_count), *_rest(file, in_full)], say)
        if fits_one_page(blocks):
            break
    return blocks


def _position(file: AuditFile, in_full: bool) -> Iterator[Block]:
    results = file.results
    yield terms.section_heading(terms.SUMMARY, new_page=True)
    if notice := draft_notice(file):
        yield Paragraph(notice, tone="to_fill", lead=Message("This report is a draft."))
    for caution in reliance.cautions(results) if in_full else reliance.cautions_in_brief(results):
        yield Paragraph(caution, "warning")
    yield Heading(Message("The position as at {day}", day=long_date(results.as_of)), 2)
    yield Paragraph(sentences(_limits(results), _hidden_breaches(results)), tone="strong")
    counts = counts_of(results)
    if limits := [count.sentence for count in counts if count.subject in LIMITS]:
        yield Paragraph(sentences(*limits))
    if others := [count.sentence for count in counts if count.subject not in LIMITS]:
        yield Paragraph(sentences(*others))


def _limits(results: Results) -> str:
    statuses = Counter(check.status for check in results.checks if check.subject in LIMITS)
    tested = limits_tested(results)
    if not tested:
        return Message("No limit was tested on the lender's figures.")
    limits = counted(tested, "limit")
    if statuses["breach"]:
        found: str = Plural(
            "Of {limits} tested, {count} was in breach.",
            "Of {limits} tested, {count} were in breach.",
            statuses["breach"],
            limits=limits,
        )
    else:
        found = Message("Of {limits} tested, none was found in breach.", limits=limits)
    if not statuses["not_evaluated"]:
        return found
    untested = counted(statuses["not_evaluated"], "other limit")
    return sentences(found, Message("{checks} could not be tested.", checks=untested))


def _hidden_breaches(results: Results) -> str | None:
    changes = [change for filed in results.reconciliations for change in filed.verdict_changes]
    hidden = sum(change.filed == "pass" and change.recomputed == "breach" for change in changes)
    if not hidden:
        return None
    return Plural(
        "The return as filed does not show {count} breach that the accounts give.",
        "The return as filed does not show {count} breaches that the accounts give.",
        hidden,
    )


def _chart(results: Results) -> list[Block]:
    chart = mismatches_against_limits(results)
    if not chart:
        return []
    figures = [
        Message("{label}: {figure}, in breach", label=bar.label, figure=bar.says)
        if bar.status == "breach"
        else joined([bar.label, bar.says], ": ")
        for bar in chart.bars
    ]
    description = joined([chart.title, *figures], ". ")
    return [Paragraph(chart.title, tone="soft"), chart_picture(chart, description)]


def _found(file: AuditFile, listed_count: int) -> Iterator[Block]:
    observations = file.observations
    yield Heading(terms.OBSERVATIONS, 2)
    if not observations:
        yield Paragraph(Message("The tests raised no observation, and the auditor has added none."))
        return
    total = counted(len(observations), "observation")
    answered = sum(bool(observation.responses) for observation in observations)
    said: list[str] = [Message("{observations}: {ratings}.", observations=total, ratings=_by_rating(observations))]
    if any(not observation.rating and observation.proposed_rating for observation in observations):
        said.append(Message("A proposed rating is not yet the auditor's."))
    if answered:
        said.append(Message("Management has responded to {number}.", number=answered))
    else:
        said.append(Message("Management has not yet responded."))
    if listed_count < len(observations):
        section = terms.section_number(terms.OBSERVATIONS)
        said.append(Message("Section {section} lists them all.", section=section))
        if listed_count:
            said.append(Message("The highest rated are below."))
    yield Paragraph(sentences(*said))
    if listed_count:
        yield list_of_observations(sorted(observations, key=_rank)[:listed_count], file.results)


def _rating(observation: Observation) -> Rating | None:
    return observation.rating or observation.proposed_rating


def _rank(observation: Observation) -> int:
    return [*terms.RATINGS, None].index(_rating(observation))


def _by_rating(observations: Sequence[Observation]) -> str:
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
    ]
    return listed(phrase for number, phrase in phrases if number)


def _rest(file: AuditFile, in_full: bool) -> Iterator[Block]:
    yield Heading(Message("Other matters"), 2)
    if untested := reliance.untested_in_brief(file.results, with_names=in_full):
        yield Paragraph(untested, lead=Message("Not tested."))
    yield Paragraph(earlier_in_brief(file), lead=Message("The last audit."))
    opinion = Message(
        "This page gives the results of tests, and is not an opinion. The auditor's opinion is in section {section}.",
        section=terms.section_number(terms.OPINION),
    )
    yield Paragraph(opinion, lead=Message("Opinion."))
