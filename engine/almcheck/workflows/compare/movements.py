"""The figures that moved between two runs, for `runs.compare`.

The main measures and the days of survival come first. Then come each worksheet's lines, and each statement's gaps and
lines.
"""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from almcheck.model.messages import Message, joined
from almcheck.model.results import Results
from almcheck.model.results.statements import ALL, Line, Statement
from almcheck.model.results.survival import Horizon
from almcheck.model.results.worksheets import Range, Worksheet, WorksheetLine
from almcheck.report.days import days_in_words
from almcheck.report.figures import Unit
from almcheck.report.format_1 import worksheets_of
from almcheck.report.labels import label_of_key, qualified, translatable
from almcheck.report.plain_text import INDENT, RightAligned, Shortened, figure, paragraph, table
from almcheck.report.sections.worksheet_table import KINDS, figure_cell
from almcheck.report.table import Kind

# Rupees are Decimal. A float is a duration or a per cent.
_Number = Decimal | float | None
# Figures by their labels.
Figures = Mapping[str, _Number]
_OLD_NEW_CHANGE = (RightAligned(Message("Old")), RightAligned(Message("New")), RightAligned(Message("Change")))
_LONGEST_LABEL = 44
_ASSET_SIDES = ("assets", "inflows")
_NIL = Decimal(0)


class Section(NamedTuple):
    """A title, and the lines under it. It has none if nothing moved."""

    title: str
    lines: list[str]


def movements(old: Results, new: Results, unit: Unit) -> Iterator[Section]:
    main_rows = _moved_figures(_main_figures(old), _main_figures(new), unit)
    yield Section(_with_unit(Message("Main figures"), unit), table([Message("Figure"), *_OLD_NEW_CHANGE], main_rows))
    yield _survival(old, new)
    yield from _worksheets(worksheets_of(old), worksheets_of(new), unit)
    before = _statements(old)
    after = _statements(new)
    for title in after | before:
        if title in before and title in after:
            yield from _statement(title, before[title], after[title], unit)
        else:
            yield _in_one_run_only(title, is_in_new=title in after)


def range_in_words(inexact: Range, kind: Kind, unit: Unit) -> str:
    """A figure that is not known exactly, as in "At least 5.00"."""
    words = figure_cell(inexact, kind, unit).value
    return words if isinstance(words, str) else ""


def _with_unit(title: str, unit: Unit) -> str:
    return joined([title, " (", unit.name, ")"], "")


def _in_one_run_only(title: str, *, is_in_new: bool) -> Section:
    said = Message("Only the new run has it.") if is_in_new else Message("Only the old run has it.")
    return Section(title, paragraph(said))


def _moved_figures(before: Figures, after: Figures, unit: Unit) -> list[list[str]]:
    labels = [label for label in {**after, **before} if before.get(label) != after.get(label)]
    return [[label, *_old_new_change(before.get(label), after.get(label), unit)] for label in labels]


def _old_new_change(old: _Number, new: _Number, unit: Unit) -> list[str]:
    was = _scaled(old, unit)
    now = _scaled(new, unit)
    change = "" if was is None or now is None else figure(now - was, signed=True)
    none = Message("none")
    return [figure(was) or none, figure(now) or none, change]


def _scaled(number: _Number, unit: Unit) -> Decimal | None:
    """Rupees are given in the unit. Other numbers stay as they are."""
    if number is None:
        return None
    return number / unit.rupees if isinstance(number, Decimal) else Decimal(number)


def _main_figures(results: Results) -> Figures:
    found: dict[str, _Number] = {
        Message("Net worth"): results.net_worth,
        Message("Net interest income"): results.net_interest_income,
    }
    if sheet := results.balance_sheet:
        found[Message("Assets")] = sheet.assets
        found[Message("Liabilities and equity")] = sheet.liabilities
    for shock, amount in (results.earnings_at_risk or {}).items():
        found[Message("Change in earnings at +{shock} bp", shock=shock)] = amount
    if gap := results.duration_gap:
        found[Message("Duration of assets, years")] = gap.mda
        found[Message("Duration of liabilities, years")] = gap.mdl
        found[Message("Duration gap, years")] = gap.mdg
        for shock, share in gap.equity_change_pct.items():
            found[Message("Change in equity at +{shock} bp, %", shock=shock)] = share
    if capital := results.capital:
        for exposures in capital.classes:
            found[qualified(Message("Risk-weighted assets"), exposures.label)] = exposures.rwa
        found[Message("Risk-weighted assets for credit risk")] = capital.credit_rwa
        found[Message("Charge for market risk")] = capital.market_charge
        found[Message("Total charge")] = capital.total_charge
        found[Message("Capital funds")] = capital.funds.total if capital.funds else None
    return found


def _survival(old: Results, new: Results) -> Section:
    """The scenarios whose days changed, alone or with contingency funding."""
    rows = []
    for name, horizon in (old.survival | new.survival).items():
        was = _days_of(old.survival.get(name))
        now = _days_of(new.survival.get(name))
        if was != now:
            rows.append([Shortened(translatable(horizon.title), _LONGEST_LABEL), was[0], now[0], was[1], now[1]])
    titles = (Message("Old"), Message("New"), Message("Old, with funding"), Message("New, with funding"))
    return Section(Message("Days of survival"), table([Message("Scenario"), *map(RightAligned, titles)], rows))


def _days_of(horizon: Horizon | None) -> list[str]:
    """Alone, and with contingency funding."""
    if horizon is None:
        return [Message("none"), Message("none")]
    return [days_in_words(horizon.range), days_in_words(horizon.range_with_funding)]


