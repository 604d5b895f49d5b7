"""The kinds of rulebook, and what a run does under each.

A rulebook says which kind it is with its key `kind`. Other code asks `kind_named` for the steps of a run, and
asks the rulebook itself for facts (see `rulebook.front`).

To add a kind, write a module here that defines `KIND`, and give its name to `KindName` in `rulebook.front`. The module
is found by that name, and is imported only when a rulebook of its kind is opened.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, TypeVar, get_args

from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import ASSET_LIABILITY, FrontMatter, KindName

if TYPE_CHECKING:
    from almcheck.checks.outcome import Outcome
    from almcheck.intake.book import Book
    from almcheck.ladder.trail import Trail

KIND_NAMES: tuple[str, ...] = get_args(KindName)
Model = TypeVar("Model", bound=FrontMatter)


class RulebookKind(ABC, Generic[Model]):
    """The steps that differ from one kind of rulebook to another. Each raises Refusal if its input cannot be used."""

    # The model of such a rulebook.
    model: type[Model]

    @abstractmethod
    def load(self, text: RulebookText) -> Model:
        """Validates a rulebook."""

    @abstractmethod
    def compute(self, book: Book, rulebook: Model, trail: Trail | None) -> Outcome:
        """Reads the book's rows, and works out its figures and verdicts."""

    @abstractmethod
    def explain_position(self, book: Book, rulebook: Model, wanted: str) -> Iterable[str]:
        """The lines that tell what became of one account."""

    @abstractmethod
    def explain_cell(self, book: Book, rulebook: Model, wanted: str, most: int) -> Iterable[str]:
        """The lines that tell how one figure came about, with at `most` so many of its accounts."""


def kind_named(name: str) -> RulebookKind[Any]:
    """A misspelt name gets the usual kind, whose model then refuses it and lists the choices."""
    module = name if name in KIND_NAMES else ASSET_LIABILITY
    kind: RulebookKind[Any] = import_module(f"{__name__}.{module}").KIND
    return kind
