"""Writes a small book into a folder and runs it."""

import csv
from datetime import date
from decimal import Decimal
from functools import cache

import yaml

from almcheck.intake.book import open_book
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import read_rulebook, shipped_ids
from almcheck.workflows.check import evaluate, load

BANK, NHB, NBFC = "rbi-irr-2010", "nhb-alm-2010", "rbi-nbfc-alm-2025"
AS_OF = date(2026, 9, 30)
TABLES = ("curves", "cash_flows", "trial_balance")


def write_table(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path.name


def write_book(folder, rulebook, rows, policy=None, **settings):
    settings = {"name": "Sample", "rulebook": rulebook, "as_of": AS_OF, **settings}
    settings.setdefault("positions", [write_table(folder / "positions.csv", rows)])
    settings |= {key: write_table(folder / f"{key}.csv", settings[key]) for key in TABLES if key in settings}
    if policy is not None:
        (folder / "policy.yaml").write_text(yaml.safe_dump(policy), encoding="utf-8")
        settings["policy"] = "policy.yaml"
    (folder / "alm.yaml").write_text(yaml.safe_dump(settings), encoding="utf-8")
    return folder / "alm.yaml"


def filled_from_its_ledger(path):
    ledger = "trial_balance: {file: trial_balance.csv, fills: true}"
    path.write_text(path.read_text().replace("trial_balance: trial_balance.csv", ledger))
    return path


@cache
def shipped(name):
    text = read_rulebook(RULEBOOKS / name)
    return text, load(text)


def run_file(path, **reading):
    named = yaml.safe_load(path.read_text(encoding="utf-8"))["rulebook"]
    text, rulebook = shipped(named) if named in shipped_ids() else (None, None)
    book = open_book(path, text=text, **reading)
    return evaluate(book, rulebook or load(book.text))


def run_book(folder, rulebook, rows, policy=None, **settings):
    return run_file(write_book(folder, rulebook, rows, policy, **settings))


def own_rulebook(folder, extends, **sections):
    """Gives the name by which alm.yaml knows it."""
    (folder / "ours").mkdir(exist_ok=True)
    front = {"id": "ours", "extends": extends, "title": "Ours"}
    (folder / "ours" / "rulebook.yaml").write_text(yaml.safe_dump(front | sections, sort_keys=False), encoding="utf-8")
    return "ours"


def row(head, amount, maturity_date="", **more):
    return {"head": head, "amount": amount, "maturity_date": maturity_date, **more}


def flat_curves(rate, *names, currency="INR"):
    return [{"curve": name, "currency": currency, "tenor": "1y", "rate": rate} for name in names]


def filled(ladder):
    """The buckets that hold something."""
    return {bucket: amount for bucket, amount in ladder.items() if amount}


def money(**ladder):
    """Bucket ids start with a digit, so they are written with an underscore in front."""
    return {bucket.lstrip("_"): Decimal(str(amount)) for bucket, amount in ladder.items()}
