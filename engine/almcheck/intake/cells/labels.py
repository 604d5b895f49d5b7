"""Columns of few distinct words: choices, currencies, ratings and counts, as people type them."""

import re
from collections.abc import Callable, Mapping

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import Labels
from almcheck.intake.cells.problems import Problem
from almcheck.intake.usual_names import SPELLINGS, meanings
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import is_blank, key, says_nothing, tidy
from almcheck.model.refusal import suggest

UNRATED = "UNRATED"
_CURRENCIES, _FREQUENCIES, _RATINGS = meanings("currencies"), meanings("payments_a_year"), meanings("ratings")
_SIDES = {"": 0} | {word: 1 if side == "debit" else -1 for word, side in meanings("sides").items()}
_AGENCY = (
    r"CRISIL|ICRA|CARE(?:EDGE)?|INDIA RATINGS|IND(?:-RA)?|FITCH|"
    r"BWR|BRICKWORK|ACUIT[EÉ]|SMERA|IVR|INFOMERICS|S&P|MOODY'?S"
)
_AROUND_A_RATING = re.compile(
    rf"^\[?(?:{_AGENCY})\]?[ :-]*|^PROVISIONAL |\((?![-+]\))[^()]*\)"
    r"|[ /;,]+(?:STABLE|POSITIVE|NEGATIVE|DEVELOPING|OUTLOOK|(?:RATING )?WATCH|RW[NPD]|ISSUER NOT)\b.*"
)


def read_labels(cells: pa.Array, column: Column, spellings: Mapping[str, str]) -> tuple[Labels, list[Problem]]:
    codes, texts = arrays.distinct(cells)
    read, problem, remedy = _reading(column, spellings)
    found = [read(text) for text in texts]
    bad = np.array([word is None and not is_blank(t) for word, t in zip(found, texts, strict=True)])
    names = {name: code for code, name in enumerate(dict.fromkeys(word or "" for word in found))}
    merged = np.array([names[word or ""] for word in found], np.int32)[codes] if len(names) < len(found) else codes
    return Labels(merged, tuple(names)), [Problem(bad[codes], problem, remedy)] if bad.any() else []


def word_reader(column: Column, spellings: Mapping[str, str]) -> Callable[[str], str | None]:
    """Gives what a cell of the column means, or None."""
    return _reading(column, spellings)[0]


def read_count(text: str, name: str) -> float | None:
    """A whole number, perhaps with the unit that its column's name ends in. NaN is a blank, and None a bad cell."""
    if is_blank(text):
        return np.nan
    if name.endswith("frequency") and key(text) in _FREQUENCIES:
        return int(_FREQUENCIES[key(text)])
    unit = {"months": r" ?(?:months?|mths?|m)$", "days": r" ?(?:days?|d)$"}.get(name.rpartition("_")[2], "$^")
    figure = lone_figure(re.sub(unit, "", tidy(text).lower()))
    return None if figure is None or figure.side or figure.percent else float(figure.value)


def read_sides(cells: pa.Array) -> tuple[NDArray[np.int8], Mask]:
    """1 for Dr, -1 for Cr and 0 for a blank; and the cells that are none of these."""
    codes, texts = arrays.distinct(cells)
    sides = np.array([_SIDES.get(key(text), 0) for text in texts], np.int8)
    return sides[codes], np.array([key(text) not in _SIDES or text.strip() == "+" for text in texts], np.bool_)[codes]


def read_rating(text: str) -> str | None:
    """The bare symbol: `CRISIL AA+ (Stable)` is `AA+`."""
    if key(text) in _RATINGS:
        return UNRATED
    if says_nothing(text):
        return None
    text = _AROUND_A_RATING.sub("", _AROUND_A_RATING.sub("", tidy(text).upper())).strip()
    text = re.sub(r" ?(?:\(?\+\)?|PLUS)$", "+", re.sub(r" ?(?:\(?-\)?|MINUS)$", "-", text))
    text = re.sub(r"^([AFP])[- ](?=[1-5])", r"\1", text)
    return text if re.fullmatch(r"[A-Z0-9]{1,12}[-+]?", text) else None


def _currency(text: str) -> str | None:
    text = tidy(text).upper()
    return _CURRENCIES.get(text) or (text if re.fullmatch("[A-Z]{3}", text) and not says_nothing(text) else None)


def _reading(
    column: Column, spellings: Mapping[str, str]
) -> tuple[Callable[[str], str | None], str, str | Callable[[str], str]]:
    """How a column's words are read, and what is said of one that cannot be."""
    if column.kind == "currency":
        return _currency, "this is not a currency code", "Use three letters, such as USD, or map it under `values`."
    if column.kind == "rating":
        return read_rating, "this is not one rating", "Give one symbol, such as AA+, or map it under `values`."
    if column.kind == "text":
        return lambda text: "" if is_blank(text) else tidy(text), "", ""
    known = {key(word): choice for choice in column.choices for word in SPELLINGS.get(choice, ())}
    known |= {key(word): choice for word, choice in spellings.items()}
    known |= {key(choice): choice for choice in column.choices}

    def remedy(text: str) -> str:
        nearest = suggest(tidy(text)[:80].replace(" ", "_"), column.choices)
        return f"{nearest} Map the file's own codes under `values: {{{column.name}: …}}`."

    return lambda text: known.get(key(text)), f"this is not a known {column.name.replace('_', ' ')}", remedy
