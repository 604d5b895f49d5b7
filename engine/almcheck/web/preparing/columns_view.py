"""Draws one tab of step 2. Whatever cannot be read, the controls that can mend it are still drawn."""

from contextlib import suppress
from dataclasses import replace
from typing import Any, cast

from flask import abort, current_app, request
from flask.typing import ResponseReturnValue

from almcheck.folder.columns import FIRST_ROWS, headings_of
from almcheck.folder.contents import contents_on_own_side
from almcheck.folder.entries.beside import free_headings, neighbours
from almcheck.folder.entries.cell_meanings import cell_meanings, columns_with_cells
from almcheck.folder.entries.guesses import guesses_of
from almcheck.folder.entries.leaving_out import left_out, reading_now
from almcheck.folder.entries.lookup_questions import lookup_cards
from almcheck.folder.entries.lookups import lookups_left_out
from almcheck.folder.entries.missing_dates import floating_without_reset, undated_list
from almcheck.folder.entries.sheets import FileTop, top_of
from almcheck.folder.entries.small_tables import SMALL_TABLES, listed_under
from almcheck.folder.entries.table_questions import groups_of, unit_field
from almcheck.folder.entries.unknown_columns import unknown_columns
from almcheck.folder.files import held
from almcheck.folder.incoming.awaited import awaited
from almcheck.folder.labels import FILE_SETTINGS
from almcheck.folder.tables import AccountTable, every_table
from almcheck.intake.namesakes import told_apart
from almcheck.intake.source import heading_span
from almcheck.model.messages import Message
from almcheck.model.notation.files import unreadable as cannot_be_opened
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.front import FrontMatter
from almcheck.setup.stated import Kind
from almcheck.web.faults import FileRow, rows_of
from almcheck.web.preparing.step import faults_of_the_run, step_page
from almcheck.web.saving import go
from almcheck.web.session import folder

# So many rows are offered as headings, or more if the headings were found further down.
_ROWS_OFFERED = 30
_ROWS_BELOW_THE_HEADINGS = 5


def sayings() -> dict[str, list[str]]:
    """What each change had to say, by a mark that the address of the next screen carries."""
    return cast(dict[str, list[str]], current_app.extensions.setdefault("said_in_step_2", {}))


def kinds_of(rulebook: FrontMatter) -> dict[Kind, str]:
    kinds: dict[Kind, str] = {"accounts": Message("Accounts")}
    if rulebook.asset_liability:
        kinds |= {"ledger": Message("Trial balance"), "schedule": Message("Repayment schedule")}
    return kinds


def owners_for(table: AccountTable) -> dict[int, AccountTable]:
    """The tables to which it could add its columns, by the numbers of their tabs."""
    tables = enumerate(every_table(table.folder), 1)
    return {number: other for number, other in tables if other.loc != table.loc and not other.is_small}


def draw_tab(number: int, refusal: Refusal | None) -> ResponseReturnValue:
    tables = every_table(folder())
    unread = {former: (entry, reading_now(folder(), entry.place)) for former, entry in left_out(folder()).items()}
    shown: dict[str, Any] = {
        "tables": tables,
        "number": number,
        "table": None,
        "unread": unread,
        "said": sayings().get(request.args.get("said", ""), []),
    }
    if not tables:
        return step_page("columns", refusal, **shown) if unread or shown["said"] else go("preparing.figures")
    if not 0 < number <= len(tables):
        abort(404)
    table = tables[number - 1]
    try:
        shown |= _how_it_is_read(table)
    except Refusal as unreadable:
        shown |= {"contents": None, "unreadable": _awaited(table) or unreadable.faults}
    return step_page("columns", refusal, **shown | _what_and_where(table))


def _awaited(table: AccountTable) -> list[Fault]:
    """A fault for each of its files that is not in the folder, as at the start of a period."""
    with suppress(Refusal):
        missing = {name: path for name, path in folder().files_of(table.source).items() if not path.exists()}
        listed = awaited(folder())
        refusals = [
            cannot_be_opened(name, path, FileNotFoundError(), is_a_table=name in listed)
            for name, path in missing.items()
        ]
        return [fault for refusal in refusals for fault in refusal.faults]
    return []


