"""The lender's own forms, as the page keeps them: adding one, saying what its rows are, and having it filled."""

import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from almcheck.audit.own_form.choices import Asked
from almcheck.audit.own_form.records import FilledForm
from almcheck.folder.periods import belongings
from almcheck.folder.project import OWN_FORM_ROWS, OWN_FORMS, Folder, signature
from almcheck.intake.filed.weighted_table import WEIGHTED
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import titled
from almcheck.model.yamlfile import Loc
from almcheck.pack.names import objection
from almcheck.workflows.filed_reading import STATEMENTS, fileable, ladder_of
from almcheck.workflows.whole_files import announce

LARGEST_BYTES = 20 * 2**20
# For each form: what the command's options would say of it.
_ASKED = f"{OWN_FORMS}/.asked.json"


@dataclass(frozen=True)
class Prepared:
    filled: FilledForm
    workbook: bytes


def forms_in(folder: Folder) -> list[str]:
    return sorted(path.name for path in folder.path(OWN_FORMS).glob("[!.]*") if path.is_file())


def path_of(folder: Folder, name: str) -> Path:
    return folder.path(f"{OWN_FORMS}/{name}")


def add_form(folder: Folder, file_name: str, content: bytes) -> str:
    """Keeps a copy, in place of any earlier form of that name, and gives its name."""
    name = PurePosixPath(re.split(r"[/\\]", file_name)[-1].strip(". ")).name
    if not name or objection(name):
        raise Refusal(Fault(file_name, Message("a file cannot be kept under this name"), Message("Rename it.")))
    if not content:
        raise Refusal(Fault(name, Message("this file is empty"), Message("Choose another.")))
    if len(content) > LARGEST_BYTES:
        problem = Message("this file is over {size} MB", size=LARGEST_BYTES // 2**20)
        raise Refusal(Fault(name, problem, Message("Choose a smaller copy.")))
    folder.save(files={f"{OWN_FORMS}/{name}": content})
    return name


def remove_form(folder: Folder, name: str) -> None:
    """What was said of its rows stays, for the form that takes its place."""
    path = path_of(folder, name)
    announce([path])
    path.unlink(missing_ok=True)


def asked_of(folder: Folder, name: str) -> Asked:
    with suppress(TypeError):
        return Asked(**_all_asked(folder).get(name, {}))
    return Asked()


def _all_asked(folder: Folder) -> dict[str, dict[str, Any]]:
    with suppress(ValueError, TypeError):
        return dict(json.loads(folder.content(_ASKED)))
    return {}


def save_asked(folder: Folder, name: str, asked: Asked) -> None:
    folder.save(files={_ASKED: json.dumps(_all_asked(folder) | {name: asdict(asked)}).encode()})


def save_choices(folder: Folder, changes: Mapping[Loc, object]) -> None:
    """By their places in own-form.yaml. None takes a choice back."""
    text = folder.yaml(OWN_FORM_ROWS)
    for place, value in changes.items():
        text = text.put(place, value)
    folder.save(text)


def said_at(folder: Folder, place: Loc) -> object:
    return folder.yaml(OWN_FORM_ROWS).at(place)


def nameable_columns(folder: Folder) -> dict[tuple[str, str], str]:
    """The label of each column whose heading the user may give, by its statement and its id."""
    rulebook = folder.rulebook.asset_liability
    if not rulebook:
        return {}
    columns: dict[tuple[str, str], str] = {}
    for statement, title in fileable(rulebook).items():
        if statement in STATEMENTS and (ladder := ladder_of(rulebook, statement, folder.settings.as_of)):
            columns |= {
                (statement, bucket.id): titled(RulebookWords(title), RulebookWords(bucket.label))
                for bucket in ladder.buckets
            }
        else:
            columns[statement, WEIGHTED] = titled(RulebookWords(title), Message("the letter of the weighted column"))
    return columns


def state_of(folder: Folder) -> tuple[object, ...]:
    """It changes whenever a filled form might."""
    files = belongings.tables_in(folder) | belongings.standing_files(folder)
    return (folder.stamp, folder.rulebook_sha256, *map(signature, files.values()))


def prepared(alm_yaml: Path, form: Path, asked: Asked, lang: str, progress: Callable[[int, int], None]) -> Prepared:
    """It reads the whole book, so the page runs it in a child process."""
    from almcheck.audit.own_form.filling import fill_form

    copy = fill_form(alm_yaml, form, asked, lang, progress)
    return Prepared(copy.filled, copy.as_workbook())
