"""Securities that a bank must hold against its liabilities, and so cannot count on as they mature."""

from pydantic import Field

from almcheck.rulebook.limits import Selection, Share
from almcheck.rulebook.provision import Provision, When


class Facility(Provision):
    """Required securities against which the central bank lends all the same."""

    when: When
    ndtl_pct: Share


class Reinvestment(Provision):
    """The requirement is `company.slr_pct` of `company.ndtl`, and falls as the liabilities run off."""

    title: str
    when: When = Field(description="The securities that meet the requirement.")
    liabilities: Selection = Field(description="The demand and time liabilities.")
    facility: Facility | None = None
    settled_by: str = Field(description="The column in which a bank may itself mark what it must hold.")
    marked: Selection | None = Field(None, description="Rows that stand for those marks where no row has any.")
    least_ndtl_pct: Share = Field(description="Of the book's own such liabilities. A smaller NDTL is doubted.")
    least_slr_pct: Share = Field(description="A smaller rate is taken for a fraction, and doubted.")
