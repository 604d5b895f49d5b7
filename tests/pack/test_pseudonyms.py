import csv
import hmac
import io
import json
import re
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

from almcheck.model.refusal import Refusal
from almcheck.pack.account import account
from almcheck.pack.build import pack
from almcheck.pack.pseudonyms import read_key
from almcheck.pack.verify import verify
from almcheck.report.json_file import to_json
from almcheck.workflows.check import check
from pack.packs import KEY, members, results_in, write_book

# Every word that must stay with the lender holds ZQX, which nothing else in a pack does.
SETTINGS = """\
# Prepared by ZQXclerk
name: Test
rulebook: nhb-alm-2010
as_of: 2026-09-30
fx: {USD: 88.70}
positions:
  - file: ZQXloans.csv
    columns: {id: Account, amount: Balance, coupon: ROI, maturity_date: Due}
    constants: {head: term_loans, repayment: emi}
    values: {id: {ZQXold: ZQXnew}}
    where: {Branch: [ZQXpune, ZQXnever]}
  - {file: branches/*.csv, rows_without_id: accounts}
  - {file: ledger.csv, side_column: DC, rates: fraction, unit: lakh}
  - {file: signed.csv, positive: debit}
cash_flows: flows.csv
filed: {structural_liquidity: {file: return.xlsx, sheet: Return}}
"""
LOANS = """\
Loans of ZQXtitle
Account;Borrower;Branch;Balance;ROI;Due
ZQX001;ZQXasha;ZQXpune;1.000,50;9,5;13/01/2031
ZQX002;ZQXravi;ZQXgoa;7.777,00;9,5;13/01/2031
ZQX001;ZQXasha;ZQXpune;2.000,25;9,25%;01/02/2026
ZQXold;ZQXmeena;ZQXpune;300,00;8;15/03/2029
ZQX005;ZQXanil;ZQXpune;600,00;8;15/03/2028
ZQXstray 4471 on hold
Total;;;99,00;;
"""
HEADER = "id,head,amount,currency,maturity_date,Holder\n"
BOOK = {
    "alm.yaml": SETTINGS,
    "ZQXloans.csv": LOANS,
    "branches/ZQXeast.csv": HEADER + "ZQX101,commercial_paper,10.005,USD,2026-10-10,ZQXfund\n,cash,500,,,ZQXtill\n",
    "branches/ZQXwest.csv": HEADER + "ZQX102,bank_placements,40 Dr,,2026-11-20,ZQXbank\n",
    "ledger.csv": "head,amount,DC,coupon,maturity_date\nbonds,2,C,0.085,2028-01-13\nreserves,0.5,D,,\n",
    "signed.csv": "head,amount\nequity_capital,-900\nfixed_assets,70\n",
    "flows.csv": "id,date,principal\nZQX005,2027-03-15,200\nZQX005,2028-03-15,400\n",
}
BUCKETS = ["14d", "1m", "2m", "3m", "6m", "1y", "3y", "5y", "7y", "10y", "over_10y"]


def filed_return():
    book = openpyxl.Workbook()
    written = io.BytesIO()
    book.active.append(["ZQX101", "ZQXworkings"])
    sheet = book.create_sheet("Return")
    for row in (["Particulars", *BUCKETS], ["Total outflows", *[0] * 11], ["Total inflows", 500, 40, *[0] * 9]):
        sheet.append(row)
    book.save(written)
    return written.getvalue()


def legible(name, content):
    """A file's bytes, and whatever it holds compressed."""
    yield name.encode() + content
    if name.endswith(".xlsx"):
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            yield from map(book.read, book.namelist())
    if name.endswith(".pdf"):
        yield "".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages).encode()


def readable_texts(files):
    """Fonts are embedded as base64, in which three given letters turn up by chance. So they are left out."""
    texts = {name: b"\n".join(legible(name, content)) for name, content in files.items()}
    return {name: re.sub(rb"base64,[\w+/=]+", b"", text) for name, text in texts.items()}


def leaks(texts):
    return [name for name, text in texts.items() if re.search(rb"ZQX(?:\d{3}|[a-z]{3})", text) or KEY in text]


def pseudonym(name):
    return "P-" + hmac.new(KEY, name.encode(), "sha256").hexdigest()[:20]


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pseudonyms")
    settings = write_book(folder, BOOK | {"return.xlsx": filed_return()})
    pack(settings, folder / "pack.zip", key=KEY)
    return check(settings), folder / "pack.zip", members(folder / "pack.zip")


