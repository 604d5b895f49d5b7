"""Small invented files, and the buttons of the first step."""

import csv
import html
import io
import re
from urllib.parse import parse_qs, urlsplit

import openpyxl

import almcheck
from almcheck.folder.project import Folder
from almcheck.folder.tables import tables_of
from web.page import words

LOANS = """\
Loan dump
Loan No,Scheme,Scheme Name,Principal Outstanding,ROI,EMI,Maturity Date,Stage
L1,HL,Home Loan,5000000,9,140000,31-Mar-2030,Stage 1
L2,LAP,Loan Against Property,20000000,10,470000,31-Mar-2031,Stage 1
L3,HL,Home Loan,1000000,9,20000,31-Mar-2032,Stage 1
"""
DEPOSITS = """\
Public deposits
FDR No,Deposit Amount,ROI,Maturity Date,Interest Payout
F1,700000,8,31-Mar-2028,Quarterly
F2,800000,8,31-Mar-2029,Monthly
"""
LEDGER = """\
Trial balance
GL Code,Description,Debit,Credit
11,Share Capital,,25500000
21,Public Deposits,,1500000
31,Housing Loans,26000000,
32,Cash in hand,1000000,
"""

BOOK = {"loans.csv": LOANS, "deposits.csv": DEPOSITS, "tb.csv": LEDGER}


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, text in sheets.items():
        sheet = book.create_sheet(title)
        for row in csv.reader(io.StringIO(text)):
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def settings(page):
    return Folder(page.root).settings


def registers(page):
    return [source.file for source in settings(page).positions]


def outcome(page):
    """Every statement, and every check's verdict and value."""
    results = almcheck.check(page.root / "alm.yaml")
    frames = {name: frame.to_csv() for name, frame in results.frames().items()}
    return frames, {check.id: (check.status, check.value) for check in results.checks}


def agree(page):
    """As a user who accepts whatever steps 2 and 3 propose."""
    for number in range(1, len(tables_of(Folder(page.root))) + 1):
        page.submit(f"/columns/{number}", stay="")
    page.submit("/heads")
    return page


def press(page, label):
    """The first step's button that says this, with the form as it is drawn."""
    buttons = re.findall(r'<button[^>]* formaction="([^"]+)">(.*?)</button>', page.ask("/files").text)
    by_label = {html.unescape(re.sub("<[^>]+>", "", text)): html.unescape(address) for address, text in buttons}
    address = urlsplit(by_label[label])
    answer = page.ask(address.path, "POST", page.form("/files"), **parse_qs(address.query))
    assert answer.status_code == 303, words(answer)
