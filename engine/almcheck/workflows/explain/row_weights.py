"""Each row's own duration, coupon or yield, as `measures.duration` takes them into the sums of its cell."""

from collections.abc import Mapping

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.curves import Missing
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Reals, rounded
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally
from almcheck.ladder.weights import MEASURED, OWN_DURATION, SCALE, Inputs, measure_rows
from almcheck.measures.currencies import balance_sheet, currency_groups
from almcheck.measures.duration import Method, Weighed, weigh
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE

# By the ids of a group and of the end dates to which it was measured. The slices of one schedule share them.
Measurements = dict[tuple[int, int], Inputs]


class RowWeights:
    """`tally` is the whole book's, since a row that is not measured by itself takes the figures of its group."""

    def __init__(self, context: RunContext, tally: Tally, method: Method) -> None:
        groups = currency_groups(balance_sheet(context, tally))
        self._context = context
        self._tally = tally
        self._method = method
        self._curves = groups.curves
        self.weighed: Mapping[object, Weighed] = dict(weigh(context, tally, groups, method).items())

    def of(self, figure: str, part: Slice, so_far: Measurements) -> Reals:
        """`figure` is duration, coupon or yield. `so_far` is for one batch, and spares measuring its rows twice."""
        cell = part.cell
        rule = self._context.rulebook.rule[cell.rule]
        weighed = self.weighed[cell]
        column = OWN_DURATION if figure == "duration" else figure
        is_set_by_rule = figure == "coupon" and (rule.coupon.curve or rule.coupon.fixed is not None)
        if column in cell.facts and not is_set_by_rule:
            return _of_its_rows(part, part.group.number(column))
        is_measured = (cell, MEASURED) in self._tally.weights and (rule.duration == "actual" or self._method == "item")
        if is_measured and OWN_DURATION not in cell.facts:
            return self._measured(figure, part, so_far)
        if figure == "yield" and rule.yield_ and rule.yield_.coupon:
            return self.of("coupon", part, so_far)
        product = getattr(weighed, "yield_" if figure == "yield" else figure)
        return np.full(len(part.amounts), float(product / weighed.paise) if product and weighed.paise else 0.0)

    def _measured(self, figure: str, part: Slice, so_far: Measurements) -> Reals:
        ends = part.piece.ends
        if ends is None or int(ends.max()) >= NO_DATE:
            return np.zeros(len(part.amounts))
        key = (id(part.group), id(ends))
        if key not in so_far:
            rule = self._context.rulebook.rule[part.cell.rule]
            curves = self._curves[part.cell.facts.word("currency")]
            so_far[key] = measure_rows(part.group, rule, ends, curves, prepaid=part.cell.basis == "prepaid")
        return _of_its_rows(part, getattr(so_far[key], "yield_" if figure == "yield" else figure))


def has_a_rate(context: RunContext, part: Slice) -> bool:
    """Whether the income simulation takes a slice of the rate statement."""
    if part.cell.interest or not part.group.performing:
        return False
    facts = part.group.facts
    stand_in = context.rates.stand_in_coupon(context.rulebook.rule[part.cell.rule], facts)
    return part.cell.bucket != NON_SENSITIVE or "coupon" in facts or stand_in is not None


def rates_paid(context: RunContext, part: Slice) -> Reals:
    """What each row pays, in per cent, as the income simulation has it. Nothing where that is not known."""
    group = part.group
    rule = context.rulebook.rule[part.cell.rule]
    if "coupon" in group.facts and rule.coupon.fixed is None:
        return _of_its_rows(part, group.number("coupon"))
    simulation = context.settings.income_simulation
    years = context.rulebook.form[RATE].mid_points().get(part.cell.bucket, simulation.years if simulation else 1)
    terms = np.full(len(part.amounts), float(years))
    try:
        return _to_nine_decimals(context.rates.coupon(rule, group.facts, None, group.facts.word("currency"), terms))
    except Missing:
        return np.zeros(len(part.amounts))


def _of_its_rows(part: Slice, of_the_group: Reals) -> Reals:
    return _to_nine_decimals(of_the_group if part.piece.pick is None else of_the_group.take(part.piece.pick))


def _to_nine_decimals(figures: Reals) -> Reals:
    """As a run keeps them."""
    return rounded(figures * SCALE) / SCALE
