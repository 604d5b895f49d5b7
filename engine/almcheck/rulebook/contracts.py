"""What a rulebook says about terms that lenders record in their own way."""

from pydantic import Field

from almcheck.model.tenor import Tenor
from almcheck.rulebook.npa_classes import NpaClasses, shipped_npa_classes
from almcheck.rulebook.provision import Provision


class NpaAgeing(Provision):
    """How a row that is only known to be non-performing gets its class."""

    from_day: int = Field(gt=0, description="The day past due on which a loan becomes non-performing.")
    substandard_for: Tenor = Field(description="After this long it is doubtful.")
    classes: NpaClasses = Field(default_factory=shipped_npa_classes, description="The class at first, and later.")


class Undrawn(Provision):
    """Where the part of a loan that is sanctioned and not yet disbursed goes."""

    to: str = Field(description="The head of the commitments.")
    but: dict[str, str] = Field({}, description="For some heads of loans, another head of commitments.")
    whole_in: str | None = Field(None, description="A column of the rulebook's own that also takes the undrawn amount.")
