"""The large maturities of the next 90 days. The largest payments are kept, and a few of the largest receipts."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results.survival import Maturity
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.sections.survival_tables import maturities_table
from almcheck.report.table import Section

_TITLE = Message("Large maturities of the next 90 days")


def section(standing: Standing, extent: Extent) -> Section:
    results = standing.results
    if not results.large_maturities:
        says = Message("No account has a dated payment in the next 90 days.")
        if not results.survival:
            says = Message("The maturities were not worked out for this book.")
        return Section("maturities", _TITLE, paragraphs=[says])
    by_size = sorted(results.large_maturities, key=lambda maturity: -_amount(maturity))
    payments, payments_left = extent.split([due for due in by_size if due.direction == "outflow"], 0.8)
    receipts, receipts_left = extent.split([due for due in by_size if due.direction == "inflow"], 0.3)
    by_date = sorted(payments + receipts, key=lambda maturity: maturity.day)
    table = maturities_table(results.model_copy(update={"large_maturities": by_date}))
    notes = list(table.notes)
    if left := payments_left + receipts_left:
        notes.append(left_out(Plural("{count} smaller maturity", "{count} smaller maturities", len(left))))
    rows = [replace(row, rules=()) for row in table.rows]
    table = replace(table, title=None, rows=rows, notes=[sentences(*notes)])
    return Section("maturities", _TITLE, tables=[table], sheet="Large maturities")


def _amount(maturity: Maturity) -> Decimal:
    return abs(maturity.account.amount or Decimal(0))
