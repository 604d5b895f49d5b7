"""Extracts as core banking systems, accounting packages and spreadsheets write them."""

import io
from decimal import Decimal

import openpyxl
import pytest

from almcheck.intake.formats.number_formats import Sided, as_printed
from intake.reading import LOANS, column_of, read, read_sources, refusal

MAPPED = {"columns": {"id": "Account No", "amount": "Balance", "maturity_date": "Maturity Date"}, **LOANS}


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def amounts(found):
    return [Decimal(text) for text in found["amount"]]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ([(500, '""0.00" Dr"'), (70, '""0.00" Cr"')], [500, -70]),
        ([(500, r"0\ \D\r;0\ \C\r"), (-70, r"0\ \D\r;0\ \C\r")], [500, -70]),
        ([(500, '0" Cr";0" Dr"'), (-70, '0" Cr";0" Dr"')], [-500, 70]),
        # With no Dr beside it, Cr is crore.
        ([(500, '#,##0.00" Cr"'), (-70, '#,##0.00" Cr"')], [500, -70]),
    ],
)
def test_dr_and_cr_that_are_only_in_a_number_format(tmp_path, cells, expected):
    book = openpyxl.Workbook()
    book.active.append(["id", "amount"])
    for row, (value, shown) in enumerate(cells, 2):
        book.active.append([f"A{row}", value])
        book.active.cell(row, 2).number_format = shown
    assert amounts(read(tmp_path, saved(book), name="book.xlsx", **LOANS)) == expected


def test_a_side_in_the_text_that_a_cell_shows():
    assert as_printed(-70, "70.00 Cr") == Sided(70, "Cr")
    assert as_printed(70, "70.00 Dr") == Sided(70, "Dr")
    assert as_printed(-70, "-Rs 70.00") == -70


