"""Which accounts a sample has, and what its sheet says of them."""

import math
import random
import shutil
from collections import Counter, defaultdict
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from almcheck.audit.sampling import selection
from almcheck.audit.sampling.draw import draw_from, draw_sample
from almcheck.audit.sampling.findings import Behind
from almcheck.audit.sampling.picking import Picker
from almcheck.audit.sampling.population import Population
from almcheck.intake import arrays
from almcheck.intake.batch import Batch, Labels
from almcheck.intake.book import open_book
from almcheck.intake.reader import Reader
from almcheck.model.messages import Rupees, found_in
from almcheck.workflows.check import load
from vouching import HEADER, ROWS, TICKS, book, read_csv, tick, write_csv

FIXTURES = Path(__file__).parents[2] / "fixtures"


def plain_chances(sizes, size):
    """In proportion to size. Whatever would have a chance of one or more is certain, and the rest share the rest."""
    certain = set()
    while True:
        others = [at for at in range(len(sizes)) if at not in certain]
        total = sum(sizes[at] for at in others)
        chances = {at: Fraction((size - len(certain)) * sizes[at], total) for at in others}
        if not (more := {at for at in others if chances[at] >= 1}):
            return [chances.get(at, 1) for at in range(len(sizes))]
        certain |= more


@pytest.fixture
def pick(tmp_path, monkeypatch):
    """Picks from amounts in paise without any file, and gives their places. With few stretches it is quick."""
    monkeypatch.setattr(selection, "_STRETCH_BITS", 2)
    population = Population(load(open_book(book(tmp_path)).text))

    def picked(amounts, size, seed, ids=None):
        batch = Batch(
            "book.csv",
            np.arange(len(amounts)),
            arrays.texts(ids or [f"A{at:04}" for at in range(len(amounts))]),
            {"amount": np.array(amounts, np.int64)},
            labels={"head": Labels(np.zeros(len(amounts), np.int32), ("term_loans",))},
        )
        census = selection.Census(population, size, seed)
        census.count(batch)
        picker = Picker(population, census.plan(), seed, Behind())
        picker.look(batch, lambda at: [{}] * len(at))
        return [row.number for row in picker.picked()]

    return picked


def test_each_account_is_picked_as_often_as_its_amount_says(pick):
    amounts = [9000, 2600, 1500, 1400, 900, -700, 400, 400, 400, 250, 120, 60, 30, 1, 0]
    seeds = 1200
    samples = [pick(amounts, 6, seed) for seed in range(seeds)]
    times = Counter(at for sample in samples for at in sample)
    assert {len(set(sample)) for sample in samples} == {6}
    for at, chance in enumerate(plain_chances([abs(amount) for amount in amounts], 6)):
        assert abs(times[at] - seeds * chance) <= 4 * math.sqrt(seeds * chance * (1 - chance)), amounts[at]
    # In one fixed order, neighbours as small as these could never be picked together.
    assert any({6, 7} <= set(sample) for sample in samples)


def test_the_largest_are_certain_and_the_size_is_met_whatever_the_amounts(pick):
    dice = random.Random(1)
    for seed in range(120):
        amounts = [dice.choice([1, 2, 7, 500, 10 ** dice.randrange(15)]) for _ in range(dice.randint(1, 40))]
        ids = [dice.choice(["", "same", f"A{at}"]) for at in range(len(amounts))]
        size = dice.randint(1, 30)
        picked = pick(amounts, size, seed, ids)
        assert len(set(picked)) == len(picked) == min(size, len(amounts))
        assert {at for at, amount in enumerate(amounts) if amount * size >= sum(amounts)} <= set(picked)


def test_the_stretches_only_save_memory(pick, monkeypatch):
    amounts = random.Random(2).choices(range(1, 10**6), k=3000)
    with_few = pick(amounts, 40, 5)
    monkeypatch.setattr(selection, "_STRETCH_BITS", 21)
    assert pick(amounts, 40, 5) == with_few != pick(amounts, 40, 6)


def test_a_seed_gives_the_sample_that_it_always_gave(pick):
    """Auditors record the seed so that the sample can be drawn again years later."""
    assert pick(list(range(1, 101)), 5, 2026) == [92, 89, 75, 64, 17]


