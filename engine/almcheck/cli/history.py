"""`almcheck study` and `almcheck trend`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.console import language, say, say_written
from almcheck.cli.options import ALL_FORMATS, AlmYaml, Formats, Language, OutFolder, format_names

if TYPE_CHECKING:
    from almcheck.model.results.reviews import Review
    from almcheck.report.front import Cover
    from almcheck.workflows.reviews import Written


def study(
    alm_yaml: AlmYaml,
    out: OutFolder = None,
    formats: Formats = ALL_FORMATS,
    lang: Language = "en",
) -> None:
    """Measure behaviour on the files under `history`, and propose core and volatile shares for the policy."""
    from almcheck.report.study import cover
    from almcheck.workflows import study as workflow

    review = workflow.study(alm_yaml)
    written = workflow.write_study(review, out or alm_yaml.parent / "out", format_names(formats), lang)
    _print_review(review, written, cover(review))
    raise typer.Exit(review.as_results().exit_code)


def trend(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="RESULTS...",
            help="results.json files, inspection packs, or folders that hold them.",
            show_default=False,
        ),
    ],
    out: Annotated[Path, typer.Option(help="Where to write.")] = Path("almcheck-trend"),
    formats: Formats = ALL_FORMATS,
    lang: Language = "en",
) -> None:
    """Follow every limit through several runs, and average a quarter's LCR. Like `compare`, it exits 0."""
    from almcheck.pack import runs
    from almcheck.workflows import trend as workflow

    review = runs.trend(paths)
    written = workflow.write_trend(review, out, format_names(formats), lang)
    _print_review(review, written, None)


def _print_review(review: "Review", written: "Written", cover: "Cover | None") -> None:
    from rich.console import Console

    from almcheck.report.terminal import print_summary

    print_summary(review.as_results(), Console(), cover, language())
    say_written(written.written)
    say(written.notices, err=True)
