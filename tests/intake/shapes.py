"""Writes one table, with the words around it, in each format that almcheck reads."""

import csv
from dataclasses import dataclass
from html import escape

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq


@dataclass(frozen=True)
class Page:
    """`name` is that of the sheet, or the title of the web page."""

    headings: list[str]
    rows: list[list]
    title: str = ""
    note: str = ""
    name: str = ""

    @property
    def lines(self):
        return [*[[self.title]] * bool(self.title), self.headings, *self.rows, *[[self.note]] * bool(self.note)]


def _text(path, page):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(page.lines)


def _workbook(path, page):
    book = openpyxl.Workbook()
    book.active.title = page.name or "Sheet1"
    for line in page.lines:
        book.active.append(line)
    book.save(path)


def _cells(rows):
    return "".join(f"<tr>{''.join(f'<td>{escape(str(cell))}</td>' for cell in row)}</tr>\n" for row in rows)


def _web_page(path, page):
    """The words stand outside the table, with a tag in the midst of them."""
    first, _, rest = escape(page.title).partition(" ")
    body = f"<h2><b>{first}</b> {rest}</h2><table>{_cells([page.headings, *page.rows])}</table><p>{escape(page.note)}"
    menu = "<nav><a href='#'>NPA in USD million</a></nav>"
    path.write_text(f"<html><head><title>{page.name}</title></head><body>{menu}{body}</body></html>", encoding="utf-8")


def _portal_export(path, page):
    """The words stand in the table's caption and in its last row."""
    rows = _cells([page.headings, *page.rows, *[[page.note]] * bool(page.note)])
    path.write_text(f"<table><caption>{escape(page.title)}</caption>{rows}</table>", encoding="utf-8")


def _printed(path, page):
    table = [[str(cell) for cell in row] for row in (page.headings, *page.rows)]
    widths = [max(map(len, column)) + 3 for column in zip(*table, strict=True)]
    lines = ["".join(map(str.ljust, row, widths)) for row in table]
    path.write_text("".join(f"{line}\n" for line in (page.title, *lines, page.note) if line), encoding="utf-8")


def _parquet(path, page):
    columns = zip(*([str(cell) for cell in row] for row in page.rows), strict=True)
    pq.write_table(pa.table(list(map(list, columns)), names=page.headings), path)


WRITERS = {"csv": _text, "xlsx": _workbook, "html": _web_page, "xls": _portal_export, "txt": _printed}
WRITERS["parquet"] = _parquet


def can_hold(suffix, page):
    if page.name:
        return suffix in ("xlsx", "html")
    return suffix != "parquet" or not (page.title or page.note)


def write(folder, suffix, page):
    WRITERS[suffix](folder / f"table.{suffix}", page)
    return f"table.{suffix}"
