"""When a ledger line is due, as it is typed on the page and as the table of heads keeps it."""

import re
from decimal import Decimal

from almcheck.intake.cells.dues import read_tenor
from almcheck.model.catalogue import InLanguage
from almcheck.model.columns import NON_CASH
from almcheck.model.messages import Message
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.tenor import in_words, is_tenor

NO_CASH = Message("No cash")
# For each word, the unit of a tenor and how many of it the word stands for.
_PERIODS = {
    **dict.fromkeys(("d", "day", "days", "दिन", "दिनों", "दिवस"), ("d", 1)),
    **dict.fromkeys(("w", "wk", "wks", "week", "weeks", "सप्ताह", "हफ्ता", "हफ्ते", "हफ्तों"), ("d", 7)),
    **dict.fromkeys(("m", "mo", "mos", "mth", "mths", "month", "months"), ("m", 1)),
    **dict.fromkeys(("महीना", "महीने", "महीनों", "महिना", "महिने", "माह", "मास"), ("m", 1)),
    **dict.fromkeys(("y", "yr", "yrs", "year", "years", "वर्ष", "वर्षों", "साल", "सालों", "बरस"), ("y", 1)),
}
_COUNTING = (
    "one two three four five six seven eight nine ten eleven twelve",
    "एक दो तीन चार पाँच छह सात आठ नौ दस ग्यारह बारह",
)
_NUMBERS = {word: str(number) for words in _COUNTING for number, word in enumerate(words.split(), 1)}
_NUMBERS |= {"पांच": "5", "छः": "6", "पंद्रह": "15", "अठारह": "18", "डेढ": "1.5", "ढाई": "2.5"}
# As in "in 1 year and 6 months".
_FILLERS = ("in", "after", "and", "में", "बाद", "और")
# The dot under a Devanagari letter, which many writers leave out.
_NUKTA = "\u093c"
_NUMBER_AND_PERIOD = re.compile(r"([0-9]{1,5}(?:\.[0-9]{1,4})?) ?([^0-9 .]+)\.? ?")


def due_as_shown(saved: str) -> str:
    """A tenor comes back in words, as in "3 years"."""
    if key(saved) == key(NON_CASH):
        return NO_CASH
    tenor = read_tenor(saved)
    return in_words(tenor) if tenor else saved


def due_as_saved(typed: str, saved: str, file: str, code: str) -> str:
    """What has not been changed stays as it is written. A typed date has its day first."""
    typed = typed.strip()
    if typed == saved.strip():
        return saved
    if not typed:
        return ""
    if key(typed) in map(key, (NON_CASH, NO_CASH, InLanguage("hi").say(NO_CASH))):
        return saved if key(saved) == key(NON_CASH) else NON_CASH
    if tenor := _tenor_of(typed):
        return saved if tenor == _tenor_of(saved) else tenor
    # A bare number might pass for a spreadsheet's date.
    if not typed.isdecimal() and (day := Calendar().read(tidy(typed)).get("day")):
        return day.isoformat()
    remedy = Message(
        "Write a time such as 45 days, 6 months or 2 years, a date such as 31-03-2027, or {no_cash}.", no_cash=NO_CASH
    )
    raise Refusal(Fault(file, Message("this does not say when {code} is due", code=code), remedy, value=typed))


def _tenor_of(typed: str) -> str | None:
    """From English or Hindi: "3 yrs" and "तीन साल" are 3y, and "1 year 6 months" is 18m."""
    words = tidy(typed).lower().replace(_NUKTA, "").split()
    text = " ".join(_NUMBERS.get(word, word) for word in words if word not in _FILLERS)
    lengths: dict[str, Decimal] = {}
    for number, period in _NUMBER_AND_PERIOD.findall(text):
        if period not in _PERIODS or _PERIODS[period][0] in lengths:
            return None
        unit, times = _PERIODS[period]
        lengths[unit] = Decimal(number) * times
    if lengths.keys() == {"y", "m"}:
        lengths = {"m": 12 * lengths["y"] + lengths["m"]}
    if len(lengths) != 1 or _NUMBER_AND_PERIOD.sub("", text):
        return None
    unit, length = lengths.popitem()
    tenor = f"{length.normalize():f}{unit}"
    return tenor if is_tenor(tenor) else None
