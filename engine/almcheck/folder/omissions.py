"""What the page warns of before a run: files and sheets that would be passed over, and files that are not new."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from almcheck.folder.audit import written_policy
from almcheck.folder.files import held
from almcheck.folder.incoming.awaited import awaited
from almcheck.folder.incoming.memory import answers_of, hash_of, replaced_files
from almcheck.folder.incoming.notices import News, news_of
from almcheck.folder.incoming.slots import files_named, uses_of
from almcheck.folder.periods.listing import inputs_of_earlier_dates, period_before
from almcheck.folder.project import Folder
from almcheck.folder.tables import OF_THE_BOOK, TableKey, tables_of
from almcheck.intake.source import folded
from almcheck.model.refusal import Refusal
from almcheck.pack import references


@dataclass(frozen=True)
class Omissions:
    # Files that alm.yaml does not name. One that has been replaced, or that served an earlier date, is not listed.
    unused: list[str]
    # Sheets that are not read, each after its file.
    sheets: list[tuple[str, str]]
    # Files of accounts that the run for an earlier date read too, byte for byte.
    unchanged: list[str]
    # Files that alm.yaml names and the folder lacks.
    awaited: list[str] = field(default_factory=list)
    # What is read differently since a file was replaced, and the user has yet to say that they have seen.
    news: list[News] = field(default_factory=list)


def omissions(folder: Folder) -> Omissions:
    if not folder.started:
        return Omissions([], [], [])
    read_before = hashes_of_earlier_dates(folder)
    replaced = {*replaced_files(folder, answers_of(folder)), *written_policy.memory_of(folder).replaced}
    files = [file for file in held(folder) if file.size is not None and not file.is_table_of_heads]
    of_accounts = [use.entry.file for use in uses_of(folder.settings) if use.section in OF_THE_BOOK]
    accounts = dict.fromkeys(name for written in of_accounts for name in files_named(folder, written))

    def is_old(name: str) -> bool:
        return bool(read_before) and hash_of(folder, name) in read_before

    return Omissions(
        unused=[file.name for file in files if not (file.places or file.name in replaced or is_old(file.name))],
        sheets=unread_sheets(folder),
        unchanged=list(filter(is_old, accounts)),
        awaited=awaited(folder),
        news=[news for news in news_of(folder) if news.sentences],
    )


def hashes_of_earlier_dates(folder: Folder) -> set[str]:
    """Of the files that the runs for earlier dates read, and of those of the period before, even if it was not run."""
    hashes = {file.sha256 for file in inputs_of_earlier_dates(folder)}
    with suppress(Refusal):
        if before := period_before(folder):
            named = {use.entry.file for use in uses_of(before.settings)}
            hashes.update(hash_of(before, name) for written in named for name in files_named(before, written))
    return hashes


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
