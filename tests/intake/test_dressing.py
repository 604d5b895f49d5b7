"""However a clean book is dressed, it gives the same accounts or is refused."""

import random
from decimal import Decimal

import pytest

from almcheck.model.refusal import Refusal
from intake.reading import LOANS, read

UNITS = {"rupees": ("Amounts in Rs.", 1), "lakh": ("(Rs. in lacs)", 10**5), "crore": ("Amt in Cr", 10**7)}
PLACES = ("Pune", "Nashik Road", "Thane", "Surat City", "Kochi")


class Book:
    def __init__(self, seed):
        self.draw = draw = random.Random(seed)
        self.columns = [name for name in ("id", "name", "maturity_date") if draw.random() < 0.75] or ["name"]
        self.columns.insert(draw.randint(1, len(self.columns)), "amount")
        self.unit, numbers = draw.choice(list(UNITS)), iter(range(100, 999))
        self.regions = [
            [[self.account(next(numbers)) for _ in range(draw.randint(1, 5))] for _ in range(draw.randint(2, 3))]
            for _ in range(draw.randint(1, 3))
        ]
        self.accounts = [account for region in self.regions for branch in region for account in branch]
        self.label_under = draw.choice([name for name in self.columns if name in ("id", "name")] or ["maturity_date"])

    def account(self, number):
        exact = Decimal(self.draw.randint(10**6, 10**8)).scaleb(-4)
        day = f"20{self.draw.randint(27, 40)}-03-1{self.draw.randint(3, 9)}"
        return {"id": f"HL{number}", "name": f"Borrower {chr(65 + number % 26)}", "maturity_date": day, "amount": exact}

    def line(self, cells):
        return ",".join(
            f"{cells[name]:.2f}" if name == "amount" and name in cells else cells.get(name, "") for name in self.columns
        )

    def group(self, name, accounts, lines, style):
        total = {"amount": sum(account["amount"] for account in accounts)}
        return {
            "none": lines,
            "heading": [self.line({self.label_under: f"{name} office"}), *lines],
            "worded": [*lines, self.line({self.label_under: f"Total for {name}", **total})],
            "named": [*lines, self.line({self.label_under: name, **total})],
            "bare": [*lines, self.line(total)],
            "leading": [self.line({self.label_under: name, **total}), *lines],
        }[style] + [""] * (self.draw.random() < 0.3)

    def clean(self):
        return "\n".join([",".join(self.columns), *map(self.line, self.accounts), ""])

    def dressed(self):
        draw, body = self.draw, []
        unworded = draw.choice(["named", "bare", "leading"])
        inner, outer, whole = (draw.choice(["none", "heading", "worded", unworded, unworded]) for _ in range(3))
        for region in self.regions:
            lines = [
                text
                for branch in region
                for text in self.group(draw.choice(PLACES), branch, list(map(self.line, branch)), inner)
            ]
            body += self.group("Western Region", [account for branch in region for account in branch], lines, outer)
        body = self.group("All India", self.accounts, body, whole)
        top = ["Sample Lender", f"Loans as on 30-09-2026 {UNITS[self.unit][0]}", ",".join(self.columns)]
        for at in sorted(draw.sample(range(1, len(body)), draw.randint(0, min(2, len(body) - 1))), reverse=True):
            body[at:at] = ["", *top]
        return "\n".join([*top, *body, ""])


@pytest.mark.parametrize("start", range(0, 120, 40))
def test_dressing_gives_the_same_accounts_or_a_refusal(tmp_path, start):
    refused = []
    for seed in range(start, start + 40):
        book = Book(seed)
        clean = read(tmp_path, book.clean(), unit=book.unit, **LOANS)
        assert ([Decimal(text) for text in clean["amount"]], clean.doubts) == (
            [round(account["amount"], 2) * UNITS[book.unit][1] for account in book.accounts],
            {},
        ), seed
        text = book.dressed()
        try:
            dressed = read(tmp_path, text, unit=book.unit, batch_rows=book.draw.choice([4, None]), **LOANS)
        except Refusal:
            refused.append(book)
            continue
        assert dressed.values == clean.values, f"{seed}\n{text}"
    assert sum("id" in book.columns for book in refused) < 3
