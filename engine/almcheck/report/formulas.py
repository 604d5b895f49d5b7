"""Formulas and number formats as a spreadsheet spells them. `places` gives the sheet's row for each row's key."""

from itertools import groupby

from xlsxwriter.utility import xl_rowcol_to_cell

from almcheck.report.table import Formula, Row


def lakh_grouping(size: float, places: int) -> str:
    """Spreadsheets group by thousands unless the commas are spelt out, and then the pattern must fit the figure."""
    digits = len(f"{size:.{places}f}".partition(".")[0])
    whole = "#,##0" if digits <= 5 else "##\\," * ((digits - 2) // 2) + "##0"
    return whole + ("." + "0" * places if places else "")


def total_of(row: Row, column: int, places: dict[str, int]) -> Formula | None:
    if not all(key in places for key in (*row.adds, *row.less)):
        return None
    cells = [(key, column) for key in (*row.adds, *row.less)]
    terms = []
    for _, run in groupby(range(len(row.adds)), key=lambda at: places[row.adds[at]] - at):
        first, *rest = run
        terms.append(f"SUM({{{first}}}:{{{rest[-1]}}})" if rest else f"{{{first}}}")
    return Formula("+".join(terms) + "".join(f"-{{{at}}}" for at in range(len(row.adds), len(cells))), cells)


def spelt(formula: Formula | None, places: dict[str, int]) -> str | None:
    if formula is None or not all(key in places for key, _ in formula.cells):
        return None
    return "=" + formula.pattern.format(*(xl_rowcol_to_cell(places[key], column) for key, column in formula.cells))
