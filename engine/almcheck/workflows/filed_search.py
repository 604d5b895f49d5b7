"""Works out which of a rulebook's statements and worksheets a file holds, and where.

Each table is judged by what it says: its title, its headings and the names of its rows. The name of its sheet counts
only where those leave a doubt. Where several tables are one statement, `chosen` says which to take, if that is plain.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from almcheck.intake.filed.filing import with_shared_captions
from almcheck.intake.filed.names import WordSet, role_of, split_label, words
from almcheck.intake.filed.shapes import Shape
from almcheck.intake.filed.sheets import Part, parts_of, sheets_in
from almcheck.intake.filed.titles import is_dated, kinds_named, stated_date, stated_unit
from almcheck.intake.rows.stated import currency_in
from almcheck.intake.settings import Settings
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.worksheets import Worksheet
from almcheck.workflows.filed_reading import STATEMENTS, is_of_maturities, ladder_of

# The currencies that a table says it covers. Most say nothing.
Currencies = Literal["unstated", "all", "foreign"]

_ALL_CURRENCIES = re.compile(r"(?i)\ball currencies\b|\b(?:consolidated|combined)\b|\ball$")
_OTHER_CURRENCIES = re.compile(r"(?i)\b(?:residual|other|significant) currenc|\b(?:fcy|fx|forex)\b")
_OF_RATES = re.compile(r"(?i)\brs[al]\b|sensitiv|repric")
# The share of their words that a row's name and a line's must have in common.
_NEAR_ENOUGH = 0.7
# How many rows must be a worksheet's lines, under its title and under none.
_FEWEST_LINES_TITLED = 2
_FEWEST_LINES_UNTITLED = 4
_FEWEST_ITEMS = 2
# A statement with fewer lines than this gives only its totals.
_FEWEST_LINES_IN_FULL = 4
# In letters. Anything longer is a sentence that may mention a statement, and is not its title.
_LONGEST_TITLE = 120


@dataclass(frozen=True)
class Found:
    """One table of a file. `statement` is its key under `filed`, or None if it is nothing that can be filed."""

    file: str
    sheet: str | None
    # None if it has the sheet to itself.
    rows: str | None = None
    statement: str | None = None
    # What it states of itself, if anything.
    unit: str | None = None
    date: str | None = None
    is_of_another_date: bool = False
    currencies: Currencies = "unstated"
    is_only_totals: bool = False


def search(path: Path, name: str, settings: Settings, rulebook: Rulebook) -> list[Found]:
    """Every table of every sheet. An empty sheet counts as one. Raises Refusal if the file cannot be read."""
    found = []
    for sheet in sheets_in(path, name):
        found += [_judged(part, settings, rulebook) for part in parts_of(sheet)] or [Found(name, sheet.sheet)]
    return found


def chosen(tables: Sequence[Found], statement: str, rulebook: Rulebook) -> list[Found]:
    """The table to take for a statement. Several mean that the user must be asked, and none that the file lacks it."""
    alike = [table for table in tables if table.statement == statement]
    alike = [table for table in alike if not table.is_of_another_date] or alike
    home = [table for table in alike if table.currencies == "unstated"]
    together = [table for table in alike if table.currencies == "all"]
    form = rulebook.form.get(statement)
    if not form or form.home_currency_only:
        alike = home or together
    elif together:
        alike = together
    elif not home:
        return []
    # Otherwise the rupee statement is only a part of what is checked, so those in other currencies stay in question.
    return [table for table in alike if not table.is_only_totals] or alike


def _judged(part: Part, settings: Settings, rulebook: Rulebook) -> Found:
    sheet = part.sheet
    statement = _statement_of(part, settings, rulebook) or _worksheet_of(part.shape, rulebook)
    if not statement:
        return Found(sheet.file, sheet.sheet, part.span)
    shape = Shape(with_shared_captions(part.rows, sheet.rows)) if part.span else part.shape
    date = stated_date(shape.title, shape.notes)
    lines = [label for label in shape.labels if role_of(split_label(label).name)[0] == "line"]
    return Found(
        sheet.file,
        sheet.sheet,
        part.span,
        statement,
        unit=stated_unit(shape.title, shape.notes),
        date=date,
        is_of_another_date=date is not None and not is_dated(date, settings.as_of),
        currencies=_currencies(part, settings),
        is_only_totals=statement in STATEMENTS and len(lines) < _FEWEST_LINES_IN_FULL,
    )


def _statement_of(part: Part, settings: Settings, rulebook: Rulebook) -> str | None:
    if not part.shape.is_statement:
        return None
    kind = _kind(part)
    return kind if ladder_of(rulebook, kind, settings.as_of) else None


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
    titles = [words(caption.text) for caption in shape.title if len(caption.text) <= _LONGEST_TITLE]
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
    """By its title, or else by the name of its sheet. A row that heads columns or lines is no part of its title."""
    lines = [cells for number, cells in part.rows if number in {caption.row for caption in part.shape.title}]
    titles = [text for cells in lines if len(set(filter(None, cells))) <= 2 for text in cells]
    for text in (*titles, part.sheet.sheet or ""):
        if len(text) > _LONGEST_TITLE:
            continue
        if _ALL_CURRENCIES.search(text):
            return "all"
        if _OTHER_CURRENCIES.search(text) or currency_in(text, settings.fx):
            return "foreign"
    return "unstated"
