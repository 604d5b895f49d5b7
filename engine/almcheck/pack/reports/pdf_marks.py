"""What a PDF paints on each page, in order. It reads as much of the format as WeasyPrint writes, and refuses more."""

import logging
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from io import BytesIO
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.generic import ContentStream

from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.glyphs import Typeface

Matrix = tuple[float, ...]
Colour = tuple[float, ...]
_SAME: Matrix = (1, 0, 0, 1, 0, 0)
_MOST_STEPS_ON_A_PAGE, _MOST_MARKS_ON_A_PAGE, _DEEPEST = 500_000, 8000, 12
_PAIRS = re.compile(rb"<([0-9a-fA-F]{4})>\s*<([0-9a-fA-F]*)>")
_SENT = re.compile(rb"<([0-9a-fA-F]{4})> +(\d+)")
_FILLS, _STROKES = ("f", "F", "f*", "B", "B*", "b", "b*"), ("S", "s", "B", "B*", "b", "b*")
_HARMLESS = {"ET", "h", "d", "J", "j", "M", "ri", "i", "cs", "CS", "BMC", "BDC", "EMC", "Ts"}
_HARMLESS |= {"G", "RG", "K", "SC", "SCN"}
_ACTIVE = ("/OpenAction", "/AA", "/AcroForm", "/OCProperties", "/JavaScript", "/EmbeddedFiles", "/AF")


class Box(NamedTuple):
    """In points, from the foot of the page."""

    left: float
    low: float
    right: float
    high: float

    def within(self, other: "Box") -> "Box":
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def holds(self, other: "Box") -> bool:
        return self.within(other) == other

    @property
    def middle(self) -> "Box":
        return Box(*((self.left + self.right) / 2, (self.low + self.high) / 2) * 2)


@dataclass(eq=False)
class Font:
    says: dict[int, str]
    widths: dict[int, float]
    shapes: Typeface
    lacking: set[int]


@dataclass(frozen=True)
class Mark:
    """A run of text, a filled shape, a line or a picture. `colour` is None unless it is plain and opaque."""

    kind: str
    box: Box
    clip: Box
    colour: Colour | None = None
    font: Font | None = None
    glyphs: Sequence[int] = ()
    text: str = ""


@dataclass(frozen=True)
class _State:
    clip: Box
    matrix: Matrix = _SAME
    colour: Colour | None = (0, 0, 0)
    is_plain: bool = True
    line_width: float = 1
    font: Font | None = None
    size: float = 0


def pages_of(content: bytes) -> Iterator[tuple[Box, list[Mark]]]:
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    reader, fonts = PdfReader(BytesIO(content)), dict[int, Font]()
    root: Any = reader.trailer["/Root"]
    if any(key in root or key in _entry(root, "/Names") for key in _ACTIVE):
        raise Differs("it holds a script, a form, a layer or an attachment")
    for number, page in enumerate(reader.pages, 1):
        notes = [one.get_object() for one in _entry(page, "/Annots")]
        if page.rotation or "/AA" in page or any(one["/Subtype"] != "/Link" or {"/AP", "/A"} & {*one} for one in notes):
            raise Differs(f"page {number} is turned, or bears a note, a stamp or a link to elsewhere")
        paper = Box(*map(float, page.mediabox)).within(Box(*map(float, page.cropbox)))
        painter = _Painter(reader, fonts)
        if "/Contents" in page:
            painter.paint(page["/Contents"], _entry(page, "/Resources"), _State(paper), 0)
        yield paper, painter.marks


