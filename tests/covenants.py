"""A lender's own worksheet, and a small book for it."""

import yaml

from lender import NBFC, own_rulebook, row, write_book

SECTIONS = yaml.safe_load("""
columns:
  - {id: secured, kind: choice, values: ["yes", "no"], says: Whether it is backed.}
  - {id: cover, kind: money, says: The part that is guaranteed.}
inputs:
  - {id: worth, kind: money, at_least: 0, says: Net worth as agreed.}
hindi: {All debt: कुल ऋण}
worksheets:
  - id: pact
    title: The pact
    source: Agreement
    cite: clause 9
    says: Debt is limited.
    lines:
      - {id: debt, label: All debt, when: {head: [bonds, refinance]}}
      - {id: open, label: Unbacked, cite: clause 9(a), when: {head: [bonds, refinance], secured: "no"}, factor_pct: 150}
      - {id: backed, label: Backed, when: {head: [bonds, refinance], secured: "yes"}, factor_pct: 40}
      - {id: soon, label: Due soon, when: {head: [bonds, refinance], secured: "no"}, up_to: 90d}
      - {id: top, label: Largest two, when: {head: [bonds, refinance]}, by: customer, largest: 2}
      - {id: big, label: Significant, when: {head: [bonds, refinance], secured: "no"}, by: customer, above: debt / 5}
      - {id: weighed, label: Weighed, formula: open + backed}
      - {id: both, label: Either kind, formula: open.unweighted + backed.unweighted}
      - {id: spare, label: Spare, formula: "max(weighed - soon, 25000000) - min(top, big) / 2 + 1000000"}
      - {id: gearing, label: Gearing, kind: per_cent, formula: 100 * weighed / (worth + 5000000)}
      - {id: share, label: Share, kind: per_cent, formula: 100 * top / debt}
    limits:
      - {id: pact.gearing, title: Gearing, line: gearing, at_most: 200}
      - {id: pact.share, title: Share, line: share, at_most: 80}
    examples:
      - name: unbacked debt counts one and a half times
        given: {head: bonds, amount: 100, maturity_date: +2y, customer: A, secured: "no"}
        then: {open: 150, open.unweighted: 100, backed: 0}
""")
CRORE = 10**7
ROWS = [
    row("bonds", 30 * CRORE, "2026-12-29", id="B1", customer="Asha", secured="no"),
    row("bonds", 20 * CRORE, "2026-12-30", id="B2", customer="Binu", secured="no"),
    row("refinance", 15 * CRORE, "2029-01-01", id="R1", customer="ASHA", secured="yes"),
    row("refinance", 5 * CRORE, "2029-01-01", id="R2", customer="Charu", secured="yes"),
    row("cash", 70 * CRORE, id="C1"),
]


def book(folder, rows=ROWS, worth=40 * CRORE, sections=SECTIONS):
    company = {} if worth is None else {"worth": worth}
    return write_book(folder, own_rulebook(folder, NBFC, **sections), rows, company=company)
