"""Writes a new folder of settings and input files."""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import count
from pathlib import Path

from almcheck.intake.cells.labels import word_reader
from almcheck.intake.curves import CURVE_COLUMNS
from almcheck.model.refusal import Fault, Faults, Refusal, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import find_folder, read_rulebook, shipped_ids
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings, position_columns
from almcheck.workflows.check import load
from almcheck.workflows.init.blank_workbook import blank_workbook
from almcheck.workflows.init.books import confirm_by_ledger, join, lenders_name, propose_heads
from almcheck.workflows.init.code_tables import CodeTable, code_table
from almcheck.workflows.init.contents import key_of
from almcheck.workflows.init.extracts import Extract, examine
from almcheck.workflows.init.heads import Heads
from almcheck.workflows.init.lines import Line, quoted
from almcheck.workflows.init.mapping import Vocabulary, foreign_currencies, ledger_lines, reporting_date, source_lines
from almcheck.workflows.init.settings_text import as_of_line, policy_lines, settings_lines
from almcheck.workflows.whole_files import staged


@dataclass(frozen=True)
class Started:
    """The files written; and by number, the lines of alm.yaml to decide and those to confirm."""

    written: list[Path]
    undecided: dict[int, Line]
    guessed: dict[int, Line]
    tables: list[CodeTable] = field(default_factory=list)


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
    rulebook, reference = _rulebook(reference, folder)
    vocabulary = _vocabulary(rulebook)
    head = head and _head(head, vocabulary)
    extracts = _extracts(files, folder, vocabulary, as_of)
    sources, ledger, tables = _describe(join(extracts), vocabulary, head, folder)
    contents = {table.file: table.content for table in tables}
    if not extracts:
        table = "positions" if isinstance(rulebook, Rulebook) else "exposures"
        labels = {one.id: one.label for one in rulebook.heads} if isinstance(rulebook, Rulebook) else {}
        contents[f"{table}.xlsx"] = blank_workbook(table.title(), vocabulary.columns, labels)
        sources = [
            Line(1, "- file", f"{table}.xlsx", "a row for each account or balance"),
            Line(2, "sheet", table.title()),
        ]
    if isinstance(rulebook, Rulebook):
        contents["policy.yaml"] = _text(policy_lines(rulebook))
        if rulebook.duration:
            contents["curves.csv"] = _text([",".join(column.name for column in CURVE_COLUMNS)])
    dated = as_of_line(as_of, reporting_date(extracts))
    lender = name or lenders_name(extracts) or folder.resolve().name or "Lender"
    lines = list(settings_lines(rulebook, reference, lender, dated, sources, foreign_currencies(extracts), ledger))
    keys = {number: line for number, line in enumerate(lines, 1) if isinstance(line, Line)}
    return Started(
        _write(folder, {"alm.yaml": _text(lines), **contents}),
        {number: line for number, line in keys.items() if line.undecided},
        {number: line for number, line in keys.items() if line.check},
        tables,
    )


def _describe(
    extracts: Sequence[Extract], vocabulary: Vocabulary, head: str | None, folder: Path
) -> tuple[list[Line], list[Line], list[CodeTable]]:
    """The lines of `positions`, those of `trial_balance`, and the tables of codes that they name."""
    if heads := vocabulary.proposals:
        for extract in extracts:
            propose_heads(extract, heads)
    ledgers = [extract for extract in extracts if extract.kind == "ledger"]
    sources: list[Line] = []
    tables: list[CodeTable] = []

    def table_for(extract: Extract) -> CodeTable | None:
        if heading := _coded_by(extract, vocabulary):
            tables.append(code_table(extract, heading, _free_name(extract, folder, tables)))
        return tables[-1] if heading else None

    for extract in (extract for extract in extracts if extract.kind == "accounts"):
        if ledgers:
            confirm_by_ledger(extract, ledgers[0], head)
        sources += source_lines(extract, vocabulary, head, None if head else table_for(extract))
    ledger = list(ledger_lines(ledgers[0], table_for(ledgers[0]))) if ledgers else []
    for other in ledgers[1:]:
        doubt = f"{other.sheet or 'this'} also looks like a trial balance, and is not read"
        ledger.append(Line(1, "file", quoted(other.file), doubt, check=True, off=True))
    return sources, ledger, tables


def _coded_by(extract: Extract, vocabulary: Vocabulary) -> str | None:
    """The heading of the codes that need a table. None do where the file, or a table of the user's, has the heads."""
    name = key_of(extract.matches, ledger=extract.kind == "ledger")
    if not name or not vocabulary.proposals or any("head" in other.matches for other, _, _ in extract.joined):
        return None
    read = word_reader(next(column for column in vocabulary.columns if column.name == "head"), vocabulary.heads)
    return (
        None if name == "head" and all(read(code.code) for code in extract.accounts) else extract.matches[name].heading
    )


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


def _vocabulary(rulebook: FrontMatter) -> Vocabulary:
    if isinstance(rulebook, Rulebook):
        return Vocabulary(position_columns(rulebook), head_spellings(rulebook), Heads(rulebook))
    from almcheck.rulebook.capital.columns import exposure_columns
    from almcheck.rulebook.capital.model import CapitalRulebook

    assert isinstance(rulebook, CapitalRulebook)
    return Vocabulary(exposure_columns(rulebook), {})


def _head(given: str, vocabulary: Vocabulary) -> str:
    column = next((column for column in vocabulary.columns if column.name == "head"), None)
    if column and (head := word_reader(column, vocabulary.heads)(given)):
        return head
    remedy = suggest(given, column.choices if column else ())
    raise Refusal(Fault("--head", "this is not a head of the rulebook", remedy, value=given))


def _extracts(files: Sequence[Path], folder: Path, vocabulary: Vocabulary, as_of: date | None) -> list[Extract]:
    extracts: list[Extract] = []
    faults = Faults()
    for path in {path.resolve(): path for path in files}.values():
        try:
            extracts += examine(path, _from(folder, path), vocabulary.columns, as_of)
        except Refusal as refusal:
            faults.absorb(refusal)
    faults.refuse_if_any()
    return extracts


def _from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:
        # On Windows, there is no relative path to another drive.
        return path.resolve().as_posix()


def _text(lines: Iterable[object]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode(errors="replace")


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
