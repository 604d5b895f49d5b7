"""Makes the numbered observations from the evidence and the auditor's notes. It reads no file, and so is quick."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from almcheck.audit.observations.carrying import (
    DECISIONS,
    carried_parts,
    fingerprints_of,
    notices_of_carried,
    parts_given,
)
from almcheck.audit.observations.causes import Cause
from almcheck.audit.observations.conditions import accounts_of, cause_shown, condition_of, criteria_of, turns_on
from almcheck.audit.observations.entries import as_written, checks_answered, own_observation, responses_of
from almcheck.audit.observations.follow_up import Standing, another_reason, carried_on_by, standing_of
from almcheck.audit.observations.grouping import Group, grouped
from almcheck.audit.observations.kinds import is_a_limit
from almcheck.audit.observations.moved_limits import loosened, met_by_loosening, then_and_now
from almcheck.audit.observations.proposals import (
    RATING_METHOD,
    RATINGS,
    effect_of,
    proposed_rating,
    recommendation_for,
)
from almcheck.audit.observations.regrouping import refuse_unknown_checks, regrouped, with_earlier_ids
from almcheck.audit.observations.set_aside import IN_THE_FOLLOW_UP, name_of, notices_of_set_aside, set_aside
from almcheck.audit.observations.titles import title_of
from almcheck.audit.observations.vouching import vouching_observations
from almcheck.checks.known_ids import KnownChecks
from almcheck.intake.observations import DATED_PARTS, Entry, Notes, misdated
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.refusal import Refusal, nearest
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile, AuditRecord, EarlierObservation, Engagement, Observation, SetAside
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
    # Says so, if the last audit was changed after that record was made.
    last_caution: str | None = None
    # As in a record's `written`, from any record other than the last audit's.
    written_before: Mapping[str, date] = field(default_factory=dict)
    notices: Sequence[str] = ()


def gathered(results: Results, rulebook: FrontMatter, evidence: Evidence, papers: Papers) -> AuditFile:
    """It has no programme yet. Raises Refusal if an entry names what cannot exist."""
    return _Gathering(results, rulebook, evidence, papers).file()


class _Gathering:
    def __init__(self, results: Results, rulebook: FrontMatter, evidence: Evidence, papers: Papers) -> None:
        self._results = results
        self._overtaken = results.overtaken_warnings()
        self._evidence = evidence
        self._papers = papers
        self._known = KnownChecks(rulebook, results.checks)
        self._earlier = {old.id: old for old in papers.last.observations} if papers.last else {}
        self._closed_before = papers.last.closed if papers.last else []
        self._dates = (papers.last.written if papers.last else {}) | dict(papers.written_before)
        self._carried = {entry.id: carried_parts(entry, self._dates, results.as_of) for entry in papers.notes.entries}
        self._entries = {entry.id: self._in_force(entry) for entry in papers.notes.entries}
        self._notices = list(papers.notices)
        self._set_aside: list[SetAside] = []

    def file(self) -> AuditFile:
        earlier = list(self._earlier.values())
        notes = self._papers.notes
        refuse_unknown_checks(notes, self._known, earlier)
        in_use = {*self._earlier, *self._entries}
        checks = [check for check in self._results.checks if check.id not in self._overtaken]
        groups = with_earlier_ids(grouped(checks, self._evidence.causes, in_use), earlier)
        proposed = [
            *map(self._proposed, regrouped(groups, notes.entries, earlier)),
            *vouching_observations(self._evidence.samples),
        ]
        raised = [self._with_entry(observation) for observation in proposed]
        standings = {old.id: standing_of(old, self._entries.get(old.id), self._results, raised) for old in earlier}
        own = self._own({observation.id for observation in raised}, standings)
        observations = _numbered([*raised, *own], self._results)
        followed_up = [self._followed_up(old_id, standing, observations) for old_id, standing in standings.items()]
        self._notice_idle_responses(observations)
        engagement = self._engagement()
        file = AuditFile(
            results=self._results,
            engagement=engagement,
            observations=observations,
            earlier_as_of=self._papers.last.as_of if self._papers.last else None,
            earlier=followed_up,
            earlier_caution=self._papers.last_caution,
            samples=self._evidence.samples,
            rating_method=RATING_METHOD,
            closed_before=self._closed_before,
            set_aside=self._set_aside,
            written=fingerprints_of(notes, self._dates, self._results.as_of),
        )
        cautions = [file.earlier_caution] if file.earlier_caution else []
        file.notices = [*cautions, *self._notices, *notices_of_set_aside(self._set_aside), *notices_of_carried(file)]
        return file

    def _in_force(self, entry: Entry) -> Entry:
        """Without what was decided for an earlier date. Its response has the date for which it was given."""
        carried = self._carried[entry.id]
        lapsed: dict[str, object] = {part: None for part in DECISIONS if part in carried}
        return entry.model_copy(update=lapsed | {"given_for": entry.given_for or carried.get("response")})

    def _engagement(self) -> Engagement:
        """A date that cannot be right is left out."""
        written = self._papers.notes.written.engagement
        faults = misdated(self._papers.notes, self._results.as_of)
        for fault in faults.values():
            self._notices.append(Message("A date of the engagement is left out: {problem}.", problem=fault.problem))
        parts = written.model_dump(exclude={"written_for", *faults})
        return Engagement(**parts, carried=carried_parts(written, self._dates, self._results.as_of))

    def _proposed(self, group: Group) -> Observation:
        results = self._results
        proposal = proposed_rating(group.checks, results)
        effect = effect_of(group.checks, results)
        ids = [check.id for check in group.checks]
        # An early warning goes with its limit's finding, and adds nothing to the wording.
        ids += [warning for warning, limit in self._overtaken.items() if limit in ids]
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
            checks=ids,
            accounts=accounts_of(group),
            turns_on=turns_on(group),
        )

    def _with_entry(self, observation: Observation) -> Observation:
        entry = self._entries.get(observation.id)
        if entry:
            observation = as_written(observation, entry, self._results)
            observation.carried = self._carried[entry.id]
        if entry and entry.withdrawn:
            observation.withdrawn = entry.withdrawn
            observation.carried = {}
            observation.closed = True
        elif entry and entry.closed and observation.raised_by == "auditor":
            observation.closed = True
            observation.condition.append(sentences(Message("Closed by the auditor."), entry.closed))
        elif entry and entry.closed:
            self._notices.append(Message("“{title}” stays open, since it is found again.", title=observation.title))
        observation.responses = self._responses(self._answered_under(observation), entry)
        observation.checks_answered = checks_answered(observation, self._papers.responses)
        return observation

    def _answered_under(self, observation: Observation) -> list[str]:
        """Its id and its checks. The answer to an earlier breach is no answer to a test that could not be made."""
        untested = {check.id for check in self._results.checks if check.status == "not_evaluated"}
        answers_a_breach = {
            name
            for old in self._earlier.values()
            if old.was_tested and old.id != observation.id
            for name in untested.intersection(old.checks, self._papers.responses)
            if self._papers.responses[name].response in [earlier.response for earlier in old.responses]
        }
        return [name for name in (observation.id, *observation.checks) if name not in answers_a_breach]

    def _responses(self, names: list[str], entry: Entry | None) -> list[Response]:
        """One that has no date, and that the last audit had too, was given for that audit."""
        last = self._papers.last
        given_for = {
            response.response: response.given_for or last.as_of
            for old in (last.observations if last else [])
            for response in old.responses
            if last and {old.id, *old.checks}.intersection(names)
        }
        return [
            response.model_copy(update={"given_for": response.given_for or given_for.get(response.response)})
            for response in responses_of(names, entry, self._papers.responses, self._results.as_of)
        ]

    def _own(self, raised_ids: set[str], standings: Mapping[str, Standing]) -> Iterator[Observation]:
        """The entries that have no finding of this run. Each is an observation, is followed up, or is set aside."""
        for index, entry in enumerate(self._papers.notes.entries):
            if entry.id in raised_ids:
                continue
            is_of_findings = self._is_of_findings(entry)
            carried = self._carried[entry.id]
            name = name_of(entry, self._results)
            if entry.id in standings and (is_of_findings or standings[entry.id].status == "closed"):
                self._keep(set_aside(entry, self._earlier[entry.id].title, [*carried, *IN_THE_FOLLOW_UP]))
            elif entry.id in self._closed_before and (is_of_findings or entry.closed):
                if set(parts_given(entry)).intersection(DATED_PARTS) - {*carried, "closed"}:
                    self._keep(set_aside(entry, name))
                else:
                    self._notices.append(
                        Message("“{title}” was closed in an earlier audit, and is left out.", title=name)
                    )
            elif entry.title and (entry.checks or entry.condition or not is_of_findings):
                yield self._with_entry(own_observation(entry, entry.title))
            else:
                self._refuse_if_unknown(index, entry, raised_ids)
                self._keep(set_aside(entry, name))

    def _keep(self, text: SetAside) -> None:
        if text.parts:
            self._set_aside.append(text)

    def _is_of_findings(self, entry: Entry) -> bool:
        """Whether it was written about findings of almcheck's, and is not an observation in its own right."""
        if entry.id in self._earlier and self._earlier[entry.id].checks:
            return True
        return bool(entry.checks) or not entry.title or self._known.may_name_a_group(entry.id)

    def _refuse_if_unknown(self, index: int, entry: Entry, raised_ids: set[str]) -> None:
        """Refuses an entry whose id can be no observation's."""
        if not entry.checks and not self._known.may_name_a_group(entry.id):
            problem = Message("this has no title, and is the id of none of almcheck's observations")
            remedy = sentences(
                Message("Give it a title, if it is your own."), nearest(entry.id, raised_ids | self._known.ids)
            )
            raise Refusal(self._papers.notes.document.fault(("observations", index, "id"), problem, remedy, entry.id))

    def _followed_up(self, old_id: str, standing: Standing, observations: list[Observation]) -> EarlierObservation:
        """It also marks the observation that carries an open one on."""
        old = self._earlier[old_id]
        now = carried_on_by(old, observations, self._results) if standing.status == "open" else None
        if now:
            now.first_raised = min(old.first_raised, now.first_raised or old.first_raised)
            if not self._is_untested(now):
                now.another_reason = now.another_reason or another_reason(old, now)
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
            then_and_now=list(then_and_now(old, self._results)),
            loosened=loosened(old, self._results),
            met_by_loosening=met_by_loosening(old, self._results),
            responses=self._responses([old.id, *old.checks], entry) or old.responses,
        )

    def _is_untested(self, observation: Observation) -> bool:
        return all(check.status == "not_evaluated" for check in self._results.checks if check.id in observation.checks)

    def _notice_idle_responses(self, observations: list[Observation]) -> None:
        """A response to a check that has passed needs no notice."""
        answered = {*self._earlier, *self._closed_before, *(observation.id for observation in observations)}
        for name in self._papers.responses:
            if name not in answered and name not in self._known:
                in_a_file = Message("The response under {id} answers no observation of this audit.", id=name)
                on_page = Message("A stored response answers no observation of this audit.")
                self._notices.append(WithPageWording(in_a_file, on_page=on_page))


def _numbered(observations: list[Observation], results: Results) -> list[Observation]:
    """By the rating that almcheck proposes, and the auditor's own last, so no rating of theirs changes a number.

    Within a rating, a limit in breach leads, and then any other breach. The rest are in the order of the tests.
    """
    breaches = [check for check in results.checks if check.status == "breach"]

    def gravity(observation: Observation) -> tuple[int, bool, bool]:
        rating = observation.proposed_rating
        own = [check for check in breaches if check.id in observation.checks]
        return RATINGS.index(rating) if rating else len(RATINGS), not any(map(is_a_limit, own)), not own

    in_order = sorted(observations, key=gravity)
    for number, observation in enumerate(in_order, 1):
        observation.number = number
    return in_order
