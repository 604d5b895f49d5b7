"""The survival horizon, and the Board's limits on it."""

import random
from datetime import timedelta
from decimal import Decimal

import pytest

from almcheck import Refusal
from lender import AS_OF, BANK, NBFC, NHB, row, run_book

BANK_2025 = "rbi-bank-alm-2025"
CHECK = "board.survival.base"


def on(day):
    return AS_OF + timedelta(days=day)


def due(head, amount, day, **more):
    return row(head, amount, on(day), coupon=0, **more)


def limited(days, *sources, **more):
    return {"limits": {"survival_days": {"base": days}}, "contingency_funding": list(sources), **more}


def source(amount, day, haircut_pct=0, name="line"):
    return {"id": name, "kind": "other", "amount": amount, "haircut_pct": haircut_pct, "days_to_draw": day}


def plain_horizon(flows):
    """Walks through the year with a purse. Gives the days that it lasts, and the least that it holds."""
    purse = 0
    lasted = None
    lowest = None
    for day in range(1, 366):
        purse += sum(amount for when, amount in flows if when == day)
        lowest = purse if lowest is None else min(lowest, purse)
        if purse < 0 and lasted is None:
            lasted = day - 1
    return 365 if lasted is None else lasted, lowest


@pytest.mark.parametrize("seed", range(12))
def test_the_horizon_agrees_with_a_walk_through_the_year(tmp_path, seed):
    pick = random.Random(seed)
    rulebook, second_bucket, first_day_of_it = pick.choice([(NBFC, "14d", 8), (NHB, "1m", 15)])
    cash = pick.randrange(100, 3000)
    receipts = [(pick.randrange(1, 500), pick.randrange(1, 500)) for _ in range(25)]
    paper = [(pick.randrange(1, 500), pick.randrange(1, 700)) for _ in range(25)]
    deposits = 100 * pick.randrange(1, 100)
    sources = [(pick.randrange(1, 200), 100 * pick.randrange(1, 20), pick.randrange(0, 50)) for _ in range(2)]
    rows = [
        row("cash", cash),
        *(due("bank_placements", amount, day) for day, amount in receipts),
        *(due("commercial_paper", amount, day) for day, amount in paper),
        due("public_deposits", deposits, 900),
    ]
    move = {"statement": "structural_liquidity", "when": {"head": "public_deposits"}, "share_pct": 15}
    limit = pick.randrange(1, 366)
    policy = {
        "stresses": [{"id": "run", "title": "Run", "moves": [move | {"to": second_bucket}]}],
        "contingency_funding": [source(amount, day, cut, f"s{n}") for n, (day, amount, cut) in enumerate(sources)],
        "limits": {"survival_days": {"base": limit, "run": limit}},
    }
    results = run_book(tmp_path, rulebook, rows, policy)

    base = [(1, cash), *receipts, *((day, -amount) for day, amount in paper)]
    funding = [(day, amount * (100 - cut) // 100) for day, amount, cut in sources]
    for name, flows in (("base", base), ("run", [*base, (first_day_of_it, -deposits * 15 // 100)])):
        found = results.survival[name]
        with_funding, _ = plain_horizon(flows + funding)
        assert (found.days, found.lowest) == plain_horizon(flows)
        assert found.days_with_funding == with_funding
        check = results.check(f"board.survival.{name}")
        assert (check.value, check.status) == (with_funding, "pass" if with_funding >= limit else "breach")
        assert check.headroom == min(found.running(with_funding=True)[:limit])


@pytest.mark.parametrize(("limit", "status", "headroom"), [(29, "pass", 0), (30, "breach", Decimal("-0.01"))])
def test_nil_is_enough_and_a_paisa_less_is_not(tmp_path, limit, status, headroom):
    rows = [row("cash", 100), due("commercial_paper", 100, 10), due("commercial_paper", "0.01", 30)]
    check = run_book(tmp_path, NBFC, rows, limited(limit)).check(CHECK)
    assert (check.status, check.value, check.limit, check.headroom) == (status, 29, limit, headroom)


def test_a_breach_says_what_is_needed_by_when_and_who_is_to_be_paid(tmp_path):
    rows = [
        row("cash", 100, id="CASH"),
        due("commercial_paper", 130, 10, id="CP-1"),
        due("bank_placements", 20, 12, id="FD-1"),
        due("commercial_paper", 70, 20, id="CP-2"),
        due("commercial_paper", 500, 31, id="CP-3"),
    ]
    results = run_book(tmp_path, NBFC, rows, limited(30, source(10, 11)))
    base = results.survival["base"]
    assert [(need.day, need.amount) for need in base.needs] == [(10, 30), (20, 70)]
    assert (base.fails.date, base.fails.short_by) == (on(10), 30)
    assert [(line.direction, line.amount, line.undated) for line in base.fails.lines] == [("outflow", 130, 0)]
    assert base.sources[0].in_time is False
    check = results.check(CHECK)
    assert [account.id for account in check.accounts] == ["CP-1"]
    assert (check.cure.amount, check.cure.by) == (70, on(10))

    cured = limited(30, source(10, 11), source(70, 10, name="cure"))
    assert run_book(tmp_path, NBFC, rows, cured).check(CHECK).status == "pass"


@pytest.mark.parametrize(("limit", "status"), [(9, "pass"), (10, "not_evaluated"), (40, "breach")])
def test_a_source_with_no_lead_time_gives_a_range_and_a_verdict_only_where_both_ends_agree(tmp_path, limit, status):
    rows = [row("cash", 1), due("commercial_paper", 50, 10), due("commercial_paper", 500, 40)]
    results = run_book(tmp_path, NBFC, rows, limited(limit, {"id": "line", "amount": 100, "haircut_pct": 0}))
    base = results.survival["base"]
    assert (base.days, base.days_with_funding) == (9, None)
    assert (base.range_with_funding.fewest, base.range_with_funding.most) == (9, 39)
    assert base.missing
    assert (results.check(CHECK).status, results.check(CHECK).value) == (status, None)


def test_securities_that_may_have_to_be_reinvested_leave_the_days_open(tmp_path):
    rows = [
        row("cash", 10),
        due("slr_securities", 100, 40),
        due("certificates_of_deposit", 10, 35),
        due("certificates_of_deposit", 80, 45),
        due("certificates_of_deposit", 80, 200),
    ]
    results = run_book(tmp_path, BANK_2025, rows, limited(60))
    base = results.survival["base"]
    assert (base.days, base.range.fewest, base.range.most) == (None, 44, 199)
    assert results.check(CHECK).status == "not_evaluated"
    for ndtl, days in ((1, 199), (10_000, 44)):
        settled = run_book(tmp_path, BANK_2025, rows, limited(60), company={"ndtl": ndtl, "slr_pct": 18})
        assert settled.survival["base"].days == days


def test_no_pass_rests_on_a_receipt_that_is_doubted(tmp_path):
    rows = [due("bank_placements", 100, -400), due("commercial_paper", 50, 10), row("equity_capital", 50)]
    results = run_book(tmp_path, NBFC, rows, limited(30))
    base = results.survival["base"]
    assert base.range.fewest == 9
    assert results.check(CHECK).status != "pass"


def test_a_policy_alone_gives_no_horizon_and_says_so(tmp_path):
    results = run_book(tmp_path, NBFC, [], limited(30), positions=[])
    assert "survival" in [entry.id for entry in results.unprepared]


def test_a_limit_under_a_rulebook_with_no_liquidity_statement_is_not_evaluated(tmp_path):
    results = run_book(tmp_path, BANK, [row("cash", 1)], limited(30))
    assert (results.check(CHECK).status, results.survival) == ("not_evaluated", {})


def test_it_runs_when_asked_for_and_a_plan_that_goes_untested_is_reported(tmp_path):
    policy = {"contingency_funding": [source(10, 1)]}
    plain = run_book(tmp_path, NBFC, [row("cash", 1)], policy)
    assert not plain.survival
    assert "survival" in [entry.id for entry in plain.unprepared]
    asked = run_book(tmp_path, NBFC, [row("cash", 1)], policy, prepare=["survival"])
    assert asked.survival["base"].days == 365
    assert "rise-200" not in asked.survival
    assert "survival" not in [entry.id for entry in asked.unprepared]


@pytest.mark.parametrize(
    ("days", "named"),
    [({"bass": 30}, "bass"), ({"rise-200": 30}, "rise-200"), ({"base": -1}, "-1"), ({"base": 366}, "366")],
)
def test_a_limit_that_cannot_be_tested_is_refused_by_name(tmp_path, days, named):
    with pytest.raises(Refusal, match=named):
        run_book(tmp_path, NBFC, [row("cash", 1)], {"limits": {"survival_days": days}})


def without_a_coupon(head="bonds", cash=10, day=1111, **more):
    """Its yearly interest falls due on day 15."""
    return [row("cash", cash), row(head, 490, on(day), **{"frequency": 1, **more})]


@pytest.mark.parametrize("rulebook", [NBFC, NHB])
def test_a_blank_coupon_that_could_turn_survival_withholds_that_verdict_and_no_other(tmp_path, rulebook):
    results = run_book(tmp_path, rulebook, without_a_coupon(), limited(30))
    found = results.survival["base"]
    assert (found.days, found.range.fewest, found.range.most) == (365, 14, 365)
    assert "Missing coupons" in found.missing[0]
    assert results.check(CHECK).status == "not_evaluated"
    plain = run_book(tmp_path, rulebook, without_a_coupon())
    mismatches = [check for check in plain.checks if check.id.startswith(("mismatch", "cumulative_mismatch"))]
    assert mismatches
    assert [results.check(check.id) for check in mismatches] == mismatches


@pytest.mark.parametrize(
    ("rulebook", "rows", "settings"),
    [
        (NBFC, without_a_coupon(), {"accept": {"data.no_coupon": "It is free of interest."}}),
        (NBFC, without_a_coupon(), {"average_coupons": {"bonds": 2}}),
        (NBFC, without_a_coupon(cash=196), {}),
        (NBFC, without_a_coupon("commercial_paper", cash=490, day=20, frequency=0), {}),
        (NBFC, without_a_coupon("sundry_creditors"), {}),
        (BANK_2025, without_a_coupon("term_deposits", bulk="no"), {}),
    ],
)
def test_a_blank_coupon_that_is_settled_or_harmless_leaves_the_verdict(tmp_path, rulebook, rows, settings):
    results = run_book(tmp_path, rulebook, rows, limited(30), **settings)
    assert (results.check(CHECK).status, results.survival["base"].range.fewest) == ("pass", 365)


@pytest.mark.parametrize("rulebook", [NBFC, NHB])
@pytest.mark.parametrize(
    ("security", "days", "status"),
    [
        (due("other_securities", 50, 900, listed="yes", defeasance_days=3), (19, 75), "not_evaluated"),
        (due("other_securities", 50, 12, listed="yes"), (19, 75), "not_evaluated"),
        (due("other_securities", 50, 900, listed="yes", defeasance_days=3, encumbered="yes"), (19, 19), "breach"),
    ],
)
def test_an_unmarked_security_may_be_in_a_running_repo(tmp_path, rulebook, security, days, status):
    rows = [row("cash", 10), due("commercial_paper", 50, 20), due("repos", 45, 76), security]
    results = run_book(tmp_path, rulebook, rows, limited(30))
    found = results.survival["base"]
    assert (found.range.fewest, found.range.most, results.check(CHECK).status) == (*days, status)
    assert any("given in repo" in name for name in found.missing) == (status == "not_evaluated")


def test_a_repo_that_has_ended_holds_no_security(tmp_path):
    security = due("other_securities", 50, 900, listed="yes", defeasance_days=3)
    rows = [row("cash", 45), due("repos", 45, 10), due("commercial_paper", 50, 20), security]
    assert run_book(tmp_path, NBFC, rows, limited(30)).survival["base"].days == 365


@pytest.mark.parametrize(("rulebook", "is_reported"), [(BANK_2025, True), (NBFC, False)])
def test_project_interest_is_reported_where_it_has_no_effect(tmp_path, rulebook, is_reported):
    results = run_book(tmp_path, rulebook, [row("cash", 1)], limited(30, project_interest=True))
    said = {assumption.id: assumption.says for assumption in results.assumptions}
    assert ("has no effect" in said.get("project_interest", "")) == is_reported
    assert ("no future interest" in said["survival"]) == is_reported


def period_flags(results):
    return {check.id: check.status for check in results.checks if "survival_period" in check.id}


@pytest.mark.parametrize(
    ("fails_on", "short"),
    [(7, ["own-trouble", "market-trouble", "combined"]), (8, ["market-trouble", "combined"]), (32, [])],
)
def test_a_bank_that_lasts_less_than_the_texts_period_is_flagged(tmp_path, fails_on, short):
    results = run_book(tmp_path, BANK_2025, [due("certificates_of_deposit", 100, fails_on)], prepare=["survival"])
    assert period_flags(results) == {f"survival_period.{name}": "flag" for name in short}


def test_a_range_of_days_and_a_short_limit_are_flags_that_leave_the_exit_code_alone(tmp_path):
    rows = [row("cash", 1000), row("loan_commitments", 10, on(90))]
    policy = {"limits": {"survival_days": {"own-trouble": 7, "market-trouble": 14}}}
    results = run_book(tmp_path, BANK_2025, rows, policy)
    flagged = ["survival_period.market-trouble", "survival_period.combined", "policy.survival_period.market-trouble"]
    assert period_flags(results) == dict.fromkeys(flagged, "flag")
    assert "cannot be told without the face_amount column" in results.check("survival_period.combined").message
    others = [check for check in results.checks if check.id not in flagged]
    assert results.exit_code == results.model_copy(update={"checks": others}).exit_code
