"""Turns a filled worksheet into its record in the results, and writes its figures and its working in words."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, bounded
from almcheck.measures.worksheets.filling import Filled
from almcheck.measures.worksheets.selection import selection
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message, RulebookWords, lower_first
from almcheck.model.results import worksheets as results
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.returns import Applicability
from almcheck.model.wording import exact_rupees, grouped, in_rupees, per_cent
from almcheck.rulebook.forms import Form
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.worksheets import FORM_LINE, LineDefinition, Worksheet, in_force

_MOST_STEPS = 60
# The fields that a line's record takes from the rulebook unchanged.
_COPIED = ("id", "label", "number", "heading", "form", "total", "charted", "working", "kind", "says")


def number(value: Fraction | None, kind: str) -> Decimal | float | None:
    """A value as the results hold it: money in exact rupees, anything else as a float, and None if it is unbounded."""
    value = None if value is None else bounded(value)
    if value is None:
        return None
    return rupees(100 * value) if kind == "money" else float(value)


def written(figure: Figure, kind: str, beside: Fraction | None = None, *, exact: bool = True) -> str:
    """A figure or its range in words. A per cent has enough decimals to tell it from the limit `beside` it."""

    def write(value: Fraction) -> str:
        if kind == "money":
            return exact_rupees(rupees(100 * value)) if exact else in_rupees(rupees(100 * value))
        if kind == "count":
            return grouped(Decimal(round(value)), 0)
        as_per_cent = per_cent(value, None if beside is None else float(beside))
        return as_per_cent if kind == "per_cent" else as_per_cent.removesuffix("%")

    low = bounded(figure.low)
    high = bounded(figure.high)
    if low is None:
        return Message("not known") if high is None else Message("at most {figure}", figure=write(high))
    if high is None:
        return Message("at least {figure}", figure=write(low))
    return write(low) if low == high else Message("between {low} and {high}", low=write(low), high=write(high))


def steps(sheet: Filled, name: str) -> Iterator[str]:
    """The working of a line: first the lines and inputs that it rests on, if they are not nil, and then the line."""
    shown = [step for step in _in_order_of_working(sheet, name) if sheet[step].value != 0 or step == name]
    for step in shown[-_MOST_STEPS:]:
        yield _step(sheet, step)


def _in_order_of_working(sheet: Filled, last: str) -> list[str]:
    """The names that a line rests on, each after those that it rests on itself."""
    order: dict[str, None] = {}

    def visit(name: str) -> None:
        if sheet.is_line(name):
            # A name such as outflows.unweighted stands for its line.
            name = name.partition(".")[0]
        if name in order:
            return
        line = sheet.sheet.line.get(name)
        if line and (formula := sheet.formula(line)):
            for named in names(parsed(formula)):
                visit(named)
        order[name] = None

    visit(last)
    return list(order)


def _step(sheet: Filled, name: str) -> Message:
    figure = written(sheet[name], sheet.kind(name))
    line = sheet.sheet.line.get(name)
    if not line:
        return Message("{label}: {figure}", label=sheet.given(name).label, figure=figure)
    label = RulebookWords(line.label)
    if line.factor_pct:
        return Message(
            "{label} ({line}): {amount} × {factor} = {figure}",
            label=label,
            line=name,
            amount=written(sheet[f"{name}.unweighted"], line.kind),
            factor=written(sheet[f"{name}.factor_pct"], "per_cent"),
            figure=figure,
        )
    formula = sheet.formula(line)
    if formula and any(names(parsed(formula))):
        return Message("{label} ({line}): {formula} = {figure}", label=label, line=name, formula=formula, figure=figure)
    return Message("{label} ({line}): {figure}", label=label, line=name, figure=figure)


def accounts(tally: Tally, sheet: Worksheet, line: str) -> list[Account]:
    """A line's largest accounts, or for a line of the highest figure, the accounts with the highest."""
    name = f"{sheet.id}.{line}"
    return [account for _, account in tally.highest_rows.get(name, ())] or tally.line_accounts.get(name, [])


def rules_behind(context: RunContext, figures: Figures, sheet: Worksheet) -> list[str]:
    """The ids of the rules that put an amount in a view that the worksheet reads, before the view's last bucket."""
    views = {line.view for line in sheet.lines if line.view and context.ladders[line.view].is_view}
    rules: set[str] = set()
    for view in views:
        last_bucket = context.ladders[view].ids[-1]
        rules.update(cell.rule for cell in figures.tally.slotted(view) if cell.bucket != last_bucket)
    return sorted(rules)


