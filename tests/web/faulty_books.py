"""Books with something wrong in them. Most are in the folder `books`, and the rest are made here."""

import gzip
import io
import zipfile
from pathlib import Path

import xlsxwriter
import yaml

USUAL = {"name": "Sample", "rulebook": "rbi-nbfc-alm-2025", "as_of": "2026-09-30"}
CASH = "head,amount\ncash,100\n"
NAME = "<DSPACCNAME><DSPDISPNAME>Cash</DSPDISPNAME></DSPACCNAME>"
BUCKETS = "1-7 D", "8-14 D", "15-30 D", ">1-2 M", ">2-3 M", ">3-6 M", ">6 M-1 Y", ">1-3 Y", ">3-5 Y", ">5 Y"


def write(root, book):
    for name, content in book.items():
        text = yaml.safe_dump(USUAL | content, allow_unicode=True) if name == "alm.yaml" else content
        (root / name).write_bytes(text.encode() if isinstance(text, str) else text)


def _listed(name):
    return yaml.load((Path(__file__).with_name("books") / name).read_text(encoding="utf-8"), yaml.CSafeLoader)


def _workbook(merged=None, **sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as workbook:
        for title, rows in sheets.items():
            sheet = workbook.add_worksheet(title)
            for number, cells in enumerate(rows):
                sheet.write_row(number, 0, cells)
        if merged:
            sheet.merge_range(merged, 50)
    return content.getvalue()


def _zipped(name, content):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as opened:
        opened.writestr(name, content)
    return archive.getvalue()


def _accounts(content, file="book.csv", **entry):
    return {"alm.yaml": {"positions": [{"file": file, **entry}]}, file: content}


def _beside_cash(content, key, file="other.csv"):
    return {"alm.yaml": {"positions": "book.csv", key: file}, "book.csv": CASH, file: content}


def _from_tally(body):
    return _beside_cash(f"<ENVELOPE>{body}</ENVELOPE>", "trial_balance", "ledger.xml")


def _filed(content, statement="structural_liquidity", file="return.csv", **entry):
    return {"alm.yaml": {"filed": {statement: {"file": file, **entry}}, "prepare": "disclosures"}, file: content}


def _with_a_policy(policy):
    return {"alm.yaml": {"positions": "book.csv", "policy": "board.yml"}, "book.csv": CASH, "board.yml": policy}


_ROWS = [["head", "amount"], ["cash", 100]]
_RETURN = [["Item", *BUCKETS], ["Capital", 1, 2, 3], ["Deposits"]]
_DOWN = "".join(f"{bucket},1,2\n" for bucket in BUCKETS)
_ACROSS = f"Item,{','.join(BUCKETS)}\nApples{',1' * len(BUCKETS)}\n"
_MADE_HERE = {
    "a policy under another name": _with_a_policy("limits: {mismatch: {7d: some}}\nalco: {chairman: MD}\n"),
    "a stress that does nothing": _with_a_policy("stresses: [{id: calm, title: A calm year}]\n"),
    "a limit with two bounds": _with_a_policy("limits: {lines: {lcr.ratio: {at_most: 9, at_least: 1}}}\n"),
    "a return that the rulebook lacks": _accounts(CASH) | {"alm.yaml": {"positions": "book.csv", "prepare": "crr"}},
    "a pattern that matches nothing": {"alm.yaml": {"positions": "branch_*.csv"}},
    "no policy": {"alm.yaml": {"positions": "book.csv", "policy": "board.yml"}, "book.csv": CASH},
    "a workbook inside gzip": _accounts(gzip.compress(_workbook(A=_ROWS)), "book.gz"),
    "a zip archive": _accounts(_zipped("book.csv", CASH), "book.xlsx"),
    "a gzip that is cut short": _accounts(gzip.compress(CASH.encode() * 99)[:-12], "book.csv.gz"),
    "neither text nor a workbook": _accounts(bytes(range(9)) * 40),
    "a workbook with a password": _accounts(
        bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le"), "book.xlsx"
    ),
    "no such sheet": _accounts(_workbook(A=_ROWS), "book.xlsx", sheet="B"),
    "two sheets with the columns": _accounts(_workbook(A=_ROWS, B=_ROWS), "book.xlsx"),
    "an empty workbook": _accounts(_workbook(A=[]), "book.xlsx"),
    "too many columns": _accounts("head,amount" + ",other" * 20_000 + "\ncash,1" + ",1" * 20_000 + "\n"),
    "too many faulty rows": _accounts("head,amount\n" + "cash,none\n" * 300_000),
    "a row with no id": _accounts("id,head,amount\nA1,cash,10\n,cash,7\nA3,cash,20\n"),
    "a column that is also a constant": _accounts(CASH, columns={"head": "head"}, constants={"head": "cash"}),
    "one id for every row": _accounts(CASH, constants={"id": "A1"}),
    "a lookup with a heading twice": _accounts("Code,amount\nC,1\n", lookups=[{"file": "codes.csv", "key": "Code"}])
    | {"codes.csv": "Code,Code,head\nC,C,cash\n"},
    "two rates at one tenor": _beside_cash("curve,tenor,rate\ngsec,1y,7\ngsec,1y,8\n", "curves"),
    "a ledger with two balances": _beside_cash("Account,Head,Balance,Balance\nCash,cash,1,2\n", "trial_balance"),
    "two past balances on one date": {
        "alm.yaml": {"positions": "book.csv", "history": {"balances": "past.csv"}},
        "book.csv": CASH,
        "past.csv": "date,head,amount\n2026-08-31,cash,1\n2026-08-31,cash,2\n",
    },
    "Tally: no trial balance": _from_tally("<HEADER/>"),
    "Tally: a name with no amounts": _from_tally(NAME),
    "Tally: two names together": _from_tally(NAME * 2),
    "Tally: no closing balance": _from_tally(f"{NAME}<DSPACCINFO/>"),
    "Tally: a positive debit": _from_tally(f"{NAME}<DSPACCINFO><DSPCLDRAMTA>5</DSPCLDRAMTA></DSPACCINFO>"),
    "a return whose rows are empty": _filed(_ACROSS, rows="40..50"),
    "a return with rows of headings": _filed(_ACROSS, heading_rows=1),
    "a return with a lookup": _filed(_ACROSS, lookups=[{"file": "return.csv", "key": "Item"}]),
    "a return in two files": {"alm.yaml": {"filed": {"structural_liquidity": "r*.csv"}}, "r1.csv": "a", "r2.csv": "b"},
    "a return that is blank": _filed(_workbook(A=[]), file="return.xlsx"),
    "a return on two sheets": _filed(_workbook(A=_RETURN, B=_RETURN), file="return.xlsx"),
    "a return with a merged figure": _filed(_workbook("B3:C3", A=_RETURN), file="return.xlsx"),
    "a return that is too long": _filed(_ACROSS + "Apples,1,2,3\n" * 30_000),
    "a turned table with no headings": _filed(_DOWN, "maturities"),
    "a turned table with no figures": _filed("\n".join(BUCKETS), "maturities"),
    "a maturity pattern of other things": _filed(_ACROSS, "maturities"),
    "a coverage return with no figures": _filed("Item,Total\nCash,\n", "lcr"),
}
REFUSED = _listed("refused.yaml") | _MADE_HERE
DOUBTED = _listed("doubted.yaml")
