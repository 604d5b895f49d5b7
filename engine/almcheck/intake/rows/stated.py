"""What the words of a title, heading or note say of the rows: their unit, currency, date or class."""

import re
from collections.abc import Collection, Iterator, Mapping
from datetime import date

from almcheck.intake.cells.labels import word_reader
from almcheck.model.columns import Column
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import tidy

_CURRENCY_WORDS = {
    "USD": r"us ?\$|(?:in|\() ?\$|\$ ?(?=\)|mn|million|'?000)|\bdollars?\b|डॉलर",
    "EUR": r"€|\beuros?\b|यूरो",
    "GBP": r"£(?=\)| ?(?:mn|million|'?000))|in £|\bsterling (?:accounts|deposits|loans)|\bpounds?\b|पाउंड",
    "JPY": r"¥|\byen\b",
}
_CODES = ("USD", "EUR", "GBP", "JPY", "CHF", "AUD", "CAD", "SGD", "AED", "HKD", "CNY")
_FOREIGN = re.compile(r"\b(?:fcnr|fcy|eefc|foreign currenc(?:y|ies))\b|विदेशी मुद्रा")
_RUPEE = r"(?:\b(?:rs|inr|rupees?)\b|₹|रुपये|रुपए|रुपयों|रूपये|\bर[ुू](?![\u0900-\u097f]))"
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
# "Loans above Rs 30 lakh" states no unit.
_A_SUM = re.compile(
    r"(?<![0-9'/.-])(?!(?:19|20)[0-9]{2}\b)(?:[0-9][0-9,.]*[ -]?|\b(?:one|two|five|ten|fifty) )"
    r"(?:lakhs?|lacs?|crores?|crs?\b|millions?|mn\b|thousand|billion|लाख|करोड)"
)
_IN_RUPEES = re.compile(rf"(?:\bin |\(){_RUPEE}(?![ .]*[0-9])|{_RUPEE}\.?(?: में)?\)?$|\b(?:in actuals?|actuals)\b")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[\u0900-\u097f]{2,8}"
_DATE = re.compile(
    rf"(?<![0-9])(?:[0-9]{{1,4}}[-/.][0-9]{{1,2}}[-/.][0-9]{{2,4}}|[0-9]{{8}}"
    rf"|[0-9]{{1,2}}(?:st|nd|rd|th)?(?: of)?[-/. ]*(?:{_MONTH})[-/., ']*(?:[0-9]{{4}}|[0-9]{{2}})"
    rf"|\b(?:{_MONTH})\.? ?[0-9]{{1,2}}(?:st|nd|rd|th)?[, ]+[0-9]{{4}}"
    rf"|(?P<month>\b(?:{_MONTH})[-, ']+(?:[0-9]{{4}}|[0-9]{{2}})))(?![0-9])"
)
_AS_ON = re.compile(
    r"(?:\bas[ -]?(?:on|at|of)|\b(?:position|balances?|outstanding) (?:on|at|for)|\bend(?:ed|ing)|\bmonth(?: of)?"
    r"|\b(?:reporting|business|position|balance|portfolio|cut-?off) date)"
    r"(?:\W+(?:the|close|end|of|business|on|date|[a-z]+day))*\W*$"
)
_AS_ON_AFTER = re.compile(r" ?(?:को|तक|की स्थिति)")
_OTHER_DATE = re.compile(r"\b(?:run|print|generat|prepar|export|download|creat|report date|from|since|matur|circular)")
_GONE = re.compile(
    r"\b(?:closed|written[ -]?off|write[ -]?offs?|matured|cancelled|sold|securiti[sz]ed out)\b"
    r"|(?:^\W*|\bfully )(?:repaid|redeemed)\b"
)
# Words for a column's value that are no spelling of it.
_IMPLIED = {
    "asset_class": r"\bnpas?\b|non[ -]?performing|\bd-?[123]\b|\bbad\b|अवमानक|संदिग्ध|अनर्जक",
    "encumbered": r"\b(?:pledged|encumbered|under lien|lien[ -]marked|margin money)\b",
    "overdue_days": r"\b(?:overdue|past due)\b",
    "book": r"\b(?:held for trading|hft)\b",
}
_TELLING = ("head", "asset_class", "rate_type")


