from decimal import Decimal
from random import Random

import pytest
from babel.numbers import format_decimal
from hypothesis import given, settings
from hypothesis import strategies as st

from almcheck.model.notation.amounts import lone_figure, read_figure
from almcheck.model.wording import grouped


def parse_amount(text):
    figure = lone_figure(text)
    return None if figure is None or figure.side or figure.percent else figure.value


SEEDED = settings(derandomize=True, deadline=None, max_examples=300, database=None)


@pytest.mark.parametrize(
    ("value", "texts"),
    [
        ("1250.50", ["Rs. 1,250.50", "Rs.1250.50", "₹ १,२५०.५०", "INR 1250.50", "1,250.50/-", "+1250.50", "1 250.50"]),
        ("1250.50", ["1'250.50", "1.250,50", "1250,50", "１２５０.５０", '="1250.50"', "\u00a01,250.50\u200b"]),
        ("-500", ["-500", "500-", "(500)", "(-) 500", "−500", "– 500", "Rs. -500", "-Rs 500", "(Rs. 500)", "(-500)"]),
        ("13500000000", ["13,50,00,00,000", "13,500,000,000", "1350,00,00,000", "1,350,00,00,000"]),
        ("0.5", [".5", "Rs .5", "0,5"]),
        ("5", ["Rs.5", "Rs.5/-", "5."]),
        ("0", ["NIL", "Nil", "-", "--", "—", "-nil-"]),
    ],
)
def test_an_amount_keeps_its_value_and_printed_decimals(value, texts):
    assert [str(parse_amount(text)) for text in texts] == [value] * len(texts)


@pytest.mark.parametrize(
    "text", ["", "1,23,45", "1.2.3", "--5", "-5-", "(5", "12 34", "5 lakh", "$5", "inf", "1_000", "0x10", "1/2", "5%"]
)
def test_what_is_not_an_amount(text):
    assert parse_amount(text) is None


def test_dr_and_cr_are_sides_and_never_come_with_a_sign():
    assert [read_figure(text).side for text in ("5 Dr", "5CR", "Cr. 5", "5 (Dr)", "5")] == [1, -1, -1, 1, 0]
    assert read_figure("5 (Dr)").value == 5
    assert read_figure("-5 Cr") is read_figure("5 Dr Cr") is None


@SEEDED
@given(st.integers(-(10**17), 10**17), st.sampled_from(["en_IN", "en_US", "de_DE", "fr_FR", "sv_SE"]))
def test_what_babel_writes_is_read_back(paise, locale):
    value = Decimal(paise).scaleb(-2)
    pattern = "#,##,##0.00" if locale == "en_IN" else "#,##0.00"
    assert parse_amount(format_decimal(value, pattern, locale=locale)) == value


@SEEDED
@given(st.text("0123456789,.-() Rs/", max_size=12), st.sampled_from(".,"))
def test_a_reading_never_drops_or_invents_a_digit(text, mark):
    if figure := read_figure(text, mark):
        assert f"{abs(figure.value):f}".replace(".", "").lstrip("0") == "".join(filter(str.isdigit, text)).lstrip("0")


@pytest.mark.parametrize("places", [0, 2, 4])
def test_lakhs_and_crores_are_grouped_as_babel_groups_them(places):
    pick = Random(places)
    for digits in range(1, 20):
        number = Decimal(pick.randrange(-(10**digits), 10**digits)).scaleb(-places)
        assert grouped(number, places) == format_decimal(number, f"#,##,##0.{'0' * places}".rstrip("."), locale="en_IN")
