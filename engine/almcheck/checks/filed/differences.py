"""Tells what kind of slip each difference looks like: an amount in the wrong bucket or line, missing, or in excess.

`review` calls it, once candidates have been looked for.
"""

from collections.abc import Sequence
from itertools import permutations

import numpy as np

from almcheck.checks.filed.flows import side_name
from almcheck.checks.filed.leads import Lead
from almcheck.checks.filed.pairing import Pair
from almcheck.intake.filed.phrases import NAMED_IN_A_SENTENCE
from almcheck.model.messages import Message
from almcheck.model.results.base import rupees
from almcheck.model.results.filed import Difference
from almcheck.model.wording import in_rupees, listed
from almcheck.rulebook.forms import DYNAMIC


def compared_with(statement: str) -> Message:
    """What a filed statement is reconciled with."""
    return Message("the positions and projections") if statement == DYNAMIC else Message("the positions")


def differences(leads_by_line: Sequence[list[Lead]]) -> list[Difference]:
    """Largest first. Each line's leads are its whole difference, and then its parts."""
    leads = [lead for whole, *parts in leads_by_line for lead in _whole_or_parts(whole, parts)]
    found = []
    unpaired = list(leads)
    for lead, other in permutations(leads, 2):
        if lead in unpaired and other in unpaired and _is_filed_on(lead, other):
            unpaired.remove(lead)
            unpaired.remove(other)
            found.append(_described(lead, other.pair))
    found += [_described(lead, None) for lead in unpaired]
    return sorted(found, key=lambda difference: (-difference.amount, difference.label))


def _whole_or_parts(whole: Lead, parts: list[Lead]) -> list[Lead]:
    """A line's difference is split only if nothing explains all of it, and something explains a part.

    Among many differences a single instalment is bound to fit one by chance, so that alone splits nothing off.
    """
    explained = []
    other_buckets = []
    for part in parts:
        is_a_shift_among_others = whole.kind == "mixed" and len(part.differing) == 2
        if part.fits_a_whole_account or part.rules or is_a_shift_among_others:
            explained.append(part)
        else:
            other_buckets += part.differing
    if whole.accounts or whole.rules or not explained:
        return [whole]
    return [*explained, whole.only(other_buckets)] if other_buckets else explained


def _is_filed_on(lead: Lead, other: Lead) -> bool:
    """Whether what one line lacks is just what another, of the same side, has in excess."""
    if lead.kind != "missing" or lead.pair.side != other.pair.side:
        return False
    return bool((np.abs(lead.difference + other.difference) <= lead.pair.slack + other.pair.slack).all())


def _described(lead: Lead, filed_on: Pair | None) -> Difference:
    statement = lead.pair.statement
    by_bucket = {bucket: int(lead.difference[bucket]) for bucket in lead.differing}
    over = {bucket: paise for bucket, paise in by_bucket.items() if paise > 0}
    under = {bucket: -paise for bucket, paise in by_bucket.items() if paise < 0}
    # A rule that fits whole is likelier than one instalment that happens to.
    accounts = lead.accounts if lead.fits_a_whole_account or not lead.rules else []
    candidates = [*accounts, *lead.rules]
    if filed_on:
        slip = Message("shown on that line")
        candidates = [candidate.model_copy(update={"if_it_were": slip}) for candidate in candidates]
    return Difference(
        kind="other_line" if filed_on else lead.kind,
        label=lead.pair.label,
        side=side_name(statement, lead.pair.side),
        amount=rupees(max(sum(over.values()), sum(under.values()))),
        by_bucket={statement.buckets[bucket]: rupees(paise) for bucket, paise in by_bucket.items()},
        says=_sentence(lead, filed_on, over, under),
        candidates=candidates,
        accounts_fitting=lead.accounts_fitting if accounts else 0,
    )


def _sentence(lead: Lead, filed_on: Pair | None, over: dict[int, int], under: dict[int, int]) -> Message:
    """`over` and `under` are the paise by which the return has too much and too little, by bucket."""
    line = lead.pair.label
    excess = rupees(sum(over.values()))
    shortfall = rupees(sum(under.values()))
    if filed_on:
        return Message(
            "{line}: {amount} in {buckets} is filed on another line: {other}.",
            line=line,
            amount=in_rupees(shortfall),
            buckets=_named(lead, under),
            other=filed_on.label,
        )
    if lead.kind == "missing":
        return Message(
            "{line}: {amount} is missing from {buckets}.",
            line=line,
            amount=in_rupees(shortfall),
            buckets=_named(lead, under),
        )
    if lead.kind == "excess":
        return Message(
            "{line}: {amount} is filed in {buckets} beyond what {positions} hold.",
            line=line,
            amount=in_rupees(excess),
            buckets=_named(lead, over),
            positions=compared_with(lead.pair.statement.ladder.id),
        )
    if lead.kind == "shifted":
        return Message(
            "{line}: {amount} is in the wrong bucket: filed in {wrong}, it belongs in {right}.",
            line=line,
            amount=in_rupees(max(excess, shortfall)),
            wrong=_named(lead, over),
            right=_named(lead, under),
        )
    return Message(
        "{line}: the return has {excess} too much in {over}, and {shortfall} too little in {under}.",
        line=line,
        excess=in_rupees(excess),
        over=_named(lead, over),
        shortfall=in_rupees(shortfall),
        under=_named(lead, under),
    )


def _named(lead: Lead, buckets: dict[int, int]) -> str:
    labels = [lead.label(bucket) for bucket in buckets]
    if len(labels) <= NAMED_IN_A_SENTENCE:
        return listed(labels)
    return Message("{number} buckets from {first} to {last}", number=len(labels), first=labels[0], last=labels[-1])
