"""Serves the page on 127.0.0.1."""

import logging
import os
import secrets
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from waitress.server import create_server

from almcheck.model.refusal import Fault, Refusal
from almcheck.web.app import create_app
from almcheck.web.desk import Desk
from almcheck.web.guard import HOST, LARGEST_UPLOAD
from almcheck.workflows.folder.project import SCRATCH, Folder


@contextmanager
def serving(root: Path, port: int, lang: str) -> Iterator[tuple[str, Callable[[], None]]]:
    """Gives the address, with its token, and a function that serves until it is interrupted."""
    if root.exists() and not root.is_dir():
        raise Refusal(Fault(str(root), "is a file", "Name the folder that holds it."))
    (scratch := Folder(root.resolve()).path(SCRATCH)).mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch, ignore_cleanup_errors=True) as own:
        # Uploads on their way, and lists of accounts, are the lender's data too, and stay in the folder.
        tempfile.tempdir = os.environ["TMPDIR"] = own
        os.environ["PYTHONSAFEPATH"] = "1"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        desk = Desk(root.resolve(), Path(own), secrets.token_urlsafe(32))
        try:
            server = create_server(
                create_app(desk), host=HOST, port=port, max_request_body_size=LARGEST_UPLOAD, threads=6
            )
        except OSError as error:
            problem = f"this port cannot be used ({error.strerror})"
            raise Refusal(Fault("--port", problem, "Leave it out, and a free one is taken.", value=str(port))) from None
        desk.port = int(server.effective_port)  # type: ignore[union-attr]
        try:
            yield f"http://{HOST}:{desk.port}/?token={desk.token}{'&lang=hi' * (lang == 'hi')}", server.run
        finally:
            desk.stop_work()
            server.close()
    with suppress(OSError):
        scratch.rmdir()
