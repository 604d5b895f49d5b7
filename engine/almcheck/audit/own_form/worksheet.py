"""Works out every cell of a worksheet's table: one such as the LCR, or the maturity table of an annual report."""

import re
from collections.abc import Iterator
from decimal import Decimal

from almcheck.audit.own_form.book import BookFigures
from almcheck.audit.own_form.captions import NotFilled, Scale, title_lines
from almcheck.audit.own_form.choices import NIL, NO_FIGURES, Choices
from almcheck.audit.own_form.columns import columns_of, split_warning
from almcheck.audit.own_form.offers import NO_LINE
from almcheck.audit.own_form.plain_rows import why_not_plain
from almcheck.audit.own_form.records import FilledRow, FilledTable, LeftOver, letters
from almcheck.audit.own_form.tables import Row, Table, row_names
from almcheck.intake.filed.names import role_of, split_label, words
from almcheck.intake.filed.titles import has_a_year, is_dated
from almcheck.intake.filed.weighted_table import (
    FACTOR,
    HAIRCUT,
    UNWEIGHTED,
    WEIGHTED,
    ColumnKind,
    WeightedRow,
    column_kind,
)
from almcheck.intake.filed.worksheet_lines import match_rows
from almcheck.intake.source import RUPEES_IN
from almcheck.ladder.buckets import Ladder
from almcheck.model.formula import names as names_in
from almcheck.model.formula import parsed
from almcheck.model.messages import Message, RulebookWords, joined
from almcheck.model.notation.amounts import Figure
from almcheck.model.notation.words import key
from almcheck.model.results.base import paise
from almcheck.model.results.worksheets import Range, WorksheetLine
from almcheck.model.wording import listed
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

_FEWEST_LINES = 2
# The share of its words that a row's name must have in common with a line's, to pass without remark.
_PLAINLY_THE_SAME = 0.75
# Such as "[(i) + (ii)]", or "(Higher of (i) … and (ii) …)".
_HOW_IT_IS_WORKED = re.compile(r"(?<=\w) ?[(\[][^()\[\]]*\(.*")
_OF_A_WORKING = "higher lower maximum minimum max min or value stock"
_NO_AMOUNT = re.compile(r"(?i)\b(code|source|remarks?|notes?|ref|reference)\b")


def worksheet_for(table: Table, candidates: list[Worksheet]) -> Worksheet | None:
    """The one that has most of its rows. Unless the title names it too, it must have half of them."""
    titles = [words(line) for line in title_lines(table)]
    counts = {}
    for sheet in candidates:
        is_titled = any(words(sheet.title) <= title or words(sheet.id) <= title for title in titles)
        count = len(_matches(table, sheet, [[] for _ in table.rows])[1])
        if count >= _FEWEST_LINES and (is_titled or 2 * count >= len(table.rows)):
            counts[sheet.id] = count
    return max((sheet for sheet in candidates if sheet.id in counts), key=lambda sheet: counts[sheet.id], default=None)


def _matches(
    table: Table, sheet: Worksheet, said: list[list[str]]
) -> tuple[list[LineDefinition], dict[int, list[LineDefinition]]]:
    """The lines of the form that the table follows, and the lines that each row holds, by the row's number."""
    was_filled = any(table.sheet.has_figure((row.number, table.first_column)) for row in table.rows)
    headings = {words(line.heading) for line in sheet.lines if line.heading}
    rows = []
    for row, chosen in zip(table.rows, said, strict=True):
        # The matcher trusts a row with figures over a heading, and a blank form must look as if it had them.
        takes_figures = row.was_filled or not (was_filled or _is_a_heading(row, headings))
        if not chosen:
            label = _HOW_IT_IS_WORKED.sub("", row.label)
            rows.append(WeightedRow(row.number, label, {WEIGHTED: Figure(Decimal(0))} if takes_figures else {}))
    form, matches = match_rows(sheet, rows, {})
    held = {
        row.number: [sheet.line[word] for word in chosen if word in sheet.line]
        for row, chosen in zip(table.rows, said, strict=True)
    }
    taken = {line.id for lines in held.values() for line in lines}
    for line_id, match in matches.items():
        is_a_heading = not match.figures and not was_filled
        if line_id not in taken and not match.added_rows and not is_a_heading:
            held[match.number] = [sheet.line[line_id]]
    return form, {number: lines for number, lines in held.items() if lines}


def _is_a_heading(row: Row, headings: set[frozenset[str]]) -> bool:
    name = split_label(row.label, several_marks=True).name
    is_a_panel = key(name).startswith("panel") or key(name).endswith("item")
    return not row.was_filled and (role_of(name)[0] == "heading" or words(name) in headings or is_a_panel)


