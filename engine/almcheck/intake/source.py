"""A file as alm.yaml names it, with the keys that say how to read it.

    positions:
      - file: loans.xlsx
        unit: lakh
        columns: {amount: Principal O/s}

Each such entry is a `Source`. The functions here tidy and check its values as pydantic loads them.
"""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from almcheck.intake.limits import HEADER_WITHIN_ROWS, MOST_HEADING_ROWS
from almcheck.model.messages import Message
from almcheck.model.notation.dates import strptime_format
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.yamlfile import Strict

Unit = Literal["rupees", "thousand", "lakh", "million", "crore"]
RUPEES_IN: dict[Unit, int] = {"rupees": 1, "thousand": 10**3, "lakh": 10**5, "million": 10**6, "crore": 10**7}

_UNIT_SPELLINGS = {"rs": "rupees", "inr": "rupees", "rupee": "rupees", "lac": "lakh", "lacs": "lakh", "cr": "crore"}
_UNIT_SPELLINGS |= {unit + ending: unit for unit in RUPEES_IN for ending in ("", "s")}
# A file may also state billion, which alm.yaml cannot give.
_UNIT_WORDS = {
    "rupees": Message("rupees"),
    "thousand": Message("thousand"),
    "lakh": Message("lakh"),
    "million": Message("million"),
    "crore": Message("crore"),
    "billion": Message("billion"),
}


def unit_in_words(unit: str) -> str:
    """A unit as a word of a sentence, which can be translated."""
    return _UNIT_WORDS.get(unit, unit)


def as_list(given: Any) -> Any:
    """Where a list is expected, one value may be written by itself."""
    return given if given is None or isinstance(given, list) else [given]


def file_name(written: str) -> str:
    """A path with forward slashes. Raises Refusal if the text cannot be one."""
    if "\0" in written or not written.strip():
        raise Refusal(Fault("alm.yaml", Message("this is not a file's name"), Message("Give a path."), value=written))
    return written.replace("\\", "/")


def folded(text: str) -> str:
    """A code of `values`, `where` or a lookup in the form in which it is compared: without case or padding."""
    return tidy(text).casefold()


def _unit(given: Any) -> Any:
    """Reads `Lacs` and `Rs. in lakhs` as lakh. Anything unknown is left for pydantic to refuse."""
    if unit := _UNIT_SPELLINGS.get(key(str(given))):
        return unit
    if not isinstance(given, str):
        return given
    without_currency = re.sub("^(?:rs|inr|rupees)?(?:in)?(?=[a-z]{2})", "", key(given))
    return _UNIT_SPELLINGS.get(without_currency, given)


def _cell(given: Any) -> Any:
    """What YAML took for a number, a date or a boolean is the text of a cell here."""
    if isinstance(given, dict | list):
        return given
    return "" if given is None else str(given)


def _headings(given: Any) -> Any:
    """A list of one heading is that heading, and not a sum."""
    return given[0] if isinstance(given, list) and len(given) == 1 else given


def _key(given: Any) -> Any:
    """A list of headings means that the row and the lookup use the same ones."""
    if given in ([], {}, "", None):
        raise InvalidValue(Message("name the heading by which rows are matched"))
    return {str(heading): heading for heading in given} if isinstance(given, list) else given


def _span(written: str) -> tuple[int, int | None]:
    """Reads `5..120` as (5, 120), and `5..` as (5, None)."""
    match = re.fullmatch(r"([0-9]{1,9})? ?(?:\.\.|-|:|to) ?([0-9]{1,9})?", tidy(written))
    if not match or not (match[1] or match[2]):
        raise InvalidValue(
            Message("write the first and last row as a spreadsheet numbers them: 5..120, or 5.. for all from 5")
        )
    first = int(match[1] or 1)
    last = int(match[2]) if match[2] else None
    if first < 1 or (last is not None and last < first):
        raise InvalidValue(Message("rows are numbered from 1, and the first cannot come after the last"))
    return first, last


