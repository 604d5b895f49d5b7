"""Runs the examples that stand beside a rulebook's entries. This is `almcheck rules test`.

An example gives some rows under `given`, and under `then` the figures that they should lead to. `example_book` runs the
rows as a small book, `observation` finds each figure in the results, and this module compares the two.
"""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.wording import listed
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rule_tools.example_book import Bench
from almcheck.rule_tools.observation import Observation, UnknownKey
from almcheck.rulebook.governance import Requirement
from almcheck.rulebook.provision import Cited, Example
from almcheck.rulebook.rules import Rule

# The key of `then` that names the column or setting for which the input should be refused.
REFUSED = "refused"
# A whole number in an example is exact to the paisa, or to a hundredth of a per cent.
_PLACES_OF_A_WHOLE_NUMBER = 2


def failures(opened: Opened, entries: list[Entry], bench: Bench) -> Iterator[Fault]:
    """One fault for each example that fails. An example is not run until the next fault is asked for."""
    for entry in entries:
        if _has_nothing_to_examine(opened, entry.cited):
            continue
        for index, example in enumerate(entry.cited.examples):
            if mismatches := list(_mismatches(opened, entry.cited, example, bench)):
                problem = Message("the example “{name}” fails", name=example.name)
                yield opened.fault(entry, problem, sentences(*mismatches), "examples", index)


def _has_nothing_to_examine(opened: Opened, entry: Cited) -> bool:
    """A rulebook that lists no duties may still inherit the flag on them, which then makes no check."""
    rulebook = opened.rulebook.asset_liability
    return bool(isinstance(entry, Requirement) and entry.examines == "duties" and rulebook and not rulebook.duties)


def _mismatches(opened: Opened, entry: Cited, example: Example, bench: Bench) -> Iterator[str]:
    """A sentence for each way in which the run is not as the example says."""
    try:
        results = bench.run(opened.rulebook, entry, example)
    except Refusal as refusal:
        if not _is_the_expected_refusal(entry, example, refusal):
            yield Message("Its input was refused: {faults}", faults=sentences(*refusal.lines))
        return
    if REFUSED in example.then:
        yield Message("Expected {column} to be refused, and it was accepted.", column=example.then[REFUSED])
        return
    if isinstance(entry, Rule):
        yield from _governed_otherwise(opened, entry, results)
    yield from _wrong_figures(example, Observation(opened.rulebook, entry, results))


def _wrong_figures(example: Example, observation: Observation) -> Iterator[str]:
    for key, expected in example.then.items():
        try:
            found = observation[key]
        except UnknownKey as unknown:
            yield sentences(Message("{key} is not in the results.", key=key), unknown.remedy)
            continue
        if not agrees(expected, found):
            yield Message(
                "{key}: expected {expected}, found {found}.", key=key, expected=_shown(expected), found=_shown(found)
            )
    for key, amount in observation.unmentioned(list(example.then)):
        yield Message("{key}: expected nothing, found {found}.", key=key, found=amount)


def _is_the_expected_refusal(entry: Cited, example: Example, refusal: Refusal) -> bool:
    """It must name the expected column or key. Where the entry itself refuses rows, it must be the entry's own."""
    if REFUSED not in example.then:
        return False
    own = entry.slot.refuse if isinstance(entry, Rule) else getattr(entry, "refuse", None)
    return any(
        example.then[REFUSED] in (fault.column, fault.key) and (own is None or fault.problem == own.problem)
        for fault in refusal.faults
    )


def _governed_otherwise(opened: Opened, rule: Rule, results: Results) -> Iterator[str]:
    """An example proves nothing about its rule if another rule took some of its rows."""
    alm = opened.rulebook.asset_liability
    assert alm is not None
    adjustments = {adjustment.id for adjustment in alm.adjustments}
    # An adjustment's rows come from the ledger. That is read only beside some positions, whose rules do not count.
    rivals = adjustments if rule.id in adjustments else set(alm.rule)
    used = {use.id for use in results.rules if use.statement == rule.statement} & rivals
    if not used:
        yield Message("Its rows must all be governed by this rule, and were governed by none.")
    elif used != {rule.id}:
        yield Message(
            "Its rows must all be governed by this rule, and were governed by {rules}.", rules=listed(sorted(used))
        )


def agrees(expected: Decimal | str | None, found: Any) -> bool:
    """Numbers agree to the decimals written: 1.5 stands for anything from 1.45 to 1.55. Words must be the same."""
    if isinstance(found, bool) or not isinstance(found, int | float | Decimal):
        return _shown(expected) == _shown(found)
    if not isinstance(expected, Decimal):
        return False
    places = -int(expected.as_tuple().exponent)
    if expected == round(expected):
        places = max(places, _PLACES_OF_A_WHOLE_NUMBER)
    half_of_last_place = Decimal(5).scaleb(-places - 1)
    return abs(Decimal(str(found)) - expected) <= half_of_last_place


def _shown(value: Any) -> str:
    """A value as an example would write it."""
    if value is None:
        return "null"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    return str(value)
