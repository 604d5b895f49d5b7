"""An HTML page against the one drawn here: every element, attribute and word, and the shapes of its letters."""

import json
import re
from html.parser import HTMLParser
from itertools import zip_longest

from almcheck.pack.reports.findings import Differs, Unsure, quoted
from almcheck.pack.reports.glyphs import EMBEDDED, alike, typefaces_in

_LOGO = re.compile(r"(?<=^data:image/png;base64,)[A-Za-z0-9+/=]*$")
_SPACES = re.compile(r"[ \t\r\n]+")
_LEAD = 20


def compare_page(packed: bytes, drawn: bytes) -> None:
    if packed == drawn:
        return
    theirs, ours = packed.decode(), drawn.decode()
    parts = _Parts(ours).parts
    for one, other in zip_longest(_Parts(theirs).parts, parts, fillvalue=("", "")):
        if one != other:
            same = next(at for at, (a, b) in enumerate(zip_longest(one[1] + "<", other[1] + ">")) if a != b)
            start = max(same - _LEAD, 0)
            raise Differs(f"it has {quoted(one[1][start:])} where the results give {quoted(other[1][start:])}")
    words = {word for kind, text in parts if kind == "text" for word in text.split()}
    for face, own in zip(typefaces_in(theirs), typefaces_in(ours), strict=True):
        texts = [*own.letters, *filter(own.letters.issuperset, words)]
        if not all(alike(face.drawn(text), own.drawn(text)) for text in texts):
            raise Unsure("its words agree, but its fonts draw other shapes than those installed here")


def words_of_page(packed: bytes) -> str:
    return " ".join(text for kind, text in _Parts(packed.decode()).parts if kind == "text")


class _Parts(HTMLParser):
    """Without the bytes of the fonts and the logo, which other libraries encode otherwise."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self.parts: list[tuple[str, str]] = []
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
            self.parts.append(("code", json.dumps(json.loads(data), ensure_ascii=False)))
        elif self._opened in ("style", "script"):
            self.parts.append(("code", EMBEDDED.sub("", data).strip()))
        elif text := _SPACES.sub(" ", data).strip(" "):
            self.parts.append(("text", text))

    def _markup(self, data: str) -> None:
        self.parts.append(("markup", data))

    def handle_decl(self, decl: str) -> None:
        self._markup(decl)

    handle_comment = handle_pi = unknown_decl = _markup
