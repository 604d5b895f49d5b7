"""The stage of a check that lays the statements out as the regulator's workbook. `asset_liability` calls it."""

from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.measures.return_workbook import filled_return
from almcheck.model.messages import Message, Setting
from almcheck.model.results.statements import ALL
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import misfits
from almcheck.rulebook.return_layout import ReturnWorkbook
from almcheck.workflows.rulebook_info import assumptions_among


class AskedReturn:
    """The return that alm.yaml asks for under `prepare`."""

    def __init__(self, book: Book, rulebook: Rulebook, layout: ReturnWorkbook) -> None:
        """Finds out early whether the return can be prepared. If not, the faults are left in `book.faults`."""
        self._rulebook = rulebook
        self._layout = layout
        if not book.settings.positions:
            problem = Message("cannot be prepared alone")
            positions = Setting("positions", "positions")
            remedy = Message("Add {setting}, or take {name} off the list.", setting=positions, name=layout.prepared_as)
            book.faults.add(book.document.fault(("prepare",), problem, remedy, layout.prepared_as))
        book.faults.add(*misfits(rulebook, book.text.document))

    def filled_from(self, outcome: Outcome) -> Outcome:
        """`outcome` is that of the run so far, and holds the statements."""
        main = outcome.figures["statements"]
        statements = {
            LIQUIDITY: main.structural_liquidity,
            RATE: main.rate_sensitivity[ALL],
            DYNAMIC: outcome.figures.get(DYNAMIC),
        }
        filled_sheets = [sheet for sheet in self._rulebook.return_sheets if statements[sheet.id]]
        return Outcome(
            figures={"return_workbook": filled_return(self._rulebook, self._layout, statements)},
            assumptions=assumptions_among(self._rulebook, self._layout, *filled_sheets),
        )
