"""policy.yaml: the lender's own limits and assumptions."""

from pathlib import PureWindowsPath
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from almcheck.model.messages import Message, WithPageWording, policy_setting
from almcheck.model.refusal import InvalidValue
from almcheck.model.results.survival import YEAR
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Amount, Day, Percent, Strict
from almcheck.rulebook.forms import StatementId
from almcheck.rulebook.limits import Rise, Share
from almcheck.rulebook.reverse_stresses import ReverseKind
from almcheck.rulebook.rules import Split
from almcheck.rulebook.stresses import Scenario
from almcheck.rulebook.survival import FundingSource

Finding = Literal["met", "partly_met", "not_met", "not_applicable"]


class Approval(Strict):
    by: str = Field(description="The body or office, by a usual name or initials: Board, RMC, ALCO, CEO, MD, CMD, ED.")
    date: Day | None = Field(None, description="The day of the decision.")
    reference: str | None = Field(None, description="Such as the number of the resolution.")
    document: str | None = Field(None, description="The minutes, which go into an inspection pack.")


class Study(Strict):
    from_: Day = Field(alias="from", description="The first day of its data.")
    to: Day = Field(description="The last day of its data.")
    reviewed: Day | None = Field(None, description="Its last review.")
    document: str | None = Field(None, description="The study, which goes into an inspection pack.")

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.to < self.from_:
            raise InvalidValue(Message("ends before it starts"), Message("Give the first and last days of its data."))
        return self


class Behaviour(Strict):
    """Replaces the rulebook's slotting of one head."""

    split: Split | None = Field(None, description="Per cent by bucket, for every statement that has those buckets.")
    splits: dict[StatementId, Split] = Field(
        {}, description="A split for one statement alone. It comes before `split`."
    )
    study: Study | None = Field(None, description="The study on which the split rests.")
    approved: Approval | None = Field(None, description="The approval of the split.")

    @model_validator(mode="after")
    def _has_a_split(self) -> Self:
        if not (self.split or self.splits):
            split = policy_setting("behaviour", "`split`")
            raise InvalidValue(Message("has no split; give per cent by bucket under {split}", split=split))
        return self


class Prepayment(Strict):
    """How fast the performing instalment loans of one head are repaid early."""

    annual_pct: Annotated[Percent, Field(ge=0, lt=100)] = Field(
        description="Per cent of the balance that is repaid early in a year."
    )
    study: Study | None = Field(None, description="The study on which the rate rests.")
    approved: Approval | None = Field(None, description="The approval of the rate.")


class PassThrough(Strict):
    """The per cent of a move in market rates that reaches a rate which the lender sets. One figure stands for both."""

    rise: Annotated[Percent, Field(ge=0, le=100)] = Field(description="Per cent of a rise.")
    fall: Annotated[Percent, Field(ge=0, le=100)] = Field(description="Per cent of a fall.")

    @model_validator(mode="before")
    @classmethod
    def _both_ways(cls, given: Any) -> Any:
        return given if isinstance(given, dict) else {"rise": given, "fall": given}


class ShockLimit(Strict):
    shock_bp: Rise = Field(description="The move in rates, in basis points.")
    max_pct: Share = Field(description="The largest loss allowed.")


class RateGapLimit(Strict):
    base: Literal["total_assets", "earning_assets", "net_worth"] = Field(description="What the gap is a share of.")
    max_pct: dict[str, Share] = Field(description="By bucket.")


class Floor(Strict):
    min_pct: Share = Field(description="The least that is allowed.")


class LineLimit(Strict):
    at_most: Percent | None = Field(None, description="A ceiling. Give this or `at_least`.")
    at_least: Percent | None = Field(None, description="A floor.")

    @model_validator(mode="after")
    def _has_one_bound(self) -> Self:
        if (self.at_most is None) == (self.at_least is None):
            raise InvalidValue(
                WithPageWording(
                    Message("needs exactly one of at_most and at_least"),
                    on_page=Message("needs either a ceiling or a floor, and not both"),
                )
            )
        return self


