"""Pseudonymises a book for `build`, which assembles the inspection pack.

It writes a copy of each table, and returns the changes that make alm.yaml read the copies. In a copy, a row that the
run left out is blank, so that every account keeps its row number.

A pseudonym is a keyed hash of an id or a customer's name, so only the lender, who holds the key, can trace it back.
`copies` writes the tables, and `reasons` deals with names in free text.
"""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from almcheck.checks.known_ids import KnownChecks
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.lookups.record import ROLE as LOOKUP
from almcheck.intake.observations import read_notes
from almcheck.intake.parsed import Schema
from almcheck.intake.reader import Grid, Reader
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.intake.responses import Answer, read_answers
from almcheck.intake.settings import Source
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import Column
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.history import DEPOSITS, LOANS
from almcheck.model.results.inputs import InputFile, LeftOut
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.pack.audit_notes import free_text_in, hidden_id, references_in, with_text_hidden
from almcheck.pack.copies import SIDE, ColumnCopier, copy_grid, copy_table, is_restated
from almcheck.pack.particulars import Original, Originals
from almcheck.pack.reasons import Reasons
from almcheck.pack.reperform import RECOMPUTED
from almcheck.pack.vouching import copy_vouching_sheets

T = TypeVar("T")
KEY_VARIABLE = "ALMCHECK_PACK_KEY"
SHORTEST_KEY = 16
NOTICE = Message("Account ids are pseudonyms.")
# A lookup gets no copy, because its values are already in the other copies. pack.json has this for its copy's name.
_JOINED = Message("A lookup, joined into the copies")
# The roles of the tables whose rows are accounts.
_OF_ACCOUNTS = ("positions", "exposures", "cash_flows", DEPOSITS, LOANS)
# Figures are copied as written, so a copy keeps these keys of its entry in alm.yaml, which say how to read them:
# their unit, which side is positive, how rates are written, whether rows with no id count, and whether a ledger
# fills the heads that have no accounts. The one exception is a ledger in rupees alone: see `_keys_for_copy`.
_OF_FIGURES = {"unit", "positive", "rates", "rows_without_id", "fills"}
_MAKE_ONE = Message('Make one with: python -c "import secrets; print(secrets.token_hex(32))" > pack.key')


def read_key(file: Path | None) -> bytes:
    """From the file, or else from the environment."""
    source = str(file or KEY_VARIABLE)
    try:
        key = file.read_bytes() if file else os.fsencode(os.environ[KEY_VARIABLE])
    except OSError as error:
        problem = Message("the key cannot be read ({reason})", reason=error.strerror)
        raise Refusal(Fault(source, problem, _MAKE_ONE)) from None
    except KeyError:
        remedy = sentences(Message("Give --key-file, or set {variable}.", variable=KEY_VARIABLE), _MAKE_ONE)
        raise Refusal(Fault("--pseudonymise", Message("needs a secret key"), remedy)) from None
    key = key.strip()
    if len(key) < SHORTEST_KEY:
        problem = Message("a key of under {number} characters could be guessed", number=SHORTEST_KEY)
        raise Refusal(Fault(source, problem, _MAKE_ONE))
    return key


class RecordingReader(Reader):
    """Remembers how the run read each source, so that it can be read the same way to make its copy."""

    def __init__(self, book: Book) -> None:
        super().__init__(book.settings, book.folder, book.faults)
        # Both are by the id() of a source: a table's role and columns, and a filed return's cells.
        self.read_as: dict[int, tuple[str, Schema]] = {}
        self.grids: dict[int, Grid] = {}

    def read(
        self, sources: Sequence[Source], columns: Sequence[Column], work: Callable[[Batch], T], **options: Any
    ) -> Iterator[T]:
        schema = Schema(columns, options.get("credit_heads", ()), options.get("spellings") or {})
        self.read_as |= {id(source): (options["role"], schema) for source in sources}
        return super().read(sources, columns, work, **options)

    def grid(self, source: Source, role: str) -> Grid:
        self.grids[id(source)] = super().grid(source, role)
        return self.grids[id(source)]


