"""Reads a second table that stands beside the first, under the same row of headings."""

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.meanings import settle_own_names
from almcheck.folder.entries.plain import Entry, entry_at, with_entry
from almcheck.folder.entries.set_aside import Place
from almcheck.folder.entries.text import by_itself, place_alone, with_inserted
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.intake.namesakes import told_apart
from almcheck.intake.settings import UNDECIDED
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# The keys of an entry that hold for the whole sheet.
_OF_THE_SHEET = ("file", "sheet", "heading_rows", "unit", "date_format", "date_system", "decimal_mark", "rates")


def neighbours(table: AccountTable) -> list[AccountTable]:
    """The other tables that are read under the same row of headings."""

    def place(any_table: AccountTable) -> tuple[str | None, int]:
        return any_table.layout.table.sheet, any_table.layout.start

    others = [other for other in tables_of(table.folder) if other.source.file == table.source.file]
    return [other for other in others if other.loc != table.loc and other.is_readable and place(other) == place(table)]


def free_headings(table: AccountTable) -> list[str]:
    """Those that no table of the sheet reads."""
    used = {place for each_table in (table, *neighbours(table)) for place in each_table.layout.used}
    return [text for place, text in enumerate(told_apart(table.layout.headings)) if text and place not in used]


def read_beside(table: AccountTable, ids: str, amounts: str) -> Change:
    """`ids` and `amounts` are two of the second table's headings. Nothing else of it is guessed."""
    if ids == amounts or not {ids, amounts} <= set(free_headings(table)):
        problem = Message("the second table needs two columns of its own")
        raise Refusal(Fault(table.file, problem, Message("Choose its account numbers and its amounts.")))
    change = Change.to(table.folder)
    first = entry_at(change.alm, table.loc)
    entry: Entry = {name: first[name] for name in _OF_THE_SHEET if name in first}
    entry["rows"] = _own_rows(table)
    entry["columns"] = {"id": ids, "amount": amounts}
    if any(column.name == "head" for column in table.columns):
        entry["constants"] = {"head": UNDECIDED}
    # A heading of the first table that is a column's own name would otherwise be read for the second too.
    settle_own_names(entry, {column.name: [] for column in table.columns}, table.layout.headings)
    change.loc = (*table.loc[:-1], len(change.alm.at(table.loc[:-1])))
    alone = with_entry(by_itself(change.alm.confirm(table.loc), table.loc), place_alone(table.loc), entry)
    change.alm = with_inserted(change.alm, change.loc, alone)
    change.said.append(
        Message("This is the second table. Say what its other columns mean, and give its head in step 3.")
    )
    return change.save()


def _own_rows(table: AccountTable) -> str:
    """All below the headings. The page tells a sheet's tables apart by their rows, so these must be unique."""
    rows = f"{table.layout.start + 1}.."
    if rows in [Place.of(each_table).rows for each_table in (table, *neighbours(table))]:
        problem = Message("another table of this sheet is read from the same rows")
        remedy = Message("On that table's tab, give its last row too under “Rows to read”. Then try again.")
        raise Refusal(Fault(table.file, problem, remedy, value=rows))
    return rows
