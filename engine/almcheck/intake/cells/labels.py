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
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.notation.amounts import read_figure
from almcheck.model.notation.words import is_dash, key, says_nothing, tidy
from almcheck.model.refusal import suggest

UNRATED = "UNRATED"
_USUAL = {
    "yes": "y true t 1 हाँ हां",
    "no": "n false f 0 नहीं",
    "fixed": "fixedrate fix",
    "floating": "floatingrate float variable variablerate",
    "standard": "std standardasset stage1 stagei stg1 stage2 stageii stg2 sma sma0 sma1 sma2",
    "npa": "stage3 stageiii stg3 nonperforming nonperformingasset",
    "substandard": "substd substandardasset",
    "doubtful": "doubtfulasset",
    "loss": "lossasset",
    "recurring": "recurringdeposit rd",
    "capitalised": "capitalized",
    "periodic": "30360 30e360",
    "actual_365": "act365 a365 actual365f act365f",
    "actual_360": "act360 a360",
    "actual_actual": "actact aa",
}
_CURRENCIES = dict.fromkeys(("RS", "RS.", "₹", "RUPEE", "RUPEES", "INDIAN RUPEE", "INDIAN RUPEES", "रु"), HOME_CURRENCY)
_CURRENCIES |= {"US$": "USD", "€": "EUR", "EURO": "EUR", "£": "GBP"}
_PAYMENTS_A_YEAR = {
    12: "monthly month m mly mthly मासिक",
    4: "quarterly quarter q qly qtr qtly qtrly तिमाही त्रैमासिक",
    3: "fourmonthly",
    2: "halfyearly halfyear semiannual semiannually h hy hly छमाही",
    1: "yearly annual annually year y a yly वार्षिक",
    0: "atmaturity onmaturity maturity cumulative cum bullet",
}
_FREQUENCIES = {word: count for count, words in _PAYMENTS_A_YEAR.items() for word in words.split()}
_SIDES = {"": 0, "d": 1, "dr": 1, "db": 1, "debit": 1, "c": -1, "cr": -1, "credit": -1}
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
    bad = np.array([word is None and not (says_nothing(t) or is_dash(t)) for word, t in zip(found, texts, strict=True)])
    names = {name: code for code, name in enumerate(dict.fromkeys(word or "" for word in found))}
    merged = np.array([names[word or ""] for word in found], np.int32)[codes] if len(names) < len(found) else codes
    return Labels(merged, tuple(names)), [Problem(bad[codes], problem, remedy)] if bad.any() else []


def word_reader(column: Column, spellings: Mapping[str, str]) -> Callable[[str], str | None]:
    """Gives what a cell of the column means, or None."""
    return _reading(column, spellings)[0]


def read_count(text: str, name: str) -> float | None:
    """A whole number, perhaps with the unit that its column's name ends in. NaN is a blank, and None a bad cell."""
    if says_nothing(text) or is_dash(text):
        return np.nan
    if name.endswith("frequency") and key(text) in _FREQUENCIES:
        return _FREQUENCIES[key(text)]
    unit = {"months": r" ?(?:months?|mths?|m)$", "days": r" ?(?:days?|d)$"}.get(name.rpartition("_")[2], "$^")
    text = re.sub(unit, "", tidy(text).lower())
    figure = read_figure(text) or read_figure(text, ",")
    return None if figure is None or figure.side or figure.percent else float(figure.value)


def read_sides(cells: pa.Array) -> tuple[NDArray[np.int8], Mask]:
    """1 for Dr, -1 for Cr and 0 for a blank; and the cells that are none of these."""
    codes, texts = arrays.distinct(cells)
    sides = np.array([_SIDES.get(key(text), 0) for text in texts], np.int8)
    return sides[codes], np.array([key(text) not in _SIDES or text.strip() == "+" for text in texts], np.bool_)[codes]


def read_rating(text: str) -> str | None:
    """The bare symbol: `CRISIL AA+ (Stable)` is `AA+`."""
    if key(text) in ("unrated", "notrated", "nr", "ur", "norating", "nonrated", "nil"):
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
        return tidy, "", ""
    known = {key(word): choice for choice in column.choices for word in _USUAL.get(choice, "").split()}
    known |= {key(word): choice for word, choice in spellings.items()}
    known |= {key(choice): choice for choice in column.choices}

    def remedy(text: str) -> str:
        nearest = suggest(tidy(text)[:80].replace(" ", "_"), column.choices)
        return f"{nearest} Map the file's own codes under `values: {{{column.name}: …}}`."

    return lambda text: known.get(key(text)), f"this is not a known {column.name.replace('_', ' ')}", remedy
