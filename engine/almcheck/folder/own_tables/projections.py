"""The form of projections: the flows that the lender expects, each of a kind that the rulebook lists."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from almcheck.folder.labels import in_words
from almcheck.folder.own_tables.cells import Typed
from almcheck.folder.own_tables.form import TableForm
from almcheck.folder.own_tables.table import Row, rules_of
from almcheck.folder.project import Folder
from almcheck.intake.source import RUPEES_IN, Unit
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.tenor import after


@dataclass(frozen=True)
class LineTotal:
    """What the projections add to one line of the statement, in rupees."""

    label: str
    amount: Decimal


@dataclass(frozen=True)
class ProjectionsForm(TableForm):
    @cached_property
    def _sides(self) -> dict[str, dict[str, str]]:
        """Under the title of each side: for each kind of flow, the label of the line that it goes to."""
        form = rules_of(self.folder).dynamic_liquidity
        sides = {Message("Outflows"): form.liabilities, Message("Inflows"): form.assets} if form else {}
        return {
            title: {item: RulebookWords(line.label) for line in lines for item in line.projections}
            for title, lines in sides.items()
        }

    @property
    def items(self) -> dict[str, dict[str, str]]:
        """Under the title of each side, the label of each kind of flow."""
        return {title: {item: in_words(item) for item in items} for title, items in self._sides.items()}

    @property
    def spellings(self) -> Mapping[str, Mapping[str, str]]:
        return {"item": {label: item for items in self.items.values() for item, label in items.items()}}

    @property
    def last_day(self) -> date | None:
        """Of the statement. A flow that comes later is left out of it."""
        rulebook = rules_of(self.folder)
        form = rulebook.dynamic_liquidity
        views = [view for view in rulebook.views if form and view.id == form.view]
        ends = [bucket.up_to for view in views for bucket in view.buckets if bucket.up_to]
        return after(self.folder.settings.as_of, ends[-1]) if ends else None

    def totals(self, typed: Sequence[Typed]) -> tuple[dict[str, list[LineTotal]], int]:
        """Under the title of each side, its lines that have flows; and how many rows could not be added."""
        rows, faults = self.read(typed)
        amounts = [(row["item"], rupees_of(self.folder, row, "amount", self.table.unit)) for row in rows.values()]
        totals = {}
        added = 0
        for title, lines in self._sides.items():
            by_line = dict.fromkeys(lines.values(), Decimal(0))
            for item, amount in amounts:
                if item in lines and amount is not None:
                    by_line[lines[item]] += amount
                    added += 1
            totals[title] = [LineTotal(label, amount) for label, amount in by_line.items() if amount]
        return totals, len(rows) - added + len({fault.row for fault in faults})


def rupees_of(folder: Folder, row: Row, column: str, unit: Unit) -> Decimal | None:
    """None if the cell could not be read, or its currency has no exchange rate yet."""
    rate = exchange_rate(folder, row["currency"])
    if rate is None or column in row.unread or not row[column]:
        return None
    return Decimal(row[column]) * RUPEES_IN[unit] * rate


def exchange_rate(folder: Folder, currency: str) -> Decimal | None:
    return Decimal(1) if currency == HOME_CURRENCY else folder.settings.fx.get(currency)
