"""Sets each of the Board's limits beside the regulator's on the same figure. It needs no book.

The checklist prints these, and `policy.limits_bind` flags those that are too wide.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal, InvalidOperation
from typing import Literal

from almcheck.checks.survival import title_of
from almcheck.model.format_words import LCR, STOCK_RATIOS, SURVIVAL_DAYS
from almcheck.model.messages import Message, RulebookWords, lower_first
from almcheck.model.wording import counted, in_rupees, per_cent
from almcheck.rulebook.composed_scenarios import composed_scenarios
from almcheck.rulebook.forms import LIQUIDITY, RATE, Bucket, StatementId
from almcheck.rulebook.governance import WideLimit
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy, ShockLimit, is_within
from almcheck.rulebook.worksheets import Kind, Worksheet, in_force

Bound = Literal["at_most", "at_least"]
_BASES = {
    "total_assets": Message("total assets"),
    "earning_assets": Message("earning assets"),
    "net_worth": Message("net worth"),
}
_OUTFLOWS = Message("outflows")
_CUMULATIVE_OUTFLOWS = Message("cumulative outflows")


@dataclass(frozen=True)
class LimitedFigure:
    """A figure that the regulator or the Board limits, or that the Board is required to."""

    # Its place in policy.yaml, such as limits.mismatch.7d.
    key: str
    label: str
    board: Decimal | None = None
    regulator: Decimal | None = None
    bound: Bound = "at_most"
    kind: Kind | Literal["days"] = "per_cent"
    # What the limits are per cent of.
    base: str | None = None
    # The moves in rates for which they hold, where they are on a loss.
    board_shock_bp: int | None = None
    regulator_shock_bp: int | None = None
    # The text asks the Board for a limit on it.
    is_required: bool = False
    # The ids under `wide_limits` that may speak for it, the closest first.
    width_ids: tuple[str, ...] = ()

    @property
    def looser_by(self) -> Decimal | None:
        """Negative if the Board is the stricter. None unless both have a limit."""
        if self.board is None or self.regulator is None:
            return None
        board = self._board_at(self.regulator_shock_bp)
        return board - self.regulator if self.bound == "at_most" else self.regulator - board

    def too_wide_by(self, rulebook: Rulebook) -> WideLimit | None:
        """The rulebook's entry by which the Board's limit is too wide to bind, if it is."""
        entries = {entry.id: entry for entry in rulebook.wide_limits}
        entry = next((entries[name] for name in self.width_ids if name in entries), None)
        if self.board is None or entry is None or self.kind != "per_cent":
            return None
        if self.bound == "at_least":
            return entry if entry.floor_up_to_pct is not None and self.board <= entry.floor_up_to_pct else None
        widest = max(self.board, self._board_at(entry.shock_bp))
        return entry if entry.ceiling_from_pct is not None and widest >= entry.ceiling_from_pct else None

    @property
    def board_in_words(self) -> str | None:
        return self._in_words(self.board, self.board_shock_bp)

    @property
    def regulator_in_words(self) -> str | None:
        return self._in_words(self.regulator, self.regulator_shock_bp)

    def amount_in_words(self, amount: Decimal, beside: Decimal | None = None) -> str:
        if self.kind == "per_cent":
            return per_cent(amount, beside)
        if self.kind == "days":
            return counted(int(amount), "day")
        return in_rupees(amount) if self.kind == "money" else f"{amount.normalize():f}"

    def _board_at(self, shock_bp: int | None) -> Decimal:
        """A loss is in proportion to the shock, so a limit of 10% at 100 bp is one of 20% at 200 bp."""
        assert self.board is not None
        return self.board * shock_bp / self.board_shock_bp if shock_bp and self.board_shock_bp else self.board

    def _in_words(self, limit: Decimal | None, shock_bp: int | None) -> str | None:
        if limit is None:
            return None
        figure = self.amount_in_words(limit, self.regulator)
        if self.base:
            figure = Message("{share} of {base}", share=figure, base=self.base)
        if shock_bp:
            figure = Message("{figure} at {shock} bp", figure=figure, shock=shock_bp)
        if self.bound == "at_least":
            return Message("At least {figure}", figure=figure)
        return Message("At most {figure}", figure=figure)


def limited_figures(rulebook: Rulebook, policy: Policy, as_of: date) -> list[LimitedFigure]:
    return [
        *_mismatches(rulebook, policy, "mismatch"),
        *_mismatches(rulebook, policy, "cumulative_mismatch"),
        *_rate_gaps(rulebook, policy),
        *_losses(rulebook, policy),
        *_coverage(rulebook, policy, as_of),
        *_stock_ratios(rulebook, policy, as_of),
        *_lines(rulebook, policy, as_of),
        *_survival(rulebook, policy),
    ]


def _is_required(rulebook: Rulebook, kind: str, bucket: str | None = None) -> bool:
    asked = [limit for limit in rulebook.board_limits if limit.id == kind and limit.required]
    return any(bucket is None or bucket in limit.buckets for limit in asked)


def _buckets(rulebook: Rulebook, statement: StatementId) -> list[Bucket]:
    return rulebook.form[statement].buckets if statement in rulebook.form else []


def _mismatches(rulebook: Rulebook, policy: Policy, measure: str) -> Iterator[LimitedFigure]:
    # A rulebook without a liquidity statement has no names for the buckets that the Board limits.
    as_written = [Bucket.model_construct(id=name, label=name) for name in getattr(policy.limits, measure)]
    for place, bucket in enumerate(_buckets(rulebook, LIQUIDITY) or as_written):
        board = getattr(policy.limits, measure).get(bucket.id)
        is_required = _is_required(rulebook, measure, bucket.id)
        of_bucket = [limit for limit in rulebook.limits if limit.bucket == bucket.id]
        # In the first bucket the two measures are one figure.
        same_figure = [limit.max_pct for limit in of_bucket if limit.measure == measure or place == 0]
        if board is None and not is_required and all(limit.measure != measure for limit in of_bucket):
            continue
        period = lower_first(RulebookWords(bucket.label))
        if measure == "mismatch":
            label = Message("Mismatch, {bucket}", bucket=period)
        else:
            label = Message("Cumulative mismatch, {bucket}", bucket=period)
        yield LimitedFigure(
            f"limits.{measure}.{bucket.id}",
            label,
            board,
            min(same_figure, default=None),
            base=_OUTFLOWS if measure == "mismatch" else _CUMULATIVE_OUTFLOWS,
            is_required=is_required,
            width_ids=(measure,),
        )


def _rate_gaps(rulebook: Rulebook, policy: Policy) -> Iterator[LimitedFigure]:
    limit = policy.limits.rate_gap
    for bucket in _buckets(rulebook, RATE):
        board = limit.max_pct.get(bucket.id) if limit else None
        is_required = _is_required(rulebook, "rate_gap", bucket.id)
        if board is not None or is_required:
            yield LimitedFigure(
                f"limits.rate_gap.max_pct.{bucket.id}",
                Message("Rate gap, {bucket}", bucket=lower_first(RulebookWords(bucket.label))),
                board,
                base=_BASES[limit.base] if limit else None,
                is_required=is_required,
                width_ids=(f"rate_gap.{limit.base}", "rate_gap") if limit else (),
            )


def _losses(rulebook: Rulebook, policy: Policy) -> Iterator[LimitedFigure]:
    labels = {"earnings_at_risk": Message("Earnings at risk"), "equity_fall": Message("Fall in equity")}
    bases = {"earnings_at_risk": Message("net interest income"), "equity_fall": _BASES["net_worth"]}
    for kind, label in labels.items():
        board: ShockLimit | None = getattr(policy.limits, kind)
        outlier = rulebook.outlier if kind == "equity_fall" else None
        if board or outlier or _is_required(rulebook, kind):
            yield LimitedFigure(
                f"limits.{kind}",
                label,
                board.max_pct if board else None,
                outlier.max_pct if outlier else None,
                base=bases[kind],
                board_shock_bp=board.shock_bp if board else None,
                regulator_shock_bp=outlier.shock_bp if outlier else None,
                is_required=_is_required(rulebook, kind),
                width_ids=(kind,),
            )


def _coverage(rulebook: Rulebook, policy: Policy, as_of: date) -> Iterator[LimitedFigure]:
    board = policy.limits.lcr.min_pct if policy.limits.lcr else None
    for sheet in rulebook.worksheets:
        for limit in sheet.limits:
            if limit.id == LCR:
                yield _on_line(f"limits.{LCR}", sheet, limit.line, board, "at_least", as_of)


def _stock_ratios(rulebook: Rulebook, policy: Policy, as_of: date) -> Iterator[LimitedFigure]:
    key = f"limits.{STOCK_RATIOS}"
    if not policy.limits.stock_ratios and _is_required(rulebook, STOCK_RATIOS):
        yield LimitedFigure(key, Message("Stock ratios"), is_required=True)
    for sheet in rulebook.worksheets:
        if sheet.id == STOCK_RATIOS:
            for ratio, most in policy.limits.stock_ratios.items():
                yield _on_line(f"{key}.{ratio}", sheet, ratio.replace("-", "_"), most, "at_most", as_of)


def _lines(rulebook: Rulebook, policy: Policy, as_of: date) -> Iterator[LimitedFigure]:
    """The lines that the Board limits, and those with a limit of the regulator's that a duty names."""
    named = [key for duty in rulebook.duties for key in duty.policy_keys]
    for sheet in rulebook.worksheets:
        for line in sheet.lines:
            key = f"limits.lines.{sheet.id}.{line.id}"
            regulators = [limit for limit in sheet.limits if limit.line == line.id]
            if board := policy.limits.lines.get(f"{sheet.id}.{line.id}"):
                bound: Bound = "at_most" if board.at_least is None else "at_least"
                yield _on_line(key, sheet, line.id, getattr(board, bound), bound, as_of)
            elif regulators and key in named:
                yield _on_line(key, sheet, line.id, None, "at_most" if regulators[0].at_most else "at_least", as_of)


