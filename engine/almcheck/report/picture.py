"""A chart as a PNG, for a format that cannot hold chart.html's SVG, such as Word.

to_png(draw(mismatch_chart(results), unit))
"""

from importlib.resources import files
from io import BytesIO

from PIL import Image, ImageDraw, ImageFont

from almcheck.report.drawing import Drawing

# The same as in chart.html.
TONES = {
    "ink": "#1b2430",
    "soft": "#5b6675",
    "rule": "#dfe3e9",
    "track": "#eef2f7",
    "paper": "#ffffff",
    "above": "#7f9fc6",
    "below": "#d9a45b",
    "pass": "#6fa58a",
    "breach": "#b3261e",
    "flag": "#d9a030",
    "not_evaluated": "#8a74bd",
}
# Pixels to a unit of the drawing. Across an A4 page, that is over 400 to the inch.
_PIXELS = 3
_TYPE_SIZE = 10
_DOT_RADIUS = 2.8
_ANCHORS = {"start": "ls", "middle": "ms", "end": "rs"}
# Regular and semi-condensed, as in the reports.
_WEIGHT_AND_WIDTH = [400, 87.5]


def to_png(drawing: Drawing) -> bytes:
    """It has the drawing's proportions, and no title."""
    picture = Image.new("RGB", (drawing.width * _PIXELS, round(drawing.height * _PIXELS)), TONES["paper"])
    pen = ImageDraw.Draw(picture)
    _draw_lines(pen, [line for line in drawing.lines if line[1] == "rule"])
    for x, y, width, height, tone in drawing.boxes:
        pen.rectangle(_in_pixels(x, y, x + width, y + height), TONES[tone])
    _draw_lines(pen, [line for line in drawing.lines if line[1] != "rule"])
    for x, y, tone in drawing.dots:
        pen.ellipse(_in_pixels(x - _DOT_RADIUS, y - _DOT_RADIUS, x + _DOT_RADIUS, y + _DOT_RADIUS), TONES[tone])
    font = _font()
    for x, y, words, anchor, tone in drawing.texts:
        pen.text((x * _PIXELS, y * _PIXELS), words, TONES[tone], font, _ANCHORS[anchor])
    written = BytesIO()
    picture.save(written, "PNG")
    return written.getvalue()


def _draw_lines(pen: ImageDraw.ImageDraw, lines: list[tuple[str, str, float]]) -> None:
    for points, tone, thickness in lines:
        lengths = map(float, points.replace(",", " ").split())
        pen.line(_in_pixels(*lengths), TONES[tone], round(thickness * _PIXELS))


def _in_pixels(*lengths: float) -> list[float]:
    return [length * _PIXELS for length in lengths]


def _font() -> ImageFont.FreeTypeFont:
    file = files("fontpkg_noto_sans").joinpath("files").joinpath("NotoSans[wdth,wght].ttf")
    font = ImageFont.truetype(BytesIO(file.read_bytes()), _TYPE_SIZE * _PIXELS)
    font.set_variation_by_axes(_WEIGHT_AND_WIDTH)
    return font
