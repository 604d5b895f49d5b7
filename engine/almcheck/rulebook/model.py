"""An asset-liability rulebook as a whole."""

from functools import cached_property

from pydantic import Field

from almcheck.rulebook.contracts import NpaAgeing, Undrawn
from almcheck.rulebook.disclosures import DisclosedTable, DrawnForm, DynamicLiquidity
from almcheck.rulebook.forms import LIQUIDITY, Bucket, Currencies, Form, FormLine, Head, StatementId, View
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.governance import Office, Requirement
from almcheck.rulebook.history import Averaging, IncomeMethod, Jumps, RunOffMethod, StudyMethod
from almcheck.rulebook.ignored_facts import ColumnSet, IgnoredFacts, as_shipped
from almcheck.rulebook.ledger_words import LedgerWords
from almcheck.rulebook.limits import (
    AccruedInterest,
    BoardLimit,
    Duration,
    Earnings,
    HoldingLimit,
    LongOverdue,
    MismatchLimit,
    Outlier,
    StatutoryRate,
)
from almcheck.rulebook.plausibility import Plausibility
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.rate_shocks import RateShocks
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.repo_collateral import RepoCollateral
from almcheck.rulebook.return_layout import ReturnSheet, ReturnWorkbook
from almcheck.rulebook.returns import ReservedHead, Return, Scope
from almcheck.rulebook.rules import Overdue, Rule
from almcheck.rulebook.stresses import Stress
from almcheck.rulebook.worksheets import STOCK_RATIOS, Classes, LineDefinition, OwnColumn


class Rulebook(FrontMatter):
    heads: list[Head]
    statements: list[Form]
    views: list[View] = []
    currencies: Currencies | None = None
    rules: list[Rule]
    adjustments: list[Rule] = Field(
        [],
        description="Rules for what only adjusts a head, such as a ledger line with a `due`. They prevail.",
    )
    column_sets: list[ColumnSet] = as_shipped("column_sets", "Default: the shipped ones.")
    ignored_facts: list[IgnoredFacts] = as_shipped("ignored_facts", "Default: the shipped ones.")
    overdue: Overdue | None = None
    reinvestment: Reinvestment | None = None
    repo_collateral: RepoCollateral | None = None
    earnings: Earnings
    duration: Duration | None = None
    outlier: Outlier | None = None
    limits: list[MismatchLimit] = []
    holding_limits: list[HoldingLimit] = []
    board_limits: list[BoardLimit] = []
    stresses: list[Stress] = []
    books: Provision | None = Field(None, description="Asks for the banking and trading books apart.")
    run_off: RunOffMethod | None = None
    backtest: Provision | None = Field(None, description="Asks that behavioural shares be set against the past.")
    study: StudyMethod | None = None
    early_repayment: Provision | None = Field(None, description="Asks for prepayment and withdrawal to be followed.")
    income_simulation: IncomeMethod | None = None
    jumps: Jumps | None = None
    averaging: Averaging | None = None
    long_overdue: LongOverdue
    npa_ageing: NpaAgeing | None = None
    undrawn: Undrawn | None = None
    accrued_interest: AccruedInterest | None = None
    plausibility: Plausibility
    scope: Scope | None = None
    reserved_heads: list[ReservedHead] = []
    returns: list[Return] = []
    return_workbook: ReturnWorkbook | None = None
    return_sheets: list[ReturnSheet] = []
    columns: list[OwnColumn] = []
    classes: list[Classes] = []
    rate_shocks: RateShocks | None = None
    statutory_rate: StatutoryRate | None = None
    dynamic_liquidity: DynamicLiquidity | None = None
    maturity_pattern: DrawnForm | None = None
    disclosed_table: DisclosedTable | None = None
    offices: list[Office] = []
    governance: list[Requirement] = []
    ledger_words: list[LedgerWords] = Field(
        [], description="Words in a ledger's names by which `init` proposes a head."
    )

    @cached_property
    def head(self) -> dict[str, Head]:
        return {head.id: head for head in self.heads}

    @cached_property
    def form(self) -> dict[StatementId, Form]:
        return {form.id: form for form in self.statements}

    @cached_property
    def buckets(self) -> dict[str, list[Bucket]]:
        """Of each statement and view."""
        found: dict[str, list[Bucket]] = {form.id: form.buckets for form in self.statements}
        return found | {view.id: view.buckets or found.get(view.of, []) for view in self.views}

    @cached_property
    def dynamic_form(self) -> Form | None:
        """The dynamic statement as a form of liquidity, without the bucket that lies beyond it."""
        if not (drawn := self.dynamic_liquidity):
            return None
        outflows, inflows = (
            [FormLine(id=line.id, number=line.number, label=line.label) for line in lines]
            for lines in (drawn.liabilities, drawn.assets)
        )
        # Not validated, since a view may leave it a single bucket.
        return Form.model_construct(
            **drawn.model_dump(include={"title", "cite", "source", "says"}),
            id=LIQUIDITY,
            buckets=self.buckets[drawn.view][:-1],
            liabilities=outflows,
            assets=inflows,
        )

    @cached_property
    def rule(self) -> dict[str, Rule]:
        return {rule.id: rule for rule in (*self.rules, *self.adjustments)}

    @cached_property
    def stock_ratios(self) -> list[LineDefinition]:
        return [
            line for one in self.worksheets if one.id == STOCK_RATIOS for line in one.lines if line.kind == "per_cent"
        ]

    @cached_property
    def blank_coupon_rates(self) -> tuple[float, float]:
        """In a worksheet, a blank coupon may be anything between these."""
        return self.plausibility.lowest_rate, self.plausibility.highest_rate

    def with_blank_coupons_as_nil(self) -> "Rulebook":
        return self.model_copy(update={"blank_coupon_rates": (0.0, 0.0)})

    def heads_of(self, rule: Rule) -> list[str]:
        named = rule.when.get("head", list(self.head))
        return [named] if isinstance(named, str) else named if isinstance(named, list) else []
