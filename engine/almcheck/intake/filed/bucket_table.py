"""Sorts the cells of a table whose time buckets run across into its title, its headings and its rows of figures.

    Structural liquidity as on 30 September 2026      the title
    Particulars   1-7 days   8-14 days   …   Total    the headings
    Deposits           120          80   …     900    a row

The readers of statements and of maturity tables both start here.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from almcheck.intake.filed import cells as cell
from almcheck.intake.filed.bucket_columns import MOST_HEADING_ROWS, BucketColumn, Buckets, Headings, read_headings
from almcheck.intake.filed.names import split_label
from almcheck.intake.filed.titles import Caption
from almcheck.intake.grid import Grid
from almcheck.intake.source import Source
from almcheck.model.messages import Message, RulebookWords, Setting, WithPageWording, file_setting, joined
from almcheck.model.notation.amounts import Figure
from almcheck.model.notation.words import says_nothing, tidy
from almcheck.model.refusal import Fault, Faults, Refusal

_MOST_TITLE_ROWS = 60
# With fewer stretches of time than this, a row was not meant for the headings.
_FEWEST_SPANS = 2
# Where the columns are numbered, those of the names come before the first bucket's.
_HIGHEST_FIRST_NUMBER = 4
# The heading of a column of numbers that are not amounts.
_REFERENCE = re.compile(r"(?i)\b(code|no|number|notes?|ref|reference|schedule|row|line|item|total)\b|%")


@dataclass
class BucketRow:
    """`figures` has one entry for each of the table's columns. Where it is None, `texts` has any text such as N.A."""

    number: int
    label: str
    figures: list[Figure | None]
    texts: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of_words(cls, number: int, label: str, width: int) -> "BucketRow":
        return cls(number, label, [None] * width)

    @property
    def name(self) -> str:
        return split_label(self.label).name

    @property
    def is_blank(self) -> bool:
        return all(figure is None for figure in self.figures)

    @property
    def has_per_cents(self) -> bool:
        return any(figure and figure.percent for figure in self.figures)

    def amounts(self, paise_in_unit: int, file: str) -> list[cell.Amount | None]:
        return [cell.in_paise(figure, paise_in_unit, file, self.number) if figure else None for figure in self.figures]


@dataclass
class BucketTable:
    columns: list[BucketColumn]
    # The headings of other columns, to the right of the first bucket.
    ignored: list[str]
    # The headings of columns of amounts to its left, such as "Overdue". These put the table in doubt.
    unread: list[str]
    # All the text above the first figure.
    title: list[Caption] = field(default_factory=list)
    rows: list[BucketRow] = field(default_factory=list)


def read_bucket_table(grid: Grid, source: Source, ladder: Buckets) -> BucketTable:
    start, headings = _first_headings(grid, source, ladder)
    unread = _unread_columns([texts for _, texts in grid.rows[start:]], headings, source)
    table = BucketTable(list(headings.columns.values()), headings.ignored, unread)
    _add_rows(table, grid, start, headings, source, ladder)
    first = next((row.number for row in table.rows if not row.is_blank), None)
    if first is None:
        raise Refusal(Fault(grid.file, Message("there are no figures under the headings"), cell.CHECK_THE_FILE))
    table.title = captions_in([(number, texts) for number, texts in grid.rows if number < first])
    return table


def captions_in(rows: cell.Rows) -> list[Caption]:
    """One for each cell that is not empty."""
    return [Caption(number, tidy(text)) for number, texts in rows for text in texts if text]


def notes_among(rows: Sequence[BucketRow]) -> list[Caption]:
    return [Caption(row.number, row.label) for row in rows if row.is_blank]


def not_an_amount(file: str, table: BucketTable, row: BucketRow, column: int) -> Fault:
    problem = Message("this is not an amount")
    return Fault(file, problem, cell.HOW_TO_MEND_A_CELL, row.number, table.columns[column].heading, row.texts[column])


def _headings_at(at: int, grid: Grid, source: Source, ladder: Buckets) -> Headings:
    given = {bucket: source.headings(bucket)[0] for bucket in source.columns}
    return read_headings([texts for _, texts in grid.rows[at : at + MOST_HEADING_ROWS]], ladder, given)


