"""Limits through several runs."""

from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

import pytest
from typer.testing import CliRunner

import almcheck
from almcheck.cli.main import app
from almcheck.model.results import Results
from almcheck.report import trend as report
from almcheck.report.glossary import Glossary
from almcheck.report.json_file import to_json
from almcheck.workflows.compare.runs import compare
from almcheck.workflows.trend import write_trend
from almcheck.workflows.trend.limits import period_ends
from lender import AS_OF, NBFC, own_rulebook, row, run_book
from past import month_ends, reworked

SHORT_NCDS = "board.stock_ratio.short_ncds_to_total_assets"


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """By cash held against 100 due in ten days, which counts as 115. The last has bonds of unknown original term."""

    def run(cash, start="2020-01-01"):
        rows = [row("cash", cash), row("fixed_assets", 1000 - cash), row("equity_capital", 850)]
        rows += [row("commercial_paper", 100, "2026-10-10", coupon=0, start_date="2026-08-01")]
        rows += [row("bonds", 50, "2027-03-31", coupon=0, start_date=start)]
        policy = {"limits": {"stock_ratios": {"short_ncds_to_total_assets": 10}}}
        company = {"total_assets": 1000, "deposit_taking": True}
        whole = run_book(tmp_path_factory.mktemp("run"), NBFC, rows, policy, unit="crore", company=company)
        kept = {key: getattr(whole, key) for key in ("almcheck", "matcher", "name", "as_of", "over_time")}
        checks = [whole.check(name) for name in ("lcr", SHORT_NCDS, "data.reliable")]
        sheets = {name: whole.worksheets[name] for name in ("lcr", "stock_ratios")}
        return Results(
            **kept, rulebook=whole.rulebook.model_copy(update={"coverage": []}), checks=checks, worksheets=sheets
        )

    return {92: run(92), 138: run(138), 230: run(230), "range": run(138, "")}


def written(folder, dated):
    for day, results in dated.items():
        (folder / str(day)).mkdir()
        (folder / str(day) / "results.json").write_bytes(to_json(results.model_copy(update={"as_of": day})))
    return [folder]


def monthly(folder, runs, *held):
    return almcheck.trend(
        written(folder, dict(zip(month_ends(len(held)), (runs[amount] for amount in held), strict=True)))
    )


def messages(found):
    return {check.id: check.message for check in found.checks}


@pytest.mark.parametrize(("month", "year_end"), [("March", date(2026, 3, 31)), ("December", date(2025, 12, 31))])
def test_the_year_ends_when_the_rulebook_says(tmp_path, month, year_end):
    rulebook = own_rulebook(tmp_path, NBFC, financial_year={"ends_in": month})
    results = run_book(tmp_path, rulebook, [row("cash", 1)])
    assert (b"year_ends_in" in to_json(results)) == (month != "March")
    (tmp_path / "runs").mkdir()
    quarterly = written(tmp_path / "runs", dict.fromkeys(month_ends(13)[::3], results))
    assert almcheck.trend(quarterly).period_ends == [year_end]


def test_breaches_that_repeat_and_a_quarter_end_that_was_dressed(tmp_path, runs):
    found = monthly(tmp_path, runs, 92, 92, 138, 92, 138, 138)
    lcr = found.limits[0]
    said = messages(found)
    assert [(reading.value, reading.headroom / 10**7) for reading in lcr.readings[1:3]] == [(80, -23), (120, 23)]
    assert "in breach in 3 of 6 runs" in said["trend.breach.lcr"]
    assert "up to 2 runs in a row" in said["trend.breach.lcr"]
    assert [(jump.on, jump.flatters) for jump in lcr.jumps] == [(date(2026, 6, 30), True)]
    assert "from 80.00% to 120.00% on 30 June 2026, and back to 80.00%" in said["trend.jump.lcr"]


