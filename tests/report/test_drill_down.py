import pytest

from almcheck.report.drill_down import ACCOUNTS_IN_ALL, DrillDown
from almcheck.report.figures import unit_for
from almcheck.report.formats import render
from almcheck.report.table import Detail
from browser import chromium
from report.sample import CELL, sample

ACCOUNT = "</script><i>FD-77</i> गृह"


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser, tmp_path):
    """Fails the test if the report asks for anything beyond itself, or if its script goes wrong."""
    path = tmp_path / "report.html"
    path.write_bytes(render(sample(ACCOUNT), ["html"]).files["report.html"])
    page, requests, errors = browser.new_page(offline=True), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: errors.append(message.text))
    page.goto(path.as_uri())
    yield page
    page.close()
    assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
    assert errors == []


def test_a_click_on_a_cell_opens_its_rule_and_accounts(page):
    page.locator("#rates-INR").get_by_role("button", name="1,23,456.78").click()
    said = page.get_by_role("dialog", name=CELL).inner_text()
    for words in (ACCOUNT, "deposits.csv, row 78", "9,00,00,00,000.00", "go by residual maturity", "Appendix, 4(iii)"):
        assert words in said
    assert page.locator("i").count() == 0
    page.mouse.click(20, 300)
    assert not page.get_by_role("dialog").is_visible()


def test_the_keyboard_alone_opens_a_finding_and_returns_to_it(page):
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert "arriving by 31 October 2026" in page.get_by_role("dialog").inner_text()
    page.keyboard.press("Escape")
    assert page.locator(":focus").inner_text() == "First month's mismatch"


def test_arrow_keys_move_between_the_cells_that_hold_something(page):
    page.locator("#rates-INR").get_by_role("button", name="10.00").focus()
    for key, figure in (("ArrowRight", "90.00"), ("ArrowLeft", "10.00"), ("ArrowDown", "1,23,456.78")):
        page.keyboard.press(key)
        assert page.locator(":focus").inner_text() == figure


def test_both_scripts_are_drawn_in_the_embedded_fonts(page):
    loaded = page.evaluate(
        "document.fonts.ready.then(f => [...f].filter(x => x.status == 'loaded').map(x => x.family))"
    )
    assert {name.strip('"') for name in loaded} == {"Report Sans", "Report Devanagari"}


def test_very_many_cells_each_keep_fewer_accounts():
    results = sample()
    drill_down = DrillDown(results, unit_for(results))
    for _ in range(ACCOUNTS_IN_ALL // 2):
        drill_down.add(Detail("A cell", accounts=results.checks[-1].accounts * 50))
    assert {len(accounts) for *_, accounts in drill_down.data()["details"]} == {2}
