"""A form is filled through the command, and read back with the csv module or openpyxl."""

import csv
import json
import re
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font

import almcheck
from lenders_forms import (
    BANK_RATE_BUCKETS,
    BUCKETS_OF_2001,
    LIQUIDITY_OF_2001,
    NBFC_BUCKETS,
    POSITIONS,
    TREASURYS_OWN,
    small_book,
    table,
    written,
)

DEMO = Path(__file__).parents[3] / "fixtures" / "demo" / "hfc"
TITLE = "Statement of structural liquidity"
HEADINGS = [*NBFC_BUCKETS, "Total"]
WHOLE = """
|Outflows
1|Capital
2|Reserves and surplus
3|Bonds and notes
4|Deposits
5|Borrowings
(a)|Refinance
(b)|Others
A|Total outflows
|Inflows
1|Cash
2|Advances (performing)
3|Non-performing loans (net)
4|Fixed assets
5|Assets on lease
B|Total inflows
C|Mismatch (B-A)
D|Cumulative mismatch
E|C as % of A
"""
OUTFLOWS = [0, 50.25, 0, 170, 0, 80, 0, 300, 120, 310, 1030.25]
INFLOWS = [60.25, 0, 0, 0, 400, 0, 0, 0, 30, 540, 1030.25]


@pytest.fixture
def fill(command, tmp_path):
    book = small_book(tmp_path)

    def run(form, *options, out="out.csv"):
        form = written(tmp_path / "form.csv", form) if isinstance(form, list) else form
        done = command("form", book, form, "--out", tmp_path / out, *options)
        if out.endswith(".csv") and done.returncode != 2:
            done.cells = list(csv.reader((tmp_path / out).read_text(encoding="utf-8-sig").splitlines()))
            done.rows = {row[1]: [float(text) if text else None for text in row[2:]] for row in figures_in(done.cells)}
        return done

    return run


def figures_in(cells):
    return [row for row in cells if all(re.fullmatch(r"[-\d.]*", text) for text in row[2:])]


def test_a_blank_form_that_has_a_row_for_everything(fill):
    form = table(f"{TITLE} as on ______", HEADINGS, WHOLE)
    done = fill(form)
    assert done.returncode == 0, done.stdout
    assert done.rows["Total outflows"] == OUTFLOWS
    assert done.rows["Total inflows"] == INFLOWS
    assert done.rows["Refinance"] == [0] * 7 + [300, 0, 0, 300]
    assert done.rows["Others"] == [0, 50.25, 0, 170] + [0] * 6 + [220.25]
    assert done.rows["Assets on lease"] == [0] * 11
    assert done.rows["Cumulative mismatch"] == [60.25, 10, 10, -160, 240, 160, 160, -140, -230, 0, None]
    assert done.rows["C as % of A"] == [None, -100, None, -100, None, -100, None, -100, -75, 74.19, 0]
    assert done.cells[0][0].endswith("as on 30 September 2026")
    assert [row[:2] for row in done.cells[2:]] == [row[:2] for row in form[2:]]
    assert "Copy C5:M22" in done.stdout


def test_the_form_of_2001_merges_buckets_and_is_finer_than_the_book(fill):
    done = fill(table(TITLE, [*BUCKETS_OF_2001, "Total"], LIQUIDITY_OF_2001, "Rs lakh"))
    assert done.returncode == 3
    assert done.rows["Total outflows (A)"] == [5025, 17000, 0, 8000, 0, 30000, 12000, 31000, 103025]
    assert done.rows["Notes, bonds & debentures"][-1] == 12000
    for finer in ("Plain vanilla bonds/debentures", "Bonds/debentures with embedded options", "Fixed rate notes"):
        assert done.rows[finer] == [None] * 9
        assert finer in done.stdout


def test_a_row_is_blank_until_it_is_said_what_it_is(fill, tmp_path):
    form = table(TITLE, HEADINGS, TREASURYS_OWN)
    done = fill(form)
    assert done.rows["Bank loans"] == [None] * 11
    assert "Term borrowings (term_borrowings): 170.00" in done.stdout
    assert done.rows["Total borrowings"][-1] == 520.25
    assert done.rows["Housing loans"][-1] == 900
    (tmp_path / "own-form.yaml").write_text("structural_liquidity: {values: {line: {Bank loans: term_borrowings}}}")
    done = fill(form)
    assert done.rows["Bank loans"] == [0, 0, 0, 170] + [0] * 6 + [170]
    assert done.returncode == 0


