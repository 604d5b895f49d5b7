"""The facts of a position that a rule may test, and the words that each may be."""

from dataclasses import replace

from almcheck.columns import BY_RESET_DATE, HOME_CURRENCY, POSITION_COLUMNS, UNAGED, Column
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import BLANK

DEFAULTS: dict[str, str] = {
    "currency": HOME_CURRENCY,
    "rate_type": "fixed",
    "repayment": "bullet",
    "asset_class": "standard",
    "withdrawable": "no",
    "listed": "no",
    "encumbered": "no",
    "book": "banking",
}
PAST, FUTURE, GIVEN = "past", "future", "given"
# A fact that no column holds: days from start_date to maturity_date.
ORIGINAL_TERM = "original_term_days"
# These may be any word.
OPEN_FACTS = ("currency", "rating")
_SETTLED = (("asset_class", UNAGED), ("rate_type", BY_RESET_DATE))


def position_columns(rulebook: Rulebook) -> list[Column]:
    return [replace(one, choices=tuple(rulebook.head)) if one.name == "head" else one for one in POSITION_COLUMNS]


def head_spellings(rulebook: Rulebook) -> dict[str, str]:
    """Each other name by which a file may call a head."""
    return {name: head.id for head in rulebook.heads for name in (head.label, *head.spellings)}


def fact_values(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    """The words that each fact may be. A number may also be `none`, and a currency or rating any word."""
    found: dict[str, tuple[str, ...]] = {}
    for column in position_columns(rulebook):
        words = {"date": (PAST, FUTURE), "money": (GIVEN,), "choice": column.choices}.get(column.kind, ())
        # These are settled before a row meets any rule.
        words = tuple(word for word in words if (column.name, word) not in _SETTLED)
        if column.name not in ("id", "customer", "amount"):
            found[column.name] = words if column.required or column.name in DEFAULTS else (*words, BLANK)
    return found | {ORIGINAL_TERM: (BLANK,)}
