"""Rates, shocks and limits that look as if written another way: as a fraction, in basis points or upside down."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal

from almcheck.checks.data import verdict_on
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results.base import Check
from almcheck.rulebook.plausibility import Plausibility


def exchange_rate_checks(fx: Mapping[str, Decimal], bounds: Plausibility) -> Iterator[Check]:
    bands = {code: band for band in bounds.exchange_rates for code in band.currencies}
    slips = [
        f"fx.{code} is {rate:f}, against a usual {band.least} to {band.most}."
        for code, rate in fx.items()
        if (band := bands.get(code)) and not band.least <= rate <= band.most
    ]
    if bands.keys() & fx.keys():
        yield verdict_on(
            "fx", "Implausible exchange rates", slips, "Give the rupees that one unit buys, not a hundred units."
        )


def notation_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    settings, remedy = context.settings, "Write it in per cent: 8.5 for 8.5%."
    if settings.average_coupons:
        yield verdict_on("average_coupons", "Implausible average coupons", _coupons(context), remedy)
    if context.curves:
        yield verdict_on("curves", "Implausible curves", _curves(context), remedy)
    if (crar := settings.company.crar) is not None:
        slips = [f"company.crar is {crar:f}."] if 0 < crar < 1 or crar > 100 else []
        yield verdict_on("company.crar", "An implausible capital ratio", slips, remedy)
    if settings.policy:
        yield verdict_on("policy_fractions", "Fractions in the policy", _fractions(context), remedy)
        remedy = "Write it in basis points: 200 for 2%."
        yield verdict_on("policy_shocks", "Shocks not in basis points", _shocks(context), remedy)
        remedy = "Check its digits, or remove it."
        yield verdict_on("idle_limits", "Limits that cannot be broken", _idle(context, figures), remedy)


def _coupons(context: RunContext) -> Iterator[str]:
    highest = context.rulebook.plausibility.highest_rate
    for head, coupon in context.settings.average_coupons.items():
        if 0 < coupon <= highest / 100 or coupon > highest:
            yield f"average_coupons.{head} is {coupon:g}."


def _curves(context: RunContext) -> Iterator[str]:
    """Spreads, and foreign rates, may rightly be near nothing."""
    rulebook, bounds = context.rulebook, context.rulebook.plausibility
    spreads = {rule.yield_.spread_curve for rule in rulebook.rules if rule.yield_}
    for (name, currency), points in context.curves.items():
        spread = name in spreads or name.startswith(rulebook.duration.spread_prefix if rulebook.duration else "spread")
        rates = [rate for _, rate in points]
        if max(rates) > (bounds.highest_spread if spread else bounds.highest_rate):
            yield f"The curve {name} in {currency} reaches {max(rates):g}."
        elif not spread and currency == HOME_CURRENCY:
            tiny = [rate for rate in rates if 0 < rate <= bounds.highest_rate / 100]
            yield from [f"The curve {name} in {currency} has a rate of {tiny[0]:g}."] if tiny else ()


def _ceilings(context: RunContext) -> dict[str, Decimal]:
    """Each limit that is a most, by its key in the policy."""
    limits = context.policy.limits
    families = {name: getattr(limits, name) for name in ("mismatch", "cumulative_mismatch", "stock_ratios")}
    families["rate_gap.max_pct"] = limits.rate_gap.max_pct if limits.rate_gap else {}
    for name in ("equity_fall", "earnings_at_risk"):
        families[name] = {"max_pct": limit.max_pct} if (limit := getattr(limits, name)) else {}
    return {f"limits.{name}.{key}": share for name, shares in families.items() for key, share in shares.items()}


def _fractions(context: RunContext) -> Iterator[str]:
    policy = context.policy
    yield from (f"{key} is {share:f}, which is under 1%." for key, share in _ceilings(context).items() if 0 < share < 1)
    if policy.limits.lcr and 0 < policy.limits.lcr.min_pct < context.rulebook.plausibility.least_floor_pct:
        yield f"limits.lcr.min_pct is {policy.limits.lcr.min_pct:f}."
    for head, rate in policy.prepayment.items():
        yield from [f"prepayment.{head}.annual_pct is {rate.annual_pct:f}."] if 0 < rate.annual_pct < 1 else ()
    for scenario in policy.stresses:
        shares = [move.share_pct for move in scenario.moves if move.share_pct < 1]
        yield from (f"The stress {scenario.id} has a share_pct of {share:f}." for share in shares)


def _shocks(context: RunContext) -> Iterator[str]:
    policy, least = context.policy, context.rulebook.plausibility.least_shock_bp
    for name in ("equity_fall", "earnings_at_risk"):
        if (limit := getattr(policy.limits, name)) and limit.shock_bp < least:
            yield f"limits.{name}.shock_bp is {limit.shock_bp}, too small to test anything."
    for scenario in policy.stresses:
        shock = scenario.shock_bp or 0
        shocks: Iterable[int] = shock.values() if isinstance(shock, dict) else [shock]
        if 0 < (largest := max(map(abs, shocks))) < least:
            yield f"The stress {scenario.id} has a shock_bp of {largest}, too small to test anything."


def _idle(context: RunContext, figures: Figures) -> Iterator[str]:
    """A part cannot exceed its whole. A gap may exceed net worth, though not the balance sheet."""
    limits = context.policy.limits
    unbounded = {f"limits.stock_ratios.{one.id}" for one in context.rulebook.stock_ratios if "_to_total" not in one.id}
    on_net_worth = limits.rate_gap and limits.rate_gap.base == "net_worth"
    for key, share in _ceilings(context).items():
        if on_net_worth and key.startswith("limits.rate_gap."):
            if figures.total_assets and share * (context.net_worth or 0) >= 100 * figures.total_assets > 0:
                yield f"{key} is {share:f}, which allows a gap as large as the whole balance sheet."
        elif share >= 100 and key not in unbounded:
            yield f"{key} is {share:f}, which allows the whole of its base."
    if limits.lcr and not limits.lcr.min_pct:
        yield "limits.lcr.min_pct is 0, which any coverage meets."
