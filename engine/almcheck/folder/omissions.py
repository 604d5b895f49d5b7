"""What the page warns of before a run: files and sheets that would be passed over, and files that are not new."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from almcheck.folder.files import HeldFile, held
from almcheck.folder.project import Folder
from almcheck.folder.runs import digest, inputs_of_earlier_dates
from almcheck.folder.tables import OF_THE_BOOK, TableKey, tables_of
from almcheck.intake.source import folded
from almcheck.model.refusal import Refusal
from almcheck.pack import references


@dataclass(frozen=True)
class Omissions:
    # Files that alm.yaml does not name. One that served an earlier date is expected to lie unused, and is not listed.
    unused: list[str]
    # Sheets that are not read, each after its file.
    sheets: list[tuple[str, str]]
    # Files of accounts that the run for an earlier date read too, byte for byte.
    unchanged: list[str]


def omissions(folder: Folder) -> Omissions:
    read_before = {file.sha256 for file in inputs_of_earlier_dates(folder)}
    files = [file for file in held(folder) if file.size is not None and not file.is_table_of_heads]

    def is_old(file: HeldFile) -> bool:
        return bool(read_before) and digest(folder.path(file.name)) in read_before

    return Omissions(
        unused=[file.name for file in files if not file.places and not is_old(file)],
        sheets=unread_sheets(folder),
        unchanged=[file.name for file in files if _holds_accounts(file) and is_old(file)],
    )


def _holds_accounts(file: HeldFile) -> bool:
    return any(place[0] in OF_THE_BOOK and "lookups" not in place for place in file.places)


def unread_sheets(folder: Folder) -> list[tuple[str, str]]:
    """In the workbooks that hold accounts, a schedule or a lookup. Hidden sheets count too."""
    read = {(source.file, folded(source.sheet or "")) for _, source in references.sources(folder.settings)}
    beside: list[tuple[str, str]] = []
    for table in tables_of(folder):
        with suppress(Refusal):
            for file, own_sheet, other_sheets in _sheets(table.as_cache_key()):
                read.add((file, folded(own_sheet)))
                beside += [(file, sheet) for sheet in other_sheets]
    return [(file, sheet) for file, sheet in dict.fromkeys(beside) if (file, folded(sheet)) not in read]


@lru_cache(maxsize=64)
def _sheets(asked: TableKey) -> list[tuple[str, str, list[str]]]:
    """For a table and each of its lookups: the file, the sheet that is read, and the other sheets."""
    table = asked.table
    opened = [(table.source.file, table.layout.table)]
    opened += [(file.lookup.file, file.layout.table) for file in table.lookups]
    return [(file, sheet.sheet or "", [*sheet.sheets_beside, *sheet.hidden_sheets]) for file, sheet in opened]
