"""A return with nothing behind it: how it is read, its arithmetic and its limits."""

from decimal import Decimal

import pytest
import xlsxwriter

from almcheck import Refusal
from lender import BANK, NBFC, write_book
from returns import CRORE, LIQUIDITY, RATE, check, write_return

HEADINGS = "1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total".split(",")  # noqa: SIM905


def line(label, first, second, last, total=""):
    return [label, first, second, *["-"] * 7, last, total]


def sound():
    return [
        ["Statement of Structural Liquidity as on 30th September, 2026"],
        ["Particulars", *HEADINGS],
        ["A. OUTFLOWS"],
        line("1. CAPITAL", "-", "-", "100.0", "100.0"),
        line("2. Borrowings", "50.0", "30.0", "-", "80.0"),
        line("(i) Commercial Papers", "20.0", "30.0", "-", "50.0"),
        line("(ii) Bank loans", "30.0", "-", "-", "30.0"),
        line("of which from related parties", "5.0", "-", "-", "5.0"),
        line("3. Current Liabilities & Provisions", "10.0", "10.0", "-", "20.0"),
        line("A. TOTAL OUTFLOWS (A)", "60.0", "40.0", "100.0", "200.0"),
        line("A1. Cumulative Outflows", "60.0", "100.0", "200.0")[:3] + ["100.0"] * 7 + ["200.0"],
        ["B. INFLOWS"],
        line("1. Cash (In 1 to 30/31 day time-bucket)", "57.0", "-", "-", "57.0"),
        line("2. Loans and advances", "-", "35.0", "108.0", "143.0"),
        line("B. TOTAL INFLOWS (B)", "57.0", "35.0", "108.0", "200.0"),
        line("C. Mismatch (B - A)", "(3.0)", "(5.0)", "8.0", "-"),
        ["D. Cumulative Mismatch", "-3.0", *["-8.0"] * 8, "0.0"],
        line("E. C as % of A", "-5.0%", "-12.5%", "8.0%"),
        ["F. Cumulative Mismatch as % of Cumulative Total Outflows", "-5.0", *["-8.0"] * 8, "0.0"],
        ["Signed, Chief Financial Officer"],
    ]


def run(folder, rows, **more):
    return check(write_return(folder, NBFC, rows, **{"unit": "crore"} | more))


def changed(row, column, text):
    rows = sound()
    rows[row - 1][column] = text
    return rows


