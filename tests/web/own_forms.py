"""Small books, and a user's hand on the forms of their tables."""

import json
from itertools import zip_longest

import almcheck
from almcheck.report.json_file import to_json
from web.page import Page, _Form

ACCOUNTS = """\
id,head,amount,coupon,maturity_date,frequency,currency,own_share,overdue_amount,overdue_days
CASH,cash,10,,,,,,,
L-1,term_loans,110,10,2029-09-30,1,,,,
007,term_loans,20,9,2028-09-30,1,,,,
CO-1,term_loans,50,9,2028-09-30,1,,20,5,10
ECB-1,term_borrowings,1,5,2028-09-30,1,USD,,,
FD-1,public_deposits,50,8,2028-09-30,1,,,,
EQ,equity_capital,20,,,,,,,
"""
SETTINGS = """\
name: Example Home Finance Limited
rulebook: rbi-nbfc-alm-2025
as_of: 2026-09-30
unit: crore
positions: [accounts.csv]
fx: {USD: 80}
net_worth: 20
net_interest_income: 5
"""
BANK_ACCOUNTS = """\
id,head,amount,coupon,maturity_date,currency,rating
L-1,term_loans,100,9,2030-09-30,,BBB
TD-1,term_deposits,70,7,2028-09-30,,
TD-2,term_deposits,0.25,4,2027-09-30,USD,
"""


def company(root, more="", files=None):
    root.mkdir(parents=True, exist_ok=True)
    for name, text in ({"accounts.csv": ACCOUNTS, "alm.yaml": SETTINGS + more} | (files or {})).items():
        (root / name).write_text(text)
    return Page(root)


def bank(root, more="", files=None):
    settings = SETTINGS.replace("rbi-nbfc-alm-2025", "rbi-irr-2010") + more
    return company(root, files={"accounts.csv": BANK_ACCOUNTS, "alm.yaml": settings} | (files or {}))


def figures(page):
    """All that `almcheck check` gives, but for the list of the files that it read."""
    results = json.loads(to_json(almcheck.check(page.root / "alm.yaml")))
    return {name: value for name, value in results.items() if name not in ("inputs", "messages")}


def files_in(page):
    return {
        path: path.read_bytes() for path in page.root.rglob("*") if path.is_file() and ".almcheck" not in path.parts
    }


def controls(answer, path):
    """What a browser would send. It sends nothing from within a template element."""
    form = _Form(path)
    pieces = answer.text.split("<template>")
    form.feed(pieces[0] + "".join(piece.partition("</template>")[2] for piece in pieces[1:]))
    return form.values


class Sheet:
    """The form of one table, as it was last drawn."""

    def __init__(self, page, kind, **query):
        self.page = page
        self.path = f"/tables/{kind}"
        self.query = {name: value for name, value in query.items() if name != "earlier"}
        self._take(page.ask(self.path, **query))

    def _take(self, answer):
        self.answer = answer
        self.values = controls(answer, self.path)
        names = [name for name in self.values if name.startswith("cell:")]
        cells = zip_longest(*(self.values.poplist(name) for name in names))
        self.columns = [name.removeprefix("cell:") for name in names]
        self.rows = [dict(zip(self.columns, row, strict=True)) for row in cells]

    def shown(self, *columns):
        rows = [tuple(row[name] for name in columns) for row in self.rows]
        return [row for row in rows if any(row)]

    def add(self, **cells):
        """As the button does, from the blank row at the end."""
        self.rows.insert(-1, self.rows[-1] | cells)
        return self

    def save(self, **more):
        sent = self.values.to_dict(flat=False) | more
        sent |= {f"cell:{name}": [row[name] for row in self.rows] for name in self.columns}
        answer = self.page.ask(self.path, "POST", sent, **self.query)
        if answer.status_code != 303:
            self._take(answer)
        return answer
