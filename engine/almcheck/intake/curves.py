"""Yield curves and spreads: a rate for each curve, currency and tenor."""

import re
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import Batch
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Source
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault, Faults

CURVE_COLUMNS = (
    Column(
        "curve",
        "text",
        WithPageWording(
            Message("The curve's name, such as gsec or spread_aa."), on_page=Message("The curve's name, such as gsec.")
        ),
        required=True,
    ),
    Column("currency", "currency", Message("Three-letter code. Default: INR.")),
    Column("tenor", "text", Message("Days, weeks, months or years: 14d, 2w, 3m, 1.5y."), required=True),
    Column("rate", "rate", Message("Per cent a year."), required=True),
)
# By a curve's name and currency, its points as (years, rate), in order of tenor.
Curves = dict[tuple[str, str], list[tuple[float, float]]]

_TENOR = re.compile(
    r"([0-9]{1,5}(?:[.,][0-9]{1,20})?|\.[0-9]{1,20})[ -]?(d|days?|w|wks?|weeks?|m|mo|mths?|months?|y|yrs?|years?)\.?"
)
_CURVE_NAME = re.compile(r"[a-z0-9_]+[-+]?")
# A day, a week, a month and a year as fractions of a year: the numerator and the denominator.
_PART_OF_A_YEAR = {"d": (1, 365), "w": (7, 365), "m": (1, 12), "y": (1, 1)}
_LOWEST_RATE = -20
_HIGHEST_RATE = 100


class _Point(NamedTuple):
    """A rate, and where it was read."""

    rate: float
    file: str
    row: int


# By a curve's name and currency, and then by the tenor in years.
_Points = dict[tuple[str, str], dict[float, _Point]]


def read_curves(reader: Reader, source: Source) -> Curves:
    """Names of curves are put in lower case. Faults in rows are left in `reader.faults`."""
    points: _Points = {}
    for batch in reader.read([source], CURVE_COLUMNS, lambda batch: batch, role="curves"):
        rates = batch.numbers["rate"]
        absurd = np.flatnonzero((rates < _LOWEST_RATE) | (rates > _HIGHEST_RATE))
        remedy = Message("Give per cent a year, not basis points.")
        batch.refuse(reader.faults, absurd, "rate", Message("this cannot be a rate"), remedy)
        for index in range(len(batch)):
            _add_point(points, batch, index, reader.faults)
    return {name: sorted((years, point.rate) for years, point in curve.items()) for name, curve in points.items()}


def tenor_years(text: str) -> float | None:
    """A tenor such as 3m in years, or None if the text is no tenor."""
    text = text.lower()
    match = _TENOR.fullmatch("1d" if text in ("on", "o/n", "overnight") else text)
    if match is None:
        return None
    number, period = match.groups()
    numerator, denominator = _PART_OF_A_YEAR[period[0]]
    return float(number.replace(",", ".")) * numerator / denominator


def _add_point(points: _Points, batch: Batch, index: int, faults: Faults) -> None:
    years = tenor_years(batch.cell("tenor", index))
    if years is None:
        remedy: str = Message("Write 14d, 3m or 1.5y.")
        batch.refuse(faults, np.array([index]), "tenor", Message("this is not a tenor"), remedy)
        return

    name = curve_name(batch.cell("curve", index))
    if not _CURVE_NAME.fullmatch(name):
        remedy = WithPageWording(
            Message("Use letters, digits and underscores, as in gsec or spread_aa+."),
            on_page=Message("Name it with letters and digits, and no spaces, as in gsec."),
        )
        batch.refuse(faults, np.array([index]), "curve", Message("this is not a curve's name"), remedy)

    curve = points.setdefault((name, batch.cell("currency", index) or HOME_CURRENCY), {})
    point = _Point(float(batch.numbers["rate"][index]), batch.file, int(batch.rows[index]))
    first = curve.setdefault(years, point)
    if first.rate != point.rate:
        problem = Message("this curve has two rates at one tenor")
        remedy = Message(
            "The other is {rate}, in row {row} of {file}. Keep one.",
            rate=f"{first.rate:g}",
            row=first.row,
            file=first.file,
        )
        faults.add(Fault(batch.file, problem, remedy, point.row, "rate", f"{point.rate:g}"))


def curve_name(written: str) -> str:
    """`Term Deposit` is term_deposit and `G-Sec` is gsec, but the minus of `spread_AA-` stays."""
    name = re.sub(r"[ _-]+(?=\w)", "_", written.lower())
    return re.sub(r"^(\w)_", r"\1", name)
