"""A return's cells, sorted into its title, its headings and its rows of figures."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from almcheck.checks.filed.headings import MOST_HEADING_ROWS, Column, Headings, read_headings
from almcheck.intake.grid import Grid
from almcheck.intake.settings import Source
from almcheck.ladder.buckets import Ladder
from almcheck.model.notation.amounts import Figure, lone_figure, read_figure
from almcheck.model.notation.words import says_nothing, tidy
from almcheck.model.refusal import Fault, Faults, Refusal

_MOST_TITLE_ROWS = 60
# A paisa, in crore. Past it is the noise of a spreadsheet's arithmetic, which would pass for precision.
_MOST_DECIMALS = 9
# A reporting portal's codes for rows and columns, such as Y010, and the marks of a cell that is not to be filled.
_CODE = re.compile(r"[A-Z]\d{3,4}")
_UNFILLED = re.compile(rf"{_CODE.pattern}|[xX×*._=]*")
_WORDY = re.compile(r"\(?(?!Err:)[A-Za-z]{3}")
_REFERENCE = re.compile(r"(?i)\b(code|no|number|notes?|ref|reference|schedule|row|line|item|total)\b|%")
_FOOTNOTE = re.compile(r"(?<=[\d)%]) ?[*#@^†]+$")
_NO_RATIO = re.compile(r"#div/0!?|n\.?m\.?|∞", re.IGNORECASE)


@dataclass
class PrintedRow:
    """`figures` has one entry for each of the table's columns. Where it is None, `words` has any text such as N.A."""

    number: int
    label: str
    figures: list[Figure | None]
    words: dict[int, str]

    @property
    def is_blank(self) -> bool:
        return all(figure is None for figure in self.figures)


@dataclass
class Table:
    """`title` is all the text above the first figure. `unread` heads any amounts that stand before the first bucket."""

    columns: list[Column]
    ignored: list[str]
    title: list[tuple[int, str]]
    rows: list[PrintedRow] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)


def read_table(grid: Grid, source: Source, ladder: Ladder) -> Table:
    cells = [row for _, row in grid.rows]
    given = {bucket: source.headings(bucket)[0] for bucket in source.columns}

    def headings_at(at: int) -> Headings:
        return read_headings(cells[at : at + MOST_HEADING_ROWS], ladder, given)

    at, headings = _first_headings(grid, headings_at, ladder)
    table, faults = Table(list(headings.columns.values()), headings.ignored, []), Faults()
    table.unread = _unread(cells[at:], headings, source)
    while at < len(cells):
        row = _printed(*grid.rows[at], headings, source)
        again = headings_at(at) if row.is_blank else None
        if again and row.words and not again.problem and _buckets(again) == _buckets(headings):
            # The headings may be printed again above the second side, and may name it where the lines' names stand.
            headings, above = again, grid.rows[at : at + again.rows]
            table.rows += [PrintedRow(n, _label(one, again), [None] * len(row.figures), {}) for n, one in above]
            at += again.rows
            continue
        unread = [place for place, text in row.words.items() if not (says_nothing(text) or _NO_RATIO.fullmatch(text))]
        if unread and row.is_blank and _is_note(row.label, [row.words[place] for place in unread]):
            row.label = " ".join(filter(None, cells[at]))  # A heading or a note that is set in the middle.
        else:
            faults.add(*(not_an_amount(grid.file, table, row, place) for place in unread))
        table.rows += [] if _numbers_columns(row) else [row]
        at += 1
    faults.refuse_if_any()
    first = next((row.number for row in table.rows if not row.is_blank), None)
    if first is None:
        remedy = "Check that it is the file you meant."
        raise Refusal(Fault(grid.file, "there are no figures under the headings", remedy))
    table.title = [(number, tidy(text)) for number, row in grid.rows if number < first for text in row if text]
    return table


def _unread(cells: Sequence[Sequence[str]], headings: Headings, source: Source) -> list[str]:
    """A column such as "Overdue" or "On demand", between the lines' names and the first bucket."""
    found = []
    for place in range(1, min(headings.columns)):
        heading = tidy(" ".join(row[place] for row in cells[: headings.rows] if place < len(row)))
        named = [row for row in cells[headings.rows :] if place < len(row) and any(map(_WORDY.search, row[:place]))]
        figures = [_figure(row[place], source) for row in named]
        if heading and not _REFERENCE.search(heading) and any(figure and figure.value for figure in figures):
            found.append(heading)
    return found


def _is_note(label: str, texts: list[str]) -> bool:
    """Whether words among the figures' columns are a heading or a signature, and not a line's spoilt figures."""
    is_signature = ":" in label + "".join(texts) and all(map(_WORDY.match, texts))
    return not label or is_signature or (len(texts) == 1 and not re.search(r"[\d#]", texts[0]))


def not_an_amount(file: str, table: Table, row: PrintedRow, place: int) -> Fault:
    remedy = "Correct it, or leave the cell blank if it is nil."
    return Fault(file, "this is not an amount", remedy, row.number, table.columns[place].heading, row.words[place])


def _printed(number: int, cells: Sequence[str], headings: Headings, source: Source) -> PrintedRow:
    texts = [cells[place] if place < len(cells) else "" for place in headings.columns]
    figures = [_figure(text, source) for text in texts]
    words = {at: text for at, text in enumerate(texts) if figures[at] is None and not _UNFILLED.fullmatch(tidy(text))}
    return PrintedRow(number, _label(cells, headings), figures, words)


def _first_headings(grid: Grid, headings_at: Callable[[int], Headings], ladder: Ladder) -> tuple[int, Headings]:
    failed = []
    for at in range(min(len(grid.rows), _MOST_TITLE_ROWS)):
        found = headings_at(at)
        if not found.problem:
            return at, found
        failed.append((found.spans, at, found))
    spans, at, best = max(failed, key=lambda one: one[:2], default=(0, 0, None))
    wanted = "; ".join(bucket.label for bucket in ladder.form.buckets)
    if not best or spans < 2:
        remedy = f"Lay it out with lines down and these buckets across: {wanted}."
        raise Refusal(Fault(grid.file, "no row holds the headings of time buckets", remedy))
    remedy = (
        f"The rulebook's buckets are: {wanted}. Check `rulebook`, or name a misread heading under `columns`, "
        f"as in {{{ladder.ids[0]}: its heading}}."
    )
    raise Refusal(Fault(grid.file, str(best.problem), remedy, grid.rows[at][0], value=best.culprit))


def _buckets(headings: Headings) -> list[str]:
    return [column.bucket for column in headings.columns.values()]


def _label(row: Sequence[str], headings: Headings) -> str:
    return " ".join(tidy(text) for text in row[: min(headings.columns)] if text and not _CODE.fullmatch(text))


def _figure(text: str, source: Source) -> Figure | None:
    mark, text = source.decimal_mark, _FOOTNOTE.sub("", text)
    found = read_figure(text, mark) if mark else lone_figure(text)
    if found is None or found.side:
        return None
    if int(found.value.as_tuple().exponent) < -_MOST_DECIMALS:
        return replace(found, value=Decimal(f"{found.value:.{_MOST_DECIMALS}f}".rstrip("0")))
    return found


def _numbers_columns(row: PrintedRow) -> bool:
    """A row such as (1) (2) (3) under the headings."""
    if any(char.isalpha() for char in row.label) or None in row.figures:
        return False
    sizes = [abs(figure.value) for figure in row.figures if figure]
    return sizes[0] <= 4 and sizes == [sizes[0] + Decimal(step) for step in range(len(sizes))]
