"""The different texts that stand in one column of a table, as its file has them."""

from functools import lru_cache

from almcheck.folder.tables import AccountTable, TableKey
from almcheck.intake import arrays
from almcheck.intake.formats.opening import reading
from almcheck.intake.formats.table import BLOCK_ROWS


def distinct_cells(table: AccountTable, name: str) -> tuple[str, ...]:
    """Those of our column `name`, less the blanks. Of a pattern, only the first file is read."""
    return _read(table.as_cache_key(), name)


@lru_cache(maxsize=8)
def _read(asked: TableKey, name: str) -> tuple[str, ...]:
    table = asked.table
    layout = table.layout
    positions = set(layout.own_places(name))
    if not positions:
        return ()
    found: dict[str, None] = {}
    with reading(table.folder.path(table.file), table.file):
        for block in layout.table.blocks(layout.start, BLOCK_ROWS):
            cells = block.cells(positions, repetitive=positions)
            for position in positions:
                _, texts = arrays.distinct(cells.columns[position])
                found |= dict.fromkeys(text.strip() for text in texts)
    return tuple(filter(None, found))
