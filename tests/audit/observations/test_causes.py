"""Findings are grouped by cause, and what is said of a cause is what a fresh run of the changed book shows."""

import random
from datetime import timedelta
from pathlib import Path

import pytest

from almcheck.audit.file import audit_file
from almcheck.audit.observations.causes import causes_of
from almcheck.intake.book import open_book
from almcheck.model.resources import DEMO
from almcheck.workflows.check import load
from audited import FORTNIGHT, MONTH, POLICY, WEEK, audited, book, holding, rows
from lender import AS_OF, row, run_file


@pytest.fixture(scope="module")
def put(tmp_path_factory):
    return audited(tmp_path_factory.mktemp("put"))


def test_one_put_option_behind_several_breaches_is_one_observation(put):
    observation = holding(put, WEEK)
    assert observation.checks == [WEEK, FORTNIGHT, MONTH, "board.cumulative_mismatch.3m", f"board.{WEEK}"]
    assert [(account.id, account.amount) for account in observation.accounts] == [("NCD-1", 5_000_000_000)]
    assert "NCD-1 on 5 October 2026" in observation.cause
    assert (observation.number, observation.rating, observation.proposed_rating) == (1, None, "high")
    assert observation.effect == max(-put.results.check(name).headroom for name in observation.checks)
    assert any("para 39" in criterion.citation for criterion in observation.criteria)


def test_a_board_limit_equal_to_the_regulators_is_told_once(put):
    observation = holding(put, WEEK)
    assert observation.title == "4 limits are in breach because of the put or call option of NCD-1"
    assert sum("up to 7 days fall short" in paragraph for paragraph in observation.condition) == 1


def test_a_board_limit_on_the_first_bucket_is_the_regulators_cumulative_one(tmp_path):
    papers = [row("commercial_paper", 30, "2026-10-03", id=f"CP-{number}", coupon=7) for number in range(30)]
    positions = [*rows()[:2], *papers, row("capital", 100, id="EQ")]
    file = audited(tmp_path, positions=positions, policy={"limits": {"mismatch": {"7d": 10}}})
    assert holding(file, "board.mismatch.7d") is holding(file, WEEK)


def test_what_was_written_of_one_cause_is_not_put_over_one_of_two(tmp_path):
    positions = rows()
    positions[3] |= {"amount": 300, "maturity_date": "2026-10-20"}
    positions[4]["amount"] = 200
    file = audited(tmp_path, {"id": "cumulative_mismatch", "title": "Paper", "rating": "low"}, positions=positions)
    assert (holding(file, WEEK).id, holding(file, MONTH).id) == (WEEK, MONTH)
    assert "“Paper” is not in the report" in file.notices[0]


def test_a_limit_that_would_still_fail_is_named_and_kept_apart(tmp_path):
    policy = {"limits": POLICY["limits"] | {"stock_ratios": {"long_term_assets_to_total_assets": 50}}}
    file = audited(tmp_path, policy=policy)
    ratio = holding(file, "board.stock_ratio.long_term_assets_to_total_assets")
    assert WEEK not in ratio.checks
    assert "still not met: Board limit on long-term assets" in holding(file, WEEK).condition[-1]


def test_a_few_accounts_are_named_together_where_none_would_do_alone(tmp_path):
    papers = [row("commercial_paper", size, "2026-10-03", id=f"CP-{size}", coupon=7) for size in (301, 300, 299, 5)]
    positions = [*rows()[:2], *papers, row("capital", 95, id="EQ")]
    observation = holding(audited(tmp_path, positions=positions), WEEK)
    assert [account.id for account in observation.accounts] == ["CP-301", "CP-300", "CP-299"]
    assert "totals against which limits are measured fell too" in observation.condition[-1]


def test_accounts_that_overlap_make_one_observation(tmp_path):
    papers = [
        row("commercial_paper", 300, "2026-10-03", id="CP-1", coupon=7),
        row("commercial_paper", 290, "2026-10-12", id="CP-2", coupon=7),
    ]
    observation = holding(audited(tmp_path, positions=[*rows()[:2], *papers, row("capital", 410, id="EQ")]), WEEK)
    assert {WEEK, FORTNIGHT, MONTH} <= set(observation.checks)
    assert [account.id for account in observation.accounts] == ["CP-1", "CP-2"]


def test_no_cause_is_claimed_where_many_accounts_lie_behind_a_breach(tmp_path):
    papers = [row("commercial_paper", 30, "2026-10-03", id=f"CP-{number}", coupon=7) for number in range(30)]
    file = audited(tmp_path, positions=[*rows()[:2], *papers, row("capital", 100, id="EQ")])
    observation = holding(file, WEEK)
    assert observation.cause is None
    assert {WEEK, FORTNIGHT, MONTH} <= set(observation.checks)


