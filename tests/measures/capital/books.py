"""Runs rows through the real engine under the shipped capital rulebook."""

import csv
import json
from datetime import date
from functools import cache
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.model.resources import RULEBOOKS
from almcheck.model.tenor import after
from almcheck.rulebook.folder import read_rulebook
from almcheck.workflows.check import evaluate, load

AS_OF = date(2026, 9, 30)
SAMPLE = Path(__file__).parents[3] / "fixtures" / "capital" / "alm.yaml"


@cache
def text():
    return read_rulebook(RULEBOOKS / "rbi-basel2-2007")


@cache
def rulebook():
    return load(text())


def write_book(folder, rows, **settings):
    """A date may be written from as_of, as in +2y."""
    with (folder / "exposures.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        for row in rows:
            writer.writerow({name: after(AS_OF, v[1:]) if str(v)[:1] == "+" else v for name, v in row.items()})
    known = {"name": "Sample Bank", "rulebook": rulebook().id, "as_of": AS_OF, "exposures": ["exposures.csv"]}
    (folder / "alm.yaml").write_text(json.dumps(known | settings, default=str, indent=1), encoding="utf-8")
    return folder / "alm.yaml"


def opened(path, **options):
    return open_book(path, text=text(), **options)


def run(folder, *rows, **settings):
    return evaluate(opened(write_book(folder, rows, **settings)), rulebook())


def loan(**columns):
    return {"kind": "loan", "counterparty": "corporate", "amount": 100} | columns


def security(category, **columns):
    return loan(kind="security", category=category, maturity_date="+3y", modified_duration=2) | columns


def repo(kind, **columns):
    """The deal of Annex 4 Part B."""
    deal = loan(kind=kind, counterparty="bank", crar=12, scheduled="yes", amount=1000)
    return (
        deal
        | {"collateral": "government_security", "collateral_amount": 1050, "collateral_maturity_date": "+5y"}
        | columns
    )
