"""Finds the rules whose conditions a combination of facts meets, and remembers the answer.

There are two matchers, which must always agree: the durable-rules library, and the plain Python of `facts.holds`. The
second is used where the library is not installed, or where ALMCHECK_MATCHER is `reference`.
"""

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
    """Matches facts against some rules, which are given as conditions by id. It is safe to share between threads."""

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
    """Reuses an earlier matcher of the same rules, since setting one up takes longer than checking a small book."""
    hashable = tuple((rule, _as_tuples(when)) for rule, when in rules.items())
    return _cached_matcher(hashable, name or default_matcher())


def _as_tuples(when: When) -> tuple[tuple[str, Any], ...]:
    return tuple((fact, tuple(test) if isinstance(test, list) else test) for fact, test in when.items())


@lru_cache(maxsize=32)
def _cached_matcher(rules: tuple[tuple[str, Any], ...], name: MatcherName) -> Matcher:
    return Matcher({rule: dict(when) for rule, when in rules}, name)
