"""The questions that add an entry, such as a further currency or a limit on any line, and the reading of them.

What is typed there is saved under the entry's own questions, which the form has from then on.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from almcheck.folder.figures.answers import as_stored
from almcheck.folder.forms import Field, Group
from almcheck.folder.project import Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.yamlfile import Loc


class Added(NamedTuple):
    # Where it was typed, and where it belongs.
    typed_in: Field
    question: Field
    stored: str


def added(folder: Folder, groups: Iterable[Group], typed: Mapping[str, str]) -> list[Added]:
    entries: list[Added] = []
    for group in groups:
        if group.adds and any(typed.get(field.name, "").strip() for field in group.fields):
            entries += _added_by(folder, group, typed)
    limited: set[Loc] = set()
    for entry in entries:
        line = entry.question.loc[:-1]
        if line in limited:
            problem = Message("a figure can have a floor or a ceiling, but not both")
            raise Refusal(entry.typed_in.fault(folder, problem, Message("Keep one.")))
        if entry.question.line:
            limited.add(line)
    return entries


def _added_by(folder: Folder, group: Group, typed: Mapping[str, str]) -> Iterator[Added]:
    assert group.adds is not None
    which, *figures = group.fields
    answers = {field.name: typed.get(field.name, "").strip() for field in group.fields}
    for field in group.fields:
        if not answers[field.name]:
            raise Refusal(
                field.fault(folder, Message("this is missing"), Message("Give it, or clear those beside it."))
            )
        if field.choices and answers[field.name] not in field.choices:
            raise Refusal(field.fault(folder, Message("this is not one of the choices"), Message("Choose another.")))
    at_fault = which
    try:
        questions = group.adds(answers[which.name])
        if any(question.value(folder) for question in questions):
            raise InvalidValue(Message("this is on the form already"), Message("Change it there."))
        for at_fault, question in zip(figures, questions, strict=True):
            stored = as_stored(question.kind, answers[at_fault.name], folder.settings.unit, question.unit_in(folder))
            yield Added(at_fault, question, stored)
    except InvalidValue as invalid:
        raise Refusal(at_fault.fault(folder, invalid.problem, invalid.remedy, answers[at_fault.name])) from None


def where_it_was_typed(fault: Fault, entries: Iterable[Added]) -> Fault:
    """An entry that is refused has no questions of its own yet, so its fault goes beside the one that adds it."""
    for entry in entries:
        if fault.key and (fault.key == entry.question.key or fault.key.startswith(f"{entry.question.key}.")):
            return replace(fault, key=entry.typed_in.key)
    return fault
