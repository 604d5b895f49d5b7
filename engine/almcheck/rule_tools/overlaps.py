"""Finds the rows that no rule governs, those that two do, and the rules that govern none. `lint` calls it.

It does not try every possible row. It takes one fact at a time, and tries just one value from each group of values that
the same rules accept. Given these two rules:

    A: {head: loans, rate_type: fixed}        B: {head: loans, rate_type: floating}

it tries loans with each rate type, and each other head once, since no rule is left for it whatever its rate type.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from almcheck.classify.facts import Bands, Fact, holds
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, suggest
from almcheck.model.yamlfile import Loc
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rulebook.front import DecisionTable
from almcheck.rulebook.provision import BLANK, When, words_of
from almcheck.rulebook.rules import Rule, prevailing

# The facts that can only be whole numbers, and not negative.
_COUNTS = {column.name for column in POSITION_COLUMNS if column.kind == "count"}
# Stands for every currency, or rating, that no rule names.
_ANY_OTHER = "any other"
Row = dict[str, Fact]


@dataclass(frozen=True)
class RuleSet:
    """Rules of which exactly one must govern each row. A rule is known by its index in `entries` and `conditions`."""

    name: str
    entries: list[Entry]
    conditions: list[When]
    # The values to try for each fact.
    values: dict[str, list[Fact]]
    # The facts that may be any word, and so cannot be misspelt.
    open_facts: tuple[str, ...]


class _Trial(NamedTuple):
    """A row that was tried, with only those facts that made a difference."""

    row: Row
    # The rules whose conditions it meets.
    met: list[int]
    # The rules that it met until its last fact was added.
    nearly_met: list[int]


def rule_sets(opened: Opened, section: str | int | None = None) -> Iterator[RuleSet]:
    """Each statement's rules, or each table's cells. `section` keeps only those that stand under that key."""
    for table in opened.rulebook.decision_tables():
        if section in (None, table.section):
            places = {(table.section, index) for index in table.conditions}
            entries = [entry for entry in opened.entries if entry.loc in places]
            conditions = list(table.conditions.values())
            yield RuleSet(table.name, entries, conditions, _values_to_try(table), table.open_facts)


def _values_to_try(table: DecisionTable) -> dict[str, list[Fact]]:
    conditions = list(table.conditions.values())
    bands = Bands(conditions)
    values: dict[str, list[Fact]] = {}
    for fact, words in table.fact_values.items():
        if fact in table.fixed_facts:
            values[fact] = [table.fixed_facts[fact]]
        elif fact in table.open_facts:
            named = [word for when in conditions if fact in when for word in words_of(when[fact])]
            values[fact] = list(dict.fromkeys([*named, *words, _ANY_OTHER]))
        elif set(words) <= {BLANK}:
            values[fact] = [*words, *_numbers_to_try(fact, bands)]
        else:
            values[fact] = list(words)
    return values


def _numbers_to_try(fact: str, bands: Bands) -> list[float]:
    """One from each of the bands into which the rules' bounds cut the numbers."""
    numbers = bands.stand_ins(fact)
    if fact not in _COUNTS:
        return numbers
    whole_numbers = [*map(math.floor, numbers), *map(math.ceil, numbers)]
    return sorted({float(max(number, 0)) for number in whole_numbers})


def governing_faults(opened: Opened, rules: RuleSet) -> Iterator[Fault]:
    """A misspelt word would cause gaps of its own, so while there is one, nothing else is reported."""
    if misspelt := list(_misspelt(opened, rules)):
        yield from misspelt
        return
    used: set[int] = set()
    reported_pairs: set[tuple[int, int]] = set()
    for trial in _trials(rules, _Trial({}, list(range(len(rules.entries))), [])):
        governing = _without_overruled(rules, trial.met)
        used.update(governing)
        if not governing:
            yield _gap(opened, rules, trial)
        for other in governing[1:]:
            if (governing[0], other) not in reported_pairs:
                reported_pairs.add((governing[0], other))
                yield _overlap(opened, rules.entries[governing[0]], rules.entries[other], trial.row)
    for index, entry in enumerate(rules.entries):
        if index not in used:
            problem = Message("this rule can never fire, as no row meets its condition")
            yield opened.fault(entry, problem, Message("Correct its `when`, or remove it."), "when")


