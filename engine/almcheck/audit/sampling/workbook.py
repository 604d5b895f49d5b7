"""The vouching sheet as a workbook: the plain table first, made for ticking and printing, and then how to use it."""

import math
from datetime import datetime, time
from decimal import Decimal
from io import BytesIO
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range

from almcheck.audit.sampling.draw import Drawn
from almcheck.audit.sampling.headings import AMOUNT, HEAD, ID, KEY, NUMBER, REMARK
from almcheck.audit.sampling.marks import TICKS
from almcheck.audit.sampling.sheet import NONE_READ, Cell, rows_of
from almcheck.model.messages import Message, Style
from almcheck.model.wording import long_date, titled
from almcheck.report.figures import inert
from almcheck.report.formulas import lakh_grouping
from almcheck.report.sheet import Styles

_NAVY = "#17365D"
_BOXED = {"border": 1, "border_color": "#C9D1DC", "text_wrap": True, "font_size": 9}
_HEADER = _BOXED | {"bold": True, "font_color": "#FFFFFF", "bg_color": _NAVY}
_TO_FILL = {"bg_color": "#FFF9DB", "num_format": "@"}
_COLOURS = {
    "Y": {"bg_color": "#DDF0E4", "font_color": "#1E6B45"},
    "N": {"bg_color": "#FADBD8", "font_color": "#B3261E"},
}
_TICKED = tuple(tick.heading for tick in TICKS)
# In letters. Any other column holds a long text.
_WIDTHS = {NUMBER: 7, ID: 15, HEAD: 14, AMOUNT: 16, "dates": 27, "terms": 22, "class": 22, REMARK: 24, "reason": 40}
_WIDTHS |= {"file": 14, "row": 8, KEY: 12} | dict.fromkeys(_TICKED, 7)
_WIDE = 120
_LINE_POINTS = 12
_FEWEST_LINES = 2
_MOST_LINES = 14
_A4_PAPER = 9
_INSTRUCTIONS = (
    Message("Set each account against its documents, such as the sanction letter, the agreement or the receipt."),
    Message(
        "Fill in the four yellow columns: Y if it agrees, and N if it does not. "
        "Where a cell says “{none}” and the documents have none either, write Y or n/a.",
        none=NONE_READ,
    ),
    Message("One N makes the account an exception. Say under “{heading}” what the documents show.", heading=REMARK),
    Message("An account with a blank among its four marks is reported as not vouched, and never as agreed."),
    Message(
        "You may sort, filter and add columns, whose text joins your remark. "
        "Do not delete a row, or change an amount or the column “{heading}”.",
        heading=KEY,
    ),
    Message(
        "Give the sheet back on the page, under Audit and then Sample, or save it in the book's folder, under "
        "“audit” and then “vouching”. Its exceptions then become observations in the audit report."
    ),
    Message(
        "Amounts are in rupees. Each account's reasons, source row and buckets are further right, and do not print."
    ),
)


def to_workbook(drawn: Drawn, style: Style) -> bytes:
    written = BytesIO()
    book = xlsxwriter.Workbook(written, {"in_memory": True})
    design = drawn.design
    title = Message("Vouching sheet: {name}, as of {day}", name=design.lender, day=long_date(design.as_of))
    worded_title = inert(style.say(title))
    # Dated by the book and not by the clock, so that the same sample gives the same bytes.
    book.set_properties({"title": worded_title, "created": datetime.combine(design.as_of, time())})
    styles = Styles(book)
    rows = rows_of(drawn, style, "\n")
    headings = list(rows[0])
    sheet = book.add_worksheet("Sample")
    _write_table(sheet, styles, rows)
    _add_choices(book, sheet, headings, len(rows), style)
    _set_up_printing(sheet, worded_title, headings, len(rows), style)
    _write_guide(book.add_worksheet("How to use"), styles, drawn, worded_title, style)
    book.close()
    return written.getvalue()


def _write_table(sheet: Any, styles: Styles, rows: list[dict[str, Cell]]) -> None:
    for column, heading in enumerate(rows[0]):
        sheet.set_column(column, column, _WIDTHS.get(heading, _WIDE))
        sheet.write_string(0, column, heading, styles.of(_HEADER))
    # The filter's buttons take the lowest line.
    sheet.set_row(0, 3.4 * _LINE_POINTS)
    for number, row in enumerate(rows, 1):
        sheet.set_row(number, _lines_in(row) * _LINE_POINTS + 4)
        for column, (heading, cell) in enumerate(row.items()):
            look = styles.of(_BOXED | _look_of(heading, cell))
            if not isinstance(cell, str):
                sheet.write_number(number, column, cell, look)
            elif cell:
                sheet.write_string(number, column, cell, look)
            else:
                sheet.write_blank(number, column, None, look)
    sheet.freeze_panes(1, list(rows[0]).index(ID) + 1)
    sheet.autofilter(0, 0, len(rows), len(rows[0]) - 1)
    sheet.ignore_errors({"number_stored_as_text": xl_range(1, 0, len(rows), len(rows[0]) - 1)})
    sheet.hide_gridlines(2)


