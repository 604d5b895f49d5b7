"""Statements drawn from the liquidity statement's flows: dynamic liquidity and the maturity pattern."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from almcheck.intake.projections import Projection
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.gaps import Flows
from almcheck.measures.statements import SIDE_NAMES, gap_totals, liquidity_totals
from almcheck.model.results.base import rupees
from almcheck.model.results.returns import DynamicLiquidity, MaturityPattern
from almcheck.model.results.statements import Line, SideName
from almcheck.rulebook import disclosures as rules
from almcheck.rulebook.forms import LIQUIDITY, RATE, Side


@dataclass
class _Sheet:
    """A form being filled, in paise by line and bucket."""

    form: rules.DrawnForm
    buckets: Sequence[str]
    amounts: Counter[tuple[str, str]] = field(default_factory=Counter)
    rules: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    def add(self, cells: Iterable[tuple[LadderCell, int]]) -> None:
        for cell, paise in cells:
            if cell.bucket in self.buckets:
                line = self.form.line_of(cell.facts.word("head"), cell.side, interest=cell.interest)
                self.amounts[line, cell.bucket] += paise
                self.rules[line].add(cell.rule)

    def net(self) -> None:
        for outflow, inflow in ((line.id, line.nets_with) for line in self.form.liabilities if line.nets_with):
            self.rules[outflow] = self.rules[inflow] = self.rules[outflow] | self.rules[inflow]
            for bucket in self.buckets:
                net = self.amounts[inflow, bucket] - self.amounts[outflow, bucket]
                self.amounts[inflow, bucket], self.amounts[outflow, bucket] = max(net, 0), max(-net, 0)

    def totals(self) -> Flows:
        def total(side: Side) -> dict[str, int]:
            return {b: sum(self.amounts[line.id, b] for line in self.form.lines(side)) for b in self.buckets}

        return Flows(total("asset"), total("liability"))

    def lines(self, names: dict[Side, SideName]) -> list[Line]:
        return [
            Line(
                id=line.id,
                number=line.number,
                label=line.label,
                side=name,
                amounts={bucket: rupees(self.amounts[line.id, bucket]) for bucket in self.buckets},
                rules=sorted(self.rules[line.id]),
            )
            for side, name in names.items()
            for line in self.form.lines(side)
        ]


def dynamic_liquidity(
    context: RunContext, tally: Tally, form: rules.DynamicLiquidity, projections: Sequence[Projection]
) -> DynamicLiquidity:
    ladder, line_of = context.ladders[form.view], form.items
    sheet = _Sheet(form, ladder.ids[:-1])
    sheet.add(tally.slotted(form.view).items())
    for bucket, before, edge in zip(sheet.buckets, [context.as_of, *ladder.edges], ladder.edges, strict=False):
        for projection in projections:
            sheet.amounts[line_of[projection.item], bucket] += projection.by(edge) - projection.by(before)
    sheet.net()
    return DynamicLiquidity(
        title=form.title,
        citation=context.rulebook.citation(form),
        buckets=ladder.buckets[:-1],
        lines=sheet.lines(SIDE_NAMES[LIQUIDITY]),
        **liquidity_totals(sheet.totals(), sheet.buckets),
        projected_later=rupees(sum(one.paise - one.by(ladder.edges[-1]) for one in projections)),
    )


def maturity_pattern(context: RunContext, tally: Tally, form: rules.DrawnForm) -> MaturityPattern:
    """Principal on the balance sheet, so that each side adds up to the balance sheet's."""
    ladder, heads = context.ladders[LIQUIDITY], context.rulebook.head
    sheet = _Sheet(form, ladder.ids)
    sheet.add(
        (cell, paise)
        for cell, paise in tally.slotted(LIQUIDITY).items()
        if not cell.interest and heads[cell.facts.word("head")].balance_sheet
    )
    return MaturityPattern(
        title=form.title,
        citation=context.rulebook.citation(form),
        buckets=ladder.buckets,
        lines=sheet.lines(SIDE_NAMES[RATE]),
        **gap_totals(sheet.totals(), ladder.ids),
    )
