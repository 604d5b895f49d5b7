"""Prints a return as a lender would, from slices that a test may first tamper with."""

import csv
import random
from collections import Counter
from datetime import timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

import yaml

from almcheck.intake.book import open_book
from almcheck.ladder.trail import Trail
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import read_rulebook
from almcheck.workflows.check import evaluate, load
from lender import AS_OF, row, write_book

LIQUIDITY, RATE = "structural_liquidity", "rate_sensitivity"
LAKH, CRORE = 10**5, 10**7


@cache
def _loaded(rulebook):
    text = read_rulebook(RULEBOOKS / rulebook)
    return text, load(text)


def check(path, trail=None, **reading):
    """As `almcheck.check`, but each rulebook is loaded once."""
    text, rulebook = _loaded(yaml.safe_load(path.read_text(encoding="utf-8"))["rulebook"])
    return evaluate(open_book(path, text=text, **reading), rulebook, trail)


def run_with_trail(path):
    with Trail(path.parent / "trail.csv") as trail:
        results = check(path, trail)
    with (path.parent / "trail.csv").open(encoding="utf-8", newline="") as file:
        return results, [one | {"amount": Decimal(one["amount"])} for one in csv.DictReader(file)]


def statement_of(results, name):
    return results.statements.structural_liquidity if name == LIQUIDITY else results.statements.rate_sensitivity["ALL"]


def printed(amount, unit=1, places=2):
    return str((Decimal(amount) / unit).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0)


def return_rows(form, slices, unit=1, *, totals_only=False, numbered=True):
    """`form` is a statement of the results, for its lines and buckets only. Every figure is rounded by itself."""
    buckets, lines = [bucket.id for bucket in form.buckets], {(line.side, line.id): line for line in form.lines}
    cells = Counter()
    for one in slices:
        cells[one["side"], one["line"], one["bucket"]] += one["amount"]

    def amounts(line):
        parts = [amounts(lines[line.side, part]) for part in line.sums]
        return list(map(sum, zip(*parts, strict=True))) if parts else [cells[line.side, line.id, b] for b in buckets]

    def figures(values):
        return [printed(value, unit) for value in (*values, sum(values))]

    rows, totals = [["No.", "Particulars", *(bucket.label for bucket in form.buckets), "Total"]], []
    for side in dict.fromkeys(line.side for line in form.lines):
        own = [line for line in form.lines if line.side == side]
        rows.append(["", side.upper()])
        for line in own[-1:] if totals_only else own:
            rows.append([line.number if numbered else "", line.label, *figures(amounts(line))])
        totals.append(amounts(own[-1]))
    out, gap = totals[0], [asset - liability for liability, asset in zip(*totals, strict=True)]
    timed = range(1, len(form.cumulative_gap) + 1)
    rows += [
        ["", "Mismatch", *figures(gap)],
        ["", "Cumulative mismatch", *(printed(sum(gap[:n]), unit) for n in timed)],
    ]
    if hasattr(form, "outflows"):
        shares = [printed(100 * sum(gap[:n]) / sum(out[:n])) + "%" if sum(out[:n]) else "" for n in timed]
        rows.append(["", "Cumulative mismatch as % of cumulative outflows", *shares])
    return rows


def write_rows(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
    return path.name


def write_return(folder, rulebook, rows, statement=LIQUIDITY, positions=None, source=None, **settings):
    """A book with this return, and with no positions unless some are given."""
    filed = {statement: {"file": write_rows(folder / "return.csv", rows), **(source or {})}}
    return write_book(
        folder,
        rulebook,
        positions or [row("cash", 1)],
        filed=filed,
        **settings,
        **({} if positions else {"positions": []}),
    )


def seeded_book(seed, rulebook, size=60):
    """Bullets and instalment loans on both sides, no two of one amount."""
    chance = random.Random(seed)
    deposit, bond = (
        ("term_deposits", "slr_securities")
        if "term_deposits" in _loaded(rulebook)[1].head
        else ("public_deposits", "other_securities")
    )
    kinds = [("term_loans", "emi"), ("term_loans", "equal_principal"), ("refinance", "equal_principal")]
    kinds += [(deposit, "bullet"), (bond, "bullet"), ("bank_placements", "bullet")]
    rows = [row("cash", 5 * CRORE, id="CASH"), row("equity_capital", 90 * CRORE, id="EQUITY")]
    for number, lakhs in enumerate(chance.sample(range(100, 5000), size)):
        head, repayment = kinds[number % len(kinds)]
        maturity = AS_OF + timedelta(days=int(40 * 1.05 ** chance.uniform(0, 100)))
        amount, coupon = (
            f"{lakhs * LAKH + chance.randrange(LAKH)}.{chance.randrange(100):02}",
            chance.randrange(600, 1200) / 100,
        )
        rows.append(row(head, amount, maturity, id=f"A-{number:03}", repayment=repayment, coupon=coupon))
    return rows
