"""Every worksheet: its lines with their factors and sources, the limits on them, and the figures that they use."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import accumulate

from almcheck.model.formula import names, parsed
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.worksheets import Range, Worksheet, WorksheetLine
from almcheck.model.wording import listed, per_cent
from almcheck.report.figures import Unit, places_to_tell, shown, unit_for
from almcheck.report.format_1 import worksheets_of
from almcheck.report.formulas import in_units
from almcheck.report.table import (
    AmountChart,
    Cell,
    Chart,
    Column,
    Detail,
    Formula,
    GapChart,
    Kind,
    Row,
    RowStyle,
    Section,
    Table,
)

KINDS: dict[str, Kind] = {"money": "money", "per_cent": "percent", "number": "number", "count": "count"}
_APPLIES = {
    True: "It applies.",
    False: "It does not apply, and is shown for information.",
    None: "Whether it applies is not known.",
}
_LEFT_OUT = (
    "Workings, lines with nothing in them and all but the first ten of a list are left out here. "
    "The workbook and the HTML report have them."
)
_MOST_PARTS = 10
_FIRST_FIGURE, _MOST_BESIDE_SOURCES = 2, 6
# A worksheet of up to so many lines is printed with those that hold nothing.
_SHORT = 25
# As in 2(i)a.
_INNER_NUMBER, _DEEPEST = re.compile(r"\(\w+\)|(?<=\))[a-z]"), 2


def sections(results: Results) -> list[Section]:
    found, unit = [], unit_for(results)
    titles = {sheet.title for sheet in worksheets_of(results).values()}
    for sheet in worksheets_of(results).values():
        limits = [one for one in results.checks if (one.line or "").partition(".")[0] == sheet.id]
        applies = "" if sheet.reason.startswith("It applies") or not sheet.reason else _APPLIES[sheet.applies]
        says = [one for one in (sheet.says, applies and f"{applies} {sheet.reason}") if one]
        table = _Form(sheet, limits, unit).table()
        section = Section(f"worksheet-{sheet.id}", sheet.title, sheet.citation, says, [table], charts=_chart(sheet))
        # One currency's part of a form that is printed whole.
        found.append(replace(section, unprinted=not limits and sheet.title.rpartition(": ")[0] in titles))
    return found


def _chart(sheet: Worksheet) -> list[Chart]:
    lines = [one for one in sheet.lines if one.charted and one.kind == "money"]
    if len(lines) == 1 and lines[0].by_period and all(one.value is not None for one in lines[0].by_period):
        gaps = [Decimal(one.value or 0) for one in lines[0].by_period]
        return [GapChart("Gap by bucket, and cumulative", sheet.periods, gaps, list(accumulate(gaps)))]
    ends = [(one.label, one.low, one.high) if one.value is None else (one.label, one.value, one.value) for one in lines]
    bars = [(label, Decimal(low), Decimal(high)) for label, low, high in ends if low is not None and high is not None]
    return [AmountChart("The main figures", bars)] if any(high or low for _, low, high in bars) else []


def figure_cell(figure: Range, kind: Kind, unit: Unit) -> Cell:
    """A range is given in words, so that neither end can be taken for the figure."""
    if figure.value is not None:
        return Cell(figure.value, kind)
    low, high = (shown(end, kind, unit) if end else "0" for end in (figure.low, figure.high))
    if figure.low is None:
        return Cell("Not known" if figure.high is None else f"At most {high}", "text")
    return Cell(f"At least {low}" if figure.high is None else f"{low} to {high}", "text")


class _Form:
    def __init__(self, sheet: Worksheet, limits: list[Check], unit: Unit) -> None:
        self._sheet, self._limits, self._unit = sheet, limits, unit
        # An input that is a line of its own needs no second row.
        used = {
            name for line in sheet.lines if line.formula for name in names(parsed(line.formula)) if name != line.formula
        }
        used |= {one.id for one in sheet.inputs} - {line.formula for line in sheet.lines}
        self._inputs = {one.id: one for one in sheet.inputs}
        self._lines = {line.id: line for line in (*(one for one in sheet.inputs if one.id in used), *sheet.lines)}
        self._weighted, self._is_wide = (
            any(line.unweighted for line in sheet.lines),
            len(sheet.periods) > _MOST_BESIDE_SOURCES,
        )
        self._amount = _FIRST_FIGURE + len(sheet.periods)
        self._value = self._amount + 2 * self._weighted

    def table(self) -> Table:
        columns = [Column("No.", "code", 0.7), Column("Item", width=4.4 if self._is_wide else 6)]
        columns += [Column(label, "money", 1 if self._is_wide else 1.2) for label in self._sheet.periods]
        columns += [Column("Amount", "money", 1.2), Column("Counts at", "percent", 0.8)] if self._weighted else []
        columns += [
            Column("Weighted" if self._weighted else "Total" if self._sheet.periods else "Figure", "money", 1.3)
        ]
        columns += [Column("Limit", "money", 1.6), Column("Verdict", "status", 1.1)] if self._limits else []
        columns += [] if self._is_wide else [Column("Source", width=3.6, dittoed=True)]
        rows = [row for line in self._sheet.lines for row in self._rows(line)]
        inputs = [line for line in self._sheet.inputs if self._lines.get(line.id) is line]
        rows += [Row(["Figures that the formulas use"], "heading")] * bool(inputs)
        rows += [row for line in inputs for row in self._rows(line)]
        return Table(columns, rows, notes=self._sheet.notes, longest=1000, for_unprinted=_LEFT_OUT)

    def _row(
        self, label: Cell | str, figures: list[Cell | None], limit: Check | None = None, kind: Kind = "money"
    ) -> Row:
        tested: list[Cell | None] = [None, None] if self._limits else []
        if limit:
            tested = [Cell(limit.limit, kind, note=(limit.bound or "").replace("_", " ")), Cell(limit.status)]
        periods = [None] * len(self._sheet.periods)
        return Row([None, label, *periods, *(figures if self._weighted else figures[-1:]), *tested], level=1)

    def _rows(self, line: WorksheetLine) -> Iterator[Row]:
        kind, key = KINDS[line.kind], line.id
        limits = [one for one in self._limits if one.line == f"{self._sheet.id}.{key}"]
        figures = [line, *filter(None, [line.unweighted]), *line.by_period]
        nil = all(one.value == 0 for one in figures) and not (line.total or limits)
        unprinted = line.working or (nil and len(self._sheet.lines) > _SHORT)
        value = replace(
            figure_cell(line, kind, self._unit),
            places=max((places_to_tell(line.value, one.limit) for one in limits), default=None),
            alert=any(one.status == "breach" for one in limits),
            detail=self._detail(line),
            address=f"{self._sheet.id}.{key}",
        )
        amount = figure_cell(line.unweighted, kind, self._unit) if line.unweighted else None
        if line.factor_pct is None or amount is None:
            value = replace(value, formula=self._formula(line))
        else:
            amount = replace(amount, formula=self._formula(line))
            value = replace(value, formula=Formula("{0}*{1}/100", [(key, self._amount), (key, self._amount + 1)]))
        factor = Cell(line.factor_pct, places=2 if (line.factor_pct or 0) % 1 else 0)
        source = line.citation.removeprefix(f"{self._sheet.citation.partition(', ')[0]}, ")
        label = Cell(line.label, note=" ".join(self._remarks(line, source)) or None)
        style: RowStyle = "total" if line.total else "quiet" if nil or line.working else "plain"
        yield from (Row([title], "heading") for title in (line.form, line.heading) if title)
        cells = [line.number, *self._row(label, [amount, factor, value], limits[0] if limits else None, kind).cells[1:]]
        for at, one in enumerate(line.by_period, _FIRST_FIGURE):
            cells[at] = figure_cell(one, kind, self._unit)
        level = min(len(_INNER_NUMBER.findall(line.number)), _DEEPEST)
        yield Row(cells if self._is_wide else [*cells, source], style, level=level, key=key, unprinted=unprinted)
        for at, part in enumerate(line.parts):
            figure = figure_cell(part, kind, self._unit)
            share = "" if part.share_pct is None else f" ({per_cent(part.share_pct)})"
            row = self._row(part.label + share, [figure, None, None] if amount else [None, None, figure])
            yield replace(row, style="quiet", unprinted=unprinted or part.value == 0 or at >= _MOST_PARTS)
        if line.count:
            row = self._row("How many", [None, None, figure_cell(line.count, "count", self._unit)])
            yield replace(row, key=f"{key}.count", unprinted=unprinted)
        yield from (self._row(one.title, [None] * 3, one, kind) for one in limits[1:])

    def _remarks(self, line: WorksheetLine, source: str) -> Iterator[str]:
        if line.as_stated:
            yield "As the company states it."
        elif line.missing:
            yield f"Depends on {listed(line.missing)}."
        elif (given := self._inputs.get(line.formula or "")) and given.citation != "Measured":
            yield f"{given.label}: {given.citation[:1].lower()}{given.citation[1:]}."
        yield from [source] if self._is_wide and line.citation != self._sheet.citation else ()

    def _detail(self, line: WorksheetLine) -> Detail:
        said = [line.says, line.selects, line.formula and f"{line.id} = {line.formula}", f"Source: {line.citation}"]
        return Detail(line.label, [one for one in said if one], accounts=line.accounts)

    def _formula(self, line: WorksheetLine) -> Formula | None:
        """None unless every figure that it names stands in a cell as a number."""
        if not line.formula or line.as_stated:
            return None
        places = {name: self._place(name) for name in names(parsed(line.formula))}
        if not (found := {name: place for name, place in places.items() if place}) or len(found) < len(places):
            return None
        money = {name: place[2] for name, place in found.items()}
        pattern = in_units(parsed(line.formula), money, self._unit.rupees, is_money=line.kind == "money")
        return Formula(pattern, [place[:2] for place in found.values()])

    def _place(self, name: str) -> tuple[str, int, bool] | None:
        """Its row's key, its column, and whether it is money."""
        key, _, aspect = (name, "", "") if name in self._lines else name.partition(".")
        if not (line := self._lines.get(key)) or aspect == "gross":
            return None
        if aspect == "factor_pct":
            return None if line.factor_pct is None else (key, self._amount + 1, False)
        if aspect == "count":
            return (name, self._value, False) if line.count and line.count.value is not None else None
        figure, column = (line.unweighted, self._amount) if aspect and line.unweighted else (line, self._value)
        return None if figure.value is None else (key, column, line.kind == "money")
