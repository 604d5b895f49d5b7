"""Lists what a PDF paints on each page, in order, for `pdf` to test.

A page is a small program of operators, each after its operands: `10 20 100 50 re f` fills a rectangle. This runs as
much of that language as WeasyPrint writes, and refuses the rest. Each thing painted becomes a `Mark`.
"""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from io import BytesIO
from typing import Any, Literal

from pypdf import PdfReader
from pypdf.generic import ContentStream

from almcheck.model.messages import Message
from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.geometry import IDENTITY, Box, Matrix, box_around, corners, product, shift, transformed
from almcheck.pack.reports.pdf_fonts import Font, entry_of, read_font

# Red, green and blue, each from 0 to 1.
Colour = tuple[float, ...]
_MOST_STEPS_ON_A_PAGE = 500_000
_MOST_MARKS_ON_A_PAGE = 8000
# A form is a piece of a page that is drawn by name, and may hold other forms.
_MOST_NESTED_FORMS = 12
# In thousandths of the font's size.
_HEIGHT_OF_TEXT = 600
# In points. A line as thick as this can stand behind text, as a shape does.
_THICK_LINE = 4

_FILLS = {"f", "F", "f*", "B", "B*", "b", "b*"}
_STROKES = {"S", "s", "B", "B*", "b", "b*"}
_PATH_OPERATORS = {"m", "l", "c", "v", "y", "re", "W", "W*", "n", *_FILLS, *_STROKES}
_TEXT_OPERATORS = {"BT", "Tm", "Td", "TJ", "Tj"}
# These set the style and colour of lines, tag the content, and so on. None of them bears on a mark.
_IGNORED = {"ET", "h", "d", "J", "j", "M", "ri", "i", "cs", "CS", "BMC", "BDC", "EMC", "Ts", "TL"}
_IGNORED |= {"G", "RG", "K", "SC", "SCN"}
# Keys by which a document can act, or show more than its pages.
_ACTIVE_CONTENT = ("/OpenAction", "/AA", "/AcroForm", "/OCProperties", "/JavaScript", "/EmbeddedFiles", "/AF")


@dataclass(frozen=True)
class Mark:
    """A run of text, a filled shape, a line or a picture."""

    kind: Literal["text", "shape", "line", "picture"]
    box: Box
    # Nothing is painted outside this.
    clip: Box
    # None unless it is plain and opaque.
    colour: Colour | None = None
    font: Font | None = None
    glyphs: Sequence[int] = ()
    text: str = ""

    @property
    def visible_box(self) -> Box:
        return self.box.within(self.clip)


@dataclass(frozen=True)
class _State:
    """The settings in force, which PDF calls the graphics state."""

    clip: Box
    matrix: Matrix = IDENTITY
    colour: Colour | None = (0, 0, 0)
    # False once transparency or another effect is set.
    is_plain: bool = True
    line_width: float = 1
    font: Font | None = None
    font_size: float = 0

    @property
    def plain_colour(self) -> Colour | None:
        return self.colour if self.is_plain else None


@dataclass
class _Pen:
    """Where the reading of one page or form has got to."""

    state: _State
    saved: list[_State] = field(default_factory=list)
    # The points of the path that is being built, and whether it will become the clip.
    path: list[float] = field(default_factory=list)
    will_clip: bool = False
    # Where the line of text starts, and where its next letter goes.
    line_start: Matrix = IDENTITY
    cursor: Matrix = IDENTITY


