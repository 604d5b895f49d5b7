"""A filed workbook of several sheets goes from the drop to the verdict, with accounts and without.

ALMCHECK_SCREENS names a folder for a picture of each step.
"""

import io

import openpyxl
import pytest

import almcheck
from almcheck.folder.project import SETTINGS
from almcheck.report.json_file import load_results
from almcheck.workflows.publish import publish
from browser import chromium
from filed_returns import COVER, LCR, LENDER, liquidity, rates, workbook
from web.page import Page, served
from web.test_walk import Walker

POSITIONS = """id,head,amount,maturity_date,coupon,rate_type
E1,equity_capital,100,,,
C1,commercial_paper,175,2026-10-12,7.5,fixed
B1,term_borrowings,725,2029-03-31,8,fixed
K1,cash,60,,,
L1,term_loans,940,2029-09-30,10,fixed
"""
DROP = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
LIQUIDITY = "Statement of Structural Liquidity"


@pytest.fixture
def book(tmp_path):
    root = tmp_path / "book"
    root.mkdir()
    (root / "positions.csv").write_text(POSITIONS)
    (root / SETTINGS).write_text(LENDER + "positions: positions.csv\nprepare: [returns]\n")
    return root


def as_the_lender_filed_it(book, out):
    """Our own return, with a cover, and with a draft of the liquidity statement left in."""
    publish(book / SETTINGS, out, ["xlsx"])
    filed = openpyxl.load_workbook(out / "return.xlsx")
    filed.copy_worksheet(filed.worksheets[0]).title = "Draft"
    cover = filed.create_sheet("Cover", 0)
    for row in COVER:
        cover.append(row)
    written = io.BytesIO()
    filed.save(written)
    return written.getvalue()


def test_a_workbook_of_several_sheets_is_dropped_and_reconciled(book, tmp_path):
    filed = as_the_lender_filed_it(book, tmp_path / "out")
    # The books have since been corrected: the paper fell due a week later than the return shows.
    (book / "positions.csv").write_text(POSITIONS.replace("2026-10-12", "2026-10-19"))
    with chromium() as browser, served(book) as server:
        page = browser.new_page(viewport={"width": 1366, "height": 768}, locale="en-IN")
        page.set_default_timeout(120_000)
        walker = Walker(page)
        page.goto(server.address)
        with page.expect_navigation():
            page.evaluate(DROP, ["ALM returns.xlsx", list(filed)])
        card = page.locator("#filed")
        assert "Choose the sheet" in card.get_by_role("row", name=LIQUIDITY).inner_text()
        assert "DNBS4BIRS" in card.get_by_role("row", name="Interest Rate Sensitivity").inner_text()
        assert "no statement was recognised on these: Cover" in card.inner_text()
        walker.look("filed-1-files")

        walker.press("Check the filed returns", "link")
        statement = page.get_by_role("region", name=LIQUIDITY)
        assert "More than one table" in statement.locator(".error").inner_text()
        walker.look("filed-2-asked")
        statement.get_by_label("Read from").select_option(index=2)
        walker.press("Save")
        assert "As on 30 September 2026" in statement.locator(".totals").inner_text()
        assert statement.get_by_label("Amounts are in").input_value() == "thousand"
        assert "ALM returns.xlsx · Draft. It looks like" in page.locator("main").inner_text()
        walker.look("filed-3-read")

        page.get_by_role("navigation", name="Steps").get_by_role("link", name="Run").click()
        walker.press("Run the checks")
        finding = page.get_by_role("row", name="The filed liquidity statement differs from the positions")
        finding.wait_for()
        assert "Rs 175.00 crore is in the wrong bucket" in " ".join(finding.inner_text().split())
        walker.look("filed-4-verdict")
    assert "Traceback" not in server.errors
    on_the_page = load_results(book / "out" / "results.json")
    assert [one.sheet for one in on_the_page.reconciliations][:2] == ["DNBS4BStructuralLiquidity", "DNBS4BIRS"]
    assert on_the_page.checks == almcheck.check(book / SETTINGS).checks


def test_a_return_with_no_accounts_goes_through_to_a_verdict(tmp_path):
    short = liquidity(advances=55)
    page = Page(tmp_path).start({"return.xlsx": workbook({"Cover": COVER, "A": short, "B": rates(), "C": LCR})})
    for step in ("/files", "/filed", "/columns", "/heads", "/figures", "/run"):
        assert page.ask(step).status_code in (200, 303)
    verdict = page.run().text("/verdict")
    assert "In breach" in verdict
    assert "Inflows up to 7 days fall short" in verdict
    results = load_results(tmp_path / "out" / "results.json")
    assert results.check("cumulative_mismatch.7d").value == -25
    assert results.check("recast.lcr").status == "pass"
