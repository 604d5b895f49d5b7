"""What a rulebook declares not to matter, so that a run need not report it."""

from typing import Any

from pydantic import Field

from almcheck.model.yamlfile import Strict
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.shipped import shipped_file
from almcheck.rulebook.worksheets import Conditions

# Stands for every column.
ANY_COLUMN = "any_column"
# Stands for each of a rulebook's own columns that no other entry names.
OTHER_OWN_COLUMNS = "other_own_columns"
# Not a column, but a fact of the same kind: the row has entries in the file of cash flows.
SCHEDULE = "cash_flows"


class ColumnSet(Strict):
    """A name for several columns, which `ignored_facts` may use."""

    id: str
    columns: list[str]


class IgnoredFacts(Provision):
    """Columns that cannot matter for some rows. Any other filled cell that no rule reads is reported."""

    columns: list[str] = Field(description="Columns, sets of them, `cash_flows`, `any_column` or `other_own_columns`.")
    rows: Conditions = Field(
        [{}],
        description="Those that meet this condition, or any of a list. Beside a row's head, side and choices, it may "
        "test `statement`, and what the row's rule does there: `treatment` (fixed, schedule, legs or omit), its fixed "
        "`bucket`, `interest` (projected, none_for_the_row or none_in_the_statement), and `pays_once` (yes or no).",
    )
    but_not: Conditions = Field([], description="Rows to which it does not apply.")


def _shipped() -> Any:
    return shipped_file("_common/ignored-facts.yaml")


def shipped_names() -> list[str]:
    """The columns and sets that the shipped entries name."""
    return [name for entry in _shipped()["ignored_facts"] for name in entry["columns"]]


def as_shipped(section: str, description: str) -> Any:
    """The field for a section. A rulebook that was written without that section gets the shipped one."""
    return Field(default_factory=lambda: _shipped()[section], validate_default=True, description=description)
