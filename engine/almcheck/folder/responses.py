"""Writes management's responses, and the reasons for which doubts about the data are accepted."""

from collections.abc import Mapping

from almcheck.checks.reliability import mark_of
from almcheck.folder.project import RESPONSES, Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.responses import Answer, Answers
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Check
from almcheck.model.yamlfile import Document

BLANK_RESPONSES = (
    "# Management's response to each finding, by the id of its check. It is shown while the finding stands.\n"
)
PARTS = ("response", "owner", "due")


def _text(folder: Folder) -> YamlText:
    text = folder.yaml(folder.settings.responses or RESPONSES)
    return text if text.text else YamlText(BLANK_RESPONSES, text.name)


def _parsed(text: YamlText) -> dict[str, Answer]:
    return Document(text.name, text.data, text.places).parse(Answers).findings


def answers(folder: Folder) -> dict[str, Answer]:
    return _parsed(_text(folder))


def save_answers(folder: Folder, typed: Mapping[str, Mapping[str, str]]) -> None:
    """By check. One that is left as it was keeps the date for which it was given."""
    text, before = _text(folder), answers(folder)
    for check, given in typed.items():
        parts = {part: given.get(part, "").replace("\r\n", "\n").strip() or None for part in PARTS}
        if any(parts.values()) and not parts["response"]:
            said = "there is an owner or a date, and no response", "Write one, or clear the others."
            raise Refusal(Fault(text.name, *said, key=f"findings.{check}.response"))
        known = before[check].model_dump(mode="json", include=set(PARTS)) if check in before else dict.fromkeys(PARTS)
        if parts != {part: value and value.strip() for part, value in known.items()}:
            for part, value in (parts | {"given_for": parts["response"] and str(folder.settings.as_of)}).items():
                text = text.put(("findings", check, part), value)
    if _parsed(text) != before:
        folder.save(text, folder.alm.put(("responses",), text.name))


def accept(folder: Folder, doubt: Check, reason: str) -> None:
    """For as long as its figures stay as they are. No reason takes the acceptance back."""
    if (reason := " ".join(reason.split())) and not any(map(str.isalpha, reason)):
        raise Refusal(Fault(folder.alm.name, "this gives no reason", "Say why in words.", key=f"accept.{doubt.id}"))
    text = folder.alm.put(("accept", doubt.id), reason or None)
    folder.save(text.put(("accepted_as", doubt.id), mark_of(doubt) if reason else None))
