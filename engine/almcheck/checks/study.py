"""Tests whether the history is good enough for what a behavioural study draws from it."""

from collections.abc import Iterator

from almcheck.checks.verdicts import Question
from almcheck.model.messages import Message, lower_first, sentences
from almcheck.model.results.base import Check
from almcheck.model.results.history import Accounts, Balances, History
from almcheck.model.wording import counted, listed, per_cent


def proposal_checks(history: History) -> Iterator[Check]:
    """One check for each head whose past balances were studied for a split."""
    for balances in history.balances:
        title = Message("Study of {head}", head=lower_first(balances.label))
        yield _on_proposal(Question(f"study.{balances.id}", title, history.study_citation), balances)


def account_checks(history: History) -> Iterator[Check]:
    """One check for each head whose accounts were studied for early repayment."""
    for loans in history.loans:
        title = Message("Prepayment of {head}", head=lower_first(loans.label))
        yield _on_rate(Question(f"study.prepayment.{loans.id}", title, history.accounts_citation), loans)
    for deposits in history.deposits:
        title = Message("Early withdrawal of {head}", head=lower_first(deposits.label))
        yield _on_rate(Question(f"study.withdrawal.{deposits.id}", title, history.accounts_citation), deposits)


def _on_proposal(question: Question, balances: Balances) -> Check:
    proposal = balances.proposal
    if not proposal:
        message = sentences(Message("{head}: no split is proposed.", head=balances.label), balances.unproposed)
        return question.unanswered(balances.missing or [Message("balances that can support a split")], message=message)
    if proposal.missing:
        unfit = Message(
            "{head}: the proposed split is not fit to adopt without {missing}.",
            head=balances.label,
            missing=listed(proposal.missing),
        )
        return question.unanswered(proposal.missing, message=unfit)
    split = Message(
        "{head}: {volatile} is volatile, and {core} is core, in “{bucket}”.",
        head=balances.label,
        volatile=per_cent(proposal.volatile_pct),
        core=per_cent(proposal.core_pct),
        bucket=proposal.core_label,
    )
    return question.answer("flag" if proposal.warnings else "pass", sentences(split, *proposal.warnings))


def _on_rate(question: Question, accounts: Accounts) -> Check:
    if accounts.missing or accounts.yearly_pct is None:
        message = Message(
            "{title} cannot be relied on without {missing}.", title=question.title, missing=listed(accounts.missing)
        )
        return question.unanswered(accounts.missing, message=message)
    rate = Message(
        "{title} ran at {rate} a year over {months}.",
        title=question.title,
        rate=per_cent(accounts.yearly_pct),
        months=counted(len(accounts.months), "month"),
    )
    if accounts.renewal_pct is None:
        return question.answer("pass", rate)
    renewal = Message("Of what matured, {share} was renewed.", share=per_cent(accounts.renewal_pct))
    return question.answer("pass", sentences(rate, renewal))
