"""Writes a new folder of settings and input files."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import count
from pathlib import Path

from almcheck.intake.curves import CURVE_COLUMNS
from almcheck.intake.ledger.lines import OFF_BALANCE_SHEET
from almcheck.intake.ledger.trial_balance import LOAN_PROVISIONS, PROVISIONS
from almcheck.ladder.reading import gathered
from almcheck.model.refusal import Fault, Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import find_folder, read_rulebook, shipped_ids
from almcheck.rulebook.front import FrontMatter
from almcheck.setup.blank_workbook import blank_workbook
from almcheck.setup.books import (
    confirm_by_ledger,
    follow_registers,
    join,
    keep_what_registers_include,
    lenders_name,
    propose_for_ledger,
    set_aside_lone_pool,
)
from almcheck.setup.code_tables import CodeTable, code_table
from almcheck.setup.contents import read_contents
from almcheck.setup.extracts import Extract, examine
from almcheck.setup.heads import Heads
from almcheck.setup.lines import YamlLine
from almcheck.setup.mapping import Proposal, Vocabulary, foreign_currencies, reporting_date
from almcheck.setup.registers import propose_for_registers, read_as_undrawn_lines, undrawn_head
from almcheck.setup.settings_text import policy_text, settings_text
from almcheck.workflows.check import load
from almcheck.workflows.whole_files import staged


@dataclass(frozen=True)
class Started:
    """The files written; and by number, the lines of alm.yaml to decide and those to confirm.

    `unread` has each sheet that alm.yaml does not read, with its file.
    """

    written: list[Path]
    undecided: dict[int, YamlLine]
    guessed: dict[int, YamlLine]
    tables: list[CodeTable] = field(default_factory=list)
    unread: list[tuple[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Draft:
    """The content of each new file, the settings among the lines of alm.yaml, and what `Started` also has."""

    contents: dict[str, bytes]
    lines: dict[int, YamlLine]
    tables: list[CodeTable]
    unread: list[tuple[str, str]]


def start(
    folder: Path,
    reference: str,
    files: Sequence[Path] = (),
    *,
    name: str | None = None,
    as_of: date | None = None,
    head: str | None = None,
) -> Started:
    """Nothing is overwritten. `head` is that of every row of the files."""
    draft = _draft(folder, reference, files, name, as_of, head)
    undecided = {number: line for number, line in draft.lines.items() if line.undecided}
    guessed = {number: line for number, line in draft.lines.items() if line.check}
    return Started(_write(folder, draft.contents), undecided, guessed, draft.tables, draft.unread)


def propose(
    folder: Path,
    reference: str,
    files: Sequence[Path],
    *,
    name: str | None,
    as_of: date | None,
    head: str | None = None,
) -> tuple[dict[str, bytes], dict[int, YamlLine], list[CodeTable]]:
    """The content of each new file, the settings among the lines of alm.yaml, and the tables of codes."""
    draft = _draft(folder, reference, files, name, as_of, head)
    return draft.contents, draft.lines, draft.tables


def _draft(
    folder: Path, reference: str, files: Sequence[Path], name: str | None, as_of: date | None, head: str | None
) -> Draft:
    rulebook, reference = _rulebook(reference, folder)
    vocabulary = vocabulary_of(rulebook)
    if head and not vocabulary.head(head):
        remedy = suggest(head, set(vocabulary.heads.values()))
        raise Refusal(Fault("--head", "this is not a head of the rulebook", remedy, value=head))
    head = head and vocabulary.head(head)
    extracts = _extracts(files, folder, vocabulary, as_of)
    schedules = [extract for extract in extracts if extract.kind == "schedule"]
    alone, tables = join([extract for extract in extracts if extract.kind != "schedule"]), list[CodeTable]()
    accounts, ledgers = ([one for one in alone if one.kind == kind] for kind in ("accounts", "ledger"))
    if vocabulary.proposals:
        _propose_heads(accounts, next(iter(ledgers), None), vocabulary.proposals, head)
    unread = _unread_sheets(extracts, [*accounts, *ledgers[:1], *schedules[:1]])

    def proposal(extract: Extract, head: str | None) -> Proposal:
        if head or not extract.coded_by or not _needs_a_table(extract, vocabulary):
            return Proposal(extract, vocabulary, head, None)
        tables.append(code_table(extract, extract.coded_by, _free_name(extract, folder, tables)))
        return Proposal(extract, vocabulary, None, tables[-1])

    main = rulebook.rows_key
    text, lines = settings_text(
        name=name or lenders_name(extracts) or folder.resolve().name or "Lender",
        rulebook=rulebook,
        reference=reference,
        as_of=as_of,
        stated_date=reporting_date(extracts),
        table=main,
        accounts=[proposal(extract, head) for extract in accounts],
        ledger=proposal(ledgers[0], None) if ledgers else None,
        other_ledgers=ledgers[1:],
        schedule=Proposal(schedules[0], vocabulary, None, None) if schedules else None,
        other_schedules=schedules[1:],
        unread=unread,
        ledgers_own=_ledgers_own_heads(rulebook),
        currencies=foreign_currencies(extracts),
    )
    contents = {"alm.yaml": text.encode(errors="replace")} | {table.file: table.content for table in tables}
    if not extracts:
        labels = {known.id: known.label for known in rulebook.known_heads}
        contents[f"{main}.xlsx"] = blank_workbook(main.title(), vocabulary.columns, labels)
    if alm := rulebook.asset_liability:
        contents["policy.yaml"] = policy_text(alm).encode()
        if alm.duration:
            contents["curves.csv"] = f"{','.join(column.name for column in CURVE_COLUMNS)}\n".encode()
    return Draft(contents, lines, tables, unread)


def _propose_heads(registers: Sequence[Extract], ledger: Extract | None, heads: Heads, head: str | None) -> None:
    """`head` is that of every row of the registers, if the user has given one."""
    if ledger:
        propose_for_ledger(ledger, heads)
    for register in registers:
        likely = head or undrawn_head(register, heads)
        if likely and heads.is_undrawn(likely):
            read_as_undrawn_lines(register, likely)
    propose_for_registers([register for register in registers if not register.is_undrawn], ledger, heads)
    set_aside_lone_pool(registers, heads)
    if ledger:
        follow_registers(registers, ledger, heads)
        for register in registers:
            confirm_by_ledger(register, ledger, head)
        keep_what_registers_include(registers, ledger)


def _ledgers_own_heads(rulebook: FrontMatter) -> list[str]:
    """The heads that only a trial balance may have."""
    takes_provisions = any(head.id == PROVISIONS for head in rulebook.known_heads)
    return [LOAN_PROVISIONS, OFF_BALANCE_SHEET] if takes_provisions else [OFF_BALANCE_SHEET]


def _unread_sheets(extracts: Sequence[Extract], used: Sequence[Extract]) -> list[tuple[str, str]]:
    """`used` are the extracts that alm.yaml lists. The tables that are joined to them are read too."""
    read = {(table.file, table.sheet) for one in used for table in (one, *(other for other, _, _ in one.joined))}
    sheets = [(one.file, sheet) for one in extracts for sheet in (one.sheet, *one.sheets_beside) if sheet]
    return [sheet for sheet in dict.fromkeys(sheets) if sheet not in read]


def _needs_a_table(extract: Extract, vocabulary: Vocabulary) -> bool:
    """Its codes need none where the file, or a table of the user's, has the heads."""
    if not vocabulary.proposals or any("head" in other.matches for other, _, _ in extract.joined):
        return False
    return "head" not in extract.matches or not all(vocabulary.head(code.code) for code in extract.accounts)


