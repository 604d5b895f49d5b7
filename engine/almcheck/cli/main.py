"""The `almcheck` command. Each subcommand imports the engine only when it runs."""

import gc
import io
import os
import signal
import sys
import traceback

import typer

from almcheck import __version__
from almcheck.cli import rules
from almcheck.cli.check import check, demo
from almcheck.cli.compare import compare
from almcheck.cli.explain import explain
from almcheck.cli.init import init
from almcheck.cli.pack import pack, verify
from almcheck.refusal import Fault, Refusal

REFUSED = 2
# Python's own code for a crash is 1, which a script would read as a breach.
FAILED = 70

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (demo, init, check, explain, compare, pack, verify):
    app.command()(command)
app.add_typer(rules.app, name="rules")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"almcheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(False, "--version", callback=_print_version, is_eager=True, help="Show the version."),
) -> None:
    """Check asset-liability compliance against RBI's and NHB's texts, with every figure cited.

    Exit codes: 0 no breach; 1 a breach; 2 the input was refused; 3 no breach, but something was not evaluated.
    """


def main() -> None:
    # The engine does no linear algebra, and starting that library's threads costs time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Loading the engine makes many objects and little garbage.
    gc.set_threshold(50_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    # As with Ctrl-C, drafts and temporary copies of the inputs are removed on the way out.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        app(prog_name="almcheck")
    except Refusal as refusal:
        typer.echo(f"Refused.\n{refusal}", err=True)
        for note in getattr(refusal, "__notes__", ()):
            typer.echo(note, err=True)
        sys.exit(REFUSED)
    except Exception as error:
        if isinstance(error, OSError) and error.filename:
            fault = Fault(
                str(error.filename), f"cannot be opened ({error.strerror})", "Check its name and permissions."
            )
            typer.echo(f"Refused.\n{fault}", err=True)
            sys.exit(REFUSED)
        traceback.print_exc()
        typer.echo("This is a fault in almcheck, and no verdict was reached. Please report it.", err=True)
        sys.exit(FAILED)
