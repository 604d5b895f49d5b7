"""What every kind of rulebook has: its front matter, and the facts that any code may ask of it.

There are two kinds. An asset-liability rulebook (`rulebook.model`) slots positions into statements. A capital rulebook
(`rulebook.capital.model`) weighs exposures. What a run does under each kind is in `workflows.kinds`.
"""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, ClassVar, Final, Literal, NamedTuple

from pydantic import Field

from almcheck.model.columns import Column
from almcheck.model.results.basis import Paragraph
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.forms import Head
from almcheck.rulebook.plausibility import Plausibility, shipped_bounds
from almcheck.rulebook.provision import Cited, Provision, When
from almcheck.rulebook.return_layout import ReturnWorkbook
from almcheck.rulebook.worksheets import OwnColumn, OwnInput, Worksheet

if TYPE_CHECKING:
    from almcheck.model.results import Results
    from almcheck.rulebook.model import Rulebook

# The values of a rulebook's `kind`. Each is the name of a module in `workflows.kinds`.
KindName = Literal["alm", "capital"]
ASSET_LIABILITY: Final = "alm"


class Applies(Cited):
    """The dates for which the text is known to apply."""

    from_: date = Field(alias="from")
    to: date | None = None


class Convention(Provision):
    """How the engine works a figure out where the source is silent. A run lists those that it used."""

    basis: Literal["text", "assumption"] = "assumption"
    used_for: list[str] = Field([], description="Features of a run that bring it into use; always, if empty.")


class Coverage(Paragraph, Strict):
    pass


@dataclass(frozen=True)
class DecisionTable:
    """Entries of which exactly one must govern each row, such as the rules of one statement. Lint tests that."""

    name: str
    # The key of the rulebook under which the entries stand.
    section: str
    # The condition of each entry, by its index in that section.
    conditions: dict[int, When]
    # The words that each fact may be. A number's only word, if it has any, is `none`.
    fact_values: Mapping[str, tuple[str, ...]]
    # The facts that may be any word.
    open_facts: tuple[str, ...] = ()
    # Facts that are the same for every row that comes to this table.
    fixed_facts: Mapping[str, str] = field(default_factory=dict)


class NamedCheck(NamedTuple):
    """A check that an entry of the rulebook asks for. A word in capitals in its id stands for any id of that sort."""

    id: str
    entry: Cited
    # What it tests, where the entry's own `says` does not tell.
    says: str | None = None


class FrontMatter(Strict):
    """A rulebook of any kind. Its properties and methods answer for a kind that lacks the section in question."""

    # The key of alm.yaml that lists the files of its rows.
    rows_key: ClassVar[str]
    # The keys of alm.yaml that mean nothing under it, and so are refused.
    unused_keys: ClassVar[tuple[str, ...]]

    format: Literal[1] = 1
    id: str
    kind: KindName = ASSET_LIABILITY
    extends: str | None = Field(None, description="The shipped rulebook whose entries this one starts from.")
    title: str
    source: str = Field(description="The text's full reference.")
    cited_as: str = Field(description="The short name that goes before each paragraph.")
    lenders: str = Field(description="Whom it is for. A rulebook whose own words include these may succeed it.")
    applies: Applies
    caveats: list[str] = Field([], description="Printed on page one.")
    conventions: list[Convention] = []
    coverage: list[Coverage] = []
    hindi: dict[str, str] = Field({}, description="Hindi for titles and labels, by their English.")
    inputs: list[OwnInput] = []
    worksheets: list[Worksheet] = []

    def citation(self, entry: Cited) -> str:
        return f"{entry.source or self.cited_as}, {entry.cite}"

    @property
    def asset_liability(self) -> "Rulebook | None":
        """The rulebook itself if it has statements, and None otherwise. A feature that needs statements asks this."""
        return None

    @property
    def known_heads(self) -> list[Head]:
        """Its heads of account."""
        return []

    @property
    def other_ids(self) -> list[str]:
        """What its findings may name besides heads and columns, such as kinds of collateral."""
        return []

    @property
    def provisions_head(self) -> str | None:
        """The head under which a ledger's loan provisions stand. Without one, a ledger cannot give them."""
        return None

    @property
    def own_columns(self) -> list[OwnColumn]:
        """The columns that it adds to the usual ones."""
        return []

    @property
    def plausibility_bounds(self) -> Plausibility:
        """The bounds within which input is believed."""
        return shipped_bounds()

    @property
    def return_layout(self) -> ReturnWorkbook | None:
        """The layout of the return as it is filed."""
        return None

    @abstractmethod
    def row_columns(self) -> Sequence[Column]:
        """Every column that a file of its rows may have."""

    @abstractmethod
    def decision_tables(self) -> Iterator[DecisionTable]:
        """Every set of entries among which a row's condition chooses one."""

    @abstractmethod
    def named_checks(self) -> Iterator[NamedCheck]:
        """The checks that its own sections ask for. Those of its worksheets are not among them."""

    def example_figures(self, results: "Results") -> Mapping[str, Decimal | str]:
        """Short names that its examples may use for figures of the results."""
        return {}

    def columns_meant_by(self, name: str) -> list[str]:
        """The columns that a name in `ignored_facts` stands for: a set's members, or else the one column."""
        return [name]

    def head_spellings(self) -> dict[str, str]:
        """The id of the head for each other name by which a file may call it."""
        return {name: head.id for head in self.known_heads for name in (head.label, *head.spellings)}
