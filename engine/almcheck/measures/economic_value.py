"""What a currency's banking book loses, in economic value and in a year's income, under a shock to the yield curve.

Each measure is a sum of flows times a weight for their bucket, so a flow that is a range gives a range.
"""

import operator
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache, cached_property, reduce
from itertools import product

import numpy as np

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Reals
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.ranges import Cause, Figure, between, exactly, greater, unknown
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.tenor import years
from almcheck.rulebook.forms import mid_points
from almcheck.rulebook.rate_shocks import AtWill, Behaviour, Deposits, Flows, RateShocks, Shock
from almcheck.rulebook.rules import Slot


class Shocked:
    """`currency` gives the curve and the shocks. `buckets` are the worksheet of flows, period by period."""

    def __init__(
        self,
        context: RunContext,
        tally: Tally,
        rule: RateShocks,
        currencies: frozenset[str],
        currency: str,
        whole: Filled,
        buckets: Sequence[Filled],
    ) -> None:
        self._context, self._tally, self._rule, self._whole, self._buckets = context, tally, rule, whole, buckets
        self._currencies, self._currency = currencies, currency
        self._years = np.array([float(one) for one in mid_points(context.rulebook.buckets[rule.view]).values()])
        # The total, the currency's own worksheet and results.irrbb each ask for the same losses.
        self.loss = cache(self._loss)

    def _loss(self, scenario: str, *, of_income: bool) -> Figure:
        rule, shock = self._rule, next(one for one in self._rule.scenarios if one.id == scenario)
        if not any(
            self._whole[name].value != 0 or any(one[name].value != 0 for one in self._buckets) for name in rule.lines()
        ):
            return exactly(0)
        if of_income:
            base, shocked = (
                0 * self._years,
                self._shift(shock) * np.maximum(float(years(rule.income_over)) - self._years, 0),
            )
        elif points := self._context.curves.get((rule.curve, self._currency)):
            rates = np.interp(self._years, *np.array(points).T) / 100
            base, shocked = (np.exp(-one * self._years) for one in (rates, rates + self._shift(shock)))
        else:
            return unknown(f"the curve {rule.curve} in {self._currency} (curves)")
        # Interest that comes in is no principal to reprice, so it has no part in the change of income.
        lost, counted = base - shocked, 0 if of_income else 1
        parts = [self._weighed(rule.principal, lost), self._weighed(rule.interest, lost * counted)]
        parts += [self._deposits(one, lost) for one in rule.deposits]
        parts += [self._prepaid(rule.prepayment, shock, base, shocked, counted)] if rule.prepayment else []
        parts += [self._redeemed(rule.redemption, shock, base, shocked, counted)] if rule.redemption else []
        parts += [self._ended(one, lost, counted) for one in rule.at_will]
        parts += [self._exercised(change, lost, counted) for change in rule.options]
        return _total([*parts, *self._without_coupons(lost * counted)])

    def _shift(self, shock: Shock) -> Reals:
        sizes, short = self._rule.sizes_of(self._currency), np.exp(-self._years / self._rule.decay_years)
        points = (
            shock.parallel * sizes.parallel + shock.short * sizes.short * short + shock.long * sizes.long * (1 - short)
        )
        return np.asarray(points / 10_000)

    def _weighed(self, line: str, weights: Reals) -> Figure:
        certain, less, more, causes = Fraction(0), Fraction(0), Fraction(0), set[Cause]()
        for bucket, weight in zip(self._buckets, weights.tolist(), strict=True):
            flow = bucket[line]
            if weight and flow.value is None:
                low, high = sorted(end * Fraction(weight) for end in (flow.low, flow.high))
                less, more, causes = less + low, more + high, causes | flow.causes
            elif weight and flow.low:
                certain += flow.low * Fraction(weight)
        return between(certain + less, certain + more, causes)

    def _deposits(self, kind: Deposits, lost: Reals) -> Figure:
        """The core is spread over the two mid-points that have its average life. Beyond a cap, the cap counts."""
        core, life = self._whole[kind.core], self._whole[kind.life]
        shares = [float(min(end, Fraction(kind.most_core_pct))) / 100 for end in (core.low, core.high)]
        ends = [float(min(end, Fraction(kind.longest_years))) for end in (life.low, life.high)]
        lives = np.interp([*ends, *self._years[(self._years > ends[0]) & (self._years < ends[1])]], self._years, lost)
        units = [-Fraction(share * at + (1 - share) * lost[0]) for share, at in product(shares, lives.tolist())]
        return self._whole[kind.line] * between(min(units), max(units), core.causes | life.causes)

    def _prepaid(self, loans: Behaviour, shock: Shock, base: Reals, shocked: Reals, counted: int) -> Figure:
        """What prepayment adds to the loss. In each bucket the schedule is paid first, and then some of the balance."""
        if (rate := self._whole[loans.rate].value) is None:
            held = _total(one[loans.principal] for one in self._buckets)
            return exactly(0) if held.value == 0 else unknown(self._whole.given(loans.rate).label)
        edges = [float(years(one.up_to)) for one in self._context.rulebook.buckets[self._rule.view] if one.up_to]

        def gained(weights: Reals, multiple: float) -> tuple[Reals, Reals]:
            left = (1 - min(1.0, multiple * float(rate) / 100)) ** np.array([0, *edges])
            early = np.concatenate([[0], np.cumsum(-np.diff(left) * weights[:-1])])
            return (left - 1) * weights + early, (left - 1) * weights * counted

        (principal, interest), (under_shock, its_interest) = gained(base, 1), gained(shocked, shock.prepayment)
        return self._weighed(loans.principal, principal - under_shock) + self._weighed(
            loans.interest, interest - its_interest
        )

    def _redeemed(self, deposits: Behaviour, shock: Shock, base: Reals, shocked: Reals, counted: int) -> Figure:
        """What early withdrawal adds. It is straight in the rate but for one bend, so a range has known ends."""
        given, found = self._whole[deposits.rate], []
        for rate in {given.low, given.high, min(max(Fraction(100 / (shock.redemption or 1)), given.low), given.high)}:
            usual, under_shock = (min(1.0, multiple * float(rate) / 100) for multiple in (1, shock.redemption))
            later = usual * base - under_shock * shocked
            found.append(
                self._weighed(deposits.principal, later - later[0]) + self._weighed(deposits.interest, later * counted)
            )
        causes = {cause for one in (given, *found) for cause in one.causes}
        return between(min(one.low for one in found), max(one.high for one in found), causes)

    def _ended(self, rows: AtWill, lost: Reals, counted: int) -> Figure:
        """What ending them all at once would add, if it adds anything."""
        sign = 1 if rows.side == "liability" else -1
        principal = self._weighed(rows.principal, sign * (lost - lost[0]))
        return greater(principal + self._weighed(rows.interest, sign * lost * counted), exactly(0))

    def _exercised(self, change: Flows, lost: Reals, counted: int) -> Figure:
        """What ending them on their option dates would add, if it adds anything."""
        added = self._weighed(change.principal, lost) + self._weighed(change.interest, lost * counted)
        return greater(added, exactly(0))

    def _without_coupons(self, lost: Reals) -> Iterator[Figure]:
        """Their interest may be anything up to the highest coupon, and may come at any time before their principal."""
        for head, at, amount in self._lacking_coupons:
            most = Fraction(self._rule.highest_coupon_pct) / 100 * amount * Fraction(2 * self._years[at])
            ends = sorted(most * Fraction(one) for one in (0, lost[: at + 1].min(), lost[: at + 1].max()))
            yield between(ends[0], ends[-1], [Cause(f"a coupon for {head}", abs(amount), at)])

    @cached_property
    def _lacking_coupons(self) -> list[tuple[str, int, Fraction]]:
        """The head, the bucket's place, and rupees, of which a liability's are negative."""
        context, places = self._context, self._context.ladders[self._rule.view].timed
        return [
            (cell.facts.word("head"), places.index(cell.bucket), Fraction(paise, 100 if cell.side == "asset" else -100))
            for cell, paise in self._tally.slotted(self._rule.view).items()
            if cell.bucket in places and cell.facts["currency"] in self._currencies and cell.facts["book"] == "banking"
            if "coupon" not in cell.facts
            and cell.facts["maturity_date"] == "future"
            and "maturity_amount" not in cell.facts
            if (rule := context.rulebook.rule.get(cell.rule))
            and _is_a_fixed_leg(cell, rule.slot)
            and cell.facts["asset_class"] == "standard"
            if context.rates.stand_in_coupon(rule, cell.facts) is None
        ]


def _is_a_fixed_leg(cell: LadderCell, slot: Slot) -> bool:
    """The leg of a derivative that runs to maturity. A delta may put it on either side.

    Any other row with no coupon has a range in the worksheet of flows already.
    """
    fixed_sides = [leg.side for leg in slot.legs or () if leg.at == "maturity_date"]
    return bool(slot.scale_by) or cell.side in fixed_sides


def _total(figures: Iterable[Figure]) -> Figure:
    return reduce(operator.add, figures, exactly(0))