def _free_name(extract: Extract, folder: Path, tables: Sequence[CodeTable]) -> str:
    """A table that is already in the folder is the user's, and may be for other codes."""
    stem = re.sub(r"[^\w-]+", "_", f"{Path(extract.file).stem} {extract.sheet or ''}")[:60].strip("_")
    taken = {table.file.casefold() for table in tables}
    names = (f"{stem}_heads{f'_{number}' * (number > 1)}.csv" for number in count(1))
    return next(name for name in names if name.casefold() not in taken and not os.path.lexists(folder / name))


def _rulebook(reference: str, folder: Path) -> tuple[FrontMatter, str]:
    """The rulebook, and how alm.yaml must name it."""
    shipped = shipped_ids(RULEBOOKS)
    if not (found := find_folder(reference, Path())):
        raise Refusal(Fault("--rulebook", "there is no such rulebook", suggest(reference, shipped), value=reference))
    return load(read_rulebook(found)), reference if reference in shipped else _from(folder, found)


def vocabulary_of(rulebook: FrontMatter) -> Vocabulary:
    alm = rulebook.asset_liability
    return Vocabulary(rulebook.row_columns(), rulebook.head_spellings(), Heads(alm) if alm else None)


def _extracts(files: Sequence[Path], folder: Path, vocabulary: Vocabulary, as_of: date | None) -> list[Extract]:
    extracts: list[Extract] = []
    faults = Faults()
    for path in {path.resolve(): path for path in files}.values():
        with gathered(faults):
            for extract in examine(path, _from(folder, path), vocabulary.columns, as_of):
                read_contents(extract, path, vocabulary.columns)
                extracts.append(extract)
    faults.refuse_if_any()
    return extracts


def _from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:
        # On Windows, there is no relative path to another drive.
        return path.resolve().as_posix()


def _write(folder: Path, contents: dict[str, bytes]) -> list[Path]:
    """A policy or a table that is already there is the lender's own, and is kept."""
    if folder.is_file() or (folder / "alm.yaml").exists():
        taken = folder if folder.is_file() else folder / "alm.yaml"
        raise Refusal(Fault(str(taken), "this already exists", "Choose another folder, or move it away."))
    new = {folder / name: content for name, content in contents.items() if not (folder / name).exists()}
    with staged() as stage:
        for path, content in new.items():
            stage.write(path, content)
    return list(new)