def content_of(drawn):
    return [
        (
            None if ":" in account.key.id else account.key.id,
            account.key.paise,
            account.reasons,
            account.terms,
            account.buckets,
        )
        for account in drawn.accounts
    ]


def test_no_order_of_rows_files_or_batches_changes_the_sample(tmp_path):
    """The book has equal amounts, repeated ids, rows without ids, and more doubted rows than a check names."""
    dice = random.Random(3)
    rows = [f"L{n},term_loans,{dice.choice([500, 900, dice.randrange(10**5)])},2030-03-31,9" for n in range(150)]
    rows += [f"OLD{n},bonds,{dice.choice([7000, 8000])},2026-01-31,8" for n in range(40)]
    rows += [f",term_loans,{dice.choice([3000, 40000])},203{n % 3}-03-31,9" for n in range(30)]
    rows += ["L1,term_loans,30000,2031-03-31,9", "L1,term_loans,30000,2032-03-31,9"]
    samples = []
    for files, batch_rows in ((1, None), (3, None), (2, 37)):
        dice.shuffle(rows)
        path = book(tmp_path / str(files), rows, files=files)
        samples.append(content_of(draw_from(open_book(path, batch_rows=batch_rows), 20, 11)))
    assert samples[0] == samples[1] == samples[2]
    names = [name for name, *_ in samples[0]]
    assert None in names
    assert names.count("L1") == 3
    assert sum(name is not None and name.startswith("OLD") for name in names) >= 10


def test_the_population_is_each_accounts_own_size_in_rupees(tmp_path):
    rows = [
        "SHARED,term_loans,1000,2030-03-31,9,,20",
        "DOLLARS,bonds,10,2029-03-31,8,USD,",
        "CREDIT,term_loans,-50,2030-03-31,9,,",
        "NIL,term_loans,0,2030-03-31,9,,",
    ]
    drawn = draw_sample(book(tmp_path, rows, HEADER + ",currency,own_share", "fx: {USD: 88}"), 10, 1)
    by_id = {account.key.id: account for account in drawn.accounts}
    assert {name: account.key.paise for name, account in by_id.items()} == {
        "DOLLARS": 88000,
        "SHARED": 20000,
        "CREDIT": -5000,
    }
    assert (drawn.design.accounts, drawn.design.paise) == (3, 113000)
    assert "USD 10.00 at Rs 88" in by_id["DOLLARS"].terms["terms"]
    assert [figure.amount for term in by_id["SHARED"].terms["terms"] for figure in found_in(term, Rupees)] == [1000]


def test_a_doubted_account_is_added_with_its_reason_but_not_to_another_heads_sample(tmp_path):
    path = book(tmp_path, [*ROWS, "LATE,bonds,1,2026-01-31,8"])
    drawn = draw_sample(path, 3, 1)
    (late,) = [account for account in drawn.accounts if account.key.id == "LATE"]
    assert any(drawn.results.check(check).title in reason for check in late.key.checks for reason in late.reasons)
    assert drawn.design.largest + drawn.design.picks == 3
    of_loans = draw_sample(path, 3, 1, "Term loans")
    assert [account.key.head for account in of_loans.accounts] == ["term_loans"] * 3
    assert of_loans.design.paise == 210_000_00


def figures_in(lines):
    return sum((Decimal(part.rpartition(": ")[2].replace(",", "")) for line in lines for part in line.split("; ")), 0)


def test_every_accounts_buckets_add_up_to_its_trail_and_its_row_is_its_own(tmp_path, command):
    home = shutil.copytree(FIXTURES / "demo/hfc", tmp_path / "hfc")
    command("check", home / "alm.yaml", "--format", "json", "--trail", tmp_path / "trail.csv")
    in_the_trail = defaultdict(Decimal)
    for entry in read_csv(tmp_path / "trail.csv"):
        in_the_trail[entry["id"], entry["statement"]] += Decimal(entry["amount"])
    drawn = draw_sample(home / "alm.yaml", 500, 1)
    assert len(drawn.accounts) == sum(file.rows_used for file in drawn.results.inputs if file.role == "positions")
    for account in drawn.accounts:
        assert account.key.id in account.written.values()
        assert account.key.id in (home / account.key.file).read_text().splitlines()[account.key.row - 1]
        assert len(account.buckets) == 2
        for statement, lines in account.buckets.items():
            assert figures_in(lines) == in_the_trail[account.key.id, statement], account.key.id


