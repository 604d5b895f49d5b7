"""Chooses the reader for each table under `filed` in alm.yaml, and gives it its buckets or periods."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date

from almcheck.checks.disclosures import is_only_a_disclosure
from almcheck.intake.book import Book
from almcheck.intake.filed.filing import Filing
from almcheck.intake.filed.laid_out import with_main_rows
from almcheck.intake.filed.maturities import MaturityTable, read_maturities
from almcheck.intake.filed.statement import FiledStatement
from almcheck.intake.filed.statement_reader import read_statement
from almcheck.intake.filed.worksheet import WorksheetTable, read_worksheet
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.reading import gathered
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.yamlfile import Document
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE, Form, View
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import fitting_sheet
from almcheck.rulebook.worksheets import Worksheet

STATEMENTS = (LIQUIDITY, RATE, DYNAMIC)
# As the page words it, where an entry is for a statement that cannot be filed.
NOT_IN_THE_RULEBOOK = Fault(
    "",
    Message("a return is given for a statement that this rulebook does not have"),
    Message("Set it to “Not given”, or check the kind of lender and the reporting date."),
)


def fileable(rulebook: Rulebook) -> dict[str, str]:
    """The title of each statement and worksheet that the rulebook has, by its key under `filed`."""
    forms = {name: _form_of(rulebook, name) for name in STATEMENTS}
    titles = {name: form.title for name, form in forms.items() if form}
    return titles | {sheet.id: sheet.title for sheet in rulebook.worksheets}


def read_filed(book: Book, context: RunContext) -> list[FiledStatement]:
    """The liquidity, rate and dynamic statements. Faults are left in `book.faults`."""
    known = list(fileable(context.rulebook))
    statements = []
    for name in book.settings.filed:
        if name not in (*known, LIQUIDITY, RATE):
            problem = WithPageWording(Message("this key is not known"), on_page=NOT_IN_THE_RULEBOOK.problem)
            book.faults.add(_not_fileable(book.document, name, problem, suggest(name, known)))
        elif name in STATEMENTS:
            with gathered(book.faults):
                filed = read_one_statement(Filing.of(book), context.rulebook, name)
                filed.is_disclosure = name == LIQUIDITY and is_only_a_disclosure(context, filed.labels)
                statements.append(filed)
    return statements


def read_tables(book: Book, context: RunContext) -> list[WorksheetTable | MaturityTable]:
    """The tables of worksheets. Faults are left in `book.faults`."""
    tables: list[WorksheetTable | MaturityTable] = []
    for sheet in context.worksheets:
        if sheet.id in book.settings.filed:
            with gathered(book.faults):
                tables.append(read_one_table(Filing.of(book), context.rulebook, sheet))
    return tables


def read_one_statement(filing: Filing, rulebook: Rulebook, name: str) -> FiledStatement:
    ladder = ladder_of(rulebook, name, filing.settings.as_of)
    if not ladder:
        problem = Message("{rulebook} has no such statement", rulebook=rulebook.id)
        remedy = WithPageWording(
            Message(
                "Remove it, or name a {rulebook} that has this statement (`almcheck rules list`).",
                rulebook=Setting("rulebook", Message("rulebook")),
            ),
            on_page=NOT_IN_THE_RULEBOOK.remedy,
        )
        raise Refusal(_not_fileable(filing.document, name, problem, remedy))
    with _faults_about(name):
        return read_statement(filing, rulebook, ladder)


def read_one_table(filing: Filing, rulebook: Rulebook, sheet: Worksheet) -> WorksheetTable | MaturityTable:
    with _faults_about(sheet.id):
        if is_of_maturities(sheet):
            ladder = Ladder(rulebook.form[LIQUIDITY], filing.settings.as_of)
            return read_maturities(filing, sheet, ladder, rulebook.item_qualifiers)
        periods = rulebook.buckets[sheet.periods] if isinstance(sheet.periods, str) else sheet.periods
        return read_worksheet(filing, sheet, len(periods))


@contextmanager
def _faults_about(name: str) -> Iterator[None]:
    """Makes the entry the subject of each fault, since several entries may name one file."""
    try:
        yield
    except Refusal as refusal:
        about = {fault: replace(fault, subject=f"filed.{name}") for fault in refusal.faults}
        unshown = {about[fault]: count for fault, count in refusal.unshown.items()}
        raise Refusal(*about.values(), unshown=unshown) from None


def _not_fileable(document: Document, name: str, problem: str, remedy: str) -> Fault:
    return document.fault(
        ("filed", name),
        WithPageWording(problem, on_page=NOT_IN_THE_RULEBOOK.problem),
        WithPageWording(remedy, on_page=NOT_IN_THE_RULEBOOK.remedy),
    )


def is_of_maturities(sheet: Worksheet) -> bool:
    """Whether it is a table of items by the liquidity statement's buckets, as in an annual report."""
    return sheet.periods == LIQUIDITY and not sheet.limits


def ladder_of(rulebook: Rulebook, name: str, as_of: date) -> Ladder | None:
    """None if the rulebook has no such statement. Unlike the others', the dynamic one's last bucket has an end."""
    form = _form_of(rulebook, name)
    if not form:
        return None
    if name != DYNAMIC:
        return Ladder(form, as_of)
    if layout := fitting_sheet(rulebook, DYNAMIC):
        form = with_main_rows(form, layout)
    return Ladder(form, as_of, View(id=DYNAMIC, of=LIQUIDITY))


def _form_of(rulebook: Rulebook, name: str) -> Form | None:
    if name == DYNAMIC:
        return rulebook.dynamic_form
    return next((form for form in rulebook.statements if form.id == name), None)
