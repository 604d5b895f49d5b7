"""Shocks to the yield curve, under which the banking book's economic value and income are measured."""

from typing import Literal

from pydantic import Field

from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.provision import Provision


class Sizes(Strict):
    """In basis points."""

    currencies: list[str] = Field(description="The last entry also takes every currency that none lists.")
    parallel: int
    short: int
    long: int


class Shock(Strict):
    """How much of each of a currency's three sizes it takes, and how customers then behave against the base."""

    id: str
    label: str
    parallel: float = 0
    short: float = 0
    long: float = 0
    prepayment: float = 1
    redemption: float = 1


class Deposits(Strict):
    """A line of deposits with no maturity. What is not core reprices in the first bucket."""

    line: str
    core: str = Field(description="The input that gives the core, in per cent.")
    life: str = Field(description="The input that gives its average life, in years.")
    most_core_pct: Percent
    longest_years: Amount


class Flows(Strict):
    """Lines of flows that customers may bring forward."""

    principal: str
    interest: str


class Behaviour(Flows):
    rate: str = Field(description="The input that gives the per cent that they do.")


class AtWill(Flows):
    """In each scenario they run their term or end at once, whichever loses the bank more."""

    side: Literal["asset", "liability"]


class RateShocks(Provision):
    """It gives the measures `irrbb.eve_loss.<scenario>` and `irrbb.income_loss.<scenario>`."""

    view: str = Field(description="Its buckets' mid-points are the times of the flows.")
    worksheet: str = Field(description="Holds the lines that are named here, with the view's buckets as its periods.")
    curve: str
    decay_years: float = Field(gt=0, description="The short shock falls by a factor of e in this time.")
    income_over: Tenor
    highest_coupon_pct: Percent = Field(description="Bounds the interest of derivatives that give no coupon.")
    sizes: list[Sizes] = Field(min_length=1)
    scenarios: list[Shock]
    principal: str = Field(description="The line of principal, assets less liabilities, without `deposits`.")
    interest: str = Field(description="The same for interest.")
    deposits: list[Deposits] = []
    prepayment: Behaviour | None = Field(None, description="Assets, at a yearly rate.")
    redemption: Behaviour | None = Field(None, description="Liabilities, of which that share goes at once.")
    at_will: list[AtWill] = []
    options: list[Flows] = Field(
        [], description="What exercising them adds to the net flows. It counts in each scenario where it loses more."
    )

    def lines(self) -> list[str]:
        """Every line of its worksheet that it names."""
        names = [self.principal, self.interest]
        for flows in (self.prepayment, self.redemption, *self.at_will, *self.options):
            if flows:
                names += [flows.principal, flows.interest]
        return names + [deposits.line for deposits in self.deposits]

    def inputs(self) -> list[str]:
        """Every input that it names."""
        names = [behaviour.rate for behaviour in (self.prepayment, self.redemption) if behaviour]
        for deposits in self.deposits:
            names += [deposits.core, deposits.life]
        return names

    def sizes_of(self, currency: str) -> Sizes:
        return next((sizes for sizes in self.sizes if currency in sizes.currencies), self.sizes[-1])
