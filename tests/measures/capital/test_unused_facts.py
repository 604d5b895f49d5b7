import shutil

import pytest

from almcheck.model.refusal import Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.capital.columns import exposure_columns
from almcheck.workflows.check import check
from measures.capital.books import SAMPLE, loan, repo, rulebook, run, security, write_book

FUNDS = {"tier1": 1000, "tier2": 0}
SECURED = loan(id="L", maturity_date="+3y")


def item(**columns):
    return {"kind": "collateral", "secures": "L", "amount": 0, "collateral": "cash", "collateral_amount": 50} | columns


def grave(results):
    return [found.id for found in results.checks if found.grave and found.status == "flag"]


def unused(results):
    return [found.id for found in results.checks if found.id.startswith("data.unused.")]


@pytest.mark.parametrize(
    ("rows", "column"),
    [
        ([loan(collateral_maturity_date="+1y")], "collateral_maturity_date"),
        ([loan(crar=-2)], "crar"),
        ([loan(counterparty="bank", crar=0, asset_class="loss", risk_weight=100)], "crar"),
        ([loan(counterparty="state_guaranteed", rating="D")], "rating"),
        ([loan(maturity_date="2025-01-31")], "maturity_date"),
        ([loan(kind="derivative", category="hft")], "category"),
        ([loan(kind="security", modified_duration=3)], "modified_duration"),
        ([security("hft", counterparty="securitisation", asset_class="loss", risk_weight=100)], "counterparty"),
        ([security("hft", kind="derivative_leg", direction="long", asset_class="loss")], "asset_class"),
        ([repo("repo_lending", capital_instrument="yes")], "capital_instrument"),
        ([repo("repo_borrowing", category="htm", issuer_crar=3)], "issuer_crar"),
        ([SECURED | {"maturity_date": "2025-01-31"}, item(collateral_maturity_date="+1y")], "maturity_date"),
        ([SECURED, item(maturity_date="+1m")], "maturity_date"),
        ([SECURED, item(currency="USD")], "currency"),
        ([SECURED, item(collateral_start_date="+1m", collateral_maturity_date="+4y")], "collateral_start_date"),
        ([SECURED | {"remargin_days": 60}, item(collateral="gold", remargin_days=1)], "remargin_days"),
    ],
)
def test_a_fact_that_could_raise_the_charge_is_grave(tmp_path, rows, column):
    results = run(tmp_path, *rows, fx={"USD": 80})
    assert grave(results) == [f"data.unused.{column}"]
    assert results.check("data.reliable").status == "not_evaluated"


@pytest.mark.parametrize(
    "row", [loan(below_threshold="yes"), loan(depositor_consent="yes"), security("hft", risk_weight=20)]
)
def test_one_that_could_not_is_only_flagged(tmp_path, row):
    results = run(tmp_path, row, capital=FUNDS)
    assert len(unused(results)) == 1
    assert grave(results) == []
    assert results.check("capital.holdings").status == "pass"


def test_fillers_and_repeats_say_nothing(tmp_path):
    fillers = {"crar": 0, "scheduled": "no", "collateral_amount": 0, "collateral_rating": "NR", "category": "htm"}
    owner = SECURED | {"rating": "AA", "collateral_currency": "INR"} | fillers
    repeats = item(
        counterparty="corporate", rating="AA", maturity_date="+3y", currency="USD", collateral_currency="USD"
    )
    assert unused(run(tmp_path, owner, repeats, fx={"USD": 80})) == []


def test_the_sample_book_has_none():
    assert unused(check(SAMPLE)) == []


def test_the_report_gives_the_rows_and_their_amount(tmp_path):
    rows = [loan(id="A", crar=5), loan(id="B", crar=5, amount=250), loan(id="C")]
    doubt = run(tmp_path, *rows).check("data.unused.crar")
    assert [(account.id, account.amount) for account in doubt.accounts] == [("B", 250), ("A", 100)]
    assert "2 rows of Rs 350" in doubt.message


