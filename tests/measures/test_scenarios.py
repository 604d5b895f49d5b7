"""What each treatment of a scenario does, against figures worked out in the test."""

import itertools
import random
from collections import Counter
from datetime import timedelta
from decimal import Decimal

import pytest

from almcheck import Refusal
from almcheck.intake.book import open_book
from almcheck.ladder import lenders
from almcheck.ladder.exchanging import exchanged
from almcheck.ladder.reading import read_context, read_positions, read_unsettled, tally_of_rows
from almcheck.measures.stresses import is_sold, under
from almcheck.measures.survival.daily import daily_flows
from almcheck.model.refusal import Faults
from almcheck.model.yamlfile import Document
from almcheck.rulebook.composed_scenarios import composed_scenarios
from almcheck.rulebook.folder import read_rulebook
from almcheck.rulebook.inherited_stresses import with_stresses_fitted
from almcheck.rulebook.loading import load_rulebook
from lender import AS_OF, NBFC, NHB, filled, own_rulebook, row, run_book, shipped, write_book

BANK = "rbi-bank-alm-2025"
LIQUIDITY = "structural_liquidity"
BONDS = {"head": "bonds"}
SPLIT = {"behaviour": {"commercial_paper": {"splits": {LIQUIDITY: {"3y": 100}}}}}


def day(number):
    return AS_OF + timedelta(days=number)


def scenario(name="ours", **keys):
    return {"id": name, "title": name, **keys}


def run(share_pct, to="first", head="public_deposits"):
    return {"statement": LIQUIDITY, "when": {"head": head}, "after": to, "share_pct": share_pct, "to": to}


def recall(largest, share_pct=100, **more):
    return {"when": BONDS, "largest": largest, "share_pct": share_pct, "to": "14d", **more}


def sale(head, **more):
    return {"when": {"head": head}, "share_pct": 100, "haircut_pct": 10, "to": "14d", **more}


def bond(amount, days, customer=""):
    return row("bonds", amount, day(days), customer=customer, coupon=0)


def outcome(folder, rows, *scenarios, rulebook=NBFC, policy=None, name="ours", **settings):
    results = run_book(folder, rulebook, rows, {"stresses": list(scenarios), **(policy or {})}, **settings)
    return next(stress for stress in results.challenge.stresses if stress.id == name)


def outflows(stress):
    return filled(stress.ladders[LIQUIDITY].outflows)


def inflows(stress):
    return filled(stress.ladders[LIQUIDITY].inflows)


def opened(folder, rows, *scenarios, rulebook=NBFC, policy=None, **reading):
    text, rules = shipped(rulebook)
    path = write_book(folder, rulebook, rows, {"stresses": list(scenarios), **(policy or {})}, prepare=["survival"])
    book = open_book(path, text=text, **reading)
    return book, read_context(book, rules)


def read(*arguments, **keys):
    book, context = opened(*arguments, **keys)
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    return context, tally