def described(context: RunContext, figures: Figures, sheet: Filled) -> results.Worksheet:
    """The record of a worksheet over a book of positions, with each line's accounts and the labels of its parts."""
    result = as_result(context.rulebook, sheet, applicability(context, figures, sheet.sheet))
    for line, record in zip(sheet.sheet.lines, result.lines, strict=True):
        record.accounts = accounts(figures.tally, sheet.sheet, line.id)
        for part in record.parts:
            if line.by == FORM_LINE and line.view:
                part.label = _label_off_its_form(context.ladders[line.view].form, part.id)
            elif line.by == "head":
                part.label = RulebookWords(context.rulebook.head[part.id].label)
    return result


def _label_off_its_form(form: Form, line_id: str) -> str:
    """Away from its form, a label such as "Others" needs the heading that it stands under."""
    lines = (*form.liabilities, *form.assets)
    label = next(line.label for line in lines if line.id == line_id)
    heading = next((line.label for line in lines if line_id in line.sums and not line.total), None)
    if heading is None:
        return RulebookWords(label)
    return Message("{heading}: {label}", heading=RulebookWords(heading), label=lower_first(RulebookWords(label)))


def as_result(rulebook: FrontMatter, sheet: Filled, binds: Applicability) -> results.Worksheet:
    """The record of a worksheet, under either kind of rulebook."""
    definition = sheet.sheet
    lines = [_line(rulebook, sheet, line) for line in definition.lines]
    input_names = dict.fromkeys(name for formula in _formulas_in_force(sheet) for name in sheet.inputs(formula))
    return results.Worksheet(
        **dict(binds),
        id=definition.id,
        title=definition.title,
        citation=rulebook.citation(definition),
        says=definition.says,
        notes=_notes(sheet),
        lines=lines,
        inputs=[_input(sheet, name) for name in input_names],
    )


def _formulas_in_force(sheet: Filled) -> Iterator[str]:
    """Those of the lines, then those of the limits, and then those of the factors."""
    for line in sheet.sheet.lines:
        yield from filter(None, (sheet.formula(line), line.above))
    for limit in sheet.sheet.limits:
        for bound in filter(None, (limit.at_most, limit.at_least)):
            yield in_force(bound, sheet.as_of)
    for line in sheet.sheet.lines:
        if line.factor_pct:
            yield in_force(line.factor_pct, sheet.as_of)


def _input(sheet: Filled, name: str) -> results.WorksheetLine:
    given = sheet.given(name)
    return results.WorksheetLine(
        **ends_of(given.figure, given.kind), id=name, label=given.label, kind=given.kind, citation=given.origin
    )


def _notes(sheet: Filled) -> list[str]:
    definition = sheet.sheet
    notes = [definition.note]
    notes += [note.says for note in definition.dated_notes if note.since <= sheet.as_of]
    for line in definition.lines:
        if line.otherwise == sheet.formula(line) and sheet[line.id].value != 0:
            notes.append(line.if_otherwise)
    return [note for note in notes if note]


def ends_of(figure: Figure, kind: str) -> dict[str, object]:
    """The fields of a `results.Range`: the value, or else the two ends and what is missing."""
    if figure.value is not None:
        return {"value": number(figure.value, kind)}
    return {"low": number(figure.low, kind), "high": number(figure.high, kind), "missing": list(figure.missing)}


def _line(rulebook: FrontMatter, sheet: Filled, line: LineDefinition) -> results.WorksheetLine:
    rows = sheet.rows(line) if line.when is not None else None
    factor = sheet[f"{line.id}.factor_pct"].value if line.factor_pct else None
    base = sheet[line.shares_of].value if line.shares_of else None
    figure = sheet[line.id]
    unweighted = None
    if sheet.is_weighted(line):
        unweighted = results.Range(**ends_of(sheet[f"{line.id}.unweighted"], line.kind))
    count = None
    if rows and rows.count and (line.above or line.largest):
        count = results.Range(**ends_of(rows.count, "count"))
    return results.WorksheetLine(
        **ends_of(figure, line.kind),
        **{name: getattr(line, name) for name in _COPIED},
        citation=rulebook.citation(sheet.sheet.citing(line)),
        selects=selection(line) if rows else None,
        formula=sheet.formula(line),
        stated=number(sheet.stated(line).figure.value, line.kind) if line.stated else None,
        as_stated=line.id in sheet.as_stated,
        unweighted=unweighted,
        factor_pct=None if factor is None else float(factor),
        count=count,
        parts=[
            results.Part(**ends_of(part, line.kind), id=name, label=name, share_pct=_share(part, base))
            for name, part in (rows.parts.items() if rows else ())
        ],
    )


def _share(part: Figure, base: Fraction | None) -> float | None:
    return float(100 * part.value / base) if base and part.value is not None else None
