"""Which questions the verdict is waiting on, as the checks themselves say it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from almcheck.folder.figures.survey import Survey
from almcheck.folder.forms import NOT_GIVEN, Field
from almcheck.folder.project import Folder
from almcheck.intake.settings import UNDECIDED
from almcheck.measures.missing import as_setting
from almcheck.model.messages import Setting, found_in
from almcheck.model.results.base import Check

PREPARE = "prepare"


@dataclass
class Wait:
    """Why one answer is needed."""

    stops_the_run: bool = False
    # The titles of the checks that lack it.
    checks: list[str] = field(default_factory=list)

    def add(self, other: "Wait") -> None:
        self.stops_the_run |= other.stops_the_run
        self.checks += [title for title in other.checks if title not in self.checks]


def waits_by_key(folder: Folder, survey: Survey, questions: list[Field]) -> dict[str, Wait]:
    """A key may be one question's, or may stand for all those under it."""
    waits = {key: Wait(stops_the_run=True) for key in _stopping_the_run(folder, survey, questions)}
    for check in survey.checks:
        for key in _lacked_by(check, folder):
            waits.setdefault(key, Wait()).add(Wait(checks=[check.title]))
    return waits


def wait_for(question: Field, waits: dict[str, Wait]) -> Wait | None:
    """A question whose blank is an answer in itself keeps nothing waiting."""
    found = [wait for key, wait in waits.items() if question.is_within(key)]
    if not found or question.blank is not NOT_GIVEN:
        return None
    whole = Wait()
    for wait in found:
        whole.add(wait)
    return whole


def _stopping_the_run(folder: Folder, survey: Survey, questions: list[Field]) -> Iterator[str]:
    yield from sorted(survey.reading.lacking)
    for question in questions:
        if question.loc[0] == "fx":
            # Until the book can be read, a currency that it held before is taken to be there still.
            is_lacking = survey.reading.is_refused and not question.value(folder)
        else:
            is_lacking = question.file_in(folder).at(question.loc) == UNDECIDED
        if is_lacking:
            yield question.key


def _lacked_by(check: Check, folder: Folder) -> Iterator[str]:
    """What is not evaluated lists what it lacks. A flag only names settings, and waits on those that are not given."""
    if check.status == "not_evaluated":
        yield from (setting.key for missing in check.missing for setting in _settings_in(as_setting(missing)))
    elif check.status == "flag" and not check.grave:
        for setting in _settings_in(check.message):
            file = folder.policy if setting.scope == "policy" else folder.alm
            # The check that a kind of limit is set is named after it, and also fails if only some buckets have one.
            if file.at(tuple(setting.key.split("."))) in (None, "") or check.id == f"policy.{setting.key}":
                yield setting.key


def _settings_in(text: str) -> list[Setting]:
    return [setting for setting in found_in(text, Setting) if setting.scope != "file"]
