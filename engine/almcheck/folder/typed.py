"""Amounts and terms as people type them, in English or Hindi, and as a form gives them back.

    typed_amount("85 crore", bare_unit="rupees", written_in="rupees")    "850000000"
    amount_as_shown(Decimal(850_000_000))                                "85 crore"
    typed_term("1 year 6 months")                                        "18m"
    term_as_shown("18m")                                                 "18 months"

What is shown is exact, so typing it back changes nothing. It is a message, which a template passes through `worded`.
What could mean two things raises InvalidValue. What is no amount or term at all is left for its reader to refuse.
"""

import re
import unicodedata
from decimal import Decimal

from almcheck.intake.settings import RUPEES_IN, Unit
from almcheck.model.messages import Message, Plural
from almcheck.model.notation.amounts import read_figure
from almcheck.model.numerals import grouped
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import TENOR
from almcheck.model.yamlfile import as_amount

_LONGEST = 120
# The rupees that each word stands for. The longest spelling comes first.
_SCALES = {
    "(?:lakhs?|lacs?|लाख) (?:crores?|cr|करोड़?)": 10**12,
    "(?:thousand|हज़?ार) (?:crores?|cr|करोड़?)": 10**10,
    "billions?|bn|अरब": 10**9,
    "crores?|crs?|करोड़?": RUPEES_IN["crore"],
    "millions?|mn|मिलियन": RUPEES_IN["million"],
    "lakhs?|lacs?|लाख": RUPEES_IN["lakh"],
    "thousands?|हज़?ार": RUPEES_IN["thousand"],
    "rupees?|रुपये|रुपए|रुपया": 1,
}
_SCALE = re.compile(rf"({'|'.join(_SCALES)})\.?")
_CURRENCY = re.compile(r"^(?:rs\.?|₹|inr|रु\.|रू\.?|रु(?= )) ?")
_MISPLACED_COMMA = re.compile(r"[0-9][0-9.,]*,[0-9.,]*[0-9]")

# For each word, the tenor's letter and how many of those it stands for.
_LENGTHS = {
    "years?|yrs?|y|वर्षों|वर्ष|सालों|साल": ("y", 1),
    "months?|mths?|mos?|m|महीनों|महीने|महीना|माह|मास": ("m", 1),
    "weeks?|wks?|w|सप्ताह|हफ़?्ते|हफ़?्ता": ("d", 7),
    "days?|d|दिनों|दिन": ("d", 1),
}
_LENGTH = re.compile(rf"([0-9]+(?:[.,][0-9]+)?) ?({'|'.join(_LENGTHS)})\.?(?:,? (?:and |और )?)?")
_MONTHS_IN = {"y": 12, "m": 1}


def typed_amount(text: str, *, bare_unit: Unit, written_in: Unit) -> str:
    """Turns "Rs 25 crore", "40 लाख" or "1 crore 20 lakh" into a plain figure in the unit `written_in`."""
    if len(text) > _LONGEST:
        return text
    # Figures and the words of scale come by turns, and the last piece is what follows the last word.
    *pieces, rest = (piece.strip() for piece in _SCALE.split(_CURRENCY.sub("", _evened(text))))
    parts = [(figure, _scale_of(word)) for figure, word in zip(pieces[::2], pieces[1::2], strict=True)]
    if not parts:
        parts = [(rest, RUPEES_IN[bare_unit])]
    elif rest not in ("", "/-"):
        return text
    # As in "85 crore rupees".
    if len(parts) > 1 and parts[-1] == ("", 1):
        parts.pop()
    for figure, _ in parts:
        query_commas(figure)
    try:
        amounts = [as_amount(figure) * scale for figure, scale in parts]
    except ValueError:
        return text
    if len(parts) > 1 and not _each_is_smaller(amounts, [scale for _, scale in parts]):
        return text
    return _plain(sum(amounts, Decimal(0)) / RUPEES_IN[written_in])


