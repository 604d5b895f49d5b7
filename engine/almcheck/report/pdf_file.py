"""Prints the report's page to a PDF. WeasyPrint is slow, so `pdf_worker` runs it while the other formats are made."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager

from almcheck.model.messages import Message
from almcheck.report import pdf_worker

_INSTALL = {
    "darwin": Message("run `brew install pango`"),
    "win32": Message("install MSYS2 and run `pacman -S mingw-w64-x86_64-pango` in its shell"),
}
_ON_LINUX = Message(
    "run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or `sudo dnf install pango`"
)


class NoPango(Exception):
    """The system libraries that WeasyPrint needs are missing. The message says what to install."""


def how_to_get_pango() -> Message:
    return _INSTALL.get(sys.platform, _ON_LINUX)


@contextmanager
def press(*, archival: bool) -> Iterator[Callable[[str], Future[bytes]]]:
    """Starts WeasyPrint loading at once, and gives a function that hands it one page."""
    # -P keeps this package's modules from shadowing any that WeasyPrint imports.
    command = [sys.executable, "-P", pdf_worker.__file__]
    if archival:
        command.append(pdf_worker.ARCHIVAL)
    pipe = subprocess.PIPE
    with (
        # WeasyPrint unpacks fonts into temporary files, which the worker does not stay to remove.
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=os.environ | {"TMPDIR": scratch}) as child,
        ThreadPoolExecutor(1) as waiter,
    ):
        try:
            yield lambda page: waiter.submit(_printed, child, page)
        finally:
            child.kill()


def _printed(child: subprocess.Popen[bytes], page: str) -> bytes:
    pdf, complaints = child.communicate(page.encode())
    if child.returncode == pdf_worker.NO_PANGO:
        raise NoPango(
            Message(
                "The PDF was not written, because the Pango library is not installed. To get it, {steps}. Or open "
                "report.html, which has the same content, in a browser, and print it to a PDF.",
                steps=how_to_get_pango(),
            )
        )
    if child.returncode:
        raise RuntimeError(f"WeasyPrint stopped with code {child.returncode}:\n{complaints.decode(errors='replace')}")
    return pdf
