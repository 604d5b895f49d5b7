"""Writes management's responses to findings, and the reasons for which doubts about the data are accepted."""

from collections.abc import Mapping

from almcheck.checks.reliability import mark_of
from almcheck.folder.project import RESPONSES, Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.responses import Answer, Answers
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Check

BLANK_RESPONSES = (
    "# Management's response to each finding, by the id of its check. It is shown while the finding stands.\n"
)
PARTS = ("response", "owner", "due")


def _file_of(folder: Folder) -> YamlText:
    file = folder.yaml(folder.settings.responses or RESPONSES)
    return file if file.text else YamlText(BLANK_RESPONSES, file.name)


def _answers_in(file: YamlText) -> dict[str, Answer]:
    return file.document.parse(Answers).findings


def answers(folder: Folder) -> dict[str, Answer]:
    return _answers_in(_file_of(folder))


def save_answers(folder: Folder, typed: Mapping[str, Mapping[str, str]]) -> None:
    """`typed` has the parts of each answer, by check. One that is left as it was keeps the date it was given for."""
    file = _file_of(folder)
    before = answers(folder)
    for check, given in typed.items():
        parts = {part: given.get(part, "").replace("\r\n", "\n").strip() for part in PARTS}
        if any(parts.values()) and not parts["response"]:
            problem = Message("there is an owner or a date, and no response")
            remedy = Message("Write one, or clear the others.")
            raise Refusal(Fault(file.name, problem, remedy, key=f"findings.{check}.response"))
        if parts == _parts_of(before.get(check)):
            continue
        parts["given_for"] = str(folder.settings.as_of) if parts["response"] else ""
        for part, value in parts.items():
            file = file.put(("findings", check, part), value or None)
    if _answers_in(file) != before:
        folder.save(file, folder.alm.put(("responses",), file.name))


def _parts_of(answer: Answer | None) -> dict[str, str]:
    saved = answer.model_dump(mode="json") if answer else {}
    return {part: (saved.get(part) or "").strip() for part in PARTS}


def accept(folder: Folder, doubt: Check, reason: str) -> None:
    """The acceptance holds for as long as the doubt's figures stay as they are. A blank reason takes it back."""
    reason = " ".join(reason.split())
    if reason and not any(map(str.isalpha, reason)):
        problem = Message("this gives no reason")
        raise Refusal(Fault(folder.alm.name, problem, Message("Say why in words."), key=f"accept.{doubt.id}"))
    alm = folder.alm.put(("accept", doubt.id), reason or None)
    folder.save(alm.put(("accepted_as", doubt.id), mark_of(doubt) if reason else None))


def take_back(folder: Folder, doubt_id: str) -> None:
    """Removes an acceptance, whether or not its doubt still stands."""
    folder.save(folder.alm.put(("accept", doubt_id), None).put(("accepted_as", doubt_id), None))
