"""The return as it is filed: its sheets, and the row on which each line of a statement stands."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal

from pydantic import Field

from almcheck.model.results.return_workbook import Shows
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.forms import Side
from almcheck.rulebook.provision import Provision

# What the row that totals each side `shows`.
TOTAL_OF: dict[Side, Shows] = {"liability": "outflows", "asset": "inflows"}


class ReturnWorkbook(Provision):
    prepared_as: str = Field(description="It is written only if alm.yaml lists this under `prepare`.")
    unit: Literal["rupees", "thousand", "lakh", "million", "crore"]
    decimals: int = Field(ge=0, le=9, description="Of an amount.")
    percent_decimals: int = Field(ge=0, le=9)
    remarks: list[str] = Field([], description="Printed under every sheet's table.")


class ReturnColumn(Strict):
    id: str = Field(description="A bucket of the statement, or `total`.")
    up_to: Tenor | None = Field(None, description="The upper edge that its heading states, which must be the bucket's.")
    heading: str
    code: str | None = None


class ReturnRow(Strict):
    id: str
    label: str = Field(description="With its number, as the form prints it.")
    code: str | None = None
    shows: Shows = Field("lines", description="By default, its `lines` or the sum of the rows under it.")
    lines: list[str] = Field([], description="The statement's lines that stand here.")
    under: str | None = Field(None, description="The row of which this is a part.")
    instead: list[str] = Field([], description="For a row that no head fills: the rows that hold such amounts.")
    note: str | None = Field(None, description="Printed beside it.")
    after: str | None = Field(None, description="The row that it follows. Default: the one listed before it.")


class ReturnSheet(Provision):
    id: Literal["structural_liquidity", "rate_sensitivity", "dynamic_liquidity"]
    name: str = Field(pattern=r"^\w([\w -]{0,29}\w)?$", description="The name on its tab.")
    title: str
    columns: list[ReturnColumn]
    rows: list[ReturnRow]

    @cached_property
    def in_order(self) -> list[ReturnRow]:
        """The rows in printed order: as listed, but with each that has `after` moved behind the row that it names."""
        ordered: list[ReturnRow] = []
        for row in self.rows:
            if not row.after:
                ordered += self._with_followers(row)
        return ordered

    def _with_followers(self, row: ReturnRow) -> Iterator[ReturnRow]:
        yield row
        for follower in self.rows:
            if follower.after == row.id:
                yield from self._with_followers(follower)

    def side(self, side: Side) -> list[ReturnRow]:
        """The rows of lines above the side's total, and below any earlier total."""
        since_last_total: list[ReturnRow] = []
        for row in self.in_order:
            if row.shows == TOTAL_OF[side]:
                return since_last_total
            if row.shows in TOTAL_OF.values():
                since_last_total = []
            elif row.shows == "lines":
                since_last_total.append(row)
        return []

    def parts(self, row: ReturnRow) -> list[ReturnRow]:
        """The rows that stand directly under a row."""
        return [part for part in self.in_order if part.under == row.id]

    def lines_in(self, row: ReturnRow) -> list[str]:
        """A row's own lines, and those of every row beneath it."""
        return [*row.lines, *(line for part in self.parts(row) for line in self.lines_in(part))]
