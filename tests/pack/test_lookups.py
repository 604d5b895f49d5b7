"""A book that is joined from lookups, summed, and filled from its ledger."""

import csv
import hmac
import io
import re

import pytest

from almcheck.model.refusal import Refusal
from almcheck.pack.build import pack
from almcheck.pack.verify import verify
from pack.packs import KEY, edited, members, rehashed, results_in, write_book

# Every word that must stay with the lender holds ZQX.
SETTINGS = """\
name: Test
rulebook: rbi-nbfc-alm-2025
as_of: 2026-09-30
positions:
  - file: loans.csv
    columns: {id: Loan, customer: Borrower, amount: [Not due, Due], maturity_date: Ends, coupon: Rate, head: Head,
              asset_class: Class, provision: Held}
    where: {Status: [Open]}
    lookups:
      - {file: ../masters/ZQXschemes.csv, key: Scheme}
      - {file: npa.csv, key: Loan, optional: true, unit: thousand}
  - file: paper.csv
    lookups: {file: holders.csv, key: id}
trial_balance:
  file: tb.csv
  columns: {id: Code}
  lookups: [{file: gl.csv, key: Code}]
  fills: true
"""
BOOK = {
    "alm.yaml": SETTINGS,
    "loans.csv": "Loan,Borrower,Scheme,Not due,Due,Ends,Status\n"
    "ZQX001,ZQXasha Rao,ZQXhome,4000000,100000,2031-09-30,Open\n"
    "ZQX002,ZQXasha Rao,ZQXplot,2000000,0,2029-03-31,Open\n"
    "ZQX003,ZQXravi,ZQXhome,700000,0,2028-03-31,Closed\n"
    "ZQX004,ZQXmeena,ZQXplot,900000,0,2030-06-30,Open\n",
    "../masters/ZQXschemes.csv": "Scheme,Head,Rate\nZQXhome,term_loans,9.25\nZQXplot,term_loans,11\n",
    "npa.csv": "Loan,Class,Held\nZQX004,substandard,135.5\nZQX999,doubtful,20\n",
    "paper.csv": "id,head,amount,maturity_date,coupon\nZQX500,commercial_paper,5000000,2026-10-05,0\n",
    "holders.csv": "id,customer\nZQX500,ZQXasha Rao\n",
    "tb.csv": "Code,Account,Debit,Credit\n1100,ZQXloans,7000000,\n1200,ZQXtill,4000000,\n2100,ZQXpaper,,5000000\n"
    "3100,ZQXpromoter,,5864500\n2900,ZQXprovision,,135500\n,Total,11000000,11000000\n",
    "gl.csv": "Code,head\n11*,term_loans\n1200,cash\n2100,commercial_paper\n2900,provisions\n"
    "3000..3999,equity_capital\n",
}


def book(folder, changes=None):
    (folder / "book").mkdir()
    return write_book(folder / "book", BOOK | (changes or {}))


def pseudonym(name):
    return "P-" + hmac.new(KEY, name.encode(), "sha256").hexdigest()[:20]


def test_lookups_travel_with_the_pack_and_cannot_be_changed_or_led_out_of_it(tmp_path, no_pango, verified):
    pack(book(tmp_path), tmp_path / "pack.zip")
    files = members(tmp_path / "pack.zip")
    assert files["inputs/elsewhere/1/ZQXschemes.csv"].decode() == BOOK["../masters/ZQXschemes.csv"]
    assert {"inputs/npa.csv", "inputs/holders.csv", "inputs/gl.csv"} <= files.keys()
    assert verified(files).exit_code == 0
    changed = verified(rehashed(edited(files, "inputs/npa.csv", "substandard", "doubtful")))
    assert any(line.startswith("results.json: statements.") for line in changed.differences)
    with pytest.raises(Refusal, match="leaves the pack"):
        verified(rehashed(edited(files, "inputs/alm.yaml", '"npa.csv"', '"../pack.json"')))


def test_a_pseudonymised_pack_joins_as_the_book_did_and_names_nobody(tmp_path, no_pango):
    accept = "accept: {data.balance: 'ZQX003 of zqxasha  rao, ZQX999 and ZQX7/b were sold on 3rd May 2026.'}\n"
    settings = book(tmp_path, {"alm.yaml": SETTINGS + accept})
    pack(settings, tmp_path / "pack.zip", key=KEY)
    files = members(tmp_path / "pack.zip")
    files |= {f"statements/{name}": part for name, part in members(io.BytesIO(files.pop("statements.xlsx"))).items()}
    legible = {name: re.sub(rb"base64,[\w+/=]+", b"", name.encode() + content) for name, content in files.items()}
    assert [name for name, text in legible.items() if b"zqx" in text.lower()] == []
    rows = [row for n in (1, 2) for row in csv.DictReader(io.StringIO(files[f"inputs/positions-{n}.csv"].decode()))]
    assert [row["customer"] for row in rows].count(pseudonym("ZQXASHA RAO")) == 3
    assert next(row for row in rows if row["id"] == pseudonym("ZQX004"))["asset_class"] == "substandard"
    assert f"{pseudonym('ZQX003')} of {pseudonym('ZQXASHA RAO')}, ".encode() in files["inputs/alm.yaml"]
    assert b"were sold on 3rd May 2026." in files["inputs/alm.yaml"]
    assert results_in(files)["statements"]["structural_liquidity"]["inflows"]["7d"] == 4_000_000
    assert verify(tmp_path / "pack.zip").exit_code == 0


def test_a_grave_doubt_about_the_originals_stays_grave(tmp_path, no_pango):
    settings = book(tmp_path, {"npa.csv": "Loan,Class,Held\nZQX999,doubtful,20\n"})
    results = pack(settings, tmp_path / "pack.zip", key=KEY).results
    assert results.check("data.unmatched_entries").grave
    assert "data.unmatched_entries" in results.check("data.reliable").message
    assert verify(tmp_path / "pack.zip").exit_code == 0
