"""Checks what a sheet says of itself, in titles, headings and notes, against the way in which it was read.

A sheet titled "Rs in lakh" that was read in rupees raises a grave doubt. So does one that gives another currency or
date, and so does a heading such as "Doubtful assets" over rows that were read as standard. The words are never obeyed:
the user is told which setting would apply them. `intake.summary` calls this once a file has been read.
"""

import re
from collections.abc import Callable, Iterator
from datetime import date
from statistics import median
from typing import NamedTuple

from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import Doubt, Listed, Sample, first_few
from almcheck.intake.rows import stated
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.print_marks import OF_WHICH, cell_at
from almcheck.intake.rows.remedies import READ_IT_AGAIN
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.sheet_text import LIKE_AN_ACCOUNT, NO_ROW, Passage, SheetText
from almcheck.intake.rows.tally import MOST_TEXTS, RowCount
from almcheck.intake.source import RUPEES_IN, unit_in_words
from almcheck.intake.surroundings import is_of_the_figures
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, Setting, Text, WithPageWording, column_setting, file_setting, sentences
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.labels import in_words
from almcheck.model.wording import counted, long_date

_GIVEN_IN = re.compile(r"\b(?:are|is|shown|stated|expressed|denominated|given|reported) in\b", re.I)
_SPEAKS_OF_TIME = re.compile(r"\b(?:due|overdue|current|matur|[a-z]*payable|within|put|call)", re.I)
# The word "loan", but not in "loans to" or "loans given".
_LOAN = re.compile(r"\bloan(?=s?\b(?! (?:to|given)\b))", re.I)
_DEBIT = re.compile(r"\b(?:dr|debit)\b", re.I)
_CR = re.compile(r"\bcr\b", re.I)
# Balances in rupees are seldom so small, so "(Cr)" over them is crore and not credit.
_SMALL_BALANCE = 10_000
# What a row is taken to be when its file has no such column.
_DEFAULTS = {"asset_class": STANDARD, "rate_type": "fixed"}
# Where a message names several passages: how many, and how much of each.
_MOST_QUOTED = 5
_LONGEST_IN_A_LIST = 44
_SECTION_COLUMN = file_setting("section_column")
_ADD_SECTION_COLUMN = file_setting("section_column", "`section_column: Section`")


class _StatedUnit(NamedTuple):
    passage: Passage
    unit: str


class _StatedDate(NamedTuple):
    passage: Passage
    day: date
    # Whether words such as "as on" say that it is the date of the figures.
    is_as_on: bool


