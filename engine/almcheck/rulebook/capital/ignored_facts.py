"""What a capital rulebook declares not to matter, so that a run need not report it."""

from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import Field

from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document
from almcheck.rulebook.ignored_facts import ANY_COLUMN, IgnoredFacts
from almcheck.rulebook.references import unknown
from almcheck.rulebook.shipped import shipped_file
from almcheck.rulebook.worksheets import Conditions

# The facts that the condition of an entry may test.
_FACTS = (
    *("kind", "counterparty", "category", "rating", "crar", "residual_months", "collateral", "collateral_rating"),
    *("book", "security", "duration", "performing", "own_weight", "deducted", "haircut", "collateral_issued"),
)


class IgnoredExposureFacts(IgnoredFacts):
    """Columns that cannot matter for some exposures. Any other filled cell that no rule reads is reported."""

    columns: list[str] = Field(description="Columns of the exposures, or `any_column`.")
    rows: Conditions = Field(
        [{}],
        description="Those that meet this condition, or any of a list. It may test kind, counterparty, category, "
        "rating, crar, residual_months, collateral and collateral_rating; `book` (banking or trading), `security` "
        "(counted, not_counted or lent) and `duration` (given, computed or of_one_payment); and, as yes or no, "
        "performing, own_weight, deducted, haircut and collateral_issued.",
    )


def shipped_entries() -> Any:
    return shipped_file("rbi-basel2-2007/ignored-facts.yaml")["ignored_facts"]


def ignored_fact_faults(
    entries: Sequence[IgnoredExposureFacts], columns: Sequence[Column], document: Document
) -> Iterator[Fault]:
    """The columns and facts that the entries name, and that do not exist."""
    column_names = [ANY_COLUMN, *(column.name for column in columns)]
    a_column = Message("a column of the exposures")
    a_fact = Message("a fact that it may test")
    for index, entry in enumerate(entries):
        loc = ("ignored_facts", index)
        yield from unknown(document, (*loc, "columns"), entry.columns, column_names, a_column)
        for key, conditions in (("rows", entry.rows), ("but_not", entry.but_not)):
            tested = [fact for when in conditions for fact in when]
            yield from unknown(document, (*loc, key), tested, _FACTS, a_fact)
