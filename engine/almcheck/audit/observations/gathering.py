"""Makes the numbered observations from the evidence and the auditor's notes. It reads no file, and so is quick."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from almcheck.audit.observations.causes import Cause
from almcheck.audit.observations.conditions import accounts_of, cause_shown, condition_of, criteria_of
from almcheck.audit.observations.entries import as_written, checks_answered, own_observation, responses_of
from almcheck.audit.observations.follow_up import Standing, carried_on_by, standing_of
from almcheck.audit.observations.grouping import Group, grouped
from almcheck.audit.observations.kinds import is_a_limit
from almcheck.audit.observations.proposals import (
    RATING_METHOD,
    RATINGS,
    effect_of,
    proposed_rating,
    recommendation_for,
)
from almcheck.audit.observations.regrouping import refuse_unknown_checks, regrouped, with_earlier_ids
from almcheck.audit.observations.titles import title_of
from almcheck.audit.observations.vouching import vouching_observations
from almcheck.checks.known_ids import KnownChecks
from almcheck.intake.observations import Entry, Notes
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.refusal import Refusal, nearest
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile, AuditRecord, EarlierObservation, Engagement, Observation
from almcheck.model.results.responses import Response
from almcheck.model.results.sample import Sample
from almcheck.rulebook.front import FrontMatter


@dataclass(frozen=True)
class Evidence:
    """What takes a reading of the book to find. It does not change with the auditor's notes."""

    causes: list[Cause] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)


@dataclass(frozen=True)
class Papers:
    """What people have written."""

    notes: Notes
    # All of the file of responses, by id.
    responses: Mapping[str, Response]
    last: AuditRecord | None


def gathered(results: Results, rulebook: FrontMatter, evidence: Evidence, papers: Papers) -> AuditFile:
    """It has no programme yet. Raises Refusal if an entry names what cannot exist."""
    return _Gathering(results, rulebook, evidence, papers).file()


