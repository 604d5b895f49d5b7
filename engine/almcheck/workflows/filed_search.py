"""Works out which of a rulebook's statements and worksheets a file holds, and where.

Each table is judged by what it says: its title, its headings and the names of its rows. The name of its sheet counts
only where those leave a doubt. Where several tables are one statement, `chosen` says which to take, if that is plain.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from almcheck.intake.filed.filing import with_shared_captions
from almcheck.intake.filed.names import WordSet, role_of, split_label, words
from almcheck.intake.filed.shapes import Shape
from almcheck.intake.filed.sheets import Part, parts_of, sheets_in
from almcheck.intake.filed.titles import Caption, is_dated, kinds_named, stated_date, stated_unit
from almcheck.intake.grid import Grid
from almcheck.intake.rows.stated import currency_in, dates_in, plain_words
from almcheck.intake.settings import Settings
from almcheck.intake.source import folded
from almcheck.intake.surroundings import scale_in
from almcheck.model.notation.words import tidy
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.worksheets import Worksheet
from almcheck.workflows.filed_reading import STATEMENTS, fileable, is_of_maturities

# The currencies that a table says it covers. Most say nothing.
Currencies = Literal["unstated", "all", "foreign"]

_ALL_CURRENCIES = re.compile(r"(?i)\ball currencies\b|\ball\W*$")
_OTHER_CURRENCIES = re.compile(r"(?i)\b(?:residual|other|significant) currenc|\b(?:fcy|fx|forex)\b")
_OF_LIQUIDITY = re.compile(r"(?i)liquidity|\bsls\b|चलनिधि")
_OF_RATES = re.compile(r"(?i)\brs[al]\b|sensitiv|repric|interest rate")
# The share of their words that a row's name and a line's must have in common.
_NEAR_ENOUGH = 0.7
# How many rows must be a worksheet's lines, under its title and under none.
_FEWEST_LINES_TITLED = 2
_FEWEST_LINES_UNTITLED = 3
_FEWEST_ITEMS = 2
# A statement with fewer lines than this gives only its totals.
_FEWEST_LINES_IN_FULL = 4
# A sheet with more rows than this is no cover.
_MOST_ROWS_OF_A_COVER = 40
_OF_THE_SCALE = re.compile(r"(?i)^\W*(?:reporting )?(?:scale|units?)\b")


@dataclass(frozen=True)
class Found:
    """One table of a file. `statement` is its key under `filed`, or None if it is nothing that can be filed."""

    file: str
    sheet: str | None
    # None if it has the sheet to itself.
    rows: str | None = None
    statement: str | None = None
    # What it states of itself, or else what the workbook's cover states.
    unit: str | None = None
    date: str | None = None
    is_of_another_date: bool = False
    # Its date is in the name of its sheet or on the cover, and not on the table itself.
    is_dated_elsewhere: bool = False
    currencies: Currencies = "unstated"
    is_only_totals: bool = False
    # It was taken for the liquidity statement only because nothing speaks of another.
    is_a_guess: bool = False
    # It is the working of a worksheet in almcheck's own report, which is more than the form that is filed.
    is_a_working: bool = False
    # The names of its rows of figures, and the texts that head its columns. A table whose buckets run
    # down counts as turned.
    labels: tuple[str, ...] = ()
    headings: tuple[str, ...] = ()
    last_row: int = 0

    def is_on(self, sheet: str | None) -> bool:
        """An entry that names no sheet may mean any."""
        return sheet is None or folded(sheet) == folded(self.sheet or "")


class _Stated(NamedTuple):
    unit: str | None
    date: str | None


def search(path: Path, name: str, settings: Settings, rulebook: Rulebook) -> list[Found]:
    """Every table of every sheet. An empty sheet counts as one. Raises Refusal if the file cannot be read."""
    sheets = sheets_in(path, name)
    parts = [part for sheet in sheets for part in parts_of(sheet) or [Part(sheet, [])]]
    statements = [_statement_of(part, rulebook) or _worksheet_of(part.shape, rulebook) for part in parts]
    with_returns = {part.sheet.sheet for part, statement in zip(parts, statements, strict=True) if statement}
    cover = _cover([sheet for sheet in sheets if sheet.sheet not in with_returns])
    return [_described(part, statement, cover, settings) for part, statement in zip(parts, statements, strict=True)]


def chosen(tables: Sequence[Found], statement: str, rulebook: Rulebook) -> list[Found]:
    """The table to take for a statement. Several mean that the user must be asked, and none that the file lacks it."""
    alike = [table for table in tables if table.statement == statement and not table.is_a_working]
    alike = [table for table in alike if not table.is_of_another_date] or alike
    home = [table for table in alike if table.currencies == "unstated"]
    together = [table for table in alike if table.currencies == "all"]
    form = next((form for form in rulebook.statements if form.id == statement), None)
    if not form:
        alike = home or together
    elif form.home_currency_only:
        alike = home
    elif together:
        alike = together
    elif not home:
        return []
    # Otherwise the rupee statement is only a part of what is checked, so those in other currencies stay in question.
    return [table for table in alike if not table.is_only_totals] or alike


def _cover(sheets: Sequence[Grid]) -> _Stated:
    """The unit and the date that a cover or a sheet of notes gives for the whole workbook, if it gives only one."""
    rows = [row for sheet in sheets if len(sheet.rows) <= _MOST_ROWS_OF_A_COVER for row in sheet.rows]
    lines = [Caption(number, tidy(" ".join(cells))) for number, cells in rows]
    # A sentence that only mentions an amount states no unit. So a line is read as a note, unless it is of the scale.
    units = {stated_unit([line] if _OF_THE_SCALE.match(line.text) else [], [line]) for line in lines} - {None}
    dates = {stated_date([line], []) for line in lines} - {None}
    return _Stated(units.pop() if len(units) == 1 else None, dates.pop() if len(dates) == 1 else None)


def _described(part: Part, statement: str | None, cover: _Stated, settings: Settings) -> Found:
    sheet = part.sheet
    shape = Shape(with_shared_captions(part.rows, sheet.rows)) if part.span else part.shape
    own_date = stated_date(shape.title, shape.notes)
    date = own_date or _date_in_its_name(sheet, settings) or cover.date
    is_turned = bool(shape.buckets_down) and not shape.buckets
    return Found(
        sheet.file,
        sheet.sheet,
        part.span,
        statement,
        unit=stated_unit(shape.title, shape.notes) or scale_in(sheet.sheet or "") or cover.unit,
        date=date,
        is_of_another_date=date is not None and not is_dated(date, settings.as_of),
        is_dated_elsewhere=date != own_date,
        currencies=_currencies(part, settings),
        is_only_totals=statement in STATEMENTS and _lines_in(shape) < _FEWEST_LINES_IN_FULL,
        is_a_guess=statement == LIQUIDITY and not any(_OF_LIQUIDITY.search(text) for text in _names_of(part)),
        is_a_working=statement not in STATEMENTS and shape.is_from_a_report,
        labels=tuple(shape.headings if is_turned else shape.labels),
        headings=tuple(shape.labels if is_turned else shape.headings),
        last_row=part.rows[-1][0] if part.rows else 0,
    )


def _names_of(part: Part) -> list[str]:
    return [*part.shape.title_lines, plain_words(part.sheet.sheet or part.sheet.file)]


def _date_in_its_name(sheet: Grid, settings: Settings) -> str | None:
    """A workbook may have a sheet for each month, such as "Sep 2026"."""
    return sheet.sheet if sheet.sheet and any(dates_in(sheet.sheet, settings.as_of)) else None


def _lines_in(shape: Shape) -> int:
    return sum(role_of(split_label(label).name)[0] == "line" for label in shape.labels)


def _statement_of(part: Part, rulebook: Rulebook) -> str | None:
    shape = part.shape
    if not shape.is_statement:
        return None
    # A worksheet may have buckets and two sides too, and is told apart by its title.
    titles = set(map(words, shape.title_lines))
    if not shape.kinds and any(words(sheet.title) in titles for sheet in rulebook.worksheets):
        return None
    kind = _kind(part)
    return kind if kind in fileable(rulebook) else None


def _kind(part: Part) -> str:
    """By its title, or else by what only one kind has, or else by the name of its sheet."""
    shape = part.shape
    if len(shape.kinds) == 1:
        return next(iter(shape.kinds))
    if any(_OF_RATES.search(text) for text in [*(caption.text for caption in shape.title), *shape.labels]):
        return RATE
    if shape.buckets[-1] is not None:
        return DYNAMIC
    return RATE if kinds_named(part.sheet.sheet or part.sheet.file) == {RATE} else LIQUIDITY


def _worksheet_of(shape: Shape, rulebook: Rulebook) -> str | None:
    """The worksheet that has most of the table's rows among its lines, if it has enough of them."""
    if shape.is_statement or not shape.labels:
        return None
    names = [words(split_label(label, several_marks=True).name) for label in shape.labels]
    counts = {}
    for sheet in rulebook.worksheets:
        if is_of_maturities(sheet):
            if shape.is_of_maturities and _has_the_items(shape, names, sheet):
                return sheet.id
        elif not isinstance(sheet.periods, str):
            counts[sheet.id] = _lines_if_enough(shape, names, sheet)
    return max(counts, key=counts.__getitem__) if any(counts.values()) else None


