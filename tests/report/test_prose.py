import random
import re
from decimal import Decimal

import pytest

from almcheck.model.results.base import Check
from almcheck.model.wording import exact_rupees, in_rupees
from almcheck.report.figures import Unit
from almcheck.report.prose import message_of

RUPEES = {"crore": 10**7, "lakh": 10**5, "": 1}


def said(message, word="crore", **fields):
    check = Check(**{"id": "x", "status": "breach", "citation": "", "title": "", "message": message} | fields)
    return message_of(check, Unit(word, RUPEES[word]))


@pytest.mark.parametrize(
    ("message", "word", "expected"),
    [
        ("Rs 17,80,00,000.00 beside Rs 2.20 crore.", "crore", "Rs 17.80 crore beside Rs 2.20 crore."),
        ("It is minus Rs 19,51,436.48.", "lakh", "It is minus Rs 19.51 lakh."),
        ("Rs 0.01, Rs 40,000.00 and Rs 100 crore", "crore", "Rs 0.01, Rs 40,000 and Rs 100 crore"),
        ("Rs 2,750.50", "", "Rs 2,750.50"),
        ("Rs 19,99,99,999.99 against Rs 20,00,00,000.00", "crore", "Rs 19,99,99,999.99 against Rs 20,00,00,000.00"),
    ],
)
def test_amounts_are_given_in_the_unit_unless_that_would_mislead(message, word, expected):
    assert said(message, word) == expected


@pytest.mark.parametrize("word", RUPEES)
@pytest.mark.parametrize("form", [exact_rupees, in_rupees])
def test_a_shortfall_is_never_understated_nor_overstated_by_a_whole_last_digit(word, form):
    chance = random.Random(5)
    for _ in range(200):
        amount = Decimal(chance.randint(1, 10 ** chance.randint(1, 13))) / 100
        text = said(f"Short by {form(amount)}.", word, headroom=-amount)
        digits, unit = re.fullmatch(r"Short by Rs ([\d,.]*\d) ?(\w*)\.", text).groups()
        assert 0 <= Decimal(digits.replace(",", "")) * RUPEES[unit] - amount < Decimal(RUPEES[unit]) / 100


def test_a_cure_is_rounded_up_and_a_figure_that_only_looks_like_it_is_not():
    cure = {"amount": Decimal("200000000.01"), "by": "2026-10-14"}
    message = "The minimum is Rs 20.00 crore. A further Rs 20,00,00,000.01 would cure it."
    assert said(message, cure=cure) == "The minimum is Rs 20.00 crore. A further Rs 20.01 crore would cure it."


def test_inputs_are_named_in_words_and_a_file_keeps_its_name():
    keys = ["company.risk_weighted_assets", "company.tier1_capital"]
    text = said(f"Not tested without {keys[0]} and {keys[1]}. See company.csv.", missing=keys)
    assert text == "Not tested without the lender’s risk-weighted assets and Tier 1 capital. See company.csv."
