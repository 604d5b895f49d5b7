"""The flags that a policy earns with no book: on its dates, its offices, its limits, and what it denies or lacks."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from almcheck.audit.written_policy.proposal import Proposal
from almcheck.checks.board_figures import limited_figures
from almcheck.checks.governance import with_flags
from almcheck.checks.policy_values import tested
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.checklist import Checklist
from almcheck.rulebook.governance import Requirement
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import DutyEntry, Policy

_NO_APPROVAL = Message(
    "No date of approval was found. Look at whether the Board has approved this policy, and whether it is stale."
)


@dataclass(frozen=True)
class Flag:
    says: str
    citation: str


def flags_on(policy: Policy, rulebook: Rulebook, as_of: date) -> list[Flag]:
    """On what the policy has. `flags_on_what_is_lacking` has the rest."""
    return [
        Flag(says, rulebook.citation(requirement))
        for requirement in with_flags(rulebook)
        for says in _findings(requirement, policy, rulebook, as_of)
    ]


def flags_on_what_is_lacking(policy: Policy, proposal: Proposal, checklist: Checklist) -> list[Flag]:
    """A duty's flag goes once a person has given a finding on it."""
    denied = []
    not_found = []
    with_figures = {row.id for row in checklist.rows if row.board_figure}
    for duty in checklist.duties:
        entry = policy.duties.get(duty.id, DutyEntry())
        if entry.finding or duty.optional or duty.standing == "not_applicable":
            continue
        if denials := proposal.denials.get(duty.id):
            says = Message(
                "{duty}: the policy seems to say that this is not done: “{words}”",
                duty=duty.title,
                words=denials[0].words,
            )
            denied.append(Flag(sentences(says, duty.condition), duty.citation))
        elif not (entry.passages or duty.condition or duty.id in with_figures):
            says = Message("{duty}: no passage was found. It may be there in other words.", duty=duty.title)
            not_found.append(Flag(says, duty.citation))
    has_a_date = policy.approved is not None and policy.approved.date is not None
    return [*([] if has_a_date else [Flag(_NO_APPROVAL, "")]), *denied, *not_found]


def _findings(requirement: Requirement, policy: Policy, rulebook: Rulebook, as_of: date) -> Iterator[str]:
    part = {"policy": policy, "trading_book": policy.trading_book}.get(requirement.of)
    if part and requirement.tests:
        findings = tested(rulebook, as_of, requirement.tests, part, "")
        yield from (finding.says for finding in findings if finding.status == "flag" and not finding.missing)
    for limit in limited_figures(rulebook, policy, as_of) if requirement.no_looser_than or requirement.examines else ():
        named = {"figure": limit.label, "board": limit.board_in_words}
        is_on_equity = limit.regulator_shock_bp is not None
        if requirement.no_looser_than == ("outlier" if is_on_equity else "limits") and (limit.looser_by or 0) > 0:
            yield Message(
                "{figure}: the Board's limit is looser than the regulator's. Board: {board}. Regulator: {regulator}.",
                regulator=limit.regulator_in_words,
                **named,
            )
        elif requirement.examines == "width" and (entry := limit.too_wide_by(rulebook)):
            too_wide = Message("{figure}: the Board's limit is too wide to bind. Board: {board}.", **named)
            yield sentences(too_wide, RulebookWords(entry.says))
