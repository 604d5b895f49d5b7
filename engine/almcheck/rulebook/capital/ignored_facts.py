"""What a capital rulebook declares not to matter, so that a run need not report it."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from pydantic import Field

from almcheck.model.columns import Column
from almcheck.model.refusal import Fault, suggest
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Document, read_yaml
from almcheck.rulebook.ignored_facts import ANY_COLUMN, IgnoredFacts
from almcheck.rulebook.worksheets import Conditions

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


@cache
def shipped_entries() -> Any:
    path = RULEBOOKS / "rbi-basel2-2007" / "ignored-facts.yaml"
    return read_yaml(path, path.name).data["ignored_facts"]


def ignored_fact_faults(
    entries: Sequence[IgnoredExposureFacts], columns: Sequence[Column], document: Document
) -> Iterator[Fault]:
    column_names = [ANY_COLUMN, *(column.name for column in columns)]
    for index, entry in enumerate(entries):
        for key, names, known, what in (
            ("columns", entry.columns, column_names, "a column of the exposures"),
            ("rows", [fact for when in entry.rows for fact in when], _FACTS, "a fact that it may test"),
            ("but_not", [fact for when in entry.but_not for fact in when], _FACTS, "a fact that it may test"),
        ):
            for name in names:
                if name not in known:
                    yield document.fault(("ignored_facts", index, key), f"is not {what}", suggest(name, known), name)