class _Gathering:
    def __init__(self, results: Results, rulebook: FrontMatter, evidence: Evidence, papers: Papers) -> None:
        self._results = results
        self._evidence = evidence
        self._papers = papers
        self._known = KnownChecks(rulebook, results.checks)
        self._entries = {entry.id: entry for entry in papers.notes.entries}
        self._earlier = {old.id: old for old in papers.last.observations} if papers.last else {}
        self._closed_before = papers.last.closed if papers.last else []
        self._notices: list[str] = []

    def file(self) -> AuditFile:
        earlier = list(self._earlier.values())
        refuse_unknown_checks(self._papers.notes, self._known, earlier)
        groups = with_earlier_ids(grouped(self._results.checks, self._evidence.causes), earlier)
        raised = [
            *map(self._proposed, regrouped(groups, self._papers.notes.entries)),
            *vouching_observations(self._evidence.samples),
        ]
        raised_ids = {observation.id for observation in raised}
        standings = {
            old.id: standing_of(old, self._entries.get(old.id), self._results, is_raised=old.id in raised_ids)
            for old in earlier
        }
        observations = _numbered([*map(self._with_entry, raised), *self._own(raised_ids, standings)], self._results)
        followed_up = [self._followed_up(old_id, standing, observations) for old_id, standing in standings.items()]
        self._notice_idle_responses(observations)
        return AuditFile(
            results=self._results,
            engagement=Engagement(**dict(self._papers.notes.written.engagement)),
            observations=observations,
            earlier_as_of=self._papers.last.as_of if self._papers.last else None,
            earlier=followed_up,
            samples=self._evidence.samples,
            rating_method=RATING_METHOD,
            notices=self._notices,
            closed_before=self._closed_before,
        )

    def _proposed(self, group: Group) -> Observation:
        results = self._results
        proposal = proposed_rating(group.checks, results)
        effect = effect_of(group.checks, results)
        return Observation(
            number=0,
            id=group.id,
            raised_by="almcheck",
            title=title_of(group, results),
            proposed_rating=proposal.rating,
            proposed_because=proposal.because,
            criteria=criteria_of(group.checks),
            condition=condition_of(group, results),
            cause=cause_shown(group),
            effect=effect.amount,
            effect_says=effect.says,
            recommendation=recommendation_for(group, results),
            checks=[check.id for check in group.checks],
            accounts=accounts_of(group),
        )

    def _with_entry(self, observation: Observation) -> Observation:
        entry = self._entries.get(observation.id)
        if entry:
            observation = as_written(observation, entry, self._results)
        if entry and entry.closed and observation.raised_by == "auditor":
            observation.closed = True
            observation.condition.append(sentences(Message("Closed by the auditor."), entry.closed))
        elif entry and entry.closed:
            self._notices.append(Message("“{title}” stays open, since it is found again.", title=observation.title))
        observation.responses = self._responses([observation.id, *observation.checks], entry)
        observation.checks_answered = checks_answered(observation, self._papers.responses)
        return observation

    def _responses(self, names: list[str], entry: Entry | None) -> list[Response]:
        return responses_of(names, entry, self._papers.responses, self._results.as_of)

    def _own(self, raised_ids: set[str], standings: Mapping[str, Standing]) -> Iterator[Observation]:
        """The entries that have no finding of this run. Each is an observation, is followed up, or gets a notice."""
        for index, entry in enumerate(self._papers.notes.entries):
            if entry.id in raised_ids:
                continue
            is_of_findings = self._is_of_findings(entry)
            if entry.id in standings and (is_of_findings or standings[entry.id].status == "closed"):
                continue
            if entry.id in self._closed_before and (is_of_findings or entry.closed):
                notice = Message("“{title}” was closed in an earlier audit, and is left out.", title=_name_of(entry))
                self._notices.append(notice)
            elif entry.title and (entry.checks or entry.condition or not is_of_findings):
                yield self._with_entry(own_observation(entry, entry.title))
            else:
                self._notices.append(self._idle_entry(index, entry, raised_ids))

    def _is_of_findings(self, entry: Entry) -> bool:
        """Whether it was written about findings of almcheck's, and is not an observation in its own right."""
        if entry.id in self._earlier and self._earlier[entry.id].checks:
            return True
        return bool(entry.checks) or not entry.title or self._known.may_name_a_group(entry.id)

    def _idle_entry(self, index: int, entry: Entry, raised_ids: set[str]) -> str:
        """Refuses one whose id can be no observation's."""
        if not entry.checks and not self._known.may_name_a_group(entry.id):
            problem = Message("this has no title, and is the id of none of almcheck's observations")
            remedy = sentences(
                Message("Give it a title, if it is your own."), nearest(entry.id, raised_ids | self._known.ids)
            )
            raise Refusal(self._papers.notes.document.fault(("observations", index, "id"), problem, remedy, entry.id))
        titles = [check.title for check in self._results.checks if check.id in (*entry.checks, entry.id)]
        return Message(
            "What was written on “{title}” is not in the report, since no such finding stands on this date.",
            title=entry.title or (titles[0] if titles else entry.id),
        )

    def _followed_up(self, old_id: str, standing: Standing, observations: list[Observation]) -> EarlierObservation:
        """It also marks the observation that carries an open one on."""
        old = self._earlier[old_id]
        now = carried_on_by(old, observations) if standing.status == "open" else None
        if now:
            now.first_raised = min(old.first_raised, now.first_raised or old.first_raised)
        entry = self._entries.get(old_id)
        return EarlierObservation(
            number=old.number,
            id=old.id,
            title=old.title,
            rating=old.rating,
            first_raised=old.first_raised,
            status=standing.status,
            says=standing.says,
            now_number=now.number if now else None,
            checks=old.checks,
            found=old.found,
            responses=self._responses([old.id, *old.checks], entry) or old.responses,
        )

    def _notice_idle_responses(self, observations: list[Observation]) -> None:
        """A response to a check that has passed needs no notice."""
        answered = {*self._earlier, *self._closed_before, *(observation.id for observation in observations)}
        for name in self._papers.responses:
            if name not in answered and name not in self._known:
                in_a_file = Message("The response under {id} answers no observation of this audit.", id=name)
                on_page = Message("A stored response answers no observation of this audit.")
                self._notices.append(WithPageWording(in_a_file, on_page=on_page))


def _name_of(entry: Entry) -> str:
    return entry.title or entry.id


def _numbered(observations: list[Observation], results: Results) -> list[Observation]:
    """The gravest first. Within a rating, a limit in breach leads, and then any other breach.

    Otherwise the order is almcheck's in the order of its tests, vouching, and the auditor's own.
    """
    breaches = [check for check in results.checks if check.status == "breach"]

    def gravity(observation: Observation) -> tuple[int, bool, bool]:
        rating = observation.rating or observation.proposed_rating
        own = [check for check in breaches if check.id in observation.checks]
        return RATINGS.index(rating) if rating else len(RATINGS), not any(map(is_a_limit, own)), not own

    in_order = sorted(observations, key=gravity)
    for number, observation in enumerate(in_order, 1):
        observation.number = number
    return in_order
