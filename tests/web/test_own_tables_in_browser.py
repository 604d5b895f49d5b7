"""What only a browser does on the forms of small tables: pasting into cells, adding and removing rows, and totals."""

from browser import chromium
from web.own_forms import company
from web.page import served
from web.test_walk import UNLABELLED

PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def test_rows_are_pasted_removed_and_added_and_the_totals_follow(tmp_path):
    root = company(tmp_path).root
    with chromium() as browser, served(root) as server:
        page, errors = browser.new_page(viewport={"width": 1366, "height": 768}), []
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: errors.append(message.text))
        page.goto(server.address.replace("/?", "/tables/cash_flows?"))
        page.get_by_label("Account number").fill("007")
        page.get_by_role("button", name="Enter its schedule").click()

        page.get_by_label("Date", exact=True).first.focus()
        page.evaluate(PASTE, "".join(f'31/03/{year}\t"4"\t\r\n' for year in range(2027, 2033)))
        page.get_by_text("The payments exceed the balance").wait_for()
        page.get_by_role("button", name="Remove this row").last.click()
        page.get_by_text("The payments add up to the balance.").wait_for()
        page.get_by_role("button", name="Add a row").click()
        assert page.get_by_label("Date", exact=True).count() == 6
        assert page.evaluate(UNLABELLED) == []
        page.get_by_role("button", name="Save", exact=True).click()
        page.get_by_text("Saved.").wait_for()

        page.goto(server.address.replace("/?", "/tables/projections?"))
        page.get_by_label("Kind of flow").first.focus()
        page.evaluate(PASTE, "fee income\t3\t1-Jan-2027\nNew deposits\t40 lakh\t1-Jan-2027\t31-Jan-2027\n")
        page.get_by_role("button", name="Save", exact=True).click()
        page.get_by_text("Saved.").wait_for()
    assert errors == []
    schedule = (root / "typed" / "cash_flows.csv").read_text().splitlines()
    assert schedule[1:] == [f"'007,{year}-03-31,4," for year in range(2027, 2032)]
    projections = (root / "typed" / "projections.csv").read_text().splitlines()
    assert projections[1:] == ["fee_income,3,2027-01-01,", "new_deposits,0.4,2027-01-01,2027-01-31"]
