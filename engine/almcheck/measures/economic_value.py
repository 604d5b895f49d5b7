"""What a currency's banking book loses, in economic value and in a year's income, under a shock to the yield curve.

Each measure is a sum of flows times a weight for their bucket. For economic value, the weight is the discount factor
before the shock less the discount factor after it. A flow that is known only as a range gives a loss that is a range.
"""

import operator
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache, cached_property, reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Reals
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.ranges import Cause, Figure, between, exactly, greater, unknown
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, Setting, Term, column_setting
from almcheck.model.tenor import years
from almcheck.rulebook.forms import mid_points
from almcheck.rulebook.rate_shocks import AtWill, Behaviour, Deposits, Flows, RateShocks, Shock


class _Weights(NamedTuple):
    """What a rupee of principal in each bucket is worth, before a shock and after it."""

    base: Reals
    shocked: Reals
    # It is 1 where flows of interest count, and 0 where they do not.
    interest_factor: int

    @property
    def lost(self) -> Reals:
        return self.base - self.shocked


class ShockedBook:
    """The banking book of one group of currencies, ready to be measured under each scenario.

    `curve_currency` decides the yield curve and the sizes of the shocks. `whole` is the worksheet of flows for the
    group, and `buckets` are the same worksheet for each bucket.
    """

    def __init__(
        self,
        context: RunContext,
        tally: Tally,
        rule: RateShocks,
        currencies: frozenset[str],
        curve_currency: str,
        whole: Filled,
        buckets: Sequence[Filled],
    ) -> None:
        self._context = context
        self._tally = tally
        self._rule = rule
        self._currencies = currencies
        self._curve_currency = curve_currency
        self._whole = whole
        self._buckets = buckets
        # The mid-point of each bucket, at which its flows are taken to fall.
        self._years = np.array([float(point) for point in mid_points(context.rulebook.buckets[rule.view]).values()])
        # The total, the currency's own worksheet and results.irrbb each ask for the same losses.
        self.loss = cache(self._loss)

    def _loss(self, scenario: str, *, of_income: bool) -> Figure:
        rule = self._rule
        shock = next(shock for shock in rule.scenarios if shock.id == scenario)
        if not any(map(self._has_amounts, rule.lines())):
            return exactly(0)
        weights = self._income_weights(shock) if of_income else self._discount_factors(shock)
        if weights is None:
            curve = Message(
                "the curve {curve} in {currency} ({setting})",
                curve=Term(rule.curve),
                currency=self._curve_currency,
                setting=Setting("curves", "curves"),
            )
            return unknown(curve)
        lost_on_interest = weights.lost * weights.interest_factor
        parts = [self._weighted(rule.principal, weights.lost), self._weighted(rule.interest, lost_on_interest)]
        parts += [self._on_deposits(kind, weights.lost) for kind in rule.deposits]
        if rule.prepayment:
            parts.append(self._from_prepayment(rule.prepayment, shock, weights))
        if rule.redemption:
            parts.append(self._from_early_withdrawal(rule.redemption, shock, weights))
        parts += [self._from_ending_at_will(rows, weights) for rows in rule.at_will]
        parts += [self._from_options(change, weights) for change in rule.options]
        parts += self._from_unknown_coupons(lost_on_interest)
        return _total(parts)

    def _has_amounts(self, line: str) -> bool:
        return any(sheet[line].value != 0 for sheet in (self._whole, *self._buckets))

    def _income_weights(self, shock: Shock) -> _Weights:
        """Principal that reprices earns the change in rates for the rest of the year. Interest does not reprice."""
        years_left = np.maximum(float(years(self._rule.income_over)) - self._years, 0)
        return _Weights(base=0 * self._years, shocked=self._shift(shock) * years_left, interest_factor=0)

    def _discount_factors(self, shock: Shock) -> _Weights | None:
        """They are compounded continuously. None if the yield curve is not given."""
        points = self._context.curves.get((self._rule.curve, self._curve_currency))
        if not points:
            return None
        rates = np.interp(self._years, *np.array(points).T) / 100
        shocked_rates = rates + self._shift(shock)
        return _Weights(np.exp(-rates * self._years), np.exp(-shocked_rates * self._years), interest_factor=1)

    def _shift(self, shock: Shock) -> Reals:
        """The change in each bucket's rate, as a fraction."""
        sizes = self._rule.sizes_of(self._curve_currency)
        decay = np.exp(-self._years / self._rule.decay_years)
        basis_points = (
            shock.parallel * sizes.parallel + shock.short * sizes.short * decay + shock.long * sizes.long * (1 - decay)
        )
        return np.asarray(basis_points / 10_000)

    def _weighted(self, line: str, weights: Reals) -> Figure:
        """The sum, over the buckets, of a line's flow times the bucket's weight."""
        least = Fraction(0)
        most = Fraction(0)
        certain = Fraction(0)
        causes: set[Cause] = set()
        for bucket, weight in zip(self._buckets, weights.tolist(), strict=True):
            flow = bucket[line]
            if weight and flow.value is None:
                low, high = sorted(end * Fraction(weight) for end in (flow.low, flow.high))
                least += low
                most += high
                causes |= flow.causes
            elif weight and flow.low:
                certain += flow.low * Fraction(weight)
        return between(certain + least, certain + most, causes)

    def _on_deposits(self, kind: Deposits, lost: Reals) -> Figure:
        """The loss on deposits that have no maturity.

        Their core is spread over the two mid-points on either side of its average life, and the rest is in the first
        bucket. A core or a life that is above its cap counts as the cap.
        """
        core = self._whole[kind.core]
        life = self._whole[kind.life]
        core_shares = [float(min(end, Fraction(kind.most_core_pct))) / 100 for end in (core.low, core.high)]
        shortest, longest = (float(min(end, Fraction(kind.longest_years))) for end in (life.low, life.high))
        # If the life is a range, the loss is most and least at an end of the range or at a mid-point within it.
        lives = [shortest, longest, *self._years[(self._years > shortest) & (self._years < longest)]]
        lost_on_core = np.interp(lives, self._years, lost).tolist()
        per_rupee = [
            -Fraction(share * on_core + (1 - share) * lost[0]) for share, on_core in product(core_shares, lost_on_core)
        ]
        return self._whole[kind.line] * between(min(per_rupee), max(per_rupee), core.causes | life.causes)

    def _from_prepayment(self, loans: Behaviour, shock: Shock, weights: _Weights) -> Figure:
        """What prepayment adds to the loss. In each bucket the schedule is paid first, and then some of the balance."""
        rate = self._whole[loans.rate].value
        if rate is None:
            held = _total(bucket[loans.principal] for bucket in self._buckets)
            return exactly(0) if held.value == 0 else unknown(self._whole.given(loans.rate).label)
        buckets = self._context.rulebook.buckets[self._rule.view]
        edges = [float(years(bucket.up_to)) for bucket in buckets if bucket.up_to]

        def gained(worth: Reals, multiple: float) -> tuple[Reals, Reals]:
            """What prepayment adds to the worth of a rupee of principal, and of interest, due in each bucket."""
            surviving = (1 - min(1.0, multiple * float(rate) / 100)) ** np.array([0, *edges])
            worth_of_prepaid = np.concatenate([[0], np.cumsum(-np.diff(surviving) * worth[:-1])])
            return (surviving - 1) * worth + worth_of_prepaid, (surviving - 1) * worth * weights.interest_factor

        base_principal, base_interest = gained(weights.base, 1)
        shocked_principal, shocked_interest = gained(weights.shocked, shock.prepayment)
        on_principal = self._weighted(loans.principal, base_principal - shocked_principal)
        return on_principal + self._weighted(loans.interest, base_interest - shocked_interest)

    def _from_early_withdrawal(self, deposits: Behaviour, shock: Shock, weights: _Weights) -> Figure:
        """What the early withdrawal of term deposits adds to the loss.

        The loss is linear in the rate of withdrawal, but for a bend where the shocked rate reaches 100%. So if the rate
        is a range, it is enough to try both ends and the bend.
        """
        given = self._whole[deposits.rate]
        bend = min(max(Fraction(100 / (shock.redemption or 1)), given.low), given.high)
        losses = []
        for rate in {given.low, given.high, bend}:
            base_share = min(1.0, float(rate) / 100)
            shocked_share = min(1.0, shock.redemption * float(rate) / 100)
            change = base_share * weights.base - shocked_share * weights.shocked
            on_principal = self._weighted(deposits.principal, change - change[0])
            losses.append(on_principal + self._weighted(deposits.interest, change * weights.interest_factor))
        causes = {cause for figure in (given, *losses) for cause in figure.causes}
        return between(min(loss.low for loss in losses), max(loss.high for loss in losses), causes)

    def _from_ending_at_will(self, rows: AtWill, weights: _Weights) -> Figure:
        """What it would add to the loss if customers ended these rows at once. It is never less than nothing."""
        sign = 1 if rows.side == "liability" else -1
        lost = weights.lost
        on_principal = self._weighted(rows.principal, sign * (lost - lost[0]))
        on_interest = self._weighted(rows.interest, sign * lost * weights.interest_factor)
        return greater(on_principal + on_interest, exactly(0))

    def _from_options(self, change: Flows, weights: _Weights) -> Figure:
        """What it would add to the loss if rows ended on their option dates. It is never less than nothing."""
        on_principal = self._weighted(change.principal, weights.lost)
        on_interest = self._weighted(change.interest, weights.lost * weights.interest_factor)
        return greater(on_principal + on_interest, exactly(0))

    def _from_unknown_coupons(self, lost: Reals) -> Iterator[Figure]:
        """The range of the loss on the interest of derivatives that give no coupon.

        That interest may be anything up to the highest coupon, and may come at any time before the principal.
        """
        for head, bucket, amount in self._legs_without_coupons:
            # A bucket ends no later than twice its mid-point.
            longest_years = Fraction(2 * self._years[bucket])
            most_interest = Fraction(self._rule.highest_coupon_pct) / 100 * amount * longest_years
            until_due = lost[: bucket + 1]
            losses = [most_interest * Fraction(weight) for weight in (0, until_due.min(), until_due.max())]
            missing = Message("a {coupon} for {head}", coupon=column_setting("coupon"), head=head)
            yield between(min(losses), max(losses), [Cause(missing, abs(amount), bucket)])

    @cached_property
    def _legs_without_coupons(self) -> list[tuple[str, int, Fraction]]:
        """For each such cell: its head, the place of its bucket, and its rupees, which are negative for a liability."""
        buckets = self._context.ladders[self._rule.view].timed
        legs = []
        for cell, paise in self._tally.slotted(self._rule.view).items():
            in_this_book = cell.facts["currency"] in self._currencies and cell.facts["book"] == "banking"
            if cell.bucket in buckets and in_this_book and self._is_fixed_leg_without_coupon(cell):
                amount = Fraction(paise, 100 if cell.side == "asset" else -100)
                legs.append((cell.facts.word("head"), buckets.index(cell.bucket), amount))
        return legs

    def _is_fixed_leg_without_coupon(self, cell: LadderCell) -> bool:
        """Any other kind of row that has no coupon has a range in the worksheet of flows already."""
        facts = cell.facts
        if "coupon" in facts or "maturity_amount" in facts or facts["maturity_date"] != "future":
            return False
        rule = self._context.rulebook.rule.get(cell.rule)
        if not rule:
            return False
        # The fixed leg is the one that runs to maturity. An option's delta may put it on either side.
        fixed_sides = [leg.side for leg in rule.slot.legs or () if leg.at == "maturity_date"]
        if not rule.slot.scale_by and cell.side not in fixed_sides:
            return False
        return facts["asset_class"] == STANDARD and self._context.rates.stand_in_coupon(rule, facts) is None


def _total(figures: Iterable[Figure]) -> Figure:
    return reduce(operator.add, figures, exactly(0))
