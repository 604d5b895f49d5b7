"""Finds the files that an entry of alm.yaml names, and opens each of them for `Reader`.

An entry may be a pattern such as branches/*.csv. Opening a file finds its header and columns, and joins its lookups.
"""

import glob
import re
import threading
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from almcheck.intake.conventions import Conventions, Proof
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.layout import Layout, find_layout
from almcheck.intake.ledger.headings import ledger_layout
from almcheck.intake.ledger.lines import LedgerRowSelector
from almcheck.intake.lookups.joins import Join
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.parsed import Schema
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.settings import Settings, Source
from almcheck.intake.source import LedgerSource, file_name
from almcheck.model.columns import Column
from almcheck.model.messages import Message, WithPageWording, file_setting
from almcheck.model.refusal import Fault, Refusal


def expand(folder: Path, written: str) -> dict[str, Path]:
    """The files that a path or pattern names, in order, each under its path as alm.yaml would write it."""
    name = file_name(written)
    if not any(char in name for char in "*?[") or (folder / name).exists():
        return {name: folder / name}
    # If nothing matches, a bracket may be meant as a plain character.
    names = _matches(folder, name) or _matches(folder, name.replace("[", "[[]"))
    if not names:
        remedy = WithPageWording(
            Message("Check it. It starts from the folder of alm.yaml."),
            on_page=Message("Add such files in step 1, or correct {setting}.", setting=file_setting("file")),
        )
        raise Refusal(Fault(name, Message("no file matches this pattern"), remedy))
    return {match: folder / match for match in names}


def _matches(folder: Path, pattern: str) -> list[str]:
    """Case does not count in a file's name, as on Windows, so that one branch's .CSV is not passed over."""
    parents, slash, name = pattern.rpartition("/")
    paths = glob.iglob(parents + slash + _in_either_case(name), root_dir=folder, recursive=True)  # noqa: PTH207
    files = (path.replace("\\", "/") for path in paths if (folder / path).is_file())
    # Excel keeps a lock file, ~$name.xlsx, beside a workbook that is open.
    return sorted(file for file in files if not Path(file).name.startswith("~$"))


def _in_either_case(pattern: str) -> str:
    """Makes *.csv into *.[cC][sS][vV]. What is in brackets already stays as it is."""

    def both_cases(match: re.Match[str]) -> str:
        letter = match[1]
        return f"[{letter}{letter.swapcase()}]" if letter else match[0]

    return re.sub(r"\[.+?\]|([a-zA-Z])", both_cases, pattern)


class SourceFiles:
    """The files of one entry of alm.yaml. They share its lookups, and their way of writing dates and numbers."""

    def __init__(self, folder: Path, source: Source, schema: Schema, settings: Settings) -> None:
        self.source = source
        self.paths = expand(folder, source.file)
        self._schema = schema
        self._settings = settings
        # The headings that alm.yaml mentions help to find each lookup's header.
        known = [heading for column in schema.columns for heading in source.headings(column.name)]
        known += [*source.where, *source.not_blank]
        known += [heading for lookup in source.lookups for heading in lookup.pairs]
        self._lookups = [LookupFile(folder, lookup, known) for lookup in source.lookups]
        self._proofs: dict[str, Proof | None] = {}
        self._last_opened: Parser | None = None
        self._lock = threading.Lock()

    def open(self, name: str) -> Parser:
        """The last file stays open, since a workbook is slow to read again."""
        last = self._last_opened
        if last and last.file == name:
            return last
        source, columns, layout = self._layout(name)
        unit = source.unit or self._settings.unit
        conventions = Conventions(name, layout, source, columns, self._settings.as_of, unit, self._proof)
        joins = [
            Join(lookup, joining, layout, columns, conventions)
            for lookup, joining in zip(self._lookups, layout.joins, strict=True)
        ]
        schema = replace(self._schema, columns=columns)
        parser = Parser(name, layout, source, schema, self._settings, conventions, joins)
        self._last_opened = parser
        return parser

    def selector(self, name: str) -> RowSelector:
        """Opens a file, and gives what tells its rows of data from its titles and totals."""
        with reading(self.paths[name], name):
            parser = self.open(name)
            return LedgerRowSelector(parser) if isinstance(self.source, LedgerSource) else RowSelector(parser)

    def _layout(self, name: str) -> tuple[Source, Sequence[Column], Layout]:
        """A trial balance's own headings may add to its source and its columns, so those are given back too."""
        path = self.paths[name]
        source = self.source
        columns = self._schema.columns
        offered = [[heading for heading, _ in lookup.offered] for lookup in self._lookups]
        # A web page's captions may be its section headings.
        wanted = Wanted(path, name, source.sheet, source.decimal_mark or ".", bool(source.section_column))
        with reading(path, name):
            if isinstance(source, LedgerSource):
                return ledger_layout(list(tables(wanted)), name, source, columns, offered)
            return source, columns, find_layout(tables(wanted), name, source, columns, offered)

    def _proof(self, column: Column) -> Proof | None:
        """The first cell in any of the files that shows how a column is written.

        The files of one pattern come from one system, so a small branch's dates follow the others'.
        """
        with self._lock:
            if column.name not in self._proofs and len(self.paths) > 1:
                proofs = (self._proof_in(name, column) for name in self.paths)
                self._proofs[column.name] = next(filter(None, proofs), None)
            return self._proofs.get(column.name)

    def _proof_in(self, name: str, column: Column) -> Proof | None:
        try:
            with reading(self.paths[name], name):
                return self.open(name).conventions.proof(column)
        except Refusal:
            # It is refused in its own turn.
            return None
