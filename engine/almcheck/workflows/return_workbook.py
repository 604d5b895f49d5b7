"""The return as it is filed, where alm.yaml asks for it."""

from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.run_context import RunContext
from almcheck.measures.return_workbook import filled_return
from almcheck.model.results.statements import ALL
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import misfits
from almcheck.rulebook.return_layout import ReturnWorkbook
from almcheck.workflows.returns import assumed


def asked_layout(book: Book, rulebook: Rulebook) -> ReturnWorkbook | None:
    """Faults are left in `book.faults`."""
    layout = rulebook.return_workbook
    if not layout or layout.prepared_as not in book.settings.prepare:
        return None
    if not book.settings.positions:
        remedy = f"Add positions, or take {layout.prepared_as} off the list."
        book.faults.add(book.document.fault(("prepare",), "cannot be prepared alone", remedy, layout.prepared_as))
    book.faults.add(*misfits(rulebook, book.text.document))
    return layout


def return_of(context: RunContext, layout: ReturnWorkbook, figures: Outcome) -> Outcome:
    rulebook, main = context.rulebook, figures.figures["statements"]
    statements = {
        LIQUIDITY: main.structural_liquidity,
        RATE: main.rate_sensitivity[ALL],
        DYNAMIC: figures.figures.get(DYNAMIC),
    }
    sheets = [sheet for sheet in rulebook.return_sheets if statements[sheet.id]]
    found = {"return_workbook": filled_return(rulebook, layout, statements)}
    return Outcome(figures=found, assumptions=[*assumed(context, layout, *sheets)])
