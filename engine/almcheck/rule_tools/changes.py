"""The differences between two rulebooks, sorted by what they mean for a lender."""

from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.rulebook.differences import Kind, differences

_TITLES: dict[Kind, str] = {
    "treatment": "Changed treatment",
    "citation": "Changed citation or basis",
    "wording": "Changed wording",
    "examples": "Changed examples",
}


def changes(old: Opened, new: Opened) -> list[RuleTable]:
    """Prose and examples are named by their place alone."""
    found = list(differences(old.text.document.data, new.text.document.data))
    # What moves an amount to another bucket comes first.
    found.sort(key=lambda one: (one.path[0] != "rules", one.path[2:3] not in ((), ("slot",), ("when",))))
    tables = []
    for kind, title in _TITLES.items():
        own = [one for one in found if one.kind == kind]
        lines = [str(one) if kind in ("treatment", "citation") else ".".join(one.path[:2]) for one in own]
        tables.append(RuleTable(title, (), [(line,) for line in dict.fromkeys(lines)]))
    return tables
