"""`almcheck check` and `almcheck demo`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from almcheck.cli.alco import write_paper
from almcheck.cli.audit import write_and_tell
from almcheck.cli.console import progress_bar, say, say_written
from almcheck.cli.options import ALL_FORMATS, AlmYaml, Formats, Language, OutFolder, format_names, settings_file
from almcheck.model.messages import Message
from almcheck.model.resources import DEMO


def check(
    alm_yaml: AlmYaml,
    out: OutFolder = None,
    formats: Formats = ALL_FORMATS,
    trail: Annotated[
        Path | None, typer.Option(help="Also write every slice of every position, as .csv or .parquet.")
    ] = None,
    lang: Language = "en",
) -> None:
    """Compute the statements, test the limits and write the reports."""
    alm_yaml = settings_file(alm_yaml)
    raise typer.Exit(_check(alm_yaml, out or alm_yaml.parent / "out", formats, trail, lang))


def demo(
    out: Annotated[Path, typer.Option(help="Where to write.")] = Path("almcheck-demo"),
    lang: Language = "en",
) -> None:
    """Check an invented bank and an invented housing finance company, and write ALCO papers and an audit file."""
    for settings in sorted(DEMO.glob("*/alm*.yaml"), key=lambda path: (path.parent.name, path.stem)):
        # As in bank/alm.yaml to out/bank, and hfc/alm-2010.yaml to out/hfc-2010.
        name = settings.parent.name + settings.stem.removeprefix("alm")
        _check(settings, out / name, ALL_FORMATS, None, lang)
        say([""])
    for lender in ("bank", "hfc"):
        write_paper(
            DEMO / lender / "alm.yaml", DEMO / lender / "last-quarter" / "alm.yaml", out / f"{lender}-alco", lang
        )
        say([""])
    write_and_tell(DEMO / "hfc" / "alm.yaml", out / "hfc-audit", None, lang)
    say([""])
    say([Message("The demo's input files are in {folder}", folder=DEMO)])


def _check(alm_yaml: Path, out: Path, formats: list[str], trail: Path | None, lang: Literal["en", "hi"]) -> int:
    from rich.console import Console

    from almcheck.report.terminal import print_summary
    from almcheck.workflows.publish import publish

    with progress_bar() as progress:
        published = publish(alm_yaml, out, format_names(formats), trail, lang, progress)
    print_summary(published.results, Console(), lang=lang)
    say_written(published.written)
    say(published.notices, err=True)
    return published.results.exit_code
