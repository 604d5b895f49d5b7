"""Shows a row's cells as people write them, and reads back what they type or paste."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from almcheck.folder.own_tables.reading import plain
from almcheck.folder.own_tables.table import OTHER, Row, heading_of
from almcheck.folder.typed import amount_as_shown, query_commas, term_as_shown, typed_amount, typed_term
from almcheck.intake.cells.labels import read_currency
from almcheck.intake.curves import curve_name
from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.source import RUPEES_IN, Unit, folded
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import read_figure
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import has_digits, is_blank, key, tidy
from almcheck.model.numerals import grouped
from almcheck.model.refusal import Fault, InvalidValue, Refusal

# What a form holds for one row: the text of each control, by its column.
Typed = Mapping[str, str]
# The name of the box into which rows are pasted.
PASTED = "pasted"
_PLAIN_FIGURE = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_NAMES_RUPEES = re.compile(r"\brs\b|rs[0-9]|₹|inr|rupee|रु|रू", re.I)
# An amount is given in lakh or crore only if it is a whole number of these.
_ROUND_RUPEES = 100
# As a check has it, for dates that are normally still to come.
_YEARS_BACK = 25
_HOW_TO_WRITE = {
    "money": Message("Write one such as 85 crore or 12,50,000."),
    "date": Message("Write one such as 31-Dec-2026."),
    "rate": Message("Write per cent a year, such as 6.45."),
    "currency": Message("Use three letters, such as USD."),
    "choice": Message("Choose one from the list."),
}


def how_to_write(column: Column) -> str:
    return _HOW_TO_WRITE.get(column.kind, Message("Correct it."))


@dataclass(frozen=True)
class Cells:
    """How one table's cells are shown and typed."""

    columns: Sequence[Column]
    # The unit of the table's amounts, and that of a bare number which is typed.
    unit: Unit
    bare_unit: Unit
    as_of: date
    # For a column of choices: by each label that may be pasted, the choice that it stands for.
    spellings: Mapping[str, Mapping[str, str]]

    @cached_property
    def _by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    def shown(self, row: Row) -> dict[str, str]:
        return {name: text if name in row.unread else self._shown(name, row) for name, text in row.cells.items()}

    def _shown(self, name: str, row: Row) -> str:
        kind = self._by_name[name].kind if name in self._by_name else "text"
        if kind == "money":
            return amount_in(Decimal(row[name]) * RUPEES_IN[self.unit], row["currency"])
        if kind == "date":
            return date.fromisoformat(row[name]).strftime("%d-%b-%Y")
        return term_as_shown(row[name]) if name == "tenor" else row[name]

    def read(self, typed: Mapping[int, Typed]) -> tuple[dict[int, Row], list[Fault]]:
        """Takes and gives rows by their numbers on the form. A row that has a fault is not given."""
        dates = [
            cells.get(column.name, "") for cells in typed.values() for column in self.columns if column.kind == "date"
        ]
        some_have_month_first = any(list(self._calendar.read(text)) == ["month"] for text in dates)
        rows = {}
        faults: list[Fault] = []
        for number, cells in typed.items():
            found = {name: " ".join(text.split()) for name, text in cells.items() if name.startswith(OTHER)}
            faults_before = len(faults)
            for column in self.columns:
                try:
                    found[column.name] = self._read(column, cells, some_have_month_first)
                except InvalidValue as error:
                    text = cells.get(column.name, "").strip()
                    faults.append(Fault("", error.problem, error.remedy, number, column.name, text or None))
            if len(faults) == faults_before:
                rows[number] = Row({name: text for name, text in found.items() if text})
        return rows, faults

    def _read(self, column: Column, cells: Typed, some_have_month_first: bool) -> str:
        text = cells.get(column.name, "").strip()
        if not text and column.required:
            raise InvalidValue(Message("this cell has no value"), Message("Fill it in, or remove the row."))
        if column.kind == "currency":
            return _currency(text)
        if not text or (column.kind == "date" and not column.required and is_blank(text)):
            return ""
        if column.kind == "money":
            return self._amount(text, cells.get("currency", ""))
        if column.kind == "date":
            return self._day(text, some_have_month_first).isoformat()
        return _rate(text) if column.kind == "rate" else self.word(column.name, text)

    def word(self, column: str, text: str) -> str:
        """A cell of text, as it is saved."""
        if column == "tenor":
            return typed_term(text)
        for label, choice in self.spellings.get(column, {}).items():
            if folded(label) == folded(text):
                return choice
        return curve_name(tidy(text)) if column == "curve" else text

    def _amount(self, text: str, currency: str) -> str:
        code = read_currency(currency)
        if code not in (None, HOME_CURRENCY) and _NAMES_RUPEES.search(text):
            problem = Message("this row is in {currency}, and not in rupees", currency=code)
            raise InvalidValue(problem, Message("Give the amount in that currency, or change the currency."))
        figure = typed_amount(text, bare_unit=self.bare_unit, written_in=self.unit)
        if not _PLAIN_FIGURE.fullmatch(figure):
            raise InvalidValue(Message("this is not an amount"), _HOW_TO_WRITE["money"])
        if abs(Decimal(figure)) * RUPEES_IN[self.unit] > LARGEST_RUPEES:
            raise InvalidValue(Message("this number is too large"), Message("Check its digits."))
        # A check keeps amounts to the paisa.
        paise = (Decimal(figure) * RUPEES_IN[self.unit] * 100).to_integral_value("ROUND_HALF_UP")
        return plain(paise / 100 / RUPEES_IN[self.unit])

    @cached_property
    def _calendar(self) -> Calendar:
        return Calendar(self.as_of.year - _YEARS_BACK)

    def _day(self, text: str, some_have_month_first: bool) -> date:
        """The day comes first. If any date shows otherwise, none that could be read both ways is trusted."""
        readings = self._calendar.read(text)
        if not readings:
            raise InvalidValue(Message("this is not a date"), _HOW_TO_WRITE["date"])
        if "day" not in readings or (some_have_month_first and len(set(readings.values())) > 1):
            problem = Message("some of these dates have the month first")
            raise InvalidValue(problem, Message("Write the month's name, as in 31-Dec-2026."))
        return readings["day"]


