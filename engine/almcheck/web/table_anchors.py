"""Where on a table's tab a setting of that table is made. A tab draws only the controls that its file calls for."""

from contextlib import suppress

from almcheck.folder.columns import headings_of
from almcheck.folder.entries.lookup_questions import lookup_cards
from almcheck.folder.entries.sheets import FileTop
from almcheck.folder.tables import AccountTable
from almcheck.model.refusal import Refusal


def anchor_in(table: AccountTable, key: str) -> str:
    """Of the control for a key such as columns.coupon. If the tab has none, of the part in which it can be added."""
    with suppress(Refusal):
        return table.control_id(_nearest(table, key))
    # Another file can be chosen even if this one cannot be read.
    return table.control_id("sheet" if key == "sheet" and table.source.sheet else "file")


def _nearest(table: AccountTable, key: str) -> str:
    section, *within = key.split(".")
    if section == "lookups":
        return _among_the_lookups(table, within)
    if section == "sheet":
        return section if table.source.sheet or FileTop.of(table.layout.table).sheets else "file"
    headings = headings_of(table)
    column = within[0] if within else None
    if section == "columns" and any(heading.meanings[:1] == [column] for heading in headings):
        return f"columns.{column}"
    if section == "constants" and column in _lacking(table):
        return f"constants.{column}"
    return "file" if section == "fills" and not table.is_ledger else section


def _lacking(table: AccountTable) -> set[str]:
    """The columns for which one value may be given."""
    in_the_file = {*table.source.columns, *table.layout.positions, "id", "head"}
    return {column.name for column in table.columns} - in_the_file


def _among_the_lookups(table: AccountTable, within: list[str]) -> str:
    for card in lookup_cards(table):
        if within[:1] != [str(card.index)]:
            continue
        own = f"lookups.{card.index}"
        if card.is_table_of_heads:
            return own if card.faults else "lookups"
        return f"{own}.{within[1]}" if within[1:2] in (["key"], ["take"]) else own
    return "lookups"
