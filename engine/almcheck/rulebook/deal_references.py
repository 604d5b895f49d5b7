"""Finds the broken references under `deal_effects`. A misspelt head would leave a figure unmoved, and silently."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.references import A_HEAD, unknown

_A_FIGURE = Message("a figure of the company")
_AN_AMOUNT = Message("an amount of the company's that has no default")


def broken_deal_effects(rulebook: Rulebook, text: RulebookText) -> list[Fault]:
    """Only in the rulebook's own files. An entry that it inherits may name a head or a figure that it has removed."""
    if "deal_effects" not in text.document.data:
        return []
    inherited = tuple(f"{folder.name}/" for folder in text.folders[1:])
    return [fault for fault in _faults(rulebook, text.document) if not fault.file.startswith(inherited)]


def _faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    inputs = dict(inputs_by_name(rulebook.inputs).values())
    # A default would stand in for a figure that a deal has left unknown.
    amounts = [key for key, declared in inputs.items() if declared.kind == "money" and declared.default is None]
    for index, effect in enumerate(rulebook.deal_effects):
        loc = ("deal_effects", index)
        yield from unknown(document, (*loc, "lapses_with"), effect.lapses_with, inputs, _A_FIGURE)
        if effect.movements:
            yield from unknown(document, (*loc, "figures"), effect.figures, amounts, _AN_AMOUNT)
        for position, movement in enumerate(effect.movements):
            yield from unknown(document, (*loc, "movements", position, "heads"), movement.heads, rulebook.head, A_HEAD)
