"""Capital charges."""

from almcheck.report.table import Section
from almcheck.results import Results


def sections(results: Results) -> list[Section]:
    return []
