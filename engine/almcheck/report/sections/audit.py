"""A filed return against the re-performed one."""

from almcheck.report.table import Section
from almcheck.results import Results


def sections(results: Results) -> list[Section]:
    return []
