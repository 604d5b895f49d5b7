"""Generated histories, and a plain reading of a workbook's formulas. Neither shares code with the engine."""

import io
import math
import random
import re
from datetime import date, timedelta

import openpyxl

from lender import AS_OF, write_table

BANK_2025 = "rbi-bank-alm-2025"


def daily(head, amounts, last=AS_OF):
    first = last - timedelta(days=len(amounts) - 1)
    return [{"date": first + timedelta(days=at), "head": head, "amount": one} for at, one in enumerate(amounts)]


def walk(seed, days=400):
    chance, amounts = random.Random(seed), [10**8]
    while len(amounts) < days:
        amounts.append(round(amounts[-1] * (1 + chance.uniform(-0.01, 0.01))))
    return amounts


def month_ends(count):
    """The last so many, oldest first."""
    months = range(AS_OF.year * 12 + AS_OF.month - count + 1, AS_OF.year * 12 + AS_OF.month + 1)
    return [date(month // 12, month % 12 + 1, 1) - timedelta(days=1) for month in months]


def history(folder, **tables):
    return {key: write_table(folder / f"past_{key}.csv", rows) for key, rows in tables.items()}


def _numbers(*parts):
    return [one for part in parts for one in (part if isinstance(part, list) else [part]) if one is not None]


_FUNCTIONS = {
    "MIN": lambda *parts: min(_numbers(*parts)),
    "MAX": lambda *parts: max(_numbers(*parts)),
    "SUM": lambda *parts: sum(_numbers(*parts)),
    "COUNT": lambda *parts: len(_numbers(*parts)),
    "AVERAGE": lambda *parts: sum(_numbers(*parts)) / len(_numbers(*parts)),
    "SMALL": lambda part, rank: sorted(_numbers(part))[int(rank) - 1],
    "ROUNDUP": lambda one, places: math.ceil(round(one * 10**places, 9)) / 10**places,
    "ROUNDDOWN": lambda one, places: math.floor(round(one * 10**places, 9)) / 10**places,
}


def reworked(content, titles):
    """For each formula on those sheets: its text, its stored value, and what it gives from the cells that it names."""
    live, stored = (openpyxl.load_workbook(io.BytesIO(content), data_only=one) for one in (False, True))
    for title in titles:
        sheet = stored[title]

        def cells(name, sheet=sheet):
            return [one.value for row in sheet[name] for one in row] if ":" in name else sheet[name].value

        for cell in (cell for row in live[title] for cell in row if cell.data_type == "f"):
            text = re.sub(r"[A-Z]+\d+(?::[A-Z]+\d+)?", r"cells('\g<0>')", cell.value[1:]).replace("^", "**")
            yield cell.value, sheet[cell.coordinate].value, eval(text, _FUNCTIONS | {"cells": cells})
