"""Every check, with its value, limit, headroom and working."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted
from almcheck.report.figures import Unit, places_to_tell, shown, unit_for
from almcheck.report.limits import limits_of
from almcheck.report.sections.findings import detail_of, is_detailed
from almcheck.report.table import Bar, Cell, Column, LimitChart, Row, Section, Table
from almcheck.report.verdict import findings

_COLUMNS = (
    Column("Verdict", "status", 1.35),
    Column("Check", width=8),
    Column("Value", "number", 1.5),
    Column("Limit", "number", 1.3),
    Column("Headroom", "money", 1.05),
    Column("Source", width=3.7),
)
_BRIEF_COLUMNS = (
    Column("Verdict", "status", 1.5),
    Column("Check", width=7),
    Column("Value", "number", 1.8),
    Column("Limit", "number", 1.7),
    Column("Headroom", "money", 1.4),
    Column("Source", width=5.6),
)
_HOW_TESTED = "Limits are tested on exact amounts, and a figure on its limit passes."
_HEADROOM = "Headroom is the amount left before the limit; a negative figure is the amount past it."
_MOST_BARS = 14
_LONGEST_WORKING = 280


def sections(results: Results) -> list[Section]:
    if not results.checks:
        return []
    unit = unit_for(results)
    ordered = findings(results) + [check for check in results.checks if check.status == "pass"]
    notes = [_HOW_TESTED]
    if any(check.headroom is not None for check in ordered):
        notes.append(_HEADROOM)
    if any(check.working for check in ordered):
        notes.append("The workbook and the HTML report give every step of each working.")
    clean = sum(map(is_clean_data, ordered))
    table = Table(
        _COLUMNS,
        [_row(check, unit) for check in ordered],
        notes=[" ".join(notes)],
        longest=len(ordered),
        for_unprinted=f"{counted(clean, 'check')} of the data also passed. The workbook and the HTML report list each.",
    )
    return [Section("checks", "All checks", tables=[table], sheet="Checks"), _workings(ordered)]


def _workings(checks: list[Check]) -> Section:
    rows = [Row([check.id, number, step]) for check in checks for number, step in enumerate(check.working, 1)]
    table = Table([Column("Check", "code", 4), Column("Step", "count", 0.5), Column("Working", width=9)], rows)
    return Section("workings", "Working of each check", tables=[table], sheet="Working", workbook_only=True)


def every_limit(results: Results) -> Table | None:
    """The regulator's limits, and then the Board's."""
    if not (limits := limits_of(results)):
        return None
    unit, sources, rows = unit_for(results), Sources(limits), []
    for heading, of_the_board in (("The regulator's limits", False), ("The Board's limits", True)):
        own = [one for one in limits if one.id.startswith("board.") == of_the_board]
        rows += [Row([heading], "heading")] * bool(own)
        rows += [
            Row([one.status, Cell(one.title, detail=detail_of(one)), *figures_of(one, unit), sources.of(one)])
            for one in own
        ]
    note = " ".join([_HOW_TESTED, _HEADROOM, *sources.notes])
    return Table(list(_BRIEF_COLUMNS), rows, title="Every limit", notes=[note], longest=len(rows))


class Sources:
    """Short citations for a table: the text that most of its checks cite is named once, under it."""

    def __init__(self, checks: Sequence[Check]) -> None:
        texts = Counter(text for text, paragraph in map(_text_and_paragraph, checks) if paragraph)
        self._usual = next((text for text, count in texts.most_common(1) if count > 1), None)
        self.notes = [f"Where no text is named, it is {self._usual}."] if self._usual else []

    def of(self, check: Check) -> str:
        text, paragraph = _text_and_paragraph(check)
        return paragraph if paragraph and text == self._usual else f"{text}, {paragraph}".rstrip(", ")


def _text_and_paragraph(check: Check) -> tuple[str, str]:
    """Of the first text that it cites, after any Board's resolution."""
    cited = [one for one in check.citation.split("; ") if not one.startswith("Board policy")] or [check.citation]
    text, _, paragraph = cited[0].partition(", ")
    return text, paragraph


def use_of_limits(results: Results, most: int = _MOST_BARS) -> LimitChart | None:
    unit = unit_for(results)
    bars = [bar for check in limits_of(results) if (bar := _use(check, unit))]
    fullest = sorted(bars, key=lambda bar: (bar.status == "pass", -bar.value))[: min(most, _MOST_BARS)]
    title = "Use of each limit" if len(bars) == len(fullest) else "The limits that are most used"
    return LimitChart(title, "use", [bar for bar in bars if bar in fullest]) if bars else None


def is_clean_data(check: Check) -> bool:
    return check.status == "pass" and check.id.startswith("data.")


def _row(check: Check, unit: Unit) -> Row:
    steps = "; ".join(step.rstrip(".") for step in check.working)
    # Where the row has figures, the sentence gives the same ones more readably.
    if check.value is not None or not 0 < len(steps) <= _LONGEST_WORKING:
        steps = check.message
    working = f"[{check.id}] " + ("See the findings in detail." if is_detailed(check) else steps)
    title = Cell(check.title, note=working, detail=detail_of(check))
    return Row([check.status, title, *figures_of(check, unit), check.citation], unprinted=is_clean_data(check))


def figures_of(check: Check, unit: Unit) -> tuple[Cell, Cell, Cell]:
    """Its value, limit and headroom."""
    headroom = Cell(check.headroom) if check.headroom is None else _amount(check.headroom, unit)
    is_past = check.headroom is not None and check.headroom < 0
    return (
        replace(_figure(check, check.value, unit), alert=check.status == "breach"),
        _figure(check, check.limit, unit, is_limit=True),
        replace(headroom, alert=is_past, is_shortfall=is_past),
    )


def _figure(check: Check, value: float | Decimal | None, unit: Unit, *, is_limit: bool = False) -> Cell:
    if value is None:
        return Cell(None)
    if check.unit == "rupees":
        return _amount(Decimal(str(value)), unit)
    if check.unit in ("days", "rows"):
        return Cell(value, "count", note=check.unit[:-1] if value == 1 else check.unit if value else None)
    places = 2 if is_limit else places_to_tell(check.value, check.limit)
    return Cell(value, "percent" if check.unit == "percent" else "number", places)


def _amount(amount: Decimal, unit: Unit) -> Cell:
    """One too small for the report's unit is given in rupees: a breach by a paisa must not read as nil."""
    return Cell(amount, "rupees" if 0 < abs(amount) * 100 < unit.rupees else "money")


def _use(check: Check, unit: Unit) -> Bar | None:
    if check.unit != "percent" or check.value is None or not check.limit or check.status == "not_evaluated":
        return None
    value, limit = float(check.value), float(check.limit)
    # A floor, such as a coverage ratio, is used up as the value falls towards it.
    is_floor = check.bound == "at_least" and limit > 0
    used = limit / max(value, limit / 100) if is_floor else max(value / limit, 0)
    figure = shown(value, "percent", unit, places_to_tell(value, limit))
    return Bar(check.title, 100 * used, 100, check.status, f"{figure} against {shown(limit, 'percent', unit)}")
