"""The unit of a table's amounts, from its headings, its titles and the size of its figures."""

import re
from collections.abc import Sequence

from almcheck.intake.rows.stated import names_rupees, scale_in
from almcheck.intake.source import RUPEES_IN, Unit
from almcheck.model.columns import Column
from almcheck.setup.matching import Matches, Samples

_CR = re.compile(r"[(\[]crs?\.?[)\]]|[ _]cr\.?$", re.I)
_DR = re.compile(r"(?<![a-z])dr(?![a-z])", re.I)
# An account of this many crore is as unusual as one of so few rupees.
_MIDDLING = 2_000


def unit_of(
    matches: Matches, samples: Samples, titles: list[str], columns: Sequence[Column]
) -> tuple[Unit | None, bool]:
    """The unit, and whether the figures are too small to have none. A column in another unit is taken out of use."""
    main = next((matches[name].heading for name in ("amount", "debit", "principal") if name in matches), None)
    titled = next(filter(None, map(_named, titles)), None)
    if main is None:
        return titled, False
    headed = _stated(main, samples)
    unit = headed or titled
    for column in columns:
        if column.kind == "money" and (match := matches.get(column.name)) and match.heading != main:
            own = _stated(match.heading, samples) or ("rupees" if headed and names_rupees(match.heading) else unit)
            if own != unit:
                why = f"It is in another unit than {main}. Put both in one, and then use it."
                matches[column.name] = match.set_aside(why)
    return unit, 0 < samples[main].usual_size < _MIDDLING / 2 and not unit and not names_rupees(main)


def _stated(heading: str, samples: Samples) -> Unit | None:
    """`(Cr)` is crore where the figures are small and no heading says Dr. Otherwise it is credit."""
    if _CR.search(heading):
        is_credit = any(map(_DR.search, samples)) or samples[heading].usual_size > _MIDDLING
        return None if is_credit else "crore"
    return _named(re.sub("(?i)(?<![a-z])lac(?![a-z])", "lakh", heading))


def _named(text: str) -> Unit | None:
    scale = scale_in(text)
    return next((unit for unit in RUPEES_IN if unit == scale), None)
