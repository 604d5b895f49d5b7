"""Reads and measures what alm.yaml names under `history`: past balances, and past lists of loans and deposits.

A study proposes a policy from them. A check sets the present policy against them, which is the back-test.
"""

from collections.abc import Iterator

from almcheck.checks.backtest import back_test
from almcheck.checks.outcome import Outcome
from almcheck.checks.study import account_checks
from almcheck.intake import history as files
from almcheck.intake.book import Book
from almcheck.ladder.reading import credit_heads
from almcheck.ladder.run_context import RunContext
from almcheck.measures.behaviour import balances_of, shortcomings
from almcheck.measures.early_repayment import Dump, dumps_of, followed, refuse_unschedulable
from almcheck.measures.figures import Figures
from almcheck.model.messages import Message, RulebookWords, Setting, WithPageWording
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.history import DEPOSITS, LOANS, Accounts, History
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.rulebook_info import assumptions_among
from almcheck.workflows.settings_fit import unused_key_fault


def read_history(book: Book, rulebook: Rulebook) -> History:
    """Raises Refusal for any fault found so far, in these files or in others."""
    past = book.settings.history
    assert past is not None
    if not (rulebook.run_off and rulebook.study and rulebook.backtest and rulebook.early_repayment):
        remedy = WithPageWording(
            Message(
                "Remove it, or give the rulebook run_off, backtest, study and early_repayment, as a shipped one has."
            ),
            on_page=Message("Stop using it in step 1, or choose another {rulebook}.", rulebook=Setting("rulebook")),
        )
        raise Refusal(unused_key_fault(book, rulebook, "history", remedy))

    heads = files.Heads(tuple(rulebook.head), credit_heads(rulebook), rulebook.head_spellings())
    balances = files.read_balances(book.reader, past.balances, heads)
    loans = list(files.read_past(book.reader, past.loans, files.LOAN_COLUMNS, LOANS, heads))
    deposits = list(files.read_past(book.reader, past.deposits, files.DEPOSIT_COLUMNS, DEPOSITS, heads))
    for batch in loans:
        refuse_unschedulable(batch, book.faults)
    loan_dumps = dumps_of(loans, book.faults)
    deposit_dumps = dumps_of(deposits, book.faults)
    for key, rows in (("balances", balances), ("loans", loans), ("deposits", deposits)):
        # After any fault, a file may have given no rows because of that fault.
        if getattr(past, key) and not rows and not book.faults:
            remedy = WithPageWording(
                Message("Fill it in, or remove the key."),
                on_page=Message("Add the file again with its rows, or stop using it in step 1."),
            )
            book.faults.add(book.document.fault(("history", key), Message("has no rows"), remedy))
    book.faults.refuse_if_any()

    return History(
        method=RulebookWords(rulebook.run_off.says),
        study_citation=rulebook.citation(rulebook.study),
        study_says=RulebookWords(rulebook.study.says),
        accounts_citation=rulebook.citation(rulebook.early_repayment),
        accounts_says=RulebookWords(rulebook.early_repayment.says),
        balances=[balances_of(rulebook, head, series, book.settings.as_of) for head, series in balances.items()],
        loans=list(_accounts_followed(book, rulebook, loan_dumps, are_loans=True)),
        deposits=list(_accounts_followed(book, rulebook, deposit_dumps, are_loans=False)),
    )


def back_tested(book: Book, context: RunContext, figures: Figures, limits: list[Check]) -> Outcome:
    """The history's part in a check. `limits` are the verdicts so far."""
    rulebook = context.rulebook
    history = read_history(book, rulebook)
    balances_by_head = {balances.id: balances for balances in history.balances}
    history.backtest, checks = back_test(context, figures, limits, balances_by_head)
    assumptions = assumptions_among(rulebook, rulebook.run_off, rulebook.backtest)
    if history.loans or history.deposits:
        assumptions += assumptions_among(rulebook, rulebook.early_repayment)
    # A rate of early repayment that was measured is not a verdict. One that could not be measured must be shown.
    unmeasured = [check for check in account_checks(history) if check.status != "pass"]
    return Outcome(checks=[*checks, *unmeasured], figures={"history": history}, assumptions=assumptions)


def _accounts_followed(
    book: Book, rulebook: Rulebook, dumps_by_head: dict[str, list[Dump]], *, are_loans: bool
) -> Iterator[Accounts]:
    """For each head, what became of its accounts from one dump (the list of them on one day) to the next."""
    method = rulebook.run_off
    study = rulebook.study
    assert method is not None
    assert study is not None
    for head, dumps in dumps_by_head.items():
        accounts = followed(head, rulebook.head[head].label, dumps, method, are_loans=are_loans)
        days = [dump.day for dump in dumps]
        lacking = shortcomings(days, accounts.gaps, study.least_history, method.ends_within, book.settings.as_of)
        accounts.missing = [*lacking, *accounts.missing]
        yield accounts