def test_an_amount_with_no_row_is_listed_and_tied(fill):
    done = fill(table(TITLE, HEADINGS, WHOLE.replace("3|Bonds and notes\n", "")))
    assert done.returncode == 3
    assert "the rows hold 910.25 and 120.00 has no place, which make the statement's total of 1030.25" in done.stdout
    assert done.rows["Total outflows"] == OUTFLOWS


@pytest.mark.parametrize(
    ("old", "new", "blank"),
    [
        ("4|Deposits", "4|Deposits (retail)\n4|Deposits (bulk)", ["Deposits (retail)", "Deposits (bulk)"]),
        ("A|Total out", "6|Interest accrued\n(a)|Debentures\nA|Total out", ["Debentures"]),
        ("4|Fixed assets", "(a)|Term loans\n(b)|Other loans\n4|Fixed assets", ["Other loans"]),
        ("C as % of A", "Mismatch as % of net worth", ["Mismatch as % of net worth"]),
    ],
)
def test_a_row_is_not_guessed(fill, old, new, blank):
    done = fill(table(TITLE, HEADINGS, WHOLE.replace(old, new)))
    assert done.returncode == 3
    assert all(done.rows[name] == [None] * 11 for name in blank)
    assert done.rows["Advances (performing)"][-1] == 900
    assert done.rows["Bonds and notes"][-1] == 120


def test_a_row_of_two_lines_has_both_and_two_rows_of_one_have_neither(fill):
    form = WHOLE.replace("1|Cash", "1|Cash and fixed assets").replace("4|Fixed assets\n", "")
    form = form.replace("2|Advances (performing)", "2|Housing loans\n2|Non-housing loans")
    done = fill(table(TITLE, HEADINGS, form.replace("Mismatch (B-A)", "Net outflow (A-B)")))
    assert done.rows["Cash and fixed assets"][-1] == 100.25
    assert done.rows["Housing loans"] == [None] * 11
    assert done.rows["Net outflow (A-B)"][:2] == [-60.25, 50.25]


def test_a_split_bucket_is_not_apportioned(fill):
    done = fill(table(TITLE, ["Day 1", "2-7 days", *HEADINGS[1:]], WHOLE))
    assert done.rows["Cash"] == [None, None] + [0] * 9 + [60.25]
    assert done.rows["Cumulative mismatch"][:3] == [None, 60.25, 10]
    assert "for want of a column: 60.25" in done.stdout


def test_nothing_of_last_period_survives(fill):
    form = table(f"{TITLE} as on 30.06.2026", [*HEADINGS, "Last quarter"], WHOLE.replace("4|Deposits", "4|Xyz"))
    for row in form[4:]:
        row[2:] = ["777.77"] * 12 if row[0] else row[2:]
    done = fill([*form, [], ["", "Net worth", "777.77"], ["Note: a gap of Rs 45 crore will be met from bank lines."]])
    assert "777" not in str(done.cells)
    assert "30.06.2026" not in str(done.cells)
    assert "Rs 45 crore" in done.stdout
    assert done.returncode == 3


def test_two_statements_on_one_sheet(fill):
    rates = table("Interest rate sensitivity", [*NBFC_BUCKETS, "Non-sensitive", "Total"], WHOLE, "Rs in lakh")
    done = fill([*table(TITLE, HEADINGS, WHOLE), [], *rates])
    assert [row[12:] for row in done.cells if row[1] == "Capital"] == [["100.00", ""], ["10000.00", "10000.00"]]


def test_a_grave_doubt_is_told_with_the_figures(fill, tmp_path):
    positions = tmp_path / "positions.csv"
    positions.write_text(positions.read_text().replace("HL2,term_loans,500", "HL2,term_loans,50000"))
    done = fill(table(TITLE, HEADINGS, WHOLE))
    assert done.returncode == 3
    assert "grave doubt" in (tmp_path / "out-notes.txt").read_text()


