"""Chromium goes through two months, in English and in Hindi, finding each control by its label.

September begins with a faulty file and ends signed off. October's files have other names. Then September is reopened.
ALMCHECK_SCREENS names a folder for a picture of each step.
"""

import io
import re

import openpyxl
import pytest

import almcheck
from almcheck.folder.project import Folder
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import RulebookWords
from almcheck.model.resources import DEMO
from almcheck.model.wording import long_date
from almcheck.report.json_file import load_results, to_json
from browser import chromium
from filed_returns import COVER
from web.first_step import workbook
from web.months import OCTOBER, SEPTEMBER, WEEK
from web.page import served
from web.test_walk import Walker

LOANS = """\
Loan No,Scheme,Scheme Name,Principal Outstanding,ROI,EMI,Maturity Date,Stage
L1,HL,Home Loan,50000000,9,1400000,31-Mar-2030,Stage 1
L2,HL,Home Loan,40000000,10,940000,31-Mar-2031,Stage 1
"""
BORROWINGS = """\
Ref,Facility,Outstanding,ROI,Maturity Date
CP/SEP,Commercial Paper,30000000,7.5,05-Oct-2026
NCD/01,Debentures,45000000,8.5,31-Mar-2031
"""
LEDGER = """\
GL Code,Description,Debit,Credit
11,Share Capital,,25000000
21,Commercial Paper,,30000000
22,Debentures,,45000000
31,Housing Loans,90000000,
32,Cash in hand,10000000,
"""
# The paper is rolled over for six months, which mends the first week.
OCTOBERS = {
    "export (1).csv": LEDGER.replace("90000000", "89000000").replace("10000000", "11000000"),
    "export (2).csv": LOANS.replace("50000000", "49000000"),
    "export (3).csv": BORROWINGS.replace("CP/SEP", "CP/OCT").replace("05-Oct-2026", "05-Apr-2027"),
}
OUR_OWN_WORDS = re.compile(r"alm\.yaml|policy\.yaml|TODO|`|\b[a-z]+_[a-z_]+\b(?![\w.-]*\.(?:csv|xlsx))")


class User(Walker):
    def __init__(self, page, lang):
        super().__init__(page)
        self.lang = lang

    def said(self, english, **values):
        return InLanguage(self.lang, Folder(DEMO / "hfc").rulebook.hindi).say(RulebookWords(english, **values))

    def click(self, english, role="button", **values):
        self.press(self.said(english, **values), role)

    def step(self, number):
        with self.page.expect_navigation():
            self.page.locator("header ol a").nth(number - 1).click()

    def add(self, files):
        sent = [
            {"name": name, "mimeType": "text/plain", "buffer": text.encode() if isinstance(text, str) else text}
            for name, text in files.items()
        ]
        with self.page.expect_navigation():
            self.page.locator("#new-files").set_input_files(sent)

    def sees(self, english, **values):
        self.page.get_by_text(self.said(english, **values)).first.wait_for()

    def look(self, name):
        super().look(f"{self.lang}-{name}")
        self.reads_plain_words()

    def reads_plain_words(self):
        shown = self.page.locator("body").inner_text()
        assert OUR_OWN_WORDS.findall(re.sub(r"\S*pytest\S*", "", shown)) == []

    def run(self):
        self.step(5)
        self.click("Run the checks")
        self.page.locator(".verdict, .refusal").first.wait_for()

    def open_period(self, day):
        self.click("All periods", "link")
        self.press(InLanguage(self.lang).say(long_date(day)), "link")


@pytest.mark.parametrize("lang", ["en", "hi"])
def test_two_months(tmp_path, lang, no_pango):
    book = tmp_path / "book"
    errors = []
    with chromium() as browser, served(book, "--lang", lang) as server:
        page = browser.new_page(viewport={"width": 1366, "height": 768}, locale="en-IN")
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(server.address)
        user = User(page, lang)
        start_with_a_faulty_file(user)
        correct_it(user, book)
        give_back_the_return(user, book, tmp_path)
        september = sign_off(user, book)
        run_october(user, book)
        reopen_september(user, book, september, tmp_path)
    assert (errors, "Traceback" in server.errors) == ([], False)