def _row_range(written: str) -> str:
    _span(written)
    return written


def heading_span(written: str | None) -> range | None:
    """Reads `4` or `4..5` as the rows of a header, counted from 0. None if they are not given."""
    if written is None:
        return None
    found = re.fullmatch(r"([0-9]{1,9})(?: ?(?:\.\.|-|:|to) ?([0-9]{1,9}))?", tidy(written))
    rows = range(int(found[1]) - 1, int(found[2] or found[1])) if found else range(0)
    if not 0 < len(rows) <= MOST_HEADING_ROWS or rows.start < 0 or rows.stop > HEADER_WITHIN_ROWS:
        remedy = Message(
            "Give one row, or up to {most} that follow each other, among the first {rows}: such as 4, or 4..5.",
            most=MOST_HEADING_ROWS,
            rows=HEADER_WITHIN_ROWS,
        )
        raise InvalidValue(Message("these cannot be the rows of the headings"), remedy)
    return rows


def _heading_rows(written: str) -> str:
    heading_span(written)
    return written


def _one_meaning_each(values: Any) -> Any:
    """Refuses a code that has two meanings. It runs before pydantic makes one key of YAML's 21 and "21"."""
    if isinstance(values, dict):
        for column, meanings in values.items():
            if isinstance(meanings, dict):
                _check_meanings(column, meanings)
    return values


def _check_meanings(column: str, meanings: dict[Any, Any]) -> None:
    seen: dict[str, tuple[str, str]] = {}
    for written_code, written_meaning in meanings.items():
        code = str(written_code)
        meaning = str(_cell(written_meaning))
        earlier_code, earlier_meaning = seen.setdefault(folded(code), (code, meaning))
        # Punctuation counts in a number, as 1.5 is not 15, but not in a word.
        is_number = any(map(str.isdigit, meaning))
        if key(earlier_meaning) != key(meaning) or (is_number and folded(earlier_meaning) != folded(meaning)):
            problem = Message(
                'under {column}, "{code}" and "{other_code}" are one code, as quotes, case and padding do not count, '
                'but one means "{meaning}" and the other "{other_meaning}"; keep one',
                column=column,
                code=earlier_code,
                other_code=code,
                meaning=earlier_meaning,
                other_meaning=meaning,
            )
            raise InvalidValue(problem)


WrittenUnit = Annotated[Unit, BeforeValidator(_unit)]
_Cell = Annotated[str, BeforeValidator(_cell)]
_Cells = Annotated[list[_Cell], BeforeValidator(as_list)]
_DateFormat = Annotated[str, AfterValidator(strptime_format)]
_HeadingRows = Annotated[_Cell, AfterValidator(_heading_rows)]
_ABOUT_HEADING_ROWS = "The row of the headings, such as 4, or their rows, as 4..5. Default: the likeliest."


class Lookup(Strict):
    """A table whose other columns join each row that has its key."""

    file: str = Field(description="A path from the folder of alm.yaml.")
    sheet: str | None = Field(None, description="A workbook's sheet. Default: the only one with the key.")
    heading_rows: _HeadingRows | None = Field(None, description=_ABOUT_HEADING_ROWS)
    key: Annotated[_Cell | dict[str, _Cell], BeforeValidator(_key)] = Field(
        description="The heading that both files share, or {the row's heading: the lookup's}. All of a list must match."
    )
    optional: bool = Field(False, description="Whether a row may match nothing, as with a register of NPAs.")
    take: dict[str, _Cell] | _Cells | None = Field(
        None, description="The headings that join the row, or {a new heading: the lookup's}. Default: all but the key."
    )
    proposed: _Cell | None = Field(
        None, description="The heading of a column that is filled where an entry is only a proposal. Those are flagged."
    )
    unit: WrittenUnit | None = Field(None, description="Of the lookup's amounts. Default: that of the file it joins.")
    date_format: _DateFormat | None = Field(None, description="Where the lookup's dates are ambiguous.")
    decimal_mark: Literal[".", ","] | None = Field(None, description="Where the lookup's numbers are ambiguous.")
    rates: Literal["percent", "fraction"] = Field("percent", description="Whether 8.5% is written 8.5 or 0.085.")

    @property
    def pairs(self) -> dict[str, str]:
        """For each heading of the row that is part of the key, the lookup's own."""
        return self.key if isinstance(self.key, dict) else {self.key: self.key}

    @property
    def taken(self) -> dict[str, str] | None:
        """For each heading that joins the row, the lookup's own. None if all of them join it."""
        return {heading: heading for heading in self.take} if isinstance(self.take, list) else self.take


