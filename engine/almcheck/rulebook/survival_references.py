"""The scenarios on which a policy may limit the days of survival."""

from collections.abc import Iterator, Mapping

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.results.survival import BASE
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.composed_scenarios import composed_scenarios
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.references import unknown


def unknown_scenarios(
    days: Mapping[str, int], loc: Loc, policy: Policy, rulebook: Rulebook, document: Document
) -> Iterator[Fault]:
    """`days` are by scenario, and stand at `loc` in the policy."""
    scenarios = composed_scenarios(rulebook.stresses, policy.stresses)
    known = [BASE, *(name for name, scenario in scenarios.items() if scenario.moves_liquidity)]
    for name in days:
        if name in scenarios and name not in known:
            problem = Message("is a scenario that moves no cash, so it has no survival horizon")
            yield document.fault((*loc, name), problem, Message("Limit the base case, or another scenario."), name)
        else:
            yield from unknown(document, (*loc, name), [name], known, Message("a scenario"))
