"""Follows a PDF's text through the HTML page from which it was printed, to show that both have the same words.

The page's text is gathered into four streams: the body, the masthead, the side panel and the charts. The PDF paints
each stream in order, but may switch between them. So every run of text in the PDF must continue one of the streams,
and all must be used up by the end. A PDF also adds two things: a table's head again on a new page, and the page numbers
in the contents. `pdf` calls this.
"""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.pack.reports.findings import Differs, quoted

# All but Latin letters, digits, punctuation and currency signs. Spaces come and go with the breaks of lines. The
# letters of other scripts are joined and reordered in print, and a PDF does not keep their spelling.
_NOT_COMPARED = re.compile("[^!-~¡-ɏ‐-‧‰-⁞₠-₿−]")
_DASHES = dict.fromkeys(range(0x2010, 0x2015), "-")
# The text of a page's margin as report.html sets it, and a character that is escaped in that text.
_MARGIN = re.compile(r'@(top-left|top-right|bottom-left) \{ content: "([^"]+)" \}')
_CSS_ESCAPE = re.compile(r"\\([0-9a-f]{6}) ")
_TAGS_WITHOUT_AN_END = ("meta", "col", "br", "wbr", "img")
# The tags or classes of the elements that are painted out of turn.
_OTHER_STREAMS = ("masthead", "aside", "svg")


def squeezed(text: str) -> str:
    """Only the characters that are compared: "Rs 1,200 रु." gives "Rs1,200."."""
    return _NOT_COMPARED.sub("", unicodedata.normalize("NFD", text)).translate(_DASHES)


@dataclass
class _Stream:
    """Text that is painted in the order in which it is written."""

    # All of it, squeezed.
    text: str = ""
    # Each piece as it was written, and where it starts in `text`. These serve to quote it.
    pieces: list[str] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)

    def add(self, piece: str) -> None:
        letters = squeezed(piece)
        if letters:
            self.starts.append(len(self.text))
            self.pieces.append(piece)
            self.text += letters

    def words_from(self, at: int) -> str:
        """The rest of the piece, from the word that holds that place in `text`."""
        if at == len(self.text):
            return ""
        index = bisect_right(self.starts, at) - 1
        words = self.pieces[index].split()
        letters_before = at - self.starts[index]
        while len(words) > 1 and len(squeezed(words[0])) <= letters_before:
            letters_before -= len(squeezed(words.pop(0)))
        return " ".join(words)


@dataclass
class _Table:
    """A table that has a head. Its fields are places in the body's text, and are None until they are reached."""

    start: int
    end_of_head: int | None = None
    end: int | None = None


class _Progress(NamedTuple):
    """One way in which the PDF's text so far can be matched to the streams."""

    # How many letters of each stream have been matched. The body is the first.
    reached: tuple[int, ...]
    # The stream that was matched last.
    stream: int = 0
    # What is still to come of a table's head that this page repeats.
    head: str = ""
    # The place in the body of the last entry of the contents whose page number has been met.
    numbered: int = -1


class PageText(HTMLParser):
    """The text of the HTML page from which a PDF is printed."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self._body = _Stream()
        self._others = {name: _Stream() for name in _OTHER_STREAMS}
        self.streams = [self._body, *self._others.values()]
        # The squeezed text of each margin, and the titles of sections, one of which may stand at a page's foot.
        self.margins: dict[str, str] = {}
        self.sections = {""}
        self.has_logo = False
        # The places in the body at which an entry of the contents starts. Its page number is painted first.
        self.contents: set[int] = set()
        self._tables: list[_Table] = []
        # The elements that are open, each with the stream to which its text goes.
        self._open: list[tuple[str, _Stream | None]] = [("", None)]
        self.feed(page)

    def head_at(self, at: int) -> str:
        """The head of the table whose rows hold that place in the body. A new page repeats it."""
        for table in self._tables:
            if table.end_of_head is not None and table.end is not None and table.end_of_head <= at < table.end:
                return self._body.text[table.start : table.end_of_head]
        return ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        _, stream = self._open[-1]
        other_streams = self._others.keys() & {tag, *attributes.get("class", "").split()}
        if tag == "main":
            stream = self._body
        elif other_streams:
            stream = self._others[other_streams.pop()]
        elif tag == "thead":
            self._tables.append(_Table(len(self._body.text)))
        elif tag == "a" and any(name == "nav" for name, _ in self._open):
            self.contents.add(len(self._body.text))
        self.has_logo |= tag == "img"
        self.sections.add(squeezed(attributes.get("data-title", "")))
        if tag not in _TAGS_WITHOUT_AN_END:
            self._open.append((tag, stream))

    def handle_endtag(self, tag: str) -> None:
        if tag == self._open[-1][0]:
            self._open.pop()
        if not self._tables:
            return
        table = self._tables[-1]
        if tag == "thead" and table.end_of_head is None:
            table.end_of_head = len(self._body.text)
        elif tag == "table" and table.end_of_head is not None and table.end is None:
            table.end = len(self._body.text)

    def handle_data(self, data: str) -> None:
        tag, stream = self._open[-1]
        if stream:
            stream.add(data)
        elif tag == "style":
            for place, text in _MARGIN.findall(data):
                self.margins[place] = squeezed(_CSS_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text))


class TextFollower:
    """Is given the PDF's pages in turn. A short run of text may fit two streams, so every possible match is kept."""

    def __init__(self, page: PageText) -> None:
        self._page = page
        self._matches = {_Progress((0,) * len(page.streams))}

    def follow(self, runs: Sequence[str]) -> None:
        """Takes one page's runs of text. Raises Differs at the first that continues no stream."""
        after_a_head = {match._replace(head=self._page.head_at(match.reached[0])) for match in self._matches}
        matches = self._matches | after_a_head
        for run in runs:
            letters = squeezed(run)
            if not letters:
                continue
            continued = {after for match in matches for after in self._continued(match, letters)}
            if not continued:
                expected = quoted(self._expected(matches))
                raise Differs(
                    Message("says {packed} where the results give {drawn}", packed=quoted(run), drawn=expected)
                )
            matches = continued
        self._matches = {match._replace(head="") for match in matches}

    def finish(self) -> None:
        """Raises Differs if some of the text was never printed."""
        ends = tuple(len(stream.text) for stream in self._page.streams)
        if all(match.reached != ends for match in self._matches):
            raise Differs(Message("it lacks {words}", words=quoted(self._expected(self._matches))))

    def _continued(self, match: _Progress, letters: str) -> Iterator[_Progress]:
        """Each way in which the letters can come next."""
        if match.head:
            if match.head.startswith(letters):
                yield match._replace(head=match.head.removeprefix(letters))
            return
        in_body = match.reached[0]
        if letters.isdigit() and in_body in self._page.contents and match.numbered != in_body:
            yield match._replace(numbered=in_body)
        for index, stream in enumerate(self._page.streams):
            if stream.text.startswith(letters, match.reached[index]):
                reached = list(match.reached)
                reached[index] += len(letters)
                yield match._replace(reached=tuple(reached), stream=index)

    def _expected(self, matches: set[_Progress]) -> str:
        """The words that should come next, by the match that has got furthest."""
        best = max(matches, key=lambda match: (not match.head, match))
        passages = [stream.words_from(at) for stream, at in zip(self._page.streams, best.reached, strict=True)]
        return passages[best.stream] or next(filter(None, passages), "")