class Claims:
    """`last_row` is that of the grand total, if the table was ended there."""

    def __init__(self, selector: RowSelector, tally: RowCount, text: SheetText, last_row: int | None) -> None:
        self._selector = selector
        self._parser = selector.parser
        self._tally = tally
        self._text = text
        self._last_row = last_row

    def doubts(self) -> Iterator[Doubt]:
        yield from self._stray_lines()
        if self._selector.amount and self._tally.used:
            yield from self._other_unit()
            yield from self._rupees_converted()
            yield from self._other_currency()
            yield from self._other_date()
            yield from self._unapplied_headings()
            yield from self._too_many_lines()

    def kinds_examined(self) -> Iterator[str]:
        """Those for which the file says something that could have been at odds with the settings."""
        if not (self._selector.amount and self._tally.used):
            return
        text = self._text
        passages = text.amount_headings + text.titles + text.margins + text.sections + text.notes
        known = self._parser.settings.fx
        if any(self._stated_units()):
            yield "stated_unit"
        if any(stated.names_rupees(passage.text) or stated.currency_in(passage.text, known) for passage in passages):
            yield "stated_currency"
        if self._dates_in(passages):
            yield "stated_date"

    def _doubt(self, kind: str, message: str, passages: list[Passage], *, grave: bool = True) -> Doubt:
        listed = sorted(Listed(passage.row, passage.text) for passage in passages if passage.row != NO_ROW)
        return Sample.of(self._parser.file, listed, len(passages)).doubt(kind, message, grave=grave)

    # Lines with figures.

    def _stray_lines(self) -> Iterator[Doubt]:
        strays = self._text.strays
        if not strays:
            return
        message = Message(
            "{file} has lines with figures that were left out as text: {lines}.",
            file=self._parser.file,
            lines=_quote_a_few(strays),
        )
        grave = any(self._may_be_an_account(line) or self._qualifies_an_account(line) for line in strays)
        yield self._doubt("stray_lines", message, strays, grave=grave)

    def _may_be_an_account(self, line: Passage) -> bool:
        is_in_the_table = not self._last_row or line.row <= self._last_row
        return is_in_the_table and bool(LIKE_AN_ACCOUNT.match(line.text))

    def _qualifies_an_account(self, line: Passage) -> bool:
        """Whether a line such as `of which overdue` gives part of an account another date or class."""
        if not OF_WHICH.match(line.text.lower()):
            return False
        has_date = any(stated.dates_in(line.text, self._parser.settings.as_of))
        return has_date or bool(_SPEAKS_OF_TIME.search(line.text)) or any(self._columns_contradicted(line.text))

    # The unit.

    def _other_unit(self) -> Iterator[Doubt]:
        read_in = self._parser.unit
        statements = list(self._stated_units())
        other = next((statement for statement in statements if statement.unit != read_in), None)
        if other is None:
            return
        has_two_units = any(statement.unit == read_in for statement in statements)
        if has_two_units or other.unit not in RUPEES_IN:
            in_a_file = Message(
                "Restate the amounts in one unit that alm.yaml can give, or list each part with its own {setting}.",
                setting=file_setting("rows"),
            )
            on_page = Message("Restate the amounts in one unit, or read the parts as two tables in step 2.")
            in_print = Message("The amounts should be restated in one unit.")
            remedy: str = WithPageWording(in_a_file, on_page=on_page, in_print=in_print)
        else:
            setting = file_setting("unit", f"`unit: {other.unit}`").set_to(in_words(other.unit))
            remedy = _if_the_file_is_right(setting)
        problem = Message(
            "{file} says {words}: amounts in {stated_unit}, but they were read in {unit}.",
            file=self._parser.file,
            words=other.passage.quoted(),
            stated_unit=unit_in_words(other.unit),
            unit=unit_in_words(read_in),
        )
        yield self._doubt("stated_unit", sentences(problem, remedy), [other.passage])

    def _stated_units(self) -> Iterator[_StatedUnit]:
        """Each statement of a unit that counts: at the top of the table, below it, and over other columns of money."""
        text = self._text
        at_the_top = self._units_at_the_top()
        yield from at_the_top or _units_in(text.margins, stated.scale_in)

        notes = text.notes
        if at_the_top:
            # A note then counts only if it speaks of all the figures, and cannot be about another table below.
            has_other_table = LineKind.BELOW_GRAND_TOTAL.value in self._tally.left_out
            notes = [] if has_other_table else _of_the_figures(notes)
        yield from _units_in(text.sections + notes, stated.scale_in)
        yield from _units_in(_of_the_figures(text.sections + notes), stated.unit_in)

        amount_says_rupees = any(stated.unit_in(heading.text) == "rupees" for heading in text.amount_headings)
        find_unit = stated.scale_in if amount_says_rupees else stated.unit_in
        for column in self._parser.columns:
            if column.kind == "money" and column is not self._parser.main:
                yield from _units_in(text.headings_of(column.name), find_unit)

    def _units_at_the_top(self) -> list[_StatedUnit]:
        """A heading outranks a title, and a scale such as lakh outranks plain rupees."""
        headings = self._text.amount_headings
        titles = self._text.titles
        return (
            _units_in(headings, self._scale_in_heading)
            or _units_in(titles, stated.scale_in)
            or _units_in(headings + titles, stated.unit_in)
            or self._unit_in_number_format()
        )

    def _scale_in_heading(self, heading: str) -> str | None:
        if scale := stated.scale_in(heading):
            return scale
        return "crore" if _CR.search(heading) and self._cr_means_crore() else None

    def _unit_in_number_format(self) -> list[_StatedUnit]:
        """A spreadsheet's format may print "Cr" after each amount."""
        layout = self._parser.layout
        has_cr = layout.positions.get(self._selector.amount or "") in layout.table.lone_cr
        headings = self._text.amount_headings
        if not (has_cr and headings and self._parser.unit != "rupees" and self._cr_means_crore()):
            return []
        words = Message("{heading}, in a format with Cr", heading=headings[0].text)
        return [_StatedUnit(Passage(headings[0].row, words), "crore")]

    def _cr_means_crore(self) -> bool:
        """It means credit where the table has debits too, or where the amounts are large enough to be rupees."""
        layout = self._parser.layout
        if any(map(_DEBIT.search, layout.headings)):
            return False
        position = layout.positions[self._selector.amount or ""]
        figures = (lone_figure(cell_at(cells, position)) for cells in self._selector.classifier.first_accounts)
        amounts = [abs(figure.value) for figure in figures if figure]
        return bool(amounts) and median(amounts) < _SMALL_BALANCE

    # The currency.

    @property
    def _currencies_read(self) -> set[str]:
        return self._tally.currencies or {HOME_CURRENCY}

    def _rupees_converted(self) -> Iterator[Doubt]:
        """A column of rupee equivalents, beside a column of currencies, must not be converted a second time."""
        foreign = self._currencies_read - {HOME_CURRENCY}
        in_rupees = [heading for heading in self._text.amount_headings if stated.names_rupees(heading.text)]
        if foreign and in_rupees:
            message = Message(
                "{file} says {words}, but rows in {currencies} were converted as amounts in that currency. "
                "If they are rupees already, map the column of foreign amounts.",
                file=self._parser.file,
                words=in_rupees[0].quoted(),
                currencies=", ".join(sorted(foreign)),
            )
            yield self._doubt("stated_currency", message, in_rupees[:1])

    def _other_currency(self) -> Iterator[Doubt]:
        text = self._text
        notes = [note for note in text.notes if is_of_the_figures(note.text) or _GIVEN_IN.search(note.text)]
        for passage in self._passages_on_currency(notes):
            currency = stated.currency_in(passage.text, self._parser.settings.fx)
            if not currency or self._was_read_in(currency, passage):
                continue
            if passage in (*text.amount_headings, *text.titles, *text.margins, *notes):
                code = "…" if currency == stated.FOREIGN_CURRENCY else currency
                setting = file_setting("constants.currency", f"`constants: {{currency: {code}}}`")
                remedy = _if_the_file_is_right(setting.set_to(code))
            else:
                remedy = WithPageWording(
                    Message(
                        "If the file is right, name the headings with {section_column}, "
                        "and map that column to {currency}.",
                        section_column=_SECTION_COLUMN,
                        currency=column_setting("currency", "`currency`"),
                    ),
                    on_page=Message(
                        "If the file is right, type a name under {section_column} in step 2, and save. "
                        "Then have that column read as {currency}.",
                        section_column=_SECTION_COLUMN,
                        currency=column_setting("currency"),
                    ),
                    in_print=READ_IT_AGAIN,
                )
            problem = Message(
                "{file} says {words}, which names {currency}, but amounts were read as {currencies}.",
                file=self._parser.file,
                words=passage.quoted(),
                currency=currency,
                currencies=", ".join(sorted(self._currencies_read)),
            )
            yield self._doubt("stated_currency", sentences(problem, remedy), [passage])
            return

    def _passages_on_currency(self, notes: list[Passage]) -> list[Passage]:
        """The amount's own heading outranks a title, and a column of currencies outranks a section's heading."""
        text = self._text
        known = self._parser.settings.fx
        headings = [heading.text for heading in text.amount_headings]
        if any(stated.names_rupees(heading) or stated.currency_in(heading, known) for heading in headings):
            passages = text.amount_headings
        elif any(stated.names_rupees(passage.text) for passage in text.titles + notes):
            passages = notes
        else:
            passages = text.titles + text.margins + notes
        if "currency" in self._parser.layout.positions:
            return passages
        return passages + text.sections + text.labels

    def _was_read_in(self, currency: str, passage: Passage) -> bool:
        """The amount's heading speaks of every row. Any other passage need be true only of some."""
        if currency == stated.FOREIGN_CURRENCY:
            return self._currencies_read != {HOME_CURRENCY}
        if passage in self._text.amount_headings:
            return self._currencies_read == {currency}
        return currency in self._currencies_read

    # The date.

    def _other_date(self) -> Iterator[Doubt]:
        others = self._dates_that_differ()
        if not others:
            return
        other = next((statement for statement in others if statement.is_as_on), others[0])
        message = Message(
            "{file} says {words}, which is {day}, but this run is as of {as_of}. "
            "Use the extract of that day, or correct {setting}.",
            file=self._parser.file,
            words=other.passage.quoted(),
            day=long_date(other.day),
            as_of=long_date(self._parser.settings.as_of),
            setting=Setting("as_of"),
        )
        yield self._doubt("stated_date", message, [other.passage], grave=other.is_as_on)

    def _dates_that_differ(self) -> list[_StatedDate]:
        text = self._text
        as_of = self._parser.settings.as_of
        at_the_top = self._dates_in(text.amount_headings) or self._dates_in(text.titles)
        if any(statement.day == as_of for statement in at_the_top):
            # The top of the table has settled it, and only a section can still be of another date.
            at_the_top = []
            below = text.sections
        else:
            at_the_top = at_the_top or self._dates_in(self._without_reporting_date(text.margins))
            below = text.sections + text.notes
        # A later date that is merely printed in a title may be that of the printing.
        others = [statement for statement in at_the_top if statement.is_as_on or statement.day < as_of]
        others += [statement for statement in self._dates_in(self._without_reporting_date(below)) if statement.is_as_on]
        return others

    def _dates_in(self, passages: list[Passage]) -> list[_StatedDate]:
        found = []
        for passage in passages:
            for day, is_as_on in stated.dates_in(passage.text, self._parser.settings.as_of):
                found.append(_StatedDate(passage, day, is_as_on))
        return found

    def _without_reporting_date(self, passages: list[Passage]) -> list[Passage]:
        agreeing = {found.passage for found in self._dates_in(passages) if found.day == self._parser.settings.as_of}
        return [passage for passage in passages if passage not in agreeing]

    # Headings that give their rows a head, a class or the like.

    def _unapplied_headings(self) -> Iterator[Doubt]:
        """Any heading that was not applied raises a doubt. It is grave if the words are known to change the rows."""
        contradictions = list(self._contradictions())
        says_closed = [section for section in self._text.sections if stated.says_off_the_books(section.text)]
        if self._parser.layout.filters:
            says_closed = []
        passages = list(dict.fromkeys([*(passage for passage, _ in contradictions), *says_closed]))
        unexplained = self._text.unexplained_sections
        if passages:
            problem = Message(
                "In {file}, {headings} may change what the rows beside it mean, and was not applied.",
                file=self._parser.file,
                headings=_quote_a_few(passages),
            )
            remedy = _map_the_sections(contradictions[0][1]) if contradictions else _filter_the_sections()
            yield self._doubt("section_headings", sentences(problem, remedy), passages)
        elif unexplained and not self._parser.source.section_column:
            message = Message(
                "{file} has {headings} between its rows: {quoted}. "
                "If one changes what its rows mean, or an account has lost its amount, the figures miss that. "
                "{setting} makes a column of the headings.",
                file=self._parser.file,
                headings=counted(len(unexplained), "heading"),
                quoted=_quote_a_few(unexplained),
                setting=_SECTION_COLUMN.in_its_file(),
            )
            yield self._doubt("section_headings", message, unexplained, grave=False)

    def _too_many_lines(self) -> Iterator[Doubt]:
        if len(self._tally.texts) > MOST_TEXTS:
            message = Message(
                "{file} has over {number} different lines of text, and the later ones were not examined.",
                file=self._parser.file,
                number=f"{MOST_TEXTS:,}",
            )
            yield Doubt("section_headings", message)

    def _contradictions(self) -> Iterator[tuple[Passage, str]]:
        """Each passage that gives its rows a value which they were not given, with the column of that value."""
        text = self._text
        for section in text.sections:
            for column in self._columns_contradicted(section.text, may_name_a_head=True):
                yield section, column
        for label in text.labels:
            for column in self._columns_contradicted(label.text):
                yield label, column
        for title in text.titles + text.margins:
            for column in self._columns_contradicted(title.text, is_title=True):
                yield title, column

    def _columns_contradicted(
        self, text: str, *, may_name_a_head: bool = False, is_title: bool = False
    ) -> Iterator[str]:
        """Of the columns that the file lacks, those to which some words give a value that its rows were not given."""
        parser = self._parser
        mapped = set(parser.layout.positions)
        if is_title:
            # `section_column` applies the headings between the rows, but never a title.
            is_section_column = self._selector.classifier.is_section_column
            mapped = {name for name, at in parser.layout.positions.items() if not is_section_column(at)}
        if not may_name_a_head:
            mapped.add("head")
        columns = {column.name: column for column in parser.schema.columns if column.name not in mapped}

        if parser.is_of_liabilities:
            # In a register of borrowings, "Term loans" are those that were taken.
            as_taken = _LOAN.sub("borrowing", text)
            if "head" in dict(stated.classes_in(as_taken, columns.values(), parser.schema.spellings)):
                text = as_taken
        for name, values in stated.classes_in(text, columns.values(), parser.schema.spellings):
            if self._differs_from_rows(columns[name], values):
                yield name

    def _differs_from_rows(self, column: Column, values: set[str]) -> bool:
        """`values` are those that a heading names. There are none where it only implies one, as "NPA" does."""
        default = _DEFAULTS.get(column.name, "")
        given = self._parser.source.constants.get(column.name, default)
        if column.kind == "choice":
            given = word_reader(column, self._parser.schema.spellings.get(column.name, {}))(given) or ""
        if not values:
            return given in ("", "no", default)
        # Rows that were all given one class cannot be of two. But a heading may well fit several heads.
        return given not in values or (len(values) > 1 and column.name != "head")


