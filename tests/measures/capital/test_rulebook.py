import pytest

from measures.capital.books import rulebook


def test_the_alternative_charge_on_a_bank_is_the_minimum_ratio_of_its_weight():
    """Table 16 Part D restates Table 4, so a slip in either shows."""
    charges = {cell.id.removeprefix("alternative"): cell for cell in rulebook().alternative_charges}
    weights = {cell.id.removeprefix("weight"): cell for cell in rulebook().risk_weights}
    shared = [name for name in charges.keys() & weights.keys() if name.startswith("-bank") and charges[name].percent]
    assert len(shared) == 19
    for name in shared:
        assert charges[name].percent == pytest.approx(weights[name].percent * 0.09)
