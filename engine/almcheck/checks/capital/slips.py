"""Figures of a capital run that the others contradict, as when one is in another unit."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.checks.scale import Bound, Measure, in_scale
from almcheck.intake.book import Book
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import MONTHS_IN_A_YEAR, Mask
from almcheck.measures.capital.funds import read_funds
from almcheck.measures.capital.screening import REPOS
from almcheck.measures.capital.uses import own_weighted
from almcheck.model.results.base import Check, rupees
from almcheck.rulebook.plausibility import shipped_bounds


def rows_out_of_scale(done: Calculation) -> Iterator[tuple[str, Mask, str, str]]:
    """Each kind's name, rows, title and message."""
    rows, bounds = done.rows, shipped_bounds()
    left = rows.months_to("maturity_date") / MONTHS_IN_A_YEAR
    yield (
        "duration_scale",
        # A repo's duration is that of its security.
        (rows.number("modified_duration") > left + bounds.duration_slack) & ~rows.is_("kind", *REPOS),
        "Durations out of scale",
        "A modified_duration is beyond the row’s maturity. It is used as given; check that it is in years.",
    )
    amount = rows.paise("amount")
    yield (
        "collateral_scale",
        (amount > 0) & (rows.paise("collateral_amount") > bounds.most_leverage * amount),
        "Collateral out of scale",
        "A collateral_amount is far above its exposure. It is used as given; check its unit and currency.",
    )
    weight = rows.number("risk_weight")
    yield (
        "weight_scale",
        own_weighted(done) & (weight > 0) & (weight <= bounds.near_multiple),
        "Risk weights that look like fractions",
        "A risk_weight is used as per cent: write 100 for 100%.",
    )


def funds_in_scale(book: Book) -> Iterator[Check]:
    """The exposures may be a small part of the bank's, so they bound nothing."""
    if not (funds := read_funds(book)):
        return
    stated = {**dict(funds), "net_worth": book.settings.net_worth}
    given = {key: rupees(book.settings.paise(amount) or 0) for key, amount in stated.items()}
    far = Decimal(shipped_bounds().scale_multiple)
    tier1 = Measure("capital.tier1", given["tier1"]) if given["tier1"] > 0 else None
    tests = {
        "tier1": Bound(Measure("net_worth", given["net_worth"]) if given["net_worth"] else None, 1 / far, far),
        "previous_tier1": Bound(tier1, 1 / far, far),
        "tier2": Bound(tier1, None, far),
        "ipdi": Bound(tier1, None, far),
    }
    for key, bound in tests.items():
        if given[key] > 0:
            yield from in_scale(f"capital.{key}", given[key], bound)
