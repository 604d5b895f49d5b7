"""Writes out the conditions that a rulebook's file names, so that the rest of the engine never meets a name.

    conditions:
      unencumbered: {pledged: "no", asset_class: standard}
    ...
        when: {head: cash, is: unencumbered}

is read as

        when: {head: cash, pledged: "no", asset_class: standard}

A name holds only in its own file. Its tests stand where `is` stood, in their own order. `folder` calls this for each
file, before tables are expanded and before the file is joined to any other.
"""

import re
from typing import Any

from almcheck.model.messages import Message, sentences
from almcheck.model.notation.yaml_text import DEEPEST
from almcheck.model.refusal import Faults, Refusal, suggest
from almcheck.model.yamlfile import LARGEST_BYTES, LARGEST_MEGABYTES, Document, Loc
from almcheck.rulebook.declarations import (
    CONDITIONS,
    DECLARATIONS,
    faults_of_shared,
    point_aliases_to_declarations,
    point_to_declaration,
    without_declarations,
)

# No column can have this name, because a formula could not name it.
IS = "is"
# The keys that hold a condition, or a list of them.
CONDITION_KEYS = frozenset(
    {
        "when",
        "unless",
        "undecided",
        "whole_if",
        "needed_for",
        "on_demand",
        "open_ended",
        "leaves_out",
        "rows",
        "but_not",
    }
)
# An example holds a book and a policy, which know nothing of the rulebook's names.
_EXAMPLES = "examples"
_NAME = re.compile(r"\w[\w-]*")
_AND = re.compile(r"\s+and\s+")
_OR = re.compile(r"\sor\s", re.IGNORECASE)

# One condition: what is asked of each fact, such as {"head": "cash", "overdue_days": {"over": 30}}.
Tests = dict[str, Any]


def with_names_written_out(file: Document) -> Document:
    """One file of a rulebook, as if it had been written without `conditions` and `shared`."""
    if not isinstance(file.data, dict):
        return file
    if faults := faults_of_shared(file):
        raise Refusal(*faults)
    point_aliases_to_declarations(file)
    return without_declarations(_NameWriter(file).written_out())


def _declared_conditions(file: Document) -> dict[str, Tests]:
    declared = file.data.get(CONDITIONS) or {}
    if not isinstance(declared, dict):
        remedy = Message("Write each on a line of its own, such as `deposit: {{head: term_deposits}}`.")
        raise Refusal(file.fault((CONDITIONS,), Message("names with their conditions are expected here"), remedy))
    faults = Faults()
    for name, tests in declared.items():
        loc = (CONDITIONS, name)
        if not (isinstance(name, str) and _NAME.fullmatch(name)):
            remedy = Message("Use one word, with _ in place of spaces.")
            faults.add(file.fault(loc, Message("this is not a plain name"), remedy, name))
        elif not (isinstance(tests, dict) and tests):
            remedy = Message(
                "Write one such as {{head: cash}}. For any of several, name each, and list them where they are used."
            )
            faults.add(file.fault(loc, Message("a name stands for one condition, with at least one test"), remedy))
    faults.refuse_if_any()
    return declared


