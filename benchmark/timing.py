"""Runs each contender as a whole process, and reads its buckets."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path

from benchmark.release import CHECKOUT

Buckets = dict[str, float]
# Exit codes with which a check has written its results.
CHECKED = (0, 1, 3)


@dataclass(frozen=True)
class Timed:
    seconds: float
    megabytes: float
    output: str


def timed(*words: object, codes: Collection[int] = (0,), tree: Path = CHECKOUT) -> Timed:
    """`tree` is the checkout whose engine runs."""
    command, environment = [sys.executable, *map(str, words)], os.environ | {"PYTHONPATH": str(tree / "engine")}
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        begun = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.STDOUT, cwd=tree, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - begun, os.waitstatus_to_exitcode(status)
        output.seek(0)
        said = output.read()
    if process.returncode not in codes:
        raise SystemExit(f"{' '.join(map(str, words))} exited with {process.returncode}:\n{said}")
    return Timed(seconds, usage.ru_maxrss / (10**6 if sys.platform == "darwin" else 1000), said)


def typical(runs: list[Timed]) -> Timed:
    """The median time and the largest memory."""
    return Timed(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs), runs[0].output)


def side_by_side(repeats: int, **contenders: Callable[[], Timed]) -> dict[str, Timed]:
    """They take turns, so that a slow spell of the machine falls on all alike."""
    rounds = [{name: run() for name, run in contenders.items()} for _ in range(repeats)]
    return {name: typical([one[name] for one in rounds]) for name in contenders}


def bare_read(positions: Path) -> Timed:
    return timed("-c", "import sys; from pyarrow import csv; csv.read_csv(sys.argv[1])", positions)


def almcheck(
    settings: Path, *options: object, formats: str = "json", codes: Collection[int] = CHECKED, tree: Path = CHECKOUT
) -> Timed:
    words = ("check", settings, "--out", settings.parent / "out", "--format", formats, *options)
    return timed("-m", "almcheck", *words, codes=codes, tree=tree)


def almcheck_buckets(folder: Path) -> Buckets:
    """Of the last run in the folder."""
    statements = json.loads((folder / "out" / "results.json").read_text(encoding="utf-8"))["statements"]
    rate, liquidity = statements["rate_sensitivity"]["ALL"], statements["structural_liquidity"]
    ladders = {"rate.assets": rate["assets"], "rate.liabilities": rate["liabilities"]}
    if liquidity:
        ladders |= {"liquidity.assets": liquidity["inflows"], "liquidity.liabilities": liquidity["outflows"]}
    return {f"{name}.{bucket}": amount for name, ladder in ladders.items() for bucket, amount in ladder.items()}


def require_agreement(name: str, ours: Buckets, theirs: Buckets, rupees: float) -> None:
    apart = {key: gap for key in ours | theirs if abs(gap := ours.get(key, 0) - theirs.get(key, 0)) > rupees}
    if apart:
        raise SystemExit(f"{name} does not give almcheck's buckets: {apart}")