def _currency(text: str) -> str:
    code = read_currency(text) if text else HOME_CURRENCY
    if code is None:
        raise InvalidValue(Message("this is not a currency code"), _HOW_TO_WRITE["currency"])
    return code


def _rate(text: str) -> str:
    query_commas(text)
    figure = read_figure(text)
    if figure is None or figure.side or figure.nil:
        raise InvalidValue(Message("this is not a per cent"), _HOW_TO_WRITE["rate"])
    rate = plain(Decimal(f"{float(figure.value):.15g}"))
    return f"{rate}%" if figure.percent else rate


def amount_in(amount: Decimal, currency: str) -> str:
    """As in "85 crore". An instalment that is no round sum is easier to tick in rupees and paise."""
    if currency == HOME_CURRENCY:
        return Message("{figure} rupees", figure=grouped(amount)) if amount % _ROUND_RUPEES else amount_as_shown(amount)
    if amount and abs(amount) < RUPEES_IN["lakh"]:
        return Message("{figure} thousand", figure=plain(amount / RUPEES_IN["thousand"]))
    return amount_as_shown(amount)


def pasted_rows(text: str, order: Sequence[str], columns: Sequence[Column]) -> list[dict[str, str]]:
    """Rows copied from a spreadsheet. Their columns are in `order`, unless a first line of headings names them."""
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t" if "\t" in text else ","))
    except csv.Error:
        problem = Message("this cannot be split into rows")
        raise Refusal(Fault("", problem, Message("Copy the cells again from the spreadsheet."), key=PASTED)) from None
    lines = [[cell.strip() for cell in line] for line in lines if any(map(str.strip, line))]
    if lines and not any(map(has_digits, lines[0])):
        order = _named_by(lines.pop(0), order, columns)
    for line in lines:
        if any(line[len(order) :]):
            problem = Message("this has more cells than the table has columns")
            remedy = Message("Copy only the columns that are listed, or copy their headings too.")
            raise Refusal(Fault("", problem, remedy, value=" ".join(line), key=PASTED))
    return [dict(zip(order, line, strict=False)) for line in lines]


def _named_by(headings: list[str], order: Sequence[str], columns: Sequence[Column]) -> Sequence[str]:
    """The columns that a line of headings names. Headings that are not ours leave the order as it is."""
    ours = {key(name): column.name for column in columns for name in (column.name, heading_of(column.name))}
    named = [ours.get(key(heading), OTHER + (heading or f"[{place}]")) for place, heading in enumerate(headings, 1)]
    needed = {column.name for column in columns if column.required and column.name in order}
    if needed <= set(named) and len(set(map(key, named))) == len(named):
        return named
    if any(name != usual for name, usual in zip(named, order, strict=False) if not name.startswith(OTHER)):
        problem = Message("these headings are not in the order that is listed")
        remedy = Message("Put the columns in that order, or give them those headings.")
        raise Refusal(Fault("", problem, remedy, value=" ".join(headings), key=PASTED))
    return order
