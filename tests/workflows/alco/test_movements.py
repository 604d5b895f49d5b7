"""What moved each limit, on books small enough to follow by eye, and on seeded ones against a plain loop."""

import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

from almcheck.workflows.alco.meeting import meeting_of
from lender import AS_OF, NBFC, filled_from_its_ledger, row, write_book

THEN = date(2026, 8, 31)
ONE_MONTH = "cumulative_mismatch.1m"
POLICY = {"limits": {"cumulative_mismatch": {"1y": 30}, "survival_days": {"base": 30}}}
LARGE_COMPANY = {"total_assets": 2 * 10**11, "deposit_taking": False}
CASH = row("cash", 1000, id="CASH")
CAPITAL = row("equity_capital", 900, id="EQ")
PAPER = row("commercial_paper", 400, "2026-10-20", id="CP-1", coupon=0)
BOND = row("bonds", 900, "2027-09-10", id="NCD-1", coupon=0)
LOAN = row("term_loans", 1200, "2027-08-05", id="L-1", coupon=0, repayment="equal_principal")
BOOK = [CASH, CAPITAL, PAPER, BOND, LOAN]
# Nothing in it changes bucket in a month, or falls due within the year.
STILL = [CASH, CAPITAL, row("bonds", 100, "2033-01-10", id="NCD-2", coupon=0), row("sundry_creditors", 50, id="CR")]


def meeting(folder, last, now, then=None, today=None, **both):
    both = {"policy": POLICY, "company": LARGE_COMPANY} | both
    paths = []
    for name, rows, own in (("now", now, today or {}), ("last", last, {"as_of": THEN} | (then or {}))):
        (folder / name).mkdir()
        paths.append(filled_if_asked(write_book(folder / name, NBFC, rows, **(both | own))))
    found = meeting_of(*paths)
    assert found.movements
    assert_adds_up(found)
    return found


def filled_if_asked(path):
    return filled_from_its_ledger(path) if (path.parent / "trial_balance.csv").exists() else path


def assert_adds_up(found):
    for movement in found.movements:
        was = found.last.check(movement.id)
        now = found.results.check(movement.id)
        if was.value is not None and now.value is not None:
            total = sum(step.change or 0 for step in movement.steps)
            assert total == pytest.approx(float(now.value) - float(was.value), abs=1e-9)
        if was.headroom is not None and now.headroom is not None:
            assert sum(step.headroom_change or 0 for step in movement.steps) == now.headroom - was.headroom


def reasons(found):
    """Those that moved any limit."""
    steps = [step for movement in found.movements for step in movement.steps]
    return {step.reason for step in steps if step.change or step.headroom_change}


def steps_of(found, limit, figure="headroom_change"):
    (movement,) = [movement for movement in found.movements if movement.id == limit]
    return {step.reason: getattr(step, figure) for step in movement.steps if getattr(step, figure) != 0}


def test_the_same_contracts_a_month_later_show_no_new_business(tmp_path):
    found = meeting(tmp_path, BOOK, [CASH | {"amount": 1100}, CAPITAL, PAPER, BOND, LOAN | {"amount": 1100}])
    assert reasons(found) == {"ageing", "run_off"}
    # The paper of 400 comes within the month, and four fifths of outflows must be met. The instalment is now cash.
    assert sum(steps_of(found, ONE_MONTH).values()) == -320 + 100
    assert steps_of(found, ONE_MONTH)["ageing"] == pytest.approx(-320, abs=9)
    assert not found.notes


def test_contracts_that_only_draw_nearer_show_only_ageing(tmp_path):
    book = [CASH | {"amount": 300}, CAPITAL, PAPER, BOND]
    found = meeting(tmp_path, book, book)
    assert reasons(found) == {"ageing"}
    assert steps_of(found, ONE_MONTH) == {"ageing": -320}
    assert steps_of(found, "board.survival.base", "change") == {"ageing": -30}


@pytest.mark.parametrize("cash", [1000, 1250])
def test_one_new_commercial_paper_shows_only_new_business(tmp_path, cash):
    new = row("commercial_paper", 250, "2026-10-09", id="CP-2", coupon=0)
    found = meeting(tmp_path, STILL, [CASH | {"amount": cash}, *STILL[1:], new])
    assert reasons(found) == {"new_business"}
    assert steps_of(found, ONE_MONTH) == {"new_business": cash - 1000 - 200}
    assert "new_business" in steps_of(found, "lcr")


def test_a_loan_made_out_of_cash_is_all_new_business(tmp_path):
    new = row("term_loans", 300, "2033-01-10", id="L-2", coupon=0)
    found = meeting(tmp_path, STILL, [CASH | {"amount": 700}, *STILL[1:], new])
    assert reasons(found) == {"new_business"}


def test_paper_repaid_out_of_cash_is_all_run_off(tmp_path):
    repaid = PAPER | {"maturity_date": "2026-09-10"}
    found = meeting(tmp_path, [*STILL, repaid], [CASH | {"amount": 600}, *STILL[1:]])
    assert reasons(found) == {"run_off"}
    assert steps_of(found, ONE_MONTH) == {"run_off": 320 - 400}
    assert set(steps_of(found, "lcr")) == {"run_off"}


