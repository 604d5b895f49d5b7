"""Columns that an entry names and the rulebook does not have, as after a change of rulebook."""

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.plain import Reading, columns_named, entry_at, reading_of, set_reading, with_entry
from almcheck.folder.tables import AccountTable
from almcheck.model.messages import Message


def unknown_columns(table: AccountTable) -> dict[str, Reading]:
    entry = entry_at(table.folder.alm, table.loc)
    known = {column.name for column in table.columns}
    return {name: reading_of(entry, name) for name in columns_named(entry) if name not in known}


def clear_unknown_columns(table: AccountTable) -> Change:
    change = Change.to(table.folder, table.loc)
    entry = entry_at(change.alm, table.loc)
    for name in unknown_columns(table):
        set_reading(entry, name, Reading())
    change.alm = with_entry(change.alm, table.loc, entry)
    change.said.append(Message("The meanings that this rulebook does not have are cleared."))
    return change.save()
