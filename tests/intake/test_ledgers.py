import random
from collections import Counter

import pytest

from almcheck.intake.ledger.trial_balance import ledger_accounts, read_trial_balance
from almcheck.intake.source import LedgerSource
from almcheck.model.refusal import Refusal
from intake.reading import CREDIT_HEADS, HEADS, new_reader

MAP = "Name,head\nTill,cash\nHome loans,term_loans\nNCD 2029,bonds\nSurplus,reserves\nWages,reserves\n"
BALANCES = {"cash": 7000, "term_loans": 93000, "bonds": 81000, "reserves": 19000}
ACCOUNTS = [("Till", 70), ("Home loans", 930), ("NCD 2029", -810), ("Surplus", -215), ("Wages", 25)]


def ledger(folder, text, table=MAP, key="Name", **source):
    (folder / "tb.csv").write_text(text, encoding="utf-8")
    (folder / "map.csv").write_text(table, encoding="utf-8")
    reader = new_reader(folder, batch_rows=3)
    source = LedgerSource(file="tb.csv", lookups=[{"file": "map.csv", "key": key}], **source)
    found = read_trial_balance(reader, source, HEADS, CREDIT_HEADS)
    reader.faults.refuse_if_any()
    entry = reader.inputs[0]
    assert entry.rows_read == entry.rows_used + sum(left.rows for left in entry.left_out)
    return found, {doubt.kind: doubt for doubt in reader.doubts}


def pair(value):
    return f"{value}," if value > 0 else f",{-value}"


def marked(value):
    return f"{abs(value)} {'Dr' if value > 0 else 'Cr'}"


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Name,Debit,Credit", pair),
        ("Name,Dr. Bal (Rs),Cr. Bal (Rs)", pair),
        ("Name,Debit,Credit,Balance", lambda value: f"{pair(value)},{abs(value)}"),
        ("Name,Op. Bal,Debit,Credit,Balance", lambda value: f"1,2,3,{marked(value)}"),
        ("Name,Balance", marked),
        ("Name,Balance", str),
        ("Name,Amount", lambda value: str(-value)),
        ("Name,Opening,Dr/Cr,Closing Balance,Dr/Cr", lambda value: "3,Cr," + marked(value).replace(" ", ",")),
        ("Name,Opening Balance,Debit,Credit,Closing Balance as on 30-Sep-2026", lambda value: f"1,2,3,{marked(value)}"),
        ("Name,Beginning Balance,Period Debit,Period Credit,Ending Balance", lambda value: f"1,2,3,{value}"),
        ("Name,Balance carryforward,Debit,Credit,Accumulated balance", lambda v: f"1,2,3,{abs(v)}{'-' * (v < 0)}"),
        ("Name,Opening,,Movement,,Closing,\n,Debit,Credit,Debit,Credit,Debit,Credit", lambda v: f"1,,2,3,{pair(v)}"),
        ("Trial Balance,,\nName,A Lender,\n,1-Apr-26 to 30-Sep-26,\n,Closing Balance,\n,Debit,Credit", pair),
        (
            "Name,A Lender,,,\n,Opening,Transactions,,Closing\n,Balance,Debit,Credit,Balance",
            lambda v: f"1,2,3,{marked(v)}",
        ),
    ],
)
def test_the_closing_balance_is_found_however_it_is_printed(tmp_path, header, cells):
    text = header + "".join(f"\n{name},{cells(value)}" for name, value in ACCOUNTS) + "\n"
    assert ledger(tmp_path, text) == (BALANCES, {})


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("Name,Opening Balance,Debit,Credit", "movements"),
        ("Name,x,Closing Balance (2026),Closing Balance (2025)", "more than one column"),
        ("Name,x,y,z", "no balance was found"),
    ],
)
def test_a_closing_balance_is_not_guessed(tmp_path, header, words):
    with pytest.raises(Refusal, match=words):
        ledger(tmp_path, f"{header}\nTill,1,2,3\n")


