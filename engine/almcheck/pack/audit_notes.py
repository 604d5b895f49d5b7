"""The auditor's file of observations in a pseudonymised pack. Its free text may name accounts and customers."""

from collections.abc import Mapping

from almcheck.intake.observations import Notes
from almcheck.model.yamlfile import Loc
from almcheck.pack import references

_OF_AN_ENTRY = ("title", "criteria", "condition", "cause", "consequence", "recommendation", "response", "closed")
_OF_THE_ENGAGEMENT = ("scope", "opinion")


def free_text_in(notes: Notes) -> dict[str, str]:
    """Each text, by its key written out, as in observations.0.title."""
    return {_written_out(loc): text for loc, text in _texts(notes).items()}


def with_text_hidden(notes: Notes, hidden: Mapping[str, str]) -> bytes:
    """The file's new content. The last audit's record stays out of such a pack, so the file no longer names it."""
    data = notes.written.model_dump(mode="json", exclude_defaults=True, exclude={"previous"})
    return references.rewritten(data, {loc: hidden[_written_out(loc)] for loc in _texts(notes)})


def _texts(notes: Notes) -> dict[Loc, str]:
    texts: dict[Loc, str | None] = {}
    for key in _OF_THE_ENGAGEMENT:
        texts["engagement", key] = getattr(notes.written.engagement, key)
    for index, entry in enumerate(notes.entries):
        for key in _OF_AN_ENTRY:
            texts["observations", index, key] = getattr(entry, key)
    return {loc: text for loc, text in texts.items() if text}


def _written_out(loc: Loc) -> str:
    return ".".join(map(str, loc))
