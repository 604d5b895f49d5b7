"""Pseudonymises a book: its key, a copy of each table, and the alm.yaml that reads the copies."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.lookups.record import ROLE as LOOKUP
from almcheck.intake.parsed import Schema
from almcheck.intake.reader import Grid, Reader
from almcheck.intake.responses import ROLE as RESPONSES
from almcheck.intake.responses import read_answers
from almcheck.intake.settings import Source
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import Column
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.history import DEPOSITS, LOANS
from almcheck.model.results.inputs import InputFile, LeftOut
from almcheck.model.yamlfile import Loc
from almcheck.pack import references
from almcheck.pack.copies import SIDE, Cells, copy_grid, copy_table, is_restated
from almcheck.pack.particulars import Original, Originals
from almcheck.pack.reasons import Reasons
from almcheck.pack.reperform import RECOMPUTED

T = TypeVar("T")
KEY_VARIABLE = "ALMCHECK_PACK_KEY"
SHORTEST_KEY = 16
NOTICE = "Account ids are pseudonyms."
_JOINED = "A lookup, joined into the copies"
_OF_ACCOUNTS = ("positions", "exposures", "cash_flows", DEPOSITS, LOANS)
# Figures are copied as written, so the keys that say how to read them go along.
_OF_FIGURES = {"unit", "positive", "rates", "rows_without_id", "fills"}
_MAKE_ONE = 'Make one with: python -c "import secrets; print(secrets.token_hex(32))" > pack.key'


def read_key(file: Path | None) -> bytes:
    source = str(file or KEY_VARIABLE)
    try:
        key = file.read_bytes() if file else os.fsencode(os.environ[KEY_VARIABLE])
    except OSError as error:
        raise Refusal(Fault(source, f"the key cannot be read ({error.strerror})", _MAKE_ONE)) from None
    except KeyError:
        remedy = f"Give --key-file, or set {KEY_VARIABLE}. {_MAKE_ONE}"
        raise Refusal(Fault("--pseudonymise", "needs a secret key", remedy)) from None
    if len(key := key.strip()) < SHORTEST_KEY:
        raise Refusal(Fault(source, f"a key of under {SHORTEST_KEY} characters could be guessed", _MAKE_ONE))
    return key


class Watched(Reader):
    """Remembers how the run read each source, so that a copy is made the same way whatever the table."""

    def __init__(self, book: Book) -> None:
        super().__init__(book.settings, book.folder, book.faults)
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
    reader = Watched(book)
    reader.record(book.document.name, "settings")
    return replace(book, reader=reader)


@dataclass(frozen=True)
class Pseudonymised:
    """`changes` make alm.yaml read the copies."""

    changes: dict[Loc, object]
    originals: Originals
    responses: bytes = b""


def pseudonymise(book: Book, key: bytes, folder: Path) -> Pseudonymised:
    """After the run of a `watched` book. Copies are named for their keys, since a file's name may be a customer's."""
    reader = book.reader
    assert isinstance(reader, Watched)
    changes: dict[Loc, object] = {("report", "notice"): f"{book.settings.report.notice or ''} {NOTICE}".strip()}
    tables, entries = [], list(reader.inputs)
    answers = read_answers(book.folder, book.settings.responses) if book.settings.responses else {}
    reasons = Reasons(book.settings.accept | {f"{RESPONSES}.{check}": one.response for check, one in answers.items()})
    folder.mkdir(parents=True, exist_ok=True)
    for loc, source in references.sources(book.settings):
        stem = "-".join(str(part + 1 if isinstance(part, int) else part) for part in loc)
        if grid := reader.grids.get(id(source)):
            copies = {grid.file: f"{stem}.csv"}
            copy_grid(grid, folder / copies[grid.file])
            kept = source.model_dump(exclude_defaults=True, exclude={"file", "sheet"})
        elif id(source) in reader.read_as:
            role, schema = reader.read_as[id(source)]
            files = SourceFiles(book.folder, source, schema, book.settings)
            copies = _copy_names(stem, list(files.paths))
            cells = Cells(key, role in _OF_ACCOUNTS, reasons.notice, of_history=role in (DEPOSITS, LOANS))
            for name, copy in copies.items():
                copy_table(files, name, cells, folder / copy)
            kept = {"decimal_mark": "."} | source.model_dump(exclude_defaults=True, include=_OF_FIGURES)
            kept |= {"side_column": SIDE} if source.side_column else {}
            if is_restated(files):
                kept = {"decimal_mark": ".", "unit": "rupees"} | {one: kept[one] for one in kept.keys() & {"fills"}}
        else:
            remedy = "Remove it, or pack without pseudonyms."
            raise Refusal(book.document.fault(loc, "this run does not read it, so it cannot be pseudonymised", remedy))
        changes[loc] = {"file": f"{stem}.csv" if len(copies) == 1 else f"{stem}/*.csv"} | kept
        tables += [_original(copy, name, str(loc[0]), entries) for name, copy in copies.items()]
    tables += [_original(_JOINED, one.file, one.role, entries) for one in list(entries) if one.role == LOOKUP]
    reasons.notice([account.id for doubt in reader.doubts for account in doubt.accounts])
    reasons.notice([account.id for entry in reader.inputs for one in entry.left_out for account in one.listed])
    # A doubt's figures include the ids that it names, which are about to change.
    changes |= {("accepted_as",): {}} if book.settings.accepted_as else {}
    said = reasons.hidden(key)
    changes |= {("accept", name): said[name] for name in book.settings.accept}
    findings = {
        check: one.model_dump(mode="json", exclude_none=True) | {"response": said[f"{RESPONSES}.{check}"]}
        for check, one in answers.items()
    }
    carried = [doubt for doubt in reader.doubts if doubt.kind not in RECOMPUTED]
    flags = {doubt.kind: sum(one.rows for one in carried if one.kind == doubt.kind) for doubt in carried}
    grave = sorted({doubt.kind for doubt in carried if doubt.grave})
    originals = Originals(tables=tables, flags=flags, grave=grave)
    return Pseudonymised(changes, originals, references.rewritten({"findings": findings}, {}))


def _copy_names(stem: str, names: list[str]) -> dict[str, str]:
    if len(names) == 1:
        return {names[0]: f"{stem}.csv"}
    return {name: f"{stem}/{number:0{len(str(len(names)))}}.csv" for number, name in enumerate(names, 1)}


def _original(copy: str, name: str, role: str, entries: list[InputFile]) -> Original:
    """One file may be listed twice, so each of its entries is used once."""
    own = [entry for entry in entries if entry.file == name]
    entries.remove(entry := next((one for one in own if one.role == role), own[0]))
    left_out = [LeftOut(reason=_without_values(one.reason), rows=one.rows, amount=one.amount) for one in entry.left_out]
    return Original(
        copy_name=copy, sha256=entry.sha256, rows_read=entry.rows_read, rows_used=entry.rows_used, left_out=left_out
    )


def _without_values(reason: str) -> str:
    """A filter's reason lists the values that it keeps, which may be ids or names."""
    return f"filter on {reason.partition(' is not ')[0]}" if " is not " in reason else reason