def test_the_manuals_example(tmp_path):
    repaid = row("commercial_paper", 100, "2026-09-10", id="CP-0", coupon=0)
    raised = row("commercial_paper", 250, "2026-10-09", id="CP-2", coupon=0)
    found = meeting(tmp_path, [CASH, PAPER, repaid], [CASH | {"amount": 1150}, PAPER, raised])
    assert steps_of(found, ONE_MONTH) == {"ageing": -320, "run_off": -20, "new_business": 50}


def test_paper_rolled_over_under_its_old_number_runs_off_and_is_new(tmp_path):
    found = meeting(tmp_path, [*STILL, PAPER | {"maturity_date": "2026-09-10"}], [*STILL, PAPER])
    assert steps_of(found, ONE_MONTH) == {"run_off": 320 - 400, "new_business": 400 - 320}


def test_a_changed_split_shows_only_assumptions(tmp_path):
    def policy(share):
        split = {"structural_liquidity": {"14d": share, "3y": 100 - share}}
        return {"policy": POLICY | {"behaviour": {"working_capital_borrowings": {"splits": split}}}}

    book = [*STILL, row("working_capital_borrowings", 500, "2033-01-10", id="WC", coupon=0)]
    found = meeting(tmp_path, book, book, policy(10), policy(30))
    assert reasons(found) == {"assumptions"}
    assert steps_of(found, ONE_MONTH) == {"assumptions": -80}
    (change,) = found.changed_assumptions
    assert "10% in" in change
    assert "30% in" in change


def test_a_changed_limit_moves_the_headroom_and_not_the_figure(tmp_path):
    book = [*STILL, PAPER]
    found = meeting(tmp_path, book, book, today={"policy": {"limits": {"cumulative_mismatch": {"1y": 20}}}})
    assert steps_of(found, "board.cumulative_mismatch.1y") == {"assumptions": -45}
    assert steps_of(found, "board.cumulative_mismatch.1y", "change") == {}


def test_a_larger_plan_lengthens_survival_by_assumption(tmp_path):
    def policy(amount):
        source = {"id": "lines", "amount": amount, "haircut_pct": 0, "days_to_draw": 1}
        return {"policy": POLICY | {"contingency_funding": [source]}}

    book = [CASH | {"amount": 100}, CAPITAL, PAPER]
    found = meeting(tmp_path, book, book, policy(100), policy(500))
    assert steps_of(found, "board.survival.base", "change") == {"assumptions": 365 - 49}
    (change,) = found.changed_assumptions
    assert "Rs 100.00 to Rs 500.00" in change


