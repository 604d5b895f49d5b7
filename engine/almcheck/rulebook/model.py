"""An asset-liability rulebook as a whole."""

from collections.abc import Iterator
from functools import cached_property

from pydantic import Field

from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.format_words import STOCK_RATIOS
from almcheck.rulebook.contingency import Fundable, NotFree, RepoCover, Reserve, UnsureMoney
from almcheck.rulebook.contracts import NpaAgeing, Undrawn
from almcheck.rulebook.deal_effects import DealEffect, shipped_deal_effects
from almcheck.rulebook.disclosures import (
    DisclosedTable,
    DrawnForm,
    DrawnLine,
    DynamicLiquidity,
    shipped_item_qualifiers,
)
from almcheck.rulebook.duties import Duty, Topic
from almcheck.rulebook.financial_year import FinancialYear, shipped_financial_year
from almcheck.rulebook.forms import LIQUIDITY, Bucket, Currencies, Form, FormLine, Head, StatementId, View
from almcheck.rulebook.front import DecisionTable, FrontMatter, NamedCheck
from almcheck.rulebook.governance import Office, Requirement, WideLimit, shipped_flags
from almcheck.rulebook.head_roles import HeadRoles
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
from almcheck.rulebook.named_checks import checks_asked_by
from almcheck.rulebook.plausibility import Plausibility
from almcheck.rulebook.policy_words import PolicyWords
from almcheck.rulebook.provision import Provision, words_of
from almcheck.rulebook.rate_shocks import RateShocks
from almcheck.rulebook.reinvestment import Reinvestment
from almcheck.rulebook.repo_collateral import RepoCollateral
from almcheck.rulebook.return_layout import ReturnSheet, ReturnWorkbook
from almcheck.rulebook.returns import ReservedHead, Return, Scope
from almcheck.rulebook.reverse_stresses import CitedReverseKind
from almcheck.rulebook.rules import Overdue, Rule
from almcheck.rulebook.stresses import Stress
from almcheck.rulebook.survival import SurvivalMethod
from almcheck.rulebook.vocabulary import OPEN_FACTS, fact_values, position_columns
from almcheck.rulebook.worksheets import Classes, LineDefinition, OwnColumn


