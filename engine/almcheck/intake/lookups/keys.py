"""Finds the entry of a lookup for each code. Three ways are tried in turn, and the first that finds an entry decides.

    1. exactly, but for case and spaces        "h01 " finds H01
    2. as a spreadsheet may have respelt it    "7" and "7.0" find 007
    3. by a pattern                            "4210" finds 4*, or 4000..4999

If two entries fit in the same way and say different things, the second is a *rival*, and the row is refused. A key may
have several columns, which are called its parts. The work is done on whole columns, since both files may be large.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.ids import read_ids
from almcheck.intake.source import folded

NO_ENTRY = -1
# The bit of `Match.length_bits` for a code that was matched by a pattern.
BY_PATTERN = 1
_HIGHEST_BIT = 62
# It stands between the parts of a key, and is in no code.
_SEPARATOR = "\x1f"
# It sorts after every other character.
_LAST_CHARACTER = "\U0010ffff"
# A code that ends in a number, as its stem and its number without leading zeros.
_STEM_AND_NUMBER = r"^(.*?)0*([0-9]{1,40})$"
# Numbers and lengths are padded with zeros to so many digits, so that they sort rightly as text.
_NUMBER_WIDTH = 40
_LENGTH_WIDTH = 9
_IS_PATTERN = r"\*$|.\.\.."


def fold(cells: pa.Array) -> pa.Array:
    """`folded`, for a whole column: case and spacing no longer count. Only unusual cells go through Python."""
    cells = read_ids(cells.dictionary_decode() if pa.types.is_dictionary(cells.type) else cells)
    _, data = arrays.to_bytes(cells)
    if data.min(initial=255) <= ord(" ") or data.max(initial=0) > ord("~"):
        # Those that are not plain ASCII, or have a space too many.
        unusual = np.flatnonzero(arrays.matches(cells, "[^ -~]|  |^ | $"))
        codes, texts = arrays.distinct(arrays.take(cells, unusual))
        replacements = arrays.texts(list(map(folded, texts)))
        choices = np.arange(len(cells))
        choices[unusual] = len(cells) + codes
        cells = arrays.take(pa.concat_arrays([cells, replacements]), choices)
    return pc.ascii_lower(cells)


def name_keys(names: pa.Array) -> pa.Array:
    """What two spellings of one customer or account share: case, padding, leading zeros and .0 do not count."""
    return pc.ascii_upper(_as_numbers(fold(names)))


def as_one_column(parts: Sequence[pa.Array]) -> pa.Array:
    """Several columns, joined cell by cell."""
    if len(parts) == 1:
        return parts[0]
    return pc.binary_join_element_wise(*parts, arrays.texts([_SEPARATOR])[0])


def distinct_with_firsts(cells: pa.Array) -> tuple[Indices, Indices]:
    """Numbers the distinct cells. For a, b, a, c it gives 0, 1, 0, 2, and where each first occurs: 0, 1, 3."""
    encoded = cells.dictionary_encode()
    numbers = arrays.values(encoded.indices, np.int32).astype(np.intp)
    firsts = np.zeros(len(encoded.dictionary), np.intp)
    # Backwards, so that the first occurrence is the last to be written.
    firsts[numbers[::-1]] = np.arange(len(numbers))[::-1]
    return numbers, firsts


def is_backwards(key: str) -> bool:
    """Whether a key is a range such as 199..100."""
    low, high = _ends_of_range(key)
    return low.isdecimal() and high.isdecimal() and _by_number(low) > _by_number(high)


def _ends_of_range(key: str) -> tuple[str, str]:
    """The second is blank if the key is no range."""
    low, _, high = key.partition("..")
    return low.strip(), high.strip()


def _without_point_zero(codes: pa.Array) -> pa.Array:
    """1100.0 becomes 1100."""
    _, data = arrays.to_bytes(codes)
    if not (data == ord(".")).any():
        return codes
    return pc.replace_substring_regex(codes, r"^([0-9]+)\.0+$", r"\1")


def _as_numbers(codes: pa.Array) -> pa.Array:
    """What is left of each code once a spreadsheet has taken it for a number: 007 and 7.0 become 7."""
    codes = _without_point_zero(codes)
    if not arrays.truths(pc.starts_with(codes, "0")).any():
        return codes
    unpadded = pc.ascii_lpad(pc.ascii_ltrim(codes, "0"), 1, "0")
    return pc.if_else(pc.ascii_is_decimal(codes), unpadded, codes)


def _by_number(code: str) -> str:
    """A form that sorts gl9 before gl10, and keeps the codes of one stem together. One with no number sorts last."""
    found = re.match(_STEM_AND_NUMBER, code)
    if not found:
        return _LAST_CHARACTER
    stem, number = found.groups()
    return stem + "\0" + number.zfill(_NUMBER_WIDTH)


def _by_length(code: str) -> str:
    """A form that keeps the codes of one length together."""
    return str(len(code)).zfill(_LENGTH_WIDTH) + code


@dataclass
class Match:
    """Each array has an element for each code. Where there is no entry, or no rival, it has NO_ENTRY."""

    entries: Indices
    rivals: Indices
    # Whether it matched only as a spreadsheet may have respelt it.
    respelt: Mask
    # One bit, which stands for the code's length, so that it can later be seen if both 007 and 7 took one entry.
    length_bits: np.ndarray


class _ExactIndex:
    """Finds entries by their whole keys. Entries that say the same thing have the same number in `contents`."""

    def __init__(self, keys: pa.Array, contents: Indices) -> None:
        key_numbers, self._first_entries = distinct_with_firsts(keys)
        self._keys = arrays.take(keys, self._first_entries)
        # For each entry, the first that has the same key.
        self.firsts = self._first_entries[key_numbers]
        self._rivals = np.full(len(self._keys), NO_ENTRY)
        # Backwards, so that a key's first rival is the last to be written.
        rivals = np.flatnonzero(contents != contents[self.firsts])[::-1]
        self._rivals[key_numbers[rivals]] = rivals

    def find(self, codes: pa.Array) -> tuple[Indices, Indices]:
        """Each code's entry, and its rival."""
        # The keys are sought among the codes, and not the reverse, since a register's keys may be far more to hash.
        code_numbers, firsts = distinct_with_firsts(codes)
        code_of_key = pc.index_in(self._keys, value_set=arrays.take(codes, firsts))
        keys_found = np.flatnonzero(arrays.truths(code_of_key.is_valid()))
        codes_found = arrays.values(code_of_key, np.int32)[keys_found]
        entries = np.full(len(firsts), NO_ENTRY)
        rivals = np.full(len(firsts), NO_ENTRY)
        entries[codes_found] = self._first_entries[keys_found]
        rivals[codes_found] = self._rivals[keys_found]
        return entries[code_numbers], rivals[code_numbers]


