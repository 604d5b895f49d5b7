"""Gives each paragraph and table its clause and the headings over it, and leaves out the table of contents."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from almcheck.audit.written_policy.reading.document import Block, Grid, Paragraph

# "4.", "4.2" or "4.2.1" before a word. "1.5 years" and "7.5 per cent" go on in lower case, and so are no clause.
NUMBER = re.compile(r"(\d{1,2}(?:\.\d{1,2})+)\.? (?=[^\sa-z%-])|(\d{1,2})[.)] |(\d{1,2}) (?=[A-Z][A-Za-z]{2})")
LETTER = re.compile(r"\(?([a-z]|[ivx]{1,5})[.)] |\((\d{1,2}|[A-Z])\) ")
BULLET = re.compile(r"[•◦▪■●○·➢►✓*] ?|[o-] (?=\w)")
ANNEX = re.compile(r"(?i)(annex(ure)?|appendix|schedule)\b[ -]*([ivx]+\b|\d+\b|[a-z]\b)?")
_CONTENTS = re.compile(r"(?i)(table of )?contents?|index")
_LEADS_TO_A_PAGE = re.compile(r"(\. ?){4,} ?\d{1,3}$")
_ENDS_IN_A_PAGE = re.compile(r"\b\d{1,3}( ?- ?\d{1,3})?$")
_A_COMPANY = re.compile(r"\w (Limited|LIMITED|Ltd|LTD)\b(?! (?i:to|review))|\w (Bank|BANK)( of \w+)?$|लिमिटेड")
LONGEST_HEADING = 100


def outlined(blocks: list[Block]) -> list[Block]:
    kept = list(_without_contents(blocks))
    place = _Place()
    for block in kept:
        if isinstance(block, Paragraph):
            place.move_to(block)
        block.clause = place.clause
        block.headings = tuple(words for _, words in reversed(place.headings))
    return kept


def _without_contents(blocks: list[Block]) -> Iterator[Block]:
    is_in_contents = False
    for block in blocks:
        lines = [row.words for row in block.rows] if isinstance(block, Grid) else [block.words]
        if _CONTENTS.fullmatch(lines[0]) and len(lines) == 1:
            is_in_contents = True
            continue
        entry = _ENDS_IN_A_PAGE if is_in_contents else _LEADS_TO_A_PAGE
        if 2 * sum(bool(entry.search(line)) for line in lines) >= len(lines):
            continue
        is_in_contents = False
        yield block


@dataclass
class _Place:
    """Where the reader has got to."""

    # Each with its level, the largest first.
    headings: list[tuple[int, str]] = field(default_factory=list)
    annex: str = ""
    # The latest clause number or, failing that, heading.
    number: str = ""
    letter: str = ""

    @property
    def clause(self) -> str | None:
        return ", ".join(filter(None, (self.annex, self.number + self.letter))) or None

    def move_to(self, paragraph: Paragraph) -> None:
        words = paragraph.words
        numbered = NUMBER.match(words)
        lettered = LETTER.match(words)
        self.letter = f"({lettered[1] or lettered[2]})" if lettered else ""
        if lettered or BULLET.match(words):
            paragraph.is_list_item = not paragraph.heading_level
        if (annex := ANNEX.match(words)) and _could_be_a_heading(words):
            paragraph.heading_level = 1
            self.headings = [(0, words)]
            self.annex = annex[0].strip(" -")
            self.number = ""
        elif paragraph.heading_level:
            self._open_section(paragraph, next(filter(None, numbered.groups())) if numbered else "")
        elif numbered and not numbered[3]:
            self._number_paragraph(paragraph, numbered[1] or numbered[2])

    def _open_section(self, heading: Paragraph, number: str) -> None:
        level = number.count(".") + 1 if number else heading.heading_level or 1
        self.headings = [*(above for above in self.headings if above[0] < level), (level, heading.words)]
        if not self.letter:
            # The lender's name heads the cover, and is no clause.
            self.number = number or ("" if _A_COMPANY.search(heading.words) else heading.words)

    def _number_paragraph(self, paragraph: Paragraph, number: str) -> None:
        is_a_title = _could_be_a_heading(paragraph.words) and not re.search(r"\d|%", paragraph.words[len(number) :])
        if is_a_title and not paragraph.is_list_item:
            paragraph.heading_level = number.count(".") + 1
            self._open_section(paragraph, number)
        elif "." in number or not any(NUMBER.match(words) for _, words in self.headings):
            self.number = number
        else:
            # A plain number within a numbered section counts the items of a list.
            self.letter = f"({number})"
            paragraph.is_list_item = True


def _could_be_a_heading(words: str) -> bool:
    return len(words) <= LONGEST_HEADING and not words.endswith((".", ";", ","))
