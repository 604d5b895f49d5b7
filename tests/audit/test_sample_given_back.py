"""Vouching sheets as they come back, and what becomes of them in a pack."""

import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment

from almcheck.audit.sampling.given_back import samples_given_back
from almcheck.audit.sampling.marks import read_mark
from almcheck.audit.sampling.row_key import read_key
from almcheck.audit.sampling.writing import write_sample
from almcheck.intake.book import open_book
from almcheck.model.refusal import Refusal
from almcheck.workflows.check import evaluate, load
from vouching import ROWS, book, read_csv, tick, write_csv

LONG_ID = "00123456789012345678"
BOOK = [*ROWS, f"{LONG_ID},bonds,123456789012.34,2029-03-31,8", "CASH,cash,900000,,"]


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drawn")
    for name in ("s.csv", "s.xlsx"):
        write_sample(book(folder, BOOK), folder / name, size=6, seed=1)
    return folder


@pytest.fixture
def rows(drawn):
    rows = read_csv(drawn / "s.csv")
    assert [row["id"] for row in rows[:3]] == [LONG_ID, "CASH", "B1"]
    return rows


def samples_in(path):
    opened = open_book(path)
    return samples_given_back(opened, evaluate(opened, load(opened.text)))


def given_back(folder, rows, positions=BOOK, **settings):
    path = book(folder, positions, more="vouching: s.csv", **settings)
    write_csv(folder / "s.csv", rows)
    (sample,) = samples_in(path)
    return sample


def faults_in(folder, rows, **settings):
    with pytest.raises(Refusal) as refused:
        given_back(folder, rows, **settings)
    return refused.value.faults


def outcomes(sample):
    return [vouched.outcome for vouched in sample.accounts]


def test_marks_are_read_as_people_write_them():
    assert {read_mark(text) for text in ("Y", "y ", "Yes.", "OK", "✓", "✔️", "√", "हाँ", "हां", "TRUE", "ü")} == {"Y"}
    assert {read_mark(text) for text in ("N", "no", "x", "X", "✗", "❌", "नहीं")} == {"N"}
    assert {read_mark(text) for text in ("n/a", "N.A.", "NA", "लागू नहीं")} == {"n/a"}
    assert {read_mark(text) for text in ("", " ", "-", "—")} == {""}
    assert {read_mark(text) for text in ("?", "Y/N", "yes but", "1", "0", "FALSE", ".", "pending")} == {None}


def test_only_four_ticks_agree_and_one_cross_is_an_exception(tmp_path, rows):
    tick(rows[0], "Y", "yes", "✓", "हाँ", remark="Seen at the branch")
    tick(rows[1], "Y", "n/a", "n/a", "Y")
    tick(rows[2], "", "x", "N", "", remark="The deed has a put,\nat par")
    tick(rows[3], "Y", "Y", "Y", "")
    tick(rows[4], "Y", "n/a", "Y", "Y")
    rows[5]["remark"] = "File not found"
    sample = given_back(tmp_path, rows)
    assert outcomes(sample) == ["agreed", "agreed", "exception", "not_vouched", "not_vouched", "not_vouched"]
    assert sample.accounts[2].exceptions == ["the dates", "the rate or the terms of repayment"]
    remarks = [vouched.remark for vouched in sample.accounts]
    assert remarks == ["Seen at the branch", None, "The deed has a put,\nat par", None, None, "File not found"]
    assert (sample.size, sample.seed, sample.population_accounts, sample.notes) == (6, 1, len(BOOK), [])


def test_a_sheet_may_be_sorted_spoilt_and_added_to(tmp_path, rows):
    tick(rows[0], "N", "Y", "Y", "Y")
    rows[0] |= {"id": "1.23457E+17", "amount": "1.23457E+11"}
    rows[2]["dates"] = "Put on 1 December"
    rows[2]["amount"] = "2,00,000"
    rows = [{"Seen by": "Branch auditor" if row is rows[0] else "", **dict(reversed(row.items()))} for row in rows]
    rows = [*reversed(rows), dict.fromkeys(rows[0], "") | {"id": "Vouched in October"}]
    sample = given_back(tmp_path, rows)
    first = sample.accounts[0]
    assert (first.account.id, str(first.account.amount), first.outcome) == (LONG_ID, "123456789012.34", "exception")
    assert first.remark == "Seen by: Branch auditor"
    assert sample.accounts[2].remark == "dates: Put on 1 December"
    assert "Vouched in October" in sample.notes[0]


def test_a_workbook_is_read_with_its_hidden_rows_and_its_notes(tmp_path, drawn):
    workbook = openpyxl.load_workbook(drawn / "s.xlsx")
    sheet = workbook.active
    sheet.title = "Done"
    sheet["E3"] = "N"
    sheet["E3"].comment = Comment("Counted short", "Auditor")
    sheet.row_dimensions[3].hidden = True
    sheet.column_dimensions["S"].hidden = True
    (tmp_path / "audit/vouching").mkdir(parents=True)
    workbook.save(tmp_path / "audit/vouching/done.xlsx")
    (sample,) = samples_in(book(tmp_path, BOOK))
    assert [(vouched.outcome, vouched.remark) for vouched in sample.accounts[:2]] == [
        ("not_vouched", None),
        ("exception", "Counted short"),
    ]


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_a_workbook_that_was_saved_as_csv_has_cells_of_several_lines(tmp_path, drawn, delimiter):
    headings, *cells = openpyxl.load_workbook(drawn / "s.xlsx").active.values
    rows = [dict(zip(headings, row, strict=True)) for row in cells]
    rows[2]["remark"] = "Seen: deed\nPut: none\n" * 9 + "Call: none"
    write_csv(tmp_path / "s.csv", rows, delimiter=delimiter)
    (sample,) = samples_in(book(tmp_path, BOOK, more="vouching: s.csv"))
    assert [vouched.remark for vouched in sample.accounts] == [row["remark"] for row in rows]