def amount_as_shown(rupees: Decimal) -> str:
    """As in "85 crore", "40.5 lakh" or "7,500 rupees". It is never rounded."""
    if not rupees:
        return "0"
    if abs(rupees) >= RUPEES_IN["crore"]:
        return Message("{figure} crore", figure=_with_commas(rupees / RUPEES_IN["crore"]))
    if abs(rupees) >= RUPEES_IN["lakh"]:
        return Message("{figure} lakh", figure=_with_commas(rupees / RUPEES_IN["lakh"]))
    return Message("{figure} rupees", figure=_with_commas(rupees))


def query_commas(text: str) -> None:
    """Raises InvalidValue for a comma that fits neither Indian nor Western grouping, as in 3,90."""
    found = _MISPLACED_COMMA.search(text)
    if not found or read_figure(found[0]):
        return
    digits = found[0]
    if digits.count(",") == 1 and "." not in digits:
        point = digits.replace(",", ".")
        whole = digits.replace(",", "")
        remedy = Message("Is it {point} or {whole}? Write the one that you mean.", point=point, whole=whole)
    else:
        remedy = Message("Check the digits, and write them as in 12,34,567.50 or without commas.")
    raise InvalidValue(Message("a comma is out of place"), remedy)


def typed_term(text: str) -> str:
    """Turns "3 years", "45 दिन" or "1 year 6 months" into a tenor: 3y, 45d or 18m."""
    evened = _evened(text)
    if len(text) > _LONGEST or not evened or _LENGTH.sub("", evened):
        return text
    counts: dict[str, Decimal] = {}
    for figure, word in _LENGTH.findall(evened):
        query_commas(figure)
        letter, times = next(length for words, length in _LENGTHS.items() if re.fullmatch(words, word))
        counts[letter] = counts.get(letter, Decimal(0)) + as_amount(figure) * times
    if len(counts) == 1:
        letter, count = counts.popitem()
        return f"{_plain(count)}{letter}"
    if "d" in counts:
        problem = Message("months differ in length, so days cannot be added to them")
        raise InvalidValue(problem, Message("Give the whole term in days, or in years and months."))
    return f"{_plain(sum((count * _MONTHS_IN[letter] for letter, count in counts.items()), Decimal(0)))}m"


def term_as_shown(tenor: str) -> str:
    """As in "3 years" or "45 days". What is no tenor is shown as it is written."""
    found = TENOR.fullmatch(tenor)
    if not found:
        return tenor
    length = _plain(Decimal(found[1]))
    # The length may be a fraction, so a whole number stands in for it to choose the singular or the plural.
    number = 1 if length == "1" else 2
    if found[2] == "d":
        return Plural("{length} day", "{length} days", number, length=length)
    if found[2] == "m":
        return Plural("{length} month", "{length} months", number, length=length)
    return Plural("{length} year", "{length} years", number, length=length)


def _evened(text: str) -> str:
    """In small letters, with single spaces, the digits 0 to 9, and one spelling of each dotted Hindi letter."""
    letters = unicodedata.normalize("NFC", text).lower().replace("\u2212", "-")
    return " ".join("".join(str(int(letter)) if letter.isdecimal() else letter for letter in letters).split())


def _scale_of(word: str) -> int:
    return next(scale for words, scale in _SCALES.items() if re.fullmatch(words, word))


def _each_is_smaller(amounts: list[Decimal], scales: list[int]) -> bool:
    """Whether the parts read as one amount, as "1 crore 20 lakh" does and "20 lakh 1 crore" does not."""
    return amounts[0] > 0 and all(0 <= amount < scale for amount, scale in zip(amounts[1:], scales, strict=False))


def _plain(number: Decimal) -> str:
    return f"{number.normalize():f}" if number else "0"


def _with_commas(number: Decimal) -> str:
    whole, point, fraction = _plain(abs(number)).partition(".")
    return f"{'-' if number < 0 else ''}{grouped(int(whole), 0)}{point}{fraction}"
