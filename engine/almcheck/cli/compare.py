"""`almcheck compare`."""

from pathlib import Path
from typing import Annotated

import typer

from almcheck.cli.console import say_explanation
from almcheck.cli.options import Language


def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD_JSON", help="The earlier results.json, or its folder.")],
    new: Annotated[Path, typer.Argument(metavar="NEW_JSON", help="The later results.json, or its folder.")],
    lang: Language = "en",
) -> None:
    """Show what moved between two runs: verdicts, headroom, lines, and what they rest on."""
    from almcheck.report.formats import FORMATS
    from almcheck.report.json_file import load_results
    from almcheck.workflows.compare import runs

    files = [path / FORMATS["json"] if path.is_dir() else path for path in (old, new)]
    earlier, later = map(load_results, files)
    say_explanation(list(runs.compare(earlier, later)), later.rulebook.hindi)