def _survival(rulebook: Rulebook, policy: Policy) -> Iterator[LimitedFigure]:
    scenarios = composed_scenarios(rulebook.stresses, policy.stresses)
    for name, days in policy.limits.survival_days.items():
        label = Message("Survival: {scenario}", scenario=title_of(scenarios.get(name)))
        yield LimitedFigure(f"limits.{SURVIVAL_DAYS}.{name}", label, Decimal(days), bound="at_least", kind="days")


def _on_line(
    key: str, sheet: Worksheet, line_id: str, board: Decimal | None, bound: Bound, as_of: date
) -> LimitedFigure:
    line = sheet.line[line_id]
    dated = [getattr(limit, bound) for limit in sheet.limits if limit.line == line_id]
    regulator = next((_as_number(in_force(values, as_of)) for values in dated if values), None)
    width_ids = (f"{sheet.id}.{line_id}", sheet.id)
    return LimitedFigure(key, RulebookWords(line.label), board, regulator, bound, line.kind, width_ids=width_ids)


def _as_number(formula: str) -> Decimal | None:
    """None for a limit that is worked out from the book. A run's own check then compares the two."""
    try:
        return Decimal(formula)
    except InvalidOperation:
        return None


def figures_under(key: str, figures: list[LimitedFigure]) -> list[LimitedFigure]:
    return [figure for figure in figures if is_within(figure.key, key)]
