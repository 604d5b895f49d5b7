"""The columns of an input table: what each means and how its cells are read."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["text", "money", "rate", "number", "count", "date", "choice", "currency", "rating"]
YES_NO = ("yes", "no")
HOME_CURRENCY = "INR"
# An asset class that says no more than "non-performing". It is aged before any rule sees it.
UNAGED = "npa"
# A rate type that the row's reset date decides. It too is settled before any rule sees it.
BY_RESET_DATE = "by_reset_date"
# The fact that tells the rows which only adjust a head from its contracts, and the words that it may be.
ADJUSTMENT = "adjustment"
PAYABLE, RECEIVABLE, NON_CASH = "payable", "receivable", "non_cash"


@dataclass(frozen=True)
class Column:
    """`rate` is per cent a year and `count` a whole number, not negative. A date `ahead` is normally to come.

    A date `or_tenor` may also be a time from the reporting date, or one of its choices. Money `in_rupees` is not
    converted, whatever the row's currency. Money with `times_amount` is doubted outside those multiples of the row's
    amount.
    """

    name: str
    kind: Kind
    meaning: str
    choices: tuple[str, ...] = ()
    required: bool = False
    ahead: bool = False
    or_tenor: bool = False
    in_rupees: bool = False
    times_amount: tuple[float, float] | None = None


SCHEDULE_COLUMNS = (
    Column(
        "instalment",
        "money",
        "The actual EMI; for equal_principal, the principal of each payment; for a recurring deposit, each deposit. "
        "0 is a blank. Default: what repays the amount by maturity.",
    ),
    Column("first_instalment_date", "date", "No principal is due before its month: a moratorium, or pre-EMI."),
    Column("instalments_left", "count", "The balance tenure, in payments. Stands in for maturity_date."),
    Column("next_due_date", "date", "When the next instalment is due.", ahead=True),
    Column("due_day", "count", "The day of the month on which instalments are due."),
    Column("interest_frequency", "count", "Interest payments a year, where interest has a cycle of its own."),
    Column(
        "moratorium_interest",
        "choice",
        "What becomes of interest before first_instalment_date. Default: paid.",
        ("paid", "capitalised"),
    ),
    Column("interest_from_date", "date", "For a broken first period: the day from which the next interest runs."),
    Column(
        "day_count",
        "choice",
        "How a period's interest is counted. Default: periodic, which is the same for every period.",
        ("periodic", "actual_365", "actual_360", "actual_actual"),
    ),
    Column("maturity_amount", "money", "What a cumulative or discounted contract pays at its end."),
    Column(
        "undrawn_amount",
        "money",
        "The part of a loan that is sanctioned and not yet disbursed.",
        times_amount=(0, 10_000),
    ),
    Column("drawdown_date", "date", "When undrawn_amount is expected to be drawn. Default: at once.", ahead=True),
)

# A rulebook may declare a column of its own under one of these names, which then means only what that rulebook says.
REDEFINABLE_COLUMNS = (
    Column(
        "own_share",
        "number",
        "Per cent of an assigned or co-lent loan that is the lender's own. It does not scale provision. Default: 100.",
    ),
    Column("hedged_amount", "money", "The rupees into which a foreign borrowing is swapped.", in_rupees=True),
    Column("hedged_coupon", "rate", "The fixed rate on hedged_amount, per cent a year."),
    Column("encumbered_until", "date", "When an encumbered asset is released. It implies a lien.", ahead=True),
    Column("available_until", "date", "When a line of credit expires, which is not the day it is drawn.", ahead=True),
    Column("pool", "text", "A securitised pool. Its loans' principal repays the liabilities that name the same pool."),
    Column(
        "interest_method",
        "choice",
        "Whether the coupon runs on the balance, or is flat on the amount first lent. Default: reducing.",
        ("reducing", "flat"),
    ),
)

POSITION_COLUMNS = (
    Column("id", "text", "The account's number. Default: file and row."),
    Column("head", "choice", "The head of account, one of the rulebook's.", required=True),
    Column(
        "amount",
        "money",
        "Outstanding principal, book value or notional in the row's currency, positive on the head's own side.",
        required=True,
    ),
    Column("customer", "text", "Rows with the same customer are one counterparty."),
    Column("currency", "currency", "Three-letter code. Default: INR."),
    Column(
        "maturity_date",
        "date",
        "Final due date; a cash credit's next renewal; the expected date of a payable, receivable or commitment.",
        ahead=True,
    ),
    Column("start_date", "date", "When the contract began, or when a derivative's underlying starts."),
    Column("term_months", "count", "With start_date, stands in for maturity_date."),
    Column(
        "rate_type",
        "choice",
        "Default: fixed. by_reset_date is floating where the row has a reset_date, else fixed.",
        ("fixed", "floating", BY_RESET_DATE),
    ),
    Column("reset_date", "date", "The next repricing of a floating row, or of a swap's floating leg.", ahead=True),
    Column("repayment", "choice", "Default: bullet.", ("bullet", "emi", "equal_principal", "recurring")),
    Column(
        "frequency",
        "count",
        "Payments a year: 1, 2, 3, 4, 6, 12, 26 or 52, or 0 for one payment at maturity. "
        "Default: 12 for instalments, 0 for discounted paper, else 2.",
    ),
    *SCHEDULE_COLUMNS,
    Column("coupon", "rate", "Contract rate, per cent a year."),
    Column("yield", "rate", "Market yield, per cent a year. Default: the rule's curves."),
    Column("modified_duration", "number", "The lender's own figure, used as given."),
    Column("rating", "rating", "The instrument's or borrower's rating."),
    Column(
        "asset_class",
        "choice",
        "Default: standard, as are Stage 1, Stage 2 and SMA. npa and Stage 3 are aged from npa_date or overdue_days.",
        ("standard", "substandard", "doubtful", "loss", UNAGED),
    ),
    Column("npa_date", "date", "When the row became non-performing."),
    Column(
        "provision",
        "money",
        "Provisions, interest suspense and claims held against a non-performing row or an investment.",
        times_amount=(0, 5),
    ),
    Column("overdue_amount", "money", "The part of a standard loan's amount that is past due.", times_amount=(0, 5)),
    Column("overdue_days", "count", "For how many days it has been past due."),
    Column("option_date", "date", "The next call or put. A past one is ignored.", ahead=True),
    Column("withdrawable", "choice", "Whether a deposit may be withdrawn early. Default: no.", YES_NO),
    Column("lock_in_date", "date", "The end of a deposit's lock-in. It implies that it is withdrawable.", ahead=True),
    Column("listed", "choice", "Whether a security is listed. Default: no.", YES_NO),
    Column("defeasance_days", "count", "Days needed to sell a security."),
    Column(
        "direction",
        "choice",
        "Swaps: receive_fixed or pay_fixed. Currency swap legs: receive or pay. FRAs, futures, options: long or short.",
        ("receive_fixed", "pay_fixed", "receive", "pay", "long", "short"),
    ),
    Column("delta", "number", "An option's delta, from -1 to 1."),
    Column("book", "choice", "Default: banking.", ("banking", "trading")),
    Column(
        "issuer",
        "choice",
        "Who issued a security, for liquidity coverage. The numbers are the issuer's risk weight, at most.",
        ("government", "sovereign_0", "public_20", "sovereign_50", "corporate", "index_equity", "financial", "other"),
    ),
    Column("encumbered", "choice", "Whether an asset is pledged or under lien. Default: no.", YES_NO),
    Column("held_for_slr", "choice", "Whether a bank must reinvest an approved security to keep up its SLR.", YES_NO),
    Column("market_value", "money", "A security's market value, for liquidity."),
    Column("bulk", "choice", "Whether a bank's term deposit is a bulk deposit. Default: no.", YES_NO),
    Column("interbank", "choice", "Whether a liability is owed to a bank in India.", YES_NO),
    Column(
        "real_estate",
        "choice",
        "The kind of real-estate exposure, for the disclosure.",
        ("none", "residential", "commercial", "residential_securitised", "commercial_securitised", "indirect"),
    ),
    *REDEFINABLE_COLUMNS,
)
