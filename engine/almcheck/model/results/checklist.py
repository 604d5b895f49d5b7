"""The duties of a written policy, and how far one policy meets them."""

from datetime import date
from typing import Literal

from almcheck.model.results.base import Record, Words

# The first four are a person's findings.
# proposed: a passage may meet the duty, and nobody has said whether it does.
# not_found: the document was searched, and no passage was found.
# not_read: no document was given.
Standing = Literal["met", "partly_met", "not_met", "not_applicable", "proposed", "not_found", "not_read"]


class Passage(Record):
    """Some words of the written policy, and where they are."""

    words: str
    page: int | None = None
    # Its number or heading.
    clause: str | None = None


class DutyRow(Record):
    """One duty. One that has several figures, such as a limit for each bucket, has a row for each."""

    id: str
    group: Words
    title: Words
    citation: Words
    says: Words
    standing: Standing
    regulator_figure: Words | None = None
    board_figure: Words | None = None
    passages: list[Passage] = []
    # What is lacking, or how far the Board's figure is from the regulator's.
    gap: Words | None = None


class Checklist(Record):
    document: str | None = None
    confirmed_by: str | None = None
    confirmed_on: date | None = None
    rows: list[DutyRow]
