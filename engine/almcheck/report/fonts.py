"""The packaged fonts, cut down to the characters of one report, so that it looks the same on every machine."""

from base64 import b64encode
from functools import cache, lru_cache
from importlib.resources import files
from itertools import groupby

import uharfbuzz

_FAMILIES = {
    "Report Sans": ("fontpkg_noto_sans", "NotoSans[wdth,wght].ttf"),
    "Report Devanagari": ("fontpkg_noto_sans_devanagari", "NotoSansDevanagari[wdth,wght].ttf"),
}
_WEIGHTS = {400: 400, 700: 600}
_SEMI_CONDENSED = 87.5
_DEVANAGARI = range(0x900, 0x980)
# Page numbers and scripts write these after the text is known. The last three are needed to shape Devanagari.
_ALWAYS = {*range(0x20, 0x7F), 0xA0, 0xB7, 0xD7, 0x2026, 0x200C, 0x200D, 0x25CC}
# In ems, for a letter that the fonts lack.
_WIDEST_LETTER = 1.3


def font_faces(text: str) -> str:
    """CSS that holds the fonts within it."""
    wanted = _ALWAYS | set(map(ord, set(text)))
    latin = {point for point in wanted if point not in _DEVANAGARI}
    cuts = {"Report Sans": latin}
    if latin != wanted:
        cuts["Report Devanagari"] = {0x20, 0x200C, 0x200D, 0x25CC, *_DEVANAGARI}
    rules = []
    for family, points in cuts.items():
        package, name = _FAMILIES[family]
        face = uharfbuzz.Face(files(package).joinpath("files").joinpath(name).read_bytes())
        for weight, drawn_at in _WEIGHTS.items():
            data = b64encode(_cut(face, points, drawn_at, is_shaped=points is not latin)).decode()
            rules.append(
                f'@font-face{{font-family:"{family}";font-weight:{weight};src:url(data:font/ttf;base64,{data})}}'
            )
    return "\n".join(rules)


def _cut(face: uharfbuzz.Face, points: set[int], weight: int, *, is_shaped: bool) -> bytes:
    """Fixing the weight here takes milliseconds; left to WeasyPrint it takes seconds."""
    request = uharfbuzz.SubsetInput()
    request.unicode_set.update(sorted(points))
    request.pin_axis_location(face, "wght", weight)
    request.pin_axis_location(face, "wdth", _SEMI_CONDENSED)
    request.flags |= uharfbuzz.SubsetFlags.NO_HINTING
    if not is_shaped:
        # Latin reads as well without kerning and ligatures, and then prints faster and is easier to search.
        request.layout_feature_tag_set.clear()
    # The font's licence travels with it: names 13 and 14.
    request.name_id_set.update([13, 14])
    return bytes(uharfbuzz.subset(face, request).blob.data)


@lru_cache(maxsize=20_000)
def width_of(word: str, *, is_bold: bool = False) -> float:
    """In ems, as a report sets it."""
    width = 0.0
    for is_devanagari, letters in groupby(word, key=lambda letter: ord(letter) in _DEVANAGARI):
        font = _font("Report Devanagari" if is_devanagari else "Report Sans", 700 if is_bold else 400)
        run = uharfbuzz.Buffer()
        run.add_str("".join(letters))
        run.guess_segment_properties()
        uharfbuzz.shape(font, run, {} if is_devanagari else {"kern": False, "liga": False})
        for glyph, place in zip(run.glyph_infos, run.glyph_positions, strict=True):
            width += place.x_advance / font.face.upem if glyph.codepoint else _WIDEST_LETTER
    return width


@cache
def _font(family: str, weight: int) -> uharfbuzz.Font:
    package, name = _FAMILIES[family]
    font = uharfbuzz.Font(uharfbuzz.Face(files(package).joinpath("files").joinpath(name).read_bytes()))
    font.set_variations({"wght": _WEIGHTS[weight], "wdth": _SEMI_CONDENSED})
    return font
