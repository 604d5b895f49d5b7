"""A lender's own DNBS04A, which does not keep to the rows of the layout."""

import pytest

from almcheck.model.refusal import Refusal
from lender import BANK, NBFC, NHB, row, run_book, write_table

FILED = """\
Short-term dynamic liquidity
Particulars,1-7 days,8-14 days,15-30 days,1-3 months,3-6 months,Total
A. Outflows
1. Increase in loans and advances,0,0,0,400,0,400
(i) Term Loans,0,0,0,400,0,400
4. Net decrease in borrowings,100,0,0,0,0,100
6. Other outflows,0,0,0,10,0,10
7. Total Outflow on account of OBS items,0,0,0,0,0,0
Total outflows (A),100,0,0,410,0,510
B. Inflows
1. Net cash position,5000,0,0,0,0,5000
3. Reserves & Surplus,0,0,0,0,60,60
(ix) Investment Reserves,0,0,0,0,10,10
(x) Revaluation Reserves,0,0,0,0,20,20
x.1 Property,0,0,0,0,20,20
(xi) Share Application Money,0,0,0,0,30,30
Total inflows (B),5000,0,0,0,60,5060
C. Mismatch (B-A),4900,0,0,-410,60,4550
D. Cumulative mismatch,4900,4900,4900,4490,4550,
E. C as percentage to Total Outflows,4900.0%,,,-100.0%,,892.2%
"""
PLAN = [("disbursements", 400, "2026-12-01"), ("taxes", 10, "2026-12-15"), ("share_premium", 60, "2027-02-01")]
BOOK = [row("cash", 5000), row("commercial_paper", 100, "2026-10-05")]


def run(folder, text=FILED, rulebook=NBFC, *, alone=False):
    (folder / "filed.csv").write_text(text, encoding="utf-8")
    plan = write_table(folder / "plan.csv", [dict(zip(("item", "amount", "date"), one, strict=True)) for one in PLAN])
    more = {"positions": []} if alone else {"projections": plan}
    return run_book(folder, rulebook, BOOK, filed={"dynamic_liquidity": "filed.csv"}, **more)


def verdicts(results):
    return {one.id.rpartition(".")[0]: one.status for one in results.checks if one.id.endswith(".dynamic_liquidity")}


def test_it_is_reconciled_line_by_line(tmp_path):
    results = run(tmp_path)
    assert verdicts(results) == {"reconciliation": "pass", "recast": "pass", "data.filed": "pass"}
    lines = {one.label: sum(one.recomputed.values()) for one in results.reconciliations[0].lines}
    assert list(lines.values()) == [400, 100, 10, 5000, 60]
    assert lines["Net decrease in borrowings"] == 100


def test_alone_its_sides_may_be_far_apart(tmp_path):
    results = run(tmp_path, alone=True)
    assert verdicts(results) == {"recast": "pass", "data.filed": "pass"}
    assert results.statements.structural_liquidity is None


@pytest.mark.parametrize(
    ("right", "wrong", "recast"),
    [
        ("892.2%", "882.2%", 892.157),
        ("4490,4550,", "4490,4590,", 4550),
        ("x.1 Property,0,0,0,0,20", "x.1 P,0,0,0,0,25", 25),
    ],
)
def test_a_slip_in_its_arithmetic_is_a_breach(tmp_path, right, wrong, recast):
    results = run(tmp_path, FILED.replace(right, wrong), alone=True)
    assert verdicts(results)["recast"] == "breach"
    assert float(results.reconciliations[0].miscasts[0].recast) == pytest.approx(recast, abs=0.001)


def test_per_cents_that_are_all_wrong_do_not_pass(tmp_path):
    results = run(tmp_path, FILED.replace("4900.0%,,,-100.0%,,892.2%", "49.0%,,,-10.0%,,8.0%"), alone=True)
    assert verdicts(results)["recast"] == "flag"


def test_two_bare_totals_do_not_pass_untested(tmp_path):
    text = (
        "Line,1-7 days,8-14 days,15-30 days,1-3 months,3-6 months\nTotal outflows,1,5,3,4,5\nTotal inflows,5,4,3,2,1\n"
    )
    check = run(tmp_path, text, alone=True).check("reconciliation.dynamic_liquidity")
    assert (check.status, check.missing) == ("not_evaluated", ["positions", "projections"])


def test_nhbs_buckets_and_lines_serve_under_its_rulebook(tmp_path):
    text = (
        "Line,1-14 days,15-28 days,29 days to 3 months,3-6 months\nIncrease in loans and advances,0,0,300,0\n"
        "Total outflows,100,0,310,0\nTotal inflows,5000,0,0,60\n"
    )
    results = run(tmp_path, text, NHB)
    assert results.check("reconciliation.dynamic_liquidity").value == 100
    [found] = results.reconciliations[0].differences
    assert (found.kind, found.label, found.by_bucket) == ("missing", "Increase in loans and advances", {"3m": -100})


@pytest.mark.parametrize(
    ("headings", "said"),
    [
        ("3-6 months,Over 6 months", "runs past the statement's last bucket"),
        ("Over 3 months,Total", "runs past the statement's last bucket"),
        ("3-5 months,Total", "stop short"),
    ],
)
def test_other_buckets_are_refused(tmp_path, headings, said):
    with pytest.raises(Refusal, match=rf"(?s)filed\.csv, row 2.*{said}"):
        run(tmp_path, FILED.replace("3-6 months,Total", headings))


def test_a_rulebook_without_the_statement_refuses_it(tmp_path):
    with pytest.raises(Refusal, match="this key is not known"):
        run(tmp_path, rulebook=BANK, alone=True)
