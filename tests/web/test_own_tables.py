"""Curves, schedules and projections that are typed on the page give what the same table gives when written by hand."""

import re
import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import almcheck
from almcheck.folder.own_tables import reading
from almcheck.intake.book import open_book
from almcheck.intake.curves import read_curves
from almcheck.web.own_forms import form_of_fault, form_of_setting
from web.own_forms import BANK_ACCOUNTS, Sheet, bank, company, figures, files_in
from web.page import on_copy, words

DEMO = Path(__file__).parents[2] / "fixtures" / "demo"
FORECAST = "item,amount,date,until\ndisbursements,240,2026-10-15,2026-12-31\nnew_borrowings,0.4,2026-10-12,\n"
SCHEDULE = "id,date,principal,interest\n007,2027-03-31,5,0.9\n007,2028-09-30,15,\n"
CURVES = """\
curve,currency,tenor,rate
gsec,INR,1y,6
gsec,INR,10y,7
term_deposit,INR,3y,6.5
spread_bbb,INR,5y,3
gsec,USD,18m,4
"""


def saved(answer):
    assert answer.status_code == 303, words(answer)


def addresses_of_faults(page):
    with pytest.raises(almcheck.Refusal) as refused:
        almcheck.check(page.root / "alm.yaml")
    with page.client.application.test_request_context():
        addresses = [form_of_fault(fault) for fault in refused.value.faults]
    # What every link of the page carries is left off.
    return [address and re.sub(r"[?&](?!account=)[^&]*", "", address) for address in addresses]


def test_projections_equal_a_file_written_by_hand_and_can_be_taken_out_again(tmp_path):
    by_hand = company(tmp_path / "hand", "projections: forecast.csv\n", {"forecast.csv": FORECAST})
    page = company(tmp_path / "typed")
    before, settings = figures(page), (page.root / "alm.yaml").read_text()
    sheet = Sheet(page, "projections")
    sheet.add(item="disbursements", amount="240", date="15/10/2026", until="31 Dec 2026")
    saved(sheet.add(item="new_borrowings", amount="Rs 40 lakh", date="2026-10-12").save())
    assert figures(page) == figures(by_hand) != before
    assert "Projections 2 flows" in page.text("/figures")

    sheet = Sheet(page, "projections")
    assert sheet.shown("amount", "date") == [("240 crore", "15-Oct-2026"), ("40 lakh", "12-Oct-2026")]
    assert ">disbursements<" not in sheet.answer.text
    assert "Outflows 240.00 Increase in loans and advances 240.00 Inflows 0.40" in words(sheet.answer)
    sheet.rows = []
    saved(sheet.save())
    assert (page.root / "alm.yaml").read_text() == settings
    assert figures(page) == before


def test_a_schedule_equals_a_file_written_by_hand_and_can_be_taken_out_again(tmp_path):
    by_hand = company(tmp_path / "hand", "cash_flows: flows.csv\n", {"flows.csv": SCHEDULE})
    page = company(tmp_path / "typed")
    before = figures(page)
    assert "account=007" in page.ask("/tables/cash_flows", find=" 007 ").location
    sheet = Sheet(page, "cash_flows", account="007")
    assert "Balance Rs 20,00,00,000.00" in words(sheet.answer)
    saved(sheet.save(pasted="31-03-2027\t5,00,00,000\t90,00,000\n30-09-2028\t15,00,00,000\t\n", bare_unit="rupees"))
    assert figures(page) == figures(by_hand) != before
    assert "The payments add up to the balance." in page.text("/tables/cash_flows", account="007")

    saved(Sheet(page, "cash_flows", account="L-1").add(date="30-Sep-2029", principal="110").save())
    assert "Repayment schedules 2 accounts, 3 payments" in page.text("/figures")
    for account in ("007", "L-1"):
        sheet = Sheet(page, "cash_flows", account=account)
        sheet.rows = []
        saved(sheet.save())
    assert figures(page) == before


