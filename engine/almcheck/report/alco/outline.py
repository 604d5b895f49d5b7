"""The parts that follow page one, in their order."""

from almcheck.report.alco.extent import Extent
from almcheck.report.alco.parts import beside_last, reverse
from almcheck.report.alco.standing import Standing
from almcheck.report.table import Section

_PARTS = (beside_last, reverse)


def sections_of(standing: Standing, extent: Extent) -> list[Section]:
    return [part.section(standing, extent) for part in _PARTS]
