"""Each account's part in a weighted figure, against arithmetic that is written out here."""

import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import pytest

from almcheck.model.refusal import Refusal
from almcheck.report.sections import sections
from almcheck.report.tracing.catalogue import Catalogue
from almcheck.workflows.explain import accounts, command
from lender import BANK, NBFC, row, run_file, shipped, write_book

# Bullets that pay twice a year: head, sign, amount, coupon, yield, and whole years to maturity.
BONDS = {
    "A1": ("term_loans", 1, 700_000.37, 9, 8, 2),
    "A2": ("term_loans", 1, 250_000.11, 11, 12, 5),
    "L1": ("term_deposits", -1, 600_000.53, 6, 7, 4),
    "L2": ("term_deposits", -1, 90_000.29, 7.5, 7, 2),
}
NET_WORTH = 260_000


class Traced:
    def __init__(self, path):
        self.path = path
        self.results = run_file(path)
        self.catalogue = Catalogue(self.results, sections(self.results))

    def listed(self, address):
        """The figure, and all its accounts."""
        entry = self.catalogue.find(address)
        accounts.write_accounts(self.path, entry.origin.accounts, self.path.parent / "list")
        return entry.figure.value, accounts.page_of(self.path.parent / "list", "", 0, 1000)

    def shares(self, address):
        value, listing = self.listed(address)
        return value, {account.id: share.adds for account, share in zip(listing.accounts, listing.shares, strict=True)}


@pytest.fixture(autouse=True)
def rulebooks_loaded_once(monkeypatch):
    monkeypatch.setattr(
        accounts, "load", lambda text: shipped(BANK if text.sha256 == shipped(BANK)[0].sha256 else NBFC)[1]
    )


def modified_duration(coupon, yield_, years):
    flows = {half: coupon / 2 + 100 * (half == 2 * years) for half in range(1, 2 * years + 1)}
    values = {half: flow / (1 + yield_ / 200) ** half for half, flow in flows.items()}
    return sum(half / 2 * value for half, value in values.items()) / sum(values.values()) / (1 + yield_ / 200)


def bonds(folder, method):
    rows = [
        row(head, amount, f"{2026 + years}-09-30", id=name, coupon=coupon, frequency=2, **{"yield": yield_})
        for name, (head, _, amount, coupon, yield_, years) in BONDS.items()
    ]
    return Traced(write_book(folder, BANK, rows, net_worth=NET_WORTH, duration_method=method))


def test_each_account_adds_its_own_duration_to_the_gap_and_to_the_change_in_equity(tmp_path):
    book = bonds(tmp_path, "item")
    weighted = {name: sign * amount * modified_duration(*terms) for name, (_, sign, amount, *terms) in BONDS.items()}
    assets = BONDS["A1"][2] + BONDS["A2"][2]
    expected = {
        "equity_change.200": {name: -0.02 * product for name, product in weighted.items()},
        "duration_gap.mdg": {name: product / assets for name, product in weighted.items()},
        "duration_gap.mda": {name: weighted[name] / assets for name in ("A1", "A2")},
        "duration_gap.duration_of_equity": {name: product / NET_WORTH for name, product in weighted.items()},
    }
    for address, by_hand in expected.items():
        value, shares = book.shares(address)
        assert {name: float(share) for name, share in shares.items()} == pytest.approx(by_hand, rel=1e-5), address
        assert sum(shares.values()) == (value if isinstance(value, Decimal) else pytest.approx(value)), address


def test_at_mid_points_an_account_takes_the_duration_of_its_bucket(tmp_path):
    value, shares = bonds(tmp_path, "item").shares("duration_gap.grouped.mda")
    assets = BONDS["A1"][2] + BONDS["A2"][2]
    # The bucket of 1 to 3 years is measured at 2 years, and that of 3 to 5 at 4.
    by_hand = {"A1": BONDS["A1"][2] * modified_duration(9, 8, 2), "A2": BONDS["A2"][2] * modified_duration(11, 12, 4)}
    assert shares == pytest.approx({name: product / assets for name, product in by_hand.items()})
    assert sum(shares.values()) == pytest.approx(value)


