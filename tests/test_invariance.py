"""Properties of whole books: nothing is lost, and neither order nor batching changes a figure."""

import csv
import json
import random
from collections import Counter
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from almcheck.workflows.publish import publish
from lender import run_file, write_table

WORKED = Path(__file__).parents[1] / "fixtures" / "worked"
BOOKS = ["bank-behavioural-study", "hfc-whole-book-2010", "hfc-whole-book-2025", "item-durations"]


def copied(folder, name, seed, files=1):
    """The book with its rows shuffled and dealt into several files."""
    for path in (WORKED / name).iterdir():
        (folder / path.name).write_bytes(path.read_bytes())
    with (folder / "positions.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    random.Random(seed).shuffle(rows)
    settings = yaml.safe_load((folder / "alm.yaml").read_text())
    settings["positions"] = [write_table(folder / f"part{part}.csv", rows[part::files]) for part in range(files)]
    (folder / "alm.yaml").write_text(yaml.safe_dump(settings))
    return folder / "alm.yaml", rows, settings


def without_places(part):
    """Drops what names a file or a row."""
    if isinstance(part, dict):
        return {
            key: without_places(value) for key, value in part.items() if key not in ("inputs", "largest", "accounts")
        }
    return (
        [without_places(value) for value in part if not str(value).startswith("{'id': 'data.")]
        if isinstance(part, list)
        else part
    )


@pytest.mark.parametrize("name", BOOKS)
def test_row_order_and_the_split_into_files_change_nothing(tmp_path, name):
    expected = without_places(run_file(WORKED / name / "alm.yaml").model_dump())
    for seed in (1, 2):
        assert without_places(run_file(copied(tmp_path, name, seed, files=seed * 2 - 1)[0]).model_dump()) == expected


@pytest.mark.parametrize("name", BOOKS)
def test_batch_size_threads_and_matcher_change_nothing(name, monkeypatch):
    expected = run_file(WORKED / name / "alm.yaml").model_dump(exclude={"matcher"})
    assert run_file(WORKED / name / "alm.yaml", batch_rows=7, threads=3).model_dump(exclude={"matcher"}) == expected
    monkeypatch.setenv("ALMCHECK_MATCHER", "reference")
    results = run_file(WORKED / name / "alm.yaml", batch_rows=100, threads=1)
    assert (results.matcher, results.model_dump(exclude={"matcher"})) == ("reference", expected)


@pytest.mark.parametrize("name", BOOKS)
def test_each_positions_slices_add_up_to_the_paisa(tmp_path, name):
    path, rows, settings = copied(tmp_path, name, 3)
    publish(path, tmp_path / "out", ["json"], tmp_path / "trail.csv")
    found = Counter()
    with (tmp_path / "trail.csv").open(encoding="utf-8") as file:
        for piece in csv.DictReader(file):
            if piece["line"] not in ("interest_inflow", "interest_outflow", "lease_interest"):
                found[piece["id"], piece["statement"], piece["side"]] += Decimal(piece["amount"])
    rate = {name: Decimal(str(rate)) for name, rate in settings.get("fx", {}).items()}
    net = {}
    for given in rows:
        amount, held = (
            Decimal(given.get(key) or 0) * rate.get(given.get("currency"), 1) for key in ("amount", "provision")
        )
        net[given["id"]] = round((round(amount, 2) - round(held, 2)) * Decimal(given.get("delta") or 1), 2)
    assert {key[0] for key in found} == {name for name, amount in net.items() if amount}
    foreign = {given["id"] for given in rows if given.get("currency") or given.get("delta")}
    # A conversion that ends on half a paisa may round either way.
    assert all(abs(total - net[name]) <= Decimal("0.01") * (name in foreign) for (name, *_), total in found.items())


def differences(expected, found, allowed, path=""):
    if isinstance(expected, dict):
        for key, value in expected.items():
            yield from differences(value, found[key], allowed, f"{path}.{key}")
    elif isinstance(expected, int | float):
        is_money = any(
            word in path
            for word in (
                ".statements",
                "earnings_at_risk.1",
                "earnings_at_risk.2",
                "earnings_at_risk.3",
                ".rs",
                "headroom",
            )
        )
        if abs(float(found) - expected) > allowed.get("tolerance_rupees" if is_money else "tolerance_ratio", 1e-4):
            yield path
    elif expected != found:
        yield path


@pytest.mark.parametrize("case", sorted(WORKED.iterdir()), ids=lambda case: case.name)
def test_whole_books_match_a_separate_calculation(case):
    expected, results = json.loads((case / "expected.json").read_text()), run_file(case / "alm.yaml")
    found = results.model_dump() | {"checks": {check.id: check.model_dump() for check in results.checks}}
    assert not list(differences(expected["results"], found, expected))
