"""Matches codes to the entries of a lookup: exactly, then as a spreadsheet may have respelt them, then by pattern."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.ids import read_ids
from almcheck.intake.source import folded

NO_ENTRY = -1
_BETWEEN, _LAST = "\x1f", "\U0010ffff"
_NUMBERED = r"^(.*?)0*([0-9]{1,40})$"


def fold(cells: pa.Array) -> pa.Array:
    """`folded`, for a whole column. Only cells that are not plain ASCII go through Python."""
    cells = read_ids(cells.dictionary_decode() if pa.types.is_dictionary(cells.type) else cells)
    _, data = arrays.to_bytes(cells)
    if data.min(initial=255) <= ord(" ") or data.max(initial=0) > ord("~"):
        odd = np.flatnonzero(arrays.matches(cells, "[^ -~]|  |^ | $"))
        codes, texts = arrays.distinct(arrays.take(cells, odd))
        places = np.arange(len(cells))
        places[odd] = len(cells) + codes
        cells = arrays.take(pa.concat_arrays([cells, arrays.texts(list(map(folded, texts)))]), places)
    return pc.ascii_lower(cells)


def name_keys(names: pa.Array) -> pa.Array:
    """What two spellings of one customer or account share: case, padding, leading zeros and .0 do not count."""
    return pc.ascii_upper(_bare(fold(names)))


def together(parts: Sequence[pa.Array]) -> pa.Array:
    return parts[0] if len(parts) == 1 else pc.binary_join_element_wise(*parts, arrays.texts([_BETWEEN])[0])


def kinds(cells: pa.Array) -> tuple[Indices, Indices]:
    """Each cell's place among the distinct ones, and the first cell of each of those."""
    coded = cells.dictionary_encode()
    codes = arrays.values(coded.indices, np.int32).astype(np.intp)
    firsts = np.zeros(len(coded.dictionary), np.intp)
    firsts[codes[::-1]] = np.arange(len(codes))[::-1]
    return codes, firsts


def is_backwards(key: str) -> bool:
    low, _, high = (end.strip() for end in key.partition(".."))
    return low.isdecimal() and high.isdecimal() and _by_number(low) > _by_number(high)


def _whole(codes: pa.Array) -> pa.Array:
    """1100.0 is 1100."""
    dotted = (arrays.to_bytes(codes)[1] == ord(".")).any()
    return pc.replace_substring_regex(codes, r"^([0-9]+)\.0+$", r"\1") if dotted else codes


def _bare(codes: pa.Array) -> pa.Array:
    """What is left of a code once a spreadsheet has taken it for a number."""
    codes = _whole(codes)
    if not arrays.truths(pc.starts_with(codes, "0")).any():
        return codes
    unpadded = pc.ascii_lpad(pc.ascii_ltrim(codes, "0"), 1, "0")
    return pc.if_else(pc.ascii_is_decimal(codes), unpadded, codes)


def _by_number(code: str) -> str:
    """Sorts gl9 before gl10, and keeps the codes of one stem together."""
    found = re.match(_NUMBERED, code)
    return f"{found[1]}\0{found[2]:0>40}" if found else _LAST


def _by_length(code: str) -> str:
    return f"{len(code):09}{code}"


@dataclass
class Match:
    """For each key, its entry; and a rival that fits as well and says something else."""

    entries: Indices
    rivals: Indices
    respelt: Mask
    # A bit for the length of each key that is matched whole, to tell 007 from 7.
    lengths: np.ndarray


class _Exact:
    def __init__(self, keys: pa.Array, says: Indices) -> None:
        self.codes, self.firsts = kinds(keys)
        self._keys, self._rivals = arrays.take(keys, self.firsts), np.full(len(self.firsts), NO_ENTRY)
        differing = np.flatnonzero(says != says[self.firsts[self.codes]])[::-1]
        self._rivals[self.codes[differing]] = differing

    def find(self, keys: pa.Array) -> tuple[Indices, Indices]:
        # The block's keys are hashed and not the register's, which may be far more.
        codes, firsts = kinds(keys)
        found = pc.index_in(self._keys, value_set=arrays.take(keys, firsts))
        own = np.flatnonzero(arrays.truths(found.is_valid()))
        entries, rivals = np.full((2, len(firsts)), NO_ENTRY)
        at = arrays.values(found, np.int32)[own]
        entries[at], rivals[at] = self.firsts[own], self._rivals[own]
        return entries[codes], rivals[codes]


