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
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.app import create_app
from almcheck.web.deal_worker import scenario_worker, worker
from almcheck.web.guard import HOST, LARGEST_UPLOAD
from almcheck.web.session import Session


@contextmanager
def serving(root: Path, port: int, lang: str) -> Iterator[tuple[str, Callable[[], None]]]:
    """Gives the address, with its token, and a function that serves until it is interrupted."""
    if root.exists() and not root.is_dir():
        raise Refusal(Fault(str(root), Message("is a file"), Message("Name the folder that holds it.")))
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with _scratch(root.resolve()) as scratch:
        session = Session(root.resolve(), scratch, secrets.token_urlsafe(32))
        listener = _listener(port)
        server = create_server(create_app(session), sockets=[listener], max_request_body_size=LARGEST_UPLOAD)
        session.port = listener.getsockname()[1]
        address = f"http://{HOST}:{session.port}/?token={session.token}"
        if lang == "hi":
            address += "&lang=hi"
        try:
            yield address, server.run
        finally:
            session.stop_work()
            worker.stop()
            scenario_worker.stop()
            server.close()


def _listener(port: int) -> socket.socket:
    listener = socket.socket()
    # SO_REUSEADDR lets the port be used again at once. On Windows it would also let a second program share it.
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    try:
        listener.bind((HOST, port))
    except OSError as error:
        listener.close()
        problem = Message("this port cannot be used ({reason})", reason=error.strerror)
        remedy = Message("Leave it out, and a free one is taken.")
        raise Refusal(Fault("--port", problem, remedy, value=str(port))) from None
    return listener


@contextmanager
def _scratch(root: Path) -> Iterator[Path]:
    """Uploads on their way, and lists of accounts, are the lender's data too, so temporary files stay in the folder."""
    home = Folder(root).path(SCRATCH)
    home.mkdir(parents=True, exist_ok=True)
    usual = tempfile.tempdir
    environment = dict(os.environ)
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
