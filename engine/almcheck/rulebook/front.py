"""The front matter that every kind of rulebook has."""

from datetime import date
from typing import Literal

from pydantic import Field

from almcheck.model.results.basis import Paragraph
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.provision import Cited, Provision
from almcheck.rulebook.worksheets import OwnInput, Worksheet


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
