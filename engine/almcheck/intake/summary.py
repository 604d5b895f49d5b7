"""Sums up a file once it has been read: fills in its entry in the report, and gathers every doubt on it.

`register` calls `account` for each file of rows. Most of the doubts come from the modules of `rows`.
"""

from collections.abc import Iterator

from almcheck.intake.doubts import NAMED, Doubt, Sample, excerpt, first_few
from almcheck.intake.examined import kinds_examined
from almcheck.intake.headed import heading_doubts
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.remarks import unheeded_remarks
from almcheck.intake.rows.claims import Claims
from almcheck.intake.rows.cut_short import lost_rows
from almcheck.intake.rows.omissions import Omissions
from almcheck.intake.rows.other_tables import nearby_tables
from almcheck.intake.rows.print_marks import label_of
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.sheet_text import NO_ROW, Passage, SheetText
from almcheck.intake.rows.tally import RowCount
from almcheck.intake.shown import GRAVE_MARKS, MARKED, marked_message
from almcheck.intake.source import LedgerSource, folded, unit_in_words
from almcheck.intake.surroundings import Surroundings, footnotes, is_of_the_figures
from almcheck.intake.unread import unread_columns
from almcheck.model.messages import Message, Term, WithPageWording, file_setting, joined
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees
from almcheck.model.results.inputs import InputFile, LeftOut
from almcheck.model.wording import counted

_MOST_UNREAD_COLUMNS_NAMED = 3 * NAMED
_MOST_MEANINGS_TOLD = 3 * NAMED


def account(
    entry: InputFile, selector: RowSelector, tally: RowCount, faults: Faults, examined: set[str]
) -> list[Doubt]:
    """Fills in a file's entry, and gives its doubts. The kinds that it could have raised are added to `examined`."""
    parser = selector.parser
    proof = selector.proof(tally.outline)
    omissions = Omissions(selector, tally, proof)
    omissions.add_to_tally()
    _fill_in_counts(entry, selector, tally)
    entry.readings = [*_how_it_was_read(selector), *omissions.readings(), *sorted(tally.readings)]

    text = SheetText(selector, tally, proof)
    _add_text_outside_rows(text, parser, tally)
    origin = Origin(parser, [note.text for note in text.notes], selector.classifier.first_accounts)
    doubts = [
        *_sampled_rows(parser, tally),
        *_rates_like_fractions(parser, tally),
        *_swapped_dates(parser),
        *_no_rows(parser, tally),
        *unread_columns(origin),
        *unheeded_remarks(origin),
        *omissions.doubts(faults),
    ]
    claims = Claims(selector, tally, text, proof.last_row)
    examined.update(kinds_examined(selector, tally))
    if origin.is_of_the_reporting_date:
        examined.update(claims.kinds_examined())
    for doubt in claims.doubts():
        # A history is rightly of other dates.
        if doubt.kind != "stated_date" or origin.is_of_the_reporting_date:
            doubts.append(doubt)
    if tally.used:
        doubts += heading_doubts(origin, tally.currencies)
    return [*doubts, *nearby_tables(selector, proof), *lost_rows(selector, tally)]


def _add_text_outside_rows(text: SheetText, parser: Parser, tally: RowCount) -> None:
    """Adds the words that the selection of rows does not meet: those around a web page's table, and under a ledger."""
    layout = parser.layout
    table = layout.table
    titles = Surroundings.of(layout).titles
    _, last_row = parser.source.span
    for caption in table.captions:
        # A caption has no row of its own. It goes by the row below it, or by the last row if none is below.
        row = caption.rows_above if caption.is_below_all else caption.rows_above + 1
        passage = Passage(row, label_of([caption.text]))
        if caption.rows_above < layout.start:
            text.titles.append(passage)
        elif caption.is_below_all:
            text.notes.append(passage)
        elif (not last_row or row <= last_row) and passage.text not in titles:
            text.sections.append(passage)
    if table.page_title:
        text.margins.append(Passage(NO_ROW, label_of([table.page_title])))
    if isinstance(parser.source, LedgerSource):
        notes = filter(is_of_the_figures, footnotes(table.blocks(layout.start)))
        text.notes += [Passage(layout.start + tally.read, note) for note in notes]


def _fill_in_counts(entry: InputFile, selector: RowSelector, tally: RowCount) -> None:
    entry.sheet = selector.parser.layout.table.sheet
    entry.rows_read = tally.read
    entry.rows_used = tally.used
    entry.total = rupees(tally.total) if selector.amount else None
    entry.left_out = [
        LeftOut(
            reason=reason,
            rows=rows,
            amount=None if amount is None else rupees(amount),
            listed=[row.account(entry.file) for row in tally.listed.get(reason, ())],
        )
        for reason, (rows, amount) in sorted(tally.left_out.items())
    ]


