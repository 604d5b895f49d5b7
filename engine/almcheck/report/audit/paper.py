"""The audit report as the page that WeasyPrint prints."""

from base64 import b64encode
from datetime import date

from markupsafe import Markup

from almcheck.report.audit.document import Document, Heading
from almcheck.report.fonts import font_faces
from almcheck.report.html_file import css_string
from almcheck.report.templating import Templates

_FONTS_GO_HERE = Markup("/*<fonts>*/")
# The time to break a word across lines grows with the square of its length, so a longer one is given places to break.
_LONGEST_WORD = 60


def to_page(document: Document, lang: str, logo: str | None, dated: date) -> str:
    """`logo` is a data: address. `dated` stands for the clock, so that the same report has the same bytes."""
    blocks = [block for part in document.parts for block in part.blocks]
    headings = [block.text for block in blocks if isinstance(block, Heading) and block.level == 1]
    context = {
        "document": document,
        "lang": lang,
        "logo": logo,
        "dated": dated.isoformat(),
        "anchors": {heading: f"part-{number}" for number, heading in enumerate(headings)},
        "page_number": page_counter(document.page_number),
        "fonts": _FONTS_GO_HERE,
        "kind_of": lambda block: type(block).__name__,
        "base64": lambda data: b64encode(data).decode(),
        "breakable": _breakable,
        "css_string": css_string,
    }
    page = Templates(None).render("audit/report.html", context)
    return page.replace(_FONTS_GO_HERE, font_faces(page), 1)


def page_counter(words: str) -> Markup:
    """Such as "Page {page} of {pages}", as the `content` of a page's margin in CSS."""
    before_page, _, after_page = words.partition("{page}")
    return Markup(" counter(page) ").join(map(_with_page_count, (before_page, after_page)))


def _with_page_count(words: str) -> Markup:
    return Markup(" counter(pages) ").join(map(css_string, words.split("{pages}")))


def _breakable(text: str) -> Markup:
    words = []
    for word in text.split(" "):
        pieces = [word[start : start + _LONGEST_WORD] for start in range(0, len(word), _LONGEST_WORD)]
        words.append(Markup("<wbr>").join(pieces))
    return Markup(" ").join(words)
