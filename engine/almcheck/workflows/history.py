"""Reads what alm.yaml names under `history`, for a check and for a study alike."""

from collections.abc import Iterator

from almcheck.checks.backtest import back_test
from almcheck.checks.outcome import Outcome
from almcheck.checks.study import account_checks
from almcheck.intake import history as files
from almcheck.intake.book import Book
from almcheck.ladder.reading import credit_heads
from almcheck.ladder.run_context import RunContext
from almcheck.measures.basis import assumed
from almcheck.measures.behaviour import balances_of, shortcomings
from almcheck.measures.early_repayment import Dump, dumps_of, followed, refuse_unschedulable
from almcheck.measures.figures import Figures
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.history import DEPOSITS, LOANS, Accounts, History
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings


def read_history(book: Book, rulebook: Rulebook) -> History:
    """Raises Refusal for any fault found so far."""
    past, reader = book.settings.history, book.reader
    assert past is not None
    if not (rulebook.run_off and rulebook.study and rulebook.backtest and rulebook.early_repayment):
        remedy = "Remove it, or give the rulebook run_off, backtest, study and early_repayment, as a shipped one has."
        raise Refusal(book.document.fault(("history",), f"is not used by {rulebook.id}", remedy))
    heads = files.Heads(tuple(rulebook.head), credit_heads(rulebook), head_spellings(rulebook))
    balances = files.read_balances(reader, past.balances, heads)
    loans = list(files.read_past(reader, past.loans, files.LOAN_COLUMNS, LOANS, heads))
    deposits = list(files.read_past(reader, past.deposits, files.DEPOSIT_COLUMNS, DEPOSITS, heads))
    for batch in loans:
        refuse_unschedulable(batch, book.faults)
    of_loans, of_deposits = dumps_of(loans, book.faults), dumps_of(deposits, book.faults)
    for key, rows in (("balances", balances), ("loans", loans), ("deposits", deposits)):
        if getattr(past, key) and not (rows or book.faults):
            book.faults.add(book.document.fault(("history", key), "has no rows", "Fill it in, or remove the key."))
    book.faults.refuse_if_any()
    return History(
        method=rulebook.run_off.says,
        study_citation=rulebook.citation(rulebook.study),
        study_says=rulebook.study.says,
        accounts_citation=rulebook.citation(rulebook.early_repayment),
        accounts_says=rulebook.early_repayment.says,
        balances=[balances_of(rulebook, head, series, book.settings.as_of) for head, series in balances.items()],
        loans=list(_accounts(book, rulebook, of_loans, are_loans=True)),
        deposits=list(_accounts(book, rulebook, of_deposits, are_loans=False)),
    )


def back_tested(book: Book, context: RunContext, figures: Figures, limits: list[Check]) -> Outcome:
    rulebook, history = context.rulebook, read_history(book, context.rulebook)
    history.backtest, checks = back_test(context, figures, limits, {one.id: one for one in history.balances})
    used = [rulebook.run_off, rulebook.backtest, *[rulebook.early_repayment] * bool(history.loans or history.deposits)]
    return Outcome(
        # A rate that was measured is no verdict, but one that could not be must be seen.
        checks=[*checks, *(one for one in account_checks(history) if one.status != "pass")],
        figures={"history": history},
        assumptions=[assumed(rulebook, one) for one in used if one and one.basis == "assumption"],
    )


def _accounts(book: Book, rulebook: Rulebook, by_head: dict[str, list[Dump]], *, are_loans: bool) -> Iterator[Accounts]:
    method, study = rulebook.run_off, rulebook.study
    assert method is not None
    assert study is not None
    for head, dumps in by_head.items():
        found = followed(head, rulebook.head[head].label, dumps, method, are_loans=are_loans)
        days = [dump.day for dump in dumps]
        found.missing[:0] = shortcomings(days, found.gaps, study.least_history, method.ends_within, book.settings.as_of)
        yield found
