"""Sets each figure of a filed worksheet beside the one that the book gives."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from almcheck.checks.filed_worksheets.reading import UNWEIGHTED, WEIGHTED
from almcheck.checks.filed_worksheets.recast import Recast
from almcheck.checks.verdicts import Question
from almcheck.measures.ranges import Figure, bounded
from almcheck.measures.worksheets.describing import ends_of, number
from almcheck.measures.worksheets.filler import Filler
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check
from almcheck.model.results.filed import FiledFigure, FiledLine, FiledWorksheet
from almcheck.model.results.worksheets import Number, Range
from almcheck.model.wording import counted, in_rupees, listed, per_cent
from almcheck.rulebook.worksheets import LineDefinition

_STEPS_SHOWN = 10


def compared(recast: Recast, filler: Filler | None) -> list[FiledLine]:
    """Every row that has figures. Without a book there is no `filler`, and nothing beside them."""
    whole, bottom = recast.whole, recast.from_the_bottom(recast.rounded)
    periods = list(filler.by_period(whole.sheet).values()) if filler else []

    def figures(line: LineDefinition) -> Iterator[FiledFigure]:
        in_periods = [part for part in recast.rows[line.id].figures if isinstance(part, int)]
        amount = f"{line.id}.{UNWEIGHTED}"
        for part in in_periods if whole.is_weighted(line) else ():
            if printed := recast.amount(line, part):
                yield beside(line, part, printed, periods[part][amount] if periods else None, printed)
        for name, own in ((amount, UNWEIGHTED), (line.id, WEIGHTED)):
            if name in recast.rounded and not (in_periods and own == UNWEIGHTED):
                yield beside(line, own, recast.rounded[name], whole[name] if filler else None, bottom[name])

    def beside(
        line: LineDefinition, part: str | int, printed: Figure, found: Figure | None, built: Figure
    ) -> FiledFigure:
        """A total that was `built` from rounded lines has the rounding of them all."""
        middle, column = (printed.low + printed.high) / 2, recast.table.headings.get(part, str(part))
        shown = FiledFigure(column=column, filed=number(middle, line.kind) or 0)
        if found is not None:
            widths = [printed.high - printed.low, *([built.high - built.low] if recast.is_derived(line) else ())]
            slack = max(bounded(one) or Fraction(0) for one in widths) / 2
            shown.recomputed = Range(**ends_of(found, line.kind))
            shown.agrees = agreement(middle, slack, found)
        return shown

    lines = {row.row: line for line in reversed(recast.form) if (row := recast.rows.get(line.id))}
    parts = {part: f"Part of {one.label}" for one in lines.values() for part in recast.rows[one.id].parts}
    parts |= {
        row.row: f"Part of {whole.sheet.line[name].label}" for name, rows in recast.components.items() for row in rows
    }
    return [
        FiledLine(
            row=row.row, label=row.label, line=line.id, read_as=line.label, kind=line.kind, figures=[*figures(line)]
        )
        if (line := lines.get(row.row))
        else FiledLine(row=row.row, label=row.label, read_as=parts.get(row.row))
        for row in recast.table.lines
        if row.figures or row.row in lines
    ]


def agreement(printed: Fraction, slack: Fraction, found: Figure) -> Literal["yes", "no", "not_known"]:
    if printed + slack < found.low or printed - slack > found.high:
        return "no"
    return "yes" if printed - slack <= found.low and found.high <= printed + slack else "not_known"


def comparison_check(found: FiledWorksheet, strays: list[str], periods: set[str]) -> Check:
    """`strays` are the rows that were not understood, and `periods` the headings of the columns by maturity."""
    name = lower_first(found.title)
    question = Question(f"reconciliation.{found.statement}", f"The filed {name} against the positions", found.citation)
    figures = [(line, one) for line in found.lines for one in line.figures]
    if wrong := [(line, one) for line, one in figures if one.agrees == "no"]:
        steps = [_told(line, one) for line, one in wrong]
        ratio = [step for step, (line, _) in zip(steps[1:], wrong[1:], strict=True) if line.kind == "per_cent"]
        said = [f"{found.file} differs from the positions in {len(wrong):,} of its {counted(len(figures), 'figure')}."]
        said += [steps[0], *ratio[-1:]]
        said += ["It gives averages over a period, and the book is of one day."] * found.averaged
        by_maturity = all(one.column in periods for _, one in wrong)
        said += ["They differ only in when amounts fall due."] * by_maturity
        check = question.answer(
            "flag" if found.averaged or by_maturity else "breach", " ".join(said), working=steps[:_STEPS_SHOWN]
        )
    elif open_ := [one.recomputed for _, one in figures if one.agrees == "not_known" and one.recomputed]:
        missing = list(dict.fromkeys(name for one in open_ for name in one.missing))
        message = (
            f"Nothing in {found.file} is at odds with the positions, but {counted(len(open_), 'figure')} "
            f"cannot be confirmed without {listed(missing)}."
        )
        return question.unanswered(missing, message=message)
    elif strays:
        message = f"Nothing in {found.file} is at odds with the positions, but {listed(strays)} could not be placed."
        return question.unanswered([f"filed.{found.statement}.values"], message=message)
    else:
        message = f"{found.file} agrees with the positions, allowing for rounding: {counted(len(figures), 'figure')}."
        check = question.answer("pass", message)
    return check


def _told(line: FiledLine, one: FiledFigure) -> str:
    def written(value: Number) -> str:
        return in_rupees(Decimal(value)) if line.kind == "money" else per_cent(value)

    found = one.recomputed or Range()
    if found.value is not None:
        ours = written(found.value)
    elif found.low is not None and one.filed < found.low:
        ours = f"at least {written(found.low)}"
    else:
        ours = f"at most {written(found.high or 0)}"
    return f"Row {line.row}, “{line.label}”, prints {written(one.filed)} under “{one.column}”, and they give {ours}."
