"""The parsers that all filed tables share: of a cell, a title's date, a line's name and a bucket's heading."""

from datetime import date
from decimal import Decimal

import pytest

from almcheck.intake.filed.cells import figure_in, is_unfilled, is_words
from almcheck.intake.filed.names import role_of, split_label
from almcheck.intake.filed.spans import span_of
from almcheck.intake.filed.titles import is_dated
from almcheck.intake.source import Source

SOURCE = Source(file="return.csv")


@pytest.mark.parametrize(("text", "value"), [("1,234.50*", "1234.50"), ("(12)", "-12"), ("Nil", "0"), ("5%", "5")])
def test_a_cell_gives_its_figure(text, value):
    assert figure_in(text, SOURCE).value == Decimal(value)


@pytest.mark.parametrize("text", ["12 Cr", "#REF!", "Deposits", "5% of the notional amount"])
def test_other_text_is_no_figure(text):
    assert figure_in(text, SOURCE) is None


def test_only_a_factor_may_say_what_it_is_a_share_of():
    assert figure_in("5% of the notional amount", SOURCE, may_be_a_factor=True).value == 5


def test_marks_and_errors_are_not_words():
    texts = ["Deposits", "जमा राशियाँ", "Nil", "(iii)", "#REF!", "Err:502", "XXX", "Y010"]
    assert [text for text in texts if is_words(text)] == ["Deposits", "जमा राशियाँ"]
    assert [text for text in texts if is_unfilled(text)] == ["XXX", "Y010"]


@pytest.mark.parametrize(
    ("text", "is_the_day"),
    [("30th SEPTEMBER, 2026", True), ("30.09.26", True), ("September 2026", True), ("30 June 2026", False)],
)
def test_a_title_may_write_its_date_in_any_usual_way(text, is_the_day):
    assert is_dated(text, date(2026, 9, 30)) is is_the_day


def test_a_label_is_split_at_one_mark_or_at_several():
    assert split_label("2 (iii) Deposits") == ("2", "(iii) Deposits")
    assert split_label("2 (iii) Deposits", several_marks=True) == ("2 (iii)", "Deposits")
    assert split_label("Deposits", several_marks=True) == ("", "Deposits")


@pytest.mark.parametrize(
    ("name", "role"),
    [
        ("Total outflows (A)", ("total", "liability")),
        ("Inflows", ("heading", "asset")),
        ("Cumulative mismatches", ("running_gap", None)),
        ("C as % of A", ("ratio", None)),
        ("Of which: secured", ("memo", None)),
        ("Undrawn credit limits", ("line", None)),
    ],
)
def test_a_name_gives_the_role_of_its_row(name, role):
    assert role_of(name) == role


@pytest.mark.parametrize("heading", ["Over 1 month and up to 2 months", ">1-2 M", "31-60 days"])
def test_spellings_of_one_bucket_give_one_span(heading):
    span = span_of(heading)
    assert 30 in span.after
    assert span.up_to == 60