class _NameWriter:
    """Goes through one file, and puts the tests of each name in its place."""

    def __init__(self, file: Document) -> None:
        self._file = file
        self._declared = _declared_conditions(file)
        # The tests of each name that has been used, with any names among them written out.
        self._used: dict[str, Tests] = {}
        self._letters_added = 0
        self._faults = Faults()

    def written_out(self) -> Document:
        data = dict(self._file.data)
        for key, section in self._file.data.items():
            if key not in DECLARATIONS:
                data[key] = self._part(section, (key,), is_condition=False)
        # First, or a name that is misspelt where it is used would be reported as unused too.
        self._faults.refuse_if_any()
        self._check_all_are_used()
        self._faults.refuse_if_any()
        return Document(self._file.name, data, self._file.places)

    def _check_all_are_used(self) -> None:
        """Someone who declares a name that is in another file expects it to change that file, and it does not."""
        for name in self._declared:
            if name not in self._used:
                remedy = Message("Use it with `is: {name}`, or remove it.", name=name)
                self._add_fault((CONDITIONS, name), Message("no entry of this file uses this condition"), remedy, name)

    def _part(self, part: Any, loc: Loc, *, is_condition: bool) -> Any:
        """A copy of any part of the file, with the names in its conditions written out."""
        if isinstance(part, list):
            return [self._part(member, (*loc, index), is_condition=is_condition) for index, member in enumerate(part)]
        if not isinstance(part, dict):
            return part
        if is_condition and IS in part:
            return self._condition(part, loc, outer_names=())
        copy = dict(part)
        for key, value in part.items():
            if isinstance(value, dict | list) and key != _EXAMPLES:
                copy[key] = self._part(value, (*loc, key), is_condition=key in CONDITION_KEYS)
        return copy

    def _condition(self, condition: Tests, loc: Loc, outer_names: tuple[str, ...]) -> Tests:
        """One name may use another. `outer_names` are those that are being written out, and led to this condition."""
        tests: Tests = {}
        for key, written in condition.items():
            if key != IS:
                tests[key] = written
                continue
            for name in self._usable_names(written, (*loc, IS), outer_names):
                named_tests = self._tests_of(name, outer_names)
                for fact in named_tests:
                    if fact in tests or fact in condition:
                        self._add_fault_of_fact_tested_twice((*loc, IS), name, fact)
                tests |= named_tests
                self._count_letters(named_tests, loc)
                point_to_declaration(self._file, named_tests, (CONDITIONS, name), loc)
        return tests

    def _usable_names(self, written: Any, loc: Loc, outer_names: tuple[str, ...]) -> list[str]:
        """Those of the names under an `is` that can be written out. Each of the others gets a fault."""
        # Elsewhere in a condition a list means any one of its words, so here it could be read either way.
        if not isinstance(written, str):
            remedy = Message(
                "Write `is: a and b` for rows that meet both, and [{{is: a}}, {{is: b}}] for those that meet either."
            )
            self._add_fault(loc, Message("the name of a condition is expected here"), remedy)
            return []
        names = []
        for name in _AND.split(written.strip()):
            if _OR.search(name):
                remedy = Message(
                    "For rows that meet either name, list whole conditions: [{{is: a}}, {{is: b}}]. Where only one "
                    "condition may stand, as in a rule, write an entry for each name."
                )
                self._add_fault(loc, Message("names cannot be joined with `or`"), remedy, written)
            elif name not in self._declared:
                problem = Message("this is not a condition that this file names")
                self._add_fault(loc, problem, self._remedy_for_unknown(name), name)
            elif name in outer_names:
                cycle = " → ".join([*outer_names[outer_names.index(name) :], name])
                problem = Message("this condition is defined by itself ({cycle})", cycle=cycle)
                self._add_fault(loc, problem, Message("Write out the tests of one of these names."), name)
            elif len(outer_names) >= DEEPEST:
                problem = Message("names are defined by one another more than {levels} deep", levels=DEEPEST)
                self._add_fault(loc, problem, Message("Write out the tests of some of them."), name)
            else:
                names.append(name)
        return names

    def _tests_of(self, name: str, outer_names: tuple[str, ...]) -> Tests:
        if name not in self._used:
            self._used[name] = self._condition(self._declared[name], (CONDITIONS, name), (*outer_names, name))
        return self._used[name]

    def _remedy_for_unknown(self, name: str) -> str:
        if not self._declared:
            return Message(
                "Declare it under `conditions` at the top of this file. A name does not reach into other files."
            )
        declare_it = Message("Or declare it under `conditions` at the top of this file.")
        return sentences(suggest(name, self._declared), declare_it)

    def _count_letters(self, tests: Tests, loc: Loc) -> None:
        """A long condition that is used very often could fill the memory."""
        self._letters_added += len(str(tests))
        if self._letters_added > LARGEST_BYTES:
            problem = Message("with its conditions written out, this file is over {size} MB", size=LARGEST_MEGABYTES)
            raise Refusal(self._file.fault((*loc, IS), problem, Message("Shorten it.")))

    def _add_fault_of_fact_tested_twice(self, loc: Loc, name: str, fact: str) -> None:
        problem = Message("this tests {fact}, and so does something else in the same condition", fact=fact)
        remedy = Message("A condition tests {fact} once. Remove one of the two, or write the condition out.", fact=fact)
        self._add_fault(loc, problem, remedy, name)

    def _add_fault(self, loc: Loc, problem: str, remedy: str, name: str | None = None) -> None:
        self._faults.add(self._file.fault(loc, problem, remedy, name))