def workbook_with_formulas(path, form=WHOLE):
    """Last period's, in which the totals, the gaps and the last column are formulas."""
    book = Workbook()
    sheet = book.active
    for row in table(TITLE, HEADINGS, form):
        sheet.append([text or None for text in row])
    sheet["A1"].font = Font(bold=True)
    for letter, before in zip("CDEFGHIJKL", " CDEFGHIJK", strict=True):
        for number in (5, 6, 7, 8, 10, 11, 14, 15, 16, 17, 18):
            sheet[f"{letter}{number}"] = 777.77
        sheet[f"{letter}9"] = f"={letter}10+{letter}11"
        sheet[f"{letter}12"] = f"=SUM({letter}5:{letter}9)"
        sheet[f"{letter}19"] = f"=SUM({letter}14:{letter}18)"
        sheet[f"{letter}20"] = f"={letter}19-{letter}12"
        sheet[f"{letter}21"] = f"={letter}20" + (f"+{before}21" if before != " " else "")
        sheet[f"{letter}22"] = f'=IF({letter}12=0,"",{letter}20/{letter}12)'
        sheet[f"{letter}22"].number_format = "0.00%"
    for number in (*range(5, 13), *range(14, 21)):
        sheet[f"M{number}"] = f"=SUM(C{number}:L{number})"
    sheet["C5"] = "=700+77.77"
    sheet["D12"] = "=SUM(D5:D9)+777.77"
    book.create_sheet("Working").append(["Loans", 777.77])
    book.save(path)
    return path


def test_a_workbook_keeps_its_formulas_and_has_their_values(fill, tmp_path):
    form = workbook_with_formulas(tmp_path / "form.xlsx")
    before = form.read_bytes()
    fill(form, out="out.xlsx")
    formulas = load_workbook(tmp_path / "out.xlsx")
    values = load_workbook(tmp_path / "out.xlsx", data_only=True).active
    assert formulas.active["F12"].value == "=SUM(F5:F9)"
    assert formulas.active["A1"].font.bold
    assert [cell.value for cell in values[12][2:]] == OUTFLOWS
    assert [cell.value for cell in values[19][2:]] == INFLOWS
    assert values["K22"].value == -0.75
    assert "77.77" not in str([list(sheet.values) for sheet in formulas])
    assert form.read_bytes() == before


def test_a_formula_that_differs_from_the_statement_is_told(fill, tmp_path):
    done = fill(workbook_with_formulas(tmp_path / "form.xlsx", WHOLE.replace("Bonds and notes", "Xyz")), out="out.xlsx")
    assert "K12 gives 0.00 instead of 120.00" in done.stdout
    values = load_workbook(tmp_path / "out.xlsx", data_only=True).active
    assert [cell.value for cell in values[7][2:]] == [None] * 11
    assert values["C7"].comment


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx"])
def test_the_filled_form_reconciles_when_it_is_filed(fill, tmp_path, out):
    fill(workbook_with_formulas(tmp_path / "form.xlsx"), out=out)
    results = almcheck.check(small_book(tmp_path, f"filed: {{structural_liquidity: {out}}}"))
    assert results.check("reconciliation.structural_liquidity").status == "pass"
    assert results.check("recast.structural_liquidity").status == "pass"


def test_the_demos_return_comes_back_without_its_planted_error(command, tmp_path):
    filed = list(csv.reader((DEMO / "return.csv").read_text().splitlines()))
    blank = written(tmp_path / "blank.csv", [*filed[:4], *(row[:2] for row in filed[4:])])
    command("form", DEMO / "alm.yaml", blank, "--out", tmp_path / "out.csv")
    ours = list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))
    differing = {
        (theirs[1], column)
        for theirs, own in zip(filed[4:], ours[4:], strict=True)
        for column, text in enumerate(theirs[2:], 2)
        if float(0 if text == "-" else text.rstrip("%")) != float(own[column] or 0)
    }
    # The commercial paper was filed a bucket late.
    assert {column for _, column in differing} == {3, 4}
    assert {name for name, _ in differing if "ismatch" not in name} == {
        "Borrowings",
        "Projected interest payable",
        "Total outflows",
    }


LCR = """
1|Total High Quality Liquid Assets (HQLA)
3|Unsecured wholesale funding
4|Secured wholesale funding
8|Total Cash Outflows
12|Total Cash Inflows
13|Total HQLA
14|Total Net Cash Outflows
15|Liquidity Coverage Ratio (%)
"""


