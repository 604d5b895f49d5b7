"""Says in alm.yaml what each file is for, with `init`'s proposals for a new one."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date
from pathlib import Path

from almcheck.folder.files import (
    BOOK,
    INSTEAD_OF,
    NO_TABLES,
    OF_THE_BOOK,
    UNUSED,
    held,
    likely_role,
    predecessor,
)
from almcheck.folder.omissions import unread_sheets
from almcheck.folder.project import SETTINGS, Folder, settings_of, signature, spelt_in_full
from almcheck.folder.tables import SCHEDULE, AccountTable
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.lookups.table import LookupFile
from almcheck.ladder.reading import gathered
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.setup.project import propose


def begin(folder: Folder, name: str, rulebook: str, as_of: date, roles: Mapping[str, str]) -> dict[str, bytes]:
    """The files of a new folder, as `init` proposes them. Nothing is written yet."""
    book = [folder.path(one) for one, role in roles.items() if role == BOOK]
    if not any(roles.values()):
        raise Refusal(Fault("", "there is no file to check yet", "Add one, and say what it holds.", key="files"))
    contents = propose(folder.root, rulebook, book, name=name, as_of=as_of)[0]
    text = YamlText(contents[SETTINGS].decode(), SETTINGS)
    if not book:
        text, _ = text.put(("positions",), None), contents.pop("positions.xlsx", None)
    for file, role in roles.items():
        text = _with_role(folder, text, file, role)
    contents.pop("curves.csv", None)
    return {one: content for one, content in contents.items() if not os.path.lexists(folder.root / one)} | {
        SETTINGS: text.text.encode()
    }


def put_to_use(folder: Folder, sent: Mapping[str, str], instead_of: str | None = None) -> None:
    """`sent` has the name that each new file came with. One that came with the name of a file in use replaces it.

    One that may be the next period's of another, or a second trial balance, waits to be told.
    """
    in_use, faults = [one.name for one in held(folder) if one.places], Faults()
    new: dict[str, str] = {}
    for name, sent_as in sent.items():
        stem, dot, ending = map(re.escape, re.split(r"[\\/]", sent_as)[-1].strip().partition("."))
        alike = [one for one in in_use if re.fullmatch(rf"{stem}(-[0-9]+)?{dot}{ending}", one, re.I)]
        # Several that differ only by a number are the branches of one lender, and not versions of one file.
        if old := instead_of or (alike[0] if len(alike) == 1 and name not in in_use else None):
            with gathered(faults):
                assign(Folder(folder.root), {name: INSTEAD_OF + old})
        elif not (name in in_use or name.lower().endswith(NO_TABLES) or predecessor(name, in_use)):
            role = likely_role(folder.path(name), signature(folder.path(name)))[0]
            new |= {name: role} if role == BOOK or (role and not folder.alm.at(tuple(role.split(".")))) else {}
    with gathered(faults):
        assign(Folder(folder.root), new)
    faults.refuse_if_any()


def assign(folder: Folder, roles: Mapping[str, str]) -> None:
    """Changes what some files are for. A workbook that replaces another brings in any sheet that the other lacked."""
    now = {one.name: one for one in held(folder)}
    changed = {name: role for name, role in roles.items() if name in now and role != now[name].role}
    replacing = {name: role.removeprefix(INSTEAD_OF) for name, role in changed.items() if role.startswith(INSTEAD_OF)}
    changed = {name: role for name, role in changed.items() if name not in (*replacing, *replacing.values())}
    text, new = folder.alm, [name for name, role in changed.items() if role == BOOK]
    for name, old in replacing.items():
        for place in now[old].places if old in now else ():
            text = spelt_in_full(text, place[:-1]).put(place, name)
    # From the last, so that no item moves before its turn.
    for place in sorted((place for name in changed for place in now[name].places), key=_in_order, reverse=True):
        text = _without(folder, spelt_in_full(text, place[:-1]), place[:-1])
    for name, role in changed.items():
        text = _with_role(folder, text, name, role)
    text, tables_of_codes = _with_proposals(folder, text, new) if new else (text, {})
    passed_over = unread_sheets(folder) if replacing else []
    folder.save(text, files=tables_of_codes)
    for file, sheet in unread_sheets(Folder(folder.root)) if replacing else ():
        if file in replacing and (replacing[file], sheet) not in passed_over:
            # One that holds no accounts stays unread, and is listed as such.
            with suppress(Refusal):
                read_sheet(Folder(folder.root), file, sheet)


def _with_role(folder: Folder, text: YamlText, file: str, role: str) -> YamlText:
    """A schedule is given the columns that `init` proposes for it, if it can."""
    loc = tuple(role.split("."))
    if role in (BOOK, UNUSED):
        return text
    if loc == SCHEDULE:
        with suppress(Refusal):
            theirs, _ = _proposed(folder, text, [folder.path(file)])
            if theirs.at(loc):
                return text.put(loc, None).adopt(theirs, loc)
    return text.put(loc, None).put(loc, file)


def read_sheet(folder: Folder, file: str, sheet: str) -> None:
    text, tables_of_codes = _with_proposals(folder, folder.alm, [file], sheet)
    if text is folder.alm:
        remedy = "Check its headings, and that it is not hidden. Only one trial balance and one schedule are read."
        raise Refusal(Fault(file, "no table of accounts was found on this sheet", remedy, value=sheet))
    folder.save(text, files=tables_of_codes)


def leave_out(table: AccountTable) -> None:
    table.folder.save(spelt_in_full(table.folder.alm, table.loc).put(table.loc, None))


def _in_order(place: Loc) -> list[str]:
    return [f"{part:09}" if isinstance(part, int) else part for part in place]


def _without(folder: Folder, text: YamlText, loc: Loc) -> YamlText:
    """A lookup takes along the columns that came from it."""
    if "lookups" in loc and (source := dict(references.sources(settings_of(text))).get(loc[:-2])):
        with suppress(Refusal):
            folder.path(source.lookups[int(loc[-1])].file)
            theirs = {heading for heading, _ in LookupFile(folder.root, source.lookups[int(loc[-1])], ()).offered}
            for name in (name for name in source.columns if theirs.intersection(source.headings(name))):
                text = text.put((*loc[:-2], "columns", name), None)
    return text.put(loc, None)


def _with_proposals(
    folder: Folder, text: YamlText, new: list[str], sheet: str | None = None
) -> tuple[YamlText, dict[str, bytes]]:
    """`init` looks at the old files too, since a new one may be a register that adds to them."""
    settings = settings_of(text)
    old = {source.file: loc for loc, source in references.sources(settings) if loc[0] in OF_THE_BOOK}
    paths = [path for path in map(folder.path, dict.fromkeys([*old, *new])) if path.is_file()]
    theirs, contents = _proposed(folder, text, paths)
    files: dict[str, bytes] = {}
    for loc, source in references.sources(settings_of(theirs)):
        is_wanted = source.file in new and sheet in (None, source.sheet)
        is_taken = loc in (("trial_balance",), SCHEDULE) and text.at(loc)
        if is_wanted and not is_taken:
            text = spelt_in_full(text, loc) if loc[1:] else text
            text = text.adopt(theirs, loc)
            files |= {one.file: contents[one.file] for one in source.lookups if one.file in contents}
        elif source.file in old and not sheet and loc != SCHEDULE:
            text = _joined(folder, spelt_in_full(text, old[source.file]), old[source.file], theirs, loc, new)
    for currency in theirs.at(("fx",)) or ():
        text = text if text.at(("fx", currency)) else text.put(("fx", currency), theirs.at(("fx", currency)))
    if left := [name for name in new if name not in references.paths(settings_of(text)).values()]:
        remedy = "In the list of files, say which one it takes the place of."
        raise Refusal(Fault(left[0], "there is a trial balance or a schedule already, and only one is read", remedy))
    return text, files


def _proposed(folder: Folder, text: YamlText, paths: list[Path]) -> tuple[YamlText, dict[str, bytes]]:
    """The alm.yaml that `init` would write for some files, and every file that goes with it."""
    settings = settings_of(text)
    rules = settings.rulebook if "/" not in settings.rulebook and not folder.path(settings.rulebook).exists() else ""
    rules = rules or str(folder.path(settings.rulebook))
    contents = propose(folder.root, rules, paths, name=settings.name, as_of=settings.as_of)[0]
    return YamlText(contents[SETTINGS].decode(), SETTINGS), contents


def _joined(folder: Folder, text: YamlText, here: Loc, theirs: YamlText, there: Loc, new: list[str]) -> YamlText:
    source = dict(references.sources(settings_of(theirs)))[there]
    for at, lookup in ((at, one) for at, one in enumerate(source.lookups) if one.file in new):
        offered = {heading for heading, _ in LookupFile(folder.root, lookup, ()).offered}
        given = [name for name in source.columns if offered.intersection(source.headings(name))]
        for stale in _head_tables(text, here) if "head" in given else ():
            text = _without(folder, text, stale)
        listed = spelt_in_full(text, (*here, "lookups", 0))
        text = listed.put(
            (*here, "lookups", len(listed.at((*here, "lookups")) or ())), theirs.at((*there, "lookups", at))
        )
        for name in given:
            text = text.put((*here, "constants", name), None).put((*here, "columns", name), source.columns[name])
    return text


def _head_tables(text: YamlText, loc: Loc) -> Iterator[Loc]:
    """Those that `init` proposed, which the lender's own table of heads supersedes."""
    lookups = dict(references.sources(settings_of(text)))[loc].lookups
    return ((*loc, "lookups", at) for at in reversed(range(len(lookups))) if lookups[at].proposed)
