"""What a filed table's title and notes say of its unit, currency, date and kind, against what alm.yaml says.

Every kind of filed table calls `unit_and_date_doubts`. The words for units and currencies are those that `intake`
knows for any file. This module adds the few that only a return uses.
"""

import re
from collections.abc import Collection, Iterator
from datetime import date
from typing import NamedTuple

from almcheck.intake.filed.phrases import unit_name
from almcheck.intake.rows.stated import FOREIGN_CURRENCY, currency_in, dates_in, names_rupees
from almcheck.intake.settings import Settings
from almcheck.intake.source import RUPEES_IN, Source
from almcheck.intake.surroundings import is_of_the_figures, scale_in, unit_in
from almcheck.model.messages import Message, Setting, WithPageWording, file_setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import long_date
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE

# A return has no credit balances, so "(Cr)" over it is crore.
_CRORE = re.compile(r"(?:^|\()cr\.?(?:\)|$)", re.I)
_IN_RUPEES = re.compile(
    r"\bin (?:indian |whole |actual )?(?:rupees|rs|inr|₹|actuals)(?![a-z])|^\(?(?:rupees|rs\.?|₹)\)?$", re.I
)
_ONE_DAY = r"as (?:on|at|of)"
_BEFORE_A_DATE = (
    rf"\b(?:{_ONE_DAY}|(?:fortnight|month|quarter|year|period)[ -]end(?:ed|ing)|report(?:ing)? (?:end )?date)\b"
)
_STATED_DATE = re.compile(rf"{_BEFORE_A_DATE}\W*(?P<day>.*\d.*)", re.I)
_HINDI_DATE = re.compile(r"(?P<day>\d{1,2}[ ./-]\S+[ ,./-]+\d{4}) ?(?:को|की स्थिति)")
# A form may have the words in one cell, and the date in the next.
_AWAITS_A_DATE = re.compile(rf"{_BEFORE_A_DATE}(?: date)?\W*$", re.I)
_OF_THE_RETURN = re.compile(rf"\b(?:amounts?|figures)\b|^\W*(?:₹|(?:rs|inr|rupees|in|position|{_ONE_DAY})\b)", re.I)
_YEAR = re.compile(r"[12][0-9]{3}")
_LONGEST_NUMBER = 9
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# The word by which a title names each kind of statement.
_WORD_FOR: dict[str, str] = {LIQUIDITY: "liquidity", RATE: "sensitivity", DYNAMIC: "dynamic"}
# The fuller words, or the initials, by which a title or a sheet's name says which statement it is.
_TITLE_OF: dict[str, re.Pattern[str]] = {
    LIQUIDITY: re.compile(r"structural ?liquidity|liquidity (?:statement|gap)|(?<![a-z])(?:sls|ssl)(?![a-z])"),
    RATE: re.compile(r"sensitivity|repricing gap|(?<![a-z])irs(?![a-z])"),
    DYNAMIC: re.compile(r"dynamic|(?<![a-z])(?:stdl|sdl|dls)(?![a-z])"),
}


class Caption(NamedTuple):
    """A piece of a title or a note, and the row in which it stands."""

    row: int
    text: str


def unit_and_date_doubts(
    title: list[Caption], notes: list[Caption], file: str, statement: str, source: Source, settings: Settings
) -> list[str]:
    """`notes` are the table's rows that have no figures. `statement` is its key under `filed`."""
    footnotes = _footnotes(notes)
    doubts: list[str] = list(_unit_doubts(_stated_units(title, footnotes), file, statement, source, settings))
    notes_on_figures = [note for note in notes if is_of_the_figures(note.text)]
    if _names_foreign_currency([*title, *notes_on_figures], settings.fx):
        doubts.append(Message("The title names a foreign currency, but the figures were read as rupees."))
    doubts += _date_doubts(title, footnotes, settings.as_of)
    return doubts


def kind_doubts(title: list[Caption], statement: str) -> Iterator[Message]:
    whole = _whole(title)
    if _WORD_FOR[statement] not in whole and any(word in whole for word in _WORD_FOR.values()):
        yield Message("The title is of another kind of statement than {statement}.", statement=statement)


def kinds_named(text: str) -> set[str]:
    """The statements that a title names. "Dynamic liquidity" is the dynamic statement alone."""
    said = text.lower()
    kinds = {kind for kind, pattern in _TITLE_OF.items() if pattern.search(said)}
    return kinds - {LIQUIDITY} if DYNAMIC in kinds else kinds


def stated_unit(title: list[Caption], notes: list[Caption]) -> str | None:
    """The first unit that the title or a note states."""
    return next(iter(_stated_units(title, _footnotes(notes)).values()), None)


def stated_date(title: list[Caption], notes: list[Caption]) -> str | None:
    """The words by which the title, or else a note, gives the date: "as on 30 September 2026"."""
    return next((stated[0] for _, stated in _dates_in([*title, *_footnotes(notes)])), None)


