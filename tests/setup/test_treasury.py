"""A treasury's workbook: the side of each sheet, its schedule, its rarer columns, and the sheets that are not read."""

import csv
from datetime import date

import pytest

import treasury
from almcheck.folder.project import Folder
from almcheck.setup.project import start

HEADINGS, ROW = ["Deal No", "Outstanding", "ROI", "Maturity Date"], ["D1", 5000000, 9, "31-Mar-2030"]


def begin(folder, files, **options):
    for name, content in files.items():
        (folder / name).write_bytes(content)
    started = start(folder, "rbi-nbfc-alm-2025", [folder / name for name in files], as_of=date(2026, 9, 30), **options)
    return started, Folder(folder).settings


def only_source(folder, title, *rows, **options):
    (source,) = begin(folder, {"book.xlsx": treasury.workbook({title: rows})}, **options)[1].positions
    return source


def test_a_whole_workbook(tmp_path):
    started, settings = begin(tmp_path, treasury.files())
    sources = {source.sheet: source for source in settings.positions}
    assert {sheet: source.constants["head"] for sheet, source in sources.items()} == {
        None: "term_loans",
        "TL": "term_borrowings",
        "CP": "commercial_paper",
        "Bank FDs": "bank_placements",
        "Bank lines": "credit_lines_available",
    }
    assert (sources[None].columns["own_share"], "pool" in sources[None].columns) == ("Retained Share %", False)
    assert sources["CP"].columns["maturity_amount"] == "Face Value"
    assert [sources["Bank FDs"].columns[name] for name in ("encumbered", "encumbered_until")] == [
        "Under Lien",
        "Lien Upto",
    ]
    assert sources["Bank lines"].columns == {"amount": "Undrawn Amount", "available_until": "Expiry Date"}
    assert (settings.cash_flows.sheet, settings.cash_flows.columns) == (
        "Ladder",
        {"id": "Facility ID", "date": "Instalment Date", "principal": "Principal Due"},
    )
    assert started.unread == [("treasury.xlsx", "Notes"), ("treasury.xlsx", "Old")]
    with (tmp_path / "ledger_heads.csv").open(encoding="utf-8-sig") as file:
        dues = {row["GL Code"]: row["ALM due"] for row in csv.DictReader(file) if row["ALM due"]}
    # The register of paper is net of its discount, so that line belongs to the tie-out.
    assert dues == {"22": "non_cash"}


def test_the_command_names_the_sheets_that_are_not_read(command, tmp_path):
    (tmp_path / "treasury.xlsx").write_bytes(treasury.files()["treasury.xlsx"])
    said = command("init", tmp_path / "book", "--rulebook", "rbi-nbfc-alm-2025", "--from", tmp_path / "treasury.xlsx")
    assert "  Notes, in treasury.xlsx\n  Old, in treasury.xlsx\n" in said.stdout


@pytest.mark.parametrize(
    ("file", "sheets", "head"),
    [
        ("book", ["Bank TL", "NCD"], "term_borrowings"),
        ("book", ["Bank FDs", "NCD", "Refinance"], "bank_placements"),
        ("book", ["Home loans", "NCD"], "term_loans"),
        ("book", ["Term Loans"], None),
        ("book", ["Loans", "NCD", "Refinance"], None),
        ("book", ["FDs", "NCD"], None),
        ("borrowings", ["Term Loans"], "term_borrowings"),
        ("investments", ["CP"], None),
    ],
)
def test_a_sheet_is_never_put_on_the_wrong_side(tmp_path, file, sheets, head):
    content = treasury.workbook({title: [HEADINGS, ROW] for title in sheets})
    assert begin(tmp_path, {f"{file}.xlsx": content})[1].positions[0].constants.get("head") == head


def test_a_swapped_borrowing_is_read_in_its_own_currency(tmp_path):
    headings = ["LRN", "Currency", "Outstanding (INR)", "Outstanding (FCY)", "Maturity", "Hedged INR", "Hedge Rate %"]
    columns = only_source(tmp_path, "ECB", headings, ["E1", "USD", 9e7, 1e6, "31-Mar-2030", 8.5e7, 8.6]).columns
    assert [columns[name] for name in ("amount", "hedged_amount", "hedged_coupon")] == [
        headings[at] for at in (3, 5, 6)
    ]


