"""The Heads step: what it asks about, what it lets a user mend, and that a choice can be taken back."""

import random
import re
import shutil

import pytest

import almcheck
from almcheck.folder.codes import code_survey
from almcheck.folder.codes.head_status import HeadStatus
from almcheck.folder.heads import coded_tables
from almcheck.folder.labels import choices_of
from almcheck.folder.project import Folder
from browser import chromium
from web.page import LENDER, Page, on_copy, served, words

LOANS = """\
Loan No,Product,Principal Outstanding,ROI,Maturity Date
L1,Home loan,50000000,9,31-Mar-2030
L2,XQ,20000000,9,31-Mar-2031
"""
LEDGER = """\
GL Code,Description,Debit,Credit
11,Share Capital,,30000000
21,Term loans from banks,,50000000
31,Housing Loans,70000000,
32,Cash in hand,10000000,
"""
BORROWINGS = "Ref,Lender,Facility,Outstanding,ROI,Maturity Date\nT1,Bank A,Term Loan,50000000,8,31-Mar-2029\n"
FRONT = "name: A\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\n"


def by_hand(root, entries, **files):
    for name, text in files.items():
        (root / f"{name}.csv").write_text(text)
    (root / "alm.yaml").write_text(FRONT + entries)
    return Page(root)


def choose(page, name, word):
    answer = page.ask("/heads", "POST", {name: word}, live=1)
    assert "data-refused" not in answer.text, words(answer)
    return words(answer)


def concerns(page):
    return [concern.kind for concern in HeadStatus(coded_tables(Folder(page.root))).concerns]


def codes(page, number=0):
    return {row.code.code: row for row in coded_tables(Folder(page.root))[number].codes}


def listed(answer):
    return re.findall(r'<tbody data-code="\d+:([^"]*)"', answer.text)


def results(page):
    """All but the list of files, whose hashes change when a table of heads is written."""
    return almcheck.check(page.root / "alm.yaml").model_dump(exclude={"inputs"})


@pytest.fixture
def page(tmp_path):
    return Page(tmp_path).start({"loans.csv": LOANS, "trial_balance.csv": LEDGER})


def test_a_ledger_head_that_needs_dates_is_asked_about(page):
    said = page.text("/heads", attention=1)
    assert "needs “Maturity date” for each account. Add the register, choose another head, or say when" in said
    assert not re.search("term_borrowings|maturity_date|yaml|TODO", said)
    assert "/heads?" in page.submit("/heads", {}).location
    with pytest.raises(almcheck.Refusal):
        results(page)

    said = choose(page, "1:due:21", "3 years")
    assert "It brings no interest, and is not rate sensitive. So no pass can be relied on until" in said
    assert page.form("/heads")["1:due:21"] == "3 years"
    assert 'value="3 वर्ष"' in page.ask("/heads", lang="hi").text
    assert almcheck.check(page.root / "alm.yaml").check("data.reliable").status == "not_evaluated"

    choose(page, "1:due:21", "")
    choose(page, "0:confirm:XQ", "yes")
    page.drop({"borrowings.csv": BORROWINGS})
    assert concerns(page) == []


def test_a_code_whose_head_needs_a_column_leads_to_its_tab_or_to_a_choice_by_code(tmp_path):
    rows = "head,amount,maturity_date,reset_date\ninterest_rate_swaps,100,2028-03-31,2026-12-31\n"
    page = by_hand(tmp_path, "positions: [a.csv, b.csv]\n", a=rows, b="head,amount\nbonds,5\ncash,5\n")
    drawn = page.ask("/heads", attention=1)
    assert listed(drawn) == ["interest_rate_swaps", "bonds"]
    assert re.search(r'needs “Maturity date”, which this file does not give[^<]*<a href="/columns/2\?', drawn.text)
    assert "also=0:direction" in drawn.text
    assert 'name="0:direction:interest_rate_swaps"' in page.ask("/heads", also="0:direction").text
    choose(page, "0:direction:interest_rate_swaps", "pay_fixed")
    assert "Ready." in choose(page, "1:head:bonds", "other_liabilities")
    assert results(page)


