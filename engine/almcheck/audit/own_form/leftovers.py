"""Takes last period's figures and date out of the cells that were not filled, and says what it could not take out."""

import re
from collections.abc import Iterator
from datetime import date, datetime

from almcheck.audit.own_form.formulas import holds_a_figure
from almcheck.audit.own_form.old_words import is_a_verdict
from almcheck.audit.own_form.reading import Sheet, put
from almcheck.audit.own_form.records import Cell, address
from almcheck.audit.own_form.tables import Table
from almcheck.audit.own_form.writing import AUTHOR, Marker
from almcheck.intake.filed.cells import is_words
from almcheck.intake.filed.titles import Caption, is_dated, stated_date
from almcheck.intake.rows.stated import dates_in
from almcheck.model.messages import Message
from almcheck.model.wording import listed, long_date

_IDENTIFIES = re.compile(r"(?i)\b(code|no|number|ref|reference|phone|mobile|pin|version|year|page)\b\W*$")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_A_DAY = re.compile(
    rf"(?i)\d{{1,2}}[-/.]\d{{1,2}}[-/.]\d{{2,4}}|\d{{4}}-\d\d-\d\d"
    rf"|\d{{1,2}}(?:st|nd|rd|th)?[-/. ]*{_MONTH}[-/., ']*(?:\d{{4}}|\d\d)"
    rf"|{_MONTH} ?\d{{1,2}}(?:st|nd|rd|th)?[, ]+\d{{4}}"
)
_AS_ON = r"\b(?i:as (?:on|at|of)|end(?:ed|ing)|reporting date)\b ?:? ?"
_DATE_LEFT_BLANK = re.compile(rf"({_AS_ON})(?:[_.…]{{2,}}[_.… /]*|dd.mm.y+)")
_ENDS_IN_AS_ON = re.compile(rf"{_AS_ON}$")
_AN_AMOUNT = re.compile(
    r"(?i)(?:\brs\.?|₹|\binr) ?\d|\d ?(?:crores?|cr\b|lakhs?|lacs?|million)|(?<![\d.])\d+\.\d\d(?![\d.])"
)
_NUMBER_OF_A_ROW = re.compile(r"\(?\d{1,3}(\.\d{1,2})*[.)]?")
_MOST_QUOTED = 12
_LONGEST_QUOTED = 200
_SIDES = ("left", "center", "right")
_FEWEST_NUMBERED_COLUMNS = 3


def clear_old_figures(sheet: Sheet, tables: list[Table], taken: set[Cell]) -> list[Cell]:
    """Empties every cell outside `taken` that holds a figure, unless it only numbers or identifies something."""
    cleared = []
    for number, texts in sheet.rows:
        figures = [(number, column) for column in range(1, len(texts) + 1) if sheet.has_figure((number, column))]
        if _only_numbers_the_columns(sheet, figures, texts):
            continue
        for place in figures:
            if place not in taken and place not in sheet.formulas and not _is_no_amount(sheet, tables, place, texts):
                cleared.append(place)
    cleared += [place for place in sheet.formulas - taken if holds_a_figure(sheet.cells.cell(*place).value)]
    for place in cleared:
        sheet.cells.cell(*place).value = None
    return sorted(cleared)


def _only_numbers_the_columns(sheet: Sheet, figures: list[Cell], texts: list[str]) -> bool:
    numbers = [abs(float(sheet.figure(place) or 0)) for place in figures]
    is_counting = bool(numbers) and numbers == [numbers[0] + step for step in range(len(numbers))]
    return is_counting and len(numbers) >= _FEWEST_NUMBERED_COLUMNS and not any(map(is_words, texts))


def _is_no_amount(sheet: Sheet, tables: list[Table], place: Cell, texts: list[str]) -> bool:
    number, column = place
    before = [text for text in texts[: column - 1] if is_words(text)]
    if not before:
        return any(map(is_words, texts[column:])) and _NUMBER_OF_A_ROW.fullmatch(texts[column - 1]) is not None
    for table in tables:
        if table.first_row <= number <= table.rows[-1].number:
            return number in table.repeated or column in coded_columns(table)
    return bool(_IDENTIFIES.search(before[-1]))


def coded_columns(table: Table) -> set[int]:
    """Those that only number or identify the rows."""
    headings = zip(*(texts for _, texts in table.headings), strict=True)
    return {column for column, texts in enumerate(headings, 1) if _IDENTIFIES.search(" ".join(texts))}


