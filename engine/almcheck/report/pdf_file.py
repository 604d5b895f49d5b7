"""The report on paper."""

import contextlib
import hashlib
import io
import sys
from typing import Any

_INSTALL = {
    "darwin": "run `brew install pango`",
    "win32": "install MSYS2 and run `pacman -S mingw-w64-x86_64-pango` in its shell",
}
_ON_LINUX = "run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or `sudo dnf install pango`"


class NoPango(Exception):
    """The system libraries that WeasyPrint needs are missing. The message says what to install."""


def to_pdf(page: str, *, archival: bool) -> bytes:
    weasyprint = _weasyprint()
    # Fonts and the logo are inside the page, so nothing on disk or on a network is ever needed.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    identifier = hashlib.sha256(page.encode()).hexdigest()[:32].encode()
    document = weasyprint.HTML(string=page, url_fetcher=fetcher)
    return bytes(document.write_pdf(pdf_identifier=identifier, pdf_variant="pdf/a-2b" if archival else None))


def _weasyprint() -> Any:
    try:
        # WeasyPrint prints its own advice when it fails.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise NoPango(
            "The PDF was not written, because the Pango library is not installed. "
            f"To get it, {_INSTALL.get(sys.platform, _ON_LINUX)}. The HTML report has the same content."
        ) from None
    return weasyprint
