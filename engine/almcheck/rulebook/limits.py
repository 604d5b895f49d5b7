"""What is measured on the statements, and the limits on it."""

from typing import Annotated, Literal

from pydantic import Field

from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Percent, Strict
from almcheck.rulebook.financial_year import YearEnd
from almcheck.rulebook.provision import Provision, When

# A per cent that is not negative.
Share = Annotated[Percent, Field(ge=0)]
# A move in rates either way, and a rise, in basis points.
Shock = Annotated[int, Field(ge=-10_000, le=10_000)]
Rise = Annotated[int, Field(gt=0, le=10_000)]


class Earnings(Provision):
    horizon: Tenor
    shocks_bp: list[Shock]


class Outlier(Provision):
    """A fall in equity past this is flagged."""

    shock_bp: Rise
    max_pct: Share
    book: Literal["banking"] | None = Field(None, description="Default: the whole balance sheet.")


class Duration(Provision):
    title: str
    rates_title: str = Field(description="Of the table of average coupons and yields.")
    rates_cite: str
    labels: dict[str, tuple[str, str]] = Field({}, description="The number and label of each figure on the form.")
    shocks_bp: list[Shock]
    frequency: Literal[1, 2, 4, 12] = Field(description="Coupons a year of the bond that stands for a group.")
    spread_prefix: str = Field(description="A rating's spread is the curve of this name followed by the rating.")
    fallback_curve: str = Field(description="Stands in for a curve that a foreign currency lacks.")
    excessive: Outlier | None = Field(None, description="A second test of the fall in equity, beside `outlier`.")


class MismatchLimit(Provision):
    """The regulator's limit on a negative gap, as a share of outflows."""

    measure: Literal["mismatch", "cumulative_mismatch"]
    bucket: str
    max_pct: Share


class HigherLimit(Strict):
    crar_from: Percent
    max_pct: Share


class HoldingLimit(Provision):
    """The regulator's limit on some of the balance sheet, as a share of net worth at the last year-end."""

    title: str
    counts: list["Selection"] = Field(description="A row counts if it meets any of these.")
    undecided: list["Selection"] = Field([], description="Rows that may or may not count, for want of a column.")
    settled_by: str | None = Field(None, description="That column.")
    max_pct: Share
    higher: HigherLimit | None = None
    net_worth_at_end_of: YearEnd | None = Field(
        None, description="The month at whose end `company.previous_net_worth` is taken. Default: the year's last."
    )


class Selection(Strict):
    when: When


class BoardLimit(Provision):
    """A kind of limit that the text leaves to the Board. Its id is the key under `limits` in policy.yaml."""

    required: bool = True
    buckets: list[str] = Field([], description="The buckets that must each have one.")


class LongOverdue(Provision):
    when: When
    days: int


class AccruedInterest(Provision):
    """Rows that hold interest which a projection would count again."""

    when: When


class StatutoryRate(Provision):
    """A required holding that is stated below this share of public deposits is flagged."""

    deposits_pct: Percent