def redate(sheet: Sheet, rows: set[int], day: date) -> Iterator[Message]:
    """Puts the reporting date wherever these rows say "as on" some other day, or leave a gap for one."""
    for place, text in sheet.texts.items():
        if place[0] not in rows or place in sheet.formulas:
            continue
        cell = sheet.cells.cell(*place)
        before = [sheet.text((place[0], column)) for column in range(1, place[1]) if sheet.text((place[0], column))]
        follows_as_on = bool(before and _ENDS_IN_AS_ON.search(before[-1]))
        if isinstance(cell.value, date | datetime):
            if not follows_as_on or is_dated(text, day):
                continue
            cell.value = day
        elif isinstance(cell.value, str) and (dated := _with_date(cell.value, day, follows_as_on)) != cell.value:
            put(cell, dated)
        else:
            continue
        sheet.texts[place] = str(cell.value)
        yield Message(
            "{sheet}, {cell} said “{text}”. It now has the reporting date, {day}.",
            sheet=sheet.name,
            cell=address(place),
            text=text,
            day=long_date(day),
        )


def _with_date(text: str, day: date, follows_as_on: bool) -> str:
    written = str(long_date(day))
    found = list(_A_DAY.finditer(text))
    if len(found) == 1 and not is_dated(found[0][0], day):
        lead = text[: found[0].start()]
        if _ENDS_IN_AS_ON.search(lead.rstrip()) or (follows_as_on and not lead.strip()):
            return lead + written + text[found[0].end() :]
    return _DATE_LEFT_BLANK.sub(lambda blank: f"{blank[1].rstrip()} {written}", text, count=1)


def stale_words(sheet: Sheet, labels: set[Cell], filled_cells: set[Cell], day: date) -> Iterator[Cell]:
    """Dates and amounts within the user's own words, which are not ours to rewrite. `labels` are the rows' names."""
    was_filled = any(sheet.figure(place) for place in filled_cells)
    last_that_changes = max((number for number, _ in filled_cells | sheet.formulas), default=0)
    for place, text in sorted(sheet.texts.items()):
        cell = sheet.cells.cell(*place)
        if place in filled_cells or place in labels or cell.value is None or sheet.has_figure(place):
            continue
        said = stated_date([Caption(place[0], text)], [])
        is_bare = bool(_A_DAY.fullmatch(text)) or (len(text) < len("September 2026.") and any(dates_in(text, day)))
        has_another_date = not is_dated(said or text, day) and bool(said or is_bare or "month of" in text.lower())
        # An amount in the words of a blank form is one of its instructions.
        has_an_amount = bool(_AN_AMOUNT.search(text)) and (was_filled or not filled_cells)
        heads_new_figures = place[0] <= last_that_changes and _has_another_date(text, day)
        if (has_another_date and any(map(str.isdigit, text))) or has_an_amount or heads_new_figures:
            yield place


def _has_another_date(text: str, day: date) -> bool:
    return any(found != day for found, _ in dates_in(text, day))


def told_and_marked(sheet: Sheet, places: set[Cell], marker: Marker) -> Iterator[Message]:
    """Of words that may be last period's."""
    stale = sorted(places)
    for place in stale:
        marker.mark(sheet.cells.cell(*place), Message("These words may be of another period. Check them."))
    for place in stale[:_MOST_QUOTED]:
        yield Message(
            "{sheet}, {cell} says “{text}”, which may be of another period. If so, correct it by hand.",
            sheet=sheet.name,
            cell=address(place),
            text=sheet.text(place)[:_LONGEST_QUOTED],
        )
    if stale[_MOST_QUOTED:]:
        cells = listed(address(place) for place in stale[_MOST_QUOTED:])
        yield Message(
            "{sheet} has further words that may be of another period, in {cells}.", sheet=sheet.name, cells=cells
        )


def stale_margins(sheet: Sheet, day: date) -> Iterator[Message]:
    margins = [getattr(getattr(sheet.cells, name), side).text for name in ("oddHeader", "oddFooter") for side in _SIDES]
    for text in filter(None, [sheet.name, *margins]):
        if _has_another_date(text, day):
            yield Message("The name, header or footer of a sheet has another date: “{text}”.", text=text)
        elif text != sheet.name and is_a_verdict(text):
            yield Message("The header or footer of a sheet may speak of another period: “{text}”.", text=text)


def stale_comments(sheet: Sheet, filled_cells: set[Cell]) -> Iterator[Message]:
    """The user's own comments all stay. One on a figure that has changed may no longer be true."""
    comments = {at: cell.comment for at, cell in sheet.cells._cells.items() if getattr(cell, "comment", None)}
    stale = [
        address(at)
        for at, comment in sorted(comments.items())
        if comment.author != AUTHOR
        and (
            (at in filled_cells and at in sheet.texts) or _AN_AMOUNT.search(comment.text) or is_a_verdict(comment.text)
        )
    ]
    if stale:
        yield Message(
            "{sheet}: your comments on {cells} are kept, and may be of another period.",
            sheet=sheet.name,
            cells=listed(stale),
        )
