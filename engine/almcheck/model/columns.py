"""The columns of the table of positions: what each means, and how its cells are read.

The readers of tables work from this list. So do the page, the blank workbook and the reference of columns.
"""

from dataclasses import dataclass
from typing import Literal

from almcheck.model.format_words import NON_PERFORMING, STANDARD, UNAGED
from almcheck.model.messages import Message, WithPageWording

Kind = Literal["text", "money", "rate", "number", "count", "date", "choice", "currency", "rating"]
YES_NO = ("yes", "no")
HOME_CURRENCY = "INR"
# A rate type that becomes floating if the row has a reset date, and otherwise fixed, before any rule sees the row.
BY_RESET_DATE = "by_reset_date"
# Some rows are not contracts, and only adjust a head's total. This fact marks them, with one of the three words below.
ADJUSTMENT = "adjustment"
PAYABLE = "payable"
RECEIVABLE = "receivable"
NON_CASH = "non_cash"


@dataclass(frozen=True)
class Column:
    """One column of an input table. The kind `rate` is per cent a year, and `count` a whole number, not negative."""

    name: str
    kind: Kind
    meaning: str
    choices: tuple[str, ...] = ()
    required: bool = False
    # A date that normally comes after the reporting date.
    ahead: bool = False
    # A date that may also be given as a time from the reporting date, such as 3m, or as one of the `choices`.
    or_tenor: bool = False
    # Money that is not converted, whatever the row's currency.
    in_rupees: bool = False
    # Money that is doubted unless it is between these two multiples of the row's amount.
    times_amount: tuple[float, float] | None = None


SCHEDULE_COLUMNS = (
    Column(
        "instalment",
        "money",
        WithPageWording(
            Message(
                "The actual EMI; for equal_principal, the principal of each payment; for a recurring deposit, each "
                "deposit. 0 is a blank. Default: what repays the amount by maturity."
            ),
            on_page=Message(
                "The actual EMI. If the principal is repaid in equal parts, the principal of each payment. "
                "For a recurring deposit, each deposit. 0 is a blank. Default: what repays the amount by maturity."
            ),
        ),
    ),
    Column("first_instalment_date", "date", Message("No principal is due before its month: a moratorium, or pre-EMI.")),
    Column(
        "instalments_left",
        "count",
        WithPageWording(
            Message("The balance tenure, in payments. Stands in for maturity_date."),
            on_page=Message("The balance tenure, in payments. Stands in for the maturity date."),
        ),
    ),
    Column("next_due_date", "date", Message("When the next instalment is due."), ahead=True),
    Column("due_day", "count", Message("The day of the month on which instalments are due.")),
    Column("interest_frequency", "count", Message("Interest payments a year, where interest has a cycle of its own.")),
    Column(
        "moratorium_interest",
        "choice",
        WithPageWording(
            Message("What becomes of interest before first_instalment_date. Default: paid."),
            on_page=Message("What becomes of interest before the first instalment. Default: paid."),
        ),
        ("paid", "capitalised"),
    ),
    Column(
        "interest_from_date", "date", Message("For a broken first period: the day from which the next interest runs.")
    ),
    Column(
        "day_count",
        "choice",
        Message("How a period's interest is counted. Default: periodic, which is the same for every period."),
        ("periodic", "actual_365", "actual_360", "actual_actual"),
    ),
    Column("maturity_amount", "money", Message("What a cumulative or discounted contract pays at its end.")),
    Column(
        "undrawn_amount",
        "money",
        Message("The part of a loan that is sanctioned and not yet disbursed."),
        times_amount=(0, 10_000),
    ),
    Column(
        "drawdown_date",
        "date",
        WithPageWording(
            Message("When undrawn_amount is expected to be drawn. Default: at once."),
            on_page=Message("When the undrawn amount is expected to be drawn. Default: at once."),
        ),
        ahead=True,
    ),
)

# A rulebook may declare a column of its own under one of these names, which then means only what that rulebook says.
REDEFINABLE_COLUMNS = (
    Column(
        "own_share",
        "number",
        Message(
            "Per cent of an assigned or co-lent loan that is the lender's own. It does not scale provision. "
            "Default: 100."
        ),
    ),
    Column("hedged_amount", "money", Message("The rupees into which a foreign borrowing is swapped."), in_rupees=True),
    Column(
        "hedged_coupon",
        "rate",
        WithPageWording(
            Message("The fixed rate on hedged_amount, per cent a year."),
            on_page=Message("The fixed rate on the hedged amount, per cent a year."),
        ),
    ),
    Column("encumbered_until", "date", Message("When an encumbered asset is released. It implies a lien."), ahead=True),
    Column(
        "available_until",
        "date",
        Message("When a line of credit expires, which is not the day it is drawn."),
        ahead=True,
    ),
    Column(
        "pool",
        "text",
        Message("A securitised pool. Its loans' principal repays the liabilities that name the same pool."),
    ),
    Column(
        "interest_method",
        "choice",
        Message("Whether the coupon runs on the balance, or is flat on the amount first lent. Default: reducing."),
        ("reducing", "flat"),
    ),
)

