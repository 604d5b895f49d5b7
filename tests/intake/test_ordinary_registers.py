"""One register of borrowings, in sections, as several treasuries would lay it out."""

import pytest

from intake.reading import read, refusal
from lender import NBFC, row, run_book

HEADER = "S.No,Lender,Sanctioned,Outstanding,Maturity\n"
SECTIONS = [
    ("From banks", 130, "102.68", "1,First Bank,80,62.57,31-12-2032\n2,Second Bank,50,40.11,31-08-2031\n"),
    ("From insurers", 85, "78.93", "1,Series A,55,51.03,15-06-2029\n2,Series B,30,27.90,15-06-2030\n"),
    ("From funds", 45, "43.25", "1,A Fund,45,43.25,25-10-2026\n"),
]
LENDERS = ["First Bank", "Second Bank", "Series A", "Series B", "A Fund"]
TOTAL = ",Total (A+B+C),260,224.86,\n"
SOURCE = {
    "columns": {"id": "Lender", "amount": "Outstanding", "maturity_date": "Maturity"},
    "constants": {"head": "bonds"},
}


def register(marks="A B C", heading="{mark},{name},,,\n", subtotal=",Sub-total,{limit},{owed},\n", end=TOTAL):
    text = HEADER
    for mark, (name, limit, owed, accounts) in zip(marks.split(), SECTIONS, strict=True):
        text += (heading + accounts + subtotal).format(mark=mark, name=name, limit=limit, owed=owed)
    return text + end


def grave(book):
    return {kind for kind, doubt in book.doubts.items() if doubt.grave}


@pytest.mark.parametrize("batch_rows", [None, 3])
@pytest.mark.parametrize(
    "layout",
    [
        *({"marks": marks} for marks in ("A B C", "I II III", "1 2 3", "1.1 1.2 1.3", "Part-A Part-B Part-C")),
        {"heading": "{mark},{name},{limit},{owed},\n", "subtotal": ""},
        {"heading": "{mark},{name},,,\n" + HEADER},
        {"subtotal": ",,{limit},{owed},\n"},
        {"subtotal": ",Sub-total,{limit},,\n", "end": ",Total,260,,\n"},
        {"subtotal": ",Sub-total,{limit},-,\n", "end": ",Total,260,-,\n"},
        {"subtotal": ",Sub-total,{owed},,\n", "end": ",Total,224.86,,\n"},
        {"end": ",Total sanctioned,,260,\n"},
        {"end": ",Total (A+C),175,145.93,\n" + TOTAL},
        {"end": "D,From the public,,,\nNil,Nil,Nil,Nil,Nil\n" + TOTAL},
        {"end": TOTAL + ",Previous year,200,190.00,\n"},
        {"end": TOTAL + ",Prepared by,,Checked by,\n,Manager (Accounts),,CFO,\n"},
        {"end": ",of which secured,,40.00,\n" + TOTAL},
    ],
    ids=str,
)
def test_every_account_is_read_once_and_nothing_is_grave(tmp_path, layout, batch_rows):
    book = read(tmp_path, register(**layout), batch_rows=batch_rows, **SOURCE)
    assert (book["id"], str(book.file.total), grave(book)) == (LENDERS, "224.86", set())


@pytest.mark.parametrize(
    "text",
    [
        register().replace("78.93", "88.93"),
        register(heading="{mark},{name},{limit},1{owed},\n", subtotal="", end=""),
        register(subtotal=",Sub-total,{limit},,\n", end=",Total,360,,\n"),
    ],
)
def test_a_total_that_does_not_add_up_is_named_and_not_counted(tmp_path, text):
    book = read(tmp_path, text, **SOURCE)
    assert (book["id"], grave(book)) == (LENDERS, {"printed_totals"})


def test_a_section_of_one_undated_line_is_an_account(tmp_path):
    text = register(end="").replace("C,From funds,,,\n", "C,Cash credit,20,12.50,\nD,From funds,,,\n")
    assert "Cash credit" in read(tmp_path, text, **SOURCE)["id"]


def test_an_account_that_has_lost_its_amount_is_no_heading(tmp_path):
    text = register().replace("2,Series B,30,27.90,15-06-2030", "2,Series B,,,")
    assert "row 8, column Outstanding" in refusal(tmp_path, text, **SOURCE)


def test_a_part_that_is_overdue_is_not_counted_twice_or_passed_over(tmp_path):
    book = read(tmp_path, register(end=",of which overdue,,5.00,\n"), **SOURCE)
    assert (book["id"], grave(book)) == (LENDERS, {"stray_lines"})


def test_no_remedy_ends_the_table_above_its_accounts(tmp_path):
    text = register().replace("B,From insurers,,,", "Group,From insurers,Secured,,")
    assert "the first with `rows: 2..5` and the next with `rows: 7..`" in refusal(tmp_path, text, **SOURCE)
    text = register().replace("Series B", "")
    assert "not_blank" not in refusal(tmp_path, text, **SOURCE)


def test_term_loans_in_a_register_of_borrowings_are_borrowings(tmp_path):
    rows = "id,amount,maturity_date\nTerm loans from banks,,\nTL-1,500,2030-09-30\n"
    (tmp_path / "taken.csv").write_text(rows, encoding="utf-8")
    for head, is_grave in (("term_borrowings", False), ("bonds", True)):
        source = {"file": "taken.csv", "constants": {"head": head, "coupon": 8}}
        results = run_book(tmp_path, NBFC, [row("cash", 1)], positions=[source])
        assert results.check("data.section_headings").grave == is_grave
