"""What is wrong with a rulebook's stresses, or a policy's, beyond what their models refuse."""

from collections.abc import Iterator, Mapping, Sequence

from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.composed_scenarios import parts_of
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import words_of
from almcheck.rulebook.references import (
    A_STATEMENT,
    A_TIME_BUCKET,
    condition_faults,
    given,
    stressed_bucket_names,
    unknown,
)
from almcheck.rulebook.stresses import Scenario, Stress
from almcheck.rulebook.survival import Rows
from almcheck.rulebook.vocabulary import fact_values

# The side of the balance sheet on which each treatment acts.
_SIDES = {"no_rollover": "liability", "recalls": "liability", "withdrawn": "asset", "sales": "asset"}


def scenario_faults(scenarios: Sequence[Scenario], rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """`scenarios` are the document's `stresses`."""
    written = {scenario.id: scenario for scenario in (*rulebook.stresses, *scenarios)}
    for index, scenario in enumerate(scenarios):
        loc = ("stresses", index)
        if any(earlier.id == scenario.id for earlier in scenarios[:index]):
            yield document.fault((*loc, "id"), Message("is used twice"), Message("Rename one of them."), scenario.id)
        if isinstance(scenario.shock_bp, dict):
            buckets = stressed_bucket_names(rulebook.form[RATE])
            yield from unknown(document, (*loc, "shock_bp"), scenario.shock_bp, buckets, A_TIME_BUCKET)
        yield from _move_faults(scenario, loc, rulebook, document)
        yield from _treatment_faults(scenario, loc, rulebook, document)
        yield from _part_faults(scenario, loc, written, document)
        # A rulebook is not refused for replacing the parts of an inherited scenario. Its result says if they differ.
        if not (isinstance(scenario, Stress) and scenario.only_with_survival):
            yield from _shock_faults(scenario, loc, written, document)


def _move_faults(scenario: Scenario, loc: Loc, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    for position, move in enumerate(scenario.moves):
        at = (*loc, "moves", position)
        yield from unknown(document, (*at, "statement"), [move.statement], rulebook.form, A_STATEMENT)
        yield from condition_faults(document, (*at, "when"), move.when, fact_values(rulebook))
        if form := rulebook.form.get(move.statement):
            named = given(move.after, move.up_to, move.to)
            yield from unknown(document, at, named, stressed_bucket_names(form), A_TIME_BUCKET)


def _treatment_faults(scenario: Scenario, loc: Loc, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    form = rulebook.form.get(LIQUIDITY)
    for key, side in _SIDES.items():
        treatments: list[Rows] = getattr(scenario, key)
        for position, treatment in enumerate(treatments):
            at = (*loc, key, position)
            if not form:
                problem = Message("needs a liquidity statement, which this rulebook does not have")
                yield document.fault(at, problem, Message("Remove it."))
                continue
            yield from condition_faults(document, (*at, "when"), treatment.when, fact_values(rulebook))
            named = given(getattr(treatment, "to", None))
            yield from unknown(document, (*at, "to"), named, stressed_bucket_names(form), A_TIME_BUCKET)
            for name in words_of(treatment.when.get("head", [])):
                if (head := rulebook.head.get(name)) and head.side in ("asset", "liability") and head.side != side:
                    yield document.fault((*at, "when", "head"), *_on_the_wrong_side(side), name)


def _on_the_wrong_side(wanted: str) -> tuple[Message, Message]:
    if wanted == "asset":
        return Message("brings no money in"), Message("Choose a head of assets, or of lines available.")
    return Message("is not owed to anyone"), Message("Choose a head of borrowings or deposits.")


def _part_faults(scenario: Scenario, loc: Loc, written: Mapping[str, Scenario], document: Document) -> Iterator[Fault]:
    for name in scenario.made_of:
        yield from unknown(document, (*loc, "made_of"), [name], written, Message("a scenario"))
        if name in written and any(
            part.id == scenario.id for part in (written[name], *parts_of(written[name], written))
        ):
            problem = Message("would make the scenario {scenario} a part of itself", scenario=scenario.id)
            yield document.fault((*loc, "made_of"), problem, Message("Take it out of the parts."), name)


def _shock_faults(scenario: Scenario, loc: Loc, written: Mapping[str, Scenario], document: Document) -> Iterator[Fault]:
    """Rates cannot move in two ways at once."""
    whole = scenario.with_parts(parts_of(scenario, written))
    if whole.parts_differ_on_rates:
        parts = listed(part.id for part in whole.parts if part.shock_bp is not None)
        remedy = WithPageWording(
            Message("Give it a shock_bp of its own."), on_page=Message("Give it a change in rates of its own.")
        )
        yield document.fault(loc, Message("has parts that change rates differently: {parts}", parts=parts), remedy)
