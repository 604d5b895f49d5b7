"""The id of every check that a run can make, with its paragraph where a text asks for it."""

from collections.abc import Iterator

from almcheck.checks.verdicts import row_doubts
from almcheck.intake.doubts import DOUBTS
from almcheck.model.tenor import in_words
from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.plausibility import shipped_bounds
from almcheck.rulebook.provision import Cited

Asked = tuple[str, Cited, str | None]

_BOARD = {
    "mismatch": "mismatch.BUCKET",
    "cumulative_mismatch": "cumulative_mismatch.BUCKET",
    "rate_gap": "rate_gap.BUCKET",
    "stock_ratios": "stock_ratio.RATIO",
    "lines": "WORKSHEET.LINE",
}
# The checks that no entry of a rulebook names. A name in braces is a bound of `plausibility`.
_OWN = {
    "data.reliable": "A grave doubt is neither corrected nor accepted",
    "data.needless_acceptance": "A doubt is accepted that is not raised",
    "data.balance": "No assets, no liabilities, or sides more than {imbalance_pct}% apart",
    "data.negative_side": "A negative side, or a negative head other than capital and reserves",
    "data.trial_balance": "A head differs from the ledger; grave past {material_pct}% of the balance sheet",
    "data.restricted_balances": "A balance that comes from the ledger as free is named as under lien or in escrow",
    "data.non_cash_borrowings": "Over {non_cash_pct}% of a borrowing's ledger lines are marked non_cash",
    "data.file_scale": "A file's total is under {least_file_pct}% of the largest's",
    "data.same_accounts": "Two files have the same count, total and amounts, whatever their ids",
    "data.off_balance_scale": "A commitment is over {near_multiple} times the balance sheet, or a derivative over "
    "{most_leverage:g} times",
    "data.unused_cash_flows": "No position has the id of a dated flow; grave past {widespread_pct}%",
    "data.history_ties": "The history's balances differ from the book's",
    "data.unit": "The balance sheet is under {least_leverage:g} or over {most_leverage:g} times net worth",
    "data.net_worth": "It is out of scale with the book's capital and reserves",
    "data.net_interest_income": "It is outside {least_income_pct}% to {most_income_pct}% of the balance sheet",
    "data.company.KEY": "It is out of scale with the equity, the deposits or the balance sheet",
    "data.capital.KEY": "It is out of scale with Tier 1 or net worth",
    "data.fx": "A rate is far from the usual one, as when it is inverted or for 100 units",
    "data.average_coupons": "A rate looks like a fraction or like basis points",
    "data.curves": "A rate looks like a fraction or like basis points",
    "data.policy_fractions": "A limit or share looks like a fraction, or a coverage floor is under {least_floor_pct}%",
    "data.policy_shocks": "A shock is under {least_shock_bp} bp",
    "data.idle_limits": "A limit allows the whole of its base, or a floor is 0",
    "data.looser_rulebook": "The lender's rulebook may be looser than the shipped one",
    "data.filed.RETURN": "A filed return's title or lines need a look",
    "recast.RETURN": "A filed return's own arithmetic fails",
    "reconciliation.RETURN": "A filed return differs from the positions",
    "filed.LIMIT": "A filed table itself shows a breach",
    "MEASURE.BUCKET_to_BUCKET": "A filed column that merges buckets is short by more than any of their limits",
    "board.LIMIT": "A limit of the policy is broken, whether or not the text asks for one",
    "policy.given": "alm.yaml names no policy",
    "policy.unapplied.HEAD": "A split in the policy reaches no row",
    "policy.unapplied_prepayment.HEAD": "A rate of prepayment in the policy reaches no loan",
    "policy.split_drops.HEAD": "A split in the policy sets aside its rows' interest or reset dates",
    "trend.NAME": "Runs are unreliable or unlike, a limit was breached or jumped, or a quarter lacks days",
}


