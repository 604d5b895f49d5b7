"""Turns the text of an asset-liability rulebook, and of a policy, into validated models."""

from pathlib import Path

from almcheck.model.refusal import Faults
from almcheck.model.yamlfile import Document, read_yaml
from almcheck.rulebook.deal_references import broken_deal_effects
from almcheck.rulebook.duty_references import broken_duties, unknown_duties
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import policy_faults
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.return_references import broken_returns
from almcheck.rulebook.statement_references import broken_statements
from almcheck.rulebook.worksheet_references import broken_worksheets, unknown_lines


def load_rulebook(text: RulebookText) -> Rulebook:
    """Refuses a rulebook that names anything which does not exist."""
    document = text.document
    rulebook = document.parse(Rulebook)
    faults = Faults()
    faults.add(*broken_statements(rulebook, document))
    faults.add(*broken_returns(rulebook, document))
    faults.add(*broken_worksheets(rulebook, document))
    faults.add(*broken_duties(rulebook, document))
    faults.add(*broken_deal_effects(rulebook, text))
    faults.refuse_if_any()
    return rulebook


def load_policy(path: Path, name: str, rulebook: Rulebook) -> Policy:
    """`name` is what faults call the file."""
    return checked_policy(read_yaml(path, name), rulebook)


def checked_policy(document: Document, rulebook: Rulebook) -> Policy:
    """Refuses a policy that does not fit the rulebook."""
    if document.data is None:
        return Policy()
    policy = document.parse(Policy)
    faults = Faults()
    faults.add(*policy_faults(policy, rulebook, document))
    faults.add(*unknown_duties(policy, rulebook, document))
    faults.add(*unknown_lines(policy, rulebook, document))
    faults.refuse_if_any()
    return policy