class Source(Strict):
    """One table, or a pattern of files, and how to read it unedited. A bare path stands for `{file: path}`."""

    file: str = Field(description="A path from the folder of alm.yaml, or a pattern such as branches/*.csv.")
    sheet: str | None = Field(None, description="A workbook's sheet. Default: the only one with the columns.")
    heading_rows: _HeadingRows | None = Field(None, description=_ABOUT_HEADING_ROWS)
    unit: WrittenUnit | None = Field(None, description="The unit of this file's amounts. Default: that of alm.yaml.")
    columns: dict[str, Annotated[_Cell | list[_Cell], BeforeValidator(_headings)]] = Field(
        {},
        description="For each column, its heading in the file. A list of headings of amounts is summed. "
        'Of two columns that are headed Balance, the second is "Balance #2".',
    )
    lookups: Annotated[list[Lookup], BeforeValidator(as_list)] = Field(
        [], description="Tables whose other columns join each row by a key, in order."
    )
    constants: dict[str, _Cell] = Field({}, description="Values that hold for every row.")
    values: Annotated[dict[str, dict[str, _Cell]], BeforeValidator(_one_meaning_each)] = Field(
        {}, description="For each column, what the file's own codes mean."
    )
    where: dict[str, _Cells] = Field(
        {}, description="Keep the rows with one of these values under each heading. The rest are counted and totalled."
    )
    not_blank: _Cells = Field([], description="Keep the rows that have something under each of these headings.")
    rows: Annotated[_Cell, AfterValidator(_row_range)] | None = Field(
        None, description="The rows to read, as a spreadsheet numbers them: 5..120, or 5.. for all from 5."
    )
    section_column: _Cell | None = Field(
        None, description="A heading for a new column, which gives each row the section heading above it."
    )
    rows_without_id: Literal["accounts"] | None = Field(
        None, description="Says that rows with no id are accounts, in a table where other rows have one."
    )
    date_format: _DateFormat | None = Field(
        None, description='Such as "%d-%b-%y" or DD/MM/YYYY, where the file is ambiguous.'
    )
    decimal_mark: Literal[".", ","] | None = Field(None, description="Where the file is ambiguous.")
    side_column: _Cell | None = Field(None, description="The heading of a column that says Dr or Cr for each amount.")
    positive: Literal["own_side", "debit", "credit"] = Field(
        "own_side", description="What a positive amount is, in a ledger that signs debits and credits."
    )
    rates: Literal["percent", "fraction"] = Field("percent", description="Whether 8.5% is written 8.5 or 0.085.")
    date_system: Literal[1900, 1904] | None = Field(
        None, description="The epoch of dates written as serial numbers. Default: the workbook's own, else 1900."
    )

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, given: Any) -> Any:
        return {"file": given} if isinstance(given, str) else given

    @property
    def span(self) -> tuple[int, int | None]:
        """The first and last row to read."""
        return _span(self.rows) if self.rows else (1, None)

    def headings(self, name: str) -> list[str]:
        """What a column is headed: one heading, or the several that are summed."""
        given = self.columns.get(name, name)
        return [given] if isinstance(given, str) else given


class LedgerSource(Source):
    """The trial balance."""

    fills: bool = Field(False, description="Whether heads that have no position rows are taken from the ledger.")
