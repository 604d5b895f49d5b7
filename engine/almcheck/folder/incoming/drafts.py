"""A change to a folder's files that is not yet saved, and what `init` proposes for them."""

import csv
import io
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from almcheck.folder.incoming import memory
from almcheck.folder.incoming.guesses import topic
from almcheck.folder.incoming.memory import Arrival, Basis, Notice, hash_of
from almcheck.folder.incoming.shapes import Shape, shapes_of
from almcheck.folder.incoming.slots import Use, files_named, is_pattern, place_of, shape_at, slots_of, uses_of
from almcheck.folder.project import SETTINGS, Folder, settings_of
from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import as_written
from almcheck.intake.settings import Settings
from almcheck.intake.source import Lookup, Source, folded
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Loc
from almcheck.setup.project import propose

# The keys of alm.yaml for which `init` proposes an entry.
PROPOSED_SECTIONS = ("positions", "exposures", "trial_balance", "cash_flows")
# A table with more codes than this is remembered by its largest.
_MOST_CODES_KEPT = 2_000


@dataclass(frozen=True)
class Proposal:
    """The alm.yaml that `init` would write for some files, and every file that goes with it."""

    alm: YamlText
    contents: dict[str, bytes]

    @cached_property
    def _uses(self) -> list[Use]:
        return list(uses_of(settings_of(self.alm)))

    def for_table(self, file: str, sheet: str | None) -> "Proposed | None":
        wanted = place_of(file, sheet)
        use = next((use for use in self._uses if place_of(use.entry.file, use.entry.sheet) == wanted), None)
        return Proposed(self, use) if use else None


@dataclass(frozen=True)
class Proposed:
    """What is proposed for one table."""

    whole: Proposal
    use: Use

    @property
    def loc(self) -> Loc:
        return self.use.loc

    @cached_property
    def entry(self) -> dict[str, Any]:
        return dict(as_written(self.whole.alm.at(self.loc)))

    @cached_property
    def lookup(self) -> Lookup | None:
        """Its table of heads."""
        return table_of_heads(self.use.entry) if isinstance(self.use.entry, Source) else None

    @cached_property
    def rows(self) -> list[dict[str, str]]:
        """Those of its table of heads, each by heading."""
        if not self.lookup:
            return []
        return list(csv.DictReader(io.StringIO(self.whole.contents[self.lookup.file].decode("utf-8-sig"), newline="")))

    @cached_property
    def given_by_code(self) -> dict[str, str]:
        """For each of our columns that its table of heads gives, the heading there."""
        columns = self.use.source.columns
        of_the_code = self.lookup.pairs.values() if self.lookup else ()
        headings = [heading for row in self.rows[:1] for heading in row if heading not in of_the_code]
        return {name: heading for name, heading in columns.items() if isinstance(heading, str) and heading in headings}

    @cached_property
    def codes(self) -> dict[str, dict[str, str]]:
        """For each code, its word under each of those columns."""
        given = self.given_by_code
        return {folded(self.code_of(row)): {name: row[given[name]] for name in given} for row in self.rows}

    def code_of(self, row: dict[str, str]) -> str:
        """Without the apostrophe that keeps it as text in a spreadsheet."""
        return next(iter(row.values())).removeprefix("'")


def table_of_heads(source: Source) -> Lookup | None:
    """The one that `init` wrote."""
    return next((lookup for lookup in source.lookups if lookup.proposed), None)


def proposal_for(folder: Folder, settings: Settings, files: Iterable[str]) -> Proposal:
    rulebook = settings.rulebook
    is_the_lenders_own = "/" in rulebook or folder.path(rulebook).exists()
    if is_the_lenders_own:
        rulebook = str(folder.path(rulebook))
    paths = list(map(folder.path, dict.fromkeys(files)))
    contents = propose(folder.root, rulebook, paths, name=settings.name, as_of=settings.as_of)[0]
    return Proposal(YamlText(contents[SETTINGS].decode(), SETTINGS), contents)


