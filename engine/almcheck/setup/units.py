"""The unit of a table's amounts, from its headings, its titles and the size of its figures. `extracts` calls it."""

import re
from collections.abc import Sequence

from almcheck.intake.rows.stated import names_rupees, scale_in
from almcheck.intake.source import RUPEES_IN, Unit
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.setup.column_match import Matches
from almcheck.setup.samples import Samples

_CR = re.compile(r"[(\[]crs?\.?[)\]]|[ _]cr\.?$", re.I)
_DR = re.compile(r"(?<![a-z])dr(?![a-z])", re.I)
_LAC = re.compile(r"(?<![a-z])lac(?![a-z])", re.I)
# A typical account is seldom more than this many crore, or fewer than this many rupees.
_MOST_CRORE = 2_000
_FEWEST_RUPEES = 1_000


def settle_unit(
    matches: Matches, samples: Samples, titles: list[str], columns: Sequence[Column]
) -> tuple[Unit | None, bool]:
    """Gives the unit that the table states, and whether it states none though its figures are too small for rupees.

    A column of money that is in another unit than the amount is set aside, in `matches`.
    """
    in_titles = next(filter(None, map(_unit_named_in, titles)), None)
    amount = next((matches[name].heading for name in ("amount", "debit", "principal") if name in matches), None)
    if amount is None:
        return in_titles, False
    in_heading = _unit_of_heading(amount, samples)
    unit = in_heading or in_titles
    for column in columns:
        match = matches.get(column.name)
        if column.kind != "money" or not match or match.heading == amount:
            continue
        its_own = _unit_of_heading(match.heading, samples)
        # "EMI (Rs)" is in rupees beside "Balance (lakh)". Under a title that says lakh, it is in lakh.
        if not its_own and in_heading and names_rupees(match.heading):
            its_own = "rupees"
        if its_own and its_own != unit:
            why = Message("It is in another unit than {heading}. Put both in one, and then use it.", heading=amount)
            matches[column.name] = match.set_aside(why)
    is_small_for_rupees = 0 < samples[amount].usual_size < _FEWEST_RUPEES
    return unit, is_small_for_rupees and not unit and not names_rupees(amount)


def _unit_of_heading(heading: str, samples: Samples) -> Unit | None:
    """`(Cr)` is crore where the figures are small and no heading says Dr. Otherwise it is credit."""
    if _CR.search(heading):
        is_credit = any(map(_DR.search, samples)) or samples[heading].usual_size > _MOST_CRORE
        return None if is_credit else "crore"
    return _unit_named_in(_LAC.sub("lakh", heading))


def _unit_named_in(text: str) -> Unit | None:
    scale = scale_in(text)
    return next((unit for unit in RUPEES_IN if unit == scale), None)