def test_a_two_row_header_with_cells_merged_downwards(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Account", "Balance", "Maturity"], ["No", None, "Date"], ["A1", 5, "2031-04-25"]):
        book.active.append(row)
    book.active.merge_cells("B1:B2")
    assert amounts(read(tmp_path, saved(book), name="book.xlsx", **MAPPED)) == [5]


@pytest.mark.parametrize(
    "text",
    [
        "<table><tr><th>Account<th rowspan=2>Balance<th>Maturity<tr><th>No<th>Date"
        "<tr><td>A1<td>5<td>25-04-2031</table>",
        "ACCOUNT                 MATURITY\nNO          BALANCE     DATE\nA1             5.00     25-04-2031\n",
        "Account No~|~Balance~|~Maturity Date\nA1~|~5~|~25-04-2031\n",
        "Account No|Balance|Maturity Date\nA1|5.00 D|2031-04-25-00.00.00.000000\nElapsed: 00:00:00.03\n",
        "Account No|Balance|Maturity Date\nA1|5 नामे|Fri Apr 25 00:00:00 IST 2031\nT O T A L|5|\n",
    ],
)
def test_one_account_in_many_layouts(tmp_path, text):
    found = read(tmp_path, text, **MAPPED)
    assert (found["id"], amounts(found), found["maturity_date"]) == (["A1"], [5], ["2031-04-25"])
    assert not found.doubts


def test_a_heading_merged_across_tells_repeated_headings_apart(tmp_path):
    text = ",Opening,,Closing,\nid,Debit,Credit,Debit,Credit\nA1,1,2,3,4\n"
    assert amounts(read(tmp_path, text, columns={"amount": "Closing Credit"}, **LOANS)) == [4]


def test_other_ways_to_write_a_negative(tmp_path):
    assert set(column_of(tmp_path, "amount", ["-500", "500.00 C", "500.00C", "<500>", "500 जमा"])) == {"-500.00"}


def test_two_numbers_in_a_cell_are_not_joined(tmp_path):
    assert "cannot be read as a number" in refusal(tmp_path, "id,amount\nA1,5     500.00\n", **LOANS)


def test_a_sign_with_a_side_is_explained(tmp_path):
    assert "both a sign and Dr or Cr" in refusal(tmp_path, "id,amount\nA1,-500 Dr\n", **LOANS)


@pytest.mark.parametrize("batch_rows", [None, 1])
def test_a_fraction_among_per_cents_is_flagged(tmp_path, batch_rows):
    text = "id,amount,currency,coupon\nA1,1,,8.5\nA2,1,,0.085\nA3,1,JPY,0.1\nA4,1,,0.1%\nA5,1,,0\n"
    found = read(tmp_path, text, settings={"fx": {"JPY": 1}}, batch_rows=batch_rows, **LOANS)
    assert [account.id for account in found.doubts["fraction_rates"].accounts] == ["A2"]


@pytest.mark.parametrize(("last", "flagged"), [("T,3,390", True), ("A4,Lata,391", False)])
def test_a_last_row_that_is_the_sum_of_the_rest_is_flagged(tmp_path, last, flagged):
    found = read(tmp_path, f"id,name,amount\nA1,Ram,100\nA2,Total Gas Ltd,250\nA3,Sita,40\n{last}\n", **LOANS)
    assert len(found.rows) == 4
    assert ("printed_totals" in found.doubts) == flagged


def test_two_layouts_joined_end_to_end_are_refused_even_under_a_filter(tmp_path):
    text = "id,status,branch,amount\nA1,Open,X,1\nid,branch,status,amount\nA2,X,Open,2\n"
    assert "row 3: the header is repeated" in refusal(tmp_path, text, where={"status": "Open"}, **LOANS)


def test_rows_that_are_blank_under_a_filter_are_counted_apart(tmp_path):
    found = read(tmp_path, "id,status,amount\nA1,Open,1\nA2,,2\nA3,Closed,3\n", where={"status": "Open"}, **LOANS)
    assert found.left_out == {"status is blank": 1, "status is not Open": 1}


def test_a_pattern_ignores_case_and_may_hold_brackets(tmp_path):
    (tmp_path / "sep [final]").mkdir()
    for name, amount in (("a.csv", 1), ("b.CSV", 2)):
        (tmp_path / "sep [final]" / name).write_text(f"amount\n{amount}\n", encoding="utf-8")
    assert amounts(read_sources(tmp_path, [{"file": "sep [final]/*.csv", **LOANS}])) == [1, 2]


@pytest.mark.parametrize(
    "text",
    [
        "id,amount,\nA1,15,Dr\nA2,25,Cr\n",
        "id    amount          name\nA1     15.00     Dr   Ram\nA2     25.00     Cr   Sita\n",
        "id  name            amount\nA1  Ram              15.00\nA2  Sita    -        25.00\n",
    ],
)
def test_a_sign_printed_apart_from_its_number(tmp_path, text):
    found = read(tmp_path, text, **LOANS)
    assert (amounts(found), found.doubts) == ([15, -25], {})


def test_a_loose_minus_first_met_late_in_a_report_is_refused(tmp_path):
    text = "id  name            amount\n" + "A1  Ram              15.00\n" * 2_500 + "A2  Sita  -          25.00\n"
    assert "row 2502" in refusal(tmp_path, text, **LOANS)


@pytest.mark.parametrize("sides", ["DC", "+-"])
def test_an_unread_column_of_sides_is_flagged_whatever_its_heading(tmp_path, sides):
    found = read(tmp_path, f"id,amount,Ind\nA1,15,{sides[0]}\nA2,25,{sides[1]}\n", **LOANS)
    assert "column Ind was not read" in found.doubts["unread_columns"].message


def test_a_sheet_that_continues_the_table_is_flagged(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "amount"])
    book.active.append(["A1", 15])
    book.create_sheet("More").append(["A2", 25])
    book.create_sheet("Notes").append(["Prepared by", "Accounts"])
    (doubt,) = read(tmp_path, saved(book), name="book.xlsx", **LOANS).reader.doubts
    assert "sheet More was not read" in doubt.message
