"""From a book's files to every row's figures."""

from dataclasses import dataclass

import numpy as np

from almcheck.intake.book import Book
from almcheck.ladder.calendar import day_number
from almcheck.measures.capital.claims import Claims, read_claims
from almcheck.measures.capital.credit import Credit, weigh
from almcheck.measures.capital.exposures import Exposures, Mask, Reals, compact, narrowed
from almcheck.measures.capital.funds import CapitalFunds, Sheets, as_figure, read_funds
from almcheck.measures.capital.market import BOOKS, MarketBook, market_books
from almcheck.measures.capital.repos import securities_lent
from almcheck.measures.capital.screening import screen
from almcheck.measures.capital.trading import Trading, rate_trading
from almcheck.model.refusal import Refusal
from almcheck.model.wording import listed
from almcheck.rulebook.capital.columns import exposure_columns
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.capital.worksheets import CHARGES, FUNDS, HOLDINGS, READ_BACK


@dataclass(frozen=True)
class Calculation:
    """Unrounded paise. `kept` is the share of each row that is not deducted from capital."""

    rulebook: CapitalRulebook
    rows: Exposures
    claims: Claims
    credit: Credit
    trading: Trading
    funds: CapitalFunds | None
    sheets: Sheets
    deducted: Mask
    kept: Reals
    rwa: Reals
    books: list[MarketBook]


def calculate(book: Book, rulebook: CapitalRulebook) -> Calculation:
    given, rows = read_funds(book), _read(book, rulebook)
    screen(rows, rulebook)
    claims = read_claims(rows, rulebook)
    credit, trading = weigh(rows, rulebook, claims), rate_trading(rows, rulebook, claims)
    book.faults.refuse_if_any()

    amount, deducted, held = rows.paise("amount"), credit.deducted | trading.deducted, claims.holdings
    parts = {"exposures.securitised": deducted & ~held, HOLDINGS: held, "exposures.holdings_in_full": deducted & held}
    measures = {name: as_figure(int(amount[part].sum())) for name, part in parts.items()}
    # Without capital funds no holding is known to be beyond the limit, and the check on it is not evaluated.
    excess = Sheets(book.settings, rulebook, measures).filled[FUNDS]["excess"].low if given else 0
    within = float(1 - excess / holdings) if (holdings := measures[HOLDINGS].low) else 1.0
    kept = compact(np.where(held, within, 1.0) * ~deducted)
    rwa = credit.net * kept * credit.weight / 100
    books = market_books(rows, rulebook, trading, amount * kept)
    charges = dict.fromkeys(BOOKS, 0.0) | {one.shown.id: one.charge for one in books}
    measures |= {f"exposures.{name}_charge": as_figure(charge) for name, charge in charges.items()}
    sheets = Sheets(book.settings, rulebook, measures | {"exposures.credit_rwa": as_figure(float(rwa.sum()))})
    done = Calculation(rulebook, rows, claims, credit, trading, given, sheets, deducted, kept, rwa, books)
    _require_figures(book, done)
    return done


def _require_figures(book: Book, done: Calculation) -> None:
    """A user's formula may leave open a line on which the results rest."""
    needed = [name for name in READ_BACK if done.funds or name.startswith(CHARGES)]
    if missing := {key for name in needed for key in done.sheets.given(name).figure.missing}:
        problem = "has no figure for capital funds or the charges"
        raise Refusal(book.document.fault(("rulebook",), problem, f"Give {listed(sorted(missing))}."))


def _read(book: Book, rulebook: CapitalRulebook) -> Exposures:
    columns = exposure_columns(rulebook)
    read = book.reader.read(book.settings.exposures, columns, narrowed, role="exposures")
    batches = [batch for batch in read if len(batch)]
    if not batches:
        book.faults.refuse_if_any()
        raise Refusal(book.document.fault(("exposures",), "gives no rows", "Name a file that lists the exposures."))
    lent = [found for batch in batches if (found := securities_lent(batch, rulebook))]
    return Exposures([*batches, *lent], day_number(book.settings.as_of), book.faults)
