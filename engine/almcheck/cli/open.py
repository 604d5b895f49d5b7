"""`almcheck open`."""

from pathlib import Path
from typing import Annotated

import typer

from almcheck.cli.console import say
from almcheck.cli.options import Language
from almcheck.model.messages import Message


def open_page(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The book's folder, new or not.")] = Path(),
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="Default: any that is free.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    lang: Language = "en",
) -> None:
    """Go from files to a report in a browser, on this machine alone. Ctrl-C stops it."""
    import threading
    import webbrowser

    from almcheck.web.server import serving

    with serving(folder, port, lang) as (address, serve):
        say([Message("almcheck is open at {address} until you press Ctrl-C", address=address)])
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        serve()