def test_a_worksheet_has_its_figures_but_no_range_as_a_figure(fill, tmp_path):
    small_book(tmp_path, "company: {total_assets: 9000, deposit_taking: yes}")
    (tmp_path / "positions.csv").write_text(
        f"{(tmp_path / 'positions.csv').read_text()}\nTB2,term_borrowings,9,2026-10-05,,,bullet"
    )
    done = fill(table("Liquidity coverage ratio", ["Unweighted value", "Weighted value"], LCR))
    assert done.rows["Total HQLA"][1] == 60.25
    # The book does not say whether the borrowing is secured.
    assert done.rows["Secured wholesale funding"] == [None, None]
    assert "known only to lie between" in done.stdout


def test_words_stay_words(fill, tmp_path):
    form = table(TITLE, HEADINGS, WHOLE.replace("5|Assets on lease", "5|=SUM(other things)"))
    assert "'=SUM(other things)" in fill(form).rows
    fill(form, out="out.xlsx")
    assert load_workbook(tmp_path / "out.xlsx").active["B18"].data_type == "s"


def test_nothing_of_the_users_is_written_over(fill, tmp_path):
    form = table(TITLE, HEADINGS, WHOLE)
    for name in ("form.csv", "positions.csv"):
        assert fill(form, "--replace", out=name).returncode == 2
    assert POSITIONS[:20] in (tmp_path / "positions.csv").read_text()
    for _ in range(2):
        assert fill(form, out="out.xlsx").returncode == 0
    load_workbook(tmp_path / "out.xlsx").save(tmp_path / "out.xlsx")
    assert "your own work" in fill(form, out="out.xlsx").stderr
    assert fill(form, "--replace", out="out.xlsx").returncode == 0


@pytest.mark.parametrize(
    ("form", "options", "told"),
    [
        ([["id", "amount"], ["1", "2"]], [], "no table was found"),
        (table(TITLE, HEADINGS[:6], WHOLE), [], "do not fit"),
        (table(TITLE, HEADINGS, WHOLE), ["--unit", "lakh"], "lakh was asked for"),
        (table(TITLE, HEADINGS, WHOLE), ["--statement", "lrc"], "no such statement"),
        (table(TITLE, HEADINGS, WHOLE, "USD million"), [], "foreign currency"),
        (table("Gaps", HEADINGS, "|Total liabilities\n|Total assets"), [], "--statement"),
    ],
)
def test_refusals(fill, tmp_path, form, options, told):
    done = fill(form, *options)
    assert done.returncode == 2
    assert told in done.stderr
    assert not (tmp_path / "out.csv").exists()


def test_a_damaged_workbook_and_an_unknown_line_are_refused(fill, tmp_path):
    form = workbook_with_formulas(tmp_path / "form.xlsx")
    form.write_bytes(form.read_bytes()[:3000])
    assert "damaged" in fill(form).stderr
    (tmp_path / "own-form.yaml").write_text(json.dumps({"structural_liquidity": {"values": {"line": {"X": "bond"}}}}))
    assert "bonds" in fill(table(TITLE, HEADINGS, WHOLE)).stderr


def last_periods(*rows, form=WHOLE, headings=HEADINGS):
    """With further rows below the gaps, each a name and then its cells."""
    cells = table(f"{TITLE} as on 30.06.2026", headings, form)
    for row in cells[4:]:
        row[2:13] = ["777.77"] * 11 if row[0] else row[2:13]
    return [*cells, *(["", *row, *[""] * (len(headings) + 1 - len(row))] for row in rows)]


def test_a_gap_or_a_total_with_more_in_its_name_is_another_figure(fill, tmp_path):
    others = [
        "Cumulative mismatch (previous quarter)",
        "Stressed cumulative mismatch",
        "Cumulative mismatch as on 31.03.2026",
        "Mismatch as % of outflows FY25",
        "Total outflows (budget)",
        "Negative mismatch",
        "Status: all mismatches are within the limits",
        "Net gap",
    ]
    form = WHOLE.replace("A|Total out", "|Total borrowings (last year)\nA|Total out")
    form = last_periods(["Cumulative gap (surplus/deficit)", "1"], *([name, "1"] for name in others), form=form)
    done = fill(form)
    assert done.returncode == 3
    assert done.rows["Cumulative gap (surplus/deficit)"] == done.rows["Cumulative mismatch"]
    for name in [*others, "Total borrowings (last year)"]:
        assert done.rows[name] == [None] * 11, name
        assert f"“{name}”" in done.stdout
    (tmp_path / "own-form.yaml").write_text("structural_liquidity: {values: {line: {Net gap: gap}}}")
    assert fill(form).rows["Net gap"] == done.rows["Mismatch (B-A)"]


