"""`almcheck audit`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from almcheck.cli.console import progress_bar, say, say_written
from almcheck.cli.options import AlmYaml, Language, settings_file


def audit(
    alm_yaml: AlmYaml,
    out: Annotated[Path | None, typer.Option(help="Where to write. Default: audit/file, beside ALM_YAML.")] = None,
    previous: Annotated[
        Path | None, typer.Option(help="The last audit's audit.json, or its folder. Its observations are followed up.")
    ] = None,
    lang: Language = "en",
) -> None:
    """Write the audit report, as a PDF and in Word, and the working papers."""
    from almcheck.intake.audit_folder import AUDIT_FILE

    alm_yaml = settings_file(alm_yaml)
    raise typer.Exit(write_and_tell(alm_yaml, out or alm_yaml.parent / AUDIT_FILE, previous, lang))


def write_and_tell(alm_yaml: Path, out: Path, previous: Path | None, lang: Literal["en", "hi"]) -> int:
    """Gives the exit code."""
    from rich.console import Console

    from almcheck.audit.publishing import publish_audit
    from almcheck.report.audit.terminal import print_observations

    with progress_bar() as progress:
        audited = publish_audit(alm_yaml, out, lang, previous, progress)
    print_observations(audited.file, Console(), lang)
    say_written(audited.written)
    say(audited.notices, err=True)
    return audited.file.results.exit_code
