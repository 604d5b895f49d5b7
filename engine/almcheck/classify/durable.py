"""Matching on durable-rules.

It is given integers only, since it confuses floats, booleans and strings, and a fact for every field, since a missing
one matches nothing. Each condition is first turned into the whole numbers that it admits.
"""

import itertools
import json
import math
import weakref
from collections.abc import Mapping
from typing import Any

import durable_rules_engine as rete

from almcheck.classify.facts import BLANK, Bands, Fact, Facts, holds
from almcheck.rulebook.provision import Bounds, When

# Registering about 520 values of one field hangs, so a long rulebook is spread over several rulesets.
_RULES_IN_A_SET, _VALUES_IN_A_SET = 64, 400
# The library spells out every combination of a rule's values, and a fact holds few fields.
_MOST_COMBINATIONS, _MOST_FIELDS = 2_000, 30
_OTHER_WORD = -1
_serial = itertools.count()


class DurableRules:
    """Drives the library's engine directly: its host adds timer threads and swallows exceptions.

    A rule that is too large for it, such as one that lists every head of a ledger, is tested directly.
    """

    def __init__(self, rules: Mapping[str, When]) -> None:
        self._handles: list[Any] = []
        self._ids = list(rules)
        self._bands = Bands(rules.values())
        self._words: dict[str, dict[str, int]] = {name: {BLANK: -2} for name in self._bands.tested}
        self._too_large: dict[int, When] = {}
        self._fields: list[set[str]] = []
        rulesets: list[dict[str, Any]] = []
        values = 0
        for index, when in enumerate(rules.values()):
            admitted = self._admitted(when)
            sizes = list(map(len, admitted.values()))
            if sum(sizes) > _VALUES_IN_A_SET or math.prod(sizes) > _MOST_COMBINATIONS or len(sizes) > _MOST_FIELDS:
                self._too_large[index] = when
                continue
            values += sum(sizes)
            full = not rulesets or len(rulesets[-1]) == _RULES_IN_A_SET or values > _VALUES_IN_A_SET
            if full or len(self._fields[-1] | admitted.keys()) > _MOST_FIELDS:
                rulesets.append({})
                self._fields.append(set())
                values = sum(sizes)
            rulesets[-1][f"r{index}"] = {"all": [{"m": _expression(admitted)}]}
            self._fields[-1] |= admitted.keys()
        for ruleset in rulesets:
            self._handles.append(rete.create_ruleset(f"almcheck{next(_serial)}", json.dumps(ruleset)))
            weakref.finalize(self, rete.delete_ruleset, self._handles[-1]).atexit = False

    def matching(self, facts: Facts) -> list[str]:
        numbered = {name: self._number(name, facts.get(name, BLANK)) for name in self._words}
        fired = {index for index, when in self._too_large.items() if holds(when, facts)}
        for handle, fields in zip(self._handles, self._fields, strict=True):
            fact = json.dumps({**{f"f_{name}": numbered[name] for name in sorted(fields)}, "always": 1})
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

    def _admitted(self, when: When) -> dict[str, list[int]]:
        found = {}
        for name, test in when.items():
            if isinstance(test, Bounds):
                admitted = [band for band, number in enumerate(self._bands.stand_ins(name)) if number in test]
            else:
                words = self._words[name]
                admitted = [
                    words.setdefault(word, -2 - len(words)) for word in ([test] if isinstance(test, str) else test)
                ]
            found[name] = sorted(set(admitted))
        return found

    def _number(self, name: str, fact: Fact) -> int:
        """Words are negative and bands are not."""
        return self._words[name].get(fact, _OTHER_WORD) if isinstance(fact, str) else self._bands.index(name, fact)


def _expression(admitted: dict[str, list[int]]) -> dict[str, Any]:
    tests = ([{f"f_{name}": number} for number in numbers] for name, numbers in admitted.items())
    return {"$and": [{"always": 1}, *({"$or": some} if some else {"always": 0} for some in tests)]}
