"""The shapes that a font draws. A font that was altered could show one digit for another."""

import re
from base64 import b64decode
from typing import Any

import uharfbuzz

EMBEDDED = re.compile(r"(?<=url\(data:font/ttf;base64,)[A-Za-z0-9+/=]*")
# In thousandths of an em. Versions of HarfBuzz round a point differently when they fix a font's weight.
_TOLERANCE = 4
Outline = list[float]


class Typeface:
    def __init__(self, content: bytes) -> None:
        face = uharfbuzz.Face(content)
        self.letters = set(map(chr, face.unicodes))
        self._font = uharfbuzz.Font(face)
        self._outlines: dict[int, Outline] = {}

    def outline(self, glyph: int) -> Outline:
        if glyph not in self._outlines:
            self._font.draw_glyph_with_pen(glyph, pen := _Pen())
            self._outlines[glyph] = pen.points
        return self._outlines[glyph]

    def drawn(self, text: str) -> Outline:
        buffer = uharfbuzz.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        uharfbuzz.shape(self._font, buffer)
        return [point for glyph in buffer.glyph_infos for point in self.outline(glyph.codepoint)]


def typefaces_in(page: str) -> list[Typeface]:
    styles = page.partition("</style>")[0].partition("<style>")[2]
    return [Typeface(b64decode(data)) for data in EMBEDDED.findall(styles)]


def alike(one: Outline, other: Outline) -> bool:
    return one == other or (
        len(one) == len(other)
        and all(abs(ours - theirs) <= _TOLERANCE for ours, theirs in zip(one, other, strict=True))
    )


class _Pen:
    def __init__(self) -> None:
        self.points: Outline = []

    def _add(self, *points: Any) -> None:
        self.points += [coordinate for point in points for coordinate in point]

    moveTo = lineTo = curveTo = qCurveTo = closePath = _add
