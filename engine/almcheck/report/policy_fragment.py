"""What a study proposes, as the text of a policy. What is not fit to adopt stands in it only as a comment."""

import json
import math
import textwrap
from collections.abc import Iterator

from almcheck.model.results.history import Accounts, Balances, History
from almcheck.model.wording import listed

_OPENING = (
    "Proposed by `almcheck study`. Copy what is approved into the policy, and record who approved each head, as in "
    "`approved: {by: ALCO, date: 2026-05-10}`."
)


def policy_fragment(history: History, statement: str, within: str) -> str:
    """`within` is the bucket in which a year ends, to which a year's early repayments are moved."""
    behaviour = [line for one in history.balances for line in _behaviour(one)]
    stresses = [line for one in history.loans for line in _stress(one, "prepayment", statement, within, "lapses")]
    stresses += [line for one in history.deposits for line in _stress(one, "withdrawal", statement, within, "stays")]
    prepayment = [line for one in history.loans for line in _prepayment(one)]
    lines = [*_comment(_OPENING, ""), *_section("behaviour", behaviour, "{}")]
    lines += [*_section("prepayment", prepayment, "{}"), *_section("stresses", stresses, "[]")]
    return "\n".join(lines) + "\n"


def _section(key: str, lines: list[str], empty: str) -> list[str]:
    has_entries = any(not line.lstrip().startswith("#") for line in lines)
    return [f"{key}:" if has_entries else f"{key}: {empty}", *lines] if lines else []


def _behaviour(balances: Balances) -> Iterator[str]:
    if not (proposal := balances.proposal):
        yield from _comment(f"{balances.id}: {balances.unproposed}")
        return
    days, split = list(balances.amounts), ", ".join(f"{name}: {share:g}" for name, share in proposal.split.items())
    lines = [
        f"{_key(balances.id)}:",
        "  splits:",
        f"    {proposal.statement}: {{{split}}}",
        f"  study: {{from: {balances.since or days[0]}, to: {days[-1]}}}",
    ]
    yield from _comment(" ".join([f"{balances.id}:", *proposal.warnings])) if proposal.warnings else ()
    yield from _entry(lines, proposal.missing)


def _prepayment(loans: Accounts) -> Iterator[str]:
    """Rounded down, so that no more is counted on than was seen."""
    if not 0 < (rate := math.floor(100 * (loans.yearly_pct or 0)) / 100) < 100:
        yield from _comment(f"{loans.id}: no rate of prepayment was measured.")
        return
    lines = [
        f"{_key(loans.id)}:",
        f"  annual_pct: {rate:g}",
        f"  study: {{from: {loans.months[0].start}, to: {loans.months[-1].end}}}",
    ]
    yield from _comment("If you adopt this rate, leave out the stress of prepayment below, which would add to it.")
    yield from _entry(lines, loans.missing)


def _key(head: str) -> str:
    return head if head.isidentifier() else json.dumps(head)


def _stress(accounts: Accounts, what: str, statement: str, within: str, interest: str) -> Iterator[str]:
    if not (share := round(accounts.yearly_pct or 0, 2)):
        yield from _comment(f"{accounts.id}: no {what} was measured.")
        return
    move = f"statement: {statement}, when: {{head: {json.dumps(accounts.id)}, asset_class: standard}}, after: {within}"
    lines = [
        f"- id: {json.dumps(f'observed-{what}-{accounts.id}')}",
        f"  title: {json.dumps(f'{accounts.label}: a year of {what} at the observed rate', ensure_ascii=False)}",
        "  moves:",
        f"    - {{{move},",
        f"       share_pct: {share:g}, to: {within}, interest: {interest}}}",
    ]
    yield from _entry(lines, accounts.missing)


def _entry(lines: list[str], missing: list[str]) -> Iterator[str]:
    yield from _comment(f"Not fit to adopt without {listed(missing)}.") if missing else ()
    yield from (f"  {'# ' * bool(missing)}{line}" for line in lines)


def _comment(text: str, indent: str = "  ") -> list[str]:
    return textwrap.wrap(text, 110, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")