class Limits(Strict):
    equity_fall: ShockLimit | None = Field(None, description="Per cent of net worth, in the worse direction.")
    earnings_at_risk: ShockLimit | None = Field(None, description="Per cent of net interest income, likewise.")
    rate_gap: RateGapLimit | None = Field(None, description="The size of each bucket's rate gap, per cent of a base.")
    mismatch: dict[str, Share] = Field({}, description="A bucket's negative gap, per cent of its outflows.")
    cumulative_mismatch: dict[str, Share] = Field({}, description="The same, of the running totals.")
    lcr: Floor | None = Field(None, description="The least liquidity coverage, per cent.")
    stock_ratios: dict[str, Share] = Field({}, description="The most that each of the rulebook's ratios may be.")
    lines: dict[str, LineLimit] = Field({}, description="On any line, named as worksheet.line. Money is in rupees.")
    survival_days: dict[str, Annotated[int, Field(ge=1, le=YEAR)]] = Field(
        {},
        description="By scenario, or `base`: the fewest days that the lender must last with its contingency funding.",
    )


class Alco(Strict):
    chair: str | None = Field(None, description="The chair's office, such as Managing Director.")


class Assumptions(Strict):
    """The yields, coupons, lags and bucketing that the lender uses."""

    approved: Approval | None = Field(None, description="Their approval.")
    reviewed: Day | None = Field(None, description="Their last review.")
    variance_analysis: Day | None = Field(None, description="When they were last set against what happened.")
    document: str | None = Field(None, description="The note that records them, which goes into an inspection pack.")


class Validation(Strict):
    """The last audit of the whole system."""

    by: str = Field(description="Who audited it.")
    independent: bool | None = Field(None, description="Whether the auditor stands apart from those who run it.")
    date: Day | None = Field(None, description="When.")
    document: str | None = Field(None, description="The auditor's report, which goes into an inspection pack.")


class TradingBook(Strict):
    kept: bool = Field(True, description="`trading_book: no` is short for `kept: no`.")
    composition: str | None = Field(None, description="What it may hold.")
    max_amount: Annotated[Amount, Field(ge=0)] | None = Field(None, description="In the unit of alm.yaml.")
    max_maturity: Tenor | None = Field(None, description="The longest maturity or duration.")
    holding_days: int | None = Field(None, ge=0, description="The longest that a security may stay in it.")
    cut_loss_pct: Share | None = Field(None, description="The loss at which a security must be sold.")
    defeasance_days: dict[str, Annotated[int, Field(ge=0)]] = Field({}, description="By product.")
    approved: Approval | None = Field(None, description="The approval of these terms.")


class Clause(Strict):
    """A passage of the written policy."""

    words: str = Field(description="The passage, as the document has it.")
    page: int | None = Field(None, ge=1, description="The page on which it starts.")
    clause: str | None = Field(None, description="Its number or heading, such as 4.2.")
    earlier: bool = Field(False, description="The words are of the document before this one, which does not have them.")


class DutyEntry(Strict):
    """How the written policy deals with one duty. Passages alone settle nothing: a person gives the finding."""

    finding: Finding | None = Field(None, description="What the person who read the policy found.")
    passages: list[Clause] = Field([], description="Where the policy deals with it, or may do.")
    note: str | None = Field(None, description="What is lacking, or why the duty does not apply.")

    @field_validator("finding", mode="before")
    @classmethod
    def _in_plain_words(cls, given: Any) -> Any:
        return as_finding(given)


def as_finding(given: Any) -> Any:
    """“Partly met”, as the checklist prints it, is `partly_met`. Anything else is left as it was written."""
    name = "_".join(str(given).lower().replace("-", " ").split())
    return name if name in get_args(Finding) else given


class Confirmation(Strict):
    by: str = Field(description="The person who read the policy.")
    date: Day | None = Field(None, description="When.")
    fingerprints: dict[str, str] | None = Field(
        None, description="Written by almcheck, for each figure and finding. One that changes must be confirmed again."
    )

    @field_validator("by")
    @classmethod
    def _names_somebody(cls, given: str) -> str:
        if not given.strip():
            raise InvalidValue(Message("nobody is named"), Message("Give the name of whoever read the policy."))
        return given


