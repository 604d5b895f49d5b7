"""What the reader of a filed table is given: the settings, and the cells that an entry under `filed` names."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Self

from almcheck.intake.book import Book
from almcheck.intake.filed.bucket_table import captions_in
from almcheck.intake.filed.cells import Rows
from almcheck.intake.filed.shapes import Shape, is_row_of_figures
from almcheck.intake.filed.titles import stated_date, stated_unit
from almcheck.intake.grid import Grid
from almcheck.intake.settings import Settings
from almcheck.intake.source import Source
from almcheck.model.messages import Message, file_setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Document


@dataclass(frozen=True)
class Filing:
    settings: Settings
    document: Document
    # Reads the whole of an entry's sheet.
    read_sheet: Callable[[Source], Grid]

    @classmethod
    def of(cls, book: Book) -> Self:
        return cls(book.settings, book.document, partial(book.reader.grid, role="filed"))

    def grid(self, source: Source) -> Grid:
        """The whole sheet, or the `rows` of it that the entry gives."""
        sheet = self.read_sheet(source)
        if not source.rows:
            return sheet
        first, last = source.span
        own = [(number, cells) for number, cells in sheet.rows if first <= number <= (last or number)]
        if not own:
            remedy = Message("Check {setting}.", setting=file_setting("rows"))
            raise Refusal(Fault(sheet.file, Message("these rows are empty"), remedy, value=source.rows))
        return replace(sheet, rows=with_shared_captions(own, sheet.rows))


def with_shared_captions(own: Rows, sheet: Rows) -> Rows:
    """One table's rows, with the date and the unit from the top or the foot of its sheet if it states none itself."""
    figured = [at for at, (_, cells) in enumerate(sheet) if is_row_of_figures(cells)]
    if not figured or len(own) == len(sheet):
        return own
    top = sheet[: figured[0]]
    foot = sheet[figured[-1] + 1 :]
    shape = Shape(own)
    rows = dict(own)
    for stated in (stated_unit, stated_date):
        if stated(shape.title, shape.notes):
            continue
        in_the_title = [row for row in top if stated(captions_in([row]), [])]
        in_a_note = [row for row in foot if stated([], captions_in([row]))]
        for number, cells in in_the_title or in_a_note:
            # Only the words are taken, in case they stand among another table's headings.
            rows.setdefault(number, [" ".join(text for text in cells if stated(captions_in([(number, [text])]), []))])
    return sorted(rows.items())
