"""Where two runs differ in what they rest on: the version, the rulebook, the limits, the assumptions and the files.

A figure may have moved for one of these reasons alone, so `runs.compare` lists them before the figures.
"""

from collections.abc import Iterator

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.basis import Assumption
from almcheck.model.results.inputs import InputFile
from almcheck.model.wording import counted, listed
from almcheck.report.labels import label_of_key, translatable
from almcheck.workflows.explain.verdict import measure

# More files than this are counted, and not named.
_FILES_NAMED = 8
_DIGITS_OF_A_HASH = 12


def changes_of_footing(old: Results, new: Results) -> Iterator[str]:
    """A sentence or two for each change."""
    if old.almcheck != new.almcheck:
        yield Message("almcheck itself went from version {old} to {new}.", old=old.almcheck, new=new.almcheck)
    yield from changed_assumptions(old, new)
    for role in dict.fromkeys(file.role for file in (*old.inputs, *new.inputs)):
        old_files = [file for file in old.inputs if file.role == role]
        new_files = [file for file in new.inputs if file.role == role]
        yield from _files(role, old_files, new_files)


def changed_assumptions(old: Results, new: Results) -> Iterator[str]:
    """The changes in the rulebook, the limits and the assumptions, without those in the files."""
    yield from _rulebook(old, new)
    yield from _departures(old, new)
    yield from _limits(old, new)
    if old.duration_gap and new.duration_gap and old.duration_gap.method != new.duration_gap.method:
        yield Message(
            "The duration method went from {old} to {new}.", old=old.duration_gap.method, new=new.duration_gap.method
        )
    yield from _assumptions(old, new)


def _rulebook(old: Results, new: Results) -> Iterator[str]:
    if old.rulebook.id != new.rulebook.id:
        yield Message(
            "The rulebook went from {old} to {new}, so buckets and lines may not be alike.",
            old=old.rulebook.id,
            new=new.rulebook.id,
        )
    elif old.rulebook.sha256 != new.rulebook.sha256:
        yield Message(
            "The text of the rulebook {rulebook} changed (SHA-256 {old} to {new}).",
            rulebook=new.rulebook.id,
            old=old.rulebook.sha256[:_DIGITS_OF_A_HASH],
            new=new.rulebook.sha256[:_DIGITS_OF_A_HASH],
        )
        yield from _reworded_rules(old, new)


def _reworded_rules(old: Results, new: Results) -> Iterator[str]:
    old_rules = {rule.id: rule for rule in old.rules}
    for rule in new.rules:
        was = old_rules.get(rule.id)
        if was and (was.says != rule.says or was.citation != rule.citation):
            yield Message(
                "The rule {rule} now reads: {says} ({citation})",
                rule=rule.id,
                says=translatable(rule.says),
                citation=rule.citation,
            )


def _departures(old: Results, new: Results) -> Iterator[str]:
    """Where a lender's own rulebook departs from the regulator's text."""
    if old.rulebook.shipped and not new.rulebook.shipped:
        yield Message("The new run uses the lender's own rulebook, which is not the regulator's text.")
    for departure in new.rulebook.differences:
        if departure not in old.rulebook.differences:
            yield Message("A new departure from the regulator's text: {departure}", departure=departure)
    for departure in old.rulebook.differences:
        if departure not in new.rulebook.differences:
            yield Message("No longer a departure from the regulator's text: {departure}", departure=departure)


def _limits(old: Results, new: Results) -> Iterator[str]:
    old_checks = {check.id: check for check in old.checks}
    for check in new.checks:
        was = old_checks.get(check.id)
        if was is None or was.limit is None or check.limit is None:
            continue
        if float(was.limit) != float(check.limit):
            yield Message(
                "{title}: the limit went from {old} to {new}.",
                title=translatable(check.title),
                old=measure(was, was.limit),
                new=measure(check, check.limit),
            )


def _assumptions(old: Results, new: Results) -> Iterator[str]:
    """The lender's own are told in full. The rulebook's conventions that came or went are only named."""
    before = {assumption.id: assumption for assumption in old.assumptions}
    after = {assumption.id: assumption for assumption in new.assumptions}
    new_conventions = []
    dropped_conventions = []
    for name, assumption in (before | after).items():
        if name in before and name in after:
            yield from _changed_assumption(before[name], after[name])
        elif assumption.origin == "rulebook" and name in after:
            new_conventions.append(name)
        elif assumption.origin == "rulebook":
            dropped_conventions.append(name)
        elif name in after:
            yield sentences(Message("A new assumption."), assumption.says)
        else:
            yield sentences(Message("An assumption was dropped."), assumption.says)
    if new_conventions:
        yield Message("Conventions of the rulebook now in use: {names}.", names=listed(new_conventions))
    if dropped_conventions:
        yield Message("Conventions of the rulebook no longer in use: {names}.", names=listed(dropped_conventions))


def _changed_assumption(was: Assumption, now: Assumption) -> Iterator[str]:
    if was.says != now.says:
        yield Message("An assumption changed. Was: {old} Now: {new}", old=was.says, new=now.says)
    elif now.origin == "policy" and was.because != now.because:
        none = Message("none.")
        yield Message(
            "The approval of {assumption} changed. Was: {old} Now: {new}",
            assumption=now.id,
            old=was.because or none,
            new=now.because or none,
        )


def _files(role: str, old: list[InputFile], new: list[InputFile]) -> Iterator[str]:
    """How the files of one role, such as positions, differ. Files that were only renamed are no change."""
    before = {file.file: file.sha256 for file in old}
    after = {file.file: file.sha256 for file in new}
    if sorted(before.values()) == sorted(after.values()):
        return
    changes = []
    if changed := [name for name in after if name in before and before[name] != after[name]]:
        changes.append(Message("{files} changed", files=_named_or_counted(changed)))
    if added := [name for name in after if name not in before]:
        changes.append(Message("{files} added", files=_named_or_counted(added)))
    if removed := [name for name in before if name not in after]:
        changes.append(Message("{files} removed", files=_named_or_counted(removed)))
    said = Message("{role}: {changes}.", role=label_of_key(role), changes=joined(changes, "; "))
    yield sentences(said, _rows_used(old, new))


def _named_or_counted(files: list[str]) -> str:
    return listed(files) if len(files) <= _FILES_NAMED else counted(len(files), "file")


def _rows_used(old: list[InputFile], new: list[InputFile]) -> Message | None:
    old_rows = sum(file.rows_used or 0 for file in old)
    new_rows = sum(file.rows_used or 0 for file in new)
    if old_rows == new_rows:
        return None
    return Message("Rows used went from {old} to {new}.", old=f"{old_rows:,}", new=f"{new_rows:,}")