def _if_the_file_is_right(setting: Setting) -> Text:
    return WithPageWording(
        Message("If the file is right, give it {setting}.", setting=setting.in_its_file()),
        on_page=Message("If the file is right, set {setting} in step 2.", setting=setting),
        in_print=READ_IT_AGAIN,
    )


def _map_the_sections(column: str) -> Text:
    return WithPageWording(
        Message(
            "In alm.yaml, add {section_column} with {columns} and {values}; or {constants}, if it holds for every row.",
            section_column=_ADD_SECTION_COLUMN,
            columns=column_setting(column, f"`columns: {{{column}: Section}}`"),
            values=file_setting("values"),
            constants=file_setting("constants"),
        ),
        on_page=Message(
            "In step 2, type a name under {section_column}, and save. Then have that column read as {column}, "
            "and say what each title means. If one value holds for every row, give that instead.",
            section_column=_SECTION_COLUMN,
            column=column_setting(column),
        ),
        in_print=READ_IT_AGAIN,
    )


def _filter_the_sections() -> Text:
    return WithPageWording(
        Message(
            "In alm.yaml, add {section_column} with {where}, but only for accounts that are off the books. "
            "One that is unpaid counts.",
            section_column=_ADD_SECTION_COLUMN,
            where=file_setting("where", "`where: {Section: …}`"),
        ),
        on_page=Message(
            "Only for accounts that are off the books: in step 2, type a name under {section_column}, and save. "
            "Then list the titles to keep under {where}. An account that is unpaid counts.",
            section_column=_SECTION_COLUMN,
            where=file_setting("where"),
        ),
        in_print=Message("Only accounts that are off the books may be left out. One that is unpaid counts."),
    )


def _units_in(passages: list[Passage], find_unit: Callable[[str], str | None]) -> list[_StatedUnit]:
    return [_StatedUnit(passage, unit) for passage in passages if (unit := find_unit(passage.text))]


def _of_the_figures(passages: list[Passage]) -> list[Passage]:
    return [passage for passage in passages if is_of_the_figures(passage.text)]


def _quote_a_few(passages: list[Passage]) -> str:
    first = sorted(passages, key=lambda passage: passage.row)[:_MOST_QUOTED]
    return first_few([passage.quoted(_LONGEST_IN_A_LIST) for passage in first], len(passages))
