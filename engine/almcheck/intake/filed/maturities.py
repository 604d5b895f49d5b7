"""Reads an annual report's table of the maturities of certain items, such as deposits and advances.

Its buckets may run across or down, and the year before may be printed with it. `workflows.filed_reading` calls it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from almcheck.intake.filed.bucket_columns import TOTAL, Buckets
from almcheck.intake.filed.bucket_table import BucketRow, BucketTable, notes_among, read_bucket_table
from almcheck.intake.filed.entries import Entry, given_lines
from almcheck.intake.filed.filing import Filing
from almcheck.intake.filed.names import Role, WordSet, names_an_earlier_year, role_of, split_label, words
from almcheck.intake.filed.phrases import SAY_WHICH_LINES, read_in, rows_read
from almcheck.intake.filed.titles import Caption, has_a_year, is_dated, unit_and_date_doubts
from almcheck.intake.filed.turned_table import column_of_buckets, read_turned_table
from almcheck.intake.source import RUPEES_IN
from almcheck.model.messages import Message, RulebookWords, WithPageWording, file_setting
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.worksheets import LineDefinition, Worksheet


@dataclass(frozen=True)
class MaturityRow:
    """`paise` are by column. With neither a `line` nor a reason `why_left_out`, the row was not understood."""

    number: int
    label: str
    paise: list[int | None]
    line: LineDefinition | None = None
    why_left_out: Message | None = None


@dataclass
class MaturityTable:
    sheet: Worksheet
    file: str
    sheet_name: str | None
    table: BucketTable
    rows: list[MaturityRow] = field(default_factory=list)
    # What one in the last printed digit is worth, in paise.
    last_digit: int = 1
    # How it was read, and why it may not be relied on.
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


@dataclass
class _OneDate:
    """The part of the file that is of one date."""

    title: list[Caption]
    rows: list[BucketRow] = field(default_factory=list)


def read_maturities(filing: Filing, sheet: Worksheet, ladder: Buckets, qualifiers: Sequence[str]) -> MaturityTable:
    """`qualifiers` may stand beside a line's name without making it another item, as in "Borrowings from banks"."""
    settings = filing.settings
    source = settings.filed[sheet.id]
    entry = Entry(filing.document, sheet.id, source)
    faults = [
        *entry.misplaced_keys(),
        *entry.unknown_columns([*ladder.ids, TOTAL], Message("is not a bucket of this table")),
        *entry.unknown_lines(sheet.line, Message("is not a line")),
    ]
    if faults:
        raise Refusal(*faults)
    grid = filing.grid(source)
    unit = source.unit or settings.unit
    notes: list[str] = [read_in(unit), *rows_read(source)]
    bucket_column = column_of_buckets(grid)
    if bucket_column is None:
        table = read_bucket_table(grid, source, ladder)
    else:
        table = read_turned_table(grid, source, ladder, bucket_column)
        notes.append(Message("Its buckets run down, so each item is a column."))
    filed = MaturityTable(sheet, grid.file, grid.sheet, table, notes=notes)
    part = _part_of_the_date(filed, settings.as_of)
    filed.doubts += unit_and_date_doubts(part.title, notes_among(part.rows), grid.file, sheet.id, source, settings)
    for heading in table.unread:
        doubt = Message("“{heading}” holds figures, but is no time bucket and was not read.", heading=heading)
        filed.doubts.append(doubt)
    for heading in table.ignored:
        filed.notes.append(Message("“{heading}” is no time bucket and was not read.", heading=heading))
    rows = [row for row in part.rows if not row.is_blank]
    _add_rows(filed, rows, given_lines(source), words(" ".join(qualifiers)), 100 * RUPEES_IN[unit])
    if not any(row.line for row in filed.rows):
        problem = Message("its items are not those of “{title}”", title=RulebookWords(sheet.title))
        remedy = Message(
            "Check that it is the file you meant, or name its items under {setting}.",
            setting=file_setting("values.line", "`values: {line: {its name: a line}}`"),
        )
        raise Refusal(Fault(grid.file, problem, WithPageWording(remedy, on_page=SAY_WHICH_LINES)))
    return filed


