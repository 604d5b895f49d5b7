"""`where` and `not_blank`: which rows alm.yaml keeps, and why it leaves out the others."""

import re

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed
from almcheck.intake.source import folded
from almcheck.model.notation.words import is_dash, says_nothing
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Faults

_ERROR = re.compile(r"#(?:n/a|[a-z_/0]+[!?]|getting_data|error|#+)|err:[0-9]{3}")


class Filters:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._kept = {position: set(map(folded, listed)) for position, listed in layout.filters.items()}
        self.reasons = [f"{layout.heading_at(position)} is blank" for position in layout.not_blank]
        for position, listed in layout.filters.items():
            heading = layout.heading_at(position)
            # Blanks are counted apart, since a report may print a value only where it changes.
            self.reasons += [f"{heading} is blank", f"{heading} is not {' or '.join(v or 'blank' for v in listed)}"]

    def passes(self, parsed: Parsed, matched: set[tuple[int, str]]) -> list[Mask]:
        """For each reason, the rows to which it does not apply. `matched` learns which listed values occur."""
        passes = []
        for position in self._layout.not_blank:
            cells = parsed.cells.columns[position]
            codes, shapes = arrays.shapes(cells.cast("string"))
            passes.append(np.array([not (says_nothing(text) or is_dash(text)) for text in shapes], np.bool_)[codes])
        for position, kept in self._kept.items():
            codes, texts = arrays.distinct(parsed.cells.columns[position])
            found = list(map(folded, texts))
            matched |= {(position, value) for value in kept.intersection(found)}
            passes.append(np.array([bool(value) or "" in kept for value in found], np.bool_)[codes])
            passes.append(np.array([value in kept for value in found], np.bool_)[codes])
        return passes

    def refuse_errors(self, parsed: Parsed, rows: Mask, file: str, faults: Faults) -> Mask:
        """A failed formula does not say whether its row counts, unless another filter leaves the row out anyway."""
        errors: dict[int, Mask] = {}
        open_rows = rows.copy()
        for position in {*self._kept, *self._layout.not_blank}:
            cells = parsed.cells.columns[position]
            codes, texts = arrays.distinct(cells) if position in self._kept else arrays.shapes(cells.cast("string"))
            found, kept = list(map(folded, texts)), self._kept.get(position)
            failed = [bool(_ERROR.fullmatch(value)) and value not in (kept or ()) for value in found]
            errors[position] = np.array(failed, np.bool_)[codes]
            keeps = [bool(value) if kept is None else value in kept for value in found]
            open_rows &= np.array(keeps, np.bool_)[codes] | errors[position]
        refused = np.zeros_like(rows)
        for position, failing in errors.items():
            at, cells = np.flatnonzero(failing & open_rows), parsed.cells.columns[position]
            problem = "this is a spreadsheet's error, so the filter cannot tell whether the row counts"
            remedy, heading = "Correct the cell, or list the error under `where`.", self._layout.heading_at(position)
            shown = [
                Fault(file, problem, remedy, int(parsed.batch.rows[row]), heading, arrays.cell(cells, row))
                for row in at[:SHOWN_OF_A_KIND].tolist()
            ]
            faults.add(*shown, unshown=len(at) - len(shown))
            refused[at] = True
        return refused
