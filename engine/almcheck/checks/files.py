"""Tests the files of positions against one another, for a wrong unit or for accounts that are listed twice."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import combinations

from almcheck.checks.data import verdict_on
from almcheck.ladder.tally import Tally
from almcheck.model.messages import Message, file_setting
from almcheck.model.results.base import Check
from almcheck.model.results.inputs import InputFile
from almcheck.model.wording import counted, in_rupees
from almcheck.rulebook.plausibility import Plausibility


def file_checks(inputs: Sequence[InputFile], bounds: Plausibility, tally: Tally) -> Iterator[Check]:
    files = [file for file in inputs if file.role == "positions" and file.total]
    if len(files) > 1:
        remedy = Message("Check each file’s {unit}.", unit=file_setting("unit"))
        yield verdict_on("file_scale", Message("Files out of scale with the others"), _too_small(files, bounds), remedy)
        remedy = Message("If they hold the same accounts, list one.")
        yield verdict_on("same_accounts", Message("The same accounts in two files"), _copies(files, tally), remedy)


def _total(file: InputFile) -> Decimal:
    return abs(file.total or Decimal(0))


def _too_small(files: Sequence[InputFile], bounds: Plausibility) -> Iterator[Message]:
    """Files that look to be in another unit. The balance would not show one that holds both sides, or commitments."""
    largest = max(files, key=_total)
    for file in files:
        if 100 * _total(file) < bounds.least_file_pct * _total(largest):
            yield Message(
                "{file} adds up to only {total}, beside {largest_total} in {largest}.",
                file=file.file,
                total=in_rupees(_total(file)),
                largest_total=in_rupees(_total(largest)),
                largest=largest.file,
            )


def _copies(files: Sequence[InputFile], tally: Tally) -> Iterator[Message]:
    """Pairs of files that look like two exports of the same accounts.

    A second export has other bytes, and perhaps other ids or none. But it has the same count and total, and puts the
    same amounts in the same cells.
    """
    by_count_and_total: defaultdict[object, list[InputFile]] = defaultdict(list)
    for file in files:
        by_count_and_total[file.rows_used, file.total].append(file)
    amounts_placed: defaultdict[str, set[object]] = defaultdict(set)
    for place, accounts in tally.largest.items():
        for account in accounts:
            amounts_placed[account.file].add((place, account.amount))
    for alike in by_count_and_total.values():
        for first, second in combinations(alike, 2):
            if first.sha256 != second.sha256 and amounts_placed[first.file] & amounts_placed[second.file]:
                yield Message(
                    "{first} and {second} each have {rows} of {total}, with the same amounts on the same lines.",
                    first=first.file,
                    second=second.file,
                    rows=counted(first.rows_used or 0, "row"),
                    total=in_rupees(_total(first)),
                )
