"""What a folder holds that a run would pass over, or take for new when it is not."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.source import folded
from almcheck.model.refusal import Refusal
from almcheck.workflows.folder.files import OF_THE_BOOK, held
from almcheck.workflows.folder.project import Folder, signature
from almcheck.workflows.folder.runs import digest, earlier
from almcheck.workflows.pack import references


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
    """Of the workbooks that hold accounts, each with its file."""
    sources, found = list(references.sources(folder.settings)), dict[tuple[str, str], None]()
    read = {(source.file, folded(source.sheet or "")) for _, source in sources}
    read |= {(one.file, folded(one.sheet or "")) for _, source in sources for one in source.lookups}
    for source in (source for loc, source in sources if loc[0] in OF_THE_BOOK and source.sheet):
        with suppress(Refusal):
            path = folder.path(source.file)
            beside = _sheets_beside(path, source.sheet, signature(path))
            found |= dict.fromkeys((source.file, one) for one in beside if (source.file, folded(one)) not in read)
    return list(found)


@lru_cache(maxsize=64)
def _sheets_beside(path: Path, sheet: str, _signature: object) -> list[str]:
    with reading(path, path.name):
        return [title for table in tables(Wanted(path, path.name, sheet)) for title in table.sheets_beside]