def start_with_a_faulty_file(user):
    page = user.page
    mistyped = workbook(Sheet1=LOANS.replace("2031,Stage 1", "2031,Stgae I"))
    user.add({"loans.xlsx": mistyped, "borrowings.csv": BORROWINGS, "tb.csv": LEDGER})
    page.locator("#name").fill("Sample Home Finance")
    page.get_by_label(user.said("Housing finance company")).check()
    page.get_by_label(user.said("Reporting date")).fill(SEPTEMBER)
    user.click("Save and continue")
    user.run()
    user.sees("The input was refused, and no verdict was reached")
    user.reads_plain_words()


def correct_it(user, book):
    user.step(1)
    user.add({"loans (1).xlsx": workbook(Corrected=LOANS)})
    user.sees("Does {new} replace {file}, or hold further accounts?", new="loans (1).xlsx", file="loans.xlsx")
    user.look("1-replace")
    user.click("It replaces {file}", file="loans.xlsx")
    user.step(3)
    user.look("2-heads")
    user.click("Agree and continue")
    user.look("3-figures")
    user.run()
    user.look("4-verdict")
    results = load_results(book / "out/results.json")
    assert (results.balance_sheet.assets, results.check(WEEK).status) == (10_00_00_000, "breach")


def download(user, name, folder):
    user.step(9)
    with user.page.expect_download() as started:
        user.page.get_by_role("link", name=name).click()
    assert started.value.suggested_filename == name
    started.value.save_as(folder / name)
    return folder / name


def give_back_the_return(user, book, tmp_path):
    filed = openpyxl.load_workbook(download(user, f"return-{SEPTEMBER}.xlsx", tmp_path))
    cover = filed.create_sheet("Cover", 0)
    for row in COVER:
        cover.append(row)
    filed.save(written := io.BytesIO())
    user.step(1)
    user.add({"As filed.xlsx": written.getvalue()})
    user.click("Check the filed returns", "link")
    user.look("5-filed")
    user.run()
    results = load_results(book / "out/results.json")
    for statement in ("structural_liquidity", "rate_sensitivity"):
        assert results.check(f"reconciliation.{statement}").status == "pass"


def sign_off(user, book):
    user.click("Sign-off", "link")
    user.page.get_by_label(user.said("Your name or office")).fill("Head of Audit")
    user.click("Sign off")
    user.look("6-signed-off")
    return (book / "out/results.json").read_bytes()


def run_october(user, book):
    page = user.page
    user.click("Start the next period", "link")
    assert page.get_by_label(user.said("Reporting date")).input_value() == OCTOBER
    with page.expect_navigation():
        page.get_by_role("button", name=user.said("Start the next period")).dblclick()
    user.sees("Awaited for this period")
    user.look("7-awaited")
    user.add(OCTOBERS)
    user.sees("Matched to last period's {file}", file="loans (1).xlsx")
    user.look("8-matched")
    user.run()
    results = load_results(book / "out/results.json")
    assert (str(results.as_of), results.check(WEEK).status, results.reconciliations) == (OCTOBER, "pass", [])
    assert to_json(almcheck.check(book / "alm.yaml")) == to_json(results)
    user.click("All periods", "link")
    assert page.locator(".periods .badge").count() == 2
    user.look("9-periods")


def reopen_september(user, book, september, tmp_path):
    page = user.page
    october = (book / "out/results.json").read_bytes()
    user.open_period(load_results(book / "periods" / SEPTEMBER / "out/results.json").as_of)
    user.look("10-september")
    user.click("Statement of Structural Liquidity", "link")
    page.locator("a[href*='liquidity.outflows.7d']").first.click()
    page.get_by_role("link", name="CP/SEP").wait_for()
    page.get_by_label(user.said("Part of an account number")).fill("cp/")
    user.click("Search")
    page.get_by_role("link", name="CP/SEP").wait_for()
    user.look("11-accounts")
    assert download(user, f"results-{SEPTEMBER}.json", tmp_path).read_bytes() == september

    user.step(8)
    assert page.locator("textarea").first.is_disabled()
    user.click("Reopen it", "link")
    page.get_by_label(user.said("Your name or office")).fill("CFO")
    page.get_by_label(user.said("Reason"), exact=True).fill("The response was missing.")
    user.click("Reopen")
    user.look("12-reopened")
    user.step(8)
    page.locator("textarea").first.fill("The paper was rolled over.")
    user.click("Save")
    responses = book / "periods" / SEPTEMBER / "responses.yaml"
    assert "rolled over" in responses.read_text()
    user.look("13-responses")
    user.click("Undo: {change}", change=RulebookWords("Management's responses"))
    assert "rolled over" not in responses.read_text() + (book / "responses.yaml").read_text()
    assert (book / "out/results.json").read_bytes() == october
