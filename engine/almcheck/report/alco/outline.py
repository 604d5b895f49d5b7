"""The parts that follow page one, in their order."""

from almcheck.report.alco.extent import Extent
from almcheck.report.alco.parts import (
    basis,
    beside_last,
    maturities,
    movements,
    plan,
    reverse,
    scenarios,
    survival,
    warnings,
)
from almcheck.report.alco.standing import Standing
from almcheck.report.table import Section

_PARTS = (beside_last, movements, survival, scenarios, plan, warnings, reverse, maturities, basis)


def sections_of(standing: Standing, extent: Extent) -> list[Section]:
    return [part.section(standing, extent) for part in _PARTS]
