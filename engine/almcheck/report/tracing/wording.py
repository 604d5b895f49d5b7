"""Writes a figure, and an account's part in it, in full. The page and `almcheck explain` both do."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.model.wording import exact_rupees, grouped
from almcheck.report.origins import AccountList, Figure, InStatement, OnDays, OnDrawnForm

_PAISA = Decimal("0.01")
_WEIGHTS = {
    "earnings": Message("Years at the new rate"),
    "duration": Message("Modified duration"),
    "coupon": Message("Coupon, %"),
    "yield": Message("Yield, %"),
    "interest": Message("Rate, %"),
}


def exactly(figure: Figure) -> str:
    """Money is given to the paisa, and not in the report's unit."""
    value = figure.value
    if value is None:
        return Message("Not known")
    if isinstance(value, str):
        return value
    if figure.kind == "money":
        return exact_rupees(Decimal(value))
    number = grouped(Decimal(str(value)), 0 if figure.kind == "count" else figure.places)
    return f"{number}%" if figure.kind == "percent" else number


def total_of(figure: Figure, total: Decimal | float) -> str:
    """What a figure's accounts come to: rupees, unless the figure is an average."""
    return exact_rupees(total) if isinstance(total, Decimal) else exactly(replace(figure, value=total))


def is_of_both_sides(accounts: AccountList) -> bool:
    """Whether the accounts are those of a gap, in which one side counts against the other."""
    if isinstance(accounts, OnDays):
        return True
    if isinstance(accounts, OnDrawnForm):
        return accounts.line == "gap"
    return isinstance(accounts, InStatement) and accounts.cell.split(".")[-2:-1] == ["gap"]


def weight_title(accounts: AccountList) -> str:
    """Of the column that has what each account's amount is multiplied by."""
    return _WEIGHTS.get(accounts.weight, "") if isinstance(accounts, InStatement) else Message("Counts at, %")


def weight_in_figures(weight: float | None) -> str:
    return "" if weight is None else f"{weight:.4f}"


def share_in_figures(share: Decimal | float) -> str:
    """Rupees, or one account's small part of an average."""
    return grouped(share) if isinstance(share, Decimal) else f"{share:.6f}"


def differs_from(figure: Figure, total: Decimal | float) -> bool:
    """Whether a list of accounts fails to add up to an amount, by more than the rounding of its last paisa."""
    expected = figure.value
    if figure.origin.compared:
        expected = sum((recomputed for _, _, recomputed, _ in figure.origin.compared), Decimal())
    return figure.kind == "money" and isinstance(expected, Decimal) and abs(expected - Decimal(total)) > _PAISA
