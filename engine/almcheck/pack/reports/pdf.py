"""Compares a packed PDF with the HTML page from which it is printed.

It must have the same words in the same order (`wording`), the right margins, no word hidden or covered, and fonts that
draw each letter truly. Lines and pages may break anywhere, and nothing here needs Pango.
"""

import unicodedata
from collections.abc import Sequence

from almcheck.model.messages import Message
from almcheck.pack.reports.findings import Differs, Unsure, quoted
from almcheck.pack.reports.geometry import Box
from almcheck.pack.reports.glyphs import alike, typefaces_in
from almcheck.pack.reports.pdf_fonts import Font
from almcheck.pack.reports.pdf_marks import Colour, Mark, pages_of
from almcheck.pack.reports.wording import PageText, TextFollower, squeezed

# In points, as paper.css and report.css set them, on A4 landscape. The paper may be larger by _SLACK.
_PAPER = Box(1, 1, 841, 594)
_SLACK = 2
_BODY = Box(0, 38, 842, 554)
_LOGO = Box(650, 498, 812, 556)
_WHITE = (1, 1, 1)
# Text is hidden if it differs from its background by less than this in red, in green and in blue, each from 0 to 1.
_LEAST_CONTRAST = 0.2
# In points: the smallest text that can be read, and the widest line that may cross text without covering it.
_LEAST_HEIGHT = 1.5
_WIDEST_HAIRLINE = 1
# The glyph that a font draws for a letter that it lacks.
_BLANK_BOX = 0


def compare_pdf(packed: bytes, page: str) -> None:
    """Raises Differs or Unsure, unless the PDF is a true print of the page."""
    page_text = PageText(page)
    follower = TextFollower(page_text)
    pages = list(pages_of(packed))
    glyphs_used: set[tuple[Font, int]] = set()
    for number, (paper, marks) in enumerate(pages, 1):
        if number == 1 and page_text.has_logo:
            marks = [mark for mark in marks if not _LOGO.holds(mark.visible_box)]
        runs = [mark for mark in marks if mark.font]
        try:
            follower.follow([run.text for run in runs if _is_in_body(run)])
            _check_margins(runs, page_text, number, len(pages))
            _check_visible(paper, marks)
        except Differs as difference:
            raise Differs(Message("page {number} {problem}", number=number, problem=difference.reason)) from None
        glyphs_used |= {(run.font, glyph) for run in runs if run.font for glyph in run.glyphs}
    follower.finish()
    _check_glyphs(glyphs_used, page)


def words_of_pdf(packed: bytes) -> str:
    """Without the margins, which would interrupt a sentence that runs on to another page."""
    return "".join(mark.text for _, marks in pages_of(packed) for mark in marks if _is_in_body(mark))


def _is_in_body(mark: Mark) -> bool:
    return _BODY.low < mark.box.low < _BODY.high


def _check_margins(runs: Sequence[Mark], page_text: PageText, number: int, count: int) -> None:
    top = "".join(run.text for run in runs if run.box.low >= _BODY.high)
    foot = "".join(run.text for run in runs if run.box.low <= _BODY.low)
    # The first page has the lender's name in its masthead instead.
    name = page_text.margins.get("top-left", "") if number > 1 else ""
    if squeezed(top) != name + page_text.margins.get("top-right", ""):
        raise Differs(Message("has {words} at its top, which is not this report's heading", words=quoted(top)))
    title = page_text.margins.get("bottom-left", "")
    if squeezed(foot) not in {f"{title}{section}Page{number}of{count}" for section in page_text.sections}:
        raise Differs(Message("of {pages} has another foot than that: {words}", pages=count, words=quoted(foot[-60:])))


def _check_visible(paper: Box, marks: Sequence[Mark]) -> None:
    """`marks` are in the order in which they are painted."""
    if not paper.holds(_PAPER) or paper.high > _PAPER.high + _SLACK or paper.right > _PAPER.right + _SLACK:
        raise Differs(Message("is not of the report's size"))
    if any(mark.kind == "picture" for mark in marks):
        raise Differs(Message("has a picture that is no part of the report"))
    shapes = [(order, mark, mark.visible_box) for order, mark in enumerate(marks) if not mark.font]
    for run_order, run in enumerate(marks):
        if not squeezed(run.text):
            continue
        background: Colour | None = _WHITE
        is_covered = False
        for order, shape, box in shapes:
            if box.low >= run.box.high or box.high <= run.box.low:
                continue
            if order > run_order:
                is_covered |= _covers(box, run.box)
            elif shape.kind == "shape" and box.holds(run.box.middle):
                background = shape.colour
        if is_covered or not _can_be_read(run, background):
            raise Differs(Message("hides or covers {words}", words=quoted(run.text)))


def _covers(shape: Box, text: Box) -> bool:
    """Whether a shape painted over text hides some of it. A table's rules do not."""
    overlap = shape.within(text)
    return overlap.width > _WIDEST_HAIRLINE and overlap.height > text.height / 3


def _can_be_read(run: Mark, background: Colour | None) -> bool:
    if not run.colour or not background:
        return False
    if not run.clip.holds(run.box.middle) or run.box.height < _LEAST_HEIGHT:
        return False
    return max(abs(ink - behind) for ink, behind in zip(run.colour, background, strict=True)) >= _LEAST_CONTRAST


def _check_glyphs(used: set[tuple[Font, int]], page: str) -> None:
    """A PDF says which letter each glyph stands for, and could say it falsely. So each is set beside the true shape."""
    faces = typefaces_in(page)
    letters_of_page = set(page)
    has_other_script = any(not squeezed(letter) and not letter.isspace() for letter in letters_of_page)
    for font, glyph in used:
        text = font.letters.get(glyph, "")
        outline = font.shapes.outline(_BLANK_BOX if glyph in font.lacking else glyph)
        if not squeezed(text):
            # The shapes of another script are not compared, but its letters must occur in the page.
            belongs = has_other_script and letters_of_page.issuperset(text.strip())
            if outline and not belongs:
                raise Differs(Message("it has a sign that is no part of the report: {sign}", sign=quoted(text)))
        elif not any(alike(outline, face.drawn(unicodedata.normalize("NFC", text))) for face in faces):
            raise Unsure(
                Message(
                    "its words agree, but its font draws {letter} otherwise than the one installed here",
                    letter=quoted(text),
                )
            )
