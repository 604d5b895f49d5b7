"""Which scenarios a run applies, and what each is made of."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from pydantic import BaseModel

from almcheck.model.messages import Message, RulebookWords
from almcheck.rulebook.stresses import Scenario, Stress


def composed_scenarios(
    of_rulebook: Sequence[Stress], of_policy: Sequence[Scenario], *, with_survival: bool = True
) -> dict[str, Scenario]:
    """By id, each with its parts. One in the policy replaces the rulebook's of the same id, as a part too."""
    shipped = {scenario.id: scenario for scenario in of_rulebook}
    own = {scenario.id: _marked_if_changed(scenario, shipped.get(scenario.id)) for scenario in of_policy}
    written: dict[str, Scenario] = {**shipped, **own}
    applied = [stress.id for stress in of_rulebook if with_survival or not stress.only_with_survival]
    return {name: _composed(written[name], written) for name in (*applied, *own)}


def _marked_if_changed(own: Scenario, shipped: Stress | None) -> Scenario:
    """The rulebook's title may state a size that is no longer true. A title of the user's own is left alone."""
    if shipped is None or own.title != shipped.title or _what_it_does(own) == _what_it_does(shipped):
        return own
    return own.model_copy(update={"title": Message("{title} (as changed)", title=RulebookWords(shipped.title))})


def _what_it_does(scenario: Scenario) -> object:
    return in_order({key: getattr(scenario, key) for key in Scenario.model_fields if key not in ("id", "title")})


def in_order(written: object) -> object:
    """For comparing. The order in which words are listed means nothing, and nor does a list of one."""
    if isinstance(written, BaseModel):
        written = dict(written)
    if isinstance(written, dict):
        return {key: in_order(written[key]) for key in sorted(written)}
    if isinstance(written, list):
        return sorted(written) if all(isinstance(word, str) for word in written) else list(map(in_order, written))
    if isinstance(written, Decimal):
        return float(written)
    return [written] if isinstance(written, str) else written


def _composed(scenario: Scenario, written: Mapping[str, Scenario]) -> Scenario:
    return scenario.with_parts(parts_of(scenario, written)) if scenario.made_of else scenario


def parts_of(scenario: Scenario, written: Mapping[str, Scenario]) -> list[Scenario]:
    """At any depth, each once, the nearest first. A scenario that is made of itself is among its own parts."""
    names = list(dict.fromkeys(scenario.made_of))
    # The list grows as it is read.
    for name in names:
        if name in written:
            names += [part for part in dict.fromkeys(written[name].made_of) if part not in names]
    return [written[name] for name in names if name in written]
