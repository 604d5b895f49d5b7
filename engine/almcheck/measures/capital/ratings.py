"""Turns the rating agencies' symbols into the rulebook's grades, as "CRISIL AA+" into AA."""

from collections.abc import Mapping

import numpy as np

from almcheck.classify.facts import BLANK
from almcheck.intake.batch import Labels
from almcheck.measures.capital.exposures import Exposures, Mask
from almcheck.model.messages import Message
from almcheck.rulebook.capital.cells import RatingScale
from almcheck.rulebook.capital.model import CapitalRulebook

# Makes a minus sign or a dash a hyphen, and drops square brackets.
_PLAIN = str.maketrans("−–", "--", "[]")


def _plain(symbol: str) -> str:
    return "".join(symbol.translate(_PLAIN).upper().split())


def grade_of(symbol: str, scale: RatingScale) -> str | None:
    """BLANK for a claim that is not rated, and None for a symbol that is not on the scale."""
    plain = _plain(symbol)
    if not plain or plain in map(_plain, scale.unrated):
        return BLANK
    for word in scale.ignored:
        plain = plain.removeprefix(_plain(word)).removesuffix(_plain(word))
    known = {_plain(spelling): grade for grade, spellings in scale.grades.items() for spelling in spellings}
    if plain not in known and plain.endswith(("+", "-")):
        return known.get(plain[:-1])
    return known.get(plain)


def grades(exposures: Exposures, rulebook: CapitalRulebook, column: str, rows_of: Mapping[str, Mask]) -> Labels:
    """Each row's grade. `rows_of` gives the rows that each scale applies to. Other rows are unrated."""
    symbols = exposures.words(column)
    names = rulebook.fact_values()["rating"]
    codes = np.full(len(exposures), names.index(BLANK), np.int16)
    for scale in rulebook.rating_scales:
        rows = rows_of[scale.id]
        found = [grade_of(symbol, scale) for symbol in symbols.names]
        codes[rows] = np.array([names.index(grade or BLANK) for grade in found])[symbols.codes[rows]]
        unknown = rows & np.array([grade is None for grade in found])[symbols.codes]
        examples = ", ".join(spellings[0] for spellings in scale.grades.values())
        problem = Message("is not a rating on the {scale} scale", scale=scale.id)
        remedy = Message("Use a symbol such as {symbols}, or leave it blank.", symbols=examples)
        exposures.refuse(unknown, column, problem, remedy)
    return Labels(codes, names)