def proposal_for_book(folder: Folder, settings: Settings, leaving_out: Iterable[str] = ()) -> Proposal | None:
    """For the book's files together, as at a fresh start. One that is missing or is no table is passed over."""
    files = []
    for use in uses_of(settings):
        name = use.entry.file
        is_the_pages_own = isinstance(use.entry, Lookup) and use.entry.proposed
        is_wanted = use.loc[0] in PROPOSED_SECTIONS and not is_the_pages_own and name not in leaving_out
        if is_wanted and name in files_named(folder, name) and shapes_of(folder.path(name)):
            files.append(name)
    with suppress(Refusal):
        return proposal_for(folder, settings, files) if files else None
    return None


def basis_of(file: str, sheet: str | None, sha256: str, shape: Shape | None, proposed: Proposed | None) -> Basis:
    basis = Basis(file=file, sheet=sheet, sha256=sha256)
    if shape:
        basis.headings = shape.headings
        basis.length = shape.length
        basis.unit = shape.unit
        basis.usual_amount = shape.usual_amount
    if proposed:
        basis.entry = proposed.entry
        basis.section = proposed.use.section
        basis.codes = dict(list(proposed.codes.items())[:_MOST_CODES_KEPT])
        basis.guesses = list(map(topic, proposed.whole.alm.guesses(proposed.loc)))
    return basis


@lru_cache(maxsize=2)
def _settings(alm: YamlText) -> Settings:
    return settings_of(alm)


@dataclass
class Draft:
    """alm.yaml, the tables of heads and the page's memory, which are saved together or not at all."""

    folder: Folder
    alm: YamlText
    files: dict[str, bytes] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.answers = memory.answers_of(self.folder)
        self.bases = memory.bases_of(self.folder)

    @property
    def settings(self) -> Settings:
        return _settings(self.alm)

    def source_at(self, loc: Loc) -> Source:
        return next(use.source for use in uses_of(self.settings) if use.loc == loc)

    def keep(self, basis: Basis) -> None:
        place = place_of(basis.file, basis.sheet)
        self.bases.tables = [other for other in self.bases.tables if place_of(other.file, other.sheet) != place]
        self.bases.tables.append(basis)

    def remember(self, files: Iterable[str], proposal: Proposal | None, sheet: str | None = None) -> None:
        """Notes how some files, or one sheet of them, stand now that they are first put to use."""
        for slot in slots_of(self.folder, self.settings, only=list(files)):
            if sheet in (None, slot.sheet) and not is_pattern(self.folder, slot.file):
                shape = shape_at(self.folder.path(slot.file), slot)
                proposed = proposal.for_table(slot.file, slot.sheet) if proposal else None
                self.keep(basis_of(slot.file, slot.sheet, hash_of(self.folder, slot.file), shape, proposed))

    def arrival(self, file: str) -> Arrival:
        """What is being said of a file as it is now."""
        sha256 = hash_of(self.folder, file)
        if file not in self.answers.arrivals or self.answers.arrivals[file].sha256 != sha256:
            self.answers.arrivals[file] = Arrival(sha256=sha256)
        return self.answers.arrivals[file]

    def point_out(self, file: str, sheet: str | None, notices: Iterable[Notice]) -> None:
        for notice in notices:
            placed = notice.model_copy(update={"sheet": sheet})
            said = self.arrival(file).notices
            if placed not in said:
                said.append(placed)

    def unsaved(self) -> dict[str, bytes]:
        """Everything but alm.yaml. What was remembered of a file that is no longer named is forgotten."""
        named = {use.entry.file for use in uses_of(self.settings)}
        skipped = {skipped.entry.get("file") for skipped in self.answers.skipped}
        self.bases.tables = [basis for basis in self.bases.tables if basis.file in named | skipped]
        self.answers.arrivals = {file: said for file, said in self.answers.arrivals.items() if file in named}
        answers = memory.to_save(self.folder, memory.ANSWERS, self.answers)
        return self.files | answers | memory.to_save(self.folder, memory.BASES, self.bases)

    def save(self) -> None:
        self.folder.save(self.alm, files=self.unsaved())
