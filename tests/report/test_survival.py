"""The survival horizon and the scenarios, as the report shows them."""

import json
from datetime import date
from decimal import Decimal
from io import BytesIO

import pytest
from openpyxl import load_workbook

from almcheck.report.charts import draw
from almcheck.report.figures import RUPEES
from almcheck.report.formats import render
from almcheck.report.json_file import from_json, to_json
from almcheck.report.sections import sections
from almcheck.report.sections.checks import every_limit, use_of_limits
from almcheck.report.sections.shifts import shift_rows
from almcheck.report.sections.survival_plan import plan_table, shortfalls_table
from almcheck.report.sections.survival_tables import failing_day_table, horizons_table, maturities_table
from almcheck.report.survival_chart import survival_chart
from almcheck.report.table import cell_of
from browser import chromium
from lender import run_file
from report.short_of_cash import BANK_LINE, SCENARIO_TITLE, short_of_cash


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return run_file(short_of_cash(tmp_path_factory.mktemp("short")))


@pytest.fixture(scope="module")
def files(results):
    return render(results, ["html", "xlsx"]).files


def values(row):
    return [cell_of(cell).value for cell in row.cells]


def row_of(table, label, column=0):
    (found,) = [row for row in table.rows if row.style != "heading" and values(row)[column] == label]
    return found


def tables_of(results, section_id):
    return next(section.tables for section in sections(results) if section.id == section_id)


def test_each_scenario_has_its_days_its_verdict_and_its_lowest_point(results):
    table = horizons_table(results)
    tenth = date(2026, 10, 10)
    twentieth = date(2026, 10, 20)
    assert values(table.rows[0])[:9] == ["Base case", 9, tenth, 19, twentieth, 15, "pass", -85, twentieth]
    eighth = date(2026, 10, 8)
    assert values(row_of(table, SCENARIO_TITLE))[1:9] == [7, eighth, 7, eighth, 30, "breach", -165, twentieth]
    assert {values(row)[6] for row in table.rows} == {"pass", "breach", "No limit"}


def test_a_whole_year_reads_as_over_a_year_wherever_it_is_shown(tmp_path):
    rich = run_file(short_of_cash(tmp_path, cash=1000))
    assert values(horizons_table(rich).rows[0])[1:5] == ["Over a year", None, "Over a year", None]
    check = rich.check("board.survival.base")
    assert values(row_of(every_limit(rich), check.title, 1))[2:4] == ["Over a year", 15]
    assert "Alone: lasts over a year" in [words for _, _, words, _, _ in draw(survival_chart(rich), RUPEES).texts]


def test_what_is_unknown_is_a_range_of_days_and_no_pass(tmp_path):
    unknown = run_file(short_of_cash(tmp_path, {"id": "bank-line", "amount": 50, "days_to_draw": 2}))
    assert values(horizons_table(unknown).rows[0])[3:7] == ["9 to 19 days", date(2026, 10, 10), 15, "not_evaluated"]
    check = unknown.check("board.survival.base")
    assert values(row_of(every_limit(unknown), check.title, 1))[:3] == ["not_evaluated", check.title, "9 to 19 days"]
    assert survival_chart(unknown, "base").panels[0].funded.says.startswith("With funding, at worst")


def test_amounts_are_not_called_the_worst_where_doubted_rows_could_be_worse(results):
    doubted = results.model_copy(deep=True)
    base = doubted.survival["base"]
    base.range.fewest = base.range_with_funding.fewest = 4
    base.missing = ["a correction of some rows"]
    assert "so they could be worse" in horizons_table(doubted).notes[-1]
    assert survival_chart(doubted, "base").panels[0].alone.says == "Alone, as given: fails on day 10, 10 Oct 2026"


def test_a_limit_in_days_has_a_bar_among_the_limits_most_used(results):
    bar = next(bar for bar in use_of_limits(results).bars if bar.label == results.check("board.survival.run").title)
    assert (round(bar.value), bar.status, bar.says) == (429, "breach", "7 days against 30")


