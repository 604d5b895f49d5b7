"""Doubts rates, shocks and limits that look as if written another way: as a fraction, in basis points or upside down.

For example, a coupon of 0.085 was probably meant as 8.5. Each private function yields a sentence for each such figure.
"""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import product

from almcheck.checks.data import verdict_on
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import as_setting
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, Setting, Term, policy_setting
from almcheck.model.results.base import Check
from almcheck.rulebook.plausibility import Plausibility
from almcheck.rulebook.policy import Limits
from almcheck.rulebook.stresses import Scenario

# The policy's limits that each have a shock and one `max_pct`.
_SHOCK_LIMITS = ("equity_fall", "earnings_at_risk")


def exchange_rate_checks(fx: Mapping[str, Decimal], bounds: Plausibility) -> Iterator[Check]:
    bands = {currency: band for band in bounds.exchange_rates for currency in band.currencies}
    findings = []
    for currency, rate in fx.items():
        band = bands.get(currency)
        if band and not band.least <= rate <= band.most:
            finding = Message(
                "{setting} is {rate}, against a usual {least} to {most}.",
                setting=as_setting(f"fx.{currency}"),
                rate=f"{rate:f}",
                least=band.least,
                most=band.most,
            )
            findings.append(finding)
    if bands.keys() & fx.keys():
        remedy = Message("Give the rupees that one unit buys, not a hundred units.")
        yield verdict_on("fx", Message("Implausible exchange rates"), findings, remedy)


def notation_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    settings = context.settings
    in_per_cent = Message("Write it in per cent: 8.5 for 8.5%.")
    if settings.average_coupons:
        yield verdict_on("average_coupons", Message("Implausible average coupons"), _coupons(context), in_per_cent)
    if context.curves:
        yield verdict_on("curves", Message("Implausible curves"), _curves(context), in_per_cent)
    if settings.company.crar is not None:
        findings = _capital_ratio(settings.company.crar)
        yield verdict_on("company.crar", Message("An implausible capital ratio"), findings, in_per_cent)
    if settings.policy:
        yield from _on_the_policy(context, figures, in_per_cent)


def _on_the_policy(context: RunContext, figures: Figures, in_per_cent: str) -> Iterator[Check]:
    policy = context.policy
    has_limits = bool(_ceilings(policy.limits) or policy.limits.lcr)
    has_levels = bool(_ceilings(policy.early_warning) or policy.early_warning.lcr)
    has_shares = has_limits or has_levels or bool(policy.prepayment) or any(map(_shares_of, policy.stresses))
    has_shocks = any(getattr(limits, name) for limits in policy.limits_and_levels().values() for name in _SHOCK_LIMITS)
    has_shocks |= any(stress.shock_bp for stress in policy.stresses)
    title = Message("Fractions in the policy")
    yield verdict_on("policy_fractions", title, _fractions(context), in_per_cent, has_figures=has_shares)
    title = Message("Shocks not in basis points")
    remedy = Message("Write it in basis points: 200 for 2%.")
    yield verdict_on("policy_shocks", title, _shocks(context), remedy, has_figures=has_shocks)
    title = Message("Limits that cannot be broken")
    remedy = Message("Check its digits, or remove it.")
    yield verdict_on("idle_limits", title, _unbreakable(context, figures), remedy, has_figures=has_limits)


def _stated(setting: str, value: str) -> Message:
    return Message("{setting} is {value}.", setting=setting, value=value)


def _in_policy(key: str) -> Setting:
    return policy_setting(key, key)


def _coupons(context: RunContext) -> Iterator[Message]:
    highest = context.rulebook.plausibility.highest_rate
    for head, coupon in context.settings.average_coupons.items():
        if 0 < coupon <= highest / 100 or coupon > highest:
            yield _stated(as_setting(f"average_coupons.{head}"), f"{coupon:g}")


def _capital_ratio(crar: Decimal) -> Iterator[Message]:
    if 0 < crar < 1 or crar > 100:
        yield _stated(as_setting("company.crar"), f"{crar:f}")


def _curves(context: RunContext) -> Iterator[Message]:
    rulebook = context.rulebook
    bounds = rulebook.plausibility
    spread_curves = {rule.yield_.spread_curve for rule in rulebook.rules if rule.yield_}
    spread_prefix = rulebook.duration.spread_prefix if rulebook.duration else "spread"
    for (curve, currency), points in context.curves.items():
        is_spread = curve in spread_curves or curve.startswith(spread_prefix)
        rates = [rate for _, rate in points]
        fractions = [rate for rate in rates if 0 < rate <= bounds.highest_rate / 100]
        values = {"curve": Term(curve), "currency": currency}
        if max(rates) > (bounds.highest_spread if is_spread else bounds.highest_rate):
            yield Message("The curve {curve} in {currency} reaches {rate}.", **values, rate=f"{max(rates):g}")
        # Spreads, and foreign rates, may rightly be near nothing.
        elif fractions and not is_spread and currency == HOME_CURRENCY:
            yield Message("The curve {curve} in {currency} has a rate of {rate}.", **values, rate=f"{fractions[0]:g}")