def _how_it_was_read(selector: RowSelector) -> Iterator[str]:
    parser = selector.parser
    layout = parser.layout
    source = parser.source
    yield layout.table.reading
    if layout.start > 1:
        yield Message("The header ends in row {row}; rows are counted from there.", row=layout.start)
    mapped = [
        Message("{heading} as {column}", heading=layout.heading(name), column=Term(name))
        for name in layout.positions
        if name in source.columns
    ]
    if mapped:
        yield Message("Columns were read thus: {columns}.", columns=joined(mapped, "; "))
    if source.constants:
        with_choices = {column.name for column in parser.schema.columns if column.choices}
        facts = [
            joined([Term(name), Term(value) if name in with_choices else value], " = ")
            for name, value in source.constants.items()
        ]
        yield Message("Every row was given {constants}.", constants=joined(facts, "; "))
    yield from _meanings_given(parser)
    if layout.unused:
        unread = first_few(layout.unused[:_MOST_UNREAD_COLUMNS_NAMED], len(layout.unused))
        yield Message("Columns not read: {headings}.", headings=unread)
    if selector.amount and parser.unit != "rupees":
        yield Message("Amounts were read in {unit}.", unit=unit_in_words(parser.unit))
    if source.rates == "fraction":
        yield Message("Rates without a % sign were read as fractions.")
    if source.date_format:
        yield Message("Dates were read as {format}.", format=source.date_format)
    if source.rows_without_id:
        yield Message("Rows without an id were read as accounts, unless they are totals.")


def _meanings_given(parser: Parser) -> Iterator[Message]:
    """What `values` made of the cells. A code that no cell has changed nothing, and is not told."""
    with_choices = {column.name for column in parser.schema.columns if column.choices}
    for name, meanings in parser.source.values.items():
        met = [
            Message("“{code}” as {meaning}", code=excerpt(code), meaning=_meaning(meaning, name in with_choices))
            for code, meaning in meanings.items()
            if (name, folded(code)) in parser.codes_met
        ]
        if met:
            told = joined(met[:_MOST_MEANINGS_TOLD])
            if untold := len(met[_MOST_MEANINGS_TOLD:]):
                told = joined([told, Message("and {number} more", number=untold)])
            yield Message(
                "Under {column}, cells were given another meaning: {meanings}.", column=Term(name), meanings=told
            )


def _meaning(meaning: str, is_a_choice: bool) -> str:
    if not meaning:
        return Message("a blank")
    return Term(meaning) if is_a_choice else excerpt(meaning)


def _sampled_rows(parser: Parser, tally: RowCount) -> Iterator[Doubt]:
    """The doubts on used rows that the tally has noted."""
    for kind in sorted({"mangled_ids", "short_rows", *MARKED} & tally.samples.keys()):
        sample = tally.samples[kind]
        yield sample.doubt(kind, _message_on_sample(kind, parser.file, sample), grave=kind in GRAVE_MARKS)


def _message_on_sample(kind: str, file: str, sample: Sample) -> Message:
    rows = counted(sample.rows, "row")
    if kind == "mangled_ids":
        return Message(
            "{file} has {rows} whose id a spreadsheet has rounded: {named}. Export it with ids as text.",
            file=file,
            rows=rows,
            named=sample.named,
        )
    if kind == "short_rows":
        return Message(
            "{file} has {rows} with fewer cells than the header: {named}. The last cells were read as blank.",
            file=file,
            rows=rows,
            named=sample.named,
        )
    return marked_message(kind, file, sample.rows, sample.named)


def _rates_like_fractions(parser: Parser, tally: RowCount) -> Iterator[Doubt]:
    for name, largest in tally.largest_rates.items():
        join = parser.join_at(parser.layout.positions[name])
        source = join.file.lookup if join else parser.source
        if 0 < largest < 1 and source.rates == "percent":
            key = f"lookups.{parser.joins.index(join)}.rates" if join else "rates"
            setting = file_setting(key, "`rates: fraction`").set_to("0.085")
            advice = WithPageWording(
                Message("add {setting} to the file in alm.yaml", setting=setting),
                on_page=Message("choose {setting}", setting=setting),
                in_print=Message("they must be read again as fractions"),
            )
            message = Message(
                "In {file}, every {column} without a % sign is below 1, the largest being {largest}. They were read as "
                "per cent; if {largest} means {per_cent}%, {advice}.",
                file=join.file.name if join else parser.file,
                column=parser.layout.label(name),
                largest=f"{largest:g}",
                per_cent=f"{100 * largest:g}",
                advice=advice,
            )
            yield Doubt("fraction_rates", message, tally.used)
        elif tiny := tally.samples.get(name):
            message = Message(
                "In {file}, {column} reaches {largest}% but is a small fraction of 1% in {rows}: {named}. "
                "If the column mixes 8.5 and 0.085, write it one way. "
                "If the rates are right, write them with a % sign.",
                file=parser.file,
                column=parser.layout.label(name),
                largest=f"{largest:g}",
                rows=counted(tiny.rows, "row"),
                named=tiny.named,
            )
            yield tiny.doubt("fraction_rates", message)


def _swapped_dates(parser: Parser) -> Iterator[Doubt]:
    layout = parser.layout
    for column in parser.columns:
        if column.kind == "date" and layout.positions.get(column.name) in layout.table.swapped:
            message = Message(
                "In {file}, {column} holds dates up to the 12th as dates and later ones as text. "
                "A spreadsheet may have swapped the day and month of the former. Use the extract as it was exported.",
                file=parser.file,
                column=layout.label(column.name),
            )
            yield Doubt("swapped_dates", message)


def _no_rows(parser: Parser, tally: RowCount) -> Iterator[Doubt]:
    if tally.used or tally.bad:
        return
    if parser.layout.filters:
        message = Message("{file} gave no rows that {where} keeps.", file=parser.file, where=file_setting("where"))
    else:
        message = Message("{file} gave no rows.", file=parser.file)
    yield Doubt("empty_file", message)
