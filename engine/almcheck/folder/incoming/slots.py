"""The tables that a folder's settings read. A slot is one file, or one sheet of it, with every entry that names it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.folder.incoming.memory import Bases, Basis, bases_of
from almcheck.folder.incoming.shapes import LIKE_LAYOUT, SAME_LAYOUT, Shape, layout_of, likeness, shapes_of, sheet_of
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder
from almcheck.intake.settings import Settings
from almcheck.intake.source import Lookup, Source, folded
from almcheck.intake.sources import expand
from almcheck.model.notation.words import key
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Loc
from almcheck.pack import references

LOOKUP = "lookup"
REGISTERS = ("positions", "exposures")
# The headings by which a small table of each role is known.
KNOWN_BY = {
    "curves": {"curve", "tenor", "rate"},
    "cash_flows": {"id", "date", "principal"},
    "projections": {"item", "date", "amount"},
    "history.balances": {"date", "head", "amount"},
}
# The columns that a table must have, under these names unless its entry gives others.
_NEEDED = KNOWN_BY | {
    "positions": {"head", "amount"},
    "exposures": {"amount"},
    "history.loans": {"date", "id", "amount"},
    "history.deposits": {"date", "id", "amount"},
}
# Fewer headings than this say little of which table a file is.
_TELLING_HEADINGS = 3
_MOST_OF_THEM = 0.7
Place = tuple[str, str]


@dataclass(frozen=True)
class Use:
    """One entry of alm.yaml. `source` is the entry itself, or the one that a lookup serves."""

    loc: Loc
    entry: Source | Lookup
    source: Source

    @property
    def section(self) -> str:
        """Such as "positions" or "history.loans"."""
        if isinstance(self.entry, Lookup):
            return LOOKUP
        return ".".join(part for part in self.loc if isinstance(part, str))


@dataclass(eq=False)
class Slot:
    file: str
    sheet: str | None
    uses: list[Use] = field(default_factory=list)
    # The headings that its entries name.
    named: list[str] = field(default_factory=list)
    # The table as it is in the folder or, failing that, as it was in the period before.
    shape: Shape | None = None
    basis: Basis | None = None
    is_awaited: bool = False

    @property
    def place(self) -> Place:
        return place_of(self.file, self.sheet)

    @property
    def section(self) -> str:
        return self.uses[0].section

    @property
    def headings(self) -> list[str]:
        """Empty if nothing is known of the file."""
        if self.shape:
            return self.shape.headings
        return self.basis.headings if self.basis else []

    def fit(self, shape: Shape) -> float:
        """How well a table has this one's columns: from LIKE_LAYOUT to 1, or else 0."""
        if self.headings:
            alike = likeness(self.shape.layout if self.shape else layout_of(self.headings), shape.layout)
            if alike >= LIKE_LAYOUT:
                return alike
            has_all_that_are_read = len(self.named) >= _TELLING_HEADINGS and all(map(shape.has, self.named))
            return LIKE_LAYOUT if has_all_that_are_read else 0
        if self.section == LOOKUP:
            return self._fit_as_lookup(shape)
        if self.section == "trial_balance" and len(self.named) < _TELLING_HEADINGS:
            return SAME_LAYOUT if shape.kind == "ledger" and all(map(shape.has, self.named)) else 0
        found = sum(map(shape.has, self.named))
        if self.named and found == len(self.named):
            return 1 if found >= _TELLING_HEADINGS else SAME_LAYOUT
        return LIKE_LAYOUT if found >= max(_TELLING_HEADINGS, _MOST_OF_THEM * len(self.named)) else 0

    def _fit_as_lookup(self, shape: Shape) -> float:
        """It has the key and some other heading that its table reads, and is not that table itself."""
        keys = set(map(key, self.named))
        read = [heading for heading in named_headings(self.uses[0].source, "positions") if key(heading) not in keys]
        found = sum(map(shape.has, read))
        return SAME_LAYOUT if all(map(shape.has, self.named)) and 0 < found < _MOST_OF_THEM * len(read) else 0


