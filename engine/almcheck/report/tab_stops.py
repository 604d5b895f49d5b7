"""Sets wide tables of figures on paper with one line of text to a row. `html_file` calls this for the PDF.

WeasyPrint spends over a millisecond on each cell, and a report has thousands. So a row's figures stand at tab stops,
each padded to the same width with spaces as wide as a digit and as a comma, which right-aligns them exactly.
"""

from dataclasses import dataclass, replace

from almcheck.report.layout import PAGE_WIDTH_MM, ShownCell, ShownRow, ShownTable

_FIGURE = frozenset("0123456789,.%\u2012\u2212")
_DIGIT_SPACE = "\u2007"
_COMMA_SPACE = "\u2008"
# Widths in the packaged font, in ems.
_DIGIT = 0.52
_COMMA = 0.253
_LETTER = 0.47
_MM_TO_A_POINT = 25.4 / 72
_MM_TO_A_PIXEL = 25.4 / 96
_LARGEST_POINTS = 7.2
_MARGIN_MM = 0.9
_FEWEST_FIGURES = 6
# The column of line numbers: its most letters, and its width.
_LONGEST_NUMBER = 6
_NUMBER_MM = 8
# The column of rules.
_RULES_PADDING_MM = 4
_NARROWEST_RULES_MM = 11
_WIDEST_RULES_MM = 34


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
    end = len(headings) - 1 if table.has_rules else len(headings)
    body = [row for row in table.rows if row.style != "heading"]
    if not _can_be_tabbed(body, first, end):
        return None
    figure_columns = end - first

    rules_mm = _rules_width(body) if table.has_rules else 0
    label_mm = PAGE_WIDTH_MM * sum(heading.width for heading in headings[:first]) / 100
    # WeasyPrint cuts a tab stop down to whole pixels, so the label takes up what that leaves over.
    stop_pixels = int((PAGE_WIDTH_MM - label_mm - rules_mm) / figure_columns / _MM_TO_A_PIXEL + 0.3)
    stop_mm = stop_pixels * _MM_TO_A_PIXEL
    label_mm = PAGE_WIDTH_MM - rules_mm - stop_mm * figure_columns
    widths = [_NUMBER_MM, label_mm - _NUMBER_MM] if first == 2 else [label_mm]
    widths += [stop_mm] * figure_columns
    if table.has_rules:
        widths.append(rules_mm)
    resized = [
        replace(heading, width=round(100 * mm / PAGE_WIDTH_MM, 4)) for heading, mm in zip(headings, widths, strict=True)
    ]

    # The type is as large as lets the widest figure fit between two stops.
    sizes = [_size(cell.en) for row in body for cell in row.cells[first:end]]
    most_digits = max([1, *(digits for digits, _ in sizes)])
    most_commas = max([1, *(commas for _, commas in sizes)])
    widest_ems = most_digits * _DIGIT + most_commas * _COMMA
    points = min(_LARGEST_POINTS, (stop_mm - 1.5 * _MARGIN_MM) / widest_ems / _MM_TO_A_POINT)
    em_mm = points * _MM_TO_A_POINT
    spare_digits, inset_mm = divmod(stop_mm - _MARGIN_MM - widest_ems * em_mm, _DIGIT * em_mm)
    rows = [_row(row, first, end, most_digits + int(spare_digits), most_commas) for row in table.rows]
    return Tabbed(replace(table, headings=resized, width=100), rows, first, round(points, 3), stop_pixels, inset_mm)


def _can_be_tabbed(body: list[ShownRow], first: int, end: int) -> bool:
    """The columns of figures run from `first` up to `end`."""
    if first not in (1, 2) or end - first < _FEWEST_FIGURES:
        return False
    for row in body:
        if not all(map(_is_plain_figure, row.cells[first:end])):
            return False
        if any(cell.status or cell.note for cell in row.cells[:first]):
            return False
        if first == 2 and len(row.cells[0].en) > _LONGEST_NUMBER:
            return False
    return True


def _rules_width(body: list[ShownRow]) -> float:
    letters = max((len(row.cells[-1].en) for row in body), default=0)
    needed_mm = letters * _LETTER * _LARGEST_POINTS * _MM_TO_A_POINT + _RULES_PADDING_MM
    return min(max(needed_mm, _NARROWEST_RULES_MM), _WIDEST_RULES_MM)


def _is_plain_figure(cell: ShownCell) -> bool:
    return not cell.note and _FIGURE.issuperset(cell.en)


def _size(figure: str) -> tuple[int, int]:
    """In digits and commas. A per cent sign is as wide as one of each."""
    commas = figure.count(",") + figure.count(".")
    return len(figure) - commas, commas + figure.count("%")


def _row(row: ShownRow, first: int, end: int, digits: int, commas: int) -> TabbedRow:
    """Every figure is padded to the width of so many digits and commas."""
    if row.style == "heading":
        return TabbedRow(row.style, "", row.cells[0], [])
    runs = [("", False)]
    for cell in row.cells[first:end]:
        own_digits, own_commas = _size(cell.en)
        padding = _DIGIT_SPACE * (digits - own_digits) + _COMMA_SPACE * (commas - own_commas)
        text = f"{padding}{cell.en}\t"
        last_text, last_is_alert = runs[-1]
        if cell.alert or last_is_alert:
            runs.append((text, cell.alert))
        else:
            runs[-1] = (last_text + text, False)
    if end < len(row.cells):
        runs.append((_DIGIT_SPACE + row.cells[end].en, False))
    return TabbedRow(row.style, row.cells[0].en if first == 2 else "", row.cells[first - 1], runs)
