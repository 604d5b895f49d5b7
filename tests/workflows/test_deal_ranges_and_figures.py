"""A deal that leaves a fact open gives a range and a question, and a deal moves the company's figures."""

import shutil
from contextlib import closing
from decimal import Decimal

import pytest

from almcheck.intake.book import open_book
from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO, RULEBOOKS
from almcheck.model.trial import OpenFact
from almcheck.workflows.check import load
from almcheck.workflows.what_if import Deal, KeptBook
from lender import NBFC, own_rulebook, row, run_file, shipped, write_book

CRORE = 10**7
DEPOSIT = Deal(kind="new", head="term_deposits", amount=200 * CRORE, term="3y", coupon=7)
RETAIL = {"counterparty": "person", "interbank": "no", "digital": "no", "relationship": "no"}
RISK_WEIGHTED = "company.risk_weighted_assets"
# The demo bank's own figures, in rupees.
LIQUID_ASSETS, NET_OUTFLOWS = 136_541_400_500.00, 64_687_339_439.89
AVAILABLE_FUNDING, REQUIRED_FUNDING = 535_753_608_000.00, 355_294_726_015.90


@pytest.fixture(scope="module")
def bank():
    with closing(KeptBook(DEMO / "bank" / "alm.yaml")) as book:
        yield book


@pytest.fixture(scope="module")
def hfc():
    with closing(KeptBook(DEMO / "hfc" / "alm.yaml")) as book:
        yield book


def limit(trial, name):
    return next(standing for standing in trial.after if standing.check.id == name)


def moved(trial):
    """The change in each figure that moves, in crore. It is None if it is not known."""
    return {
        figure.key.removeprefix("company."): figure.after and (figure.after - figure.before) / CRORE
        for figure in trial.figures
        if figure.after != figure.before
    }


def coverage_with(run_off_pct):
    """The cash is a liquid asset, and a share of the deposit runs off."""
    return pytest.approx(100 * (LIQUID_ASSETS + 200 * CRORE) / (NET_OUTFLOWS + 2 * CRORE * run_off_pct))


def test_a_deposit_from_nobody_in_particular_gives_a_range_and_asks_who(bank):
    trial = bank.trial([DEPOSIT])
    # All of a bank's deposit runs off, and a twentieth of a stable retail one.
    assert limit(trial, "lcr").ends == (coverage_with(100), coverage_with(5))
    assert limit(trial, "lcr").open_facts == (OpenFact(0, "facts.counterparty"),)
    assert limit(trial, "interbank_liabilities").open_facts == (OpenFact(0, "facts.interbank"),)
    assert limit(trial, "interbank_liabilities").book_lacks == ("the interbank column",)


def test_with_its_facts_the_deposit_gives_the_figures_of_a_full_run(bank, tmp_path):
    trial = bank.trial([DEPOSIT.model_copy(update={"facts": RETAIL})])
    assert (trial.open_facts, limit(trial, "lcr").ends) == ([], None)
    assert limit(trial, "lcr").check.value == coverage_with(10)
    assert limit(trial, "nsfr").check.value == pytest.approx(100 * (AVAILABLE_FUNDING + 180 * CRORE) / REQUIRED_FUNDING)

    folder = shutil.copytree(DEMO / "bank", tmp_path / "bank")
    (folder / "deal.csv").write_text(
        f"id,head,amount,start_date,maturity_date,coupon,customer,{','.join(RETAIL)}\n"
        f"N,term_deposits,200,2026-09-30,2029-09-30,7,N,{','.join(RETAIL.values())}\nC,cash,200,,,,,,,,\n"
    )
    settings = folder / "alm.yaml"
    settings.write_text(settings.read_text().replace("  - ledger.csv", "  - ledger.csv\n  - deal.csv"))
    full = run_file(settings)
    for tried in (standing.check for standing in trial.after):
        assert (tried.value, tried.headroom) == (full.check(tried.id).value, full.check(tried.id).headroom)


def test_only_the_deal_that_leaves_a_fact_open_is_asked_for_it(bank):
    related = DEPOSIT.model_copy(update={"facts": RETAIL | {"relationship": "yes"}})
    placed = Deal(kind="new", head="equity_capital", amount=CRORE, through="bank_current_accounts")
    trial = bank.trial([DEPOSIT.model_copy(update={"facts": RETAIL}), related, placed])
    assert set(trial.open_facts) == {OpenFact(1, "facts.insured_amount"), OpenFact(2, "through_facts.operational")}
    insured = related.model_copy(update={"facts": related.facts | {"insured_amount": str(200 * CRORE)}})
    assert limit(bank.trial([insured]), "lcr").check.value == coverage_with(5)