def test_a_new_unit_is_no_change(tmp_path):
    def stated(unit, rupees):
        source = {"id": "lines", "amount": 200_000 // rupees, "haircut_pct": 0, "days_to_draw": 1}
        limits = POLICY["limits"] | {"stock_ratios": {"commercial_paper_to_total_assets": 50}}
        company = LARGE_COMPANY | {"total_assets": 2 * 10**11 // rupees}
        return {"unit": unit, "company": company, "policy": {"limits": limits, "contingency_funding": [source]}}

    in_lakh = [CASH | {"amount": 3}, PAPER | {"amount": 4}]
    in_rupees = [account | {"amount": account["amount"] * 10**5} for account in in_lakh]
    found = meeting(tmp_path, in_rupees, in_lakh, stated("rupees", 1), stated("lakh", 10**5))
    assert reasons(found) == {"ageing"}
    assert not found.changed_assumptions


def test_an_exchange_rate_is_other(tmp_path):
    book = [*STILL, row("bank_current_accounts", 10, id="NOSTRO", currency="USD")]
    found = meeting(tmp_path, book, book, {"fx": {"USD": 80.37}}, {"fx": {"USD": 90.37}})
    assert reasons(found) == {"other"}
    assert steps_of(found, ONE_MONTH) == {"other": 100}
    assert "exchange rates" in found.notes[0]
    assert not found.changed_assumptions


def test_a_changed_maturity_is_other(tmp_path):
    found = meeting(tmp_path, [*STILL, PAPER], [*STILL, PAPER | {"maturity_date": "2033-01-10"}])
    assert reasons(found) == {"other"}
    assert steps_of(found, "board.cumulative_mismatch.1y") == {"other": 280}


def test_dates_and_counts_that_roll_on_are_ageing(tmp_path):
    loan = row("term_loans", 1200, id="L-1", coupon=0, repayment="emi", instalment=100, rate_type="floating")
    was = loan | {"instalments_left": 12, "next_due_date": "2026-09-05", "reset_date": "2026-09-15"}
    now = loan | {"instalments_left": 11, "next_due_date": "2026-10-05", "reset_date": "2026-12-15", "amount": 1100}
    policy = {"limits": {"rate_gap": {"base": "total_assets", "max_pct": {"1m": 50, "3m": 50}}}}
    found = meeting(tmp_path, [*STILL, was], [*STILL, now], policy=policy)
    assert reasons(found) == {"ageing", "run_off"}


def test_loans_with_their_own_schedules_are_split_too(tmp_path):
    flows = [{"id": "L-1", "date": day, "principal": 400} for day in ("2026-09-10", "2026-11-10", "2027-08-05")]
    loan = row("term_loans", 1200, id="L-1", coupon=0)
    found = meeting(
        tmp_path, [*STILL, loan], [*STILL, loan | {"amount": 800}], {"cash_flows": flows}, {"cash_flows": flows[1:]}
    )
    assert reasons(found) == {"ageing", "run_off"}
    assert not found.notes


def test_a_ledger_balance_that_grows_is_new_business_and_one_that_falls_is_run_off(tmp_path):
    def ledger(creditors, expenses):
        lines = {"cash": 1000, "sundry_creditors": creditors, "expenses_payable": expenses}
        lines["equity_capital"] = 1000 - creditors - expenses
        due = {"expenses_payable": "20d"}
        return {"trial_balance": [row(head, amount, id=head, due=due.get(head, "")) for head, amount in lines.items()]}

    found = meeting(tmp_path, [CASH], [CASH], ledger(100, 50), ledger(150, 40))
    # Cash paid the 10 of expenses and the 40 of capital, and the new creditors brought 50.
    assert steps_of(found, ONE_MONTH) == {"run_off": 8 - 50, "new_business": 50 - 40}


@pytest.mark.parametrize(
    ("ids", "said"),
    [
        (lambda period, place: "", "no account number"),
        (lambda period, place: place + 1, "only count the rows"),
        (lambda period, place: f"{period}-{place}", "are gone"),
    ],
)
def test_rows_whose_ids_are_worthless_go_by_their_maturity_and_a_note_says_so(tmp_path, ids, said):
    new = row("commercial_paper", 250, "2026-10-09", coupon=0)
    last = [account | {"id": ids("A", place)} for place, account in enumerate([*STILL, PAPER])]
    now = [account | {"id": ids("B", place)} for place, account in enumerate([new, *STILL, PAPER])]
    found = meeting(tmp_path, last, now)
    assert steps_of(found, ONE_MONTH) == {"ageing": -320, "new_business": -200}
    assert said in found.notes[0]


def test_what_cannot_be_tested_apart_is_other_and_a_note_says_why(tmp_path):
    certificate = row("term_borrowings", 100, "2029-01-10", id="PTC", coupon=0, pool="P")
    pooled = LOAN | {"pool": "P"}
    # The pool's only loan is replaced, so the certificate continues with no loan behind it.
    stays = [LOAN | {"id": "L-8"}, LOAN | {"id": "L-9"}]
    found = meeting(
        tmp_path, [*STILL, *stays, certificate, pooled], [*STILL, *stays, certificate, pooled | {"id": "L-2"}]
    )
    steps = steps_of(found, ONE_MONTH)
    assert [steps[reason] for reason in ("ageing", "run_off", "new_business")] == [None] * 3
    assert "could not be split" in found.notes[0]


def plain_headroom(accounts, as_of):
    """Within the next 14 days, inflows must be nine tenths of outflows."""
    due = [account for account in accounts if account["maturity_date"] <= as_of + timedelta(days=14)]
    return sum(account["amount"] * (1 if account["head"] == "bank_placements" else Decimal("-0.9")) for account in due)


@pytest.mark.parametrize("seed", range(4))
def test_seeded_books_agree_with_a_plain_loop(tmp_path, seed):
    chance = random.Random(seed)
    then = chance.choice([THEN, date(2026, 9, 18), date(2026, 6, 30)])

    def account(name, since):
        head = chance.choice(["bank_placements", "commercial_paper", "inter_corporate_deposits"])
        maturity = since + timedelta(days=chance.randint(1, (AS_OF - since).days + 25))
        return row(head, 10 * chance.randint(1, 999), maturity, id=name, coupon=0)

    last = [account(f"A{number}", then) for number in range(60)]
    running = [old for old in last if old["maturity_date"] > AS_OF]
    pairs = [(old, old | {"amount": old["amount"] + chance.choice([0, 0, -10, 500])}) for old in running]
    now = [new for _, new in pairs] + [account(f"B{number}", AS_OF) for number in range(15)]
    chance.shuffle(now)
    found = meeting(tmp_path, last, now, {"as_of": then})

    continuing = [old | {"amount": min(old["amount"], new["amount"])} for old, new in pairs]
    expected = {
        "ageing": plain_headroom(continuing, AS_OF) - plain_headroom(continuing, then),
        "run_off": plain_headroom(continuing, then) - plain_headroom(last, then),
        "new_business": plain_headroom(now, AS_OF) - plain_headroom(continuing, AS_OF),
    }
    assert steps_of(found, "cumulative_mismatch.14d") == {reason: paid for reason, paid in expected.items() if paid}
