"""The questions about the Board: the limits that it has set, and what it has approved and reviewed."""

from collections.abc import Iterator

from almcheck.folder.forms import Field, Group, Kind, policy_field
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.model.format_words import LCR, STOCK_RATIOS
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.wording import titled
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook

_BASES = {
    "total_assets": Message("Total assets"),
    "earning_assets": Message("Earning assets"),
    "net_worth": Message("Net worth"),
}
_APPROVAL: dict[str, tuple[str, Kind]] = {
    "by": (Message("By"), "text"),
    "date": (Message("On"), "date"),
    "reference": (Message("Reference"), "text"),
}
# The records that a policy can hold: for each, the label and the kind of every key within it.
_RECORDS: dict[str, dict[str, tuple[str, Kind]]] = {
    "approved": _APPROVAL,
    "reviewed": _APPROVAL,
    "assumptions.approved": _APPROVAL,
    "alco": {"chair": (Message("The chair's office"), "text")},
    "validation": {
        "by": (Message("By"), "text"),
        "date": (Message("On"), "date"),
        "independent": (Message("Independent"), "choice"),
    },
    "assumptions": {
        "reviewed": (Message("Reviewed on"), "date"),
        "variance_analysis": (Message("Variance analysed on"), "date"),
    },
    "trading_book": {
        "kept": (Message("A trading book is kept"), "choice"),
        "composition": (Message("What it may hold"), "text"),
        "max_amount": (Message("Largest size"), "money"),
        "max_maturity": (Message("Longest maturity"), "text"),
        "holding_days": (Message("Longest holding, in days"), "number"),
        "cut_loss_pct": (Message("Cut-loss limit"), "per_cent"),
        "defeasance_days.all": (Message("Days needed to sell"), "number"),
        "approved.by": (Message("Approved by"), "text"),
        "approved.date": (Message("Approved on"), "date"),
    },
}


def limit_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    for limit in rulebook.board_limits:
        yield Group(
            in_words(limit.id),
            _fields_of_limit(rulebook, limit.id),
            RulebookWords(limit.says),
            rulebook.citation(limit),
            across=True,
            rare=not limit.required,
        )
    yield Group(Message("Other limits"), list(_other_limits(folder, rulebook)), across=True, rare=True)


def _fields_of_limit(rulebook: Rulebook, name: str) -> list[Field]:
    """`name` is a key under `limits` in the policy. Each such key has its own shape."""
    loc = ("limits", name)
    if name in ("equity_fall", "earnings_at_risk"):
        shock = policy_field((*loc, "shock_bp"), Message("Shock, in basis points"), "number")
        return [shock, policy_field((*loc, "max_pct"), Message("At most"))]
    if name == LCR:
        return [policy_field((*loc, "min_pct"), Message("At least"))]
    if name == STOCK_RATIOS:
        return [policy_field((*loc, ratio.id), RulebookWords(ratio.label)) for ratio in rulebook.stock_ratios]
    if name == "rate_gap":
        base = policy_field((*loc, "base"), Message("As a per cent of"), "choice", _BASES)
        buckets = rulebook.form[RATE].buckets
        return [base, *(policy_field((*loc, "max_pct", bucket.id), RulebookWords(bucket.label)) for bucket in buckets)]
    if name in ("mismatch", "cumulative_mismatch") and LIQUIDITY in rulebook.form:
        buckets = rulebook.form[LIQUIDITY].buckets
        return [policy_field((*loc, bucket.id), RulebookWords(bucket.label)) for bucket in buckets]
    return []


def _other_limits(folder: Folder, rulebook: Rulebook) -> Iterator[Field]:
    """Those that a Board may set, though no paragraph asks it to."""
    sheets = {sheet.id: sheet for sheet in rulebook.worksheets}
    if LCR in sheets and all(limit.id != LCR for limit in rulebook.board_limits):
        yield policy_field(("limits", LCR, "min_pct"), titled(in_words(LCR), Message("At least")))
    on_lines = folder.policy.at(("limits", "lines"))
    for name, bounds in on_lines.items() if isinstance(on_lines, dict) else ():
        sheet, _, line = str(name).partition(".")
        is_known = sheet in sheets and line in sheets[sheet].line
        label = RulebookWords(sheets[sheet].line[line].label) if is_known else name
        for bound in bounds if isinstance(bounds, dict) else ():
            yield policy_field(("limits", "lines", name, bound), titled(label, in_words(bound)), "number")


def approval_groups(rulebook: Rulebook) -> Iterator[Group]:
    """One for each requirement of governance. A record that two of them ask for stands under the first."""
    asked: set[str] = set()
    for requirement in rulebook.governance:
        records = []
        if requirement.of == "trading_book":
            records = ["trading_book"]
        elif requirement.of == "policy":
            keys = [key for test in requirement.tests for key in (test.key, test.or_key) if key]
            records = list(dict.fromkeys(key.rpartition(".")[0] for key in keys))
        fields = []
        for record in records:
            if record not in asked:
                for key, (label, kind) in _RECORDS.get(record, {}).items():
                    fields.append(policy_field(tuple(f"{record}.{key}".split(".")), label, kind))
        asked.update(records)
        title = RulebookWords(requirement.title)
        yield Group(title, fields, RulebookWords(requirement.says), rulebook.citation(requirement), across=True)
