import almcheck
from almcheck.model.resources import DEMO
from almcheck.report.json_file import to_json
from web.page import LENDER, on_copy, words

HEAD = "working_capital_borrowings"


def test_a_proposed_split_is_adopted_without_the_old_approval_and_passes_its_back_test(tmp_path, no_pango):
    page = on_copy(DEMO / "hfc", tmp_path)
    assert "The history supports these figures" in words(page.awaited("/history/study"))
    assert page.ask("/history/study", file="study.xlsx").data.startswith(b"PK")
    assert page.ask("/history/study", "POST", {"adopt": HEAD}).status_code == 303
    assert page.form("/figures")[f"policy:behaviour.{HEAD}.approved.by"] == ""
    tested = [one.status for one in almcheck.check(page.root / "alm.yaml").checks if one.id.startswith("backtest.")]
    assert ("pass" in tested, "flag" in tested) == (True, False)


def test_the_trend_takes_the_dates_run_here_and_results_that_are_added(tmp_path, no_pango):
    page = on_copy(LENDER, tmp_path)
    page.submit("/files", as_of="2026-10-01")
    page.submit("/figures", {"alm:income_simulation.years": "1"}, stay="")
    assert "Run a second date here" in page.run().text("/history")
    assert "Income simulation" in page.text("/section", id="income")
    page.drop({"results.json": to_json(almcheck.check(LENDER / "alm.yaml"))})
    assert "Open the trend over 2 dates" in page.text("/history")
    said = words(page.awaited("/history/trend"))
    assert all(part in said for part in ("Cumulative mismatch up to 7 days", "30 Sep 2026", "1 Oct 2026"))
