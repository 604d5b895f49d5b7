"""Headings as systems write them, each over cells that it might have."""

from datetime import date

import pytest

from almcheck.model.columns import POSITION_COLUMNS
from almcheck.setup.matching import match_contracts
from almcheck.setup.samples import Sample

MONEY, SMALL, MONTHS, DAYS = ["900000", "1200000"], ["9000", "14000"], ["84", "190"], ["5", "15"]
LATER, SOON, PAST = ["15-Mar-2031", "20-Jun-2040"], ["05-Oct-2026", "15-Oct-2026"], ["05-Aug-2026", "15-Sep-2026"]


def matched(table):
    samples = {heading: Sample(cells, range(len(cells))) for heading, cells in table.items()}
    return match_contracts(samples, POSITION_COLUMNS, date(2026, 9, 30))


@pytest.mark.parametrize(
    ("column", "cells", "headings"),
    [
        ("amount", MONEY, "Prin. O/s|OutstandingPrincipal|CLR_BAL_AMT|CURRBAL|Balance as on 30.09.2026|POS (Rs.)"),
        ("instalments_left", MONTHS, "BAL TENURE|Residual Tenor (Months)|No. of EMIs pending|REMAININGINSTALLMENTS"),
        ("first_instalment_date", PAST, "EMI_START_DT|Date of 1st Instalment|Repayment Commencement Date"),
        ("maturity_date", LATER, "MAT_DT|Last Repayment|Due On|Date of Redemption|LOANENDDATE"),
        ("next_due_date", SOON, "Next EMI Date|NXT_DUE_DT"),
        ("due_day", DAYS, "Cycle Day|EMI Date|Due Date"),
        ("maturity_amount", MONEY, "Maturity Value|MAT_AMT"),
        ("npa_date", PAST, "Date of NPA|NPA_DT"),
        ("overdue_days", DAYS, "DPD|No. of days overdue"),
        ("asset_class", ["1", "3"], "Stage|ECL Stage|Ind AS Stage|NEW_IRAC"),
        ("customer", ["C1", "C2"], "CIF_ID|Cust No|UCIC"),
        ("undrawn_amount", MONEY, "Undisbursed Amt|Undrawn limit"),
        ("coupon", ["8.5", "9%"], "ROI (% p.a.)|NRML_INT_PCNT|Rate of Interest"),
        ("reset_date", SOON, "Next Repricing Date|PEG_REVIEW_DATE"),
    ],
)
def test_a_heading_is_known_by_its_words(column, cells, headings):
    for heading in headings.split("|"):
        assert {name: match.sure for name, match in matched({heading: cells}).items()} == {column: True}, heading


@pytest.mark.parametrize(
    ("cells", "headings"),
    [
        (MONEY, "Interest Outstanding|Opening Balance|Sanctioned Amount|Loan Amount|Average Balance|Interest"),
        (SMALL, "Pre-EMI|EMI Overdue|EMI Received|Interest Overdue"),
        (["2", "3.5"], "Penal Interest Rate|Spread"),
        (PAST, "Last Repayment|Last Reset Date|Last Payment Date|Closure Date"),
        (["730", "1095"], "Tenure|Tenure (Days)|Bal Tenure"),
        (["Simple", "Compound"], "Interest Type"),
        (["NACH", "Cheque"], "Repayment Mode"),
        (["Quarterly", "Monthly"], "Compounding Frequency"),
    ],
)
def test_what_only_looks_like_a_column_is_not_taken(cells, headings):
    for heading in headings.split("|"):
        assert matched({heading: cells}) == {}, heading


def test_a_strange_word_keeps_a_column_out_of_use():
    assert matched({"Bureau DPD": DAYS})["overdue_days"].off


@pytest.mark.parametrize(
    ("total", "plus", "sure"),
    [
        (None, ("Principal Overdue",), False),
        (["909500", "1214700"], ("Principal Overdue",), True),
        (["900500", "1200700"], (), True),
    ],
)
def test_a_total_tells_whether_overdue_principal_is_counted_already(total, plus, sure):
    table = {"Principal O/S": MONEY, "Principal Overdue": SMALL, "Interest Overdue": ["500", "700"]}
    amount = matched(table | ({"Total Dues": total} if total else {}))["amount"]
    assert (amount.heading, amount.plus, amount.sure) == ("Principal O/S", plus, sure)


def test_a_due_date_beside_an_emi_is_not_the_maturity():
    assert set(matched({"EMI": SMALL, "Due Date": SOON})) == {"instalment", "next_due_date"}


def test_an_emi_in_another_unit_is_not_used():
    assert matched({"Balance": ["9.00", "12.00"], "EMI": SMALL})["instalment"].off


def test_months_left_are_not_quarterly_instalments():
    assert matched({"Balance Tenure": MONTHS, "Frequency": ["Quarterly", "Monthly"]})["instalments_left"].off


def test_the_cycle_of_compounding_is_not_taken_for_payouts():
    table = {"Principal": MONEY, "Maturity Value": ["1150000", "1500000"], "Int Freq": ["Q", "Q"]}
    assert matched(table)["frequency"].off
