"""The early warnings, the gravest first."""

from dataclasses import replace

from almcheck.model.messages import Message, Plural, sentences
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.sections.warnings import STATES, TITLE, warnings_table
from almcheck.report.table import Section


def section(standing: Standing, extent: Extent) -> Section:
    ranked = sorted(standing.results.early_warnings, key=lambda warning: list(STATES).index(warning.state))
    kept, left = extent.split(ranked, 0.8)
    table = warnings_table(standing.results.model_copy(update={"early_warnings": kept}))
    if not table:
        return Section("warnings", TITLE, paragraphs=[Message("The policy sets no early-warning level.")])
    if left:
        more = Plural("{count} more early warning", "{count} more early warnings", len(left))
        verdicts = ["breach" if warning.state == "red" else warning.state for warning in left]
        table = replace(table, notes=[sentences(*table.notes, left_out(more, verdicts))])
    return Section("warnings", TITLE, tables=[table])
