"""A small company whose bond has a put option five days ahead, and a way to audit it."""

import yaml

from almcheck.audit.file import audit_file
from lender import NBFC, row, write_book

WEEK = "cumulative_mismatch.7d"
FORTNIGHT = "cumulative_mismatch.14d"
MONTH = "cumulative_mismatch.1m"
COMPANY = {"total_assets": 1000, "deposit_taking": False}
POLICY = {"limits": {"cumulative_mismatch": {"7d": 10, "3m": 15}}}


def rows(put="2026-10-05"):
    return [
        row("cash", 200, id="C1"),
        row("term_loans", 800, "2031-03-31", id="L1", coupon=9),
        row("bonds", 500, "2031-03-31", id="NCD-1", coupon=8, option_date=put),
        row("commercial_paper", 100, "2026-10-03", id="CP-1", coupon=7, frequency=0),
        row("capital", 400, id="EQ"),
    ]


def book(folder, positions=None, notes=None, responses=None, policy=POLICY, **settings):
    """Amounts are crore."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in (("observations", notes), ("responses", responses and {"findings": responses})):
        if content:
            (folder / f"{name}.yaml").write_text(yaml.safe_dump(content), encoding="utf-8")
            settings[name] = f"{name}.yaml"
    return write_book(folder, NBFC, positions or rows(), policy, **{"unit": "crore", "company": COMPANY} | settings)


def audited(folder, *entries, previous=None, **more):
    notes = {"observations": list(entries)} if entries else None
    return audit_file(book(folder, notes=notes, **more), previous=previous)


def holding(file, check):
    (observation,) = [observation for observation in file.observations if check in observation.checks]
    return observation


def by_id(file):
    return {observation.id: observation for observation in file.observations}
