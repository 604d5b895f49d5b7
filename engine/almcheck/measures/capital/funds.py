"""Reads the capital funds from alm.yaml, and fills the worksheets that work on them and on the exposures' totals."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NoReturn

from pydantic import Field

from almcheck.intake.book import Book
from almcheck.intake.settings import Settings
from almcheck.measures.ranges import Figure, exactly
from almcheck.measures.stock_phrases import MEASURED
from almcheck.measures.worksheets.filling import Filled, Given
from almcheck.measures.worksheets.given import given_input
from almcheck.model.messages import RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Amount, Document, Strict
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.capital.worksheets import AFTER_FUNDS, BEFORE_FUNDS, FUNDS_INPUTS
from almcheck.rulebook.inputs import inputs_by_name


class CapitalFunds(Strict):
    """`capital:` in alm.yaml, in its unit. Both tiers are after intangibles, losses and investments in subsidiaries."""

    tier1: Amount = Field(description="Without innovative perpetual debt.")
    tier2: Amount = Field(ge=0, description="Without innovative perpetual debt.")
    ipdi: Amount | None = Field(None, ge=0, description="Innovative perpetual debt outstanding.")
    previous_tier1: Amount | None = Field(
        None, description="Tier 1 at the end of the last financial year, the base of that debt's limit."
    )


class _Section(Strict):
    capital: CapitalFunds


def read_funds(book: Book) -> CapitalFunds | None:
    """None if alm.yaml gives none, or if they have faults, which are then added to the book's."""
    if not book.settings.capital:
        return None
    section = Document(book.document.name, {"capital": book.settings.capital}, book.document.places)
    try:
        return section.parse(_Section).capital
    except Refusal as refusal:
        book.faults.absorb(refusal)
        return None


def as_figure(paise: float) -> Figure:
    return exactly(Fraction(paise) / 100)


@dataclass(frozen=True)
class Sheets:
    """The rulebook's worksheets. `measures` are totals of the exposures, in rupees. A line is worked out on demand."""

    settings: Settings
    rulebook: CapitalRulebook
    measures: Mapping[str, Figure]

    @cached_property
    def filled(self) -> dict[str, Filled]:
        return {
            sheet.id: Filled(sheet, self.settings.as_of, self.given, _no_rows) for sheet in self.rulebook.worksheets
        }

    def given(self, name: str) -> Given:
        """What a name in a formula stands for: a measure, a rule's per cent, an input, or another worksheet's line."""
        if name in self.measures:
            return Given((BEFORE_FUNDS | AFTER_FUNDS)[name], "money", MEASURED, self.measures[name])
        if rule := self.rulebook.percentages.get(name):
            return Given(name, "per_cent", self.rulebook.citation(rule), exactly(Fraction(str(rule.percent))))
        if name in FUNDS_INPUTS:
            return given_input(self.settings, name, FUNDS_INPUTS[name])
        if found := inputs_by_name(self.rulebook.inputs).get(name):
            return given_input(self.settings, *found)
        sheet_id, _, line_id = name.partition(".")
        sheet = self.filled[sheet_id]
        line = sheet.sheet.line[line_id]
        figure = sheet[line_id]
        return Given(
            RulebookWords(line.label), line.kind, RulebookWords(sheet.sheet.title), figure, figure.value is not None
        )


def _no_rows(*_: object) -> NoReturn:
    raise AssertionError("A capital rulebook with a line of rows is refused when it is loaded.")