def grown(chance, side, code, depth):
    """A group as (code, parts), or an account as (code, balance)."""
    if depth == 3 or (depth and chance.random() < 0.4):
        return code, side * chance.randrange(1000, 9_999_999) * (-1 if chance.random() < 0.1 else 1)
    return code, [grown(chance, side, f"{code}{at + 1}", depth + 1) for at in range(chance.randint(1, 4))]


def accounts_of(node):
    return [account for part in node[1] for account in accounts_of(part)] if isinstance(node[1], list) else [node]


def printed(node, style, depth=0):
    code, parts = node
    label = {"indent": "  " * depth + "L{}", "code": "{:0<4}"}.get(style.split()[0], "L{}").format(code)
    total = pair(sum(value for _, value in accounts_of(node)))
    if not isinstance(parts, list):
        return [f"{label},{total}"]
    inner = [line for part in parts for line in printed(part, style, depth + 1)]
    above = [f"{label},{total if 'above' in style else ','}"]
    return above + inner + [f"{'Total ' * ('total' in style)}{label},{total}"] * ("below" in style)


STYLES = ["indent above", "indent below", "code above", "code below", "flat above", "flat below", "flat total below"]


@pytest.mark.parametrize("style", [*STYLES, "indent total above below"])
@pytest.mark.parametrize("by_prefix", [False, True])
def test_group_totals_are_never_counted(tmp_path, style, by_prefix):
    heads = {"1": "cash", "2": "term_loans", "3": "bonds", "4": "reserves", "5": "reserves"}
    for seed in range(4):
        chance = random.Random(seed)
        tree = [grown(chance, side, code, 0) for code, side in zip("1234", (1, 1, -1, -1), strict=True)]
        tree.append(("5", -sum(value for node in tree for _, value in accounts_of(node))))
        accounts, expected = [account for node in tree for account in accounts_of(node)], Counter()
        for code, value in accounts:
            expected[heads[code[0]]] += 100 * value * (-1 if heads[code[0]] in CREDIT_HEADS else 1)
        lines = [line for node in tree for line in printed(node, style)]
        debits = sum(max(value, 0) for _, value in accounts)
        lines += [f"Grand Total,{debits},{debits}"] * (seed % 2)
        keys = [f"{code}*" for code in heads] if by_prefix else [code for code, _ in accounts]
        form = "L{}" if "code" not in style else "{}" if by_prefix else "{:0<4}"
        table = "Name,head\n" + "".join(f"{form.format(key)},{heads[key[0]]}\n" for key in keys)
        assert ledger(tmp_path, "\n".join(["Name,Debit,Credit", *lines, ""]), table) == (expected, {}), seed


EQUAL = (
    "Name,Debit,Credit\nDeposits,150,\nFD a,50,\nFD b,50,\nFD c,50,\nLoans,300,\nx,100,\ny,200,\nFunds,,450\nNCD,,450\n"
)


def test_equal_accounts_are_not_taken_for_a_group(tmp_path):
    table = "Name,head\nFD*,cash\nx,term_loans\ny,term_loans\nNCD,bonds\n"
    assert ledger(tmp_path, EQUAL, table) == ({"cash": 15000, "term_loans": 30000, "bonds": 45000}, {})
    lines = ledger_accounts(tmp_path, LedgerSource(file="tb.csv"), new_reader(tmp_path).settings)
    assert [(line.name, line.groups, line.debit) for line in lines[2:]] == [
        ("FD c", ["Deposits"], 5000),
        ("x", ["Loans"], 10000),
        ("y", ["Loans"], 20000),
        ("NCD", ["Funds"], -45000),
    ]


def test_an_unmapped_account_is_refused_though_it_equals_its_neighbours(tmp_path):
    text = "Name,Debit,Credit\nGold,100,\nTill,30,\nHome loans,70,\nNCD 2029,,200\nDormant,,\n"
    with pytest.raises(Refusal, match=r'1 code has no entry in map.csv: "Gold" \(Rs 100.00, 1 row\)'):
        ledger(tmp_path, text)