class WorksheetFiller:
    """`ladder` is given for a table whose columns are the liquidity statement's buckets."""

    def __init__(self, table: Table, book: BookFigures, sheet: Worksheet, ladder: Ladder | None, choices: Choices):
        if sheet.id not in book.results.worksheets:
            raise NotFilled(Message("“{title}” is not worked out for this book.", title=RulebookWords(sheet.title)))
        self._table = table
        self._book = book
        self._sheet = sheet
        self._ladder = ladder
        self._choices = choices
        self._worked = book.results.worksheets[sheet.id]
        self._buckets = columns_of(table, ladder, choices) if ladder else None
        self._kinds = {} if ladder else self._kinds_of_columns()

    def filled(self, scale: Scale) -> FilledTable:
        rows = self._table.rows
        names = row_names([row.label for row in rows], [None] * len(rows))
        said = [self._choices.of_row(name, row.label) for name, row in zip(names, rows, strict=True)]
        form, held = _matches(self._table, self._sheet, said)
        title = RulebookWords(form[0].form or self._sheet.title)
        columns = list(self._buckets.buckets if self._buckets else self._kinds)
        table = FilledTable(self._table.sheet.name, self._sheet.id, title, scale.unit, columns)
        headings = {words(line.heading) for line in self._sheet.lines if line.heading}
        for row, name, chosen in zip(rows, names, said, strict=True):
            if chosen or row.number in held or not _is_a_heading(row, headings):
                filled = FilledRow(row.number, row.label, name, chosen=chosen)
                self._fill(filled, held, table, scale)
                table.rows.append(filled)
        if len(held) < _FEWEST_LINES and not self._buckets:
            raise NotFilled(Message("Its rows are not those of “{title}”.", title=title))
        table.left_over += self._without_a_row(form, held, scale)
        if self._buckets and self._ladder:
            table.warnings += [split_warning(self._ladder, *split) for split in self._buckets.split]
        if any("averag" in caption.text.lower() for caption in self._table.captions):
            warning = Message(
                "The form asks for averages over a period. These figures are of the reporting date alone."
            )
            table.warnings.append(warning)
        table.on_offer = NO_LINE | {title: {line.id: _numbered(line) for line in form}}
        return table

    def _kinds_of_columns(self) -> dict[int, ColumnKind]:
        """Of several dates side by side, only the reporting date's columns are filled."""
        table = self._table
        own = {
            column: [texts[column - 1] for _, texts in table.headings if texts[column - 1]]
            for column in range(table.first_column, len(table.headings[0][1]) + 1)
        }
        own = {column: texts for column, texts in own.items() if texts and not _NO_AMOUNT.search(texts[-1])}
        ends = [column for column, texts in own.items() if column_kind(texts) == WEIGHTED]
        groups = [[at for at in own if start < at <= end] for start, end in zip([0, *ends], ends, strict=False)]
        named = self._choices.columns.get(WEIGHTED, "").upper()
        if len(groups) > 1:
            groups = [group for group in groups if (letters(group[-1]) == named if named else self._is_dated(group))]
        if len(groups) != 1:
            raise NotFilled(Message("It is not clear which column takes this date's weighted figures."))
        *others, weighted = groups[0]
        kinds: dict[int, ColumnKind] = {weighted: WEIGHTED}
        kinds |= {at: kind for at in others if (kind := column_kind(own[at][-1:])) in (FACTOR, HAIRCUT) and kind}
        amounts = [at for at in others if at not in kinds]
        unweighted = [at for at in amounts if column_kind(own[at][-1:]) == UNWEIGHTED]
        if len(unweighted) == 1 and len(amounts) != len(self._worked.periods):
            amounts = unweighted
        if len(amounts) == 1:
            kinds[amounts[0]] = UNWEIGHTED
        elif len(amounts) - len(self._worked.periods) in (0, 1):
            # A column after the periods is their total.
            kinds |= dict(zip(amounts, [*range(len(self._worked.periods)), UNWEIGHTED], strict=False))
        elif amounts:
            raise NotFilled(Message("Its columns of unweighted amounts are not the rulebook's."))
        return dict(sorted(kinds.items()))

    def _is_dated(self, group: list[int]) -> bool:
        above = [texts[at - 1] for _, texts in [*self._table.title[-2:], *self._table.headings] for at in group]
        return any(has_a_year(text) and is_dated(text, self._book.settings.as_of) for text in above)

    def _fill(self, row: FilledRow, held: dict[int, list[LineDefinition]], table: FilledTable, scale: Scale) -> None:
        factors = [column for column, kind in self._kinds.items() if kind in (FACTOR, HAIRCUT)]
        amounts = [column for column in table.columns if column not in factors]
        table.own_cells |= {(row.number, column) for column in factors}
        lines = [self._worked.line(line.id) for line in held.get(row.number, [])]
        shared = [number for number, others in held.items() if number != row.number and others == held.get(row.number)]
        row.figures = dict.fromkeys(amounts)
        if row.chosen in ([NIL], [NO_FIGURES]):
            row.status = "filled"
            row.says = next(iter(NO_LINE.values()))[row.chosen[0]]
            row.figures = dict.fromkeys(amounts, Decimal(0)) if row.chosen == [NIL] else {}
        elif not lines:
            row.says = Message("Its name is not one that almcheck knows. Say what it is, or fill it by hand.")
            row.is_extra = True
        elif shared:
            row.says = Message(
                "It and row {row} both stand for “{line}”, and the book cannot tell them apart.",
                row=shared[0],
                line=lines[0].label,
            )
        elif why := self._why_another_figure(row, held[row.number][0]):
            row.says = why
        else:
            self._fill_from(row, lines, amounts, scale)
            row.is_by_likeness = not row.chosen and not _is_plainly(row.label, held[row.number][0])
            row.depth = None if lines[0].formula else 0
            table.warnings += self._other_factors(row, lines[0], factors)

    def _why_another_figure(self, row: FilledRow, line: LineDefinition) -> Message | None:
        """The name of a total or a ratio may have its own words, and those of the lines that it is worked out from."""
        formula = self._worked.line(line.id).formula
        if row.chosen or not formula or (line.kind == "money" and not line.total):
            return None
        parts = [self._sheet.line[name] for name in names_in(parsed(formula)) if name in self._sheet.line]
        names = [name for own in (line, *parts) for name in (own.label, own.heading or "", *own.spellings)]
        known = words(" ".join([*names, self._sheet.title, self._sheet.id, _OF_A_WORKING]), bracketed=True)
        return why_not_plain(_HOW_IT_IS_WORKED.sub("", row.label), known)

    def _fill_from(self, row: FilledRow, lines: list[WorksheetLine], columns: list[int], scale: Scale) -> None:
        row.kind = lines[0].kind
        row.status = "filled"
        row.says = joined((line.label for line in lines), " + ")
        row.figures = {}
        divisor = RUPEES_IN[scale.unit] if row.kind == "money" else 1
        for column in columns:
            parts = [part for line in lines for part in self._parts(line, column)]
            if unsure := [part for part in parts if part.value is None]:
                row.figures[column] = None
                row.status = "blank"
                row.says = _as_a_range(unsure[0], divisor)
            elif parts:
                row.figures[column] = sum((Decimal(str(part.value)) for part in parts), Decimal(0)) / divisor
            elif self._buckets:
                row.figures[column] = None

    def _parts(self, line: WorksheetLine, column: int) -> list[Range]:
        """The figures that add up to one cell."""
        if self._buckets and self._ladder:
            return [line.by_period[self._ladder.timed.index(bucket)] for bucket in self._buckets.buckets[column]]
        kind = self._kinds[column]
        if isinstance(kind, int):
            return line.by_period[kind : kind + 1]
        if kind == UNWEIGHTED:
            return [line.unweighted] if line.unweighted else []
        return [line]

    def _other_factors(self, row: FilledRow, line: WorksheetLine, columns: list[int]) -> Iterator[Message]:
        for column in columns:
            printed = self._table.sheet.figure((row.number, column))
            if printed is None or line.factor_pct is None:
                continue
            ours = Decimal(str(line.factor_pct))
            ours = 100 - ours if self._kinds[column] == HAIRCUT else ours
            if ours not in (printed, 100 * printed):
                yield Message(
                    "Row {row} has the factor {printed}, but its figures were worked out with the rulebook's {ours}%.",
                    row=row.number,
                    printed=self._table.sheet.text((row.number, column)),
                    ours=f"{ours.normalize():f}",
                )

    def _without_a_row(
        self, form: list[LineDefinition], held: dict[int, list[LineDefinition]], scale: Scale
    ) -> Iterator[LeftOver]:
        """A line that only adds up others loses nothing by having no row."""
        placed = {line.id for lines in held.values() for line in lines}
        # Nor does one that a row other than a total adds up.
        for line in [*self._worked.lines, *reversed(self._worked.lines)]:
            if line.id in placed and line.formula and not line.total and line.kind == "money":
                placed |= set(names_in(parsed(line.formula)))
        for line in (self._worked.line(own.id) for own in form if own.id not in placed):
            is_a_sum = bool(line.formula) and line.factor_pct is None
            if line.kind == "money" and line.value and not is_a_sum:
                yield LeftOver(line.label, scale.of_paise(paise(Decimal(str(line.value)))), line.id)


def _numbered(line: LineDefinition) -> str:
    return joined(filter(None, [line.number, RulebookWords(line.label)]), " ")


def _is_plainly(label: str, line: LineDefinition) -> bool:
    said = words(split_label(label, several_marks=True).name)
    known = [words(name) for name in (line.label, line.label.rpartition(": ")[2], *line.spellings)]
    return any(len(said & name) >= _PLAINLY_THE_SAME * len(said | name) for name in known)


def _as_a_range(figure: Range, divisor: int) -> Message:
    wants = listed(figure.missing) if figure.missing else Message("something to divide by")
    if figure.low is None or figure.high is None:
        return Message("Its figure is not known, for want of {wants}.", wants=wants)
    return Message(
        "Its figure is known only to lie between {low} and {high}, for want of {wants}.",
        low=f"{Decimal(str(figure.low)) / divisor:.2f}",
        high=f"{Decimal(str(figure.high)) / divisor:.2f}",
        wants=wants,
    )
