"""What a return's title says of its unit, its date and its kind, against what alm.yaml says."""

import re
from collections.abc import Collection, Iterator
from datetime import date

from almcheck.checks.filed.table import Table
from almcheck.intake.rows.stated import currency_in, names_rupees
from almcheck.intake.settings import RUPEES_IN, Settings, Source
from almcheck.intake.surroundings import is_of_the_figures, scale_in, unit_in
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import long_date
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE

# A return has no credit balances, so "(Cr)" over it is crore.
_CRORE = re.compile(r"(?:^|\()cr\.?(?:\)|$)", re.I)
_IN_RUPEES = re.compile(
    r"\bin (?:indian |whole |actual )?(?:rupees|rs|inr|₹|actuals)(?![a-z])|^\(?(?:rupees|rs\.?|₹)\)?$", re.I
)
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
    footnotes = [(number, text) for number, text in notes if _OF_THE_RETURN.search(text) or is_of_the_figures(text)]
    for number, text, stated in dict.fromkeys(_units(title, footnotes)):
        if stated != unit:
            if source.unit:
                yield f"Row {number} says “{text}”, but the figures were read in {unit}, as alm.yaml says."
                continue
            remedy = f"Give the return its own unit: filed: {{{statement}: {{file: {source.file}, unit: {stated}}}}}."
            remedy = remedy if stated in RUPEES_IN else "Restate it in crore."
            problem = f"the return is in {stated}, and alm.yaml's `unit` is {unit}"
            raise Refusal(Fault(file, problem, remedy, number, value=text))
    whole = " ".join(text for _, text in title).lower()
    if _names_foreign_currency([*title, *(note for note in notes if is_of_the_figures(note[1]))], settings.fx):
        yield "The title names a foreign currency, but the figures were read as rupees."
    # A note may date the comparatives, so it counts only where the title gives no date.
    for number, text in title if _AS_ON.search(whole) else [*title, *footnotes]:
        if (found := _AS_ON.search(text.lower())) and not is_dated(found[1], settings.as_of):
            yield f"Row {number} says “{text}”, but this run is as of {long_date(settings.as_of)}."


def _units(title: _Texts, footnotes: _Texts) -> list[tuple[int, str, str]]:
    """Each row that states a unit, with its text and the unit. In the title, a scale outranks plain rupees."""
    scales = [(number, text, scale) for number, text in title if (scale := _scale_in(text))]
    # "Rupee statement" or a column of "Actuals" is no unit.
    plain = [] if scales else [(n, text) for n, text in title if is_of_the_figures(text) or _IN_RUPEES.search(text)]
    return [*scales, *((number, text, unit) for number, text in [*plain, *footnotes] if (unit := _unit_in(text)))]


def _scale_in(text: str) -> str | None:
    return scale_in(text) or ("crore" if _CRORE.search(text) else None)


def _unit_in(text: str) -> str | None:
    return _scale_in(text) or unit_in(text) or ("rupees" if _IN_RUPEES.search(text) else None)


def _names_foreign_currency(texts: _Texts, known: Collection[str]) -> bool:
    in_rupees = any(names_rupees(text) for _, text in texts)
    for _, text in texts:
        currency = currency_in(text, known)
        # A line of the form may be called "Foreign currency loans".
        is_of_the_whole = is_of_the_figures(text) or "statement" in text.lower()
        if currency and (currency.isupper() or (is_of_the_whole and not in_rupees)):
            return True
    return False


def is_dated(text: str, day: date) -> bool:
    """Its year, month and day are all there, in whatever order."""
    numbers = [int(digits[:9]) for digits in re.findall(r"\d+", text)]
    month = long_date(day).split()[1][:3].lower() in text or day.month in numbers
    return month and bool({day.year, day.year % 100} & set(numbers)) and (day.day in numbers or len(numbers) == 1)
