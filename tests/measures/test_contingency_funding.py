"""The contingency funding plan: what each source brings, and that nothing is counted twice."""

import random
from datetime import date, timedelta
from decimal import Decimal
from itertools import accumulate

import pytest

from almcheck.model.refusal import Refusal
from almcheck.workflows.what_if import Deal, limits_after
from lender import AS_OF, NBFC, own_rulebook, row, run_book, write_book

BANK = "rbi-bank-alm-2025"
BONDS, LINES = "other_securities", "credit_lines_available"
CASH = row("cash", 1000)
LEAP_DAY = date(2028, 2, 29)
FIGURES = {"company": {"ndtl": 1000, "slr_pct": 18}}


def day(number):
    return "" if number is None else AS_OF + timedelta(days=number)


def bond(amount, days=2000, head=BONDS, **more):
    return row(head, amount, day(days), **{"coupon": 0, **more})


def source(name="plan", haircut=0, days=2, **more):
    terms = {"id": name, "haircut_pct": haircut, "days_to_draw": days, **more}
    return {key: term for key, term in terms.items() if term is not None}


def stress(**terms):
    return {"id": "trouble", "title": "Trouble", **terms}


@pytest.fixture
def run(tmp_path):
    def run(rows, *plan, rulebook=NBFC, stresses=(), limit=None, **settings):
        policy = {"contingency_funding": list(plan), "stresses": list(stresses)}
        if limit:
            policy["limits"] = {"survival_days": {"base": limit}}
        return run_book(tmp_path, rulebook, rows, policy, prepare=["survival"], **settings)

    return run


def by_day(horizon):
    return {number: amount for number, amount in enumerate(horizon.funding, 1) if amount}


def test_a_plain_amount_comes_on_its_day_in_the_unit_of_the_book(run):
    plan = [source("now", 20, 0, amount=10), source("last", 0, 365, amount=3), source("late", 0, 366, amount=50)]
    horizon = run([CASH], *plan, unit="lakh").survival["base"]
    assert by_day(horizon) == {1: 800_000, 365: 300_000}
    assert "more than a year" in horizon.sources[2].notes[0]


@pytest.mark.parametrize("terms", [{"haircut": None}, {"days": None}])
@pytest.mark.parametrize("what", [{"amount": 100}, {"when": {"head": BONDS}}])
def test_a_missing_term_gives_a_range_and_no_pass(run, terms, what):
    results = run([bond(100), row("commercial_paper", 50, day(10), coupon=0)], source(**terms, **what), limit=30)
    (drawn,) = results.survival["base"].sources
    assert (drawn.brings, drawn.at_most) == (0, 100)
    verdict = results.check("board.survival.base")
    assert verdict.status == "not_evaluated"
    assert verdict.missing == [f"contingency_funding.plan.{'haircut_pct' if 'haircut' in terms else 'days_to_draw'}"]


def test_a_sale_at_an_unknown_price_may_leave_the_lender_worse_off(run):
    rows = [bond(100, 5), row("commercial_paper", 50, day(10), coupon=0)]
    horizon = run(rows, source(haircut=None, when={"head": BONDS})).survival["base"]
    assert horizon.days == 365
    assert (horizon.range_with_funding.fewest, horizon.range_with_funding.most) == (9, 365)


def test_a_scenario_cuts_by_kind_and_an_unknown_kind_is_a_range(run):
    plan = [source(kind, 10, amount=100, kind=kind) for kind in ("line", "securities", "other")]
    plan += [source("unsaid", 10, amount=100), source("told", 10, when={"head": BONDS})]
    results = run([CASH, bond(100)], *plan, stresses=[stress(plan_cut_pct={"line": 50, "securities": 20})])
    drawn = results.survival["trouble"].sources
    assert [(each.brings, each.at_most) for each in drawn] == [(45, 45), (72, 72), (90, 90), (45, 90), (72, 72)]
    assert [each.missing for each in drawn] == [[], [], [], ["contingency_funding.unsaid.kind"], []]
    assert not any(each.missing for each in results.survival["base"].sources)


