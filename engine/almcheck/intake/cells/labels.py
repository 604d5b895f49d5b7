"""Reads columns of few distinct words, as people type them: choices, currencies, ratings, counts, and Dr or Cr.

Each distinct cell is read once. `Sub-Standard` is the choice substandard, and `CRISIL AA+ (Stable)` the rating AA+.
"""

import re
from collections.abc import Callable, Mapping
from functools import partial

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import Labels
from almcheck.intake.cells.problems import Problem, Remedy
from almcheck.intake.usual_names import SPELLINGS, meanings
from almcheck.model.columns import Column
from almcheck.model.messages import Message, WithPageWording, file_setting, sentences
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import is_blank, key, says_nothing, tidy
from almcheck.model.refusal import suggest

UNRATED = "UNRATED"
_CURRENCIES = meanings("currencies")
_FREQUENCIES = meanings("payments_a_year")
_WORDS_FOR_UNRATED = meanings("ratings")
# By the last word of a column's name, the unit that may follow its numbers.
_UNIT_AFTER_A_COUNT = {"months": r" ?(?:months?|mths?|m)$", "days": r" ?(?:days?|d)$"}
_LONGEST_WORD_COMPARED = 80
_SIDES = {"": 0} | {word: 1 if side == "debit" else -1 for word, side in meanings("sides").items()}
_AGENCY = (
    r"CRISIL|ICRA|CARE(?:EDGE)?|INDIA RATINGS|IND(?:-RA)?|FITCH|"
    r"BWR|BRICKWORK|ACUIT[EÉ]|SMERA|IVR|INFOMERICS|S&P|MOODY'?S"
)
# The agency before the symbol, and anything in brackets or an outlook after it.
_AROUND_A_RATING = re.compile(
    rf"^\[?(?:{_AGENCY})\]?[ :-]*|^PROVISIONAL |\((?![-+]\))[^()]*\)"
    r"|[ /;,]+(?:STABLE|POSITIVE|NEGATIVE|DEVELOPING|OUTLOOK|(?:RATING )?WATCH|RW[NPD]|ISSUER NOT)\b.*"
)


def read_labels(cells: pa.Array, column: Column, spellings: Mapping[str, str]) -> tuple[Labels, list[Problem]]:
    """`spellings` gives the choice for each further way of writing one."""
    codes, texts = arrays.distinct(cells)
    words = list(map(word_reader(column, spellings), texts))

    problems = []
    bad = np.array([word is None and not is_blank(text) for word, text in zip(words, texts, strict=True)])
    if bad.any():
        problems.append(Problem(bad[codes], *_problem_and_remedy(column)))

    code_of = {name: code for code, name in enumerate(dict.fromkeys(word or "" for word in words))}
    if len(code_of) < len(words):
        # Several spellings have become one word.
        codes = np.array([code_of[word or ""] for word in words], np.int32)[codes]
    return Labels(codes, tuple(code_of)), problems


def word_reader(column: Column, spellings: Mapping[str, str]) -> Callable[[str], str | None]:
    """A function that gives what a cell of the column means, or None if it cannot be read."""
    if column.kind == "currency":
        return read_currency
    if column.kind == "rating":
        return read_rating
    if column.kind == "text":
        return lambda text: "" if is_blank(text) else tidy(text)
    known = {key(word): choice for choice in column.choices for word in SPELLINGS.get(choice, ())}
    known |= {key(word): choice for word, choice in spellings.items()}
    known |= {key(choice): choice for choice in column.choices}
    return lambda text: known.get(key(text))


def read_count(text: str, name: str) -> float | None:
    """A number in the column `name`, such as `36 months` in term_months. NaN is a blank, and None a bad cell."""
    if is_blank(text):
        return np.nan
    if name.endswith("frequency") and key(text) in _FREQUENCIES:
        return int(_FREQUENCIES[key(text)])
    text = tidy(text).lower()
    if unit := _UNIT_AFTER_A_COUNT.get(name.rpartition("_")[2]):
        text = re.sub(unit, "", text)
    figure = lone_figure(text)
    if figure is None or figure.side or figure.percent:
        return None
    return float(figure.value)


def read_sides(cells: pa.Array) -> tuple[NDArray[np.int8], Mask]:
    """1 for Dr, -1 for Cr and 0 for a blank; and the cells that are none of these."""
    codes, texts = arrays.distinct(cells)
    sides = np.array([_SIDES.get(key(text), 0) for text in texts], np.int8)
    unknown = np.array([key(text) not in _SIDES or text.strip() == "+" for text in texts], np.bool_)
    return sides[codes], unknown[codes]


def read_rating(text: str) -> str | None:
    """The bare symbol: `CRISIL AA+ (Stable)` is `AA+`."""
    if key(text) in _WORDS_FOR_UNRATED:
        return UNRATED
    if says_nothing(text):
        return None
    text = tidy(text).upper()
    # Twice, as in `Provisional CRISIL AA` the agency comes first only once the other word has gone.
    text = _AROUND_A_RATING.sub("", text)
    text = _AROUND_A_RATING.sub("", text).strip()
    text = re.sub(r" ?(?:\(?-\)?|MINUS)$", "-", text)
    text = re.sub(r" ?(?:\(?\+\)?|PLUS)$", "+", text)
    # A-1 is A1.
    text = re.sub(r"^([AFP])[- ](?=[1-5])", r"\1", text)
    return text if re.fullmatch(r"[A-Z0-9]{1,12}[-+]?", text) else None


def read_currency(text: str) -> str | None:
    """The three-letter code."""
    text = tidy(text).upper()
    if text in _CURRENCIES:
        return _CURRENCIES[text]
    return text if re.fullmatch("[A-Z]{3}", text) and not says_nothing(text) else None


def _problem_and_remedy(column: Column) -> tuple[Message, Remedy]:
    """What is said of a cell that cannot be read."""
    values = file_setting(f"values.{column.name}", "`values`")
    if column.kind == "currency":
        remedy: str = Message("Use three letters, such as USD, or map it under {setting}.", setting=values)
        return Message("this is not a currency code"), remedy
    if column.kind == "rating":
        remedy = WithPageWording(
            Message("Give one symbol, such as AA+, or map it under {setting}.", setting=values),
            on_page=Message("Give one symbol in the file, such as AA+, and add the file again."),
        )
        return Message("this is not one rating"), remedy
    problem = Message("this is not a known {column}", column=column.name.replace("_", " "))
    return problem, partial(_unknown_choice_remedy, column)


def _unknown_choice_remedy(column: Column, text: str) -> str:
    nearest = suggest(tidy(text)[:_LONGEST_WORD_COMPARED].replace(" ", "_"), column.choices)
    setting = file_setting(f"values.{column.name}", f"`values: {{{column.name}: …}}`")
    in_a_file = sentences(nearest, Message("Map the file's own codes under {setting}.", setting=setting))
    on_page = Message("Say what it means under {setting}, or correct it in the file.", setting=setting)
    return WithPageWording(in_a_file, on_page=on_page)
