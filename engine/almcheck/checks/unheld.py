"""Tells whether a ceiling on a worksheet's line is on something that the book does not have.

No deposit can run for too long in a book without deposits. Such a limit holds, but nothing was tested.
"""

from collections.abc import Iterator

from almcheck.classify.facts import holds
from almcheck.ladder.tally import Tally
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.formula import as_ratio, names, parsed
from almcheck.rulebook.worksheets import Limit, LineDefinition


def limits_nothing(sheet: Filled, limit: Limit, tally: Tally) -> bool:
    """Whether the figure is nil because no row is of any head that it counts."""
    if limit.at_most is None or sheet[limit.line].value != 0:
        return False
    conditions = [when for line in _lines_of_rows(sheet, limit.line) for when in line.when or ()]
    heads = [{"head": when["head"]} if "head" in when else {} for when in conditions]
    return bool(heads) and not any(holds(head, facts) for facts, _ in tally.held(figure="rows") for head in heads)


def _lines_of_rows(sheet: Filled, name: str) -> Iterator[LineDefinition]:
    """The lines from which a figure is worked out. Of a ratio, only those above the bar."""
    line = sheet.sheet.line.get(name.partition(".")[0])
    if not line:
        return
    formula = sheet.formula(line)
    if not formula:
        yield line
        return
    ratio = as_ratio(parsed(formula))
    for part in names(ratio[1] if ratio else parsed(formula)):
        yield from _lines_of_rows(sheet, part)
