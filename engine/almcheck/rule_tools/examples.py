"""Runs the examples that stand beside a rulebook's entries."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.wording import listed
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rule_tools.example_book import Bench
from almcheck.rule_tools.observation import Observation, Unknown
from almcheck.rulebook.provision import Cited, Example
from almcheck.rulebook.rules import Rule

REFUSED = "refused"
# A whole number in an example is exact to the paisa, or to a hundredth of a per cent.
_LEAST_PLACES = 2


def failures(opened: Opened, entries: list[Entry], bench: Bench) -> Iterator[Fault]:
    """One fault for each example that fails, found lazily."""
    for entry in entries:
        for index, example in enumerate(entry.cited.examples):
            if wrong := list(_wrong(opened, entry.cited, example, bench)):
                yield opened.fault(entry, f"the example “{example.name}” fails", " ".join(wrong), "examples", index)


def _wrong(opened: Opened, entry: Cited, example: Example, bench: Bench) -> Iterator[str]:
    try:
        results = bench.run(opened.rulebook, entry, example)
    except Refusal as refusal:
        if not _is_the_refusal(entry, example, refusal):
            yield "Its input was refused: " + " ".join(str(refusal).splitlines())
        return
    if REFUSED in example.then:
        yield f"Expected {example.then[REFUSED]} to be refused, and it was accepted."
        return
    if isinstance(entry, Rule):
        yield from _governed_otherwise(opened, entry, results)
    seen = Observation(opened.rulebook, entry, results)
    for key, expected in example.then.items():
        try:
            if not agrees(expected, found := seen[key]):
                yield f"{key}: expected {_shown(expected)}, found {_shown(found)}."
        except Unknown as unknown:
            yield f"{key} is not in the results. {unknown}"
    for key, amount in seen.unmentioned(list(example.then)):
        yield f"{key}: expected nothing, found {amount}."


def _is_the_refusal(entry: Cited, example: Example, refusal: Refusal) -> bool:
    """It must name the expected column or key, and where the entry itself refuses rows, be in its words."""
    own = entry.slot.refuse if isinstance(entry, Rule) else getattr(entry, "refuse", None)
    return REFUSED in example.then and any(
        example.then[REFUSED] in (fault.column, fault.key) and (own is None or own.problem in fault.problem)
        for fault in refusal.faults
    )


def _governed_otherwise(opened: Opened, rule: Rule, results: Results) -> Iterator[str]:
    rules = {entry.name for entry in opened.entries if isinstance(entry.cited, Rule)}
    if rule.id in (adjustments := {one.id for one in getattr(opened.rulebook, "adjustments", ())}):
        # Its rows come from the ledger, which is read only beside some positions.
        rules = adjustments
    used = {use.id for use in results.rules if use.statement == rule.statement} & rules
    if used != {rule.id}:
        yield f"Its rows must all be governed by this rule, and were governed by {listed(sorted(used)) or 'none'}."


def agrees(expected: Decimal | str | None, found: Any) -> bool:
    """Numbers agree to the decimals written."""
    if isinstance(found, bool) or not isinstance(found, int | float | Decimal):
        return _shown(expected) == _shown(found)
    if not isinstance(expected, Decimal):
        return False
    places = max(-int(expected.as_tuple().exponent), _LEAST_PLACES if expected == round(expected) else 0)
    return abs(Decimal(str(found)) - expected) <= Decimal(5).scaleb(-places - 1)


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.10g}"
    return "null" if value is None else ", ".join(map(_shown, value)) if isinstance(value, list) else str(value)
