"""A return against its positions. Errors are planted in the slices from which the return is printed."""

import random
from decimal import Decimal

import pytest

from almcheck.model.resources import DEMO
from almcheck.report.formats import render
from lender import BANK, NBFC, NHB, row, write_book
from returns import (
    CRORE,
    LAKH,
    LIQUIDITY,
    RATE,
    check,
    return_rows,
    run_with_trail,
    seeded_book,
    statement_of,
    write_return,
)

FORMS = [(NBFC, LIQUIDITY), (NHB, LIQUIDITY), (NBFC, RATE), (BANK, RATE)]
OTHER_FORMS = [(NHB, RATE), ("rbi-irr-1999", RATE), ("rbi-bank-alm-2025", RATE), ("rbi-bank-alm-2025", LIQUIDITY)]
KINDS = {"dropped": "missing", "doubled": "excess", "shifted": "shifted", "lumped": "shifted"}


class Lender:
    def __init__(self, folder, rulebook, name, rows):
        self.folder, self.rulebook, self.name, self.rows = folder, rulebook, name, rows
        results, slices = run_with_trail(write_book(folder, rulebook, rows))
        self.form, self.slices = statement_of(results, name), [one for one in slices if one["statement"] == name]
        self.buckets = list(self.form.cumulative_gap)

    def planted(self, error, account, slices=None):
        own = [one for one in slices or self.slices if one["id"] == account]
        others = [one for one in slices or self.slices if one["id"] != account]
        step = -1 if any(one["bucket"] == self.buckets[-1] for one in own) else 1
        moved = [one | {"bucket": self.buckets[max(self.buckets.index(one["bucket"]) + step, 0)]} for one in own]
        lumped = [one | {"bucket": self.buckets[0]} for one in own]
        return others + {"dropped": [], "doubled": own + own, "shifted": moved, "lumped": lumped}[error]

    def file(self, rows, **reading):
        return check(write_return(self.folder, self.rulebook, rows, self.name, self.rows, {"unit": "lakh"}), **reading)

    def reconcile(self, slices, **layout):
        results = self.file(return_rows(self.form, slices, LAKH, **layout))
        return results.check(f"reconciliation.{self.name}"), results.reconciliations[0]


@pytest.fixture(scope="module", params=FORMS, ids="-".join)
def lender(request, tmp_path_factory):
    rulebook, name = request.param
    return Lender(
        tmp_path_factory.mktemp("book"), rulebook, name, seeded_book(FORMS.index(request.param), rulebook, 30)
    )


@pytest.fixture(scope="module")
def hfc(tmp_path_factory):
    return Lender(tmp_path_factory.mktemp("book"), NHB, LIQUIDITY, seeded_book(9, NHB))


def named(difference):
    return [one.name for one in difference.candidates if one.account]


@pytest.mark.parametrize("layout", [{}, {"numbered": False}, {"totals_only": True}])
@pytest.mark.parametrize(("rulebook", "name"), FORMS + OTHER_FORMS)
def test_a_true_return_agrees_and_every_line_is_recognised(tmp_path, rulebook, name, layout):
    lender = Lender(tmp_path, rulebook, name, seeded_book(0, rulebook, 12))
    verdict, found = lender.reconcile(lender.slices, **layout)
    assert (verdict.status, verdict.limit, found.differences, found.miscasts) == ("pass", 500, [], [])
    assert 0 < verdict.value <= 500
    labels = [line.label for line in lender.form.lines if not line.is_total and "totals_only" not in layout]
    assert [one.read_as for one in found.rows if one.side and not one.read_as.startswith("Total")] == labels


@pytest.mark.parametrize("repayment", ["bullet", "emi"])
@pytest.mark.parametrize("error", KINDS)
def test_a_planted_error_is_caught_and_its_account_named(lender, error, repayment):
    totals_only = lender.rulebook == NHB
    chance = random.Random(f"{lender.rulebook}{lender.name}{error}")
    account = chance.choice([one["id"] for one in lender.rows if one.get("repayment") == repayment])
    verdict, found = lender.reconcile(lender.planted(error, account), totals_only=totals_only)
    assert verdict.status == "breach"
    assert {one.kind for one in found.differences} == {KINDS[error]}
    assert [named(one) for one in found.differences] == [[account]] * len(found.differences)
    assert f"Account {account} " in verdict.message


def test_two_errors_in_one_line_are_told_apart(tmp_path):
    dated = [("A", 11, "2026-10-05"), ("B", 23, "2026-11-20"), ("C", 37, "2027-08-01"), ("D", 41, "2027-08-02")]
    rows = [row("bank_placements", crore * CRORE, day, id=name) for name, crore, day in dated]
    lender = Lender(tmp_path, NHB, LIQUIDITY, rows)
    _, found = lender.reconcile(lender.planted("dropped", "C", lender.planted("shifted", "B")))
    assert [(one.kind, one.amount / CRORE, named(one)) for one in found.differences] == [
        ("missing", 37, ["C"]),
        ("shifted", 23, ["B"]),
    ]