def test_a_sound_return_adds_up_and_has_its_limits_tested(tmp_path):
    results = run(tmp_path, sound())
    statement, found = results.statements.structural_liquidity, results.reconciliations[0]
    assert (statement.origin, statement.gap["14d"]) == ("filed", -5 * CRORE)
    assert statement.frame().loc["outflows"].to_numpy().sum() == 200 * CRORE
    limit = results.check("cumulative_mismatch.14d")
    assert (limit.status, limit.value, limit.headroom) == ("pass", -8, 2 * CRORE)
    assert (found.miscasts, found.last_digit) == ([], CRORE // 10)
    assert results.check(f"recast.{LIQUIDITY}").status == results.check(f"data.filed.{LIQUIDITY}").status == "pass"
    assert {one.row: one.read_as for one in found.rows if one.row in (4, 6, 7, 8, 14, 18)} == {
        4: "Capital",
        6: "Commercial paper",
        7: "Part of Borrowings",
        8: "A memorandum, not counted",
        14: "Advances (performing)",
        18: "The gap as a percentage of outflows",
    }
    assert len(found.rows) == 15


@pytest.mark.parametrize(
    ("row", "column", "text", "wrong"),
    [
        (7, 1, "33.0", [(5, "1-7 D", 53 * CRORE), (7, "Total", 33 * CRORE)]),
        (9, 11, "21.0", [(9, "Total", 20 * CRORE)]),
        (11, 2, "90.0", [(11, "8-14 D", 100 * CRORE)]),
        (16, 1, "3.0", [(16, "1-7 D", -3 * CRORE), (16, "Total", 6 * CRORE)]),
        (17, 4, "8.0", [(17, ">1-2 M", -8 * CRORE)]),
        (18, 2, "-10.5%", [(18, "8-14 D", -12.5)]),
        (19, 1, "5.0", [(19, "1-7 D", -5)]),
    ],
)
def test_each_slip_of_arithmetic_is_found_where_it_is(tmp_path, row, column, text, wrong):
    results = run(tmp_path, changed(row, column, text))
    assert [(one.row, one.column, one.recast) for one in results.reconciliations[0].miscasts] == wrong
    assert results.check(f"recast.{LIQUIDITY}").status == "breach"


@pytest.mark.parametrize(("text", "status"), [("57.1", "pass"), ("57.2", "breach")])
def test_each_part_may_be_out_by_half_its_last_digit(tmp_path, text, status):
    assert run(tmp_path, changed(13, 1, text)).check(f"recast.{LIQUIDITY}").status == status


@pytest.mark.parametrize(("row", "text"), [(13, "40.0"), (16, "(20.0)")])
def test_no_limit_passes_on_totals_that_the_return_itself_contradicts(tmp_path, row, text):
    assert run(tmp_path, changed(row, 1, text)).check("cumulative_mismatch.7d").status == "not_evaluated"


def test_outflows_printed_as_negatives_still_breach(tmp_path):
    rows = [["", *HEADINGS], line("Cash outflows", "(100)", "", ""), line("Cash inflows", "50", "", "")]
    assert run(tmp_path, rows).check("cumulative_mismatch.7d").value == -50


def test_an_unknown_line_is_counted_and_named(tmp_path):
    results = run(tmp_path, changed(9, 0, "3. Securitisation payouts"))
    assert "“3. Securitisation payouts” (row 9)" in results.check(f"data.filed.{LIQUIDITY}").message
    assert results.check(f"recast.{LIQUIDITY}").status == "pass"
    named = {"values": {"line": {"Securitisation payouts": "other_outflows"}}}
    results = run(tmp_path, changed(9, 0, "3. Securitisation payouts"), source=named)
    assert results.check(f"data.filed.{LIQUIDITY}").status == "pass"


def test_a_table_without_totals_is_added_up_and_flagged(tmp_path):
    rows = [["", *HEADINGS], line("Deposits", 5, 5, 5), line("Borrowings", 1, 1, 1), line("Advances", 9, 9, 9)]
    results = run(tmp_path, rows)
    assert results.statements.structural_liquidity.gap["7d"] == 3 * CRORE
    assert "No total of outflows is printed" in results.check(f"data.filed.{LIQUIDITY}").message


def test_rows_without_numbers_are_nested_by_their_arithmetic(tmp_path):
    rows = [
        ["Outflows", *HEADINGS],
        line("Market funding", 30, 0, 0),
        line("Paper", 10, 0, 0),
        line("Notes due", 20, 0, 0),
    ]
    rows += [line("Deposits", 7, 0, 0), line("Inter-corporate deposits", 40, 0, 0), line("Total", 77, 0, 0)]
    rows += [["Inflows", *HEADINGS], line("Cash", 50, 0, 0), line("Advances", 30, 0, 0), line("Sub-total", 80, 0, 0)]
    rows += [line("Other assets", 10, 0, 0), line("Total", 90, 0, 0)]
    results = run(tmp_path, rows)
    assert results.check(f"recast.{LIQUIDITY}").status == "pass"
    assert results.statements.structural_liquidity.gap["7d"] == 13 * CRORE


@pytest.mark.parametrize(
    ("title", "unit"),
    [
        ("(Rs. in Lakhs)", "lakh"),
        ("₹ in million", "million"),
        ("Amount in Rs '000", "thousand"),
        ("Amount in Rs.", "rupees"),
        ("All monetary items present in this return shall be reported in ₹ Lakhs Only", "lakh"),
    ],
)
def test_a_title_in_another_unit_is_refused_until_the_file_has_its_own(tmp_path, title, unit):
    with pytest.raises(Refusal, match=f"row 1: .*the return is in {unit}.*unit: {unit}"):
        run(tmp_path, [[title], *sound()])
    assert run(tmp_path, [[title], *sound()], source={"unit": unit}).check(f"data.filed.{LIQUIDITY}").status == "pass"
    assert (
        run(tmp_path, [[title], *sound()], source={"unit": "crore"}).check(f"data.filed.{LIQUIDITY}").status == "flag"
    )


@pytest.mark.parametrize(
    ("title", "status"),
    [
        ("As on 30-06-2026", "flag"),
        ("As at 30.09.26", "pass"),
        ("For the quarter ended 30 June 2026", "flag"),
        ("For the month ended September 30, 2026", "pass"),
        ("USD crore", "flag"),
        ("Million Homes Limited", "pass"),
    ],
)
def test_a_title_of_another_date_or_currency_is_flagged(tmp_path, title, status):
    assert run(tmp_path, changed(1, 0, title)).check(f"data.filed.{LIQUIDITY}").status == status


def test_a_note_gives_the_unit_or_the_date_that_the_title_does_not(tmp_path):
    with pytest.raises(Refusal, match="the return is in lakh"):
        run(tmp_path, [*sound(), ["(Rs in lakh)"]])
    note, doubt = ["Position as on 31.03.2026"], f"data.filed.{LIQUIDITY}"
    assert "31.03.2026" in run(tmp_path, [*sound()[1:], note]).check(doubt).message
    assert run(tmp_path, [*sound(), note]).check(doubt).status == "pass"


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (changed(10, 2, "4O.0"), 'row 10, column 8-14 D: "4O.0": this is not an amount'),
        (changed(10, 2, "NaN"), "this is not an amount"),
        ([*sound()[:4], ["Bonds", "1O"], *sound()[4:]], "this is not an amount"),
        (changed(10, 2, "#REF!"), "this is not an amount"),
        (changed(10, 2, "1e30"), r"more than 10\^15 rupees"),
        (sound()[:11], "no row gives the inflows"),
        (sound()[:2], "there are no figures"),
        (sound() + sound()[2:], "this total is printed a second time"),
    ],
)
def test_what_cannot_be_read_is_refused(tmp_path, rows, said):
    with pytest.raises(Refusal, match=said):
        run(tmp_path, rows)