def _part_of_the_date(filed: MaturityTable, as_of: date) -> _OneDate:
    parts = _split_by_date(filed.table)
    if len(parts) == 1:
        return parts[0]
    dated = [part for part in parts if any(is_dated(caption.text, as_of) for caption in part.title)]
    if len(dated) != 1:
        again = parts[1].rows[0]
        problem = Message("this item is printed a second time")
        remedy = Message("Keep only the table of the reporting date, or write its date above each table.")
        raise Refusal(Fault(filed.file, problem, remedy, again.number, value=again.label))
    filed.notes.append(Message("It has tables of other dates, which were not read."))
    # The unit may be stated only once, above them all.
    shared = [caption for caption in parts[0].title if not has_a_year(caption.text)]
    return _OneDate(list(dict.fromkeys([*shared, *dated[0].title])), dated[0].rows)


def _split_by_date(table: BucketTable) -> list[_OneDate]:
    """An item that comes a second time starts another date's table. The rows of words above it are its title."""
    parts = [_OneDate(table.title)]
    seen: set[frozenset[str]] = set()
    for row in table.rows:
        name = words(row.name, bracketed=True)
        is_an_item = not row.is_blank and role_of(row.name)[0] == "line" and not _is_of_an_earlier_year(row)
        if is_an_item and name:
            if name in seen:
                above = parts[-1].rows
                end = max(at for at, earlier in enumerate(above) if not earlier.is_blank) + 1
                parts.append(_OneDate(notes_among(above[end:])))
                del above[end:]
                seen.clear()
            seen.add(name)
        parts[-1].rows.append(row)
    return parts


def _is_of_an_earlier_year(row: BucketRow) -> bool:
    """The year before may also stand in brackets, under each item and with no name."""
    in_brackets = not row.label and all(figure.value <= 0 for figure in row.figures if figure)
    return in_brackets or names_an_earlier_year(row.label)


def _add_rows(
    filed: MaturityTable, rows: list[BucketRow], given: Mapping[str, str], qualifiers: WordSet, paise_in_unit: int
) -> None:
    named = {key(split_label(name).name): filed.sheet.line[line_id] for name, line_id in given.items()}
    meanings = [_meaning(row.name, filed.sheet, named, qualifiers) for row in rows]
    printed_as_items = {line.id for line, role in meanings if line and role == "line"}
    filed.last_digit = paise_in_unit
    for row, (line, role) in zip(rows, meanings, strict=True):
        amounts = row.amounts(paise_in_unit, filed.file)
        paise = [amount.paise if amount else None for amount in amounts]
        # "Total borrowings" is the line itself, unless its parts are printed too.
        is_an_item = role == "line" or (line is not None and line.id not in printed_as_items)
        if reason := _why_left_out(row, role, is_an_item=is_an_item):
            filed.rows.append(MaturityRow(row.number, row.label, paise, why_left_out=reason))
        else:
            filed.rows.append(MaturityRow(row.number, row.label, paise, line))
            filed.last_digit = min([filed.last_digit, *(amount.last_digit for amount in amounts if amount)])


def _why_left_out(row: BucketRow, role: Role, *, is_an_item: bool) -> Message | None:
    if role == "memo":
        return Message("A memorandum, not counted")
    if _is_of_an_earlier_year(row):
        return Message("Of an earlier date, not counted")
    if not is_an_item:
        return Message("Worked out from the items, and not compared")
    return None


def _meaning(
    name: str, sheet: Worksheet, named: Mapping[str, LineDefinition], qualifiers: WordSet
) -> tuple[LineDefinition | None, Role]:
    """What alm.yaml says of a row comes before what its name says."""
    if key(name) in named:
        return named[key(name)], "line"
    return _line_of(name, sheet, qualifiers), role_of(name)[0]


def _line_of(name: str, sheet: Worksheet, qualifiers: WordSet) -> LineDefinition | None:
    """The line with the longest name that the item's own holds, if the rest of it only says which part it is."""
    said = words(name)
    best = None
    longest = 0
    for line in sheet.lines:
        for spelt in map(words, (line.label, *line.spellings)):
            if len(spelt) > longest and spelt <= said and said - spelt <= qualifiers:
                best = line
                longest = len(spelt)
    return best
