"""Drafts a new folder of settings and input files, by the steps that this package's docstring lists.

`almcheck init` calls `start`, which writes the files. The page calls `propose`, which only gives their content.
"""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path

from almcheck.intake.curves import CURVE_COLUMNS
from almcheck.ladder.reading import gathered
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.format_words import LOAN_PROVISIONS, OFF_BALANCE_SHEET
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import find_folder, read_rulebook, shipped_ids
from almcheck.rulebook.front import FrontMatter
from almcheck.setup.blank_workbook import blank_workbook
from almcheck.setup.code_tables import CodeTable, code_table
from almcheck.setup.code_totals import read_currency
from almcheck.setup.contents import read_contents
from almcheck.setup.extracts import Extract, examine
from almcheck.setup.heads import Heads
from almcheck.setup.joins import join_lookups
from almcheck.setup.ledger import propose_for_ledger
from almcheck.setup.ledger_evidence import confirm_by_ledger, follow_registers, keep_what_registers_include
from almcheck.setup.lines import YamlLine
from almcheck.setup.mapping import Proposal, Vocabulary
from almcheck.setup.registers import (
    propose_for_registers,
    read_as_undrawn_lines,
    set_aside_unmatched_pools,
    undrawn_head,
)
from almcheck.setup.repayment import read_repayment_by_row
from almcheck.setup.settings_text import policy_text, settings_text
from almcheck.setup.titles import company_named, stated_dates
from almcheck.workflows.check import load
from almcheck.workflows.whole_files import staged

_LONGEST_FILE_STEM = 60


