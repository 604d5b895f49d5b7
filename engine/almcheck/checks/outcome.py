"""What one kind of calculation hands back to the run."""

from dataclasses import dataclass, field
from typing import Any

from almcheck.model.results.base import Check
from almcheck.model.results.basis import Assumption, RuleUse


@dataclass
class Outcome:
    """`figures` are further fields of the results, by name. `features` bring the rulebook's conventions into use."""

    checks: list[Check] = field(default_factory=list)
    figures: dict[str, Any] = field(default_factory=dict)
    rules: list[RuleUse] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    features: set[str] = field(default_factory=set)

    def __add__(self, other: "Outcome") -> "Outcome":
        unprepared = [one for part in (self, other) for one in part.figures.get("unprepared", ())]
        return Outcome(
            self.checks + other.checks,
            self.figures | other.figures | {"unprepared": unprepared},
            self.rules + other.rules,
            self.assumptions + other.assumptions,
            self.features | other.features,
        )
