"""The columns of an exposures file."""

from typing import TYPE_CHECKING

from almcheck.model.columns import POSITION_COLUMNS, YES_NO, Column
from almcheck.model.messages import Message

if TYPE_CHECKING:
    from almcheck.rulebook.capital.model import CapitalRulebook

# The kinds of row that are a claim on someone, and so have a counterparty.
CLAIMS = ("loan", "security", "equity", "repo_borrowing", "repo_lending", "derivative")
KINDS = (*CLAIMS, "derivative_leg", "collateral")
_AS_FOR_POSITIONS = ("id", "currency", "coupon", "modified_duration", "asset_class")


def exposure_columns(rulebook: "CapitalRulebook") -> tuple[Column, ...]:
    """Every column that an exposures file may have.

    Counterparties are free text, so that a row which the rulebook does not cover can bring its own weight.
    """
    collaterals = tuple(collateral.id for collateral in rulebook.collaterals)
    return (
        *(column for column in POSITION_COLUMNS if column.name in _AS_FOR_POSITIONS),
        Column("kind", "choice", Message("What the row is."), KINDS, required=True),
        Column(
            "amount",
            "money",
            Message("Outstanding amount; market value in the trading book; a repo's cash."),
            required=True,
        ),
        Column("maturity_date", "date", Message("The last due date, or the end of a repo."), ahead=True),
        Column("counterparty", "text", Message("The class of the borrower, issuer or other party.")),
        Column("rating", "text", Message("The agency's symbol, long-term or short-term. Default: unrated.")),
        Column("crar", "number", Message("A bank's capital ratio, in per cent.")),
        Column("scheduled", "choice", Message("Whether a bank is scheduled."), YES_NO),
        Column(
            "risk_weight",
            "number",
            Message("The lender's own weight in per cent, for a row that the text does not cover."),
        ),
        Column(
            "category", "choice", Message("A security's category. Default: htm."), ("htm", "afs", "hft", "elsewhere")
        ),
        Column(
            "capital_instrument", "choice", Message("Whether its issuer counts it as capital. Default: no."), YES_NO
        ),
        Column("originator", "choice", Message("Whether the bank originated a securitisation. Default: no."), YES_NO),
        Column(
            "below_threshold",
            "choice",
            Message("Whether an unrated bond is small enough for the lower charge."),
            YES_NO,
        ),
        Column("direction", "choice", Message("Of a derivative's leg."), ("long", "short")),
        Column("yield", "rate", Message("Market yield, per cent a year.")),
        Column("frequency", "count", Message("Coupons a year, or 0 for one payment at maturity. Default: 2.")),
        Column("reset_date", "date", Message("The next repricing of a floating security."), ahead=True),
        Column("collateral", "choice", Message("The kind of collateral, or of a repo's security."), collaterals),
        Column("collateral_amount", "money", Message("Its market value, in its own currency.")),
        Column("collateral_currency", "currency", Message("Three-letter code. Default: INR.")),
        Column("collateral_rating", "text", Message("Its rating; for fund units, the worst that the fund may hold.")),
        Column(
            "collateral_maturity_date",
            "date",
            Message("For fund units, the longest that the fund may hold."),
            ahead=True,
        ),
        Column("collateral_start_date", "date", Message("When it was issued, which gives its original maturity.")),
        Column(
            "depositor_consent",
            "choice",
            Message("Whether an own deposit may be set off or renewed. Default: no."),
            YES_NO,
        ),
        Column(
            "holding_days", "count", Message("Business days needed to realise it. Default: the minimum for the kind.")
        ),
        Column("remargin_days", "count", Message("Business days between re-margining or revaluation. Default: 1.")),
        Column(
            "secures", "text", Message("On a row of kind collateral, the id of the exposure whose basket it joins.")
        ),
        Column("issuer_crar", "number", Message("The capital ratio of the bank whose security is lent under a repo.")),
        Column("issuer_scheduled", "choice", Message("Whether that bank is scheduled."), YES_NO),
    )
