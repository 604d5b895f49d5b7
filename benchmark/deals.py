"""Times a full run, and then some deals, as the page does them: by its own requests and in its own child processes.

    python -m benchmark.deals --rows 1000000

The processor's seconds are those of the page and its children together. They are read from /proc, and so need Linux.
"""

import argparse
import os
import re
import shutil
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from multiprocessing import active_children
from pathlib import Path

from almcheck.web.app import create_app
from almcheck.web.deal_worker import worker
from almcheck.web.session import Session
from benchmark import books, ratios, release, timing

_ADDRESS = "http://127.0.0.1:8123"
_DEPOSITS = {"bank": "term_deposits", "hfc": "public_deposits"}
_HFC_FIGURES = """\
prepare: [hfc_limits]
company: {net_owned_fund: 900000000000, tier1_capital: 900000000000, tier2_capital: 0, liquid_assets_base: 1000000000,
          risk_weighted_assets: 2000000000000, total_assets: 2000000000000, deposit_taking: yes}
"""
_DEALS_OF_EACH_KIND = 3


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s ({self.processor_seconds:.2f} s of processor)"

    def beside(self, full: "Cost") -> str:
        elapsed = self.seconds / full.seconds
        return f"{self}; {elapsed:.3f}× ({self.processor_seconds / full.processor_seconds:.3f}×)"


def _processor_seconds() -> float:
    """Of this process, of its children that have ended, and of those that still run."""
    ticks = 0
    for child in active_children():
        fields = Path(f"/proc/{child.pid}/stat").read_text().rpartition(")")[2].split()
        ticks += sum(map(int, fields[11:15]))
    return sum(os.times()[:4]) + ticks / os.sysconf("SC_CLK_TCK")


def _cost(work: Callable[[], object]) -> Cost:
    used = _processor_seconds()
    begun = time.perf_counter()
    work()
    return Cost(time.perf_counter() - begun, _processor_seconds() - used)


def _median(costs: list[Cost]) -> Cost:
    seconds = statistics.median(cost.seconds for cost in costs)
    return Cost(seconds, statistics.median(cost.processor_seconds for cost in costs))


class _Page:
    def __init__(self, root: Path) -> None:
        self._session = Session(root, root / ".almcheck", "token", 8123)
        self._session.scratch.mkdir()
        self._client = create_app(self._session).test_client()

    def get(self, path: str) -> str:
        return self._client.get(path, _ADDRESS, query_string={"token": "token"}).text

    def post(self, path: str, form: dict[str, str]) -> None:
        answer = self._client.post(path, _ADDRESS, data=form, query_string={"token": "token"})
        if not answer.location:
            raise SystemExit(f"The page refused {form}.")

    def run(self) -> None:
        """From the press of the button until the outputs are written."""
        self.post("/run", {})
        job = self._session.run
        while job and job.state == "working":
            job.wait(1)
        if not job or job.state != "done":
            raise SystemExit(f"The run was refused: {job and job.refusal}")

    def deal(self, form: dict[str, str]) -> None:
        """From the press of the button until the table of limits has been drawn."""
        self.post("/what-if", form)
        while "data-poll" in (page := self.get("/what-if")):
            pass
        if '<section class="card" id="moved">' not in page:
            raise SystemExit(f"No answer to {form}: {re.findall(r'class=.error.[^>]*>([^<]*)', page)}")


def _book(folder: Path, lender: str, count: int) -> tuple[Path, Path]:
    """A folder for the page, and its file of positions."""
    made = ratios.book(folder, lender, count) if lender == "bank" else books.book(folder, lender, count)
    root = folder / f"page-{lender}"
    shutil.rmtree(root, ignore_errors=True)
    root.mkdir()
    positions = Path(shutil.copy(made, root))
    if lender == "bank":
        ratios.settings(positions, count, "lcr", "nsfr", "irrbb", "concentration").rename(root / "alm.yaml")
    else:
        settings = books.settings(positions, lender).rename(root / "alm.yaml")
        settings.write_text(settings.read_text(encoding="utf-8") + _HFC_FIGURES, encoding="utf-8")
    return root, positions


def _accounts(positions: Path, head: str) -> list[str]:
    """A few of the head's, spread through the file."""
    with positions.open(encoding="utf-8") as lines:
        ids = [line.partition(",")[0] for line in lines if line.split(",", 2)[1] == head]
    return ids[len(ids) // 6 :: len(ids) // _DEALS_OF_EACH_KIND][:_DEALS_OF_EACH_KIND]


def measured(folder: Path, lender: str, count: int) -> Iterator[tuple[str, str]]:
    """Each deal is added to those before it, so the last is tried with nine others."""
    root, positions = _book(folder, lender, count)
    plain = _cost(lambda: timing.almcheck(root / "alm.yaml"))
    page = _Page(root)
    full = _cost(page.run)
    # The verdict is drawn before any deal is tried.
    page.get("/run")
    page.get("/what-if")
    yield "A full run on the page", str(full)
    yield "`check --format json`", str(plain)

    deposit = {"kind": "new", "head": _DEPOSITS[lender], "amount": "200", "term": "3 years", "coupon": "7"}
    yield "The first deal, which reads the book", _cost(lambda: page.deal(deposit)).beside(full)
    kinds = {
        "A further new deposit": [deposit] * _DEALS_OF_EACH_KIND,
        "A further sale of a loan": [{"kind": "close", "id": name} for name in _accounts(positions, "term_loans")],
        "A further repayment of a deposit": [
            {"kind": "close", "id": name} for name in _accounts(positions, _DEPOSITS[lender])
        ],
    }
    for title, forms in kinds.items():
        yield title, _median([_cost(partial(page.deal, form)) for form in forms]).beside(full)
    peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{worker.process_id}/status").read_text())[0]
    yield "Peak memory of the process that keeps the sums", f"{int(peak) / 1000:,.0f} MB"
    worker.stop()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmark.deals", description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir()) / "almcheck-benchmark")
    given = parser.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    release.compiled(release.CHECKOUT)
    bank, hfc = (dict(measured(given.folder.resolve(), lender, given.rows)) for lender in ("bank", "hfc"))
    print(f"{given.rows:,} accounts, {os.cpu_count()} cores.\n\n| Measure | Bank | HFC |\n|---|---|---|")
    for title in bank:
        print(f"| {title} | {bank[title]} | {hfc[title]} |")


if __name__ == "__main__":
    main()