def _without_overruled(rules: RuleSet, met: list[int]) -> list[int]:
    """Drops each rule to which another of them is an exception. The cells of a table have no exceptions."""
    entries = {index: rules.entries[index].cited for index in met}
    kept = {rule.id for rule in prevailing([entry for entry in entries.values() if isinstance(entry, Rule)])}
    return [index for index, entry in entries.items() if not isinstance(entry, Rule) or entry.id in kept]


def _misspelt(opened: Opened, rules: RuleSet) -> Iterator[Fault]:
    for entry, when in zip(rules.entries, rules.conditions, strict=True):
        for fact, test in when.items():
            if fact not in rules.values:
                problem = Message("{fact} is not a fact of a row", fact=fact)
                yield opened.fault(entry, problem, suggest(fact, rules.values), "when", fact)
            elif fact not in rules.open_facts:
                known = [value for value in rules.values[fact] if isinstance(value, str)]
                for word in words_of(test):
                    if word not in known:
                        problem = Message("{word} is not a value of {fact}", word=word, fact=fact)
                        yield opened.fault(entry, problem, suggest(word, known), "when", fact)


def _trials(rules: RuleSet, so_far: _Trial) -> Iterator[_Trial]:
    """Adds one more fact to a row, in every way that matters, until the rules that it meets test no other."""
    tested = {fact for index in so_far.met for fact in rules.conditions[index]}
    fact = next((name for name in rules.values if name in tested and name not in so_far.row), None)
    if fact is None:
        yield so_far
        return
    # After the first fact, no rule is nearer than any other.
    nearly_met = so_far.met if so_far.row else []
    for still_met, values in _values_by_rules_met(rules, so_far.met, fact).items():
        # Each head that lacks a rule is a fault of its own. Otherwise one value stands for its whole group.
        tries_all = fact == "head" and not still_met
        for value in values if tries_all else values[:1]:
            yield from _trials(rules, _Trial({**so_far.row, fact: value}, list(still_met), nearly_met))


def _values_by_rules_met(rules: RuleSet, candidates: list[int], fact: str) -> dict[tuple[int, ...], list[Fact]]:
    """Groups the values of a fact by which of the candidates accept them."""
    tests = {index: {fact: rules.conditions[index][fact]} for index in candidates if fact in rules.conditions[index]}
    groups: dict[tuple[int, ...], list[Fact]] = defaultdict(list)
    for value in rules.values[fact]:
        accepting = tuple(index for index in candidates if holds(tests.get(index, {}), {fact: value}))
        groups[accepting].append(value)
    return groups


def _overlap(opened: Opened, first: Entry, second: Entry, row: Row) -> Fault:
    problem = Message(
        "this rule and {other} ({place}) both govern {rows}",
        other=first.name,
        place=opened.place(first, "when"),
        rows=_shown(row),
    )
    return opened.fault(second, problem, Message("Narrow the `when` of one of them."), "when")


def _gap(opened: Opened, rules: RuleSet, trial: _Trial) -> Fault:
    """The fault is placed at the nearest rule; or else at the row's head; or else at the top of the table."""
    problem = Message("no rule of {table} governs {rows}", table=rules.name, rows=_shown(trial.row))
    if trial.nearly_met:
        nearest = rules.entries[trial.nearly_met[0]]
        return opened.fault(nearest, problem, Message("Widen this rule, or add one beside it."), "when")
    loc: Loc = (rules.name, 0)
    for index, head in enumerate(opened.rulebook.known_heads):
        if head.id == trial.row.get("head"):
            loc = ("heads", index)
    return opened.fault_at(loc, problem, Message("Add a rule for it."))


def _shown(row: Row) -> Message:
    if not row:
        return Message("every row")
    facts = [f"{name}: {value}" if isinstance(value, str) else f"{name}: {value:g}" for name, value in row.items()]
    return Message("a row with {facts}", facts="{" + ", ".join(facts) + "}")
