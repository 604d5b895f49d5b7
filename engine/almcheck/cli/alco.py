"""`almcheck alco`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from almcheck.cli.console import progress_bar, say, say_written
from almcheck.cli.options import AlmYaml, Language, OutFolder, settings_file

_LAST_HELP = "The last period: its alm.yaml, results.json or pack. With alm.yaml, the paper says what moved each limit."


def alco(
    alm_yaml: AlmYaml,
    last: Annotated[Path | None, typer.Option(help=_LAST_HELP)] = None,
    out: OutFolder = None,
    lang: Language = "en",
) -> None:
    """Write the paper for a meeting of the ALCO, as a PDF of at most six pages, and its tables as a workbook."""
    alm_yaml = settings_file(alm_yaml)
    raise typer.Exit(write_paper(alm_yaml, _file_of(last) if last else None, out or alm_yaml.parent / "out", lang))


def _file_of(last: Path) -> Path:
    """A folder stands for the alm.yaml in it, or failing that for its results."""
    settings = settings_file(last)
    return settings / "results.json" if settings.is_dir() else settings


def write_paper(alm_yaml: Path, last: Path | None, out: Path, lang: Literal["en", "hi"]) -> int:
    """Gives the exit code."""
    from almcheck.pack.runs import PACKS
    from almcheck.report.alco.parts.opening import in_brief
    from almcheck.workflows.alco.publishing import publish_paper

    with progress_bar() as progress:
        published = publish_paper(alm_yaml, out, last, lang, progress, PACKS)
    say(in_brief(published.meeting))
    say_written(published.written)
    say(published.notices, err=True)
    return published.meeting.results.exit_code
