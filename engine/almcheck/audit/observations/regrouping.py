"""Gives almcheck's groups the ids that they had in the last audit, and then regroups them as the auditor asks.

An entry takes the checks that it lists. If its id is that of a group, it also takes what no other entry lists of it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from almcheck.audit.observations.grouping import Group
from almcheck.checks.known_ids import KnownChecks
from almcheck.intake.observations import MISSING, Entry, Notes
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal, nearest
from almcheck.model.results.audit import RecordedObservation
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import is_twin


def refuse_unknown_checks(notes: Notes, known: KnownChecks, earlier: Sequence[RecordedObservation]) -> None:
    """A check that the rulebook can make is known, though it passed or was not made. So is one of the last audit."""
    recorded = {check for observation in earlier for check in observation.checks}
    faults = list(_unknown_checks(notes, known, recorded))
    if faults:
        raise Refusal(*faults)


def _unknown_checks(notes: Notes, known: KnownChecks, recorded: set[str]) -> Iterator[Fault]:
    problem = Message("the rulebook has no such check")
    for index, entry in enumerate(notes.entries):
        for place, check in enumerate(entry.checks):
            if check not in known and check not in recorded:
                yield notes.document.fault(
                    ("observations", index, "checks", place), problem, nearest(check, known.ids), check
                )


def with_earlier_ids(groups: Sequence[Group], earlier: Sequence[RecordedObservation]) -> list[Group]:
    """A group that shares checks with an earlier observation carries that one on, whatever now leads it.

    Tests that could not be made never take the id of tests that failed.
    """
    failed_before = {observation.id for observation in earlier if observation.was_tested}
    earlier_ids = {observation.id for observation in earlier}
    taken = {group.id for group in groups}
    renamed = []
    for group in groups:
        free = [old.id for old in earlier if old.id not in taken and _is_the_same_matter(group, old)]
        if group.id in failed_before and not _failed(group.checks):
            name = MISSING + group.id
            while name in taken:
                name += "-2"
            taken.add(name)
            renamed.append(replace(group, id=name))
        elif free and group.id not in earlier_ids:
            taken.add(free[0])
            renamed.append(replace(group, id=free[0]))
        else:
            renamed.append(group)
    return renamed


def _failed(checks: Sequence[Check]) -> set[str]:
    return {check.id for check in checks if check.status != "not_evaluated"}


def _is_the_same_matter(group: Group, old: RecordedObservation) -> bool:
    if old.was_tested:
        return bool(_failed(group.checks).intersection(old.checks))
    return any(check.id in old.checks for check in group.checks)


def regrouped(
    groups: Sequence[Group], entries: Sequence[Entry], earlier: Sequence[RecordedObservation] = ()
) -> list[Group]:
    """Every check is still in exactly one group. An entry that has no failed check has none."""
    findings = [check for group in groups for check in group.checks]
    home = _homes(groups, entries, findings)
    # What was written on an earlier breach gathers nothing, unless some test of it fails again.
    lapsed = {old.id for old in earlier if old.was_tested} - {home[name] for name in _failed(findings)}
    if lapsed:
        home = _homes(groups, [entry for entry in entries if entry.id not in lapsed], findings)
    result = []
    for name in dict.fromkeys(home[check.id] for check in findings):
        checks = [check for check in findings if home[check.id] == name]
        sources = [group for group in groups if any(check in checks for check in group.checks)]
        causes = [cause for group in sources for cause in group.causes]
        wants = sources[0].wants if len(sources) == 1 else None
        result.append(Group(name, checks, causes=causes, wants=wants))
    return result


def _homes(groups: Sequence[Group], entries: Sequence[Entry], findings: Sequence[Check]) -> dict[str, str]:
    """The id of the observation of each finding, by the finding's id."""
    home = {check.id: group.id for group in groups for check in group.checks}
    listed_by = {check: entry.id for entry in entries for check in entry.checks}
    for entry in entries:
        # An entry that bears a check's own id, and lists none, is about that check.
        if not entry.checks and entry.id in home and entry.id not in home.values():
            listed_by.setdefault(entry.id, entry.id)
    for check in findings:
        twins = [other for other in findings if is_twin(check, other) or is_twin(other, check)]
        asked = [listed_by[named.id] for named in (check, *twins) if named.id in listed_by]
        if asked:
            home[check.id] = asked[0]
    return home
