"""`almcheck check` and `almcheck demo`."""

import os
from pathlib import Path
from typing import Annotated, Literal

import typer

from almcheck.cli.console import progress_bar, say
from almcheck.model.resources import DEMO

Language = Annotated[Literal["en", "hi"], typer.Option("--lang", help="hi adds Hindi beside the English.")]
AlmYaml = Annotated[Path, typer.Argument(metavar="ALM_YAML", help="The settings file of the book.", show_default=False)]
Formats = Annotated[str, typer.Option("--format", help="Which outputs, with commas between.")]
ALL_FORMATS = "pdf,html,xlsx,json"


def check(
    alm_yaml: AlmYaml,
    out: Annotated[Path | None, typer.Option(help="Where to write. Default: the folder out, beside ALM_YAML.")] = None,
    formats: Formats = ALL_FORMATS,
    trail: Annotated[
        Path | None, typer.Option(help="Also write every slice of every position, as .csv or .parquet.")
    ] = None,
    lang: Language = "en",
) -> None:
    """Compute the statements, test the limits and write the reports."""
    alm_yaml = alm_yaml / "alm.yaml" if os.path.isfile(alm_yaml / "alm.yaml") else alm_yaml  # noqa: PTH113
    raise typer.Exit(_check(alm_yaml, out or alm_yaml.parent / "out", formats, trail, lang))


def demo(
    out: Annotated[Path, typer.Option(help="Where to write.")] = Path("almcheck-demo"),
    lang: Language = "en",
) -> None:
    """Check an invented bank and an invented housing finance company."""
    for settings in sorted(DEMO.glob("*/alm*.yaml"), key=lambda path: (path.parent.name, path.stem)):
        _check(settings, out / (settings.parent.name + settings.stem.removeprefix("alm")), ALL_FORMATS, None, lang)
        say([""])
    say([f"The demo's input files are in {DEMO}"])


def format_names(formats: str) -> list[str]:
    return [name.strip().lower() for name in formats.split(",")]


def _check(alm_yaml: Path, out: Path, formats: str, trail: Path | None, lang: Literal["en", "hi"]) -> int:
    from rich.console import Console

    from almcheck.report.terminal import print_summary
    from almcheck.workflows.publish import publish

    with progress_bar() as progress:
        published = publish(alm_yaml, out, format_names(formats), trail, lang, progress)
    print_summary(published.results, Console())
    say(f"Wrote {path}" for path in published.written)
    say(published.notices, err=True)
    return published.results.exit_code
