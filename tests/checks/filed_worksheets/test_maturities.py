"""The maturity table of an annual report, in either orientation, against the book."""

import csv

import pytest

from almcheck import Refusal
from almcheck.folder.files import roles_of
from almcheck.report.formats import render
from almcheck.rulebook.folder import read_rulebook
from lender import NBFC, NHB, own_rulebook, row, run_book, shipped

BANK = "rbi-bank-alm-2025"
BUCKETS = [
    "1 day to 7 days",
    "8 to 14 days",
    "15 days to 30/31 days (one month)",
    "Over one month upto 2 months",
    "Over 2 months upto 3 months",
    "Over 3 months to 6 months",
    "Over 6 months to 1 year",
    "Over 1 year to 3 years",
    "Over 3 to 5 years",
    "Over 5 years",
]
BOOK = [
    row("public_deposits", "20.25", "2027-02-10", coupon=7),
    row("term_borrowings", "60.5", "2028-09-30", coupon=8, repayment="bullet"),
    row("commercial_paper", "40.004", "2026-10-05"),
    row("term_loans", "110.75", "2034-09-30", coupon=9, repayment="bullet"),
    row("mandatory_securities", 10, "2030-09-30", coupon=7),
]
SOUND = {"reconciliation": "pass", "recast": "pass", "data.filed": "pass"}


def item(name, **amounts):
    cells = [amounts.get(f"at{place}", "-") for place in range(len(BUCKETS))]
    return [name, *cells, round(sum(amounts.values()), 2)]


def across():
    return [
        ["Particulars", *BUCKETS, "Total"],
        ["Liabilities"],
        item("Deposits", at5=20.25),
        item("Borrowings from banks", at7=60.5),
        item("Market borrowings", at0=40),
        item("Foreign currency liabilities"),
        ["Assets"],
        item("Advances", at9=110.75),
        item("Investments", at8=10),
        item("Foreign currency assets"),
    ]


def down(table=None):
    filled = [line for line in table or across() if line[1:]]
    return [["", "Liabilities", "", "", "", "Assets"], *map(list, zip(*filled, strict=True))]


