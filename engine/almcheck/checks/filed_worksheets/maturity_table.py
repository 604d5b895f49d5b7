"""A published table of the maturities of certain items, read: its buckets, and the line that each item belongs to."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date

from almcheck.checks.filed.headings import TOTAL
from almcheck.checks.filed.names import role_of, unnumbered, words
from almcheck.checks.filed.statement import in_paise, misplaced_keys
from almcheck.checks.filed.table import PrintedRow, Table, read_table
from almcheck.checks.filed.title import is_dated, unit_and_date_doubts
from almcheck.checks.filed.turned import column_of_buckets, read_turned
from almcheck.intake.book import Book
from almcheck.intake.source import RUPEES_IN, Source
from almcheck.ladder.run_context import RunContext
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.references import unknown
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

_COMPARATIVE = re.compile(r"\W*(?:previous|prior|last) year\b|\W*p\.?y\W*$", re.I)
# Words that may stand beside a line's name without making it another item, as in "Borrowings from banks".
_QUALIFYING = frozenset(
    {
        "total",
        "bank",
        "market",
        "other",
        "public",
        "customer",
        "housing",
        "term",
        "secured",
        "unsecured",
        "book",
        "value",
    }
)
_READ_AS = {"memo": "A memorandum, not counted", "earlier": "Of an earlier date, not counted"}


@dataclass(frozen=True)
class Item:
    """A row of figures, in paise for each column. Without a `line` or an `aside`, it was not understood."""

    row: int
    label: str
    paise: list[int | None]
    line: LineDefinition | None = None
    # Why it is not compared.
    aside: str | None = None


@dataclass
class MaturityTable:
    sheet: Worksheet
    file: str
    sheet_name: str | None
    table: Table
    items: list[Item] = field(default_factory=list)
    last_digit: int = 1
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def read_maturities(book: Book, context: RunContext, sheet: Worksheet) -> MaturityTable:
    settings, ladder = book.settings, context.ladders[LIQUIDITY]
    source = settings.filed[sheet.id]
    if faults := list(_source_faults(book, sheet, source, [*ladder.ids, TOTAL])):
        raise Refusal(*faults)
    grid = book.reader.grid(source, "filed")
    names = column_of_buckets(grid)
    table = read_table(grid, source, ladder) if names is None else read_turned(grid, source, ladder, names)
    unit = source.unit or settings.unit
    filed = MaturityTable(sheet, grid.file, grid.sheet, table, notes=[f"Amounts were read in {unit}."])
    filed.notes += ["Its buckets run down, so each item is a column."] * (names is not None)
    title, rows = _of_the_date(filed, settings.as_of)
    notes = [(row.number, row.label) for row in rows if row.is_blank]
    filed.doubts += unit_and_date_doubts(title, notes, grid.file, sheet.id, source, settings)
    filed.doubts += [f"“{heading}” holds figures, but is no time bucket and was not read." for heading in table.unread]
    filed.notes += [f"“{heading}” is no time bucket and was not read." for heading in table.ignored]
    _add_items(filed, rows, source.values.get("line", {}), 100 * RUPEES_IN[unit])
    if not any(item.line for item in filed.items):
        remedy = "Check that it is the file you meant, or name its items under `values: {line: {its name: a line}}`."
        raise Refusal(Fault(grid.file, f"its items are not those of “{sheet.title}”", remedy))
    return filed


def _source_faults(book: Book, sheet: Worksheet, source: Source, buckets: list[str]) -> Iterator[Fault]:
    document, place = book.document, ("filed", sheet.id)
    yield from misplaced_keys(document, place, source)
    yield from unknown(document, (*place, "columns"), source.columns, buckets, "a bucket of this table")
    lines = source.values.get("line", {}).values()
    yield from unknown(document, (*place, "values", "line"), lines, sheet.line, "a line")


def _of_the_date(filed: MaturityTable, as_of: date) -> tuple[list[tuple[int, str]], list[PrintedRow]]:
    """The title and rows of one table. An annual report prints the year before under it, with the same items."""
    tables, seen = [list[PrintedRow]()], set[frozenset[str]]()
    titles = [filed.table.title]
    for row in filed.table.rows:
        name = words(unnumbered(row.label)[1], bracketed=True)
        if not row.is_blank and name and role_of(unnumbered(row.label)[1])[0] == "line" and not _is_earlier(row):
            if name in seen:
                last = max(at for at, above in enumerate(tables[-1]) if not above.is_blank)
                captions = tables[-1][last + 1 :]
                del tables[-1][last + 1 :]
                tables.append([])
                titles.append([(caption.number, caption.label) for caption in captions])
                seen.clear()
            seen.add(name)
        tables[-1].append(row)
    dated = [at for at, title in enumerate(titles) if any(is_dated(text.lower(), as_of) for _, text in title)]
    if len(tables) == 1:
        return titles[0], tables[0]
    if len(dated) != 1:
        again = tables[1][0]
        remedy = "Keep only the table of the reporting date, or write its date above each table."
        raise Refusal(Fault(filed.file, "this item is printed a second time", remedy, again.number, value=again.label))
    filed.notes.append("It has tables of other dates, which were not read.")
    # The unit may be stated only once, above them all.
    shared = [(number, text) for number, text in titles[0] if not re.search(r"[12][0-9]{3}", text)]
    return list(dict.fromkeys([*shared, *titles[dated[0]]])), tables[dated[0]]


def _is_earlier(row: PrintedRow) -> bool:
    """The year before may also stand in brackets, under each item and with no name."""
    in_brackets = not row.label and all(figure.value <= 0 for figure in row.figures if figure)
    return in_brackets or bool(_COMPARATIVE.match(row.label))


def _add_items(filed: MaturityTable, rows: list[PrintedRow], given: Mapping[str, str], paise_in_unit: int) -> None:
    named = {key(unnumbered(name)[1]): filed.sheet.line[line] for name, line in given.items()}
    filled = [row for row in rows if not row.is_blank]
    names = [unnumbered(row.label)[1] for row in filled]
    lines = [named.get(key(name)) or _line_of(name, filed.sheet) for name in names]
    roles = ["line" if key(name) in named else role_of(name)[0] for name in names]
    filed.last_digit = paise_in_unit
    for row, line, role in zip(filled, lines, roles, strict=True):
        values = [in_paise(figure.value, paise_in_unit, filed.file, row) if figure else None for figure in row.figures]
        paise = [value[0] if value else None for value in values]
        # "Total borrowings" is the line itself, unless its parts are printed too.
        has_parts = any(other is line and its_role == "line" for other, its_role in zip(lines, roles, strict=True))
        if _is_earlier(row) or role == "memo":
            filed.items.append(
                Item(row.number, row.label, paise, aside=_READ_AS["memo" if role == "memo" else "earlier"])
            )
        elif role == "line" or (line and not has_parts):
            filed.items.append(Item(row.number, row.label, paise, line))
            filed.last_digit = min([filed.last_digit, *(value[1] for value in values if value)])
        else:
            filed.items.append(Item(row.number, row.label, paise, aside="Worked out from the items, and not compared"))


def _line_of(name: str, sheet: Worksheet) -> LineDefinition | None:
    """The line with the longest name that the item's own holds, if the rest of it only says which part it is."""
    said = words(name)
    fits = [
        (len(spelt), line)
        for line in sheet.lines
        for spelt in map(words, (line.label, *line.spellings))
        if spelt and spelt <= said and said - spelt <= _QUALIFYING
    ]
    return max(fits, key=lambda fit: fit[0])[1] if fits else None