def _plain(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", tidy(f" {text[:500]} .")[:-2])
    return re.sub("[’‘`]", "'", spaced).lower()


def scale_in(text: str) -> str | None:
    undated = re.sub(r"[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{2,4}", " ", _plain(text))
    plain = _A_SUM.sub(" ", undated.replace("दस लाख", "मिलियन"))
    return next((unit for unit, pattern in _UNITS.items() if pattern.search(plain)), None)


def unit_in(text: str) -> str | None:
    """A scale, or else `rupees` if the text gives plain rupees as the unit."""
    return scale_in(text) or ("rupees" if _IN_RUPEES.search(_plain(text)) else None)


def names_rupees(text: str) -> bool:
    return re.search(rf"{_RUPEE}|\blcy\b", _plain(text)) is not None


def currency_in(text: str, known: Collection[str]) -> str | None:
    """A foreign currency, unless the text also speaks of rupees, as an exchange rate or an equivalent does."""
    plain = _plain(text)
    foreign = (code for code in (*_CODES, *known) if code != "INR")
    codes = (code for code in foreign if re.search(rf"\b{re.escape(code.lower())}\b", plain))
    words = (code for code, pattern in _CURRENCY_WORDS.items() if re.search(pattern, plain))
    found = next(codes, None) or next(words, None) or ("foreign currency" if _FOREIGN.search(plain) else None)
    return None if names_rupees(text) else found


def dates_in(text: str, as_of: date, *, earliest: bool = False) -> Iterator[tuple[date, bool]]:
    """Each date that may be the table's, read as near to `as_of` or as early as can be; and if it is said to be."""
    plain, calendar = tidy(text[:500].replace("_", " ")).lower(), Calendar(as_of.year - 60)
    for found in _DATE.finditer(plain):
        days = list(calendar.read(f"1 {found[0]}" if found["month"] else found[0]).values())
        if found["month"]:
            days = [as_of if day == as_of.replace(day=1) else day for day in days]
        said = bool(_AS_ON.search(plain[: found.start()]) or _AS_ON_AFTER.match(plain, found.end()))
        if days and (said or not _OTHER_DATE.search(plain[: found.start()])):
            yield min(days) if earliest else min(days, key=lambda day: abs(day - as_of)), said


def classes_in(
    text: str, columns: Collection[Column], spellings: Mapping[str, Mapping[str, str]]
) -> Iterator[tuple[str, set[str]]]:
    """Each column of which a heading names a value, with the values. None is given where they are only implied."""
    words = re.findall(r"[a-z0-9\u0900-\u097f]+", plain := _plain(text))[:30]
    for column in columns:
        named: set[str] = set()
        read, at = word_reader(column, spellings.get(column.name, {})) if column.name in _TELLING else None, 0
        while read and at < len(words):
            # The longest phrase wins, so that "sub standard" is not "standard".
            phrases = ((size, "".join(words[at : at + size])) for size in (5, 4, 3, 2, 1))
            values = ((size, read(phrase) or read(phrase + "s")) for size, phrase in phrases)
            size, value = next((pair for pair in values if pair[1]), (1, None))
            # A fixed deposit or a fixed asset says nothing of its rate.
            if value and (column.name != "rate_type" or value != "fixed" or "rate" in plain):
                named.add(value)
            at += size
        if column.name in _IMPLIED and re.search(_IMPLIED[column.name], plain):
            yield column.name, set()
        elif named:
            yield column.name, named


def says_gone(text: str) -> bool:
    """Whether a heading is of accounts that may no longer be on the books."""
    return _GONE.search(_plain(text)) is not None
