"""Tests the files of accounts against one another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import combinations

from almcheck.checks.data import verdict_on
from almcheck.ladder.tally import Tally
from almcheck.model.results.base import Check
from almcheck.model.results.inputs import InputFile
from almcheck.model.wording import counted, in_rupees
from almcheck.rulebook.plausibility import Plausibility


def file_checks(inputs: Sequence[InputFile], bounds: Plausibility, tally: Tally) -> Iterator[Check]:
    files = [one for one in inputs if one.role == "positions" and one.total]
    if len(files) > 1:
        yield verdict_on(
            "file_scale", "Files out of scale with the others", _dwarfed(files, bounds), "Check each file’s `unit`."
        )
        remedy = "If they hold the same accounts, list one."
        yield verdict_on("same_accounts", "The same accounts in two files", _twins(files, tally), remedy)


def _total(file: InputFile) -> Decimal:
    return abs(file.total or Decimal(0))


def _dwarfed(files: Sequence[InputFile], bounds: Plausibility) -> Iterator[str]:
    """The two sides still agree if such a file holds both, or only commitments."""
    largest = max(files, key=_total)
    beside = f"beside {in_rupees(_total(largest))} in {largest.file}"
    for file in files:
        if 100 * _total(file) < bounds.least_file_pct * _total(largest):
            yield f"{file.file} adds up to only {in_rupees(_total(file))}, {beside}."


def _twins(files: Sequence[InputFile], tally: Tally) -> Iterator[str]:
    """A second export has other bytes, and perhaps other ids or none. It puts the same amounts in the same cells."""
    alike: defaultdict[object, list[InputFile]] = defaultdict(list)
    for file in files:
        alike[file.rows_used, file.total].append(file)
    placed: defaultdict[str, set[object]] = defaultdict(set)
    for place, accounts in tally.largest.items():
        for account in accounts:
            placed[account.file].add((place, account.amount))
    for one, other in (pair for same in alike.values() for pair in combinations(same, 2)):
        if one.sha256 != other.sha256 and placed[one.file] & placed[other.file]:
            size = f"{counted(one.rows_used or 0, 'row')} of {in_rupees(_total(one))}"
            yield f"{one.file} and {other.file} each have {size}, with the same amounts on the same lines."