def pages_of(content: bytes) -> Iterator[tuple[Box, list[Mark]]]:
    """Each page's size, and its marks. Raises Differs if the PDF has anything that a report never has."""
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    reader = PdfReader(BytesIO(content))
    fonts: dict[int, Font] = {}
    root: Any = reader.trailer["/Root"]
    if any(key in root or key in entry_of(root, "/Names") for key in _ACTIVE_CONTENT):
        raise Differs(Message("it holds a script, a form, a layer or an attachment"))
    for number, page in enumerate(reader.pages, 1):
        annotations = [annotation.get_object() for annotation in entry_of(page, "/Annots")]
        if page.rotation or "/AA" in page or not all(map(_is_internal_link, annotations)):
            raise Differs(
                Message("page {number} is turned, or bears a note, a stamp or a link to elsewhere", number=number)
            )
        paper = Box(*map(float, page.mediabox)).within(Box(*map(float, page.cropbox)))
        painter = _Painter(reader, fonts)
        if "/Contents" in page:
            painter.paint(page["/Contents"], entry_of(page, "/Resources"), _State(paper), 0)
        yield paper, painter.marks


def _is_internal_link(annotation: Any) -> bool:
    """/AP would give it an appearance of its own, and /A an action."""
    return annotation["/Subtype"] == "/Link" and "/AP" not in annotation and "/A" not in annotation


