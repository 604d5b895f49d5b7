"""Checks a lender's logo, and makes it small enough to embed in a report."""

from base64 import b64encode
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

_MOST_BYTES = 10 * 2**20
_MOST_PIXELS = 40_000_000
_BOX = (900, 300)
_REMEDY = Message("Give a PNG, JPEG or SVG picture of at most 10 MB and 40 million pixels.")


def logo_address(path: Path) -> str:
    """The picture as a data: address."""
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise Refusal(
            Fault(str(path), Message("the logo cannot be read ({reason})", reason=error.strerror), _REMEDY)
        ) from None
    is_svg = path.suffix.lower() == ".svg"
    picture = None
    if len(data) <= _MOST_BYTES:
        picture = _svg(data) if is_svg else _png(data)
    if picture is None:
        raise Refusal(Fault(str(path), Message("the logo is too large, damaged or not a picture"), _REMEDY))
    return f"data:image/{'svg+xml' if is_svg else 'png'};base64,{b64encode(picture).decode()}"


def _svg(data: bytes) -> bytes | None:
    try:
        return data if ElementTree.fromstring(data).tag.endswith("svg") else None
    except ElementTree.ParseError:
        return None


def _png(data: bytes) -> bytes | None:
    from PIL import Image, ImageOps

    try:
        with Image.open(BytesIO(data), formats=["PNG", "JPEG"]) as opened:
            if opened.width * opened.height > _MOST_PIXELS:
                return None
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    picture.thumbnail(_BOX)
    written = BytesIO()
    picture.save(written, "PNG")
    return written.getvalue()