class _Sorted:
    def __init__(self, forms: pa.Array) -> None:
        self.order = arrays.values(pc.sort_indices(forms), np.uint64).astype(np.intp)
        self.ranks = np.empty_like(self.order)
        self.ranks[self.order] = np.arange(len(forms))
        self._form: Callable[[int], str] = lambda rank: arrays.cell(forms, int(self.order[rank]))

    def span(self, low: str, high: str) -> tuple["_Sorted", int, int]:
        ranks = range(len(self.order))
        return self, bisect_left(ranks, low, key=self._form), bisect_right(ranks, high, key=self._form)


class _Codes:
    """One part of some keys, sorted in each way that makes what a pattern covers a single run."""

    def __init__(self, codes: pa.Array) -> None:
        self._codes = _whole(codes)

    def span(self, pattern: str) -> tuple[_Sorted, int, int]:
        low, dots, high = (end.strip() for end in pattern.partition(".."))
        if dots and low and high:
            ends = _by_number(low), _by_number(high)
            if _LAST not in ends and ends[0][:-40] == ends[1][:-40]:
                return self._numbers.span(*ends)
            if len(low) == len(high):
                return self._lengths.span(_by_length(low), _by_length(high))
        if pattern.endswith("*"):
            return self._texts.span(pattern[:-1], pattern[:-1] + _LAST)
        if pattern.isdecimal():
            return self._numbers.span(_by_number(pattern), _by_number(pattern))
        return self._texts.span(pattern, pattern)

    @cached_property
    def _texts(self) -> _Sorted:
        return _Sorted(self._codes)

    @cached_property
    def _numbers(self) -> _Sorted:
        stems = pc.ascii_rtrim(self._codes, "0123456789")
        digits = pc.replace_substring_regex(self._codes, "^.*[^0-9]", "")
        padded = pc.if_else(pc.ascii_is_decimal(digits), pc.ascii_lpad(digits, 40, "0"), digits)
        return _Sorted(pc.binary_join_element_wise(stems, padded, arrays.texts(["\0"])[0]))

    @cached_property
    def _lengths(self) -> _Sorted:
        lengths = pc.ascii_lpad(pc.utf8_length(self._codes).cast(pa.string()), 9, "0")
        return _Sorted(pc.binary_join_element_wise(lengths, self._codes, arrays.texts([""])[0]))


class Keys:
    """`parts` are a lookup's key columns, folded. Entries that say the same have the same number in `says`."""

    def __init__(self, parts: Sequence[pa.Array], says: Indices) -> None:
        self._says = says
        self._exact = _Exact(together(parts), says)
        bare = [_bare(part) for part in parts]
        self._bare = self._exact if all(map(pa.Array.equals, bare, parts)) else _Exact(together(bare), says)
        patterned = np.flatnonzero(np.logical_or.reduce([arrays.matches(part, r"\*$|.\.\..") for part in parts]))
        keys = zip(*(arrays.take(part, patterned).to_pylist() for part in parts), strict=True)
        self.patterns: dict[int, tuple[str, ...]] = dict(zip(patterned.tolist(), keys, strict=True))
        # For each entry, the first that has its key.
        self.firsts = self._exact.firsts[self._exact.codes]

    def match(self, parts: Sequence[pa.Array]) -> Match:
        """Of distinct keys, folded. One that is wholly blank matches nothing."""
        entries, rivals = self._exact.find(together(parts))
        given = ~np.logical_and.reduce([arrays.is_empty(part) for part in parts])
        respelt = np.zeros(len(entries), np.bool_)
        if len(at := np.flatnonzero(given & (entries == NO_ENTRY))):
            entries[at], rivals[at] = self._bare.find(together([_bare(arrays.take(part, at)) for part in parts]))
            respelt[at] = entries[at] != NO_ENTRY
        lengths = sum(np.diff(arrays.to_bytes(_whole(part))[0]) for part in parts)
        bits = np.where(entries == NO_ENTRY, 1, 1 << np.minimum(lengths, 62).astype(np.int64))
        if self.patterns and len(at := np.flatnonzero(given & (entries == NO_ENTRY))):
            entries[at], rivals[at] = self._by_pattern([_Codes(arrays.take(part, at)) for part in parts], len(at))
        return Match(entries, rivals, respelt, bits)

    def _by_pattern(self, parts: list[_Codes], size: int) -> tuple[Indices, Indices]:
        entries, rivals = np.full((2, size), NO_ENTRY)
        for entry, key in self.patterns.items():
            spans = (part.span(pattern) for part, pattern in zip(parts, key, strict=True))
            (first, start, end), *others = sorted(spans, key=lambda span: span[2] - span[1])
            at = first.order[start:end]
            for other, start, end in others:
                at = at[(other.ranks[at] >= start) & (other.ranks[at] < end)]
            entries[at[entries[at] == NO_ENTRY]] = entry
            rivals[at[self._says[entries[at]] != self._says[entry]]] = entry
        return entries, rivals
