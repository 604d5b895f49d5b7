"""Small filed returns, laid out as lenders lay them out, for the tests that must recognise them."""

import csv
import io

import openpyxl

from almcheck.folder.filed.recognising import looks_filed, with_filed
from almcheck.folder.project import SETTINGS, Folder
from almcheck.folder.yaml_edits import YamlText

BUCKETS = ["1-7 days", "8-14 days", "15-30 days", "1-2 months", "2-3 months", "3-6 months", "6 months to 1 year"]
BUCKETS += ["1-3 years", "3-5 years", "Over 5 years"]
LENDER = "name: Sample\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\nunit: crore\n"
COVER = [["Sample Housing Finance Limited"], ["ALM returns"], ["Prepared by", "Treasury"]]
NOTES = [["Notes"], ["1. Deposits above Rs 1 crore are bulk deposits."], ["2. Loans are net of provisions."]]
LCR = [
    ["Item", "Total Unweighted Value (average)", "Total Weighted Value (average)"],
    ["Total High Quality Liquid Assets (HQLA)", 120, 120],
    ["Unsecured wholesale funding", 100, 115],
    ["Secured wholesale funding", 200, 230],
    ["Total Cash Outflows", 300, 345],
    ["Inflows from fully performing exposures", 500, 375],
    ["Total Cash Inflows", 500, 375],
    ["Total HQLA", None, 120],
    ["Total Net Cash Outflows", None, 86.25],
    ["Liquidity Coverage Ratio (%)", None, "139.13%"],
]
MATURITIES = [
    ["Particulars", *BUCKETS, "Total"],
    *([item, *[10] * 10, 100] for item in ("Deposits", "Borrowings", "Advances", "Investments")),
]


def _heading(title, date, unit):
    return [[line] for line in (title, date and f"As on {date}", unit and f"(Rs in {unit})") if line]


def _row(label, amount, width):
    return [label, *[amount] * width, amount * width]


def _sides(buckets, outflows, inflows, advances=85):
    width = len(buckets)
    return [
        ["Particulars", *buckets, "Total"],
        _row("Capital", 10, width),
        _row("Borrowings", 60, width),
        _row("Deposits", 30, width),
        _row(outflows, 100, width),
        _row("Investments", 20, width),
        _row("Advances (performing)", advances, width),
        _row(inflows, 20 + advances, width),
        _row("Mismatch", advances - 80, width),
    ]


def liquidity(title="Statement of Structural Liquidity", date="30 September 2026", unit="crore", advances=85):
    return [*_heading(title, date, unit), *_sides(BUCKETS, "Total outflows", "Total inflows", advances)]


def rates(title="Statement of Interest Rate Sensitivity", date="30 September 2026", unit="crore"):
    return [*_heading(title, date, unit), *_sides([*BUCKETS, "Non-sensitive"], "Total liabilities", "Total assets")]


def dynamic(title="Short-term Dynamic Liquidity", date="30 September 2026", unit="crore"):
    buckets = ["1-7 days", "8-14 days", "15-30 days", "1-3 months", "3-6 months"]
    totals = [_row("Total outflows", 100, 5), _row("Total inflows", 105, 5)]
    return [*_heading(title, date, unit), ["Particulars", *buckets, "Total"], *totals]


def changed(rows, old, new):
    """With one text replaced, wherever it fills a cell."""
    return [[new if cell == old else cell for cell in row] for row in rows]


def workbook(sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    written = io.BytesIO()
    book.save(written)
    return written.getvalue()


def as_csv(rows):
    written = io.StringIO()
    csv.writer(written).writerows(rows)
    return written.getvalue().encode()


def dropped(root, content, name="return.xlsx"):
    """The folder, once the file has been taken for a filed return. It need not have begun."""
    (root / name).write_bytes(content)
    folder = Folder(root)
    assert looks_filed(root / name)
    folder.save(with_filed(folder, folder.alm if folder.started else YamlText(LENDER, SETTINGS), name))
    return folder.afresh()
