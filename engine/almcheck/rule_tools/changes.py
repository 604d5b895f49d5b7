"""The differences between two rulebooks, sorted by what they mean for a lender. `almcheck rules diff` prints them."""

from almcheck.model.messages import Message
from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.rulebook.differences import Difference, DifferenceKind, differences

_TITLES: dict[DifferenceKind, Message] = {
    "treatment": Message("Changed treatment"),
    "citation": Message("Changed citation or basis"),
    "wording": Message("Changed wording"),
    "examples": Message("Changed examples"),
}


def changes(old: Opened, new: Opened) -> list[RuleTable]:
    """One list for each kind of change."""
    found = sorted(differences(old.text.document.data, new.text.document.data), key=_importance)
    tables = []
    for kind, title in _TITLES.items():
        lines = dict.fromkeys(_line(difference) for difference in found if difference.kind == kind)
        tables.append(RuleTable(title, (), [(line,) for line in lines]))
    return tables


def _importance(difference: Difference) -> tuple[bool, bool]:
    """Sorts first what may move an amount to another bucket: a whole rule, its `slot` or its `when`."""
    is_of_a_rule = difference.path[0] == "rules"
    # A path goes: section, id of the entry, key within the entry.
    moves_amounts = len(difference.path) < 3 or difference.path[2] in ("slot", "when")
    return not is_of_a_rule, not moves_amounts


def _line(difference: Difference) -> str:
    """A change of wording or of examples is named by its entry alone."""
    if difference.kind in ("treatment", "citation"):
        return difference.text
    return ".".join(difference.path[:2])
