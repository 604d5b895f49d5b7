"""The forms of a return: heads of account, time buckets and lines."""

from fractions import Fraction
from functools import cached_property
from typing import Final, Literal, get_args

from pydantic import Field

from almcheck.model.tenor import Span, Tenor, years
from almcheck.model.yamlfile import Percent, Strict
from almcheck.rulebook.provision import Provision, When

Side = Literal["asset", "liability"]
StatementId = Literal["rate_sensitivity", "structural_liquidity"]
RATE: StatementId = "rate_sensitivity"
LIQUIDITY: StatementId = "structural_liquidity"
DYNAMIC: Final = "dynamic_liquidity"


class Head(Strict):
    id: str
    label: str
    side: Side | Literal["both"] = Field(description="`both` for a derivative, which has a leg on each side.")
    balance_sheet: bool = Field(True, description="Whether it counts towards the balance-sheet totals.")
    pays_once: bool = Field(False, description="It is discounted paper, so a row that gives no frequency has 0.")
    discounted: bool = Field(
        False, description="A row with no coupon is discounted paper, if it pays once or has only a short term."
    )
    spellings: list[str] = Field([], description="Other names by which input files may call it.")
    grouped_as: list[str] = Field(
        [], description="Names of a row, in a form to be filled, that holds every head which lists that name."
    )


class Bucket(Strict):
    id: str
    label: str
    up_to: Tenor | None = Field(None, description="The upper edge, inclusive. The last bucket has none.")
    mid_point: Span | None = Field(None, description="Default: half-way between the edges.")


class FormLine(Strict):
    id: str
    number: str = ""
    label: str
    heads: list[str] = Field([], description="The heads that go here unless their rule names another line.")
    sums: list[str] = Field([], description="The lines that this one adds up.")
    total: bool = Field(False, description="A lettered total, as against a numbered heading.")
    interest: bool = Field(False, description="It holds projected interest.")


class Form(Provision):
    id: StatementId
    title: str
    buckets: list[Bucket] = Field(min_length=2)
    home_currency_only: bool = Field(False, description="Rows in other currencies stay out of this statement.")
    liabilities: list[FormLine] = Field(description="In a liquidity statement, the outflows.")
    assets: list[FormLine] = Field(description="In a liquidity statement, the inflows.")

    def lines(self, side: Side) -> list[FormLine]:
        return self.assets if side == "asset" else self.liabilities

    def heading_of(self, line_id: str, side: Side) -> FormLine | None:
        """The numbered line that adds this one up. A total is no heading."""
        return next((line for line in self.lines(side) if line_id in line.sums and not line.total), None)

    def line_of(self, head: str, side: Side) -> str | None:
        """The id of the line that lists this head."""
        return self._line_ids.get((head, side))

    @cached_property
    def _line_ids(self) -> dict[tuple[str, Side], str]:
        line_ids: dict[tuple[str, Side], str] = {}
        for side in get_args(Side):
            for line in self.lines(side):
                line_ids |= {(head, side): line.id for head in line.heads}
        return line_ids

    def mid_points(self) -> dict[str, Fraction]:
        return mid_points(self.buckets)


def mid_points(buckets: list[Bucket]) -> dict[str, Fraction]:
    """The middle of each bucket, in years. An open last bucket has one only if the rulebook gives it."""
    middles = {}
    lower_edge = Fraction(0)
    for bucket in buckets:
        if bucket.mid_point:
            middles[bucket.id] = years(bucket.mid_point)
        elif bucket.up_to:
            middles[bucket.id] = (lower_edge + years(bucket.up_to)) / 2
        if bucket.up_to:
            lower_edge = years(bucket.up_to)
    return middles


class View(Strict):
    """A statement's own rules on other buckets. A slice in a fixed bucket is dated on that bucket's first day."""

    id: str
    of: StatementId
    buckets: list[Bucket] = Field([], min_length=2, description="Default: the statement's own.")
    foreign_only: bool = Field(
        False, description="It takes the rows in other currencies than the rupee, and no others."
    )
    every_currency: bool = Field(False, description="It takes other currencies too, though its statement does not.")
    when: When = Field({}, description="It takes only these rows.")
    ignores_options: bool = Field(False, description="A row that has a maturity is not ended by its option_date.")
    interest: bool = Field(False, description="Every row that goes by its own dates brings its interest.")
    contractual: bool = Field(False, description="The policy's behaviour and project_interest do not reach it.")
    needs: Literal["projections"] | None = Field(None, description="It is worked out only if alm.yaml has this key.")


class Currencies(Provision):
    """A currency whose assets or liabilities reach this share of either total has a rate statement of its own."""

    share_pct: Percent
