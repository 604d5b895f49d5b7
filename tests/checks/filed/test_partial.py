"""Returns that tell less than the form asks: with buckets merged, or empty, cut short or out of scale."""

import random
from fractions import Fraction
from itertools import pairwise

import pytest
import yaml

from almcheck import Refusal
from almcheck.report.formats import render
from lender import NBFC, NHB, row
from returns import LIQUIDITY, RATE, check, write_return, write_rows

IDS = ["7d", "14d", "1m", "2m", "3m", "6m", "1y", "3y", "5y", "over_5y"]
EDGES = ["7 days", "14 days", "1 month", "2 months", "3 months", "6 months", "1 year", "3 years", "5 years"]


def headings(cuts):
    edges = [EDGES[cut - 1] for cut in cuts]
    return [f"Up to {edges[0]}", *(f"Over {low} to {high}" for low, high in pairwise(edges)), f"Over {edges[-1]}"]


def table(outflows, inflows, cuts=range(1, 10)):
    spans = list(pairwise([0, *cuts, 10]))
    sides = {"Total outflows": outflows, "Total inflows": inflows}
    return [["Item", *headings(cuts)], *([name, *(sum(one[a:b]) for a, b in spans)] for name, one in sides.items())]


def run(folder, rows, rulebook=NBFC, **more):
    return check(write_return(folder, rulebook, rows, **{"unit": "crore"} | more))


@pytest.mark.parametrize("seed", range(12))
def test_a_merged_table_gives_the_true_figure_or_none(tmp_path, seed):
    chance = random.Random(seed)
    outflows, inflows = ([chance.randint(40, 99) for _ in IDS] for _ in range(2))
    cuts = sorted(chance.sample(range(1, 10), chance.randint(2, 8)))
    limits = {"mismatch": dict.fromkeys(IDS, 90), "cumulative_mismatch": dict.fromkeys(IDS[3:], 5)}
    results = run(tmp_path, table(outflows, inflows, cuts), policy={"limits": limits})
    edges = {0, *cuts, 10}
    for end, bucket in enumerate(IDS, 1):
        cumulative = f"{'board.' * (end > 3)}cumulative_mismatch.{bucket}"
        for name, start in ((cumulative, 0), (f"board.mismatch.{bucket}", end - 1)):
            found, owed = results.check(name), sum(outflows[start:end])
            if {start, end} <= edges:
                assert found.value == float(Fraction(100 * (sum(inflows[start:end]) - owed), owed))
            else:
                assert (found.status, found.value, found.headroom) == ("not_evaluated", None, None)
    assert list(results.statements.structural_liquidity.gap) == [IDS[cut - 1] for cut in [*cuts, 10]]


@pytest.mark.parametrize(("inflow", "breaches"), [(170, []), (169, ["mismatch.14d_to_1m"])])
def test_buckets_that_are_short_together_by_more_than_either_may_be_are_in_breach(tmp_path, inflow, breaches):
    rows = [["", "1 day to 30/31 days", "1-12 months", "Over 1 year"], ["Outflows", 200, 10, 90]]
    results = run(tmp_path, [*rows, ["Inflows", inflow, 60, 70]], NHB)
    assert [one.id for one in results.checks if one.status == "breach"] == breaches
    assert results.check("mismatch.1m").status == "not_evaluated"
    assert b"1 day to 30/31 days" in render(results, ["html", "xlsx"]).files["report.html"]


def test_columns_that_straddle_an_edge_are_added_up_to_the_next_shared_one(tmp_path):
    rows = [["", "1-10 days", "11-30 days", "1-12 months", "Over 1 year"], ["Outflows", 30, 70, 5, 5]]
    results = run(tmp_path, [*rows, ["Inflows", 50, 25, 5, 30]])
    assert results.check("cumulative_mismatch.7d").status == "not_evaluated"
    assert (results.check("cumulative_mismatch.1m").status, results.check("cumulative_mismatch.1m").value) == (
        "breach",
        -25,
    )


@pytest.mark.parametrize(("cuts", "is_known"), [(range(1, 8), True), (range(3, 10), False)])
def test_earnings_at_risk_need_every_bucket_of_the_year(tmp_path, cuts, is_known):
    limits = {"earnings_at_risk": {"shock_bp": 100, "max_pct": 50}}
    rows = table([50] * 10, [60] * 10, cuts)
    results = run(tmp_path, rows, statement=RATE, net_interest_income=20, policy={"limits": limits})
    assert bool(results.earnings_at_risk) == is_known
    assert results.check("board.earnings_at_risk").status == ("pass" if is_known else "not_evaluated")
    assert render(results, ["html"]).files


