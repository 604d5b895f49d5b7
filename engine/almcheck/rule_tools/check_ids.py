"""The tables of docs/reference/checks.md: the id of every check that a run can make, and what raises it."""

from collections.abc import Iterator
from typing import Any

from almcheck.checks.verdicts import row_doubts
from almcheck.intake.doubts import DOUBTS
from almcheck.model.tenor import in_words
from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.entries import Opened
from almcheck.rulebook.front import NamedCheck
from almcheck.rulebook.plausibility import shipped_bounds

# The checks that no entry of a rulebook names. A name in braces is a bound of `plausibility`.
_OWN = {
    "data.reliable": "A grave doubt is neither corrected nor accepted",
    "data.needless_acceptance": "A doubt is accepted that is not raised",
    "data.balance": "No assets, no liabilities, or sides more than {imbalance_pct}% apart",
    "data.negative_side": "A negative side, or a negative head other than capital and reserves",
    "data.trial_balance": "A head differs from the ledger; grave past {material_pct}% of the balance sheet",
    "data.restricted_balances": "A balance that comes from the ledger as free is named as under lien or in escrow",
    "data.non_cash_borrowings": "Over {non_cash_pct}% of a borrowing's ledger lines are marked non_cash",
    "data.contracts_from_ledger": "Over {non_cash_pct}% of a head of contracts is in ledger lines that have a due",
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
    "data.carried_figures": "A figure is marked as given for another date",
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


def checks_of(opened: Opened) -> RuleTable:
    """The checks that one rulebook asks for, each with its paragraph."""
    rulebook = opened.rulebook
    checks = [NamedCheck("rulebook.dates", rulebook.applies), *rulebook.named_checks()]
    for sheet in rulebook.worksheets:
        checks += [NamedCheck(limit.id, sheet.citing(limit), limit.says or limit.title) for limit in sheet.limits]
        if sheet.disclosure:
            checks.append(NamedCheck(sheet.disclosure, sheet))
    rows = [(f"`{check.id}`", rulebook.citation(check.entry), check.says or check.entry.says) for check in checks]
    return RuleTable(rulebook.id, ("Check", "Paragraph", "Says"), list(dict.fromkeys(rows)))


def own_checks(rulebooks: list[Opened]) -> Iterator[RuleTable]:
    """almcheck's own checks of the data. They are the same under every rulebook, and are given with shipped bounds."""
    bounds = _bounds_in_words(rulebooks)
    yield RuleTable(
        "The book, the settings and filed returns",
        ("Check", "Raised when"),
        [(f"`{name}`", says.format_map(bounds)) for name, says in _OWN.items()],
    )
    yield RuleTable(
        "Reading the files",
        ("Check", "Passes when"),
        [(f"`data.{kind}`", subject.passes_when) for kind, subject in DOUBTS.items()],
    )
    yield _doubts_of_positions(bounds)
    yield _doubts_of_exposures()


def _bounds_in_words(rulebooks: list[Opened]) -> dict[str, Any]:
    """What may stand between braces in the description of a check."""
    shipped = shipped_bounds()
    overdue_days = set()
    for opened in rulebooks:
        if alm := opened.rulebook.asset_liability:
            overdue_days.add(str(alm.long_overdue.days))
    return dict(shipped) | {
        "longest_term": in_words(shipped.longest_term),
        "short_term": in_words(shipped.short_term),
        "lowest_rate": f"{shipped.lowest_rate:g}",
        "highest_rate": f"{shipped.highest_rate:g}",
        "overdue_days": " or ".join(sorted(overdue_days)),
        "column": "COLUMN",
    }


def _doubts_of_positions(bounds: dict[str, Any]) -> RuleTable:
    doubts = row_doubts()
    of_any_column = {f"{kind}.COLUMN": doubt for kind, doubt in doubts["columns"].items()}
    with_per_cent_signs = bounds | {name: f"{bound}%" for name, bound in bounds.items() if name.endswith("_pct")}
    rows: list[tuple[str, ...]] = []
    for kind, doubt in (doubts["positions"] | of_any_column).items():
        threshold = doubt.get("grave_past")
        if threshold is None:
            is_grave = "no"
        elif threshold == "nothing":
            is_grave = "yes"
        else:
            is_grave = f"past {bounds[threshold]}% of the balance sheet"
        rows.append((f"`data.{kind}`", doubt["has"].format_map(with_per_cent_signs), doubt["effect"], is_grave))
    return RuleTable(
        "Rows of the positions", ("Check", "A row has", "Effect", "Grave, even if it turns no limit"), rows
    )


def _doubts_of_exposures() -> RuleTable:
    # A short holding period takes the id of its entry, and is listed under its rulebook.
    doubts = {kind: doubt for kind, doubt in row_doubts()["exposures"].items() if kind != "short_period"}
    rows: list[tuple[str, ...]] = [
        (f"`data.{kind}`", doubt["message"].format(column="COLUMN")) for kind, doubt in doubts.items()
    ]
    return RuleTable("Rows of the exposures", ("Check", "Says"), rows)