def test_accounts_of_one_amount_are_all_offered_whatever_the_size_of_a_batch(tmp_path):
    rows = [row("bank_placements", CRORE, "2026-11-20", id=f"FD-{number}") for number in range(8)]
    lender = Lender(tmp_path, NHB, LIQUIDITY, rows)
    printed = return_rows(lender.form, lender.planted("dropped", "FD-6"), LAKH)
    results = lender.file(printed)
    assert "Any of 8 accounts would explain it" in results.check(f"reconciliation.{LIQUIDITY}").message
    assert lender.file(printed, batch_rows=3).reconciliations == results.reconciliations
    assert [one.file for one in results.inputs].count("positions.csv") == 1


def test_a_rule_left_out_is_named(hfc):
    rule = next(one["rule"] for one in hfc.slices if one["line"] == "term_loans")
    _, found = hfc.reconcile([one for one in hfc.slices if one["rule"] != rule], totals_only=True)
    assert [(one.rule, one.account, one.if_it_were) for one in found.differences[0].candidates] == [
        (rule, None, "left out")
    ]


def test_interest_left_out_is_named(hfc):
    _, found = hfc.reconcile([one for one in hfc.slices if not one["line"].startswith("interest_")], totals_only=True)
    assert [one.candidates[0].name for one in found.differences] == ["All projected interest"] * 2


@pytest.mark.parametrize("where", ["principal", "interest_payable"])
def test_interest_may_be_on_other_lines(hfc, where):
    lines = {one["id"]: one["line"] for one in hfc.slices if not one["line"].startswith("interest_")}
    slices = [one | {"line": lines[one["id"]]} for one in hfc.slices]
    if where == "interest_payable":
        slices = [
            own | {"line": where} if own["line"] == "interest_outflow" else other
            for own, other in zip(hfc.slices, slices, strict=True)
        ]
    results = hfc.file([one for one in return_rows(hfc.form, slices, LAKH) if "Projected" not in one[1]])
    assert results.reconciliations[0].differences == []
    assert sum("projected interest counted on" in note for note in results.reconciliations[0].notes) == 2


def test_an_account_on_the_wrong_line_is_flagged_though_the_totals_agree(hfc):
    slices = [
        one | {"line": "bonds"} if (one["id"], one["line"]) == ("A-003", "public_deposits") else one
        for one in hfc.slices
    ]
    results = hfc.file(return_rows(hfc.form, slices, LAKH))
    (difference,) = results.reconciliations[0].differences
    assert (difference.kind, named(difference)) == ("other_line", ["A-003"])
    assert [results.check(f"{name}.{LIQUIDITY}").status for name in ("reconciliation", "data.filed")] == [
        "pass",
        "flag",
    ]


def test_a_wrong_unit_is_pointed_out(hfc):
    assert (
        "100 times too small"
        in hfc.file(return_rows(hfc.form, hfc.slices, CRORE)).check(f"reconciliation.{LIQUIDITY}").message
    )


@pytest.mark.parametrize(
    ("filed", "held", "limit", "status"),
    [
        ("60", "60.5", 50, "pass"),
        ("60", "60.51", 50, "breach"),
        ("60.0", "60.06", 5, "breach"),
        ("60.10", "60.104", "0.5", "pass"),
    ],
)
def test_the_limit_is_half_of_the_last_printed_digit(tmp_path, filed, held, limit, status):
    headings = ["", "7d", "14d", "1m", "2m", "3m", "6m", "1y", "3y", "5y", "over 5y"]
    rows = [headings, ["Total outflows", 0], ["Total inflows", filed]]
    verdict = check(write_return(tmp_path, NBFC, rows, positions=[row("cash", held)], unit="lakh")).check(
        f"reconciliation.{LIQUIDITY}"
    )
    assert (verdict.status, verdict.limit) == (status, Decimal(limit) * 1000)
    assert verdict.value == (Decimal(held) - Decimal(filed)) * LAKH


def test_the_demo_return_hides_a_breach_and_the_report_names_the_account():
    results = check(DEMO / "hfc" / "alm.yaml")
    (found,) = results.reconciliations
    assert [(one.kind, named(one)) for one in found.differences] == [("shifted", ["CP-02"])] * 2
    assert ("cumulative_mismatch.14d", "pass", "breach") in [
        (one.id, one.filed, one.recomputed) for one in found.verdict_changes
    ]
    assert found.miscasts == []
    assert "CP-02 (borrowings.csv, row 3), if shown in" in render(results, ["html"]).files["report.html"].decode()
