"""What one stage of a run hands back: its checks and its figures. The run adds the outcomes up into the results."""

from dataclasses import dataclass, field
from typing import Any

from almcheck.ladder.tally import Tally
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Assumption, RuleUse


@dataclass
class Outcome:
    checks: list[Check] = field(default_factory=list)
    # Further fields of the results, by name.
    figures: dict[str, Any] = field(default_factory=dict)
    rules: list[RuleUse] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    # What the book was found to have, such as "collateral". A convention of the rulebook is listed only if it is used.
    features: set[str] = field(default_factory=set)
    # The sums behind the statements. They are by head and rule, and so are finer than the results' lines.
    tally: Tally | None = None

    def __add__(self, other: "Outcome") -> "Outcome":
        unprepared = [*self.figures.get("unprepared", ()), *other.figures.get("unprepared", ())]
        return Outcome(
            self.checks + other.checks,
            self.figures | other.figures | {"unprepared": unprepared},
            self.rules + other.rules,
            self.assumptions + other.assumptions,
            self.features | other.features,
            self.tally or other.tally,
        )