def test_the_plan_says_what_comes_too_late_and_what_is_still_needed(results):
    assert values(plan_table(results, "base").rows[0])[:7] == ["bank-line", 50, 20, 9, 40, 0, "Yes"]
    assert values(plan_table(results, "run").rows[0])[6] == "Too late"
    needs = row_of(shortfalls_table(results), SCENARIO_TITLE)
    assert values(needs)[1:] == ["30 days", 10, date(2026, 10, 8), 125, date(2026, 10, 20)]


def test_a_source_that_a_scenario_cuts_says_why_it_brings_less(tmp_path):
    cut = run_file(short_of_cash(tmp_path, BANK_LINE | {"kind": "line"}))
    row = values(plan_table(cut, "own-trouble").rows[0])
    assert (row[4], row[7]) == (20, "The scenario cuts what it brings by 50%.")


def test_the_lines_of_a_failing_day_add_up_though_some_are_left_out(results):
    fails = results.survival["base"].fails
    assert [values(row)[1] for row in failing_day_table(results, "base", fails).rows] == [-110, 15, -95]
    brief = failing_day_table(results, "base", fails, most=1)
    assert [values(row)[:2] for row in brief.rows[1:]] == [["Other lines", 15], ["Net flow of the day", -95]]


def test_the_largest_maturities_are_kept_and_given_by_date(results):
    assert [values(row)[1] for row in maturities_table(results, most=3).rows] == ["CP-A", "CP-B", "CP-D"]


def test_the_first_weeks_have_a_scale_that_the_years_end_does_not_flatten(results):
    drawing = draw(survival_chart(results, "base"), RUPEES)
    near, year = [points for points, tone, thickness in drawing.lines if tone == "ink" and points.count(" ") > 1]

    def fall_in_october(points):
        heights = [float(point.split(",")[1]) for point in points.split()]
        return max(heights) - heights[0]

    assert fall_in_october(near) > 100 > 10 > fall_in_october(year)
    assert {"The first 30 days", "Board’s limit: 15 days"} <= {words for _, _, words, _, _ in drawing.texts}


def test_a_large_source_of_funds_runs_off_the_near_view_and_leaves_the_fall_in_sight(tmp_path):
    funded = run_file(short_of_cash(tmp_path, BANK_LINE | {"amount": 90_000}))
    drawing = draw(survival_chart(funded, "base"), RUPEES)
    on_the_left = [words for x, _, words, _, _ in drawing.texts if x < 500]
    assert "Cut off at the top" in on_the_left
    assert "100" in on_the_left
    assert min(float(point.split(",")[1]) for points, _, _ in drawing.lines for point in points.split()) > 0


def test_the_workbook_has_every_day_of_every_scenario_with_live_totals(results, files):
    book = load_workbook(BytesIO(files["statements.xlsx"]))
    rows = list(book["Daily ladder"].iter_rows())
    first = next(index for index, row in enumerate(rows) if row[0].value == 1)
    days = rows[first : first + 365]
    assert [row[0].value for row in days] == list(range(1, 366))
    assert len(rows[first - 1]) == 2 + 5 * len(results.survival)
    tenth = days[9][0].row
    # Amounts are in rupees, because the book is tiny.
    assert [cell.value for cell in days[9][2:5]] == [15, 110, f"=E{tenth - 1}+C{tenth}-D{tenth}"]
    assert {cell.data_type for cell in rows[first - 1]} == {"s"}


def test_the_days_of_every_scenario_tie_to_its_buckets(results):
    (table,) = tables_of(results, "daily-tie")
    assert [values(row)[0] for row in table.rows if row.style == "heading"] == [
        horizon.title for horizon in results.survival.values()
    ]
    ties = [values(row) for row in table.rows if row.style != "heading"]
    assert {(tie[5], tie[8]) for tie in ties} == {(0, 0)}
    assert ties[1][1:9] == [8, 14, 15, 15, 0, 110, 110, 0]


