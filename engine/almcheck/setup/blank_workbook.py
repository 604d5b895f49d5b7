"""The workbook to type positions into, which `project` writes for a lender that gives no extracts.

It has the sheet to fill in, a guide to its columns, and a hidden sheet of the choices for its drop-down lists.
"""

import io
from collections.abc import Mapping, Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from almcheck.model.columns import Column
from almcheck.model.notation.dates import FIRST_DAY, LAST_DAY

# Excel's limits.
_LAST_ROW = 1_048_575
_LONGEST_HINT_TITLE = 32
_LONGEST_HINT = 255
# Widths, in characters.
_NARROWEST_COLUMN = 14
_PADDING = 3
_GUIDE_NAME_WIDTH = 38
_GUIDE_MEANING_WIDTH = 110
_NUMBER_FORMATS = {"text": "@", "money": "#,##0.00", "date": "dd-mmm-yyyy", "rate": "0.00##"}
_OPTIONS = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}


def blank_workbook(sheet_name: str, columns: Sequence[Column], labels: Mapping[str, str]) -> bytes:
    """`labels` says what each head means."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, _OPTIONS) as book:
        sheet = book.add_worksheet(sheet_name)
        guide = book.add_worksheet("Guide")
        lists = book.add_worksheet("Lists")
        dark_heading = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"})
        light_heading = book.add_format({"bold": True, "bg_color": "#DDE4EE"})
        sheet.freeze_panes(1, 0)
        for place, column in enumerate(columns):
            cell_format = book.add_format({"num_format": _NUMBER_FORMATS.get(column.kind, "General")})
            sheet.set_column(place, place, _width(column), cell_format)
            sheet.write_string(0, place, column.name, dark_heading if column.required else light_heading)
            lists.write_column(0, place, column.choices)
            hint = {"input_title": column.name[:_LONGEST_HINT_TITLE], "input_message": column.meaning[:_LONGEST_HINT]}
            sheet.data_validation(1, place, _LAST_ROW, place, _validation(column, place) | hint)
        lists.hide()
        _write_guide(guide, columns, labels, light_heading)
    return content.getvalue()


def _width(column: Column) -> int:
    longest = max(len(word) for word in (column.name, *column.choices))
    return max(_NARROWEST_COLUMN, longest + _PADDING)


def _write_guide(guide: Any, columns: Sequence[Column], labels: Mapping[str, str], heading_format: Any) -> None:
    guide.set_column(0, 0, _GUIDE_NAME_WIDTH)
    guide.set_column(1, 1, _GUIDE_MEANING_WIDTH)
    guide.write_row(0, 0, ("Column", "Meaning"), heading_format)
    for row, column in enumerate(columns, 1):
        meaning = f"Required. {column.meaning}" if column.required else column.meaning
        guide.write_row(row, 0, (column.name, meaning))
    if labels:
        after_a_blank_row = len(columns) + 2
        guide.write_row(after_a_blank_row, 0, ("Head", "Meaning"), heading_format)
        for row, head_and_label in enumerate(labels.items(), after_a_blank_row + 1):
            guide.write_row(row, 0, head_and_label)


def _validation(column: Column, place: int) -> dict[str, Any]:
    if column.choices:
        letter = xl_col_to_name(place)
        return {"validate": "list", "source": f"=Lists!${letter}$1:${letter}${len(column.choices)}"}
    if column.kind == "date":
        return {"validate": "date", "criteria": "between", "minimum": FIRST_DAY, "maximum": LAST_DAY}
    if column.kind == "count":
        return {"validate": "integer", "criteria": ">=", "value": 0}
    return {"validate": "any"}
