"""Tells which of the auditor's texts were written for an earlier date, and so are only carried forward.

An entry may say so itself, in `written_for`. Otherwise a text is known by its fingerprint in an earlier record.
"""

import hashlib
from collections.abc import Iterator, Mapping
from datetime import date

from almcheck.intake.observations import DATED_PARTS, EngagementEntry, Entry, Notes
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.results.audit import AuditFile
from almcheck.model.wording import counted, listed

Written = Entry | EngagementEntry
# These take a finding out of view, so they count only on the date for which they were written.
DECISIONS = ("closed", "withdrawn", "replaces_condition")


def fingerprint(written: Written, part: str) -> str:
    whose = written.id if isinstance(written, Entry) else ""
    return hashlib.sha256(repr((whose, part, str(getattr(written, part)))).encode()).hexdigest()[:20]


def parts_given(written: Written) -> list[str]:
    return [part for part, value in written if value not in (None, []) and part not in ("id", "written_for")]


def dates_of(written: Written, known: Mapping[str, date], as_of: date) -> dict[str, date]:
    """The date for which each part was written. `known` has those of earlier records, by fingerprint."""
    stated: dict[str, date] = {}
    if isinstance(written, Entry) and written.given_for:
        stated["response"] = written.given_for
    stated.update(written.written_for.items())
    return {part: stated.get(part) or known.get(fingerprint(written, part), as_of) for part in parts_given(written)}


def carried_parts(written: Written, known: Mapping[str, date], as_of: date) -> dict[str, date]:
    dates = dates_of(written, known, as_of)
    return {part: day for part, day in dates.items() if part in DATED_PARTS and day < as_of}


def fingerprints_of(notes: Notes, known: Mapping[str, date], as_of: date) -> dict[str, date]:
    """For the record of this audit."""
    everything: list[Written] = [notes.written.engagement, *notes.entries]
    return {
        fingerprint(written, part): day
        for written in everything
        for part, day in dates_of(written, known, as_of).items()
    }


def notices_of_carried(file: AuditFile) -> Iterator[str]:
    places: list[str] = []
    if number := sum(bool(observation.carried) for observation in file.observations):
        places.append(counted(number, "observation"))
    if file.engagement.carried:
        places.append(Message("the engagement"))
    if places:
        found = Message(
            "What was written on {places} is carried forward from an earlier date, so the report is a draft.",
            places=listed(places),
        )
        remedy = WithPageWording(
            Message("Rewrite what no longer holds, and give each `written_for: {day}`.", day=str(file.results.as_of)),
            on_page=Message("Rewrite it, or keep it for this date."),
        )
        yield sentences(found, remedy)
