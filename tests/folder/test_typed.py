"""Amounts and terms as people type them, and as a form gives them back."""

import random
from decimal import Decimal

import pytest

from almcheck.folder.typed import amount_as_shown, term_as_shown, typed_amount, typed_term
from almcheck.model.refusal import InvalidValue


def in_rupees(text, bare_unit="rupees"):
    return typed_amount(text, bare_unit=bare_unit, written_in="rupees")


@pytest.mark.parametrize(
    ("text", "rupees"),
    [
        ("85 crore", "850000000"),
        ("Rs. 2.5 Cr.", "25000000"),
        ("₹40 lacs", "4000000"),
        ("3,900 crore", "39000000000"),
        ("12,34,567.50", "1234567.5"),
        ("1,234,567", "1234567"),
        ("1 crore 20 lakh", "12000000"),
        ("1.2 lakh crore", "1200000000000"),
        ("85 crore rupees", "850000000"),
        ("-25 crore", "-250000000"),
        ("(25) crore", "-250000000"),
        ("रु. ८५ करोड़", "850000000"),
        ("85 करो\u095c", "850000000"),
        ("40 लाख", "4000000"),
        ("5 हज़ार रुपये", "5000"),
        ("nil", "0"),
    ],
)
def test_an_amount_is_read_as_people_write_it(text, rupees):
    assert in_rupees(text) == rupees


def test_only_a_bare_number_takes_the_usual_unit():
    assert in_rupees("85", "crore") == "850000000"
    assert in_rupees("85 rupees", "crore") == "85"
    assert typed_amount("40 lakh", bare_unit="crore", written_in="crore") == "0.4"


@pytest.mark.parametrize("text", ["", "plenty", "crore", "20 lakh 1 crore", "1 crore 20", "-1 crore 20 lakh", "5%"])
def test_what_is_no_amount_is_left_for_its_reader(text):
    assert in_rupees(text) == text


@pytest.mark.parametrize("text", ["3,90 crore", "3,9", "1,2345", "1.234,50", "12,34,56 lakh", "0,500", "३,९० करोड़"])
def test_a_comma_that_fits_no_grouping_is_queried(text):
    with pytest.raises(InvalidValue, match="comma"):
        in_rupees(text)


def test_the_query_gives_both_readings():
    with pytest.raises(InvalidValue, match=r"3\.90 or 390"):
        in_rupees("3,90 crore")


def test_an_amount_comes_back_in_words():
    shown = [amount_as_shown(Decimal(rupees)) for rupees in (850_000_000, 4_000_000, -39 * 10**9, 7500, 0)]
    assert shown == ["85 crore", "40 lakh", "-3,900 crore", "7,500 rupees", "0"]


def test_what_is_shown_reads_back_to_the_paisa_in_any_unit():
    chance = random.Random(4)
    for _ in range(500):
        rupees = Decimal(chance.randint(-(10 ** chance.randint(1, 17)), 10 ** chance.randint(1, 17))) / 100
        assert Decimal(in_rupees(amount_as_shown(rupees), chance.choice(["rupees", "lakh", "crore"]))) == rupees


@pytest.mark.parametrize(
    ("text", "tenor", "shown"),
    [
        ("3 years", "3y", "3 years"),
        ("1 Yr", "1y", "1 year"),
        ("1.5y", "1.5y", "1.5 years"),
        ("18 months", "18m", "18 months"),
        ("45 days", "45d", "45 days"),
        ("2 weeks", "14d", "14 days"),
        ("1 year 6 months", "18m", "18 months"),
        ("1 year and 6 months", "18m", "18 months"),
        ("1y6m", "18m", "18 months"),
        ("३ वर्ष", "3y", "3 years"),
        ("1 साल 6 महीने", "18m", "18 months"),
        ("45 दिन", "45d", "45 days"),
        ("soon", "soon", "soon"),
        ("3", "3", "3"),
        ("-3 years", "-3 years", "-3 years"),
    ],
)
def test_a_term_is_read_and_comes_back_in_words(text, tenor, shown):
    assert typed_term(text) == tenor
    assert term_as_shown(tenor) == shown
    assert typed_term(shown) == tenor


@pytest.mark.parametrize("text", ["1 year 15 days", "1,5 years"])
def test_a_term_that_could_mean_two_things_is_queried(text):
    with pytest.raises(InvalidValue):
        typed_term(text)
