"""Knows a filed return when it is added to the folder, and writes into alm.yaml where each of its statements is."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from almcheck.folder.project import Folder, settings_of, signature
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.filed.entries import given_lines
from almcheck.intake.filed.names import split_label
from almcheck.intake.filed.sheets import parts_of, sheets_in
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import RUPEES_IN, Source
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.extracts import examine
from almcheck.workflows.filed_reading import fileable
from almcheck.workflows.filed_search import Found, chosen, search

# A table with all of these columns is a register of accounts.
_OF_A_REGISTER = {"id", "amount", "maturity_date"}


def looks_filed(path: Path) -> bool:
    """Whether the file is laid out as a return. A workbook that also has a register is a file of accounts instead."""
    return _looks_filed(path, signature(path))


@lru_cache(maxsize=256)
def _looks_filed(path: Path, _signature: object) -> bool:
    try:
        sheets = sheets_in(path, path.name)
        with_returns = {sheet.sheet for sheet in sheets if any(part.shape.is_a_return for part in parts_of(sheet))}
    except Refusal:
        return False
    if 0 < len(with_returns) < len(sheets):
        return _sheets_of_registers(path) <= with_returns
    return bool(with_returns)


def _sheets_of_registers(path: Path) -> set[str | None]:
    try:
        extracts = list(examine(path, path.name, POSITION_COLUMNS))
    except Refusal:
        return set()
    return {extract.sheet for extract in extracts if extract.used.keys() >= _OF_A_REGISTER}


def with_filed(folder: Folder, alm: YamlText, file: str) -> YamlText:
    """alm.yaml with an entry for each statement or worksheet that the file holds, in place of any earlier one.

    Where two tables may be one statement, its entry leaves the choice open, and a run is refused until it is made.
    """
    saved = folder.settings.filed if folder.started else {}
    folder = _as_if_saved(folder, alm)
    tables = tables_in(folder, file)
    candidates = {statement: candidates_for(folder, statement, tables) for statement in statements_of(folder)}
    if not any(candidates.values()):
        problem = Message("no statement that can be filed under this rulebook was found in it")
        remedy = Message(
            "Check that it is the file you meant, and that the kind of lender is right. "
            "If it is a return, say which statement it is under “Filed returns”."
        )
        raise Refusal(Fault(file, problem, remedy))
    for statement, alike in candidates.items():
        if alike:
            earlier = folder.settings.filed.get(statement) or saved.get(statement)
            alike = _as_chosen_before(folder, statement, alike, earlier)
            alm = alm.put(("filed", statement), entry_for(folder, alike, earlier))
    return without_a_return_to_prepare(folder, alm)


def _as_chosen_before(folder: Folder, statement: str, rivals: list[Found], earlier: Source | None) -> list[Found]:
    """A corrected workbook that has the same rival sheets is not asked about again."""
    if len(rivals) > 1 and earlier and earlier.sheet:
        with suppress(Refusal):
            before = candidates_for(folder, statement, tables_in(folder, earlier.file))
            if [table.sheet for table in before] == [table.sheet for table in rivals]:
                return [table for table in rivals if table.is_on(earlier.sheet)] or rivals
    return rivals


def without_a_return_to_prepare(folder: Folder, alm: YamlText) -> YamlText:
    """A new folder asks for its return to be filled in. That needs accounts, so one that has none stops asking."""
    settings = settings_of(alm)
    layout = folder.rulebook.return_layout
    if settings.positions or not layout or layout.prepared_as not in settings.prepare:
        return alm
    return alm.put(("prepare",), [name for name in settings.prepare if name != layout.prepared_as] or None)


def _as_if_saved(folder: Folder, alm: YamlText) -> Folder:
    """The folder, with these settings in place of any that it has on disk."""
    unsaved = folder.afresh()
    # This is where its cached properties keep what they have read.
    vars(unsaved).update(alm=alm, settings=settings_of(alm))
    return unsaved


def statements_of(folder: Folder) -> dict[str, str]:
    """The title of whatever can be filed under the folder's rulebook, by its key under `filed`."""
    rulebook = folder.rulebook.asset_liability
    return fileable(rulebook) if rulebook else {}


def tables_in(folder: Folder, file: str) -> list[Found]:
    """Every table of a file, and what each seems to be. Raises Refusal if the file cannot be read."""
    rests_on = (signature(folder.path(file)), folder.rulebook_sha256, folder.settings.as_of, *folder.settings.fx)
    return _tables_in(folder, file, rests_on)


@lru_cache(maxsize=64)
def _tables_in(folder: Folder, file: str, _rests_on: object) -> list[Found]:
    rulebook = folder.rulebook.asset_liability
    return search(folder.path(file), file, folder.settings, rulebook) if rulebook else []


def candidates_for(folder: Folder, statement: str, tables: Sequence[Found]) -> list[Found]:
    """The one table that is plainly the statement, or else all that may be."""
    rulebook = folder.rulebook.asset_liability
    return chosen(tables, statement, rulebook) if rulebook else []


def table_named_by(folder: Folder, source: Source) -> Found | None:
    """The table that an entry reads, or begins in. None if its file cannot be searched, or it names no one sheet."""
    with suppress(Refusal):
        tables = [table for table in tables_in(folder, source.file) if table.is_on(source.sheet) and table.labels]
        if len({table.sheet for table in tables}) == 1:
            reached = [table for table in tables if table.last_row >= source.span[0]]
            return next((table for table in reached if table.statement or source.rows), next(iter(reached), None))
    return None


def entry_for(folder: Folder, candidates: Sequence[Found], earlier: Source | None) -> dict[str, Any]:
    """The entry for one table. Of several, it names their file, and leaves undecided what tells them apart."""
    table, *others = candidates
    entry: dict[str, Any] = {"file": table.file, "sheet": table.sheet}
    if not others:
        entry |= {"rows": table.rows, "unit": table.unit if table.unit in RUPEES_IN else None}
    elif all(other.sheet == table.sheet for other in others):
        entry["rows"] = UNDECIDED
    else:
        entry["sheet"] = UNDECIDED
    if earlier:
        entry |= _choices_that_still_apply(folder, earlier, candidates)
    return {name: value for name, value in entry.items() if value}


def _choices_that_still_apply(folder: Folder, earlier: Source, tables: Sequence[Found]) -> dict[str, Any]:
    """What the user said of a table holds for its correction too, wherever that has the same row or heading."""
    labels = [label for table in tables for label in table.labels]
    names = {key(name) for label in labels for name in (label, split_label(label).name)}
    headings = {key(heading) for table in tables for heading in table.headings} | names
    lines = {name: line for name, line in given_lines(earlier).items() if key(name) in names}
    columns = {name: given for name, given in earlier.columns.items() if key(str(given)) in headings}
    choices: dict[str, Any] = {"columns": columns, "values": {"line": lines} if lines else None}
    before = table_named_by(folder, earlier)
    if before and not before.unit and not any(table.unit for table in tables):
        choices["unit"] = earlier.unit
    return choices
