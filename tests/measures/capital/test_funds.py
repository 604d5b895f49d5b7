"""Capital funds and the limit on holdings, worked from the text."""

from decimal import Decimal

from measures.capital.books import loan, run, security

FUNDS = {"tier1": 6000, "tier2": 4000}


def holding(amount, category="htm", **columns):
    return (
        security(category, counterparty="bank", crar=12, scheduled="yes", capital_instrument="yes", amount=amount)
        | columns
    )


def test_an_excess_is_deducted_and_only_the_rest_is_charged_in_either_book(tmp_path):
    results = run(tmp_path, holding(1500), holding(500, "hft", modified_duration=0), capital=FUNDS)
    capital = results.capital
    check = results.check("capital.holdings")
    assert (check.status, check.value, check.headroom, results.exit_code) == ("breach", 20, -1000, 1)
    assert (capital.funds.tier1, capital.funds.tier2, capital.deduction) == (5500, 3500, 1000)
    assert (capital.credit_rwa, capital.market_charge) == (750, Decimal("22.50"))


def test_a_holding_deducted_in_full_counts_towards_the_limit_and_is_deducted_once(tmp_path):
    capital = run(tmp_path, holding(1600), holding(400, crar=-1, scheduled="no"), capital=FUNDS).capital
    assert (capital.deduction, capital.funds.total, capital.credit_rwa) == (1200, 8800, 800)


def test_the_limit_is_measured_after_securitised_debt_is_deducted(tmp_path):
    junior = security("hft", counterparty="securitisation", amount=2000)
    check = run(tmp_path, junior, holding(900), capital=FUNDS).check("capital.holdings")
    assert (check.status, check.headroom) == ("breach", -100)


def test_what_tier_2_cannot_bear_falls_on_tier_1(tmp_path):
    results = run(tmp_path, holding(1010), capital={"tier1": 6000, "tier2": 100})
    assert (results.capital.funds.tier1, results.capital.funds.tier2) == (5700, 0)
    assert "capital-tier2-short" in {assumption.id for assumption in results.assumptions}


def test_with_negative_capital_every_holding_is_beyond_the_limit(tmp_path):
    results = run(tmp_path, holding(10), loan(), capital={"tier1": -50, "tier2": 100})
    assert (results.check("capital.holdings").status, results.capital.funds.total) == ("breach", -60)
    assert results.check("capital.shortfall").headroom == -69


def test_without_capital_funds_the_limit_is_not_evaluated(tmp_path):
    results = run(tmp_path, loan(kind="equity", counterparty="financial_institution", category="htm"))
    assert (results.check("capital.holdings").missing, results.exit_code) == (["capital.tier1", "capital.tier2"], 3)


def test_capital_funds_are_in_the_unit_of_the_settings(tmp_path):
    results = run(tmp_path, loan(), capital={"tier1": 100, "tier2": 10, "ipdi": 20}, unit="lakh")
    assert (results.capital.funds.tier1, results.capital.funds.tier2) == (115 * 10**5, 15 * 10**5)
    assert "capital-ipdi-base" in {assumption.id for assumption in results.assumptions}


def test_the_limit_never_passes_while_unmarked_bonds_could_break_it(tmp_path):
    def status(unmarked, **settings):
        bond = holding(unmarked, capital_instrument="")
        return run(tmp_path, bond, **settings).check("capital.holdings").status

    assert status(1000, capital=FUNDS) == "pass"
    assert status(1000.01, capital=FUNDS) == status(1) == "not_evaluated"
