"""`almcheck compare`."""

from pathlib import Path
from typing import Annotated

import typer

from almcheck.cli.console import say_explanation
from almcheck.cli.options import Language


def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD_JSON", help="The earlier results.json, its folder or its pack.")],
    new: Annotated[
        Path | None,
        typer.Argument(metavar="[NEW_JSON]", help="The later one. Without it, a pack's last two dates are compared."),
    ] = None,
    lang: Language = "en",
) -> None:
    """Show what moved between two runs: verdicts, headroom, lines, and what they rest on."""
    from almcheck.pack.runs import two_runs
    from almcheck.workflows.compare import runs

    earlier, later = two_runs(old, new)
    say_explanation(list(runs.compare(earlier, later)), later.rulebook.hindi)