def _dates_in(captions: list[Caption]) -> Iterator[tuple[Caption, re.Match[str]]]:
    for at, caption in enumerate(captions):
        beside = [later.text for later in captions[at + 1 : at + 2] if later.row == caption.row]
        text = caption.text
        if beside and _AWAITS_A_DATE.search(text) and has_a_year(beside[0]):
            text = f"{text} {beside[0]}"
        if stated := _STATED_DATE.search(text) or _HINDI_DATE.search(text):
            yield Caption(caption.row, text), stated


def _footnotes(notes: list[Caption]) -> list[Caption]:
    """The notes that speak of the whole table."""
    return [note for note in notes if _OF_THE_RETURN.search(note.text) or is_of_the_figures(note.text)]


def is_dated(text: str, day: date) -> bool:
    """Whether the day's year, month and day are all in the text, in any order. "March 2026" may omit the day."""
    numbers = [int(digits[:_LONGEST_NUMBER]) for digits in re.findall(r"\d+", text)]
    has_year = day.year in numbers or day.year % 100 in numbers
    has_month = _MONTHS[day.month - 1] in text.lower() or day.month in numbers
    has_day = day.day in numbers or len(numbers) == 1
    if not text.isascii() and any(found == day for found, _ in dates_in(text, day)):
        return True  # The month is named in Hindi.
    return has_year and has_month and has_day


def has_a_year(text: str) -> bool:
    return _YEAR.search(text) is not None


def is_of_one_day(title: list[Caption]) -> bool:
    """Whether the title gives one day, and nothing in it speaks of an average."""
    whole = _whole(title)
    return "averag" not in whole and re.search(rf"\b{_ONE_DAY}\b", whole) is not None


def _whole(title: list[Caption]) -> str:
    return " ".join(caption.text for caption in title).lower()


def _unit_doubts(
    stated_units: dict[Caption, str], file: str, statement: str, source: Source, settings: Settings
) -> Iterator[Message]:
    """A unit that differs from the book's is refused, unless alm.yaml gives this very file a unit of its own."""
    unit = source.unit or settings.unit
    for caption, stated in stated_units.items():
        if stated == unit:
            continue
        if not source.unit:
            problem = Message(
                "the return is in {stated}, and alm.yaml's {setting} is {unit}",
                stated=unit_name(stated),
                setting=Setting("unit"),
                unit=unit_name(unit),
            )
            on_page = Message(
                "the return is in {stated}, but would be read in {unit}", stated=unit_name(stated), unit=unit_name(unit)
            )
            remedy = _unit_remedy(statement, source, stated)
            raise Refusal(
                Fault(file, WithPageWording(problem, on_page=on_page), remedy, caption.row, value=caption.text)
            )
        yield Message(
            "Row {row} says “{text}”, but the figures were read in {unit}, the unit that was given for them.",
            row=caption.row,
            text=caption.text,
            unit=unit_name(unit),
        )


def _unit_remedy(statement: str, source: Source, stated: str) -> str:
    if stated not in RUPEES_IN:
        return Message("Restate it in crore.")
    entry = f"filed: {{{statement}: {{file: {source.file}, unit: {stated}}}}}"
    return WithPageWording(
        Message("Give the return its own unit: {setting}.", setting=file_setting("unit", entry)),
        on_page=Message("Choose {unit} for this return, under “Amounts are in”.", unit=unit_name(stated)),
    )


def _stated_units(title: list[Caption], footnotes: list[Caption]) -> dict[Caption, str]:
    """Each caption that states a unit, with that unit. In the title, a scale such as lakh outranks plain rupees."""
    in_title = [caption for caption in title if _scale_in(caption.text)]
    if not in_title:
        # "Rupee statement", or a column of "Actuals", is no unit.
        in_title = [caption for caption in title if is_of_the_figures(caption.text) or _IN_RUPEES.search(caption.text)]
    return {caption: unit for caption in [*in_title, *footnotes] if (unit := _unit_in(caption.text))}


def _scale_in(text: str) -> str | None:
    if scale := scale_in(text):
        return scale
    return "crore" if _CRORE.search(text) else None


def _unit_in(text: str) -> str | None:
    if unit := _scale_in(text) or unit_in(text):
        return unit
    return "rupees" if _IN_RUPEES.search(text) else None


def _names_foreign_currency(captions: list[Caption], known: Collection[str]) -> bool:
    in_rupees = any(names_rupees(caption.text) for caption in captions)
    for _, text in captions:
        currency = currency_in(text, known)
        if not currency:
            continue
        is_a_code = currency != FOREIGN_CURRENCY
        # A line of the form may be called "Foreign currency loans".
        is_of_the_whole = is_of_the_figures(text) or "statement" in text.lower()
        if is_a_code or (is_of_the_whole and not in_rupees):
            return True
    return False


def _date_doubts(title: list[Caption], footnotes: list[Caption], as_of: date) -> Iterator[Message]:
    # A note may date the comparatives, so it counts only where the title gives no date.
    for (row, text), stated in list(_dates_in(title)) or _dates_in(footnotes):
        if not is_dated(stated["day"], as_of):
            yield Message(
                "Row {row} says “{text}”, but this run is as of {day}.", row=row, text=text, day=long_date(as_of)
            )
