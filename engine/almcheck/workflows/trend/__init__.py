"""`almcheck trend`: every limit through time, from the results of several runs.

`runs` opens the results, `limits` follows each limit, `averages` works out a quarter's disclosure, and `findings` says
what a reader must be told. The command line, the page and `almcheck.trend` call the two functions here.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from almcheck.model.results.reviews import Trend
from almcheck.model.version import __version__
from almcheck.report.formats import FORMATS, Look
from almcheck.workflows.reviews import Written, write_review
from almcheck.workflows.trend.averages import quarters
from almcheck.workflows.trend.findings import findings
from almcheck.workflows.trend.limits import limit_trends, period_ends
from almcheck.workflows.trend.runs import Packs, method_of, read_runs


def trend(paths: Iterable[Path], packs: Packs | None = None) -> Trend:
    """A folder stands for every results.json in or below it. Raises Refusal if the files cannot be used.

    `pack.runs.trend` gives `packs`, with which inspection packs are read too.
    """
    runs = read_runs(paths, packs)
    all_results = [opened.results for opened in runs]
    latest = all_results[-1]
    method = method_of(latest)
    ends = period_ends([results.as_of for results in all_results], method.within_days, method.year_ends_in)
    found = Trend(
        almcheck=__version__,
        name=latest.name,
        as_of=latest.as_of,
        notice=latest.notice,
        rulebook=latest.rulebook,
        checks=[],
        inputs=[opened.file for opened in runs],
        method=method,
        runs=[opened.run for opened in runs],
        period_ends=ends,
        limits=limit_trends(all_results, ends, method),
        quarters=list(quarters(runs, method.averaged)) if method.averaged else [],
    )
    found.checks = list(findings(found, [results.name for results in all_results]))
    return found


def write_trend(found: Trend, out: Path, formats: Iterable[str] = FORMATS, lang: Literal["en", "hi"] = "en") -> Written:
    """trend.pdf, .html, .xlsx and .json, as asked."""
    from almcheck.report.review_files import render_review
    from almcheck.report.trend import cover, sections

    rendered = render_review(found, "trend", cover, sections, formats, Look(lang=lang))
    return write_review(found, "trend", rendered, out)
