"""The origins of earnings at risk, of the duration gap, and of the lender's figures that they are set against."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.statements import ALL, CurrencyDuration, DurationGap, RateStatement
from almcheck.report.labels import qualified
from almcheck.report.origins import Figure, InStatement, Origin, Weight, given

RATE = "rate_sensitivity"
ENTERED = Message("The lender entered this figure. It is not worked out from the accounts.")
Shock = int | Mapping[str, int]
_SIDES = {"assets": Message("Rate-sensitive assets"), "liabilities": Message("Rate-sensitive liabilities")}
_DURATIONS = {
    "assets": Message("Modified duration of assets"),
    "liabilities": Message("Modified duration of liabilities"),
}
_BOOKS = {"banking": Message("the banking book"), "trading": Message("the trading book")}
_AVERAGES = {"duration": Message("Modified duration"), "coupon": Message("Coupon"), "yield": Message("Yield")}


def net_worth(results: Results) -> Figure:
    return Figure(Message("Net worth"), results.net_worth, "money", replace(given(ENTERED), address="net_worth"))


def net_interest_income(results: Results) -> Figure:
    origin = replace(given(ENTERED), address="net_interest_income")
    return Figure(Message("Net interest income"), results.net_interest_income, "money", origin)


def share_of(part: Figure | str, whole: Figure | str) -> Origin:
    return Origin([Message("It is A as a per cent of B.")], [part, whole], is_lettered=True)


def difference(first: Figure | str, second: Figure | str) -> Origin:
    return Origin([Message("It is A less B.")], [first, second], is_lettered=True)


def whole_statement(results: Results) -> tuple[str, RateStatement]:
    """The statement of all currencies, after its key. With one currency, that is the currency's own."""
    statements = results.statements.rate_sensitivity
    separate = [key for key in statements if key != ALL]
    key = ALL if ALL in statements and len(separate) != 1 else separate[0]
    return key, statements[key]


def sensitive(results: Results, row: str, currency: str | None = None) -> str:
    """The address of a row of a rate statement over all its buckets of time."""
    key, statement = whole_statement(results)
    return f"{RATE}.{currency or key}.{row}.to_{list(statement.cumulative_gap)[-1]}"


def earnings_change(results: Results, shock: Shock, value: Decimal | None, book: str | None = None) -> Figure:
    says = Message(
        "Each amount that reprices within the year earns or pays the changed rate from its bucket's mid-point to the "
        "year's end. When rates rise, an asset gains and a liability loses."
    )
    key, statement = whole_statement(results)
    gaps = [f"{RATE}.{key}.gap.{bucket}" for bucket in statement.cumulative_gap]
    accounts = InStatement(sensitive(results, "gap"), "earnings", shock, book=book)
    address = _address("earnings_at_risk", shock, book)
    origin = Origin([says, *_if_rates_fall(shock)], [] if book else gaps, accounts=accounts, address=address)
    return Figure(_title(Message("Change in earnings"), shock, book), value, "money", origin)


def equity_change(results: Results, shock: Shock, value: Decimal | None, book: str | None = None) -> Figure:
    says = Message(
        "Each amount's value changes by its modified duration times the change in rates. When rates rise, an asset "
        "loses value, and a liability's loss of value is a gain."
    )
    # A rise in rates lowers values.
    fall = -shock if isinstance(shock, int) else {bucket: -rise for bucket, rise in shock.items()}
    accounts = InStatement(sensitive(results, "gap"), "duration", fall, book=book)
    parts = [] if book else ["duration_gap.mdg", "duration_gap.rsa"]
    address = _address("equity_change", shock, book)
    origin = Origin([says, *_if_rates_fall(shock)], parts, accounts=accounts, address=address)
    return Figure(_title(Message("Change in equity"), shock, book), value, "money", origin)


def _if_rates_fall(shock: Shock) -> list[Message]:
    says = Message("A fall in rates does the opposite, by the same amount: a gain on a rise is a loss on a fall.")
    return [says] if isinstance(shock, int) and shock < 0 else []


