"""A section for every worksheet, such as the LCR: whether it applies, a chart of its main figures, and its table."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate

from almcheck.measures.stock_phrases import APPLIES_TO_ALL
from almcheck.model.messages import Message, Text, sentences
from almcheck.model.results import Results
from almcheck.model.results.worksheets import Worksheet
from almcheck.report.figures import unit_for
from almcheck.report.format_1 import worksheets_of
from almcheck.report.labels import translatable
from almcheck.report.sections.worksheet_table import KINDS as KINDS
from almcheck.report.sections.worksheet_table import WorksheetTable
from almcheck.report.sections.worksheet_table import figure_cell as figure_cell
from almcheck.report.table import (
    AmountChart,
    Chart,
    GapChart,
    Section,
)
from almcheck.report.tracing.worksheets import WorksheetOrigins

_APPLIES = {
    True: Message("It applies."),
    False: Message("It does not apply, and is shown for information."),
    None: Message("Whether it applies is not known."),
}


def sections(results: Results) -> list[Section]:
    unit = unit_for(results)
    sheets = list(worksheets_of(results).values())
    built = []
    for sheet in sheets:
        limits = [check for check in results.checks if (check.line or "").partition(".")[0] == sheet.id]
        paragraphs: list[str] = [translatable(sheet.says)] if sheet.says else []
        if sheet.reason and sheet.reason != APPLIES_TO_ALL:
            paragraphs.append(sentences(_APPLIES[sheet.applies], sheet.reason))
        built.append(
            Section(
                f"worksheet-{sheet.id}",
                sheet.title,
                sheet.citation,
                paragraphs,
                [WorksheetTable(sheet, limits, unit, WorksheetOrigins(results, sheet)).table()],
                charts=_charts(sheet),
                unprinted=not limits and _is_part_of_another(sheet, sheets),
            )
        )
    return built


def _is_part_of_another(sheet: Worksheet, sheets: Sequence[Worksheet]) -> bool:
    """Whether it is one currency's part of a form that is printed whole. Its title is then made from that form's."""
    titles = {other.title for other in sheets}
    return isinstance(sheet.title, Text) and any(part in titles for part in sheet.title.parts())


def _charts(sheet: Worksheet) -> list[Chart]:
    lines = [line for line in sheet.lines if line.charted and line.kind == "money"]
    if len(lines) == 1 and lines[0].by_period and all(gap.value is not None for gap in lines[0].by_period):
        gaps = [Decimal(gap.value or 0) for gap in lines[0].by_period]
        return [GapChart(Message("Gap by bucket, and cumulative"), sheet.periods, gaps, list(accumulate(gaps)))]
    bars = []
    for line in lines:
        if line.value is not None:
            bars.append((line.label, Decimal(line.value), Decimal(line.value)))
        elif line.low is not None and line.high is not None:
            bars.append((line.label, Decimal(line.low), Decimal(line.high)))
    return [AmountChart(Message("The main figures"), bars)] if any(low or high for _, low, high in bars) else []
