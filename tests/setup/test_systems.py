"""From files in the manner of several systems, through the tables of codes, to a checked book."""

import csv
import shutil
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from almcheck.intake.settings import load_settings
from almcheck.model.refusal import Refusal
from almcheck.setup.project import start
from almcheck.workflows.check import check

LENDER = Path(__file__).parents[2] / "fixtures" / "lender"
EXPORTS = ("loans.csv", "borrowings.csv", "deposits.txt", "trial_balance.csv")
HFC, BANK = "rbi-nbfc-alm-2025", "rbi-bank-alm-2025"

ADVANCES = """FORACID|CIF_ID|SCHM_CODE|SANCT_LIM|CLR_BAL_AMT|LIM_EXP_DATE|EI_AMT|NRML_INT_PCNT|PEG_REVIEW_DATE
001206000101|R1001|HL001|3000000|-2500000.00|12-03-2041|26500|8.75|01-12-2026
001205000102|R1002|CC101|5000000|-1600000.00|30-06-2027|0|10.5|01-11-2026
"""
BANK_DEPOSITS = """SAMPLE BANK LTD   RUN DATE: 01/10/2026
DEPOSIT BALANCE FILE AS ON 30/09/2026
BR_NO,ACCT_NO,ACCT_TYPE,PRODUCT_DESC,CURR_BAL,INT_RATE,INT_ACCRUED,TERM_DAYS,MAT_DT,MAT_VALUE
4,30011112221,1011,SB-GEN-PUB-IND,52000.00,2.70,120,,,
4,30011112232,0021,CA-GEN-PUB-OTH,752000.00,0,0,,,
4,30011112243,2511,STDR-PUB-IND,500000.00,7.10,12000,730,14/05/2028,575571
4,30011112265,9907,XQ-77,1000.00,0,0,,,
"""
SIGNED_LEDGER = """G/L Acct\tShort Text\tBalance Carryforward\tDebit period\tCredit period\tAccumulated Balance
0000100000\tShare capital\t3,700,000.00-\t0.00\t0.00\t3,700,000.00-
0000150000\tSavings bank deposits\t40,000.00-\t0.00\t13,000.00\t53,000.00-
0000151000\tCurrent deposits\t752,000.00-\t0.00\t0.00\t752,000.00-
0000152000\tTerm deposits\t500,000.00-\t0.00\t0.00\t500,000.00-
0000200000\tCash on hand\t100,000.00\t20,000.00\t10,000.00\t110,000.00
0000210000\tBalance with RBI\t900,000.00\t0.00\t0.00\t900,000.00
0000220000\tHousing loans\t2,500,000.00\t0.00\t0.00\t2,500,000.00
0000221000\tCash credit\t1,492,000.00\t108,000.00\t0.00\t1,600,000.00
0000400000\tInt. income loans\t0.00\t0.00\t105,000.00\t105,000.00-
"""
JOINED_DUMP = """AGREEMENTNO,PRODUCTFLAG,TENURE,MATURITYDATE,EFFRATE,EMI,PRINCIPALOUTSTANDING,PRINCIPALOVERDUE,DPD
LNH001,HL,240,05/01/2040,9.5,28700,2600000,0,0
LNH002,HL,180,15/06/2037,9.9,21370,1700000,7000,15
LNH003,ZX9,120,15/06/2033,12,14347,800000,30000,168
"""
REGISTER = """Sr No,Name of Lender,Nature of Facility,Outstanding,Rate of Interest,Repayment,Date of Maturity
1,Alpha Bank,Term Loan,20.00,8.65,Quarterly,31-03-2030
2,Trustee,Secured NCD Series 2,10.00,9.1,At maturity,15-01-2029
"""
NAMED_LEDGER = """Sample Housing Pvt Ltd,,
Trial Balance,,
1-Apr-26 to 30-Sep-26,,
Particulars,Closing Balance,
,Debit,Credit
Capital Account,,5000000.00
  Equity Shares,,4100000.00
  General Reserve,,900000.00
Loans (Liability),,3000000.00
  Alpha Bank A/c 0042,,2000000.00
  Debentures,,1000000.00
Current Assets,7900000.00,
  Bank Accounts,2763000.00,
    Alpha 7781,2763000.00,
  Home Loans,5137000.00,
Indirect Incomes,,400000.00
  Sundry Receipts,,400000.00
Indirect Expenses,500000.00,
  Vehicle Running,200000.00,
  =Tea & Coffee,300000.00,
Grand Total,8400000.00,8400000.00
"""


def begin(folder, rulebook, files, **options):
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return start(folder / "book", rulebook, [folder / name for name in files], **options)


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def heads(path):
    return {next(iter(row.values())): row["ALM head"] for row in table(path)}