def test_a_sale_at_a_loss_lowers_capital_and_leaves_the_capital_ratio_open(hfc):
    sale = Deal(kind="close", id="CB-01", price=40 * CRORE)
    trial = hfc.trial([sale])
    assert moved(trial) == {"net_worth": -10, "tier1_capital": -10, "net_owned_fund": -10, "risk_weighted_assets": None}
    assert limit(trial, "net_owned_fund").check.value == (2285 - 10) * CRORE
    assert limit(trial, "capital.total").check.status == "not_evaluated"
    assert limit(trial, "capital.total").open_facts == (OpenFact(0, f"changes.{RISK_WEIGHTED}"),)

    answered = hfc.trial([sale.model_copy(update={"changes": {RISK_WEIGHTED: Decimal(-50 * CRORE)}})])
    assert limit(answered, "capital.total").check.value == pytest.approx(100 * (2380 + 38) / 6100)
    with pytest.raises(Refusal, match="which cannot be"):
        hfc.trial([sale.model_copy(update={"changes": {RISK_WEIGHTED: Decimal(-7000 * CRORE)}})])


def test_a_gain_raises_capital_but_not_the_audited_fund(hfc):
    trial = hfc.trial([Deal(kind="close", id="CB-01", price=55 * CRORE, changes={RISK_WEIGHTED: 0})])
    assert moved(trial) == {"net_worth": 5, "tier1_capital": 5}


def test_new_equity_raises_capital_unless_it_is_redeemable(hfc, bank):
    equity = Deal(kind="new", head="equity_capital", amount=100 * CRORE)
    assert moved(hfc.trial([equity])) == {"net_worth": 100, "tier1_capital": 100, "net_owned_fund": 100}
    assert limit(hfc.trial([equity]), "capital.tier1").check.value == pytest.approx(100 * 2490 / 6150)
    assert moved(hfc.trial([equity.model_copy(update={"term": "5y"})])) == {"net_worth": 100, "tier2_capital": None}
    assert moved(bank.trial([equity])) == {"net_worth": 100, "tier1_capital": 100}


def test_new_public_deposits_count_against_the_ceiling_and_leave_the_audited_figures(hfc):
    trial = hfc.trial([DEPOSIT.model_copy(update={"head": "public_deposits"})])
    (before,) = (standing.check for standing in trial.before if standing.check.id == "ceiling.public_deposits")
    assert limit(trial, before.id).check.value == pytest.approx(before.value + 200 / 2285)
    assert moved(trial) == {}


def test_a_stated_capital_ratio_lapses_when_capital_moves(tmp_path):
    company = {"tier1_capital": 20, "tier2_capital": 0, "risk_weighted_assets": 100, "crar": 20}
    rows = [row("cash", 20), row("equity_capital", 20)]
    with closing(KeptBook(write_book(tmp_path, NBFC, rows, company=company, prepare=["hfc_limits"]))) as book:
        trial = book.trial([Deal(kind="new", head="equity_capital", amount=10)])
    assert (moved(trial)["crar"], limit(trial, "data.capital.as_stated").check.status) == (None, "pass")


def test_a_rulebook_that_says_nothing_of_deals_takes_the_shipped_entries(tmp_path):
    shutil.copytree(RULEBOOKS / NBFC, tmp_path / "ours", ignore=shutil.ignore_patterns("deal-effects.yaml"))
    path = write_book(tmp_path, "ours", [row("cash", 1)], net_worth=CRORE, company={"net_owned_fund": 1})
    with closing(KeptBook(path)) as book:
        trial = book.trial([Deal(kind="new", head="equity_capital", amount=CRORE)])
    assert moved(trial) == {"net_worth": 1}
    assert [figure.key for figure in trial.figures if not figure.says] == ["company.net_owned_fund"]


@pytest.mark.parametrize(
    "entry", [{"movements": [{"heads": ["equity_captial"], "moves": "alike"}]}, {"figures": ["company.net_worth"]}]
)
def test_a_misspelt_head_or_figure_does_not_load(tmp_path, entry):
    ours = own_rulebook(tmp_path, NBFC, deal_effects=[{"id": "deals-net-worth", **entry}])
    with pytest.raises(Refusal, match="deals-net-worth"):
        load(open_book(write_book(tmp_path, ours, [row("cash", 1)])).text)


@pytest.mark.parametrize("name", [NBFC, "rbi-bank-alm-2025"])
def test_a_shipped_rulebook_says_of_every_amount_of_its_own_whether_it_moves(name):
    _, rulebook = shipped(name)
    explained = {key for effect in rulebook.deal_effects for key in effect.figures}
    own_amounts = {f"company.{declared.id}" for declared in rulebook.inputs if declared.kind == "money"}
    assert own_amounts <= explained
