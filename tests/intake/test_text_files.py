import gzip
import hashlib
import random

import pytest

from almcheck.intake.limits import LONGEST_LINE_BYTES, MOST_COLUMNS
from almcheck.model.refusal import Refusal
from intake.reading import COLUMNS, LOANS, new_reader, read, refusal

CLEAN = """id,head,amount,name,maturity_date
001,cash,100.5,José,
002,bonds,2500,"Rao, K",2031-04-05
003,term_loans,7,Total Gas Ltd,2036-12-25
"""
EXPECTED = [
    {"id": "001", "head": "cash", "amount": "100.50"},
    {"id": "002", "head": "bonds", "amount": "2500.00", "maturity_date": "2031-04-05"},
    {"id": "003", "head": "term_loans", "amount": "7.00", "maturity_date": "2036-12-25"},
]
PLAIN = CLEAN.replace('"Rao, K"', "Rao")
SAVED = {
    **{encoding: CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")},
    **{f"delimiter {mark!r}": PLAIN.replace(",", mark) for mark in "\t;|~^"},
    "windows": CLEAN.replace("\n", "\r\n") + "\x1a",
    "old mac": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "title": 'sep=,\n"Sample Bank, Pune"\nAmount outstanding\n\n' + CLEAN,
    "blank columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "rows end in a delimiter": CLEAN.replace("\n", ",\n").replace("maturity_date,", "maturity_date"),
    "header ends in a delimiter": CLEAN.replace("maturity_date", "maturity_date,"),
    "spaces": CLEAN.replace(",", " , "),
    "line break in a cell": CLEAN.replace("Rao, K", 'Rao,\n""K""\r\nPune'),
    "inches": CLEAN.replace("José", '5" pipe'),
    "headings": CLEAN.replace("id,head,amount", " ID ,Head,AMOUNT").replace("maturity_date", '"Maturity\nDate"'),
    "two-line header": CLEAN.replace("maturity_date\n", "Maturity\n,,,,Date\n"),
    "units and numbers": CLEAN.replace("date\n", "date\n,,(Rs.),,dd/mm/yyyy\n1,2,3,4,5\n"),
    "footers": CLEAN + ",,,,\n\nGenerated on 30 Sep, 2026\n(3 rows)\nTotal records,3\n*** END OF REPORT ***",
    "joined files": CLEAN.replace("003,", "\ufeffid,head,amount,name,maturity_date\n003,"),
}


@pytest.mark.parametrize("batch_rows", [1, None])
@pytest.mark.parametrize("how", SAVED)
def test_however_it_was_saved(tmp_path, how, batch_rows):
    book = read(tmp_path, SAVED[how], batch_rows=batch_rows)
    assert (book.values, book.doubts) == (EXPECTED, {})
    assert book.file.sha256 == hashlib.sha256((tmp_path / "book.csv").read_bytes()).hexdigest()


def test_rows_are_numbered_as_a_spreadsheet_shows_them(tmp_path):
    book = read(tmp_path, 'Title\n\nid,amount,note\nA1,1,"two\nlines"\n\nA2,2,\n', batch_rows=1, **LOANS)
    assert book["row"] == [4, 6]
    assert book.reader.source_row(book.reader.settings.positions[0], "book.csv", 6) == {
        "id": "A2",
        "amount": "2",
        "note": "",
    }


REPORT = """SAMPLE BANK LTD                     PAGE 1
LOAN BALANCES AS ON 30-SEP-26

Account No   Borrower          Maturity        Balance O/S
------------------------------------------------------------
000123       A K Rao           05-APR-31   11,23,000.50 DR
000124       Total Gas Ltd     10-NOV-46         987.25 DR
             BRANCH TOTAL                  11,23,987.75 DR
\fSAMPLE BANK LTD                     PAGE 2
LOAN BALANCES AS ON 30-SEP-26

Account No   Borrower          Maturity        Balance O/S
------------------------------------------------------------
             B/F                           11,23,987.75 DR
000125       Zoë               07-FEB-27         100.00 CR
GRAND TOTAL                                11,23,887.75 DR
"""
MAPPED = {"columns": {"id": "Account No", "amount": "Balance O/S", "maturity_date": "Maturity"}, **LOANS}


@pytest.mark.parametrize("batch_rows", [1, None])
def test_a_report_lined_up_with_spaces(tmp_path, batch_rows):
    book = read(tmp_path, REPORT, batch_rows=batch_rows, **MAPPED)
    assert (book["id"], book["amount"]) == (["000123", "000124", "000125"], ["1123000.50", "987.25", "-100.00"])
    assert (book.left_out["total or subtotal"], book.doubts) == (3, {})


def test_a_row_out_of_line_is_refused(tmp_path):
    shifted = REPORT + "000126       A very long name of a borrower 07-FEB-27 5.00 DR\n"
    assert "row 17" in refusal(tmp_path, shifted, **MAPPED)


@pytest.mark.parametrize(
    "total",
    [
        "Total,,,30",
        "Sum,,,30",
        ",Grand Total,,30",
        "Sub-total (Pune),,,30",
        ",Total for branch 12,,30",
        "कुल,,,30",
        ",,,30",
        "TOTAL:,,2026-09-30,30",
    ],
)
def test_totals_are_checked_and_never_counted(tmp_path, total):
    rows = "id,name,maturity_date,amount\nA1,Total Gas,,10\nTOTAL-2,,,20\n"
    book = read(tmp_path, f"{rows}{total}\n", **LOANS)
    assert (book["id"], book.doubts) == (["A1", "TOTAL-2"], {})
    wrong = f"{rows}{total}1\n"
    if total == ",,,30":
        assert "row 4" in refusal(tmp_path, wrong, **LOANS)
    else:
        assert (
            "row 4 prints 301.00, but the rows add up to 30.00"
            in read(tmp_path, wrong, **LOANS).doubts["printed_totals"].message
        )


def test_totals_of_sides_of_filtered_rows_and_at_the_top(tmp_path):
    text = "head,status,amount\nTotal,,12\ncash,Open,5\ncash,Shut,3\n"
    text += "Total assets,,8\nbonds,Open,4\nNet total,,4 Dr\nTotal,,9\n"
    book = read(tmp_path, text, where={"status": ["open"]})
    assert (book["amount"], book.doubts) == (["5.00", "4.00"], {})


@pytest.mark.parametrize("total", ["Total,31", "Grand Total : Rs. 31.00", "3,Total,,31", "-,Total,,31"])
def test_totals_in_odd_places(tmp_path, total):
    book = read(tmp_path, f"id,name,maturity_date,amount\n1,,,10\n2,,,20\n{total}\n", **LOANS)
    assert book["id"] == ["1", "2"]
    assert "prints 31.00" in book.doubts["printed_totals"].message


def test_no_amount_is_dropped_or_invented_without_a_flag(tmp_path):
    book = read(tmp_path, "name,amount\nTotal Gas Pvt Ltd,10\nPrinted Books,5\nGenerated on 30 Sep, 2026\n", **LOANS)
    assert (book["amount"], book.doubts["stray_lines"].rows) == (["10.00", "5.00"], 1)


def test_a_stated_count_is_checked(tmp_path):
    assert (
        "prints 4, but the rows number 3"
        in read(tmp_path, CLEAN + "4 rows selected.\n").doubts["printed_totals"].message
    )


def test_section_headings_are_flagged_only_if_they_may_change_the_rows(tmp_path):
    book = read(tmp_path, "id,amount\nBranch: 0012 Pune\nA1,5\nCurrency: USD\nA2,5\nTRAILER,2\n", **LOANS)
    raised = {kind: [account.row for account in doubt.accounts] for kind, doubt in book.doubts.items()}
    assert (book["id"], raised) == (["A1", "A2"], {"stated_currency": [4], "section_headings": [4], "stray_lines": [6]})


def test_short_lines_under_a_wide_header_come_in_small_batches(tmp_path):
    (tmp_path / "a.csv").write_text("head,amount" + ",x" * 1_900 + "\n" + "cash,1\n" * 5_000)
    reader = new_reader(tmp_path, ["a.csv"])
    sizes = list(reader.read(reader.settings.positions, COLUMNS, len, role="positions"))
    assert (sum(sizes), max(sizes) < 2_500) == (5_000, True)


def test_short_rows_and_stray_lines_are_flagged(tmp_path):
    book = read(tmp_path, CLEAN.replace("José,", "José").replace("003,", "004 cash 500\n003,"))
    assert book.values == EXPECTED
    assert {kind: [a.row for a in doubt.accounts] for kind, doubt in book.doubts.items()} == {
        "short_rows": [2],
        "stray_lines": [4],
    }


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN + "004,cash,5", 'row 5: "004,cash,5": the file ends in the middle'),
        (CLEAN + '004,cash,5,"Ra', "row 5"),
        ("amount,maturity_date,head\n1,25/12/2036,cash\n1,25/12/20", "the file ends in the middle"),
        ("head,amount,maturity_date\ncash,1,25/12/2036\ncash,1,25/12/20", "the file ends in the middle"),
        ("head,amount\n" + "cash,125.50\n" * 9 + "cash,12", "the file ends in the middle"),
        (CLEAN + "004\n", "row 5, column amount"),
        (CLEAN + "004,cash,1,000,Rao,\n", 'row 5: "004,cash,1,000,Rao,": this row has more cells'),
        (CLEAN + '004,cash,1,000,Rao,"a,\nb"\n', "more cells"),
        ("id,head,amount,coupon\nA1,cash,1,000,\n", "more cells"),
        (PLAIN.replace("José", '"José').replace("Total", '"Total'), 'row 2: "001'),
        (PLAIN.replace("José", '"').replace("Rao", '"'), "takes in the next"),
        (gzip.compress(CLEAN.encode())[:-12], "cut short"),
        (CLEAN.encode("utf-16")[:-1], "cut short"),
        ("", "empty"),
        ("id,head,amount\n", "no positions"),
        (b"%PDF-1.7", "PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "neither text nor a workbook"),
        ("id,head,amuont\nA,cash,1\n", 'Did you mean "amuont"'),
        ("head,amount,Amount \ncash,1,2\n", "columns 2 and 3 have the same heading"),
        (CLEAN + "x" * (2 * LONGEST_LINE_BYTES) + "\n", "row 5: this line is over"),
        ("x" * (2 * LONGEST_LINE_BYTES), "row 1: this line is over"),
        ("head,amount" + ",x" * MOST_COLUMNS + "\n", "columns, and at most"),
    ],
    ids=lambda value: None if len(value) < 30 and isinstance(value, str) else "",
)
def test_refusals(tmp_path, content, words):
    assert words in refusal(tmp_path, content)


def test_a_cut_file_is_refused_or_gives_only_true_rows(tmp_path):
    text = CLEAN.encode()
    for end in range(len(text)):
        try:
            values = read(tmp_path, text[:end]).values
        except Refusal:
            continue
        # A cut just after a row's last delimiter looks like a blank last cell.
        whole = values[:-1] if text[:end].endswith(b",") else values
        assert whole == EXPECTED[: len(whole)]


@pytest.mark.parametrize("how", ["windows", "utf-16", "gzip", "line break in a cell", "footers"])
def test_damage_never_crashes_and_batches_change_nothing(tmp_path, how):
    draw = random.Random(how)
    for _ in range(40):
        damaged = bytearray(SAVED[how] if isinstance(SAVED[how], bytes) else SAVED[how].encode())
        for _ in range(draw.randint(1, 3)):
            damaged[draw.randrange(len(damaged))] = draw.choice(b'",\n\r\0\xff 9-')
        outcomes = []
        for batch_rows in (1, None):
            try:
                outcomes.append(read(tmp_path, bytes(damaged), batch_rows=batch_rows).rows)
            except Refusal:
                outcomes.append("refused")
        assert outcomes[0] == outcomes[1]