def test_a_day_that_did_not_tie_would_be_marked(results):
    wrong = results.model_copy(deep=True)
    wrong.survival["base"].outflows[9] += Decimal("0.01")
    (table,) = tables_of(wrong, "daily-tie")
    assert (table.rows[2].cells[8].value, table.rows[2].cells[8].alert) == (Decimal("0.01"), True)


def test_a_breach_that_deepens_is_seen_beside_the_breach_as_it_stands(results):
    check = results.check("cumulative_mismatch.14d")
    matrix = next(
        table
        for table in tables_of(results, "stresses")
        if SCENARIO_TITLE in [column.title for column in table.columns]
    )
    cells = dict(zip([column.title for column in matrix.columns], row_of(matrix, check.title).cells, strict=True))
    # Inflows of 115 meet outflows of 140, and then of 220.
    assert (round(cells["Now"].value, 2), cells["Now"].note) == (-17.86, "Breach")
    assert (round(cells[SCENARIO_TITLE].value, 2), cells[SCENARIO_TITLE].note) == (-47.73, "Breach")


def test_a_scenario_shows_its_whole_ladder(results):
    rows = tables_of(results, "stressed-ladders")[0].rows
    start = next(index for index, row in enumerate(rows) if values(row) == [SCENARIO_TITLE])
    assert [values(row)[:4] for row in rows[start + 1 : start + 5]] == [
        ["Outflows", 30, 190, 60],
        ["Inflows", 100, 15, 0],
        ["Gap", 70, -175, -60],
        ["Cumulative gap", 70, -105, -165],
    ]


@pytest.mark.parametrize("is_stored_earlier", [False, True])
def test_a_limit_with_nothing_to_test_is_not_called_a_pass(results, is_stored_earlier):
    run = next(stress for stress in results.challenge.stresses if stress.id == "run")
    idle = {check.id for check in results.checks if check.verdict == "nothing_to_test"}
    shift = next(shift for shift in run.every_limit if shift.id in idle and shift.would_test_nothing)
    if is_stored_earlier:
        shift = shift.model_copy(update={"nothing_to_test": False, "would_test_nothing": False})
    (row,) = shift_rows(results, [shift])
    assert (values(row)[2], values(row)[5]) == ("nothing_to_test", "nothing_to_test")


def test_results_of_an_earlier_release_still_list_the_verdicts_that_would_turn(tmp_path):
    tree = json.loads(to_json(run_file(short_of_cash(tmp_path, cash=130))), parse_float=str)
    del tree["messages"], tree["survival"], tree["large_maturities"]
    for stress in tree["challenge"]["stresses"]:
        del stress["every_limit"], stress["ladders"], stress["effects"], stress["missing"]
    earlier = from_json(json.dumps(tree).encode(), "results.json")
    page = render(earlier, ["html"]).files["report.html"].decode()
    assert "Verdicts that a scenario would turn" in page
    assert "Every limit in each scenario" not in page


def test_the_failing_day_opens_its_accounts_from_the_table_and_from_the_chart(files, tmp_path):
    path = tmp_path / "report.html"
    path.write_bytes(files["report.html"])
    with chromium() as browser:
        page = browser.new_page(offline=True)
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(path.as_uri())
        page.locator("#survival").get_by_role("button", name="10 Oct 2026").first.click()
        of_the_table = page.get_by_role("dialog").inner_text()
        page.keyboard.press("Escape")
        page.locator("#survival-charts").get_by_role("link", name="Alone: fails on day 10").first.focus()
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        assert page.get_by_role("dialog").inner_text() == of_the_table
        assert page.locator("td b:not(.mark), h3 b:not(.mark)").count() == 0
    assert of_the_table.index("CP-B") < of_the_table.index("CP-C")
    assert errors == []
