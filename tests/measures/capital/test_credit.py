"""Credit risk, against the examples of Annex 4 and figures worked from the text."""

from decimal import Decimal

import pytest

from measures.capital.books import loan, repo, run

FX = {"USD": 40}


def secured(years, collateral, amount=100, **columns):
    ends = {"maturity_date": f"+{years}y", "collateral_maturity_date": f"+{years}y"}
    return loan(collateral=collateral, collateral_amount=amount, holding_days=10, **ends) | columns


@pytest.mark.parametrize(
    ("row", "net", "rwa"),
    [
        (secured(2, "government_security", rating="BB"), "2", "3"),
        (secured(3, "bank_security", rating="A"), "6", "3"),
        (secured(6, "debt_security", 4000, rating="BBB-", currency="USD", collateral_rating="BBB"), "800", "800"),
        (
            secured(3, "foreign_debt_security", 2, rating="AA", collateral_currency="USD", collateral_rating="AAA"),
            "29.6",
            "8.88",
        ),
        (secured(3, "fund_units", rating="B-", collateral_rating="AA", collateral_maturity_date="+6y"), "8", "12"),
    ],
    ids=[f"case {number}" for number in range(1, 6)],
)
def test_annex_4_part_a(tmp_path, row, net, rwa):
    capital = run(tmp_path, row, fx=FX).capital
    assert (capital.classes[0].after_mitigation, capital.credit_rwa) == (Decimal(net), Decimal(rwa))


@pytest.mark.parametrize("category", ["hft", "afs"])
def test_annex_4_part_b_in_the_borrowers_books(tmp_path, category):
    capital = run(tmp_path, repo("repo_borrowing", category=category, modified_duration=4.5)).capital
    assert capital.classes[0].after_mitigation == Decimal("64.85")
    assert (capital.credit_rwa, capital.credit_charge) == (Decimal("12.97"), Decimal("1.17"))
    assert (capital.market[0].specific_risk, capital.market[0].general_market_risk) == (0, Decimal("33.08"))
    assert capital.total_charge == Decimal("34.24")


def test_annex_4_part_b_in_the_lenders_books(tmp_path):
    capital = run(tmp_path, repo("repo_lending")).capital
    assert (capital.classes[0].exposure, capital.total_charge, capital.market) == (1000, 0, [])


def test_a_security_lent_from_the_banking_book_keeps_its_issuers_weight(tmp_path):
    row = repo("repo_borrowing", collateral="bank_security", issuer_crar=4, issuer_scheduled="yes", holding_days=10)
    counterparty_risk = (1050 * Decimal("1.06") - 1000) * Decimal("0.2")
    assert run(tmp_path, row | {"category": "htm"}).capital.credit_rwa == counterparty_risk + 1050
    assert run(tmp_path, row | {"category": "elsewhere"}).capital.credit_rwa == counterparty_risk


def test_the_currency_haircut_is_scaled_with_the_other(tmp_path):
    row = secured(2, "gold", 2.5, collateral_currency="USD", holding_days=40)
    assert run(tmp_path, row, fx=FX).capital.credit_rwa == 2 * (15 + 8)


def test_haircuts_beyond_the_whole_never_add_to_the_exposure(tmp_path):
    assert run(tmp_path, secured(2, "gold", holding_days=1000)).capital.credit_rwa == 100


def test_one_loans_spare_collateral_does_not_relieve_another(tmp_path):
    assert run(tmp_path, secured(2, "cash", 500), loan()).capital.credit_rwa == 100


def test_a_basket_takes_its_owners_terms_wherever_its_rows_stand(tmp_path):
    item = {"kind": "collateral", "secures": "B", "amount": 0, "collateral": "gold", "collateral_amount": 20}
    dollars = item | {"collateral": "cash", "collateral_amount": 0.5, "collateral_currency": "USD"}
    rows = [item, loan(id="A"), secured(2, "government_security", 50, id="B", rating="A"), dollars]
    left = 100 - 50 * Decimal("0.98") - 20 * Decimal("0.85") - 20 * Decimal("0.92")
    assert run(tmp_path, *rows, fx=FX).capital.credit_rwa == 100 + left / 2


def test_consent_saves_only_the_banks_own_deposit(tmp_path):
    row = secured(2, "nsc", collateral_maturity_date="+1m", depositor_consent="yes")
    assert run(tmp_path, row).capital.credit_rwa == 100
    assert run(tmp_path, row | {"collateral": "own_deposit"}).capital.credit_rwa == 0


def test_fund_units_have_no_maturity_mismatch(tmp_path):
    row = secured(4, "gilt_fund_units", collateral_maturity_date="+2m")
    assert run(tmp_path, row).capital.credit_rwa == Decimal("0.5")


@pytest.mark.parametrize(
    ("counterparty", "rating", "weight"),
    [
        ("corporate", "[ICRA] A1+", 20),
        ("corporate", "a1", 30),
        ("corporate", "P2+", 50),
        ("corporate", "CARE BBB− (SO)", 100),
        ("corporate", "PR 5", 150),
        ("corporate", "D", 150),
        ("corporate", "Not rated", 100),
        ("Foreign Corporate", "A1", 50),
        ("foreign_pse", "Ba3", 100),
        ("foreign_pse", "B1", 150),
    ],
)
def test_ratings_as_the_agencies_write_them(tmp_path, counterparty, rating, weight):
    assert run(tmp_path, loan(counterparty=counterparty, rating=rating)).capital.credit_rwa == weight


def test_an_own_weight_is_reported_as_the_lenders_and_never_replaces_the_texts(tmp_path):
    results = run(tmp_path, loan(id="VC", counterparty="venture fund", risk_weight=150), loan(id="CO", risk_weight=20))
    assert {exposure_class.id: exposure_class.rwa for exposure_class in results.capital.classes} == {
        "corporate": 100,
        "own_weight": 150,
    }
    assert [account.id for account in results.check("data.own_weight").accounts] == ["VC"]
    assert [account.id for account in results.check("data.weight_differs").accounts] == ["CO"]


@pytest.mark.parametrize(
    ("row", "flag"),
    [
        (secured(2, "gold"), "data.holding_secured_lending"),
        (secured(2, "equity"), "data.collateral_equity"),
        (secured(2, "own_deposit", collateral_maturity_date="+6m"), "data.mismatch_unknown_original"),
        (loan(kind="security"), "data.no_category"),
        (loan(kind="security", counterparty="bank", crar=12, scheduled="yes"), "data.no_capital_status"),
    ],
)
def test_a_figure_that_rests_on_a_default_is_flagged_by_id(tmp_path, row, flag):
    check = run(tmp_path, loan(id="PLAIN"), row | {"id": "ODD"}).check(flag)
    assert (check.status, [account.id for account in check.accounts]) == ("flag", ["ODD"])