def test_the_curves_that_are_offered_are_just_those_that_the_duration_gap_needs(tmp_path):
    by_hand = bank(tmp_path / "hand", "curves: rates.csv\n", {"rates.csv": CURVES})
    page = bank(tmp_path / "typed")
    before = figures(page)
    sheet = Sheet(page, "curves")
    offered = {row for row in sheet.shown("curve", "currency") if row[0]}
    in_rupees = ("gsec", "term_deposit", "spread_bbb", "spread_unrated")
    assert offered == {("gsec", "USD"), *((name, "INR") for name in in_rupees)}
    rates = {
        ("gsec", "INR", "1 year"): "6",
        ("gsec", "INR", "10 years"): "7",
        ("term_deposit", "INR", "3 years"): "6.5",
        ("spread_bbb", "INR", "5 years"): "3",
    }
    for row in sheet.rows:
        row["rate"] = rates.get((row["curve"], row["currency"], row["tenor"]), "")
    saved(sheet.save(pasted="Government securities\tusd\t1 year 6 months\t4"))
    assert figures(page) == figures(by_hand) != before
    assert "the curve" in str(before) and "the curve gsec" not in str(figures(page))
    assert "Yield curves 4 curves, 5 points" in page.text("/figures")
    saved(page.ask("/tables/curves", "POST", {"take_out": "1"}))
    assert figures(page) == before


def test_once_a_run_has_pooled_the_small_currencies_only_the_largest_is_asked_for(tmp_path, no_pango):
    accounts = BANK_ACCOUNTS + "TD-3,term_deposits,0.02,2,2027-09-30,EUR,\nTD-4,term_deposits,0.01,2,2027-09-30,GBP,\n"
    page = bank(tmp_path, files={"accounts.csv": accounts})
    settings = page.root / "alm.yaml"
    settings.write_text(settings.read_text().replace("USD: 80", "USD: 80, EUR: 90, GBP: 100"))
    assert set(Sheet(page, "curves").shown("currency")) == {("INR",), ("USD",), ("EUR",), ("GBP",)}
    assert set(Sheet(page.run(), "curves").shown("currency")) == {("INR",), ("USD",), ("EUR",)}


@pytest.mark.parametrize("lang", ["en", "hi"])
@pytest.mark.parametrize(("book", "kind"), [("bank", "curves"), ("hfc", "projections")])
def test_an_untouched_form_changes_no_file(tmp_path, book, kind, lang):
    page = on_copy(DEMO / book, tmp_path)
    before = files_in(page)
    saved(Sheet(page, kind, lang=lang).save())
    assert files_in(page) == before


def test_the_card_lists_only_what_the_rulebook_reads(tmp_path):
    card = "Tables that you can type here {} Stresses None"
    assert card.format("Repayment schedules None Projections None") in company(tmp_path / "hfc").text("/figures")
    page = bank(tmp_path / "bank")
    assert card.format("Yield curves None Repayment schedules None") in page.text("/figures")
    assert page.ask("/tables/projections").status_code == 303
    assert page.ask("/tables/positions").status_code == 404
    with page.client.application.test_request_context():
        assert form_of_setting("curves")[1].startswith("/tables/curves")
        assert form_of_setting("projections") is None


@pytest.mark.parametrize(
    ("cells", "told"),
    [
        ({"amount": "3,90 crore"}, "Amount: “3,90 crore”: a comma is out of place. Is it 3.90 or 390?"),
        ({"amount": "plenty"}, "Amount: “plenty”: this is not an amount."),
        ({"amount": "-5"}, "Amount: A projected flow cannot be negative."),
        ({"amount": ""}, "Amount: This cell has no value. Fill it in, or remove the row."),
        ({"amount": "9" * 40}, "Amount: “999"),
        ({"date": "30-Sep-2026"}, "Date: This is not after the reporting date."),
        ({"date": "12/25/2026"}, "Date: “12/25/2026”: some of these dates have the month first."),
        ({"until": "1-Nov-2026"}, "Spread until: This is before the row's date."),
        ({"item": "<b>gifts"}, "Choose one from the list."),
        ({"currency": "EUR"}, "Currency: This currency has no exchange rate."),
        ({"currency": "USD", "amount": "Rs 5 crore"}, "this row is in USD, and not in rupees."),
    ],
)
def test_a_fault_is_beside_its_cell_and_what_was_typed_is_kept(tmp_path, cells, told):
    page = company(tmp_path)
    before = files_in(page)
    good = {"item": "taxes", "amount": "2", "date": "15-Dec-2026"}
    sheet = Sheet(page, "projections").add(**good).add(**good | cells)
    typed = sheet.shown("item", "amount", "date", "until")
    answer = sheet.save()
    assert answer.status_code == 422
    assert told in words(answer)
    assert answer.text.count('aria-invalid="true"') == 1
    assert "<b>gifts" not in answer.text
    assert sheet.shown("item", "amount", "date", "until") == typed
    assert files_in(page) == before


def test_every_faulty_row_is_marked_however_many_have_one_fault(tmp_path):
    answer = Sheet(company(tmp_path), "projections").save(pasted="Taxes\t1\t1-Jan-2026\n" * 12)
    assert "12 rows need correcting" in words(answer)
    assert answer.text.count('aria-invalid="true"') == 12


