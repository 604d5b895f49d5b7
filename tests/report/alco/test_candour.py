"""The paper says what changed, what is not known, and nothing that its own figures deny."""

import re
from decimal import Decimal

import pytest

from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.survival import DayRange
from almcheck.report.alco.workbook import to_tables
from almcheck.report.charts import draw
from almcheck.report.figures import RUPEES
from almcheck.report.running_charts import _scale
from almcheck.report.sections.scenario_trial import trial_sections
from almcheck.workflows.alco.meeting import meeting_of
from lender import NBFC, row, run_file, write_book
from meetings import PLAIN, book, meeting, source
from report.alco.test_paper import parts, sheets_of

TENTH = "A tenth of deposits is withdrawn at once"
TWO_MONTHS = "board.cumulative_mismatch.2m"


def withdrawals(share_pct, title=TENTH):
    heads = ["inter_corporate_deposits", "public_deposits"]
    move = {"statement": "structural_liquidity", "when": {"head": heads}, "after": "first", "to": "first"}
    return {"id": "early-withdrawals", "title": title, "moves": [move | {"share_pct": share_pct}]}


@pytest.fixture(scope="module")
def eased(tmp_path_factory):
    """Since the last period, a limit in breach is gone, and a scenario, a level and a source are changed."""
    last = PLAIN | {"limits": PLAIN["limits"] | {"mismatch": {"3y": 10}}}
    now = PLAIN | {
        "stresses": [*PLAIN["stresses"], withdrawals(2)],
        "early_warning": {"cumulative_mismatch": {"3m": 38, "2m": 20}},
    }
    return meeting(tmp_path_factory.mktemp("eased"), now, last)


@pytest.fixture(scope="module")
def said(eased):
    return parts(eased)


def test_a_scenario_counts_the_limits_on_survival_that_page_one_does(said):
    assert "2 Limits in breach" in said["page-one"]
    assert re.search(r"All rates rise by 200 bp [^S]* Assumed 2 ", said["scenarios"])
    assert re.search(r"have no column: S\d", said["scenarios"])


def test_what_was_eased_is_told_from_what_to_what(said):
    assert f"has changed the rulebook's scenario “{TENTH}”" in said["movements"]
    assert "share: it went from 10% to 2%." in said["movements"]
    assert "up to 3 months went from -35% to -38%." in said["movements"]
    assert "new amber level of -20%" in said["movements"]
    assert "1 amber level was loosened or dropped." in said["page-one"]


def test_a_dropped_limit_that_was_in_breach_is_named(eased, said):
    title = eased.last.check("board.mismatch.3y").title
    assert f"in the last period is no longer tested: {title}" in said["page-one"]
    assert f"{title}: this limit is no longer tested. It was in breach" in said["movements"]


def test_the_chart_and_the_plan_are_of_the_scenario_that_page_one_calls_the_shortest(said):
    assert "shortest survival is in “Every depositor leaves”" in said["page-one"]
    assert "day by day: Every depositor leaves" in said["survival"]
    assert "What each source brings in “Every depositor leaves”" in said["plan"]


def test_red_warnings_are_counted_and_no_cell_of_reverse_stress_is_left_to_guess(said):
    assert "2 Early warnings at red or amber" in said["page-one"]
    assert "Not affected" in said["reverse"]


def with_steps(held, figures, headrooms):
    """In the order: assumptions, ageing, run-off, new business, other."""
    held = held.model_copy(deep=True)
    held.movements = [movement for movement in held.movements if movement.id == TWO_MONTHS]
    for step, figure, crore in zip(held.movements[0].steps, figures, headrooms, strict=True):
        step.change = figure
        step.headroom_change = None if crore is None else Decimal(crore * 10**7)
    return parts(held)


def test_the_largest_cause_goes_by_headroom_and_a_tie_names_both(eased):
    assert "largest cause is run-off" in with_steps(eased, [0, -30, -1, 0, 0], [0, -1, -9, 0, 0])["page-one"]
    tied = with_steps(eased, [0, -30, -1, 0, 0], [0, -5, -5, 0, 0])["page-one"]
    assert "largest causes are run-off and ageing, equally" in tied


def test_a_figure_that_cannot_be_split_is_not_called_other(eased):
    figures = [0, 0, None, None, 35.71]
    by_headroom = with_steps(eased, figures, [0, 0, 16, -7, 0])["movements"]
    assert re.search(r"Change in headroom .* −7.00 16.00", by_headroom)
    unsplit = with_steps(eased, figures, [0, 0, None, None, 9])["movements"]
    assert "could not be split" in unsplit
    assert "35.71" not in by_headroom + unsplit


