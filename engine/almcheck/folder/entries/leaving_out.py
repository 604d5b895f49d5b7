"""Stops reading a table, and reads it again just as before."""

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.set_aside import FormerEntry, Place, SetAside, found_by
from almcheck.folder.entries.text import by_itself, with_inserted, without
from almcheck.folder.project import SETTINGS, Folder
from almcheck.folder.tables import AccountTable, every_table
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED, Source
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc


def leave_out(table: AccountTable) -> Change:
    change = Change.to(table.folder)
    take_out(change, table, is_left_out=True)
    said = Message("{table} is no longer read. Your choices for it are kept.", table=table.title)
    change.said.append(said)
    return change.save()


def take_out(change: Change, table: AccountTable, *, is_left_out: bool = False) -> None:
    """Sets its entry aside."""
    index = table.loc[-1] if isinstance(table.loc[-1], int) else None
    # An entry that does not fit is worth having back only by an exact reversal.
    found = found_by(table) if table.fits else []
    text = by_itself(change.alm, table.loc).text
    former = FormerEntry(place=Place.of(table), index=index, text=text, found=found, is_left_out=is_left_out)
    former.had_neighbours = sum(other.source.file == table.source.file for other in every_table(table.folder)) > 1
    change.set_aside.keep_entry(former)
    change.alm = without(change.alm, table.loc)


def left_out(folder: Folder) -> dict[int, FormerEntry]:
    """The tables that the user chose not to read, and whose files are still here. `read_again` takes their numbers."""
    entries = {number: entry for number, entry in enumerate(SetAside.of(folder).entries) if entry.is_left_out}
    # If a workbook's other sheets are now read from another file, it has been replaced, and this one is out of date.
    current = {table.source.file for table in every_table(folder)}
    current |= {entry.place.file for entry in entries.values() if not entry.had_neighbours}
    here = {file for file in current if _is_here(folder, file)}
    return {number: entry for number, entry in entries.items() if entry.place.file in here}


def _is_here(folder: Folder, file: str) -> bool:
    try:
        return all(path.is_file() for path in folder.files_of(Source(file=file)).values())
    except Refusal:
        return False


def reading_now(folder: Folder, place: Place) -> AccountTable | None:
    """The table that reads these rows, as when a file that was left out has been added again in step 1."""
    return next((table for table in every_table(folder) if Place.of(table).is_same_rows(place)), None)


def read_again(folder: Folder, number: int) -> Change:
    """It takes the place of any entry that has been proposed for the same rows since."""
    change = Change.to(folder)
    former = left_out(folder).get(number)
    if former is None:
        return change
    change.set_aside.forget(former)
    if proposed_since := reading_now(folder, former.place):
        change.alm = without(change.alm, proposed_since.loc)
    change.loc = free_place(change, former.place, former.index)
    change.alm = with_inserted(change.alm, change.loc, YamlText(former.text, SETTINGS))
    change.said.append(Message("{table} is read again, as you had it before.", table=change.table_at(change.loc).title))
    return change.save()


def bring_back_choices(folder: Folder) -> None:
    """Each table that was left out, and that step 1 has added again, gets the entry that it had."""
    # From the last, since each one that comes back shortens the list.
    for number, former in reversed(left_out(folder).items()):
        if reading_now(folder.afresh(), former.place):
            read_again(folder.afresh(), number)


def free_place(change: Change, place: Place, index: int | None) -> Loc:
    """Where an entry can go. `index` is the number that it would like in its list, and None if there is no list."""
    under = tuple(place.under)
    there = change.alm.at(under)
    if index is not None:
        count = len(there) if isinstance(there, list) else int(there not in (None, UNDECIDED))
        return (*under, min(index, count))
    if there not in (None, UNDECIDED):
        other = change.table_at(under).title
        problem = Message("only one table of this kind is read, and {other} is read already", other=other)
        raise Refusal(Fault(place.file, problem, Message("First choose “Do not read this table” on its tab.")))
    return under
