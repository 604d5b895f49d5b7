"""Parts of the balance sheet, and the ratios between them."""

from collections.abc import Iterator
from dataclasses import dataclass

from almcheck.classify.facts import holds
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.results.base import rupees
from almcheck.results.supplements import StockRatio
from almcheck.rulebook import stock_ratios as rules
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook


@dataclass(frozen=True)
class Stock:
    """Paise that count, and paise that may."""

    rule: rules.Stock
    counted: int
    undecided: int

    @property
    def missing(self) -> list[str]:
        return [f"the {self.rule.settled_by} column"] if self.undecided else []


def stocks(terms: Terms, figures: Figures) -> dict[str, Stock]:
    ladder, heads = terms.ladders[LIQUIDITY], terms.rulebook.head
    principal = [
        (cell, paise)
        for cell, paise in figures.tally.slotted(LIQUIDITY, defaults=figures.defaults).items()
        if not cell.interest and heads[cell.facts.word("head")].balance_sheet
    ]
    found = {}
    for rule in terms.rulebook.stocks:
        first = ladder.index(rule.after) + 1 if rule.after else 0
        buckets = ladder.ids[first : ladder.index(rule.up_to) + 1 if rule.up_to else None]
        counted = undecided = 0
        for cell, paise in principal:
            if cell.side != rule.side or cell.bucket not in buckets:
                continue
            if any(holds(one.when, cell.facts) for one in rule.undecided):
                undecided += max(paise, 0)
            elif holds(rule.when, cell.facts) and not any(holds(one.when, cell.facts) for one in rule.but_not):
                counted += paise
        found[rule.id] = Stock(rule, counted, undecided)
    return found


def ratio_name(rulebook: Rulebook, ratio: rules.StockRatio) -> str:
    labels = {stock.id: stock.label for stock in rulebook.stocks}
    return f"{labels[ratio.of]} to {labels[ratio.to]}"


def stock_ratios(terms: Terms, figures: Figures) -> Iterator[StockRatio]:
    found = stocks(terms, figures) if terms.rulebook.stock_ratios else {}
    for ratio in terms.rulebook.stock_ratios:
        part, base = found[ratio.of], found[ratio.to]
        name = ratio_name(terms.rulebook, ratio)
        missing = list(dict.fromkeys(part.missing + base.missing))
        yield StockRatio(
            id=ratio.id,
            title=name[:1].upper() + name[1:],
            citation=terms.rulebook.citation(ratio),
            amount=rupees(part.counted),
            base=rupees(base.counted),
            value=100 * part.counted / base.counted if base.counted > 0 and not missing else None,
            missing=missing,
        )
