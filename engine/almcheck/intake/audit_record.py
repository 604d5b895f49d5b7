"""audit.json: the record of one audit's observations, from which the next audit follows them up."""

import json
from datetime import date
from pathlib import Path

from pydantic import ValidationError

from almcheck.intake.audit_folder import LAST_AUDIT
from almcheck.intake.observations import Notes
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.notation.files import unreadable
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.audit import AuditRecord
from almcheck.model.wording import long_date

RECORD = "audit.json"
LARGEST_MEGABYTES = 16
_NO_RECORD = Message("this is damaged, or is not the record of an audit")
_REMEDY = WithPageWording(
    Message("Name the audit.json that `almcheck audit` wrote."),
    on_page=Message("Give the record that came with the last audit file."),
)


def last_record_named(notes: Notes, folder: Path) -> str | None:
    """The one that the file of observations names, or else the one in the audit folder, if it is there."""
    if notes.written.previous:
        return notes.written.previous.replace("\\", "/")
    return LAST_AUDIT if (folder / LAST_AUDIT).is_file() else None


def record_at(path: Path) -> Path:
    """The user may name the folder that an audit was written to."""
    return path / RECORD if path.is_dir() else path


def record_content(path: Path, name: str) -> bytes:
    """`name` is how messages call the file."""
    try:
        with record_at(path).open("rb") as file:
            return file.read(LARGEST_MEGABYTES * 2**20 + 1)
    except (OSError, ValueError) as error:
        raise unreadable(name, path, error) from None


def record_tree(content: bytes, name: str) -> dict[str, object]:
    """As plain dicts and lists."""
    if len(content) > LARGEST_MEGABYTES * 2**20:
        raise Refusal(Fault(name, Message("this file is over {size} MB", size=LARGEST_MEGABYTES), _REMEDY))
    try:
        tree = json.loads(content, parse_float=str)
    except (ValueError, RecursionError):
        tree = None
    if not isinstance(tree, dict):
        raise Refusal(Fault(name, _NO_RECORD, _REMEDY))
    return tree


def record_from(tree: dict[str, object], name: str) -> AuditRecord:
    try:
        return AuditRecord.model_validate(tree)
    except ValidationError:
        raise Refusal(Fault(name, _NO_RECORD, _REMEDY)) from None


def refuse_unless_earlier(record: AuditRecord, name: str, lender: str, as_of: date) -> None:
    """It must be this lender's, and of an earlier date."""
    if not is_same_lender(record.name, lender):
        problem = Message("this is the audit of {other}, and not of {lender}", other=record.name, lender=lender)
        remedy = WithPageWording(
            Message("Give this lender's last audit. If the lender has been renamed, correct `name` in that file."),
            on_page=Message("Give this lender's last audit."),
        )
        raise Refusal(Fault(name, problem, remedy))
    if record.as_of >= as_of:
        problem = Message(
            "this is the audit of {day}, which is not before {as_of}",
            day=long_date(record.as_of),
            as_of=long_date(as_of),
        )
        raise Refusal(Fault(name, problem, Message("Give the audit of an earlier date.")))