def test_a_limit_that_leaving_an_account_out_would_break_is_named(tmp_path):
    positions = [
        *rows()[:2],
        row("commercial_paper", 400, "2026-10-03", id="CP-1", coupon=7),
        row("bonds", 200, "2031-03-31", id="NCD-1", coupon=8),
        row("capital", 400, id="EQ"),
    ]
    policy = {"limits": {"lines": {"stock_ratios.short_term_liabilities_to_total_liabilities": {"at_least": 10}}}}
    observation = holding(audited(tmp_path, positions=positions, policy=policy), WEEK)
    assert "These are met now, and then were not" in observation.condition[-1]


def test_limits_that_wait_for_one_input_are_one_observation(tmp_path):
    gaps = {"rate_gap": {"base": "net_worth", "max_pct": {"7d": 5, "14d": 5, "1m": 5}}}
    file = audited(tmp_path, positions=rows(put=""), policy={"limits": gaps})
    observation = holding(file, "board.rate_gap.7d")
    assert observation.id == "missing.net_worth"
    assert set(observation.checks) == {"board.rate_gap.7d", "board.rate_gap.14d", "board.rate_gap.1m"}
    assert observation.effect is None


def test_the_demos_back_test_in_five_buckets_is_one_observation():
    file = audit_file(DEMO / "hfc" / "alm.yaml")
    observation = holding(file, "backtest.working_capital_borrowings.14d")
    assert len(observation.checks) == 5
    # The cash credit is Rs 90 crore, and at worst fell by five elevenths.
    assert round(observation.effect) == round(900_000_000 * 5 / 11)
    assert [account.id for account in holding(file, FORTNIGHT).accounts] == ["CP-02"]
    assert [earlier.status for earlier in file.earlier] == ["open", "closed"]


def seeded_book(folder: Path, seed, change=lambda positions: positions):
    draw = random.Random(seed)

    def day(most):
        return AS_OF + timedelta(days=draw.randint(1, most))

    positions = [row("cash", draw.randint(50, 250), id="C1"), row("term_loans", 1200, "2031-03-31", id="L1", coupon=9)]
    for number in range(draw.randint(2, 6)):
        option = day(100) if draw.random() < 0.4 else ""
        due = "2030-06-30" if option else day(90)
        positions.append(row("bonds", draw.randint(20, 300), due, id=f"B{number}", coupon=8, option_date=option))
    # Sometimes the sides are so far apart that the data is in grave doubt.
    owed = sum(position["amount"] for position in positions[2:])
    positions.append(row("capital", max(1200 + positions[0]["amount"] - owed, 1) * draw.choice([1, 1, 3]), id="EQ"))
    limits = {
        "cumulative_mismatch": {"7d": draw.choice([5, 10]), "3m": 15},
        "mismatch": {"1m": 30, "2m": 30},
        "rate_gap": {"base": draw.choice(["net_worth", "total_assets"]), "max_pct": {"1m": 5, "3m": 5}},
        "lcr": {"min_pct": 100},
    }
    return book(folder, change(positions), policy={"limits": limits})


@pytest.mark.parametrize("seed", range(5))
def test_every_finding_is_in_exactly_one_observation_however_it_is_regrouped(tmp_path, seed):
    path = seeded_book(tmp_path, seed)
    findings = sorted(check.id for check in run_file(path).checks if check.status != "pass")
    picked = random.Random(seed).sample(findings, 4)
    (tmp_path / "audit").mkdir()
    (tmp_path / "audit/observations.yaml").write_text(
        f"observations: [{{id: a, checks: {picked[:3]}}}, {{id: b, checks: {picked[3:]}}}]" if seed % 2 else ""
    )
    observations = audit_file(path).observations
    assert sorted(check for observation in observations for check in observation.checks) == findings
    assert len({observation.id for observation in observations}) == len(observations)
    assert [observation.number for observation in observations] == list(range(1, len(observations) + 1))
    assert all(found.criteria and found.condition and found.recommendation for found in observations)


@pytest.mark.parametrize("seed", range(5, 8))
def test_a_cause_gives_the_verdicts_of_a_fresh_run_on_the_changed_book(tmp_path, seed):
    path = seeded_book(tmp_path, seed)
    opened = open_book(path)
    causes = causes_of(opened, load(opened.text), run_file(path))
    assert causes
    for number, cause in enumerate(causes):
        named = {account.id for account in cause.accounts}

        def change(positions, cause=cause, named=named):
            if cause.aside == "option":
                return [found | {"option_date": ""} if found["id"] in named else found for found in positions]
            return [found for found in positions if found["id"] not in named]

        fresh = run_file(seeded_book(tmp_path / str(number), seed, change))
        assert all(fresh.check(limit).status == "pass" for limit in cause.limits)
        for name, retested in cause.retested.items():
            assert (fresh.check(name).status, fresh.check(name).headroom) == (retested.status, retested.headroom)
