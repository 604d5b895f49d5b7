"""A file's account of itself once it has been read: its entry in the report, and what needs a look."""

import difflib
import re
from collections.abc import Iterator
from decimal import Decimal

from almcheck.intake.doubts import NAMED, Doubt, first_few
from almcheck.intake.parsing import Parser
from almcheck.intake.settings import RUPEES_IN
from almcheck.intake.sifting import Sifter
from almcheck.intake.tally import Sample, Tally
from almcheck.intake.totals import Stated
from almcheck.intake.usual_names import SIDE_HEADINGS, SURE
from almcheck.notation.words import key
from almcheck.refusal import Fault, Faults
from almcheck.results.base import Account, rupees
from almcheck.results.inputs import InputFile, LeftOut
from almcheck.wording import counted

_STATED_UNIT = re.compile(
    r"(?:\bin|\brs\.?|₹|\binr|\((?!cr\))) ?(?:rs\.? ?|₹ ?)?(lakh|lac|crore|cr\b|thousand|million|'?000)", re.I
)
_UNITS = {"lac": "lakh", "cr": "crore", "'000": "thousand", "000": "thousand"}
_SAMPLED = {
    "mangled_ids": "{file} has {rows} whose id a spreadsheet has rounded: {ids}. Export it with ids as text.",
    "short_rows": "{file} has {rows} with fewer cells than the header: {ids}. The last cells were read as blank.",
    "stray_lines": "{file} has {rows} that could not be read as data, left out as text: {ids}.",
}


def describe(entry: InputFile, sifter: Sifter, tally: Tally) -> None:
    parser = sifter.parser
    layout, source = parser.layout, parser.source
    entry.sheet, entry.rows_read, entry.rows_used = layout.table.sheet, tally.read, tally.used
    entry.total = rupees(tally.total) if sifter.amount else None
    entry.left_out = [
        LeftOut(reason=reason, rows=rows, amount=None if amount is None else rupees(amount))
        for reason, (rows, amount) in sorted(tally.left_out.items())
    ]
    readings = [layout.table.reading]
    if layout.start > 1:
        readings.append(f"The header ends in row {layout.start}; rows are counted from there.")
    if renamed := [
        f"{layout.headings[at]} as {name}" for name, at in layout.positions.items() if name in source.columns
    ]:
        readings.append(f"Columns were read thus: {'; '.join(renamed)}.")
    if source.constants:
        readings.append(f"Every row was given {'; '.join(f'{k} = {v}' for k, v in source.constants.items())}.")
    if layout.unused:
        readings.append(f"Columns not read: {first_few(layout.unused[: 3 * NAMED], len(layout.unused))}.")
    if sifter.amount and (unit := parser.unit) != "rupees":
        readings.append(f"Amounts were read in {unit}.")
    if source.rates == "fraction":
        readings.append("Rates without a % sign were read as fractions.")
    if source.date_format:
        readings.append(f"Dates were read as {source.date_format}.")
    if stated := len(tally.totals.stated):
        agreed = stated - sum(1 for _ in tally.totals.differences())
        readings.append(f"Printed totals that agree with the rows: {agreed:,} of {stated:,}.")
    entry.readings = [*readings, *sorted(tally.readings)]


def doubts(sifter: Sifter, tally: Tally, faults: Faults) -> Iterator[Doubt]:
    parser = sifter.parser
    file, layout = parser.file, parser.layout
    titles = enumerate(layout.titles, 1)
    if above := [
        Account(id=" ".join(cells)[:60], file=file, row=row) for row, cells in titles if sifter.sieve.is_data(cells)
    ]:
        tally.extend(Tally(samples={"stray_lines": Sample(len(above), above)}))
    for kind, sample in sorted(tally.samples.items()):
        message = _SAMPLED[kind].format(file=file, rows=counted(sample.rows, "row"), ids=_named(sample))
        yield Doubt(kind, message, sample.rows, sample.accounts)
    for sheet in (title for title, first in layout.other_sheets.items() if sifter.sieve.is_data(first)):
        message = f"In {file}, the sheet {sheet} was not read. If it continues the table, give it a header and list it."
        yield Doubt("stray_lines", message)
    yield from _fractions(parser, tally)
    for column in parser.columns:
        if column.kind == "date" and layout.positions.get(column.name) in layout.table.swapped:
            message = (
                f"In {file}, {layout.label(column.name)} holds dates up to the 12th as dates and later ones as text. "
                "A spreadsheet may have swapped the day and month of the former. Use the extract as it was exported."
            )
            yield Doubt("swapped_dates", message)
    if not tally.used and not tally.bad:
        yield Doubt("empty_file", f"{file} gave no rows{' that `where` keeps' if layout.filters else ''}.")
    yield from _totals(parser, tally, faults)
    yield from _counted_total(file, tally)
    yield from _unread_columns(parser)
    if sifter.amount:
        yield from _stated_unit(parser, sifter.amount)


def _named(sample: Sample) -> str:
    return first_few([f"{account.id} (row {account.row})" for account in sample.accounts], sample.rows)


