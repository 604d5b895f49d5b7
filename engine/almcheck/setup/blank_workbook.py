"""A workbook to type positions into, with a drop-down list for each column of choices."""

import io
from collections.abc import Mapping, Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from almcheck.model.columns import Column
from almcheck.model.notation.dates import FIRST_DAY, LAST_DAY

_LAST_ROW = 1_048_575
_LONGEST_HINT = 255
_NUMBER_FORMATS = {"text": "@", "money": "#,##0.00", "date": "dd-mmm-yyyy", "rate": "0.00##"}


def blank_workbook(sheet_name: str, columns: Sequence[Column], labels: Mapping[str, str]) -> bytes:
    """`labels` says what some of the choices mean."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(
        content, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    ) as book:
        sheet, guide, lists = (book.add_worksheet(name) for name in (sheet_name, "Guide", "Lists"))
        needed = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"})
        optional = book.add_format({"bold": True, "bg_color": "#DDE4EE"})
        sheet.freeze_panes(1, 0)
        for place, column in enumerate(columns):
            width = max(14, *(len(word) + 3 for word in (column.name, *column.choices)))
            sheet.set_column(
                place, place, width, book.add_format({"num_format": _NUMBER_FORMATS.get(column.kind, "General")})
            )
            sheet.write_string(0, place, column.name, needed if column.required else optional)
            lists.write_column(0, place, column.choices)
            hint = {"input_title": column.name[:32], "input_message": column.meaning[:_LONGEST_HINT]}
            sheet.data_validation(1, place, _LAST_ROW, place, _validation(column, place) | hint)
        lists.hide()
        rows = [(column.name, ("Required. " if column.required else "") + column.meaning) for column in columns]
        guide.set_column(0, 0, 38)
        guide.set_column(1, 1, 110)
        for row, cells in enumerate(
            [("Column", "Meaning"), *rows, *([(), ("Head", "Meaning")] if labels else []), *labels.items()]
        ):
            guide.write_row(row, 0, cells, optional if cells[1:] == ("Meaning",) else None)
    return content.getvalue()


def _validation(column: Column, place: int) -> dict[str, Any]:
    if column.choices:
        letter = xl_col_to_name(place)
        return {"validate": "list", "source": f"=Lists!${letter}$1:${letter}${len(column.choices)}"}
    if column.kind == "date":
        return {"validate": "date", "criteria": "between", "minimum": FIRST_DAY, "maximum": LAST_DAY}
    if column.kind == "count":
        return {"validate": "integer", "criteria": ">=", "value": 0}
    return {"validate": "any"}