def test_a_ratio_of_another_figure_is_not_filled(fill):
    done = fill(table(TITLE, HEADINGS, f"{WHOLE}F|Adjusted mismatch\nG|F as % of A"))
    assert done.rows["F as % of A"] == [None] * 11


def test_a_worksheets_ratio_with_more_in_its_name_is_another_figure(fill, tmp_path):
    small_book(tmp_path, "company: {total_assets: 9000, deposit_taking: yes}")
    form = LCR.replace("Total Net Cash Outflows", "Total Net Cash Outflows (previous quarter)")
    done = fill(table("Liquidity coverage ratio", ["Unweighted value", "Weighted value"], form))
    assert done.rows["Total Net Cash Outflows (previous quarter)"] == [None, None]
    assert "also says “previous quarter”" in done.stdout


def test_each_gap_has_the_sign_that_its_name_says(fill):
    done = fill(table(TITLE, HEADINGS, f"{WHOLE}F|Mismatch (A-B)"))
    assert [done.rows[name][0] for name in ("Mismatch (B-A)", "Mismatch (A-B)")] == [60.25, -60.25]
    assert "opposite sign" in done.stdout


def test_only_a_limit_is_kept(fill, tmp_path):
    limits = ["Board limit (%)", "Tolerance limit for negative mismatch (%)"]
    others = ["Actual against limit (%)", "Mismatch as % of limit", "Gap / limit (%)", "Limit utilised (%)", "Cap"]
    form = last_periods(*([name, "12.5"] for name in [*limits, *others]))
    done = fill(form)
    assert [name for name in [*limits, *others] if done.rows[name][0] == 12.5] == limits
    assert "“Board limit (%)”: It is read as a limit" in done.stdout
    (tmp_path / "own-form.yaml").write_text("structural_liquidity: {values: {line: {Cap: limit}}}")
    fill(form, out="out.xlsx")
    kept = load_workbook(tmp_path / "out.xlsx").active["C29"]
    assert (kept.value, kept.fill.fill_type) == ("12.5", "solid")


def test_last_periods_answers_are_emptied(fill):
    rows = [["Board limit (%)", "10", "Complied"], ["Gap limit complied with", "Yes", "Yes"]]
    form = last_periods(*rows, headings=[*HEADINGS, "Remarks"])
    form[20][13] = "Covered by bank lines"
    done = fill(form)
    assert done.returncode == 3
    assert not {"Yes", "Complied", "Covered by bank lines"} & {text for row in done.cells for text in row}
    assert "N21" in done.stdout


@pytest.mark.parametrize(
    ("row", "exit_code"),
    [
        (["It is certified that the mismatches are within the prescribed limits."], 3),
        (["Note: liquidity remained easy."], 3),
        (["Status", "Green"], 3),
        (["Compliance Officer", "", "Chief Financial Officer"], 0),
        (["Prepared by", "", "Compliance Officer"], 0),
        (["Note: amounts should be shown net of provisions."], 0),
    ],
)
def test_words_that_may_state_a_result_are_listed(fill, row, exit_code):
    done = fill([*last_periods(), [], row])
    assert done.returncode == exit_code, done.stdout
    assert (row[-1] in done.stdout) == bool(exit_code)


@pytest.mark.parametrize(
    ("name", "exit_code"), [("Other Finance Ltd.", 3), ("Name of the NBFC: Other", 3), ("SAMPLE LTD", 0)]
)
def test_another_lenders_form_is_warned_of(fill, name, exit_code):
    assert fill([[name], ["Reserve Bank of India"], *last_periods()]).returncode == exit_code


