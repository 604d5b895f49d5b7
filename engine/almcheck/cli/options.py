"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from almcheck.cli.console import use_language

_LANGUAGE_HELP = "hi prints messages in Hindi, and adds Hindi beside the English in reports."

Language = Annotated[Literal["en", "hi"], typer.Option("--lang", help=_LANGUAGE_HELP, callback=use_language)]
AlmYaml = Annotated[Path, typer.Argument(metavar="ALM_YAML", help="The settings file of the book.", show_default=False)]
OutFolder = Annotated[Path | None, typer.Option(help="Where to write. Default: the folder out, beside ALM_YAML.")]
Formats = Annotated[list[str], typer.Option("--format", help="Which outputs, with commas between. It may be repeated.")]
ALL_FORMATS = ["pdf,html,xlsx,json"]


def format_names(formats: list[str]) -> list[str]:
    return [name.strip().lower() for name in ",".join(formats).split(",")]


def settings_file(given: Path) -> Path:
    """The user may name the book's folder in place of its alm.yaml."""
    inside = given / "alm.yaml"
    try:
        return inside if inside.is_file() else given
    except OSError:
        # Such as a name that is too long. Reading the settings refuses it in plain words.
        return given