def test_two_rates_at_one_term_are_refused_without_naming_a_file(tmp_path):
    answer = Sheet(bank(tmp_path), "curves").save(pasted="G-Sec\t\t1 year\t6\ngsec\tINR\t12m\t7")
    assert "Rate (%): This curve has two rates at one tenor. Keep one." in words(answer)
    assert ".csv" not in words(answer)


def test_pasted_headings_give_the_order_and_no_pasted_cell_is_dropped(tmp_path):
    page = company(tmp_path)
    sheet = Sheet(page, "cash_flows", account="007")
    assert "more cells than the table has columns" in words(sheet.save(pasted="1-Jan-2027\t20\t1\t0"))
    assert sheet.values["pasted"] == "1-Jan-2027\t20\t1\t0"
    assert "not in the order" in words(sheet.save(pasted="Due on\tInterest\tRepaid\n1-Jan-2027\t1\t20"))
    assert "another account's payment" in words(sheet.save(pasted="id\tdate\tprincipal\nL-1\t1-Jan-2027\t20"))
    sheet = Sheet(page, "cash_flows", account="007")
    answer = sheet.save(pasted="Interest\tPrincipal\tDate\tNote\n1\t20\t1-Jan-2027\t=A1", add_pasted="")
    assert "not saved yet" in words(answer) and not (page.root / "typed").exists()
    saved(sheet.save())
    written = (page.root / "typed" / "cash_flows.csv").read_text("utf-8-sig")
    assert written == "id,date,principal,interest,Note\n'007,2027-01-01,20,1,'=A1\n"
    assert Sheet(page, "cash_flows", account="007").shown("other:Note") == [("=A1",)]


def test_a_users_workbook_is_never_changed_and_its_copy_loses_nothing(tmp_path):
    entry = """\
cash_flows:
  file: Repayments.xlsx
  unit: lakh
  columns: {id: Loan No, date: Due On, principal: [Regular, Step-up]}
  where: {Status: [Live]}
"""
    page = company(tmp_path, entry)
    book = openpyxl.Workbook()
    for row in [
        ["Repayment schedules, Rs in lakh"],
        ["Loan No", "Due On", "Regular", "Step-up", "Status", "Remarks"],
        ["007", "03/31/2027", 400, 100, "Live", "As sanctioned"],
        ["007", "09/01/2028", 1500, None, "Live", None],
        ["OLD-1", "03/31/2027", 70, None, "Closed", "Prepaid"],
        ["Total", None, 1970, 100],
        [],
        ["Prepared by the treasury"],
    ]:
        book.active.append(row)
    book.save(page.root / "Repayments.xlsx")
    original, before = (page.root / "Repayments.xlsx").read_bytes(), figures(page)

    sheet = Sheet(page, "cash_flows", account="007")
    assert sheet.shown("date", "principal") == [("31-Mar-2027", "5 crore"), ("01-Sep-2028", "15 crore")]
    sheet.rows[1]["other:Remarks"] = "Checked"
    saved(sheet.save())
    assert (page.root / "Repayments.xlsx").read_bytes() == original
    assert (page.root / "typed" / "cash_flows.csv").read_text("utf-8-sig").splitlines() == [
        '"Repayment schedules, Rs in lakh"',
        "id,date,principal,interest,Regular,Step-up,Status,Remarks,Counted",
        "'007,2027-03-31,500,,400,100,Live,As sanctioned,yes",
        "'007,2028-09-01,1500,,1500,,Live,Checked,yes",
        "OLD-1,2027-03-31,70,,70,,Closed,Prepaid,no",
        "",
        "Prepared by the treasury",
    ]
    assert figures(page)["statements"] == before["statements"]

    # A second change goes to the same file, and keeps it all again.
    first_copy = (page.root / "typed" / "cash_flows.csv").read_text()
    sheet = Sheet(page, "cash_flows", account="007")
    sheet.rows[1]["other:Remarks"] = "Checked twice"
    saved(sheet.save())
    assert (page.root / "typed" / "cash_flows.csv").read_text() == first_copy.replace("Checked", "Checked twice")


