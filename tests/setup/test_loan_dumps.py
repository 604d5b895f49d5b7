"""A loan dump: the evidence of its side, another party's share, loans to staff, and daily payments."""

import csv

import pytest

from almcheck.folder.project import Folder
from almcheck.model.refusal import Refusal
from almcheck.setup.project import start
from lender import AS_OF, NBFC, row, run_book, write_table

LOAN = {"Loan No": "L1", "Product": "Home Loan", "Outstanding": 5000000, "ROI": 9, "Maturity Date": "31-Mar-2030"}
STAGED = LOAN | {"EMI": 140000, "Ind AS Stage": "Stage 1", "ECL Provision": 2000}


def begin(folder, rulebook=NBFC, **tables):
    files = [folder / write_table(folder / f"{name}.csv", rows) for name, rows in tables.items()]
    return start(folder, rulebook, files, as_of=AS_OF)


def proposed(folder, name):
    with (folder / f"{name}_heads.csv").open(encoding="utf-8-sig") as file:
        return {next(iter(line.values())): line["ALM head"] for line in csv.DictReader(file)}


@pytest.mark.parametrize("loan", [LOAN, STAGED])
@pytest.mark.parametrize("more", [{"Co-lender Share %": 80}, {"Co-lender Name": "Alpha"}, {"Previous Lender": "Beta"}])
def test_a_lender_that_is_not_owed_does_not_make_loans_borrowings(tmp_path, loan, more):
    begin(tmp_path, dump=[loan | more])
    assert proposed(tmp_path, "dump") == {"Home Loan": "term_loans"}


@pytest.mark.parametrize(
    ("file", "account"),
    [
        ("dump", LOAN | {"Lender": "Alpha"}),
        ("dump", STAGED | {"Product": "Term Loan", "Lender Name": "Alpha"}),
        ("dump", LOAN | {"Product": "Term Loan", "Lender": "Alpha", "Borrower Name": "A Rao"}),
        ("borrowings", LOAN | {"Product": "Term Loan", "EMI": 140000, "DPD": 0}),
    ],
)
def test_mixed_evidence_gives_no_head(tmp_path, file, account):
    begin(tmp_path, **{file: [account]})
    assert proposed(tmp_path, file) == {account["Product"]: ""}


@pytest.mark.parametrize("heading", ["Lender", "Name of Lender", "Bank / Lender"])
def test_a_column_of_lenders_shows_borrowings(tmp_path, heading):
    begin(tmp_path, dump=[LOAN | {"Product": "Term Loan", heading: "Alpha"}])
    assert proposed(tmp_path, "dump") == {"Term Loan": "term_borrowings"}


def test_a_product_of_the_other_side_does_not_take_the_files_head(tmp_path):
    products = ["Home Loan", "P7", "Public Deposit"]
    begin(tmp_path, loans=[STAGED | {"Loan No": f"L{at}", "Product": name} for at, name in enumerate(products)])
    assert proposed(tmp_path, "loans") == {"Home Loan": "term_loans", "P7": "term_loans", "Public Deposit": ""}


def test_what_is_still_to_be_lent_with_a_partner_is_no_bank_line(tmp_path):
    begin(tmp_path, pipeline=[{"Loan No": "L1", "Co-lender": "Alpha", "Undisbursed Amount": 5000000}])
    assert "head: credit_lines_available" not in (tmp_path / "alm.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Assigned %", 80), ("Co-lender Share %", "80%"), ("COLENDER_SHARE", 80), ("Partner POS", 4000000), ("DA %", "")],
)
def test_anothers_share_is_pointed_out_and_not_read(tmp_path, heading, cell):
    started = begin(tmp_path, dump=[LOAN | {heading: cell}])
    (line,) = (line for line in started.guessed.values() if line.key == "own_share")
    assert line.comment.startswith(heading)
    folder = Folder(tmp_path)
    assert "own_share" not in folder.settings.positions[0].columns
    assert line.comment in [guess.doubt for guess in folder.alm.guesses(("positions", 0))]


@pytest.mark.parametrize(
    "more", [{"Assigned %": 80, "Our Share %": 20}, {"Assigned To": "A Rao"}, {"Partner ROI %": 8}]
)
def test_nothing_is_said_where_no_share_is_missing(tmp_path, more):
    started = begin(tmp_path, dump=[LOAN | more])
    assert "own_share" not in [line.key for line in started.guessed.values()]


@pytest.mark.parametrize(
    ("second", "head"),
    [
        (None, "other_assets"),
        ({"Product": "Staff Loan", "Outstanding": 100000}, "term_loans"),
        ({"Product": "P7", "Outstanding": 200000}, "term_loans"),
    ],
)
def test_staff_loans_are_term_loans_only_if_the_dump_holds_them(tmp_path, second, head):
    balances = {"Housing Loans": "5000000 Dr", "Staff Loans": "200000 Dr", "Share Capital": "5200000 Cr"}
    ledger = [{"Particulars": name, "Closing Balance": balance} for name, balance in balances.items()]
    begin(tmp_path, loans=[STAGED, STAGED | {"Loan No": "L2"} | second] if second else [STAGED], tb=ledger)
    assert proposed(tmp_path, "tb")["Staff Loans"] == head


def test_the_heads_of_the_ledger_alone_are_listed(tmp_path):
    begin(tmp_path)
    assert "only: loan_provisions, off_balance_sheet\n" in (tmp_path / "alm.yaml").read_text(encoding="utf-8")


def test_daily_payments_are_sent_to_cash_flows(tmp_path):
    with pytest.raises(Refusal) as refused:
        run_book(tmp_path, NBFC, [row("term_loans", 100, "2027-09-30", coupon=9, frequency="daily")])
    assert "cash_flows" in refused.value.faults[0].remedy
