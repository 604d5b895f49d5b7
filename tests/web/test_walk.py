"""Chromium goes from an empty folder to the downloads, as a user who has read nothing would.

ALMCHECK_WALK names another book to walk: a folder with its extracts, its alm.yaml and an expected.json.
ALMCHECK_SCREENS names a folder for a picture of each step.
"""

import json
import os
import re
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import almcheck
from almcheck.intake.settings import load_settings
from almcheck.model.wording import exact_rupees
from almcheck.report.json_file import load_results, to_json
from browser import chromium
from web.page import LENDER, served

BOOK = Path(os.environ.get("ALMCHECK_WALK") or LENDER)
RESPONSE = "A rights issue <b>opens</b> in January."
UNLABELLED = """[...document.querySelectorAll("input:not([type=hidden]), select, textarea, button, a, progress")]
  .filter((one) => !(one.labels?.length || one.ariaLabel || (one.matches("a, button") && one.textContent.trim())))
  .map((one) => one.outerHTML)"""


class Walker:
    def __init__(self, page):
        self.page = page

    def press(self, name, role="button"):
        """By the keyboard."""
        with self.page.expect_navigation():
            self.page.get_by_role(role, name=name, exact=True).first.press("Enter")

    def look(self, name):
        self.page.wait_for_load_state()
        assert self.page.locator(".refusal").all_inner_texts() == []
        assert self.page.evaluate(UNLABELLED) == []
        assert self.page.evaluate("document.documentElement.scrollWidth") <= 1366
        if folder := os.environ.get("ALMCHECK_SCREENS"):
            self.page.screenshot(path=Path(folder) / f"{name}.png")

    def download(self, name, folder):
        stem, _, ending = name.partition(".")
        dated = re.compile(rf"{stem}-\d{{4}}-\d\d-\d\d\.{ending}")
        with self.page.expect_download() as started:
            self.page.get_by_role("link", name=dated).click()
        assert dated.fullmatch(started.value.suggested_filename)
        started.value.save_as(folder / name)
        return folder / name


@pytest.fixture
def walker(tmp_path):
    """Fails the test if the page asks for anything beyond itself, or breaks its own security policy."""
    with chromium() as browser, served(tmp_path / "book") as server:
        page, requests, errors = browser.new_page(viewport={"width": 1366, "height": 768}, locale="en-IN"), [], []
        page.set_default_timeout(120_000)
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: errors.append(message.text))
        page.goto(server.address)
        yield Walker(page)
    assert [url for url in requests if not url.startswith((server.address.partition("?")[0], "data:"))] == []
    assert errors == []
    assert "Traceback" not in server.errors


def extracts(settings):
    """What the lender's systems wrote, without the tables of heads that somebody made."""
    registers = [one.file for source in settings.positions for one in source.lookups if one.optional]
    return [
        BOOK / name for name in (*(one.file for one in settings.positions), *registers, settings.trial_balance.file)
    ]


def ladders(tree, path=()):
    for name, value in tree.items():
        yield from ladders(value, (*path, name)) if isinstance(value, dict) else [((*path, name), value)]


def test_from_an_empty_folder_to_the_pack(walker, tmp_path):
    settings = load_settings(BOOK / "alm.yaml")[0]
    files = extracts(settings)
    reference = almcheck.check(BOOK / "alm.yaml")
    add_the_files(walker, settings, files, reference)
    agree_columns_and_heads(walker, reference)
    enter_the_figures_and_run(walker)
    go_down_to_an_account(walker, reference)
    try_a_deal_and_respond(walker, reference)
    data = download_everything(walker, tmp_path)
    assert_as_the_command_gives(data, tmp_path / "book", files, reference)


def add_the_files(walker, settings, files, reference):
    page = walker.page
    page.get_by_label("Name").fill(settings.name)
    with page.expect_navigation():
        page.evaluate(
            """(files) => {
              const dataTransfer = new DataTransfer();
              for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
              document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }""",
            [[one.name, list(one.read_bytes())] for one in files],
        )
    page.get_by_label("Housing finance company").check()
    page.get_by_label("Reporting date").fill(str(settings.as_of))
    page.locator("#in-force").get_by_text(reference.rulebook.title).wait_for()
    walker.look("1-files")
    walker.press("Save and continue")


