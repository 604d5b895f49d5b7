"""Every limit through time, from the results of several runs."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from almcheck import __version__
from almcheck.model.results.reviews import Trend
from almcheck.report.formats import FORMATS, Look
from almcheck.workflows.reviews import Written, write_review
from almcheck.workflows.trend.averages import quarters
from almcheck.workflows.trend.findings import findings
from almcheck.workflows.trend.limits import limit_trends, period_ends
from almcheck.workflows.trend.runs import method_of, read_runs


def trend(paths: Iterable[Path]) -> Trend:
    """A folder stands for every results.json in or below it. Raises Refusal if the files cannot be used."""
    runs = read_runs(paths)
    latest = runs[-1].results
    method = method_of(latest)
    ends = period_ends([one.run.as_of for one in runs], method.within_days, method.year_ends_in)
    found = Trend(
        almcheck=__version__,
        name=latest.name,
        as_of=latest.as_of,
        notice=latest.notice,
        rulebook=latest.rulebook,
        checks=[],
        inputs=[one.file for one in runs],
        method=method,
        runs=[one.run for one in runs],
        period_ends=ends,
        limits=limit_trends([one.results for one in runs], ends, method),
        quarters=list(quarters(runs, method.averaged)) if method.averaged else [],
    )
    found.checks = list(findings(found, [one.results.name for one in runs]))
    return found


def write_trend(found: Trend, out: Path, formats: Iterable[str] = FORMATS, lang: Literal["en", "hi"] = "en") -> Written:
    """trend.pdf, .html, .xlsx and .json, as asked."""
    from almcheck.report.review_files import render_review
    from almcheck.report.trend import cover, sections

    rendered = render_review(found, "trend", cover, sections, formats, Look(lang=lang))
    return write_review(found, "trend", rendered, out)
