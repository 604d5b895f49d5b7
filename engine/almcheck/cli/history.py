"""`almcheck study` and `almcheck trend`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.check import ALL_FORMATS, AlmYaml, Formats, Language, format_names
from almcheck.cli.console import say

if TYPE_CHECKING:
    from almcheck.model.results.reviews import Review
    from almcheck.report.front import Cover
    from almcheck.workflows.reviews import Written


def study(
    alm_yaml: AlmYaml,
    out: Annotated[Path | None, typer.Option(help="Where to write. Default: the folder out, beside ALM_YAML.")] = None,
    formats: Formats = ALL_FORMATS,
    lang: Language = "en",
) -> None:
    """Measure behaviour on the files under `history`, and propose core and volatile shares for the policy."""
    from almcheck.report.study import cover
    from almcheck.workflows import study as workflow

    found = workflow.study(alm_yaml)
    written = workflow.write_study(found, out or alm_yaml.parent / "out", format_names(formats), lang)
    _tell(found, written, cover(found))
    raise typer.Exit(found.as_results().exit_code)


def trend(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="RESULTS...", help="results.json files, or folders that hold them.", show_default=False),
    ],
    out: Annotated[Path, typer.Option(help="Where to write.")] = Path("almcheck-trend"),
    formats: Formats = ALL_FORMATS,
    lang: Language = "en",
) -> None:
    """Follow every limit through several runs, and average a quarter's LCR. Like `compare`, it exits 0."""
    from almcheck.workflows import trend as workflow

    found = workflow.trend(paths)
    _tell(found, workflow.write_trend(found, out, format_names(formats), lang), None)


def _tell(review: "Review", written: "Written", cover: "Cover | None") -> None:
    from rich.console import Console

    from almcheck.report.terminal import print_summary

    print_summary(review.as_results(), Console(), cover)
    say(f"Wrote {path}" for path in written.written)
    say(written.notices, err=True)
