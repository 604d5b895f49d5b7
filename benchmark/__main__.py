"""Prints the benchmark's table in Markdown. It needs git, and a Unix for the peak memory of a process."""

import argparse
import os
import platform
import sys
import tempfile
from collections import defaultdict
from functools import partial
from pathlib import Path

from benchmark import books, measures, release

ROWS = {
    "small": measures.small_book,
    "read": measures.read,
    "scaling": measures.scaling,
    "duckdb": measures.duckdb,
    "quantlib": measures.quantlib,
    "durations": measures.durations,
    "outputs": measures.outputs,
    "trail": measures.trail,
    "sample": measures.sample,
    "audit": measures.audit,
    "pack": measures.pack,
    "capital": measures.capital,
    "files": measures.files,
    "contracts": measures.recorded_loans,
    "shares": measures.shared_loans,
    "ratios": measures.bank_ratios,
    "survival": measures.survival_horizon,
    "tests": measures.tests,
}
_FIRST_COLUMN_ALONE = ("durations", "capital", "ratios", "tests")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmark", description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000_000, help="the large book; the others are fractions of it")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--once", type=int, default=0, metavar="ROWS", help="also run a book of this size, once")
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir()) / "almcheck-benchmark")
    parser.add_argument("--only", action="extend", nargs="+", choices=ROWS, help="by default, all but tests")
    given = parser.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    release.compiled(release.CHECKOUT)
    chosen = {name: ROWS[name] for name in given.only or ROWS if given.only or name != "tests"}
    chosen |= {"once": partial(measures.one_run, count=given.once)} if given.once else {}
    table: dict[str, dict[str, str]] = defaultdict(dict)
    for name, measure in chosen.items():
        for lender in ["bank"] if name in _FIRST_COLUMN_ALONE else books.RULEBOOKS:
            for row, figures in measure(measures.Task(given.folder.resolve(), lender, given.rows, given.repeats)):
                table[row][lender] = figures
                print(f"{row}, {lender}: {figures}", file=sys.stderr)
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}.\n")
    print("| Measure | Bank | HFC |\n|---|---|---|")
    for row, cells in table.items():
        print(f"| {row} | {cells['bank']} | {cells.get('hfc', '')} |")


if __name__ == "__main__":
    main()