def test_a_bond_carried_below_its_face_value_keeps_its_coupons(tmp_path):
    source = only_source(tmp_path, "NCD", [*HEADINGS, "Face Value"], [*ROW, 5100000])
    assert "maturity_amount" not in source.columns


@pytest.mark.parametrize("heading", ["Assigned Share %", "Partner Share", "Investor share %"])
def test_anothers_share_is_not_the_lenders_own(tmp_path, heading):
    assert "own_share" not in only_source(tmp_path, "Home loans", [*HEADINGS, heading], [*ROW, 80]).columns


def test_weekly_loans_at_a_flat_rate(tmp_path):
    source = only_source(tmp_path, "Loans", [*HEADINGS, "Rate Type", "Frequency"], [*ROW, "Flat", "Weekly"])
    assert (source.columns["interest_method"], source.columns["frequency"]) == ("Rate Type", "Frequency")
    assert (source.values, "rate_type" in source.columns) == ({}, False)


def test_a_heading_may_say_that_the_rate_is_flat(tmp_path):
    source = only_source(tmp_path, "Loans", ["Loan No", "Outstanding", "Flat Rate %", "Maturity Date"], ROW)
    assert (source.columns["coupon"], source.constants["interest_method"]) == ("Flat Rate %", "flat")


def test_certificates_and_their_loans_name_their_pool(tmp_path):
    certificates = treasury.workbook({"PTC borrowings": [[*HEADINGS, "Pool Name"], [*ROW, "DA-1"]]})
    settings = begin(tmp_path, {"loans.csv": treasury.LOANS.encode(), "book.xlsx": certificates})[1]
    assert [source.columns["pool"] for source in settings.positions] == ["Pool ID", "Pool Name"]


def test_an_expiry_is_a_lines_end_when_the_user_names_the_head(tmp_path):
    rows = ["Ref", "Amount", "Expiry"], ["B1", 5e7, "31-Mar-2027"]
    columns = only_source(tmp_path, "Sheet1", *rows, head="credit_lines_available").columns
    assert (columns["available_until"], "maturity_date" in columns) == ("Expiry", False)


def test_what_is_drawn_on_a_line_is_no_inflow(tmp_path):
    assert "head" not in only_source(tmp_path, "Bank lines", HEADINGS, ROW).constants


def test_the_tranches_of_a_facility_are_no_schedule(tmp_path):
    rows = [
        ["Facility ID", "Principal", "ROI", "Due Date"],
        ["T1", 5e6, 9, "31-Mar-2028"],
        ["T1", 4e6, 8, "30-Jun-2029"],
    ]
    settings = begin(tmp_path, {"book.xlsx": treasury.workbook({"Refinance": rows})})[1]
    assert (settings.cash_flows, len(settings.positions)) == (None, 1)


@pytest.mark.parametrize("with_movements", [False, True])
def test_a_trial_balance_under_stacked_headings(tmp_path, with_movements):
    above = [["Alpha Finance"], ["Trial Balance"], ["", "Alpha Finance"], ["Particulars", "1-Apr-26 to 30-Sep-26"]]
    plain = [["", "Closing Balance"], ["", "Debit", "Credit"], ["Share Capital", "", 700000], ["Cash", 700000]]
    moving = [
        ["", "Opening", "Transactions", "", "Closing"],
        ["", "Balance", "Debit", "Credit", "Balance"],
        ["Share Capital", "500000.00 Cr", "", 200000, "700000.00 Cr"],
        ["Cash", "500000.00 Dr", 200000, "", "700000.00 Dr"],
    ]
    begin(tmp_path, {"tb.xlsx": treasury.workbook({"TB": above + (moving if with_movements else plain)})})
    rows = list(csv.reader((tmp_path / "tb_TB_heads.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row[:3] for row in rows[1:]] == [
        ["Share Capital", "-700000.00", "equity_capital"],
        ["Cash", "700000.00", "cash"],
    ]
