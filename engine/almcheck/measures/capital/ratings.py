"""Turns the agencies' symbols into the rulebook's grades."""

from collections.abc import Mapping

import numpy as np

from almcheck.classify.facts import BLANK
from almcheck.intake.batch import Labels
from almcheck.measures.capital.exposures import Exposures, Mask
from almcheck.rulebook.capital.cells import RatingScale
from almcheck.rulebook.capital.model import CapitalRulebook

_PLAIN = str.maketrans("−–", "--", "[]")


def _plain(symbol: str) -> str:
    return "".join(symbol.translate(_PLAIN).upper().split())


def grade_of(symbol: str, scale: RatingScale) -> str | None:
    """None for a symbol that is not on the scale."""
    plain = _plain(symbol)
    if not plain or plain in map(_plain, scale.unrated):
        return BLANK
    for word in scale.ignored:
        plain = plain.removeprefix(_plain(word)).removesuffix(_plain(word))
    known = {_plain(one): grade for grade, symbols in scale.grades.items() for one in symbols}
    return known.get(plain) or (known.get(plain[:-1]) if plain.endswith(("+", "-")) else None)


def grades(exposures: Exposures, rulebook: CapitalRulebook, column: str, rows_of: Mapping[str, Mask]) -> Labels:
    """`rows_of` gives the rows that each scale applies to. Other rows are unrated."""
    symbols, names = exposures.words(column), rulebook.fact_values()["rating"]
    codes = np.full(len(exposures), names.index(BLANK), np.int16)
    for scale in rulebook.rating_scales:
        rows = rows_of[scale.id]
        found = [grade_of(symbol, scale) for symbol in symbols.names]
        codes[rows] = np.array([names.index(grade or BLANK) for grade in found])[symbols.codes[rows]]
        unknown = rows & np.array([grade is None for grade in found])[symbols.codes]
        remedy = f"Use a symbol such as {', '.join(one[0] for one in scale.grades.values())}, or leave it blank."
        exposures.refuse(unknown, column, f"is not a rating on the {scale.id} scale", remedy)
    return Labels(codes, names)
