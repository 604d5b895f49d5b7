"""The sections of a report, in order. A builder returns nothing where the results hold nothing for it."""

from almcheck.report.sections import audit, capital, challenge, hfc
from almcheck.report.table import Section
from almcheck.results import Results

_BUILDERS = (audit, hfc, capital, challenge)


def sections(results: Results) -> list[Section]:
    return [section for builder in _BUILDERS for section in builder.sections(results)]
