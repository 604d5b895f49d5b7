import csv
from decimal import Decimal

import pytest
import yaml

import almcheck
from almcheck.ladder.trail import Trail
from almcheck.model.refusal import Refusal
from almcheck.workflows.check import check
from almcheck.workflows.explain.command import explain_position
from lender import AS_OF, NBFC, run_file

FILES = {
    "loans.csv": "id,Scheme,amount,maturity_date,coupon,asset_class,provision\n"
    "L1,H1,80000,2030-01-15,9,,\nL2,H2,10000,2029-01-15,9,substandard,1500\n",
    "schemes.csv": "Scheme,head\nH*,term_loans\n",
    "tb.csv": "GL,Name,Debit,Credit\n11,Capital,,95000\n21,Loans,90000,\n22,Provision,,1500\n31,Building,9000,\n"
    "32,Depreciation,,1200\n41,Interest,,2000\n51,Rent,700,\n",
    "gl.csv": "GL,head\n11,equity_capital\n2*,term_loans\n3*,fixed_assets\n41..59,reserves\n",
}


def book(folder, *changes):
    for name, text in FILES.items():
        for old, new in changes:
            text = text.replace(old, new)
        (folder / name).write_text(text)
    settings = {
        "name": "Sample",
        "rulebook": NBFC,
        "as_of": AS_OF,
        "positions": [{"file": "loans.csv", "lookups": [{"file": "schemes.csv", "key": "Scheme"}]}],
        "trial_balance": {"file": "tb.csv", "columns": {"id": "GL"}, "lookups": {"file": "gl.csv", "key": "GL"}},
    }
    settings["trial_balance"]["fills"] = True
    (folder / "alm.yaml").write_text(yaml.safe_dump(settings))
    return folder / "alm.yaml"


def test_the_ledger_completes_the_book(tmp_path):
    with Trail(tmp_path / "trail.csv") as trail:
        results = check(book(tmp_path), trail)
    tie = results.check("data.trial_balance")
    assert tie.status == "pass"
    assert "equity_capital, fixed_assets and reserves" in tie.message
    assert (results.balance_sheet.assets, results.balance_sheet.liabilities) == (96300, 96300)
    assert not [check.id for check in results.checks if check.id.startswith("data.") and check.status != "pass"]
    with (tmp_path / "trail.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["file"] == "tb.csv" and "liquidity" in row["statement"]]
    assert {row["id"]: Decimal(row["amount"]) for row in rows} == {
        "ledger:equity_capital": 95000,
        "ledger:fixed_assets": 7800,
        "ledger:reserves": 1300,
    }
    assert [file.file for file in results.inputs if file.role == "lookup"] == ["schemes.csv", "gl.csv"]


@pytest.mark.parametrize(("amount", "grave"), [("79990", False), ("90000", True)])
def test_a_head_that_does_not_tie_is_grave_if_material(tmp_path, amount, grave):
    tie = almcheck.check(book(tmp_path, ("80000", amount))).check("data.trial_balance")
    assert (tie.status, tie.grave, tie.value) == ("flag", grave, abs(80000 - int(amount)))


def test_provisions_under_another_head_are_pointed_out(tmp_path):
    results = run_file(book(tmp_path, ("2*,", "22,provisions\n2*,")))
    assert "Rs 1,500.00 of provisions under term_loans" in results.check("data.trial_balance").message
    assert results.check("data.balance").grave


@pytest.mark.parametrize(("held", "left", "status"), [(1500, 0, "pass"), (1900, 400, "pass"), (1400, 0, "flag")])
def test_one_account_holds_the_provisions_of_several_heads_and_of_standard_loans(tmp_path, held, left, status):
    path = book(
        tmp_path,
        ("substandard,1500", "substandard,1000\nL3,B1,2000,2027-01-15,9,doubtful,500"),
        ("H*,", "B1,bills_purchased\nH*,"),
        ("Provision,,1500", f"Provision,,{held}\n23,Bills,2000,"),
        ("95000", str(98500 - held)),
        ("2*,", "22,loan_provisions\n23,bills_purchased\n2*,"),
    )
    results = run_file(path)
    sheet = results.balance_sheet
    tie = results.check("data.trial_balance")
    assert (tie.status, tie.value) == (status, max(1500 - held, 0))
    assert (sheet.assets, sheet.liabilities) == (98300, 99800 - held + left)
    if left:
        lines = [" ".join(line.split()) for line in explain_position(path, "22")]
        assert {"22: set against term_loans tb.csv, row 4 -1,000.00", "Total 400.00"} <= set(lines)


def test_a_head_that_needs_dates_cannot_be_filled(tmp_path):
    with pytest.raises(Refusal, match=r'tb.csv, row 2: "bonds": .*Rs 95,000.00 \(11\).*without maturity_date'):
        run_file(book(tmp_path, ("equity_capital", "bonds")))


def test_explain_shows_where_joined_and_filled_values_are_from(tmp_path):
    path = book(tmp_path)
    assert "head: from schemes.csv, row 2, for H*." in "\n".join(explain_position(path, "L1"))
    lines = [" ".join(line.split()) for line in explain_position(path, "32")]
    assert lines[0].startswith("ledger:fixed_assets")
    assert "32 Depreciation tb.csv, row 6 -1,200.00" in lines
