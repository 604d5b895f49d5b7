"""A file as alm.yaml names it, with the keys that say how to read it."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from almcheck.notation.dates import strptime_format
from almcheck.notation.words import key
from almcheck.yamlfile import Strict

_UNITS = {"rs": "rupees", "inr": "rupees", "rupee": "rupees", "lac": "lakh", "lacs": "lakh", "cr": "crore"}
_UNITS |= {unit + plural: unit for unit in ("rupees", "thousand", "lakh", "million", "crore") for plural in ("", "s")}


def _unit(given: Any) -> Any:
    name = re.sub("^(?:rs|inr|rupees)?(?:in)?(?=[a-z]{2})", "", key(given)) if isinstance(given, str) else ""
    return _UNITS.get(key(str(given))) or _UNITS.get(name, given)


def _cell(given: Any) -> Any:
    """What YAML took for a number, a date or a truth is the text of a cell here."""
    return given if isinstance(given, dict | list) else "" if given is None else str(given)


def as_list(given: Any) -> Any:
    return given if given is None or isinstance(given, list) else [given]


Unit = Literal["rupees", "thousand", "lakh", "million", "crore"]
RUPEES_IN: dict[Unit, int] = {"rupees": 1, "thousand": 10**3, "lakh": 10**5, "million": 10**6, "crore": 10**7}
WrittenUnit = Annotated[Unit, BeforeValidator(_unit)]
_Cell = Annotated[str, BeforeValidator(_cell)]


class Source(Strict):
    """One table, or a pattern of files, and how to read it unedited. A bare path stands for `{file: path}`."""

    file: str = Field(description="A path from the folder of alm.yaml, or a pattern such as branches/*.csv.")
    sheet: str | None = Field(None, description="A workbook's sheet. Default: the only one with the columns.")
    unit: WrittenUnit | None = Field(None, description="The unit of this file's amounts. Default: that of alm.yaml.")
    columns: dict[str, _Cell] = Field({}, description="For each column, its heading in the file.")
    constants: dict[str, _Cell] = Field({}, description="Values that hold for every row.")
    values: dict[str, dict[str, _Cell]] = Field({}, description="For each column, what the file's own codes mean.")
    where: dict[str, Annotated[list[_Cell], BeforeValidator(as_list)]] = Field(
        {}, description="Keep the rows with one of these values under each heading. The rest are counted and totalled."
    )
    date_format: Annotated[str, AfterValidator(strptime_format)] | None = Field(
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


class LedgerSource(Source):
    """The trial balance."""
