"""A filled worksheet as the results hold it, and in words."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, bounded
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.formula import names, parsed
from almcheck.model.results import worksheets as results
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.returns import Applicability
from almcheck.model.tenor import in_words
from almcheck.model.wording import exact_rupees, grouped, in_rupees, listed, per_cent
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import Bounds, When
from almcheck.rulebook.worksheets import AMOUNT, FORM_LINE, LineDefinition, Worksheet, in_force

_MOST_STEPS = 60


def number(value: Fraction | None, kind: str) -> Decimal | float | None:
    if value is None or (value := bounded(value)) is None:
        return None
    return rupees(100 * value) if kind == "money" else float(value)


def written(figure: Figure, kind: str, beside: Fraction | None = None, *, exact: bool = True) -> str:
    """A per cent has the decimals that tell it from the limit `beside` it."""

    def one(value: Fraction) -> str:
        if kind == "money":
            return (exact_rupees if exact else in_rupees)(rupees(100 * value))
        text = per_cent(value, None if beside is None else float(beside))
        return text if kind == "per_cent" else grouped(Decimal(round(value)), 0) if kind == "count" else text[:-1]

    low, high = bounded(figure.low), bounded(figure.high)
    if low is not None and high is not None:
        return one(low) if low == high else f"between {one(low)} and {one(high)}"
    return f"at least {one(low)}" if low is not None else "not known" if high is None else f"at most {one(high)}"


def steps(sheet: Filled, name: str) -> Iterator[str]:
    """How a line comes about, from the lines that it rests on. Those with nothing in them are left out."""
    order: dict[str, None] = {}

    def visit(inner: str) -> None:
        line = sheet.sheet.line.get(inner := inner.partition(".")[0] if sheet.is_line(inner) else inner)
        if inner not in order:
            for other in names(parsed(formula)) if line and (formula := sheet.formula(line)) else ():
                visit(other)
            order[inner] = None

    visit(name)
    shown = [one for one in order if sheet[one].value != 0 or one == name]
    for one in shown[-_MOST_STEPS:]:
        line, figure = sheet.sheet.line.get(one), written(sheet[one], sheet.kind(one))
        if not line:
            yield f"{sheet.given(one).label}: {figure}"
        elif line.factor_pct:
            factor = written(sheet[f"{one}.factor_pct"], "per_cent")
            yield f"{line.label} ({one}): {written(sheet[f'{one}.unweighted'], line.kind)} × {factor} = {figure}"
        else:
            formula = sheet.formula(line)
            yield f"{line.label} ({one}): {f'{formula} = ' if formula and any(names(parsed(formula))) else ''}{figure}"


def accounts(tally: Tally, sheet: Worksheet, line: str) -> list[Account]:
    name = f"{sheet.id}.{line}"
    return [account for _, account in tally.highest_rows.get(name, ())] or tally.line_accounts.get(name, [])


def rules_behind(context: RunContext, figures: Figures, sheet: Worksheet) -> list[str]:
    """Those that put something within the time that a line takes from a view."""
    views = {line.view for line in sheet.lines if line.view and context.ladders[line.view].is_view}
    cells = (
        cell for view in views for cell in figures.tally.slotted(view) if cell.bucket != context.ladders[view].ids[-1]
    )
    return sorted({cell.rule for cell in cells})


def described(context: RunContext, figures: Figures, sheet: Filled) -> results.Worksheet:
    found = as_result(context.rulebook, sheet, applicability(context, figures, sheet.sheet))
    for line, shown in zip(sheet.sheet.lines, found.lines, strict=True):
        shown.accounts = accounts(figures.tally, sheet.sheet, line.id)
        for part in shown.parts:
            part.label = _label(context, line, part.id)
    return found


def as_result(rulebook: FrontMatter, sheet: Filled, binds: Applicability) -> results.Worksheet:
    """Under either kind of rulebook."""
    own, cite = sheet.sheet, rulebook.citation
    lines = [_line(rulebook, sheet, line) for line in own.lines]
    texts = [text for line in own.lines for text in (sheet.formula(line), line.above) if text]
    texts += [in_force(one, sheet.as_of) for part in own.limits for one in (part.at_most, part.at_least) if one]
    texts += [in_force(line.factor_pct, sheet.as_of) for line in own.lines if line.factor_pct]
    inputs = [
        results.WorksheetLine(
            **ends_of(given.figure, given.kind), id=name, label=given.label, kind=given.kind, citation=given.origin
        )
        for name in dict.fromkeys(name for text in texts for name in sheet.inputs(text))
        for given in [sheet.given(name)]
    ]
    notes = [
        own.note,
        *(note.says for note in own.dated_notes if note.since <= sheet.as_of),
        *(
            line.if_otherwise
            for line in own.lines
            if line.otherwise == sheet.formula(line) and sheet[line.id].value != 0
        ),
    ]
    return results.Worksheet(
        **dict(binds),
        id=own.id,
        title=own.title,
        citation=cite(own),
        says=own.says,
        notes=[note for note in notes if note],
        lines=lines,
        inputs=inputs,
    )


def ends_of(figure: Figure, kind: str) -> dict[str, object]:
    if figure.value is not None:
        return {"value": number(figure.value, kind)}
    return {"low": number(figure.low, kind), "high": number(figure.high, kind), "missing": list(figure.missing)}


def _line(rulebook: FrontMatter, sheet: Filled, line: LineDefinition) -> results.WorksheetLine:
    rows = sheet.rows(line) if line.when is not None else None
    factor = sheet[f"{line.id}.factor_pct"].value if line.factor_pct else None
    base = sheet[line.shares_of].value if line.shares_of else None
    kept = {
        name: getattr(line, name)
        for name in ("id", "label", "number", "heading", "form", "total", "charted", "working", "kind", "says")
    }
    return results.WorksheetLine(
        **ends_of(sheet[line.id], line.kind),
        **kept,
        citation=rulebook.citation(sheet.sheet.citing(line)),
        selects=selection(line) if rows else None,
        formula=sheet.formula(line),
        stated=number(sheet.stated(line).figure.value, line.kind) if line.stated else None,
        as_stated=line.id in sheet.as_stated,
        unweighted=results.Range(**ends_of(sheet[f"{line.id}.unweighted"], line.kind))
        if sheet.is_weighted(line)
        else None,
        factor_pct=None if factor is None else float(factor),
        count=results.Range(**ends_of(rows.count, "count"))
        if rows and rows.count and (line.above or line.largest)
        else None,
        parts=[
            results.Part(**ends_of(part, line.kind), id=name, label=name, share_pct=_share(part, base))
            for name, part in (rows.parts.items() if rows else ())
        ],
    )


def _share(part: Figure, base: Fraction | None) -> float | None:
    return float(100 * part.value / base) if base and part.value is not None else None


def _label(context: RunContext, line: LineDefinition, name: str) -> str:
    """Away from its form, a label such as "Others" needs the heading that it stands under."""
    if line.by == FORM_LINE and line.view:
        form = context.ladders[line.view].form
        own = next(one for one in (*form.liabilities, *form.assets) if one.id == name)
        heading = next((one for one in (*form.liabilities, *form.assets) if name in one.sums and not one.total), None)
        return f"{heading.label}: {own.label[:1].lower()}{own.label[1:]}" if heading else own.label
    return context.rulebook.head[name].label if line.by == "head" else name


def selection(line: LineDefinition) -> str:
    """Which rows a line takes, and what of them."""
    what = (
        f"The highest {line.highest}" if line.highest else listed(line.of, "or else").replace(AMOUNT, "The amount", 1)
    )
    what = {"principal": what, "interest": "The interest", "both": "Principal and interest"}[line.flows]
    parts = [
        what[:1].upper() + what[1:],
        *(f"{key} {column}" for key in ("within", "beyond") if (column := getattr(line, key))),
    ]
    times = [f"{key.replace('_', ' ')} {in_words(tenor)}" for key in _TIMES if (tenor := getattr(line, key))]
    parts += [f"due {' and '.join(times)}"] if times else []
    parts += [f"in {line.view}"] if line.view else [f"by the {line.dates}"] if times else []
    parts += [
        f"of rows where {'; or '.join(map(condition, line.when))}" if line.when and all(line.when) else "of all rows"
    ]
    parts += [f"but not where {'; or '.join(map(condition, line.unless))}"] if line.unless else []
    parts += [f"for the {line.largest} largest by {line.by}"] if line.largest else []
    parts += [f"for each {line.by} above {line.above}"] if line.above else []
    parts += [f"{key} {formula}" for key in ("plus", "less") if (formula := getattr(line, key))]
    return ", ".join(parts) + "."


_TIMES = ("after", "not_before", "up_to", "before")


def condition(when: When) -> str:
    def test(one: str | list[str] | Bounds) -> str:
        if isinstance(one, Bounds):
            bounds = one.model_dump(by_alias=True, exclude_none=True)
            return " and ".join(f"{key.replace('_', ' ')} {bound:.15g}" for key, bound in bounds.items())
        return one if isinstance(one, str) else listed(one, "or")

    return " and ".join(f"{name} is {test(one)}" for name, one in when.items())
