"""The `almcheck` command. Each subcommand imports the engine only when it runs."""

import atexit
import errno
import gc
import os
import sys
import traceback

import typer

from almcheck import __version__
from almcheck.cli import rules
from almcheck.cli.check import check, demo
from almcheck.cli.compare import compare
from almcheck.cli.endings import Outlets, stop_on_signals
from almcheck.cli.explain import explain
from almcheck.cli.history import study, trend
from almcheck.cli.init import init
from almcheck.cli.open import open_page
from almcheck.cli.pack import pack, verify
from almcheck.model.refusal import Fault, Refusal

REFUSED = 2
# Python's own code for a crash is 1, which a script would read as a breach.
FAILED = 70
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS)
# What these print is all that they give, so it must not be lost unnoticed.
_ONLY_PRINT = ("explain", "compare", "rules")

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command("open")(open_page)
for command in (demo, init, check, explain, compare, study, trend, pack, verify):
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
    # Searching them for cycles on the way out would take a tenth of a small run.
    atexit.register(gc.freeze)
    outlets, stopped = Outlets(), stop_on_signals()
    code = _exit_code()
    if stopped:
        code = 128 + stopped[0]
        typer.echo(f"Stopped by {stopped[0].name}. No file was left half-written.", err=True)
    if lost := outlets.lost():
        typer.echo(f"What almcheck printed could not be written ({lost.strerror}).", err=True)
        code = code or REFUSED * any(word in _ONLY_PRINT for word in sys.argv[1:2])
    sys.exit(code)


def _exit_code() -> int | str | None:
    try:
        app(prog_name="almcheck")
    except SystemExit as ending:
        return ending.code
    except Refusal as refusal:
        typer.echo("\n".join(["Refused.", str(refusal), *getattr(refusal, "__notes__", ())]), err=True)
        return REFUSED
    except MemoryError:
        typer.echo("The memory ran out, and no verdict was reached. Save large workbooks as CSV.", err=True)
        return FAILED
    # A library's panic is no Exception.
    except BaseException as error:
        if isinstance(error, OSError) and (fault := _disk_fault(error)):
            typer.echo(f"Refused.\n{fault}", err=True)
            return REFUSED
        traceback.print_exc()
        typer.echo("This is a fault in almcheck, and no verdict was reached. Please report it.", err=True)
        return FAILED
    return 0


def _disk_fault(error: OSError) -> Fault | None:
    if error.errno in _NO_ROOM or "usable temporary directory" in str(error):
        remedy = "Free some space there, and in the folder for temporary files."
        return Fault(str(error.filename or "A file"), f"cannot be written ({error.strerror})", remedy)
    if error.filename:
        return Fault(str(error.filename), f"cannot be opened ({error.strerror})", "Check its name and permissions.")
    return None