@pytest.mark.parametrize(
    ("amount", "accept", "status"),
    [(90, {}, "pass"), (91, {}, "not_evaluated"), (91, {"data.unused.crar": "It is a company."}, "pass")],
)
def test_a_pass_stands_only_if_it_would_at_worst(tmp_path, amount, accept, status):
    """As a holding and as a deduction too, 90 is within a tenth of 910, and 91 is over a tenth of 909."""
    results = run(tmp_path, loan(amount=amount, crar=5), capital=FUNDS, accept=accept)
    assert results.check("capital.holdings").status == status


def test_a_breach_stands(tmp_path):
    shares = loan(kind="equity", category="htm", counterparty="financial_institution", amount=500)
    assert run(tmp_path, shares, loan(crar=5), capital=FUNDS).check("capital.holdings").status == "breach"


def under(folder, own, *rows):
    (folder / "ours").mkdir()
    (folder / "ours" / "rulebook.yaml").write_text(f"id: ours\nextends: rbi-basel2-2007\n{own}", encoding="utf-8")
    return check(write_book(folder, rows, rulebook="ours", capital=FUNDS))


@pytest.mark.parametrize(("date", "status"), [("", "pass"), ("+1y", "not_evaluated")])
def test_an_own_limit_on_the_charges_does_not_pass(tmp_path, date, status):
    own = """worksheets:
  - {id: ours, title: Ours, cite: para 1, says: A floor.,
     lines: [{id: crar, label: Ratio, kind: per_cent, formula: 100 * capital_funds.total / exposures.credit_rwa}],
     limits: [{id: own.crar, title: Our floor, line: crar, at_least: 10}]}"""
    assert under(tmp_path, own, loan(collateral_maturity_date=date)).check("own.crar").status == status


def test_a_declaration_of_the_lenders_own_is_applied_and_called_looser(tmp_path):
    own = "ignored_facts: [{id: ours, cite: para 1, says: Ours., columns: [crar], rows: {kind: loan}}]"
    assert grave(under(tmp_path, own, loan(crar=5))) == ["data.looser_rulebook"]


@pytest.mark.parametrize("entry", ["columns: [crer]", "columns: [crar], rows: {crer: none}"])
def test_a_misspelt_declaration_is_refused(tmp_path, entry):
    with pytest.raises(Refusal, match="crar"):
        under(tmp_path, f"ignored_facts: [{{id: ours, cite: para 1, says: Ours., {entry}}}]", loan())


def test_a_copy_without_the_declarations_has_the_shipped_ones(tmp_path):
    shutil.copytree(RULEBOOKS / rulebook().id, tmp_path / "copy", ignore=shutil.ignore_patterns("ignored-facts.yaml"))
    assert grave(check(write_book(tmp_path, [loan(coupon=9), loan(crar=5)], rulebook="copy"))) == ["data.unused.crar"]


@pytest.mark.parametrize(
    ("rows", "doubts"),
    [
        ([SECURED, item(collateral_amount=6000)], []),
        ([SECURED, item(collateral_amount=6001)], ["data.collateral_scale"]),
        ([loan(collateral="cash", collateral_amount=6001)], ["data.collateral_scale"]),
        ([repo("repo_borrowing", category="elsewhere", collateral_amount=500)], []),
        ([repo("repo_borrowing", category="elsewhere", collateral_amount=499)], ["data.lent_scale"]),
        ([security("hft", maturity_date="+10y", coupon=8, modified_duration=6, **{"yield": 8})], []),
        (
            [security("hft", maturity_date="+10y", coupon=8, modified_duration=1, **{"yield": 8})],
            ["data.duration_short"],
        ),
    ],
)
def test_figures_that_the_row_contradicts(tmp_path, rows, doubts):
    assert grave(run(tmp_path, *rows)) == doubts


def test_every_sum_of_money_is_compared_with_the_amount():
    """A new one needs a doubt, and cases in the test above."""
    money = {column.name for column in exposure_columns(rulebook()) if column.kind == "money"}
    assert money == {"amount", "collateral_amount"}