def _look_of(heading: str, cell: Cell) -> dict[str, object]:
    if heading in _TICKED:
        return {**_TO_FILL, "align": "center", "bold": True, "font_size": 11}
    if heading == REMARK:
        return {**_TO_FILL}
    if heading == KEY:
        return {"text_wrap": False, "align": "fill", "font_color": "#9AA3AF"}
    if heading == ID:
        return {"bold": True, "num_format": "@"}
    if isinstance(cell, Decimal):
        return {"num_format": lakh_grouping(float(abs(cell)), 2), "text_wrap": False}
    return {"align": "left"}


def _lines_in(row: dict[str, Cell]) -> int:
    """A spreadsheet does not fit a row to its text when it opens a file."""
    tallest = max(
        sum(math.ceil(len(line) / (_WIDTHS.get(heading, _WIDE) * 1.1)) for line in str(cell).split("\n"))
        for heading, cell in row.items()
        if heading != KEY
    )
    return min(max(tallest, _FEWEST_LINES), _MOST_LINES)


def _add_choices(book: Any, sheet: Any, headings: list[str], rows: int, style: Style) -> None:
    """A drop-down in each column to tick, which asks its question and still lets other marks be typed."""
    colours = {mark: book.add_format(colour) for mark, colour in _COLOURS.items()}
    for tick in TICKS:
        column = headings.index(tick.heading)
        choices = {"validate": "list", "source": ["Y", "N", "n/a"], "show_error": False}
        sheet.data_validation(1, column, rows, column, choices | {"input_message": style.say(tick.question)})
        for mark, colour in colours.items():
            rule = {"type": "cell", "criteria": "==", "value": f'"{mark}"', "format": colour}
            sheet.conditional_format(1, column, rows, column, rule)
    first = headings.index(TICKS[0].heading)
    sheet.set_selection(1, first, 1, first)


def _set_up_printing(sheet: Any, title: str, headings: list[str], rows: int, style: Style) -> None:
    sheet.set_landscape()
    sheet.set_paper(_A4_PAPER)
    sheet.set_margins(0.3, 0.3, 0.6, 0.7)
    sheet.print_area(0, 0, rows, headings.index(REMARK))
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    # In a header an ampersand starts a code, and the whole may have only 255 letters.
    sheet.set_header("&L&B" + title[:120].replace("&", "&&"))
    line = "_" * 22
    signatures = [style.say(label) + " " + line for label in (Message("Vouched by"), Message("Reviewed by"))]
    sheet.set_footer(f"&L{signatures[0]}&C{signatures[1]}&R&P / &N")


def _write_guide(sheet: Any, styles: Styles, drawn: Drawn, title: str, style: Style) -> None:
    design = drawn.design
    parts = {
        Message("What to do"): _INSTRUCTIONS,
        Message("What each mark answers"): [titled(tick.heading, tick.question) for tick in TICKS],
        Message("How the accounts were picked"): [
            drawn.method,
            *drawn.notices,
            Message(
                "The same accounts, with the size {size} and the seed {seed}, give the same sample in any order of "
                "rows or files.",
                size=design.size,
                seed=str(design.seed),
            ),
        ],
    }
    width = 105
    sheet.set_column(0, 0, width)
    sheet.write_string(0, 0, title, styles.of({"bold": True, "font_size": 13, "font_color": _NAVY}))
    sheet.set_row(0, 22)
    if drawn.results.notice:
        sheet.write_string(1, 0, inert(drawn.results.notice), styles.of({"italic": True}))
    row = 3
    for heading, paragraphs in parts.items():
        sheet.write_string(row, 0, style.say(heading), styles.of({"bold": True, "font_size": 11, "font_color": _NAVY}))
        for paragraph in paragraphs:
            row += 1
            text = inert(style.say(paragraph))
            sheet.write_string(row, 0, text, styles.of({"text_wrap": True}))
            sheet.set_row(row, math.ceil(len(text) / (width * 1.1)) * 13.5 + 4)
        row += 2
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(_A4_PAPER)
    sheet.fit_to_pages(1, 0)
