"""From a source in alm.yaml to its files, each opened and ready to be read."""

import glob
import re
import threading
from dataclasses import replace
from pathlib import Path

from almcheck.intake.conventions import Conventions, Proof
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.layout import find_layout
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
from almcheck.model.refusal import Fault, Refusal


def expand(folder: Path, written: str) -> dict[str, Path]:
    """The files that a path or pattern names, in order, each under its path as alm.yaml would write it."""
    name = file_name(written)
    if not any(char in name for char in "*?[") or (folder / name).exists():
        return {name: folder / name}
    names = _matches(folder, name) or _matches(folder, name.replace("[", "[[]"))
    if not names:
        raise Refusal(Fault(name, "no file matches this pattern", "Check it. It starts from the folder of alm.yaml."))
    return {match: folder / match for match in names}


def _matches(folder: Path, pattern: str) -> list[str]:
    """Case does not count in a file's name, as on Windows, so that one branch's .CSV is not passed over."""
    parents, slash, name = pattern.rpartition("/")
    name = re.sub(
        r"\[.+?\]|([a-zA-Z])", lambda found: f"[{found[1]}{found[1].swapcase()}]" if found[1] else found[0], name
    )
    found = glob.iglob(parents + slash + name, root_dir=folder, recursive=True)  # noqa: PTH207
    files = (match.replace("\\", "/") for match in found if (folder / match).is_file())
    # Excel keeps a lock file, ~$name.xlsx, beside a workbook that is open.
    return sorted(match for match in files if not Path(match).name.startswith("~$"))


class SourceFiles:
    def __init__(self, folder: Path, source: Source, schema: Schema, settings: Settings) -> None:
        self.source, self._schema, self._settings = source, schema, settings
        self.paths = expand(folder, source.file)
        known = [heading for column in schema.columns for heading in source.headings(column.name)]
        known += [*source.where, *source.not_blank, *(heading for one in source.lookups for heading in one.pairs)]
        self._lookups = [LookupFile(folder, lookup, known) for lookup in source.lookups]
        self._proofs: dict[str, Proof | None] = {}
        self._last: Parser | None = None
        self._lock = threading.Lock()

    def open(self, name: str) -> Parser:
        """The last file stays open, since a workbook is slow to read again."""
        if (last := self._last) and last.file == name:
            return last
        path, source, columns = self.paths[name], self.source, self._schema.columns
        offered = [[heading for heading, _ in lookup.offered] for lookup in self._lookups]
        with reading(path, name):
            mark, has_sections = source.decimal_mark or ".", bool(source.section_column)
            found = tables(Wanted(path, name, source.sheet, mark, captions_as_rows=has_sections))
            if isinstance(source, LedgerSource):
                source, columns, layout = ledger_layout(list(found), name, source, columns, offered)
            else:
                layout = find_layout(found, name, source, columns, offered)
        unit = source.unit or self._settings.unit
        conventions = Conventions(name, layout, source, columns, self._settings.as_of, unit, self._proof)
        joins = [
            Join(one, at, layout, columns, conventions) for one, at in zip(self._lookups, layout.joins, strict=True)
        ]
        schema = replace(self._schema, columns=columns)
        parser = self._last = Parser(name, layout, source, schema, self._settings, conventions, joins)
        return parser

    def sifter(self, name: str) -> RowSelector:
        with reading(self.paths[name], name):
            return (LedgerRowSelector if isinstance(self.source, LedgerSource) else RowSelector)(self.open(name))

    def _proof(self, column: Column) -> Proof | None:
        """The files of one pattern come from one system, so a small branch's dates follow the others'."""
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
