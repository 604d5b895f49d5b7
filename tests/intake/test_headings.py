"""Words over or beside a column that change what its figures mean, where the rest of the row decides the matter."""

from datetime import datetime

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from almcheck.checks.data import reading_checks
from intake.reading import LOANS, read, refusal

FX = {"fx": {"USD": 80}}


def grave(found):
    return {check.id.removeprefix("data.") for check in reading_checks(found.reader.doubts) if check.grave}


@pytest.mark.parametrize(
    ("column", "heading", "frequency", "is_doubted"),
    [
        ("instalments_left", "Balance Tenure (Months)", 12, False),
        ("instalments_left", "Balance Tenure (Months)", 4, True),
        ("instalments_left", "Residual Years", 12, True),
        ("instalments_left", "Residual Years", 1, False),
        ("instalments_left", "EMIs left", 4, False),
        ("term_months", "No of EMIs", 12, False),
        ("overdue_days", "EMIs overdue", 12, True),
        ("overdue_days", "Overdue (Months)", 12, True),
        ("overdue_days", "DPD at month end", 12, False),
        ("overdue_days", "Peak DPD in 12 months", 12, False),
        ("modified_duration", "Duration (days)", 12, True),
        ("interest_frequency", "Interest cycle (months)", 12, True),
        ("own_share", "Assigned %", 12, True),
        ("own_share", "Retained %", 12, False),
    ],
)
def test_a_count_under_a_heading(tmp_path, column, heading, frequency, is_doubted):
    found = read(tmp_path, f"id,amount,frequency,{heading}\nA1,5,{frequency},3\n", columns={column: heading}, **LOANS)
    assert grave(found) == ({"stated_unit"} if is_doubted else set())


@pytest.mark.parametrize(
    ("heading", "rows", "is_doubted"),
    [
        ("EMI (Rs)", "A1,5,INR,1\nA2,7,USD,1\n", True),
        ("EMI (Rs)", "A1,5,INR,1\nA2,7,USD,\n", False),
        ("EMI (USD)", "A1,5,INR,1\nA2,7,USD,1\n", True),
        ("EMI (USD)", "A1,5,INR,0\nA2,7,USD,1\n", False),
    ],
)
def test_a_second_amount_is_in_its_rows_currency(tmp_path, heading, rows, is_doubted):
    found = read(
        tmp_path, f"id,amount,currency,{heading}\n{rows}", settings=FX, columns={"instalment": heading}, **LOANS
    )
    assert grave(found) == ({"stated_currency"} if is_doubted else set())


@pytest.mark.parametrize(
    ("heading", "cells", "constant"),
    [
        ("Flat/Reducing", ["Flat", "Reducing"], {"interest_method": "reducing"}),
        ("Fixed/Floating", ["Fixed", "Floating"], {"rate_type": "fixed"}),
        ("Health", ["Standard"] * 300 + ["Doubtful"], {"asset_class": "standard"}),
        ("Partner Share", ["", "80:20"], {"own_share": 100}),
    ],
)
def test_a_constant_answers_the_doubt_of_an_unread_column(tmp_path, heading, cells, constant):
    text = f"id,amount,{heading}\n" + "".join(f"A{at},{at * at + 7},{cell}\n" for at, cell in enumerate(cells))
    assert grave(read(tmp_path, text, **LOANS)) == {"unread_columns"}
    assert not read(tmp_path, text, constants=LOANS["constants"] | constant).doubts


def test_a_share_is_no_matter_beside_an_amount_that_is_already_the_lenders(tmp_path):
    assert not read(tmp_path, "id,Own POS,Assigned %\nA1,5,90\n", columns={"amount": "Own POS"}, **LOANS).doubts


@pytest.mark.parametrize(("kept", "kinds"), [("USD", {"unread_columns"}), ("INR", set())])
def test_a_column_that_only_filters_gives_the_rows_nothing(tmp_path, kept, kinds):
    found = read(tmp_path, "id,amount,CCY\nA1,5,INR\nA2,7,USD\n", where={"CCY": kept}, **LOANS)
    assert grave(found) == found.doubts.keys() == kinds


@pytest.mark.parametrize(
    ("register", "lookup", "kinds"),
    [
        ("id,rating,IRAC\nA1,AA,Standard\nA9,AA,Loss\n", {}, set()),
        ("id,rating,IRAC\nA1,AA,Loss\n", {"take": ["rating"]}, {"unread_columns"}),
        ("List of NPA accounts\nid,rating\nA1,AA\n", {"optional": True}, {"section_headings"}),
        ("List of NPA accounts\nid,asset_class\nA1,loss\n", {"optional": True}, set()),
    ],
)
def test_what_a_lookup_says_counts_for_the_rows_that_it_matches(tmp_path, register, lookup, kinds):
    (tmp_path / "register.csv").write_text(register)
    lookups = [{"file": "register.csv", "key": "id", **lookup}]
    assert grave(read(tmp_path, "id,amount\nA1,5\n", lookups=lookups, **LOANS)) == kinds


def test_two_placeholders_are_not_one_customer_to_a_lookup(tmp_path):
    (tmp_path / "ratings.csv").write_text("customer,rating\nNULL,AAA\n")
    lookups = [{"file": "ratings.csv", "key": "customer", "optional": True}]
    found = read(tmp_path, "id,amount,customer\nA1,5,NULL\n", lookups=lookups, **LOANS)
    assert (found["rating"], grave(found)) == ([""], {"unmatched_entries"})


def test_a_heading_between_a_pages_tables_is_doubted_until_it_is_applied(tmp_path):
    header = "<tr><th>id</th><th>name</th><th>amount</th></tr>"
    page = (
        f"<html><table>{header}<tr><td>A1</td><td>x</td><td>5</td></tr></table>"
        f"<h3>Doubtful</h3><table>{header}<tr><td>A2</td><td>y</td><td>7</td></tr></table></html>"
    )
    found = read(tmp_path, page, **LOANS)
    assert (grave(found), found["row"]) == ({"section_headings"}, [2, 4])
    found = read(tmp_path, page, section_column="Class", columns={"asset_class": "Class"}, **LOANS)
    assert (grave(found), found["asset_class"]) == (set(), ["", "doubtful"])


def write_int96(folder, moments):
    columns = {"amount": range(1, len(moments) + 1), "maturity_date": pa.array(moments, pa.timestamp("ms"))}
    pq.write_table(pa.table(columns), folder / "book.parquet", use_deprecated_int96_timestamps=True)


def test_int96_midnight_in_india_is_that_day(tmp_path):
    moments = [datetime(2026, 10, 7, 18, 30), datetime(2026, 10, 7), None, datetime(2026, 10, 7, 23, 59)]
    write_int96(tmp_path, [*moments, datetime(1969, 3, 1, 18, 30)])
    found = read(tmp_path, None, name="book.parquet", **LOANS)
    assert found["maturity_date"] == ["2026-10-08", "2026-10-07", "", "2026-10-07", "1969-03-02"]


def test_a_far_int96_date_does_not_wrap_round(tmp_path):
    write_int96(tmp_path, [datetime(2599, 12, 31)])
    assert "2599-12-31" in refusal(tmp_path, None, name="book.parquet", **LOANS)


def test_the_title_of_a_check_on_reading_asserts_nothing():
    verbs = {"no", "every", "agree", "are", "is", "has", "have", "equal", "matches"}
    assert [check.title for check in reading_checks([]) if verbs.intersection(check.title.lower().split())] == []
