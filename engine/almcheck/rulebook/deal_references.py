"""Finds the broken references under `deal_effects`. A misspelt head would leave a figure unmoved, and silently."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document
from almcheck.rulebook.deal_effects import shipped_deal_effects
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.references import A_HEAD, unknown

_A_FIGURE = Message("a figure of the company")
_AN_AMOUNT = Message("an amount of the company's that has no default")


def broken_deal_effects(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    inputs = dict(inputs_by_name(rulebook.inputs).values())
    # A default would stand in for a figure that a deal has left unknown.
    amounts = [key for key, declared in inputs.items() if declared.kind == "money" and declared.default is None]
    # A rulebook inherits the shipped entries even if it lacks a head that they name.
    inherited = {head for effect in shipped_deal_effects() for move in effect.movements for head in move.heads}
    for index, effect in enumerate(rulebook.deal_effects):
        loc = ("deal_effects", index)
        yield from unknown(document, (*loc, "lapses_with"), effect.lapses_with, inputs, _A_FIGURE)
        if not effect.movements:
            continue
        yield from unknown(document, (*loc, "figures"), effect.figures, amounts, _AN_AMOUNT)
        for position, movement in enumerate(effect.movements):
            heads = [head for head in movement.heads if head not in inherited]
            yield from unknown(document, (*loc, "movements", position, "heads"), heads, rulebook.head, A_HEAD)
