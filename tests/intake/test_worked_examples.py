"""The examples with which the modules on rows open, and the settings that their remedies name."""

import pytest

from almcheck.model.messages import Setting, found_in
from almcheck.model.refusal import Refusal
from intake.reading import LOANS, read

REPORT = """id,status,maturity_date,amount
HL1,Live,2030-03-31,100
HL2,Closed,2026-01-31,250
Pune,,,350
,,,
HL3,Live,{day},40
Total,,,390
"""
ONLY_LIVE = {"where": {"status": "Live"}, **LOANS}


def test_each_row_of_a_report_is_used_or_left_out_for_a_reason(tmp_path):
    book = read(tmp_path, REPORT.format(day="2031-02-28"), **ONLY_LIVE)
    assert book["id"] == ["HL1", "HL3"]
    assert book.left_out == {
        "status is not Live": 1,
        "sum of the rows above or below it": 1,
        "blank line": 1,
        "total or subtotal": 1,
    }


def test_only_the_faulty_account_of_a_report_is_refused(tmp_path):
    with pytest.raises(Refusal) as caught:
        read(tmp_path, REPORT.format(day="2031-02-30"), **ONLY_LIVE)
    assert [fault.row for fault in caught.value.faults] == [6]


def test_a_possible_total_is_counted_unless_it_adds_up(tmp_path):
    book = read(tmp_path, "id,amount\nHL1,100\nHL2,250\nPune,350\nHL3,40\nStaff car,60\nTotal,450\n", **LOANS)
    assert book["id"] == ["HL1", "HL2", "HL3", "Staff car"]
    assert book.doubts == {}


@pytest.mark.parametrize(
    ("title", "kind", "key"),
    [
        ("Rs in lakh", "stated_unit", "unit"),
        ("Amounts in USD", "stated_currency", "constants.currency"),
        ("As on 31 March 2026", "stated_date", "as_of"),
    ],
)
def test_a_doubt_on_a_title_names_the_setting_that_would_apply_it(tmp_path, title, kind, key):
    book = read(tmp_path, f"{title}\nid,amount\nHL1,100\n", **LOANS)
    assert {setting.key for setting in found_in(book.doubts[kind].message, Setting)} == {key}
