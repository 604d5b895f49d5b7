"""What the page remembers of a folder's files, beyond alm.yaml. A check reads none of it.

The next period starts with a copy. So whatever is said of a file is kept with its hash, and lapses with its contents.
"""

from contextlib import suppress
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from almcheck.folder.periods.versions import digest
from almcheck.folder.project import CHOICES, Folder
from almcheck.model.refusal import Refusal

ANSWERS = f"{CHOICES}/files.json"
BASES = f"{CHOICES}/file-proposals.json"
_Kept = TypeVar("_Kept", bound=BaseModel)


class Notice(BaseModel):
    """Something to point out. `notices` has the sentence for each kind."""

    kind: str
    values: dict[str, str] = {}
    sheet: str | None = None


class Arrival(BaseModel):
    """What happened when a file was last put to use."""

    sha256: str
    in_place_of: str = ""
    was_awaited: bool = False
    notices: list[Notice] = []


class Replaced(BaseModel):
    sha256: str
    by: str


class Skipped(BaseModel):
    """An entry of alm.yaml that a period had no file for."""

    section: list[str]
    entry: dict[str, Any]
    headings: list[str] = []


class Answers(BaseModel):
    """Each is by a file's name."""

    replaced: dict[str, Replaced] = {}
    # The hashes of files that the user has said are not to be used, and are to be counted beside their like.
    set_aside: dict[str, str] = {}
    further: dict[str, str] = {}
    arrivals: dict[str, Arrival] = {}
    skipped: list[Skipped] = []


class Basis(BaseModel):
    """A table as it was when its reading was last proposed. What alm.yaml says beyond this is the user's own choice."""

    file: str
    sheet: str | None = None
    sha256: str
    headings: list[str] = []
    length: int = 0
    unit: str | None = None
    usual_amount: float = 0
    # The proposed entry, with every value as text, and the key of alm.yaml that it stood under.
    entry: dict[str, Any] | None = None
    section: str = ""
    # For each code of the proposed table of heads, its word under each column.
    codes: dict[str, dict[str, str]] = {}
    # What its guesses were about.
    guesses: list[str] = []
    # The places within the entry that the user has set, even if a later proposal happens to agree.
    own: list[list[str]] = []
    # If this table had little in common with the one that it replaced: that one, and how it was read.
    earlier: "Basis | None" = None
    earlier_entry: dict[str, Any] = {}


class Bases(BaseModel):
    tables: list[Basis] = []


def answers_of(folder: Folder) -> Answers:
    return _recalled(folder, ANSWERS, Answers)


def bases_of(folder: Folder) -> Bases:
    return _recalled(folder, BASES, Bases)


def to_save(folder: Folder, name: str, kept: BaseModel) -> dict[str, bytes]:
    """For `Folder.save`. It is empty if nothing has changed."""
    if kept == _recalled(folder, name, type(kept)):
        return {}
    return {name: kept.model_dump_json(exclude_defaults=True).encode()}


def hash_of(folder: Folder, name: str) -> str:
    """Blank if there is no such file."""
    with suppress(Refusal, OSError):
        return digest(folder.path(name))
    return ""


def replaced_files(folder: Folder, answers: Answers) -> dict[str, str]:
    """For each file that another has replaced, that other's name."""
    return {name: old.by for name, old in answers.replaced.items() if hash_of(folder, name) == old.sha256}


def note_replaced(folder: Folder, answers: Answers, old: str, new: str) -> None:
    """The versions before `old` now point at `new` too."""
    for earlier in answers.replaced.values():
        if earlier.by == old:
            earlier.by = new
    if sha256 := hash_of(folder, old):
        answers.replaced[old] = Replaced(sha256=sha256, by=new)
    note_in_use(answers, new)


def note_in_use(answers: Answers, name: str) -> None:
    answers.replaced.pop(name, None)
    answers.set_aside.pop(name, None)


def _recalled(folder: Folder, name: str, model: type[_Kept]) -> _Kept:
    """Without it the page asks again, so one that cannot be read counts as empty."""
    with suppress(ValidationError, Refusal):
        return model.model_validate_json(folder.content(name))
    return model()