def _how_it_is_read(table: AccountTable) -> dict[str, Any]:
    headings = headings_of(table)
    contents = contents_on_own_side(table)
    rows = _rows(table, [*contents.faults, *faults_of_the_run()])
    marked = [fault for row in rows for _, fault in row.faults]
    # A tab reads its table alone, and so cannot see that the one beside it is read too.
    settled = contents.tables_beside if _amounts_beside_are_read(table) else []
    return {
        "contents": contents,
        "other_faults": [fault for fault in contents.faults if fault not in marked],
        "has_marked_cells": bool(contents.faults and marked),
        "unreadable": (),
        "rows": [_by_headings(table, row) for row in rows],
        "headings": headings,
        "groups": groups_of(table),
        "unit": unit_field(table),
        "guesses": guesses_of(table),
        "cells": cell_meanings(table),
        "cell_columns": columns_with_cells(table),
        "codes_title": FILE_SETTINGS["values"],
        "doubts": [doubt for doubt in contents.doubts if doubt not in settled],
        "has_table_beside": bool(contents.tables_beside and not settled),
        "floating": floating_without_reset(table, contents),
        "undated": undated_list(table),
    }


def _amounts_beside_are_read(table: AccountTable) -> bool:
    return any(other.layout.places("amount") != table.layout.places("amount") for other in neighbours(table))


def _rows(table: AccountTable, faults: list[Fault]) -> list[FileRow]:
    """The first that its entry reads, and those that are at fault."""
    rows = {number: FileRow(number, cells) for number, cells in table.first_rows(FIRST_ROWS).items()}
    rows |= {row.number: row for row in rows_of(table, faults) if row.faults}
    return [rows[number] for number in sorted(rows)]


def _by_headings(table: AccountTable, row: FileRow) -> FileRow:
    """A fault names a column by our key too. Beside its cell, the file's own heading is enough."""
    headings = told_apart(table.layout.headings)
    faults = [(at, fault if at is None else replace(fault, column=headings[at])) for at, fault in row.faults]
    return FileRow(row.number, row.cells, faults)


def _what_and_where(table: AccountTable) -> dict[str, Any]:
    """None of this needs the table to be readable."""
    file = table.source.file
    with suppress(Refusal):
        file = table.file
    layout = table.layout if table.is_readable else None
    top = FileTop.of(layout.table) if layout else top_of(folder(), file, table.source.sheet)
    given = heading_span(table.source.heading_rows) or range(0)
    found = range(len(layout.titles), layout.start) if layout else range(0)
    offered = max(_ROWS_OFFERED, max(given.stop, found.stop) + _ROWS_BELOW_THE_HEADINGS)
    return {
        "table": table,
        "kinds": {} if table.is_small else kinds_of(folder().rulebook),
        "what": _what_it_is(table),
        "top": top,
        "unknown": unknown_columns(table),
        "free_headings": free_headings(table) if layout else [],
        "first_rows": top.rows[:offered],
        "given_rows": given,
        "found_rows": found,
        "own_headings": told_apart(layout.headings) if layout else [],
        "owners": {
            number: (owner, [heading for heading in told_apart(owner.layout.headings) if heading])
            for number, owner in owners_for(table).items()
            if "join" in request.args or request.endpoint == "preparing.table_join"
            if owner.is_readable
        },
        "files": [file.name for file in held(folder()) if file.size is not None and not file.is_table_of_heads],
        "lookups": [card for card in lookup_cards(table) if card.faults or not card.is_table_of_heads],
        "former_lookups": lookups_left_out(table),
    }


def _what_it_is(table: AccountTable) -> str:
    if table.is_small:
        name, _ = SMALL_TABLES[listed_under(table.loc)]
        return name
    return kinds_of(folder().rulebook).get(table.kind, "")
