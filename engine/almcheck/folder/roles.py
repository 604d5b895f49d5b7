"""Writes into alm.yaml what each file is for. A new file of accounts gets the entry that `init` proposes for it."""

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date

from almcheck.folder.files import BOOK, INSTEAD_OF, NO_TABLES, UNUSED, held, likely_role, predecessor, without_folders
from almcheck.folder.omissions import unread_sheets
from almcheck.folder.project import SETTINGS, Folder, spelt_in_full
from almcheck.folder.proposals import proposed_by_init, with_proposals, without_entry
from almcheck.folder.tables import SCHEDULE, AccountTable
from almcheck.folder.yaml_edits import YamlText
from almcheck.ladder.reading import gathered
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.setup.project import propose


def begin(folder: Folder, name: str, rulebook: str, as_of: date, roles: Mapping[str, str]) -> dict[str, bytes]:
    """The files of a new folder, as `init` proposes them. Nothing is written yet."""
    book = [folder.path(file) for file, role in roles.items() if role == BOOK]
    if not any(roles.values()):
        problem = Message("there is no file to check yet")
        raise Refusal(Fault("", problem, Message("Add one, and say what it holds."), key="files"))
    contents = propose(folder.root, rulebook, book, name=name, as_of=as_of)[0]
    alm = YamlText(contents[SETTINGS].decode(), SETTINGS)
    # The blank files that `init` leaves to be filled in are not wanted here.
    contents.pop("curves.csv", None)
    if not book:
        contents.pop("positions.xlsx", None)
        alm = alm.put(("positions",), None)
    for file, role in roles.items():
        alm = _with_role(folder, alm, file, role)
    new_files = {file: content for file, content in contents.items() if not os.path.lexists(folder.root / file)}
    return new_files | {SETTINGS: alm.text.encode()}


def put_to_use(folder: Folder, sent: Mapping[str, str], instead_of: str | None = None) -> None:
    """Gives a role to files that were just added. `sent` has, by its name here, the name that each came with.

    One that came with the name of a file in use replaces it. One that may be the next period's of another, or a
    second trial balance, waits until the user says what it is for.
    """
    in_use = [file.name for file in held(folder) if file.places]
    faults = Faults()
    roles: dict[str, str] = {}
    for name, sent_as in sent.items():
        old = instead_of or (None if name in in_use else _namesake(sent_as, in_use))
        if old:
            with gathered(faults):
                assign(folder.afresh(), {name: INSTEAD_OF + old})
        elif not (name in in_use or name.lower().endswith(NO_TABLES) or predecessor(name, in_use)):
            role, _ = likely_role(folder.path(name))
            if role == BOOK or (role and not folder.alm.at(tuple(role.split(".")))):
                roles[name] = role
    with gathered(faults):
        assign(folder.afresh(), roles)
    faults.refuse_if_any()


def _namesake(sent_as: str, in_use: Iterable[str]) -> str | None:
    """The file in use that has this name, perhaps with a number, as loans-2.csv has the name loans.csv.

    Several that differ only by a number are the branches of one lender, and not versions of one file.
    """
    stem, dot, ending = map(re.escape, without_folders(sent_as).partition("."))
    alike = [name for name in in_use if re.fullmatch(rf"{stem}(-[0-9]+)?{dot}{ending}", name, re.I)]
    return alike[0] if len(alike) == 1 else None


def assign(folder: Folder, roles: Mapping[str, str]) -> None:
    """Changes what some files are for, and saves alm.yaml."""
    files = {file.name: file for file in held(folder)}
    changed = {name: role for name, role in roles.items() if name in files and role != files[name].role}
    replaced = {name: role.removeprefix(INSTEAD_OF) for name, role in changed.items() if role.startswith(INSTEAD_OF)}
    changed = {name: role for name, role in changed.items() if name not in (*replaced, *replaced.values())}
    alm = folder.alm
    for name, old in replaced.items():
        for place in files[old].places if old in files else ():
            alm = spelt_in_full(alm, place[:-1]).put(place, name)
    # Old entries go from the last, so that no item of a list moves before its turn.
    old_places = [place for name in changed for place in files[name].places]
    for place in sorted(old_places, key=_in_order, reverse=True):
        alm = without_entry(folder, spelt_in_full(alm, place[:-1]), place[:-1])
    for name, role in changed.items():
        alm = _with_role(folder, alm, name, role)
    tables_of_heads: dict[str, bytes] = {}
    if of_the_book := [name for name, role in changed.items() if role == BOOK]:
        alm, tables_of_heads = with_proposals(folder, alm, of_the_book)
    passed_over = unread_sheets(folder) if replaced else []
    folder.save(alm, files=tables_of_heads)
    if replaced:
        _read_new_sheets(folder, replaced, passed_over)


def _read_new_sheets(folder: Folder, replaced: Mapping[str, str], passed_over: list[tuple[str, str]]) -> None:
    """A workbook that replaces another brings in any sheet that the other lacked."""
    for file, sheet in unread_sheets(folder.afresh()):
        if file in replaced and (replaced[file], sheet) not in passed_over:
            # One that holds no accounts stays unread, and is listed as such.
            with suppress(Refusal):
                read_sheet(folder.afresh(), file, sheet)


def _with_role(folder: Folder, alm: YamlText, file: str, role: str) -> YamlText:
    """For the roles that are keys of alm.yaml. A schedule also gets the columns that `init` proposes, if it can."""
    if role in (BOOK, UNUSED):
        return alm
    loc = tuple(role.split("."))
    if loc == SCHEDULE:
        with suppress(Refusal):
            proposal, _ = proposed_by_init(folder, alm, [folder.path(file)])
            if proposal.at(loc):
                return alm.put(loc, None).adopt(proposal, loc)
    return alm.put(loc, None).put(loc, file)


def read_sheet(folder: Folder, file: str, sheet: str) -> None:
    alm, tables_of_heads = with_proposals(folder, folder.alm, [file], sheet)
    if alm is folder.alm:
        problem = Message("no table of accounts was found on this sheet")
        remedy = Message(
            "Check its headings, and that it is not hidden. Only one trial balance and one schedule are read."
        )
        raise Refusal(Fault(file, problem, remedy, value=sheet))
    folder.save(alm, files=tables_of_heads)


def leave_out(table: AccountTable) -> None:
    table.folder.save(spelt_in_full(table.folder.alm, table.loc).put(table.loc, None))


def _in_order(place: Loc) -> list[str]:
    """Numbers are padded, so that the tenth item sorts after the ninth."""
    return [f"{part:09}" if isinstance(part, int) else part for part in place]
