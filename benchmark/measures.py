"""The rows of the benchmark's table. Each function measures one or a few, for one lender."""

import json
import multiprocessing
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from benchmark import awkward, books, contracts, exposures, ratios, release, survival
from benchmark.timing import Timed, almcheck, almcheck_buckets, bare_read, require_agreement, side_by_side, timed

Line = tuple[str, str]
# almcheck rounds each position's slices to the paisa and the others do not. The errors mostly cancel.
_RUPEES_A_ROW = 0.001
_ALL_FORMATS = "pdf,html,xlsx,json"


@dataclass(frozen=True)
class Task:
    """`large` is the number of rows in the large book; the others are fractions of it."""

    folder: Path
    lender: str
    large: int
    repeats: int

    def made(self, maker: Callable[[Path, str, int], Path], count: int) -> Path:
        """In a process of its own, since a child's peak memory starts from its parent's."""
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            return pool.submit(maker, self.folder, self.lender, count).result()

    def settings(
        self, count: int, maker: Callable[[Path, str, int], Path] = books.book, method: str = "grouped"
    ) -> Path:
        return books.settings(self.made(maker, count), self.lender, method)


def against(run: Timed, base: Timed) -> str:
    return f"{run.seconds:.1f} s, {run.seconds / base.seconds:.2f}×, {run.megabytes:,.0f} MB"


def _beside_release(task: Task, repeats: int, run: Callable[..., Timed]) -> str:
    found = side_by_side(repeats, then=partial(run, tree=release.unpacked(task.folder)), now=run)
    then = found["then"]
    return f"{against(found['now'], then)} (the release: {then.seconds:.1f} s, {then.megabytes:,.0f} MB)"


def small_book(task: Task) -> Iterator[Line]:
    """The release's own demo, which both can read."""
    settings = release.unpacked(task.folder) / "fixtures" / "demo" / task.lender / "alm.yaml"
    for name, formats in (("to JSON", "json"), ("all formats", _ALL_FORMATS)):
        run = partial(almcheck, settings, formats=formats)
        yield f"A small book, {name}, against the release", _beside_release(task, task.repeats, run)


