"""`explain` and the page trace a day of the survival horizon to everything that falls due on it."""

import html
import re

import pytest

from almcheck.folder.periods.latest_run import RESULTS
from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO
from almcheck.report.json_file import to_json
from almcheck.report.origins import OnDays
from almcheck.workflows.explain.accounts import page_of, write_accounts
from almcheck.workflows.explain.command import explain_cell, explain_check
from lender import row, run_file, write_book
from report.short_of_cash import due, short_of_cash
from web.page import Page, words


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return short_of_cash(tmp_path_factory.mktemp("short"))


def listed(book, wanted, folder):
    write_accounts(book, wanted, folder / "accounts")
    return page_of(folder / "accounts", "", 0, 100)


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        (OnDays("base", 10, 10), [("CP-B", -90, None), ("CP-C", -20, None), ("LOAN-1", 15, None)]),
        (OnDays("base", 1, 5), [("CASH", 100, "No date of its own"), ("CP-A", -30, None)]),
        (OnDays("base", 7, 9), []),
        (OnDays("base", 10, 10, side="asset"), [("LOAN-1", 15, None)]),
    ],
)
def test_days_list_what_is_due_on_them_and_nothing_else(book, tmp_path, wanted, expected):
    assert [(item.id, item.amount, item.note) for item in listed(book, wanted, tmp_path).accounts] == expected


def test_what_a_scenario_brings_forward_stands_in_a_row_of_its_own(book, tmp_path):
    (moved,) = listed(book, OnDays("run", 8, 8), tmp_path).accounts
    assert (moved.file, moved.amount) == ("", -80)
    assert moved.note.startswith("The scenario: ")


@pytest.mark.parametrize("name", ["hfc", "bank"])
def test_the_list_comes_to_the_days_flows_in_a_whole_book(name, tmp_path):
    book = DEMO / name / "alm.yaml"
    scenario, horizon = min(run_file(book).survival.items(), key=lambda case: min(case[1].running()))
    running = horizon.running()
    assert scenario != "base"
    assert listed(book, OnDays(scenario, 1, 1), tmp_path).total == running[0]
    assert listed(book, OnDays(scenario, 6, 200), tmp_path).total == running[199] - running[4]


def test_what_is_not_known_stands_in_a_row_of_its_own_and_the_days_still_add_up(tmp_path):
    # Without its NDTL, the bank may have to buy more securities when these mature.
    cash = row("cash", 10, id="CASH")
    rows = [cash, due("GSEC", "slr_securities", 100, 40), due("CD", "certificates_of_deposit", 80, 45)]
    book = write_book(tmp_path, "rbi-bank-alm-2025", rows, {"limits": {"survival_days": {"base": 60}}})
    listing = listed(book, OnDays("base", 1, 50), tmp_path)
    assert listing.total == run_file(book).survival["base"].running()[49] == -70
    assert [account.amount for account in listing.accounts if not account.file] == [-100]


def test_a_check_leads_to_its_days_and_those_to_the_failing_day(book):
    assert "survival.base.days_with_funding" in "\n".join(explain_check(book, "board.survival.base"))
    days = "\n".join(explain_cell(book, "survival.base.days_with_funding"))
    assert days.startswith("Base case: Days with contingency funding: 19 days")
    assert re.search(r"Rs 40.00 +survival.base.source.bank-line", days)
    assert "survival.base.day.20" in days


def test_any_day_is_explained_though_the_report_does_not_print_it(book):
    said = "\n".join(explain_cell(book, "survival.run.day.5"))
    assert re.search(r"CP-A +-30.00 +positions.csv:3", said)
    assert re.search(r"Total +-30.00", said)
    assert "RBI NBFC ALM Directions" in said.partition("The rules behind")[2]


@pytest.mark.parametrize("address", ["survival.base.day.0", "survival.base.day.366", "survival.flood.day.3"])
def test_a_day_or_a_scenario_that_does_not_exist_is_refused(book, address):
    with pytest.raises(Refusal, match="from 1 to 365"):
        explain_cell(book, address)


def test_on_the_page_the_charts_failing_day_leads_to_its_accounts(tmp_path, monkeypatch):
    monkeypatch.setattr("almcheck.web.session.Session.answer", lambda _, __, work, *given, **___: work(*given))
    results = run_file(short_of_cash(tmp_path))
    (tmp_path / RESULTS).parent.mkdir()
    (tmp_path / RESULTS).write_bytes(to_json(results))
    page = Page(tmp_path)
    charts = page.ask("/section", id="survival-charts").text
    link = html.unescape(re.search(r'<a href="([^"]*)" aria-label="Alone: fails on day 10', charts)[1])
    assert f'href="{html.escape(link)}">10 Oct 2026' in page.ask("/section", id="survival").text
    said = words(page.client.get(link, "http://127.0.0.1:8123"))
    assert re.search(r"Accounts: 3 In all: minus Rs 95.00 .* CP-B .* CP-C .* LOAN-1", said)
    assert "CP-A" in page.text("/figure", of="survival.base.day.5")


def test_a_day_gives_the_position_with_funding_too(book):
    said = " ".join(" ".join(explain_cell(book, "survival.base.day.20")).split())
    assert "With contingency funding, it goes from Rs 15.00 to minus Rs 45.00." in said
    assert "bank-line: Rs 40.00" in said


def test_a_recall_is_listed_by_the_accounts_of_the_lenders_who_make_it(tmp_path):
    owed = {"First Bank": 400, "Second Bank": 200, "Third Bank": 100, "Small Bank": 40}
    rows = [due(f"TL-{amount}", "term_borrowings", amount, 900) | {"customer": name} for name, amount in owed.items()]
    book = write_book(tmp_path, "rbi-nbfc-alm-2025", [row("cash", 10, id="CASH"), *rows], prepare=["survival"])
    accounts = listed(book, OnDays("own-trouble", 15, 15), tmp_path).accounts
    assert [(account.id, account.amount, account.note) for account in accounts] == [
        ("TL-400", -100, "Recalled by First Bank"),
        ("TL-200", -50, "Recalled by Second Bank"),
        ("TL-100", -25, "Recalled by Third Bank"),
    ]