class Rulebook(FrontMatter):
    rows_key = "positions"
    unused_keys = ("exposures", "capital")

    heads: list[Head]
    head_roles: HeadRoles = Field(default_factory=HeadRoles, description="Default: the shipped ones.")
    financial_year: FinancialYear = Field(
        default_factory=shipped_financial_year, description="Default: the shipped one."
    )
    deal_effects: list[DealEffect] = Field(
        default_factory=shipped_deal_effects,
        description="How a deal that is tried out moves the company's figures. Default: the shipped ones.",
    )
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
    reverse_stresses: list[CitedReverseKind] = []
    survival: SurvivalMethod | None = None
    plan_fundable: list[Fundable] = []
    plan_not_free: list[NotFree] = Field([], description="A row is reported under the first that it meets.")
    plan_reserve: Reserve | None = None
    plan_repos: RepoCover | None = None
    survival_unsure: list[UnsureMoney] = []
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
    item_qualifiers: list[str] = Field(
        default_factory=shipped_item_qualifiers,
        description="Words that a published table of maturities may add to an item's name. Default: the shipped ones.",
    )
    offices: list[Office] = []
    governance: list[Requirement] = []
    policy_flags: list[Requirement] = shipped_flags(
        "policy_flags", "Tested only where a policy is given. Default: the shipped ones."
    )
    wide_limits: list[WideLimit] = shipped_flags("wide_limits", "Default: the shipped ones.")
    duties: list[Duty] = Field(
        [], description="What a written policy must deal with. Another text's are not inherited."
    )
    duty_topics: list[Topic] = Field([], description="How duties are found in a document.")
    search_words: dict[str, str] = Field({}, description="By name, alternatives that several search terms share.")
    ledger_words: list[LedgerWords] = Field(
        [], description="Words in a ledger's names by which `init` proposes a head."
    )
    policy_words: PolicyWords = Field(
        default_factory=PolicyWords, description="Words by which the Board's figures are found in a written policy."
    )

    @property
    def asset_liability(self) -> "Rulebook":
        return self

    @property
    def known_heads(self) -> list[Head]:
        return self.heads

    @property
    def provisions_head(self) -> str | None:
        return self.head_roles.provisions if self.head_roles.provisions in self.head else None

    @property
    def own_columns(self) -> list[OwnColumn]:
        return self.columns

    @property
    def plausibility_bounds(self) -> Plausibility:
        return self.plausibility

    @property
    def return_layout(self) -> ReturnWorkbook | None:
        return self.return_workbook

    def row_columns(self) -> list[Column]:
        return position_columns(self)

    def decision_tables(self) -> Iterator[DecisionTable]:
        for form in self.statements:
            conditions = {index: rule.when for index, rule in enumerate(self.rules) if rule.statement == form.id}
            fixed_facts = {"currency": HOME_CURRENCY} if form.home_currency_only else {}
            yield DecisionTable(form.id, "rules", conditions, fact_values(self), OPEN_FACTS, fixed_facts)

    def named_checks(self) -> Iterator[NamedCheck]:
        return checks_asked_by(self)

    def columns_meant_by(self, name: str) -> list[str]:
        members = {column_set.id: column_set.columns for column_set in self.column_sets}
        return members.get(name, [name])

    @cached_property
    def head(self) -> dict[str, Head]:
        """The heads, by id."""
        return {head.id: head for head in self.heads}

    @cached_property
    def form(self) -> dict[StatementId, Form]:
        """The statements, by id."""
        return {form.id: form for form in self.statements}

    @cached_property
    def rule(self) -> dict[str, Rule]:
        """The rules and the adjustments, by id."""
        return {rule.id: rule for rule in (*self.rules, *self.adjustments)}

    @cached_property
    def buckets(self) -> dict[str, list[Bucket]]:
        """The buckets of each statement and each view, by its id."""
        of_statements: dict[str, list[Bucket]] = {form.id: form.buckets for form in self.statements}
        of_views = {view.id: view.buckets or of_statements.get(view.of, []) for view in self.views}
        return of_statements | of_views

    @cached_property
    def dynamic_form(self) -> Form | None:
        """The dynamic statement as a form of liquidity, without the bucket that lies beyond it."""
        dynamic = self.dynamic_liquidity
        if not dynamic:
            return None
        # Not validated, since a view may leave it a single bucket.
        return Form.model_construct(
            **dynamic.model_dump(include={"title", "cite", "source", "says"}),
            id=LIQUIDITY,
            buckets=self.buckets[dynamic.view][:-1],
            liabilities=_as_form_lines(dynamic.liabilities),
            assets=_as_form_lines(dynamic.assets),
        )

    @cached_property
    def stock_ratios(self) -> list[LineDefinition]:
        """The lines on which a policy may set limits under `stock_ratios`."""
        sheets = [sheet for sheet in self.worksheets if sheet.id == STOCK_RATIOS]
        return [line for sheet in sheets for line in sheet.lines if line.kind == "per_cent"]

    @cached_property
    def blank_coupon_rates(self) -> tuple[float, float]:
        """In a worksheet and in the survival horizon, a blank coupon may be anything between these."""
        return self.plausibility.lowest_rate, self.plausibility.highest_rate

    def with_blank_coupons_as_nil(self) -> "Rulebook":
        """A copy in which the cached `blank_coupon_rates` are both nothing."""
        return self.model_copy(update={"blank_coupon_rates": (0.0, 0.0)})

    def heads_of(self, rule: Rule) -> list[str]:
        """The heads that a rule names. A rule that names none is for every head."""
        return words_of(rule.when["head"]) if "head" in rule.when else list(self.head)


def _as_form_lines(lines: list[DrawnLine]) -> list[FormLine]:
    return [FormLine(id=line.id, number=line.number, label=line.label) for line in lines]
