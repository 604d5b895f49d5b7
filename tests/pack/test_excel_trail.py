"""The trail's workbooks, read back by a library that shares no code with their writer."""

import csv
import io
import os
from collections import Counter
from decimal import Decimal
from functools import partial
from pathlib import Path

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from almcheck.intake.book import open_book
from almcheck.ladder.trail import Trail
from almcheck.pack import build
from almcheck.pack.account import account
from almcheck.pack.excel_trail.index import index_of
from almcheck.pack.excel_trail.part_file import written
from almcheck.pack.excel_trail.splitting import split_trail
from almcheck.workflows.check import evaluate, load
from pack.packs import members, rehashed, results_in, write_book, zipped

FIXTURES = Path(__file__).parents[2] / "fixtures"
IDS = ["000123", "12345678901234567890", "ऋण-१", "=1+1", "A&B <c>", "1E5", "_x0041_"]
LOANS = "".join(f"{name},term_loans,{1000 + at}.25,2029-09-30,9.5,emi\n" for at, name in enumerate(IDS))
POSITIONS = f"id,head,amount,maturity_date,coupon,repayment\n{LOANS}EQ,equity_capital,7022.75,,,\n"
PART = "trail/structural-liquidity-002.xlsx"


@pytest.fixture(scope="module")
def split(tmp_path_factory, no_pango_path):
    folder = tmp_path_factory.mktemp("split")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)
        patch.setattr(build, "ROWS_TO_A_PART", 3)
        build.pack(write_book(folder, {"positions.csv": POSITIONS}), folder / "pack.zip")
    return members(folder / "pack.zip")


def rows_of(content, sheet=0):
    return list(openpyxl.load_workbook(io.BytesIO(content), data_only=True).worksheets[sheet].values)


def parts_of(files, statement):
    return {name: rows_of(content) for name, content in sorted(files.items()) if name.startswith(f"trail/{statement}")}


def rupees(cell):
    return Decimal(str(cell or 0)).quantize(Decimal("0.01"))


def test_the_parts_fit_and_together_hold_every_slice(split):
    buckets = [bucket["id"] for bucket in results_in(split)["statements"]["structural_liquidity"]["buckets"]]
    parts = parts_of(split, "structural-liquidity")
    found = Counter()
    for _, *rows in parts.values():
        for _, _, row, side, line, rule, _, total, *amounts in rows:
            assert rupees(total) == sum(map(rupees, amounts))
            found.update({(row, side, line, rule, b): rupees(a) for b, a in zip(buckets, amounts, strict=True) if a})
    expected = Counter()
    for row in csv.DictReader(io.StringIO(split["trail.csv"].decode())):
        if row["statement"] == "structural_liquidity":
            expected[int(row["row"]), row["side"], row["line"], row["rule"], row["bucket"]] += Decimal(row["amount"])
    assert found == expected
    assert len(parts) > 2
    assert {len(rows) - 1 for rows in list(parts.values())[:-1]} == {3}


@pytest.mark.filterwarnings("ignore:The default load_merged_cells")
def test_account_numbers_stay_text(split):

    names = [name for name in sorted(split) if name.startswith("trail/rate")]
    sheets = [CalamineWorkbook.from_filelike(io.BytesIO(split[name])).get_sheet_by_index(0) for name in names]
    assert [row[0] for sheet in sheets for row in sheet.to_python()[1:]] == [*IDS, "EQ"]
    assert not any(b"<f>" in members(io.BytesIO(split[name]))["xl/worksheets/sheet1.xml"] for name in names)


def test_the_index_gives_each_parts_rows_and_total(split):
    listed = {row[0]: (row[2], rupees(row[3])) for row in rows_of(split["trail/index.xlsx"]) if isinstance(row[2], int)}
    parts = parts_of(split, "structural") | parts_of(split, "rate")
    assert listed == {
        name.removeprefix("trail/"): (len(rows), sum(rupees(row[7]) for row in rows))
        for name, (_, *rows) in parts.items()
    }


def differences_in(index):
    sheets = openpyxl.load_workbook(io.BytesIO(index), data_only=True).worksheets[1:]
    rows = [row for sheet in sheets for row in sheet.values]
    return [cell for row in rows if row[0] == "Difference" for cell in row[1:] if cell is not None]


@pytest.mark.parametrize("book", ["worked/bank-currency-threshold", "worked/hfc-whole-book-2025", "capital"])
def test_the_parts_tie_to_the_statements_and_a_lost_part_shows(tmp_path, book):
    opened = open_book(FIXTURES / book / "alm.yaml", batch_rows=9)
    with Trail(tmp_path / "trail.parquet") as trail:
        results = evaluate(opened, load(opened.text), trail)
    parts = split_trail(tmp_path / "trail.parquet", results, "en", 20, partial(written, tmp_path))
    assert set(differences_in(index_of(parts, results, "en"))) == {0}
    assert any(differences_in(index_of(parts[1:], results, "en")))


def with_member_edited(files, name, member, old, new):
    inner = members(io.BytesIO(files[name]))
    assert old in inner[member]
    content = zipped(io.BytesIO(), inner | {member: inner[member].replace(old, new, 1)})
    return files | {name: content.getvalue()}


def test_verify_names_each_workbook_that_was_changed_removed_or_added(split, verified):
    assert verified(split).exit_code == 0
    files = with_member_edited(split, PART, "xl/worksheets/sheet1.xml", b"<v>", b"<v>9")
    files = with_member_edited(files, "trail/rate-sensitivity-002.xlsx", "xl/styles.xml", b'Id="4"', b'Id="9"')
    files = with_member_edited(
        files, "trail/index.xlsx", "xl/worksheets/sheet1.xml", b'<v>2</v></c><c r="D', b'<v>4</v></c><c r="D'
    )
    files["trail/more.xlsx"] = files.pop("trail/rate-sensitivity-001.xlsx")
    files["trail/rate-sensitivity-003.xlsx"] = b"not a workbook"
    said = "\n".join(account(verified(rehashed(files))))
    for name in (PART, "trail/rate-sensitivity-002.xlsx", "trail/rate-sensitivity-003.xlsx"):
        assert f"{name}: it does not hold the rows" in said
    assert "trail/index.xlsx: Parts!C" in said
    assert "trail/rate-sensitivity-001.xlsx: is missing" in said
    assert "trail/more.xlsx: is in the pack, but is no part of the run" in said
