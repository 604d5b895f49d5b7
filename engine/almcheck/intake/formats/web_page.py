"""HTML tables, which many banking portals save under the name .xls. A page's tables are read as one."""

import html
import re
from collections.abc import Iterator

from almcheck.intake.formats.sheet import Sheet, Tall, check_size
from almcheck.intake.formats.table import Table, Wanted, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import LARGEST_PAGE_BYTES
from almcheck.notation.encodings import decode
from almcheck.refusal import Fault, Refusal

_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(script|style|title|xml)\b.*?(?:</\1>|\Z)", re.I | re.S)
_STRUCTURE = re.compile(r"<(/?)(table|tr|td|th)\b([^<>]*)>", re.I)
_BREAK = re.compile(r"<(?:br|/p|/div)\b[^<>]*>", re.I)
_TAG = re.compile(r"<[a-zA-Z/!][^<>]*>")
_SPAN = re.compile(r"""\b(col|row)span\s*=\s*["']?([0-9]{1,9})""", re.I)


def web_page(file: TextFile) -> Table:
    data = bytearray()
    for chunk in file.chunks(2**22):
        data += chunk
        if len(data) > LARGEST_PAGE_BYTES:
            problem = f"this web page is over {LARGEST_PAGE_BYTES // 2**20} MB"
            raise Refusal(Fault(file.name, problem, "Export the table as CSV, which is read at any size."))
    table = Sheet(Wanted(file.path, file.name), "", _rows(_UNSEEN.sub("", decode(bytes(data))), file.name), "")
    table.sheet, table.typed, table.reading = None, False, "A table in a web page."
    return table


def _rows(page: str, name: str) -> Iterator[list[str | Tall]]:
    """Closing tags for cells and rows may be left out, as HTML allows; a table's may not."""
    row: list[str | Tall] = []
    # For each column, how many rows a cell from above still covers.
    covered: dict[int, int] = {}
    cell: re.Match[str] | None = None
    depth, in_row = 0, False
    for tag in _STRUCTURE.finditer(page):
        if cell:
            _add(row, covered, cell[3], page[cell.end() : tag.start()], name)
        closing, kind = tag[1], tag[2].lower()
        cell = tag if kind in ("td", "th") and not closing else None
        if kind in ("table", "tr") and (in_row or row):
            yield row
            row, covered = [], {column: rows - 1 for column, rows in covered.items() if rows > 1}
        in_row = not closing if kind == "tr" else in_row and kind != "table"
        depth += 0 if kind != "table" else -1 if closing else 1
    if depth > 0:
        raise damaged(name, "its table never ends")


def _add(row: list[str | Tall], covered: dict[int, int], attributes: str, content: str, name: str) -> None:
    while len(row) in covered:
        row.append("")
    spans = {kind.lower(): int(count) for kind, count in _SPAN.findall(attributes)} if attributes else {}
    across = max(spans.get("col", 1), 1)
    check_size(name, 1, len(row) + across)
    if (down := spans.get("row", 1)) > 1:
        covered.update(dict.fromkeys(range(len(row), len(row) + across), down))
    text = " ".join(html.unescape(_TAG.sub("", _BREAK.sub(" ", content)) if "<" in content else content).split())
    row += [Tall(text, down) if down > 1 else text, *[""] * (across - 1)]
