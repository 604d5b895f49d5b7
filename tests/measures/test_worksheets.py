"""Worksheets against plain arithmetic, and their ranges against every way of filling the blanks."""

import copy
import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import product

import pytest

from almcheck import Refusal
from almcheck.intake.book import open_book
from almcheck.workflows.check import evaluate, load
from covenants import CRORE, ROWS, SECTIONS, book
from lender import row, run_file


def by_hand(rows, worth):
    debts = [position for position in rows if position["head"] != "cash"]
    unbacked = [position for position in debts if position["secured"] == "no"]

    def by_customer(some):
        totals = Counter()
        for position in some:
            totals[position["customer"].upper()] += position["amount"]
        return sorted(totals.values(), reverse=True)

    debt, bare = (Fraction(sum(position["amount"] for position in some)) for some in (debts, unbacked))
    soon = sum(position["amount"] for position in unbacked if position["maturity_date"] <= "2026-12-29")
    top = sum(by_customer(debts)[:2])
    big = sum(total for total in by_customer(unbacked) if total > debt / 5)
    weighed = bare * 3 / 2 + (debt - bare) * 2 / 5
    spare = max(weighed - soon, 25_000_000) - Fraction(min(top, big), 2) + 1_000_000
    found = {"debt": debt, "soon": soon, "top": top, "big": big, "weighed": weighed, "both": debt, "spare": spare}
    return found | {"gearing": 100 * weighed / (worth + 5_000_000), "share": 100 * top / debt}


def test_every_line_is_as_worked_by_hand(tmp_path):
    sheet = run_file(book(tmp_path)).worksheets["pact"]
    expected = by_hand(ROWS, 40 * CRORE)
    assert {name: float(sheet.line(name).value) for name in expected} == pytest.approx(expected)
    assert [(part.label.upper(), part.value) for part in sheet.line("top").parts] == [
        ("ASHA", 45 * CRORE),
        ("BINU", 20 * CRORE),
    ]
    assert (sheet.line("open").citation, sheet.line("debt").citation) == (
        "Agreement, clause 9(a)",
        "Agreement, clause 9",
    )


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    text = open_book(book(tmp_path_factory.mktemp("rules"))).text
    return text, load(text)


@pytest.mark.parametrize("seed", range(40))
def test_a_range_holds_every_way_of_filling_the_blanks_and_a_verdict_is_true_of_all(tmp_path, loaded, seed):
    pick = random.Random(seed)
    rows = [
        row("bonds", pick.randint(1, 40) * CRORE, pick.choice(["2026-12-29", "2026-12-30"]), id=f"B{at}")
        | {"customer": pick.choice(["A", "B", "C", "D"]), "secured": pick.choice(["yes", "no"])}
        for at in range(6)
    ]
    blanks = pick.sample([(at, name) for at in range(6) for name in ("secured", "customer")], pick.randint(1, 3))
    for at, name in blanks:
        rows[at][name] = ""
    worth = pick.choice([None, 20 * CRORE, 60 * CRORE])
    results = evaluate(open_book(book(tmp_path, rows, worth), text=loaded[0]), loaded[1])
    answers = [["yes", "no"] if name == "secured" else [*"ABCD", "new", f"new{at}"] for at, name in blanks]
    for *chosen, true_worth in product(*answers, [0, 10**12] if worth is None else [worth]):
        for (at, name), answer in zip(blanks, chosen, strict=True):
            rows[at][name] = answer
        truth = by_hand(rows, true_worth)
        for name, figure in truth.items():
            line = results.worksheets["pact"].line(name)
            low, high = (line.low, line.high) if line.value is None else (line.value, line.value)
            assert low is None or float(low) <= figure + 0.01, name
            assert high is None or figure - 0.01 <= float(high), name
        for name, most in (("gearing", 200), ("share", 80)):
            assert results.check(f"pact.{name}").status in (
                "not_evaluated",
                "pass" if truth[name] <= most else "breach",
            )


def test_a_row_that_is_on_one_line_or_the_other_is_counted_once_in_their_total(tmp_path):
    sheet = run_file(book(tmp_path, [ROWS[0] | {"secured": ""}, *ROWS[1:]])).worksheets["pact"]
    assert sheet.line("both").value == 70 * CRORE
    assert (sheet.line("weighed").low, sheet.line("weighed").high) == (50 * CRORE, 83 * CRORE)


@pytest.mark.parametrize(
    ("worth", "status"), [(41 * CRORE, "pass"), (30 * CRORE, "not_evaluated"), (24 * CRORE, "breach")]
)
def test_a_blank_withholds_a_verdict_only_where_it_could_change_it(tmp_path, worth, status):
    check = run_file(book(tmp_path, [ROWS[0] | {"secured": ""}, *ROWS[1:]], worth)).check("pact.gearing")
    assert check.status == status
    assert ("the secured column (Rs 30.00 crore)" in check.message) == (status == "not_evaluated")


@pytest.mark.parametrize(("worth", "status"), [("410000000", "pass"), ("409999999.99", "breach")])
def test_a_figure_on_its_limit_passes_and_a_paisa_past_it_does_not(tmp_path, worth, status):
    check = run_file(book(tmp_path, worth=worth)).check("pact.gearing")
    assert (check.status, check.headroom) == (status, Decimal(0 if status == "pass" else "-0.02"))


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("__import__('os').getcwd()", "not arithmetic"),
        ("debt ** 2", "not arithmetic"),
        ("debt if debt else 1", "not arithmetic"),
        ("dept + 1", "Did you mean debt"),
        ("spare + 1", "weighed"),
    ],
)
def test_a_formula_that_is_not_plain_arithmetic_is_refused_at_its_line(tmp_path, formula, said):
    sections = copy.deepcopy(SECTIONS)
    sections["worksheets"][0]["lines"][6]["formula"] = formula
    with pytest.raises(Refusal, match=said) as refusal:
        run_file(book(tmp_path, sections=sections))
    assert refusal.value.faults[0].file.endswith("rulebook.yaml")
    assert refusal.value.faults[0].line


def test_one_that_must_be_asked_for_is_named_as_not_tested(tmp_path):
    sections = copy.deepcopy(SECTIONS)
    sections["worksheets"][0]["prepared_as"] = "pact"
    results = run_file(book(tmp_path, sections=sections))
    assert "pact" not in results.worksheets
    assert ["prepare: [pact]"] in [sheet.missing for sheet in results.unprepared]