def _address(family: str, shock: Shock, book: str | None) -> str | None:
    return ".".join(filter(None, [family, str(shock), book])) if isinstance(shock, int) else None


def _title(figure: str, shock: Shock, book: str | None) -> str:
    title = _under_shock(figure, shock)
    return qualified(title, _BOOKS[book]) if book else title


def _under_shock(figure: str, shock: Shock) -> str:
    if not isinstance(shock, int):
        return Message("{figure} under a scenario", figure=figure)
    if shock < 0:
        return Message("{figure} if rates fall by {shock} bp", figure=figure, shock=-shock)
    return Message("{figure} if rates rise by {shock} bp", figure=figure, shock=shock)


def titled(figure: Figure) -> Origin:
    """A figure's origin, for the cell in which that figure stands."""
    return replace(figure.origin, title=figure.title)


def average(cell: str, weight: Weight, over: Decimal, title: str) -> Origin:
    """Of the durations, coupons or yields in a cell of the rate statement, whose amount is `over`."""
    says = Message("It is an average, in which each account counts by its amount.")
    accounts = InStatement(cell, weight, over=over)
    return Origin([says], [cell], accounts=accounts, title=qualified(_AVERAGES[weight], title))


class DurationOrigins:
    """Of one duration gap: that of the whole book, of one currency, or of the book measured at mid-points."""

    def __init__(self, results: Results, gap: CurrencyDuration, currency: str | None = None) -> None:
        self._results = results
        self._gap = gap
        self._currency = currency
        self._is_for_comparison = results.duration_gap is not None and gap is results.duration_gap.grouped

    def amount(self, side: str) -> Origin:
        accounts = InStatement(sensitive(self._results, side, self._currency))
        name = "rsa" if side == "assets" else "rsl"
        return Origin(parts=[accounts.cell], accounts=accounts, address=self._named(name), title=_SIDES[side])

    def duration(self, side: str) -> Origin:
        over, name = (self._gap.rsa, "mda") if side == "assets" else (self._gap.rsl, "mdl")
        says = Message("It is an average, in which each account counts by its amount.")
        accounts = self._durations(side, over)
        return Origin([says], [accounts.cell], accounts=accounts, address=self._named(name), title=_DURATIONS[side])

    def gap(self) -> Origin:
        says = Message(
            "Each account adds its amount times its modified duration, over all the rate-sensitive assets. A "
            "liability counts against it."
        )
        parts = [self._named("mda"), self._named("mdl"), "duration_gap.rsa", "duration_gap.rsl"]
        accounts = self._durations("gap", self._gap.rsa)
        return Origin([says], parts, accounts=accounts, address=self._named("mdg"))

    def of_equity(self) -> Origin:
        says = Message(
            "Each account adds its amount times its modified duration, over net worth. A liability counts against it."
        )
        parts: list[Figure | str] = [self._named("mdg"), "duration_gap.rsa", net_worth(self._results)]
        accounts = self._durations("gap", self._results.net_worth)
        return Origin([says], parts, accounts=accounts, address=self._named("duration_of_equity"))

    def change_in_equity(self, shock: str) -> Figure:
        assert isinstance(self._gap, DurationGap)
        figure = equity_change(self._results, int(shock), self._gap.equity_change[shock])
        if not self._is_for_comparison or not isinstance(figure.origin.accounts, InStatement):
            return figure
        accounts = replace(figure.origin.accounts, method="grouped")
        return replace(
            figure, origin=replace(figure.origin, parts=[self._named("mdg")], accounts=accounts, address=None)
        )

    def _durations(self, row: str, over: Decimal | None) -> InStatement:
        cell = sensitive(self._results, row, self._currency)
        return InStatement(cell, "duration", over=over, method="grouped" if self._is_for_comparison else None)

    def _named(self, name: str) -> str:
        within = "grouped" if self._is_for_comparison else self._currency
        return ".".join(filter(None, ["duration_gap", within, name]))
