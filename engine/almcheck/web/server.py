"""Serves the page on 127.0.0.1."""

import logging
import os
import secrets
import socket
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from waitress.server import create_server

from almcheck.folder.project import SCRATCH, Folder
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.app import create_app
from almcheck.web.desk import Desk
from almcheck.web.guard import HOST, LARGEST_UPLOAD


@contextmanager
def serving(root: Path, port: int, lang: str) -> Iterator[tuple[str, Callable[[], None]]]:
    """Gives the address, with its token, and a function that serves until it is interrupted."""
    if root.exists() and not root.is_dir():
        raise Refusal(Fault(str(root), "is a file", "Name the folder that holds it."))
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with _scratch(root.resolve()) as scratch:
        desk = Desk(root.resolve(), scratch, secrets.token_urlsafe(32))
        listener = _listener(port)
        server = create_server(create_app(desk), sockets=[listener], max_request_body_size=LARGEST_UPLOAD)
        desk.port = listener.getsockname()[1]
        try:
            yield f"http://{HOST}:{desk.port}/?token={desk.token}{'&lang=hi' * (lang == 'hi')}", server.run
        finally:
            desk.stop_work()
            server.close()


def _listener(port: int) -> socket.socket:
    """What lets a port be used again at once would, on Windows, let a second program share it."""
    listener = socket.socket()
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    try:
        listener.bind((HOST, port))
    except OSError as error:
        listener.close()
        problem = f"this port cannot be used ({error.strerror})"
        raise Refusal(Fault("--port", problem, "Leave it out, and a free one is taken.", value=str(port))) from None
    return listener


@contextmanager
def _scratch(root: Path) -> Iterator[Path]:
    """Uploads on their way, and lists of accounts, are the lender's data too, so temporary files stay in the folder."""
    (home := Folder(root).path(SCRATCH)).mkdir(parents=True, exist_ok=True)
    usual, environment = tempfile.tempdir, dict(os.environ)
    try:
        with tempfile.TemporaryDirectory(dir=home, ignore_cleanup_errors=True) as own:
            tempfile.tempdir = own
            # A child process imports nothing from the folder in which the page was started.
            os.environ.update(TMPDIR=own, PYTHONSAFEPATH="1")
            yield Path(own)
    finally:
        tempfile.tempdir = usual
        os.environ.clear()
        os.environ.update(environment)
        with suppress(OSError):
            home.rmdir()
