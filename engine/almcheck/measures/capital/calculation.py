"""Works out every exposure's figures from a book's files. A capital run calls `calculate`.

The steps are: read the rows, refuse those that contradict themselves, find whom each is a claim on, weigh the banking
book for credit risk, rate the trading book for market risk, and then deduct from capital what must be deducted.
"""

from dataclasses import dataclass

import numpy as np

from almcheck.classify.calendar import day_number
from almcheck.intake.book import Book
from almcheck.measures.capital.claims import Claims, read_claims
from almcheck.measures.capital.credit import Credit, weigh
from almcheck.measures.capital.exposures import Exposures, Mask, Reals, compact, narrowed
from almcheck.measures.capital.funds import CapitalFunds, Sheets, as_figure, read_funds
from almcheck.measures.capital.market import BOOKS, MarketBook, market_books
from almcheck.measures.capital.repos import securities_lent
from almcheck.measures.capital.screening import screen
from almcheck.measures.capital.trading import Trading, rate_trading
from almcheck.measures.missing import as_setting
from almcheck.measures.ranges import Figure
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.wording import listed
from almcheck.rulebook.capital.columns import exposure_columns
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.capital.worksheets import CHARGES, FUNDS, HOLDINGS, READ_BACK


@dataclass(frozen=True)
class Calculation:
    """Amounts are unrounded paise. Each array has a value for every row."""

    rulebook: CapitalRulebook
    rows: Exposures
    claims: Claims
    credit: Credit
    trading: Trading
    funds: CapitalFunds | None
    sheets: Sheets
    # Whether the row is deducted from capital in full.
    deducted: Mask
    # The share of the row that is not deducted, and so bears a charge.
    kept: Reals
    # Its risk-weighted amount.
    rwa: Reals
    books: list[MarketBook]


def calculate(book: Book, rulebook: CapitalRulebook) -> Calculation:
    funds = read_funds(book)
    rows = _read(book, rulebook)
    screen(rows, rulebook)
    claims = read_claims(rows, rulebook)
    credit = weigh(rows, rulebook, claims)
    trading = rate_trading(rows, rulebook, claims)
    book.faults.refuse_if_any()

    amount = rows.paise("amount")
    deducted = credit.deducted | trading.deducted
    measures = {
        "exposures.securitised": as_figure(int(amount[deducted & ~claims.holdings].sum())),
        HOLDINGS: as_figure(int(amount[claims.holdings].sum())),
        "exposures.holdings_in_full": as_figure(int(amount[deducted & claims.holdings].sum())),
    }
    # Without capital funds no holding is known to be beyond the limit, and the check on it is not evaluated.
    within_limit = _share_within_limit(book, rulebook, measures) if funds else 1.0
    kept = compact(np.where(claims.holdings, within_limit, 1.0) * ~deducted)
    rwa = credit.net * kept * credit.weight / 100
    books = market_books(rows, rulebook, trading, amount * kept)

    charges = dict.fromkeys(BOOKS, 0.0) | {market.shown.id: market.charge for market in books}
    measures |= {f"exposures.{name}_charge": as_figure(charge) for name, charge in charges.items()}
    measures["exposures.credit_rwa"] = as_figure(float(rwa.sum()))
    sheets = Sheets(book.settings, rulebook, measures)
    calculation = Calculation(rulebook, rows, claims, credit, trading, funds, sheets, deducted, kept, rwa, books)
    _require_figures(book, calculation)
    return calculation


def _share_within_limit(book: Book, rulebook: CapitalRulebook, measures: dict[str, Figure]) -> float:
    """Of the holdings of other institutions' capital. What is beyond the limit is deducted from each in proportion."""
    excess = Sheets(book.settings, rulebook, measures).filled[FUNDS]["excess"].low
    holdings = measures[HOLDINGS].low
    return float(1 - excess / holdings) if holdings else 1.0


def _require_figures(book: Book, calculation: Calculation) -> None:
    """A user's formula may leave open a line on which the results rest."""
    needed = [name for name in READ_BACK if calculation.funds or name.startswith(CHARGES)]
    if missing := {key for name in needed for key in calculation.sheets.given(name).figure.missing}:
        problem = Message("has no figure for capital funds or the charges")
        remedy = Message("Give {missing}.", missing=listed(map(as_setting, sorted(missing))))
        raise Refusal(book.document.fault(("rulebook",), problem, remedy))


def _read(book: Book, rulebook: CapitalRulebook) -> Exposures:
    columns = exposure_columns(rulebook)
    read = book.reader.read(book.settings.exposures, columns, narrowed, role="exposures")
    batches = [batch for batch in read if len(batch)]
    if not batches:
        book.faults.refuse_if_any()
        remedy = Message("Name a file that lists the exposures.")
        raise Refusal(book.document.fault(("exposures",), Message("gives no rows"), remedy))
    lent = [securities for batch in batches if (securities := securities_lent(batch, rulebook))]
    return Exposures([*batches, *lent], day_number(book.settings.as_of), book.faults)
