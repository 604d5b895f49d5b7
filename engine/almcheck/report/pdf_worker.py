"""The program that `pdf_file` starts: HTML comes in, and a PDF goes out. It imports nothing of almcheck."""

import contextlib
import ctypes.util
import gc
import hashlib
import io
import os
import sys
from collections.abc import Iterable
from typing import Any

NO_PANGO = 3
ARCHIVAL = "archival"


def _subset(font: Any, glyphs: Iterable[int], hinting: bool) -> None:
    """WeasyPrint's own uses the system's harfbuzz-subset or else fontTools, and the two give different bytes."""
    import uharfbuzz

    request = uharfbuzz.SubsetInput()
    request.glyph_set.update(sorted(glyphs))
    flags = uharfbuzz.SubsetFlags
    request.flags |= flags.RETAIN_GIDS | flags.NOTDEF_OUTLINE | flags.DESUBROUTINIZE | flags.NO_HINTING
    # The text is already shaped.
    request.drop_table_tag_set.update([int.from_bytes(tag) for tag in (b"GPOS", b"GSUB", b"SVG ")])
    # A system font that cannot be cut is embedded whole.
    with contextlib.suppress(RuntimeError):
        cut = uharfbuzz.subset(uharfbuzz.Face(font.file_content, font.index), request)
        font.file_content = bytes(cut.blob.data) or font.file_content


def main() -> None:
    # Laying out pages makes millions of objects that all stay alive, so collecting is wasted work.
    gc.disable()
    # fontTools stamps the time on any font that it saves, unless it is given one.
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    if sys.platform == "linux":
        # WeasyPrint tries each library's Windows names first, and the search for each runs a compiler: 0.4 s in all.
        ctypes.util.find_library = lambda name: None
    try:
        # WeasyPrint prints its own advice when it fails.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint.pdf.fonts
    # A library that is too old lacks a function, and another program's may be found first on Windows.
    except (OSError, AttributeError):
        sys.exit(NO_PANGO)
    weasyprint.pdf.fonts.Font.subset = _subset
    page = sys.stdin.buffer.read()
    # Fonts and the logo are inside the page, so nothing on disk or on a network is ever needed.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    document = weasyprint.HTML(string=page.decode(), url_fetcher=fetcher)
    identifier = hashlib.sha256(page).hexdigest()[:32].encode()
    variant = "pdf/a-2b" if ARCHIVAL in sys.argv[1:] else None
    sys.stdout.buffer.write(document.write_pdf(pdf_identifier=identifier, pdf_variant=variant))
    sys.stdout.buffer.flush()
    # Freeing those objects one by one would take half a second.
    os._exit(0)


if __name__ == "__main__":
    main()
