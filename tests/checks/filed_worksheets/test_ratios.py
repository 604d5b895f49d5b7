"""A filed or published LCR or NSFR table, alone and against the book."""

import csv

import pytest

from almcheck import Refusal
from almcheck.report.formats import render
from lender import NBFC, row, run_book

RULES = "rbi-bank-alm-2025"
HEADINGS = ["", "Particulars", "Total Unweighted Value (average)", "Total Weighted Value (average)"]


def run(folder, table, name="lcr", rows=(), source=None, rules=RULES, **settings):
    with (folder / "filed.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(table)
    settings |= {} if rows else {"positions": []}
    filed = {name: {"file": "filed.csv", **(source or {})}}
    return run_book(folder, rules, list(rows), unit="crore", filed=filed, **settings)


def verdicts(results, name="lcr"):
    return {one.id.removesuffix(f".{name}"): one.status for one in results.checks if one.id.endswith(name)}


def changed(table, label, column, value):
    assert sum(label == line[1] for line in table if line[1:]) == 1
    return [[*line[:column], value, *line[column + 1 :]] if line[1:2] == [label] else line for line in table]


def published():
    """The weighted totals, and the ratio, are a bank's own. The lines are invented."""
    return [
        ["Liquidity Coverage Ratio for the quarter ended 30 September 2026 (Rs in crore)"],
        HEADINGS,
        ["", "High Quality Liquid Assets"],
        ["1", "Total High Quality Liquid Assets (HQLA)", "", "2,55,246"],
        ["", "Cash Outflows"],
        ["2", "Retail deposits and deposits from small business customers, of which:", "6,00,000", "55,000"],
        ["(i)", "Stable deposits", "1,00,000", "5,000"],
        ["(ii)", "Less stable deposits", "5,00,000", "50,000"],
        ["3", "Unsecured wholesale funding, of which:", "2,00,000", "1,10,000"],
        ["(i)", "Operational deposits (all counterparties)", "-", "-"],
        ["(ii)", "Non-operational deposits (all counterparties)", "1,90,000", "1,00,000"],
        ["(iii)", "Unsecured debt", "10,000", "10,000"],
        ["4", "Secured wholesale funding", "", "366"],
        ["5", "Additional requirements, of which", "60,000", "15,000"],
        ["(i)", "Outflows related to derivative exposures and other collateral requirements", "10,000", "10,000"],
        ["(ii)", "Outflows related to loss of funding on debt products", "-", "-"],
        ["(iii)", "Credit and liquidity facilities", "50,000", "5,000"],
        ["6", "Other contractual funding obligations", "7,000", "7,000"],
        ["7", "Other contingent funding obligations", "2,00,000", "8,000"],
        ["8", "Total Cash Outflows", "", "1,95,366"],
        ["", "Cash Inflows"],
        ["9", "Secured lending (e.g. reverse repos)", "1,000", "-"],
        ["10", "Inflows from fully performing exposures", "30,000", "20,000"],
        ["11", "Other cash inflows", "4,000", "2,087"],
        ["12", "Total Cash Inflows", "35,000", "22,087"],
        ["", "", "", "Total Adjusted Value"],
        ["13", "TOTAL HQLA", "", "2,55,246"],
        ["14", "Total Net Cash Outflows", "", "1,73,279"],
        ["15", "Liquidity Coverage Ratio (%)", "", "147.30%"],
    ]


SOUND = {"lcr": "pass", "recast": "pass", "data.filed": "pass"}


def test_a_published_ratio_is_re_performed_from_its_lines(tmp_path):
    results = run(tmp_path, published())
    assert verdicts(results) == SOUND
    assert round(results.check("lcr").value, 2) == 147.30
    assert "average" in results.check("lcr").message
    assert b"Less stable deposits" in render(results, ["html"]).files["report.html"]


def test_three_totals_are_enough(tmp_path):
    table = [["Total HQLA", 255246], ["Total cash outflows", 195366], ["Total cash inflows", 22087], ["LCR", "147.30%"]]
    results = run(tmp_path, table)
    assert (verdicts(results), round(results.check("lcr").value, 2)) == (SOUND, 147.30)


@pytest.mark.parametrize(
    ("label", "value"),
    [
        ("Total Cash Outflows", "1,85,366"),
        ("Total Net Cash Outflows", "1,63,279"),
        ("Liquidity Coverage Ratio (%)", "159.30%"),
    ],
)
def test_a_wrong_figure_is_named(tmp_path, label, value):
    check = run(tmp_path, changed(published(), label, 3, value)).check("recast.lcr")
    assert check.status == "breach"
    assert label in " ".join([check.message, *check.working])


def test_inflows_beyond_their_cap_cannot_make_a_pass(tmp_path):
    table = [["Total HQLA", 200], ["Total cash outflows", 1000], ["Total cash inflows", 900]]
    table += [["Total net cash outflows", 100], ["Liquidity coverage ratio", "200%"]]
    found = verdicts(run(tmp_path, table))
    assert (found["lcr"], found["recast"]) == ("not_evaluated", "breach")


def test_a_ratio_that_rests_on_too_light_a_factor_does_not_pass(tmp_path):
    table = changed(published(), "Less stable deposits", 2, "15,00,000")
    table = changed(table, "Retail deposits and deposits from small business customers, of which:", 2, "16,00,000")
    found = verdicts(run(tmp_path, table))
    assert (found["lcr"], found["recast"]) == ("not_evaluated", "flag")


def test_of_several_quarters_the_one_with_the_reporting_date_is_read(tmp_path):
    table = [["", "", "Quarter ended 30 June 2026", "", "Quarter ended 30 September 2026", ""]]
    table += [[*line[:2], *(one and "1" for one in line[2:]), *line[2:]] for line in published()[2:] if line[1]]
    table.insert(1, HEADINGS + HEADINGS[2:])
    assert verdicts(run(tmp_path, table)) == SOUND
    with pytest.raises(Refusal, match="which column"):
        run(tmp_path, table[1:])
    assert verdicts(run(tmp_path, table[1:], source={"columns": {"weighted": "F"}})) == SOUND


def test_text_in_place_of_a_figure_is_refused_with_its_place(tmp_path):
    with pytest.raises(Refusal, match=r"filed.csv, row 7.*#REF!"):
        run(tmp_path, changed(published(), "Stable deposits", 3, "#REF!"))


def test_a_table_of_something_else_is_refused(tmp_path):
    with pytest.raises(Refusal, match="not those of"):
        run(tmp_path, [["Salaries", 10], ["Rent", 20]])


BOOK = [
    row("cash", 100),
    row("slr_securities", 300, "2027-03-31", issuer="government", coupon=0),
    row("non_slr_securities", 100, "2029-03-31", issuer="corporate", rating="AAA", coupon=0),
    row("term_loans", 40, "2026-10-15", counterparty="corporate", coupon=0),
    row("term_loans", 860, "2031-10-15", counterparty="corporate", risk_weight=100, coupon=0),
    row(
        "savings_deposits", 1000, counterparty="person", insured_amount=400, relationship="yes", digital="yes", coupon=0
    ),
    row("current_deposits", 200, counterparty="corporate"),
    row("call_borrowings", 50, "2026-10-01", coupon=0),
    row("equity_capital", 150),
]
COMPANY = {"ndtl": 1200, "slr_pct": 18}


def monthly_return():
    return [
        ["BLR-1"],
        ["Position as on 30 September 2026"],
        ["", "High Quality Liquid Assets (HQLA)", "Unweighted Amount", "Factor Multiplier", "Weighted Amount"],
        ["1", "Cash in hand", 100, "100%", 100],
        ["2", "Excess CRR balance", "", "100%", ""],
        ["3", "Government Securities in excess of minimum SLR requirement", 82.5, "100%", 82.5],
        [
            "4",
            "Government securities within the mandatory SLR requirement, to the extent allowed under MSF",
            24,
            "100%",
            24,
        ],
        ["6", "Facility to Avail Liquidity for Liquidity Coverage Ratio", 192, "100%", 192],
        ["7", "Total Level 1 Assets (1+2+3+4+5+6)", 398.5, "", 398.5],
        ["10", "Total Adjusted Level 1 Assets (7+8-9)", "", "", 398.5],
        ["12", "Corporate bonds, not issued by a bank, which have been rated AA- or above", 100, "85%", 85],
        ["14", "Total Level 2A Assets (11+12+13)", 100, "", 85],
        ["24", "Total Stock of HQLA", "", "", 483.5],
        ["26", "Consolidated Total Stock of HQLA", "", "", 483.5],
        ["A", "Cash Outflows"],
        ["1", "Retail Deposits [(i) + (ii)]", 1000, "", 105],
        ["(i)", "Stable deposits", 400, "", 30],
        ["a", "Deposits with IMB", 400, "7.5%", 30],
        ["b", "Deposits without IMB", "", "5%", ""],
        ["(ii)", "Less stable deposits", 600, "", 75],
        ["a", "Deposits with IMB", 600, "12.5%", 75],
        ["b", "Deposits without IMB", "", "10%", ""],
        ["2", "Unsecured wholesale funding [(i)+(ii)+(iii)+(iv)]", 250, "", 130],
        ["(iii)", "Non-financial corporate, sovereigns, central banks, MDBs, and PSEs", 200, "40%", 80],
        ["(iv)", "Funding from other legal entity customers", 50, "100%", 50],
        ["B", "Total Cash Outflows (1+2+3+4)", 1250, "", 235],
        ["C", "Cash Inflows"],
        ["5", "Other inflows by counterparty", 40, "", 20],
        ["(ii)", "Amounts to be received from non-financial wholesale counterparties", 40, "50%", 20],
        ["D", "Total Cash Inflows", 40, "", 20],
        ["E", "Total Cash Outflows less Total Cash Inflows [B-D]", "", "", 215],
        ["F", "25 per cent of Total Cash outflows [B*0.25]", "", "", 58.75],
        ["G", "Total Net Cash Outflows [Higher of E or F]", "", "", 215],
        ["", "Liquidity Coverage Ratio", "", "", "224.88%"],
    ]


def test_a_monthly_return_agrees_with_its_book_line_by_line(tmp_path):
    results = run(tmp_path, monthly_return(), rows=BOOK, company=COMPANY)
    assert verdicts(results) == SOUND | {"reconciliation": "pass"}
    assert all(line.line for line in results.filed_worksheets[0].lines)
    assert verdicts(run(tmp_path, monthly_return())) == SOUND


def test_a_factor_that_is_not_the_texts_is_a_breach(tmp_path):
    label = "Non-financial corporate, sovereigns, central banks, MDBs, and PSEs"
    check = run(tmp_path, changed(monthly_return(), label, 3, "20%")).check("recast.lcr")
    assert (check.status, label in check.message) == ("breach", True)


def test_a_return_that_adds_up_but_misplaces_a_depositor_differs_from_the_book(tmp_path):
    book = [one | {"counterparty": "bank"} if one["head"] == "current_deposits" else one for one in BOOK]
    results = run(tmp_path, monthly_return(), rows=book, company=COMPANY)
    assert verdicts(results) == SOUND | {"reconciliation": "breach"}
    differing = {
        line.line for line in results.filed_worksheets[0].lines if any(one.agrees == "no" for one in line.figures)
    }
    assert {"corporate", "other_entities", "ratio"} <= differing
    assert not {"cash", "retail"} & differing


def test_a_book_that_lacks_a_column_cannot_confirm_a_return(tmp_path):
    book = [one | {"digital": ""} for one in BOOK]
    check = run(tmp_path, monthly_return(), rows=book, company=COMPANY).check("reconciliation.lcr")
    assert (check.status, check.missing) == ("not_evaluated", ["the digital column"])


def quarterly_return():
    return [
        ["Statement of NSFR"],
        ["A.", "Components of ASF category", "Associated ASF factors (in %)", "Unweighted Amount", "Weighted Amount"],
        ["i.", "Total regulatory capital (excluding Tier 2 instruments with under one year)", 100, 150, 150],
        [
            "iv.",
            "Stable non-maturity (demand) deposits and term deposits of retail and small business customers",
            95,
            400,
            380,
        ],
        [
            "v.",
            "Less stable non-maturity deposits and term deposits of retail and small business customers",
            90,
            600,
            540,
        ],
        [
            "vi.",
            "Funding with residual maturity of less than one year provided by non-financial corporate customers",
            50,
            200,
            100,
        ],
        ["x.", "All other liabilities and equity not included in the above categories", 0, 50, 0],
        ["B.", "Total Available Stable Funding", "", 1400, 1170],
        ["C.", "Components of RSF category", "Associated RSF Factor", "Un- weighted Amount", "Weighted Amount"],
        ["i.", "Coins and banknotes", 0, 100, 0],
        ["vi.", "Unencumbered SLR Securities", 5, 300, 15],
        ["ix.", "Unencumbered Level 2A assets", 15, 100, 15],
        [
            "xiv.",
            "All other assets not included in the above categories with residual maturity of less than one year",
            50,
            40,
            20,
        ],
        [
            "xviii.",
            "Other unencumbered performing loans with risk weights greater than 35% and maturities of one year or more",
            85,
            860,
            731,
        ],
        ["D.", "Required Stable Funding - On Balance Sheet Assets", "", 1400, 781],
        [
            "(i)",
            "Irrevocable and conditionally revocable credit and liquidity facilities to any client",
            "5% of the currently undrawn portion",
            0,
            0,
        ],
        ["F.", "Required Stable Funding - Off Balance Sheet Items", "", 0, 0],
        ["G.", "Total Required Stable Funding (D+F)", "", 1400, 781],
        ["H.", "NSFR (B/G)", "", "", "149.81%"],
    ]


def test_a_quarterly_return_is_re_performed(tmp_path):
    sound = {"nsfr": "pass", "recast": "pass", "data.filed": "pass"}
    assert verdicts(run(tmp_path, quarterly_return(), "nsfr"), "nsfr") == sound
    assert verdicts(run(tmp_path, quarterly_return(), "nsfr", BOOK), "nsfr") == sound | {"reconciliation": "pass"}
    light = changed(quarterly_return(), "Unencumbered Level 2A assets", 4, 5)
    assert run(tmp_path, light, "nsfr").check("recast.nsfr").status == "breach"


def test_a_published_nsfr_table_is_read_period_by_period(tmp_path):
    table = [
        ["", "", "Unweighted value by residual maturity", "", "", "", "Weighted value"],
        ["", "", "No maturity", "< 6 months", "6 months to < 1yr", ">= 1yr", ""],
        ["1", "Capital: (2+3)", 150, "-", "-", "-", 150],
        ["2", "Regulatory capital", 150, "-", "-", "-", 150],
        ["4", "Retail deposits and deposits from small business customers: (5+6)", 1000, "-", "-", "-", 920],
        ["5", "Stable deposits", 400, "-", "-", "-", 380],
        ["6", "Less stable deposits", 600, "-", "-", "-", 540],
        ["7", "Wholesale funding: (8+9)", 200, 50, "-", "-", 100],
        ["9", "Other wholesale funding", 200, 50, "-", "-", 100],
        ["13", "Total ASF (1+4+7+10)", "", "", "", "", 1170],
        ["14", "Total NSFR high-quality liquid assets (HQLA)", "", "", "", "", 30],
        ["16", "Performing loans and securities: (17+18+19+21+23)", "-", 40, "-", 860, 751],
        ["31", "Total RSF (14+15+16+24+30)", "", "", "", "", 781],
        ["32", "Net Stable Funding Ratio (%)", "", "", "", "", "149.81%"],
    ]
    assert set(verdicts(run(tmp_path, table, "nsfr", BOOK), "nsfr").values()) == {"pass"}
    moved = changed(changed(table, "Other wholesale funding", 3, "-"), "Other wholesale funding", 4, 50)
    assert run(tmp_path, moved, "nsfr", BOOK).check("reconciliation.nsfr").status == "flag"


def test_funding_that_is_due_within_a_year_cannot_count_in_full(tmp_path):
    table = [
        ["", "No maturity", "< 6 months", "6 months to < 1yr", ">= 1yr", "Weighted value"],
        ["Regulatory capital", 100, "-", "-", "-", 100],
        ["Stable deposits", 600, 300, "-", "-", 900],
        ["Total ASF", "", "", "", "", 1000],
        ["Total RSF", "", "", "", "", 990],
        ["Net Stable Funding Ratio (%)", "", "", "", "", "101.01%"],
    ]
    found = verdicts(run(tmp_path, table, "nsfr"), "nsfr")
    assert (found["nsfr"], found["recast"]) == ("not_evaluated", "flag")


def test_rows_that_are_one_line_here_are_added_up(tmp_path):
    table = quarterly_return()[:-3]
    table += [["(b)", "Trade finance-related obligations (including guarantees and letters of credit)", 3, 300, 9]]
    table += [["(c)", "Guarantees and letters of credit unrelated to trade finance obligations", 3, 200, 6]]
    table += [["F.", "Required Stable Funding - Off Balance Sheet Items", "", 500, 15]]
    table += [["G.", "Total Required Stable Funding", "", 1900, 796], ["H.", "NSFR", "", "", "146.98%"]]
    book = [*BOOK, row("guarantees", 1, "2027-01-01", face_amount=500)]
    assert set(verdicts(run(tmp_path, table, "nsfr", book), "nsfr").values()) == {"pass"}


def test_a_ratio_whose_row_is_not_understood_does_not_pass_on_the_other_rows(tmp_path):
    table = [*monthly_return()[:-1], ["", "Cover achieved", "", "", "95%"]]
    assert run(tmp_path, table).check("lcr").status == "not_evaluated"
    assert run(tmp_path, table, rows=BOOK, company=COMPANY).check("reconciliation.lcr").status == "not_evaluated"
    table[-1][1] = "LCR = Stock of HQLA / Total Net Cash Outflows"
    assert run(tmp_path, table).check("recast.lcr").status == "breach"


def test_memoranda_are_left_alone_and_a_second_table_is_refused(tmp_path):
    assert verdicts(run(tmp_path, [*monthly_return(), ["1", "United States", "", "", 12]])) == SOUND
    with pytest.raises(Refusal, match="two tables"):
        run(tmp_path, published() + published())


def test_a_published_shortfall_is_a_breach_even_beside_a_sound_book_or_when_rounded_up(tmp_path):
    table = [["Total HQLA", 99610], ["Total net cash outflows", 100000], ["Liquidity Coverage Ratio (%)", "100%"]]
    assert run(tmp_path, table).check("lcr").status == "breach"
    results = run(tmp_path, table, rows=BOOK, company=COMPANY)
    assert (results.check("lcr").status, results.check("filed.lcr").status) == ("pass", "breach")


def finance_company():
    """The amounts and the ratio are TUFIDCO's own. The rows that its two outflows stand on are invented."""
    return [
        HEADINGS,
        ["1", "Total High Quality Liquid Assets (HQLA)", "950.37", "950.37"],
        ["2", "Deposits (for deposit taking companies)", "112.00", "128.80"],
        ["3", "Unsecured wholesale funding", "-", "-"],
        ["4", "Secured wholesale funding", "-", "-"],
        ["5", "Additional requirements, of which", "-", "-"],
        ["6", "Other contractual funding obligations", "82.02", "94.32"],
        ["7", "Other contingent funding obligations", "-", "-"],
        ["8", "TOTAL CASH OUTFLOWS", "194.02", "223.12"],
        ["12", "TOTAL CASH INFLOWS", "-", "-"],
        ["13", "TOTAL HQLA", "", "950.37"],
        ["14", "TOTAL NET CASH OUTFLOWS", "", "223.12"],
        ["15", "LIQUIDITY COVERAGE RATIO (%)", "", "425.94%"],
    ]


def test_a_finance_companys_published_table_is_re_performed(tmp_path):
    taker = {"rules": NBFC, "company": {"deposit_taking": True}}
    results = run(tmp_path, finance_company(), **taker)
    assert (verdicts(results), results.check("lcr").value) == (SOUND, pytest.approx(425.94, abs=0.01))
    book = [
        row("cash", "950.37"),
        row("public_deposits", 112, "2026-10-20", coupon=0),
        row("sundry_creditors", "82.02", "2026-10-05"),
    ]
    assert verdicts(run(tmp_path, finance_company(), rows=book, **taker)) == SOUND | {"reconciliation": "pass"}
    unstressed = changed(finance_company(), "Deposits (for deposit taking companies)", 3, "112.00")
    assert run(tmp_path, unstressed, **taker).check("recast.lcr").status == "breach"


def test_a_table_of_one_day_must_agree_with_the_book_and_its_components_with_their_total(tmp_path):
    taker = {"rules": NBFC, "company": {"deposit_taking": True}}
    table = [["LCR as on 30 September 2026"], ["", "", "Unweighted", "Weighted"], *finance_company()[1:]]
    table[3:3] = [["(a)", "Cash and bank balances", 50, 50], ["(b)", "Government securities", "900.37", "900.37"]]
    assert verdicts(run(tmp_path, table, **taker)) == SOUND
    book = [row("cash", "950.37"), row("public_deposits", 300, "2026-10-20")]
    assert run(tmp_path, table, rows=book, **taker).check("reconciliation.lcr").status == "breach"
    found = verdicts(run(tmp_path, changed(table, "Government securities", 3, 100), **taker))
    assert (found["lcr"], found["recast"]) == ("not_evaluated", "flag")


def with_an_unknown_outflow(liquid_assets, ratio):
    return [
        HEADINGS,
        ["1", "Total High Quality Liquid Assets (HQLA)", liquid_assets, liquid_assets],
        ["2", "Deposits (for deposit taking companies)", "-", "-"],
        ["3", "Unsecured wholesale funding", "100.00", "115.00"],
        ["4", "Secured wholesale funding", "-", "-"],
        ["5", "Additional requirements, of which", "-", "-"],
        ["6", "Other contractual funding obligations", "-", "-"],
        ["7", "Other contingent funding obligations", "-", "-"],
        ["", "Dividend declared", "20.00", "23.00"],
        ["8", "TOTAL CASH OUTFLOWS", "120.00", "138.00"],
        ["12", "TOTAL CASH INFLOWS", "-", "-"],
        ["13", "TOTAL HQLA", "", liquid_assets],
        ["14", "TOTAL NET CASH OUTFLOWS", "", "138.00"],
        ["15", "LIQUIDITY COVERAGE RATIO (%)", "", ratio],
    ]


@pytest.mark.parametrize("place", [2, 8], ids=["under the liquid assets", "among the outflows"])
@pytest.mark.parametrize(
    ("liquid_assets", "ratio", "expected"),
    [("69.00", "50.00%", ("breach", 50)), ("124.20", "90.00%", ("breach", 90)), ("276.00", "200.00%", None)],
)
def test_a_ratio_follows_a_printed_total_that_holds_an_unknown_row(tmp_path, place, liquid_assets, ratio, expected):
    table = with_an_unknown_outflow(liquid_assets, ratio)
    table.insert(place, table.pop(8))
    check = run(tmp_path, table, rules=NBFC, company={"deposit_taking": True}).check("lcr")
    assert (check.status, check.value) == (expected or ("not_evaluated", None))


def test_with_no_printed_total_an_unknown_row_leaves_no_verdict(tmp_path):
    table = [line for line in with_an_unknown_outflow("69.00", "") if line[0] not in ("8", "14", "15")]
    assert run(tmp_path, table, rules=NBFC, company={"deposit_taking": True}).check("lcr").status == "not_evaluated"


def test_stable_funding_follows_a_printed_total_that_holds_an_unknown_row(tmp_path):
    table = quarterly_return()
    table.insert(14, ["", "Gold", 100, 519, 519])
    table = changed(table, "Required Stable Funding - On Balance Sheet Assets", 4, 1300)
    table = changed(changed(table, "Total Required Stable Funding (D+F)", 4, 1300), "NSFR (B/G)", 4, "90.00%")
    check = run(tmp_path, table, "nsfr").check("nsfr")
    assert (check.status, check.value) == ("breach", 90)
