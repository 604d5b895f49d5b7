"""A book's kept sums, with some deals, give exactly what a full run gives with those deals written in as rows.

The books and the deals come from seeds. ALMCHECK_SEEDS says how many to try.
"""

import os
import random
from collections import Counter
from contextlib import closing
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest

from almcheck.intake.book import open_book
from almcheck.ladder import kept_rows
from almcheck.ladder.reading import read_context, read_positions
from almcheck.model.refusal import Refusal
from almcheck.workflows.deal_rows import booked
from almcheck.workflows.what_if import Deal, KeptBook, limits_after
from lender import AS_OF, NBFC, filled_from_its_ledger, flat_curves, row, run_file, shipped, write_book

BANK = "rbi-bank-alm-2025"
CRORE = 10**7
SEEDS = range(int(os.environ.get("ALMCHECK_SEEDS", "1")))
MONEY = ("amount", "provision", "market_value", "insured_amount")
HEADS = {
    BANK: {"deposit": "term_deposits", "bond": "slr_securities", "debt": "other_borrowings"},
    NBFC: {"deposit": "public_deposits", "bond": "mandatory_securities", "debt": "bonds"},
}
MISMATCH = {"1y": 15, "3y": 15}
LINES = {
    BANK: {"concentration.top_deposits": {"at_most": 10**11}},
    NBFC: {"concentration.top_deposits": {"at_most": 10**11}, "concentration.significant": {"at_most": 10**11}},
}


def day(days):
    return AS_OF + timedelta(days)