def test_the_shares_of_earnings_at_risk_add_up_to_the_paisa(tmp_path):
    # A day in each bucket, with the part of the year that is left after that bucket's mid-point.
    left_after = {"2026-12-01": Fraction(10, 12), "2027-02-01": Fraction(15, 24), "2027-06-01": Fraction(1, 4)}
    left_after["2029-01-01"] = Fraction(0)
    draw = random.Random(5)
    rows = []
    by_hand = {}
    for number in range(300):
        head, sign = draw.choice([("term_loans", 1), ("term_deposits", -1)])
        paise = draw.randrange(10**5, 10**9)
        day = draw.choice(list(left_after))
        rows.append(row(head, Decimal(paise) / 100, day, id=f"N{number}", coupon=8, **{"yield": 8}))
        if left_after[day]:
            by_hand[f"N{number}"] = sign * paise * left_after[day] * Fraction(2, 100)
    value, shares = Traced(write_book(tmp_path, BANK, rows)).shares("earnings_at_risk.200")
    assert shares.keys() == by_hand.keys()
    assert max(abs(100 * Fraction(shares[name]) - paise) for name, paise in by_hand.items()) <= 1
    assert sum(shares.values()) == value == Decimal(round(sum(by_hand.values()))) / 100


@pytest.fixture
def lenders(tmp_path):
    """Forty lenders. The largest of all has only small loans, and so is not among any group's largest rows."""
    draw = random.Random(2)
    loans = [(f"Bank {number % 39}", draw.randrange(1000, 90_000) * (1 + number % 39)) for number in range(117)]
    loans += [("Many Small", 900)] * 9000
    rows = [
        row("term_borrowings", amount, "2030-01-01", id=f"B{number}", customer=name, coupon=8)
        for number, (name, amount) in enumerate(loans)
    ]
    return Traced(write_book(tmp_path, NBFC, rows, prepare=["disclosures"])), loans


def test_the_largest_lenders_lead_to_their_own_accounts_and_no_others(lenders):
    book, loans = lenders
    totals = Counter()
    for name, amount in loans:
        totals[name] += amount
    top_ten = [name for name, _ in totals.most_common(10)]
    significant = {name for name, total in totals.items() if 100 * total > totals.total()}
    assert (top_ten[0], len(significant) > 25) == ("Many Small", True)

    def of(names):
        return [amount for name, amount in loans if name in names]

    for address, names in [("top_borrowings", top_ten), ("significant", significant)]:
        value, listing = book.listed(f"concentration.{address}")
        assert (listing.count, listing.total, value) == (len(of(names)), sum(of(names)), sum(of(names)))
    parts = book.catalogue.find("concentration.top_borrowings").origin.breakdown
    assert len(parts) == 10
    for rank in (0, 1, 9):
        value, listing = book.listed(parts[rank])
        assert listing.total == value == totals[top_ten[rank]]
        assert {loans[int(account.id[1:])][0] for account in listing.accounts} == {top_ten[rank]}


def test_a_borrowing_that_names_no_lender_is_listed_as_one_that_may_count(tmp_path):
    rows = [
        row("term_borrowings", 100 + number, "2030-01-01", id=f"B{number}", customer=f"L{number}")
        for number in range(12)
    ]
    rows.append(row("term_borrowings", 7, "2030-01-01", id="blank"))
    value, listing = Traced(write_book(tmp_path, NBFC, rows, prepare=["disclosures"])).listed(
        "concentration.top_borrowings"
    )
    assert isinstance(value, str)
    assert [account.id for account in listing.accounts] == [*(f"B{number}" for number in range(11, 1, -1)), "blank"]
    assert "may belong to any" in listing.accounts[-1].note


def test_the_command_explains_such_a_figure_and_refuses_one_that_the_run_lacks(tmp_path):
    book = bonds(tmp_path, "item")
    said = command.explain_cell(book.path, "equity_change.200", most=2)
    assert said[0].startswith("Change in equity if rates rise by 200 bp: ")
    assert [line.split()[0] for line in said if "positions.csv:" in line] == ["L1", "A1"]
    assert any(line.split()[:2] == ["2", "more"] for line in said)
    with pytest.raises(Refusal, match="is not a figure of this run"):
        command.explain_cell(book.path, "equity_change.250")


def test_a_bank_that_has_only_rupees_leads_from_its_earnings_to_the_statement_that_is_printed(tmp_path):
    catalogue = bonds(tmp_path, "grouped").catalogue
    parts = catalogue.find("earnings_at_risk.100").origin.parts
    assert len(catalogue.all_of(parts)) == len(parts) == 10
