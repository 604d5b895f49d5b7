"""Turns the text of a capital rulebook into a validated model."""

from almcheck.model.refusal import Refusal
from almcheck.rulebook.capital.ignored_facts import ignored_fact_faults
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.capital.worksheets import worksheet_faults
from almcheck.rulebook.folder import RulebookText


def load_capital_rulebook(text: RulebookText) -> CapitalRulebook:
    """Refuses a rulebook that names anything which does not exist."""
    rulebook = text.document.parse(CapitalRulebook)
    faults = list(worksheet_faults(rulebook, text.document))
    faults += ignored_fact_faults(rulebook.ignored_facts, rulebook.row_columns(), text.document)
    if faults:
        raise Refusal(*faults)
    return rulebook
