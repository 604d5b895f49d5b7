"""The tables in the folder that a filed statement may be read from, and those that were passed over."""

from contextlib import suppress
from dataclasses import dataclass

from almcheck.folder.filed.recognising import looks_filed, statements_of, table_named_by, tables_in
from almcheck.folder.files import held
from almcheck.folder.project import Folder
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.pack import references
from almcheck.workflows.filed_search import Found

# A workbook of accounts may have a return among its sheets.
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


@dataclass(frozen=True)
class PassedOver:
    """A table of a file in use that no entry reads. One with no `reason` looks like nothing that can be filed."""

    table: Found
    reason: str | None = None


def tables_on_offer(folder: Folder) -> list[Found]:
    """Every table of a file that holds a return, and each unused file as a whole."""
    filed = {source.file for source in folder.settings.filed.values()}
    offered = []
    for file in held(folder):
        if file.size is None or file.is_table_of_heads:
            continue
        if file.name in filed or (not file.places and looks_filed(folder.path(file.name))):
            offered += [table for table in _tables_if_readable(folder, file.name) if table.labels]
        elif not file.places:
            offered.append(Found(file.name, None))
        elif file.name.lower().endswith(_WORKBOOKS):
            offered += [table for table in _tables_if_readable(folder, file.name) if table.statement]
    return offered


def _tables_if_readable(folder: Folder, file: str) -> list[Found]:
    """A fault of the file is shown with each statement that is read from it."""
    with suppress(Refusal):
        return tables_in(folder, file)
    return []


def passed_over(folder: Folder) -> list[PassedOver]:
    """In the files that hold a filed return. Tables that look like nothing are named once for their whole sheet."""
    filed = folder.settings.filed.values()
    others = [source for loc, source in references.sources(folder.settings) if loc[0] != "filed"]
    taken = [table_named_by(folder, source) for source in filed]
    passed = []
    for file in dict.fromkeys(source.file for source in filed):
        tables = _tables_if_readable(folder, file)
        read_whole = [source.sheet for source in (*filed, *others) if source.file == file and not source.rows]
        for table in tables:
            if table in taken or any(table.is_on(sheet) and (sheet or not table.sheet) for sheet in read_whole):
                continue
            beside = [other for other in tables if other.sheet == table.sheet]
            if table.statement:
                passed.append(PassedOver(table, _reason(folder, table, table.statement)))
            elif any(other.statement or other in taken for other in beside):
                passed.append(PassedOver(table))
            elif table is beside[0]:
                passed.append(PassedOver(Found(file, table.sheet)))
    return passed


def _reason(folder: Folder, table: Found, statement: str) -> Message:
    title = RulebookWords(statements_of(folder)[statement])
    if table.is_a_working:
        return Message("It is almcheck's own working of “{title}”, and not the form that is filed.", title=title)
    if table.currencies == "foreign":
        return Message("It is “{title}” in a foreign currency.", title=title)
    if table.currencies == "all":
        return Message("It is “{title}” in all currencies together.", title=title)
    if table.is_of_another_date:
        return Message("It is “{title}” for another date: {date}.", title=title, date=table.date)
    if table.is_only_totals:
        return Message("It gives only the totals of “{title}”.", title=title)
    return Message("It looks like “{title}”.", title=title)
