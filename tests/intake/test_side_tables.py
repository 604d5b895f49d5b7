import numpy as np
import pytest

from almcheck.intake.batch import NO_MONEY
from almcheck.intake.cash_flows import read_cash_flows
from almcheck.intake.curves import read_curves
from almcheck.intake.ledger.trial_balance import read_trial_balance
from almcheck.intake.settings import Source
from almcheck.model.refusal import Refusal
from intake.reading import COLUMNS, CREDIT_HEADS, HEADS, new_reader


def through(function, folder, text, *more):
    (folder / "side.csv").write_text(text, encoding="utf-8")
    reader = new_reader(folder, batch_rows=2)
    found = function(reader, Source(file="side.csv"), *more)
    reader.faults.refuse_if_any()
    return found


def test_curves(tmp_path):
    text = (
        "Curve;Currency;Tenor;Rate\nG-Sec;;5 Years;6,45%\ngsec;INR;3M;5,8\ngsec;INR;0,25y;5,8\nSpread AA-;usd;73d;1\n"
    )
    assert through(read_curves, tmp_path, text) == {
        ("gsec", "INR"): [(0.25, 5.8), (5, 6.45)],
        ("spread_aa-", "USD"): [(0.2, 1)],
    }


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("gsec,12m,7", r'row 3.*"7".*6.5, in row 2'),
        ("gsec,5,7", "not a tenor"),
        ("gsec,2y,645", "basis points"),
        ("*gsec,2y,6", "name"),
    ],
)
def test_bad_points(tmp_path, row, words):
    with pytest.raises(Refusal, match=words):
        through(read_curves, tmp_path, f"curve,tenor,rate\ngsec,1y,6.5\n{row}\n")


def test_cash_flows_are_sorted_and_found_by_id(tmp_path):
    text = "id,date,principal,interest\nB,2028-01-01,3,\nA,2027-01-01,1,0.5\nB,2027-01-01,2,1\nTotal,,6,\n"
    flows = through(read_cash_flows, tmp_path, text)
    assert (flows.ids, flows.offsets.tolist(), flows.rows.tolist()) == (["A", "B"], [0, 1, 3], [3, 4, 2])
    assert (flows.principal.tolist(), flows.interest.tolist()) == ([100, 200, 300], [50, 100, NO_MONEY])
    assert np.datetime64(int(flows.dates[-1]), "D") == np.datetime64("2028-01-01")
    (tmp_path / "a.csv").write_text("id,head,amount\nB,cash,1\nC,cash,1\n,cash,1\nA,cash,1\n")
    reader = new_reader(tmp_path, [{"file": "a.csv", "rows_without_id": "accounts"}])
    (places,) = reader.read(reader.settings.positions, COLUMNS, flows.find, role="positions")
    assert places.tolist() == [1, -1, -1, 0]


def test_no_cash_flows_and_negative_ones(tmp_path):
    assert len(through(read_cash_flows, tmp_path, "id,date,principal\n")) == 0
    with pytest.raises(Refusal, match="cannot be negative"):
        through(read_cash_flows, tmp_path, "id,date,principal\nA,2027-01-01,-1\n")


@pytest.mark.parametrize(
    "text",
    [
        "head,amount\ncash,5 Dr\nbonds,7 Cr\nCash,1 Cr\n",
        "head,debit,credit\ncash,5,\nbonds,-,7\ncash,,1\nTotal,5,8\n",
    ],
)
def test_a_trial_balance_by_each_heads_own_side(tmp_path, text):
    assert through(read_trial_balance, tmp_path, text, HEADS, CREDIT_HEADS) == {"cash": 400, "bonds": 700}


def test_a_trial_balance_needs_balances(tmp_path):
    with pytest.raises(Refusal, match="no balance"):
        through(read_trial_balance, tmp_path, "head,worth\ncash,5\n", HEADS, CREDIT_HEADS)
