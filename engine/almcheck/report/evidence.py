"""What a run holds for a paragraph of its source."""

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Paragraph


def checks_named(results: Results, key: str) -> list[Check]:
    """A final * matches any ending."""
    return [one for one in results.checks if one.id == key or (key.endswith("*") and one.id.startswith(key[:-1]))]


def figure_at(results: Results, key: str) -> object:
    """What results.json has at a dotted key. None if that is nothing, or empty."""
    found: object = results
    for part in key.split("."):
        found = (found if isinstance(found, dict) else getattr(found, "__dict__", {})).get(part)
    return None if found in ([], {}) else found


def unreached(results: Results) -> list[Paragraph]:
    """Those that almcheck can test, but for which this run's files gave it nothing."""
    return [
        one
        for one in results.rulebook.coverage
        if one.status in ("computed", "policy")
        and not any(checks_named(results, key) or figure_at(results, key) is not None for key in one.evidence)
    ]
