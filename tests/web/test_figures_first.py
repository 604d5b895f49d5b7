"""The fourth step asks first for what the verdict is waiting on, with the book's own figure beside each."""

import pickle
import re
import shutil

import pytest

import almcheck
from almcheck.folder.figures.survey import book_to_read, reading_of, survey_of
from almcheck.folder.project import Folder
from almcheck.model.resources import DEMO
from almcheck.model.wording import in_rupees, per_cent
from almcheck.web.preparing import figures
from browser import chromium
from web.figures_page import after_saving, asked_first, asked_under, beside, plain, with_settings
from web.page import LENDER, on_copy, served

ASSETS = "alm:company.total_assets"
INCOME = "alm:net_interest_income"
CARRIED = "Figures that change from month to month"


@pytest.fixture(scope="module")
def results():
    return almcheck.check(LENDER / "alm.yaml")


def test_a_finished_folder_waits_on_nothing_and_shows_its_answers_in_words(tmp_path):
    page = on_copy(LENDER, tmp_path)
    screen = page.ask("/figures").text
    assert asked_first(screen) == []
    assert "No check is waiting on a figure, a limit or an approval." in screen
    assert "The company's figures 5 given" in plain(screen)
    form = page.form("/figures")
    assert (form[ASSETS], form[INCOME], form["alm:net_worth"]) == ("19.6 crore", "99.3 lakh", "5.059767092 crore")


def test_the_trial_gives_each_check_what_a_run_gives_it_even_from_another_process(results):
    folder = Folder(LENDER)
    reading = pickle.loads(pickle.dumps(reading_of(book_to_read(folder))))
    checks = survey_of(folder, reading).checks
    assert len(checks) > 30
    assert [(check.status, check.value) for check in checks] == [
        (results.check(check.id).status, results.check(check.id).value) for check in checks
    ]


def test_what_is_lacking_comes_first_with_its_checks_and_the_books_own_figure(tmp_path, results):
    gone = {"company.total_assets": None, "net_interest_income": None, "net_worth": None}
    page = with_settings(LENDER, tmp_path, gone, {"limits.mismatch.14d": None})
    screen = page.ask("/figures").text
    first = asked_first(screen)
    assert [name for name in first if not name.startswith("policy:limits.mismatch.")] == [ASSETS, INCOME]
    assert "Needed for “The text covers this company”." in beside(screen, ASSETS)
    assert f"The book's total assets: {in_rupees(results.balance_sheet.assets)}" in beside(screen, ASSETS)
    assert "Board limit on earnings at risk at 100 bp" in beside(screen, INCOME)
    assert page.form("/figures")[ASSETS] == ""
    for bucket, share in results.statements.structural_liquidity.gap_pct.items():
        now = f"Now: {per_cent(-share)} short" if share and share < 0 else "Now: no shortfall"
        assert now in beside(screen, f"policy:limits.mismatch.{bucket}")
    gap = per_cent(results.check("board.rate_gap.3m").value)
    assert f"Now: {gap} of total assets" in beside(screen, "policy:limits.rate_gap.max_pct.3m")


def test_an_answer_keeps_its_place_when_saved_and_is_folded_away_at_the_next_visit(tmp_path):
    page = with_settings(LENDER, tmp_path, {"net_interest_income": None}, {"alco": None})
    first = asked_first(page.ask("/figures").text)
    screen = after_saving(page, {INCOME: "99 lakh", "policy:alco.chair": "CEO"})
    assert asked_first(screen) == first == [INCOME, "policy:alco.chair"]
    assert "Needed for" not in screen
    assert asked_first(page.ask("/figures").text) == []


def test_with_no_policy_each_thing_that_it_must_hold_is_asked(tmp_path):
    page = with_settings(LENDER, tmp_path, {"policy": None})
    (page.root / "policy.yaml").unlink()
    first = asked_first(page.ask("/figures").text)
    assert {"policy:limits.cumulative_mismatch.1y", "policy:approved.by", "policy:trading_book.kept"} <= set(first)
    assert "policy:limits.earnings_at_risk.max_pct" not in first


def test_what_stops_the_run_is_at_the_top_and_no_figure_rests_on_a_stand_in(tmp_path):
    page = with_settings(DEMO / "hfc", tmp_path, {"fx": None, "company.tier2_capital": None}, {"repricing_lag": None})
    screen = page.ask("/figures").text
    assert asked_first(screen) == ["alm:fx.USD", "policy:repricing_lag.term_loans", "alm:company.tier2_capital"]
    assert "The run cannot start without this." in beside(screen, "alm:fx.USD")
    assert not re.search('class="hint">(?!Limit: [^·<]*<)', screen)


