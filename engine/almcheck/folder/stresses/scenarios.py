"""The scenarios of a folder: the rulebook's, and those of a policy that may be at fault."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from almcheck.checks.survival import BASE_CASE, title_of
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.folder.stresses.parts import as_text
from almcheck.folder.yaml_values import as_written, value_at
from almcheck.intake.source import as_list
from almcheck.model.refusal import Refusal
from almcheck.model.results.survival import BASE
from almcheck.model.yamlfile import Document
from almcheck.rulebook.composed_scenarios import composed_scenarios
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.stresses import Scenario

STRESSES = "stresses"


def written_stresses(folder: Folder) -> list[Any]:
    """As the policy has them, however faulty."""
    return list(as_list(folder.policy.at((STRESSES,))) or ())


def ids_of(folder: Folder) -> list[str]:
    """Of the policy's stresses, in its order. One that has none has a blank."""
    return [as_text(as_written(value_at(stress, ("id",)))) for stress in written_stresses(folder)]


def readable(written: Any) -> Scenario | None:
    with suppress(Refusal):
        return Document("", written, {}).parse(Scenario)
    return None


def scenarios_in(folder: Folder, rulebook: Rulebook) -> dict[str, Scenario]:
    """By id. A stress of the policy that cannot be read is left out."""
    own = [scenario for written in written_stresses(folder) if (scenario := readable(written))]
    return composed_scenarios(rulebook.stresses, own)


def titles_in(folder: Folder, rulebook: Rulebook) -> dict[str, str]:
    return {name: title_of(scenario) for name, scenario in scenarios_in(folder, rulebook).items()}


def titles_of_scenarios(folder: Folder, rulebook: Rulebook, named: Iterable[str]) -> dict[str, str]:
    """By id, each case that has a survival horizon. Any other that is `named` is kept, so that it can be cleared."""
    scenarios = scenarios_in(folder, rulebook)
    titles: dict[str, str] = {BASE: BASE_CASE}
    titles |= {name: title_of(scenario) for name, scenario in scenarios.items() if scenario.moves_liquidity}
    for name in named:
        titles.setdefault(name, title_of(scenarios[name]) if name in scenarios else in_words(name))
    return titles
