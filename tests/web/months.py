"""A small lender over two months. September is in breach of the limit on its first week, and October is not."""

import shutil

from web.page import Page

SEPTEMBER = "2026-09-30"
OCTOBER = "2026-10-31"
WEEK = "cumulative_mismatch.7d"
SETTINGS = """\
name: Sample Finance
rulebook: rbi-nbfc-alm-2025
as_of: 2026-09-30
positions:
  - file: assets.csv
    lookups: [{file: assets_heads.csv, key: Product}]
    columns: {id: Account, amount: Balance, maturity_date: Due, coupon: Rate}
  - file: debt.csv
    columns: {id: Ref, amount: Owed, maturity_date: Repay On, coupon: Cost}
    constants: {head: term_borrowings}
fx: {USD: 88}
policy: policy.yaml
company: {total_assets: 2000000000, deposit_taking: no}
"""
FILES = {
    "alm.yaml": SETTINGS,
    "policy.yaml": "approved: {by: Board, date: 2026-04-01}\n",
    "assets_heads.csv": "Product,head\nCASH,cash\nHL,term_loans\n",
    "assets.csv": "Account,Product,Balance,Due,Rate\nC1,CASH,10000000,,\nL1,HL,90000000,31-Mar-2030,9\n",
    "debt.csv": "Ref,Owed,Repay On,Cost\nSEP1,60000000,03-Oct-2026,8\nSEP2,40000000,31-Mar-2031,8\n",
}
OCTOBERS = {
    "assets.csv": "Account,Product,Balance,Due,Rate\nC1,CASH,30000000,,\nL1,HL,80000000,31-Mar-2030,9\n",
    "debt.csv": "Ref,Owed,Repay On,Cost\nOCT1,10000000,03-Nov-2026,8\nOCT2,100000000,31-Mar-2031,8\n",
}


def write(root, files):
    root.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (root / name).write_text(text)
    return root


def copy_of(root, tmp_path):
    return Page(shutil.copytree(root, tmp_path / "book"))


def everything(root):
    """Every file that a user can see, by its path."""
    files = {path.relative_to(root).as_posix(): path for path in root.rglob("*") if path.is_file()}
    return {name: path.read_bytes() for name, path in files.items() if ".almcheck" not in name}
