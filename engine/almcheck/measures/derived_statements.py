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
class _Draft:
    """A form that is being filled."""

    form: rules.DrawnForm
    buckets: Sequence[str]
    # Paise, by line and bucket.
    amounts: Counter[tuple[str, str]] = field(default_factory=Counter)
    # By line, the ids of the rules that slotted its amounts.
    rules: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    def add(self, cells: Iterable[tuple[LadderCell, int]]) -> None:
        for cell, paise in cells:
            if cell.bucket in self.buckets:
                line = self.form.line_of(cell.facts.word("head"), cell.side, interest=cell.interest)
                self.amounts[line, cell.bucket] += paise
                self.rules[line].add(cell.rule)

    def net_paired_lines(self) -> None:
        """Where the form nets an outflow with an inflow, only the larger of the two keeps an amount in each bucket."""
        pairs = [(line.id, line.nets_with) for line in self.form.liabilities if line.nets_with]
        for outflow, inflow in pairs:
            self.rules[outflow] = self.rules[inflow] = self.rules[outflow] | self.rules[inflow]
            for bucket in self.buckets:
                net = self.amounts[inflow, bucket] - self.amounts[outflow, bucket]
                self.amounts[inflow, bucket] = max(net, 0)
                self.amounts[outflow, bucket] = max(-net, 0)

    def totals(self) -> Flows:
        return Flows(self._total("asset"), self._total("liability"))

    def _total(self, side: Side) -> dict[str, int]:
        lines = self.form.lines(side)
        return {bucket: sum(self.amounts[line.id, bucket] for line in lines) for bucket in self.buckets}

    def lines(self, side_names: dict[Side, SideName]) -> list[Line]:
        return [
            Line(
                id=line.id,
                number=line.number,
                label=line.label,
                side=side_name,
                amounts={bucket: rupees(self.amounts[line.id, bucket]) for bucket in self.buckets},
                rules=sorted(self.rules[line.id]),
            )
            for side, side_name in side_names.items()
            for line in self.form.lines(side)
        ]


def dynamic_liquidity(
    context: RunContext, tally: Tally, form: rules.DynamicLiquidity, projections: Sequence[Projection]
) -> DynamicLiquidity:
    """The flows of the book in the near buckets, together with the lender's projections of new business."""
    ladder = context.ladders[form.view]
    line_of_item = form.items
    draft = _Draft(form, ladder.ids[:-1])
    draft.add(tally.slotted(form.view).items())
    starts = [context.as_of, *ladder.edges]
    for bucket, start, end in zip(draft.buckets, starts, ladder.edges, strict=False):
        for projection in projections:
            draft.amounts[line_of_item[projection.item], bucket] += projection.by(end) - projection.by(start)
    draft.net_paired_lines()
    projected_later = sum(projection.paise - projection.by(ladder.edges[-1]) for projection in projections)
    return DynamicLiquidity(
        title=form.title,
        citation=context.rulebook.citation(form),
        buckets=ladder.buckets[:-1],
        lines=draft.lines(SIDE_NAMES[LIQUIDITY]),
        **liquidity_totals(draft.totals(), draft.buckets),
        projected_later=rupees(projected_later),
    )


def maturity_pattern(context: RunContext, tally: Tally, form: rules.DrawnForm) -> MaturityPattern:
    """It takes only principal that is on the balance sheet, so that each side adds up to the balance sheet's."""
    ladder = context.ladders[LIQUIDITY]
    heads = context.rulebook.head
    draft = _Draft(form, ladder.ids)
    draft.add(
        (cell, paise)
        for cell, paise in tally.slotted(LIQUIDITY).items()
        if not cell.interest and heads[cell.facts.word("head")].balance_sheet
    )
    return MaturityPattern(
        title=form.title,
        citation=context.rulebook.citation(form),
        buckets=ladder.buckets,
        lines=draft.lines(SIDE_NAMES[RATE]),
        **gap_totals(draft.totals(), ladder.ids),
    )
