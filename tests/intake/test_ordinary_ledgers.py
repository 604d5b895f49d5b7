"""One ledger, printed in the ways of several accounting systems. Each must give the same balances, or say why not."""

from decimal import Decimal

import pytest

from almcheck.model.refusal import Refusal
from intake.test_ledgers import ledger, marked, pair

GROUPS = {
    "Cash and bank": [("Till", "7012.35"), ("Current account", "41877.10")],
    "Loans": [("Home loans", "930455.00"), ("Plot loans", "120300.55")],
    "Debentures": [("NCD 2029", "-610000.00"), ("NCD 2031", "-275500.00")],
    "Reserves": [("Surplus", "-239411.40"), ("Wages", "25266.40")],
}
ACCOUNTS = {name: Decimal(value) for group in GROUPS.values() for name, value in group}
MAP = "Name,head\nTill,cash\nCurrent*,cash\nHome*,term_loans\nPlot*,term_loans\nNCD*,bonds\n"
MAP += "Surplus,reserves\nWages,reserves\n"
BALANCES = {"cash": 4888945, "term_loans": 105075555, "bonds": 88550000, "reserves": 21414500}
SIDE = Decimal("1124911.40")
FIVE_PAISE_OUT = ACCOUNTS | {"Till": Decimal("7012.40")}


def read(folder, text, table=MAP, **source):
    return ledger(folder, text, table, fills=True, **source)


def lines(cells, accounts=ACCOUNTS):
    return "".join(f"{name},{cells(value)}\n" for name, value in accounts.items())


def grouped(cells, accounts=ACCOUNTS, *, indent="  ", below=False, loans_out_by=0):
    text = ""
    for group, members in GROUPS.items():
        total = sum(Decimal(value) if name not in accounts else accounts[name] for name, value in members)
        total += loans_out_by if group == "Loans" else 0
        own = lines(cells, {indent + name: accounts[name] for name, _ in members if name in accounts})
        text += f"{own}Total {group},{cells(total)}\n" if below else f"{group},{cells(total)}\n{own}"
    return text


def moved(value):
    """The month's debits and credits, which are equal over the whole ledger."""
    return "300.00," if value > 0 else ",500.00"


def opening(value):
    return value - (300 if value > 0 else -500)


@pytest.mark.parametrize(
    "text",
    [
        "Name,Balance\n" + lines(str, FIVE_PAISE_OUT),
        "Name,Balance\n" + lines(lambda value: -value, FIVE_PAISE_OUT),
        "Name,Balance\n" + grouped(str, FIVE_PAISE_OUT, indent=""),
        "Name,Debit,Credit\n" + lines(pair, FIVE_PAISE_OUT),
        "Name,Debit,Credit\n" + lines(pair, FIVE_PAISE_OUT) + f"Total,{SIDE},{SIDE}\n",
        "Name,Debit,Credit\n" + grouped(pair, FIVE_PAISE_OUT) + f"Total,1124911.45,{SIDE}\nDifference,,0.05\n",
        "Name,Debit,Credit\n" + lines(pair, FIVE_PAISE_OUT) + "Difference in opening balances,,0.05\n",
    ],
)
def test_a_ledger_that_is_five_paise_out(tmp_path, text):
    assert read(tmp_path, text) == (BALANCES | {"cash": 4888950}, {})


def test_a_signed_ledger_that_lacks_a_line_keeps_its_signs_and_is_in_doubt(tmp_path):
    short = {name: value for name, value in ACCOUNTS.items() if name != "Till"}
    found, doubts = read(tmp_path, "Name,Balance\n" + lines(str, short))
    assert (found["bonds"], doubts["ledger_balance"].grave) == (88550000, True)
    assert "Rs 7,012.35" in doubts["ledger_balance"].message


@pytest.mark.parametrize(
    "text",
    [
        "Name,Debit,Credit\n" + lines(pair).replace("25266.40,", ",-25266.40") + "Total,1099645.00,1099645.00\n",
        "Name,Debit,Credit\n" + lines(pair).replace(",239411.40", "-239411.40,") + "Total,885500.00,885500.00\n",
        "Name,Debit,Credit\n"
        + lines(lambda value: f"{value}," if value > 0 else f",{value}")
        + f"Total,{SIDE},-{SIDE}\n",
        "Name,Debit,Credit\n" + lines(lambda value: f"{value}," if value > 0 else f",({-value})"),
        "Name,Debit,Credit\n" + lines(pair) + f"Total,,{SIDE}\n",
        "Name,Balance\n" + lines(marked) + f"Total Debits,{SIDE}\nTotal Credits,{SIDE}\n",
        "Name,Debit,Credit\n" + grouped(pair, loans_out_by=Decimal("0.05")),
    ],
)
def test_negatives_and_totals_of_one_side(tmp_path, text):
    assert read(tmp_path, text) == (BALANCES, {})


@pytest.mark.parametrize("table", [MAP, MAP + "Loans,term_loans\nTotal Loans,term_loans\n"], ids=["headless", "mapped"])
@pytest.mark.parametrize("below", [False, True])
@pytest.mark.parametrize("cells", [pair, str, marked])
def test_a_group_total_that_does_not_add_up_is_named_and_not_counted(tmp_path, table, below, cells):
    header = "Name,Debit,Credit\n" if cells is pair else "Name,Balance\n"
    found, doubts = read(tmp_path, header + grouped(cells, below=below, loans_out_by=1000), table)
    assert (found, list(doubts), doubts["printed_totals"].grave) == (BALANCES, ["printed_totals"], True)
    assert "Loans in row" in doubts["printed_totals"].message


