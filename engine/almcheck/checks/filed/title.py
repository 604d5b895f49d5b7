"""What a return's title says of its unit, its date and its kind, against what alm.yaml says."""

import re
from collections.abc import Iterator
from datetime import date

from almcheck.checks.filed.table import Table
from almcheck.intake.settings import Settings, Source
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import long_date
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE

_SCALES = {
    "crore": r"crores?|crs?|करोड़|करोड़",
    "lakh": r"lakhs?|lacs?|लाख",
    "million": r"millions?|mn|mio",
    "thousand": r"thousands?|['’]?000['’]?s?|हजार",
    "billion": r"billions?|bn",
}
_MONEY = r"(?:\b(?:rs|inr|usd|rupees|amounts?|amt|figures|unit|in)\b|[₹$(]|रु\S*|राशि|^)"
_IN_RUPEES = re.compile(r"\bin (?:rupees|rs|inr|₹)(?![a-z])|^\(?(?:rupees|rs\.?|₹)\)?$")
_FOREIGN = re.compile(r"\b(?:usd|us dollars?|eur|gbp|jpy)\b|\$")
_AS_ON = re.compile(r"\b(?:as (?:on|at|of)|(?:fortnight|month|quarter|year|period)[ -]end(?:ed|ing))\b\W*(.*\d.*)")
_OF_THE_RETURN = re.compile(r"\b(?:amounts?|figures)\b|^\W*(?:₹|(?:rs|inr|rupees|in|position|as (?:on|at|of))\b)", re.I)
_KINDS: dict[str, str] = {LIQUIDITY: "liquidity", RATE: "sensitivity", DYNAMIC: "dynamic"}
# Each with its row.
_Texts = list[tuple[int, str]]


def title_doubts(table: Table, file: str, statement: str, source: Source, settings: Settings) -> Iterator[str]:
    notes = [(row.number, row.label) for row in table.rows if row.is_blank]
    yield from unit_and_date_doubts(table.title, notes, file, statement, source, settings)
    whole = " ".join(text for _, text in table.title).lower()
    if _KINDS[statement] not in whole and any(word in whole for word in _KINDS.values()):
        yield f"The title is of another kind of statement than {statement}."


def unit_and_date_doubts(
    title: _Texts, notes: _Texts, file: str, statement: str, source: Source, settings: Settings
) -> Iterator[str]:
    """A unit that differs from the book's is refused, unless alm.yaml gives this very file a unit of its own."""
    unit = source.unit or settings.unit
    footnotes = [(number, text) for number, text in notes if _OF_THE_RETURN.search(text)]
    for number, text in dict.fromkeys([*title, *footnotes]):
        if (stated := _unit_in(text.lower())) and stated != unit:
            if source.unit:
                yield f"Row {number} says “{text}”, but the figures were read in {unit}, as alm.yaml says."
                continue
            remedy = f"Give the return its own unit: filed: {{{statement}: {{file: {source.file}, unit: {stated}}}}}."
            remedy = "Restate it in crore." if stated == "billion" else remedy
            problem = f"the return is in {stated}, and alm.yaml's `unit` is {unit}"
            raise Refusal(Fault(file, problem, remedy, number, value=text))
    whole = " ".join(text for _, text in title).lower()
    if _FOREIGN.search(whole):
        yield "The title names a foreign currency, but the figures were read as rupees."
    # A note may date the comparatives, so it counts only where the title gives no date.
    for number, text in title if _AS_ON.search(whole) else [*title, *footnotes]:
        if (found := _AS_ON.search(text.lower())) and not is_dated(found[1], settings.as_of):
            yield f"Row {number} says “{text}”, but this run is as of {long_date(settings.as_of)}."


def _unit_in(text: str) -> str | None:
    for unit, spellings in _SCALES.items():
        if re.search(rf"{_MONEY}[ .:]*(?:{spellings})(?![a-z\d])(?! (?!of|only|unless)[a-z])", text):
            return unit
    return "rupees" if _IN_RUPEES.search(text) else None


def is_dated(text: str, day: date) -> bool:
    """Its year, month and day are all there, in whatever order."""
    numbers = [int(digits[:9]) for digits in re.findall(r"\d+", text)]
    month = long_date(day).split()[1][:3].lower() in text or day.month in numbers
    return month and bool({day.year, day.year % 100} & set(numbers)) and (day.day in numbers or len(numbers) == 1)
