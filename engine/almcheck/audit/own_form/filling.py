"""Fills a form from a book, from start to finish. The command and the page both come through here."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from almcheck.audit.own_form import leftovers, old_words, saving
from almcheck.audit.own_form.book import BookFigures, figures_of_book, open_for_a_form
from almcheck.audit.own_form.captions import NotFilled
from almcheck.audit.own_form.choices import CHOICES_FILE, NO_FIGURES, AllChoices, Asked
from almcheck.audit.own_form.choosing import Chooser
from almcheck.audit.own_form.formulas import Calculator
from almcheck.audit.own_form.notes import NoteLine, notes_on
from almcheck.audit.own_form.own_formulas import OwnFormulas
from almcheck.audit.own_form.reading import OpenForm, Sheet, is_a_figure, open_form
from almcheck.audit.own_form.records import FilledForm, FilledTable, address
from almcheck.audit.own_form.tables import Table, tables_of
from almcheck.audit.own_form.writing import Marker, TableWriter, unmark
from almcheck.intake.filed.bucket_table import captions_in
from almcheck.intake.filed.names import split_label
from almcheck.intake.filed.phrases import first_few, quoted
from almcheck.intake.filed.titles import is_dated, stated_date
from almcheck.intake.rows.stated import dates_in
from almcheck.intake.source import folded
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Message, Plural
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.wording import listed, long_date
from almcheck.workflows.filed_reading import fileable

_MOST_ROWS_OF_A_COVER = 40
_ROWS_OF_A_LETTERHEAD = 3


@dataclass
class Copy:
    """A form with the figures in it, not yet saved."""

    filled: FilledForm
    form: OpenForm
    worked: saving.Worked
    language: InLanguage
    # The files that the book is read from.
    inputs: list[Path] = field(default_factory=list)

    @property
    def notes(self) -> list[NoteLine]:
        return [note._replace(text=self.language.say(note.text)) for note in notes_on(self.filled, in_full=True)]

    def as_workbook(self) -> bytes:
        if not self.form.is_a_copy:
            for sheet in self.form.sheets:
                saving.widen_columns(sheet)
        return saving.as_workbook(self.form.workbook, self.worked, self.notes, opens_on_notes=bool(self.filled.doubts))

    def as_csv(self) -> bytes:
        names = list(dict.fromkeys(table.sheet for table in self.filled.tables))
        if len(names) > 1:
            problem = Message("it has several sheets to fill, and a CSV file holds only one")
            raise Refusal(
                Fault(self.form.file, problem, Message("Write to an .xlsx file, or name one with `--sheet`."))
            )
        sheet = next(sheet for sheet in self.form.sheets if sheet.name == names[0])
        return saving.as_csv(sheet, self.worked.get(sheet.name, {}))


def fill_form(
    alm_yaml: Path,
    form_path: Path,
    asked: Asked,
    lang: str = "en",
    progress: Callable[[int, int], None] | None = None,
    choices_path: Path | None = None,
) -> Copy:
    """Raises Refusal. The form is looked at first, since the book may take long to read."""
    book, rulebook = open_for_a_form(alm_yaml, progress)
    statements = fileable(rulebook)
    if asked.statement and asked.statement not in statements:
        problem = Message("{rulebook} has no such statement", rulebook=rulebook.id)
        raise Refusal(Fault("--statement", problem, suggest(asked.statement, statements), value=asked.statement))
    choices = AllChoices(choices_path or alm_yaml.parent / CHOICES_FILE, book.settings, statements)
    form = open_form(form_path, form_path.name)
    _refuse_unless_a_table(form, asked)
    figures = figures_of_book(book, rulebook)
    copy = fill_from(figures, form, choices, asked, lang)
    names = [*(file.file for file in figures.results.inputs), *(filed.file for filed in book.settings.filed.values())]
    copy.inputs = [book.folder / name for name in names]
    return copy


def _refuse_unless_a_table(form: OpenForm, asked: Asked) -> None:
    names = [sheet.name for sheet in form.sheets]
    if asked.sheet and folded(asked.sheet) not in map(folded, names):
        raise Refusal(Fault(form.file, Message("it has no such sheet"), suggest(asked.sheet, names), value=asked.sheet))
    if not any(tables_of(sheet) for sheet in form.sheets if _is_wanted(sheet, asked)):
        problem = Message("no table was found in it")
        remedy = Message(
            "A form needs the names of its rows down the sheet. Across it, it needs time buckets, or a column that "
            "is headed “Weighted”."
        )
        raise Refusal(Fault(form.file, problem, remedy))


def _is_wanted(sheet: Sheet, asked: Asked) -> bool:
    return folded(sheet.name) == folded(asked.sheet) if asked.sheet else not sheet.is_hidden


def fill_from(book: BookFigures, form: OpenForm, choices: AllChoices, asked: Asked, lang: str = "en") -> Copy:
    tables = {sheet.name: tables_of(sheet) for sheet in form.sheets}
    filled = FilledForm(form.file, [], doubts=book.doubts)
    pairs = _filled_tables(form, tables, Chooser(book, choices, asked), asked, book.settings.as_of, filled)
    filled.tables = [result for _, result in pairs]
    language = InLanguage(lang)
    marker = Marker(language)
    for sheet in form.sheets:
        unmark(sheet)
    writers = [TableWriter(table.sheet, result, marker, asked.decimals) for table, result in pairs]
    on_sheet: dict[str, list[TableWriter]] = {}
    for sheet in form.sheets:
        own = [(table, writer) for (table, _), writer in zip(pairs, writers, strict=True) if table.sheet is sheet]
        on_sheet[sheet.name] = [writer for _, writer in own]
        for _, writer in own:
            writer.write_figures()
        _remove_last_period(sheet, tables[sheet.name], own, book.settings.as_of, filled)
        filled.warnings += _words_to_check(sheet, tables[sheet.name], own, book, marker, filled)
    calculator = Calculator(form.workbook)
    for writer in writers:
        writer.replace_formulas_of_lines(calculator)
    for writer, (_, result) in zip(writers, pairs, strict=True):
        result.warnings += writer.warnings(calculator)
        result.notes += writer.notes()
    formulas = OwnFormulas(calculator, marker)
    for sheet in form.sheets:
        formulas.take_note(sheet, on_sheet[sheet.name])
    for writer, (table, result) in zip(writers, pairs, strict=True):
        formulas.keep_rows_of_formulas(table.sheet, result)
        writer.mark_what_is_not_filled()
        if filled.doubts:
            _mark_as_doubtful(table.sheet, result, marker)
    worked = {sheet.name: formulas.values(sheet, on_sheet[sheet.name], filled.warnings) for sheet in form.sheets}
    filled.notes += _closing_notes(book, form, choices, filled)
    return Copy(filled, form, worked, language)


def _filled_tables(
    form: OpenForm, tables: dict[str, list[Table]], chooser: Chooser, asked: Asked, day: date, filled: FilledForm
) -> list[tuple[Table, FilledTable]]:
    """Each table that cannot be filled leaves a warning. If that is all of them, the form is refused."""
    covers = [sheet for sheet in form.sheets if not tables[sheet.name] and len(sheet.rows) <= _MOST_ROWS_OF_A_COVER]
    on_the_cover = [caption for sheet in covers for caption in captions_in(sheet.rows)]
    pairs = []
    reasons: list[tuple[Table, str]] = []
    for sheet in (sheet for sheet in form.sheets if _is_wanted(sheet, asked)):
        own = tables[sheet.name]
        for table in own:
            try:
                pairs.append((table, chooser.filled(table, [*own[0].captions, *own[-1].notes, *on_the_cover])))
            except NotFilled as refused:
                reasons.append((table, refused.args[0]))
    for table, result in list(pairs):
        days = [_day_of(other, day) for other, same in pairs if same.statement == result.statement]
        known = [found for found in days if found]
        if known and _day_of(table, day) not in (None, day if day in known else max(known)):
            reasons.append((table, Message("It is for an earlier date than another table of the same statement.")))
            pairs = [pair for pair in pairs if pair[0] is not table]
    if not pairs:
        problem = Message("this table cannot be filled")
        raise Refusal(*(Fault(form.file, problem, reason, table.first_row) for table, reason in reasons))
    for table, reason in reasons:
        warning = Message(
            "{sheet}, row {row}: this table is not filled. {reason}",
            sheet=table.sheet.name,
            row=table.first_row,
            reason=reason,
        )
        filled.warnings.append(warning)
    return pairs


def _day_of(table: Table, day: date) -> date | None:
    said = stated_date(table.captions, table.notes) or table.sheet.name
    return day if is_dated(said, day) else next((found for found, _ in dates_in(said, day)), None)


def _remove_last_period(
    sheet: Sheet, tables: list[Table], written: list[tuple[Table, TableWriter]], day: date, filled: FilledForm
) -> None:
    taken = {place for _, writer in written for place in writer.places}
    if cleared := leftovers.clear_old_figures(sheet, tables, taken):
        warning = Plural(
            "{sheet}: {count} cell outside the filled rows and columns held a figure, and was emptied: {cells}.",
            "{sheet}: {count} cells outside the filled rows and columns held figures, and were emptied: {cells}.",
            len(cleared),
            sheet=sheet.name,
            cells=first_few([address(place) for place in cleared]),
        )
        filled.warnings.append(warning)
    for table, _ in written:
        if remarks := old_words.clear_words_among_figures(sheet, table, taken, leftovers.coded_columns(table)):
            emptied = Message(
                "{sheet}: the words in {cells} stood among last period's figures, and were emptied.",
                sheet=sheet.name,
                cells=listed(address(place) for place in remarks),
            )
            filled.warnings.append(emptied)
    titles = {number for table, _ in written for number, _ in [*table.title, *table.foot]}
    filled.notes += leftovers.redate(sheet, titles if tables else {number for number, _ in sheet.rows}, day)


def _words_to_check(
    sheet: Sheet,
    tables: list[Table],
    written: list[tuple[Table, TableWriter]],
    book: BookFigures,
    marker: Marker,
    filled: FilledForm,
) -> Iterator[Message]:
    """Of those that the copy carries over. Each is marked."""
    day = book.settings.as_of
    titles = {number for table, _ in written for number, _ in table.title}
    if not tables:
        titles = {number for number, texts in sheet.rows[:_ROWS_OF_A_LETTERHEAD] if not any(map(is_a_figure, texts))}
    for place in old_words.other_lenders(sheet, titles, book.settings.name):
        warning = Message(
            "{sheet}, {cell} says “{text}”, but the figures are those of {name}.",
            sheet=sheet.name,
            cell=address(place),
            text=sheet.text(place),
            name=book.settings.name,
        )
        marker.mark(sheet.cells.cell(*place), warning)
        yield warning
    taken = {place for _, writer in written for place in writer.places}
    labels = {(row.number, column) for table in tables for row in table.rows for column in range(1, table.first_column)}
    rows = [row for table in filled.tables if table.sheet == sheet.name for row in table.rows]
    understood = {row.number for row in rows if row.status != "blank" and row.chosen != [NO_FIGURES]}
    stale = {*leftovers.stale_words(sheet, labels, taken, day), *old_words.words_of_results(sheet, tables, understood)}
    yield from leftovers.told_and_marked(sheet, stale, marker)
    yield from leftovers.stale_margins(sheet, day)
    yield from leftovers.stale_comments(sheet, taken)


def _mark_as_doubtful(sheet: Sheet, table: FilledTable, marker: Marker) -> None:
    why: str | None = Message("A grave doubt about the data stands. See the notes before you use any figure.")
    for row in table.rows:
        for column in row.figures:
            marker.mark(sheet.cells.cell(row.number, column), why)
            why = None


def _closing_notes(book: BookFigures, form: OpenForm, choices: AllChoices, filled: FilledForm) -> Iterator[Message]:
    for statement in dict.fromkeys(table.statement for table in filled.tables):
        rows = [row for table in filled.tables if table.statement == statement for row in table.rows]
        names = [name for row in rows for name in (row.name, row.label, split_label(row.label).name)]
        if unused := choices.unused(statement, names):
            yield Message(
                "You have said what these rows are, but the form has none of them: {rows}.",
                rows=listed(map(quoted, unused)),
            )
    if form.loses:
        yield Message(
            "The copy does not keep the form's {things}. Paste into the form itself if you need them.",
            things=listed(form.loses),
        )
    if not form.is_a_copy:
        yield Message("The copy has the form's rows and columns, but not its formats or formulas.")
    if any(check.status == "breach" for check in book.results.checks):
        yield Message("The check of this book finds a breach. Read its report before you file.")
    yield Message(
        "The figures are those of {name} as of {day}.", name=book.settings.name, day=long_date(book.settings.as_of)
    )
