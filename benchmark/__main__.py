"""Prints the benchmark's tables in Markdown. It needs a Unix, for the peak memory of a process."""

import argparse
import compileall
import json
import multiprocessing
import os
import platform
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmark import awkward, books, contracts, ratios
from benchmark.timing import Timed, almcheck, almcheck_buckets, bare_read, require_agreement, timed, typical

Line = tuple[str, str]
# almcheck rounds each position's slices to the paisa and the others do not. The errors mostly cancel.
_RUPEES_A_ROW = 0.001


def made(maker: Callable[[Path, str, int], Path], folder: Path, lender: str, count: int) -> Path:
    """In a process of its own, since a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(maker, folder, lender, count).result()


def side_by_side(repeats: int, **contenders: Callable[[], Timed]) -> dict[str, Timed]:
    """They take turns, so that a slow spell of the machine falls on all alike."""
    rounds = [{name: run() for name, run in contenders.items()} for _ in range(repeats)]
    return {name: typical([one[name] for one in rounds]) for name in contenders}


def against(run: Timed, base: Timed) -> str:
    return f"{run.seconds:.1f} s, {run.seconds / base.seconds:.1f}×, {run.megabytes:,.0f} MB"


def other_tool(tool: str, folder: Path, lender: str, count: int) -> Timed:
    positions = made(books.book, folder, lender, count)
    almcheck(books.settings(positions, lender))
    run = timed("-m", f"benchmark.with_{tool}", lender, positions)
    require_agreement(tool, almcheck_buckets(folder), json.loads(run.output), max(count * _RUPEES_A_ROW, 1))
    return run


def clean_books(folder: Path, lender: str, large: int, repeats: int) -> Iterator[Line]:
    sample = max(large // 500, 200)
    loop, query = other_tool("quantlib", folder, lender, sample), other_tool("duckdb", folder, lender, large)
    runs = {}
    for count in (large // 10, large // 5, large):
        positions = made(books.book, folder, lender, count)
        plain, by_item = (books.settings(positions, lender, method) for method in ("grouped", "item"))
        contenders = {"read": lambda path=positions: bare_read(path), "plain": lambda path=plain: almcheck(path)}
        if count == large:
            contenders["outputs"] = lambda path=plain: almcheck(path, formats="pdf,html,xlsx,json")
            contenders["trail"] = lambda path=plain: almcheck(path, "--trail", folder / "trail.parquet")
            contenders |= {"item": lambda path=by_item: almcheck(path)} if lender == "bank" else {}
        runs[count] = found = side_by_side(repeats, **contenders)
        yield f"{count:,} rows: bare read", f"{found['read'].seconds:.1f} s"
        yield f"{count:,} rows: almcheck, against the bare read", against(found["plain"], found["read"])
    ours = found["plain"]
    yield "Ten times the rows", f"{ours.seconds / runs[large // 10]['plain'].seconds:.1f}× the time"
    yield f"DuckDB on {large:,} rows, against almcheck", against(query, ours)
    yield (
        f"QuantLib on {sample:,} rows, against almcheck row for row",
        f"{loop.seconds:.1f} s, {loop.seconds / sample * large / ours.seconds:,.0f}×",
    )
    yield "Item durations, against grouped", against(found["item"], ours) if "item" in found else "no duration gap"
    yield "All four outputs", f"{found['outputs'].seconds - ours.seconds:+.1f} s, {found['outputs'].megabytes:,.0f} MB"
    yield "With a Parquet trail, against the plain run", against(found["trail"], ours)


def awkward_files(folder: Path, lender: str, large: int, repeats: int) -> Iterator[Line]:
    for name, maker, count in (
        ("A workbook", awkward.workbook, large // 50),
        ("A messy CSV", awkward.messy, large // 5),
    ):
        clean, other = (books.settings(made(one, folder, lender, count), lender) for one in (books.book, maker))
        almcheck(clean)
        expected = almcheck_buckets(folder)
        found = side_by_side(repeats, clean=lambda path=clean: almcheck(path), other=lambda path=other: almcheck(path))
        require_agreement(name, almcheck_buckets(folder), expected, 0)
        yield f"{name} of {count:,} rows, against the clean CSV", against(found["other"], found["clean"])
    bad = books.settings(made(awkward.all_bad, folder, lender, large // 5), lender)
    yield (
        f"Refusing {large // 5:,} bad rows",
        f"{typical([almcheck(bad, codes=[2]) for _ in range(repeats)]).seconds:.1f} s",
    )


def recorded_loans(folder: Path, lender: str, large: int, repeats: int) -> Iterator[Line]:
    count, makers = large // 10, (contracts.plain, contracts.recorded, contracts.by_days)
    paths = {one.__name__: books.settings(made(one, folder, lender, count), lender) for one in makers}
    found = side_by_side(repeats, **{name: lambda path=path: almcheck(path) for name, path in paths.items()})
    yield f"{count:,} loans as recorded, against plain EMIs", against(found["recorded"], found["plain"])
    yield f"{count:,} loans on actual days, against plain EMIs", against(found["by_days"], found["plain"])


def bank_ratios(folder: Path, lender: str, large: int, repeats: int) -> Iterator[Line]:
    measure = f"{large:,} rows with LCR, NSFR and IRRBB, against the same run without"
    if lender != "bank":
        yield measure, "for banks alone"
        return
    positions = made(ratios.book, folder, lender, large)
    plain, prepared = (ratios.settings(positions, large, *names) for names in ((), ("lcr", "nsfr", "irrbb")))
    found = side_by_side(repeats, plain=lambda: almcheck(plain), prepared=lambda: almcheck(prepared))
    checks = json.loads((folder / "out" / "results.json").read_text(encoding="utf-8"))["checks"]
    if sum(one["id"] in ("lcr", "nsfr", "irrbb.outlier") and one["value"] is not None for one in checks) < 3:
        raise SystemExit("The benchmark's book left a ratio without a figure.")
    yield measure, against(found["prepared"], found["plain"])


def one_run(folder: Path, lender: str, count: int) -> Iterator[Line]:
    positions = made(books.book, folder, lender, count)
    run = almcheck(books.settings(positions, lender))
    yield f"{count:,} rows, once", f"{run.seconds:.1f} s, {run.megabytes:,.0f} MB"
    positions.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmark", description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000_000, help="the large book; the others are fractions of it")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--once", type=int, default=0, metavar="ROWS", help="also run a book of this size, once")
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir()) / "almcheck-benchmark")
    parts = {"books": clean_books, "files": awkward_files, "contracts": recorded_loans, "ratios": bank_ratios}
    parser.add_argument("--only", action="append", choices=parts)
    given = parser.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    # An installed package is compiled once; a checkout may never have been.
    compileall.compile_dir(Path(__file__).parents[1] / "engine", quiet=1)
    columns = []
    for lender in books.RULEBOOKS:
        task = (given.folder, lender, given.rows, given.repeats)
        columns.append([line for name in given.only or parts for line in parts[name](*task)])
        columns[-1] += one_run(*task[:2], given.once) if given.once else ()
    machine = f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}"
    print(f"{machine}; medians of {given.repeats}.\n")
    print("| Measure | Bank | HFC |\n|---|---|---|")
    for (measure, bank), (_, hfc) in zip(*columns, strict=True):
        print(f"| {measure} | {bank} | {hfc} |")


if __name__ == "__main__":
    main()