def test_each_slip_is_refused_by_its_row_and_column(tmp_path, rows):
    rows[0]["dates agree"] = "maybe"
    rows[1]["amount"] = "899000"
    rows[2]["almcheck code"] = rows[2]["almcheck code"][:-3]
    rows[3]["almcheck code"] = rows[4]["almcheck code"]
    rows.append(dict.fromkeys(rows[0], "") | {"id": "MINE", "amount agrees": "N"})
    assert [(fault.row, fault.column) for fault in faults_in(tmp_path, rows)] == [
        (2, "dates agree"),
        (3, "amount"),
        (4, "almcheck code"),
        (5, "id"),
        (8, "almcheck code"),
    ]


def test_a_deleted_or_doubled_row_and_a_lost_column_are_refused(tmp_path, rows):
    (deleted,) = faults_in(tmp_path, rows[:1] + rows[2:5])
    assert deleted.problem.values["numbers"] == "2, 6"
    assert [fault.row for fault in faults_in(tmp_path, [*rows, rows[0]])] == [8]
    for lost in ("class agrees", "almcheck code"):
        (fault,) = faults_in(tmp_path, [{heading: row[heading] for heading in row if heading != lost} for row in rows])
        assert lost in str(fault)


def test_a_sheet_of_another_date_or_book_is_refused(tmp_path, rows):
    assert "31 October 2026" in str(faults_in(tmp_path, rows, as_of="2026-10-31")[0])
    assert faults_in(tmp_path, rows, positions=ROWS, name="Another")[0].problem.values == {"lender": "Sample"}
    assert faults_in(tmp_path, rows, positions=["Z" + row for row in BOOK])[0].problem.values == {"lender": "Sample"}


def test_a_book_that_is_only_sorted_or_renamed_keeps_its_agreements(tmp_path, rows):
    for row in rows:
        tick(row, *"YYYY")
    sample = given_back(tmp_path, rows, BOOK[::-1], files=2, name="Sample Limited")
    assert (set(outcomes(sample)), sample.notes) == ({"agreed"}, [])


def test_an_account_that_has_changed_loses_its_agreement_but_keeps_its_exception(tmp_path, rows):
    for row in rows:
        tick(row, *"YYYY")
    tick(rows[1], *"NYYY")
    corrected = [
        row.replace("900000", "899000").replace("200000,2029", "200000,2027").replace(".34", ".35")
        for row in BOOK
        if not row.startswith(rows[3]["id"] + ",")
    ]
    sample = given_back(tmp_path, rows, corrected)
    assert outcomes(sample) == ["not_vouched", "exception", "not_vouched", "not_vouched", "agreed", "agreed"]
    assert [bool(vouched.note) for vouched in sample.accounts] == [True] * 4 + [False] * 2
    assert "8,99,000.00" in sample.accounts[1].note
    assert len(sample.notes) == 2


def test_a_pack_holds_the_sheet_and_a_pseudonymised_one_its_outcomes_alone(tmp_path, rows, command, no_pango):
    tick(rows[0], *"YNYY", remark="the third guarantor Traders signed another date")
    tick(rows[1], *"YYYY")
    path = book(tmp_path / "book", BOOK, more="vouching: ../s.csv")
    write_csv(tmp_path / "s.csv", rows)
    (tmp_path / "pack.key").write_text("k" * 32)
    for name, options in (("plain", ()), ("private", ("--key-file", tmp_path / "pack.key"))):
        assert command("pack", path, "--out", tmp_path / f"{name}.zip", *options).returncode == 0
        assert command("verify", tmp_path / f"{name}.zip").returncode == 0
        with zipfile.ZipFile(tmp_path / f"{name}.zip") as archive:
            archive.extractall(tmp_path / name)
        (sample,) = samples_in(tmp_path / name / "inputs/alm.yaml")
        assert outcomes(sample)[:3] == ["exception", "agreed", "not_vouched"]
    assert (tmp_path / "plain/inputs/elsewhere/1/s.csv").read_bytes() == (tmp_path / "s.csv").read_bytes()

    copy = read_csv(tmp_path / "private/inputs/audit/vouching/sample-1.csv")
    everything = b"".join(file.read_bytes() for file in (tmp_path / "private").rglob("*") if file.is_file())
    everything += "".join(read_key(row["almcheck code"]).model_dump_json() for row in copy).encode()
    assert not any(
        secret.encode() in everything for secret in (LONG_ID, "the third guarantor", rows[0]["almcheck code"])
    )
    assert copy[0]["id"] in (tmp_path / "private/inputs/positions-1.csv").read_text()
