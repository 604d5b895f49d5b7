"""Every format holds the same sheet. The xls and ods samples are LibreOffice's copies of the xlsx one."""

import random
import re
import zipfile
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter

from almcheck.intake.formats import workbook
from almcheck.intake.settings import Source
from almcheck.model.refusal import Refusal
from intake.binary_workbook import DATE, PER_CENT, PLAIN, write_xlsb
from intake.reading import LOANS, new_reader, read, refusal

HEADER = ["id", "amount", "maturity_date", "coupon", "remark"]
EXPECTED = [
    {"id": "000123", "head": "term_loans", "amount": "1123000.50", "maturity_date": "2031-04-05", "coupon": "9.15"},
    {"id": "124", "head": "term_loans", "amount": "45210987.25", "maturity_date": "2031-04-05", "coupon": "8.6"},
]
PAGE = """<html><head><title>x</title><style>td {}</style></head><body><table>
<tr></tr><tr><td colspan=5><b>Sample Bank</b><tr><td>&nbsp;
<tr><th>id<th>amount<th>maturity<br>date<th>coupon<th>remark
<tr><td>000123</td><td>&#8377;1123000.5</td><td rowspan="2">05/04/2031</td><td>9.15%</td></tr><!-- <tr><td>1 -->
<tr><td>124<td>4,52,10,987.25<td>8.6<td>#N/A</table>
<table><tr></tr><tr><td>Total<td>46333987.75</table></body></html>"""
EXCEL_2003 = """<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><ExcelWorkbook><Date1904/></ExcelWorkbook>
<Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles><Worksheet ss:Name="Loans"><Table>
<Row ss:Index="4">{id}{amount}{maturity_date}{coupon}{remark}</Row>
<Row>{first}<Cell><Data ss:Type="Number">1123000.5</Data></Cell>
<Cell><Data ss:Type="DateTime">2031-04-05T00:00:00.000</Data>
</Cell><Cell ss:StyleID="p"><Data ss:Type="Number">9.1499999999999998E-2</Data></Cell></Row>
<Row>{second}{grouped}{serial}{rate}<Cell ss:Index="5"><Data ss:Type="Error">#N/A</Data></Cell></Row>
<Row ss:Index="8">{label}{total}</Row></Table></Worksheet></Workbook>"""


def xlsx(path):
    with xlsxwriter.Workbook(path, {"date_1904": True}) as book:
        book.add_worksheet("Notes").write(0, 0, "Invented for tests")
        sheet = book.add_worksheet("Loans")
        sheet.write(1, 1, "Sample Bank")
        sheet.write_row(3, 1, HEADER)
        sheet.write_row(4, 1, ["000123", 1123000.5])
        sheet.write_datetime(4, 3, date(2031, 4, 5), book.add_format({"num_format": "dd/mm/yyyy"}))
        sheet.write(4, 4, 0.0915, book.add_format({"num_format": "0.00%"}))
        sheet.write_row(5, 1, [124, "4,52,10,987.25", 46481])
        sheet.write(5, 4, 8.6, book.add_format({"num_format": '0.00"%"'}))
        sheet.write_formula(5, 5, "=NA()", None, "#N/A")
        sheet.write_row(7, 1, ["Total", 46333987.75])


def rewritten(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, change(content) if "worksheets/sheet" in name else content)


def xlsx_without_references(path):
    xlsx(path)
    rewritten(path, lambda sheet: re.sub(rb'<c r="\w+"', b"<c", sheet))


def xlsb(path):
    rows = {
        3: HEADER,
        4: ["000123", (1123000.5, PLAIN), (46481, DATE), (0.0915, PER_CENT)],
        5: [(124, PLAIN), "4,52,10,987.25", (46481, PLAIN), (8.6, PLAIN), None],
        7: ["Total", (46333987.75, PLAIN)],
    }
    write_xlsb(path, {(row, column): cell for row, cells in rows.items() for column, cell in enumerate(cells, 1)})


def excel_2003(path):
    texts = {"first": "000123", "second": 124, "grouped": "4,52,10,987.25", "serial": 46481, "rate": 8.6}
    texts |= {"label": "Total", "total": 46333987.75} | dict(zip(HEADER, HEADER, strict=True))
    cells = {name: f'<Cell><Data ss:Type="String">{text}</Data></Cell>' for name, text in texts.items()}
    path.write_text(EXCEL_2003.format(**cells), encoding="utf-8")


def sample(name):
    return lambda path: path.write_bytes((Path(__file__).parent / "samples" / name).read_bytes())


WRITERS = {
    "xlsx": xlsx,
    "xlsx without references": xlsx_without_references,
    "xlsb": xlsb,
    "xls": sample("loans.xls"),
    "ods": sample("loans.ods"),
    "xml": excel_2003,
    "html": lambda path: path.write_text(PAGE, encoding="utf-16"),
}


@pytest.mark.parametrize("kind", WRITERS)
def test_every_format_whatever_its_extension(tmp_path, kind):
    WRITERS[kind](tmp_path / "book.csv")
    book = read(tmp_path, None, **LOANS)
    assert (book.values, book["row"], book.doubts) == (EXPECTED, [5, 6], {})
    assert 'row 6, column remark (provision): "#N/A"' in refusal(
        tmp_path, None, columns={"provision": "remark"}, **LOANS
    )