def own_checks(rulebooks: list[Opened]) -> Iterator[RuleTable]:
    """Those that are the same under every rulebook, with the shipped bounds."""
    bounds, doubts = shipped_bounds(), row_doubts()
    words = dict(bounds) | {name: in_words(getattr(bounds, name)) for name in ("longest_term", "short_term")}
    overdue = {str(one.rulebook.long_overdue.days) for one in rulebooks if isinstance(one.rulebook, Rulebook)}
    words |= {"overdue_days": " or ".join(sorted(overdue)), "column": "COLUMN"}
    words |= {name: f"{getattr(bounds, name):g}" for name in ("lowest_rate", "highest_rate")}
    in_per_cent = words | {name: f"{bound}%" for name, bound in dict(bounds).items() if name.endswith("_pct")}
    yield RuleTable(
        "The book, the settings and filed returns",
        ("Check", "Raised when"),
        [(f"`{name}`", says.format_map(words)) for name, says in _OWN.items()],
    )
    readings: list[tuple[str, ...]] = [(f"`data.{kind}`", subject.passes_when) for kind, subject in DOUBTS.items()]
    yield RuleTable("Reading the files", ("Check", "Passes when"), readings)
    rows: list[tuple[str, ...]] = []
    on_columns = {f"{kind}.COLUMN": text for kind, text in doubts["columns"].items()}
    for kind, text in (doubts["positions"] | on_columns).items():
        past = text.get("grave_past")
        grave = {None: "no", "nothing": "yes"}.get(past) or f"past {words[past]}% of the balance sheet"
        rows.append((f"`data.{kind}`", text["has"].format_map(in_per_cent), text["effect"], grave))
    yield RuleTable("Rows of the positions", ("Check", "A row has", "Effect", "Grave, even if it turns no limit"), rows)
    # A short holding period takes the id of its entry, and is listed under its rulebook.
    exposures = {
        kind: text["message"].format_map(words) for kind, text in doubts["exposures"].items() if kind != "short_period"
    }
    yield RuleTable(
        "Rows of the exposures", ("Check", "Says"), [(f"`data.{k}`", says) for k, says in exposures.items()]
    )


def checks_of(opened: Opened) -> RuleTable:
    rulebook = opened.rulebook
    asked: list[Asked] = [("rulebook.dates", rulebook.applies, None)]
    asked += _of_statements(rulebook) if isinstance(rulebook, Rulebook) else _of_capital(opened)
    for sheet in rulebook.worksheets:
        asked += [(limit.id, sheet.citing(limit), limit.says or limit.title) for limit in sheet.limits]
        asked += [(sheet.disclosure, sheet, None)] if sheet.disclosure else []
    rows = [(f"`{name}`", rulebook.citation(cited), says or cited.says or "") for name, cited, says in asked]
    return RuleTable(rulebook.id, ("Check", "Paragraph", "Says"), list(dict.fromkeys(rows)))


def _of_capital(opened: Opened) -> Iterator[Asked]:
    for entry in opened.entries:
        flag = getattr(entry.cited, "flag", None)
        if flag or entry.loc[0] == "holding_periods":
            yield f"data.{entry.name.replace('-', '_')}", entry.cited, flag.message if flag else None


def _of_statements(rulebook: Rulebook) -> Iterator[Asked]:
    yield from ((f"{one.measure}.{one.bucket}", one, None) for one in rulebook.limits)
    yield from ((one.id, one, None) for one in rulebook.holding_limits)
    single: dict[str, Cited | None] = {
        "rulebook.scope": rulebook.scope,
        "equity_outlier": rulebook.outlier,
        "equity_excessive": rulebook.duration.excessive if rulebook.duration else None,
        "dynamic_liquidity": rulebook.dynamic_liquidity,
        "backtest.HEAD.BUCKET": rulebook.backtest,
        "study.HEAD": rulebook.study,
        "study.MEASURE.HEAD": rulebook.early_repayment,
        "income_simulation": rulebook.income_simulation,
        "data.long_overdue": rulebook.long_overdue,
        "data.interest_twice": rulebook.accrued_interest,
        "data.statutory_holding": rulebook.statutory_rate,
        "data.reinvestment": rulebook.reinvestment,
        "data.repo_collateral": rulebook.repo_collateral,
    }
    if rulebook.reinvestment:
        single[f"data.{rulebook.reinvestment.settled_by}"] = rulebook.reinvestment
    yield from ((name, cited, None) for name, cited in single.items() if cited)
    yield from ((f"board.{_BOARD.get(one.id, one.id)}", one, None) for one in rulebook.board_limits)
    yield from ((f"policy.limits.{one.id}", one, None) for one in rulebook.board_limits if one.required)
    yield from ((f"policy.{one.id}", one, None) for one in rulebook.governance)
    yield from ((f"data.{one.id}", one, None) for one in rulebook.reserved_heads)
    for rule in rulebook.rules:
        if rule.flag:
            yield f"data.rule.{rule.id}", rule, None
        if rule.policy_for and rule.policy_for.settled_by:
            yield f"data.{rule.policy_for.settled_by}", rule, None
