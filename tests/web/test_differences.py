"""The accounts behind a filed difference name their buckets, and those that make it up are pointed out."""

from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from almcheck.report.origins import InStatement, OnDrawnForm, Shortfall
from almcheck.workflows.explain.accounts import page_of, write_accounts
from almcheck.workflows.explain.making_up import possible_causes, ways_to_make
from covenants import CRORE, book
from web.test_tracing import checked


@pytest.fixture(scope="module")
def hfc(tmp_path_factory):
    return checked("hfc", tmp_path_factory.mktemp("hfc"))


def test_each_account_of_a_difference_has_its_bucket(hfc):
    address = "filed.structural_liquidity.difference.1"
    origin = hfc.shown.catalogue.find(address).origin
    drawn = hfc.awaited("/figure", of=address).text
    accounts = drawn[drawn.index('role="search"') :]
    assert '<th scope="col">Bucket</th>' in accounts
    assert any(f"<td>{label}</td>" in accounts for label in origin.bucket_labels.values())


def test_the_dynamic_statement_lists_the_same_amounts_by_bucket(hfc, tmp_path):
    statement = hfc.shown.results.dynamic_liquidity
    buckets = [bucket.id for bucket in statement.buckets[:2]]
    wanted = OnDrawnForm("dynamic_liquidity", "outflows", buckets, by_bucket=True)
    write_accounts(hfc.root / "alm.yaml", wanted, tmp_path / "accounts")
    listing = page_of(tmp_path / "accounts", "", 0, 10**6)
    totals = dict.fromkeys(buckets, 0)
    for account, bucket in zip(listing.accounts, listing.buckets, strict=True):
        totals[bucket] += account.amount
    assert totals == {bucket: statement.outflows[bucket] for bucket in buckets}


def test_the_page_cuts_no_table(hfc, monkeypatch):
    monkeypatch.setattr(hfc.shown, "limits", replace(hfc.shown.limits, longest=1))
    monkeypatch.setattr("almcheck.web.figures_shown.ShownResults", lambda _: hfc.shown)
    monkeypatch.setattr("almcheck.web.figures_shown._latest", {})
    text = hfc.text("/verdict")
    assert hfc.shown.limits.rows[-1].cells[1].value in text
    assert "The workbook has" not in text


def test_two_accounts_that_make_up_a_shortfall_are_named(tmp_path):
    file = tmp_path / "accounts"
    write_accounts(book(tmp_path), InStatement("structural_liquidity.outflows.total", by_bucket=True), file)
    listing = page_of(file, "R", 0, 50)
    bucket = listing.buckets[0]
    [(says, accounts)] = possible_causes(file, [Shortfall("Later", [bucket], Decimal(20 * CRORE))])
    # B2 is of that very amount, but is in another bucket.
    assert [account.id for account in accounts] == ["R2", "R1"]
    assert says.endswith("is exactly the amount of R2 and R1.")
    assert possible_causes(file, [Shortfall("Later", [bucket], Decimal(10 * CRORE))]) == []


@pytest.mark.parametrize(
    ("amounts", "count", "named"),
    [([], 0, []), ([5], 0, []), ([5, 10, 5], 2, [(1,), (0, 2)]), ([5] * 4, 6, [(0, 1), (0, 2), (0, 3)])],
)
def test_every_way_to_make_an_amount_is_counted_once(amounts, count, named):
    assert ways_to_make(10, np.array(amounts, np.int64)) == (count, named)
