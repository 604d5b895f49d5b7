"""What two runs rest on, where it differs. A figure may have moved for one of these reasons alone."""

from collections.abc import Iterator

from almcheck.model.results import Results
from almcheck.model.results.inputs import InputFile
from almcheck.model.wording import counted, listed
from almcheck.workflows.explain.verdict import measure

_FILES_NAMED = 8


def changes_of_footing(old: Results, new: Results) -> Iterator[str]:
    if old.almcheck != new.almcheck:
        yield f"almcheck itself went from version {old.almcheck} to {new.almcheck}."
    yield from _rulebook(old, new)
    limits = {check.id: check for check in old.checks if check.limit is not None}
    for check in new.checks:
        if (was := limits.get(check.id)) and check.limit is not None and float(was.limit or 0) != float(check.limit):
            yield f"{check.title}: the limit went from {measure(was, was.limit)} to {measure(check, check.limit)}."
    if old.duration_gap and new.duration_gap and old.duration_gap.method != new.duration_gap.method:
        yield f"The duration method went from {old.duration_gap.method} to {new.duration_gap.method}."
    yield from _assumptions(old, new)
    yield from _files(old.inputs, new.inputs)


def _rulebook(old: Results, new: Results) -> Iterator[str]:
    was, now = old.rulebook, new.rulebook
    if was.id != now.id:
        yield f"The rulebook went from {was.id} to {now.id}, so buckets and lines may not be alike."
    elif was.sha256 != now.sha256:
        yield f"The text of the rulebook {now.id} changed (SHA-256 {was.sha256[:12]} to {now.sha256[:12]})."
        rules = {rule.id: (rule.says, rule.citation) for rule in old.rules}
        for rule in new.rules:
            if rules.get(rule.id, wording := (rule.says, rule.citation)) != wording:
                yield f"The rule {rule.id} now reads: {rule.says} ({rule.citation})"
    if was.shipped and not now.shipped:
        yield "The new run uses the lender's own rulebook, which is not the regulator's text."
    yield from (
        f"A new departure from the regulator's text: {one}" for one in now.differences if one not in was.differences
    )
    yield from (
        f"No longer a departure from the regulator's text: {one}"
        for one in was.differences
        if one not in now.differences
    )


def _assumptions(old: Results, new: Results) -> Iterator[str]:
    before, after = ({one.id: one for one in results.assumptions} for results in (old, new))
    conventions: dict[str, list[str]] = {"now": [], "no longer": []}
    for name, one in (before | after).items():
        if name in before and name in after:
            if before[name].says != one.says:
                yield f"An assumption changed. Was: {before[name].says} Now: {one.says}"
            elif one.origin == "policy" and before[name].because != one.because:
                was, now = (each.because or "none." for each in (before[name], one))
                yield f"The approval of {name} changed. Was: {was} Now: {now}"
        elif one.origin == "rulebook":
            conventions["now" if name in after else "no longer"].append(name)
        else:
            yield f"{'A new assumption' if name in after else 'An assumption was dropped'}. {one.says}"
    yield from (
        f"Conventions of the rulebook {when} in use: {listed(names)}." for when, names in conventions.items() if names
    )


def _files(old: list[InputFile], new: list[InputFile]) -> Iterator[str]:
    for role in dict.fromkeys(one.role for one in (*old, *new)):
        before, after = ({one.file: one.sha256 for one in files if one.role == role} for files in (old, new))
        if sorted(before.values()) == sorted(after.values()):
            continue
        groups = {
            "changed": [name for name in after if before.get(name, after[name]) != after[name]],
            "added": [name for name in after if name not in before],
            "removed": [name for name in before if name not in after],
        }
        said = [
            f"{listed(names) if len(names) <= _FILES_NAMED else counted(len(names), 'file')} {how}"
            for how, names in groups.items()
            if names
        ]
        rows = [sum(one.rows_used or 0 for one in files if one.role == role) for files in (old, new)]
        counts = f" Rows used went from {rows[0]:,} to {rows[1]:,}." if rows[0] != rows[1] else ""
        yield f"{role.replace('_', ' ').capitalize()}: {'; '.join(said)}.{counts}"
