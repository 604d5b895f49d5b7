"""Carries the user's choices for a table over to another reading of it, as far as they fit its headings."""

from contextlib import suppress
from copy import deepcopy
from typing import Any

from almcheck.folder.entries.plain import (
    BY_COLUMN,
    Entry,
    Reading,
    columns_from,
    columns_named,
    entry_at,
    reading_of,
    set_key,
    set_reading,
)
from almcheck.folder.tables import AccountTable, offered_headings
from almcheck.intake.layout import places
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import as_list
from almcheck.model.refusal import Refusal

# The keys that say where a table is, and those that are carried over in other ways.
_NOT_SETTINGS = ("file", "sheet", "heading_rows", "rows", "lookups", *BY_COLUMN)
_NAMING_HEADINGS = ("where", "not_blank", "side_column")


def lay_over(entry: Entry, table: AccountTable, former: AccountTable, as_given: Entry) -> bool:
    """Edits `entry`, which is for `table`, and says whether it did.

    The choices are whatever the entry of `former` has that differs from `as_given`.
    """
    before = deepcopy(entry)
    current = entry_at(former.folder.alm, former.loc)
    headings = list(table.layout.headings)
    if section := current.get("section_column"):
        headings.append(section)
    headings += _carry_lookups(entry, former, current, as_given, headings)
    for name in dict.fromkeys([*current, *as_given]):
        is_a_setting = name not in _NOT_SETTINGS and name in type(table.source).model_fields
        value = current.get(name)
        if is_a_setting and value != as_given.get(name) and _fits(name, value, headings):
            set_key(entry, name, value)
    if table.kind == former.kind:
        ours = {column.name for column in table.columns} - _by_code(former, current)
        for column in columns_named(current) + columns_named(as_given):
            if column in ours:
                _carry_reading(entry, column, reading_of(current, column), reading_of(as_given, column), headings)
    return entry != before


def _fits(name: str, value: Any, headings: list[str]) -> bool:
    if value == UNDECIDED:
        return False
    if value is None or name not in _NAMING_HEADINGS:
        return True
    return all(places(heading, headings) for heading in (value if isinstance(value, dict) else as_list(value)))


def _carry_lookups(
    entry: Entry, former: AccountTable, current: Entry, as_given: Entry, headings: list[str]
) -> list[str]:
    """Those whose key the table still has. Gives the headings that they add."""
    added: list[str] = []
    given = [lookup["file"] for lookup in as_given.get("lookups", ())]
    with suppress(Refusal):
        for written, file in zip(current.get("lookups", ()), former.lookups, strict=True):
            if file is former.head_lookup or not all(places(key, headings + added) for key in file.lookup.pairs):
                continue
            added += offered_headings(file)
            if written["file"] not in given + [lookup["file"] for lookup in entry.get("lookups", ())]:
                entry["lookups"] = [*entry.get("lookups", ()), written]
    return added


def _by_code(former: AccountTable, current: Entry) -> set[str]:
    """The columns that come from its table of heads."""
    try:
        lookup = former.head_lookup
    except Refusal:
        return {"head"}
    return {"head", *columns_from(current, offered_headings(lookup))} if lookup else set()


def _carry_reading(entry: Entry, column: str, chosen: Reading, given: Reading, headings: list[str]) -> None:
    now = reading_of(entry, column)
    if chosen == given or not all(places(heading, headings) for heading in chosen.headings):
        return
    if column == "head" and now.headings != chosen.headings:
        # Which column decides the head has been settled already.
        return
    # A constant, or a choice not to read a heading, gives way to a heading that the user has not yet seen.
    is_newly_found = bool(now.headings) and now.headings != given.headings
    if chosen.headings or not is_newly_found:
        set_reading(entry, column, chosen)