@dataclass
class _Painter:
    reader: PdfReader
    fonts: dict[int, Font]
    marks: list[Mark] = field(default_factory=list)
    steps: int = 0

    def paint(self, stream: Any, resources: Any, state: _State, depth: int) -> None:
        saved, path, is_clip, line, cursor = [], list[float](), False, _SAME, _SAME
        for operands, code in ContentStream(stream, self.reader, "bytes").operations:
            self.steps += 1
            if self.steps > _MOST_STEPS_ON_A_PAGE or len(self.marks) > _MOST_MARKS_ON_A_PAGE or depth > _DEEPEST:
                raise Unsure("a page is too intricate to be read")
            match operator := code.decode("latin-1"):
                case "q":
                    saved.append(state)
                case "Q":
                    state = saved.pop()
                case "m" | "l" | "c" | "v" | "y":
                    path += _placed(operands, state.matrix)
                case "re":
                    x, y, width, height = map(float, operands)
                    path += _corners(Box(x, y, x + width, y + height), state.matrix)
                case "W" | "W*":
                    is_clip = True
                case _ if operator == "n" or operator in _FILLS or operator in _STROKES:
                    self._shape(operator, path, state)
                    state = replace(state, clip=state.clip.within(_around(path or [0, 0]))) if is_clip else state
                    path, is_clip = [], False
                case "BT" | "Tm":
                    line = cursor = tuple(map(float, operands)) or _SAME
                case "Td":
                    line = cursor = _times((1, 0, 0, 1, *map(float, operands)), line)
                case "TJ" | "Tj":
                    cursor = self._text(operands[0] if operator == "TJ" else operands, cursor, state)
                case "Do":
                    self._object(resources["/XObject"][operands[0]], resources, state, depth)
                case "sh" | "INLINE IMAGE":
                    self.marks.append(Mark("picture", state.clip, state.clip))
                case _ if operator not in _HARMLESS:
                    state = self._changed(state, operator, operands, resources)

    def _changed(self, state: _State, operator: str, operands: Any, resources: Any) -> _State:
        match operator:
            case "cm":
                return replace(state, matrix=_times(tuple(map(float, operands)), state.matrix))
            case "g" | "rg" | "k" | "sc" | "scn":
                is_known = len(operands) in (1, 3) and not isinstance(operands[-1], str)
                return replace(state, colour=(tuple(map(float, operands)) * 3)[:3] if is_known else None)
            case "w":
                return replace(state, line_width=float(operands[0]))
            case "gs":
                effects = resources["/ExtGState"][operands[0]]
                is_plain = all(key in ("/Type", "/CA") or (key, value) == ("/ca", 1) for key, value in effects.items())
                return state if is_plain else replace(state, is_plain=False)
            case "Tr":
                return replace(state, is_plain=state.is_plain and operands[0] == 0)
            case "Tf":
                font = resources["/Font"][operands[0]]
                if id(font) not in self.fonts:
                    self.fonts[id(font)] = _font(font)
                return replace(state, font=self.fonts[id(font)], size=float(operands[1]))
            case "TL":
                return state
        raise Unsure(f"it is drawn with an operator that is not read here ({operator})")

    def _shape(self, operator: str, path: list[float], state: _State) -> None:
        if path and operator in _FILLS:
            self.marks.append(Mark("shape", _around(path), state.clip, state.colour if state.is_plain else None))
        if path and operator in _STROKES:
            left, low, right, high = _around(path)
            half = state.line_width * max(map(abs, state.matrix[:4])) / 2
            box = Box(left - half, low - half, right + half, high + half)
            self.marks.append(Mark("line" if half < 2 else "shape", box, state.clip))

    def _text(self, parts: Any, cursor: Matrix, state: _State) -> Matrix:
        if not (font := state.font):
            raise Differs("it has text in no font")
        glyphs, advance, inked = [], 0.0, []
        for part in parts:
            if isinstance(part, int | float):
                advance -= float(part)
                continue
            codes = getattr(part, "original_bytes", part)
            for at in range(0, len(codes), 2):
                glyphs.append(glyph := int.from_bytes(codes[at : at + 2]))
                start, advance = advance, advance + font.widths.get(glyph, 0)
                inked += [start, advance] if font.says.get(glyph) != " " else []
        em = state.size / 1000
        if inked:
            body = Box(min(inked) * em, 0, max(inked) * em, 600 * em)
            box = _around(_corners(body, _times(cursor, state.matrix)))
            text = "".join(font.says.get(glyph, "") for glyph in glyphs)
            self.marks.append(
                Mark("text", box, state.clip, state.colour if state.is_plain else None, font, glyphs, text)
            )
        return _times((1, 0, 0, 1, advance * em, 0), cursor)

    def _object(self, thing: Any, resources: Any, state: _State, depth: int) -> None:
        if thing["/Subtype"] != "/Form":
            self.marks.append(Mark("picture", _around(_corners(Box(0, 0, 1, 1), state.matrix)), state.clip))
            return
        matrix = _times(tuple(map(float, _entry(thing, "/Matrix") or _SAME)), state.matrix)
        clip = state.clip.within(_around(_corners(Box(*map(float, thing["/BBox"])), matrix)))
        self.paint(thing, _entry(thing, "/Resources") or resources, replace(state, matrix=matrix, clip=clip), depth + 1)


def _font(font: Any) -> Font:
    if font.get("/Subtype") != "/Type0" or "/ToUnicode" not in font:
        raise Differs("it has text in a font that the report does not use")
    inner = font["/DescendantFonts"][0].get_object()
    listed = font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2]
    says = {int(glyph, 16): bytes.fromhex(text.decode()).decode("utf-16-be") for glyph, text in _PAIRS.findall(listed)}
    runs = _entry(inner, "/W")
    widths = {
        first + at: float(one) for first, run in zip(runs[::2], runs[1::2], strict=True) for at, one in enumerate(run)
    }
    file = _entry(_entry(inner, "/FontDescriptor"), "/FontFile2")
    is_direct = inner.get("/CIDToGIDMap", "/Identity") == "/Identity"
    # A font that lacks a letter has an encoding of its own, which sends that letter to the blank box.
    encoding = font["/Encoding"]
    glyphs = {} if encoding == "/Identity-H" else dict(_SENT.findall(encoding.get_data()))
    lacking = {int(code, 16) for code, glyph in glyphs.items() if not int(glyph)}
    if encoding != "/Identity-H" and (
        says.keys() - {int(code, 16) for code in glyphs}
        or any(int(glyph) not in (0, int(code, 16)) for code, glyph in glyphs.items())
    ):
        raise Differs("it has a font whose letters are exchanged")
    widths |= dict.fromkeys(lacking, widths.get(0, 0))
    return Font(says, widths, Typeface(file.get_data() if file and is_direct else b""), lacking)


def _entry(holder: Any, key: str) -> Any:
    """Indexing follows a reference, which `get` does not."""
    return holder[key] if key in holder else {}  # noqa: SIM401


def _times(one: Matrix, other: Matrix) -> Matrix:
    turn = (*other[:4], 0, 0)
    return (*_placed(one[:4], turn), *_placed(one[4:], other))


def _placed(points: Sequence[float], matrix: Matrix) -> list[float]:
    a, b, c, d, e, f = matrix
    pairs = zip(map(float, points[::2]), map(float, points[1::2]), strict=True)
    return [one for x, y in pairs for one in (a * x + c * y + e, b * x + d * y + f)]


def _corners(box: Box, matrix: Matrix) -> list[float]:
    return _placed([*box, box.left, box.high, box.right, box.low], matrix)


def _around(points: Sequence[float]) -> Box:
    return Box(min(points[::2]), min(points[1::2]), max(points[::2]), max(points[1::2]))
