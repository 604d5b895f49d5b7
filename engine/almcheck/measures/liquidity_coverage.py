"""The liquidity coverage ratio: liquid assets over the stressed net outflows of the next days."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from almcheck.classify.facts import Facts, holds
from almcheck.ladder.terms import Terms
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.results import supplements as results
from almcheck.results.base import rupees
from almcheck.rulebook.forms import FormLine
from almcheck.rulebook.liquidity_coverage import LiquidAsset, LiquidityCoverage
from almcheck.wording import in_rupees, listed


def _share(per_cent: Decimal) -> Fraction:
    return Fraction(per_cent) / 100


@dataclass
class Coverage:
    """Paise. Liquid assets are by class and before haircuts; flows are by line and before stress."""

    rule: LiquidityCoverage
    liquid: Counter[str] = field(default_factory=Counter)
    over_cap: Fraction = Fraction(0)
    outflows: Counter[str] = field(default_factory=Counter)
    inflows: Counter[str] = field(default_factory=Counter)
    # By the column that would settle them. They count on neither side of the ratio.
    in_doubt: Counter[str] = field(default_factory=Counter)
    inflows_in_doubt: int = 0
    rules: set[str] = field(default_factory=set)

    @property
    def stock(self) -> Fraction:
        weighted = (self.liquid[one.id] * (1 - _share(one.haircut_pct)) for one in self.rule.liquid_assets)
        return sum(weighted, -self.over_cap)

    @property
    def stressed_outflows(self) -> Fraction:
        return self.outflows.total() * _share(self.rule.outflow_pct)

    @property
    def inflow_cap(self) -> Fraction:
        return self.stressed_outflows * _share(self.rule.inflow_cap_pct)

    def stressed_inflows(self, further: int = 0) -> Fraction:
        return (self.inflows.total() + further) * _share(self.rule.inflow_pct)

    def net_outflows(self, further_inflows: int = 0) -> Fraction:
        return self.stressed_outflows - min(self.stressed_inflows(further_inflows), self.inflow_cap)

    @property
    def ratio(self) -> Fraction | None:
        return 100 * self.stock / net if (net := self.net_outflows()) > 0 else None

    def spare(self, min_pct: Decimal) -> Fraction:
        return self.stock - _share(min_pct) * self.net_outflows()

    def spare_at_best(self, min_pct: Decimal) -> Fraction:
        """With every row in doubt counted in full, both as a liquid asset and as an inflow."""
        return self.stock + self.in_doubt.total() - _share(min_pct) * self.net_outflows(self.inflows_in_doubt)


def coverage(terms: Terms, figures: Figures, rule: LiquidityCoverage) -> Coverage:
    found, statutory, statutory_weighted = Coverage(rule), 0, Fraction(0)
    for facts, value in _values(figures):
        if kind := _class_of(rule, facts):
            found.liquid[kind.id] += value
            if rule.statutory_cap and holds(rule.statutory_cap.when, facts):
                statutory += value
                statutory_weighted += value * (1 - _share(kind.haircut_pct))
        elif (column := _doubt(rule, facts)) and value > 0:
            found.in_doubt[column] += value
    if statutory > 0:
        found.over_cap = _over_cap(terms, figures, rule, statutory) * statutory_weighted / statutory
    window = terms.ladders[rule.view].ids[0]
    for cell, paise in figures.tally.slotted(rule.view, defaults=figures.defaults).items():
        if cell.bucket != window:
            continue
        found.rules.add(cell.rule)
        if cell.side == "liability":
            found.outflows[cell.line] += paise
        elif _class_of(rule, cell.facts) or any(holds(one.when, cell.facts) for one in rule.no_inflow):
            continue
        elif _doubt(rule, cell.facts):
            found.inflows_in_doubt += max(paise, 0)
        else:
            found.inflows[cell.line] += paise
    return found


def _values(figures: Figures) -> Iterator[tuple[Facts, int]]:
    for facts, net in figures.tally.held():
        held = figures.tally.holdings
        yield facts, held[facts, "market_value"] if "market_value" in facts else net - held[facts, "provision"]


def _class_of(rule: LiquidityCoverage, facts: Facts) -> LiquidAsset | None:
    return next((kind for kind in rule.liquid_assets if any(holds(one.when, facts) for one in kind.counts)), None)


def _doubt(rule: LiquidityCoverage, facts: Facts) -> str | None:
    return next((one.settled_by for one in rule.doubtful if holds(one.when, facts)), None)


def _over_cap(terms: Terms, figures: Figures, rule: LiquidityCoverage, eligible: int) -> Fraction:
    """A surplus over the requirement is free of the cap. With no requirement given, there is no surplus."""
    assert rule.statutory_cap is not None
    required = terms.settings.paise(terms.settings.company.statutory_holding)
    if required is None:
        required = sum(paise for _, paise in figures.tally.held(rule.statutory_cap.when))
    else:
        eligible = min(eligible, required)
    return max(eligible - required * _share(rule.statutory_cap.share_pct), Fraction(0))


def coverage_statement(terms: Terms, figures: Figures, rule: LiquidityCoverage) -> results.LiquidityCoverage:
    found, ladder, cite = coverage(terms, figures, rule), terms.ladders[rule.view], terms.rulebook.citation
    ends = ladder.buckets[0].ends
    assert ends is not None

    def line(name: str, label: str, paise: int, per_cent: Decimal, citation: str | None = None) -> results.Weighted:
        amounts = {"amount": rupees(paise), "weighted": rupees(paise * _share(per_cent))}
        return results.Weighted(id=name, label=label, citation=citation, weight_pct=float(per_cent), **amounts)

    return results.LiquidityCoverage(
        **dict(applicability(terms, figures, rule)),
        title=rule.title,
        citation=cite(rule),
        ends=ends,
        liquid_assets=[
            line(one.id, one.label, found.liquid[one.id], 100 - one.haircut_pct, cite(one))
            for one in rule.liquid_assets
        ],
        over_statutory_cap=rupees(found.over_cap),
        stock=rupees(found.stock),
        outflows=[
            line(one.id, _label(ladder.form.liabilities, one), found.outflows[one.id], rule.outflow_pct)
            for one in ladder.form.liabilities
            if found.outflows[one.id]
        ],
        inflows=[
            line(one.id, _label(ladder.form.assets, one), found.inflows[one.id], rule.inflow_pct)
            for one in ladder.form.assets
            if found.inflows[one.id]
        ],
        stressed_outflows=rupees(found.stressed_outflows),
        stressed_inflows=rupees(found.stressed_inflows()),
        inflow_cap_pct=float(rule.inflow_cap_pct),
        inflow_cap=rupees(found.inflow_cap),
        net_outflows=rupees(found.net_outflows()),
        ratio=None if found.ratio is None else float(found.ratio),
        in_doubt=rupees(found.in_doubt.total()),
        notes=list(_notes(terms, found)),
    )


def _label(lines: list[FormLine], line: FormLine) -> str:
    """Away from its form, a label such as "Others" needs the heading that it stands under."""
    heading = next((one for one in lines if line.id in one.sums and not one.total), None)
    return f"{heading.label}: {line.label[:1].lower()}{line.label[1:]}" if heading else line.label


def _notes(terms: Terms, found: Coverage) -> Iterator[str]:
    rule = found.rule
    if found.in_doubt:
        amount, columns = in_rupees(rupees(found.in_doubt.total())), listed(found.in_doubt, "or")
        yield f"Securities of {amount} have no {columns}, and count neither as liquid assets nor as inflows."
    if rule.statutory_cap and found.over_cap and terms.settings.company.statutory_holding is None:
        yield "With no company.statutory_holding, the required holding is taken to be all the mandatory securities."
    if rule.note:
        yield rule.note