def test_a_floating_rate_with_no_reset_date_leads_to_the_boards_lag(tmp_path):
    rows = "head,amount,maturity_date\nterm_loans,5,2028-03-31\nreserves,5,\n"
    page = by_hand(tmp_path, "positions: a.csv\n", a=rows)
    drawn = page.ask("/heads", "POST", {"0:rate_type:term_loans": "floating"}, live=1)
    assert ("needs “Reset date”" in drawn.text, "repricing_lag.term_loans" in drawn.text) == (True, True)
    page.submit("/figures", {"policy:repricing_lag.term_loans": "3m"}, stay="")
    assert concerns(page) == []


def test_the_step_is_not_ready_while_the_ledger_or_the_book_does_not_balance(tmp_path):
    entries = "positions: a.csv\ntrial_balance: {file: tb.csv, fills: true, columns: {id: GL}}\n"
    ledger = "GL,head,debit,credit\n1,cash,1000,\n2,fixed_assets,250,\n3,equity_capital,,1000\n"
    page = by_hand(tmp_path, entries, a="head,amount\ncash,1000\n", tb=ledger)
    said = page.text("/heads")
    assert "debits are Rs 1,250.00 and credits Rs 1,000.00: they differ by Rs 250.00" in said
    assert "That is just the amount of fixed_assets" in said
    assert (concerns(page), "Every head ties" in said) == (["balance", "balance"], False)
    assert almcheck.check(tmp_path / "alm.yaml").check("data.balance").value == 250

    (tmp_path / "tb.csv").write_text(ledger + "4,reserves,,250\n")
    assert "Ready. Every head ties" in page.text("/heads")
    assert "The total is negative under Cash" not in choose(page, "1:head:fixed_assets", "other_assets")
    assert "may have a head of the wrong side" in choose(page, "1:head:fixed_assets", "other_liabilities")


@pytest.mark.parametrize(
    ("file", "content", "kind"),
    [
        ("loans.csv", None, "awaited"),
        ("trial_balance.csv", None, "awaited"),
        ("loans_heads.csv", None, "awaited"),
        ("loans.csv", "%PDF-1.4", "unread"),
        ("trial_balance.csv", "", "unread"),
        ("loans_heads.csv", "nothing,of,use\n", "unread"),
        ("trial_balance_heads.csv", "nothing,of,use\n", "unread"),
    ],
)
def test_a_table_that_is_awaited_or_unreadable_leaves_the_others_to_be_worked_on(tmp_path, file, content, kind):
    page = on_copy(LENDER, tmp_path)
    (page.root / file).unlink()
    if content is not None:
        (page.root / file).write_text(content)
    assert concerns(page) == [kind]
    assert page.submit("/heads", {"1:head:NCD": "other_borrowings"}).status_code == 303
    assert codes(page, 1)["NCD"].head == "other_borrowings"


def test_heads_that_go_by_several_columns_are_chosen_here(tmp_path):
    rows = "Type,Segment,amount\nA,Retail,100\nA,Staff,40\nB,Retail,140\nNA,,7\n"
    heads = "Type,Segment,Head\nA,*,cash\nNA,,cash\n"
    ledger = "Major,Minor,Name,Debit,Credit\n1,1,Till,107,\n1,2,Staff,40,\n2,1,Capital,,140\n2,2,Surplus,,7\n"
    entries = (
        "positions: {file: a.csv, lookups: {file: heads.csv, key: [Type, Segment]}}\n"
        "trial_balance: {file: tb.csv, fills: true, lookups: {file: gl.csv, key: [Major, Minor]}}\n"
    )
    page = by_hand(tmp_path, entries, a=rows, heads=heads, tb=ledger, gl="Major,Minor,Head\n1,*,cash\n")
    picks = {
        "0:head:A / Staff": "other_assets",
        "0:head:B / Retail": "equity_capital",
        "1:head:1 / 2": "other_assets",
        "1:head:2 / 1": "equity_capital",
        "1:head:2 / 2": "reserves",
    }
    assert page.submit("/heads", picks).status_code == 303
    assert concerns(page) == []
    assert almcheck.check(tmp_path / "alm.yaml").check("data.trial_balance").status == "pass"


def test_too_many_codes_lead_to_another_column_or_to_one_head(tmp_path, monkeypatch):
    monkeypatch.setattr(code_survey, "MOST_CODES", 3)
    rows = "Ref,amount\n" + "".join(f"{number},10\n" for number in range(9))
    page = by_hand(tmp_path, "positions: {file: a.csv, columns: {head: Ref}}\n", a=rows)
    drawn = page.ask("/heads")
    assert (concerns(page), "It may be the account number" in words(drawn)) == (["too_many"], True)
    assert page.ask("/heads/whole/0", "POST", {"head": ""}).status_code == 422
    assert page.ask("/heads/whole/0", "POST", {"head": "cash"}).status_code == 303
    assert almcheck.check(tmp_path / "alm.yaml").balance_sheet.assets == 90