def random_rows(rng, rulebook):
    """Few customers share many rows, so that a sale moves a customer's total and the class of the other rows."""
    heads = HEADS[rulebook]

    def sometimes(value):
        return value if rng.random() < 0.8 else ""

    def contract(head, **more):
        amount = rng.randrange(1, 60) * CRORE // 10
        return row(head, amount, day(rng.randrange(1, 1500)), coupon=rng.choice([6, 7, 7.5, 9]), **more)

    rows = []
    for _ in range(14):
        deposit = contract(heads["deposit"], customer=f"D{rng.randrange(6)}", start_date=day(-400))
        if rulebook == BANK:
            deposit["counterparty"] = sometimes(rng.choice(["small_business", "small_business", "person"]))
            deposit |= {"insured_amount": 400_000, "relationship": "yes", "digital": "no", "interbank": sometimes("no")}
        rows.append(deposit)
    for _ in range(14):
        loan = contract("term_loans", customer=f"B{rng.randrange(7)}", repayment=rng.choice(["emi", "bullet"]))
        loan |= {"counterparty": "person", "risk_weight": 75} if rulebook == BANK else {"housing": sometimes("other")}
        if rng.random() < 0.25:
            loan |= {"asset_class": "substandard", "provision": loan["amount"] // 5}
        rows.append(loan)
    for _ in range(3):
        bond = contract(heads["bond"], issuer="government")
        rows.append(bond | {"market_value": bond["amount"] * rng.choice([9, 11]) // 10})
        rows.append(contract(heads["debt"], customer=sometimes("L1")))
        rows.append(contract("term_loans", pool="P1", repayment="emi") | {"amount": 4 * CRORE})
    rows.append(row(heads["debt"], 2 * CRORE, day(1600), coupon=8, pool="P1"))
    rng.shuffle(rows)
    return [entry | {"id": f"A{number}"} for number, entry in enumerate(rows)]


def random_deals(rng, rulebook, rows):
    """Some deals, the rows of the book with the deals written in, and each deal's gain."""
    deals, rows, gains, cash = [], [dict(entry) for entry in rows], [], 0
    for entry in rng.sample(rows, rng.randrange(2, 6)):
        is_asset = entry["head"] in ("term_loans", HEADS[rulebook]["bond"])
        share = rng.choice([1, 1, 2])
        taken = {name: entry[name] // share for name in MONEY if name in entry}
        price = taken["amount"] * rng.choice([9, 10, 11]) // 10
        changes = {"company.risk_weighted_assets": -1000, "company.tier2_capital": 0} if rulebook == NBFC else {}
        deals.append(Deal(kind="close", id=entry["id"], amount=taken["amount"], price=price, changes=changes))
        entry.update({name: entry[name] - amount for name, amount in taken.items()})
        book_value = taken["amount"] - taken.get("provision", 0)
        gains.append(price - book_value if is_asset else book_value - price)
        cash += price if is_asset else -price
    for number in range(rng.randrange(3)):
        head = rng.choice([HEADS[rulebook]["deposit"], "term_loans"])
        amount, days = rng.randrange(1, 9) * CRORE, rng.randrange(1, 1500)
        facts = {"customer": rng.choice(["D1", "D2", "B1", "B2", f"N{number}"])}
        if rulebook == BANK and rng.random() < 0.7:
            facts["counterparty"] = "small_business"
        changes = {"company.risk_weighted_assets": -1000} if rulebook == NBFC else {}
        terms = {"head": head, "amount": amount, "coupon": 8}
        deals.append(Deal(kind="new", term=f"{days}d", facts=facts, changes=changes, **terms))
        rows.append({"id": f"N{number}", "start_date": AS_OF, "maturity_date": day(days), **terms, **facts})
        cash += -amount if head == "term_loans" else amount
    posted = [row("cash", cash, id="paid"), row("reserves", sum(gains), id="gain")]
    return deals, [entry for entry in (*rows, *posted) if entry["amount"]], gains


def written(folder, rulebook, rows, gains=(), deals=0):
    """The company's figures are moved by hand."""
    folder.mkdir()
    capital = 20 * CRORE + sum(gains)
    settings = {"net_worth": capital, "net_interest_income": 3 * CRORE, "prepare": ["hfc_limits", "disclosures"]}
    company = {"tier1_capital": capital, "total_assets": 10**11}
    if rulebook == BANK:
        curves = flat_curves(7, "zero", "gsec", "term_deposit", "spread_unrated")
        settings |= {"prepare": ["lcr", "nsfr", "irrbb", "concentration"], "curves": curves}
        company |= {"ndtl": 30 * CRORE, "slr_pct": 18, "previous_net_worth": 20 * CRORE, "crar": 12}
        company |= {"prepayment_pct": 8, "early_redemption_pct": 5}
    else:
        company |= {"deposit_taking": "yes", "liquid_assets_base": 40 * CRORE, "tier2_capital": CRORE}
        company["net_owned_fund"] = 20 * CRORE + sum(min(gain, 0) for gain in gains)
        company["risk_weighted_assets"] = 100 * CRORE - 1000 * deals
    policy = {"limits": {"cumulative_mismatch": MISMATCH, "lines": LINES[rulebook]}}
    always = [row("cash", 40 * CRORE, id="C"), row("equity_capital", 20 * CRORE, id="E")]
    return write_book(folder, rulebook, [*always, *rows], policy, company=company, **settings)


def figures(check):
    return check.id, check.status, check.value, check.limit, check.headroom, sorted(check.missing)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("rulebook", [BANK, NBFC])
def test_kept_sums_give_the_figures_of_a_full_run(tmp_path, monkeypatch, rulebook, seed):
    monkeypatch.setattr(kept_rows, "_ROWS_ON_A_PAGE", 16)
    rng = random.Random(seed)
    rows = random_rows(rng, rulebook)
    with closing(KeptBook(written(tmp_path / "book", rulebook, rows))) as book:
        for attempt in range(4):
            deals, rows_after, gains = random_deals(rng, rulebook, rows)
            full = run_file(written(tmp_path / str(attempt), rulebook, rows_after, gains, len(deals)))
            after = book.trial(deals).after
            assert len(after) > 12
            assert [figures(tried.check) for tried in after] == [figures(full.check(t.check.id)) for t in after]
            for tried in filter(lambda tried: tried.ends and tried.check.line, after):
                sheet, _, line = tried.check.line.partition(".")
                in_full = next(entry for entry in full.worksheets[sheet].lines if entry.id == line)
                assert tried.ends == (in_full.low, in_full.high)
        unchanged = book.trial([])
        assert [figures(tried.check) for tried in unchanged.after] == [figures(t.check) for t in unchanged.before]


def sums(tally):
    """Without those of nothing, and with the sums of each other reading."""
    counters = {name: part for name, part in vars(tally).items() if isinstance(part, Counter)}
    own = {name: {key: paise for key, paise in part.items() if paise} for name, part in counters.items()}
    return own, {key: [sums(way) for way in reading] for key, reading in tally.readings.items()}


@pytest.mark.parametrize("seed", SEEDS)
def test_kept_sums_follow_doubts_customers_and_pools(tmp_path, monkeypatch, seed):
    """A limit is seldom near enough to its bound for a doubt to show, so here the sums themselves are compared."""
    monkeypatch.setattr(kept_rows, "_ROWS_ON_A_PAGE", 16)
    rng = random.Random(100 + seed)
    rows = random_rows(rng, NBFC)
    with closing(KeptBook(written(tmp_path / "book", NBFC, rows))) as book:
        for attempt in range(6):
            deals, rows_after, _ = random_deals(rng, NBFC, rows)
            text, rulebook = shipped(NBFC)
            rewritten = open_book(written(tmp_path / str(attempt), NBFC, rows_after), text=text)
            full = read_positions(rewritten, read_context(rewritten, rulebook))
            kept = booked_tally(book, deals)
            assert sums(kept) == sums(full)
            assert kept.highest == full.highest
            for name, totals in full.by_customer.items():
                assert np.array_equal(kept.by_customer[name].certain.merged(), totals.certain.merged())


def test_the_highest_rate_is_found_again_when_its_deposit_is_repaid(tmp_path):
    deposits = [
        row("public_deposits", CRORE, day(700), id=f"D{rate}", coupon=rate, start_date=day(-30)) for rate in (13, 14, 9)
    ]
    with closing(KeptBook(written(tmp_path / "book", NBFC, deposits))) as book:

        def highest(*deals):
            return next(tried.check.value for tried in book.trial(deals).after if tried.check.id == "deposits.rate")

        assert highest(Deal(kind="close", id="D14", amount=100)) == 14
        assert highest(Deal(kind="close", id="D14")) == 13
        assert highest(Deal(kind="close", id="D14"), Deal(kind="close", id="positions.csv:4")) == 9
        assert highest() == 14


def test_a_bad_loan_takes_its_provision_with_it_when_it_is_sold(tmp_path):
    loans = [row("term_loans", 100, day(900), id="L", asset_class="doubtful", provision=40)]
    ledger = [row("term_loans", 100), row("loan_provisions", 40), row("equity_capital", 60)]
    path = write_book(tmp_path, NBFC, loans, {"limits": {"cumulative_mismatch": {"5y": 5}}}, trial_balance=ledger)
    with closing(KeptBook(filled_from_its_ledger(path))) as book:
        tally = booked_tally(book, [Deal(kind="close", id="L")])
    held = {facts["head"]: Decimal(paise) / 100 for facts, paise in tally.held()}
    assert held == {"cash": 60, "equity_capital": 60}


def booked_tally(book, deals):
    return booked(book._context, book._tally, book._rows, deals).tally


def test_only_the_whole_of_a_loan_with_its_own_schedule_can_be_sold(tmp_path):
    rows = [row("term_loans", 100, id="L", coupon=9), row("bonds", 200, day(3), id="B", coupon=0)]
    flows = [{"id": "L", "date": day(days), "principal": 50} for days in (100, 200)]
    path = write_book(tmp_path, NBFC, rows, cash_flows=flows)
    week = {check.id: check for check in limits_after(path, [Deal(kind="close", id="L")])}["cumulative_mismatch.7d"]
    assert week.value == -50
    with pytest.raises(Refusal, match="does not agree with its schedule") as refused:
        limits_after(path, [Deal(kind="close", id="L", amount=40)])
    assert [fault.key for fault in refused.value.faults] == ["deals.0.amount"]


@pytest.mark.parametrize("name", ["positions.csv", "policy.yaml", "alm.yaml"])
def test_kept_sums_are_void_once_any_input_changes(tmp_path, name):
    path = written(tmp_path / "book", NBFC, [])
    with closing(KeptBook(path)) as book:
        assert book.is_current
        changed = path.with_name(name)
        changed.write_bytes(changed.read_bytes().replace(b"0", b"1", 1) + b"\n")
        assert not book.is_current
        with pytest.raises(Refusal, match="this file changed"):
            book.trial([])