def test_the_first_source_takes_the_rows_and_its_cap_leaves_the_rest(run):
    when = {"head": BONDS}
    plan = [source("first", 0, 9, amount=30, when=when), source("second", when=when), source("third", when=when)]
    rows = [bond(60, id="A"), bond(40, id="B"), bond(500, id="C", encumbered="yes")]
    first, second, third = run(rows, *plan).survival["base"].sources
    assert (first.brings, second.brings, third.brings) == (30, 70, 0)
    assert [account.id for account in first.accounts] == ["A", "B"]
    assert not third.accounts
    assert "pledged" in third.notes[0] and "earlier source" in third.notes[1]


@pytest.mark.parametrize(
    "taking",
    [
        {"moves": [{"statement": "structural_liquidity", "when": {"head": [BONDS, LINES]}, "share_pct": 40, "to": to}]}
        for to in ("14d", "3y")
    ]
    + [{"withdrawn": [{"when": {"head": [BONDS, LINES]}, "share_pct": 40}]}],
)
def test_what_a_scenario_has_taken_is_not_raised_again(run, taking):
    rows = [bond(100), row(LINES, 1000, day(60)), row(LINES, 10_000, available_until=day(90))]
    results = run(rows, source(when={"head": [BONDS, LINES]}), stresses=[stress(**taking)])
    assert by_day(results.survival["base"]) == {2: 11_100, 60: -1000}
    assert by_day(results.survival["trouble"]) == {2: 6660, 60: -600}


@pytest.mark.parametrize(("terms", "brings"), [({}, 60), ({"listed": "yes", "defeasance_days": 10}, 90)])
def test_a_scenario_and_the_plan_sell_a_security_once_between_them(run, terms, brings):
    sale = {"when": {"head": BONDS}, "share_pct": 40, "haircut_pct": 25, "to": "14d"}
    horizon = run([bond(100, **terms)], source(when={"head": BONDS}), stresses=[stress(sales=[sale])]).survival[
        "trouble"
    ]
    assert horizon.sources[0].brings == brings
    assert max(horizon.running(with_funding=True)) == 60 + 30


@pytest.mark.parametrize(
    ("share", "cut", "days", "funding"),
    [
        # The plan's own haircut of a tenth, and then the deeper of the scenario's two.
        (100, 20, 2, {2: 720, 10: -800}),
        (100, 0, 2, {2: 720, 10: -800}),
        (100, 50, 2, {2: 450, 10: -800}),
        (50, 10, 2, {2: 360 + 405, 10: -900}),
        (100, 20, 10, {}),
    ],
)
def test_the_plan_brings_forward_a_sale_that_a_scenario_only_marks_down(run, share, cut, days, funding):
    sale = {"when": {"head": BONDS}, "share_pct": share, "haircut_pct": 20}
    plan = [source(name, 10, days, when={"head": BONDS}) for name in ("first", "second")]
    rows = [bond(1000, listed="yes", defeasance_days=10, id="B")]
    horizon = run(rows, *plan, stresses=[stress(sales=[sale], plan_cut_pct={"securities": cut})]).survival["trouble"]
    assert by_day(horizon) == funding
    assert [account.id for drawn in horizon.sources for account in drawn.accounts] == (["B"] if funding else [])


