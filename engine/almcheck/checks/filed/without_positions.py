"""With no positions, the filed figures are the statements, and the limits are tested on them.

`workflows.filed_returns` calls `filed_figures` and then `as_filed`.
"""

from collections.abc import Iterator, Sequence
from functools import partial

from almcheck.checks.disclosures import not_testable
from almcheck.checks.filed.flows import flows_of, limits_on, side_name, with_flows
from almcheck.checks.filed.merged import allowing_for_merges, on_its_columns, other_placings
from almcheck.checks.limits import limit_checks
from almcheck.checks.outcome import Outcome
from almcheck.checks.verdicts import Question
from almcheck.intake.filed.statement import SIDES, FiledStatement, StatementRow, added
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import Flows
from almcheck.measures.statements import in_rupees, liquidity_statement, rate_statement
from almcheck.measures.summary import earnings
from almcheck.model.messages import Message, upper_first
from almcheck.model.results.base import Check
from almcheck.model.results.statements import ALL, Line, Statements
from almcheck.rulebook.forms import LIQUIDITY, Side

# What a limit lacks, where a return contradicts itself.
A_RETURN_THAT_ADDS_UP = Message("a return that adds up")
# Inflows that are implied by a gap and the outflows are made of two rounded figures.
_ROUNDINGS_BEHIND_A_GAP = 2


def filed_figures(returns: Sequence[FiledStatement]) -> Figures:
    figures = Figures()
    for filed in returns:
        figures = with_flows(figures, filed, flows_of(filed))
    return figures


def as_filed(context: RunContext, returns: Sequence[FiledStatement], figures: Figures) -> Outcome:
    statements = Statements()
    checks = list(_limits(context, returns, figures))
    effect_on_earnings = earnings(context, figures)
    for filed in returns:
        if filed.is_disclosure:
            checks = [not_testable(context, check, filed.file) if "mismatch" in check.id else check for check in checks]
        else:
            checks = allowing_for_merges(filed, partial(limits_on, context, figures, filed), checks)
        lines = [line for side in SIDES for line in _lines(filed, side)]
        flows = flows_of(filed)
        if filed.ladder.id == LIQUIDITY:
            statements.structural_liquidity = on_its_columns(liquidity_statement(context, flows, lines), filed)
            continue
        statements.rate_sensitivity = {ALL: on_its_columns(rate_statement(context, flows, lines, []), filed)}
        # It is not shown if it depends on how a merged column divides.
        if any(earnings(context, Figures(rate=moved)) != effect_on_earnings for _, moved in other_placings(filed)):
            effect_on_earnings = {}
    return Outcome(checks, {"statements": statements, **effect_on_earnings})


def _limits(context: RunContext, returns: Sequence[FiledStatement], figures: Figures) -> Iterator[Check]:
    """A limit does not pass on a return's totals while its own lines or gaps show a breach."""
    # By a check's id: the file that shows the breach.
    contradicted: dict[str, str] = {}
    for filed in returns:
        for flows in _other_readings(filed):
            breaches = [check for check in limits_on(context, figures, filed, flows) if check.status == "breach"]
            contradicted |= {check.id: filed.file for check in breaches}
    for check in limit_checks(context, figures):
        if check.status == "pass" and check.id in contradicted:
            yield _withheld(check, contradicted[check.id])
        else:
            yield check


def _withheld(check: Check, file: str) -> Check:
    message = Message("The totals in {file} keep to this limit, but its own lines or gaps break it.", file=file)
    question = Question(check.id, check.title, check.citation, check.bucket)
    withheld = question.unanswered([A_RETURN_THAT_ADDS_UP], message=message)
    return withheld.model_copy(update={"limit": check.limit, "unit": check.unit, "working": check.working})


def _other_readings(filed: FiledStatement) -> Iterator[Flows]:
    """The totals as the lines give them, as they would be with the uncounted rows, and as each printed gap implies."""
    liabilities = filed.sides["liability"]
    assets = filed.sides["asset"]
    as_printed = flows_of(filed)
    yield Flows(_from_its_lines(filed, assets), _from_its_lines(filed, liabilities))
    if uncounted := [row for row in filed.aside if row.role == "line"]:
        # Nothing says which side such rows are of, and an outflow is the stricter reading.
        more = added(uncounted, len(filed.columns))
        outflows = [own + abs(paise) for own, paise in zip(liabilities.amounts, more, strict=True)]
        yield Flows(as_printed.assets, filed.as_ladder(outflows))
    for gap in filed.gaps:
        columns = zip(assets.amounts, liabilities.amounts, gap.printed, strict=True)
        implied = [inflow if printed is None else outflow + printed for inflow, outflow, printed in columns]
        yield Flows(_corrected(filed, assets, implied, _ROUNDINGS_BEHIND_A_GAP), as_printed.liabilities)


def _from_its_lines(filed: FiledStatement, total: StatementRow) -> dict[str, int]:
    lowest = [row for _, row in total.walk() if not row.parts and not row.is_blank]
    return _corrected(filed, total, added(lowest, len(filed.columns)), len(lowest))


def _corrected(filed: FiledStatement, total: StatementRow, worked_out: list[int], roundings: int) -> dict[str, int]:
    """The total's own amounts, except where they are further from those `worked_out` than rounding explains."""
    twice_the_slack = filed.last_digit * (roundings + 1)
    columns = zip(total.amounts, worked_out, strict=True)
    return filed.as_ladder([own if 2 * abs(own - other) <= twice_the_slack else other for own, other in columns])


def _lines(filed: FiledStatement, side: Side) -> list[Line]:
    """The return's main lines, whatever its total holds beyond them, and the total."""
    total = filed.sides[side]
    name = side_name(filed, side)
    rows = list(_main_rows(total))
    lines = []
    for row in rows:
        amounts = in_rupees(filed.as_ladder(row.amounts))
        lines.append(Line(id=f"row_{row.number}", number=row.mark, label=row.name, side=name, amounts=amounts))
    rest = filed.as_ladder(total.less(rows))
    if any(rest.values()) or not lines:
        if lines:
            label = Message("In the total but on no line")
        else:
            label = Message("{side}, not itemised", side=upper_first(filed.side_label(side)))
        lines.append(Line(id=f"unitemised_{name}", label=label, side=name, amounts=in_rupees(rest)))
    total_line = Line(
        id=f"total_{name}",
        label=filed.total_label(side),
        side=name,
        sums=[line.id for line in lines],
        is_total=True,
        amounts=in_rupees(filed.as_ladder(total.amounts)),
    )
    return [*lines, total_line]


def _main_rows(total: StatementRow) -> Iterator[StatementRow]:
    """Its parts, with any earlier total among them replaced by its own."""
    for part in total.parts:
        if part.role == "total" and part.parts:
            yield from _main_rows(part)
        else:
            yield part
