"""The bounds within which input is believed."""

from pydantic import Field

from almcheck.rulebook.provision import Provision
from almcheck.tenor import Tenor
from almcheck.yamlfile import Percent


class Plausibility(Provision):
    """Beyond these, the input is flagged for a second look."""

    lowest_rate: float
    highest_rate: float
    longest_term: Tenor
    imbalance_pct: Percent = Field(description="Assets less liabilities, of the larger.")
    least_leverage: float = Field(description="Total assets as a multiple of net worth.")
    most_leverage: float
