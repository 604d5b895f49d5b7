"""The latest results as the report lays them out, with a link from each figure."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from flask import abort, url_for

from almcheck.folder.runs import Run, latest
from almcheck.model.results import Results
from almcheck.report.abridging import abridged
from almcheck.report.figures import rule_numbers, unit_for
from almcheck.report.glossary import Glossary
from almcheck.report.layout import Layout
from almcheck.report.sections import sections
from almcheck.report.table import Cell, Column, Section, cell_of
from almcheck.web.desk import folder
from almcheck.web.saving import go
from almcheck.web.words import language


@dataclass(frozen=True)
class Figure:
    section: Section
    row: str
    column: Column
    cell: Cell


class Shown:
    def __init__(self, results: Results) -> None:
        self.results = abridged(results)
        self.sections = [one for one in sections(self.results) if not one.workbook_only]

    @cached_property
    def figures(self) -> dict[str, Figure]:
        """By address, or by number where a cell has only its own words to show."""
        found: dict[str, Figure] = {}
        for section in self.sections:
            for table, row in ((one, row) for one in section.tables for row in one.rows):
                cells = list(zip(table.columns, map(cell_of, row.cells), strict=False))
                label = next((str(cell.value) for column, cell in cells if column.kind == "text"), "")
                for column, cell in cells:
                    if cell.address or (cell.detail and not cell.detail.check):
                        found.setdefault(cell.address or str(len(found)), Figure(section, label, column, cell))
        return found

    @cached_property
    def _numbers(self) -> dict[int, str]:
        return {id(one.cell): name for name, one in self.figures.items()}

    def link(self, cell: Cell) -> str | None:
        if cell.detail and cell.detail.check:
            return url_for("reading.check", id=cell.detail.check)
        name = cell.address or self._numbers.get(id(cell))
        return url_for("reading.figure", of=name) if name else None

    def layout(self) -> Layout:
        results = self.results
        return Layout(unit_for(results), Glossary(results, language()), rule_numbers(results), None, self.link)

    def rules(self, ids: Iterable[str | None]) -> Sequence[object]:
        wanted = set(ids)
        return [one for one in self.results.rules if one.id in wanted]


_latest: dict[str, Shown] = {}


def current() -> tuple[Run, Shown]:
    """Sends the reader to the run, if there has been none."""
    if not folder().started or not (run := latest(folder())):
        abort(go("running.run"))
    if not (shown := _latest.get(run.sha256)):
        _latest.clear()
        shown = _latest[run.sha256] = Shown(run.results)
    return run, shown
