"""What stands in columns that are not read, or in a sheet's margins, is not passed over."""

import openpyxl
import pytest

from intake.reading import LOANS, read


def with_column(heading, *cells):
    return f"id,amount,{heading}\n" + "".join(f"A{row},{row * 7 + 1},{cell}\n" for row, cell in enumerate(cells))


def grave(found):
    return {doubt.kind for doubt in found.reader.doubts if doubt.grave}


@pytest.mark.parametrize(
    ("heading", "usual", "other", "constant"),
    [
        ("CCY", "INR", "USD", {"currency": "INR"}),
        ("Denominated in", "INR", "GBP", {"currency": "INR"}),
        ("IRAC", "PA", "D2", {"asset_class": "standard"}),
        ("Health", "Standard", "Doubtful", {"asset_class": "standard"}),
        ("Pricing", "Fixed", "Floating", {"rate_type": "fixed"}),
        ("Repayment Terms", "Bullet", "12 quarterly instalments", {"repayment": "bullet"}),
        ("Lien marked", "N", "Y", {"encumbered": "no"}),
        ("Put/Call Date", "N.A.", "05-10-2026", {"option_date": ""}),
    ],
)
def test_an_unread_column_is_grave_only_if_it_departs_from_what_is_assumed(tmp_path, heading, usual, other, constant):
    assert not grave(read(tmp_path, with_column(heading, usual, "-", usual), **LOANS))
    text = with_column(heading, usual, "", other)
    found = read(tmp_path, text, **LOANS)
    assert (grave(found), f"“{other}”" in found.doubts["unread_columns"].message) == ({"unread_columns"}, True)
    assert not read(tmp_path, text, constants=LOANS["constants"] | constant).doubts


def test_the_whole_column_is_looked_through_past_repeated_headers(tmp_path):
    page = with_column("IRAC", *["STD"] * 3_000)
    assert not grave(read(tmp_path, page + "id,amount,IRAC\nZ1,5,STD\n", **LOANS))
    assert grave(read(tmp_path, page + "Z1,5,SS\n", **LOANS)) == {"unread_columns"}


def test_a_lien_on_a_liability_is_not_grave(tmp_path):
    assert not grave(read(tmp_path, with_column("Lien", "Y", "N"), constants={"head": "bonds"}))


@pytest.mark.parametrize(
    ("heading", "cells", "kinds"),
    [
        ("As on date", ["30-06-2026"] * 2, {"stated_date"}),
        ("As on date", ["30-09-2026"] * 2, set()),
        ("Run date", ["03-10-2026"] * 2, set()),
        ("Valued as on", ["31-03-2025", "31-03-2026"], set()),
        ("Date of Disbursement", ["14-02-2021", "19-11-2026"], {"stated_date"}),
        ("Sanction Dt", ["14-02-2021", "30-09-2026", "10/09/2026", "09/10/2026", "15-Mar-98"], set()),
        ("Unit", ["Lakh", "Rs crore"], {"stated_unit"}),
        ("Unit", ["Lakh", "Lacs"], set()),
        ("Slab", ["Up to 1 crore", "Above Rs 1 crore"], set()),
        ("Branch", ["BOM", "DEL"], set()),
    ],
)
def test_a_unit_or_date_on_each_row(tmp_path, heading, cells, kinds):
    found = read(tmp_path, with_column(heading, *cells), unit="lakh", **LOANS)
    assert grave(found) == found.doubts.keys() == kinds


def sheet(tmp_path, name="Loans", title=None, beside=None, shown="General", unit="lakh"):
    book = openpyxl.Workbook()
    book.active.title = name
    for row in ([title], ["id", "amount", None, beside], ["A1", 41.5], ["A2", 17.25]):
        book.active.append(row)
    book.active["B3"].number_format = book.active["B4"].number_format = shown
    book.save(tmp_path / "book.xlsx")
    return read(tmp_path, None, name="book.xlsx", unit=unit, **LOANS)


@pytest.mark.parametrize(
    ("dress", "kinds"),
    [
        ({"name": "Rs in crore"}, {"stated_unit"}),
        ({"name": "USD"}, {"stated_currency"}),
        ({"name": "As on 31-03-2026"}, {"stated_date"}),
        ({"name": "NPA"}, {"section_headings"}),
        ({"name": "30-09-2026", "title": "As on 30-06-2026"}, {"stated_date"}),
        ({"name": "INR", "title": "Amounts in USD"}, {"stated_currency"}),
        ({"name": "Mar 2026", "title": "As on 30-09-2026"}, set()),
        ({"name": "Loans Sep-26 lakh"}, set()),
        ({"beside": "(₹ crore)"}, {"stated_unit"}),
        ({"shown": '0.00" Cr"'}, {"stated_unit"}),
        ({"shown": '0.00" Cr"', "unit": "crore"}, set()),
        ({"shown": '0.00" Cr"', "title": "Rs in lakh"}, set()),
    ],
)
def test_the_margins_of_a_sheet(tmp_path, dress, kinds):
    found = sheet(tmp_path, **dress)
    assert grave(found) == found.doubts.keys() == kinds


@pytest.mark.parametrize(
    ("above", "kinds"),
    [
        (",As on 31.03.2026,As on 30.09.2026", {"stated_date"}),
        (",As on 30.09.2026,As on 31.03.2026", set()),
        (",Rs lakh,Rs crore", set()),
        (",Rs crore,Rs lakh", {"stated_unit"}),
    ],
)
def test_of_two_dates_or_units_over_the_header_the_amounts_own_counts(tmp_path, above, kinds):
    found = read(tmp_path, f"{above}\n" + with_column("Other", 5, 6), unit="lakh", **LOANS)
    assert grave(found) == found.doubts.keys() == kinds


@pytest.mark.parametrize("heading", ["Lien marked deposits", "Held as margin money", "Repaid during the month"])
def test_headings_of_tied_or_repaid_accounts_are_grave(tmp_path, heading):
    assert grave(read(tmp_path, f"id,name,amount\nA1,x,5\n{heading}\nA2,y,7\n", **LOANS)) == {"section_headings"}
