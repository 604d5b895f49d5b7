"""The inputs and measures that a worksheet may name."""

from fractions import Fraction

from almcheck.intake.settings import Settings
from almcheck.intake.source import RUPEES_IN
from almcheck.ladder.run_context import RunContext
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, earnings_change
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, exactly
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.measures.worksheets.filling import Given
from almcheck.measures.worksheets.swings import COUPON
from almcheck.model.tenor import years
from almcheck.rulebook.provision import BLANK
from almcheck.rulebook.worksheets import OwnInput


def given_input(settings: Settings, key: str, declared: OwnInput, *, absent: bool = False) -> Given:
    kind = "number" if declared.kind == "yes_no" else declared.kind
    if (value := settings.figure(key)) is not None and not absent:
        return Given(
            key, kind, "alm.yaml", exactly(Fraction(value) * (RUPEES_IN[settings.unit] if kind == "money" else 1))
        )
    least, most = (0, 1) if declared.kind == "yes_no" else (declared.at_least, declared.at_most)
    low, high = -ENDLESS if least is None else Fraction(least), ENDLESS if most is None else Fraction(most)
    return Given(key, kind, "alm.yaml", between(low, high, [Cause(key)]), stated=False)


def earnings_swing(context: RunContext, figures: Figures) -> Figure:
    """What blank coupons could do to earnings at risk per 100 bp, by deciding how soon EMI rows are repaid."""
    unpriced = sum(
        abs(paise)
        for facts, paise in figures.tally.held({"repayment": "emi", "coupon": BLANK})
        if facts.word("head") not in context.settings.average_coupons
    )
    rupees = Fraction(unpriced, 100) if any(context.rulebook.blank_coupon_rates) else Fraction(0)
    most = rupees * 100 * BASIS_POINT * years(context.rulebook.earnings.horizon)
    return between(-most, most, [Cause(COUPON, rupees)])


def measured(context: RunContext, figures: Figures, name: str) -> Fraction | int | str:
    """Paise, or a plain number; or else what it would take to know it."""
    family, _, part = name.partition(".")
    if family == "earnings_at_risk":
        return earnings_change(context.rulebook, figures.rate, 100) if figures.rate else "positions"
    if name == "balance_sheet.unmarked_collateral":
        return unmarked_collateral(context, figures.tally)
    if family == "balance_sheet":
        found = figures.total_assets if part == "assets" else figures.earning_assets
        return "positions" if found is None else found
    if figures.weighed is None:
        return "positions, under a rulebook that has a duration gap"
    if (sums := add_up(figures.weighed)).wants:
        return next(iter(sums.wants))
    above = {"mda": sums.assets, "mdl": sums.liabilities, "mdg": sums.assets - sums.liabilities}.get(part)
    base = sums.rsl if part in ("rsl", "mdl") else sums.rsa
    return base if above is None else above / base if base else "rate-sensitive positions"