class Written(Strict):
    """The policy as the Board adopted it."""

    document: str = Field(description="The Word or PDF file, which goes into an inspection pack.")
    sha256: str | None = Field(None, description="Its fingerprint when it was read.")
    proposed: dict[str, Clause] = Field(
        {}, description="By key, such as limits.lcr: the figures that almcheck proposed and nobody has confirmed."
    )
    clauses: dict[str, Clause] = Field({}, description="By key: where each confirmed figure stands in the document.")
    confirmed: Confirmation | None = Field(None, description="Who checked these entries against the document.")

    @property
    def name(self) -> str:
        """The document's, without its folder. This kind of path knows both slashes."""
        return PureWindowsPath(self.document).name


class Policy(Strict):
    approved: Approval | None = Field(None, description="The approval of the policy.")
    reviewed: Approval | None = Field(None, description="The last review of the policy and its limits.")
    alco: Alco | None = Field(None, description="The asset-liability committee.")
    assumptions: Assumptions | None = None
    validation: Validation | None = None
    trading_book: TradingBook | None = Field(None, description="Its terms, or `no` if there is none.")
    repricing_lag: dict[str, Tenor] = Field({}, description="By head, for floating rows that have no reset_date.")
    project_interest: bool = Field(True, description="Whether liquidity statements count future interest.")
    behaviour: dict[str, Behaviour] = Field({}, description="By head, the lender's own slotting.")
    prepayment: dict[str, Prepayment] = Field({}, description="By head of loans. It never reaches the LCR.")
    pass_through: dict[str, PassThrough] = Field({}, description="By head, for the simulation of income.")
    limits: Limits = Field(Limits.model_construct(), description="The Board's limits, in per cent.")
    early_warning: Limits = Field(
        Limits.model_construct(), description="Amber levels, written as the limits are. Crossing one is a flag."
    )
    contingency_funding: list[FundingSource] = Field([], description="The plan's sources, in the order of drawing.")
    written: Written | None = Field(None, description="The document from which these entries were taken.")
    duties: dict[str, DutyEntry] = Field({}, description="By the id of a duty in the rulebook's checklist.")
    stresses: list[Scenario] = Field(
        [], description="Run beside the rulebook's; one with the same id replaces its own."
    )
    reverse_stresses: list[ReverseKind] = Field(
        [], description="Stresses whose breaking size is found; one with the id of the rulebook's replaces it."
    )

    @field_validator("trading_book", mode="before")
    @classmethod
    def _yes_or_no(cls, given: Any) -> Any:
        """`trading_book: no` is short for `trading_book: {kept: no}`, and so is `trading_book: none`."""
        if given == "none":
            return {"kept": "no"}
        return {"kept": given} if isinstance(given, str | bool) else given

    def limits_and_levels(self) -> dict[str, Limits]:
        """The Board's limits and its amber levels, each by its key in the policy."""
        return {"limits": self.limits, "early_warning": self.early_warning}

    def proposals_on(self, *keys: str) -> list[str]:
        """The unconfirmed proposals that bear on any of these keys."""
        proposed = self.written.proposed if self.written else {}
        return [proposal for proposal in proposed if any(_bears_on(proposal, key) for key in keys)]

    def unconfirmed(self) -> Self:
        """As it stands once its document has changed: every figure is a proposal, and nobody vouches for a finding."""
        if not self.written:
            return self
        proposed = self.written.clauses | self.written.proposed
        return self.model_copy(update={"written": Written(document=self.written.document, proposed=proposed)})


def is_within(key: str, outer: str) -> bool:
    """Whether one dotted key is the other, or stands under it."""
    return f"{key}.".startswith(f"{outer}.")


def _bears_on(proposal: str, key: str) -> bool:
    # The base is a part of every limit on a rate gap, and a ratio's name may have either kind of dash.
    proposal = proposal.removesuffix(".base").replace("rate_gap.max_pct", "rate_gap").replace("-", "_")
    key = key.replace("rate_gap.max_pct", "rate_gap").replace("-", "_")
    return is_within(proposal, key) or is_within(key, proposal)