@dataclass(frozen=True)
class Started:
    """What `init` wrote, and what is left for the user to do."""

    written: list[Path]
    # By line number in alm.yaml: the settings marked TODO, and those marked CHECK.
    undecided: dict[int, YamlLine]
    guessed: dict[int, YamlLine]
    tables: list[CodeTable] = field(default_factory=list)
    # The file and the name of each sheet that alm.yaml does not read.
    unread: list[tuple[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Draft:
    """A folder that is not yet written. `tables` and `unread` are as in `Started`."""

    # By file name.
    contents: dict[str, bytes]
    # The settings in alm.yaml, by line number.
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
    """Nothing is overwritten. `reference` is a rulebook's id or folder. `head` is that of every row of the files."""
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
    head = _known_head(head, vocabulary) if head else None
    extracts = _extracts(files, folder, vocabulary, as_of)
    schedules = [extract for extract in extracts if extract.kind == "schedule"]
    alone = join_lookups([extract for extract in extracts if extract.kind != "schedule"])
    registers = [extract for extract in alone if extract.kind == "accounts"]
    ledgers = [extract for extract in alone if extract.kind == "ledger"]
    if vocabulary.proposals:
        propose_heads(registers, ledgers[0] if ledgers else None, vocabulary.proposals, head)
    # alm.yaml reads only one ledger and one schedule.
    unread = _unread_sheets(extracts, [*registers, *ledgers[:1], *schedules[:1]])
    tables: list[CodeTable] = []

    def proposal(extract: Extract, head: str | None) -> Proposal:
        """Also adds the extract's table of codes to `tables`, if it needs one."""
        if head or not extract.coded_by or not needs_a_table(extract, vocabulary):
            return Proposal(extract, vocabulary, head, None)
        tables.append(
            code_table(extract, extract.coded_by, free_name(extract, folder, [table.file for table in tables]))
        )
        return Proposal(extract, vocabulary, None, tables[-1])

    main = rulebook.rows_key
    text, lines = settings_text(
        name=name or _lenders_name(extracts) or folder.resolve().name or "Lender",
        rulebook=rulebook,
        reference=reference,
        as_of=as_of,
        stated_date=_reporting_date(extracts),
        table=main,
        accounts=[proposal(extract, head) for extract in registers],
        ledger=proposal(ledgers[0], None) if ledgers else None,
        other_ledgers=ledgers[1:],
        schedule=Proposal(schedules[0], vocabulary, None, None) if schedules else None,
        other_schedules=schedules[1:],
        unread=unread,
        ledgers_own=_ledgers_own_heads(rulebook),
        currencies=_foreign_currencies(extracts),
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


def _known_head(text: str, vocabulary: Vocabulary) -> str:
    if head := vocabulary.head(text):
        return head
    remedy = suggest(text, set(vocabulary.heads.values()))
    raise Refusal(Fault("--head", Message("this is not a head of the rulebook"), remedy, value=text))


def propose_heads(registers: Sequence[Extract], ledger: Extract | None, heads: Heads, head: str | None) -> None:
    """`head` is that of every row of the registers, if the user has given one."""
    if ledger:
        propose_for_ledger(ledger, heads)
    for register in registers:
        likely = head or undrawn_head(register, heads)
        if likely and heads.is_undrawn(likely):
            read_as_undrawn_lines(register, likely)
    propose_for_registers([register for register in registers if not register.is_undrawn], ledger, heads)
    set_aside_unmatched_pools(registers, heads)
    for register in registers:
        read_repayment_by_row(register)
    if ledger:
        follow_registers(registers, ledger, heads)
        for register in registers:
            confirm_by_ledger(register, ledger, head)
        keep_what_registers_include(registers, ledger)


def _ledgers_own_heads(rulebook: FrontMatter) -> list[str]:
    """The heads that only a trial balance may have."""
    return [LOAN_PROVISIONS, OFF_BALANCE_SHEET] if rulebook.provisions_head else [OFF_BALANCE_SHEET]


def _lenders_name(extracts: Sequence[Extract]) -> str | None:
    return company_named(extract.titles[0] for extract in extracts if extract.titles)


def _reporting_date(extracts: Sequence[Extract]) -> date | None:
    """The date that the extracts' titles and headings of amounts give, if they agree on one."""
    days: set[date] = set()
    for extract in extracts:
        days |= stated_dates([*extract.titles, extract.heading("amount") or ""])
    return days.pop() if len(days) == 1 else None


def _foreign_currencies(extracts: Sequence[Extract]) -> list[str]:
    currencies: set[str] = set()
    for extract in extracts:
        cells = extract.distinct_cells.get(extract.heading("currency") or "", [])
        currencies.update(filter(None, map(read_currency, cells)))
    return sorted(currencies - {HOME_CURRENCY})


def _unread_sheets(extracts: Sequence[Extract], listed: Sequence[Extract]) -> list[tuple[str, str]]:
    """`listed` are the extracts that alm.yaml lists. The tables that are joined to them are read too."""
    read = {(table.file, table.sheet) for extract in listed for table in extract.with_joined_tables}
    unread = []
    for extract in extracts:
        for sheet in filter(None, (extract.sheet, *extract.sheets_beside)):
            if (extract.file, sheet) not in read:
                unread.append((extract.file, sheet))
    return list(dict.fromkeys(unread))


def needs_a_table(extract: Extract, vocabulary: Vocabulary) -> bool:
    """Its codes need none where the file, or a table of the user's, has the heads."""
    if not vocabulary.proposals or any("head" in join.table.matches for join in extract.joined):
        return False
    return "head" not in extract.matches or not all(vocabulary.head(code.code) for code in extract.codes)


def free_name(extract: Extract, folder: Path, taken_names: Iterable[str]) -> str:
    """A name for the extract's table of codes. One that is already in the folder is the user's, and is left alone."""
    stem = re.sub(r"[^\w-]+", "_", f"{Path(extract.file).stem} {extract.sheet or ''}")
    stem = stem[:_LONGEST_FILE_STEM].strip("_")
    taken = {name.casefold() for name in taken_names}
    name = f"{stem}_heads.csv"
    number = 1
    while name.casefold() in taken or os.path.lexists(folder / name):
        number += 1
        name = f"{stem}_heads_{number}.csv"
    return name


def _rulebook(reference: str, folder: Path) -> tuple[FrontMatter, str]:
    """The rulebook, and how alm.yaml must name it."""
    shipped = shipped_ids(RULEBOOKS)
    found = find_folder(reference, Path())
    if not found:
        problem = Message("there is no such rulebook")
        raise Refusal(Fault("--rulebook", problem, suggest(reference, shipped), value=reference))
    if reference in shipped:
        return _shipped_rulebook(found), reference
    return load(read_rulebook(found)), _relative_path(folder, found)


@cache
def _shipped_rulebook(home: Path) -> FrontMatter:
    """The page asks for proposals at every change of a file, and a shipped rulebook never changes."""
    return load(read_rulebook(home))


def vocabulary_of(rulebook: FrontMatter) -> Vocabulary:
    alm = rulebook.asset_liability
    return Vocabulary(rulebook.row_columns(), rulebook.head_spellings(), Heads(alm) if alm else None)


def _extracts(files: Sequence[Path], folder: Path, vocabulary: Vocabulary, as_of: date | None) -> list[Extract]:
    extracts: list[Extract] = []
    faults = Faults()
    without_repeats = {path.resolve(): path for path in files}
    for path in without_repeats.values():
        with gathered(faults):
            for extract in examine(path, _relative_path(folder, path), vocabulary.columns, as_of):
                read_contents(extract, path, vocabulary.columns)
                extracts.append(extract)
    faults.refuse_if_any()
    return extracts


def _relative_path(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:
        # On Windows, there is no relative path to another drive.
        return path.resolve().as_posix()


def _write(folder: Path, contents: dict[str, bytes]) -> list[Path]:
    """A policy or a table that is already there is the lender's own, and is kept."""
    if folder.is_file() or (folder / "alm.yaml").exists():
        taken = folder if folder.is_file() else folder / "alm.yaml"
        remedy = Message("Choose another folder, or move it away.")
        raise Refusal(Fault(str(taken), Message("this already exists"), remedy))
    new = {folder / name: content for name, content in contents.items() if not (folder / name).exists()}
    with staged() as stage:
        for path, content in new.items():
            stage.write(path, content)
    return list(new)
