"""Puts every check that did not pass into exactly one group, by what lies behind it.

1. The limits that the same few accounts lie behind: see `causes`.
2. A grave doubt about the data, with the verdicts that wait on it.
3. What is not evaluated for want of one input.
4. One test that fails in several buckets, or against both the regulator's limit and the Board's.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from almcheck.audit.observations.causes import Cause
from almcheck.audit.observations.kinds import RELIABLE, is_standing_doubt
from almcheck.checks.known_ids import LIMITS_SET
from almcheck.checks.rows import doubt_subject, is_doubt_of_rows
from almcheck.intake.observations import MISSING
from almcheck.model.messages import Message, Setting, found_in
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import BOARD, FILED, figure_tested, is_twin


@dataclass
class Group:
    id: str
    # The first is the one that the observation leads with.
    checks: list[Check]
    # More than one only where the auditor has joined groups.
    causes: list[Cause] = field(default_factory=list)
    # The input for want of which they are not evaluated.
    wants: str | None = None


def grouped(checks: Sequence[Check], causes: Sequence[Cause], in_use: Collection[str] = ()) -> list[Group]:
    """`checks` are all those of a run. `in_use` has the ids that the last audit or the auditor has written on."""
    left = [check for check in checks if check.status != "pass"]
    groups: list[Group] = []
    for step in (
        lambda found: _by_cause(found, causes),
        _by_doubt,
        lambda found: _by_missing_input(found, in_use),
        _by_test,
    ):
        made = list(step(left))
        taken = {id(check) for group in made for check in group.checks}
        left = [check for check in left if id(check) not in taken]
        groups += made
    return _with_distinct_ids(groups)


def _by_cause(findings: list[Check], causes: Sequence[Cause]) -> Iterator[Group]:
    for cause in causes:
        limits = [check for check in findings if check.id.removeprefix(FILED) in cause.limits and _has_failed(check)]
        limits.sort(key=lambda check: (check.status != "breach", check.id.startswith((BOARD, FILED))))
        yield Group(_test_of(limits[0]), limits, causes=[cause])


def _has_failed(check: Check) -> bool:
    return check.status != "not_evaluated"


def _by_doubt(findings: list[Check]) -> Iterator[Group]:
    """A verdict that waits on several doubts goes with the first."""
    groups = [Group(doubt.id, [doubt]) for doubt in findings if is_standing_doubt(doubt)]
    for check in findings:
        waits_on = [group for group in groups if _waits_on(check, group.checks[0])]
        if check.status == "not_evaluated" and waits_on:
            waits_on[0].checks.append(check)
    yield from groups


def _waits_on(check: Check, doubt: Check) -> bool:
    if check.id == RELIABLE:
        return True
    kind = doubt.id.removeprefix("data.")
    if not is_doubt_of_rows(kind):
        return False
    named = (value for missing in check.missing for text in found_in(missing, Message) for value in text.parts())
    return doubt_subject(kind) in named


def _by_missing_input(findings: list[Check], in_use: Collection[str]) -> Iterator[Group]:
    """A check that lacks several inputs goes with the one that the most checks lack."""
    waiting = [check for check in findings if check.status == "not_evaluated" and check.missing]
    of_the_policy = [check for check in waiting if all(map(_is_of_the_policy, check.missing))]
    if len({name for check in of_the_policy for name in check.missing}) > 1:
        together = [check for check in of_the_policy if not _has_its_own_observation(check, in_use)]
        if together:
            yield Group(f"{MISSING}policy", together)
        waiting = [check for check in waiting if check not in together]
    while waiting:
        wanted = Counter(name for check in waiting for name in dict.fromkeys(check.missing))
        ((wants, _),) = wanted.most_common(1)
        checks = [check for check in waiting if wants in check.missing]
        waiting = [check for check in waiting if wants not in check.missing]
        setting = next(found_in(wants, Setting), None)
        yield Group(MISSING + (setting.key if setting else _test_of(checks[0])), checks, wants=wants)


def _has_its_own_observation(check: Check, in_use: Collection[str]) -> bool:
    return any(MISSING + setting.key in in_use for wants in check.missing for setting in found_in(wants, Setting))


def _is_of_the_policy(missing: str) -> bool:
    """The particulars that the policy lacks count as one input."""
    return isinstance(missing, Setting) and missing.scope == "policy"


def _by_test(findings: list[Check]) -> Iterator[Group]:
    groups: dict[tuple[str, bool], Group] = {}
    for check in sorted(findings, key=lambda check: check.id.startswith((BOARD, FILED))):
        leader = next((other for other in findings if is_twin(check, other)), check)
        test = figure_tested(leader) if leader.line else _test_of(leader)
        groups.setdefault((test, _has_failed(check)), Group(_test_of(check), [])).checks.append(check)
    yield from groups.values()


def _test_of(check: Check) -> str:
    """Its id, less its bucket and whose limit it is. That stays the same when another bucket fails next period."""
    if check.id.startswith(f"{LIMITS_SET}."):
        return LIMITS_SET
    test = check.id.removeprefix(FILED).removeprefix(BOARD)
    return test.removesuffix(f".{check.bucket}") if check.bucket else test


def _with_distinct_ids(groups: list[Group]) -> list[Group]:
    """Where one test fails for several causes, each takes the id of its own first check.

    None keeps the test's id. What the auditor wrote under that id could otherwise come to stand over another cause.
    """
    shared = {name for name, groups_with_it in Counter(group.id for group in groups).items() if groups_with_it > 1}
    taken: set[str] = set()
    for group in groups:
        wanted = group.checks[0].id if group.id in shared else group.id
        numbered = (f"{group.checks[0].id}-{number}" for number in range(2, len(groups) + 2))
        group.id = next(name for name in (wanted, *numbered) if name not in taken)
        taken.add(group.id)
    return groups
