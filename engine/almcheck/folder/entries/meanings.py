"""Reads one of our columns from other headings. Its constant and the meanings of its codes wait for its return."""

from collections.abc import Iterable, Mapping, Sequence

from almcheck.folder.entries.plain import Entry, Reading, reading_of, set_reading
from almcheck.folder.entries.set_aside import TableChoices
from almcheck.intake.layout import places
from almcheck.intake.namesakes import without_number
from almcheck.model.notation.words import key


def read_from(entry: Entry, choices: TableChoices, column: str, before: Sequence[str], now: Sequence[str]) -> None:
    """`before` and `now` are its headings. Where there are none, it may have a constant or come with the head."""
    by_headings = choices.readings.setdefault(column, {})
    by_headings[_as_key(before)] = reading_of(entry, column)
    set_reading(entry, column, by_headings.pop(_as_key(now), Reading(columns=as_written(now))))


def _as_key(headings: Sequence[str]) -> str:
    return " + ".join(headings)


def as_written(headings: Sequence[str]) -> str | list[str] | None:
    return headings[0] if len(headings) == 1 else list(headings) or None


def settle_own_names(entry: Entry, read_from: Mapping[str, Sequence[str]], headings: list[str]) -> None:
    """A heading that is our column's own name is read as that column, unless it is given to another.

    So a column may need its heading written out in order to be read, or a blank constant in order not to be.
    `read_from` has the headings that each column is meant to have.
    """
    taken = _taken(entry, entry.get("columns", {}))
    for column, wanted in read_from.items():
        reading = reading_of(entry, column)
        if column == "head" or reading.is_given:
            continue
        is_read_unasked = key(column) not in taken and bool(places(column, headings))
        if wanted and key(column) in taken:
            reading.columns = as_written(wanted)
        elif not wanted and is_read_unasked:
            reading.constants = ""
        set_reading(entry, column, reading)


def drop_needless_blanks(entry: Entry, former: Entry) -> None:
    """A blank constant is no longer needed once the heading that it hid is given to another column."""
    newly_taken = _taken(entry, entry.get("columns", {})) - _taken(former, former.get("columns", {}))
    for column, constant in list(entry.get("constants", {}).items()):
        if constant == "" and key(column) in newly_taken:
            set_reading(entry, column, Reading())


def _taken(entry: Entry, columns: Iterable[str]) -> set[str]:
    return {key(without_number(heading)) for column in columns for heading in reading_of(entry, column).headings}
