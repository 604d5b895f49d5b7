"""Finds the rows that no rule governs, those that two do, and the rules that govern none."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from almcheck.classify.facts import Bands, Fact, holds
from almcheck.model.columns import HOME_CURRENCY, POSITION_COLUMNS
from almcheck.model.refusal import Fault, suggest
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import BLANK, Bounds, When
from almcheck.rulebook.rules import Rule, prevailing
from almcheck.rulebook.vocabulary import OPEN_FACTS, fact_values

_COUNTS = {column.name for column in POSITION_COLUMNS if column.kind == "count"}
_ANY_OTHER = "any other"
Row = dict[str, Fact]


@dataclass(frozen=True)
class RuleSet:
    """Exactly one of `entries` must govern each combination of the values that facts can take."""

    name: str
    entries: list[Entry]
    conditions: list[When]
    values: dict[str, list[Fact]]


def rule_sets(opened: Opened, section: str | int | None = None) -> Iterator[RuleSet]:
    """Each statement's rules, or each table's cells. `section` keeps only those that stand under that key."""
    rulebook = opened.rulebook
    if isinstance(rulebook, Rulebook):
        for form in rulebook.statements if section in (None, "rules") else ():
            rules = {("rules", at): rule.when for at, rule in enumerate(rulebook.rules) if rule.statement == form.id}
            found = _rule_set(opened, form.id, rules, fact_values(rulebook), OPEN_FACTS)
            if form.home_currency_only:
                found.values["currency"] = [HOME_CURRENCY]
            yield found
        return
    from almcheck.rulebook.capital.model import CapitalRulebook

    assert isinstance(rulebook, CapitalRulebook)
    for name, cells in rulebook.tables().items():
        if section in (None, name):
            rules = {(name, at): cell.when for at, cell in enumerate(cells)}
            yield _rule_set(opened, name, rules, rulebook.fact_values(name), ())


def _rule_set(
    opened: Opened,
    name: str,
    rules: Mapping[tuple[str, int], When],
    words: Mapping[str, tuple[str, ...]],
    open_facts: tuple[str, ...],
) -> RuleSet:
    entries, conditions = [entry for entry in opened.entries if entry.loc in rules], list(rules.values())
    bands, values = Bands(conditions), {}
    for fact, known in words.items():
        tests = [when[fact] for when in conditions if fact in when]
        found: list[Fact] = list(known)
        if fact in open_facts:
            named = [word for test in tests for word in _words(test)]
            found = list(dict.fromkeys([*named, *known, _ANY_OTHER]))
        elif set(known) <= {BLANK}:
            found += _numbers(fact, bands)
        values[fact] = found
    return RuleSet(name, entries, conditions, values)


def _words(test: str | list[str] | Bounds) -> list[str]:
    return [test] if isinstance(test, str) else test if isinstance(test, list) else []


def _numbers(fact: str, bands: Bands) -> list[float]:
    numbers = bands.stand_ins(fact)
    if fact not in _COUNTS:
        return numbers
    return sorted({float(max(whole(number), 0)) for number in numbers for whole in (math.floor, math.ceil)})


def governing_faults(opened: Opened, rules: RuleSet) -> Iterator[Fault]:
    if misspelt := list(_misspelt(opened, rules)):
        yield from misspelt
        return
    fired: set[int] = set()
    clashes: set[tuple[int, int]] = set()
    for row, governing, near in _cases(rules, list(range(len(rules.entries))), {}, []):
        governing = _prevailing(rules, governing)
        fired.update(governing)
        if not governing:
            yield _gap(opened, rules, row, near)
        for other in governing[1:]:
            if (governing[0], other) not in clashes:
                clashes.add((governing[0], other))
                first, second = rules.entries[governing[0]], rules.entries[other]
                problem = f"this rule and {first.name} ({opened.place(first, 'when')}) both govern {_shown(row)}"
                yield opened.fault(second, problem, "Narrow the `when` of one of them.", "when")
    for index, entry in enumerate(rules.entries):
        if index not in fired:
            problem = "this rule can never fire, as no row meets its condition"
            yield opened.fault(entry, problem, "Correct its `when`, or remove it.", "when")


def _prevailing(rules: RuleSet, met: list[int]) -> list[int]:
    cited = {index: rules.entries[index].cited for index in met}
    kept = {rule.id for rule in prevailing([one for one in cited.values() if isinstance(one, Rule)])}
    return [index for index, one in cited.items() if not isinstance(one, Rule) or one.id in kept]


def _misspelt(opened: Opened, rules: RuleSet) -> Iterator[Fault]:
    for entry, when in zip(rules.entries, rules.conditions, strict=True):
        for fact, test in when.items():
            if fact not in rules.values:
                yield opened.fault(entry, f"{fact} is not a fact of a row", suggest(fact, rules.values), "when", fact)
            elif fact not in OPEN_FACTS or opened.rulebook.kind == "capital":
                known = [value for value in rules.values[fact] if isinstance(value, str)]
                for word in (word for word in _words(test) if word not in known):
                    yield opened.fault(entry, f"{word} is not a value of {fact}", suggest(word, known), "when", fact)


def _cases(rules: RuleSet, alive: list[int], row: Row, near: list[int]) -> Iterator[tuple[Row, list[int], list[int]]]:
    """A row for each way in which the rules can fall, with those that govern it and those that came nearest."""
    tested = {fact for index in alive for fact in rules.conditions[index]}
    fact = next((name for name in rules.values if name in tested and name not in row), None)
    if fact is None:
        yield row, alive, near
        return
    alike: dict[tuple[int, ...], list[Fact]] = defaultdict(list)
    tests = {index: {fact: rules.conditions[index][fact]} for index in alive if fact in rules.conditions[index]}
    for value in rules.values[fact]:
        alike[tuple(index for index in alive if holds(tests.get(index, {}), {fact: value}))].append(value)
    for survivors, values in alike.items():
        # Each head that lacks a rule is a fault of its own; otherwise one value stands for those that fall alike.
        for value in values if fact == "head" and not survivors else values[:1]:
            yield from _cases(rules, list(survivors), {**row, fact: value}, alive if row else [])


def _gap(opened: Opened, rules: RuleSet, row: Row, near: list[int]) -> Fault:
    problem, document = f"no rule of {rules.name} governs {_shown(row)}", opened.text.document
    if near:
        return opened.fault(rules.entries[near[0]], problem, "Widen this rule, or add one beside it.", "when")
    heads = [head["id"] for head in document.data.get("heads", ())]
    loc = ("heads", heads.index(row["head"])) if row.get("head") in heads else (rules.name, 0)
    found = document.fault(loc, problem, "Add a rule for it.")
    return Fault(found.file, found.problem, found.remedy, line=found.line)


def _shown(row: Row) -> str:
    facts = ", ".join(f"{name}: {value if isinstance(value, str) else f'{value:g}'}" for name, value in row.items())
    return f"a row with {{{facts}}}" if facts else "every row"
