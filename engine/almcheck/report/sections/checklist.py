"""The section on the written policy: each duty, the regulator's figure and the Board's, the clause and the gap."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.checklist import Checklist, DutyRow, FigureStanding, Passage, Standing, as_one_row
from almcheck.model.wording import long_date
from almcheck.report.table import Cell, Column, Row, Section, Table

TITLE = Message("The written policy")
STANDINGS: dict[Standing, str] = {
    "met": Message("Met"),
    "partly_met": Message("Partly met"),
    "not_met": Message("Not met"),
    "not_found": Message("Not found"),
    "proposed": Message("Proposed"),
    "not_read": Message("Not examined"),
    "not_applicable": Message("Not applicable"),
}
_FIGURE_STANDINGS: dict[FigureStanding, str] = {
    "confirmed": Message("Confirmed"),
    "typed": Message("Typed in"),
    "proposed": STANDINGS["proposed"],
    "partly_met": Message("Falls short"),
    "not_met": STANDINGS["not_met"],
}
_COLUMNS = (
    Column(Message("Duty"), width=4.4),
    Column(Message("Paragraph"), width=1.7),
    Column(Message("Regulator's figure"), width=3.2),
    Column(Message("Board's figure"), width=3.2),
    Column(Message("Clause"), width=2.2),
    Column(Message("Finding"), width=1.6),
    Column(Message("Gap in the policy"), width=3.8, is_prose=True),
)
_PASSAGE_COLUMNS = (
    Column(Message("Duty"), width=4.4),
    Column(Message("What the text asks"), width=6, is_prose=True),
    Column(Message("Clause"), width=2.2),
    Column(Message("The policy's words"), width=8, is_prose=True),
)
_PASSAGES_NAMED = 3
_MEANINGS = Message(
    "Only a person's finding makes a duty met. “Proposed” means that a passage or a figure awaits that finding, and "
    "“not found” that the document was searched in vain. The row of a figure speaks for that figure alone."
)


def sections(results: Results) -> list[Section]:
    """Where nobody has read the policy, the printed report has a sentence, and only the workbook has the table."""
    checklist = results.policy_checklist
    if not checklist:
        return []
    tables = [replace(checklist_table(checklist), workbook_only=not checklist.is_begun), passages_table(checklist)]
    return [
        Section("policy-checklist", TITLE, paragraphs=[summary(checklist)], tables=tables, sheet="Policy checklist")
    ]


def summary(checklist: Checklist) -> str:
    """Which document was read, who confirmed it, and how many duties stand where."""
    duties = Plural("{count} duty", "{count} duties", len(checklist.duties))
    if not checklist.is_begun:
        return Message(
            "No written policy was given, so nobody has examined it against the checklist of {duties}.", duties=duties
        )
    numbers = Counter(duty.standing for duty in checklist.duties)
    counts = (
        Message("{standing}: {number}.", standing=label, number=numbers[standing])
        for standing, label in STANDINGS.items()
        if numbers[standing]
    )
    return sentences(*_reading(checklist), Message("The checklist has {duties}.", duties=duties), *counts)


def _reading(checklist: Checklist) -> Iterator[str]:
    if checklist.document:
        yield Message("The policy is “{document}”.", document=checklist.document)
    if checklist.lapse:
        yield checklist.lapse
    elif checklist.confirmed_by and checklist.awaits_confirmation:
        yield Message(
            "Only a part is confirmed, by {reader}. The rest awaits confirmation.", reader=checklist.confirmed_by
        )
    elif checklist.confirmed_by and checklist.confirmed_on:
        day = long_date(checklist.confirmed_on)
        yield Message("Confirmed by {reader} on {day}.", reader=checklist.confirmed_by, day=day)
    elif checklist.confirmed_by:
        yield Message("Confirmed by {reader}.", reader=checklist.confirmed_by)
    elif checklist.awaits_confirmation:
        yield Message("Nothing has been confirmed yet.")


def checklist_table(checklist: Checklist) -> Table:
    rows: list[Row] = []
    for group, of_group in groupby(checklist.rows, lambda row: row.group):
        rows.append(Row([group], "heading"))
        for _, of_duty in groupby(of_group, lambda row: row.id):
            rows += _rows_of_duty(list(of_duty))
    return Table(_COLUMNS, rows, notes=[_MEANINGS], longest=len(rows))


def passages_table(checklist: Checklist) -> Table:
    """For a workbook: what the text asks of each duty, beside the policy's own words."""
    rows = []
    for duty in checklist.duties:
        quoted: list[tuple[str | None, str | None]] = [(place_of(passage), passage.words) for passage in duty.passages]
        first, *further = quoted or [(None, None)]
        rows.append(Row([duty.title, duty.says, *first]))
        rows += [Row([None, None, *passage]) for passage in further]
    return Table(_PASSAGE_COLUMNS, rows, Message("The duties and the policy's own words"), workbook_only=True)


def _rows_of_duty(rows: list[DutyRow]) -> Iterator[Row]:
    """A duty has a row of its own, and under it one for each of its figures."""
    duty = as_one_row(rows)
    title = Cell(duty.title, note=terms_of(duty) or None)
    gap = duty.note if rows[0].figure else duty.gap
    paragraph = duty.paragraph or duty.citation
    yield Row([title, paragraph, None, None, _places(duty.passages), _standing(duty), gap])
    for row in rows:
        if row.figure:
            figures = (row.regulator_figure, row.board_figure)
            yield Row([row.figure, None, *figures, _places(row.passages[:1]), _of_figure(row), row.gap], level=1)


def terms_of(duty: DutyRow) -> str:
    """When it binds, and whether it is an assumption."""
    assumed = Message("This duty rests on an assumption.") if duty.assumption else None
    return sentences(Message("Optional.") if duty.optional else duty.condition, assumed)


def _of_figure(row: DutyRow) -> Cell | None:
    if not row.figure_standing:
        return None
    return Cell(_FIGURE_STANDINGS[row.figure_standing], alert=row.figure_falls_short and not row.optional)


def _places(passages: list[Passage]) -> str | None:
    places = list(dict.fromkeys(filter(None, map(place_of, passages))))
    named = places[:_PASSAGES_NAMED]
    if rest := len(places) - len(named):
        named.append(Message("and {number} more", number=rest))
    return joined(named, "; ") or None


def _standing(row: DutyRow) -> Cell:
    return Cell(STANDINGS[row.standing], alert=row.falls_short)


def place_of(passage: Passage) -> str | None:
    """As in "4.2, page 3"."""
    if passage.page is None:
        return passage.clause
    if passage.clause:
        return Message("{clause}, page {page}", clause=passage.clause, page=passage.page)
    return Message("Page {page}", page=passage.page)
