"""What commands share on a terminal."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterable, Iterator

import typer

from almcheck.model.refusal import spelt_out

_QUIET_SECONDS = 1.0


def say(lines: Iterable[str], *, err: bool = False) -> None:
    """Users' text may be in these lines, so control characters are spelt out."""
    for line in lines:
        typer.echo(spelt_out(line, spare="\n\u200c\u200d"), err=err)


@contextlib.contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    """It appears on a terminal only, and only once a read has taken a moment."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    bar, begun = Progress(console=Console(stderr=True), transient=True), time.monotonic()
    task = bar.add_task("Reading")

    def advance(done: int, total: int) -> None:
        bar.update(task, completed=done, total=total)
        if time.monotonic() - begun > _QUIET_SECONDS:
            bar.start()

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
