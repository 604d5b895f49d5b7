import pytest

from almcheck.model.refusal import Refusal
from measures.capital.books import loan, repo, run, security

ITEM = {"kind": "collateral", "secures": "A", "amount": 0, "collateral": "cash", "collateral_amount": 1}
BAD_ROWS = [
    (loan(counterparty="venture_fund"), "counterparty"),
    (loan(counterparty=""), "counterparty"),
    (loan(amount=-1), "amount"),
    (loan(rating="AAAA"), "rating"),
    (loan(rating="Baa2"), "rating"),
    (loan(counterparty="other", risk_weight=-5), "risk_weight"),
    (loan(counterparty="bank", scheduled="no", risk_weight=20), "risk_weight"),
    (loan(capital_instrument="yes"), "capital_instrument"),
    (loan(category="hft"), "category"),
    (loan(collateral="gold"), "collateral_amount"),
    (loan(collateral_amount=5), "collateral"),
    (loan(collateral="gold", collateral_amount=5, remargin_days=0), "remargin_days"),
    (security("hft", direction="short"), "direction"),
    (security("hft", kind="derivative_leg"), "direction"),
    (security("hft", maturity_date=""), "maturity_date"),
    (security("afs", maturity_date="2026-09-30"), "maturity_date"),
    (security("afs", modified_duration="", coupon=7), "modified_duration"),
    (security("hft", collateral="cash", collateral_amount=5), "collateral"),
    (repo("repo_borrowing"), "category"),
    (repo("repo_borrowing", category="htm", collateral="cash"), "collateral"),
    (repo("repo_borrowing", category="htm", collateral="bank_security"), "issuer_crar (crar)"),
    (ITEM | {"secures": "nobody"}, "secures"),
    (ITEM | {"amount": 1}, "amount"),
]


def faults_of(folder, *rows, **settings):
    with pytest.raises(Refusal) as refusal:
        run(folder, *rows, **settings)
    return refusal.value.faults


@pytest.mark.parametrize(("row", "column"), BAD_ROWS)
def test_a_bad_row_gets_one_fault_with_its_place_and_a_remedy(tmp_path, row, column):
    (fault,) = faults_of(tmp_path, loan(id="A"), row)
    assert (fault.file, fault.row, fault.column) == ("exposures.csv", 3, column)
    assert fault.remedy


def test_every_bad_row_is_reported_at_once(tmp_path):
    faults = faults_of(tmp_path, loan(id="A"), *(row for row, _ in BAD_ROWS))
    assert {(fault.row, fault.column) for fault in faults} == {(n, column) for n, (_, column) in enumerate(BAD_ROWS, 3)}


def test_an_uncovered_exposure_is_refused_by_name(tmp_path):
    (fault,) = faults_of(tmp_path, loan(counterparty="Venture fund"))
    assert fault.value == "Venture fund"
    assert "risk_weight" in fault.remedy


def test_collateral_cannot_secure_an_ambiguous_id(tmp_path):
    (fault,) = faults_of(tmp_path, loan(id="A"), loan(id="A"), ITEM)
    assert "several" in fault.problem


def test_a_misspelt_capital_key_is_refused_with_its_line(tmp_path):
    (fault,) = faults_of(tmp_path, loan(), capital={"tier1": 5, "tier2": 1, "ipd": 2})
    assert (fault.key, fault.remedy) == ("capital.ipd", "Did you mean ipdi?")
    assert '"ipd"' in (tmp_path / "alm.yaml").read_text(encoding="utf-8").splitlines()[fault.line - 1]


def test_a_book_with_no_exposures_is_refused(tmp_path):
    assert faults_of(tmp_path, loan(), exposures=[])
