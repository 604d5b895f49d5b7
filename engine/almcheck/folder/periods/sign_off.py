"""Signing a period off, and reopening it. Each is added to a record that lies beside the period's settings."""

from datetime import datetime
from typing import Literal

from almcheck.folder.periods.journal import Hash
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import long_date
from almcheck.model.yamlfile import Strict

RECORD = "sign-off.yaml"
_BLANK = "# Each time that this period was signed off or reopened. `results` is the SHA-256 of results.json.\n"
_LONGEST_TEXT = 1000


class Entry(Strict):
    action: Literal["signed_off", "reopened"]
    by: str
    at: datetime
    results: Hash | None = None
    reason: str = ""


class _Record(Strict):
    entries: list[Entry] = []


def entries_of(folder: Folder) -> list[Entry]:
    """The earliest first."""
    return folder.yaml(RECORD).document.parse(_Record).entries if folder.content(RECORD) else []


def signed_off(folder: Folder) -> Entry | None:
    """The sign-off that stands, if one does."""
    entries = entries_of(folder)
    return entries[-1] if entries and entries[-1].action == "signed_off" else None


def refuse_if_signed_off(folder: Folder) -> None:
    if signed_off(folder):
        problem = Message("the period of {day} is signed off", day=long_date(folder.settings.as_of))
        raise Refusal(Fault("", problem, Message("Reopen it with a reason, or start the next period.")))


def sign_off(folder: Folder, by: str, as_shown: str | None = None) -> None:
    """Only results that speak for the files and the responses as they stand can be signed off.

    `as_shown` is the hash of the results that the user had before them.
    """
    refuse_if_signed_off(folder)
    run = latest(folder)
    if not run or run.has_new_files or run.has_new_responses:
        problem = Message("this period has no results that are up to date")
        raise Refusal(Fault("", problem, Message("Run the checks, and then sign it off.")))
    if as_shown not in (None, run.sha256):
        problem = Message("this period has been run again since this page was opened")
        raise Refusal(Fault("", problem, Message("Look at its verdict, and then sign it off.")))
    _add(folder, {"action": "signed_off", "by": _name(by), "results": run.sha256})


def reopen(folder: Folder, by: str, reason: str) -> None:
    if signed_off(folder):
        why = _in_words(reason, "reason", Message("Say in words why it is reopened."))
        _add(folder, {"action": "reopened", "by": _name(by), "reason": why})


def _name(typed: str) -> str:
    return _in_words(typed, "by", Message("Give your name or your office."))


def _in_words(typed: str, key: str, remedy: str) -> str:
    text = " ".join(typed.split())
    if not any(map(str.isalpha, text)):
        raise Refusal(Fault("", Message("this has no words"), remedy, key=key))
    if len(text) > _LONGEST_TEXT:
        remedy = Message("Keep it within {number} letters.", number=_LONGEST_TEXT)
        raise Refusal(Fault("", Message("this is too long"), remedy, key=key))
    return text


def _add(folder: Folder, entry: dict[str, str]) -> None:
    record = folder.yaml(RECORD) if folder.content(RECORD) else YamlText(_BLANK, RECORD)
    now = datetime.now().astimezone().isoformat(timespec="seconds")
    folder.save(record.put(("entries", len(entries_of(folder))), entry | {"at": now}))