@pytest.mark.parametrize(
    ("entry", "files"),
    [
        (
            "{file: rates.csv, rates: fraction, columns: {curve: Name, tenor: Term, rate: Yield}}",
            {"rates.csv": "Name;Term;Yield;Ccy;Source\nG-Sec;2 weeks;0,0545;INR;FBIL\nG-Sec;1,5y;0,061;INR;\n"},
        ),
        (
            "{file: rates-*.csv, constants: {curve: gsec}}",
            {"rates-1.csv": "tenor,rate\novernight,5.45%\n", "rates-2.csv": "tenor,rate,curve\n10y,7,Old\n"},
        ),
        (
            "{file: rates.csv, rows: 1..3, lookups: [{file: codes.csv, key: Code}], values: {tenor: {long: 10y}}}",
            {"rates.csv": "Code,tenor,rate\nG,1y,6\nG,long,7\nG,30y,9\n", "codes.csv": "Code,curve\nG,gsec\n"},
        ),
    ],
)
def test_however_a_file_was_read_its_copy_gives_the_same_curves(tmp_path, entry, files):
    page = bank(tmp_path, f"curves: {entry}\n", files)

    def curves():
        book = open_book(page.root / "alm.yaml")
        return {
            name: np.round(points, 12).tolist()
            for name, points in read_curves(book.reader, book.settings.curves).items()
        }

    before, others = curves(), [name for name in Sheet(page, "curves").columns if name.startswith("other:")]
    kept = Sheet(page, "curves").shown(*others)
    saved(Sheet(page, "curves").save(pasted="MIBOR\t\t1 year\t6"))
    assert curves() == before | {("mibor", "INR"): [[1, 6]]}
    assert Sheet(page, "curves").shown(*others) == kept != []


@pytest.mark.parametrize("cells", ["13/13/2027;20", "2028-09-30;1.500", "2028-09-30;5%", "2028-09-30;=1+1", ";20"])
def test_a_cell_that_a_check_refused_is_still_refused_in_the_copy(tmp_path, cells):
    page = company(tmp_path, "cash_flows: flows.csv\n", {"flows.csv": f"id;date;principal\n007;{cells}\n"})
    assert addresses_of_faults(page) == ["/tables/cash_flows?account=007"]
    saved(Sheet(page, "cash_flows", account="L-1").add(date="30-Sep-2029", principal="110").save())
    assert addresses_of_faults(page) == ["/tables/cash_flows?account=007"]
    assert "Cannot be read" in page.text("/tables/cash_flows")


def test_a_typed_file_that_its_user_has_edited_is_theirs(tmp_path):
    page = company(tmp_path)
    saved(Sheet(page, "projections").save(pasted="Taxes\t1\t1-Jan-2027"))
    (page.root / "typed" / "projections.csv").write_text(FORECAST)
    saved(Sheet(page, "projections").save(pasted="Taxes\t1\t1-Jan-2027"))
    assert (page.root / "typed" / "projections.csv").read_text() == FORECAST
    assert len(Sheet(page, "projections").shown("item")) == 3


def test_a_grave_doubt_on_a_file_is_not_lost_unseen(tmp_path):
    forecast = "item,amount (Rs lakh),date\ntaxes,200,2026-12-15\n"
    entry = "projections: {file: forecast.csv, columns: {amount: amount (Rs lakh)}}\n"
    sheet = Sheet(company(tmp_path, entry, {"forecast.csv": forecast}), "projections")
    assert "there is a grave doubt" in words(sheet.save(pasted="Taxes\t1\t1-Jan-2027")).lower()
    saved(sheet.save(doubts_seen="on"))


def test_faulty_rows_of_a_file_are_reached_from_the_run_and_mended_one_account_at_a_time(tmp_path):
    flows = "id,date,principal\n007,31-Feb-2027,20\nL-1,2029-09-30,11O\n"
    page = company(tmp_path, "cash_flows: flows.csv\n", {"flows.csv": flows})
    assert addresses_of_faults(page) == ["/tables/cash_flows?account=007", "/tables/cash_flows?account=L-1"]
    sheet = Sheet(page, "cash_flows", account="007")
    assert "Date: This could not be read." in words(sheet.answer)
    sheet.rows[0]["date"] = "28-Feb-2027"
    saved(sheet.save())
    assert addresses_of_faults(page) == ["/tables/cash_flows?account=L-1"]
    sheet = Sheet(page, "cash_flows", account="L-1")
    sheet.rows[0]["principal"] = "100"
    saved(sheet.save())
    assert "fall short of the balance by Rs 10,00,00,000.00" in page.text("/tables/cash_flows", account="L-1")
    assert addresses_of_faults(page) == ["/tables/cash_flows?account=L-1"]


def test_an_account_whose_terms_ask_for_a_schedule_leads_to_its_form(tmp_path):
    accounts = "id,head,amount,coupon,maturity_date,frequency\nL-1,term_loans,1,9,2029-09-30,5\nX,nothing,1,,,\n"
    assert addresses_of_faults(company(tmp_path, files={"accounts.csv": accounts})) == [
        "/tables/cash_flows?account=L-1",
        None,
    ]


