"""From a book's files to every row's figures."""

from dataclasses import dataclass

import numpy as np

from almcheck.intake.book import Book
from almcheck.ladder.calendar import day_number
from almcheck.measures.capital.claims import Claims, read_claims
from almcheck.measures.capital.credit import Credit, weigh
from almcheck.measures.capital.exposures import Exposures, Mask, Reals
from almcheck.measures.capital.funds import Reckoning, read_funds, reckon
from almcheck.measures.capital.market import MarketBook, market_books
from almcheck.measures.capital.repos import securities_lent
from almcheck.measures.capital.screening import screen
from almcheck.measures.capital.trading import Trading, rate_trading
from almcheck.model.refusal import Refusal
from almcheck.rulebook.capital.columns import exposure_columns
from almcheck.rulebook.capital.model import CapitalRulebook


@dataclass(frozen=True)
class Calculation:
    """Unrounded paise. `kept` is the share of each row that is not deducted from capital."""

    rulebook: CapitalRulebook
    rows: Exposures
    claims: Claims
    credit: Credit
    trading: Trading
    funds: Reckoning | None
    holdings: int
    deducted: Mask
    kept: Reals
    rwa: Reals
    books: list[MarketBook]

    @property
    def credit_charge(self) -> float:
        return float(self.rwa.sum()) * self.rulebook.minimum_ratio.percent / 100

    @property
    def market_charge(self) -> float:
        return sum(book.charge for book in self.books)


def calculate(book: Book, rulebook: CapitalRulebook) -> Calculation:
    given, rows = read_funds(book), _read(book, rulebook)
    screen(rows, rulebook)
    claims = read_claims(rows, rulebook)
    credit, trading = weigh(rows, rulebook, claims), rate_trading(rows, rulebook, claims)
    book.faults.refuse_if_any()

    amount, deducted, held = rows.paise("amount"), credit.deducted | trading.deducted, claims.holdings
    securitised, holdings, failed = (int(amount[part].sum()) for part in (deducted & ~held, held, deducted & held))
    funds = reckon(book, given, rulebook, securitised=securitised, holdings=holdings, failed=failed) if given else None
    within = float(1 - funds.excess / holdings) if funds and holdings else 1.0
    kept = np.where(held, within, 1.0) * ~deducted
    rwa = credit.net * kept * credit.weight / 100
    books = market_books(rows, rulebook, trading, amount * kept)
    return Calculation(rulebook, rows, claims, credit, trading, funds, holdings, deducted, kept, rwa, books)


def _read(book: Book, rulebook: CapitalRulebook) -> Exposures:
    columns = exposure_columns(rulebook)
    read = book.reader.read(book.settings.exposures, columns, lambda batch: batch, role="exposures")
    batches = [batch for batch in read if len(batch)]
    if not batches:
        book.faults.refuse_if_any()
        raise Refusal(book.document.fault(("exposures",), "gives no rows", "Name a file that lists the exposures."))
    lent = [found for batch in batches if (found := securities_lent(batch, rulebook))]
    return Exposures([*batches, *lent], day_number(book.settings.as_of), book.faults)