def test_a_certificate_is_slotted_with_its_pool_though_the_loans_are_not_picked(tmp_path):
    rows = ["PTC,bonds,1000,2035-03-31,8,P", "A,term_loans,600,2027-03-31,9,P", "B,term_loans,400,2029-03-31,9,P"]
    (certificate,) = draw_sample(book(tmp_path, rows, HEADER + ",pool"), 1, 1, "bonds").accounts
    principal = certificate.buckets["structural_liquidity"][0]
    assert [part.rpartition(": ")[2] for part in principal.split("; ")] == ["600.00", "400.00"]


def test_a_capital_book_is_sampled_by_its_exposures():
    drawn = draw_sample(FIXTURES / "capital/alm.yaml", 4, 1, "loan")
    assert {(account.key.file, account.key.head) for account in drawn.accounts} == {("loans.csv", "loan")}
    assert drawn.design.largest + drawn.design.picks == 4


def test_the_files_are_read_once_more_than_by_the_check(tmp_path, monkeypatch):
    opened = []
    blocks = Reader._blocks
    monkeypatch.setattr(Reader, "_blocks", lambda reader, file: opened.append(file.name) or blocks(reader, file))
    draw_sample(book(tmp_path), 5, 1)
    assert opened == ["book0.csv"] * 2


def test_both_formats_are_one_plain_table_in_which_text_stays_text(tmp_path, command):
    path = book(
        tmp_path, [*ROWS, "=1+1,bonds,900000,2029-03-31,8", "00123456789012345678,bonds,800000.05,2029-03-31,8"]
    )
    for name in ("s.csv", "s.xlsx"):
        assert command("sample", path, "--size", 5, "--seed", 1, "--out", tmp_path / name).returncode == 0
    rows = read_csv(tmp_path / "s.csv")
    sheet = openpyxl.load_workbook(tmp_path / "s.xlsx").worksheets[0]
    headings, *cells = sheet.values
    assert list(headings) == list(rows[0])
    assert [(row["id"], row["amount"]) for row in rows[:2]] == [
        ("'=1+1", "900000.00"),
        ("00123456789012345678", "800000.05"),
    ]
    assert [(row[1], row[3]) for row in cells[:2]] == [("=1+1", 900000), ("00123456789012345678", 800000.05)]
    assert sheet["B2"].data_type == "s"
    assert all(row["reason"] for row in rows)
    assert (sheet.freeze_panes, len(sheet.data_validations.dataValidation)) == ("C2", len(TICKS))


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (("--size", 0), "--size"),
        (("--size", 5001), "5,000"),
        (("--head", "term_loan"), "term_loans"),
        (("--head", "cash"), "Cash"),
        (("--out", "s.pdf"), ".xlsx"),
        (("--out", "book0.csv"), "book0.csv"),
    ],
)
def test_a_bad_request_is_refused_and_nothing_is_written(tmp_path, command, monkeypatch, options, named):
    monkeypatch.chdir(tmp_path)
    book(tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    refused = command("sample", "alm.yaml", "--size", 5, "--seed", 1, "--out", "s.csv", *options)
    assert refused.returncode == 2
    assert named in refused.stderr
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_blank_sheet_is_replaced_but_never_one_that_is_filled_in(tmp_path, command):
    out = tmp_path / "s.csv"
    words = ("sample", book(tmp_path), "--size", 5, "--seed", 1, "--out", out)
    assert command(*words).returncode == command(*words).returncode == 0
    rows = read_csv(out)
    for marks, remark in ((("Y", "", "", ""), ""), (("",) * 4, "Asked the branch"), (("?", "", "", ""), "")):
        tick(rows[2], *marks, remark=remark)
        write_csv(out, rows)
        assert command(*words).returncode == 2
        assert read_csv(out) == rows


def test_a_sheet_is_not_written_where_the_next_check_would_count_it(tmp_path, command):
    path = book(tmp_path)
    path.write_text(path.read_text().replace("book0.csv", '"*.csv"'))
    words = ("sample", path, "--size", 5, "--seed", 1, "--out")
    assert command(*words, tmp_path / "s.csv").returncode == 2
    assert command(*words, tmp_path / "audit/s.csv").returncode == 0