def capital(task: Task) -> Iterator[Line]:
    for count in (task.large // 10, task.large // 5):
        run = partial(almcheck, exposures.settings(task.made(exposures.book, count)))
        yield f"{count:,} capital rows, against the release", _beside_release(task, 1, run)


@cache
def _beside_read(task: Task, count: int) -> dict[str, Timed]:
    read, run = partial(bare_read, task.made(books.book, count)), partial(almcheck, task.settings(count))
    return side_by_side(task.repeats, read=read, plain=run)


def _plain(task: Task) -> Timed:
    return _beside_read(task, task.large)["plain"]


def _read_line(task: Task, count: int) -> Line:
    found = _beside_read(task, count)
    shown = f"{against(found['plain'], found['read'])} (the read: {found['read'].seconds:.1f} s)"
    return f"{count:,} rows, against the bare read", shown


def read(task: Task) -> Iterator[Line]:
    yield _read_line(task, task.large // 5)


def scaling(task: Task) -> Iterator[Line]:
    yield from (_read_line(task, count) for count in (task.large // 10, task.large))
    times = _plain(task).seconds / _beside_read(task, task.large // 10)["plain"].seconds
    yield "Ten times the rows", f"{times:.1f}× the time"


def _other_tool(task: Task, tool: str, count: int) -> Timed:
    almcheck(task.settings(count))
    run = timed("-m", f"benchmark.with_{tool}", task.lender, task.made(books.book, count))
    require_agreement(tool, almcheck_buckets(task.folder), json.loads(run.output), max(count * _RUPEES_A_ROW, 1))
    return run


def duckdb(task: Task) -> Iterator[Line]:
    query = _other_tool(task, "duckdb", task.large)
    yield f"DuckDB on {task.large:,} rows, against almcheck", against(query, _plain(task))


def quantlib(task: Task) -> Iterator[Line]:
    sample = max(task.large // 500, 200)
    loop = _other_tool(task, "quantlib", sample)
    times = loop.seconds / sample * task.large / _plain(task).seconds
    yield f"QuantLib on {sample:,} rows, against almcheck row for row", f"{loop.seconds:.1f} s, {times:,.0f}×"


def durations(task: Task) -> Iterator[Line]:
    yield "Item durations, against grouped", against(almcheck(task.settings(task.large, method="item")), _plain(task))


def outputs(task: Task) -> Iterator[Line]:
    run = almcheck(task.settings(task.large), formats=_ALL_FORMATS)
    yield "All four outputs", f"{run.seconds - _plain(task).seconds:+.1f} s, {run.megabytes:,.0f} MB"


def trail(task: Task) -> Iterator[Line]:
    run = almcheck(task.settings(task.large), "--trail", task.folder / "trail.parquet")
    yield f"A Parquet trail of {task.large:,} rows, against the plain run", against(run, _plain(task))


def sample(task: Task) -> Iterator[Line]:
    sheet = task.folder / "sample.xlsx"
    words = ("sample", task.settings(task.large), "--size", 100, "--seed", 1, "--out", sheet)
    run = timed("-m", "almcheck", *words)
    yield f"A sample of 100 from {task.large:,} rows, against the plain run", against(run, _plain(task))


def audit(task: Task) -> Iterator[Line]:
    run = timed(
        "-m", "almcheck", "audit", task.settings(task.large), "--out", task.folder / "audit-file", codes=(0, 1, 3)
    )
    yield f"The audit file of {task.large:,} rows, against the plain run", against(run, _plain(task))


def pack(task: Task) -> Iterator[Line]:
    count = task.large // 5
    run = timed("-m", "almcheck", "pack", task.settings(count), "--out", task.folder / "pack.zip")
    yield f"A pack of {count:,} rows", f"{run.seconds:.1f} s, {run.megabytes:,.0f} MB"


def files(task: Task) -> Iterator[Line]:
    for name, maker, count in (
        ("A workbook", awkward.workbook, task.large // 50),
        ("A messy CSV", awkward.messy, task.large // 5),
    ):
        other, clean = task.settings(count, maker), almcheck(task.settings(count))
        expected, run = almcheck_buckets(task.folder), almcheck(other)
        require_agreement(name, almcheck_buckets(task.folder), expected, 0)
        yield f"{name} of {count:,} rows, against the clean CSV", against(run, clean)
    bad = almcheck(task.settings(task.large // 5, awkward.all_bad), codes=[2])
    yield f"Refusing {task.large // 5:,} bad rows", f"{bad.seconds:.1f} s"


def recorded_loans(task: Task) -> Iterator[Line]:
    count, makers = task.large // 10, (contracts.plain, contracts.recorded, contracts.by_days)
    found = side_by_side(task.repeats, **{one.__name__: partial(almcheck, task.settings(count, one)) for one in makers})
    yield f"{count:,} loans as recorded, against plain EMIs", against(found["recorded"], found["plain"])
    yield f"{count:,} loans on actual days, against plain EMIs", against(found["by_days"], found["plain"])


def shared_loans(task: Task) -> Iterator[Line]:
    count = task.large // 10
    plain = task.settings(count, contracts.plain)
    shared = contracts.with_prepayment(task.settings(count, contracts.shared))
    found = side_by_side(task.repeats, plain=partial(almcheck, plain), shared=partial(almcheck, shared))
    measure = f"{count:,} loans with shares and prepayment, against plain EMIs"
    yield measure, f"{against(found['shared'], found['plain'])} (plain: {found['plain'].megabytes:,.0f} MB)"


def bank_ratios(task: Task) -> Iterator[Line]:
    positions = task.made(ratios.book, task.large)
    plain, run = (almcheck(ratios.settings(positions, task.large, *names)) for names in ((), ("lcr", "nsfr", "irrbb")))
    checks = json.loads((task.folder / "out" / "results.json").read_text(encoding="utf-8"))["checks"]
    if sum(one["id"] in ("lcr", "nsfr", "irrbb.outlier") and one["value"] is not None for one in checks) < 3:
        raise SystemExit("The benchmark's book left a ratio without a figure.")
    yield f"{task.large:,} rows with LCR, NSFR and IRRBB, against the same run without", against(run, plain)


def survival_horizon(task: Task) -> Iterator[Line]:
    """The bank's book is that of its ratios, since the rulebook of the other rows has no liquidity statement."""

    def plain_settings(count: int) -> Path:
        if task.lender == "bank":
            return ratios.settings(task.made(ratios.book, count), count)
        return task.settings(count)

    # A tiny book tells how many scenarios the rulebook has of its own.
    almcheck(survival.settings(plain_settings(1000), task.lender, 0))
    own_scenarios = max(survival.SCENARIOS - survival.scenarios_run(task.folder), 0)
    plain = plain_settings(task.large)
    daily = survival.settings(plain, task.lender, own_scenarios)
    found = side_by_side(task.repeats, plain=partial(almcheck, plain), daily=partial(almcheck, daily))
    if survival.scenarios_run(task.folder) < survival.SCENARIOS:
        raise SystemExit("The benchmark's book had too few scenarios.")
    measure = f"{task.large:,} rows with the daily ladder and ten scenarios, against the same run without"
    yield measure, f"{against(found['daily'], found['plain'])} (without: {found['plain'].seconds:.1f} s)"


def tests(task: Task) -> Iterator[Line]:
    """What `make test` runs. The release's tests are timed even if newer libraries fail some."""

    def run(tree: Path = release.CHECKOUT) -> Timed:
        if tree == release.CHECKOUT:
            return timed("-m", "pytest", "-q", "-n", "auto", "--dist", "worksteal")
        return timed("-m", "pytest", "-q", "-n", "auto", tree=tree, codes=(0, 1))

    yield "`make test`, against the release", _beside_release(task, 1, run)


def one_run(task: Task, count: int) -> Iterator[Line]:
    run = almcheck(task.settings(count))
    yield f"{count:,} rows, once", f"{run.seconds:.1f} s, {run.megabytes:,.0f} MB"
    task.made(books.book, count).unlink()
