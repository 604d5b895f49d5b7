"""Finds what a run holds for a paragraph of the regulator's text. The report and the pack's cover use it.

A rulebook lists each paragraph's `evidence`: ids of checks, and dotted keys of results.json.
"""

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Paragraph


def checks_named(results: Results, key: str) -> list[Check]:
    """A final * matches any ending."""
    if key.endswith("*"):
        return [check for check in results.checks if check.id.startswith(key[:-1])]
    return [check for check in results.checks if check.id == key]


def figure_at(results: Results, key: str) -> object:
    """What results.json has at a dotted key. None if that is nothing, or empty."""
    found: object = results
    for part in key.split("."):
        fields = found if isinstance(found, dict) else getattr(found, "__dict__", {})
        found = fields.get(part)
    return None if found in ([], {}) else found


def unreached(results: Results) -> list[Paragraph]:
    """The paragraphs that almcheck can test, but for which this run's files gave it nothing."""
    testable = [paragraph for paragraph in results.rulebook.coverage if paragraph.status in ("computed", "policy")]
    return [paragraph for paragraph in testable if not _has_evidence(results, paragraph)]


def _has_evidence(results: Results, paragraph: Paragraph) -> bool:
    checks = [check for key in paragraph.evidence for check in checks_named(results, key)]
    has_figures = any(figure_at(results, key) is not None for key in paragraph.evidence)
    return has_figures or any(check.verdict != "nothing_to_test" for check in checks)
