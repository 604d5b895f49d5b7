"""The trail adds up to the statements, to the paisa."""

import shutil
from collections import Counter
from decimal import Decimal

import pytest
from pyarrow import parquet

from almcheck.intake.book import open_book
from almcheck.ladder.trail import Trail
from almcheck.model.resources import DEMO
from almcheck.workflows.check import check, evaluate, load
from lender import NBFC, NHB, row, write_book
from returns import LIQUIDITY, RATE, run_with_trail, seeded_book


def summed(slices, *names):
    sums = Counter()
    for entry in slices:
        sums[tuple(entry[name] for name in names)] += entry["amount"]
    return {place: amount for place, amount in sums.items() if amount}


@pytest.mark.parametrize("demo", ["bank", "hfc"])
def test_every_cell_and_total_of_every_statement_is_the_sum_of_its_slices(tmp_path, demo):
    results, slices = run_with_trail(shutil.copytree(DEMO / demo, tmp_path / demo) / "alm.yaml")
    statements = [(RATE, sheet, sheet.currencies) for sheet in results.statements.rate_sensitivity.values()]
    if liquidity := results.statements.structural_liquidity:
        statements.append((LIQUIDITY, liquidity, {entry["currency"] for entry in slices}))
    assert {entry["statement"] for entry in slices} == {name for name, _, _ in statements}
    for name, statement, currencies in statements:
        own = [entry for entry in slices if entry["statement"] == name and entry["currency"] in currencies]
        lines = [line for line in statement.lines if not line.sums]
        cells = {
            (line.side, line.id, bucket): amount for line in lines for bucket, amount in line.amounts.items() if amount
        }
        totals = {
            (line.side, bucket): amount
            for line in lines
            for bucket, amount in getattr(statement, line.side).items()
            if amount
        }
        assert cells == summed(own, "side", "line", "bucket") != {}
        assert totals == summed(own, "side", "bucket")
    assert {entry["rule"] for entry in slices} <= {rule.id for rule in results.rules}


@pytest.mark.parametrize("seed", range(3))
def test_each_accounts_principal_adds_up_to_its_amount(tmp_path, seed):
    rows = seeded_book(seed, NHB)
    _, slices = run_with_trail(write_book(tmp_path, NHB, rows))
    principal = summed(
        (entry for entry in slices if not entry["line"].startswith("interest_")), "statement", "id", "row"
    )
    assert principal == {
        (name, position["id"], str(number)): Decimal(position["amount"])
        for name in (RATE, LIQUIDITY)
        for number, position in enumerate(rows, 2)
    }


def test_parquet_holds_what_csv_does_whatever_the_size_of_a_batch(tmp_path):
    path = write_book(tmp_path, NBFC, [*seeded_book(1, NBFC), row("other_assets", "-0.01", id="NEGATIVE")])
    _, slices = run_with_trail(path)
    book = open_book(path, batch_rows=7, threads=2)
    with Trail(tmp_path / "trail.parquet") as trail:
        evaluate(book, load(book.text), trail)
    written = [
        entry | {"row": str(entry["row"])} for entry in parquet.read_table(tmp_path / "trail.parquet").to_pylist()
    ]
    assert sorted(written, key=str) == sorted(slices, key=str)


def test_an_id_stays_text_and_a_row_without_one_is_known_by_its_place(tmp_path):
    path = write_book(tmp_path, NHB, [row("cash", 1, id="=1+1"), row("cash", 2, id="")])
    path.write_text(path.read_text().replace("- positions.csv", "- {file: positions.csv, rows_without_id: accounts}"))
    results, slices = run_with_trail(path)
    assert {entry["id"] for entry in slices} == {"'=1+1", "positions.csv:3"}
    assert results == check(path)
