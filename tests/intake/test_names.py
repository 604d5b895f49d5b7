"""Customers, and the ids of a history, are one however they are spelt."""

import csv
import hmac
import io
import zipfile

import pytest

from almcheck import Refusal
from almcheck.intake import arrays
from almcheck.intake.batch import Batch
from almcheck.ladder.customers import customer_keys
from almcheck.pack.build import pack
from almcheck.workflows.study import study
from lender import NBFC, row, write_book, write_table

KEY = b"k" * 16
ALIKE = [("ABC", "abc"), ("Rao  & Sons", "RAO & SONS"), ("00123", "123"), ("123.0", "123"), ("0", "000"), ("É", "é")]
UNLIKE = [("123", "1230"), ("A01", "A1"), ("0A1", "A1"), ("12.5", "12"), ("AB C", "ABC")]


@pytest.mark.parametrize(("first", "second"), [*ALIKE, *UNLIKE])
def test_a_customer_is_matched_as_a_lookups_key_is(first, second):
    keys = customer_keys(Batch("book.csv", None, customers=arrays.texts([first, second, ""])))
    assert (keys[0] == keys[1], keys[2]) == ((first, second) in ALIKE, 0)


def deposit(day, name, maturity, renewal_of=""):
    return row("public_deposits", 100, maturity, date=day, id=name, renewal_of=renewal_of)


def respelt_history(folder, *further):
    """One deposit runs on and one is renewed, so none leaves early."""
    rows = [
        deposit("2026-08-31", "00123", "2027-06-30"),
        deposit("2026-08-31", "fd 9", "2026-09-15"),
        deposit("2026-09-30", "123.0", "2027-06-30", "#N/A"),
        deposit("2026-09-30", "FD 10", "2027-09-15", "FD  9"),
        *further,
    ]
    return {"deposits": write_table(folder / "deposits.csv", rows)}


def test_an_account_is_followed_through_a_spreadsheets_respelling(tmp_path):
    path = write_book(tmp_path, NBFC, [row("cash", 1)], history=respelt_history(tmp_path))
    (month,) = study(path).history.deposits[0].months
    assert (month.early, month.due, month.renewed) == (0, 100, 100)


def test_two_spellings_on_one_date_are_refused(tmp_path):
    history = respelt_history(tmp_path, deposit("2026-08-31", "123", "2028-01-31"))
    with pytest.raises(Refusal, match=r"stands twice on one date.*leading zeros"):
        study(write_book(tmp_path, NBFC, [row("cash", 1)], history=history))


def test_a_pack_gives_one_customer_one_pseudonym_and_a_placeholder_none(tmp_path):
    customers = ["ABC", "abc", "0042", "42.0", "#N/A", "NULL"]
    rows = [row("cash", at + 1, id=f"a{at}", customer=name) for at, name in enumerate(customers)]
    accept = {"data.balance": "Only abc was reviewed."}
    path = write_book(tmp_path, NBFC, rows, history=respelt_history(tmp_path), accept=accept)
    pack(path, tmp_path / "pack.zip", key=KEY)
    with zipfile.ZipFile(tmp_path / "pack.zip") as archive:
        texts = {name.rpartition("/")[2]: archive.read(name) for name in archive.namelist()}
    copy = list(csv.DictReader(io.StringIO(texts["positions-1.csv"].decode())))
    abc, number, account = ("P-" + hmac.new(KEY, name, "sha256").hexdigest()[:20] for name in (b"ABC", b"42", b"a0"))
    assert [cells["customer"] for cells in copy] == [abc, abc, number, number, "", ""]
    assert copy[0]["id"] == account
    assert f"Only {abc} was reviewed" in texts["alm.yaml"].decode()
