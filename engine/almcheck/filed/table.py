"""A return's cells, sorted into its title, its headings and its rows of figures."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from almcheck.filed.headings import MOST_HEADING_ROWS, Column, Headings, read_headings
from almcheck.intake.grid import Grid
from almcheck.intake.settings import Source
from almcheck.ladder.buckets import Ladder
from almcheck.notation.amounts import Figure, read_figure
from almcheck.notation.words import says_nothing, tidy
from almcheck.refusal import Fault, Faults, Refusal

_MOST_TITLE_ROWS = 60
# A reporting portal's codes for rows and columns, such as Y010, and the marks of a cell that is not to be filled.
_CODE = re.compile(r"[A-Z]\d{3,4}")
_STRUCK_OUT = re.compile(r"[xX×*.]+|_+|=+")
_NO_RATIO = re.compile(r"#div/0!?|n\.?m\.?|∞", re.IGNORECASE)


@dataclass
class PrintedRow:
    """`figures` has one entry for each of the table's columns, None for a blank."""

    number: int
    label: str
    figures: list[Figure | None]

    @property
    def is_blank(self) -> bool:
        return all(figure is None for figure in self.figures)


@dataclass
class Table:
    """`title` is all the text above the first figure."""

    columns: list[Column]
    ignored: list[str]
    title: list[tuple[int, str]]
    rows: list[PrintedRow] = field(default_factory=list)


def read_table(grid: Grid, source: Source, ladder: Ladder) -> Table:
    cells = [row for _, row in grid.rows]
    at, headings = _first_headings(grid, source, ladder)
    table, faults = Table(list(headings.columns.values()), headings.ignored, []), Faults()
    while at < len(cells):
        number, row = grid.rows[at]
        texts = [row[place] if place < len(row) else "" for place in headings.columns]
        figures = [_figure(text, source) for text in texts]
        unread = [place for place, text in enumerate(texts) if figures[place] is None and not _is_empty(text)]
        again = read_headings(cells[at : at + MOST_HEADING_ROWS], ladder, source.columns) if unread else None
        if again and not again.problem and not any(figures) and _buckets(again) == _buckets(headings):
            # The headings may be printed again above the second side, and may name it where the lines' names stand.
            headings, above = again, grid.rows[at : at + again.rows]
            table.rows += [PrintedRow(n, _label(one, again), [None] * len(texts)) for n, one in above]
            at += again.rows
            continue
        if unread and (any(figures) or (len(unread) > 1 and _label(row, headings))):
            remedy = "Correct it, or leave the cell blank if it is nil."
            faults.add(
                *(
                    Fault(
                        grid.file, "this is not an amount", remedy, number, table.columns[place].heading, texts[place]
                    )
                    for place in unread
                )
            )
        elif not _numbers_columns(_label(row, headings), figures):
            words = (
                _label(row, headings)
                if any(figures)
                else " ".join(filter(None, row if unread else [_label(row, headings)]))
            )
            table.rows.append(PrintedRow(number, words, figures))
        at += 1
    faults.refuse_if_any()
    first = next((row.number for row in table.rows if not row.is_blank), None)
    if first is None:
        raise Refusal(
            Fault(grid.file, "there are no figures under the headings", "Check that it is the file you meant.")
        )
    table.title = [(number, tidy(text)) for number, row in grid.rows if number < first for text in row if text]
    return table


def _first_headings(grid: Grid, source: Source, ladder: Ladder) -> tuple[int, Headings]:
    cells, failed = [row for _, row in grid.rows], []
    for at in range(min(len(cells), _MOST_TITLE_ROWS)):
        found = read_headings(cells[at : at + MOST_HEADING_ROWS], ladder, source.columns)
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
    marks = [source.decimal_mark] if source.decimal_mark else [".", ","]
    found = next(filter(None, (read_figure(text, mark) for mark in marks)), None)  # type: ignore[arg-type]
    return None if found is None or found.side else found


def _is_empty(text: str) -> bool:
    return says_nothing(text) or any(pattern.fullmatch(text) for pattern in (_CODE, _STRUCK_OUT, _NO_RATIO))


def _numbers_columns(label: str, figures: Sequence[Figure | None]) -> bool:
    """A row such as (1) (2) (3) under the headings."""
    if any(char.isalpha() for char in label) or None in figures:
        return False
    sizes = [abs(figure.value) for figure in figures if figure]
    return sizes[0] <= 4 and sizes == [sizes[0] + Decimal(step) for step in range(len(sizes))]
