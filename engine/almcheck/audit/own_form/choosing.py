"""Decides what each table of a form is, and has it filled from the book."""

from almcheck.audit.own_form import captions
from almcheck.audit.own_form.book import BookFigures
from almcheck.audit.own_form.captions import NotFilled
from almcheck.audit.own_form.choices import LIMIT, NIL, NO_FIGURES, AllChoices, Asked
from almcheck.audit.own_form.outline import SUMMARIES
from almcheck.audit.own_form.records import FilledTable
from almcheck.audit.own_form.statement import StatementFiller
from almcheck.audit.own_form.tables import Table
from almcheck.audit.own_form.worksheet import WorksheetFiller, worksheet_for
from almcheck.intake.filed.bucket_columns import TOTAL, TOTAL_SENSITIVE
from almcheck.intake.filed.names import role_of, split_label
from almcheck.intake.filed.phrases import unit_name
from almcheck.intake.filed.statement import SIDES
from almcheck.intake.filed.titles import Caption
from almcheck.intake.filed.weighted_table import WEIGHTED
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.statements import ALL
from almcheck.model.wording import listed
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.workflows.filed_reading import STATEMENTS, fileable, is_of_maturities, ladder_of


class Chooser:
    def __init__(self, book: BookFigures, choices: AllChoices, asked: Asked) -> None:
        self._book = book
        self._choices = choices
        self._asked = asked
        rulebook = book.rulebook
        self._ladders = {
            name: found for name in STATEMENTS if (found := ladder_of(rulebook, name, book.settings.as_of))
        }
        self._sheets = {sheet.id: sheet for sheet in rulebook.worksheets}

    def filled(self, table: Table, shared: list[Caption]) -> FilledTable:
        """`shared` are the captions that speak for the whole sheet or workbook. Raises NotFilled."""
        stated = self._stated(table)
        statement = stated or self._unstated(table)
        titles = fileable(self._book.rulebook)
        if statement not in titles:
            raise NotFilled(Message("It is a statement that this rulebook does not have."))
        if self._asked.statement not in (None, statement):
            title = RulebookWords(titles[statement])
            raise NotFilled(Message("It is “{title}”, which is not the statement that was asked for.", title=title))
        choices = self._choices.of(statement)
        settings = self._book.settings
        filed = settings.filed.get(statement)
        remembered = choices.unit or (filed.unit if filed else None)
        scale = captions.scale_of(table, shared, self._asked.unit, remembered or settings.unit)
        currency = captions.currency_of(table, self._book, self._asked)
        if statement in self._ladders:
            filled = self._statement_filler(table, statement, currency).filled(scale)
        else:
            filled = self._worksheet_filler(table, statement, currency).filled(scale)
        if not (scale.is_stated or self._asked.unit or remembered):
            note = Message(
                "The form states no unit, so its figures are in {unit}, as the book's own files are.",
                unit=unit_name(scale.unit),
            )
            filled.notes.append(note)
        if not stated and not self._asked.statement:
            filled.notes.append(Message("It does not say which statement it is. Its columns fit this one."))
        if statement == RATE and (currencies := captions.currencies_for(RATE, currency, self._book) or self._foreign()):
            filled.notes.append(
                Message("It holds the amounts in {currencies}, as rupees.", currencies=listed(currencies))
            )
        return filled

    def _foreign(self) -> list[str]:
        """All the book's currencies, if it has more than rupees."""
        currencies = self._book.results.statements.rate_sensitivity[ALL].currencies
        return currencies if currencies != [HOME_CURRENCY] else []

    def _stated(self, table: Table) -> str | None:
        sheets = self._sheets.values()
        if not table.has_buckets:
            found = worksheet_for(table, [sheet for sheet in sheets if not isinstance(sheet.periods, str)])
            return found.id if found else None
        if kind := captions.stated_kind(table):
            return kind
        has_a_gap_or_sides = any(role_of(split_label(row.label).name)[0] in ("gap", "total") for row in table.rows)
        found = None if has_a_gap_or_sides else worksheet_for(table, list(filter(is_of_maturities, sheets)))
        return found.id if found else None

    def _unstated(self, table: Table) -> str:
        asked = self._asked.statement
        if asked and table.has_buckets == (asked in self._ladders or is_of_maturities(self._sheets[asked])):
            return asked
        if not table.has_buckets:
            raise NotFilled(Message("Its rows are those of no table that this rulebook has."))
        sides = {role_of(split_label(row.label).name)[1] for row in table.rows} - {None}
        if len(sides) < len(SIDES):
            raise NotFilled(Message("It does not say which statement it is, and does not name both sides of one."))
        return captions.likeliest_kind(table, self._ladders)

    def _statement_filler(self, table: Table, statement: str, currency: str | None) -> StatementFiller:
        ladder = self._ladders[statement]
        lines = [line.id for line in [*ladder.form.liabilities, *ladder.form.assets]]
        known = [*lines, *self._book.rulebook.head, *SUMMARIES, NIL, NO_FIGURES, LIMIT]
        self._choices.refuse_unknown(statement, known, [*ladder.ids, TOTAL, TOTAL_SENSITIVE])
        cells = self._book.cells(statement, captions.currencies_for(statement, currency, self._book))
        if cells is None:
            raise NotFilled(Message("The dynamic statement needs the lender's projections, and the book has none."))
        return StatementFiller(table, self._book, ladder, cells, self._choices.of(statement))

    def _worksheet_filler(self, table: Table, statement: str, currency: str | None) -> WorksheetFiller:
        sheet = self._sheets[statement]
        ladder = self._ladders[LIQUIDITY] if table.has_buckets else None
        columns = [*ladder.ids, TOTAL] if ladder else [WEIGHTED]
        self._choices.refuse_unknown(statement, [*sheet.line, NIL, NO_FIGURES], columns)
        if currency not in (None, ALL, HOME_CURRENCY):
            raise NotFilled(Message("It is for other currencies than those of almcheck's statement."))
        return WorksheetFiller(table, self._book, sheet, ladder, self._choices.of(statement))
