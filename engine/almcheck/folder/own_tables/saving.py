"""Saves a small table as an ordinary CSV file that alm.yaml names. A user's own file is never written to."""

import hashlib
import json
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

from almcheck.folder.own_tables.checking import as_csv, entry_for, trial_copy
from almcheck.folder.own_tables.reading import MOST_ROWS, TYPED_FILES, is_typed, read_rows, typed_files
from almcheck.folder.own_tables.table import OTHER, Kind, Row, Table
from almcheck.folder.project import Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# The folder, within the period's own, that holds what was typed.
TYPED = "typed"
# The name of the box by which the user answers the grave doubts on a file.
DOUBTS_SEEN = "doubts_seen"


def mark_of(rows: Iterable[Row]) -> str:
    """The same for the same rows in any order. A form carries it, so that it is not saved over another's changes."""
    cells = sorted(json.dumps([sorted(row.cells.items()), sorted(row.unread)]) for row in rows)
    return hashlib.sha256("\n".join(cells).encode()).hexdigest()[:16]


def save_rows(folder: Folder, table: Table, rows: Sequence[Row], *, doubts_seen: bool = False) -> None:
    """Makes these the table's rows. If it has them already, its file stays in use."""
    if mark_of(rows) == mark_of(table.rows):
        return
    if not rows:
        take_out(folder, table.kind)
        return
    if table.grave_doubts and not doubts_seen:
        problem = Message("there is a grave doubt about the file that these rows came from")
        raise Refusal(Fault("", problem, Message("Check the rows, and tick the box beside it."), key=DOUBTS_SEEN))
    if len(rows) + len(table.uncounted) + len(table.notes) >= MOST_ROWS[table.kind]:
        problem = Message("this has over {most} rows, too many for a form", most=f"{MOST_ROWS[table.kind]:,}")
        raise Refusal(Fault("", problem, Message("Save them from a spreadsheet, and add that file in step 1.")))
    changed = replace(table, rows=rows)
    _refuse_if_misread(folder, changed)
    name = _name_for(folder, table.kind)
    content = as_csv(folder, changed)
    hashes = typed_files(folder) | {name: hashlib.sha256(content).hexdigest()}
    alm = folder.alm.put((table.kind,), entry_for(changed, name))
    folder.save(alm, files={name: content, TYPED_FILES: json.dumps(hashes, indent=1).encode()})


def take_out(folder: Folder, kind: Kind) -> None:
    """The file stays where it is, and is no longer read."""
    folder.save(folder.alm.put((kind,), None))


def _name_for(folder: Folder, kind: Kind) -> str:
    """The first that is free, or is of a file that the page wrote."""
    names = (f"{TYPED}/{kind}.csv" if number == 1 else f"{TYPED}/{kind}-{number}.csv" for number in count(1))
    return next(name for name in names if not os.path.lexists(folder.root / name) or is_typed(folder, name))


def _refuse_if_misread(folder: Folder, table: Table) -> None:
    """A check might take a row for a total or a title, and pass over it. So the copy must give back every row."""
    with trial_copy(folder, table) as source:
        read_back = read_rows(folder, table, source).rows
    if list(map(_what_is_read, read_back)) != list(map(_what_is_read, table.rows)):
        problem = Message("a check would not read these rows just as they are shown")
        remedy = Message("Remove any row that is a total or a heading, and save again.")
        raise Refusal(Fault("", problem, remedy))


def _what_is_read(row: Row) -> dict[str, str | None]:
    return {
        name: None if name in row.unread else text for name, text in row.cells.items() if not name.startswith(OTHER)
    }