def _ceilings(limits: Limits, under: str = "limits") -> dict[str, Decimal]:
    """The per cent of each of the Board's upper limits, or of its amber levels, by its key in the policy."""
    sections = {name: getattr(limits, name) for name in ("mismatch", "cumulative_mismatch", "stock_ratios")}
    if limits.rate_gap:
        sections["rate_gap.max_pct"] = limits.rate_gap.max_pct
    for name in _SHOCK_LIMITS:
        if limit := getattr(limits, name):
            sections[name] = {"max_pct": limit.max_pct}
    return {f"{under}.{name}.{key}": share for name, shares in sections.items() for key, share in shares.items()}


def _fractions(context: RunContext) -> Iterator[Message]:
    policy = context.policy
    for under, limits in policy.limits_and_levels().items():
        for key, share in _ceilings(limits, under).items():
            if 0 < share < 1:
                yield Message("{setting} is {value}, which is under 1%.", setting=_in_policy(key), value=f"{share:f}")
        if limits.lcr and 0 < limits.lcr.min_pct < context.rulebook.plausibility.least_floor_pct:
            yield _stated(_in_policy(f"{under}.lcr.min_pct"), f"{limits.lcr.min_pct:f}")
    for head, rate in policy.prepayment.items():
        if 0 < rate.annual_pct < 1:
            yield _stated(_in_policy(f"prepayment.{head}.annual_pct"), f"{rate.annual_pct:f}")
    for stress in policy.stresses:
        for key, share in _shares_of(stress):
            if 0 < share < 1:
                yield Message(
                    "The stress {stress} has a {share_pct} of {value}.",
                    stress=stress.id,
                    value=f"{share:f}",
                    share_pct=Term(key),
                )


def _shares_of(stress: Scenario) -> list[tuple[str, Decimal]]:
    """Each per cent that it gives, with its key."""
    shares = [move.share_pct for move in stress.moves]
    shares += [withdrawal.share_pct for withdrawal in stress.withdrawn]
    shares += [recall.share_pct for recall in stress.recalls]
    shares += [sale.share_pct for sale in stress.sales]
    haircuts = [*(sale.haircut_pct for sale in stress.sales), *stress.plan_cut_pct.values()]
    return [*(("share_pct", share) for share in shares), *(("haircut_pct", haircut) for haircut in haircuts)]


def _shocks(context: RunContext) -> Iterator[Message]:
    policy = context.policy
    least = context.rulebook.plausibility.least_shock_bp
    for (under, limits), name in product(policy.limits_and_levels().items(), _SHOCK_LIMITS):
        limit = getattr(limits, name)
        if limit and limit.shock_bp < least:
            setting = _in_policy(f"{under}.{name}.shock_bp")
            yield Message("{setting} is {shock}, too small to test anything.", setting=setting, shock=limit.shock_bp)
    for stress in policy.stresses:
        shock = stress.shock_bp or 0
        shocks: Iterable[int] = shock.values() if isinstance(shock, dict) else [shock]
        largest = max(map(abs, shocks))
        if 0 < largest < least:
            yield Message(
                "The stress {stress} has a {shock_bp} of {shock}, too small to test anything.",
                stress=stress.id,
                shock=largest,
                shock_bp=Term("shock_bp"),
            )


def _unbreakable(context: RunContext, figures: Figures) -> Iterator[Message]:
    """A part cannot exceed its whole, so a limit of 100% on it tests nothing.

    A stock ratio that is not of a part to its total may pass 100%. So may a gap as a share of net worth, though it
    cannot exceed the balance sheet.
    """
    limits = context.policy.limits
    ratios = context.rulebook.stock_ratios
    may_pass_100 = {f"limits.stock_ratios.{ratio.id}" for ratio in ratios if not ratio.is_part_of_whole}
    gaps_on_net_worth = limits.rate_gap and limits.rate_gap.base == "net_worth"
    for key, share in _ceilings(limits).items():
        values = {"setting": _in_policy(key), "value": f"{share:f}"}
        if gaps_on_net_worth and key.startswith("limits.rate_gap."):
            if figures.total_assets and share * (context.net_worth or 0) >= 100 * figures.total_assets > 0:
                yield Message("{setting} is {value}, which allows a gap as large as the whole balance sheet.", **values)
        elif share >= 100 and key not in may_pass_100:
            yield Message("{setting} is {value}, which allows the whole of its base.", **values)
    if limits.lcr and not limits.lcr.min_pct:
        yield Message("{setting} is 0, which any coverage meets.", setting=_in_policy("limits.lcr.min_pct"))
