"""What a person's confirmation of a written policy covers.

It keeps a fingerprint of each figure and each finding, so that one which is changed, added or deleted afterwards
must be confirmed again. A confirmation that was written by hand has none, and covers the entries as they are.
"""

import hashlib
from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.rulebook.policy import Clause, DutyEntry, Policy, is_within

# The figures that a written policy may give: by their own keys, and by the key of the table that holds them.
_FIGURES = (
    *("approved", "reviewed", "validation", "alco.chair"),
    *(f"trading_book.{term}" for term in ("kept", "max_maturity", "holding_days", "cut_loss_pct")),
    *(f"limits.{kind}" for kind in ("lcr", "earnings_at_risk", "equity_fall")),
)
_TABLES = tuple(
    f"limits.{kind}"
    for kind in ("mismatch", "cumulative_mismatch", "stock_ratios", "rate_gap.max_pct", "survival_days")
)
_RATE_BASE = "limits.rate_gap.base"
# Minutes can be attached, and a resolution's number given, without changing a figure.
_ATTACHED = ("reference", "document")
_DUTIES = "duties"
_DIGITS = 12
_TYPED_IN = Message("This was typed in, and was not read from the document.")


def fingerprints(policy: Policy) -> dict[str, str]:
    """Of all that a person would confirm by signing now, by key."""
    proposed = policy.written.proposed if policy.written else {}
    figures = {key: mark for key, mark in _of_figures(policy).items() if key not in proposed}
    return figures | {f"{_DUTIES}.{name}": _of_finding(entry) for name, entry in policy.duties.items() if entry.finding}


def is_finding_confirmed(policy: Policy, duty: str) -> bool:
    confirmed = policy.written.confirmed if policy.written else None
    entry = policy.duties.get(duty)
    if not (confirmed and entry and entry.finding):
        return False
    return confirmed.fingerprints is None or confirmed.fingerprints.get(f"{_DUTIES}.{duty}") == _of_finding(entry)


def reopened_figures(policy: Policy) -> dict[str, Clause]:
    """The figures that are not listed as proposed, and yet are not as any named person confirmed them."""
    written = policy.written
    if not written:
        return {}
    if not written.confirmed:
        return dict(written.clauses)
    signed = written.confirmed.fingerprints
    if signed is None:
        return {}
    now = _of_figures(policy)
    keys = (key for key in now | signed if not is_within(key, _DUTIES) and key not in written.proposed)
    return {
        key: written.clauses.get(key, Clause(words=str(_TYPED_IN))) for key in keys if now.get(key) != signed.get(key)
    }


def as_confirmed(policy: Policy) -> Policy:
    """With each figure that must be confirmed again as a proposal."""
    reopened = reopened_figures(policy)
    if not (policy.written and reopened):
        return policy
    clauses = {key: clause for key, clause in policy.written.clauses.items() if key not in reopened}
    written = policy.written.model_copy(update={"clauses": clauses, "proposed": reopened | policy.written.proposed})
    return policy.model_copy(update={"written": written})


def _of_figures(policy: Policy) -> dict[str, str]:
    values = dict(_values(policy.model_dump(by_alias=True, exclude={"written", _DUTIES, "stresses"}), ()))
    keys = [
        *_FIGURES,
        *(key for key in values if any(is_within(key, table) for table in _TABLES)),
        *(f"limits.lines.{line}" for line in policy.limits.lines),
        *(policy.written.clauses if policy.written else ()),
    ]
    found = {}
    for key in keys:
        if held := sorted(f"{inner}={text}" for inner, text in values.items() if is_within(inner, key)):
            base = values.get(_RATE_BASE, "") if is_within(key, "limits.rate_gap") else ""
            found[key] = _fingerprint([*held, base])
    return found


def _values(part: object, place: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    """Each value with its key, as text that is the same for 10 and 10.0."""
    if isinstance(part, dict):
        for name, inner in part.items():
            if name not in _ATTACHED:
                yield from _values(inner, (*place, str(name)))
    elif part is not None:
        yield ".".join(place), f"{part.normalize():f}" if isinstance(part, Decimal) else str(part)


def _of_finding(entry: DutyEntry) -> str:
    return _fingerprint([entry.finding or "", entry.note or "", *(passage.words for passage in entry.passages)])


def _fingerprint(texts: list[str]) -> str:
    """Spacing is left out, since it may change when the file is written again."""
    bare = ("".join(char for char in text if char.isprintable() and char != " ") for text in texts)
    # The letter keeps it from being read as a number.
    return "f" + hashlib.sha256("\n".join(bare).encode()).hexdigest()[:_DIGITS]
