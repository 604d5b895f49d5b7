"""The asset classes that a non-performing row passes through as it ages. `npa_ageing` names them."""

from functools import cache

from pydantic import Field

from almcheck.model.format_words import NpaClass
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.shipped import shipped_file


class NpaClasses(Strict):
    """The classes of a row that is only known to be non-performing."""

    first: NpaClass = Field(description="Until `substandard_for` has passed.")
    later: NpaClass = Field(description="After that.")


@cache
def shipped_npa_classes() -> NpaClasses:
    """For a rulebook that does not name them."""
    shipped = shipped_file("_common/contracts.yaml")
    return NpaClasses.model_validate(shipped["npa_ageing"]["classes"])