def agree(folder, blank=""):
    """As a user would, in a spreadsheet that saves without the byte order mark."""
    for path in folder.glob("*_heads.csv"):
        rows = [row | {"Proposal": "", "ALM head": row["ALM head"] or blank} for row in table(path)]
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([rows[0].keys(), *(row.values() for row in rows)])


def gaps(results):
    return results.statements.structural_liquidity.gap, results.statements.rate_sensitivity["ALL"].gap


def statuses(results):
    return {one.id: one.status for one in results.checks}


def test_the_sample_lender_from_its_exports_to_its_statements(tmp_path):
    for name in EXPORTS:
        shutil.copy(LENDER / name, tmp_path)
    started = start(tmp_path / "book", HFC, [tmp_path / name for name in EXPORTS])
    assert (started.undecided, [line.value for line in started.guessed.values()]) == ({}, ["2026-09-30"])
    proposed = statuses(check(tmp_path / "book" / "alm.yaml"))
    agree(tmp_path / "book")
    ours, kept = check(tmp_path / "book" / "alm.yaml"), check(LENDER / "alm.yaml")
    assert {name for name, status in proposed.items() if status != statuses(ours).get(name, "pass")} == {
        "data.proposed_entries"
    }
    assert gaps(ours) == gaps(kept)
    assert {statuses(kept)[name] for name in ("data.trial_balance", "data.reliable")} == {"pass"}


def test_a_banks_files_with_a_signed_ledger(tmp_path):
    started = begin(tmp_path, BANK, {"advances.txt": ADVANCES, "deposits.csv": BANK_DEPOSITS, "gl.txt": SIGNED_LEDGER})
    book = tmp_path / "book"
    assert not started.undecided
    assert heads(book / "advances_heads.csv") == {"HL001": "term_loans", "CC101": "cash_credit"}
    assert list(heads(book / "deposits_heads.csv").items()) == [
        ("'0021", "current_deposits"),
        ("2511", "term_deposits"),
        ("1011", "savings_deposits"),
        ("9907", ""),
    ]
    with pytest.raises(Refusal, match="9907"):
        check(book / "alm.yaml")
    agree(book, "savings_deposits")
    results = check(book / "alm.yaml")
    assert (results.as_of, statuses(results)["data.trial_balance"]) == (date(2026, 9, 30), "pass")


@pytest.mark.parametrize(("booked", "plus"), [("5137000", ["PRINCIPALOVERDUE"]), ("5100000", [])])
@pytest.mark.parametrize("owed", ["PRINCIPALOUTSTANDING", "POS"])
def test_the_ledger_settles_a_unit_and_what_the_principal_includes(tmp_path, owed, booked, plus):
    dump = JOINED_DUMP.replace("PRINCIPALOUTSTANDING", owed)
    ledger = NAMED_LEDGER.replace("5137000", booked).replace("2763000", str(7_900_000 - int(booked)))
    started = begin(tmp_path, HFC, {"a.csv": dump, "b.csv": REGISTER, "c.csv": ledger})
    assert not started.undecided
    assert not {"amount", "unit"} & {line.key for line in started.guessed.values()}
    loans, borrowings = load_settings(tmp_path / "book" / "alm.yaml")[0].positions
    assert (loans.headings("amount"), borrowings.unit) == ([owed, *plus], "lakh")
    assert [
        (row["ALM head"], row["ALM repayment"], row["Rupees in all"])
        for row in table(tmp_path / "book" / "b_heads.csv")
    ] == [
        ("term_borrowings", "equal_principal", "2000000.00"),
        ("bonds", "bullet", "1000000.00"),
    ]
    assert heads(tmp_path / "book" / "c_heads.csv") == {
        "Home Loans": "term_loans",
        "Equity Shares": "equity_capital",
        "Alpha 7781": "bank_current_accounts",
        "Alpha Bank A/c 0042": "term_borrowings",
        "Debentures": "bonds",
        "General Reserve": "reserves",
        "Sundry Receipts": "reserves",
        "'=Tea & Coffee": "reserves",
        "Vehicle Running": "reserves",
    }
    assert statuses(check(tmp_path / "book" / "alm.yaml"))["data.trial_balance"] == "pass"


def test_a_list_of_npas_and_a_product_master_are_no_further_accounts(tmp_path):
    npas = "Loan No,Outstanding,NPA Date,Provision\nLNH003,830000,14/07/2026,124500\n"
    master = "Code,Product Name\nHL,Home loan\nZX9,Bill discounting\n"
    begin(tmp_path, HFC, {"a.csv": JOINED_DUMP, "npa.csv": npas, "master.csv": master}, as_of=date(2026, 9, 30))
    (loans,) = load_settings(tmp_path / "book" / "alm.yaml")[0].positions
    assert (loans.columns["npa_date"], loans.columns["provision"]) == ("NPA Date", "Provision")
    assert heads(tmp_path / "book" / "a_heads.csv") == {"HL": "term_loans", "ZX9": "bills_purchased"}
    totals = [file.total for file in check(tmp_path / "book" / "alm.yaml").inputs if file.role == "positions"]
    assert totals == [5_137_000]