def test_a_workbook_has_numbers_with_noise_and_per_cent_formats(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "return.xlsx") as book:
        sheet = book.add_worksheet("SLS")
        sheet.write_row(2, 1, ["Particulars", *HEADINGS[:10]])
        sheet.write_row(3, 1, ["Total outflows", 0.1 + 0.2, 100.25, *[1] * 8])
        sheet.write_row(4, 1, ["Total inflows", 0.6, 100.35, *[1] * 8])
        sheet.write_row(5, 1, ["Mismatch", 0.6 - 0.3, 100.35 - 100.25, *[0] * 8])
        sheet.write(6, 1, "Mismatch as % of outflows")
        sheet.write_row(6, 2, [1, 0.1 / 100.25, *[0] * 8], book.add_format({"num_format": "0.00%"}))
    results = check(
        write_book(tmp_path, NBFC, [{"a": 1}], positions=[], unit="crore", filed={LIQUIDITY: "return.xlsx"})
    )
    found = results.reconciliations[0]
    assert (found.sheet, found.last_digit, found.miscasts, found.figures_recast) == ("SLS", CRORE // 100, [], 20)


def test_a_rate_return_has_its_gap_limits_tested_and_its_duration_limits_not(tmp_path):
    headings = (
        "1-28 days|29 days and upto 3 months|3-6 m|6-12 m|1-3 y|3-5 y|5-7 y|7-10 y|10-15 y|Over 15 y|Non-sensitive"
    )
    rows = [
        ["", *headings.split("|")],
        ["A. Total liabilities", 90, *[0] * 9, 10],
        ["B. Off-balance sheet positions", 30],
    ]
    rows += [["C. Total RSL (A+B)", 120], ["D. Total assets", 47, *[0] * 8, 50, 3], ["Net gap", -73, *[0] * 8, 50]]
    limits = {"earnings_at_risk": {"shock_bp": 100, "max_pct": 5}, "equity_fall": {"shock_bp": 200, "max_pct": 15}}
    limits["rate_gap"] = {"base": "net_worth", "max_pct": {"28d": 80}}
    results = check(
        write_return(
            tmp_path, BANK, rows, RATE, policy={"limits": limits}, unit="crore", net_worth=100, net_interest_income=10
        )
    )
    assert results.earnings_at_risk["100"] == Decimal("-7020000.00")
    expected = {"board.earnings_at_risk": "breach", "board.rate_gap.28d": "pass", f"recast.{RATE}": "pass"}
    expected |= {"board.equity_fall": "not_evaluated", "equity_outlier": "not_evaluated"}
    assert {name: results.check(name).status for name in expected} == expected


def test_sub_items_may_be_lettered_and_of_which_rows_need_not_add_up(tmp_path):
    lines = {"1.Borrowings (i+ii)": 30, "(i) Debentures (A+B)": 20, "A. Secured": 15, "Of which; (a) Retail": 1}
    lines |= {"(b) Banks": 2, "B. Unsecured": 5, "(ii)Total bank loans": 10, "2.Statutory Dues": 4}
    lines |= {"A. TOTAL OUTFLOWS (Sum of 1 to 2)": 34, "B. TOTAL INFLOWS": 40}
    rows = [[label, "Y010", *line("", paise, 0, 0)[1:]] for label, paise in lines.items()]
    (found,) = run(tmp_path, [["", "", *HEADINGS], *rows]).reconciliations
    assert ([one.level for one in found.rows], found.miscasts) == ([0, 1, 2, 0, 0, 2, 1, 0, 0, 0], [])


@pytest.mark.parametrize(("amount", "status"), [("2.0", "pass"), ("20.0", "not_evaluated")])
def test_a_row_below_the_gaps_is_tried_as_an_outflow(tmp_path, amount, status):
    rows = [*sound()[:-1], line("Guarantees expected to devolve", amount, "-", "-")]
    assert run(tmp_path, rows).check("cumulative_mismatch.7d").status == status


def test_a_net_gap_that_the_totals_do_not_give_is_flagged_and_lets_no_limit_pass(tmp_path):
    rows = [["", *HEADINGS], line("A. Total liabilities", 35, 0, 0), line("B. Total assets", 30, 0, 0)]
    rows += [line("C. Gap", -5, 0, 0), line("D. Other products", 30, 0, 0), line("E. Net gap (C-D)", -35, 0, 0)]
    policy = {"limits": {"rate_gap": {"base": "net_worth", "max_pct": {"7d": 10}}}}
    results = run(tmp_path, rows, statement=RATE, policy=policy, net_worth=100)
    assert [results.check(name).status for name in ("board.rate_gap.7d", f"recast.{RATE}")] == ["not_evaluated", "flag"]
    assert "not counted: “D. Other products” (row 5)" in results.check(f"data.filed.{RATE}").message


@pytest.mark.parametrize(
    "rows",
    [
        [[cell.upper() for cell in row] for row in sound()],
        [*sound(), ["Place: Mumbai", "", "Date: 10/10/2026", "", "For Sample Limited"]],
        changed(5, 1, "50.0*"),
        [*sound(), ["C as % of A", "-0.05", "-0.12500000000000003", *["-"] * 7, "0.08"]],
        [sound()[0], ["Particulars", "1-7", "8-14", "15-30", *HEADINGS[3:]], *sound()[2:]],
    ],
    ids=["capitals", "signature", "footnote", "floating point", "days with no unit"],
)
def test_the_same_return_as_others_print_it(tmp_path, rows):
    results = run(tmp_path, rows)
    assert results.check("recast.structural_liquidity").status == "pass"
    assert results.check("cumulative_mismatch.14d").value == -8
