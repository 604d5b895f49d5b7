"""Where a figure of the report comes from: from accounts, from other figures, or from something that was given.

A section gives its rows an `Origin` for each figure. `tracing.catalogue` gathers them, so that the page can link each
figure to its origin. The lists of accounts are only described here. `workflows.explain.accounts` reads them.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from almcheck.model.results.base import Account

# What each account's amount is multiplied by. For `earnings`, it is the years for which a changed rate is earned.
Weight = Literal["amount", "earnings", "duration", "coupon", "yield", "interest"]
FigureKind = Literal["money", "percent", "number", "count"]
# By the kind of a cell, or of a worksheet's line.
FIGURE_KIND: dict[str, FigureKind] = {
    "money": "money",
    "percent": "percent",
    "per_cent": "percent",
    "number": "number",
    "count": "count",
}


@dataclass(frozen=True)
class InStatement:
    """The accounts in a cell of a gap statement, as `explain --cell` names it, and what each adds to a figure."""

    cell: str
    weight: Weight = "amount"
    # A rise in rates, in basis points, by which the weight is multiplied: one for all buckets, or one for each.
    shock_bp: int | Mapping[str, int] | None = None
    # The sum is divided by these rupees, as for an average.
    over: Decimal | None = None
    # For a duration: how it is measured, where that is not how the run measured it.
    method: Literal["grouped", "item"] | None = None
    # Only the rows of this book, or of this head.
    book: str | None = None
    head: str | None = None
    # earning: the balance sheet's performing assets.  with_a_rate: whatever the income simulation takes.
    only: Literal["earning", "with_a_rate", "interest", "off_balance_sheet"] | None = None
    # Only these buckets, and only the amounts with these keys, as `Comparison.holds` has them.
    buckets: Sequence[str] | None = None
    holds: Sequence[str] | None = None
    # Lists an account once for each bucket in which it has an amount, and names the bucket.
    by_bucket: bool = False


@dataclass(frozen=True)
class OnLine:
    """The accounts on a line of a worksheet. `sheet` is its id in the results, which may name a currency."""

    sheet: str
    line: str
    # Whether each account is multiplied by the line's factor.
    weighted: bool = False
    # Only one of the line's parts, or one of the worksheet's periods, by its index.
    part: int | None = None
    period: int | None = None
    # Only the parts that the line keeps but the results do not list.
    unlisted: bool = False


@dataclass(frozen=True)
class OnDrawnForm:
    """The accounts on a line of a statement that is drawn from another's flows. `line` may be a side, or the gap."""

    form: Literal["dynamic_liquidity", "maturity_pattern"]
    line: str
    buckets: Sequence[str]
    # Only the lines that these keys name, as `Comparison.holds` has them.
    holds: Sequence[str] | None = None
    # As for `InStatement`.
    by_bucket: bool = False


@dataclass(frozen=True)
class Held:
    """Whole accounts, whatever their buckets. Each field that is given narrows them."""

    figure: Literal["net", "gross", "less_provision", "provision_carried", "others_share"] = "net"
    # Only what is on this side of the balance sheet.
    side: Literal["asset", "liability"] | None = None
    head: str | None = None
    currency: str | None = None
    # Only the currencies that this statement takes.
    statement: str | None = None
    rule: str | None = None
    # The id of a limit on holdings, towards which they count.
    limit: str | None = None
    # Only the rows that are marked as encumbered.
    pledged: bool = False
    # Leaves out the rows that come from the trial balance.
    registers_only: bool = False


@dataclass(frozen=True)
class OnDays:
    """What falls due from one day to another in a scenario of the survival horizon. Outflows are negative."""

    scenario: str
    first: int
    last: int
    # Only this line of the liquidity statement, on this side.
    line: str | None = None
    side: Literal["asset", "liability"] | None = None


AccountList = InStatement | OnLine | OnDrawnForm | Held | OnDays


@dataclass(frozen=True)
class Shortfall:
    """An amount by which a filed bucket is under the recomputed one. `buckets` are those that it covers."""

    label: str
    buckets: Sequence[str]
    amount: Decimal


@dataclass(frozen=True)
class Origin:
    # How it is worked out or where it was read, in sentences.
    says: Sequence[str] = ()
    # The figures that it is worked out from, or their addresses.
    parts: Sequence["Figure | str"] = ()
    # Whether `says` calls the parts A, B, C and so on.
    is_lettered: bool = False
    # The addresses of the cells that it adds up, or takes one from another. Its accounts can stand in their place.
    sums: Sequence[str] = ()
    # The addresses of the figures into which it divides, such as its customers' totals.
    breakdown: Sequence[str] = ()
    accounts: AccountList | None = None
    # Accounts that the results themselves hold: its largest, those that may have caused it, and lines of the ledger.
    largest: Sequence[Account] = ()
    suspects: Sequence[Account] = ()
    ledger_lines: Sequence[Account] = ()
    # For a filed return: each bucket's label, its figure as filed and as recomputed, and whether those differ.
    compared: Sequence[tuple[str, Decimal, Decimal, bool]] = ()
    # For a difference: the label of each bucket that its accounts name, and what no account is yet suspected of.
    bucket_labels: Mapping[str, str] = field(default_factory=dict)
    shortfalls: Sequence[Shortfall] = ()
    # It is read from a file, entered by the lender or laid down by the rulebook, and so nothing lies behind it.
    is_given: bool = False
    # Its name in a link and in `explain --cell`, and its title. Without them, it goes by its place in its table.
    address: str | None = None
    title: str | None = None
    # What it is called in the breakdown of the figure of which it is a part.
    short_title: str | None = None
    # For a range, which its cell gives in the report's unit: its ends in full.
    in_full: str | None = None
    # In place of all the above, it may lead straight to another figure, to a check or to one account.
    same_as: str | None = None
    check: str | None = None
    account: Account | None = None


@dataclass(frozen=True)
class Figure:
    """A figure that can stand by itself. Its value is words if it is a range, and None if the results lack it."""

    title: str
    value: str | Decimal | float | None
    kind: FigureKind
    origin: Origin
    places: int = 2


def given(*says: str) -> Origin:
    return Origin(says, is_given=True)


def same_as(address: str) -> Origin:
    return Origin(same_as=address)
