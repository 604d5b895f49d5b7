"""The unit of a table's amounts, from its headings, its titles and the size of its figures."""

import re
from collections.abc import Sequence
from dataclasses import replace

from almcheck.intake.source import RUPEES_IN, Unit
from almcheck.intake.summary import stated_unit
from almcheck.model.columns import Column
from almcheck.workflows.init.matching import Matches, Samples

_CR = re.compile(r"[(\[]crs?\.?[)\]]|[ _]cr\.?$", re.I)
_DR = re.compile(r"(?<![a-z])dr(?![a-z])", re.I)
_RUPEES = re.compile(r"(?<![a-z])(?:rs|inr|rupees)(?![a-z])|₹", re.I)
_BARE_UNIT = re.compile(r"(?<![a-z])(?:lakh|lac|crore|million|thousand)s?(?![a-z])", re.I)
# An account of this many crore is as unusual as one of so few rupees.
_MIDDLING = 2_000


def unit_of(
    matches: Matches, samples: Samples, titles: Sequence[str], columns: Sequence[Column]
) -> tuple[Unit | None, str]:
    """The unit, and any doubt about it. A column that states another unit is taken out of use."""
    main = next((matches[name].heading for name in ("amount", "debit") if name in matches), None)
    if main is None:
        return _as_unit(stated_unit(list(titles))), ""
    unit = _stated(main, samples) or _as_unit(stated_unit(list(titles)))
    for column in columns:
        if column.kind == "money" and (match := matches.get(column.name)) and match.heading != main:
            own = _stated(match.heading, samples)
            in_rupees = unit and _stated(main, samples) and _RUPEES.search(match.heading)
            if (own or ("rupees" if in_rupees else None)) not in (None, unit):
                why = f"It is in another unit than {main}. Put both in one, and then use it."
                matches[column.name] = replace(match, sure=False, off=True, why=why)
    small = 0 < samples[main].usual_size < _MIDDLING / 2
    return unit, "the amounts are small for rupees" if small and not unit and not _RUPEES.search(main) else ""


def _stated(heading: str, samples: Samples) -> Unit | None:
    """`(Cr)` is crore where the figures are small and no heading says Dr. Otherwise it is credit."""
    if _CR.search(heading):
        is_credit = any(map(_DR.search, samples)) or samples[heading].usual_size > _MIDDLING
        return None if is_credit else "crore"
    bare = _BARE_UNIT.search(heading)
    return _as_unit(stated_unit([heading, f"in {bare[0]}" if bare else ""]))


def _as_unit(name: str | None) -> Unit | None:
    return next((unit for unit in RUPEES_IN if unit == name), None)
