"""Liquidity coverage, stock ratios, dynamic liquidity, disclosures and the returns that are due."""

from almcheck.report.table import Section
from almcheck.results import Results


def sections(results: Results) -> list[Section]:
    return []
