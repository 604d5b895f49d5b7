"""Stresses, the books apart, and the verdicts without the lender's overrides."""

from almcheck.report.table import Section
from almcheck.results import Results


def sections(results: Results) -> list[Section]:
    return []