def test_a_table_of_heads_that_is_too_long_to_list_still_counts(tmp_path, monkeypatch):
    monkeypatch.setattr(code_survey, "MOST_CODES", 3)
    rows = "Ref,amount\n" + "".join(f"{number},10\n" for number in range(1, 9))
    heads = "Ref,Head\n1..4,cash\n5..8,reserves\n"
    page = by_hand(tmp_path, "positions: {file: a.csv, lookups: {file: heads.csv, key: Ref}}\n", a=rows, heads=heads)
    assert concerns(page) == []
    (tmp_path / "heads.csv").write_text(heads.replace("5..8", "5..7") + "\n")
    assert concerns(page) == ["headless"]


def test_a_long_list_is_searched_and_the_codes_found_get_one_head(tmp_path):
    rows = "head,amount\ncash,9000\n" + "".join(f"{stem}{number},1\n" for stem in "XZ" for number in range(100))
    page = by_hand(tmp_path, "positions: a.csv\n", a=rows)
    assert (len(listed(page.ask("/heads"))), len(listed(page.ask("/heads", page=2)))) == (150, 51)
    assert listed(page.ask("/heads", find="x99")) == ["X99"]
    assert "cash" not in listed(page.ask("/heads", attention=1))
    assert page.ask("/heads/rest/0", "POST", {"head": "other_assets"}, find="z").status_code == 303
    assert {(code[0], row.head) for code, row in codes(page).items()} == {
        ("c", "cash"),
        ("X", ""),
        ("Z", "other_assets"),
    }


def test_a_ledger_with_no_table_of_heads_takes_a_due(tmp_path):
    ledger = "head,amount\ncash,1000\nOdd,400\nequity_capital,600\n"
    values = "values: {head: {Odd: other_liabilities, Gone: grants}}"
    entries = f"positions: a.csv\ntrial_balance: {{file: tb.csv, fills: true, {values}}}\n"
    page = by_hand(tmp_path, entries, a="head,amount\ncash,1000\n", tb=ledger)
    assert "taken as payable at once" in page.text("/heads")
    choose(page, "1:due:Odd", "2 साल")
    assert almcheck.check(tmp_path / "alm.yaml").statements.structural_liquidity.outflows["3y"] == 400
    assert "Gone,grants" in (tmp_path / "tb_heads.csv").read_text()


def test_a_table_of_heads_that_cannot_be_written_back_is_copied(tmp_path, monkeypatch):
    page = on_copy(LENDER, tmp_path)
    before = (page.root / "loans_heads.csv").read_bytes()
    monkeypatch.setattr("almcheck.folder.code_table.CodeFile.is_in_step_with", lambda *_: False)
    choose(page, "0:head:LAP", "leased_assets")
    assert (page.root / "loans_heads.csv").read_bytes() == before
    assert [row.head for row in codes(page).values()] == ["term_loans", "leased_assets", "term_loans", "term_loans"]


def test_a_guess_is_told_from_a_proposal_and_is_not_swept_in(page):
    said = page.text("/heads")
    assert "Home loan Proposed From its name." in said
    assert "XQ A guess" in said
    assert "attention=1" in page.submit("/heads").location
    assert [code for code, row in codes(page).items() if row.is_proposal] == ["XQ"]
    choose(page, "0:repayment:XQ", "bullet")
    assert "weak" in concerns(page)
    choose(page, "0:confirm:XQ", "yes")
    assert ("weak" in concerns(page), codes(page)["XQ"].head) == (False, "term_loans")


def test_a_code_that_is_new_since_the_period_before_comes_first_and_gets_what_held_for_every_row(tmp_path):
    page = on_copy(LENDER, tmp_path)
    choose(page, "1:rate_type:NCD", "fixed")
    earlier = shutil.copytree(page.root, tmp_path / "june")
    (earlier / "alm.yaml").write_text((earlier / "alm.yaml").read_text().replace("2026-09-30", "2026-06-30"))
    (page.root / "periods").mkdir()
    earlier.rename(page.root / "periods" / "2026-06-30")
    register = page.root / "borrowings.csv"
    register.write_text(register.read_text().replace("NHB,NHB Refinance", "NHB,ZZ"))
    drawn = page.ask("/heads")
    assert (listed(drawn)[4], drawn.text.count("chip new")) == ("ZZ", 1)
    choose(page, "1:head:ZZ", "refinance")
    assert codes(page, 1)["ZZ"].words == {
        "head": "refinance",
        "rate_type": "by_reset_date",
        "repayment": "equal_principal",
    }


