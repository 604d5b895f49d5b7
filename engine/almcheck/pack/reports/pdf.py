"""A PDF against the page from which it is printed: the same words in the same order, and each of them visible.

Lines and pages may break anywhere, and nothing here needs Pango.
"""

import unicodedata
from collections.abc import Sequence

from almcheck.pack.reports.findings import Differs, Unsure, quoted
from almcheck.pack.reports.glyphs import alike, typefaces_in
from almcheck.pack.reports.pdf_marks import Box, Font, Mark, pages_of
from almcheck.pack.reports.wording import Wording, squeezed

# In points, as paper.css and report.css set them, on A4 landscape.
_PAPER, _BODY, _LOGO = Box(1, 1, 841, 594), Box(0, 38, 842, 554), Box(650, 498, 812, 556)
_WHITE = (1, 1, 1)
_LEAST_CONTRAST, _LEAST_HEIGHT = 0.2, 1.5


def compare_pdf(packed: bytes, page: str) -> None:
    wording, pages = Wording(page), list(pages_of(packed))
    used: set[tuple[Font, int]] = set()
    for number, (paper, marks) in enumerate(pages, 1):
        if number == 1 and wording.has_logo:
            marks = [mark for mark in marks if not _LOGO.holds(mark.box.within(mark.clip))]
        try:
            runs = [mark for mark in marks if mark.font]
            wording.follow([run.text for run in runs if _BODY.low < run.box.low < _BODY.high])
            _margins(runs, wording, number, len(pages))
            _visible(paper, marks)
        except Differs as difference:
            raise Differs(f"page {number} {difference}") from None
        used |= {(run.font, glyph) for run in runs if run.font for glyph in run.glyphs}
    wording.finish()
    _shapes(used, page)


def words_of_pdf(packed: bytes) -> str:
    runs = [mark for _, marks in pages_of(packed) for mark in marks]
    return "".join(run.text for run in runs if _BODY.low < run.box.low < _BODY.high)


def _margins(runs: Sequence[Mark], wording: Wording, number: int, count: int) -> None:
    top = "".join(run.text for run in runs if run.box.low >= _BODY.high)
    foot = "".join(run.text for run in runs if run.box.low <= _BODY.low)
    name, standing, title = (wording.margins.get(one, "") for one in ("top-left", "top-right", "bottom-left"))
    if squeezed(top) != name * (number > 1) + standing:
        raise Differs(f"has {quoted(top)} at its top, which is not this report's heading")
    if squeezed(foot) not in {f"{title}{section}Page{number}of{count}" for section in wording.sections}:
        raise Differs(f"of {count} has another foot than that: {quoted(foot[-60:])}")


def _visible(paper: Box, marks: Sequence[Mark]) -> None:
    if not paper.holds(_PAPER) or paper.high > _PAPER.high + 2 or paper.right > _PAPER.right + 2:
        raise Differs("is not of the report's size")
    if any(mark.kind == "picture" for mark in marks):
        raise Differs("has a picture that is no part of the report")
    shapes = [(at, mark, mark.box.within(mark.clip)) for at, mark in enumerate(marks) if not mark.font]
    for at, run in enumerate(marks):
        if not squeezed(run.text):
            continue
        middle, height = run.box.middle, run.box.high - run.box.low
        near = [one for one in shapes if one[2].low < run.box.high and one[2].high > run.box.low]
        under = [mark.colour for place, mark, box in near if place < at and mark.kind == "shape" and box.holds(middle)]
        over = [box.within(run.box) for place, _, box in near if place > at]
        ground = [_WHITE, *under][-1]
        if (
            not (run.colour and ground and run.clip.holds(middle))
            or height < _LEAST_HEIGHT
            or max(abs(ink - behind) for ink, behind in zip(run.colour, ground, strict=True)) < _LEAST_CONTRAST
            or any(box.right - box.left > 1 and box.high - box.low > height / 3 for box in over)
        ):
            raise Differs(f"hides or covers {quoted(run.text)}")


def _shapes(used: set[tuple[Font, int]], page: str) -> None:
    """A PDF says which letter each glyph stands for, and could say it falsely."""
    faces, written = typefaces_in(page), set(page)
    has_other_script = any(not squeezed(letter) and not letter.isspace() for letter in written)
    for font, glyph in used:
        text, outline = font.says.get(glyph, ""), font.shapes.outline(0 if glyph in font.lacking else glyph)
        if not squeezed(text):
            if outline and not (has_other_script and written.issuperset(text.strip())):
                raise Differs(f"it has a sign that is no part of the report: {quoted(text)}")
        elif not any(alike(outline, face.drawn(unicodedata.normalize("NFC", text))) for face in faces):
            raise Unsure(f"its words agree, but its font draws {quoted(text)} otherwise than the one installed here")
