import itertools
import random

import pytest

from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.lint import lint

EXAMPLE = "examples: [{name: one, given: {amount: 1}, then: {non_sensitive: 1}}]"
PLAIN = f"cite: para 1, says: So., slot: {{bucket: non_sensitive}}, {EXAMPLE}"
BUCKETS = "[{id: 28d, up_to: 3m, label: a}, {id: 3m, up_to: 28d, label: b}, {id: 3y, label: c, mid_point: 2y}]"
FAULTS = {
    "a head with no rule": (
        "heads: [{id: gold, side: asset, label: Gold}]",
        "no rule of rate_sensitivity governs a row with {head: gold}",
    ),
    "a combination with no rule": (
        "rules: [{id: savings-deposits, when: {head: savings_deposits, rate_type: fixed}}]",
        "governs a row with {head: savings_deposits, rate_type: floating}",
    ),
    "a currency with no rule": (
        "rules: [{id: savings-deposits, when: {head: savings_deposits, currency: INR}}]",
        "{head: savings_deposits, currency: any other}",
    ),
    "two rules": (
        f"rules: [{{id: extra, when: {{head: cash, listed: 'yes'}}, {PLAIN}}}]",
        "this rule and cash-and-current-accounts (rbi-irr-2010/assets.yaml, line 20) "
        "both govern a row with {head: cash",
    ),
    "an empty range": (
        f"rules: [{{id: extra, when: {{head: cash, coupon: {{over: 5, under: 5}}}}, {PLAIN}}}]",
        "can never fire",
    ),
    "a range with no whole number of days": (
        f"rules: [{{id: extra, when: {{head: cash, overdue_days: {{over: 5, under: 6}}}}, {PLAIN}}}]",
        "can never fire",
    ),
    "a misspelt head": ("rules: [{id: repos, when: {head: repoes}}]", "Did you mean repos?"),
    "buckets out of order": (f"statements: [{{id: rate_sensitivity, buckets: {BUCKETS}}}]", "leave a gap or overlap"),
    "a short split": ("rules: [{id: savings-deposits, slot: {split: {28d: 10, 3y: 89}}}]", "adds up to 99"),
    "no citation": ("rules: [{id: repos, cite: null}]", "cite: this key is missing"),
    "a blank citation": ("rules: [{id: repos, cite: ' '}]", "is blank"),
    "no example": ("rules: [{id: repos, examples: null}]", '"repos": this has no example'),
    "a figure with no example": ("currencies: {examples: null}", "this has no example"),
    "an empty example": ("rules: [{id: repos, examples: [{name: none, then: {}}]}]", "expects nothing"),
    "a one-sided limit": (
        "outlier: {examples: [{name: one, then: {checks.equity_outlier.status: pass}}]}",
        "lacks an example on one of its sides",
    ),
    "no line": (
        f"{{heads: [{{id: gold, side: asset, label: Gold}}], rules: [{{id: gold, when: {{head: gold}}, {PLAIN}}}]}}",
        "has no line",
    ),
    "an assumption with no reason": ("rules: [{id: repos, basis: assumption}]", "assumption without a reason"),
    "old words on a new treatment": ("rules: [{id: repos, slot: {bucket: 3y}}]", "still describes the old one"),
    "a claim with no evidence": ("coverage: [{cite: para 1, says: So., status: computed}]", "without `evidence`"),
    "an unknown bucket for the Board": ("board_limits: [{id: rate_gap, buckets: [4m]}]", "is not a bucket"),
}


@pytest.mark.parametrize(("changes", "expected"), FAULTS.values(), ids=FAULTS)
def test_each_fault_is_named_with_its_file_and_line(own, rules, changes, expected):
    code, printed = rules("lint", own("# changes\n" + changes))
    assert code == 1
    named = [line for line in printed.splitlines() if expected in line]
    assert named, printed
    assert named[0].startswith("own/changes.yaml, line 2")


def test_an_unchanged_copy_is_clean(own, rules):
    assert rules("lint", own(""))[0] == 0


def test_a_citation_inherited_under_another_name_is_a_fault(own):
    faults = list(lint(opened_from(own("rules: [{id: repos, cite: para 9}]", front="cited_as: Other 2030"))))
    inherited = {fault.value for fault in faults if "inherited from another text" in fault.problem}
    assert "savings-deposits" in inherited
    assert not inherited & {"repos", "money"}


def test_a_gap_in_a_capital_table_is_found(own, rules):
    changes = "time_bands: [{id: band-3m, when: {band_months: {over: 2, up_to: 3}}}]"
    code, printed = rules("lint", own(changes, extends="rbi-basel2-2007"))
    assert code == 1
    assert "no rule of time_bands governs a row with {band_months: 1.5}" in printed


@pytest.mark.parametrize("seed", range(12))
def test_gaps_and_overlaps_agree_with_trying_every_row(own, seed):
    draw = random.Random(seed)
    words = {"rate_type": ["fixed", "floating"], "book": ["banking", "trading"], "listed": ["yes", "no"]}
    pivot = draw.choice(list(words))
    conditions = [{pivot: word} for word in words[pivot]]
    for when in draw.sample(conditions, draw.randint(0, 2)):
        fact = draw.choice(list(words))
        when[fact] = draw.choice(words[fact])
    rows = [dict(zip(words, values, strict=True)) for values in itertools.product(*words.values())]
    counts = {sum(when.items() <= row.items() for when in conditions) for row in rows}
    entries = [f"{{id: r{at}, when: {when | {'head': 'repos'}}, {PLAIN}}}" for at, when in enumerate(conditions)]
    found = " ".join(map(str, lint(opened_from(own(f"rules: [{{id: repos, remove: true}}, {', '.join(entries)}]")))))
    assert ("no rule of" in found, "both govern" in found) == (0 in counts, 2 in counts)
