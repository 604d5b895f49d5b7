"""Tells what kind of slip each difference looks like: an amount in the wrong bucket or line, missing, or in excess."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

import numpy as np

from almcheck.checks.filed.candidates import Lead
from almcheck.checks.filed.pairing import Pair
from almcheck.checks.filed.statement import Filed
from almcheck.model.results.base import rupees
from almcheck.model.results.filed import Difference, Kind
from almcheck.model.wording import in_rupees, listed
from almcheck.rulebook.forms import DYNAMIC

_BUCKETS_NAMED = 3


def leads_of(pair: Pair) -> list[Lead]:
    """The whole difference; then, in case it is several slips, equal and opposite buckets and the single ones left."""
    whole = Lead(pair, pair.difference)
    left, parts = whole.differing.tolist(), []
    while left:
        first = left.pop(0)
        opposite = [at for at in left if _part(whole, [first, at]).kind == "shifted"][:1]
        left = [at for at in left if at not in opposite]
        parts.append(_part(whole, [first, *opposite]))
    return [whole, *parts] if len(parts) > 1 else [whole]


def differences(filed: Filed, searched: Sequence[list[Lead]]) -> list[Difference]:
    """Largest first."""
    leads = [lead for own in searched for lead in _chosen(*own)]
    found = []
    for lead, other in permutations(list(leads), 2):
        slack = lead.pair.slack + other.pair.slack
        cancel = (np.abs(lead.difference + other.difference) <= slack).all()
        unexplained = lead in leads and other in leads
        if cancel and unexplained and lead.pair.side == other.pair.side and lead.kind == "missing":
            leads = [one for one in leads if one not in (lead, other)]
            found.append(_described(filed, lead, other.pair))
    found += [_described(filed, lead, None) for lead in leads]
    return sorted(found, key=lambda one: (-one.amount, one.label))


def _part(whole: Lead, buckets: Sequence[int]) -> Lead:
    kept = np.isin(np.arange(len(whole.difference)), buckets)
    return replace(whole, difference=whole.difference * kept, accounts=[], rules=[])


def _chosen(whole: Lead, *parts: Lead) -> Iterator[Lead]:
    """Among many differences a single instalment is bound to fit one by chance, so that alone splits nothing off."""
    is_mixed = whole.kind == "mixed"
    told = [part for part in parts if part.fits_whole or part.rules or (is_mixed and len(part.differing) == 2)]
    if whole.accounts or whole.rules or not told:
        yield whole
        return
    yield from told
    if rest := [at for part in parts if part not in told for at in part.differing.tolist()]:
        yield _part(whole, rest)


def _described(filed: Filed, lead: Lead, shown_on: Pair | None) -> Difference:
    kind: Kind = "other_line" if shown_on else lead.kind
    by_bucket = {at: int(lead.difference[at]) for at in lead.differing.tolist()}
    over, under = ({at: abs(paise) for at, paise in by_bucket.items() if sign * paise > 0} for sign in (1, -1))
    more, less = sum(over.values()), sum(under.values())

    def named(buckets: dict[int, int]) -> str:
        labels = list(map(lead.label, buckets))
        if len(labels) <= _BUCKETS_NAMED:
            return listed(labels)
        return f"{len(labels)} buckets from {labels[0]} to {labels[-1]}"

    size = in_rupees(rupees(max(more, less)))
    holders = "the positions and projections" if filed.ladder.id == DYNAMIC else "the positions"
    says = {
        "shifted": f"{size} is in the wrong bucket: filed in {named(over)}, it belongs in {named(under)}.",
        "missing": f"{size} is missing from {named(under)}.",
        "excess": f"{size} is filed in {named(over)} beyond what {holders} hold.",
        "other_line": f"{size} in {named(under)} is filed on another line: {shown_on and shown_on.label}.",
        "mixed": f"the return has {in_rupees(rupees(more))} too much in {named(over)}, "
        f"and {in_rupees(rupees(less))} too little in {named(under)}.",
    }[kind]
    # A rule that fits whole is likelier than one instalment that happens to.
    accounts = lead.accounts if lead.fits_whole or not lead.rules else []
    candidates = [*accounts, *lead.rules]
    if shown_on:
        candidates = [one.model_copy(update={"if_it_were": "shown on that line"}) for one in candidates]
    return Difference(
        kind=kind,
        label=lead.pair.label,
        side=filed.side_names[lead.pair.side],
        amount=rupees(max(more, less)),
        by_bucket={filed.buckets[at]: rupees(paise) for at, paise in by_bucket.items()},
        says=f"{lead.pair.label}: {says}",
        candidates=candidates,
        accounts_fitting=lead.fitting if accounts else 0,
    )
