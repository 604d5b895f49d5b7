"""The latest results as the report lays them out, with a link from each figure."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from flask import abort, url_for

from almcheck.folder.latest_run import Run, latest
from almcheck.model.results import Results
from almcheck.model.results.basis import RuleUse
from almcheck.report.abridging import abridged
from almcheck.report.figures import rule_numbers, unit_for
from almcheck.report.layout import Layout
from almcheck.report.sections import sections
from almcheck.report.table import Cell, Column, Section, cell_of
from almcheck.web.saving import go
from almcheck.web.session import folder
from almcheck.web.words import PageWords, language


@dataclass(frozen=True)
class Figure:
    """A cell of the report, with what is needed to say where it stands."""

    section: Section
    # The label of its row.
    row: str
    column: Column
    cell: Cell


class ShownResults:
    def __init__(self, results: Results) -> None:
        self.results = abridged(results)
        self.sections = [section for section in sections(self.results) if not section.workbook_only]

    @cached_property
    def figures(self) -> dict[str, Figure]:
        """Those that have a page of their own: by address, or by a serial number where a cell has no address."""
        found: dict[str, Figure] = {}
        for figure in self._every_cell():
            cell = figure.cell
            if cell.address or (cell.detail and not cell.detail.check):
                found.setdefault(cell.address or str(len(found)), figure)
        return found

    def _every_cell(self) -> Iterator[Figure]:
        for section in self.sections:
            for table in section.tables:
                for row in table.rows:
                    cells = list(zip(table.columns, map(cell_of, row.cells), strict=False))
                    label = next((cell.value for column, cell in cells if column.kind == "text"), "")
                    label = label if isinstance(label, str) else str(label)
                    yield from (Figure(section, label, column, cell) for column, cell in cells)

    @cached_property
    def _names_by_cell(self) -> dict[int, str]:
        return {id(figure.cell): name for name, figure in self.figures.items()}

    def link(self, cell: Cell) -> str | None:
        if cell.detail and cell.detail.check:
            return url_for("reading.check", id=cell.detail.check)
        name = cell.address or self._names_by_cell.get(id(cell))
        return url_for("reading.figure", of=name) if name else None

    def layout(self) -> Layout:
        results = self.results
        words = PageWords.of(results, language())
        return Layout(unit_for(results), words, rule_numbers(results), None, self.link)

    def rules(self, ids: Iterable[str | None]) -> list[RuleUse]:
        wanted = set(ids)
        return [rule for rule in self.results.rules if rule.id in wanted]


# At most one entry, by the hash of results.json, so that the sections are built once for each run.
_latest: dict[str, ShownResults] = {}


def current() -> tuple[Run, ShownResults]:
    """Sends the reader to the run, if there has been none."""
    run = latest(folder())
    if not run:
        abort(go("running.run"))
    shown = _latest.get(run.sha256)
    if not shown:
        _latest.clear()
        shown = _latest[run.sha256] = ShownResults(run.results)
    return run, shown
