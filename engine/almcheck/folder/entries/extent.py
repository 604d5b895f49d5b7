"""Which files an entry reads, and the parting of one sheet into two tables."""

from almcheck.folder.entries.change import Change
from almcheck.folder.entries.plain import entry_at, with_entry
from almcheck.folder.entries.set_aside import Place
from almcheck.folder.entries.shape import enter, reshape
from almcheck.folder.entries.text import by_itself, place_alone, with_inserted
from almcheck.folder.tables import AccountTable
from almcheck.intake.limits import HEADER_WITHIN_ROWS
from almcheck.intake.source import Source, folded
from almcheck.model.messages import Message, Plural
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed
from almcheck.pack import references

_MOST_FILES_NAMED = 10


def read_files(table: AccountTable, written: str) -> Change:
    """Reads another file, or all that match a pattern, with the same mapping."""
    folder = table.folder
    change = Change.to(folder, table.loc)
    files = folder.files_of(Source(file=written))
    for name, path in files.items():
        if not path.is_file():
            raise Refusal(Fault(name, Message("there is no such file"), Message("Add it in step 1.")))
    if read_already := [name for name in files if name in _read_by_others(table)]:
        problem = Message("this would read {files} a second time", files=listed(read_already[:_MOST_FILES_NAMED]))
        remedy = Message("Narrow the pattern, or first choose “Do not read this table” on the other tab.")
        raise Refusal(Fault(written, problem, remedy))
    change.alm = with_entry(change.alm, table.loc, entry_at(change.alm, table.loc) | {"file": written})
    names = listed(list(files)[:_MOST_FILES_NAMED])
    said = Plural(
        "{count} file is read here: {files}.", "{count} files are read here: {files}.", len(files), files=names
    )
    change.said.append(said)
    return change.save()


def _read_by_others(table: AccountTable) -> set[str]:
    """The files of other entries, unless they read another sheet or other rows; and every lookup."""
    folder = table.folder
    ours = table.source
    names: set[str] = set()
    for loc, source in references.sources(folder.settings):
        names.update(lookup.file for lookup in source.lookups if not lookup.sheet)
        is_another_sheet = source.sheet and ours.sheet and folded(source.sheet) != folded(ours.sheet)
        is_other_rows = source.rows and ours.rows and source.rows != ours.rows
        if loc != table.loc and not is_another_sheet and not is_other_rows:
            try:
                names.update(folder.files_of(Source(file=source.file)))
            except Refusal:
                continue
    return names


def split(table: AccountTable, written_row: str, *, has_headings: bool) -> Change:
    """Ends the table above a row, and reads a second from there. If that `has_headings`, they are in that row."""
    change = Change.to(table.folder)
    first = max(table.source.span[0], table.layout.start + 1)
    last = table.source.span[1]
    row = int(written_row) if written_row.isdecimal() and len(written_row) < 10 else 0
    if not first < row <= (last or row) or not table.rows(row, 1):
        problem = Message("the second table cannot start at this row")
        remedy = Message("Give the number of one of this table's rows, after row {first}.", first=first)
        raise Refusal(Fault(table.file, problem, remedy, value=written_row))
    if has_headings and row > HEADER_WITHIN_ROWS:
        problem = Message("headings are read only in the first {number} rows", number=HEADER_WITHIN_ROWS)
        raise Refusal(Fault(table.file, problem, Message("Put the second table on a sheet of its own."), row))
    entry = entry_at(change.alm, table.loc)
    upper_rows = f"{first}..{row - 1}"
    if has_headings and not table.fits:
        # The second table's rows may have misled the proposal for the first.
        reshape(change, table, Place.of(table).model_copy(update={"rows": upper_rows}))
    else:
        change.alm = with_entry(change.alm, table.loc, entry | {"rows": upper_rows})
    change.said = [Message("The first table now ends at row {row}. This is the second.", row=row - 1)]
    if has_headings:
        where = {
            "heading_rows": str(row),
            "rows": f"{row + 1}..{last or ''}",
            "under": [table.folder.rulebook.rows_key],
        }
        enter(change, Place.of(table).model_copy(update=where))
    else:
        change.loc = (*table.loc[:-1], len(change.alm.at(table.loc[:-1])))
        rest = entry | {"rows": f"{row}..{last or ''}"}
        copy = with_entry(by_itself(change.alm, table.loc), place_alone(table.loc), rest)
        change.alm = with_inserted(change.alm, change.loc, copy)
    return change.save()
