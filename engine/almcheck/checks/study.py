"""Whether the history is good enough for what a study draws from it."""

from collections.abc import Iterator

from almcheck.checks.verdicts import Question
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check
from almcheck.model.results.history import Accounts, History
from almcheck.model.wording import counted, listed, per_cent


def proposal_checks(history: History) -> Iterator[Check]:
    for one in history.balances:
        question = Question(f"study.{one.id}", f"Study of {lower_first(one.label)}", history.study_citation)
        if not (proposal := one.proposal):
            message = f"{one.label}: no split is proposed. {one.unproposed}"
            yield question.unanswered(one.missing or ["balances that can support a split"], message=message)
        elif proposal.missing:
            message = f"{one.label}: the proposed split is not fit to adopt without {listed(proposal.missing)}."
            yield question.unanswered(proposal.missing, message=message)
        else:
            shares = f"{per_cent(proposal.volatile_pct)} is volatile, and {per_cent(proposal.core_pct)} is core"
            said = [f"{one.label}: {shares}, in “{proposal.core_label}”.", *proposal.warnings]
            yield question.answer("flag" if proposal.warnings else "pass", " ".join(said))


def account_checks(history: History) -> Iterator[Check]:
    for name, what, heads in (
        ("prepayment", "Prepayment", history.loans),
        ("withdrawal", "Early withdrawal", history.deposits),
    ):
        for one in heads:
            title = f"{what} of {lower_first(one.label)}"
            yield _measured(Question(f"study.{name}.{one.id}", title, history.accounts_citation), one)


def _measured(question: Question, accounts: Accounts) -> Check:
    if accounts.missing or accounts.yearly_pct is None:
        message = f"{question.title} cannot be relied on without {listed(accounts.missing)}."
        return question.unanswered(accounts.missing, message=message)
    said = (
        f"{question.title} ran at {per_cent(accounts.yearly_pct)} a year over {counted(len(accounts.months), 'month')}."
    )
    if accounts.renewal_pct is not None:
        said += f" Of what matured, {per_cent(accounts.renewal_pct)} was renewed."
    return question.answer("pass", said)