def test_the_forms_own_rows_comments_and_other_sheets(fill, tmp_path):
    book = load_workbook(workbook_with_formulas(tmp_path / "form.xlsx"))
    sheet = book.active
    sheet.append([None, "In surplus?", '=IF(C21>=0,"Yes","No")', None, None, '=IF(AND(F21>=0,F20>=0),"Yes","No")'])
    sheet.append([None, "Net worth", 777.77])
    sheet.append([None, "Gap as % of net worth", "=C21/C24*100"])
    sheet.append([None, "Covered?", '=IF(C24>=0,"Yes","No")'])
    sheet.append([None, "Gap as % of owned funds", "=C21/777.77*100"])
    sheet["C6"].comment = Comment("Agreed to the ledger", "Accounts")
    summary = book.create_sheet("Summary")
    summary.append(["ALCO summary June 2026"])
    summary.append(["First week", "=Sheet!C21", "=1/Sheet!C12"])
    book.save(tmp_path / "form.xlsx")
    done = fill(tmp_path / "form.xlsx", out="out.xlsx")
    copy = load_workbook(tmp_path / "out.xlsx", data_only=True)
    assert [copy.active[at].value for at in ("C23", "F23", "C25", "C26")] == ["Yes", "No", None, None]
    assert copy.active["C6"].comment.text == "Agreed to the ledger"
    assert copy["Summary"]["A1"].fill.fill_type == "solid"
    said = " ".join(done.stdout.split())
    assert "C25 and C26 use C24" in said
    assert "C2 give an error" in said
    assert "comments on C6" in said
    assert "ALCO summary June 2026" in said
    assert "“Gap as % of owned funds”: Its name also says" in said


def test_everyday_names(fill, tmp_path):
    form = WHOLE.replace("Bonds and notes", "Non-convertible debentures").replace("|Refinance", "|Refinance from NHB")
    form = form.replace("(b)|Others", "(b)|Term loans from banks\n(c)|Others\n6|Loans sanctioned but not disbursed")
    done = fill(table(TITLE, HEADINGS, form.replace("Fixed assets", "Fixed and other assets")))
    totals = {
        "Non-convertible debentures": 120,
        "Refinance from NHB": 300,
        "Term loans from banks": 170,
        "Loans sanctioned but not disbursed": 0,
        "Fixed and other assets": 40,
    }
    assert {name: done.rows[name][-1] for name in totals} == totals
    assert "Gross" not in (tmp_path / "out-notes.txt").read_text()


def test_one_lenders_row_does_not_take_anothers_share(fill):
    rows = "(a)|NHB refinance\n(b)|SIDBI refinance\n(c)|Term loans from banks\n(d)|Term loans from FIs"
    done = fill(table(TITLE, HEADINGS, WHOLE.replace("(a)|Refinance\n(b)|Others", rows)))
    assert done.rows["NHB refinance"] == done.rows["Term loans from banks"] == [None] * 11
    assert "found no place" not in done.stdout
    assert "in a wider row" in done.stdout


def test_a_banks_row_may_hold_several_heads(command, tmp_path):
    rows = "|Liabilities\n1|CASA deposits\n2|Tier II bonds\n|Total liabilities\n|Assets\n1|Cash\n|Total assets"
    form = written(tmp_path / "form.csv", table("Interest rate sensitivity", BANK_RATE_BUCKETS, rows))
    heads = {"current_deposits": 1, "savings_deposits": 2, "upper_tier2_debt": 4, "lower_tier2_debt": 8, "cash": 15}
    terms = {head: "2030-01-01,bullet" if "tier" in head else "," for head in heads}
    lines = [f"{head},{head},{amount},{terms[head]}" for head, amount in heads.items()]
    (tmp_path / "positions.csv").write_text("\n".join(["id,head,amount,maturity_date,repayment", *lines]))
    (tmp_path / "alm.yaml").write_text(
        "name: Sample\nrulebook: rbi-irr-2010\nas_of: 2026-09-30\nunit: crore\npositions: [positions.csv]\n"
    )
    done = command("form", tmp_path / "alm.yaml", form, "--out", tmp_path / "out.csv")
    assert done.returncode == 0, done.stderr
    cells = list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))
    assert [row[-1] for row in cells[4:6]] == ["3.00", "12.00"]


def test_no_nil_in_a_row_that_could_hold_an_amount_with_no_row(fill):
    done = fill(table(TITLE, HEADINGS, WHOLE.replace("3|Bonds and notes", "3|Others (specify)\n3|Gifts and grants")))
    assert done.rows["Others (specify)"] == [None] * 11
    assert done.rows["Assets on lease"] == [0] * 11
