"""Per cents and basis points as policies write them: "(-)10%", "(10%)", "7.5 per cent", "twelve percent"."""

import re
from decimal import Decimal

_UNITS = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"),
    *("thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"),
)
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_WORTH = {word: worth for worth, word in enumerate(_UNITS)} | {word: 20 + 10 * at for at, word in enumerate(_TENS)}
_UNIT = "|".join(sorted(_UNITS, key=len, reverse=True))
_BELOW_HUNDRED = rf"(?:(?:{'|'.join(_TENS)})(?:[ -](?:{'|'.join(_UNITS[1:10])}))?|{_UNIT})\b"
_IN_WORDS = re.compile(
    rf"(?i)\b(?:(?:(?:{_UNIT}|a) )?hundred(?: (?:and )?{_BELOW_HUNDRED})?|{_BELOW_HUNDRED})"
    rf"(?: point(?: (?:{_UNIT})\b)+| and a half)?"
)
_NUMBER = r"\d{1,4}(?:\.\d{1,4})?"
# Applied in order, these bring every spelling to "10%".
_REWRITES = (
    (r"(?i) ?\b(per ?-?cent(um)?|pct)\b|(?<=\d)percent\b| ?प्रतिशत| %", "%"),
    (rf"(?<![\d.])({_NUMBER})(%?) ?\(\1(%?)\)", r"\1\2\3"),  # "10% (ten per cent)" says it twice.
    (r"%%", "%"),
    (rf"\(-?({_NUMBER})\)%", r"\1%"),
    (rf"(?i)(\(-\)|\+ ?/ ?-|±|\bminus|(?<![\w%])-) ?(?={_NUMBER}%)", ""),
    # "10, 10 and 20%", but not a year.
    (rf"(?<![\w.])(?<!\d )(?<!\d-)(?!\d{{4}})({_NUMBER})(?=(?:, {_NUMBER})*,? and {_NUMBER}%)", r"\1%"),
)
# "1.5 times" is 150%. "Four times a year" is no ratio.
_TIMES = re.compile(r"(?i)(?<![\w.])(\d{1,2}(?:\.\d{1,4})?) ?(?:times|x)\b(?! (?:an?|per|in|every|each|during|\d+)\b)")
PER_CENT = re.compile(rf"(?<![\d.,])({_NUMBER})%")
_BASIS_POINTS = re.compile(r"(?i)(?<![\d.])(\d{1,4})[ -]?(?:bps?|basis[ -]points?)\b")
_BARE = re.compile(rf"(?:[-(<>=≤≥±+/) ]|up ?to|max\.?|min\.?)*({_NUMBER})[)*# ]*", re.IGNORECASE)


def in_digits(text: str) -> str:
    """With numbers in digits, and every per cent as "10%". A limit's sign says nothing, and is dropped."""
    text = _IN_WORDS.sub(lambda found: _worth(found[0].lower()), text)
    text = _TIMES.sub(lambda found: f"{(Decimal(found[1]) * 100).normalize():f}%", text)
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text


def _worth(words: str) -> str:
    whole, _, decimals = words.partition(" point ")
    total = 0
    for word in re.split("[ -]", whole):
        total = (total or 1) * 100 if word == "hundred" else total + _WORTH.get(word, 0)
    digits = "5" if whole.endswith("half") else "".join(str(_WORTH[word]) for word in decimals.split())
    return f"{total}.{digits}" if digits else str(total)


def bare_number(cell: str) -> Decimal | None:
    """Of a cell that has a number and no more, such as "(10.00)"."""
    found = _BARE.fullmatch(cell)
    return Decimal(found[1]) if found else None


def basis_points(text: str) -> list[int]:
    return [int(points) for points in _BASIS_POINTS.findall(text) if int(points)]
