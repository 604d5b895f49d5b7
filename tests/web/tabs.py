"""A small book, and the forms of the page's second step as a user fills them in."""

import csv
import io
import json

import openpyxl

import almcheck
from almcheck.folder.project import Folder
from almcheck.report.json_file import to_json
from web.page import Page, _Form, words

BORROWINGS = """\
Ref,Lender,Facility,Outstanding,ROI,Rate Type,First Repayment,Last Repayment,Principal Frequency,yield
B1,Bank A,Term Loan,4200000,8.65,F,31-Dec-2024,30-Sep-2033,Quarterly,7
B2,Bank B,Term Loan,3000000,8.90,F,15-Jul-2027,15-Apr-2034,Quarterly,7
B3,Bank A,NCD,2000000,9.10,F,,15-Apr-2029,,7
"""
LOANS = """\
Loan No,Product,Branch,Principal Outstanding,ROI,Maturity Date,Stage
L1,Home Loan,Pune,5000000,9,31-Mar-2030,Stage 1
L2,Home Loan,Agra,4000000,9.5,31-Mar-2031,Stage 1
L3,Loan Against Property,Pune,1000000,11,31-Mar-2032,Stage 1
"""
DEPOSITS = "FDR No,Deposit Amount,ROI,Due On\nF1,700000,8,31-Mar-2028\nF2,800000,8,31-Mar-2029\n"
LEDGER = """\
GL Code,Particulars,Debit,Credit
1001,Equity share capital,,800000
2001,Term loans from banks,,7200000
2002,Non-convertible debentures,,2000000
3001,Housing loans,10000000,
"""
RESETS = "Loan No,Next Reset Date,Remarks\nL1,31-Dec-2026,Linked to repo\n"


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, text in sheets.items():
        sheet = book.create_sheet(title)
        for row in csv.reader(io.StringIO(text)):
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def settings(page):
    return Folder(page.root).settings


def number_of(page, file):
    return [source.file for source in settings(page).positions].index(file) + 1


def form(page, number, action="", **query):
    """What a browser would send from one of a tab's forms."""
    found = _Form(f"/columns/{number}{action}")
    found.feed(page.ask(f"/columns/{number}", **query).text)
    assert found.values, action
    return found.values


def send(page, number, action="", changes=(), **more):
    values = form(page, number, action, **({"join": 1} if action == "/join" else {}))
    for name, value in (dict(changes) | more).items():
        values.setlist(name, value if isinstance(value, list) else [value])
    return page.ask(f"/columns/{number}{action}", "POST", values)


def said(page, answer):
    """The words of the screen that a good change leads to."""
    assert answer.status_code == 303, words(answer)
    return words(page.client.get(answer.location, "http://127.0.0.1:8123"))


def outcome(page):
    """The results of a check, less the hash of alm.yaml; or why it is refused."""
    try:
        results = json.loads(to_json(almcheck.check(page.root / "alm.yaml")))
    except almcheck.Refusal as refusal:
        return [(fault.file, fault.problem, fault.value) for fault in refusal.faults]
    results["inputs"] = [file for file in results["inputs"] if file["role"] != "settings"]
    return results


def started(root, files):
    return Page(root).start(files)
