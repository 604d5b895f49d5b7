from decimal import Decimal

import pytest

from almcheck.report.figures import Unit, places_to_tell, rule_references, shown, unit_for
from report.sample import bare, sample

CRORE = Unit("crore", 10**7)


@pytest.mark.parametrize(
    ("value", "kind", "text"),
    [
        (Decimal("12345678950000.00"), "money", "12,34,567.90"),
        (Decimal("-50000.00"), "money", "−0.01"),
        (Decimal("0.01"), "money", "0.00"),
        (Decimal("0.00"), "money", "‒"),
        (Decimal("999999999999999.99"), "rupees", "99,99,99,99,99,99,999.99"),
        (-18.574, "percent", "−18.57%"),
        (1234567, "count", "12,34,567"),
        (None, "money", ""),
        ("not_evaluated", "status", "Not evaluated"),
    ],
)
def test_a_value_is_written_by_its_kind(value, kind, text):
    assert shown(value, kind, CRORE) == text


@pytest.mark.parametrize(("total", "unit"), [(10**8, "Rs crore"), (10**8 - 1, "Rs lakh"), (10**6 - 1, "rupees")])
def test_a_tiny_book_is_shown_in_a_smaller_unit(total, unit):
    file = sample().inputs[0].model_copy(update={"total": Decimal(total)})
    assert unit_for(bare(inputs=[file])).name == unit


def test_a_value_never_looks_like_a_limit_that_it_has_passed():
    assert [places_to_tell(value, -15) for value in (-15, -14.2, -15.004, -15.0000001)] == [2, 2, 3, 7]


def test_rules_are_referred_to_in_runs():
    assert rule_references("ecab?", dict(zip("abcde", range(1, 6), strict=True))) == "R1–3, R5"
