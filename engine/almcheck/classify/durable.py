"""Matching on durable-rules.

It is given integers only, since it confuses floats, booleans and strings, and a fact for every field, since a missing
one matches nothing. Each condition is first turned into the whole numbers that it admits.
"""

import itertools
import json
from collections.abc import Mapping
from typing import Any

import durable_rules_engine as rete

from almcheck.classify.facts import BLANK, Bands, Fact
from almcheck.rulebook.provision import Range, When

# Registering about 520 rules on one field hangs, so a long rulebook is spread over several rulesets.
_RULES_IN_A_SET = 64
_OTHER_WORD = -1
_serial = itertools.count()


class DurableRules:
    """Drives the library's engine directly: its host adds timer threads and swallows exceptions."""

    def __init__(self, rules: Mapping[str, When]) -> None:
        self._handles: list[Any] = []
        self._ids = list(rules)
        self._bands = Bands(rules.values())
        self._words: dict[str, dict[str, int]] = {name: {BLANK: -2} for name in self._bands.tested}
        compiled = [
            (f"r{index}", {"all": [{"m": self._expression(when)}]}) for index, when in enumerate(rules.values())
        ]
        for start in range(0, len(compiled), _RULES_IN_A_SET):
            definition = json.dumps(dict(compiled[start : start + _RULES_IN_A_SET]))
            self._handles.append(rete.create_ruleset(f"almcheck{next(_serial)}", definition))

    def __del__(self) -> None:
        for handle in self._handles:
            rete.delete_ruleset(handle)

    def matching(self, facts: Mapping[str, Fact]) -> list[str]:
        numbered = {f"f_{name}": self._number(name, facts.get(name, BLANK)) for name in self._words}
        fact = json.dumps({**numbered, "always": 1})
        fired = set()
        for handle in self._handles:
            rete.assert_fact(handle, fact)
            fired |= self._drain(handle)
            rete.retract_fact(handle, fact)
            self._drain(handle)
        return [self._ids[index] for index in sorted(fired)]

    @staticmethod
    def _drain(handle: Any) -> set[int]:
        fired: set[int] = set()
        while action := rete.start_action(handle):
            _, results, state = action
            while results:
                fired.update(int(name[1:]) for name in json.loads(results))
                results = rete.complete_and_start_action(handle, state)
        return fired

    def _expression(self, when: When) -> dict[str, Any]:
        tests: list[dict[str, Any]] = [{"always": 1}]
        for name, test in when.items():
            if isinstance(test, Range):
                admitted = [band for band, number in enumerate(self._bands.stand_ins(name)) if number in test]
            else:
                words = self._words[name]
                admitted = [
                    words.setdefault(word, -2 - len(words)) for word in ([test] if isinstance(test, str) else test)
                ]
            tests.append(
                {"$or": [{f"f_{name}": number} for number in sorted(set(admitted))]} if admitted else {"always": 0}
            )
        return {"$and": tests}

    def _number(self, name: str, fact: Fact) -> int:
        """Words are negative and bands are not."""
        return self._words[name].get(fact, _OTHER_WORD) if isinstance(fact, str) else self._bands.index(name, fact)