@pytest.mark.parametrize(
    ("held", "jumps"),
    [((138, 230, 230, 138, 138), []), ((138, 138, 230, 138, 138), []), ((230, 138, 230, 230, 230), [False])],
    ids=["it lasts", "no period's end", "for the worse"],
)
def test_what_is_not_flagged_as_a_jump(tmp_path, runs, held, jumps):
    found = monthly(tmp_path, runs, *held)
    assert [jump.flatters for jump in found.limits[0].jumps] == jumps
    assert "trend.jump.lcr" not in messages(found)


def test_a_period_end_needs_near_neighbours_inside_periods():
    assert period_ends([date(2026, 7, 30), date(2026, 7, 31), date(2026, 8, 1)], 5) == [date(2026, 7, 31)]
    assert period_ends(month_ends(13)[::3], 5) == [date(2026, 3, 31)]
    assert period_ends([date(2025, 7, 31), date(2026, 3, 31), date(2026, 4, 30)], 5) == []


def test_a_range_is_shown_as_a_range_here_and_by_compare(tmp_path, runs):
    found = monthly(tmp_path, runs, 138, "range")
    reading = found.limits[1].readings[1]
    assert (reading.status, reading.value, reading.low, reading.high) == ("pass", None, 0, 5)
    write_trend(found, tmp_path / "out", ["html"])
    assert "0 to 5.00%" in (tmp_path / "out" / "trend.html").read_text(encoding="utf-8")
    assert [line for line in compare(runs[138], runs["range"]) if SHORT_NCDS in line and "0 to 5.00%" in line]


def test_a_quarter_is_the_average_of_its_days_and_says_how_many_are_missing(tmp_path, runs):
    lean = {
        key: runs[key].model_copy(update={"worksheets": {"lcr": runs[key].worksheets["lcr"]}}) for key in (138, 230)
    }
    written(tmp_path, {AS_OF - timedelta(days=at): lean[138 if at % 3 else 230] for at in range(90)})
    found = almcheck.trend([tmp_path])
    (quarter,) = found.quarters
    lines = {line.id: line for line in quarter.lines}
    assert (quarter.short_by, quarter.absent) == (0, [date(2026, 7, 1), date(2026, 7, 2)])
    assert lines["public_ratio"].average.value == pytest.approx((2 * 120 + 200) / 3)
    assert lines["public_stock"].average.value == Decimal("1686666666.67")
    assert (lines["public_outflows"].unweighted.value, lines["public_outflows"].average.value) == (10**9, 115 * 10**7)
    assert found.as_results().check("trend.average.2026-09-30").status == "pass"
    for inside, first in (("2026-08-10", "2026-07-01"), ("2026-08-11", "2026-07-02")):
        moved = tmp_path / inside / "results.json"
        moved.write_bytes(moved.read_bytes().replace(inside.encode(), first.encode()))
    check = almcheck.trend([tmp_path]).as_results().check("trend.average.2026-09-30")
    assert (check.status, "none for 10 August 2026 and 11 August 2026" in check.message) == ("flag", True)
    fewer = almcheck.trend(sorted(tmp_path.iterdir())[:5])
    assert (fewer.quarters[0].short_by, fewer.as_results().verdict) == (85, "not_evaluated")


def test_a_run_in_doubt_or_without_the_limit_is_no_pass(tmp_path, runs):
    lcr, ncds, reliable = runs[138].checks
    doubted = runs[138].model_copy(update={"checks": [lcr, reliable.model_copy(update={"status": "not_evaluated"})]})
    found = almcheck.trend(written(tmp_path, dict(zip(month_ends(2), (runs[138], doubted), strict=True))))
    assert {"trend.reliable", f"trend.untested.{ncds.id}"} <= set(messages(found))
    assert (len(found.quarters[0].days), found.quarters[0].lines) == (1, [])


