"""What a folder holds that a run would pass over, or take for new when it is not."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from almcheck.folder.files import OF_THE_BOOK, held
from almcheck.folder.project import Folder, signature
from almcheck.folder.runs import digest, earlier
from almcheck.folder.tables import Asked, tables_of
from almcheck.intake.source import folded
from almcheck.model.refusal import Refusal
from almcheck.pack import references


@dataclass(frozen=True)
class Omissions:
    """`unchanged` are files of accounts that the run for an earlier date read too."""

    unused: list[str]
    sheets: list[tuple[str, str]]
    unchanged: list[str]


def omissions(folder: Folder) -> Omissions:
    """A file that served an earlier date is expected to lie unused."""
    before, files = earlier(folder), [one for one in held(folder) if one.size is not None and not one.is_table_of_heads]
    used = {one.sha256 for run in before for one in run}

    def is_old(name: str) -> bool:
        return bool(used) and digest(folder.path(name)) in used

    of_accounts = [one for one in files if any(at[0] in OF_THE_BOOK and "lookups" not in at for at in one.places)]
    unused = [one.name for one in files if not one.places and not is_old(one.name)]
    return Omissions(unused, unread_sheets(folder), [one.name for one in of_accounts if is_old(one.name)])


def unread_sheets(folder: Folder) -> list[tuple[str, str]]:
    """Of the workbooks that hold accounts, a schedule or a lookup, each with its file. Hidden sheets count too."""
    read = {(source.file, folded(source.sheet or "")) for _, source in references.sources(folder.settings)}
    every: list[tuple[str, str]] = []
    for table in tables_of(folder):
        with suppress(Refusal):
            signatures = tuple(map(signature, folder.files_of(table.source).values()))
            for file, own, beside in _sheets(Asked(table, (signatures, table.source.model_dump_json()))):
                read.add((file, folded(own)))
                every += [(file, sheet) for sheet in beside]
    return [(file, sheet) for file, sheet in dict.fromkeys(every) if (file, folded(sheet)) not in read]


@lru_cache(maxsize=64)
def _sheets(asked: Asked) -> list[tuple[str, str, list[str]]]:
    """For a table and each of its lookups: the file, the sheet that is read, and the others."""
    table = asked.table
    opened = [(table.source.file, table.layout.table), *((one.lookup.file, one.layout.table) for one in table.lookups)]
    return [(file, sheet.sheet or "", [*sheet.sheets_beside, *sheet.hidden_sheets]) for file, sheet in opened]