@pytest.mark.parametrize("kind", [*WRITERS, "parquet"])
def test_a_cut_or_damaged_file_is_refused_or_right(tmp_path, kind):
    path, draw = tmp_path / "book.csv", random.Random(kind)
    WRITERS.get(kind, parquet)(path)
    content = path.read_bytes()
    for turn in range(30):
        at = draw.randrange(len(content))
        try:
            values = read(tmp_path, content[:at] + (b"\xff" + content[at + 1 :]) * (turn % 2), **LOANS).values
        except Refusal:
            continue
        # Only a zip archive has checksums with which to notice a changed byte.
        assert values == EXPECTED or (turn % 2 and not content.startswith(b"PK"))


def parquet(path):
    columns = {
        "id": pa.array(["000123", "124"]).dictionary_encode(),
        "amount": [Decimal("1123000.50"), Decimal("45210987.25")],
        "maturity_date": [datetime(2031, 4, 5, 10), datetime(2031, 4, 5)],
        "coupon": pa.array([9.15, 8.6], pa.float32()),
        "yield": [None, float("nan")],
        "tags": [[1], []],
    }
    pq.write_table(pa.table(columns), path)


def test_parquet(tmp_path):
    parquet(tmp_path / "book.csv")
    book = read(tmp_path, None, batch_rows=1, **LOANS)
    assert (book.values, book["row"]) == (EXPECTED, [2, 3])
    assert book.reader.source_row(book.reader.settings.positions[0], "book.csv", 3)["coupon"] == "8.6"


def saved(folder, *sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(folder / "book.csv")


def test_a_merged_cell_holds_for_its_rows_unless_it_is_an_amount(tmp_path):
    for amount in ("B2", "B2:B3"):
        book = openpyxl.Workbook()
        for row in (["currency", "amount", "id"], ["USD", 1, "A"], [None, 2, "B"]):
            book.active.append(row)
        book.active.merge_cells("A2:A3")
        book.active.merge_cells(amount)
        book.save(tmp_path / f"{len(amount)}.xlsx")
    options = {"settings": {"fx": {"USD": 80}}, **LOANS}
    assert read(tmp_path, None, name="2.xlsx", **options)["amount"] == ["80.00", "160.00"]
    assert 'row 3, column amount: "1": this amount is merged' in refusal(tmp_path, None, name="5.xlsx", **options)


def test_the_sheet_is_never_guessed(tmp_path):
    saved(tmp_path, [["amount"], [1]], [["amount"], [2]], [])
    assert "more than one sheet has the columns: Sheet, Sheet1" in refusal(tmp_path, None, **LOANS)
    assert "Its sheets are: Sheet, Sheet1, Sheet2" in refusal(tmp_path, None, sheet="Loans", **LOANS)
    assert read(tmp_path, None, sheet="sheet1", **LOANS)["amount"] == ["2.00"]


def test_a_formula_with_no_result_is_not_a_blank_or_a_zero(tmp_path):
    saved(tmp_path, [["amount", "provision"], [1, "=A2/2"]])
    assert "NOT CALCULATED" in refusal(tmp_path, None, **LOANS)
    with xlsxwriter.Workbook(tmp_path / "book.csv") as book:
        book.add_worksheet().write_column(0, 0, ["amount", "=2*3"])
    assert "NOT CALCULATED" in refusal(tmp_path, None, **LOANS)


def test_numbers_are_numbers_whatever_the_decimal_mark(tmp_path):
    saved(tmp_path, [["amount"], [1.234], ["1.234,5"]])
    assert "decimal_mark" in refusal(tmp_path, None, **LOANS)
    assert read(tmp_path, None, decimal_mark=",", **LOANS)["amount"] == ["1.23", "1234.50"]


def test_what_a_spreadsheet_has_spoilt_is_flagged(tmp_path):
    saved(tmp_path, [HEADER, [1234567890123450.0, 1, date(2031, 5, 4)], [123456789012345, 1, "25/12/2031"]])
    doubts = read(tmp_path, None, **LOANS).doubts
    assert {kind: doubt.rows for kind, doubt in doubts.items()} == {"mangled_ids": 1, "swapped_dates": 0}


def test_a_grid_of_a_workbook(tmp_path):
    saved(tmp_path, [["Notes"]], [[], ["Line", "14d"], ["Total", 0.1 + 0.2]])
    grid = new_reader(tmp_path).grid(Source(file="book.csv"), "filed")
    assert (grid.sheet, grid.rows) == ("Sheet1", [(2, ["Line", "14d"]), (3, ["Total", "0.3"])])


@pytest.mark.parametrize("place", [b"XFD1048576", b"ZZ1048576", b"B4000000000"])
def test_a_far_cell_is_refused_before_memory_is_taken(tmp_path, place):
    xlsx(tmp_path / "book.csv")
    rewritten(tmp_path / "book.csv", lambda sheet: sheet.replace(b'<c r="B2"', b'<c r="%s"' % place))
    assert "Delete" in refusal(tmp_path, None, **LOANS)


def test_an_xls_whose_sectors_loop_is_refused(tmp_path):
    WRITERS["xls"](tmp_path / "book.csv")
    content = bytearray((tmp_path / "book.csv").read_bytes())
    table_of_short_sectors = 512 * (1 + int.from_bytes(content[60:64], "little"))
    content[table_of_short_sectors + 8] = 0
    assert "form a loop" in refusal(tmp_path, bytes(content))


def test_other_guards(tmp_path, monkeypatch):
    assert "columns, and at most" in refusal(tmp_path, "<table><tr><td colspan=999999999>x<td></table>")
    with zipfile.ZipFile(tmp_path / "book.csv", "w") as archive:
        archive.writestr("a.csv", "x" * 1000)
    assert "zip archive" in refusal(tmp_path, None)
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED_BYTES", 999)
    assert "unpacks to more than" in refusal(tmp_path, None)
