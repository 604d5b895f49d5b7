import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from almcheck.intake import repeats
from almcheck.intake.doubts import DOUBTS
from almcheck.intake.limits import MOST_BAD_ROWS
from almcheck.intake.settings import Source
from almcheck.model.refusal import Refusal
from intake.reading import COLUMNS, LOANS, new_reader, read, read_sources, refusal

EXTRACT = "Account No,Balance O/S,IRAC,Status,head\n1,2.5,STD,Open,x\n2,1,ss ,OPEN ,x\n3,4,??,Closed,x\n"
MAPPING = {
    "unit": "lakh",
    "columns": {"id": "account no.", "amount": "Balance OS", "asset_class": "IRAC"},
    "values": {"asset_class": {"SS": "substandard"}},
    "where": {"Status": ["Open"]},
    **LOANS,
}


def test_an_extract_is_read_unedited_and_accounted_for(tmp_path):
    book = read(tmp_path, EXTRACT, **MAPPING)
    assert (book["amount"], book["asset_class"]) == (["250000.00", "100000.00"], ["standard", "substandard"])
    assert (book.file.rows_read, book.file.rows_used, book.file.total) == (3, 2, Decimal(350_000))
    (left,) = book.file.left_out
    assert (left.reason, left.rows, left.amount, book.doubts) == ("Status is not Open", 1, Decimal(400_000), {})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"columns": {"amout": "Balance O/S"}}, "Did you mean amount"),
        ({"columns": {"Balance O/S": "amount"}}, "Write it as amount: Balance O/S"),
        ({"columns": {"amount": "Balance"}}, 'Did you mean "Balance O/S"'),
        ({"constants": {"head": "term_loan"}}, "key constants.head"),
        ({"where": {"State": ["Open"]}}, "Correct `where`"),
        ({"where": {"Status": ["Live"]}}, "Check the values under `where`"),
        ({"where": {}}, 'row 4, column IRAC (asset_class): "??"'),
    ],
)
def test_a_wrong_mapping_says_what_to_change(tmp_path, change, words):
    assert words in refusal(tmp_path, EXTRACT, **MAPPING | change)


def test_all_faults_of_all_files_come_at_once(tmp_path):
    (tmp_path / "a.csv").write_text("head,amount,maturity_date\n" + "cash,x,\n" * 8 + "cahs,1,2026-11-31\n")
    with pytest.raises(Refusal) as caught:
        read_sources(tmp_path, ["a.csv", "b.csv", "c*.csv"], batch_rows=2)
    places = [(fault.file, fault.row, fault.column) for fault in caught.value.faults]
    assert places == [
        *(("a.csv", row, "amount") for row in range(2, 7)),
        *[("a.csv", 10, "head"), ("a.csv", 10, "maturity_date"), ("b.csv", None, None), ("c*.csv", None, None)],
    ]
    assert "3 more of this kind" in str(caught.value)


def test_a_file_of_bad_rows_is_not_read_to_its_end(tmp_path):
    text = "head,amount\n" + "cash,x\n" * (6 * MOST_BAD_ROWS)
    assert "the rest of the file was not read" in refusal(tmp_path, text, batch_rows=20_000)


def test_patterns_are_sorted_and_skip_lock_files(tmp_path):
    (tmp_path / "in").mkdir()
    for number, name in enumerate(("b.csv", "a.csv", "~$a.csv")):
        (tmp_path / "in" / name).write_text(f"head,amount\ncash,{number}\n")
    assert list(read_sources(tmp_path, ["in\\*.csv"]).reader.paths) == ["in/a.csv", "in/b.csv"]


@pytest.mark.parametrize("batch_rows", [3, None])
def test_repeated_ids_are_found_across_files(tmp_path, batch_rows, monkeypatch):
    monkeypatch.setattr(repeats, "_SORTED_AT_ONCE", 25)
    long = "L" * 70
    ids = {"a": [*(f"A{n}" for n in range(50)), long + "1", "", ""], "b": ["B1", "A7", long + "2", long + "1", "A7"]}
    for name, some in ids.items():
        (tmp_path / f"{name}.csv").write_text("id,head,amount\n" + "".join(f"{code},cash,1\n" for code in some))
    sources = [{"file": "a.csv", "rows_without_id": "accounts"}, "b.csv"]
    doubt = read_sources(tmp_path, sources, batch_rows=batch_rows).doubts["repeated_ids"]
    found = [(account.id, account.file, account.row, account.note) for account in doubt.accounts]
    assert found == [("A7", "b.csv", 3, "also in a.csv, row 9"), (long + "1", "b.csv", 5, "also in a.csv, row 52")]
    assert doubt.rows == 3


def test_a_copy_is_flagged_but_two_filters_of_one_file_are_not(tmp_path):
    for name in ("a.csv", "b.csv"):
        (tmp_path / name).write_text("head,amount\ncash,1\nbonds,2\n")
    assert "b.csv is a copy of a.csv" in read_sources(tmp_path, ["*.csv"]).doubts["same_file"].message
    halves = [{"file": "a.csv", "where": {"head": [head]}} for head in ("cash", "bonds")]
    assert not read_sources(tmp_path, halves).doubts
    assert read_sources(tmp_path, [*halves, "a.csv"]).doubts["same_file"].rows == 1


@pytest.mark.parametrize(
    ("kind", "text", "source"),
    [
        ("unread_columns", "head,amount,CCY\ncash,1,USD\n", {}),
        ("unread_columns", "head,amount,maturty_date\ncash,1,\n", {}),
        ("stated_unit", "Balances (Rs. in crore)\nhead,amount\ncash,1\n", {}),
        ("unmatched_filter", "head,amount\ncash,1\n", {"where": {"head": ["cash", "bnods"]}}),
        ("stray_lines", "cash,5\nhead,amount\ncash,1\n", {}),
    ],
)
def test_doubts(tmp_path, kind, text, source):
    assert list(read(tmp_path, text, **source).doubts) == [kind]
    assert kind in DOUBTS


def test_results_come_in_order_and_progress_reaches_the_end(tmp_path):
    (tmp_path / "a.csv").write_text("head,amount\n" + "cash,1\n" * 500)
    told = []
    reader = new_reader(tmp_path, ["a.csv"], batch_rows=20, threads=4, progress=lambda *pair: told.append(pair))
    parts = list(reader.read(reader.settings.positions, COLUMNS, lambda batch: batch.rows.tolist(), role="positions"))
    assert len(parts) > 10
    assert [row for part in parts for row in part] == list(range(2, 502))
    assert told[-1] == (3512, 3512)


def test_a_grid_keeps_cells_as_printed(tmp_path):
    (tmp_path / "a.csv").write_text("Return, September\n\nLine;1,000;2,000\nTotal; 1,250.50 ;0\n")
    reader = new_reader(tmp_path)
    rows = reader.grid(Source(file="a.csv"), "filed").rows
    assert rows == [(1, ["Return, September"]), (3, ["Line", "1,000", "2,000"]), (4, ["Total", "1,250.50", "0"])]
    assert [(file.file, file.role) for file in reader.inputs] == [("a.csv", "filed")]


def test_reading_does_not_import_pandas(tmp_path):
    text = "id,head,amount,maturity_date\\nA,cash,Rs 1,25/12/2030\\nA,cash,2,\\nTotal,,3\\n"
    script = f"""
import sys, pathlib
from intake.reading import read
assert len(read(pathlib.Path(sys.argv[1]), "{text}").rows) == 2
assert "pandas" not in sys.modules"""
    assert subprocess.run([sys.executable, "-c", script, tmp_path], cwd=Path(__file__).parents[1]).returncode == 0
