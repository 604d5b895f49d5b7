"""Pairs new tables with the slots that they are for.

The columns must fit. Where several do, the account numbers decide, then the closer columns, then the product codes,
and last the names. A pair is made only if each is the other's one best choice.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property

from almcheck.folder.incoming.names import are_alike, fits_pattern, is_numbered, without_folders
from almcheck.folder.incoming.shapes import SAME_LAYOUT, Shape, likeness, share_of_accounts
from almcheck.folder.incoming.slots import Slot
from almcheck.intake.source import folded

# A smaller share of accounts in common may be chance.
_TELLING_SHARE = 0.3


@dataclass(eq=False)
class Pair:
    slot: Slot
    # The new file's name, and its table.
    file: str
    shape: Shape

    @cached_property
    def columns(self) -> float:
        return self.slot.fit(self.shape)

    @cached_property
    def accounts(self) -> float:
        return share_of_accounts(self.slot.shape, self.shape) if self.slot.shape else 0

    @cached_property
    def codes(self) -> float:
        known = self.slot.shape.codes if self.slot.shape else set(self.slot.basis.codes if self.slot.basis else ())
        return likeness(known, self.shape.codes)

    @property
    def sheet_name(self) -> float:
        ours = folded(self.slot.sheet or "")
        theirs = folded(self.shape.sheet or "")
        if not ours or not theirs:
            return 0
        return 1 if ours == theirs else SequenceMatcher(None, ours, theirs).ratio() * 0.7

    @property
    def file_name(self) -> float:
        if is_numbered(self.file, self.slot.file) or fits_pattern(self.file, without_folders(self.slot.file)):
            return 1
        return 0.6 if are_alike(self.file, self.slot.file) else 0

    @property
    def is_convincing(self) -> bool:
        """Columns that are only alike need something more to go with them."""
        is_named_alike = self.file_name > 0 or self.sheet_name == 1
        return self.columns >= SAME_LAYOUT or is_named_alike or self.has_its_accounts

    @property
    def has_its_accounts(self) -> bool:
        return self.accounts > _TELLING_SHARE


# Each kind of evidence, with the lead that one pair needs over another.
_EVIDENCE: tuple[tuple[Callable[[Pair], float], float], ...] = (
    (lambda pair: pair.accounts, _TELLING_SHARE),
    (lambda pair: pair.columns, 0.1),
    (lambda pair: pair.codes, 0.5),
    (lambda pair: pair.sheet_name, 0.2),
    (lambda pair: pair.file_name, 0.3),
)


def possible_pairs(slots: Sequence[Slot], tables: Iterable[tuple[str, Shape]]) -> list[Pair]:
    pairs = (Pair(slot, file, shape) for file, shape in tables for slot in slots)
    return [pair for pair in pairs if pair.columns]


def contending(pairs: Sequence[Pair]) -> list[Pair]:
    """Files in use contend with awaited ones, so that a correction of one is not taken for an awaited file.

    One does not, if it has other accounts and an awaited file's columns fit as well.
    """

    def is_ruled_out(pair: Pair) -> bool:
        theirs = pair.slot.shape
        awaited = [other for other in pairs if other.shape is pair.shape and other.slot.is_awaited]
        if pair.slot.is_awaited or not theirs or not any(other.columns >= pair.columns for other in awaited):
            return False
        return bool(len(theirs.accounts) and len(pair.shape.accounts)) and not pair.accounts

    return [pair for pair in pairs if not is_ruled_out(pair)]


def likeliest(pairs: Sequence[Pair]) -> list[Pair]:
    """Several, if nothing tells them apart."""
    best = list(pairs)
    for evidence, lead in _EVIDENCE:
        if len(best) > 1:
            most = max(map(evidence, best))
            best = [pair for pair in best if evidence(pair) > most - lead]
    return best


def settled(pairs: Sequence[Pair]) -> list[Pair]:
    """Once a pair is made, its slot and its table are no longer rivals to any other."""
    made: list[Pair] = []
    left = list(pairs)
    while pair := next((pair for pair in left if _is_mutual(pair, left)), None):
        made.append(pair)
        left = [other for other in left if other.slot is not pair.slot and other.shape is not pair.shape]
    return made


def _is_mutual(pair: Pair, pairs: Sequence[Pair]) -> bool:
    if likeliest([other for other in pairs if other.shape is pair.shape]) != [pair]:
        return False
    return likeliest([other for other in pairs if other.slot is pair.slot]) == [pair]