class _Sorting:
    """Some codes, sorted by one form of them."""

    def __init__(self, forms: pa.Array) -> None:
        self._forms = forms
        # The code at each rank, and the rank of each code.
        self.order = arrays.values(pc.sort_indices(forms), np.uint64).astype(np.intp)
        self.ranks = np.empty_like(self.order)
        self.ranks[self.order] = np.arange(len(forms))

    def between(self, low: str, high: str) -> "_Run":
        """The codes whose forms are from `low` to `high`, both included."""
        ranks = range(len(self.order))
        return _Run(self, bisect_left(ranks, low, key=self._form_at), bisect_right(ranks, high, key=self._form_at))

    def _form_at(self, rank: int) -> str:
        return arrays.cell(self._forms, int(self.order[rank]))


class _Run(NamedTuple):
    """The codes that one pattern covers: those from one rank up to another in some sorting."""

    sorting: _Sorting
    start: int
    end: int

    def codes(self) -> Indices:
        return self.sorting.order[self.start : self.end]

    def includes(self, codes: Indices) -> Mask:
        ranks = self.sorting.ranks[codes]
        return (ranks >= self.start) & (ranks < self.end)


class _SortedCodes:
    """One part of some codes. It is sorted in three ways, so that what any pattern covers is one run in one of them."""

    def __init__(self, codes: pa.Array) -> None:
        self._codes = _without_point_zero(codes)

    def covered_by(self, pattern: str) -> _Run:
        low, high = _ends_of_range(pattern)
        if low and high:
            first = _by_number(low)
            last = _by_number(high)
            are_numbered = _LAST_CHARACTER not in (first, last)
            if are_numbered and first[:-_NUMBER_WIDTH] == last[:-_NUMBER_WIDTH]:
                # With one stem, as gl9..gl120 has.
                return self._sorted_by_number.between(first, last)
            if len(low) == len(high):
                return self._sorted_by_length.between(_by_length(low), _by_length(high))
        if pattern.endswith("*"):
            prefix = pattern[:-1]
            return self._sorted_as_text.between(prefix, prefix + _LAST_CHARACTER)
        # In a key of several parts, this part may be a plain code.
        if pattern.isdecimal():
            return self._sorted_by_number.between(_by_number(pattern), _by_number(pattern))
        return self._sorted_as_text.between(pattern, pattern)

    @cached_property
    def _sorted_as_text(self) -> _Sorting:
        return _Sorting(self._codes)

    @cached_property
    def _sorted_by_number(self) -> _Sorting:
        """In the form that `_by_number` gives."""
        stems = pc.ascii_rtrim(self._codes, "0123456789")
        digits = pc.replace_substring_regex(self._codes, "^.*[^0-9]", "")
        padded = pc.if_else(pc.ascii_is_decimal(digits), pc.ascii_lpad(digits, _NUMBER_WIDTH, "0"), digits)
        return _Sorting(pc.binary_join_element_wise(stems, padded, arrays.texts(["\0"])[0]))

    @cached_property
    def _sorted_by_length(self) -> _Sorting:
        """In the form that `_by_length` gives."""
        lengths = pc.ascii_lpad(pc.utf8_length(self._codes).cast(pa.string()), _LENGTH_WIDTH, "0")
        return _Sorting(pc.binary_join_element_wise(lengths, self._codes, arrays.texts([""])[0]))