def agree_columns_and_heads(walker, reference):
    page = walker.page
    totals = {one.file: one.total for one in reference.inputs if one.role == "positions"}
    for _ in range(len(totals) + 1):
        walker.look("2-columns" if "loan" in (name := page.locator(".tabs [aria-current]").inner_text()) else "2-other")
        if name in totals:
            assert f"Rs {totals.pop(name) / 10**7:.2f} crore" in page.locator(".totals").inner_text()
        walker.press("Save and continue")
    assert totals == {}

    loans = page.get_by_label("Head: HL", exact=True)
    loans.select_option("other_assets")
    page.get_by_text("Heads that do not tie: 2.").wait_for()
    loans.select_option("term_loans")
    page.get_by_text("Heads that do not tie: 2.").wait_for(state="hidden")
    # The step is ready only if the run would not doubt the book's balance.
    balances = reference.check("data.balance").status == "pass"
    page.get_by_text("Every head ties to the paisa." if balances else "Not ready yet").wait_for()
    page.get_by_label("Housing: HL", exact=True).select_option("individual")
    walker.look("3-heads")
    walker.press("Agree and continue")


def enter_the_figures_and_run(walker):
    page = walker.page
    page.get_by_role("group", name="Cumulative mismatch").get_by_label("Over 6 months to 1 year").fill("5")
    assert "para 40" in page.get_by_role("group", name="Cumulative mismatch").inner_text()
    page.get_by_label("Net owned fund").fill("2.2 crore")
    walker.look("4-figures")
    walker.press("Save and run")
    page.get_by_role("button", name="Cancel").wait_for()
    walker.look("5-run")


def go_down_to_an_account(walker, reference):
    page = walker.page
    page.get_by_text("In breach", exact=True).wait_for()
    walker.look("6-verdict")
    assert page.locator(".found tr").first.inner_text().startswith("Breach")
    walker.press("Statement of Structural Liquidity", "link")
    walker.look("6-statement")
    page.locator("a[href*='liquidity.inflows.3y']").click()
    inflows = exact_rupees(reference.statements.structural_liquidity.inflows["3y"])
    page.get_by_text(f"In all: {inflows}").wait_for()
    assert "Annex II" in page.locator(".rule").first.inner_text()
    walker.look("6-accounts")
    account = page.locator("td a").nth(3).inner_text()
    page.get_by_label("Part of an account number").fill(account.lower())
    walker.press("Search")
    assert page.locator("td a").all_inner_texts() == [account]
    walker.press(account, "link")
    page.get_by_role("heading", name="Its row").wait_for()
    walker.look("6-account")


def try_a_deal_and_respond(walker, reference):
    page = walker.page
    walker.press("7 Try a change", "link")
    for label, text in (("Rs crore", "2"), ("Term, such as 3y or 6m", "3"), ("Rate, per cent", "8.5")):
        page.get_by_label(label, exact=True).fill(text)
    walker.press("Try this deal")
    week = reference.check("cumulative_mismatch.7d").headroom / 10**7
    row = page.get_by_role("row", name="Cumulative mismatch up to 7 days")
    # On a busy machine, a page of progress comes first.
    row.wait_for()
    moved = row.locator("td").all_inner_texts()
    assert (moved[3], moved[6]) == (f"{week:.2f}", f"{week + 2:.2f}")
    walker.look("7-change")

    walker.press("8 Responses", "link")
    finding = page.get_by_role("group", name="Breach Net owned fund")
    for label, text in (("Management's reply", RESPONSE), ("Person responsible", "CFO"), ("Target date", "2027-01-31")):
        finding.get_by_label(label).fill(text)
    walker.look("8-responses")
    walker.press("Save and continue")


def download_everything(walker, tmp_path):
    page = walker.page
    page.get_by_role("button", name="Build the pack").click()
    page.get_by_role("link", name="inspection-pack-").wait_for()
    walker.look("9-download")
    pdf, book, pack, data = (
        walker.download(name, tmp_path)
        for name in ("report.pdf", "statements.xlsx", "inspection-pack.zip", "results.json")
    )
    assert any(RESPONSE in one.extract_text() for one in PdfReader(pdf).pages)
    assert any(RESPONSE in row for row in openpyxl.load_workbook(book, read_only=True)["Findings"].values)
    with zipfile.ZipFile(pack) as packed:
        assert RESPONSE in packed.read("inputs/responses.yaml").decode()
        assert RESPONSE in packed.read("results.json").decode()
    return data


def assert_as_the_command_gives(data, folder, files, reference):
    assert data.read_bytes() == to_json(almcheck.check(folder / "alm.yaml"))
    assert all((folder / one.name).read_bytes() == one.read_bytes() for one in files)
    for name, frame in load_results(data).frames().items():
        assert frame.equals(reference.frames()[name])
    if (case := BOOK / "expected.json").is_file():
        expected, found = (json.loads(one.read_bytes(), parse_float=Decimal) for one in (case, data))
        found["checks"] = {one["id"]: one for one in found["checks"]}
        found = dict(ladders(found))
        for path, value in ladders(expected["results"]):
            near = expected["tolerance_rupees"] if path[-1] != "value" else Decimal("0.001")
            assert found[path] == value if isinstance(value, str) else abs(found[path] - value) <= near, path
