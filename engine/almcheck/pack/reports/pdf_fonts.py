"""Reads a font that is embedded in a PDF, for `pdf_marks`.

A PDF's text is a list of glyphs, which are numbered shapes. The font says which letters each one stands for.
"""

import re
from dataclasses import dataclass
from typing import Any

from almcheck.model.messages import Message
from almcheck.pack.reports.findings import Differs
from almcheck.pack.reports.glyphs import Typeface

# An entry of /ToUnicode: a glyph and its letters, both in hexadecimal, as in <0014> <0031>.
_GLYPH_AND_LETTERS = re.compile(rb"<([0-9a-fA-F]{4})>\s*<([0-9a-fA-F]*)>")
# An entry of /Encoding: a code in the text, and the glyph that is drawn for it, as in <0014> 20.
_CODE_AND_GLYPH = re.compile(rb"<([0-9a-fA-F]{4})> +(\d+)")


@dataclass(eq=False)
class Font:
    # By glyph: the letters that it is said to stand for, and its width in thousandths of the font's size.
    letters: dict[int, str]
    widths: dict[int, float]
    shapes: Typeface
    # The glyphs that are drawn as a blank box, as the font has no shape for their letters.
    lacking: set[int]


def read_font(font: Any) -> Font:
    """`font` is its dictionary in the PDF. Raises Differs unless it is of the kind that WeasyPrint writes."""
    if font.get("/Subtype") != "/Type0" or "/ToUnicode" not in font:
        raise Differs(Message("it has text in a font that the report does not use"))
    inner = font["/DescendantFonts"][0].get_object()
    letters = _letters(font["/ToUnicode"].get_data())
    widths = _widths(entry_of(inner, "/W"))
    lacking = _lacking(font["/Encoding"], letters)
    widths |= dict.fromkeys(lacking, widths.get(0, 0))
    file = entry_of(entry_of(inner, "/FontDescriptor"), "/FontFile2")
    # A font that renumbers its glyphs is given no shapes, and so fails the test of them.
    is_numbered_plainly = inner.get("/CIDToGIDMap", "/Identity") == "/Identity"
    shapes = Typeface(file.get_data() if file and is_numbered_plainly else b"")
    return Font(letters, widths, shapes, lacking)


def entry_of(dictionary: Any, key: str) -> Any:
    """An entry of a PDF's dictionary, or an empty one. Indexing follows a reference, which `get` does not."""
    if key not in dictionary:
        return {}
    return dictionary[key]


def _letters(to_unicode: bytes) -> dict[int, str]:
    entries = _GLYPH_AND_LETTERS.findall(to_unicode.partition(b"endcodespacerange")[2])
    return {int(glyph, 16): bytes.fromhex(text.decode()).decode("utf-16-be") for glyph, text in entries}


def _widths(listed: Any) -> dict[int, float]:
    """They are listed as a glyph, and then the widths of it and of those after it: [20 [500 510] 31 [250]]."""
    widths = {}
    for first_glyph, run in zip(listed[::2], listed[1::2], strict=True):
        for glyph, width in enumerate(run, first_glyph):
            widths[glyph] = float(width)
    return widths


def _lacking(encoding: Any, letters: dict[int, str]) -> set[int]:
    """A font that lacks a letter has an encoding of its own, which sends that letter to glyph 0, the blank box.

    Every other code must be sent to the glyph of the same number.
    """
    if encoding == "/Identity-H":
        return set()
    entries = [(int(code, 16), int(glyph)) for code, glyph in _CODE_AND_GLYPH.findall(encoding.get_data())]
    has_unlisted_codes = bool(letters.keys() - {code for code, _ in entries})
    if has_unlisted_codes or any(glyph not in (0, code) for code, glyph in entries):
        raise Differs(Message("it has a font whose letters are exchanged"))
    return {code for code, glyph in entries if glyph == 0}
