"""Tests a pack's trail workbooks against the trail that `verify` wrote when it re-performed the run."""

from functools import partial
from pathlib import Path

from almcheck.model.results import Results
from almcheck.pack.excel_trail.index import index_of
from almcheck.pack.excel_trail.part_file import compared
from almcheck.pack.excel_trail.splitting import split_trail
from almcheck.pack.names import TRAIL_INDEX, about
from almcheck.pack.particulars import Particulars
from almcheck.pack.reports.findings import Differs
from almcheck.pack.reports.judging import errors_as_damage
from almcheck.pack.reports.workbook import compare_workbook
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import from_json, to_json


def compare_excel_trail(
    root: Path, trail: Path, results: Results, particulars: Particulars
) -> tuple[list[str], list[str]]:
    """Gives the names that the workbooks should have, and the differences in those that are there."""
    assert particulars.rows_to_a_part
    # `build` draws them from what results.json holds.
    results = from_json(to_json(results), FORMATS["json"])
    differences: list[str] = []
    open_part = partial(compared, root, differences)
    parts = split_trail(trail, results, particulars.lang, particulars.rows_to_a_part, open_part)
    if (root / TRAIL_INDEX).is_file():
        drawn = index_of(parts, results, particulars.lang)
        try:
            with errors_as_damage():
                compare_workbook((root / TRAIL_INDEX).read_bytes(), drawn)
        except Differs as difference:
            differences.append(about(TRAIL_INDEX, difference.reason))
    return [TRAIL_INDEX, *(part.name for part in parts)], differences
