"""The sections of a report, in order. A builder returns nothing where the results hold nothing for it."""

from almcheck.report.sections import (
    audit,
    basis,
    capital,
    challenge,
    checks,
    duration,
    findings,
    hfc,
    inputs,
    liquidity,
    rates,
)
from almcheck.report.table import Section
from almcheck.results import Results

_BUILDERS = (findings, checks, audit, liquidity, rates, duration, hfc, capital, challenge, basis, inputs)


def sections(results: Results) -> list[Section]:
    return [section for builder in _BUILDERS for section in builder.sections(results)]
