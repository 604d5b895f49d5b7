"""Compares a packed HTML page with the one drawn here: every element, attribute and word, and its fonts' shapes."""

import json
import re
from html.parser import HTMLParser
from itertools import zip_longest
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.pack.reports.findings import Differs, Unsure, quoted
from almcheck.pack.reports.glyphs import EMBEDDED, alike, typefaces_in

_LOGO = re.compile(r"(?<=^data:image/png;base64,)[A-Za-z0-9+/=]*$")
_SPACES = re.compile(r"[ \t\r\n]+")
# A difference is quoted from so many letters before it.
_LETTERS_BEFORE = 20


class _Part(NamedTuple):
    """A piece of a page. Its `kind` is text, markup or code. Past the end of a page, both fields are empty."""

    kind: str = ""
    content: str = ""


def compare_page(packed: bytes, drawn: bytes) -> None:
    """Raises Differs or Unsure, unless the two agree."""
    if packed == drawn:
        return
    packed_page = packed.decode()
    drawn_page = drawn.decode()
    drawn_parts = _PageReader(drawn_page).parts
    for packed_part, drawn_part in zip_longest(_PageReader(packed_page).parts, drawn_parts, fillvalue=_Part()):
        if packed_part != drawn_part:
            raise _difference(packed_part.content, drawn_part.content)
    words = {word for part in drawn_parts if part.kind == "text" for word in part.content.split()}
    for packed_face, own_face in zip(typefaces_in(packed_page), typefaces_in(drawn_page), strict=True):
        # Whole words are drawn too, since a font can replace a sequence of letters by another shape.
        samples = [*own_face.letters, *filter(own_face.letters.issuperset, words)]
        if not all(alike(packed_face.drawn(sample), own_face.drawn(sample)) for sample in samples):
            raise Unsure(Message("its words agree, but its fonts draw other shapes than those installed here"))


def words_of_page(packed: bytes) -> str:
    return " ".join(part.content for part in _PageReader(packed.decode()).parts if part.kind == "text")


def _difference(packed: str, drawn: str) -> Differs:
    letters_alike = 0
    for packed_letter, drawn_letter in zip(packed, drawn, strict=False):
        if packed_letter != drawn_letter:
            break
        letters_alike += 1
    start = max(letters_alike - _LETTERS_BEFORE, 0)
    return Differs(
        Message(
            "it has {packed} where the results give {drawn}", packed=quoted(packed[start:]), drawn=quoted(drawn[start:])
        )
    )


class _PageReader(HTMLParser):
    """Cuts a page into `parts`. The bytes of the fonts and the logo are left out, as other libraries write others."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self.parts: list[_Part] = []
        # The tag that was opened last, or "json" for a script that holds data.
        self._opened = ""
        self.feed(page.replace("\r\n", "\n"))
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._opened = "json" if ("type", "application/json") in attrs else tag
        written = [f"{name}={_LOGO.sub('', value or '')!r}" for name, value in attrs]
        self._markup(f"<{' '.join([tag, *written])}>")

    def handle_endtag(self, tag: str) -> None:
        self._opened = ""
        self._markup(f"</{tag}>")

    def handle_data(self, data: str) -> None:
        if self._opened == "json":
            self.parts.append(_Part("code", json.dumps(json.loads(data), ensure_ascii=False)))
        elif self._opened in ("style", "script"):
            self.parts.append(_Part("code", EMBEDDED.sub("", data).strip()))
        elif text := _SPACES.sub(" ", data).strip(" "):
            self.parts.append(_Part("text", text))

    def _markup(self, data: str) -> None:
        self.parts.append(_Part("markup", data))

    def handle_decl(self, decl: str) -> None:
        self._markup(decl)

    handle_comment = handle_pi = unknown_decl = _markup
