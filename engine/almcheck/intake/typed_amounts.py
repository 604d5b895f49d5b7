"""Amounts as people type them, in English or Hindi, such as "Rs 2.5 crore".

What could mean two things raises InvalidValue. What is no amount at all is left for its reader to refuse.
"""

import re
import unicodedata
from decimal import Decimal

from almcheck.intake.settings import RUPEES_IN, Unit
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import read_figure
from almcheck.model.refusal import InvalidValue
from almcheck.model.yamlfile import as_amount

LONGEST = 120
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


def typed_amount(text: str, *, bare_unit: Unit, written_in: Unit) -> str:
    """Turns "Rs 25 crore", "40 लाख" or "1 crore 20 lakh" into a plain figure in the unit `written_in`."""
    if len(text) > LONGEST:
        return text
    # Figures and the words of scale come by turns, and the last piece is what follows the last word.
    *pieces, rest = (piece.strip() for piece in _SCALE.split(_CURRENCY.sub("", evened(text))))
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
    return plain_figure(sum(amounts, Decimal(0)) / RUPEES_IN[written_in])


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


def evened(text: str) -> str:
    """In small letters, with single spaces, the digits 0 to 9, and one spelling of each dotted Hindi letter."""
    letters = unicodedata.normalize("NFC", text).lower().replace("\u2212", "-")
    return " ".join("".join(str(int(letter)) if letter.isdecimal() else letter for letter in letters).split())


def _scale_of(word: str) -> int:
    return next(scale for words, scale in _SCALES.items() if re.fullmatch(words, word))


def _each_is_smaller(amounts: list[Decimal], scales: list[int]) -> bool:
    """Whether the parts read as one amount, as "1 crore 20 lakh" does and "20 lakh 1 crore" does not."""
    return amounts[0] > 0 and all(0 <= amount < scale for amount, scale in zip(amounts[1:], scales, strict=False))


def plain_figure(number: Decimal) -> str:
    return f"{number.normalize():f}" if number else "0"
