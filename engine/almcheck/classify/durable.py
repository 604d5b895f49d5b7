"""Matches facts to rules with the durable-rules library. `matcher` uses it where the library is installed.

The library confuses floats, booleans and strings, so it is given whole numbers only: each word has a negative code, and
each band of a number has its index. `{head: [cash, bonds]}` thus becomes "f_head is -3 or -4". A missing field matches
nothing there, so a blank has a code too.
"""

import itertools
import json
import math
import weakref
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import durable_rules_engine as rete

from almcheck.classify.facts import BLANK, Bands, Fact, Facts, holds
from almcheck.rulebook.provision import Bounds, When

# Registering about 520 values of one field hangs, so a long rulebook is spread over several rulesets.
_MOST_RULES_IN_A_SET = 64
_MOST_VALUES_IN_A_SET = 400
# The library spells out every combination of a rule's values, and a fact can hold only so many fields.
_MOST_COMBINATIONS = 2_000
_MOST_FIELDS = 30
# The codes of a word that no rule names, and of a blank. Those of the other words count down from there.
_OTHER_WORD_CODE = -1
_BLANK_CODE = -2
_ruleset_numbers = itertools.count()

# A condition as the library sees it: the codes that each fact may have.
_Codes = dict[str, list[int]]


@dataclass
class _Ruleset:
    """Some rules that are registered with the library together. Each is named r0, r1... by its index."""

    rules: dict[str, Any] = field(default_factory=dict)
    fields: set[str] = field(default_factory=set)
    value_count: int = 0

    def has_room_for(self, codes: _Codes) -> bool:
        return (
            len(self.rules) < _MOST_RULES_IN_A_SET
            and self.value_count + _value_count(codes) <= _MOST_VALUES_IN_A_SET
            and len(self.fields | codes.keys()) <= _MOST_FIELDS
        )

    def add(self, index: int, codes: _Codes) -> None:
        self.rules[f"r{index}"] = {"all": [{"m": _expression(codes)}]}
        self.fields |= codes.keys()
        self.value_count += _value_count(codes)


class DurableRules:
    """Drives the library's engine directly, since its usual host adds timer threads and swallows exceptions.

    A rule that is too large for the library, such as one that lists every head of a ledger, is tested in Python.
    """

    def __init__(self, rules: Mapping[str, When]) -> None:
        self._ids = list(rules)
        self._bands = Bands(rules.values())
        self._word_codes = {name: {BLANK: _BLANK_CODE} for name in self._bands.tested}
        self._too_large: dict[int, When] = {}
        self._rulesets: list[_Ruleset] = []
        for index, when in enumerate(rules.values()):
            codes = self._codes_admitted(when)
            if _is_too_large(codes):
                self._too_large[index] = when
                continue
            if not self._rulesets or not self._rulesets[-1].has_room_for(codes):
                self._rulesets.append(_Ruleset())
            self._rulesets[-1].add(index, codes)
        self._handles = [self._register(ruleset) for ruleset in self._rulesets]

    def _register(self, ruleset: _Ruleset) -> Any:
        handle = rete.create_ruleset(f"almcheck{next(_ruleset_numbers)}", json.dumps(ruleset.rules))
        weakref.finalize(self, rete.delete_ruleset, handle).atexit = False
        return handle

    def matching(self, facts: Facts) -> list[str]:
        """The ids of the rules whose conditions hold, in the rulebook's order."""
        codes = {name: self._code_of(name, facts.get(name, BLANK)) for name in self._word_codes}
        fired = {index for index, when in self._too_large.items() if holds(when, facts)}
        for handle, ruleset in zip(self._handles, self._rulesets, strict=True):
            fields = {f"f_{name}": codes[name] for name in sorted(ruleset.fields)}
            fact = json.dumps({**fields, "always": 1})
            rete.assert_fact(handle, fact)
            fired |= _run_actions(handle)
            rete.retract_fact(handle, fact)
            _run_actions(handle)
        return [self._ids[index] for index in sorted(fired)]

    def _codes_admitted(self, when: When) -> _Codes:
        codes = {}
        for name, test in when.items():
            if isinstance(test, Bounds):
                admitted = [band for band, number in enumerate(self._bands.stand_ins(name)) if number in test]
            else:
                known = self._word_codes[name]
                words = [test] if isinstance(test, str) else test
                admitted = [known.setdefault(word, _BLANK_CODE - len(known)) for word in words]
            codes[name] = sorted(set(admitted))
        return codes

    def _code_of(self, name: str, fact: Fact) -> int:
        if isinstance(fact, str):
            return self._word_codes[name].get(fact, _OTHER_WORD_CODE)
        return self._bands.index(name, fact)


def _value_count(codes: _Codes) -> int:
    return sum(map(len, codes.values()))


def _is_too_large(codes: _Codes) -> bool:
    combinations = math.prod(map(len, codes.values()))
    return _value_count(codes) > _MOST_VALUES_IN_A_SET or combinations > _MOST_COMBINATIONS or len(codes) > _MOST_FIELDS


def _expression(codes: _Codes) -> dict[str, Any]:
    """Every fact has `always` = 1. That gives an empty condition something to match, and a way to write "never"."""
    tests: list[dict[str, Any]] = [{"always": 1}]
    for name, admitted in codes.items():
        if admitted:
            tests.append({"$or": [{f"f_{name}": code} for code in admitted]})
        else:
            tests.append({"always": 0})
    return {"$and": tests}


def _run_actions(handle: Any) -> set[int]:
    """Empties the library's queue of actions. Returns the indexes of the rules that fired."""
    fired: set[int] = set()
    while action := rete.start_action(handle):
        _, results, state = action
        while results:
            fired.update(int(name.removeprefix("r")) for name in json.loads(results))
            results = rete.complete_and_start_action(handle, state)
    return fired
