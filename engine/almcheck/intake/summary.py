"""A file's account of itself once it has been read: its entry in the report, and what needs a look."""

from collections.abc import Iterator

from almcheck.intake.doubts import NAMED, Doubt, first_few
from almcheck.intake.headed import heading_doubts
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.remarks import unheeded_remarks
from almcheck.intake.rows.claims import Claims, Said
from almcheck.intake.rows.cut_short import lost_rows
from almcheck.intake.rows.omissions import Omissions
from almcheck.intake.rows.other_tables import nearby_tables
from almcheck.intake.rows.print_marks import label_of
from almcheck.intake.rows.selection import Sifter
from almcheck.intake.rows.stated import scale_in
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.settings import RUPEES_IN
from almcheck.intake.shown import GRAVE_MARKS, MARKED, marked_message
from almcheck.intake.source import LedgerSource
from almcheck.intake.surroundings import Surroundings, footnotes, is_of_the_figures
from almcheck.intake.unread import unread_columns
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees
from almcheck.model.results.inputs import InputFile, LeftOut
from almcheck.model.wording import counted

_SAMPLED = {
    "mangled_ids": "{file} has {rows} whose id a spreadsheet has rounded: {ids}. Export it with ids as text.",
    "short_rows": "{file} has {rows} with fewer cells than the header: {ids}. The last cells were read as blank.",
}


def account(entry: InputFile, sifter: Sifter, tally: RowCount, faults: Faults) -> list[Doubt]:
    """Fills in a file's entry, and gives its doubts."""
    proof = sifter.proof(tally.outline)
    omissions = Omissions(sifter, tally, proof)
    omissions.count()
    _describe(entry, sifter, tally, omissions)
    parser = sifter.parser
    claims = Claims(sifter, tally, proof)
    _add_outer_text(claims)
    origin = Origin(parser, [note.text for note in claims.notes], sifter.sieve.sample)
    return [
        *_doubts(parser, tally),
        *unread_columns(origin),
        *unheeded_remarks(origin),
        *omissions.doubts(faults),
        *(doubt for doubt in claims.doubts() if doubt.kind != "stated_date" or origin.is_of_the_reporting_date),
        *(heading_doubts(origin, tally.currencies) if tally.used else ()),
        *nearby_tables(sifter, proof),
        *lost_rows(sifter, tally),
    ]


def _add_outer_text(claims: Claims) -> None:
    """Words that the sorting of rows does not meet: those outside a web page's cells, and those under a ledger."""
    layout = claims.parser.layout
    table, titles = layout.table, Surroundings.of(layout).titles
    for caption in table.captions:
        # Such a line has no number of its own, and goes by that of the row beside it.
        said = Said(caption.rows_above + (not caption.is_below_all), label_of([caption.text]))
        if caption.rows_above < layout.start:
            claims.titles.append(said)
        elif caption.is_below_all:
            claims.notes.append(said)
        elif said.row <= (claims.parser.source.span[1] or said.row) and said.text not in titles:
            claims.sections.append(said)
    if table.page_title:
        claims.margins.append(Said(0, label_of([table.page_title])))
    if isinstance(claims.parser.source, LedgerSource):
        notes = filter(is_of_the_figures, footnotes(table.blocks(layout.start)))
        claims.notes += [Said(layout.start + claims.tally.read, note) for note in notes]


def _describe(entry: InputFile, sifter: Sifter, tally: RowCount, omissions: Omissions) -> None:
    parser = sifter.parser
    layout, source = parser.layout, parser.source
    entry.sheet, entry.rows_read, entry.rows_used = layout.table.sheet, tally.read, tally.used
    entry.total = rupees(tally.total) if sifter.amount else None
    entry.left_out = [
        LeftOut(
            reason=reason,
            rows=rows,
            amount=None if amount is None else rupees(amount),
            listed=[one.account(entry.file) for one in tally.listed.get(reason, ())],
        )
        for reason, (rows, amount) in sorted(tally.left_out.items())
    ]
    readings = [layout.table.reading]
    if layout.start > 1:
        readings.append(f"The header ends in row {layout.start}; rows are counted from there.")
    if renamed := [f"{layout.heading(name)} as {name}" for name in layout.positions if name in source.columns]:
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
    if source.rows_without_id:
        readings.append("Rows without an id were read as accounts, unless they are totals.")
    entry.readings = [*readings, *omissions.reading(), *sorted(tally.readings)]


def _doubts(parser: Parser, tally: RowCount) -> Iterator[Doubt]:
    file, layout = parser.file, parser.layout
    for kind in sorted({*_SAMPLED, *MARKED} & tally.samples.keys()):
        sample = tally.samples[kind]
        if kind in MARKED:
            message: str = marked_message(kind, file, sample.rows, sample.named)
        else:
            message = _SAMPLED[kind].format(file=file, rows=counted(sample.rows, "row"), ids=sample)
        yield sample.doubt(kind, message, grave=kind in GRAVE_MARKS)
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


def _fractions(parser: Parser, tally: RowCount) -> Iterator[Doubt]:
    for name, largest in tally.largest_rates.items():
        column, join = parser.layout.label(name), parser.join_at(parser.layout.positions[name])
        file, source = (join.file.name, join.file.lookup) if join else (parser.file, parser.source)
        if 0 < largest < 1 and source.rates == "percent":
            message = (
                f"In {file}, every {column} without a % sign is below 1, the largest being "
                f"{largest:g}. They were read as per cent; "
                f"if {largest:g} means {100 * largest:g}%, add `rates: fraction` to the file in alm.yaml."
            )
            yield Doubt("fraction_rates", message, tally.used)
        elif tiny := tally.samples.get(name):
            message = (
                f"In {parser.file}, {column} reaches {largest:g}% but is a small fraction of 1% in "
                f"{counted(tiny.rows, 'row')}: {tiny}. If the column mixes 8.5 and 0.085, write it one way. "
                "If the rates are right, write them with a % sign."
            )
            yield tiny.doubt("fraction_rates", message)


def stated_unit(texts: list[str]) -> str | None:
    """The first unit that a heading or a title names, as in `Rs. in lakh`, of those that alm.yaml can give."""
    return next((unit for unit in map(scale_in, texts) if unit in RUPEES_IN), None)