def _has_the_items(shape: Shape, names: list[WordSet], sheet: Worksheet) -> bool:
    """Where the buckets run down, the items are headings."""
    said = names if shape.buckets else [words(caption.text) for caption in shape.title]
    items = set(_names_of_lines(sheet))
    return sum(any(item <= name for item in items) for name in set(said)) >= _FEWEST_ITEMS


def _lines_if_enough(shape: Shape, names: list[WordSet], sheet: Worksheet) -> int:
    titles = map(words, shape.title_lines)
    is_titled = any(words(sheet.title) <= title or words(sheet.id) == title for title in titles)
    if not is_titled and not shape.is_weighted_table:
        return 0
    lines = set(_names_of_lines(sheet))
    known = sum(any(_are_alike(name, line) for line in lines) for name in names)
    if is_titled:
        return known if known >= _FEWEST_LINES_TITLED else 0
    return known if known >= max(_FEWEST_LINES_UNTITLED, len(names) // 3) else 0


def _names_of_lines(sheet: Worksheet) -> Iterator[WordSet]:
    for line in sheet.lines:
        yield from filter(None, map(words, (line.label, line.label.rpartition(": ")[2], *line.spellings)))


def _are_alike(name: WordSet, line: WordSet) -> bool:
    return 2 * len(name & line) >= _NEAR_ENOUGH * (len(name) + len(line))


def _currencies(part: Part, settings: Settings) -> Currencies:
    """By its title, or else by the name of its sheet."""
    for text in (*part.shape.title_lines, plain_words(part.sheet.sheet or "")):
        if _ALL_CURRENCIES.search(text):
            return "all"
        if _OTHER_CURRENCIES.search(text) or currency_in(text, settings.fx):
            return "foreign"
    return "unstated"
