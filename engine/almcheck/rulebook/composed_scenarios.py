"""Which scenarios a run applies, and what each is made of."""

from collections.abc import Mapping, Sequence

from almcheck.rulebook.stresses import Scenario, Stress


def composed_scenarios(
    of_rulebook: Sequence[Stress], of_policy: Sequence[Scenario], *, with_survival: bool = True
) -> dict[str, Scenario]:
    """By id, each with its parts. One in the policy replaces the rulebook's of the same id, as a part too."""
    written: dict[str, Scenario] = {scenario.id: scenario for scenario in (*of_rulebook, *of_policy)}
    return {
        name: _composed(scenario, written)
        for name, scenario in written.items()
        if with_survival or not (isinstance(scenario, Stress) and scenario.only_with_survival)
    }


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