def test_the_command_writes_live_formulas_and_hindi(tmp_path, runs):
    found = monthly(tmp_path, runs, 92, 138, 92, 230, 138)
    out = tmp_path / "out"
    done = CliRunner().invoke(app, ["trend", str(tmp_path), "--out", str(out), "--format", "xlsx,json"])
    assert done.exit_code == 0
    formulas = list(reworked((out / "trend.xlsx").read_bytes(), ["Every reading", "Days to 30 Sep 2026"]))
    assert any(text.startswith("=AVERAGE") for text, _, _ in formulas)
    assert [stored for _, stored, _ in formulas] == pytest.approx([again for *_, again in formulas])
    assert str(tmp_path) not in (out / "trend.json").read_text(encoding="utf-8")
    glossary = Glossary.of(found.as_results(), "hi")
    shown = report.sections(found)
    labels = [section.title for section in shown] + [
        c.title for section in shown for t in section.tables for c in t.columns
    ]
    assert [label for label in labels if not glossary.hindi(label) and not label[-1].isdigit()] == []


def test_results_of_the_last_release_have_a_trend_too(tmp_path):
    old = (Path(__file__).parents[2] / "released" / "format-1" / "hfc" / "results.json").read_text(encoding="utf-8")
    for at, day in enumerate(("2026-08-31", "2026-09-30")):
        (tmp_path / f"{at}.json").write_text(old.replace('"as_of": "2026-09-30"', f'"as_of": "{day}"'), "utf-8")
    assert "cumulative_mismatch.7d" in [limit.id for limit in almcheck.trend(tmp_path.iterdir()).limits]


def test_files_that_make_no_trend_are_refused(tmp_path, runs):
    with pytest.raises(almcheck.Refusal, match=r"holds no results\.json"):
        almcheck.trend([tmp_path])
    with pytest.raises(almcheck.Refusal, match="makes no trend"):
        almcheck.trend(written(tmp_path, {AS_OF: runs[92]}))
    (tmp_path / "again.json").write_bytes(to_json(runs[138]))
    with pytest.raises(almcheck.Refusal, match="two runs have this date"):
        almcheck.trend([tmp_path, tmp_path / "again.json"])


@pytest.mark.parametrize(
    ("held", "on"),
    [
        ({"05-28": 138, "05-29": 230, "06-01": 138}, ["05-29"]),
        ({"09-28": 138, "09-29": 230, "09-30": 230, "10-01": 138}, ["09-30"]),
        ({"07-30": 138, "07-31": 230, "08-01": 230, "08-02": 230, "08-03": 138}, ["07-31"]),
        ({"09-24": 138, "09-25": 230, "09-29": 230, "09-30": 230, "10-01": 138}, []),
        ({"09-27": 138, "09-28": 92, "09-29": 138, "09-30": 138, "10-01": 138}, []),
    ],
    ids=["the month ends on a Sunday", "two days", "over a weekend", "it began too early", "a dip before it"],
)
def test_a_jump_in_a_periods_last_days(tmp_path, runs, held, on):
    found = almcheck.trend(
        written(tmp_path, {date.fromisoformat(f"2026-{day}"): runs[amount] for day, amount in held.items()})
    )
    assert [f"{jump.on:%m-%d}" for jump in found.limits[0].jumps] == on


def test_another_kind_of_file_is_not_called_damaged(tmp_path, runs):
    write_trend(monthly(tmp_path, runs, 92, 138), tmp_path / "out", ["json"])
    with pytest.raises(almcheck.Refusal, match="was written by `almcheck trend`"):
        almcheck.trend([tmp_path, tmp_path / "out" / "trend.json"])


def test_an_average_of_one_figure_and_an_empty_chart_are_left_out(tmp_path, runs):
    lcr, ncds, reliable = runs[138].checks
    without_lcr = runs[138].model_copy(update={"checks": [ncds, reliable]})
    found = almcheck.trend(written(tmp_path, {date(2026, 6, 30): without_lcr, date(2026, 9, 30): runs[138]}))
    assert (found.quarters, [name for name in messages(found) if "average" in name]) == ([], [])
    (charts,) = (section.charts for section in report.sections(found) if section.id == "charts")
    assert [panel.caption for chart in charts for panel in chart.panels] == [ncds.title]
    found.limits = [limit for limit in found.limits if limit.id == lcr.id]
    assert "charts" not in [section.id for section in report.sections(found)]
