"""Puts a page's lines in the order in which they are read, and drops its running header and footer."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from almcheck.audit.written_policy.reading.pdf_pages import Page, Phrase, RuledTable

# The share of a page, at its top and at its foot, in which a running line may stand.
_MARGIN = 0.11
_PAGE_NUMBER = re.compile(r"(?i)[- ]*(page )?\d{1,3}( ?(of|/) ?\d{1,3})?[- ]*")
_MARK = re.compile(r"\d{1,2}(\.\d{1,2})+\.?|\(?\w{1,4}[.)]|[^\w\s]|o")
_FEWEST_LINES_IN_A_COLUMN = 4
_FEWEST_WORDS_IN_PROSE = 5


@dataclass
class Line:
    phrases: list[Phrase]
    page: int

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

    @property
    def top(self) -> float:
        return min(phrase.top for phrase in self.phrases)

    @property
    def bottom(self) -> float:
        return max(phrase.bottom for phrase in self.phrases)

    @property
    def size(self) -> float:
        return self.phrases[-1].size

    @property
    def is_bold(self) -> bool:
        return self.phrases[-1].is_bold

    @property
    def has_cells(self) -> bool:
        """A clause's number or a bullet stands apart from its text, and justified words may too. Neither is a cell."""
        cells = self.phrases[1:] if _MARK.fullmatch(self.phrases[0].text) else self.phrases
        gaps = [after.left - before.right for before, after in pairwise(cells)]
        is_justified = len(gaps) > 2 and max(gaps) - min(gaps) < 0.5 and all(" " not in cell.text for cell in cells)
        return bool(gaps) and not (is_justified and "%" not in cells[-1].text and not cells[-1].text.isdigit())


def without_running_lines(pages: list[Page]) -> list[Page]:
    """A running line comes at the same height on many pages, with no change but in its numbers."""

    def likeness(phrase: Phrase, page: Page) -> tuple[str, int] | None:
        from_edge = min(phrase.top, page.height - phrase.bottom)
        is_in_margin = from_edge < _MARGIN * page.height and "%" not in phrase.text
        return (re.sub(r"\d+", "0", phrase.text), round(from_edge / 4)) if is_in_margin else None

    seen = Counter(found for page in pages for found in {likeness(phrase, page) for phrase in page.phrases})
    running = {found for found, times in seen.items() if found and times >= max(2, len(pages) / 2)}

    def body(page: Page) -> list[Phrase]:
        kept = []
        for line in _lines(page.phrases, page.number):
            likenesses = [likeness(phrase, page) for phrase in line.phrases]
            is_page_number = all(likenesses) and _PAGE_NUMBER.fullmatch(line.text)
            if not (is_page_number or running.issuperset(likenesses)):
                kept += line.phrases
        return kept

    return [replace(page, phrases=body(page)) for page in pages]


def in_reading_order(page: Page) -> list[Line | RuledTable]:
    """With two columns, the left one is read first, down to anything that runs across both."""
    parts: list[Phrase | RuledTable] = [*page.phrases, *page.tables]
    gutter = _gutter(page)
    if gutter is None:
        return _downwards(parts, page.number)
    across = [part for part in parts if part.left < gutter < part.right]
    across += [
        phrase
        for phrase in page.phrases
        if phrase not in across and any(abs(phrase.bottom - other.bottom) < 3 for other in across)
    ]
    waiting = [part for part in parts if part not in across]
    ordered: list[Line | RuledTable] = []
    for divider in [*_downwards(across, page.number), None]:
        above = [part for part in waiting if divider is None or part.top < divider.top]
        waiting = [part for part in waiting if part not in above]
        ordered += _downwards([part for part in above if part.right <= gutter], page.number)
        ordered += _downwards([part for part in above if part.right > gutter], page.number)
        ordered += [divider] if divider else []
    return ordered


def _gutter(page: Page) -> float | None:
    """The place between two columns of prose, if the page has them."""
    prose = [phrase for phrase in page.phrases if len(phrase.text.split()) >= _FEWEST_WORDS_IN_PROSE]
    parts: list[Phrase | RuledTable] = [*prose, *page.tables]
    starts = [part.left for part in parts if 0.45 < part.left / page.width < 0.6]
    if not starts:
        return None
    gutter = min(starts) - 2
    wide = [part for part in parts if part.right - part.left > 0.27 * page.width]
    on_left = sum(part.right <= gutter for part in wide)
    on_right = sum(part.left >= gutter for part in wide)
    across = len(wide) - on_left - on_right
    # A page with little prose has columns only if nothing runs across it.
    is_full = on_left >= _FEWEST_LINES_IN_A_COLUMN and on_right >= 2 and across < on_left + on_right
    return gutter if is_full or (on_left and on_right and not across) else None


def _downwards(parts: list[Phrase | RuledTable], page: int) -> list[Line | RuledTable]:
    lines = _lines([part for part in parts if isinstance(part, Phrase)], page)
    ordered: list[Line | RuledTable] = [*lines, *(part for part in parts if isinstance(part, RuledTable))]
    return sorted(ordered, key=lambda part: part.top)


def _lines(phrases: list[Phrase], page: int) -> list[Line]:
    lines: list[Line] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.bottom):
        if lines and phrase.bottom - lines[-1].phrases[0].bottom <= 3:
            lines[-1].phrases.append(phrase)
        else:
            lines.append(Line([phrase], page))
    for line in lines:
        line.phrases.sort(key=lambda phrase: phrase.left)
    return lines
