"""Looks in a list of accounts for one, or two, whose amounts exactly make up what a filed bucket lacks."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.ladder.schedules import Paise
from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Account, paise
from almcheck.model.wording import exact_rupees, grouped, listed
from almcheck.report.labels import translatable
from almcheck.report.origins import Shortfall
from almcheck.workflows.explain.account_rows import as_account

_CHOICES_NAMED = 3


def possible_causes(file: Path, shortfalls: Sequence[Shortfall]) -> list[tuple[str, list[Account]]]:
    """For each shortfall that can be made up, a sentence and the accounts that it names. `file` is a list by bucket."""
    causes = []
    with pa.memory_map(str(file)) as mapped:
        everything = pa.ipc.open_file(mapped).read_all()
        for shortfall in shortfalls if "bucket" in everything.column_names else ():
            is_in_bucket = pc.is_in(everything["bucket"], pa.array(list(shortfall.buckets)))
            rows = everything.filter(pc.and_(is_in_bucket, pc.greater(everything["row"], 0)))
            count, choices = ways_to_make(paise(shortfall.amount), rows["paise"].to_numpy())
            if count:
                accounts = {at: as_account(rows.slice(at, 1).to_pylist()[0]) for choice in choices for at in choice}
                names = [listed([accounts[at].id for at in choice]) for choice in choices]
                causes.append((_in_words(shortfall, names, count), list(accounts.values())))
    return causes


def ways_to_make(wanted: int, amounts: Paise) -> tuple[int, list[tuple[int, ...]]]:
    """How many single amounts and pairs of amounts come to `wanted`, and the places of the first few."""
    order = np.argsort(amounts, kind="stable")
    order = order[amounts[order] > 0]
    rising = amounts[order]
    singles = order[rising == wanted]
    # The partners of each amount lie between these two places. Only later ones count, so that no pair counts twice.
    first = np.maximum(np.searchsorted(rising, wanted - rising, "left"), np.arange(1, len(rising) + 1))
    beyond = np.searchsorted(rising, wanted - rising, "right")

    def choices() -> Iterator[tuple[int, ...]]:
        yield from ((int(at),) for at in singles)
        for smaller in np.flatnonzero(beyond > first):
            yield from ((int(order[smaller]), int(other)) for other in order[first[smaller] : beyond[smaller]])

    return len(singles) + int(np.maximum(beyond - first, 0).sum()), list(islice(choices(), _CHOICES_NAMED))


def _in_words(shortfall: Shortfall, names: Sequence[str], count: int) -> str:
    says = Message(
        "The {amount} that the return lacks in “{bucket}” is exactly the amount of {accounts}.",
        amount=exact_rupees(shortfall.amount),
        bucket=translatable(shortfall.label),
        accounts=names[0],
    )
    others = [Message("It is also that of {accounts}.", accounts=name) for name in names[1:]]
    if count > len(names):
        others.append(Message("Other choices that fit as well: {number}.", number=grouped(count - len(names), 0)))
    return sentences(says, *others)
