"""The flags that a policy earns by itself, with no book: on its dates and offices, and on the width of its limits."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from almcheck.checks.board_figures import limited_figures
from almcheck.checks.governance import with_flags
from almcheck.checks.policy_values import tested
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.rulebook.governance import Requirement
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy


@dataclass(frozen=True)
class Flag:
    says: str
    citation: str


def flags_on(policy: Policy, rulebook: Rulebook, as_of: date) -> list[Flag]:
    """What the policy lacks is no flag here. The checklist shows it as a gap."""
    return [
        Flag(says, rulebook.citation(requirement))
        for requirement in with_flags(rulebook)
        for says in _findings(requirement, policy, rulebook, as_of)
    ]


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
