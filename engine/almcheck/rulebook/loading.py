"""Turns a rulebook's text, and a policy's, into validated models."""

from pathlib import Path

from almcheck.model.refusal import Faults
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import policy_faults
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.references import broken_references
from almcheck.rulebook.return_references import broken_returns
from almcheck.rulebook.worksheet_references import broken_worksheets, unknown_lines


def load_rulebook(text: RulebookText) -> Rulebook:
    rulebook, faults = text.document.parse(Rulebook), Faults()
    faults.add(*broken_references(rulebook, text.document), *broken_returns(rulebook, text.document))
    faults.add(*broken_worksheets(rulebook, text.document))
    faults.refuse_if_any()
    return rulebook


def load_policy(path: Path, name: str, rulebook: Rulebook) -> Policy:
    document, faults = read_yaml(path, name), Faults()
    if document.data is None:
        return Policy()
    policy = document.parse(Policy)
    faults.add(*policy_faults(policy, rulebook, document), *unknown_lines(policy, rulebook, document))
    faults.refuse_if_any()
    return policy