def test_days_widened_by_doubted_rows_have_no_steps_and_their_amounts_are_not_at_worst(eased):
    held = eased.model_copy(deep=True)
    held.results.survival["base"].range_with_funding = DayRange(fewest=20, most=45)
    held.results.survival["base"].missing = ["a correction of some rows"]
    said = parts(held)
    assert "by 15 November 2026. That takes doubted or incomplete rows as they are given" in said["page-one"]
    assert "at worst" not in said["page-one"]
    assert re.search(r"could not be split[^:]*: [^.]*survival in the base case", said["movements"])
    assert "20 to 45" not in said["movements"]


def test_a_breach_whose_amount_rests_on_an_unknown_haircut_is_at_worst(tmp_path):
    lines = source("lines", "Lines", 15, 7)
    policy = {"contingency_funding": [lines], "limits": {"survival_days": {"base": 90}}}
    unknown = {key: term for key, term in lines.items() if key != "haircut_pct"}
    said = parts(meeting(tmp_path, policy | {"contingency_funding": [unknown]}, policy))
    assert "How to bring in Rs 40.00 crore by 15 November 2026. That is at worst" in said["page-one"]
    assert "Haircut: it was 0%, and is now not given." in said["movements"]


def test_a_doubt_says_what_is_wrong_and_the_workbook_has_it_whole(eased):
    held = eased.model_copy(deep=True)
    message = "Three loans have no date. " + "More follows. " * 40
    held.results.checks = [check for check in held.results.checks if check.subject != "data"]
    held.results.checks.append(Check(id="data.dates", title="Dates", status="flag", citation="", message=message))
    assert "The data Three loans have no date." in parts(held)["page-one"]
    sheets = sheets_of(to_tables(held, "en"))
    assert any(message.strip() in str(line[1]) for line in sheets["Summary"])
    # A breach is written under its figure, and not only coloured.
    verdicts = [line for line in sheets["Stressed headroom"] if line[0] == "Verdict"]
    assert "Breach" in verdicts[0]


def test_a_cure_says_of_what(eased):
    held = eased.model_copy(deep=True)
    check = held.results.check(TWO_MONTHS)
    check.message = Message("A further {amount} of {asset} would cure it.", amount="Rs 1", asset="liquid assets")
    assert "How to add Rs 10.00 crore of liquid assets." in parts(held)["page-one"]


@pytest.mark.parametrize(
    ("scenario", "title"),
    [(withdrawals(30), f"{TENTH} (as changed)"), (withdrawals(10), TENTH), (withdrawals(30, "A run"), "A run")],
)
def test_a_changed_shipped_scenario_is_marked_unless_it_was_retitled(tmp_path, scenario, title):
    results = run_file(book(tmp_path, {"stresses": [scenario]}, prepare=["survival"]))
    (stress,) = [stress for stress in results.challenge.stresses if stress.id == scenario["id"]]
    assert stress.title == results.survival[scenario["id"]].title == title


def test_a_maturity_has_its_customer_and_its_lines_heading_and_a_year_is_over_a_year(tmp_path):
    rows = [
        row("cash", 500, id="CASH"),
        row("bank_placements", 300, "2026-10-20", coupon=0, id="FD-9", customer="First Bank"),
    ]
    said = parts(meeting_of(write_book(tmp_path, NBFC, rows, {"early_warning": {"survival_days": {"base": 90}}})))
    assert re.search(r"FD-9 First Bank [\w ]+: Deposit accounts", said["maturities"])
    assert "Over a year 90 days" in said["warnings"]


def test_the_two_charts_of_a_try_share_their_scales(eased):
    charts = trial_sections(eased.results, eased.results, None, "whole-run")[0].charts
    for was, tried in zip(*(chart.panels for chart in charts), strict=True):
        assert (was.last_day, _scale(was, RUPEES)[:2]) == (tried.last_day, _scale(tried, RUPEES)[:2])
    assert draw(charts[0], RUPEES) != draw(charts[1], RUPEES)


def test_a_book_given_as_the_last_period_is_told_which_files_are_wanted(tmp_path):
    with pytest.raises(Refusal, match=r"alm\.yaml or results\.json"):
        meeting_of(book(tmp_path, {}), tmp_path / "positions.csv")


def test_a_pass_that_rests_on_money_counted_twice_is_on_page_one(tmp_path):
    rows = [
        row("cash", 10),
        row("commercial_paper", 50, "2026-10-20", coupon=0),
        row("credit_lines_available", 25, "2026-10-15"),
    ]
    line = {"id": "bank", "kind": "line", "amount": 25, "haircut_pct": 0, "days_to_draw": 7}
    policy = {"contingency_funding": [line], "limits": {"survival_days": {"base": 30}}}
    met = meeting_of(write_book(tmp_path, NBFC, rows, policy))
    assert met.results.check("survival.unsure_money").status == "flag"
    assert "What is to be done about it." in parts(met)["page-one"]
