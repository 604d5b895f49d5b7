"""The heads to which almcheck must itself post an amount, such as the gain on a sale. The rulebook names each."""

from typing import Any

from pydantic import Field

from almcheck.model.yamlfile import Strict
from almcheck.rulebook.shipped import shipped_file


def _as_shipped(role: str, description: str) -> Any:
    """The field for a role. A rulebook that does not name its head gets the shipped one."""
    return Field(
        default_factory=lambda: shipped_file("_common/head-roles.yaml")["head_roles"][role],
        validate_default=True,
        description=description,
    )


class HeadRoles(Strict):
    cash: str = _as_shipped("cash", "The asset through which a deal is paid, unless the deal names another.")
    cash_at_bank: list[str] = _as_shipped("cash_at_bank", "Assets that, like cash, take in receipts and make payments.")
    reserves: str = _as_shipped("reserves", "The liability that takes the gain or loss when a deal closes a row.")
    provisions: str = _as_shipped(
        "provisions", "The liability for `loan_provisions` that no non-performing row carries."
    )
    usual_funding: list[str] = _as_shipped("usual_funding", "Liabilities, of which the page offers one for a new deal.")
