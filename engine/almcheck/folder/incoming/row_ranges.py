"""Carries a range of rows, such as 5..120, from one version of a file to the next.

Its numbers were chosen for the old file. So each end is found again by the line that stands just outside it, such as
the headings above or "Written off" below. An end that cannot be found is left open, and never cuts the new file.
"""

import re
from itertools import islice

from almcheck.folder.incoming.memory import Notice
from almcheck.folder.incoming.notices import notice
from almcheck.folder.incoming.shapes import Shape, undated
from almcheck.intake.limits import HEADER_WITHIN_ROWS
from almcheck.intake.source import Source

# A line that occurs more often than this is an account, and marks no place.
_MOST_ALIKE = 6
_DIGITS = re.compile("[0-9]")


def carried_range(source: Source, old: Shape | None, old_length: int, new: Shape) -> tuple[str | None, Notice]:
    """The range for the new file, and what to say of it. `old` is None if the old file has been written over."""
    written = source.rows or ""
    first, last = source.span
    is_as_long = old_length == new.length
    if old:
        before = _lines(old)
        after = _lines(new)
        new_first = _first_row(first, before, after) if first > old.start + 1 else _top(first, old, new)
        new_last = _last_row(last, before, after) if last else None
        if is_as_long and old.start == new.start:
            new_first = new_first or first
            new_last = new_last or last
    elif is_as_long:
        new_first = first
        new_last = last
    else:
        new_first = None
        new_last = None
    if (new_first, new_last) == (first, last):
        return written, notice("rows_kept", old=written)
    if (not new_last and (new_first or 1) <= new.start + 1) or (new_last and new_last < (new_first or 1)):
        return None, notice("rows_opened", old=written)
    moved = f"{new_first or 1}..{new_last or ''}"
    return moved, notice("rows_moved", old=written, new=moved)


def carried_heading_rows(written: str, old: Shape | None, new: Shape) -> str | None:
    """Where the headings that stood in these rows are in the new file. None if that cannot be told."""
    numbers = [int(number) for number in re.findall("[0-9]+", written)]
    before = _lines(old, HEADER_WITHIN_ROWS) if old else []
    if not numbers or not 0 < numbers[0] <= len(before):
        return written if numbers and numbers[-1] == new.start else None
    after = _lines(new, HEADER_WITHIN_ROWS)
    if before[numbers[0] - 1] not in after:
        return written if old and old.start == new.start else None
    found = _same_line(numbers[0] - 1, before, after)
    shift = (after.index(before[numbers[0] - 1]) if found is None else found) + 1 - numbers[0]
    return "..".join(str(number + shift) for number in numbers) if shift else written


def _top(first: int, old: Shape, new: Shape) -> int:
    """A range that took in the first account still does."""
    return max(first + new.start - old.start, 1)


def _first_row(first: int, before: list[str], after: list[str]) -> int | None:
    above = next((index for index in reversed(range(min(first - 1, len(before)))) if before[index]), None)
    found = None if above is None else _same_line(above, before, after)
    return None if found is None else found + 2


def _last_row(last: int, before: list[str], after: list[str]) -> int | None:
    below = next((index for index in range(last, len(before)) if before[index]), None)
    found = None if below is None else _same_line(below, before, after)
    if found is None:
        return None
    return next((index + 1 for index in reversed(range(found)) if after[index]), None)


def _same_line(index: int, before: list[str], after: list[str]) -> int | None:
    """Where a line of the old file stands in the new, if each file has it equally often."""
    old_places = [place for place, line in enumerate(before) if line == before[index]]
    new_places = [place for place, line in enumerate(after) if line == before[index]]
    if len(old_places) != len(new_places) or len(old_places) > _MOST_ALIKE:
        return None
    return new_places[old_places.index(index)]


def _lines(shape: Shape, most: int | None = None) -> list[str]:
    """Each row's words, without the figures and dates that change from month to month. Blank only for a blank row."""
    return ["".join(f"{_words(cell)}|" for cell in row if cell.strip()) for row in islice(shape.rows(), most)]


def _words(cell: str) -> str:
    return "" if cell.strip()[0].isdigit() else _DIGITS.sub("", undated(cell))
