"""The asset classes that a non-performing row passes through as it ages. `npa_ageing` names them."""

from functools import cache
from typing import Literal

from pydantic import Field

from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Strict, read_yaml

# The words of the asset_class column for a row that is not performing.
NpaClass = Literal["substandard", "doubtful", "loss"]


class NpaClasses(Strict):
    """The classes of a row that is only known to be non-performing."""

    first: NpaClass = Field(description="Until `substandard_for` has passed.")
    later: NpaClass = Field(description="After that.")


@cache
def shipped_npa_classes() -> NpaClasses:
    """For a rulebook that does not name them."""
    shipped = read_yaml(RULEBOOKS / "_common" / "contracts.yaml", "contracts.yaml").data
    return NpaClasses.model_validate(shipped["npa_ageing"]["classes"])