def test_a_register_that_tells_emis_by_their_frequency(tmp_path):
    register = """Sample Housing Ltd
Lender,Facility Ref,Nature of Facility,Outstanding,ROI,Final Maturity,Principal Frequency,Instalment Amount
Alpha,T-1,Term Loan,1000,12,10.12.2026,Monthly EMI,400
Beta,T-2,Term Loan,1000,12,10.12.2026,Monthly instalments,400
NHB,R-1,NHB Refinance,1000,12,10.12.2026,Bullet,
"""
    assert not begin(tmp_path, HFC, {"b.csv": register}, as_of=date(2026, 9, 30)).undecided
    assert heads(tmp_path / "book" / "b_heads.csv") == {"Term Loan": "term_borrowings", "NHB Refinance": "refinance"}
    settings = load_settings(tmp_path / "book" / "alm.yaml")[0]
    assert (settings.name, settings.positions[0].columns["id"]) == ("Sample Housing Ltd", "Facility Ref")
    # The EMI includes Rs 10 of interest, and the other pays it on top.
    assert check(tmp_path / "book" / "alm.yaml").statements.structural_liquidity.outflows["14d"] == 400 + 410


def test_the_rarer_terms_of_a_loan_are_proposed(tmp_path):
    terms = {
        "moratorium_interest": ("Morat Int Treatment", "Capitalise"),
        "next_due_date": ("NEXT_DMD_DATE", "05/10/2026"),
        "day_count": ("Day Count", "ACT/365"),
        "drawdown_date": ("Expected Disb Date", "20/11/2026"),
        "asset_class": ("SUB_CLASSIFICATION", "STD"),
    }
    names, cells = (",".join(one) for one in zip(*terms.values(), strict=True))
    dump = f"Loan No,POS,EMI,MAIN_CLASSIFICATION,{names}\nL1,90000,900,PA,{cells}\n"
    assert not begin(tmp_path, HFC, {"a.csv": dump}, as_of=date(2026, 9, 30)).undecided
    (loans,) = load_settings(tmp_path / "book" / "alm.yaml")[0].positions
    assert {name: loans.columns.get(name) for name in terms} == {name: one[0] for name, one in terms.items()}


def test_codes_stay_text_and_the_users_own_table_stays(tmp_path):
    codes = ["007", "=1+1", "@x", "-2", "+3", "1E5", "MAR1", "1-2", "TRUE", "1234567890123456", "4*", "आवास"]
    (tmp_path / "book").mkdir()
    (tmp_path / "book" / "a_heads.csv").write_text("ours")
    text = "Account No,Product,Balance\n" + "".join(f"A{at},{code},{90000 - at}\n" for at, code in enumerate(codes))
    begin(tmp_path, HFC, {"a.csv": text}, as_of=date(2026, 9, 30))
    assert (tmp_path / "book" / "a_heads.csv").read_text() == "ours"
    path = tmp_path / "book" / "a_heads_2.csv"
    assert list(heads(path)) == [*(f"'{code}" for code in codes[:-1]), "आवास"]
    path.write_text(path.read_text(encoding="utf-8").replace(",1,,", ",1,cash,"), encoding="utf-8")
    totals = [file.total for file in check(tmp_path / "book" / "alm.yaml").inputs if file.role == "positions"]
    assert totals == [Decimal(sum(90000 - at for at in range(len(codes))))]


@pytest.mark.parametrize(
    "ledger",
    [
        "Ledger Name,Group,Opening Balance,Debit,Credit,Closing Balance\n"
        "Promoters,Capital Account,500.00 Cr,,,500.00 Cr\n"
        "Till,Cash-in-hand,100.00 Dr,450.00,60.00,490.00 Dr\nDiwali,Indirect Expenses,,10.00,,10.00 Dr\n",
        "Account,Account Name,Opening,,Transactions,,Closing,\n,,Dr,Cr,Dr,Cr,Dr,Cr\n1001,Share capital,,500,,,,500\n"
        "2001,Cash,100,,450,60,490,\n5001,Rent,,,10,,10,\n",
        "GL SUB HEAD|DESCRIPTION|BALANCE|DR/CR\n10100|SHARE CAPITAL|500.00|CR\n50100|CASH ON HAND|490.00|DR\n"
        "EXPENSES|||\n80100|CSR|10.00|DR\n",
    ],
)
def test_a_trial_balance_is_known_by_its_headings(tmp_path, ledger):
    begin(tmp_path, BANK, {"a.txt": ledger})
    rows = [
        (row["ALM head"], row["Rupees in all (credit negative)"]) for row in table(tmp_path / "book" / "a_heads.csv")
    ]
    assert rows == [("equity_capital", "-500.00"), ("cash", "490.00"), ("reserves", "10.00")]
