import pytest

from almcheck.checks.disclosures import is_only_a_disclosure
from almcheck.intake.settings import Settings
from almcheck.ladder.run_context import RunContext
from almcheck.model.refusal import Refusal
from almcheck.rulebook.policy import Policy
from lender import AS_OF, NHB, row, run_book, shipped

CASH = [row("cash", 1)]
TIERS = {"tier1_capital": 1234, "tier2_capital": 300, "risk_weighted_assets": 10000}


@pytest.mark.parametrize(
    ("company", "status", "crar"),
    [
        ({}, "not_evaluated", None),
        ({"tier1_capital": 1}, "not_evaluated", None),
        (TIERS | {"risk_weighted_assets": 0}, "not_evaluated", None),
        ({"crar": 17.5}, "pass", 17.5),
        (TIERS | {"crar": 15.3}, "pass", 15.34),
        (TIERS | {"crar": 15.35}, "flag", 15.34),
    ],
)
def test_the_capital_ratio_comes_from_its_parts_or_as_stated(tmp_path, company, status, crar):
    results = run_book(tmp_path, NHB, CASH, company=company)
    assert (results.check("disclosure.capital_ratio").status, results.capital_ratio and results.capital_ratio.crar) == (
        status,
        crar,
    )


def test_real_estate_from_company_figures_leaves_other_kinds_open(tmp_path):
    found = run_book(tmp_path, NHB, CASH, unit="lakh", company={"real_estate": {"commercial": 2}}).real_estate
    amounts = {kind.id: kind.amount for kind in found.kinds}
    assert (amounts["commercial"], amounts["residential"], found.total) == (200_000, None, 200_000)


@pytest.mark.parametrize(("stated", "status"), [(120, "pass"), (120.01, "flag")])
def test_real_estate_counts_assets_and_commitments_and_is_set_against_the_company_figure(tmp_path, stated, status):
    amounts = {"term_loans": 100, "loan_commitments": 20, "refinance": 500}
    rows = [row(head, amount, "2030-01-01", real_estate="residential") for head, amount in amounts.items()]
    results = run_book(tmp_path, NHB, rows, company={"real_estate": {"residential": stated}})
    assert (results.real_estate.total, results.check("disclosure.real_estate").status) == (120, status)


def test_real_estate_that_nothing_shows_is_not_nil(tmp_path):
    results = run_book(tmp_path, NHB, [row("term_loans", 100, "2030-01-01")])
    assert (results.real_estate, results.check("disclosure.real_estate").status) == (None, "not_evaluated")


def test_an_unknown_kind_of_exposure_is_refused(tmp_path):
    with pytest.raises(Refusal, match=r"(?s)residental.*residential"):
        run_book(tmp_path, NHB, CASH, company={"real_estate": {"residental": 1}})


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["Deposits", "Advances*", "Investments (net)", "Borrowings", "Foreign Currency Assets"], True),
        (["Borrowings from banks", "Market borrowings", "Total", "Advances", "Investments", "Total"], True),
        (["Deposits", "Borrowings", "A. Total Outflows", "Advances", "Investments", "B. Total Inflows"], False),
        (["Share capital", "Deposits", "Borrowings", "Cash", "Advances", "Investments"], False),
        (["Total liabilities", "Total assets"], False),
    ],
)
def test_the_table_of_the_notes_is_told_from_a_whole_statement(labels, expected):
    context = RunContext(shipped(NHB)[1], Settings(name="Sample", rulebook=NHB, as_of=AS_OF), Policy())
    assert is_only_a_disclosure(context, labels) is expected
