"""Sets each figure of a filed worksheet, such as the LCR, beside the one recomputed from the lender's positions.

`review.py` in this package calls it, and makes the checks from what it gives.

Every `Figure` here is a range. A printed 12.3 stands for 12.25 to 12.35, and a recomputed figure is a range where the
positions leave something blank. A "period" is a column by maturity, which some worksheets have, such as the NSFR.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal

from almcheck.checks.filed_worksheets.printed import PrintedFigures, middle, unweighted
from almcheck.intake.filed.weighted_table import UNWEIGHTED, WEIGHTED, ColumnKind
from almcheck.intake.filed.worksheet import WorksheetTable
from almcheck.measures.ranges import Figure, bounded
from almcheck.measures.worksheets.describing import ends_of, number
from almcheck.measures.worksheets.filler import Filler
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.filed import FiledFigure, FiledLine
from almcheck.model.results.worksheets import Range
from almcheck.rulebook.worksheets import LineDefinition


def compared(printed: PrintedFigures, filler: Filler | None) -> list[FiledLine]:
    """Every filed row that has figures or matches a line of the rulebook.

    `filler` fills in worksheets from the positions. It is None if there are none, and then nothing is recomputed.
    """
    filed = printed.filed
    comparer = _Comparer(printed, filler)
    line_of_row: dict[int, LineDefinition] = {}
    # `filed.sheet` is the rulebook's whole worksheet, and `filed.form` those of its lines that such a table prints.
    # They are taken backwards, so that the earlier line wins if two claim one row.
    for line in reversed(filed.form):
        if line.id in filed.rows:
            line_of_row[filed.rows[line.id].number] = line
    parts = _parts(filed, list(line_of_row.values()))
    lines = []
    for row in filed.table.rows:
        if row.number in line_of_row:
            line = line_of_row[row.number]
            lines.append(
                FiledLine(
                    row=row.number,
                    label=row.label,
                    line=line.id,
                    read_as=RulebookWords(line.label),
                    kind=line.kind,
                    figures=list(comparer.figures_of(line)),
                )
            )
        elif row.figures:
            lines.append(FiledLine(row=row.number, label=row.label, read_as=parts.get(row.number)))
    return lines


def agreement(printed: Fraction, slack: Fraction, recomputed: Figure) -> Literal["yes", "no", "not_known"]:
    """Where the book gives only a range, it may lie partly within the printed figure's rounding and partly outside."""
    least = printed - slack
    most = printed + slack
    if most < recomputed.low or least > recomputed.high:
        return "no"
    return "yes" if least <= recomputed.low and recomputed.high <= most else "not_known"


def part_of(line: LineDefinition) -> Message:
    return Message("Part of {line}", line=RulebookWords(line.label))


def _parts(filed: WorksheetTable, lines: list[LineDefinition]) -> dict[int, Message]:
    """The label "Part of …" for each row that belongs to a line without being its own row, by the row's number.

    Added rows are further rows that were summed to make the line. Components are a breakdown printed under the line.
    """
    parts: dict[int, Message] = {}
    for line in lines:
        parts |= dict.fromkeys(filed.rows[line.id].added_rows, part_of(line))
    for line_id, rows in filed.components.items():
        parts |= {row.number: part_of(filed.sheet.line[line_id]) for row in rows}
    return parts


class _Comparer:
    def __init__(self, printed: PrintedFigures, filler: Filler | None) -> None:
        self._printed = printed
        # `printed.book` is the worksheet as almcheck fills it. Without positions, only its layout is of use.
        self._recomputed = printed.book if filler else None
        self._recomputed_by_period = list(filler.by_period(printed.filed.sheet).values()) if filler else []
        # Each total, added up again from the printed lines. Its range is as wide as all their rounding together.
        self._from_lines = printed.from_the_bottom(printed.rounded)

    def figures_of(self, line: LineDefinition) -> Iterator[FiledFigure]:
        """A figure is looked up by name: `unweighted(line)` is its name before the factor, and `line.id` after it."""
        # A period's column goes by its index, and the other columns by a word.
        periods = [column for column in self._printed.filed.rows[line.id].figures if isinstance(column, int)]
        if self._printed.book.is_weighted(line):
            yield from self._by_period(line, periods)
        if not periods:
            yield from self._whole(line, UNWEIGHTED, unweighted(line))
        yield from self._whole(line, WEIGHTED, line.id)

    def _by_period(self, line: LineDefinition, periods: list[int]) -> Iterator[FiledFigure]:
        for period in periods:
            amount = self._printed.amount(line, period)
            if amount is not None:
                by_period = self._recomputed_by_period
                recomputed = by_period[period][unweighted(line)] if by_period else None
                yield self._beside(line, period, amount, recomputed, _rounding(amount))

    def _whole(self, line: LineDefinition, column: str, name: str) -> Iterator[FiledFigure]:
        amount = self._printed.rounded.get(name)
        if amount is not None:
            slack = _rounding(amount)
            if self._printed.is_derived(line):
                # A total that was added up from rounded lines has the rounding of them all.
                slack = max(slack, _rounding(self._from_lines[name]))
            recomputed = None if self._recomputed is None else self._recomputed[name]
            yield self._beside(line, column, amount, recomputed, slack)

    def _beside(
        self, line: LineDefinition, column: ColumnKind, amount: Figure, recomputed: Figure | None, slack: Fraction
    ) -> FiledFigure:
        # The table may have no unweighted column, and so no heading for it. A blank line still has an unweighted nil.
        heading = self._printed.filed.table.headings.get(column, Message("unweighted"))
        # `number` gives None only for an endless figure, which a printed one never is.
        figure = FiledFigure(column=heading, filed=number(middle(amount), line.kind) or 0)
        if recomputed is not None:
            figure.recomputed = Range(**ends_of(recomputed, line.kind))
            figure.agrees = agreement(middle(amount), slack, recomputed)
        return figure


def _rounding(figure: Figure) -> Fraction:
    """The tolerance that a figure's rounding allows: half the width of its range, or 0 if the range has no end."""
    return (bounded(figure.high - figure.low) or Fraction(0)) / 2
