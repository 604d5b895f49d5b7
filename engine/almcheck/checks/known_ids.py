"""The ids of the checks that a run under one rulebook can make, whether or not it makes them of one book."""

import re
from collections.abc import Iterable, Iterator

from almcheck.checks.verdicts import row_doubts
from almcheck.intake.doubts import DOUBTS
from almcheck.intake.observations import MISSING, VOUCHING
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import BOARD
from almcheck.model.results.warnings import WARNING
from almcheck.rulebook.forms import DYNAMIC
from almcheck.rulebook.front import FrontMatter

# The checks that no entry of a rulebook names. A name in braces is a bound of `plausibility`.
OWN_CHECKS = {
    "data.reliable": "A grave doubt is neither corrected nor accepted",
    "data.needless_acceptance": "A doubt is accepted that is not raised",
    "data.stray_responses": "A response is given under an id that is neither a check's nor an observation's",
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
    "data.contingency_funding": "A source is out of scale with the balance sheet, or its haircut is under 1%",
    "data.looser_rulebook": "The lender's rulebook may be looser than the shipped one",
    "data.filed.RETURN": "A filed return's title or lines need a look",
    "recast.RETURN": "A filed return's own arithmetic fails",
    "reconciliation.RETURN": "A filed return differs from the positions",
    "filed.LIMIT": "A filed table itself shows a breach",
    "MEASURE.BUCKET_to_BUCKET": "A filed column that merges buckets is short by more than any of their limits",
    "board.LIMIT": "A limit of the policy is broken, whether or not the text asks for one",
    "warning.LIMIT": "A figure is past an amber level of the policy",
    "policy.early_warning": "An amber level is no tighter than its limit",
    "policy.given": "alm.yaml names no policy",
    "policy.confirmed": "A figure proposed from the written policy is unconfirmed, or the document has changed",
    "policy.unapplied.HEAD": "A split in the policy reaches no row",
    "policy.unapplied_prepayment.HEAD": "A rate of prepayment in the policy reaches no loan",
    "policy.unapplied_funding": "A source of contingency funding selects no security or line of credit",
    "policy.split_drops.HEAD": "A split in the policy sets aside its rows' interest or reset dates",
    "survival_period.SCENARIO": "The lender may not last the period that the text expects in a crisis",
    "policy.survival_period.SCENARIO": "The Board's days of survival are fewer than the text expects",
    "survival.unsure_money": "A limit on survival passes only by money that may not be there",
    "trend.NAME": "Runs are unreliable or unlike, a limit was breached or jumped, or a quarter lacks days",
}
# The checks that the Board has set each limit which it must are one observation, with this id.
LIMITS_SET = "policy.limits"
# A word in capitals stands for any id of that sort.
_SORT = re.compile(r"([A-Z]+)")


class KnownChecks:
    """Answers `check_id in known`."""

    def __init__(self, rulebook: FrontMatter, made: Iterable[Check]) -> None:
        """`made` are the checks of one run."""
        limits = [limit.id for sheet in rulebook.worksheets for limit in sheet.limits]
        self._ids_by_sort = _ids_by_sort(rulebook, limits)
        named = [*(check.id for check in made), *limits, *_named_by(rulebook), *_own_ids()]
        self._patterns = [self._pattern(name) for name in named if _SORT.search(name)]
        # Those that are written out in full, from which the nearest to an unknown one can be picked.
        self.ids = {name for name in named if not _SORT.search(name)} | {check.id for check in made}

    def __contains__(self, check_id: str) -> bool:
        if check_id in self.ids or any(pattern.fullmatch(check_id) for pattern in self._patterns):
            return True
        # The policy may set an amber level wherever it may set a limit.
        return check_id.startswith(WARNING) and BOARD + check_id.removeprefix(WARNING) in self

    def may_name_a_group(self, name: str) -> bool:
        """Whether an audit could give this id to an observation: a check's, perhaps less its bucket or its Board."""
        if name.startswith((MISSING, VOUCHING)) or name == LIMITS_SET:
            return True
        endings = ["", *(f".{bucket}" for bucket in self._ids_by_sort["BUCKET"])]
        return any(f"{whose}{name}{ending}" in self for whose in ("", "board.") for ending in endings)

    def _pattern(self, name: str) -> re.Pattern[str]:
        return re.compile("".join(map(self._part, _SORT.split(name))))

    def _part(self, part: str) -> str:
        if part in self._ids_by_sort:
            return "(?:" + "|".join(map(re.escape, self._ids_by_sort[part])) + ")"
        return r"[\w-]+" if _SORT.fullmatch(part) else re.escape(part)


def _ids_by_sort(rulebook: FrontMatter, limits: list[str]) -> dict[str, list[str]]:
    statements = rulebook.asset_liability.statements if rulebook.asset_liability else []
    sheets = rulebook.worksheets
    on_lines = [f"{sheet.id}.{line.id}" for sheet in sheets for line in sheet.lines]
    return {
        "BUCKET": [bucket.id for statement in statements for bucket in statement.buckets],
        "HEAD": [head.id for head in rulebook.known_heads],
        "RETURN": [DYNAMIC, *(form.id for form in statements), *(sheet.id for sheet in sheets)],
        "LIMIT": [*limits, *on_lines],
        "WORKSHEET": [sheet.id for sheet in sheets],
        "LINE": [line.id for sheet in sheets for line in sheet.lines],
    }


def _named_by(rulebook: FrontMatter) -> Iterator[str]:
    yield "rulebook.dates"
    yield from (check.id for check in rulebook.named_checks())
    yield from (sheet.disclosure for sheet in rulebook.worksheets if sheet.disclosure)
    if rulebook.asset_liability:
        # The Board may set these, whether or not the text asks for them.
        yield from ("board.mismatch.BUCKET", "board.cumulative_mismatch.BUCKET", "board.rate_gap.BUCKET")
        yield from ("board.earnings_at_risk", "board.equity_fall", "board.stock_ratio.LINE", "backtest.HEAD")


def _own_ids() -> Iterator[str]:
    doubts = row_doubts()
    yield from OWN_CHECKS
    yield from (f"data.{kind}" for kind in (*DOUBTS, *doubts["positions"], *doubts["exposures"]))
    yield from (f"data.{kind}.COLUMN" for kind in doubts["columns"])
