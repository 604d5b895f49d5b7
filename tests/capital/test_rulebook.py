from itertools import product

import pytest

from almcheck.capital.examples import observe
from almcheck.classify.facts import Bands, holds
from almcheck.refusal import Refusal
from capital.books import rulebook, run


@pytest.mark.parametrize("entry", list(rulebook().provisions()), ids=lambda entry: entry.id)
def test_every_rule_passes_its_examples(entry, tmp_path):
    assert entry.examples
    for example in entry.examples:
        rows = example.given if isinstance(example.given, list) else [example.given]
        if "refused" in example.then:
            with pytest.raises(Refusal) as refusal:
                run(tmp_path, *rows, **example.settings)
            assert {(one.column, one.problem) for one in refusal.value.faults} == {
                (example.then["refused"], entry.refuse.problem)
            }
            continue
        results = run(tmp_path, *rows, **example.settings)
        seen = observe(rulebook(), entry, results)
        assert {name: seen.get(name) for name in example.then} == example.then, example.name
        assert entry in rulebook().rating_scales or entry.id in {rule.id for rule in results.rules}


@pytest.mark.parametrize("table", list(rulebook().tables()))
def test_exactly_one_cell_governs_any_facts_and_every_cell_governs_some(table):
    cells, words = rulebook().tables()[table], rulebook().fact_values(table)
    bands, fired = Bands(cell.when for cell in cells), set()
    numeric = {name for cell in cells for name, test in cell.when.items() if not isinstance(test, str | list)}
    values = {name: [*words[name], *(bands.stand_ins(name) if name in numeric else ())] for name in bands.tested}
    first = next(iter(cells[0].when))
    for value in values[first]:
        left = [cell for cell in cells if first not in cell.when or holds({first: cell.when[first]}, {first: value})]
        names = sorted({name for cell in left for name in cell.when} - {first})
        for others in product(*(values[name] for name in names)):
            facts = {first: value, **dict(zip(names, others, strict=True))}
            matched = [cell.id for cell in left if holds(cell.when, facts)]
            assert len(matched) == 1, (facts, matched)
            fired.update(matched)
    assert fired == {cell.id for cell in cells}


def test_the_alternative_charge_on_a_bank_is_the_minimum_ratio_of_its_weight():
    """Table 16 Part D restates Table 4, so a slip in either shows."""
    charges = {cell.id.removeprefix("alternative"): cell for cell in rulebook().alternative_charges}
    weights = {cell.id.removeprefix("weight"): cell for cell in rulebook().risk_weights}
    shared = [name for name in charges.keys() & weights.keys() if name.startswith("-bank") and charges[name].percent]
    assert len(shared) == 19
    for name in shared:
        assert charges[name].percent == pytest.approx(weights[name].percent * 0.09)
