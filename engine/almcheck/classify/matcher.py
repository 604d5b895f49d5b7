"""Finds the rules that govern a combination of facts, once for each combination."""

import os
import threading
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, Literal

from almcheck.classify.facts import Facts, holds
from almcheck.rulebook.provision import When

MatcherName = Literal["durable-rules", "reference"]


@cache
def _has_durable_rules() -> bool:
    try:
        import almcheck.classify.durable  # noqa: F401
    except ImportError:
        return False
    return True


def default_matcher() -> MatcherName:
    wanted = os.environ.get("ALMCHECK_MATCHER") != "reference"
    return "durable-rules" if wanted and _has_durable_rules() else "reference"


class Matcher:
    """Safe to share between threads."""

    def __init__(self, rules: Mapping[str, When], name: MatcherName | None = None) -> None:
        self.name = name or default_matcher()
        self._rules = dict(rules)
        self._answers: dict[Facts, list[str]] = {}
        self._lock = threading.Lock()
        self._match = self._by_reference
        if self.name == "durable-rules":
            from almcheck.classify.durable import DurableRules

            self._match = DurableRules(rules).matching

    def matching(self, facts: Facts) -> list[str]:
        """The ids of every rule whose condition holds, in the rulebook's order. Exactly one should."""
        with self._lock:
            if facts not in self._answers:
                self._answers[facts] = self._match(facts)
            return self._answers[facts]

    def _by_reference(self, facts: Facts) -> list[str]:
        return [name for name, when in self._rules.items() if holds(when, facts)]


def matcher_for(rules: Mapping[str, When], name: MatcherName | None = None) -> Matcher:
    """One that has met the same rules before, if there is one, since setting it up takes longer than a small book."""
    frozen = tuple(
        (rule, tuple((fact, tuple(test) if isinstance(test, list) else test) for fact, test in when.items()))
        for rule, when in rules.items()
    )
    return _matcher(frozen, name or default_matcher())


@lru_cache(maxsize=32)
def _matcher(rules: tuple[tuple[str, Any], ...], name: MatcherName) -> Matcher:
    return Matcher({rule: dict(when) for rule, when in rules}, name)
