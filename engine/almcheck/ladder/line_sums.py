"""Adds a group's rows to the sums from which every worksheet is filled."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import Fact
from almcheck.classify.lines import Claim, Settled, Share
from almcheck.classify.possibilities import possibilities
from almcheck.ladder.customers import ByCustomer, Keys, customer_keys
from almcheck.ladder.group import Group
from almcheck.ladder.schedules import Paise
from almcheck.ladder.shares import Shares
from almcheck.ladder.tally import LARGEST_KEPT, Sum, Tally, Waiting
from almcheck.ladder.terms import Terms
from almcheck.model.results.base import Account, paise
from almcheck.rulebook.worksheets import CUSTOMER, ROWS, Line, Worksheet


class Taken(NamedTuple):
    """What a line takes of each row of a group, before its factor. `open_on` are the columns that leave it open."""

    sheet: Worksheet
    line: Line
    paise: Paise
    open_on: tuple[str, ...]


class LineSums:
    """For one batch. `whole` is the book's tally so far, read only to skip accounts too small to keep."""

    def __init__(self, terms: Terms, tally: Tally, whole: Tally) -> None:
        self._terms, self._tally, self._whole = terms, tally, whole
        self._keys: Keys | None = None

    def add(self, group: Group) -> None:
        terms, tally = self._terms, self._tally
        claims = {sheet.id: terms.lines.claims(sheet, group.facts) for sheet in terms.worksheets}
        every = [claim for found in claims.values() for claim in found]
        highest = {line.highest for sheet in terms.worksheets for line in sheet.lines}
        added = [share for share in dict.fromkeys(claim.share for claim in every) if share.column not in highest]
        shares = Shares(group, added)
        totals = list(self._add_totals(group))
        if any(name in answers for name in totals for claim in every for answers, _ in claim.outcomes):
            tally.waiting.append(
                Waiting(group.facts, totals, self._customers(group), {one: shares[one] for one in added})
            )
        else:
            for share in added:
                add_signed(tally, Sum(group.facts, share), shares[share])
        for share in {claim.share for claim in every} - set(added):
            figure, key = 0.0 if share.endless else float(group.number(share.column).max()), Sum(group.facts, share)
            tally.highest[key] = max(figure, tally.highest.get(key, figure))
        for sheet in terms.worksheets:
            for one in taken(terms, sheet, claims[sheet.id], shares, group):
                self._note(group, one)

    def _add_totals(self, group: Group) -> Iterator[str]:
        """Gives the totals by customer to which these rows certainly belong."""
        world = self._terms.lines.world(group.facts)
        for name, rows in self._terms.customer_totals.items():
            ((_, worlds),) = possibilities(world, [rows], lambda one, entry: one.selects(entry))
            selected = [found for _, (found,) in worlds]
            if any(selected):
                total = self._tally.by_customer.setdefault(name, ByCustomer())
                total.add(self._customers(group), group.net, certain=all(selected))
            if all(selected):
                yield name

    def _customers(self, group: Group) -> Keys:
        if self._keys is None:
            self._keys = customer_keys(group.batch)
        return self._keys.take(group.at)

    def _note(self, group: Group, one: Taken) -> None:
        name = f"{one.sheet.id}.{one.line.id}"
        if one.line.by == CUSTOMER:
            total, keys = self._tally.by_customer.setdefault(name, ByCustomer()), self._customers(group)
            total.add(keys, one.paise, certain=not one.open_on)
            total.name(group.batch, group.at, keys, one.paise)
            total.missing.update(one.open_on)
            return
        if one.line.highest:
            figures = np.nan_to_num(group.number(one.line.highest), nan=-np.inf)
            top = np.argsort(-figures, kind="stable")[:LARGEST_KEPT]
            listed = zip(figures[top].tolist(), accounts_of(group, one, top), strict=True)
            self._tally.highest_rows.setdefault(name, []).extend(listed)
            return
        known, sizes = self._whole.line_accounts.get(name, []), np.abs(one.paise)
        floor = abs(paise(known[-1].amount or Decimal(0))) if len(known) == LARGEST_KEPT else 1
        if len(pick := np.flatnonzero(sizes >= floor)) > LARGEST_KEPT:
            pick = pick[sizes[pick] >= np.partition(sizes[pick], -LARGEST_KEPT)[-LARGEST_KEPT]]
            pick = pick[np.argsort(-sizes[pick], kind="stable")[:LARGEST_KEPT]]
        if len(pick):
            self._tally.line_accounts.setdefault(name, []).extend(accounts_of(group, one, pick))


def taken(
    terms: Terms, sheet: Worksheet, claims: list[Claim], shares: Shares, group: Group, settled: Settled = ()
) -> Iterator[Taken]:
    """A line that counts rows, or finds the highest, is given their amounts, by which they are listed."""
    found: dict[tuple[str, tuple[str, ...]], list[Share]] = {}
    for claim in claims:
        for name in sorted({line for lines in claim.patterns(settled) for line in lines}) if settled else claim.takers:
            found.setdefault((name, tuple(terms.lines.causes(claim, name, settled))), []).append(claim.share)
    for (name, open_on), parts in found.items():
        line = sheet.line[name]
        if line.highest:
            yield Taken(sheet, line, group.net, open_on)
        else:
            total = sum((shares[share] for share in parts[1:]), shares[parts[0]])
            yield Taken(sheet, line, group.net * (total != 0) if line.of == [ROWS] else total, open_on)


def accounts_of(group: Group, one: Taken, pick: Paise) -> list[Account]:
    note = f"Depends on {' and '.join(one.open_on)}" if one.open_on else None
    note = note and note.replace("the customer column", "its customer's total")
    return [account.model_copy(update={"note": note}) for account in group.accounts(pick, one.paise[pick])]


def add_signed(tally: Tally, key: Sum, amounts: Paise) -> None:
    """Rows of either sign are kept apart, as a range must let each go its own way."""
    below = int(amounts[amounts < 0].sum()) if amounts.min(initial=0) < 0 else 0
    tally.sums[key] += int(amounts.sum()) - below
    if below:
        tally.sums[key._replace(negative=True)] += below


def settle_customers(terms: Terms, tally: Tally) -> None:
    """Adds the rows that waited for their customers' totals. One whose band is still open is added as not known."""
    while tally.waiting:
        waiting = tally.waiting.pop()
        answers: list[Settled] = [()]
        codes = np.zeros(len(waiting.customers), np.int64)
        for name in waiting.totals:
            bands, words = customer_bands(terms, tally, name, waiting.customers)
            codes = codes * len(words) + bands
            answers = [one if word is None else (*one, (name, word)) for one in answers for word in words]
        for code in np.unique(codes).tolist():
            for share, amounts in waiting.shares.items():
                add_signed(tally, Sum(waiting.facts, share, answers[code]), amounts[codes == code])


def customer_bands(terms: Terms, tally: Tally, name: str, keys: Keys) -> tuple[Paise, list[Fact | None]]:
    """Each customer's place among the figures that stand for the bands of a total. The last is None, for not known."""
    total, bands = tally.by_customer[name], terms.classifier.bands
    (least, most), (less, more) = total.ends(keys), total.unnamed()
    (low, words), (high, _) = bands.band(name, (least + less) / 100), bands.band(name, (most + more) / 100)
    return np.where(low == high, low, len(words) - 1).astype(np.int64), [*words[:-1], None]
