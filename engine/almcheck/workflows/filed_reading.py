"""Chooses the reader for each table under `filed` in alm.yaml, and gives it the buckets or periods of this run."""

from almcheck.checks.disclosures import is_only_a_disclosure
from almcheck.intake.book import Book
from almcheck.intake.filed.laid_out import with_main_rows
from almcheck.intake.filed.maturities import MaturityTable, read_maturities
from almcheck.intake.filed.statement import FiledStatement
from almcheck.intake.filed.statement_reader import read_statement
from almcheck.intake.filed.worksheet import WorksheetTable, read_worksheet
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.reading import gathered
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Setting
from almcheck.model.refusal import Refusal, suggest
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE, View
from almcheck.rulebook.return_fit import fitting_sheet


def read_filed(book: Book, context: RunContext) -> list[FiledStatement]:
    """The liquidity, rate and dynamic statements. Faults are left in `book.faults`."""
    rulebook = context.rulebook
    known = [*rulebook.form, *(sheet.id for sheet in rulebook.worksheets)]
    if rulebook.dynamic_liquidity:
        known.append(DYNAMIC)
    statements = []
    for name in book.settings.filed:
        if name not in (*known, LIQUIDITY, RATE):
            problem = Message("this key is not known")
            book.faults.add(book.document.fault(("filed", name), problem, suggest(name, known)))
        elif name in (LIQUIDITY, RATE, DYNAMIC):
            with gathered(book.faults):
                statements.append(_read_statement(book, context, name))
    return statements


def read_tables(book: Book, context: RunContext) -> list[WorksheetTable | MaturityTable]:
    """The tables of worksheets. Faults are left in `book.faults`."""
    tables: list[WorksheetTable | MaturityTable] = []
    for sheet in context.worksheets:
        if sheet.id not in book.settings.filed:
            continue
        with gathered(book.faults):
            if sheet.periods == LIQUIDITY and not sheet.limits:
                qualifiers = context.rulebook.item_qualifiers
                tables.append(read_maturities(book, sheet, context.ladders[LIQUIDITY], qualifiers))
            else:
                tables.append(read_worksheet(book, sheet, len(context.lines.periods(sheet))))
    return tables


def _read_statement(book: Book, context: RunContext, name: str) -> FiledStatement:
    ladder = _dynamic_ladder(context) if name == DYNAMIC else context.ladders.get(name)
    if not ladder:
        problem = Message("{rulebook} has no such statement", rulebook=context.rulebook.id)
        remedy = Message(
            "Remove it, or name a {rulebook} that has this statement (`almcheck rules list`).",
            rulebook=Setting("rulebook", Message("rulebook")),
        )
        raise Refusal(book.document.fault(("filed", name), problem, remedy))
    filed = read_statement(book, context.rulebook, ladder)
    filed.is_disclosure = name == LIQUIDITY and is_only_a_disclosure(context, filed.labels)
    return filed


def _dynamic_ladder(context: RunContext) -> Ladder | None:
    """Unlike the other statements' ladders, its last bucket has an end."""
    form = context.rulebook.dynamic_form
    if not form:
        return None
    if layout := fitting_sheet(context.rulebook, DYNAMIC):
        form = with_main_rows(form, layout)
    return Ladder(form, context.settings.as_of, View(id=DYNAMIC, of=LIQUIDITY))