@pytest.mark.parametrize(
    ("account", "principal", "adds_up"),
    [
        ("007", "20,00,00,000.50 rupees", True),
        ("007", "20,00,00,000.51 rupees", False),
        ("CO-1", "50 crore", True),
        ("CO-1", "9 crore", True),
        ("CO-1", "5 crore", False),
        ("ECB-1", "1 crore", True),
        ("ECB-1", "80 crore", False),
    ],
)
def test_the_form_says_that_a_schedule_adds_up_just_when_a_check_accepts_it(tmp_path, account, principal, adds_up):
    page = company(tmp_path)
    saved(Sheet(page, "cash_flows", account=account).add(date="30-Sep-2028", principal=principal).save())
    assert ("Adds up" in page.text("/tables/cash_flows")) == adds_up
    if adds_up:
        assert figures(page)["statements"]
    else:
        assert addresses_of_faults(page) == [f"/tables/cash_flows?account={account}"]


def test_an_account_is_found_by_a_part_of_its_number(tmp_path):
    page = company(tmp_path)
    assert "ECB-1 Term" in page.text("/tables/cash_flows", find="ecb")
    assert "No account has the number “ZZ”" in page.text("/tables/cash_flows", find="ZZ")


@pytest.mark.parametrize(
    ("content", "told"), [(FORECAST * 3, "too many for a form"), ("a,b\n1,2\n", "no column has this heading")]
)
def test_a_file_that_no_form_can_hold_leads_to_the_files(tmp_path, monkeypatch, content, told):
    monkeypatch.setitem(reading.MOST_ROWS, "projections", 5)
    page = company(tmp_path, "projections: forecast.csv\n", {"forecast.csv": content})
    answer = page.ask("/tables/projections", "POST", {"cell:item": "taxes"})
    assert told in words(answer) and "Go to the files" in words(answer)
    saved(page.ask("/tables/projections", "POST", {"take_out": "1"}))
    assert (page.root / "forecast.csv").read_text() == content
    assert Sheet(page, "projections").shown("item") == []


def test_a_new_period_starts_empty_and_offers_the_rows_of_the_last(tmp_path):
    entries = "projections: forecast.csv\ncash_flows: flows.csv\n"
    flows = SCHEDULE + "L-1,2026-10-20,10,\nL-1,2029-09-30,100,\n"
    earlier = company(tmp_path / "periods" / "2026-09-30", entries, {"forecast.csv": FORECAST, "flows.csv": flows})
    page = company(tmp_path)
    (tmp_path / "alm.yaml").write_text((earlier.root / "alm.yaml").read_text().replace("2026-09-30", "2026-10-31"))
    kept = files_in(earlier)
    assert addresses_of_faults(page) == ["/tables/cash_flows"]
    assert "Projections Awaited for this period" in page.text("/figures")

    saved(Sheet(page, "cash_flows", account="007").save())
    assert "Repayment schedules Awaited for this period" in page.text("/figures")

    sheet = Sheet(page, "projections")
    assert sheet.shown("item") == [] and "Start from last period's rows" in words(sheet.answer)
    sheet = Sheet(page, "projections", earlier=1)
    assert words(sheet.answer).count("This is not after the reporting date") == 2
    sheet.rows = [sheet.rows[0] | {"date": "1-Nov-2026"}]
    saved(sheet.save())

    assert Sheet(page, "cash_flows", account="L-1", earlier=1).shown("principal") == [("100 crore",)]
    saved(page.ask("/tables/cash_flows", "POST", {"carry_over": "", "carried": "007"}))
    assert "Had a schedule last period, and have none now" in page.text("/tables/cash_flows")
    assert "1 account, 2 payments, 1 not carried over from last period" in page.text("/figures")
    assert "Other accounts had a schedule last period" in page.text("/tables/cash_flows", account="007")
    assert "dynamic_liquidity" in [check["id"] for check in figures(page)["checks"]]
    assert files_in(earlier) == kept
    shutil.rmtree(tmp_path / "periods")
    assert "last period" not in page.text("/tables/cash_flows")


def test_a_form_is_not_saved_over_rows_that_have_changed_since_it_was_drawn(tmp_path):
    page = company(tmp_path)
    first, second = Sheet(page, "projections"), Sheet(page, "projections")
    saved(first.save(pasted="Taxes\t1\t1-Jan-2027"))
    assert "changed since this page was opened" in words(second.save(pasted="Dividends\t2\t1-Jan-2027"))
    assert Sheet(page, "projections").shown("item") == [("taxes",)]
    assert second.shown("item") == [("dividends",)]
