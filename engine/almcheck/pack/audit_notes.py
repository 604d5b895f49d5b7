"""The auditor's file of observations in a pseudonymised pack. Its free text may name accounts and customers."""

import re
from collections.abc import Callable, Collection, Mapping

from almcheck.checks.known_ids import KnownChecks
from almcheck.intake.observations import Notes
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.pack.copies import pseudonyms

_OF_AN_ENTRY = (
    *("title", "criteria", "paragraph", "condition", "cause", "consequence", "recommendation"),
    *("response", "owner", "closed", "withdrawn", "replaces_condition"),
)
_OF_THE_ENGAGEMENT = (
    "auditor",
    "addressed_to",
    "reference",
    "scope",
    "opinion",
    "prepared_by",
    "reviewed_by",
    "approved_by",
)
_REFERENCES = ("paragraph", "reference")
# None of almcheck's own ids has six digits together.
_LONG_NUMBER = re.compile(r"(?:\d[ /_-]?){6}")


def free_text_in(notes: Notes) -> dict[str, str]:
    """Each text, by its key written out, as in observations.0.title."""
    return {_written_out(loc): text for loc, text in _texts(notes).items()}


def references_in(notes: Notes) -> Collection[str]:
    """The keys of the texts that give a paragraph's number or the report's."""
    return {_written_out(loc) for loc in _texts(notes) if loc[-1] in _REFERENCES}


def hidden_id(key: bytes, known: KnownChecks, name: str) -> str:
    """An id that the auditor made up may be an account's or a customer's. It gets one pseudonym on every date."""
    is_ours = name in known.ids or (known.may_name_a_group(name) and not _LONG_NUMBER.search(name))
    return name if is_ours else pseudonyms(key, [name])[0]


def with_text_hidden(notes: Notes, hidden: Mapping[str, str], hide_id: Callable[[str], str]) -> bytes:
    """The file's new content. The last audit's record stays out of such a pack, so the file no longer names it."""
    data = notes.written.model_dump(mode="json", exclude_defaults=True, exclude={"previous"})
    changes: dict[Loc, object] = {loc: hidden[_written_out(loc)] for loc in _texts(notes)}
    for index, entry in enumerate(notes.entries):
        changes["observations", index, "id"] = hide_id(entry.id)
    return references.rewritten(data, changes)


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
