"""Repos, and the securities that must be marked as given for them."""

from pydantic import Field

from almcheck.rulebook.limits import Selection
from almcheck.rulebook.provision import Provision, When


class RepoCollateral(Provision):
    """Collateral that no marked security covers leaves open the liquidity limits that it could turn."""

    title: str
    when: When = Field(description="The repos.")
    value: str = Field(description="The column that gives their collateral's value. Default: the cash raised.")
    securities: Selection = Field(description="What may be given. Those that are `encumbered` cover collateral.")
    level: str = Field(description="The class in which a security must be the same as the collateral that it covers.")
