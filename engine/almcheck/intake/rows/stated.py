"""Reads what the words of a title, heading or note say of the rows: their unit, currency, date or class.

    scale_in("(Rs. in lacs)")                     "lakh"
    scale_in("Loans above Rs 30 lakh")            None
    currency_in("Balances in US $", known=())     "USD"

It only knows the words. `claims` and `intake.surroundings` decide which texts count, and what follows from them.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from datetime import date

from almcheck.intake.cells.labels import word_reader
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import tidy

# What `currency_in` gives for words such as "FCNR deposits", which name no one currency.
FOREIGN_CURRENCY = Message("foreign currency")

_LONGEST_TEXT = 500
_MOST_WORDS = 30
_LONGEST_PHRASE = 5
# A year of two digits is read as no earlier than so many years before the reporting date.
_YEARS_BACK = 60

_CURRENCY_WORDS = {
    "USD": r"us ?\$|(?:in|\() ?\$|\$ ?(?=\)|mn|million|'?000)|\bdollars?\b|डॉलर",
    "EUR": r"€|\beuros?\b|यूरो",
    "GBP": r"£(?=\)| ?(?:mn|million|'?000))|in £|\bsterling (?:accounts|deposits|loans)|\bpounds?\b|पाउंड",
    "JPY": r"¥|\byen\b",
}
_CODES = ("USD", "EUR", "GBP", "JPY", "CHF", "AUD", "CAD", "SGD", "AED", "HKD", "CNY")
_FOREIGN = re.compile(r"\b(?:fcnr|fcy|eefc|foreign currenc(?:y|ies))\b|विदेशी मुद्रा")
_RUPEE = r"(?:\b(?:rs|inr|rupees?)\b|₹|रुपये|रुपए|रुपयों|रूपये|\bर[ुू](?![\u0900-\u097f]))"
# A word for money, such as "Rs" or "Amount in".
_MONEY = rf"(?:{_RUPEE}|\b(?:in|amt|amounts?|figures|values?|units?|{'|'.join(_CODES).lower()})\b|[$€£])[ .:/(-]*"
# For each unit, the words that can mean nothing else, and those that need a word for money before them.
_SCALES = {
    "lakh crore": (r"(?:lakh|lac) (?:crores?|cr)|trillions?", "tn"),
    "crore": (r"crores?|crs|करोड\S*|कोटी", "cr"),
    "lakh": (r"lakhs?|lacs|lacks|लाख\S*", "lac|lks?|l"),
    "million": (r"millions?|mn|mio|mln|मिलियन", "mm?|mill?"),
    "billion": (r"billions?|bn|अरब|बिलियन", "bln"),
    "thousand": (r"thousands?|'000'?s?|000'?s|000 omitted|\(000\)|हज़?ार\S*", "k|,?000|1,?000s?|ths?|thou"),
    "hundred": (r"hundreds", "'00"),
}
_UNITS = {
    unit: re.compile(rf"(?:(?<![a-z0-9])(?:{plain})|(?:{_MONEY}|(?:rs|inr)(?='))(?:{short}))(?![a-z0-9]|/dr)")
    for unit, (plain, short) in _SCALES.items()
}
# An amount in words. "Loans above Rs 30 lakh" states no unit.
_A_SUM = re.compile(
    r"(?<![0-9'/.-])(?!(?:19|20)[0-9]{2}\b)(?:[0-9][0-9,.]*[ -]?|\b(?:one|two|five|ten|fifty) )"
    r"(?:lakhs?|lacs?|crores?|crs?\b|millions?|mn\b|thousand|billion|लाख|करोड)"
)
_IN_RUPEES = re.compile(rf"(?:\bin |\(){_RUPEE}(?![ .]*[0-9])|{_RUPEE}\.?(?: में)?\)?$|\b(?:in actuals?|actuals)\b")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[\u0900-\u097f]{2,8}"
_NUMERIC_DATE = re.compile(r"[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{2,4}")
# 30-09-2026, 20260930, 30th Sep 2026, September 30, 2026, or a month alone, as in Sep-26.
_DATE = re.compile(
    rf"(?<![0-9])(?:[0-9]{{1,4}}[-/.][0-9]{{1,2}}[-/.][0-9]{{2,4}}|[0-9]{{8}}"
    rf"|[0-9]{{1,2}}(?:st|nd|rd|th)?(?: of)?[-/. ]*(?:{_MONTH})[-/., ']*(?:[0-9]{{4}}|[0-9]{{2}})"
    rf"|\b(?:{_MONTH})\.? ?[0-9]{{1,2}}(?:st|nd|rd|th)?[, ]+[0-9]{{4}}"
    rf"|(?P<month>\b(?:{_MONTH})[-, ']+(?:[0-9]{{4}}|[0-9]{{2}})))(?![0-9])"
)
# Words before a date, and in Hindi after it, which say that the figures are of that date.
_AS_ON = re.compile(
    r"(?:\bas[ -]?(?:on|at|of)|\b(?:position|balances?|outstanding) (?:on|at|for)|\bend(?:ed|ing)|\bmonth(?: of)?"
    r"|\b(?:reporting|business|position|balance|portfolio|cut-?off) date)"
    r"(?:\W+(?:the|close|end|of|business|on|date|[a-z]+day))*\W*$"
)
_AS_ON_AFTER = re.compile(r" ?(?:को|तक|की स्थिति)")
# Words before a date which say that it is some other date, such as that of printing.
_OTHER_DATE = re.compile(r"\b(?:run|print|generat|prepar|export|download|creat|report date|from|since|matur|circular)")
_OFF_THE_BOOKS = re.compile(
    r"\b(?:closed|written[ -]?off|write[ -]?offs?|matured|cancelled|sold|securiti[sz]ed out)\b"
    r"|(?:^\W*|\bfully )(?:repaid|redeemed)\b"
)
# By column, words that imply some value without naming one. An "NPA" is not standard, but may be of any other class.
_IMPLIED = {
    "asset_class": r"\bnpas?\b|non[ -]?performing|\bd-?[123]\b|\bbad\b|अवमानक|संदिग्ध|अनर्जक",
    "encumbered": r"\b(?:pledged|encumbered|under lien|lien[ -]marked|margin money)\b",
    "overdue_days": r"\b(?:overdue|past due)\b",
    "book": r"\b(?:held for trading|hft)\b",
}
# The columns whose values a heading may name outright.
_NAMED_IN_HEADINGS = ("head", "asset_class", "rate_type")


def plain_words(text: str) -> str:
    """A text made ready for searching: "AmtInLakh" and "AMT_IN_LAKH" both become "amt in lakh"."""
    # With a full stop after it for the moment, so that `tidy` does not take a last quote for a spreadsheet's wrapping.
    tidied = tidy(f" {text[:_LONGEST_TEXT]} .")[:-2]
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", tidied)
    return re.sub("[’‘`]", "'", spaced).lower()


def scale_in(text: str) -> str | None:
    """The unit, larger than a rupee, in which a text says that amounts are given."""
    plain = _NUMERIC_DATE.sub(" ", plain_words(text))
    # "Ten lakh" is the Hindi for a million.
    plain = _A_SUM.sub(" ", plain.replace("दस लाख", "मिलियन"))
    return next((unit for unit, pattern in _UNITS.items() if pattern.search(plain)), None)


def unit_in(text: str) -> str | None:
    """A scale, or else `rupees` if the text gives plain rupees as the unit."""
    if scale := scale_in(text):
        return scale
    return "rupees" if _IN_RUPEES.search(plain_words(text)) else None


def names_rupees(text: str) -> bool:
    return re.search(rf"{_RUPEE}|\blcy\b", plain_words(text)) is not None


def currency_in(text: str, known: Collection[str]) -> str | None:
    """The code of a foreign currency that a text names, or FOREIGN_CURRENCY. `known` are codes beyond the usual ones.

    A text that also speaks of rupees, as an exchange rate or an equivalent does, names none.
    """
    if names_rupees(text):
        return None
    plain = plain_words(text)
    for code in (*_CODES, *known):
        if code != HOME_CURRENCY and re.search(rf"\b{re.escape(code.lower())}\b", plain):
            return code
    for code, words in _CURRENCY_WORDS.items():
        if re.search(words, plain):
            return code
    return FOREIGN_CURRENCY if _FOREIGN.search(plain) else None


def dates_in(text: str, as_of: date, *, earliest: bool = False) -> Iterator[tuple[date, bool]]:
    """Each date that may be the date of the figures, and whether words such as "as on" say that it is.

    A date such as 03/04/2026 is read in the way that is nearer to `as_of`, or with `earliest` in the earlier way.
    """
    plain = tidy(text[:_LONGEST_TEXT].replace("_", " ")).lower()
    calendar = Calendar(as_of.year - _YEARS_BACK)
    for found in _DATE.finditer(plain):
        if found["month"]:
            # The reporting date's own month stands for that date, and any other month for its first day.
            first_days = calendar.read(f"1 {found[0]}").values()
            days = [as_of if day == as_of.replace(day=1) else day for day in first_days]
        else:
            days = list(calendar.read(found[0]).values())
        words_before = plain[: found.start()]
        is_as_on = bool(_AS_ON.search(words_before) or _AS_ON_AFTER.match(plain, found.end()))
        if days and (is_as_on or not _OTHER_DATE.search(words_before)):
            day = min(days) if earliest else min(days, key=lambda day: abs(day - as_of))
            yield day, is_as_on


def classes_in(
    text: str, columns: Collection[Column], spellings: Mapping[str, Mapping[str, str]]
) -> Iterator[tuple[str, set[str]]]:
    """Each column of which a heading names values, with those values. The set is empty where one is only implied."""
    plain = plain_words(text)
    words = re.findall(r"[a-z0-9\u0900-\u097f]+", plain)[:_MOST_WORDS]
    for column in columns:
        if column.name in _IMPLIED and re.search(_IMPLIED[column.name], plain):
            yield column.name, set()
        elif column.name in _NAMED_IN_HEADINGS:
            values = set(_values_named(words, word_reader(column, spellings.get(column.name, {}))))
            if column.name == "rate_type" and "rate" not in plain:
                # A fixed deposit or a fixed asset says nothing of its rate.
                values.discard("fixed")
            if values:
                yield column.name, values


def _values_named(words: list[str], read: Callable[[str], str | None]) -> Iterator[str]:
    """From left to right. The longest phrase wins, so that "sub standard" is not also "standard"."""
    start = 0
    while start < len(words):
        for length in range(_LONGEST_PHRASE, 0, -1):
            phrase = "".join(words[start : start + length])
            if value := read(phrase) or read(phrase + "s"):
                yield value
                start += length
                break
        else:
            start += 1


def says_off_the_books(text: str) -> bool:
    """Whether a heading is of accounts that may no longer be on the books, such as those closed or written off."""
    return _OFF_THE_BOOKS.search(plain_words(text)) is not None
