"""The `almcheck` command. Each subcommand imports the engine only when it runs."""

import atexit
import errno
import gc
import os
import sys
import traceback

import typer

from almcheck.cli import rules
from almcheck.cli.alco import alco
from almcheck.cli.audit import audit
from almcheck.cli.check import check, demo
from almcheck.cli.compare import compare
from almcheck.cli.console import say, say_refusal, use_language
from almcheck.cli.endings import STOPPED_BY_SIGNAL, GuardedOutput, stop_on_signals
from almcheck.cli.explain import explain
from almcheck.cli.form import form
from almcheck.cli.history import study, trend
from almcheck.cli.init import init
from almcheck.cli.open import open_page
from almcheck.cli.pack import pack, verify
from almcheck.cli.policy import policy
from almcheck.cli.sample import sample
from almcheck.model.catalogue import SOURCE_LANGUAGE
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.version import __version__

REFUSED = 2
# Python's own code for a crash is 1, which a script would read as a breach.
FAILED = 70
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS)
# What these print is all that they give, so it must not be lost unnoticed.
_ONLY_PRINT = ("explain", "compare", "rules")

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command("open")(open_page)
for command in (demo, init, check, explain, compare, study, trend, audit, sample, pack, verify):
    app.command()(command)
app.command()(form)
app.command()(policy)
app.command()(alco)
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
    # Until a command's `--lang` says otherwise.
    use_language(SOURCE_LANGUAGE)


def main() -> None:
    # The engine does no linear algebra, and starting that library's threads costs time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Loading the engine makes many objects and little garbage.
    gc.set_threshold(50_000)
    # Without this, Python searches them all for cycles as it exits, which takes a tenth of a small run.
    atexit.register(gc.freeze)
    output = GuardedOutput()
    signals = stop_on_signals()
    code = _run_command()
    if signals:
        code = STOPPED_BY_SIGNAL + signals[0]
        say([Message("Stopped by {signal}. No file was left half-written.", signal=signals[0].name)], err=True)
    if error := output.write_error():
        say([Message("What almcheck printed could not be written ({reason}).", reason=error.strerror)], err=True)
        only_prints = len(sys.argv) > 1 and sys.argv[1] in _ONLY_PRINT
        if not code:
            code = REFUSED if only_prints else 0
    sys.exit(code)


def _run_command() -> int | str | None:
    """Gives the exit code, however the command ends."""
    try:
        app(prog_name="almcheck")
    except SystemExit as ending:
        return ending.code
    except Refusal as refusal:
        say_refusal(refusal)
        return REFUSED
    except MemoryError:
        say([Message("The memory ran out, and no verdict was reached. Save large workbooks as CSV.")], err=True)
        return FAILED
    # A library written in Rust can raise a panic, which `except Exception` would not catch.
    except BaseException as error:
        if isinstance(error, OSError) and (fault := _disk_fault(error)):
            say_refusal(Refusal(fault))
            return REFUSED
        traceback.print_exc()
        say([Message("This is a fault in almcheck, and no verdict was reached. Please report it.")], err=True)
        return FAILED
    return 0


def _disk_fault(error: OSError) -> Fault | None:
    """None if the error is nothing that the user can mend."""
    # Python's error for a full temporary folder has no number of its own.
    if error.errno in _NO_ROOM or "usable temporary directory" in str(error):
        file = str(error.filename) if error.filename else Message("A file")
        problem = Message("cannot be written ({reason})", reason=error.strerror)
        return Fault(file, problem, Message("Free some space there, and in the folder for temporary files."))
    if error.filename:
        problem = Message("cannot be opened ({reason})", reason=error.strerror)
        return Fault(str(error.filename), problem, Message("Check its name and permissions."))
    return None