def watched(book: Book) -> Book:
    """The same book, with a reader that records how it is read."""
    reader = RecordingReader(book)
    reader.record(book.document.name, "settings")
    return replace(book, reader=reader)


@dataclass(frozen=True)
class Pseudonymised:
    # The changes that make alm.yaml read the copies.
    changes: dict[Loc, object]
    originals: Originals
    # The new content of the file of responses.
    responses: bytes = b""
    # That of the auditor's file of observations.
    observations: bytes = b""


def pseudonymise(book: Book, key: bytes, folder: Path, known: KnownChecks) -> Pseudonymised:
    """Writes the copies into `folder`. The book must be a `watched` one that has been run."""
    reader = book.reader
    assert isinstance(reader, RecordingReader)
    settings = book.settings
    answers = read_answers(book.folder, settings.responses) if settings.responses else {}
    responses = {
        f"{RESPONSES}.{check}.{field}": text
        for check, answer in answers.items()
        for field, text in _texts_of(answer).items()
    }
    notes = read_notes(settings, book.folder)
    reasons = Reasons(settings.accept | responses | free_text_in(notes))
    changes: dict[Loc, object] = {("report", "notice"): f"{settings.report.notice or ''} {NOTICE}".strip()}

    folder.mkdir(parents=True, exist_ok=True)
    tables = []
    copy_names: dict[str, str] = {}
    unused_entries = list(reader.inputs)
    for loc, source in references.sources(settings):
        copies, changes[loc] = _copy_source(book, loc, source, key, reasons, folder)
        copy_names |= copies
        tables += [_original(copy, name, str(loc[0]), unused_entries) for name, copy in copies.items()]
    lookups = [entry for entry in unused_entries if entry.role == LOOKUP]
    tables += [_original(_JOINED, entry.file, entry.role, unused_entries) for entry in lookups]

    copy_vouching_sheets(book, key, copy_names, folder)
    if settings.vouching:
        changes[references.VOUCHING] = []

    reasons.note_names(list(_ids_listed(reader)))
    hidden = reasons.hidden(key, references_in(notes))
    if settings.accepted_as:
        # `accepted_as` has a hash of each doubt as it was when accepted. The ids in a doubt are about to change, so the
        # hashes would no longer match, and the acceptances would lapse.
        changes["accepted_as",] = {}
    for check in settings.accept:
        changes["accept", check] = hidden[check]
    hide_id = partial(hidden_id, key, known)
    findings = {
        hide_id(check): answer.model_dump(mode="json", exclude_none=True)
        | {field: hidden[f"{RESPONSES}.{check}.{field}"] for field in _texts_of(answer)}
        for check, answer in answers.items()
    }
    responses_as_yaml = references.rewritten({"findings": findings}, {})
    observations = with_text_hidden(notes, hidden, hide_id)
    return Pseudonymised(changes, _originals(tables, reader), responses_as_yaml, observations)


def _texts_of(answer: Answer) -> dict[str, str]:
    return answer.model_dump(include={"response", "owner"}, exclude_none=True)


