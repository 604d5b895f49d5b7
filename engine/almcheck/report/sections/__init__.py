"""The sections of a check's report, in the workbook's order.

Each module here has a function `sections(results)`, which gives nothing where the results hold nothing for it.
"""

from almcheck.model.results import Results
from almcheck.report.sections import (
    basis,
    capital,
    challenge,
    checklist,
    checks,
    duration,
    filed,
    findings,
    history,
    income,
    inputs,
    ledger,
    liquidity,
    rates,
    responses,
    returns,
    reverse,
    survival,
    warnings,
    worksheets,
)
from almcheck.report.table import Section

_BUILDERS = (
    findings,
    responses,
    checks,
    warnings,
    checklist,
    filed,
    liquidity,
    survival,
    rates,
    income,
    duration,
    capital,
    worksheets,
    returns,
    history,
    challenge,
    reverse,
    ledger,
    basis,
    inputs,
)


def sections(results: Results) -> list[Section]:
    return [section for builder in _BUILDERS for section in builder.sections(results)]