def paid_by_day(context, tally):
    """In rupees, by the number of the day."""
    days = daily_flows(context, tally).outflows.tolist()
    return {number: paise // 100 for number, paise in enumerate(days, 1) if paise}


def plainly_recalled(debts, largest):
    """`debts` are (amount, day, customer). What is recalled leaves on day 8, the first of its bucket."""
    owed = Counter()
    for amount, _, customer in debts:
        owed[customer] += amount
    leaving = {customer for customer, _ in owed.most_common(largest)}
    paid = Counter()
    for amount, due, customer in debts:
        paid[8 if customer in leaving and due > 14 else due] += amount
    return {due: amount for due, amount in paid.items() if due <= 365}


def seeded_debts(seed, count=60, customers=25):
    chance = random.Random(seed)
    return [(chance.randint(1, 10**7), chance.randint(1, 500), f"L{chance.randrange(customers)}") for _ in range(count)]


@pytest.mark.parametrize("rulebook", [NBFC, NHB, BANK])
def test_the_three_troubles_run_only_with_the_survival_horizon(tmp_path, rulebook):
    troubles = {"own-trouble", "market-trouble", "combined"}
    plain = run_book(tmp_path, rulebook, [row("cash", 1)])
    with_survival = run_book(tmp_path, rulebook, [row("cash", 1)], prepare=["survival"])
    assert not troubles & {stress.id for stress in plain.challenge.stresses}
    assert troubles <= {stress.id for stress in with_survival.challenge.stresses} & with_survival.survival.keys()


def test_a_policys_scenario_runs_without_survival_and_may_use_a_shipped_part(tmp_path):
    found = outcome(tmp_path, [bond(400, 700, "A")], scenario(made_of=["own-trouble"]))
    assert outflows(found) == {"1m": 100, "3y": 300}


@pytest.mark.parametrize("order", [["week", "month", "both"], ["month", "week"]])
def test_where_parts_overlap_the_harsher_applies_and_they_are_not_added(tmp_path, order):
    parts = [
        scenario("week", moves=[run(10)]),
        scenario("month", moves=[run(15, "1m")]),
        scenario("both", made_of=["week", "month"]),
    ]
    found = outcome(tmp_path, [row("public_deposits", 1000, day(700), coupon=0)], *parts, scenario(made_of=order))
    assert outflows(found) == {"7d": 100, "1m": 50, "3y": 850}
    assert found.moved == {LIQUIDITY: 150}
    assert "These overlap by Rs 100.00, which is counted once, at the harsher terms." in found.effects


def test_combined_follows_the_policys_own_part_and_takes_the_deepest_cuts(tmp_path):
    ours = scenario("own-trouble", moves=[run(40)], plan_cut_pct={"line": 10, "other": 70})
    context, tally = read(tmp_path, [row("public_deposits", 1000, day(700), coupon=0)], ours)
    combined = context.scenarios["combined"]
    assert paid_by_day(context, under(context, tally, combined).worst) == {1: 400}
    assert combined.plan_cut_pct == {"line": 25, "securities": 15, "other": 70}


def test_a_move_that_follows_a_scenario_takes_its_share_of_what_is_left(tmp_path):
    parts = scenario("part", moves=[run(40)]), scenario(made_of=["part"])
    context, tally = read(tmp_path, [row("public_deposits", 1000, day(700), coupon=0)], *parts)
    longer = context.scenarios["ours"].followed_by(context.scenarios["part"].moves[0])
    assert paid_by_day(context, under(context, tally, longer).worst) == {1: 400 + 240}


def test_without_rollover_paper_is_repaid_on_its_own_day(tmp_path):
    ours = scenario(no_rollover=[{"when": {"head": "commercial_paper"}}])
    context, tally = read(tmp_path, [row("commercial_paper", 500, day(40), coupon=0)], ours, policy=SPLIT)
    stressed = under(context, tally, context.scenarios["ours"])
    assert (paid_by_day(context, tally), paid_by_day(context, stressed.worst)) == ({}, {40: 500})
    assert "Rs 500.00 of commercial paper is repaid sooner" in stressed.effects[0]


def test_without_rollover_says_when_it_changes_nothing(tmp_path):
    ours = scenario(no_rollover=[{"when": {"head": "commercial_paper"}}])
    found = outcome(tmp_path, [row("commercial_paper", 500, day(40), coupon=0)], ours)
    assert "already repays Rs 500.00 of commercial paper" in found.effects[0]
    assert not found.limits


def test_a_split_stands_where_it_is_stricter_than_the_contract(tmp_path):
    policy = {"behaviour": {"commercial_paper": {"splits": {LIQUIDITY: {"7d": 20, "3y": 80}}}}}
    ours = scenario(no_rollover=[{"when": {"head": "commercial_paper"}}])
    context, tally = read(tmp_path, [row("commercial_paper", 500, day(40), coupon=0)], ours, policy=policy)
    assert paid_by_day(context, under(context, tally, context.scenarios["ours"]).worst) == {1: 100, 40: 400}


def test_a_withdrawn_line_never_comes_and_every_limit_is_shown(tmp_path):
    rows = [row("credit_lines_available", 100, day(3)), bond(200, 5)]
    found = outcome(
        tmp_path, rows, scenario(withdrawn=[{"when": {"head": "credit_lines_available"}, "share_pct": 100}])
    )
    limits = {limit.id: limit for limit in found.every_limit}
    doubled = limits["cumulative_mismatch.7d"]
    assert (doubled.status, doubled.value, doubled.would_be, doubled.would_be_value) == ("breach", -50, "breach", -100)
    assert not inflows(found)
    assert len(limits) > len(found.limits)


@pytest.mark.parametrize("rows_kept", [1000, 30])
@pytest.mark.parametrize("seed", range(3))
def test_the_largest_lenders_recall_as_in_a_plain_loop(tmp_path, monkeypatch, seed, rows_kept):
    monkeypatch.setattr(lenders, "MOST_ROWS_KEPT", rows_kept)
    monkeypatch.setattr("almcheck.ladder.reading.RUNNERS_UP", 1)
    debts = seeded_debts(seed)
    context, tally = read(tmp_path, [bond(*debt) for debt in debts], scenario(recalls=[recall(3)]))
    stressed = under(context, tally, context.scenarios["ours"])
    assert (tally.lenders.kept_for is None) == (rows_kept > len(debts))
    assert not stressed.missing
    assert paid_by_day(context, stressed.worst) == plainly_recalled(debts, 3)


def test_a_lender_with_too_many_rows_to_keep_gives_a_range(tmp_path, monkeypatch):
    monkeypatch.setattr(lenders, "MOST_ROWS_KEPT", 3)
    context, tally = read(tmp_path, [bond(10, 100, "A")] * 5 + [bond(1, 100, "B")], scenario(recalls=[recall(1)]))
    stressed = under(context, tally, context.scenarios["ours"])
    assert stressed.missing
    assert (paid_by_day(context, stressed.worst), paid_by_day(context, stressed.best)) == ({8: 51}, {100: 51})


def test_a_deal_changes_who_is_largest(tmp_path):
    debts = sorted(seeded_debts(7), reverse=True)
    new_debts = [(10**8, 90, "NEW"), (10**8, 30, debts[-1][2])]
    book, context = opened(tmp_path, [bond(*debt) for debt in (*new_debts, *debts)], scenario(recalls=[recall(3)]))
    batches = []
    read_unsettled(book, context, lambda batch: batches.append(batch.take(batch.rows - batch.rows[0])))
    (batch,) = batches
    places = batch.rows - batch.rows[0]
    before, removed, added = (
        tally_of_rows(context, [batch.take(at)], Faults()) for at in (places[2:], places[2:12], places[:2])
    )
    after = under(context, exchanged(context, before, removed, added, ()), context.scenarios["ours"])
    assert paid_by_day(context, after.worst) == plainly_recalled([*new_debts, *debts[10:]], 3)


@pytest.mark.parametrize("seed", range(6))
def test_whoever_the_unnamed_rows_belong_to_lies_within_the_range(tmp_path, seed):
    named = seeded_debts(seed, count=8, customers=5)
    unnamed = [(amount // 3, due) for amount, due, _ in seeded_debts(seed + 100, count=2)]
    context, tally = read(tmp_path, [bond(*debt) for debt in (*named, *unnamed)], scenario(recalls=[recall(2)]))
    stressed = under(context, tally, context.scenarios["ours"])
    most = paid_by_day(context, stressed.worst)
    least = paid_by_day(context, stressed.best)
    assert stressed.missing == ["the customer column"]
    for owners in itertools.product([*(f"L{number}" for number in range(5)), "X", "Y"], repeat=2):
        paid = plainly_recalled([*named, *((*debt, owner) for debt, owner in zip(unnamed, owners, strict=True))], 2)
        for last_day in (8, 30, 100, 365):
            totals = [sum(amount for due, amount in days.items() if due <= last_day) for days in (least, paid, most)]
            assert totals == sorted(totals)


@pytest.mark.parametrize(("cash", "verdict"), [(10, "breach"), (100, "not_evaluated"), (200, "pass")])
def test_a_limit_has_a_verdict_only_if_both_ends_agree(tmp_path, cash, verdict):
    rows = [row("cash", cash), bond(100, 700, "A"), bond(50, 700)]
    found = outcome(tmp_path, rows, scenario(recalls=[recall(1)]))
    assert next(limit for limit in found.every_limit if limit.id == "cumulative_mismatch.14d").would_be == verdict
    assert found.missing == ["the customer column"]


def test_a_recall_reaches_the_coverage_ratio(tmp_path):
    company = {"deposit_taking": "yes", "core_investment_company": "no"}
    rows = [row("cash", 230), bond(100, 700, "A"), bond(50, 700, "B")]
    found = outcome(tmp_path, rows, scenario(recalls=[recall(1)]), company=company)
    assert next(limit for limit in found.every_limit if limit.id == "lcr").would_be_value == 200


def test_a_sale_takes_only_free_securities_and_gives_up_their_coupons(tmp_path):
    terms = {"coupon": 10, "frequency": 1}
    rows = [
        row("other_securities", 1000, "2027-06-30", market_value=900, **terms),
        row("other_securities", 200, "2027-06-30", encumbered="yes", **terms),
        row("mandatory_securities", 40, "2027-06-30", **terms),
    ]
    ours = scenario(sales=[sale(["other_securities", "mandatory_securities"])])
    context, tally = read(tmp_path, rows, ours)
    stressed = under(context, tally, context.scenarios["ours"])
    days = daily_flows(context, stressed.worst).inflows
    assert {int(index) + 1: days[index] / 100 for index in days.nonzero()[0]} == {14: 810, 273: 220 + 44}
    assert sum(paise for cell, paise in stressed.worst.slotted(LIQUIDITY).items() if is_sold(cell)) == 810_00
    assert "Later interest of Rs 100.00 is given up." in stressed.effects[0]
    assert stressed.effects[1].startswith("Rs 240.00 is not sold")


def test_the_plan_does_not_sell_again_what_the_scenario_sold(tmp_path):
    source = {"id": "bonds", "when": {"head": "other_securities"}, "haircut_pct": 0, "days_to_draw": 20}
    policy = {"stresses": [scenario(sales=[sale("other_securities", share_pct=60)])], "contingency_funding": [source]}
    rows = [row("other_securities", 1000, day(700), coupon=0), bond(540 + 400, 30), bond(1, 40)]
    assert run_book(tmp_path, NBFC, rows, policy, prepare=["survival"]).survival["ours"].days_with_funding == 39


@pytest.mark.parametrize(
    ("company", "mark", "brings"),
    [({"ndtl": 1000, "slr_pct": 18}, "", 108), ({}, "", 0), ({}, "no", 270), ({"ndtl": 1000, "slr_pct": 18}, "yes", 0)],
)
def test_a_bank_sells_only_what_exceeds_its_slr(tmp_path, company, mark, brings):
    rows = [row("slr_securities", 300, day(2000), held_for_slr=mark), row("term_deposits", 1000, day(2000))]
    ours = scenario(sales=[sale("slr_securities")], moves=[run(1, "5y", "term_deposits")])
    found = outcome(tmp_path, rows, ours, rulebook=BANK, company=company)
    assert found.ladders[LIQUIDITY].inflows["14d"] == brings


def test_collateral_that_is_not_marked_makes_a_sale_a_range(tmp_path):
    rows = [row("other_securities", 1000, day(700), coupon=0), row("repos", 400, day(100), coupon=0)]
    found = outcome(tmp_path, rows, scenario(sales=[sale("other_securities")]))
    assert inflows(found) == {"14d": 540, "3y": 400}
    assert found.missing == ["the encumbered column of the securities given in repo"]


def test_a_commitment_without_its_whole_amount_is_said_to_lack_it(tmp_path):
    rows = [row("loan_commitments", 0, day(90), face_amount=1000), row("loan_commitments", 50, day(90))]
    ours = scenario(moves=[run(20, "30d", "loan_commitments") | {"of_whole": True}])
    found = outcome(tmp_path, rows, ours, rulebook=BANK)
    assert outflows(found) == {"30d": 210, "3m": 40}
    assert found.effects[-1].startswith("One commitment has no face_amount")


@pytest.mark.parametrize("expected", [0, 50])
@pytest.mark.parametrize(("whole", "status", "fewest"), [(50, "pass", 365), ("", "not_evaluated", 14)])
def test_a_commitment_without_its_whole_amount_gives_no_pass_once_it_is_drawn(
    tmp_path, expected, whole, status, fewest
):
    rows = [row("cash", 1000), row("loan_commitments", expected, day(90), face_amount=whole)]
    drawn = scenario(moves=[run(20, "30d", "loan_commitments") | {"of_whole": True}])
    limits = {"survival_days": {"ours": 15, "market-trouble": 14}}
    results = run_book(tmp_path, BANK, rows, {"stresses": [drawn], "limits": limits})
    assert results.check("board.survival.ours").status == status
    assert results.check("board.survival.market-trouble").status == "pass"
    horizon = results.survival["ours"]
    assert (horizon.range.fewest, horizon.range.most) == (fewest, 365)
    assert horizon.missing == ([] if whole else ["the face_amount column"])
    found = next(stress for stress in results.challenge.stresses if stress.id == "ours")
    statuses = {shift.id: shift.would_be for shift in found.every_limit}
    assert (statuses["cumulative_mismatch.14d"], statuses["cumulative_mismatch.30d"]) == ("pass", status)


def test_days_stay_in_step_with_cells_and_combined_is_never_milder_than_a_part(tmp_path):
    chance = random.Random(1)
    heads = ["public_deposits", "bonds", "commercial_paper", "term_loans", "loan_commitments", "credit_lines_available"]
    rows = [
        row(
            head, Decimal(chance.randint(1, 10**16)) / 100, day(chance.randint(1, 900)), coupon=8, customer=f"L{number}"
        )
        for head in heads
        for number in range(8)
    ]
    rows += [
        row("other_securities", 10**9 + 0.01, day(900), coupon=7, listed="yes", defeasance_days=days) for days in (3, 9)
    ]
    context, tally = read(tmp_path, rows, policy=SPLIT)
    running = {}
    for name in ("own-trouble", "market-trouble", "combined"):
        after = under(context, tally, context.scenarios[name]).worst
        for cell, by_day in after.by_day.items():
            assert by_day.sum() == after.cells[cell]
            assert by_day.min() >= 0
        owed = [
            sum(
                paise
                for cell, paise in sums.slotted(LIQUIDITY).items()
                if cell.side == "liability" and not cell.interest
            )
            for sums in (tally, after)
        ]
        assert owed[0] == owed[1]
        flows = daily_flows(context, after)
        running[name] = (flows.inflows - flows.outflows).cumsum()
    assert (running["combined"] <= running["own-trouble"]).all()
    assert (running["combined"] <= running["market-trouble"]).all()


@pytest.mark.parametrize(
    ("scenarios", "key", "value"),
    [
        ([scenario(sales=[sale("other_securities", haircut_pct=101)])], "stresses.0.sales.0.haircut_pct", "101"),
        ([scenario(plan_cut_pct={"line": 120})], "stresses.0.plan_cut_pct.line", "120"),
        ([scenario(recalls=[recall(-3)])], "stresses.0.recalls.0.largest", "-3"),
        ([scenario(recalls=[recall(3, -5)])], "stresses.0.recalls.0.share_pct", "-5"),
        ([scenario(recalls=[recall(3, to="9d")])], "stresses.0.recalls.0.to", "9d"),
        ([scenario(sales=[sale("bonds")])], "stresses.0.sales.0.when.head", "bonds"),
        ([scenario(no_rollover=[{"when": {"head": "paper"}}])], "stresses.0.no_rollover.0.when.head", "paper"),
        ([scenario(made_of=["own-truble"])], "stresses.0.made_of", "own-truble"),
        ([scenario(made_of=["ours"])], "stresses.0.made_of", "ours"),
        ([scenario("own-trouble", made_of=["combined"])], "stresses.0.made_of", "combined"),
        ([scenario(made_of=["rise-200", "fall-200"])], "stresses.0", None),
        ([scenario(shock_bp=100), scenario(shock_bp=200)], "stresses.1.id", "ours"),
        ([scenario("base", shock_bp=100)], "stresses.0.id", "base"),
    ],
)
def test_a_faulty_scenario_is_refused_by_name(tmp_path, scenarios, key, value):
    with pytest.raises(Refusal) as refused:
        run_book(tmp_path, NBFC, [row("cash", 1)], {"stresses": scenarios}, prepare=["survival"])
    (fault,) = refused.value.faults
    assert (fault.file, fault.key, fault.value) == ("policy.yaml", key, value)
    assert fault.line
    assert fault.remedy


def test_a_scenario_may_be_called_base_without_survival(tmp_path):
    assert outcome(tmp_path, [row("cash", 1)], scenario("base", shock_bp=100), name="base").shock_bp == 100


def test_a_share_written_as_a_fraction_is_flagged(tmp_path):
    policy = {"stresses": [scenario(sales=[sale("other_securities", haircut_pct=0.15)])]}
    assert run_book(tmp_path, NBFC, [row("cash", 1)], policy).check("data.policy_fractions").status == "flag"


def test_combined_says_so_when_the_policys_parts_differ_on_rates(tmp_path):
    parts = scenario("own-trouble", shock_bp=100), scenario("market-trouble", shock_bp=300)
    found = outcome(tmp_path, [row("cash", 1)], *parts, name="combined", prepare=["survival"])
    assert found.earnings_change is None
    assert found.effects[0].startswith("Its parts change rates in different ways")


def test_a_rulebook_that_removes_a_part_loses_what_is_made_of_it(tmp_path):
    ours = own_rulebook(tmp_path, NBFC, stresses=[{"id": "own-trouble", "remove": True}])
    cases = run_book(tmp_path, ours, [row("cash", 1)], prepare=["survival"]).survival
    assert {"own-trouble", "market-trouble", "combined"} & cases.keys() == {"market-trouble"}


def test_inherited_scenarios_are_fitted_to_a_rulebooks_own_heads_and_buckets():
    def fitted(**sections):
        return with_stresses_fitted(shipped(NBFC)[0].document, Document("ours", sections, {})).data["stresses"]

    own, market = fitted(heads=[{"id": name, "remove": True} for name in ("credit_lines_available", "public_deposits")])
    assert own["withdrawn"] == market["withdrawn"] == []
    assert own["moves"][0]["when"] == {"head": ["inter_corporate_deposits"]}
    removed = fitted(statements=[{"id": LIQUIDITY, "buckets": [{"id": "28d"}, {"id": "later"}]}])
    assert removed == [{"id": name, "remove": True} for name in ("own-trouble", "market-trouble", "combined")]


def whole_entry(name, shock_bp=100):
    return scenario(name, cite="para 1", says="Ours.", shock_bp=shock_bp)


@pytest.mark.parametrize(
    ("parent", "names"),
    [(NBFC, ["combined"]), (NHB, ["market-trouble", "own-trouble"]), ("rbi-bank-alm-2025", ["severe-shocks"])],
)
def test_a_rulebooks_whole_stress_stays_its_own_under_the_id_of_a_survival_scenario(tmp_path, parent, names):
    entries = [whole_entry(name, 100 * number) for number, name in enumerate(["first", *names], 1)]
    rulebook = load_rulebook(read_rulebook(tmp_path / own_rulebook(tmp_path, parent, stresses=entries)))
    plain = composed_scenarios(rulebook.stresses, [], with_survival=False)
    ours = list(plain.values())[-len(entries) :]
    assert [stress.model_dump(exclude_unset=True) for stress in ours] == entries


def test_a_policys_stress_under_a_shipped_id_stands_alone_and_in_its_place_in_a_plain_run(tmp_path):
    policy = {"stresses": [scenario(shock_bp=50), scenario("own-trouble", shock_bp=100)]}
    names = [stress.id for stress in run_book(tmp_path, NBFC, [row("cash", 1)], policy).challenge.stresses]
    assert names[-2:] == ["ours", "own-trouble"]
    assert "combined" not in names


def test_a_rulebooks_stress_called_base_is_refused_in_its_own_file(tmp_path):
    ours = own_rulebook(tmp_path, NBFC, stresses=[whole_entry("base")])
    with pytest.raises(Refusal) as refusal:
        run_book(tmp_path, ours, [row("cash", 1)], prepare=["survival"])
    (fault,) = refusal.value.faults
    assert (fault.file, fault.value) == ("ours/rulebook.yaml", "base")
    assert "id: base" in (tmp_path / fault.file).read_text().splitlines()[fault.line - 1]
