"""The shapes that a font draws, for `page` and `pdf` to compare. An altered font could show one digit for another."""

import re
from base64 import b64decode
from typing import Any

import uharfbuzz

# A font's bytes, as a page's style holds them.
EMBEDDED = re.compile(r"(?<=url\(data:font/ttf;base64,)[A-Za-z0-9+/=]*")
# In thousandths of an em. Versions of HarfBuzz round a point differently when they fix a font's weight.
_TOLERANCE = 4
# The points of a shape: [x1, y1, x2, y2, …].
Outline = list[float]


class Typeface:
    """A font file. `letters` are those that it can draw."""

    def __init__(self, content: bytes) -> None:
        face = uharfbuzz.Face(content)
        self.letters = set(map(chr, face.unicodes))
        self._font = uharfbuzz.Font(face)
        self._outlines: dict[int, Outline] = {}

    def outline(self, glyph: int) -> Outline:
        if glyph not in self._outlines:
            pen = _Pen()
            self._font.draw_glyph_with_pen(glyph, pen)
            self._outlines[glyph] = pen.points
        return self._outlines[glyph]

    def drawn(self, text: str) -> Outline:
        """The outlines of the glyphs that the font chooses for the text, one after another."""
        buffer = uharfbuzz.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        uharfbuzz.shape(self._font, buffer)
        return [point for glyph in buffer.glyph_infos for point in self.outline(glyph.codepoint)]


def typefaces_in(page: str) -> list[Typeface]:
    """The fonts that are embedded in an HTML page's first style."""
    styles = page.partition("</style>")[0].partition("<style>")[2]
    return [Typeface(b64decode(data)) for data in EMBEDDED.findall(styles)]


def alike(first: Outline, second: Outline) -> bool:
    if first == second:
        return True
    if len(first) != len(second):
        return False
    return all(abs(ours - theirs) <= _TOLERANCE for ours, theirs in zip(first, second, strict=True))


class _Pen:
    """HarfBuzz traces a glyph by calling these methods. Only the points are kept."""

    def __init__(self) -> None:
        self.points: Outline = []

    def _add(self, *points: Any) -> None:
        self.points += [coordinate for point in points for coordinate in point]

    moveTo = lineTo = curveTo = qCurveTo = closePath = _add
