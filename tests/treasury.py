"""An invented finance company's files, kept under Ind AS."""

import io

import openpyxl

LOANS = """\
Loan No,Principal Outstanding,ROI,EMI,Maturity Date,DPD,Retained Share %,Pool ID
L1,90000000,9,1150000,31-Mar-2036,0,100,
L2,100000000,9,1280000,31-Mar-2036,0,10,DA-1
"""
LEDGER = """\
GL Code,Description,Debit,Credit
11,Share capital,,41300000
21,Term loans from banks,,60000000
22,Unamortised borrowing cost,350000,
23,Commercial paper,,10000000
24,Unexpired discount on CP,200000,
25,Lease liability,,750000
31,Housing loans,100000000,
32,Fixed deposits with banks,7000000,
33,Cash in hand,4500000,
"""
SHEETS = {
    "Notes": [["Prepared by the treasury"]],
    "TL": [
        ["Facility ID", "Outstanding (Rs)", "ROI %", "Final Maturity", "Interest Payable"],
        ["T1", 60000000, 9, "31-Mar-2028", "Monthly"],
    ],
    "Ladder": [
        ["Facility ID", "Instalment Date", "Principal Due", "Closing Balance"],
        ["T1", "31-Mar-2027", 25000000, 35000000],
        ["T1", "31-Mar-2028", 35000000, 0],
    ],
    "CP": [["Series", "Face Value", "Carrying Value", "Maturity Date"], ["C1", 10000000, 9800000, "15-Dec-2026"]],
    "Bank FDs": [
        ["FD No", "Amount", "Rate %", "Maturity Date", "Under Lien", "Lien Upto"],
        ["F1", 7000000, 7, "20-Oct-2026", "Yes", "30-Jun-2027"],
    ],
    "Bank lines": [["Bank", "Sanctioned Limit", "Undrawn Amount", "Expiry Date"], ["Alpha", 9e7, 3e7, "31-Mar-2027"]],
}


def workbook(sheets, hidden=()):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def files():
    sheets = SHEETS | {"Old": SHEETS["TL"]}
    return {"loans.csv": LOANS.encode(), "ledger.csv": LEDGER.encode(), "treasury.xlsx": workbook(sheets, ["Old"])}