def test_no_id_dropped_cell_or_key_is_in_any_packed_byte(made):
    original, _, files = made
    assert b"ZQX001" in to_json(original)
    texts = readable_texts(files)
    assert leaks(texts) == []
    for name in ("report.pdf", "report.html", "statements.xlsx", "results.json", "trail.csv", "inputs/positions-1.csv"):
        assert pseudonym("ZQX001").encode() in texts[name], name
    assert pseudonym("ZQX005").encode() in files["inputs/cash_flows.csv"]


def test_the_values_of_the_stored_messages_hold_pseudonyms_and_no_name(made):
    original, _, files = made
    before = json.dumps(json.loads(to_json(original))["messages"])
    assert all(name in before for name in ("ZQX001", "ZQXloans", "ZQXpune", "ZQXnever"))
    packed = json.dumps(results_in(files)["messages"])
    assert "ZQX" not in packed
    assert pseudonym("ZQX001") in packed


def test_a_hindi_pack_hides_the_same_names_and_verifies(tmp_path, no_pango):
    settings = SETTINGS + "accept: {data.repeated_ids: ZQX001 has two parts.}\n"
    book = BOOK | {"alm.yaml": settings, "return.xlsx": filed_return()}
    pack(write_book(tmp_path, book), tmp_path / "pack.zip", key=KEY, lang="hi")
    files = members(tmp_path / "pack.zip")
    assert leaks(readable_texts(files)) == []
    assert f"{pseudonym('ZQX001')} has two parts.".encode() in files["results.json"]
    assert verify(tmp_path / "pack.zip").exit_code == 0


def test_the_figures_and_verdicts_are_those_of_the_original_tables(made):
    original, _, files = made
    packed = results_in(files)
    before = results_in({"results.json": to_json(original)})
    verdicts = {entry["id"]: (entry["status"], entry["value"]) for entry in packed["checks"]}
    assert verdicts == {entry["id"]: (entry["status"], entry["value"]) for entry in before["checks"]}
    for flagged in ("printed_totals", "unmatched_filter", "repeated_ids", "stale_dates"):
        assert verdicts[f"data.{flagged}"][0] == "flag"
    for side in ("inflows", "outflows"):
        assert packed["statements"]["structural_liquidity"][side] == before["statements"]["structural_liquidity"][side]


def test_an_account_keeps_its_row_and_what_was_left_out_is_stated(made):
    _, _, files = made
    trail = csv.DictReader(io.StringIO(files["trail.csv"].decode()))
    assert {(row["row"], row["id"]) for row in trail if row["file"] == "positions-1.csv"} == {
        (row, pseudonym(name)) for row, name in [("3", "ZQX001"), ("5", "ZQX001"), ("6", "ZQXnew"), ("7", "ZQX005")]
    }
    assert b"filter on Branch: 1 (Rs 7,777.00)" in files["index.html"]


def test_it_verifies_without_the_key(made, no_pango):
    found = verify(made[1])
    assert (found.exit_code, found.differences, list(found.by_hash_only)) == (0, [], [])
    assert "were not re-performed" in " ".join(account(found))


def test_collateral_still_finds_the_exposure_that_it_secures(tmp_path, no_pango):
    book = {
        "alm.yaml": "{name: Test, rulebook: rbi-basel2-2007, as_of: 2026-09-30, exposures: loans.csv}",
        "loans.csv": "id,kind,amount,counterparty,rating,collateral,collateral_amount,secures\n"
        "ZQX001,loan,1000,corporate,BBB,,,\nZQX002,collateral,0,,,cash,400,ZQX001\n",
    }
    packed = pack(write_book(tmp_path, book), tmp_path / "pack.zip", key=KEY)
    assert packed.results.capital.credit_rwa == 600
    assert not [name for name, content in members(tmp_path / "pack.zip").items() if b"ZQX00" in content]


def test_the_key_comes_from_a_file_or_the_environment_and_must_be_long(tmp_path, monkeypatch):
    monkeypatch.delenv("ALMCHECK_PACK_KEY", raising=False)
    with pytest.raises(Refusal, match="needs a secret key"):
        read_key(None)
    monkeypatch.setenv("ALMCHECK_PACK_KEY", KEY.decode())
    (tmp_path / "pack.key").write_bytes(KEY + b"\r\n")
    assert read_key(None) == read_key(tmp_path / "pack.key") == KEY
    monkeypatch.setenv("ALMCHECK_PACK_KEY", "hunter2")
    with pytest.raises(Refusal, match="could be guessed") as refused:
        read_key(None)
    assert "hunter2" not in str(refused.value)
