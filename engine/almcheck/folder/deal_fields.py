"""The fields of a saved deal as a form asks for them: what each is called, and what it holds."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from almcheck.folder.deals import FALLS, RISES, columns_of
from almcheck.folder.labels import choices_of, in_words
from almcheck.folder.project import Folder
from almcheck.folder.typed import amount_as_shown, term_as_shown
from almcheck.model.columns import Column
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.wording import titled
from almcheck.model.yamlfile import as_amount
from almcheck.workflows.deals import CHANGES, FACTS, THROUGH_FACTS, Deal
from almcheck.workflows.new_rows import heads_for_deals

_LABELS = {
    "head": Message("Head of account"),
    "id": Message("Account number"),
    "amount": Message("Amount"),
    "price": Message("Price"),
    "term": Message("Term"),
    "coupon": Message("Interest rate"),
    "through": Message("Paid through"),
}
_FIELDS_OF_KIND = {"new": ("amount", "term", "coupon", "through"), "close": ("id", "amount", "price", "through")}
_IN_CRORE = Message("In Rs crore, or as in 5 lakh.")


@dataclass(frozen=True)
class DealField:
    # Its place in the deal, which is also the name of its control.
    name: str
    label: str
    # As a form gives it back. It is empty if the deal does not say.
    value: str = ""
    # A change is an amount that also has a `direction`.
    kind: Literal["text", "choice", "date", "change"] = "text"
    choices: Mapping[str, str] = field(default_factory=dict)
    direction: str = ""
    hints: tuple[str, ...] = ()


def name_of_figure(key: str) -> str:
    """As in "Tier 1 capital" for company.tier1_capital."""
    return in_words(key.rpartition(".")[2])


class DealFields:
    """For the deals of one folder."""

    def __init__(self, folder: Folder) -> None:
        rulebook = folder.rulebook.asset_liability
        self._rulebook = rulebook
        self._columns = columns_of(folder)
        self._heads = heads_for_deals(rulebook) if rulebook else []

    def of(self, deal: Deal, further: Iterable[str] = ()) -> list[DealField]:
        """Its terms, every answer that it has been given, and some `further` fields."""
        names = dict.fromkeys([*_FIELDS_OF_KIND[deal.kind], *_names_of_answers(deal), *filter(None, further)])
        return [self.named(deal, name) for name in names]

    def answered(self, deal: Deal) -> list[DealField]:
        return [self.named(deal, name) for name in _names_of_answers(deal)]

    def named(self, deal: Deal, name: str) -> DealField:
        section, _, key = name.partition(".")
        if section == CHANGES:
            return _change(name, key, deal.changes.get(key))
        if section in (FACTS, THROUGH_FACTS):
            label = in_words(key) if section == FACTS else titled(_LABELS["through"], in_words(key))
            return _fact(name, label, getattr(deal, section).get(key, ""), self._columns.get(key))
        return self._term(deal, name)

    def _term(self, deal: Deal, name: str) -> DealField:
        value = getattr(deal, name)
        if name in ("head", "through"):
            heads = [head for head in self._heads if name == "head" or head.side == "asset"]
            chosen = deal.paid_through(self._rulebook.head_roles) if name == "through" and self._rulebook else value
            choices = {head.id: RulebookWords(head.label) for head in heads}
            return DealField(name, _LABELS[name], chosen, "choice", choices)
        if value is None:
            return DealField(name, _LABELS[name])
        if name in ("amount", "price"):
            return DealField(name, _LABELS[name], amount_as_shown(value))
        return DealField(name, _LABELS[name], term_as_shown(value) if name == "term" else str(value))


def _names_of_answers(deal: Deal) -> list[str]:
    return [f"{section}.{key}" for section in (FACTS, THROUGH_FACTS, CHANGES) for key in getattr(deal, section)]


def _change(name: str, key: str, rupees: Decimal | None) -> DealField:
    hints = (Message("In Rs crore. Write 0 if the deal does not change it."),)
    if rupees is None:
        return DealField(name, name_of_figure(key), kind="change", hints=hints)
    direction = FALLS if rupees < 0 else RISES
    return DealField(name, name_of_figure(key), amount_as_shown(abs(rupees)), "change", {}, direction, hints)


def _fact(name: str, label: str, written: str, column: Column | None) -> DealField:
    """`column` is None if the book's returns no longer read it."""
    if column is None:
        return DealField(name, label, written)
    hints = (column.meaning,)
    if choices := choices_of(column):
        return DealField(name, label, written, "choice", choices, hints=hints)
    if column.kind == "money":
        with suppress(ValueError):
            written = amount_as_shown(as_amount(written))
        return DealField(name, label, written, hints=(*hints, _IN_CRORE))
    return DealField(name, label, written, "date" if column.kind == "date" else "text", hints=hints)
