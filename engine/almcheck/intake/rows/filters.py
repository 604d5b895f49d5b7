"""Applies a file's `where` and `not_blank`: which rows alm.yaml keeps, and why it leaves out the others."""

import re

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed
from almcheck.intake.source import folded
from almcheck.model.messages import Message, file_setting, joined
from almcheck.model.notation.words import is_blank
from almcheck.model.refusal import Fault, Faults

# What a failed formula shows, such as #N/A or #REF!, in lower case.
_SPREADSHEET_ERROR = re.compile(r"#(?:n/a|[a-z_/0]+[!?]|getting_data|error|#+)|err:[0-9]{3}")


class Filters:
    """A column under `not_blank` makes one test, and a column under `where` makes two: not blank, and listed."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        # By a column's position, the values that `where` keeps.
        self.kept = {position: set(map(folded, values)) for position, values in layout.filters.items()}
        # For each test, the reason that the report gives for the rows that fail it.
        self.reasons: list[str] = [_is_blank(layout.heading_at(position)) for position in layout.not_blank]
        for position, values in layout.filters.items():
            heading = layout.heading_at(position)
            # Blanks are counted apart, since a report may print a value only where it changes.
            self.reasons += [_is_blank(heading), _is_not_listed(heading, values)]

    def passes(self, parsed: Parsed, values_seen: set[tuple[int, str]]) -> list[Mask]:
        """For each test, the rows that pass. Listed values that occur are added to `values_seen`, with their column."""
        passes = []
        for position in self._layout.not_blank:
            codes, values = self._distinct_values(parsed, position)
            passes.append(np.array([not is_blank(value) for value in values], np.bool_)[codes])
        for position, kept in self.kept.items():
            codes, values = self._distinct_values(parsed, position)
            values_seen |= {(position, value) for value in kept.intersection(values)}
            passes.append(np.array([bool(value) or "" in kept for value in values], np.bool_)[codes])
            passes.append(np.array([value in kept for value in values], np.bool_)[codes])
        return passes

    def refuse_errors(self, parsed: Parsed, rows: Mask, faults: Faults) -> Mask:
        """Refuses, and gives, those of `rows` that have a failed formula in a filtered column.

        Such a cell does not say whether its row counts. That is no matter if another filter leaves the row out anyway.
        """
        errors: dict[int, Mask] = {}
        may_count = rows.copy()
        for position in {*self.kept, *self._layout.not_blank}:
            codes, values = self._distinct_values(parsed, position)
            kept = self.kept.get(position)
            is_error = [bool(_SPREADSHEET_ERROR.fullmatch(value)) and value not in (kept or ()) for value in values]
            is_kept = [bool(value) if kept is None else value in kept for value in values]
            errors[position] = np.array(is_error, np.bool_)[codes]
            may_count &= np.array(is_kept, np.bool_)[codes] | errors[position]
        for position, has_error in errors.items():
            self._refuse(parsed, position, np.flatnonzero(has_error & may_count), faults)
        return arrays.any_of(len(rows), errors.values()) & may_count

    def _distinct_values(self, parsed: Parsed, position: int) -> tuple[np.ndarray, list[str]]:
        """Each row's place among a column's distinct values, and those values."""
        cells = parsed.cells.columns[position]
        # Under `not_blank` any value will do, so it is quicker to take values that differ only in digits as one.
        codes, texts = arrays.distinct(cells) if position in self.kept else arrays.shapes(cells.cast("string"))
        return codes, list(map(folded, texts))

    def _refuse(self, parsed: Parsed, position: int, places: Indices, faults: Faults) -> None:
        batch = parsed.batch

        def fault_at(place: int) -> Fault:
            return Fault(
                batch.file,
                Message("this is a spreadsheet's error, so the filter cannot tell whether the row counts"),
                Message("Correct the cell, or list the error under {setting}.", setting=file_setting("where")),
                int(batch.rows[place]),
                self._layout.heading_at(position),
                arrays.cell(parsed.cells.columns[position], place),
            )

        refuse_each(faults, places, fault_at)


def _is_blank(heading: str) -> Message:
    return Message("{heading} is blank", heading=heading)


def _is_not_listed(heading: str, values: list[str]) -> Message:
    """As in "Status is not Live or Overdue or blank"."""
    pieces: list[str] = []
    for value in values:
        if pieces:
            pieces.append(Message("or"))
        pieces.append(value or Message("blank"))
    return Message("{heading} is not {kept}", heading=heading, kept=joined(pieces, " "))
