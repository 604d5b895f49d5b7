"""A small lender whose days of survival can be counted by eye, and a user's hand on the ALCO's forms.

It has cash of 30 crore, and repays 20 on day 10 and 20 on day 40. So it lasts 39 days.
"""

from urllib.parse import parse_qsl, urlsplit

from web.own_forms import company, controls
from web.page import words

ACCOUNTS = """\
id,head,amount,coupon,maturity_date,customer,encumbered
CASH,cash,30,,,,
L-1,term_loans,100,0,2030-09-30,,
GS-1,other_securities,40,0,2032-09-30,,no
CP-1,commercial_paper,20,0,2026-10-10,FUND,
CP-2,commercial_paper,20,0,2026-11-09,FUND,
ICD-1,inter_corporate_deposits,100,0,2029-09-30,FIRM,
EQ,equity_capital,30,,,,
"""
POLICY = """\
# The Board's policy.
limits:
  survival_days: {base: 30, run: 30}
stresses:
  - id: run
    title: A run
    moves:
      - {statement: structural_liquidity, when: {head: inter_corporate_deposits}, share_pct: 5, to: first}  # agreed
"""


def lender(root, policy=POLICY):
    settings = "policy: policy.yaml\ncompany: {deposit_taking: no, total_assets: 170}\n"
    return company(root, settings, {"accounts.csv": ACCOUNTS, "policy.yaml": policy})


def policy_of(page):
    return (page.root / "policy.yaml").read_text()


def opened(page, address):
    """What a link or a redirection leads to, once any work is done."""
    parts = urlsplit(address)
    return page.awaited(parts.path, **dict(parse_qsl(parts.query)))


class Form:
    """One form, as it was last drawn."""

    def __init__(self, page, path, **query):
        self.page = page
        self.path = path
        self.query = query
        self._take(page.ask(path, **query))

    def _take(self, answer):
        self.answer = answer
        self.values = controls(answer, self.path)

    def send(self, changes=(), **more):
        sent = self.values.to_dict(flat=False) | dict(changes) | more
        self.answer = self.page.ask(self.path, "POST", sent, **self.query)
        if self.answer.status_code != 303:
            self._take(self.answer)
        return self

    def save(self, changes=(), **more):
        assert self.send(changes, **more).answer.status_code == 303, words(self.answer)

    def run(self, changes=(), **more):
        """Of a scenario: what the screen then says."""
        self.save(changes, **more)
        self._take(opened(self.page, self.answer.location))
        return words(self.answer)