def _first_headings(grid: Grid, source: Source, ladder: Buckets) -> tuple[int, Headings]:
    """The first headings that fit the ladder, and their place among the grid's rows."""
    nearest: Headings | None = None
    nearest_row = 0
    for at, (number, _) in enumerate(grid.rows[:_MOST_TITLE_ROWS]):
        headings = _headings_at(at, grid, source, ladder)
        if not headings.problem:
            return at, headings
        if nearest is None or headings.spans_found >= nearest.spans_found:
            nearest = headings
            nearest_row = number
    wanted = joined((RulebookWords(bucket.label) for bucket in ladder.form.buckets), "; ")
    if not nearest or not nearest.problem or nearest.spans_found < _FEWEST_SPANS:
        remedy = Message("Lay it out with lines down and these buckets across: {buckets}.", buckets=wanted)
        raise Refusal(Fault(grid.file, Message("no row holds the headings of time buckets"), remedy))
    remedy = Message(
        "The rulebook's buckets are: {buckets}. Check {rulebook}, or name a misread heading under {columns}, "
        "as in {{{bucket}: its heading}}.",
        buckets=wanted,
        rulebook=Setting("rulebook"),
        columns=file_setting("columns"),
        bucket=ladder.ids[0],
    )
    on_page = Message(
        "The rulebook's buckets are: {buckets}. If a heading was misread, say which bucket it is. "
        "Otherwise check the kind of lender and the reporting date, which decide the rulebook.",
        buckets=wanted,
    )
    worded = WithPageWording(remedy, on_page=on_page)
    raise Refusal(Fault(grid.file, nearest.problem, worded, nearest_row, value=nearest.culprit))


def _add_rows(table: BucketTable, grid: Grid, at: int, headings: Headings, source: Source, ladder: Buckets) -> None:
    """From the place `at` of the headings, to the end of the grid."""
    faults = Faults()
    while at < len(grid.rows):
        number, texts = grid.rows[at]
        row = _read_row(number, texts, headings, source)
        again = _headings_at(at, grid, source, ladder) if row.is_blank and row.texts else None
        if again and not again.problem and again.buckets == headings.buckets:
            # The headings may be printed again above the second side, and may name it where the lines' names stand.
            headings = again
            for number, texts in grid.rows[at : at + headings.height]:
                table.rows.append(BucketRow.of_words(number, _label(texts, headings), len(table.columns)))
            at += headings.height
            continue
        stray = {column: text for column, text in row.texts.items() if not _stands_for_nothing(text)}
        if stray and row.is_blank and _is_note(row.label, list(stray.values())):
            row.label = " ".join(filter(None, texts))  # A heading or a note that is set in the middle.
        else:
            faults.add(*(not_an_amount(grid.file, table, row, column) for column in stray))
        if not _only_numbers_the_columns(row):
            table.rows.append(row)
        at += 1
    faults.refuse_if_any()


def _read_row(number: int, texts: Sequence[str], headings: Headings, source: Source) -> BucketRow:
    row = BucketRow(number, _label(texts, headings), [])
    for column, place in enumerate(headings.columns):
        text = texts[place] if place < len(texts) else ""
        figure = _figure(text, source)
        row.figures.append(figure)
        if figure is None and not cell.is_unfilled(text):
            row.texts[column] = text
    return row


def _figure(text: str, source: Source) -> Figure | None:
    figure = cell.figure_in(text, source)
    return cell.without_noise(figure) if figure else None


def _label(texts: Sequence[str], headings: Headings) -> str:
    """All that stands to the left of the first column of figures."""
    return " ".join(tidy(text) for text in texts[: min(headings.columns)] if text and not cell.is_portal_code(text))


def _stands_for_nothing(text: str) -> bool:
    return says_nothing(text) or cell.is_no_ratio(text)


def _is_note(label: str, texts: list[str]) -> bool:
    """Whether words among the figures' columns are a heading or a signature, and not a line's spoilt figures."""
    is_signature = ":" in label + "".join(texts) and all(map(cell.opens_with_words, texts))
    is_one_remark = len(texts) == 1 and not re.search(r"[\d#]", texts[0])
    return not label or is_signature or is_one_remark


def _only_numbers_the_columns(row: BucketRow) -> bool:
    """A row such as (1) (2) (3) under the headings."""
    if any(char.isalpha() for char in row.label) or None in row.figures:
        return False
    numbers = [abs(figure.value) for figure in row.figures if figure]
    first = numbers[0]
    return first <= _HIGHEST_FIRST_NUMBER and numbers == [first + step for step in range(len(numbers))]


def _unread_columns(rows: Sequence[Sequence[str]], headings: Headings, source: Source) -> list[str]:
    """A column such as "Overdue" or "On demand", between the lines' names and the first bucket."""
    unread = []
    for place in range(1, min(headings.columns)):
        heading = tidy(" ".join(row[place] for row in rows[: headings.height] if place < len(row)))
        if not heading or _REFERENCE.search(heading):
            continue
        named = [row for row in rows[headings.height :] if place < len(row) and any(map(cell.has_a_word, row[:place]))]
        figures = [_figure(row[place], source) for row in named]
        if any(figure and figure.value for figure in figures):
            unread.append(heading)
    return unread