@pytest.mark.parametrize(
    ("filed", "status"), [([70, 0, 0, 0, 0, 0, 0, 0, 0, 30], "pass"), ([30] + [0] * 8 + [70], "breach")]
)
def test_a_merged_table_is_reconciled_on_its_own_columns(tmp_path, filed, status):
    paper = [row("commercial_paper", 30, maturity_date="2026-10-05", coupon=0, id="A")]
    paper += [row("commercial_paper", 40, maturity_date="2026-10-12", coupon=0, id="B")]
    book = [*paper, row("equity_capital", 30, id="E"), row("cash", 100, id="C")]
    results = run(tmp_path, table(filed, [100] + [0] * 9, range(3, 10)), positions=book)
    found = results.check(f"reconciliation.{LIQUIDITY}")
    assert (found.status, [one.id for one in found.accounts]) == (status, ["B"] * (status == "breach"))
    assert results.check("cumulative_mismatch.7d").status == "pass"


SOUND = table([50] * 10, [60] * 10)
HEAD, OUT, IN = SOUND
DOUBTFUL = {
    "all nil": (table([0] * 10, [0] * 10), "nil in every time bucket"),
    "dashes for outflows": ([HEAD, ["Total outflows", *"-" * 10], IN], "outflows are nil"),
    "a total stops early": ([HEAD, OUT[:4], IN], "Row 2, the total of outflows, is blank"),
    "a column is empty": ([HEAD, *([one[0], "", *one[2:]] for one in (OUT, IN))], "blank under “Up to 7 days”"),
    "the last rows are lost": ([HEAD, IN, ["Outflows"], ["Borrowings", *[30] * 10]], "No total of outflows"),
    "one side in lakh": (table([50] * 10, [6000] * 10), "another unit"),
    "a column that is no bucket": (
        [
            ["Item", "Overdue", *HEAD[1:]],
            ["Outflows"],
            ["Borrowings", 900, *OUT[1:]],
            [OUT[0], "", *OUT[1:]],
            [IN[0], "", *IN[1:]],
        ],
        "“Overdue” holds figures",
    ),
    "another date": ([["As on 31 March 2019"], *SOUND], "this run is as of"),
}


@pytest.mark.parametrize("kind", DOUBTFUL)
def test_a_doubtful_return_gives_no_clean_pass_until_it_is_accepted(tmp_path, kind):
    rows, said = DOUBTFUL[kind]
    results = run(tmp_path, rows)
    assert said in results.check(f"data.filed.{LIQUIDITY}").message
    assert results.check("data.reliable").status == "not_evaluated"
    assert run(tmp_path, rows, accept={f"data.filed.{LIQUIDITY}": "Seen."}).check("data.reliable").status == "pass"


def test_a_file_that_ends_within_a_total_is_refused(tmp_path):
    with pytest.raises(Refusal, match=r"row 3.*Over 14 days to 1 month.*ends in the middle"):
        run(tmp_path, [HEAD, IN, OUT[:3]])


def test_a_blank_that_the_total_across_proves_nil_is_no_doubt(tmp_path):
    results = run(tmp_path, [[*HEAD, "Total"], [*IN, 600], [*OUT[:-1], "", 450]])
    assert results.check("data.reliable").status == "pass"


@pytest.mark.parametrize(
    ("more", "status"),
    [
        ({"net_worth": 60}, "pass"),
        ({"net_worth": 6000}, "not_evaluated"),
        ({"net_worth": 60, "source": {"unit": "lakh"}}, "not_evaluated"),
    ],
)
def test_a_return_in_another_unit_than_the_book_is_in_doubt(tmp_path, more, status):
    assert run(tmp_path, SOUND, **more).check("data.reliable").status == status


def test_two_returns_in_different_units_are_in_doubt(tmp_path):
    path = write_return(tmp_path, NBFC, SOUND, unit="crore")
    write_rows(tmp_path / "rate.csv", table([5000] * 10, [6000] * 10))
    settings = yaml.safe_load(path.read_text())
    settings["filed"][RATE] = "rate.csv"
    path.write_text(yaml.safe_dump(settings))
    assert check(path).check(f"data.filed.{LIQUIDITY}").grave


@pytest.mark.parametrize("positions", [None, [row("cash", 100), row("equity_capital", 100)]])
@pytest.mark.parametrize("borrowed", [10, 900])
def test_the_table_in_the_notes_to_the_accounts_neither_passes_nor_breaches(tmp_path, borrowed, positions):
    items = {"Deposits": 20, "Advances": 70, "Investments": 5, "Borrowings": borrowed}
    items |= {"Foreign currency assets": 0, "Foreign currency liabilities": 0}
    results = run(tmp_path, [HEAD, *([name, *[size] * 10] for name, size in items.items())], positions=positions)
    name = f"reconciliation.{LIQUIDITY}" if positions else "cumulative_mismatch.7d"
    assert results.check(name).status == "not_evaluated"
    assert "notes to the accounts" in results.check(name).message


@pytest.mark.parametrize(
    "source", [{"section_column": "Side"}, {"not_blank": ["Item"]}, {"columns": {"7d": ["A", "B"]}}]
)
def test_a_key_that_a_return_would_not_heed_is_refused(tmp_path, source):
    with pytest.raises(Refusal, match=f"filed.{LIQUIDITY}.{next(iter(source))}"):
        run(tmp_path, SOUND, source=source)
