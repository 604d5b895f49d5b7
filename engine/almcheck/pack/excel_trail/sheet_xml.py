"""The XML inside one part of the trail, which is a workbook of one sheet.

A library that writes a cell at a time would take hours over a large book, so the rows are joined here on whole arrays.
Every text is an inline string, which a spreadsheet takes neither for a number nor for a formula.
"""

import re
from collections.abc import Sequence
from xml.sax.saxutils import escape

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from xlsxwriter.utility import xl_col_to_name

from almcheck.intake import arrays
from almcheck.model.resources import TEMPLATES
from almcheck.pack.excel_trail.spreading import LABELS, Spread, Words
from almcheck.report.abridging import shortened
from almcheck.report.figures import inert

SHEET = "xl/worksheets/sheet1.xml"
# The other members of the workbook, each with its file under templates/pack/trail.
_FIXED = {
    "[Content_Types].xml": "content_types.xml",
    "_rels/.rels": "package_links.xml",
    "xl/workbook.xml": "workbook.xml",
    "xl/_rels/workbook.xml.rels": "workbook_links.xml",
    "xl/styles.xml": "styles.xml",
}
# In letters: the account, its file and row, and then each of LABELS.
_WIDTHS = (24, 20, 9, 11, 28, 28, 9)
_WIDTH_OF_AN_AMOUNT = 19
# `s` is a style's place in styles.xml: 1 for an amount, and 2 for a heading.
_TEXT = '<c t="inlineStr"><is><t xml:space="preserve">'
_HEADING = '<c s="2" t="inlineStr"><is><t>'
_END_OF_TEXT = "</t></is></c>"
_AMOUNT = '<c s="1"><v>'
_END_OF_NUMBER = "</v></c>"
_BLANK = "<c/>"
# Text with markup, an unprintable character or one of Excel's own escapes, or of great length.
_NEEDS_CARE = r"[&<>]|[^\pL\pM\pN\pP\pS ]|_x|.{160}"
# Excel would read _x0041_ as the letter A.
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def fixed_members() -> dict[str, bytes]:
    folder = TEMPLATES / "pack" / "trail"
    return {member: (folder / file).read_text("utf-8").encode() for member, file in _FIXED.items()}


def opening(headings: Sequence[str]) -> bytes:
    """Up to the end of the row of headings, which stays in view with the column of accounts."""
    widths = [*_WIDTHS, *[_WIDTH_OF_AN_AMOUNT] * (len(headings) - len(_WIDTHS))]
    columns = "".join(
        f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        for number, width in enumerate(widths, 1)
    )
    cells = "".join(_HEADING + _escaped(heading) + _END_OF_TEXT for heading in headings)
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
        '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        '<sheetViews><sheetView workbookViewId="0">'
        '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'
        f'</sheetView></sheetViews><cols>{columns}</cols><sheetData><row r="1" ht="45" customHeight="1">{cells}</row>'
    ).encode()


def closing(columns: int, rows: int) -> bytes:
    return f'</sheetData><autoFilter ref="A1:{xl_col_to_name(columns - 1)}{rows + 1}"/></worksheet>'.encode()


def rows_xml(rows: Spread, first_row: int, *, with_buckets: bool) -> bytes:
    """`first_row` is the number that the first of them has on the sheet."""
    cells = [
        _text_cells(rows.ids),
        _TEXT + _escaped(rows.file) + _END_OF_TEXT,
        _joined("<c><v>", _digits(rows.row_numbers), _END_OF_NUMBER),
        *(_text_cells(rows.labels[name]) for name in LABELS),
        _amount_cells(rows.paise.sum(axis=1)),
    ]
    if with_buckets:
        cells += [_amount_cells(column) for column in rows.paise.T]
    numbers = _digits(np.arange(first_row, first_row + len(rows)))
    _, content = arrays.to_bytes(_joined('<row r="', numbers, '">', *cells, "</row>"))
    return content.tobytes()


def _text_cells(words: Words) -> pa.Array:
    """There may be far more distinct words than these rows use, so only theirs are looked at."""
    used, codes = np.unique(words.codes, return_inverse=True)
    texts = arrays.take(words.distinct, used.astype(np.int64))
    if arrays.matches(texts, _NEEDS_CARE).any():
        texts = arrays.texts([_escaped(text) for text in texts.to_pylist()])
    return arrays.take(_joined(_TEXT, texts, _END_OF_TEXT), codes)


def _amount_cells(paise: NDArray[np.int64]) -> pa.Array:
    """In rupees. Nil is left blank."""
    filled = np.flatnonzero(paise)
    # Arrow's decimal is a 128-bit count of paise: the low 64 bits, and then the sign spread over the high 64.
    halves = np.column_stack([paise[filled], paise[filled] >> 63])
    amounts = pa.Array.from_buffers(pa.decimal128(20, 2), len(filled), [None, pa.py_buffer(halves)])
    cells = pa.concat_arrays([arrays.texts([_BLANK]), _joined(_AMOUNT, amounts.cast(pa.string()), _END_OF_NUMBER)])
    places = np.zeros(len(paise), np.int64)
    places[filled] = np.arange(1, len(filled) + 1)
    return arrays.take(cells, places)


def _digits(numbers: NDArray[np.int64]) -> pa.Array:
    buffer = pa.py_buffer(np.ascontiguousarray(numbers, np.int64))
    return pa.Array.from_buffers(pa.int64(), len(numbers), [None, buffer]).cast(pa.string())


def _joined(*pieces: pa.Array | str) -> pa.Array:
    """Row by row. A string goes into every row."""
    columns = [arrays.texts([piece])[0] if isinstance(piece, str) else piece for piece in (*pieces, "")]
    return pc.binary_join_element_wise(*columns)


def _escaped(text: str) -> str:
    return _LIKE_AN_ESCAPE.sub("_x005F_", escape(inert(shortened(text))))