def _worksheets(old: Mapping[str, Worksheet], new: Mapping[str, Worksheet], unit: Unit) -> Iterator[Section]:
    for sheet_id, sheet in {**new, **old}.items():
        title = translatable(sheet.title)
        if sheet_id in old and sheet_id in new:
            rows = list(_moved_worksheet_lines(old[sheet_id], new[sheet_id], unit))
            yield Section(_with_unit(title, unit), table([Message("Line"), *_OLD_NEW_CHANGE], rows))
        else:
            yield _in_one_run_only(title, is_in_new=sheet_id in new)


def _moved_worksheet_lines(old: Worksheet, new: Worksheet, unit: Unit) -> Iterator[list[str]]:
    """Lines that are only steps of the working are left out."""
    before = {line.id: line for line in old.lines if not line.working}
    after = {line.id: line for line in new.lines if not line.working}
    for line_id, line in (after | before).items():
        was = before.get(line_id)
        now = after.get(line_id)
        if was and now and (was.value, was.low, was.high) == (now.value, now.low, now.high):
            continue
        label: str = Shortened(translatable(line.label), _LONGEST_LABEL)
        if line.kind == "per_cent":
            label = joined([label, "%"])
        yield [label, *_worksheet_cells(was, now, unit)]


def _worksheet_cells(was: WorksheetLine | None, now: WorksheetLine | None, unit: Unit) -> list[str]:
    old_cell, new_cell, change = _old_new_change(was.value if was else None, now.value if now else None, unit)
    if was and was.value is None:
        old_cell = range_in_words(was, KINDS[was.kind], unit)
    if now and now.value is None:
        new_cell = range_in_words(now, KINDS[now.kind], unit)
    return [old_cell, new_cell, change]


def _statements(results: Results) -> dict[str, Statement]:
    """By title. A statement for the only currency is left out, since it would repeat the one for all."""
    found: dict[str, Statement] = {}
    if liquidity := results.statements.structural_liquidity:
        found[Message("Structural liquidity")] = liquidity
    rates = results.statements.rate_sensitivity
    if ALL in rates:
        found[Message("Rate sensitivity")] = rates[ALL]
    currencies = [currency for currency in rates if currency != ALL]
    if len(currencies) > 1:
        for currency in currencies:
            found[joined([Message("Rate sensitivity"), currency])] = rates[currency]
    return found


def _statement(title: str, old: Statement, new: Statement, unit: Unit) -> Iterator[Section]:
    yield Section(
        Message("{statement}: gaps ({unit})", statement=title, unit=unit.name),
        table([Message("Bucket"), *_OLD_NEW_CHANGE], _moved_figures(_gaps(old), _gaps(new), unit)),
    )
    line_titles = (Message("Line"), *_OLD_NEW_CHANGE, Message("Moved most in"), RightAligned(Message("Moved by")))
    yield Section(
        Message("{statement}: lines ({unit})", statement=title, unit=unit.name),
        table(line_titles, list(_moved_lines(old, new, unit))),
    )


def _gaps(statement: Statement) -> Figures:
    return {translatable(bucket.label): statement.gap[bucket.id] for bucket in statement.buckets}


def _moved_lines(old: Statement, new: Statement, unit: Unit) -> Iterator[list[str]]:
    """Liabilities first, and each side under its name. A line is shown if its total or any bucket moved."""
    before = _lines_by_key(old)
    after = _lines_by_key(new)
    bucket_labels = {bucket.id: translatable(bucket.label) for bucket in new.buckets}
    has_same_buckets = list(bucket_labels) == [bucket.id for bucket in old.buckets]
    compared_buckets = list(bucket_labels) if has_same_buckets else []
    last_side = None
    for key, line in sorted((after | before).items(), key=lambda entry: entry[1].side in _ASSET_SIDES):
        was = before[key].amounts if key in before else {}
        now = after[key].amounts if key in after else {}
        old_total = sum(was.values(), _NIL)
        new_total = sum(now.values(), _NIL)
        shifts = {bucket: now.get(bucket, _NIL) - was.get(bucket, _NIL) for bucket in compared_buckets}
        if old_total == new_total and not any(shifts.values()):
            continue
        if line.side != last_side:
            last_side = line.side
            yield [label_of_key(line.side), "", "", "", "", ""]
        label = _label(new, after[key]) if key in after else _label(old, line)
        totals = _old_new_change(old_total, new_total, unit)
        yield [joined([INDENT, label], ""), *totals, *_largest_shift(shifts, bucket_labels, unit)]


def _lines_by_key(statement: Statement) -> dict[tuple[str, str], Line]:
    """The lines that are not sums of others, by side and id. Those of a filed statement are known by their labels."""
    is_computed = statement.origin == "positions"
    return {(line.side, line.id if is_computed else line.label): line for line in statement.lines if not line.sums}


def _largest_shift(shifts: Mapping[str, Decimal], bucket_labels: Mapping[str, str], unit: Unit) -> list[str]:
    """The bucket in which a line moved most, and by how much."""
    if not shifts:
        return ["", ""]
    bucket = max(shifts, key=lambda bucket: abs(shifts[bucket]))
    return [bucket_labels[bucket], figure(shifts[bucket] / unit.rupees, signed=True)]


def _label(statement: Statement, line: Line) -> str:
    """A short name such as "Others" is given with the line that it is part of."""
    label = translatable(line.label)
    subtotals = (other for other in statement.lines if other.side == line.side and not other.is_total)
    parent = next((subtotal.label for subtotal in subtotals if line.id in subtotal.sums), None)
    if parent and len(parent) + len(label) < _LONGEST_LABEL:
        label = qualified(parent, label)
    # One more than the longest, since the colon and the space after a parent's label may take it that far.
    return Shortened(label, _LONGEST_LABEL + 1, "...")
