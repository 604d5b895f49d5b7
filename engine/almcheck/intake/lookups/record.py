"""What became of a lookup's entries once the files that it joins were read: its line in the report, and its doubts."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from almcheck.intake.arrays import Mask
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.headed import heading_doubts
from almcheck.intake.lookups.joins import Join
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.register import Register
from almcheck.intake.remarks import unheeded_remarks
from almcheck.intake.shown import table_doubts
from almcheck.intake.unread import unapplied_titles, unread_columns
from almcheck.model.results.inputs import LeftOut
from almcheck.model.wording import counted, listed

ROLE = "lookup"
# An entry that gives one of these and matches no row may leave an asset free, or a liability long, that is not.
_RESTRICTING = ("encumbered", "encumbered_until", "lock_in_date", "option_date", "pool")


@dataclass
class _Use:
    join: Join
    matched: Mask
    readings: dict[str, None] = field(default_factory=dict)
    doubts: dict[str, Doubt] = field(default_factory=dict)


class LookupRecord:
    """One register may serve several files, and an entry need only match in one of them."""

    def __init__(self) -> None:
        self._uses: dict[tuple[object, ...], _Use] = {}

    def note(self, parser: Parser) -> None:
        for join in parser.joins:
            file = join.file
            table = file.name, file.layout.table.sheet
            identity = (*table, *file.key_places, file.lookup.optional, file.lookup.proposed)
            use = self._uses.setdefault(identity, _Use(join, np.zeros(len(join.matched), np.bool_)))
            use.matched |= join.matched != 0
            use.readings |= dict.fromkeys(_readings(join, parser))
            found = (*_spellings(join, parser), *_unread(join, parser), *_swapped(join, parser))
            use.doubts |= {doubt.message: doubt for doubt in found}

    def close(self, register: Register) -> None:
        for use in self._uses.values():
            file, entries = use.join.file, use.join.entries
            matched = use.matched[entries.keys.firsts]
            entry = register.add(file.name, file.path, ROLE, entries.meter)
            entry.sheet, entry.rows_read = file.layout.table.sheet, entries.rows_read
            entry.rows_used = int(matched.sum())
            spare = {"no row matched it": len(matched) - entry.rows_used, "no key": entries.rows_read - len(matched)}
            entry.left_out = [LeftOut(reason=reason, rows=rows) for reason, rows in spare.items() if rows]
            entry.readings = [file.layout.table.reading, *use.readings, *entries.readings]
            marked = table_doubts(file.layout.table, file.name, file.layout.start, [*file.key_places, *entries.columns])
            register.doubts += [*use.doubts.values(), *_entry_doubts(use.join, matched), *marked]
        self._uses.clear()


def _readings(join: Join, parser: Parser) -> Iterator[str]:
    keys, given = (listed(map(parser.layout.heading_at, places)) for places in (join.keys, join.places))
    yield f"It was joined to {parser.source.file} by {keys}{given and f', and gave {given}'}."
    if join.conventions.unit != "rupees" and _places(join, parser, "money"):
        yield f"Amounts were read in {join.conventions.unit}."
    if join.respelt:
        code, entry = join.respelt[min(join.respelt)]
        yield f"Codes that differ only by leading zeros or .0 were taken as one, such as {first_few([code, entry], 2)}."


def _places(join: Join, parser: Parser, kind: str) -> list[int]:
    """The lookup's own columns that are read as one kind."""
    positions = (at for column in parser.columns if column.kind == kind for at in parser.layout.places(column.name))
    return [join.places[at] for at in positions if at in join.places]


def _swapped(join: Join, parser: Parser) -> Iterator[Doubt]:
    name, layout = join.file.name, join.file.layout
    for at in layout.table.swapped.intersection(_places(join, parser, "date")):
        message = f"In {name}, a spreadsheet may have swapped day and month under {layout.headings[at]}."
        yield Doubt("swapped_dates", f"{message} Use the file as it was exported.", grave=True)


def _spellings(join: Join, parser: Parser) -> Iterator[Doubt]:
    """A file that has both 007 and 7 has not simply lost its zeros."""
    lengths = join.matched & ~1
    if len(twice := np.flatnonzero(lengths & (lengths - 1))):
        codes = first_few([join.entries.key(entry) for entry in twice[:NAMED].tolist()], len(twice))
        message = (
            f"{parser.file} has codes that differ only by leading zeros, and each took the one entry of "
            f"{join.file.name} for {codes}. If they are not the same, give each its own row there."
        )
        yield Doubt("mangled_ids", message, len(twice), grave=join.file.lookup.optional)


def _unread(join: Join, parser: Parser) -> Iterator[Doubt]:
    """What the lookup says and the run did not heed, sought as in a main file."""
    origin = Origin.of_lookup(parser, join)
    yield from (*heading_doubts(origin), *unread_columns(origin), *unapplied_titles(origin), *unheeded_remarks(origin))
    if not join.places and join.file.lookup.optional:
        message = f"No column of {join.file.name} was read. Name those that count under `columns` in alm.yaml."
        yield Doubt("unread_columns", message)


def _entry_doubts(join: Join, matched: Mask) -> Iterator[Doubt]:
    name, entries = join.file.name, join.entries

    def doubt(kind: str, rows: Mask, message: str, *, grave: bool = False) -> Iterator[Doubt]:
        if len(at := np.flatnonzero(rows)):
            found = Sample.of(name, [Listed(int(entries.rows[one]), entries.key(one)) for one in at[:NAMED]], len(at))
            yield found.doubt(kind, f"In {name}, {message.format(counted(len(at), 'row'), found)}", grave=grave)

    said = "what was used from {} is still only a proposal: {}. Check each, and clear its mark."
    yield from doubt("proposed_entries", matched & entries.proposed, said)
    if join.file.lookup.optional:
        # Where nothing at all matches, the key is the wrong column, and the whole register has been lost.
        said = "nothing matches {}, so nothing there was used: {}. Correct the key, or delete what is out of date."
        restricts = any(at in join.places for name in _RESTRICTING for at in join.layout.places(name))
        yield from doubt("unmatched_entries", ~matched & entries.filled, said, grave=restricts or not matched.any())
        if not len(matched):
            yield Doubt("unmatched_entries", f"{name} has no entries. If it should have some, export it again.")
        if keyless := entries.keyless:
            named = first_few([f"row {row}" for row in keyless[:NAMED]], len(keyless))
            message = f"{name} has {counted(len(keyless), 'row')} with no key, so nothing there was used: {named}."
            yield Doubt("unmatched_entries", message, len(keyless))
