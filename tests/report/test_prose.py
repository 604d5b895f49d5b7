import random
import re
from decimal import Decimal

import pytest

from almcheck.model.messages import Message, Setting, joined, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import exact_rupees, in_rupees, listed
from almcheck.report.abridging import abridged
from almcheck.report.figures import Unit
from almcheck.report.prose import message_of
from almcheck.report.sections.findings import next_steps

RUPEES = {"crore": 10**7, "lakh": 10**5, "": 1}
CURE = {"amount": Decimal("200000000.01"), "by": "2026-10-14"}


def check_of(message, **fields):
    return Check(**{"id": "x", "status": "breach", "citation": "", "title": "", "message": message} | fields)


def said(message, word="crore", lang="en", **fields):
    return message_of(check_of(message, **fields), Unit(word, RUPEES[word]), lang)


def exact(amount):
    return exact_rupees(Decimal(amount))


@pytest.mark.parametrize(
    ("amounts", "word", "expected"),
    [
        ([exact(178_000_000), in_rupees(Decimal(22_000_000))], "crore", "Rs 17.80 crore, Rs 2.20 crore"),
        ([in_rupees(Decimal("-1951436.48"))], "lakh", "minus Rs 19.51 lakh"),
        ([exact("0.01"), exact(40_000), "Rs 100 crore"], "crore", "Rs 0.01, Rs 40,000, Rs 100 crore"),
        ([exact("2750.50")], "", "Rs 2,750.50"),
        ([exact("199999999.99"), exact(200_000_000)], "crore", "Rs 19,99,99,999.99, Rs 20,00,00,000.00"),
    ],
)
def test_amounts_are_given_in_the_unit_unless_that_would_mislead(amounts, word, expected):
    assert said(joined(amounts), word) == expected


@pytest.mark.parametrize("word", RUPEES)
@pytest.mark.parametrize("form", [exact_rupees, in_rupees])
def test_a_shortfall_is_never_understated_nor_overstated_by_a_whole_last_digit(word, form):
    chance = random.Random(5)
    for _ in range(200):
        amount = Decimal(chance.randint(1, 10 ** chance.randint(1, 13))) / 100
        text = said(Message("It lacks {amount}.", amount=form(amount)), word, headroom=-amount)
        digits, unit = re.fullmatch(r"It lacks Rs ([\d,.]*\d) ?(\w*)\.", text).groups()
        assert 0 <= Decimal(digits.replace(",", "")) * RUPEES[unit] - amount < Decimal(RUPEES[unit]) / 100


def test_a_cure_is_rounded_up_and_a_figure_that_only_looks_like_it_is_not():
    message = Message(
        "The minimum is {minimum}. A further {cure} would cure it.",
        minimum=in_rupees(Decimal(200_000_000)),
        cure=exact(CURE["amount"]),
    )
    assert said(message, cure=CURE) == "The minimum is Rs 20.00 crore. A further Rs 20.01 crore would cure it."


def test_inputs_are_named_in_words_and_a_file_keeps_its_name():
    keys = ["company.risk_weighted_assets", "company.tier1_capital"]
    missing = listed(Setting(key, key) for key in keys)
    text = said(Message("Not tested without {missing}. See company.csv.", missing=missing), missing=keys)
    assert text == "Not tested without the lender’s risk-weighted assets and Tier 1 capital. See company.csv."


def test_an_input_that_opens_a_sentence_takes_a_capital_and_a_key_to_type_stays():
    message = Message(
        "{key} is 0.15. {key} is a per cent. Or give {other}.",
        key=Setting("company.crar", "company.crar"),
        other=Setting("company.ndtl", "company.ndtl"),
    )
    expected = "The lender’s CRAR is 0.15. The lender’s CRAR is a per cent. Or give company.ndtl."
    assert said(message, id="data.company.crar") == expected


def test_a_plain_string_is_printed_as_it_stands():
    message = "A further Rs 20,00,00,000.01 would cure it, given company.ndtl."
    assert said(message, cure=CURE, missing=["company.ndtl"]) == message


def test_hindi_has_the_same_rounded_amount():
    message = Message("Add {amount}", amount=exact(CURE["amount"]))
    assert said(message, lang="hi", cure=CURE) == "रु. 20.01 करोड़ जोड़ें"


def test_a_message_that_is_cut_short_keeps_its_amounts():
    message = sentences("Q" * 5000, Message("Add {amount}", amount=exact(CURE["amount"])))
    text = message_of(abridged(check_of(message, cure=CURE)), Unit("crore", RUPEES["crore"]))
    assert "letters-cut" in text
    assert text.endswith("Add Rs 20.01 crore")


def test_a_next_step_is_left_out_only_where_the_message_holds_it_whatever_its_wording():
    fields = {"cure": CURE, "missing": ["net_worth"]}
    message = Message("Find {cure}; tell us {missing}.", cure=exact(CURE["amount"]), missing=listed(["net_worth"]))
    assert next_steps(check_of(message, **fields)) == []
    assert next_steps(check_of(Message("Nothing would cure it without net_worth."), **fields)) == [
        "Cure: a further inflow of Rs 20,00,00,000.01, arriving by 14 October 2026.",
        "To settle it, supply: net_worth.",
    ]