def test_a_large_book_is_read_in_a_process_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setattr(figures, "_LARGEST_READ_AT_ONCE", 0)
    page = with_settings(LENDER, tmp_path, {"company.total_assets": None})
    assert "The book's total assets" in beside(page.awaited("/figures").text, ASSETS)


def test_a_slip_of_unit_is_saved_and_queried_and_holds_the_run_back_once(tmp_path):
    page = on_copy(LENDER, tmp_path)
    answer = page.submit("/figures", {ASSETS: "19.6"})
    assert answer.location.startswith("/figures")
    assert str(Folder(page.root).settings.company.total_assets) == "19.6"
    said = beside(page.ask("/figures").text, ASSETS)
    assert "“Total assets” is Rs 19.60, which is too small beside a balance sheet" in said
    assert "Use 19.6 crore" in said
    assert "alm.yaml" not in said
    assert page.submit("/figures").location.startswith("/run")
    page.session.stop_work()


def test_a_bad_figure_in_the_files_is_shown_where_it_can_be_mended(tmp_path):
    page = with_settings(LENDER, tmp_path, {"company.net_owned_fund": "plenty"}, {"limits.mismatch.7d": "ten"})
    screen = page.ask("/figures").text
    assert "this is not a figure" in beside(screen, "alm:company.net_owned_fund")
    assert "this is not a per cent" in beside(screen, "policy:limits.mismatch.7d")
    assert asked_first(screen) == []
    assert 'class="error"' not in after_saving(
        page, {"alm:company.net_owned_fund": "", "policy:limits.mismatch.7d": "9"}
    )


@pytest.mark.parametrize("are_files_awaited", [False, True])
def test_a_later_period_marks_what_is_unchanged_and_asks_for_rates_afresh(tmp_path, are_files_awaited):
    later = {"as_of": "2026-10-01", "unit": "lakh", "net_worth": "505.9767092", "net_interest_income": "101"}
    later |= {"company.total_assets": "1960", "company.public_deposits": "185", "fx.USD": "TODO"}
    page = with_settings(LENDER, tmp_path, later)
    earlier = shutil.copytree(LENDER, page.root / "periods" / "2026-09-30")
    (earlier / "alm.yaml").write_text((earlier / "alm.yaml").read_text() + "fx: {USD: 88.5}\n")
    if are_files_awaited:
        (page.root / "loans.csv").unlink()
    screen = page.ask("/figures").text
    assert asked_under(screen, CARRIED) == ["alm:net_worth"]
    assert "As for 30 September 2026" in beside(screen, "alm:net_worth")
    assert "As for 30 September 2026" in beside(screen, ASSETS)
    assert "For 30 September 2026: 99.3 lakh" in beside(screen, INCOME)
    assert "For 30 September 2026: 88.5" in beside(screen, "alm:fx.USD")
    assert ("alm:fx.USD" in asked_first(screen)) == are_files_awaited

    screen = after_saving(page, {"alm:net_worth": "5.1 crore"})
    assert asked_under(screen, CARRIED) == ["alm:net_worth"]
    assert "As for" not in beside(screen, "alm:net_worth")
    assert "TODO" not in (page.root / "alm.yaml").read_text()


def test_in_a_browser_a_link_opens_the_folds_and_the_buttons_fill_their_fields(tmp_path):
    root = with_settings(LENDER, tmp_path, {"company.total_assets": "19.6"}).root
    minutes = tmp_path / "Minutes of April.pdf"
    minutes.write_bytes(b"%PDF-1.4")
    with chromium() as browser, served(root) as server:
        page = browser.new_page()
        page.set_default_timeout(120_000)
        page.goto(server.address.replace("/?", "/figures?") + "#policy:approved.document")
        document = page.get_by_label("Minutes of the approval")
        assert document.is_visible()
        assert not page.get_by_label("Who audited the system").is_visible()
        page.evaluate("location.hash = 'policy:validation'")
        page.get_by_label("Who audited the system").fill("Statutory auditor")
        page.get_by_role("button", name="Use 19.6 crore").click()
        with page.expect_file_chooser() as chooser:
            page.locator("[data-attach='policy:approved.document']").click()
        chooser.value.set_files(minutes)
        document.locator("option:checked", has_text=minutes.name).wait_for(state="attached")
        page.get_by_role("button", name="Save", exact=True).click()
        page.get_by_text("Saved.").wait_for()
        assert page.get_by_label("Who audited the system").is_visible()
    saved = Folder(root)
    assert saved.settings.company.total_assets == 196_000_000
    assert saved.policy.at(("validation", "by")) == "Statutory auditor"
    assert saved.policy.at(("approved", "document")) == "documents/Minutes of April.pdf"
