"""Yield curves and spreads: a rate for each curve, currency and tenor."""

import re

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.refusal import Fault

CURVE_COLUMNS = (
    Column("curve", "text", "The curve's name, such as gsec or spread_aa.", required=True),
    Column("currency", "currency", "Three-letter code. Default: INR."),
    Column("tenor", "text", "Days, weeks, months or years: 14d, 2w, 3m, 1.5y.", required=True),
    Column("rate", "rate", "Per cent a year.", required=True),
)
Curves = dict[tuple[str, str], list[tuple[float, float]]]

_TENOR = re.compile(
    r"([0-9]{1,5}(?:[.,][0-9]{1,20})?|\.[0-9]{1,20})[ -]?(d|days?|w|wks?|weeks?|m|mo|mths?|months?|y|yrs?|years?)\.?"
)
_IN_A_YEAR = {"d": (1, 365), "w": (7, 365), "m": (1, 12), "y": (1, 1)}
_LOWEST_RATE, _HIGHEST_RATE = -20, 100


def read_curves(reader: Reader, source: Source) -> Curves:
    """For each curve, in lower case, and currency: its points as (years, rate), in order."""
    points: dict[tuple[str, str], dict[float, tuple[float, str]]] = {}
    for batch in reader.read([source], CURVE_COLUMNS, lambda batch: batch, role="curves"):
        rates = batch.numbers["rate"]
        absurd = np.flatnonzero((rates < _LOWEST_RATE) | (rates > _HIGHEST_RATE))
        batch.refuse(reader.faults, absurd, "rate", "this cannot be a rate", "Give per cent a year, not basis points.")
        for at, rate in enumerate(rates.tolist()):
            if (years := tenor_years(batch.cell("tenor", at))) is None:
                batch.refuse(reader.faults, np.array([at]), "tenor", "this is not a tenor", "Write 14d, 3m or 1.5y.")
                continue
            if not re.fullmatch(r"[a-z0-9_]+[-+]?", (name := _name(batch, at))[0]):
                remedy = "Use letters, digits and underscores, as in gsec or spread_aa+."
                batch.refuse(reader.faults, np.array([at]), "curve", "this is not a curve's name", remedy)
            curve = points.setdefault(name, {})
            row = int(batch.rows[at])
            other, place = curve.setdefault(years, (rate, f"row {row} of {batch.file}"))
            if other != rate:
                remedy = f"The other is {other:g}, in {place}. Keep one."
                problem = "this curve has two rates at one tenor"
                reader.faults.add(Fault(batch.file, problem, remedy, row, "rate", f"{rate:g}"))
    return {name: sorted((years, rate) for years, (rate, _) in curve.items()) for name, curve in points.items()}


def tenor_years(text: str) -> float | None:
    text = text.lower()
    found = _TENOR.fullmatch("1d" if text in ("on", "o/n", "overnight") else text)
    if found is None:
        return None
    times, over = _IN_A_YEAR[found[2][0]]
    return float(found[1].replace(",", ".")) * times / over


def _name(batch: Batch, at: int) -> tuple[str, str]:
    """`Term Deposit` is term_deposit and `G-Sec` gsec, but the minus of `spread_AA-` stays."""
    name = re.sub(r"[ _-]+(?=\w)", "_", batch.cell("curve", at).lower())
    return re.sub(r"^(\w)_", r"\1", name), batch.cell("currency", at) or HOME_CURRENCY