def test_sums_that_may_be_chance_are_counted_and_raised_until_a_grand_total_settles_them(tmp_path):
    text = "Name,Debit,Credit\nA1,5,\nA2,2,\nA3,3,\nA4,11,\nB1,,5\nB2,,1\nB3,,4\nB4,,11\n"
    table = "Name,head\nA*,cash\nB*,bonds\n"
    found, doubts = ledger(tmp_path, text, table)
    assert (found["cash"], doubts["printed_totals"].grave) == (2100, True)
    assert ledger(tmp_path, text + "Total,21,21\n", table) == ({"cash": 2100, "bonds": 2100}, {})
    assert ledger(tmp_path, text + "Total,16,16\n", table) == ({"cash": 1600, "bonds": 1600}, {})


def test_a_ledger_that_does_not_balance_or_foot_is_raised(tmp_path):
    text = "Name,Debit,Credit\nTill,70.25,\nNCD 2029,,90.10\nTotal,90.10,90.10\n"
    _, doubts = ledger(tmp_path, text)
    assert "they differ by Rs 19.85" in doubts["ledger_balance"].message
    assert doubts["ledger_balance"].grave
    assert doubts["printed_totals"].grave
    found, doubts = ledger(tmp_path, "Name,Debit,Credit\nTill,7,\nHome loans,9,\nTotal,26,\nNCD 2029,,16\n")
    assert (found["cash"], list(doubts)) == (700, ["printed_totals"])


def test_rounded_groups_are_still_proven(tmp_path):
    text = "Name,Debit,Credit\nAssets,10.01,\n  Till,0.70,\n  Home loans,9.30,\nNCD 2029,,10.01\n"
    found, doubts = ledger(tmp_path, text, unit="crore")
    assert (found["term_loans"], doubts["ledger_balance"].grave) == (93 * 10**8, False)


def test_pages_memoranda_and_bad_cells(tmp_path):
    page = "Trial balance page 1,,\nName,Debit,Credit\n"
    rest = "NCD 2029,,810\nSurplus,,215\nWages,25,\nBills held,40,\nBills lodged,,40\n------,-----,-----\n"
    text = f"{page}Till,70,\nHome loans,930,\nCarried Over,1000,\n\n{page}Brought Forward,1000,\n{rest}"
    table = MAP + "Bills*,off_balance_sheet\n"
    assert ledger(tmp_path, text, table) == (BALANCES, {})
    with pytest.raises(Refusal, match=r'row 12, column debit: "#REF!"'):
        ledger(tmp_path, text.replace("25,", "#REF!,"), table)


BARRED = """\
G/L Account Balances                                   Page 1
--------------------------------------------------------------
| |G/L acct|Name      |Balance Carryforward|Accumulated Balance|
--------------------------------------------------------------
| |100100  |Till      |               5.00 |             70.00 |
| |100200  |Home loans|               6.00 |            930.00 |
|*|        |          |              11.00 |          1,000.00 |
| |200100  |NCD 2029  |               7.00-|            810.00-|
| |200200  |Surplus   |               4.00-|            190.00-|
|*|        |          |              11.00-|          1,000.00-|
|**|       |          |               0.00 |              0.00 |
--------------------------------------------------------------
"""
SPACED = """\
                  TRIAL BALANCE AS ON 30-09-2026
Code    Name                 Debit Balance    Credit Balance
------  -------------------  -------------    --------------
        ASSETS
10010   Till                         70.00
10020   Home loans                  930.00
        Sub Total                 1,000.00
        LIABILITIES
20010   NCD 2029                                      810.00
20020   Surplus                                       190.00
        Sub Total                                   1,000.00
------  -------------------  -------------    --------------
        Grand Total               1,000.00          1,000.00
                  *** End of report ***
"""


@pytest.mark.parametrize("text", [BARRED, SPACED], ids=["barred", "spaced"])
def test_a_printed_report(tmp_path, text):
    assert ledger(tmp_path, text) == (BALANCES, {})
