"""Knows a filed return when it is added to the folder, and writes into alm.yaml where each of its statements is."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from almcheck.folder.project import Folder, settings_of, signature
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.filed.sheets import parts_of, sheets_in
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import RUPEES_IN
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.filed_reading import fileable
from almcheck.workflows.filed_search import Found, chosen, search


def looks_filed(path: Path) -> bool:
    """Whether any table in the file is laid out as a return. A file that cannot be read is not."""
    return _looks_filed(path, signature(path))


@lru_cache(maxsize=256)
def _looks_filed(path: Path, _signature: object) -> bool:
    try:
        return any(part.shape.is_a_return for sheet in sheets_in(path, path.name) for part in parts_of(sheet))
    except Refusal:
        return False


def with_filed(folder: Folder, alm: YamlText, file: str) -> YamlText:
    """alm.yaml with an entry for each statement or worksheet that the file holds, in place of any earlier one.

    Where two tables may be one statement, its entry leaves the choice open, and a run is refused until it is made.
    """
    folder = _as_if_saved(folder, alm)
    rulebook = folder.rulebook.asset_liability
    entries = _entries(tables_in(folder, file), rulebook) if rulebook else {}
    if not entries:
        problem = Message("no statement that can be filed under this rulebook was found in it")
        remedy = Message("Check that it is the file you meant, and that the kind of lender is right.")
        raise Refusal(Fault(file, problem, remedy))
    for statement, entry in entries.items():
        alm = alm.put(("filed", statement), entry)
    return alm


def _as_if_saved(folder: Folder, alm: YamlText) -> Folder:
    """The folder, with these settings in place of any that it has on disk."""
    unsaved = folder.afresh()
    # This is where its cached properties keep what they have read.
    vars(unsaved).update(alm=alm, settings=settings_of(alm))
    return unsaved


def tables_in(folder: Folder, file: str) -> list[Found]:
    """Every table of a file, and what each seems to be. Raises Refusal if the file cannot be read."""
    rulebook = folder.rulebook.asset_liability
    return search(folder.path(file), file, folder.settings, rulebook) if rulebook else []


def _entries(tables: Sequence[Found], rulebook: Rulebook) -> dict[str, dict[str, str]]:
    candidates = {statement: chosen(tables, statement, rulebook) for statement in fileable(rulebook)}
    return {statement: entry_for(alike) for statement, alike in candidates.items() if alike}


def entry_for(candidates: Sequence[Found]) -> dict[str, str]:
    """The entry for one table. Of several, it names their file, and leaves undecided what tells them apart."""
    table, *others = candidates
    entry = {"file": table.file, "sheet": table.sheet}
    if not others:
        entry |= {"rows": table.rows, "unit": table.unit if table.unit in RUPEES_IN else None}
    elif all(other.sheet == table.sheet for other in others):
        entry["rows"] = UNDECIDED
    else:
        entry["sheet"] = UNDECIDED
    return {key: value for key, value in entry.items() if value}
