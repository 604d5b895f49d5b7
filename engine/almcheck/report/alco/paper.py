"""The paper as one self-contained page of HTML, for a browser or for WeasyPrint. It is abridged until it fits."""

from bisect import bisect_left
from collections.abc import Callable, Iterator

from markupsafe import Markup

from almcheck.model.messages import Message
from almcheck.model.results.alco import Meeting
from almcheck.model.wording import unbroken
from almcheck.report.alco.extent import Extent
from almcheck.report.alco.room import fits_one_page, pages_taken
from almcheck.report.alco.standing import Standing
from almcheck.report.alco.typeset import later_pages, layout_for, page_one
from almcheck.report.audit.paper import page_counter
from almcheck.report.fonts import font_faces
from almcheck.report.logo import logo_address
from almcheck.report.presentation import Look
from almcheck.report.templating import Templates

MOST_PAGES = 6
_MOST_ROWS = 15
_MOST_BREACHES_ON_PAGE_ONE = 8
_FONTS_GO_HERE = Markup("/*<fonts>*/")
# The packaged font has none of these.
_SPELT = str.maketrans({"→": "-&gt;", "≤": "&lt;=", "≥": "&gt;="})


def drafts(meeting: Meeting, look: Look) -> Iterator[str]:
    """First the fullest paper that is estimated to fit. Each later one is shorter, down to a row a table.

    Each is a whole document, with its styles, fonts and logo inside it, and no script.
    """
    standing = Standing(meeting)
    layout = layout_for(standing, look.lang)
    logo = logo_address(look.logo) if look.logo else None
    on_page_one = _most(_MOST_BREACHES_ON_PAGE_ONE, lambda extent: fits_one_page(page_one(standing, layout, extent)))
    rows = _most(_MOST_ROWS, lambda extent: pages_taken(later_pages(standing, layout, extent)) < MOST_PAGES)
    while True:
        context = {
            "page_one": page_one(standing, layout, Extent(on_page_one)),
            "sections": later_pages(standing, layout, Extent(rows)),
            "lang": look.lang,
            "logo": logo,
            "dated": meeting.results.as_of.isoformat(),
            "footer": layout.say(Message("Prepared with almcheck {version}", version=meeting.results.almcheck)),
            "page_number": page_counter(layout.say(Message("Page {page} of {pages}", page="{page}", pages="{pages}"))),
            "fonts": _FONTS_GO_HERE,
            "words": layout.words,
        }
        page = unbroken(Templates(None).render("alco/paper.html", context).translate(_SPELT))
        yield page.replace(_FONTS_GO_HERE, font_faces(page), 1)
        if rows == 1 and on_page_one == 1:
            return
        rows = max(1, rows * 3 // 4)
        on_page_one = max(1, on_page_one * 3 // 4)


def _most(ceiling: int, fits: Callable[[Extent], bool]) -> int:
    """The most rows that fit, and never fewer than one."""
    return 1 + bisect_left(range(2, ceiling + 1), True, key=lambda rows: not fits(Extent(rows)))
