"""Reports each lookup once the files that it joins have been read: its entry in the report, and the doubts on it.

The reader calls `note` after each file, and `close` after the last.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from almcheck.intake.arrays import Mask
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.headed import heading_doubts
from almcheck.intake.lookups.joins import Join
from almcheck.intake.lookups.keys import BY_PATTERN
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.register import Register
from almcheck.intake.remarks import unheeded_remarks
from almcheck.intake.shown import table_doubts
from almcheck.intake.source import unit_in_words
from almcheck.intake.unread import unapplied_titles, unread_columns
from almcheck.model.messages import Message, WithPageWording, file_setting, sentences
from almcheck.model.results.inputs import LeftOut
from almcheck.model.wording import counted, listed

_NO_KEY = WithPageWording(Message("no key"), on_page=Message("nothing to match by"))
ROLE = "lookup"
# If an entry that gives one of these matches no row, an asset may be taken as free, or a liability as long, wrongly.
_RESTRICTING_COLUMNS = ("encumbered", "encumbered_until", "lock_in_date", "option_date", "pool")


@dataclass
class _Use:
    """What one lookup did, over all the files that it joined."""

    # The first of its joins.
    join: Join
    # The entries that some row matched.
    matched: Mask
    # Both are dicts so as to keep one of each, in order. The doubts go by their messages.
    readings: dict[str, None] = field(default_factory=dict)
    doubts: dict[str, Doubt] = field(default_factory=dict)


class LookupRecord:
    """One lookup may serve several files, and an entry need only match in one of them."""

    def __init__(self) -> None:
        self._uses: dict[tuple[object, ...], _Use] = {}

    def note(self, parser: Parser) -> None:
        for join in parser.joins:
            file = join.file
            identity = (
                file.name,
                file.layout.table.sheet,
                *file.key_places,
                file.lookup.optional,
                file.lookup.proposed,
            )
            use = self._uses.setdefault(identity, _Use(join, np.zeros(len(join.matched), np.bool_)))
            use.matched |= join.matched != 0
            use.readings |= dict.fromkeys(_readings(join, parser))
            doubts = (*_codes_spelt_two_ways(join, parser), *_unheeded(join, parser), *_swapped_dates(join, parser))
            use.doubts |= {doubt.message: doubt for doubt in doubts}

    def close(self, register: Register) -> None:
        for use in self._uses.values():
            file = use.join.file
            entries = use.join.entries
            # Of entries with the same key only the first is ever found, and the others count as matched with it.
            matched = use.matched[entries.keys.firsts]
            _add_to_report(register, use, matched)
            doubts = [*use.doubts.values(), *_proposals_used(use.join, matched)]
            if file.lookup.proposed:
                register.examined.add("proposed_entries")
            if file.lookup.optional:
                register.examined.add("unmatched_entries")
                doubts += _entries_unused(use.join, matched)
            columns_read = [*file.key_places, *entries.columns]
            doubts += table_doubts(file.layout.table, file.name, file.layout.start, columns_read)
            register.doubts += [replace(doubt, lookup=file.name) for doubt in doubts]
        self._uses.clear()


def _add_to_report(register: Register, use: _Use, matched: Mask) -> None:
    file = use.join.file
    entries = use.join.entries
    reported = register.add(file.name, file.path, ROLE, entries.meter)
    reported.sheet = file.layout.table.sheet
    reported.rows_read = entries.rows_read
    reported.rows_used = int(matched.sum())
    left_out = {
        Message("no row matched it"): len(matched) - reported.rows_used,
        _NO_KEY: entries.rows_read - len(matched),
    }
    reported.left_out = [LeftOut(reason=reason, rows=rows) for reason, rows in left_out.items() if rows]
    reported.readings = [file.layout.table.reading, *use.readings, *entries.readings]


def _readings(join: Join, parser: Parser) -> Iterator[str]:
    file = parser.source.file
    keys = listed(map(parser.layout.heading_at, join.keys))
    if given := listed(map(parser.layout.heading_at, join.places)):
        yield Message("It was joined to {file} by {keys}, and gave {columns}.", file=file, keys=keys, columns=given)
    else:
        yield Message("It was joined to {file} by {keys}.", file=file, keys=keys)
    if join.conventions.unit != "rupees" and _places_of_kind(join, parser, "money"):
        yield Message("Amounts were read in {unit}.", unit=unit_in_words(join.conventions.unit))
    if join.respelt:
        code, key = join.respelt[min(join.respelt)]
        yield Message(
            "Codes that differ only by leading zeros or .0 were taken as one, such as {codes}.",
            codes=first_few([code, key], 2),
        )


def _places_of_kind(join: Join, parser: Parser, kind: str) -> list[int]:
    """The places in the lookup of its columns that are read as money, say, or as dates."""
    places = []
    for column in parser.columns:
        if column.kind == kind:
            places += [join.places[at] for at in parser.layout.places(column.name) if at in join.places]
    return places


def _swapped_dates(join: Join, parser: Parser) -> Iterator[Doubt]:
    layout = join.file.layout
    for at in layout.table.swapped.intersection(_places_of_kind(join, parser, "date")):
        message = Message(
            "In {file}, a spreadsheet may have swapped day and month under {heading}. Use the file as it was exported.",
            file=join.file.name,
            heading=layout.headings[at],
        )
        yield Doubt("swapped_dates", message, grave=True)


def _codes_spelt_two_ways(join: Join, parser: Parser) -> Iterator[Doubt]:
    """A file that has both 007 and 7 has not simply lost its zeros, and the two may be different accounts."""
    length_bits = join.matched & ~BY_PATTERN
    # Clearing the lowest bit leaves something only where codes of two lengths have matched.
    entries = np.flatnonzero(length_bits & (length_bits - 1))
    if len(entries):
        message = Message(
            "{file} has codes that differ only by leading zeros, and each took the one entry of {lookup} for {codes}. "
            "If they are not the same, give each its own row there.",
            file=parser.file,
            lookup=join.file.name,
            codes=first_few([join.entries.key(entry) for entry in entries[:NAMED].tolist()], len(entries)),
        )
        yield Doubt("mangled_ids", message, len(entries), grave=join.file.lookup.optional)


def _unheeded(join: Join, parser: Parser) -> Iterator[Doubt]:
    """What the lookup says and the run did not heed. It is sought as in a main file."""
    origin = Origin.of_lookup(parser, join)
    yield from heading_doubts(origin)
    yield from unread_columns(origin)
    yield from unapplied_titles(origin)
    yield from unheeded_remarks(origin)
    if not join.places and join.file.lookup.optional:
        message = Message(
            "No column of {file} was read. Name those that count under {setting}.",
            file=join.file.name,
            setting=file_setting("columns").in_its_file(),
        )
        in_print = Message("No column of {file} was read.", file=join.file.name)
        yield Doubt("unread_columns", WithPageWording(message, on_page=message, in_print=in_print))


def _proposals_used(join: Join, matched: Mask) -> Iterator[Doubt]:
    sample = _sample(join, matched & join.entries.proposed)
    if sample.rows:
        finding = Message(
            "In {file}, what was used from {rows} is still only a proposal: {named}.",
            file=join.file.name,
            rows=counted(sample.rows, "row"),
            named=sample.named,
        )
        remedy = WithPageWording(
            Message("Check each, and clear its mark."),
            on_page=Message(
                "Check each. Agree to a proposed head in step 3. For anything else, clear the mark in the file."
            ),
            in_print=Message("Each should be checked and confirmed."),
        )
        yield sample.doubt("proposed_entries", sentences(finding, remedy))


def _entries_unused(join: Join, matched: Mask) -> Iterator[Doubt]:
    """For an optional lookup, such as a register of liens, in which every entry is meant for some account."""
    file = join.file.name
    sample = _sample(join, ~matched & join.entries.filled)
    if sample.rows:
        finding = Message(
            "In {file}, nothing matches {rows}, so nothing there was used: {named}.",
            file=file,
            rows=counted(sample.rows, "row"),
            named=sample.named,
        )
        remedy = WithPageWording(
            Message("Correct the key, or delete what is out of date."),
            on_page=Message(
                "In step 2, check the columns by which this file's rows are matched. "
                "If they are right, correct those rows or delete what is out of date, and add the file again."
            ),
            in_print=Message("Those rows should be corrected, or deleted if they are out of date."),
        )
        message: str = sentences(finding, remedy)
        restricts = any(at in join.places for name in _RESTRICTING_COLUMNS for at in join.layout.places(name))
        # Where nothing at all matches, the key is the wrong column, and the whole register has been lost.
        yield sample.doubt("unmatched_entries", message, grave=restricts or not matched.any())
    if not len(matched):
        message = Message("{file} has no entries. If it should have some, export it again.", file=file)
        yield Doubt("unmatched_entries", message)
    if keyless := join.entries.keyless:
        message = Message(
            "{file} has {rows} with {lack}, so nothing there was used: {named}.",
            file=file,
            lack=_NO_KEY,
            rows=counted(len(keyless), "row"),
            named=first_few([Message("row {number}", number=row) for row in keyless[:NAMED]], len(keyless)),
        )
        yield Doubt("unmatched_entries", message, len(keyless))


def _sample(join: Join, chosen: Mask) -> Sample:
    """Some entries, named by their keys."""
    entries = np.flatnonzero(chosen)
    first = [Listed(int(join.entries.rows[entry]), join.entries.key(entry)) for entry in entries[:NAMED].tolist()]
    return Sample.of(join.file.name, first, len(entries))
