"""What the workbooks that are one XML document share. `open_document` and `excel_2003` each read one kind.

The XML is streamed, and each row is thrown away once it is read. Both kinds can say that a row is repeated or skipped a
million times, so rows are passed on as stretches and not one by one.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import repeat
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from almcheck.intake.formats.marks import Run
from almcheck.intake.formats.sheet import Sheet, beside_hidden, chosen, too_large
from almcheck.intake.formats.table import Wanted, damaged
from almcheck.intake.limits import LARGEST_UNPACKED_BYTES, MOST_COLUMNS

CHUNK_BYTES = 2**16

# "start" or "end", and the element that starts or ends.
Events = Iterator[tuple[str, Element]]


class Stretch(NamedTuple):
    """Some blank rows, and then one row that stands a number of times."""

    blank_rows: int
    cells: list[Any]
    times: int


# Reads an element that has ended, given how many rows came before it. It gives None for one that is no row.
RowReader = Callable[[Element, int], Stretch | None]


@dataclass
class Columns:
    """What a sheet says of its columns, before its rows."""

    count: int = 0
    hidden: set[int] = field(default_factory=set)
    styles: dict[int, str] = field(default_factory=dict)

    def add(self, times: int, style: str | None, *, hidden: bool) -> None:
        """Adds so many columns that are alike."""
        positions = range(self.count, min(self.count + times, MOST_COLUMNS))
        if hidden:
            self.hidden.update(positions)
        if style:
            self.styles.update(dict.fromkeys(positions, style))
        self.count += times


def xml_events(file: Wanted, chunks: Iterable[bytes | str]) -> Events:
    parser: Any = ElementTree.XMLPullParser(("start", "end"))
    size = 0
    try:
        for chunk in chunks:
            # XML allows nothing before its declaration, but some programs put a blank line there.
            parser.feed(chunk if size else chunk.lstrip())
            size += len(chunk)
            if size > LARGEST_UNPACKED_BYTES:
                raise too_large(file.name)
            yield from parser.read_events()
        parser.close()
    except ElementTree.ParseError as error:
        raise damaged(file.name, error) from None
    yield from parser.read_events()


def stretches(events: Events, sheet: Element, read: RowReader) -> Iterator[Stretch]:
    """The rows of a sheet that has just started, without the million blank ones that may end it."""
    height = 0
    blank_rows = 0
    for event, element in events:
        if element is sheet:
            break
        stretch = read(element, height) if event == "end" else None
        if stretch is None:
            continue
        element.clear()
        height += stretch.blank_rows + stretch.times
        blank_rows += stretch.blank_rows
        if stretch.cells:
            yield Stretch(blank_rows, stretch.cells, stretch.times)
            blank_rows = 0
        else:
            blank_rows += stretch.times


def sheet_of(file: Wanted, title: str, rows: Iterator[Stretch], columns: Columns, kind: str, epoch: int) -> Sheet:
    sheet = Sheet(file, title, _row_by_row(rows), kind, epoch)
    sheet.hide_columns(columns.hidden)
    # A sheet that is too large was not read to its end, where the next one starts.
    for _ in rows:
        pass
    return sheet


def wanted_sheets(file: Wanted, sheets: list[Sheet], hidden: list[str]) -> list[Sheet]:
    """Of all a workbook's sheets, the one that alm.yaml names, or else those that can be seen."""
    titles = [str(sheet.sheet) for sheet in sheets]
    chosen_titles = chosen(file, titles, hidden)
    chosen_sheets = [sheet for sheet in sheets if sheet.sheet in chosen_titles]
    hidden_sheets = [sheet for sheet in sheets if sheet.sheet in hidden]
    return list(beside_hidden(chosen_sheets, hidden_sheets, [title for title in titles if title not in hidden]))


def extend_row(cells: list[Any], value: Any, times: int) -> None:
    """Repeats a value, but to no more than one column over the limit, which is enough to have the sheet refused."""
    cells += [value] * min(times, MOST_COLUMNS + 1 - len(cells))


def runs_in(element: Element, style_of: Callable[[Element, Run], Run], outer: Run) -> Iterator[Run]:
    """An element's text, in runs of one style. `style_of` gives an element's style, within the style `outer`."""
    style = style_of(element, outer)
    yield style._replace(text=element.text or "")
    for inner in element:
        yield from runs_in(inner, style_of, style)
        yield style._replace(text=inner.tail or "")


def day_of(timestamp: str) -> date | str:
    """Text that is no date is kept, to be refused with its row."""
    try:
        return date.fromisoformat(timestamp[:10])
    except ValueError:
        return timestamp


def _row_by_row(rows: Iterator[Stretch]) -> Iterator[list[Any]]:
    for stretch in rows:
        yield from repeat([], stretch.blank_rows)
        yield from repeat(stretch.cells, stretch.times)
