"""What every kind of rulebook has: its front matter, and the facts that any code may ask of it.

There are two kinds. An asset-liability rulebook (`rulebook.model`) slots positions into statements. A capital rulebook
(`rulebook.capital.model`) weighs exposures. What a run does under each kind is in `workflows.kinds`.
"""

from abc import abstractmethod
from collections.abc import Sequence
from datetime import date
from typing import TYPE_CHECKING, ClassVar, Final, Literal

from pydantic import Field

from almcheck.model.columns import Column
from almcheck.rulebook.forms import Head
from almcheck.rulebook.plausibility import Plausibility, shipped_bounds
from almcheck.rulebook.return_layout import ReturnWorkbook
from almcheck.model.results.basis import Paragraph
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.provision import Cited, Provision
from almcheck.rulebook.worksheets import OwnColumn, OwnInput, Worksheet

if TYPE_CHECKING:
    from almcheck.rulebook.model import Rulebook

# The values of a rulebook's `kind`.
ASSET_LIABILITY: Final = "alm"
CAPITAL: Final = "capital"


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


class FrontMatter(Strict):
    """A rulebook of either kind. Its properties and methods answer for a kind that lacks the section in question."""

    # The key of alm.yaml that lists the files of its rows.
    rows_key: ClassVar[str]
    # The keys of alm.yaml that mean nothing under it, and so are refused.
    unused_keys: ClassVar[tuple[str, ...]]

    format: Literal[1] = 1
    id: str
    kind: Literal["alm", "capital"] = "alm"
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

    def columns_meant_by(self, name: str) -> list[str]:
        """The columns that a name in `ignored_facts` stands for: a set's members, or else the one column."""
        return [name]

    def head_spellings(self) -> dict[str, str]:
        """The id of the head for each other name by which a file may call it."""
        return {name: head.id for head in self.known_heads for name in (head.label, *head.spellings)}
