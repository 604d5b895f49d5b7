"""The sentences that point out what is read differently since a file was replaced."""

import json
from collections.abc import Callable
from dataclasses import dataclass

from almcheck.folder.code_table import CodeFile
from almcheck.folder.incoming.memory import Notice, answers_of, hash_of
from almcheck.folder.incoming.slots import uses_of
from almcheck.folder.labels import FILE_SETTINGS, in_words
from almcheck.folder.project import Folder
from almcheck.folder.tables import tables_of
from almcheck.intake.source import unit_in_words
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.wording import titled

_MOST_CODES_NAMED = 8
_AND_MORE = " …"


def _setting(name: str) -> str:
    return FILE_SETTINGS.get(name) or in_words(name)


_SENTENCES: dict[str, Callable[..., str]] = {
    "heading_renamed": lambda old, new: Message(
        "The column “{old}” is gone, and “{new}” is read in its place.", old=old, new=new
    ),
    "heading_lost": lambda old: Message(
        "The column “{old}” is gone, and nothing was found to take its place. Choose another.", old=old
    ),
    "column_dropped": lambda old, column: Message(
        "“{meaning}” was read from “{old}”, and is no longer read from any column.", meaning=in_words(column), old=old
    ),
    "column_moved": lambda old, new, column: Message(
        "“{meaning}” is now read from “{new}”, and no longer from “{old}”.", meaning=in_words(column), old=old, new=new
    ),
    "column_added": lambda new, column: Message(
        "The column “{new}” is now read as “{meaning}”.", meaning=in_words(column), new=new
    ),
    "setting_changed": lambda name: Message("“{setting}” has been proposed afresh.", setting=_setting(name)),
    "setting_kept": lambda name: Message(
        "This file suggests something else for “{setting}”. Your choice stays.", setting=_setting(name)
    ),
    "unit_changed": lambda old, new: Message(
        "Its amounts are now read in {new}, and no longer in {old}.", old=unit_in_words(old), new=unit_in_words(new)
    ),
    "unit_unstated": lambda unit: Message(
        "It no longer states its unit. Its amounts are still read in {unit}.", unit=unit_in_words(unit)
    ),
    "amounts_jumped": lambda unit: Message(
        "Its amounts are of quite another size than before, and are read in {unit}. Check the unit.",
        unit=unit_in_words(unit),
    ),
    "sheet_renamed": lambda old, new: Message(
        "The sheet {new} has the columns of {old}, and is read in its place.", old=old, new=new
    ),
    "sheet_lost": lambda old: Message(
        "It is not clear which sheet takes the place of {old}. Choose the sheet, or do not read this table.", old=old
    ),
    "rows_moved": lambda old, new: Message(
        "Only rows {old} of the old file were read. The same part of this one is rows {new}.", old=old, new=new
    ),
    "rows_kept": lambda old: Message("Only rows {old} are read, as before. Check that they still fit.", old=old),
    "rows_opened": lambda old: Message(
        "Only rows {old} of the old file were read. That does not fit this one, so all its rows are read.", old=old
    ),
    "headings_moved": lambda: Message("Its headings are no longer in the rows that you gave, and were looked for."),
    "new_codes": lambda codes: Message(
        "These codes are new, and need your word at the Heads step: {codes}.", codes=codes
    ),
    "codes_reproposed": lambda codes: Message(
        "Something else is now proposed for these codes, at the Heads step: {codes}.", codes=codes
    ),
    "other_role": lambda: Message("It is another kind of table than the old file, and has been read afresh."),
    "other_accounts": lambda: Message("It has none of the accounts of the file that it replaces."),
}
# The kinds that are looked into at the third step. All others belong to the second.
_OF_HEADS = ("new_codes", "codes_reproposed")


@dataclass(frozen=True)
class News:
    """What there is to say of one file in use."""

    file: str
    in_place_of: str
    was_awaited: bool
    sentences: list[str]
    # Its first table, as the second step numbers them, if there is anything to see there.
    table_number: int | None
    is_about_heads: bool


def notice(kind: str, **values: str) -> Notice:
    return Notice(kind=kind, values=values)


def about_heading(old: str, new: str | None) -> Notice:
    return notice("heading_renamed", old=old, new=new) if new else notice("heading_lost", old=old)


def about_codes(kind: str, codes: list[str]) -> list[Notice]:
    return [notice(kind, codes=_named(codes), every_code=json.dumps(codes))] if codes else []


def _named(codes: list[str]) -> str:
    return ", ".join(codes[:_MOST_CODES_NAMED]) + (_AND_MORE if codes[_MOST_CODES_NAMED:] else "")


def news_of(folder: Folder) -> list[News]:
    """It stands until the user has read it, or the file changes again. A code is named until it is agreed to."""
    in_use = {use.entry.file for use in uses_of(folder.settings)}
    found = []
    for file, arrival in answers_of(folder).arrivals.items():
        if file in in_use and hash_of(folder, file) == arrival.sha256:
            standing = (_as_it_stands(folder, file, said) for said in arrival.notices if said.kind in _SENTENCES)
            known = [said for said in standing if said]
            of_heads = [said.kind in _OF_HEADS for said in known]
            number = None if all(of_heads) else _table_number(folder, file)
            sentences = list(map(_worded, known))
            found.append(News(file, arrival.in_place_of, arrival.was_awaited, sentences, number, any(of_heads)))
    return found


def _as_it_stands(folder: Folder, file: str, said: Notice) -> Notice | None:
    """One about codes loses those that the user has settled, and goes with the last of them."""
    if said.kind not in _OF_HEADS:
        return said
    try:
        codes = json.loads(said.values["every_code"])
    except (KeyError, ValueError):
        # A stored notice may have only the codes that it names.
        codes = said.values.get("codes", "").removesuffix(_AND_MORE).split(", ")
    unsettled = _unsettled(folder, file, codes)
    return Notice(kind=said.kind, values={"codes": _named(unsettled)}, sheet=said.sheet) if unsettled else None


def _unsettled(folder: Folder, file: str, codes: list[str]) -> list[str]:
    """Those whose row in the file's table of heads is only proposed, or has no head. All, if it cannot be read."""
    found = set()
    try:
        for table in tables_of(folder):
            if table.source.file == file and table.head_lookup and len(table.head_lookup.lookup.pairs) == 1:
                entries = CodeFile(table, table.head_lookup).entries([(code,) for code in codes])
                for code, entry in zip(codes, entries, strict=True):
                    if entry and (entry.is_proposal or not entry.cells.get("head")):
                        found.add(code)
    except Refusal:
        return codes
    return [code for code in codes if code in found]


def _table_number(folder: Folder, file: str) -> int | None:
    for number, table in enumerate(tables_of(folder), 1):
        if file in (table.source.file, *(lookup.file for lookup in table.source.lookups)):
            return number
    return None


def _worded(said: Notice) -> str:
    sentence = _SENTENCES[said.kind](**said.values)
    return titled(said.sheet, sentence) if said.sheet else sentence
