"""Wide tables of figures, set on paper with one line of text to a row.

WeasyPrint spends over a millisecond on each cell, and a report has thousands. So a row's figures stand at tab stops,
each padded to the same width with spaces as wide as a digit and as a comma, which right-aligns them exactly.
"""

from dataclasses import dataclass, replace

from almcheck.report.layout import PAGE_WIDTH_MM, ShownCell, ShownRow, ShownTable

_DIGIT_SPACE, _COMMA_SPACE = "\u2007", "\u2008"
_FIGURE = frozenset("0123456789,.%\u2012\u2212")
# Widths in the packaged font, in ems.
_DIGIT, _COMMA, _LETTER = 0.52, 0.253, 0.47
_MM_TO_A_POINT = 25.4 / 72
_MM_TO_A_PIXEL = 25.4 / 96
_LARGEST_POINTS = 7.2
_MARGIN_MM = 0.9
_FEWEST_FIGURES = 6


@dataclass
class TabbedRow:
    style: str
    number: str
    label: ShownCell
    # Runs of text, each with whether it is an alert.
    runs: list[tuple[str, bool]]


@dataclass
class Tabbed:
    table: ShownTable
    rows: list[TabbedRow]
    label_columns: int
    points: float
    stop_pixels: int
    inset_mm: float


def tabbed(table: ShownTable) -> Tabbed | None:
    """None unless the table is a label, perhaps after a number, and then only figures."""
    headings = table.headings
    first = next((index for index, heading in enumerate(headings) if heading.is_figure), 0)
    end = len(headings) - table.has_rules
    body = [row for row in table.rows if row.style != "heading"]
    figures = [cell for row in body for cell in row.cells[first:end]]
    if first not in (1, 2) or end - first < _FEWEST_FIGURES or not all(map(_is_plain_figure, figures)):
        return None
    if any(cell.status or cell.note for row in body for cell in row.cells[:first]):
        return None
    if first == 2 and any(len(row.cells[0].en) > 6 for row in body):
        return None
    sizes = [_size(cell.en) for cell in figures]
    digits, commas = (max([1, *(size[part] for size in sizes)]) for part in (0, 1))
    longest_rules = max((len(row.cells[-1].en) for row in body), default=0) if table.has_rules else 0
    rules = min(max(longest_rules * _LETTER * _LARGEST_POINTS * _MM_TO_A_POINT + 4, 11), 34) if table.has_rules else 0
    label = PAGE_WIDTH_MM * sum(heading.width for heading in headings[:first]) / 100
    # WeasyPrint cuts a tab stop down to whole pixels.
    pixels = int((PAGE_WIDTH_MM - label - rules) / (end - first) / _MM_TO_A_PIXEL + 0.3)
    stop = pixels * _MM_TO_A_PIXEL
    label = PAGE_WIDTH_MM - rules - stop * (end - first)
    ems = digits * _DIGIT + commas * _COMMA
    points = min(_LARGEST_POINTS, (stop - 1.5 * _MARGIN_MM) / ems / _MM_TO_A_POINT)
    em = points * _MM_TO_A_POINT
    spare, inset = divmod(stop - _MARGIN_MM - ems * em, _DIGIT * em)
    widths = [8, label - 8] if first == 2 else [label]
    widths += [stop] * (end - first) + [rules] * table.has_rules
    resized = [replace(one, width=round(100 * mm / PAGE_WIDTH_MM, 4)) for one, mm in zip(headings, widths, strict=True)]
    rows = [_row(row, first, end, digits + int(spare), commas) for row in table.rows]
    return Tabbed(replace(table, headings=resized, width=100), rows, first, round(points, 3), pixels, inset)


def _is_plain_figure(cell: ShownCell) -> bool:
    return not cell.note and _FIGURE.issuperset(cell.en)


def _size(figure: str) -> tuple[int, int]:
    """In digits and commas. A per cent sign is as wide as one of each."""
    commas = figure.count(",") + figure.count(".")
    return len(figure) - commas, commas + figure.count("%")


def _row(row: ShownRow, first: int, end: int, digits: int, commas: int) -> TabbedRow:
    if row.style == "heading":
        return TabbedRow(row.style, "", row.cells[0], [])
    runs = [("", False)]
    for cell in row.cells[first:end]:
        has_digits, has_commas = _size(cell.en)
        padding = _DIGIT_SPACE * (digits - has_digits) + _COMMA_SPACE * (commas - has_commas)
        text = f"{padding}{cell.en}\t"
        if cell.alert or runs[-1][1]:
            runs.append((text, cell.alert))
        else:
            runs[-1] = (runs[-1][0] + text, False)
    if end < len(row.cells):
        runs.append((_DIGIT_SPACE + row.cells[end].en, False))
    return TabbedRow(row.style, row.cells[0].en if first == 2 else "", row.cells[first - 1], runs)