def _copy_source(
    book: Book, loc: Loc, source: Source, key: bytes, reasons: Reasons, folder: Path
) -> tuple[dict[str, str], dict[str, object]]:
    """Copies the files of one entry of alm.yaml. Gives each file's name with its copy's, and the entry for the copies.

    A file's name may be a customer's, so a copy is named after its entry's place in alm.yaml: positions-1.csv.
    """
    reader = book.reader
    assert isinstance(reader, RecordingReader)
    stem = "-".join(str(part + 1 if isinstance(part, int) else part) for part in loc)
    grid = reader.grids.get(id(source))
    if grid:
        copies = {grid.file: f"{stem}.csv"}
        # A filed return holds no accounts, so nothing in it is hidden.
        copy_grid(grid, folder / copies[grid.file])
        keys = source.model_dump(exclude_defaults=True, exclude={"file", "sheet"})
    elif id(source) in reader.read_as:
        role, schema = reader.read_as[id(source)]
        files = SourceFiles(book.folder, source, schema, book.settings)
        copies = _copy_names(stem, list(files.paths))
        # A history has balances month by month, for the behavioural study.
        copier = ColumnCopier(key, role in _OF_ACCOUNTS, reasons.note_names, of_history=role in (DEPOSITS, LOANS))
        for name, copy in copies.items():
            copy_table(files, name, copier, folder / copy)
        keys = _keys_for_copy(source, files)
    else:
        problem = Message("this run does not read it, so it cannot be pseudonymised")
        raise Refusal(book.document.fault(loc, problem, Message("Remove it, or pack without pseudonyms.")))
    file = f"{stem}.csv" if len(copies) == 1 else f"{stem}/*.csv"
    return copies, {"file": file, **keys}


def _keys_for_copy(source: Source, files: SourceFiles) -> dict[str, Any]:
    """The keys of alm.yaml that say how to read a table's copy."""
    if is_restated(files):
        # A ledger with no column of currencies. Its signs were worked out from totals that the copy lacks, so the copy
        # gives each balance as one signed amount in rupees.
        return {"decimal_mark": ".", "unit": "rupees"} | source.model_dump(exclude_defaults=True, include={"fills"})
    keys = {"decimal_mark": "."} | source.model_dump(exclude_defaults=True, include=_OF_FIGURES)
    if source.side_column:
        keys["side_column"] = SIDE
    return keys


def _copy_names(stem: str, names: list[str]) -> dict[str, str]:
    """Several files are numbered with leading zeros, so that they are read in the same order."""
    if len(names) == 1:
        return {names[0]: f"{stem}.csv"}
    digits = len(str(len(names)))
    return {name: f"{stem}/{number:0{digits}}.csv" for number, name in enumerate(names, 1)}


def _ids_listed(reader: Reader) -> Iterator[str]:
    """The ids that the lender's own report lists in doubts and among the rows left out. A reason may quote them."""
    for doubt in reader.doubts:
        yield from (account.id for account in doubt.accounts)
    for entry in reader.inputs:
        for left_out in entry.left_out:
            yield from (account.id for account in left_out.listed)


def _originals(tables: list[Original], reader: Reader) -> Originals:
    """Records the doubts that the copies cannot raise again, by kind and without the rows that they name.

    Those are the doubts about how the originals were laid out. The kinds in RECOMPUTED arise from the copies too.
    """
    rows_by_kind: dict[str, int] = {}
    grave_kinds = set()
    for doubt in reader.doubts:
        if doubt.kind not in RECOMPUTED:
            rows_by_kind[doubt.kind] = rows_by_kind.get(doubt.kind, 0) + doubt.rows
            if doubt.grave:
                grave_kinds.add(doubt.kind)
    return Originals(tables=tables, flags=rows_by_kind, grave=sorted(grave_kinds))


def _original(copy: str, name: str, role: str, unused_entries: list[InputFile]) -> Original:
    """Describes the file `name`. A file may be read twice, so the entry that is used is taken out of the list."""
    of_the_file = [entry for entry in unused_entries if entry.file == name]
    entry = next((entry for entry in of_the_file if entry.role == role), of_the_file[0])
    unused_entries.remove(entry)
    left_out = [
        LeftOut(reason=_without_values(rows.reason), rows=rows.rows, amount=rows.amount) for rows in entry.left_out
    ]
    return Original(
        copy_name=copy, sha256=entry.sha256, rows_read=entry.rows_read, rows_used=entry.rows_used, left_out=left_out
    )


def _without_values(reason: str) -> str:
    """A filter's reason lists, as `kept`, the values that it keeps. They may be ids or names."""
    if isinstance(reason, Message) and "kept" in reason.values:
        return Message("filter on {heading}", heading=reason.values["heading"])
    return reason