@pytest.mark.parametrize(("withdrawn", "brings"), [(75, 250), (50, 500), (20, 500)])
def test_lines_that_a_scenario_both_withdraws_and_cuts_are_lost_once(run, withdrawn, brings):
    scenario = stress(withdrawn=[{"when": {"head": LINES}, "share_pct": withdrawn}], plan_cut_pct={"line": 50})
    rows = [CASH, row(LINES, 600, available_until=day(90)), row(LINES, 400, day(60))]
    results = run(rows, source(when={"head": LINES}), stresses=[scenario])
    assert by_day(results.survival["trouble"]) == {2: brings, 60: -brings * 2 // 5}


def test_an_expired_line_brings_nothing_and_says_so(run):
    rows = [CASH, row(LINES, 100, available_until=day(-1)), row(LINES, 40, available_until=day(6))]
    (drawn,) = run(rows, source(days=7, when={"head": LINES})).survival["base"].sources
    assert drawn.at_most == 0
    assert "expired" in drawn.notes[0] and "expires before" in drawn.notes[1]


def test_a_line_that_neither_expires_nor_is_in_the_statement_is_a_range(run, tmp_path):
    rulebook = own_rulebook(tmp_path, NBFC, rules=[{"id": "flow-credit-lines", "slot": {"omit": True}}])
    (drawn,) = run([CASH, row(LINES, 100)], source(when={"head": LINES}), rulebook=rulebook).survival["base"].sources
    assert (drawn.brings, drawn.at_most) == (0, 100)
    assert "available_until" in drawn.missing[0]


def test_a_negative_row_comes_off_what_is_sold(run):
    rows = [bond(100), bond(-30, listed="yes")]
    assert run(rows, source(when={"head": BONDS})).survival["base"].sources[0].at_most == 70


def test_the_excess_over_the_slr_is_spent_once_though_other_securities_mature(run):
    rows = [bond(100, 100, "slr_securities"), bond(100, 2000, "slr_securities")]
    horizon = run(rows, source(when={"head": "slr_securities"}), rulebook=BANK, **FIGURES).survival["base"]
    assert horizon.sources[0].brings == 40
    # The excess of 20, and 20 under the facility.
    assert max(horizon.running(with_funding=True)) == 40


def test_the_excess_grows_as_deposits_leave(run):
    rows = [bond(300, head="slr_securities"), bond(500, 40, "term_deposits")]
    plan = [source(str(days), days=days, when={"head": "slr_securities"}) for days in (39, 40)]
    assert by_day(run(rows, *plan, rulebook=BANK, **FIGURES).survival["base"]) == {39: 140, 40: 90}


def test_two_sources_share_one_excess_whatever_their_days(run):
    rows = [bond(150, head="slr_securities", book="trading"), bond(150, head="slr_securities", book="banking")]
    plan = [source(book, days=days, when={"book": book}) for book, days in (("trading", 30), ("banking", 2))]
    assert by_day(run(rows, *plan, rulebook=BANK, **FIGURES).survival["base"]) == {30: 140}


@pytest.mark.parametrize("seed", range(4))
def test_a_bank_never_spends_its_slr(run, seed):
    chance = random.Random(seed)
    rows = [bond(chance.randint(10, 90), chance.randint(1, 900), "slr_securities") for _ in range(6)]
    rows.append(bond(30, head="slr_securities", defeasance_days=1))
    when = {"head": "slr_securities"}
    plan = [source("a", days=chance.randint(1, 90), amount=25, when=when), source("b", days=9, when=when)]
    sale = {"when": when, "share_pct": 30, "haircut_pct": 0, "to": "14d"}
    horizons = run(rows, *plan, rulebook=BANK, stresses=[stress(sales=[sale])], **FIGURES).survival
    free = sum(held["amount"] for held in rows) - 180 + 20
    for name in ("base", "trouble"):
        assert max(horizons[name].running(with_funding=True)) == pytest.approx(free, abs=Decimal("0.05"))


def seeded_book(chance):
    """Each holding as the plain loop needs it, with its row. Flows are by day."""
    for _ in range(40):
        amount = 100 * chance.randint(1, 900)
        rating = chance.choice(["AAA", "AA"])
        if chance.random() < 0.3:
            expiry = chance.choice([-5, *range(1, 60), 400])
            planned = chance.choice([None, chance.randint(1, max(expiry, 1))]) if expiry > 0 else None
            given = row(LINES, amount, rating=rating, available_until=day(expiry), drawdown_date=day(planned))
            flows = {planned: amount} if planned else {}
            yield {"row": given, "worth": amount, "ends": min(planned or 9999, expiry + 1), "flows": flows}
            continue
        matures = chance.choice([chance.randint(1, 40), chance.randint(1, 700)])
        price = amount * chance.choice([90, 100, 105]) // 100
        listed = chance.choice(["yes", "no"])
        pledged = chance.choice(["no", "no", "no", "yes"])
        sold = chance.choice([None, chance.randint(1, 40)]) if (listed, pledged) == ("yes", "no") else None
        terms = {"rating": rating, "listed": listed, "encumbered": pledged, "defeasance_days": sold}
        given = bond(amount, matures, coupon=8, frequency=1, market_value=price, **terms)
        worth = min(amount, price)
        ends = min(matures, sold or 9999)
        flows = {ends: worth if listed == "yes" else amount}
        for paid in () if sold else (matures, matures - (366 if day(matures) >= LEAP_DAY else 365)):
            flows[paid] = flows.get(paid, 0) + amount * 0.08
        yield {"row": given, "worth": worth if pledged == "no" else 0, "ends": ends, "flows": flows}


def plain_loop(holdings, plan, cuts):
    funding = [0.0] * 366
    unsold = [1.0] * len(holdings)
    for entry in plan:
        on = entry["days_to_draw"]
        chosen = [
            index
            for index, held in enumerate(holdings)
            if held["worth"]
            and held["ends"] > on
            and all(held["row"][key] in entry["when"][key] for key in entry["when"])
        ]
        offered = sum(holdings[index]["worth"] * unsold[index] for index in chosen)
        part = min(1, entry.get("amount", offered) / offered) if offered else 0
        for index in chosen:
            held = holdings[index]
            is_line = held["row"]["head"] == LINES
            kept = (1 - entry["haircut_pct"] / 100) * (1 - cuts.get("line" if is_line else "securities", 0) / 100)
            share = unsold[index] * part
            unsold[index] -= share
            funding[on] += held["worth"] * share * kept
            for due, amount in held["flows"].items():
                if on < due <= 365:
                    funding[due] -= amount * share * (kept if is_line else 1)
    return list(accumulate(funding[1:]))


@pytest.mark.parametrize("seed", range(8))
def test_seeded_books_agree_with_a_plain_loop(run, seed):
    chance = random.Random(seed)
    holdings = list(seeded_book(chance))
    plan = []
    for name in "abcde":
        when = {
            "head": chance.choice([[BONDS], [LINES], [BONDS, LINES]]),
            "rating": chance.choice([["AA"], ["AAA", "AA"]]),
        }
        cap = chance.choice([None, 1000 * chance.randint(1, 200)])
        plan.append(source(name, chance.choice([0, 5, 30]), chance.randint(1, 40), amount=cap, when=when))
    cuts = {"line": 50, "securities": 10}
    results = run([held["row"] for held in holdings], *plan, stresses=[stress(plan_cut_pct=cuts)])
    for name, cut in (("base", {}), ("trouble", cuts)):
        expected = plain_loop(holdings, plan, cut)
        assert max(expected) > 0
        assert list(map(float, accumulate(results.survival[name].funding))) == pytest.approx(expected, abs=0.5)


def test_a_selection_changes_no_statement(run):
    rows = [held["row"] for held in seeded_book(random.Random(1))]
    selected = run(rows, source(days=20, when={"head": [BONDS, LINES]}))
    plain = run(rows, source(amount=1))
    assert selected.statements.structural_liquidity == plain.statements.structural_liquidity
    assert selected.survival["base"].inflows == plain.survival["base"].inflows
    assert {"plan-securities", "plan-pledged"} <= {entry.id for entry in selected.assumptions}


def test_what_cannot_be_drawn_is_reported_by_name(run):
    borrowing = row("term_borrowings", 100, day(500), coupon=0, undrawn_amount=50)
    rows = [borrowing, row("term_loans", 100, day(500), coupon=0, rating="AA"), row(LINES, 10, day(60))]
    plan = [
        source("rated", when={"rating": "AA"}),
        source("lines", when={"head": LINES}),
        source(amount=5, kind="line"),
    ]
    results = run(rows, *plan)
    rated, lines, plain = results.survival["base"].sources
    assert "term_loans" in rated.notes[1]
    assert "term_borrowings" in lines.notes[0]
    assert "counted twice" in plain.notes[0]
    flag = results.check("policy.unapplied_funding")
    assert flag.status == "flag" and "rated" in flag.message and "source lines" not in flag.message


@pytest.mark.parametrize(
    ("plan", "status"),
    [
        ([source(amount=1000, haircut=1)], "pass"),
        ([source(amount=1000.01)], "flag"),
        ([source(amount=0.000001)], "flag"),
        ([source(amount=600), source("more", amount=600)], "flag"),
        ([source(amount=100, haircut=0.2)], "flag"),
    ],
)
def test_a_slip_of_unit_or_of_per_cent_is_a_grave_doubt(run, plan, status):
    results = run([CASH, row("equity_capital", 1000)], *plan, unit="crore")
    assert results.check("data.contingency_funding").status == status
    assert (results.check("data.reliable").status == "pass") == (status == "pass")


@pytest.mark.parametrize(
    ("plan", "key", "value"),
    [
        ([source(amount=-5)], "0.amount", "-5"),
        ([source(amount=5, haircut=101)], "0.haircut_pct", "101"),
        ([source(amount=5, days=-1)], "0.days_to_draw", "-1"),
        ([source()], "0", "plan"),
        ([source(when={})], "0.when", "plan"),
        ([source(amount=5), source(amount=6)], "1.id", "plan"),
        ([source(when={"head": "other_securitis"})], "0.when.head", "other_securitis"),
        ([source(when={"ratings": "AAA"})], "0.when.ratings", "ratings"),
        ([source(when={"head": [BONDS, "term_loans"]})], "0.when.head", "term_loans"),
        ([source(when={"head": "term_borrowings"})], "0.when.head", "term_borrowings"),
        ([source(when={"head": BONDS}, kind="line")], "0.kind", "line"),
        ([source(when={"rating": "AAA"}, kind="other")], "0.kind", "other"),
    ],
)
def test_a_faulty_plan_is_refused_by_name(run, plan, key, value):
    with pytest.raises(Refusal) as refused:
        run([CASH], *plan)
    (fault,) = refused.value.faults
    assert (fault.file, fault.key, fault.value) == ("policy.yaml", f"contingency_funding.{key}", value)
    assert fault.line and fault.remedy


def test_a_rulebook_that_misspells_what_is_not_free_is_refused(run, tmp_path):
    rulebook = own_rulebook(tmp_path, NBFC, plan_not_free=[{"id": "plan-pledged", "when": {"encumbered": "yess"}}])
    with pytest.raises(Refusal, match="yess"):
        run([CASH], source(amount=1), rulebook=rulebook)


@pytest.mark.parametrize(
    ("deal", "headroom"),
    [
        # 600 is sold for cash, and 400 is left for the plan at half its value.
        (Deal(kind="close", id="S", amount=600), 1000 + 600 + 200),
        (Deal(kind="new", head=BONDS, amount=400, term="5y", coupon=0), 600 + 700),
    ],
)
def test_a_deal_changes_what_the_plan_can_sell(tmp_path, deal, headroom):
    rows = [row("cash", 1000, id="C"), bond(1000, id="S"), row("commercial_paper", 900, day(10), id="P", coupon=0)]
    policy = {"contingency_funding": [source(haircut=50, when={"head": BONDS})]}
    path = write_book(tmp_path, NBFC, rows, policy | {"limits": {"survival_days": {"base": 30}}})
    (after,) = (found for found in limits_after(path, [deal]) if found.id == "board.survival.base")
    assert after.headroom == headroom - 900


def test_a_doubted_security_leaves_the_plan_open(run):
    paper = row("commercial_paper", 50, day(10), coupon=0)
    plan = source(when={"head": BONDS})
    assert run([bond(100, rating="AAA"), paper], plan, limit=30).check("board.survival.base").status == "pass"
    # Its rating says that it is in default, though it is given as standard.
    assert run([bond(100, rating="D"), paper], plan, limit=30).check("board.survival.base").status == "not_evaluated"
