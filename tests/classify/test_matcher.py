import random

import numpy as np
import pytest

from almcheck.classify.facts import Bands, Facts, holds, partition
from almcheck.classify.matcher import Matcher, default_matcher
from almcheck.rulebook.provision import Bounds

WORDS = ["a", "b", "c", "1", "true", "none", 'quo"te', "ऋण"]
NUMBERS = [-1.0, 0.0, 0.00005, 1.0, 9.0, 30.0, 30.5, 1e12]
needs_durable_rules = pytest.mark.skipif(default_matcher() == "reference", reason="durable-rules is not installed")


def random_condition(rng):
    when = {}
    for name in rng.sample(["head", "kind", "id", "sid"], rng.randint(0, 3)):
        when[name] = rng.choice([rng.choice(WORDS), rng.sample(WORDS, rng.randint(1, 5))])
    for name in rng.sample(["days", "ratio"], rng.randint(0, 2)):
        bounds = {key: rng.choice(NUMBERS) for key in rng.sample(["over", "from", "under", "up_to"], rng.randint(1, 2))}
        when[name] = rng.choice([Bounds(**bounds), Bounds(**bounds), "none"])
    return when


def random_facts(rng):
    words = {name: rng.choice([*WORDS, "unheard of"]) for name in ("head", "kind", "id", "sid")}
    return Facts(words | {name: rng.choice([*NUMBERS, 0.5, 99.0, "none"]) for name in ("days", "ratio")})


@needs_durable_rules
@pytest.mark.parametrize(("seed", "size"), [(seed, 40) for seed in range(8)] + [(8, 700)])
def test_the_two_matchers_agree(seed, size):
    rng = random.Random(seed)
    rules = {f"rule {index}": random_condition(rng) for index in range(size)}
    durable = Matcher(rules, "durable-rules")
    reference = Matcher(rules, "reference")
    answers = [
        (durable.matching(facts), reference.matching(facts)) for facts in (random_facts(rng) for _ in range(200))
    ]
    assert all(first == second for first, second in answers)
    assert len({tuple(first) for first, _ in answers}) > 20


WIDE = {
    "one long list": {"all": {"head": [f"gl{n}" for n in range(3000)]}, "one": {"head": "gl7"}},
    "many lists": {f"r{n}": {"head": [f"gl{n * 20 + m}" for m in range(30)]} for n in range(60)},
    "many combinations": {f"r{n}": {f"c{m}": [f"gl{k}" for k in range(n, 12)] for m in range(3)} for n in range(12)},
    "many bands": {f"r{n}": {"days": Bounds(over=n)} for n in range(600)},
    "many columns": {f"r{n}": {f"c{n}": "gl7", "head": ["gl7", "gl8"]} for n in range(300)},
}


@needs_durable_rules
@pytest.mark.parametrize("kind", WIDE)
def test_no_rulebook_is_too_large_to_match(kind):
    durable = Matcher(WIDE[kind], "durable-rules")
    reference = Matcher(WIDE[kind], "reference")
    for number in (7, 11, 555, 1199):
        words = dict.fromkeys(["head", *(f"c{n}" for n in range(300))], f"gl{number}")
        facts = Facts(words | {"days": float(number)})
        assert durable.matching(facts) == reference.matching(facts)
        assert number != 7 or durable.matching(facts)


def test_a_band_stands_for_every_number_in_it():
    rng = random.Random(1)
    conditions = [{"days": when["days"]} for when in (random_condition(rng) for _ in range(200)) if "days" in when]
    numbers = np.array([*NUMBERS, -5, 0.00001, 30.25, 1e13])
    codes, stand_ins = Bands(conditions).band("days", numbers)
    for number, code in zip(numbers.tolist(), codes, strict=True):
        for when in conditions:
            assert holds(when, {"days": number}) == holds(when, {"days": stand_ins[code]})


@pytest.mark.parametrize("width", [1, 3, 6, 12, 30])
def test_every_row_lands_in_one_group_with_its_own_facts(width):
    rng = np.random.default_rng(width)
    columns = {f"c{index}": (rng.integers(0, 7, 300), list("abcdefg")) for index in range(width)}
    groups = list(partition(columns, 300, {"book": "banking"}))
    assert sorted(row for _, rows in groups for row in rows) == list(range(300))
    for facts, rows in groups:
        assert facts["book"] == "banking"
        assert all(facts[name] == values[code] for name, (codes, values) in columns.items() for code in codes[rows])
