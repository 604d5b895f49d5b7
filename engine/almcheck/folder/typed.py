"""Amounts and terms as people type them, in English or Hindi, and as a form gives them back.

    typed_amount("85 crore", bare_unit="rupees", written_in="rupees")    "850000000"
    amount_as_shown(Decimal(850_000_000))                                "85 crore"
    typed_term("1 year 6 months")                                        "18m"
    term_as_shown("18m")                                                 "18 months"

What is shown is exact, so typing it back changes nothing. It is a message, which a template passes through `worded`.
What could mean two things raises InvalidValue. What is no amount or term at all is left for its reader to refuse.
"""

import re
from decimal import Decimal

from almcheck.intake.settings import RUPEES_IN
from almcheck.intake.typed_amounts import LONGEST, evened, plain_figure
from almcheck.intake.typed_amounts import query_commas as query_commas
from almcheck.intake.typed_amounts import typed_amount as typed_amount
from almcheck.model.messages import Message, Plural
from almcheck.model.numerals import grouped
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import TENOR
from almcheck.model.yamlfile import as_amount

# For each word, the tenor's letter and how many of those it stands for.
_LENGTHS = {
    "years?|yrs?|y|वर्षों|वर्ष|सालों|साल": ("y", 1),
    "months?|mths?|mos?|m|महीनों|महीने|महीना|माह|मास": ("m", 1),
    "weeks?|wks?|w|सप्ताह|हफ़?्ते|हफ़?्ता": ("d", 7),
    "days?|d|दिनों|दिन": ("d", 1),
}
_LENGTH = re.compile(rf"([0-9]+(?:[.,][0-9]+)?) ?({'|'.join(_LENGTHS)})\.?(?:,? (?:and |और )?)?")
_MONTHS_IN = {"y": 12, "m": 1}


def amount_as_shown(rupees: Decimal) -> str:
    """As in "85 crore", "40.5 lakh" or "7,500 rupees". It is never rounded."""
    if not rupees:
        return "0"
    if abs(rupees) >= RUPEES_IN["crore"]:
        return Message("{figure} crore", figure=_with_commas(rupees / RUPEES_IN["crore"]))
    if abs(rupees) >= RUPEES_IN["lakh"]:
        return Message("{figure} lakh", figure=_with_commas(rupees / RUPEES_IN["lakh"]))
    return Message("{figure} rupees", figure=_with_commas(rupees))


def typed_term(text: str) -> str:
    """Turns "3 years", "45 दिन" or "1 year 6 months" into a tenor: 3y, 45d or 18m."""
    words_typed = evened(text)
    if len(text) > LONGEST or not words_typed or _LENGTH.sub("", words_typed):
        return text
    counts: dict[str, Decimal] = {}
    for figure, word in _LENGTH.findall(words_typed):
        query_commas(figure)
        letter, times = next(length for words, length in _LENGTHS.items() if re.fullmatch(words, word))
        counts[letter] = counts.get(letter, Decimal(0)) + as_amount(figure) * times
    if len(counts) == 1:
        letter, count = counts.popitem()
        return f"{plain_figure(count)}{letter}"
    if "d" in counts:
        problem = Message("months differ in length, so days cannot be added to them")
        raise InvalidValue(problem, Message("Give the whole term in days, or in years and months."))
    return f"{plain_figure(sum((count * _MONTHS_IN[letter] for letter, count in counts.items()), Decimal(0)))}m"


def term_as_shown(tenor: str) -> str:
    """As in "3 years" or "45 days". What is no tenor is shown as it is written."""
    found = TENOR.fullmatch(tenor)
    if not found:
        return tenor
    length = plain_figure(Decimal(found[1]))
    # The length may be a fraction, so a whole number stands in for it to choose the singular or the plural.
    number = 1 if length == "1" else 2
    if found[2] == "d":
        return Plural("{length} day", "{length} days", number, length=length)
    if found[2] == "m":
        return Plural("{length} month", "{length} months", number, length=length)
    return Plural("{length} year", "{length} years", number, length=length)


def _with_commas(number: Decimal) -> str:
    whole, point, fraction = plain_figure(abs(number)).partition(".")
    return f"{'-' if number < 0 else ''}{grouped(int(whole), 0)}{point}{fraction}"