def run(folder, table, rows=BOOK, rules=NBFC, source=None, **settings):
    with (folder / "notes.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(table)
    settings |= {} if rows else {"positions": []}
    filed = {"maturities": {"file": "notes.csv", **(source or {})}}
    return run_book(folder, rules, rows, unit="crore", filed=filed, **settings)


def verdicts(results):
    own = (check for check in results.checks if check.id.endswith(".maturities"))
    return {check.id.removesuffix(".maturities"): check.status for check in own}


def replaced(name, new):
    return [new if line[0] == name else line for line in across()]


@pytest.mark.parametrize("laid_out", [list, down])
def test_a_table_that_agrees_with_the_book(tmp_path, laid_out):
    title = [["Maturity pattern as at September 30, 2026"], ["(Rs in crore)"]]
    results = run(tmp_path, [*title, *laid_out(across())])
    assert verdicts(results) == SOUND
    borrowings = next(line for line in results.filed_worksheets[0].lines if line.line == "borrowings")
    assert [figure.filed for figure in borrowings.figures if figure.filed] == [400_000_000, 605_000_000]
    assert b"Market borrowings" in render(results, ["html"]).files["report.html"]


@pytest.mark.parametrize("laid_out", [list, down])
def test_paper_shown_a_bucket_late_is_a_breach(tmp_path, laid_out):
    table = replaced("Market borrowings", item("Market borrowings", at1=40))
    check = run(tmp_path, laid_out(table)).check("reconciliation.maturities")
    assert (check.status, "1 day to 7 days" in check.message) == ("breach", True)


def test_the_rulebook_says_which_words_may_qualify_an_item(tmp_path):
    table = replaced("Market borrowings", item("Wholesale borrowings", at0=40))
    assert verdicts(run(tmp_path, table)) != SOUND
    rules = own_rulebook(tmp_path, NBFC, item_qualifiers=["Banks", "wholesale"])
    assert verdicts(run(tmp_path, table, rules=rules)) == SOUND
    assert verdicts(run(tmp_path, across(), rules=rules)) != SOUND


def test_a_total_that_is_not_the_sum_of_its_buckets(tmp_path):
    table = replaced("Advances", [*item("Advances", at9=110.75)[:-1], 120.75])
    assert verdicts(run(tmp_path, down(table))) == SOUND | {"recast": "breach"}


def test_an_item_that_is_not_understood_is_named_until_it_is_given_a_line(tmp_path):
    table = replaced("Market borrowings", item("Notes issued", at0=40))
    results = run(tmp_path, table)
    assert verdicts(results) == SOUND | {"reconciliation": "flag", "data.filed": "flag"}
    assert "Notes issued" in results.check("data.filed.maturities").message
    assert verdicts(run(tmp_path, table, source={"values": {"line": {"Notes issued": "borrowings"}}})) == SOUND


def test_an_item_that_is_left_out_is_named(tmp_path):
    check = run(tmp_path, replaced("Investments", [])).check("data.filed.maturities")
    assert (check.status, "Investments" in check.message) == ("flag", True)


@pytest.mark.parametrize("laid_out", [list, down])
def test_of_two_years_the_one_with_the_reporting_date_is_read(tmp_path, laid_out):
    earlier, now = laid_out(replaced("Advances", item("Advances", at9=90))), laid_out(across())
    table = [["As at 30 September 2025"], *earlier, ["As at 30 September 2026"], *now]
    assert verdicts(run(tmp_path, table)) == SOUND
    with pytest.raises(Refusal, match="second time"):
        run(tmp_path, [*now, *earlier])


def test_totals_memoranda_and_the_year_before_are_not_added_in(tmp_path):
    table = across()
    table[5:5] = [item("Total borrowings", at0=40, at7=60.5), item("of which secured", at7=60.5)]
    table[3:3] = [item("", at5=-18.5), item("(Previous year)", at5=18.5)]
    assert verdicts(run(tmp_path, table)) == SOUND


def test_a_bad_cell_of_a_turned_table_is_refused_at_its_own_place(tmp_path):
    table = down()
    table[3][5] = "#REF!"
    with pytest.raises(Refusal, match=r"row 4, column Advances.*#REF!"):
        run(tmp_path, table)


def test_without_a_book_it_is_only_re_cast(tmp_path):
    assert verdicts(run(tmp_path, across(), rows=[])) == SOUND | {"reconciliation": "not_evaluated"}


def test_the_circular_of_2010_has_other_buckets(tmp_path):
    table = [
        ["", "Up to one month", *BUCKETS[3:9], "Over 5 to 7 years", "Over 7 to 10 years", "Over 10 years"],
        ["Deposits", 0, 0, 0, 20.25, 0, 0, 0, 0, 0, 0],
        ["Borrowings", 40, 0, 0, 0, 0, 60.5, 0, 0, 0, 0],
        ["Advances", 0, 0, 0, 0, 0, 0, 0, 0, 110.75, 0],
    ]
    for rules in (NHB, NBFC):
        assert run(tmp_path, table, rules=rules).check("reconciliation.maturities").status == "pass"


def test_a_banks_table_holds_its_foreign_currency_too(tmp_path):
    book = [
        row("term_deposits", 50, "2028-09-30", coupon=7),
        row("term_deposits", "0.1", "2028-09-30", coupon=4, currency="USD"),
        row("term_loans", 58, "2034-09-30", coupon=9, repayment="bullet"),
    ]
    table = [across()[0], item("Deposits", at7=58), item("Loans & Advances", at9=58)]
    table.append(item("Foreign Currency Liabilities", at7=8))
    assert verdicts(run(tmp_path, table, book, BANK, fx={"USD": 80})) == SOUND


@pytest.mark.parametrize("rules", [NBFC, NHB, BANK])
def test_the_page_offers_it(rules):
    assert "filed.maturities" in roles_of(shipped(rules)[1])


def test_a_rulebook_that_removed_one_of_its_heads_does_not_inherit_it(tmp_path):
    rules = own_rulebook(tmp_path, NHB, heads=[{"id": "leased_assets", "remove": True}])
    assert "maturities" not in [sheet["id"] for sheet in read_rulebook(tmp_path / rules).document.data["worksheets"]]
