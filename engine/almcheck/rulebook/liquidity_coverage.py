"""The liquidity coverage ratio: which assets are liquid, and how the next days' flows are stressed."""

from typing import Annotated

from pydantic import Field

from almcheck.rulebook.limits import Selection
from almcheck.rulebook.provision import Provision, When
from almcheck.rulebook.returns import Applicable
from almcheck.yamlfile import Percent

Part = Annotated[Percent, Field(ge=0, le=100)]


class LiquidAsset(Provision):
    """A row belongs to the first class that it meets."""

    label: str
    counts: list[Selection]
    haircut_pct: Part


class StatutoryRate(Provision):
    """A required holding that is stated below this share of public deposits is flagged."""

    deposits_pct: Part


class StatutoryCap(Provision):
    """Securities that the law requires count only to this share of the required holding."""

    when: When
    share_pct: Part
    rate: StatutoryRate | None = None


class Doubtful(Provision):
    """Rows that are in no class, and might be if a column were filled."""

    when: When
    settled_by: str


class NoInflow(Provision):
    """Rows whose place in the liquidity statement is not a receipt that the ratio may count."""

    when: When


class LiquidityCoverage(Applicable):
    title: str
    view: str = Field(description="The view whose first bucket is the period of stress.")
    min_pct: Percent
    outflow_pct: Annotated[Percent, Field(gt=0)]
    inflow_pct: Part
    inflow_cap_pct: Part = Field(description="Of stressed outflows.")
    liquid_assets: list[LiquidAsset]
    statutory_cap: StatutoryCap | None = None
    doubtful: list[Doubtful] = []
    no_inflow: list[NoInflow] = []
