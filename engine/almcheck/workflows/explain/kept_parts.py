"""Picks the rows of the parts that a line keeps, such as its ten largest lenders, or of one of its parts."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import BLANK, Facts
from almcheck.intake.batch import Batch
from almcheck.ladder.customers import ByCustomer, Keys, customer_keys
from almcheck.ladder.group import Group, Mask, Rows
from almcheck.ladder.tally import Tally
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.formula import parsed
from almcheck.model.messages import Message
from almcheck.rulebook.worksheets import CUSTOMER, FORM_LINE, LineDefinition

# The key of the rows that name no customer.
_NOBODY = 0
# Each customer that is named beside its accounts takes a pass over the rows.
_MOST_UNLISTED_NAMED = 1000
_MAY_BE_ANYONES = Message("It names no customer, so it may belong to any.")


class Picked(NamedTuple):
    """Some of the rows that were offered, and what is to be said beside them."""

    rows: Mask
    note: str


class KeptParts:
    """`part` is the index of one part, as the results list them. Without it, every part that is kept is taken.

    `further_words` are the words or form lines that the line keeps but the results do not list.
    """

    def __init__(
        self, tally: Tally, filled: Filled, line: LineDefinition, part: int | None, further_words: Collection[str] = ()
    ) -> None:
        self._further_words = set(further_words)
        self._line = line
        names = list(filled.rows(line).parts) if line.by else []
        keeps_only_some = bool(line.largest or line.above)
        # The words or form lines that are taken. None takes them all.
        self._words: set[str] | None = None
        # For a line by customer: the name of each one that is listed, by key, and the keys of any further ones.
        self._names: dict[int, str] = {}
        self._unlisted: Keys = np.zeros(0, np.uint64)
        if line.by == CUSTOMER:
            totals = tally.by_customer.get(f"{filled.sheet.id}.{line.id}", ByCustomer())
            self._choose_customers(totals, filled, names, part)
        elif part is not None:
            self._words = {names[part]}
        elif keeps_only_some:
            self._words = {*names, *further_words, BLANK}

    def drop_the_listed(self) -> None:
        """Leaves only the parts that the results do not list."""
        self._names = {}
        self._words = None if self._line.by == CUSTOMER else self._further_words

    def _choose_customers(self, totals: ByCustomer, filled: Filled, names: list[str], part: int | None) -> None:
        keys = totals.keys()
        _, most = totals.ends(keys)
        by_name = {name: key for key, (_, name) in totals.names.items()}
        has_unnamed_rows = any(totals.unnamed())
        customers = names[:-1] if has_unnamed_rows else names
        # A customer whose name was not kept is called by its rank, and is the largest of those that have no name.
        largest_first = (int(keys[place]) for place in np.argsort(-most, kind="stable"))
        nameless = (key for key in largest_first if key not in totals.names)
        listed = [(by_name[name] if name in by_name else next(nameless), name) for name in customers]
        if has_unnamed_rows:
            listed.append((_NOBODY, _MAY_BE_ANYONES))
        self._names = dict(listed if part is None else [listed[part]])
        if self._line.above and part is None:
            threshold = 100 * filled.worked(parsed(self._line.above)).low
            over = keys[most > float(threshold)]
            self._unlisted = over[~np.isin(over, np.array(list(self._names), np.uint64))]

    def among(self, group: Group, at: Rows, form_line: str, keys_by_batch: dict[int, Keys]) -> Iterator[Picked]:
        """`at` are some of a group's rows, by their places in its batch. `keys_by_batch` spares hashing twice."""
        if self._line.by == CUSTOMER:
            if id(group.batch) not in keys_by_batch:
                keys_by_batch[id(group.batch)] = customer_keys(group.batch)
            yield from self._customers_among(group.batch, at, keys_by_batch[id(group.batch)][at])
            return
        if self.takes(form_line, group.facts):
            yield Picked(np.ones(len(at), np.bool_), "")

    def takes(self, form_line: str, facts: Facts) -> bool:
        """For a line that is not totalled by customer."""
        if self._words is None:
            return True
        return (form_line if self._line.by == FORM_LINE else facts.word(str(self._line.by))) in self._words

    def _customers_among(self, batch: Batch, at: Rows, keys: Keys) -> Iterator[Picked]:
        listed = np.array(list(self._names), np.uint64)
        for key in listed[np.isin(listed, keys)]:
            yield Picked(keys == key, self._names[int(key)])
        if len(self._unlisted) > _MOST_UNLISTED_NAMED:
            yield Picked(np.isin(keys, self._unlisted), "")
        elif batch.customers is not None:
            for key in self._unlisted[np.isin(self._unlisted, keys)]:
                rows = keys == key
                yield Picked(rows, batch.customers[int(at[rows][0])].as_py())
