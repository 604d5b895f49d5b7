"""Whether the ledger and the book balance while heads are being chosen, and what to look at if they do not."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from almcheck.folder.codes.coded_table import CodedTable
from almcheck.folder.codes.ledger_survey import LedgerSurvey
from almcheck.folder.tie_out import totals_by_head
from almcheck.intake.doubts import NAMED, first_few
from almcheck.intake.ledger.trial_balance import Ledger
from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees, in_rupees, listed
from almcheck.rulebook.model import Rulebook

# The kinds of the reader's doubts that are about a ledger's sums.
_OF_THE_SUMS = ("ledger_balance", "printed_totals")


class Imbalance(NamedTuple):
    says: str
    # Whether a run would hold it for a grave doubt. Otherwise it is within what the rulebook or rounding allows.
    is_grave: bool = True


def of_the_ledger(coded: CodedTable) -> Iterator[Imbalance]:
    """Its debits against its credits, as the run's own reader finds them."""
    survey = coded.survey
    assert isinstance(survey, LedgerSurvey)
    has_signs = any(row.code.total < 0 for row in coded.codes)
    # Where the file does not mark the sides, each line's head decides its side.
    if not has_signs and not all(row.head for row in coded.codes):
        return
    for doubt in survey.doubts:
        if doubt.kind == "ledger_balance" and doubt.grave:
            yield Imbalance(sentences(doubt.message, _lines_to_look_at(coded)))
        elif doubt.kind in _OF_THE_SUMS:
            yield Imbalance(doubt.message, doubt.grave)


def _lines_to_look_at(coded: CodedTable) -> str:
    survey = coded.survey
    assert isinstance(survey, LedgerSurvey)
    heads = coded.rulebook.head
    difference = sum(-line.paise if heads[line.head].side == "liability" else line.paise for line in survey.balances)
    if not all(row.head for row in coded.codes):
        difference = sum(row.code.total for row in coded.codes)
    otherwise = Message("Look at the rows that step 2 leaves out, and at any line that is off the balance sheet.")
    return _codes_of_that_size([coded], abs(difference)) or otherwise


def _codes_of_that_size(tables: Sequence[CodedTable], difference: int) -> str:
    """A code that is left out or counted twice makes a difference of its amount. On the wrong side, it makes double."""

    def codes_of(paise: float) -> list[str]:
        rows = (row for coded in tables for row in coded.codes if paise and abs(row.code.total) == paise)
        return [" ".join(dict.fromkeys(filter(None, (row.code.code, row.code.name)))) for row in rows if row.code.code]

    if equal := codes_of(difference):
        return Message("That is just the amount of {codes}.", codes=first_few(equal[:NAMED], len(equal)))
    if halves := codes_of(difference / 2):
        named = first_few(halves[:NAMED], len(halves))
        return Message("That is twice the amount of {codes}, which may be on the wrong side.", codes=named)
    return ""


def of_the_book(tables: Sequence[CodedTable], ledger: Ledger | None) -> Iterator[Imbalance]:
    """Its assets against its liabilities, once every code has a head."""
    rulebook = tables[0].rulebook
    by_head = _book_by_head(tables, ledger)
    assets = _side(rulebook, by_head, "asset")
    liabilities = _side(rulebook, by_head, "liability")
    larger = max(abs(assets), abs(liabilities))
    if difference := abs(assets - liabilities):
        sides = Message(
            "The book's assets are {assets}, and liabilities with equity {liabilities}: they differ by {difference}.",
            assets=in_rupees(rupees(assets)),
            liabilities=in_rupees(rupees(liabilities)),
            difference=exact_rupees(rupees(difference)),
        )
        if ledger:
            otherwise = Message("Look at the heads that do not tie, and at each file's unit in step 2.")
        else:
            otherwise = Message("Part of the book may be missing. Add the trial balance, in step 1.")
        if 100 * difference > rulebook.plausibility.imbalance_pct * larger:
            yield Imbalance(sentences(sides, _codes_of_that_size(tables, difference) or otherwise))
        else:
            yield Imbalance(sides, is_grave=False)
    bounds = rulebook.plausibility
    negative = [
        tables[0].head_labels[head]
        for head, paise in by_head.items()
        if -100 * paise > bounds.material_pct * larger and head not in bounds.equity_heads
    ]
    if negative:
        yield Imbalance(
            Message(
                "The total is negative under {heads}. A code may have a head of the wrong side.", heads=listed(negative)
            )
        )


def _book_by_head(tables: Sequence[CodedTable], ledger: Ledger | None) -> Counter[str]:
    """In paise: the registers net of their provisions, and what the ledger adds to them."""
    by_head = Counter({head: register.net for head, register in totals_by_head(tables).items()})
    if ledger:
        for line in ledger.balances:
            if line.is_reconciling or line.head in ledger.filled:
                by_head[line.head] += line.paise
    return by_head


def _side(rulebook: Rulebook, by_head: Counter[str], side: str) -> int:
    return sum(by_head[head.id] for head in rulebook.heads if head.balance_sheet and head.side == side)
