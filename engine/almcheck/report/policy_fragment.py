"""Writes what a study proposes as YAML, ready to be copied into a policy. The study's workflow calls this.

An entry that is not fit to adopt is commented out. Like the rest of a policy file, the comments are in English.
"""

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
_COMMENT_WIDTH = 110


def policy_fragment(history: History, statement: str, within: str) -> str:
    """`within` is the bucket in which a year ends, to which a year's early repayments are moved."""
    behaviour: list[str] = []
    prepayment: list[str] = []
    stresses: list[str] = []
    for balances in history.balances:
        behaviour += _behaviour(balances)
    for loans in history.loans:
        prepayment += _prepayment(loans)
        stresses += _stress(loans, "prepayment", statement, within, interest="lapses")
    for deposits in history.deposits:
        stresses += _stress(deposits, "withdrawal", statement, within, interest="stays")
    lines = [
        *_comment(_OPENING, indent=""),
        *_section("behaviour", behaviour, empty="{}"),
        *_section("prepayment", prepayment, empty="{}"),
        *_section("stresses", stresses, empty="[]"),
    ]
    return "\n".join(lines) + "\n"


def _section(key: str, lines: list[str], empty: str) -> list[str]:
    """A section of comments alone is given its `empty` value, so that the YAML is still a valid policy."""
    if not lines:
        return []
    has_entries = any(not line.lstrip().startswith("#") for line in lines)
    return [f"{key}:" if has_entries else f"{key}: {empty}", *lines]


def _behaviour(balances: Balances) -> Iterator[str]:
    proposal = balances.proposal
    if not proposal:
        yield from _comment(f"{balances.id}: {balances.unproposed}")
        return
    days = list(balances.amounts)
    split = ", ".join(f"{bucket}: {share:g}" for bucket, share in proposal.split.items())
    lines = [
        f"{_key(balances.id)}:",
        "  splits:",
        f"    {proposal.statement}: {{{split}}}",
        f"  study: {{from: {balances.since or days[0]}, to: {days[-1]}}}",
    ]
    if proposal.warnings:
        yield from _comment(" ".join([f"{balances.id}:", *proposal.warnings]))
    yield from _entry(lines, proposal.missing)


def _prepayment(loans: Accounts) -> Iterator[str]:
    # Rounded down, so that no more is counted on than was seen.
    rate = math.floor(100 * (loans.yearly_pct or 0)) / 100
    if not 0 < rate < 100:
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
    share = round(accounts.yearly_pct or 0, 2)
    if not share:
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
    if missing:
        yield from _comment(f"Not fit to adopt without {listed(missing)}.")
    prefix = "  # " if missing else "  "
    yield from (prefix + line for line in lines)


def _comment(text: str, indent: str = "  ") -> list[str]:
    return textwrap.wrap(text, _COMMENT_WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")