def test_nor_is_the_total_of_a_group_that_has_lost_a_line(tmp_path):
    short = {name: value for name, value in ACCOUNTS.items() if name != "Plot loans"}
    found, doubts = read(tmp_path, "Name,Debit,Credit\n" + grouped(pair, short), MAP + "Loans,term_loans\n")
    assert found["term_loans"] == 93045500
    assert [doubt.grave for doubt in doubts.values()] == [True, True]


def test_an_account_that_is_called_total_or_has_no_head_is_not_set_aside(tmp_path):
    text = "Name,Debit,Credit\n" + grouped(pair).replace("Plot loans", "Total return notes")
    assert read(tmp_path, text, MAP + "Total return notes,term_loans\n") == (BALANCES, {})
    with pytest.raises(Refusal, match="Total return notes"):
        read(tmp_path, text)


@pytest.mark.parametrize(
    "header",
    [
        "Debit,Credit,YTD Debit,YTD Credit",
        "Debit,Credit,Debit (YTD),Credit (YTD)",
        "Debit,Credit,Cum. Dr,Cum. Cr",
        "Debit,Credit,Progressive Debit,Progressive Credit",
        "Debit,Credit,Debit Balance,Credit Balance",
        "Debit,Credit,Dr c/f,Cr c/f",
        "Debit,Credit,Debit as on 30-09-2026,Credit as on 30-09-2026",
        "MTD Debit,MTD Credit,YTD Debit,YTD Credit",
        "For the month,,Year to date,\n,Debit,Credit,Debit,Credit",
    ],
)
def test_balances_in_two_columns_beside_the_movements(tmp_path, header):
    assert read(tmp_path, f"Name,{header}\n" + lines(lambda value: f"{moved(value)},{pair(value)}")) == (BALANCES, {})


@pytest.mark.parametrize("heading", ["Balance", "YTD", "Net Balance", "Outstanding", "As on 30-09-2026", "EOD Balance"])
def test_balances_in_one_column_beside_the_movements(tmp_path, heading):
    text = f"Name,Debit,Credit,{heading}\n" + lines(lambda value: f"{moved(value)},{marked(value)}")
    assert read(tmp_path, text) == (BALANCES, {})


@pytest.mark.parametrize(
    ("header", "closing"),
    [
        ("OB,Debit,Credit,CB", marked),
        ("Previous Balance,Debit,Credit,Balance", marked),
        ("Balance as on 01-04-2026,Debit,Credit,Balance as on 30-09-2026", marked),
        ("Opening,Cumulative Debit,Cumulative Credit,Closing Balance", marked),
        ("Opening Balance,Debit,Credit,YTD Debit,YTD Credit", pair),
    ],
)
def test_balances_beside_opening_ones(tmp_path, header, closing):
    text = f"Name,{header}\n" + lines(lambda value: f"{marked(opening(value))},{moved(value)},{closing(value)}")
    assert read(tmp_path, text) == (BALANCES, {})


@pytest.mark.parametrize(
    "header",
    [
        "OB,Debit,Credit",
        "Last Month Balance,Debit,Credit",
        "Balance as on 01-04-2026,Debit,Credit",
        "Opening Balance,Cumulative Debit,Cumulative Credit",
    ],
)
def test_movements_with_no_closing_balance_are_refused(tmp_path, header):
    with pytest.raises(Refusal, match="movements"):
        read(tmp_path, f"Name,{header}\n" + lines(lambda value: f"{marked(opening(value))},{moved(value)}"))


@pytest.mark.parametrize(
    ("others", "source"),
    [
        ("Upto Sep Dr,Upto Sep Cr", {}),
        ("नामे शेष,जमा शेष", {}),
        ("YTD Debit,YTD Credit", {"columns": {"debit": "Debit", "credit": "Credit"}}),
    ],
)
def test_other_columns_that_may_be_the_balances_are_named_gravely(tmp_path, others, source):
    text = f"Name,Debit,Credit,{others}\n" + lines(lambda value: f"{moved(value)},{pair(value)}")
    doubt = read(tmp_path, text, **source)[1]["ledger_balance"]
    assert (doubt.grave, others.replace(",", ", ") in doubt.message) == (True, True)


def test_debits_and_credits_on_every_account_are_in_doubt(tmp_path):
    text = "Name,Debit,Credit\n" + lines(lambda value: "400,100" if value > 0 else "100,600")
    assert read(tmp_path, text)[1]["ledger_balance"].grave


def test_codes_counts_and_the_year_before_are_no_balances(tmp_path):
    text = "Name,Debit,Credit,GL Code,No. of entries,Previous Year Debit,Previous Year Credit\n"
    assert read(tmp_path, text + lines(lambda value: f"{pair(value)},1001.01,12,{pair(opening(value))}")) == (
        BALANCES,
        {},
    )


@pytest.mark.parametrize("title", ["Trial balance,As on 30-09-2026,", "Amount type:,YTD,", "Basis,,Net"])
def test_a_title_is_not_taken_for_the_heading_of_the_balances(tmp_path, title):
    assert read(tmp_path, f"{title}\nSample Housing Finance,,\nName,Debit,Credit\n" + lines(pair)) == (BALANCES, {})
