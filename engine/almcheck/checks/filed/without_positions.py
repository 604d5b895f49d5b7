"""With no positions, the filed figures are the statements, and the limits are tested on them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from almcheck.checks.disclosures import not_testable
from almcheck.checks.filed.merged import decided, on_its_columns, placings
from almcheck.checks.filed.names import unnumbered
from almcheck.checks.filed.outline import Item, added
from almcheck.checks.filed.statement import SIDES, Filed
from almcheck.checks.limits import limit_checks
from almcheck.checks.outcome import Outcome
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import Flows
from almcheck.measures.statements import in_rupees, liquidity_statement, rate_statement
from almcheck.measures.summary import earnings
from almcheck.model.results.base import Check
from almcheck.model.results.statements import ALL, Line, Statements
from almcheck.rulebook.forms import LIQUIDITY, Side


def with_flows(figures: Figures, filed: Filed, flows: Flows) -> Figures:
    return replace(figures, liquidity=flows) if filed.ladder.id == LIQUIDITY else replace(figures, rate=flows)


def filed_figures(returns: Sequence[Filed]) -> Figures:
    figures = Figures()
    for filed in returns:
        figures = with_flows(figures, filed, filed.flows)
    return figures


def as_filed(context: RunContext, returns: Sequence[Filed], figures: Figures) -> Outcome:
    statements, checks, earned = Statements(), list(_limits(context, returns, figures)), earnings(context, figures)
    for filed in returns:
        lines = [line for side in SIDES for line in _lines(filed, side)]
        if filed.is_disclosure:
            checks = [not_testable(context, one, filed.file) if "mismatch" in one.id else one for one in checks]
        else:
            checks = decided(filed, partial(limits_on, context, figures, filed), checks)
        if filed.ladder.id == LIQUIDITY:
            statements.structural_liquidity = on_its_columns(liquidity_statement(context, filed.flows, lines), filed)
        else:
            statements.rate_sensitivity = {ALL: on_its_columns(rate_statement(context, filed.flows, lines, []), filed)}
            if any(earnings(context, Figures(rate=flows)) != earned for _, flows in placings(filed, filed.flows)):
                earned = {}
    return Outcome(checks, {"statements": statements, **earned})


def limits_on(context: RunContext, figures: Figures, filed: Filed, flows: Flows) -> list[Check]:
    return limit_checks(context, with_flows(figures, filed, flows))


def _limits(context: RunContext, returns: Sequence[Filed], figures: Figures) -> Iterator[Check]:
    """A limit does not pass on a return's totals while its own lines or gaps show a breach."""
    contradicted = {
        check.id: filed.file
        for filed in returns
        for flows in _other_readings(filed)
        for check in limits_on(context, figures, filed, flows)
        if check.status == "breach"
    }
    for check in limit_checks(context, figures):
        if check.status == "pass" and check.id in contradicted:
            doubt = Question(check.id, check.title, check.citation, check.bucket).unanswered(["a return that adds up"])
            doubt.message = (
                f"The totals in {contradicted[check.id]} keep to this limit, but its own lines or gaps break it."
            )
            yield doubt.model_copy(update={"limit": check.limit, "unit": check.unit, "working": check.working})
        else:
            yield check


def _other_readings(filed: Filed) -> Iterator[Flows]:
    """The totals, replaced where they are at odds with the lines, counted or not, or with the printed gap."""

    def mended(total: list[int], other: list[int], roundings: int) -> dict[str, int]:
        pairs, slack = zip(total, other, strict=True), filed.last_digit * (roundings + 1)
        return filed.as_ladder([one if 2 * abs(one - two) <= slack else two for one, two in pairs])

    def by_lines(total: Item) -> dict[str, int]:
        ends = [item for _, item in total.walk() if not item.parts and not item.is_blank]
        return mended(total.amounts, added(ends, len(filed.columns)), len(ends))

    liabilities, assets = (filed.sides[side] for side in SIDES)
    yield Flows(by_lines(assets), by_lines(liabilities))
    if uncounted := [item for item in filed.aside if item.role == "line"]:
        # Nothing says which side such rows are of, and an outflow is the stricter reading.
        more = added(uncounted, len(filed.columns))
        outflows = [own + abs(paise) for own, paise in zip(liabilities.amounts, more, strict=True)]
        yield Flows(filed.flows.assets, filed.as_ladder(outflows))
    for gap in (item for item in filed.derived if item.role == "gap"):
        columns = zip(assets.amounts, liabilities.amounts, gap.printed, strict=True)
        implied = [own if paise is None else other + paise for own, other, paise in columns]
        yield Flows(mended(assets.amounts, implied, 2), filed.flows.liabilities)


def _lines(filed: Filed, side: Side) -> list[Line]:
    """The return's main lines, and whatever its total holds beyond them."""
    total, name = filed.sides[side], filed.side_names[side]
    items = list(_main_lines(total))
    lines = []
    for item in items:
        number, amounts = unnumbered(item.label)[0], in_rupees(filed.as_ladder(item.amounts))
        lines.append(Line(id=f"row_{item.row}", number=number, label=item.name, side=name, amounts=amounts))
    rest = filed.as_ladder(total.less(items))
    if any(rest.values()) or not lines:
        label = "In the total but on no line" if lines else f"{name.capitalize()}, not itemised"
        lines.append(Line(id=f"unitemised_{name}", label=label, side=name, amounts=in_rupees(rest)))
    sums, amounts = [line.id for line in lines], in_rupees(filed.as_ladder(total.amounts))
    lines.append(Line(id=f"total_{name}", label=f"Total {name}", side=name, sums=sums, is_total=True, amounts=amounts))
    return lines


def _main_lines(total: Item) -> Iterator[Item]:
    for part in total.parts:
        yield from _main_lines(part) if part.role == "total" and part.parts else [part]
