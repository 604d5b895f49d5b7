"""`where` and `not_blank`: which rows alm.yaml keeps, and why it leaves out the others."""

import re

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed
from almcheck.intake.source import folded
from almcheck.model.notation.words import is_blank
from almcheck.model.refusal import Fault, Faults

_ERROR = re.compile(r"#(?:n/a|[a-z_/0]+[!?]|getting_data|error|#+)|err:[0-9]{3}")


class Filters:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.kept = {position: set(map(folded, listed)) for position, listed in layout.filters.items()}
        self.reasons = [f"{layout.heading_at(position)} is blank" for position in layout.not_blank]
        for position, listed in layout.filters.items():
            heading = layout.heading_at(position)
            # Blanks are counted apart, since a report may print a value only where it changes.
            self.reasons += [f"{heading} is blank", f"{heading} is not {' or '.join(v or 'blank' for v in listed)}"]

    def passes(self, parsed: Parsed, matched: set[tuple[int, str]]) -> list[Mask]:
        """For each reason, the rows to which it does not apply. `matched` learns which listed values occur."""
        passes = []
        for position in self._layout.not_blank:
            codes, shapes = self._values(parsed, position)
            passes.append(np.array([not is_blank(text) for text in shapes], np.bool_)[codes])
        for position, kept in self.kept.items():
            codes, found = self._values(parsed, position)
            matched |= {(position, value) for value in kept.intersection(found)}
            passes.append(np.array([bool(value) or "" in kept for value in found], np.bool_)[codes])
            passes.append(np.array([value in kept for value in found], np.bool_)[codes])
        return passes

    def refuse_errors(self, parsed: Parsed, rows: Mask, faults: Faults) -> Mask:
        """A failed formula does not say whether its row counts, unless another filter leaves the row out anyway."""
        errors: dict[int, Mask] = {}
        open_rows = rows.copy()
        for position in {*self.kept, *self._layout.not_blank}:
            (codes, found), kept = self._values(parsed, position), self.kept.get(position)
            failed = [bool(_ERROR.fullmatch(value)) and value not in (kept or ()) for value in found]
            errors[position] = np.array(failed, np.bool_)[codes]
            keeps = [bool(value) if kept is None else value in kept for value in found]
            open_rows &= np.array(keeps, np.bool_)[codes] | errors[position]
        for position, failing in errors.items():
            self._refuse(parsed, position, np.flatnonzero(failing & open_rows), faults)
        return arrays.any_of(len(rows), errors.values()) & open_rows

    def _values(self, parsed: Parsed, position: int) -> tuple[np.ndarray, list[str]]:
        """A column's distinct cells, folded. Where any value will do, its digits do not count."""
        cells = parsed.cells.columns[position]
        codes, texts = arrays.distinct(cells) if position in self.kept else arrays.shapes(cells.cast("string"))
        return codes, list(map(folded, texts))

    def _refuse(self, parsed: Parsed, position: int, at: Indices, faults: Faults) -> None:
        batch, cells, heading = parsed.batch, parsed.cells.columns[position], self._layout.heading_at(position)
        problem = "this is a spreadsheet's error, so the filter cannot tell whether the row counts"
        said = batch.file, problem, "Correct the cell, or list the error under `where`."
        refuse_each(faults, at, lambda row: Fault(*said, int(batch.rows[row]), heading, arrays.cell(cells, row)))
