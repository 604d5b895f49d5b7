"""What a file's own marks state is honoured or raised, in every format that has them."""

import shutil
import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from almcheck.intake.formats.number_formats import read_format
from almcheck.intake.settings import Source
from almcheck.model.refusal import Refusal
from intake.binary_workbook import PLAIN, STRUCK, THOUSANDS, write_xlsb
from intake.marked_workbook import SCALED, write_marked
from intake.reading import LOANS, column_of, new_reader, read, refusal

SAMPLES = Path(__file__).parent / "samples"
XML = (
    '<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" '
    'xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>'
    '<Style ss:ID="k"><NumberFormat ss:Format="#,##0,"/></Style>'
    '<Style ss:ID="x" ss:Parent="k"><Font ss:StrikeThrough="1"/></Style></Styles>{}</Workbook>'
)
ODS = (
    '<document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" '
    'xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0">{}</document-content>'
)


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def marked(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    if request.param == "xlsx":
        write_marked(folder / "book.csv")
    else:
        shutil.copy(SAMPLES / f"marked.{request.param}", folder / "book.csv")
    return folder


def flagged(book, kind):
    return [account.id for account in book.doubts[kind].accounts] if kind in book.doubts else []


@pytest.mark.parametrize("sheet", SCALED)
def test_the_unit_may_be_that_of_what_is_stored_or_of_what_is_shown(marked, sheet):
    for unit in ("rupees", sheet):
        assert read(marked, None, sheet=sheet, unit=unit, **LOANS)["amount"] == ["23456789.50", "-1200.00"]
    other = "crore" if sheet == "Lakh" else "lakh"
    assert "give the file `unit: rupees`" in refusal(marked, None, sheet=sheet, unit=other, **LOANS)


def test_a_format_that_names_a_unit_must_agree_with_the_settings(marked):
    assert "`unit: lakh`" in refusal(marked, None, sheet="Named", **LOANS)
    assert read(marked, None, sheet="Named", unit="lakh", **LOANS)["amount"] == ["450000.00"]
    assert read(marked, None, sheet="Sized", **LOANS)["amount"] == ["23456789.50", "900.00"]
    assert "`unit: rupees`" in refusal(marked, None, sheet="Sized", unit="crore", **LOANS)
    assert read(marked, None, sheet="Grouped", unit="thousand", **LOANS)["amount"] == ["23456789500.00"]


@pytest.mark.parametrize(
    ("sheet", "currency", "ids"),
    [("Dollars", "INR", ["A"]), ("Dollars", "USD", []), ("Rupees", "INR", []), ("Rupees", "USD", ["A"])],
)
def test_a_format_in_another_currency_is_raised(marked, sheet, currency, ids):
    constants = {"head": "cash", "currency": currency}
    book = read(marked, None, sheet=sheet, constants=constants, settings={"fx": {"USD": 80}})
    assert flagged(book, "format_currency") == ids


@pytest.mark.parametrize("batch_rows", [None, 1])
def test_a_merged_code_holds_for_each_row_and_a_merged_amount_counts_once(marked, batch_rows):
    options = {"sheet": "Merged", "batch_rows": batch_rows, **LOANS}
    assert read(marked, None, where={"branch": [7]}, **options)["id"] == ["A", "B"]
    assert read(marked, None, **options)["amount"] == ["10.00", "20.00", "40.00"]
    assert 'row 3, column amount: "30": this amount is merged' in refusal(marked, None, sheet="Shared", **LOANS)


def test_what_is_hidden_or_struck_is_counted_and_raised(marked):
    filtered, struck = (read(marked, None, sheet=sheet, **LOANS) for sheet in ("Filtered", "Struck"))
    assert (filtered["id"], flagged(filtered, "hidden_cells")) == (["A", "B", "C"], ["B"])
    assert (struck["id"], flagged(struck, "struck_rows")) == (["A", "B"], ["B"])
    assert not flagged(read(marked, None, sheet="Struck", where={"id": ["A"]}, **LOANS), "struck_rows")
    assert not flagged(read(marked, None, sheet="Folded", **LOANS), "hidden_cells")
    assert flagged(read(marked, None, sheet="Folded", columns={"amount": "branch"}, **LOANS), "hidden_cells") == ["A"]
    assert "Hidden sheets beside it: Old." in filtered.file.readings[0]


def test_a_footnote_mark_or_a_cancelled_figure_is_no_part_of_an_amount(marked):
    assert read(marked, None, sheet="Footnote", **LOANS)["amount"] == ["8200.00"]
    corrected = read(marked, None, sheet="Corrected", **LOANS)
    assert (corrected["amount"], flagged(corrected, "struck_rows")) == (["450.00"], ["A"])


def test_a_filed_return_heeds_the_same_marks(marked):
    def grid(sheet, **keys):
        reader = new_reader(marked)
        rows = reader.grid(Source(file="book.csv", sheet=sheet, **keys), "filed").rows
        return [cells[1] for _, cells in rows[1:]], {doubt.kind: doubt.grave for doubt in reader.doubts}

    assert grid("Lakh", unit="lakh") == (["234.567895", "-0.012"], {})
    assert grid("Shared") == (["30", ""], {})
    kinds = [grid(sheet)[1] for sheet in ("Filtered", "Struck", "Dollars")]
    in_dollars = {"format_currency": True, "stated_currency": True}
    assert kinds == [{"hidden_cells": False}, {"struck_rows": True}, in_dollars]
    with pytest.raises(Refusal, match="divided by 100,000"):
        grid("Lakh", unit="crore")


def test_a_filed_figure_is_not_put_in_the_first_of_two_buckets_that_it_covers(tmp_path):
    def grid(figure):
        with xlsxwriter.Workbook(tmp_path / "return.xlsx") as book:
            sheet = book.add_worksheet()
            for at, row in enumerate([["Line", "7d", "14d"], ["Outflows", 5, 6], ["Inflows"]]):
                sheet.write_row(at, 0, row)
            sheet.merge_range("B3:C3", figure, book.add_format())
        return new_reader(tmp_path).grid(Source(file="return.xlsx"), "filed")

    assert grid("Nil").rows[-1] == (3, ["Inflows", "Nil", ""])
    with pytest.raises(Refusal, match='row 3, column 2: "11": this figure is merged across'):
        grid(11)


@pytest.mark.parametrize(
    ("code", "scale", "unit", "currency"),
    [
        ('_(* #,##0,_);_(* (#,##0,);_(* "-"_)', 1000, "", ""),
        ("#,##0.00,,,\n%", 10**7, "", ""),
        ('0"."00,', 10**5, "", ""),
        ("#,##0,,.0", 10**6, "", ""),
        ('"Rs. "0.00" Crore"', 1, "crore", "INR"),
        ("[$USD]\\ #,##0", 1, "", "USD"),
        ("#,##0.00\\ [$€-407]", 1, "", "EUR"),
        ('_("$"* #,##0.00_)', 1, "", "$"),
    ],
)
def test_what_a_format_says(code, scale, unit, currency):
    assert read_format(code).marks[:3] == (scale, unit, currency)


@pytest.mark.parametrize("code", ["#,##0.00", "[$-4009]d mmm, yyyy", "[$-409]#,##0;[Red]-#,##0", "0.00E+00", "@"])
def test_a_format_that_only_changes_the_look(code):
    assert read_format(code) is None


def test_the_marks_of_a_binary_workbook(tmp_path):
    rows = [["id", "amount"], ["A", (5000, THOUSANDS)], ["B", (6, STRUCK)], ["C", (7, PLAIN)]]
    cells = {(row, column): cell for row, some in enumerate(rows) for column, cell in enumerate(some)}
    write_xlsb(tmp_path / "book.csv", cells, hidden_rows=[3])
    book = read(tmp_path, None, unit="thousand", **LOANS)
    assert book["amount"] == ["5000.00", "6000.00", "7000.00"]
    assert (flagged(book, "struck_rows"), flagged(book, "hidden_cells")) == (["B"], ["C"])
    write_xlsb(tmp_path / "book.csv", cells, hidden_columns=[1])
    assert flagged(read(tmp_path, None, **LOANS), "hidden_cells") == ["A", "B", "C"]
    write_xlsb(tmp_path / "book.csv", cells | {(900_000, 90): "stray"})
    assert "almost empty" in refusal(tmp_path, None, **LOANS)


def xml_sheet(name, *rows, after=""):
    header = "".join(f'<Cell><Data ss:Type="String">{text}</Data></Cell>' for text in ("id", "amount"))
    body = "".join(
        f'<Row {row}><Cell><Data ss:Type="String">R{at}</Data></Cell>'
        f'<Cell {cell}><Data ss:Type="Number">{number}</Data></Cell></Row>'
        for at, (row, cell, number) in enumerate(rows)
    )
    return f'<Worksheet ss:Name="{name}"><Table><Row>{header}</Row>{body}</Table>{after}</Worksheet>'


def test_the_marks_of_an_xml_workbook(tmp_path):
    hidden = xml_sheet("Old", ("", "", 1), after="<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>")
    seen = xml_sheet("New", ("", 'ss:StyleID="k"', 5000), ("", 'ss:StyleID="x"', 6000), ('ss:Hidden="1"', "", 7))
    book = read(tmp_path, XML.format(hidden + seen), unit="thousand", **LOANS)
    assert book["amount"] == ["5000.00", "6000.00", "7000.00"]
    assert (flagged(book, "struck_rows"), flagged(book, "hidden_cells")) == (["R1"], ["R2"])
    assert "Hidden sheets beside it: Old." in book.file.readings[0]
    assert "NOT CALCULATED" in refusal(tmp_path, XML.format(xml_sheet("S", ("", 'ss:Formula="=2+2"', 0))), **LOANS)


def page(*rows):
    style = "<style>td.gone, .sort {display: none} .x {text-decoration: line-through}</style>"
    return f"<html>{style}<table><tr><th>id<th>amount<sup>*</sup>{''.join(rows)}</table></html>"


@pytest.mark.parametrize(
    "cell",
    [
        "6,400<sup>2</sup>",
        "<SUP>(a)</SUP>6400",
        "6400&sup2;",
        '6400<span style="vertical-align: super"><a href="#n">12</a></span>',
        '<span class="a sort">0006400</span>6,400',
        "<span hidden>9</span><b>64</b>00",
        "6400<sup>.00</sup>",
    ],
)
def test_markup_adds_no_digit(tmp_path, cell):
    book = read(tmp_path, page(f"<tr><td>A<td>{cell}", "<tr><td>B<td>5"), **LOANS)
    assert (book["amount"], book.doubts) == (["6400.00", "5.00"], {})


def test_a_pages_hidden_and_struck_rows_are_raised(tmp_path):
    rows = ['<tr style="DISPLAY:none"><td>A<td>1', "<tr><td>B<td>2", "<tr class=x><td>C<td>3", "<tr><td>D<td><s>9</s>4"]
    book = read(tmp_path, page(*rows, "<tr><td>E<td class=gone>5</td></tr><tr><td>F<td>6"), **LOANS)
    assert book["amount"] == [f"{number}.00" for number in range(1, 7)]
    assert (flagged(book, "hidden_cells"), flagged(book, "struck_rows")) == (["A", "E"], ["C", "D"])


@pytest.mark.parametrize("content", [page("<tr><td>A<td>100<br>200"), 'id,amount\nA,"100\n200"\n', "id,amount\nA,7½\n"])
def test_two_numbers_in_a_cell_are_not_run_together(tmp_path, content):
    assert "cannot be read as a number" in refusal(tmp_path, content, **LOANS)


def test_a_raised_digit_in_text_is_a_footnote(tmp_path):
    assert column_of(tmp_path, "amount", ["1200¹", "1,200.50 ²"]) == ["1200.00", "1200.50"]


@pytest.mark.parametrize("between", [" ", "|", ","])
@pytest.mark.parametrize("header", [("id  ", "amount"), ("note", "amount")])
def test_underlined_headings_are_no_account(tmp_path, between, header):
    rows = [header, ("----", "------"), ("K1  ", " 12.50"), header, ("----", "------"), ("K2  ", "  7.25")]
    book = read(tmp_path, "".join(f"{between.join(row)}\n" for row in rows), **LOANS)
    assert book["amount"] == ["12.50", "7.25"]


@pytest.mark.parametrize(
    ("formula", "is_nil"),
    [
        *[("B2-B3", True), ("SUM($B$2:B2)-B3+C9", True), ("B2+B3", False), ("B2-B3+C2", False), ("7*6", False)],
        *[('IF(B2=0,"",100*(B2-B3)/B2)', True), ("MAX(B2-9,0)", True), ("C9*B2/100", True), ("MIN(B2,C9)", False)],
        *[('IF(B2=0,"",100*B3/B2)', False), ('IF(C9=0,"",0)', False), ("IF(C2=0,0,5)", False), ("C2*B2", False)],
        *[("SMALL(B2:B3,1)-8", True), ("SMALL(B2:B3,ROUNDUP(0.5,0))", False), ("SMALL(C8:C9,1)", False)],
        *[("AVERAGE(B2:B3)-8", True), ("ROUNDDOWN(B2/1000,2)", True), ("ROUNDUP(B2/1000,2)", False)],
        *[("C9/C8", False), ("Other!C9", False), ("C9^0", False), ("A2*0", False), ("-" * 5000 + "1", False)],
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_zero_that_a_library_wrote_is_believed_only_of_a_sum_that_is_nil(tmp_path, formula, is_nil):
    with xlsxwriter.Workbook(tmp_path / "book.csv") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([["id", "amount", "other"], ["A", 8, "=3*3"], ["B"], ["C", f"={formula}"]]):
            sheet.write_row(at, 0, row)
        sheet.write_formula("B3", "=2*4", None, 8)
    if is_nil:
        assert read(tmp_path, None, **LOANS)["amount"] == ["8.00", "8.00", "0.00"]
    else:
        assert 'row 4, column amount: "#NOT CALCULATED' in refusal(tmp_path, None, **LOANS)


def write_ods(folder, *sheets):
    with zipfile.ZipFile(folder / "book.csv", "w") as archive:
        tables = (f'<t:table t:name="S{at}">{rows}</t:table>' for at, rows in enumerate(sheets))
        archive.writestr("content.xml", ODS.format("".join(tables)))


def ods_row(cell, repeated=1):
    return f'<t:table-row t:number-rows-repeated="{repeated}"><t:table-cell {cell}/></t:table-row>'


AMOUNTS = ods_row('o:string-value="amount"') + ods_row('o:value-type="float" o:value="3"')


@pytest.mark.parametrize("result", ["", 'o:value-type="float" o:value="0"'])
def test_an_open_document_formula_with_no_result(tmp_path, result):
    write_ods(tmp_path, AMOUNTS + ods_row(f't:formula="of:=1+1" {result}'))
    assert "NOT CALCULATED" in refusal(tmp_path, None, **LOANS)


@pytest.mark.parametrize("result", [bytes(8), b"\x03\0\0\0\0\0\xff\xff"])
def test_an_xls_formula_with_no_result(tmp_path, result):
    def record(kind, content=b""):
        return struct.pack("<HH", kind, len(content)) + content

    def workbook(signed):
        start = record(0x809, struct.pack("<HH", 0x600, 5) + bytes(12)) + record(0x42, struct.pack("<H", 1200))
        start += record(0xE0, bytes(20)) + record(0x1C1, bytes(8)) * signed
        start += record(0x85, struct.pack("<IH", len(start) + 17, 0) + b"\x01\0S") + record(0x0A)
        sheet = record(0x809, struct.pack("<HH", 0x600, 0x10) + bytes(12))
        sheet += record(0x204, bytes(6) + b"\x06\0\0amount") + record(0x203, struct.pack("<HHHd", 1, 0, 0, 4))
        stream = start + sheet + record(6, struct.pack("<HHH", 2, 0, 0) + result + bytes(8)) + record(0x0A)
        # In place of the sample's own stream, so that the container stays sound.
        sample = (SAMPLES / "marked.xls").read_bytes()
        at = sample.index(b"\x09\x08\x10\x00\x00\x06\x05\x00")
        return sample[:at] + stream + sample[at + len(stream) :]

    assert "NOT CALCULATED" in refusal(tmp_path, workbook(signed=False), **LOANS)
    assert read(tmp_path, workbook(signed=True), **LOANS)["amount"][0] == "4.00"


@pytest.mark.parametrize("far", [(1_048_575, 30), (0, 16_383), (15_000, 1_900)])
def test_a_stray_cell_spoils_only_a_sheet_that_has_the_columns(tmp_path, far):
    for heading in ("remark", "amount"):
        with xlsxwriter.Workbook(tmp_path / f"{heading}.xlsx") as book:
            book.add_worksheet("Book").write_column(0, 0, ["amount", 3])
            other = book.add_worksheet("Other")
            other.write_column(0, 0, [heading, 4])
            other.write(*far, "x")
    assert read(tmp_path, None, name="remark.xlsx", **LOANS)["amount"] == ["3.00"]
    assert "more than one sheet" in refusal(tmp_path, None, name="amount.xlsx", **LOANS)
    assert "the sheet Other" in refusal(tmp_path, None, name="amount.xlsx", sheet="Other", **LOANS)


def test_a_stray_cell_in_an_open_document(tmp_path):
    far = ods_row("", 10**12) + ods_row('o:string-value="x"')
    wide = ods_row(f'o:string-value="x" t:number-columns-repeated="{10**12}"')
    write_ods(tmp_path, far, wide, AMOUNTS)
    assert read(tmp_path, None, **LOANS)["amount"] == ["3.00"]
    write_ods(tmp_path, AMOUNTS + far)
    assert "almost empty" in refusal(tmp_path, None, **LOANS)