class Keys:
    """`parts` are a lookup's key columns, folded. Entries that say the same have the same number in `contents`."""

    def __init__(self, parts: Sequence[pa.Array], contents: Indices) -> None:
        self._contents = contents
        self._as_written = _ExactIndex(as_one_column(parts), contents)
        as_numbers = [_as_numbers(part) for part in parts]
        if all(map(pa.Array.equals, as_numbers, parts)):
            self._as_numbers = self._as_written
        else:
            self._as_numbers = _ExactIndex(as_one_column(as_numbers), contents)
        with_pattern = np.flatnonzero(np.logical_or.reduce([arrays.matches(part, _IS_PATTERN) for part in parts]))
        their_keys = zip(*(arrays.take(part, with_pattern).to_pylist() for part in parts), strict=True)
        # By entry, the keys that have a prefix or a range in some part.
        self.patterns: dict[int, tuple[str, ...]] = dict(zip(with_pattern.tolist(), their_keys, strict=True))
        # For each entry, the first that has the same key.
        self.firsts = self._as_written.firsts

    def match(self, parts: Sequence[pa.Array]) -> Match:
        """`parts` are the columns of some distinct codes, folded. A code that is wholly blank matches nothing."""
        entries, rivals = self._as_written.find(as_one_column(parts))
        is_given = ~np.logical_and.reduce([arrays.is_empty(part) for part in parts])

        respelt = np.zeros(len(entries), np.bool_)
        left = np.flatnonzero(is_given & (entries == NO_ENTRY))
        if len(left):
            as_numbers = as_one_column([_as_numbers(arrays.take(part, left)) for part in parts])
            entries[left], rivals[left] = self._as_numbers.find(as_numbers)
            respelt[left] = entries[left] != NO_ENTRY

        lengths = sum(np.diff(arrays.to_bytes(_without_point_zero(part))[0]) for part in parts)
        length_bits = np.where(entries == NO_ENTRY, BY_PATTERN, 1 << np.minimum(lengths, _HIGHEST_BIT).astype(np.int64))

        left = np.flatnonzero(is_given & (entries == NO_ENTRY))
        if self.patterns and len(left):
            entries[left], rivals[left] = self._by_pattern([arrays.take(part, left) for part in parts])
        return Match(entries, rivals, respelt, length_bits)

    def _by_pattern(self, parts: list[pa.Array]) -> tuple[Indices, Indices]:
        """Each code's entry, which is the first whose pattern covers it, and its rival."""
        sorted_parts = [_SortedCodes(part) for part in parts]
        entries = np.full(len(parts[0]), NO_ENTRY)
        rivals = np.full(len(parts[0]), NO_ENTRY)
        for entry, key in self.patterns.items():
            runs = [part.covered_by(pattern) for part, pattern in zip(sorted_parts, key, strict=True)]
            # A code must be covered in every part. It is quickest to start from the part that covers fewest.
            shortest, *others = sorted(runs, key=lambda run: run.end - run.start)
            covered = shortest.codes()
            for run in others:
                covered = covered[run.includes(covered)]
            entries[covered[entries[covered] == NO_ENTRY]] = entry
            says_otherwise = self._contents[entries[covered]] != self._contents[entry]
            rivals[covered[says_otherwise]] = entry
        return entries, rivals