def _fractions(parser: Parser, tally: Tally) -> Iterator[Doubt]:
    for name, largest in tally.largest_rates.items():
        column = parser.layout.label(name)
        if 0 < largest < 1 and parser.source.rates == "percent":
            message = (
                f"In {parser.file}, every {column} without a % sign is below 1, the largest being "
                f"{largest:g}. They were read as per cent; "
                f"if {largest:g} means {100 * largest:g}%, add `rates: fraction` to the file in alm.yaml."
            )
            yield Doubt("fraction_rates", message, tally.used)
        elif tiny := tally.tiny_rates.get(name):
            message = (
                f"In {parser.file}, {column} reaches {largest:g}% but is a small fraction of 1% in "
                f"{counted(tiny.rows, 'row')}: {_named(tiny)}. If the column mixes 8.5 and 0.085, write it one way. "
                "If the rates are right, write them with a % sign."
            )
            yield Doubt("fraction_rates", message, tiny.rows, tiny.accounts)


def _counted_total(file: str, tally: Tally) -> Iterator[Doubt]:
    """A trailer, or a total under a label that is not known, cannot be told from an account but by its amount."""
    if tally.last_plain and tally.used > 2 and 2 * tally.last_plain[1] == tally.total != 0:
        last = tally.last_plain[0]
        message = (
            f"In {file}, row {last.row} is the sum of all the rows above it, and was counted as an account. "
            "If it is their total, label it Total."
        )
        yield Doubt("printed_totals", message, 1, [last])


def _totals(parser: Parser, tally: Tally, faults: Faults) -> Iterator[Doubt]:
    if tally.bad:
        return
    unit = RUPEES_IN[parser.unit]

    def shown(stated: Stated, figure: int) -> str:
        amount = Decimal(figure) / (100 * unit)
        return str(figure) if stated.is_count else f"{amount:.{max(2, -int(amount.normalize().as_tuple().exponent))}f}"

    differences = []
    for stated, found in tally.totals.differences():
        if stated.labelled:
            differences.append((stated, found))
        else:
            problem = "this row has only an amount, which is not the total of the rows above it"
            remedy = "If it is an account, fill in its other cells. If it is a total, label it Total."
            faults.add(Fault(parser.file, problem, remedy, stated.row, value=shown(stated, stated.figure)))
    if differences:
        notes = [
            f"row {stated.row} prints {shown(stated, stated.figure)}, but the rows "
            f"{'number' if stated.is_count else 'add up to'} {shown(stated, found)}"
            for stated, found in differences[:NAMED]
        ]
        accounts = [
            Account(id=f"{parser.file}:{stated.row}", file=parser.file, row=stated.row, note=note)
            for (stated, _), note in zip(differences, notes, strict=False)
        ]
        more = f" {counted(len(differences) - 3, 'more total')} also differ." if len(differences) > 3 else ""
        cause = "Rows may be missing" + ", or the total may leave out hidden ones" * bool(parser.layout.table.sheet)
        message = f"In {parser.file}, {'; '.join(notes[:3])}.{more} {cause}. Totals were not counted as rows."
        yield Doubt("printed_totals", message, len(differences), accounts)


def _unread_columns(parser: Parser) -> Iterator[Doubt]:
    absent = {column.name for column in parser.schema.columns} - {column.name for column in parser.columns} - {"id"}
    names = {key(name): name for name in sorted(absent)}
    usual = {word: name for name in sorted(absent) for word in SURE.get(name, ())}
    layout = parser.layout
    wants_side = parser.source.positive == "own_side" and layout.side is None and "amount" in layout.positions
    for heading in layout.unused:
        if wants_side and (key(heading) in SIDE_HEADINGS or layout.holds_sides(layout.headings.index(heading))):
            message = (
                f"In {parser.file}, the column {heading} was not read. If it says Dr or Cr, give it as `side_column`. "
                "A plus or minus counts only in the amount's own cell."
            )
            yield Doubt("unread_columns", message)
        near = difflib.get_close_matches(key(heading), names, n=1, cutoff=0.88)
        if name := usual.get(key(heading)) or (names[near[0]] if near else None):
            message = (
                f"In {parser.file}, the column {first_few([heading], 1)} was not read. If it is the {name}, "
                f"add it under `columns` in alm.yaml."
            )
            yield Doubt("unread_columns", message)


def _stated_unit(parser: Parser, amount: str) -> Iterator[Doubt]:
    layout, unit = parser.layout, parser.unit
    place = layout.positions.get(amount, len(layout.headings))
    heading = [
        text for cells in layout.table.top[len(layout.titles) : layout.start] for text in cells[place : place + 1]
    ]
    if (stated := stated_unit([*heading, *map(" ".join, layout.titles)])) not in (None, unit):
        message = f"{parser.file} says that its amounts are in {stated}, but they were read in {unit}."
        yield Doubt("stated_unit", f"{message} If the file is right, give it `unit: {stated}` in alm.yaml.")


def stated_unit(texts: list[str]) -> str | None:
    """The first unit that a heading or a title names, as in `Rs. in lakh`."""
    found = next(filter(None, map(_STATED_UNIT.search, texts)), None)
    return _UNITS.get(found[1].lower(), found[1].lower()) if found else None