def test_a_proposed_repayment_follows_the_head_and_comes_back(page):
    assert "taken to be repaid as “Bullet”" in choose(page, "0:head:XQ", "other_securities")
    assert "unseen" in concerns(page)
    choose(page, "0:head:XQ", "term_loans")
    assert (codes(page)["XQ"].words["repayment"], "unseen" in concerns(page)) == ("emi", False)


def test_a_form_that_was_drawn_before_the_head_changed_does_not_put_the_old_repayment_back(page):
    form = page.form("/heads")
    form["0:head:XQ"] = "other_securities"
    choose(page, "0:head:XQ", "other_securities")
    page.ask("/heads", "POST", form)
    assert (codes(page)["XQ"].words["repayment"], "unseen" in concerns(page)) == ("bullet", True)


def test_a_repayment_that_the_user_chose_stays_and_is_pointed_out(page):
    choose(page, "0:repayment:XQ", "equal_principal")
    assert "taken to be repaid as “Equal principal”" in choose(page, "0:head:XQ", "other_securities")
    choose(page, "0:repayment:XQ", "bullet")
    choose(page, "0:head:XQ", "term_loans")
    assert codes(page)["XQ"].words["repayment"] == "equal_principal"


def test_choosing_a_head_does_not_read_the_register_again(tmp_path):
    page = on_copy(LENDER, tmp_path)
    page.ask("/heads")
    reads = code_survey._read.cache_info().misses
    choose(page, "0:head:LAP", "leased_assets")
    choose(page, "0:housing:HL", "individual")
    assert code_survey._read.cache_info().misses == reads


def random_choice(chance, page):
    """A control's name, a new word for it, and the word that it has now."""
    number, coded = chance.choice(list(enumerate(coded_tables(Folder(page.root)))))
    row = chance.choice(coded.codes)
    choices = {"head": ["", *coded.head_ids]}
    if coded.takes_due:
        choices["due"] = ["", "45 days", "3 years", "No cash"]
    elif chance.random() < 0.6:
        name = chance.choice(["repayment", "rate_type", chance.choice(sorted(coded.settable))])
        choices = {name: ["", *choices_of(coded.settable[name])]} if name in coded.settable else choices
    column = chance.choice(sorted(choices))
    return f"{number}:{column}:{row.code.code}", chance.choice(choices[column]), row.words.get(column, "")


@pytest.mark.parametrize("seed", range(2))
def test_random_choices_and_their_opposites_give_the_same_results(tmp_path, seed):
    page = on_copy(LENDER, tmp_path)
    chance = random.Random(seed)
    before = results(page)
    for depth in (1, 4):
        opposites = []
        for _ in range(depth):
            name, word, until_now = random_choice(chance, page)
            choose(page, name, word)
            opposites.append((name, until_now))
        for name, word in reversed(opposites):
            choose(page, name, word)
        assert results(page) == before, opposites


def test_in_a_browser_each_choice_redraws_its_row_and_the_status(page):
    with chromium() as browser, served(page.root) as server:
        tab = browser.new_page()
        tab.goto(server.address)
        tab.get_by_role("link", name="Heads").first.click()
        tab.get_by_label("Head: XQ", exact=True).select_option("other_securities")
        tab.get_by_text("taken to be repaid as “Bullet”").wait_for()
        assert tab.get_by_label("Repayment: XQ").input_value() == "bullet"
        tab.get_by_label("Head: XQ", exact=True).select_option("term_loans")
        tab.get_by_text("taken to be repaid as").wait_for(state="detached")
        due = tab.get_by_label("Due: 21")
        due.fill("3 yrs")
        due.press("Tab")
        tab.get_by_text("So no pass can be relied on").wait_for()
        assert due.input_value() == "3 years"
        due.fill("")
        tab.get_by_label("Head: 21", exact=True).focus()
        tab.get_by_label("Head: 21", exact=True).select_option("other_liabilities")
        tab.locator("[data-status=ready]").wait_for()