def place_of(file: str, sheet: str | None) -> Place:
    return file, folded(sheet or "")


def uses_of(settings: Settings) -> Iterator[Use]:
    for loc, source in references.sources(settings):
        yield Use(loc, source, source)
        for index, lookup in enumerate(source.lookups):
            yield Use((*loc, "lookups", index), lookup, source)


def slots_of(folder: Folder, settings: Settings, *, only: list[str] | None = None) -> list[Slot]:
    """Of every file, or `only` of some. The tables of heads that `init` wrote are the page's own, and have none."""
    slots: dict[Place, Slot] = {}
    for use in uses_of(settings):
        entry = use.entry
        is_the_pages_own = isinstance(entry, Lookup) and entry.proposed and files_named(folder, entry.file)
        if not is_the_pages_own and (only is None or entry.file in only):
            slot = slots.setdefault(place_of(entry.file, entry.sheet), Slot(entry.file, entry.sheet))
            slot.uses.append(use)
            slot.named = list(dict.fromkeys([*slot.named, *_own_headings(folder, use)]))
    bases = bases_of(folder)
    for slot in slots.values():
        slot.basis = basis_for(bases, slot.place)
        slot.is_awaited = not files_named(folder, slot.file)
        slot.shape = shape_in(period_before(folder) if slot.is_awaited else folder, slot)
    return list(slots.values())


def basis_for(bases: Bases, place: Place) -> Basis | None:
    return next((basis for basis in bases.tables if place_of(basis.file, basis.sheet) == place), None)


def files_named(folder: Folder, written: str) -> dict[str, Path]:
    """The files that are there for a name or a pattern. None that lies outside the folder is among them."""
    with suppress(Refusal):
        folder.path(written)
        paths = {name: folder.path(name) for name in expand(folder.root, written)}
        return {name: path for name, path in paths.items() if path.is_file()}
    return {}


def is_pattern(folder: Folder, written: str) -> bool:
    """A bracket alone is more often a part of a name."""
    found = files_named(folder, written)
    return written not in found and (bool(found) or "*" in written or "?" in written)


def shape_in(folder: Folder | None, slot: Slot) -> Shape | None:
    """The slot's table in a period's folder. For a pattern, that of its first file."""
    path = next(iter(files_named(folder, slot.file).values()), None) if folder else None
    return shape_at(path, slot) if path else None


def shape_at(path: Path, slot: Slot) -> Shape | None:
    if slot.sheet:
        return sheet_of(path, slot.sheet)
    return max(shapes_of(path), key=lambda shape: sum(map(shape.has, slot.named)), default=None)


def named_headings(source: Source, section: str) -> list[str]:
    """Those that an entry reads, in its own file or in a lookup."""
    names = [*source.columns, *sorted(_NEEDED.get(section, set()) - {*source.columns, *source.constants})]
    headings = [heading for name in names for heading in source.headings(name)]
    headings += [*source.where, *source.not_blank, *filter(None, [source.side_column])]
    headings += [heading for lookup in source.lookups for heading in lookup.pairs]
    return [heading for heading in dict.fromkeys(headings) if heading != source.section_column]


def looked_up(folder: Folder, source: Source, heading: str) -> bool:
    """Whether a lookup that is in the folder gives an entry this heading."""
    for lookup in source.lookups:
        if key(heading) in map(key, [*lookup.pairs, *lookup.pairs.values()]):
            continue
        if key(heading) in map(key, lookup.taken or ()):
            return True
        for path in files_named(folder, lookup.file).values():
            shapes = [sheet_of(path, lookup.sheet)] if lookup.sheet else shapes_of(path)
            if any(shape and shape.has(heading) for shape in shapes):
                return True
    return False


def _own_headings(folder: Folder, use: Use) -> list[str]:
    if isinstance(use.entry, Lookup):
        return [*use.entry.pairs.values(), *(use.entry.taken or {}).values()]
    return [name for name in named_headings(use.entry, use.section) if not looked_up(folder, use.entry, name)]
