"""What a worksheet's formulas may name besides lines: inputs from alm.yaml, and measures of the book."""

from fractions import Fraction

from almcheck.intake.settings import Settings
from almcheck.intake.source import RUPEES_IN
from almcheck.ladder.run_context import RunContext
from almcheck.measures.duration import add_up
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import BASIS_POINT, earnings_change
from almcheck.measures.missing import POSITIONS
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, exactly
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.measures.stock_phrases import FROM_SETTINGS
from almcheck.measures.worksheets.filling import Given
from almcheck.measures.worksheets.swings import COUPON_COLUMN
from almcheck.model.messages import Message
from almcheck.model.tenor import years
from almcheck.rulebook.provision import BLANK
from almcheck.rulebook.worksheets import OwnInput


def given_input(settings: Settings, key: str, declared: OwnInput, *, absent: bool = False) -> Given:
    """An input's figure, or the range that it could have if it is not given. `absent` treats it as not given."""
    kind = "number" if declared.kind == "yes_no" else declared.kind
    value = settings.figure(key)
    if value is not None and not absent:
        scale = RUPEES_IN[settings.unit] if kind == "money" else 1
        return Given(key, kind, FROM_SETTINGS, exactly(Fraction(value) * scale))
    least, most = (0, 1) if declared.kind == "yes_no" else (declared.at_least, declared.at_most)
    low = -ENDLESS if least is None else Fraction(least)
    high = ENDLESS if most is None else Fraction(most)
    return Given(key, kind, FROM_SETTINGS, between(low, high, [Cause(key)]), stated=False)


def earnings_swing(context: RunContext, figures: Figures) -> Figure:
    """How far blank coupons could move earnings at risk per 100 bp, since a coupon decides how soon an EMI repays."""
    without_coupon = sum(
        abs(paise)
        for facts, paise in figures.tally.held({"repayment": "emi", "coupon": BLANK})
        if facts.word("head") not in context.settings.average_coupons
    )
    rupees = Fraction(without_coupon, 100) if any(context.rulebook.blank_coupon_rates) else Fraction(0)
    most = rupees * 100 * BASIS_POINT * years(context.rulebook.earnings.horizon)
    return between(-most, most, [Cause(COUPON_COLUMN, rupees)])


def measured(context: RunContext, figures: Figures, name: str) -> Fraction | int | str:
    """A measure, in paise or as a plain number. If it is not known, this is instead the text of what is missing."""
    family, _, part = name.partition(".")
    if family == "earnings_at_risk":
        return earnings_change(context.rulebook, figures.rate, 100) if figures.rate else POSITIONS
    if name == "balance_sheet.unmarked_collateral":
        return unmarked_collateral(context, figures.tally)
    if family == "balance_sheet":
        paise = figures.total_assets if part == "assets" else figures.earning_assets
        return POSITIONS if paise is None else paise
    return _of_the_duration_gap(figures, part)


def _of_the_duration_gap(figures: Figures, part: str) -> Fraction | int | str:
    if figures.weighed is None:
        return Message("positions, under a rulebook that has a duration gap")
    sums = add_up(figures.weighed)
    if sums.wants:
        return sums.wants[0]
    amount = sums.rsl if part in ("rsl", "mdl") else sums.rsa
    if part in ("rsa", "rsl"):
        return amount
    if not amount:
        return Message("rate-sensitive positions")
    weighted = {
        "mda": sums.weighted_assets,
        "mdl": sums.weighted_liabilities,
        "mdg": sums.weighted_assets - sums.weighted_liabilities,
    }
    return weighted[part] / amount