POSITION_COLUMNS = (
    Column("id", "text", Message("The account's number. Default: file and row.")),
    Column("head", "choice", Message("The head of account, one of the rulebook's."), required=True),
    Column(
        "amount",
        "money",
        Message(
            "Outstanding principal, book value or notional in the row's currency, positive on the head's own side."
        ),
        required=True,
    ),
    Column("customer", "text", Message("Rows with the same customer are one counterparty.")),
    Column("currency", "currency", Message("Three-letter code. Default: INR.")),
    Column(
        "maturity_date",
        "date",
        Message(
            "Final due date; a cash credit's next renewal; the expected date of a payable, receivable or commitment."
        ),
        ahead=True,
    ),
    Column("start_date", "date", Message("When the contract began, or when a derivative's underlying starts.")),
    Column(
        "term_months",
        "count",
        WithPageWording(
            Message("With start_date, stands in for maturity_date."),
            on_page=Message("With the start date, stands in for the maturity date."),
        ),
    ),
    Column(
        "rate_type",
        "choice",
        WithPageWording(
            Message("Default: fixed. by_reset_date is floating where the row has a reset_date, else fixed."),
            on_page=Message("Fixed, unless you say otherwise. By reset date, a row floats if it has a reset date."),
        ),
        ("fixed", "floating", BY_RESET_DATE),
    ),
    Column(
        "reset_date", "date", Message("The next repricing of a floating row, or of a swap's floating leg."), ahead=True
    ),
    Column(
        "repayment",
        "choice",
        Message("How the principal is repaid. Default: bullet, which is all at maturity."),
        ("bullet", "emi", "equal_principal", "recurring"),
    ),
    Column(
        "frequency",
        "count",
        Message(
            "Payments a year: 1, 2, 3, 4, 6, 12, 26 or 52, or 0 for one payment at maturity. "
            "Default: 12 for instalments, 0 for discounted paper, else 2."
        ),
    ),
    *SCHEDULE_COLUMNS,
    Column("coupon", "rate", Message("Contract rate, per cent a year.")),
    Column("yield", "rate", Message("Market yield, per cent a year. Default: the rule's curves.")),
    Column("modified_duration", "number", Message("The lender's own figure, used as given.")),
    Column("rating", "rating", Message("The instrument's or borrower's rating.")),
    Column(
        "asset_class",
        "choice",
        WithPageWording(
            Message(
                "Default: standard, as are Stage 1, Stage 2 and SMA. "
                "npa and Stage 3 are aged from npa_date or overdue_days."
            ),
            on_page=Message(
                "Default: standard, as are Stage 1, Stage 2 and SMA. "
                "NPA and Stage 3 are aged from the NPA date or the overdue days."
            ),
        ),
        (STANDARD, *NON_PERFORMING, UNAGED),
    ),
    Column("npa_date", "date", Message("When the row became non-performing.")),
    Column(
        "provision",
        "money",
        Message("Provisions, interest suspense and claims held against a non-performing row or an investment."),
        times_amount=(0, 5),
    ),
    Column(
        "overdue_amount",
        "money",
        Message("The part of a standard loan's amount that is past due."),
        times_amount=(0, 5),
    ),
    Column("overdue_days", "count", Message("For how many days it has been past due.")),
    Column("option_date", "date", Message("The next call or put. A past one is ignored."), ahead=True),
    Column("withdrawable", "choice", Message("Whether a deposit may be withdrawn early. Default: no."), YES_NO),
    Column(
        "lock_in_date",
        "date",
        Message("The end of a deposit's lock-in. It implies that it is withdrawable."),
        ahead=True,
    ),
    Column("listed", "choice", Message("Whether a security is listed. Default: no."), YES_NO),
    Column("defeasance_days", "count", Message("Days needed to sell a security.")),
    Column(
        "direction",
        "choice",
        WithPageWording(
            Message(
                "Swaps: receive_fixed or pay_fixed. Currency swap legs: receive or pay. "
                "FRAs, futures, options: long or short."
            ),
            on_page=Message(
                "Swaps: receive fixed or pay fixed. Currency swap legs: receive or pay. "
                "FRAs, futures, options: long or short."
            ),
        ),
        ("receive_fixed", "pay_fixed", "receive", "pay", "long", "short"),
    ),
    Column("delta", "number", Message("An option's delta, from -1 to 1.")),
    Column("book", "choice", Message("The book that holds it. Default: banking."), ("banking", "trading")),
    Column(
        "issuer",
        "choice",
        Message("Who issued a security, for liquidity coverage. The numbers are the issuer's risk weight, at most."),
        ("government", "sovereign_0", "public_20", "sovereign_50", "corporate", "index_equity", "financial", "other"),
    ),
    Column("encumbered", "choice", Message("Whether an asset is pledged or under lien. Default: no."), YES_NO),
    Column(
        "held_for_slr",
        "choice",
        Message("Whether a bank must reinvest an approved security to keep up its SLR."),
        YES_NO,
    ),
    Column("market_value", "money", Message("A security's market value, for liquidity.")),
    Column("bulk", "choice", Message("Whether a bank's term deposit is a bulk deposit. Default: no."), YES_NO),
    Column("interbank", "choice", Message("Whether a liability is owed to a bank in India."), YES_NO),
    Column(
        "real_estate",
        "choice",
        Message("The kind of real-estate exposure, for the disclosure."),
        ("none", "residential", "commercial", "residential_securitised", "commercial_securitised", "indirect"),
    ),
    *REDEFINABLE_COLUMNS,
)