@dataclass
class _Painter:
    """Runs one page's operators, and gathers its marks."""

    reader: PdfReader
    # The fonts that have been read, by the id() of their dictionaries. All the pages share them.
    fonts: dict[int, Font]
    marks: list[Mark] = field(default_factory=list)
    steps: int = 0

    def paint(self, stream: Any, resources: Any, state: _State, depth: int) -> None:
        pen = _Pen(state)
        for operands, code in ContentStream(stream, self.reader, "bytes").operations:
            self._count_step(depth)
            operator = code.decode("latin-1")
            if operator == "q":
                pen.saved.append(pen.state)
            elif operator == "Q":
                pen.state = pen.saved.pop()
            elif operator in _PATH_OPERATORS:
                self._path_step(pen, operator, operands)
            elif operator in _TEXT_OPERATORS:
                self._text_step(pen, operator, operands)
            elif operator == "Do":
                self._draw_object(resources["/XObject"][operands[0]], resources, pen.state, depth)
            elif operator in ("sh", "INLINE IMAGE"):
                self.marks.append(Mark("picture", pen.state.clip, pen.state.clip))
            elif operator not in _IGNORED:
                pen.state = self._changed(pen.state, operator, operands, resources)

    def _count_step(self, depth: int) -> None:
        self.steps += 1
        if self.steps > _MOST_STEPS_ON_A_PAGE or len(self.marks) > _MOST_MARKS_ON_A_PAGE or depth > _MOST_NESTED_FORMS:
            raise Unsure(Message("a page is too intricate to be read"))

    def _path_step(self, pen: _Pen, operator: str, operands: Any) -> None:
        """A path is built from moves, lines, curves and rectangles. Any other operator but W ends it."""
        if operator in ("m", "l", "c", "v", "y"):
            pen.path += transformed(operands, pen.state.matrix)
        elif operator == "re":
            x, y, width, height = map(float, operands)
            pen.path += corners(Box(x, y, x + width, y + height), pen.state.matrix)
        elif operator in ("W", "W*"):
            pen.will_clip = True
        else:
            self._draw_path(operator, pen.path, pen.state)
            if pen.will_clip:
                pen.state = replace(pen.state, clip=pen.state.clip.within(box_around(pen.path or [0, 0])))
            pen.path = []
            pen.will_clip = False

    def _text_step(self, pen: _Pen, operator: str, operands: Any) -> None:
        """BT begins text, Tm and Td place a line of it, and TJ and Tj draw some."""
        if operator in ("TJ", "Tj"):
            parts = operands[0] if operator == "TJ" else operands
            pen.cursor = self._draw_text(parts, pen.cursor, pen.state)
            return
        if operator == "Td":
            pen.line_start = product(shift(*map(float, operands)), pen.line_start)
        else:
            pen.line_start = tuple(map(float, operands)) or IDENTITY
        pen.cursor = pen.line_start

    def _changed(self, state: _State, operator: str, operands: Any, resources: Any) -> _State:
        """The state after an operator that changes a setting."""
        match operator:
            case "cm":
                return replace(state, matrix=product(tuple(map(float, operands)), state.matrix))
            case "g" | "rg" | "k" | "sc" | "scn":
                return replace(state, colour=_colour(operands))
            case "w":
                return replace(state, line_width=float(operands[0]))
            case "gs":
                return replace(state, is_plain=state.is_plain and _is_opaque(resources["/ExtGState"][operands[0]]))
            case "Tr":
                # Mode 0 fills the letters. Another mode may outline them, or leave them unseen.
                return replace(state, is_plain=state.is_plain and operands[0] == 0)
            case "Tf":
                font = resources["/Font"][operands[0]]
                if id(font) not in self.fonts:
                    self.fonts[id(font)] = read_font(font)
                return replace(state, font=self.fonts[id(font)], font_size=float(operands[1]))
        raise Unsure(Message("it is drawn with an operator that is not read here ({operator})", operator=operator))

    def _draw_path(self, operator: str, path: list[float], state: _State) -> None:
        if path and operator in _FILLS:
            self.marks.append(Mark("shape", box_around(path), state.clip, state.plain_colour))
        if path and operator in _STROKES:
            left, low, right, high = box_around(path)
            thickness = state.line_width * max(map(abs, state.matrix[:4]))
            half = thickness / 2
            box = Box(left - half, low - half, right + half, high + half)
            self.marks.append(Mark("line" if thickness < _THICK_LINE else "shape", box, state.clip))

    def _draw_text(self, parts: Any, cursor: Matrix, state: _State) -> Matrix:
        """Gives the cursor after the text. A part is a string of two-byte glyphs, or a distance to move back."""
        font = state.font
        if not font:
            raise Differs(Message("it has text in no font"))
        glyphs = []
        # In thousandths of the font's size: the distance so far, and both edges of each glyph that is not a space.
        advance = 0.0
        edges = []
        for part in parts:
            if isinstance(part, int | float):
                advance -= float(part)
                continue
            codes = getattr(part, "original_bytes", part)
            for at in range(0, len(codes), 2):
                glyph = int.from_bytes(codes[at : at + 2])
                glyphs.append(glyph)
                start = advance
                advance += font.widths.get(glyph, 0)
                if font.letters.get(glyph) != " ":
                    edges += [start, advance]
        scale = state.font_size / 1000
        if edges:
            from_cursor = Box(min(edges) * scale, 0, max(edges) * scale, _HEIGHT_OF_TEXT * scale)
            box = box_around(corners(from_cursor, product(cursor, state.matrix)))
            text = "".join(font.letters.get(glyph, "") for glyph in glyphs)
            self.marks.append(Mark("text", box, state.clip, state.plain_colour, font, glyphs, text))
        return product(shift(advance * scale, 0), cursor)

    def _draw_object(self, named: Any, resources: Any, state: _State, depth: int) -> None:
        """A form is run as a page is. Anything else is a picture, which fills the unit square."""
        if named["/Subtype"] != "/Form":
            self.marks.append(Mark("picture", box_around(corners(Box(0, 0, 1, 1), state.matrix)), state.clip))
            return
        matrix = product(tuple(map(float, entry_of(named, "/Matrix") or IDENTITY)), state.matrix)
        clip = state.clip.within(box_around(corners(Box(*map(float, named["/BBox"])), matrix)))
        own_resources = entry_of(named, "/Resources") or resources
        self.paint(named, own_resources, replace(state, matrix=matrix, clip=clip), depth + 1)


def _colour(operands: Any) -> Colour | None:
    """One number is a grey, and three are red, green and blue. A pattern, or any other colour, gives None."""
    if len(operands) not in (1, 3) or isinstance(operands[-1], str):
        return None
    levels = tuple(map(float, operands))
    return levels * 3 if len(levels) == 1 else levels


def _is_opaque(effects: Any) -> bool:
    """/ca is the opacity of fills and text. /CA, that of lines, may be anything."""
    return all(key in ("/Type", "/CA") or (key, value) == ("/ca", 1) for key, value in effects.items())
