"""Takes from each page of a PDF its lines of text and its ruled tables. This alone calls pdfplumber."""

import io
import logging
from dataclasses import dataclass, field
from statistics import median
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError

from almcheck.audit.written_policy.reading.document import cleaned

# Words further apart than this many times the size of their type are in different cells or columns.
_WIDE_GAP = 0.85
# A page with a picture over this share of it, and no more words than a stamp or a footer has, is a scan.
_SCANNED_SHARE = 0.3
_FEWEST_WORDS = 25
# A page whose letters were turned into outlines has at least this many curves.
_MANY_CURVES = 200
# The ruled tables of a page with more strokes than this take too long to find. They are read as unruled ones.
_MOST_STROKES = 5000
_SLACK = 2


class Locked(Exception):
    """The file needs a password."""


class TooManyPages(Exception):
    """The file has more pages than are read."""


@dataclass
class Phrase:
    """Words that stand together on a line. Places are in points from the top left of the page."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    size: float
    is_bold: bool


@dataclass
class RuledTable:
    rows: list[list[str]]
    left: float
    right: float
    top: float
    bottom: float


@dataclass
class Page:
    number: int
    width: float
    height: float
    phrases: list[Phrase] = field(default_factory=list)
    tables: list[RuledTable] = field(default_factory=list)
    is_scanned: bool = False
    has_large_picture: bool = False


def pages_of(content: bytes, most: int) -> list[Page]:
    # It would print a warning for each flaw in a font.
    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    try:
        opened = pdfplumber.open(io.BytesIO(content))
    except Exception as error:
        if any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args)):
            raise Locked from None
        raise
    with opened:
        if len(opened.pages) > most:
            raise TooManyPages
        return [_page(sheet) for sheet in opened.pages]


def _page(sheet: Any) -> Page:
    page = Page(sheet.page_number, float(sheet.width), float(sheet.height))
    level = sheet.filter(_is_level)
    words = [word for word in level.extract_words(x_tolerance_ratio=0.15, return_chars=True) if _is_legible(word)]
    words = list({(word["text"], round(word["x0"]), round(word["top"])): word for word in words}.values())
    pictured = sum(picture["width"] * picture["height"] for picture in sheet.images) / (page.width * page.height)
    has_illegible_text = len(sheet.chars) > 20 * max(len(words), 2) or len(sheet.curves) > _MANY_CURVES
    page.is_scanned = len(words) < _FEWEST_WORDS and (pictured > _SCANNED_SHARE or has_illegible_text)
    page.has_large_picture = _SCANNED_SHARE / 4 < pictured < 1 - _SCANNED_SHARE
    if not page.is_scanned:
        for found in level.find_tables() if len(sheet.edges) <= _MOST_STROKES else ():
            if table := _ruled_table(found, words):
                page.tables.append(table)
                words = [word for word in words if not _lies_in(word, found.bbox)]
        page.phrases = _phrases(words)
    sheet.close()
    return page


def _is_level(item: dict[str, Any]) -> bool:
    """A watermark runs across the page at a slant."""
    return bool(item["object_type"] != "char" or abs(item["matrix"][1]) <= 0.1 * abs(item["matrix"][0]))


def _is_legible(word: dict[str, Any]) -> bool:
    """A font that does not say which letters it draws gives codes in their place."""
    return "(cid:" not in word["text"]


def _lies_in(word: dict[str, Any], box: tuple[float, ...]) -> bool:
    left, top, right, bottom = box
    return bool(left <= (word["x0"] + word["x1"]) / 2 < right and top <= (word["top"] + word["bottom"]) / 2 < bottom)


def _ruled_table(found: Any, words: list[dict[str, Any]]) -> RuledTable | None:
    """None for a frame around text, and for a table whose lines do not part all its cells."""
    inside = [word for word in words if _lies_in(word, found.bbox)]
    phrases = {box: _phrases([word for word in inside if _lies_in(word, box)]) for box in found.cells}
    # Shading and padding draw boxes too, so only those that hold words mark where rows and columns start.
    filled = [box for box in found.cells if phrases[box]]
    lefts = sorted({round(box[0]) for box in filled})
    tops = sorted({round(box[1]) for box in filled})
    if len(lefts) < 2 or len(tops) < 2 or _has_open_sides(found.bbox, words):
        return None
    if sum(len(phrase.text.split()) for box in filled for phrase in phrases[box]) < 0.9 * len(inside):
        return None
    rows = [[""] * len(lefts) for _ in tops]
    for box in filled:
        text = "\n".join(phrase.text for phrase in phrases[box])
        for row in (at for at, top in enumerate(tops) if box[1] - _SLACK <= top < box[3] - _SLACK):
            for column in (at for at, left in enumerate(lefts) if box[0] - _SLACK <= left < box[2] - _SLACK):
                rows[row][column] = text
    left, top, right, bottom = found.bbox
    return RuledTable(rows, left, right, top, bottom)


def _has_open_sides(box: tuple[float, ...], words: list[dict[str, Any]]) -> bool:
    """Whether a table with no outer border has lost its first or last column, which then stands beside it."""
    inside = {round(word["top"]) for word in words if _lies_in(word, box)}
    beside = {round(word["top"]) for word in words if box[1] <= word["top"] < box[3] and not _lies_in(word, box)}
    return 2 * len(inside & beside) > len(inside)


def _phrases(words: list[dict[str, Any]]) -> list[Phrase]:
    phrases: list[Phrase] = []
    for line in pdfplumber.utils.cluster_objects(words, "bottom", 3):  # type: ignore[attr-defined]
        last = None
        for word in sorted(line, key=lambda word: word["x0"]):
            size = median(char["size"] for char in word["chars"])
            is_bold = "bold" in word["chars"][0]["fontname"].lower()
            # A bullet is often a letter of a symbol font, which means nothing as text.
            text = cleaned(word["text"].replace("\xad", "-")) or "•"
            if last and word["x0"] - last.right <= _WIDE_GAP * size:
                last.text += f" {text}"
                last.right = word["x1"]
                last.is_bold &= is_bold
            else:
                last = Phrase(text, word["x0"], word["x1"], word["top"], word["bottom"], size, is_bold)
                phrases.append(last)
    return phrases
