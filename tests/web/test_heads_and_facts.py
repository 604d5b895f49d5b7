"""The Heads step follows what a file says, opens the fact that is asked for, and stops asking once it is answered."""

import pytest

from almcheck.folder.omissions import omissions
from almcheck.folder.project import Folder
from browser import chromium
from web.page import Page, served, words
from web.test_heads import LEDGER, LOANS, by_hand, choose, codes, concerns, results

ADVANCES = """\
Account No,Product Type,Principal Balance,ROI,Maturity Date,Repayment Frequency,Asset Class
L1,Term Loan,50000000,9,31-Mar-2030,Bullet,Standard
L2,Term Loan,20000000,9,31-Mar-2031,Bullet,Standard
L3,Housing Loan,20000000,9,31-Mar-2031,Monthly,Standard
"""
DEPOSITS = """\
Account No,Customer ID,Deposit Type,Balance,Interest Rate,Maturity Date
T1,C1,Term Deposit,1000000,7,05-10-2027
T2,C1,Fixed Deposit,1000000,7,25-10-2027
S1,C2,Savings,800000,3,
C1,C3,Current,800000,0,
"""
TREASURY = """\
Deal Ref,Party,Nature,Amt O/s,ROI,Due On
B1,NABARD,Refinance,600000000,6.5,30-08-2028
B2,SIDBI,Refinance,300000000,6.8,27-07-2027
B3,SBI,Call money,100000000,5.5,01-10-2026
"""


def bank(root, **files):
    return Page(root).start({f"{name}.csv": text for name, text in files.items()}, kind="bank")


def test_rows_that_the_file_calls_bullets_are_proposed_as_bullets(tmp_path):
    page = bank(tmp_path, advances=ADVANCES)
    assert {code: row.words["repayment"] for code, row in codes(page).items()} == {
        "Term Loan": "bullet",
        "Housing Loan": "emi",
    }
    choose(page, "0:head:Term Loan", "")
    choose(page, "0:head:Term Loan", "term_loans")
    assert codes(page)["Term Loan"].words["repayment"] == "bullet"
    assert "contradicted" not in concerns(page)
    assert "these rows are paid in one sum" in choose(page, "0:repayment:Term Loan", "emi")
    assert "contradicted" in concerns(page)


def test_a_code_with_bullets_among_its_instalments_is_repaid_row_by_row(tmp_path):
    page = bank(tmp_path, advances=ADVANCES.replace("Housing Loan", "Term Loan"))
    (source,) = Folder(tmp_path).settings.positions
    assert (source.columns["repayment"], source.values["repayment"]) == ("Repayment Frequency", {"Monthly": "emi"})
    assert page.submit("/columns/1", {}).status_code == 303
    assert Folder(tmp_path).settings.positions[0].columns == source.columns
    assert "contradicted" not in concerns(page)
    assert results(page)["statements"]


def test_it_is_not_ready_if_some_rows_have_no_frequency(tmp_path):
    page = bank(tmp_path, advances=ADVANCES.replace("Housing Loan", "Term Loan").replace("Monthly", ""))
    assert "some of these rows are paid in one sum" in page.text("/heads")
    assert "contradicted" in concerns(page)


def test_a_fact_in_the_address_opens_in_every_register(tmp_path):
    page = bank(tmp_path, advances=ADVANCES, deposits=DEPOSITS, trial_balance=LEDGER)
    assert "0:operational:Term Loan" not in page.form("/heads")
    assert {"0:operational:Term Loan", "1:operational:Savings"} <= set(page.form("/heads", fact="operational"))
    assert "“Operational” cannot be given for a balance that comes from" in page.text("/heads", fact="operational")
    assert "“Asset class” is read from a column of the file" in page.text("/heads", fact="asset_class")
    assert page.text("/heads", fact="<nothing>") == page.text("/heads")


def test_a_schedule_that_does_not_add_up_leads_to_its_form(tmp_path):
    page = by_hand(
        tmp_path,
        "positions: [book.csv]\ncash_flows: flows.csv\n",
        book="id,head,amount,coupon,maturity_date\nB1,term_borrowings,5000000,8,2029-03-31\n",
        flows="id,date,principal\nB1,2029-03-31,4000000\n",
    )
    answer = page.ask("/heads")
    assert "The flows of B1 add up to Rs 40,00,000" in words(answer)
    assert "/tables/cash_flows?account=B1" in answer.text


def test_new_codes_are_named_until_each_is_agreed_to(tmp_path):
    def news():
        return " ".join(sentence for news in omissions(Folder(tmp_path)).news for sentence in news.sentences)

    page = Page(tmp_path).start({"loans.csv": LOANS})
    page.drop({"loans.csv": LOANS + "L3,Gold loan,900,9,31-Mar-2030\nL4,Car loan,800,9,31-Mar-2030\n"})
    assert "Heads step: Gold loan, Car loan." in news()
    choose(page, "0:head:Gold loan", "term_loans")
    assert "Heads step: Car loan." in news()
    page.submit("/heads", {})
    assert news() == ""
    page.undo()
    assert "Heads step: Car loan." in news()


def test_a_column_called_nature_that_holds_products_decides_the_head(tmp_path):
    page = bank(tmp_path, mis=TREASURY)
    heads = {code: row.head for code, row in codes(page).items()}
    assert heads == {"Refinance": "refinance", "Call money": "call_borrowings"}
    assert results(page)["statements"]


@pytest.mark.parametrize(
    "text",
    [
        TREASURY.replace("Refinance", "usual").replace("Call money", "restructured"),
        TREASURY.replace("Party", "Product"),
    ],
    ids=["its own choices", "products elsewhere"],
)
def test_otherwise_it_stays_the_rulebooks_column(tmp_path, text):
    bank(tmp_path, mis=text)
    assert Folder(tmp_path).settings.positions[0].columns["nature"] == "Nature"


def test_kinds_of_deposit_are_known_by_their_names(tmp_path):
    rows = codes(bank(tmp_path, deposits=DEPOSITS))
    assert {code: row.head for code, row in rows.items() if not row.is_weak} == {
        "Term Deposit": "term_deposits",
        "Fixed Deposit": "term_deposits",
        "Savings": "savings_deposits",
        "Current": "current_deposits",
    }


def test_in_a_browser_a_wide_table_scrolls_to_the_fact(tmp_path):
    bank(tmp_path, deposits=DEPOSITS)
    others = "".join(f"&also=0:{name}" for name in ("rate_type", "repayment", "counterparty", "digital", "interbank"))
    with chromium() as browser, served(tmp_path) as server:
        tab = browser.new_page(viewport={"width": 1366, "height": 768})
        tab.goto(server.address.replace("/?", "/heads?") + others + "&fact=nature")
        tab.get_by_text("Scroll it sideways").wait_for()
        frame = tab.locator(".code-list").bounding_box()
        for control in (tab.get_by_label("Nature: Savings"), tab.get_by_role("rowheader", name="Savings")):
            box = control.bounding_box()
            assert frame["x"] - 1 <= box["x"] < box["x"] + box["width"] <= frame["x"] + frame["width"]
