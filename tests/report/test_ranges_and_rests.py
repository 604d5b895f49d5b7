"""A range is shown as a range, a list that is cut says so, and a check leads to the figure that it tested."""

from decimal import Decimal

import pytest

from almcheck.model.results.base import Account, Measured
from almcheck.report.origins import OnLine
from almcheck.report.sections import sections
from almcheck.report.sections.checks import every_limit, use_of_limits
from almcheck.report.table import cell_of
from almcheck.report.tracing.catalogue import Catalogue
from almcheck.report.tracing.checks import figures_tested
from almcheck.report.tracing.unlisted import unlisted
from almcheck.workflows.explain.accounts import page_of, write_accounts
from covenants import CRORE, ROWS, SECTIONS, book
from lender import row, run_file

LENDERS = [row("bonds", (40 + n) * CRORE, "2029-01-01", id=f"B{n}", customer=f"L{n}", secured="no") for n in range(30)]


def many_lenders(folder, rows=LENDERS):
    """Each of them is significant."""
    sheet = SECTIONS["worksheets"][0]
    lines = [line | {"above": "debt / 100"} if line["id"] == "big" else line for line in sheet["lines"]]
    return book(folder, rows, sections=SECTIONS | {"worksheets": [sheet | {"lines": lines}]})


def test_a_limit_on_a_range_shows_both_ends(tmp_path):
    results = run_file(book(tmp_path, [ROWS[0] | {"secured": ""}, *ROWS[1:]]))
    all_checks = next(section for section in sections(results) if section.id == "checks").tables[0]
    for table in (every_limit(results), all_checks):
        rows = {cell_of(row.cells[1]).value: row.cells for row in table.rows if row.style != "heading"}
        assert rows["Gearing"][2].value == "123.46% to 204.94%"
        assert rows["Share"][2].value == pytest.approx(100 * 65 / 70)
    results = run_file(book(tmp_path, [ROWS[0] | {"secured": ""}, *ROWS[1:]], worth=99.5 * CRORE))
    cells = next(row.cells for row in every_limit(results).rows if row.origins and row.cells[1].value == "Gearing")
    assert cells[2].value == "50.00% to 83.00%"
    assert "50.00% to 83.00% against 200.00%" in [bar.says for bar in use_of_limits(results).bars]


def test_the_parts_that_are_not_listed_are_counted_added_and_reached(tmp_path):
    settings = many_lenders(tmp_path)
    results = run_file(settings)
    catalogue = Catalogue(results, sections(results))
    whole = catalogue.find("pact.big")
    parts = catalogue.all_of(whole.origin.breakdown)
    assert sum(part.figure.value for part in parts) == whole.figure.value
    assert (parts[-1].origin.short_title, parts[-1].figure.value) == ("5 more, not listed here", 210 * CRORE)
    assert parts[-1].origin.accounts == OnLine("pact", "big", unlisted=True)
    write_accounts(settings, parts[-1].origin.accounts, tmp_path / "rest")
    listing = page_of(tmp_path / "rest", "", 0, 50)
    assert ([account.note for account in listing.accounts], listing.total) == (["L4", "L3", "L2", "L1", "L0"], 210e7)
    assert "15 more, which come to Rs 780.00 crore" in whole.section.tables[0].for_unprinted
    assert unlisted(results.worksheets["pact"].line("top")) is None


def test_rows_of_no_customer_are_not_counted_as_a_listed_one(tmp_path):
    results = run_file(many_lenders(tmp_path, [*LENDERS, row("bonds", CRORE, "2029-01-01", id="X", secured="no")]))
    rest = unlisted(results.worksheets["pact"].line("big"))
    assert rest.label == "5 more, not listed here"
    assert rest.amount.low <= 210 * CRORE <= rest.amount.high


def test_a_finding_adds_up_the_accounts_that_are_not_printed(tmp_path):
    results = run_file(book(tmp_path))
    breach = results.check("pact.share")
    breach.accounts = [Account(id=f"A{n}", file="a.csv", row=n, amount=Decimal(3)) for n in range(12)]
    results.checks = [breach]
    [table] = next(section for section in sections(results) if section.id == "findings").tables
    assert table.notes == ["The rows of this list after the first 10 come to Rs 6.00."]


@pytest.mark.parametrize("name", ["earnings_change", "equity_change"])
@pytest.mark.parametrize(("on_a_rise", "direction"), [(7, "fall"), (-7, "rise")])
def test_a_check_leads_to_the_move_in_rates_that_loses(tmp_path, name, on_a_rise, direction):
    results = run_file(book(tmp_path))
    measure = Measured(name=name, amount=Decimal(on_a_rise), shock_bp=200)
    check = results.check("pact.share").model_copy(update={"line": None, "measure": measure})
    figure, _ = figures_tested(results, check)
    assert (f"if rates {direction} by 200 bp" in figure.title, figure.value) == (True, -7)
