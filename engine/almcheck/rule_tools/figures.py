"""The figures that a rulebook's data holds: numbers, lengths of time and dates.

`lint` asks for an example wherever there is one, and `mutations` changes each in turn.
"""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from almcheck.model.tenor import TENOR
from almcheck.model.yamlfile import Loc

PER_CENT = re.compile(r"(-?\d+(?:\.\d+)?) ?%")
# What stands under these keys is a name, prose or an example. None of it enters the calculation.
_WORDING = {
    "id",
    "number",
    "label",
    "labels",
    "title",
    "cite",
    "says",
    "examples",
    "hindi",
    "coverage",
    "format",
    "spellings",
}


def leaves(part: Any, loc: Loc = ()) -> Iterator[tuple[Loc, Any]]:
    """Every value that bears on a calculation, with its place."""
    if not isinstance(part, dict | list):
        yield loc, part
        return
    children = part.items() if isinstance(part, dict) else enumerate(part)
    for key, value in children:
        if key not in _WORDING:
            yield from leaves(value, (*loc, key))


def is_figure(value: object) -> bool:
    if isinstance(value, str):
        return bool(TENOR.fullmatch(value) or PER_CENT.fullmatch(value))
    return isinstance(value, int | Decimal | date) and not isinstance(value, bool)
