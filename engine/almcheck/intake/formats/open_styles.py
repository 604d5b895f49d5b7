"""The styles of an OpenDocument workbook, as far as they bear on what a cell means. `xml_sheets` reads the cells.

A number style is rewritten as the format code that Excel would use, so that `number_formats` can read both alike.
"""

from dataclasses import dataclass, field
from typing import Any
from xml.etree.ElementTree import Element

from almcheck.intake.formats.marks import Marks, Run
from almcheck.intake.formats.number_formats import PLAIN, NumberFormat, PerCent, as_printed, read_format

_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_NUMBER_STYLES = {f"{_NUMBER}{kind}-style" for kind in ("number", "currency", "percentage", "text")}
_MOST_PARENTS = 20
_LONGEST_CODE = 2_000


@dataclass
class OpenStyles:
    # The names of the styles that hide a sheet.
    hidden_sheets: set[str] = field(default_factory=set)
    # By name, each style's attributes together with those of its text.
    _styles: dict[str, dict[str, str]] = field(default_factory=dict)
    # By name, each number style as a format code.
    _codes: dict[str, str] = field(default_factory=dict)
    _formats: dict[str, NumberFormat] = field(default_factory=dict)

    def add(self, element: Element) -> None:
        """Takes in any element of the document, and keeps it if it is a style."""
        name = element.get(f"{_STYLE}name", "")
        if element.tag == f"{_STYLE}style":
            text = element.find(f"{_STYLE}text-properties")
            self._styles[name] = element.attrib | ({} if text is None else text.attrib)
            if any(inner.get(f"{_TABLE}display") == "false" for inner in element):
                self.hidden_sheets.add(name)
        elif element.tag in _NUMBER_STYLES:
            sections = []
            # Each `map` applies another style under a condition, as a section of a format code does.
            for mapping in element.iterfind(f"{_STYLE}map"):
                condition = _condition(mapping.get(f"{_STYLE}condition", ""))
                sections.append(condition + self._codes.get(mapping.get(f"{_STYLE}apply-style-name", ""), ""))
            sections.append("".join(map(_code, element)))
            self._codes[name] = ";".join(sections)[:_LONGEST_CODE]

    def of_cell(self, style: str) -> NumberFormat:
        """A cell's format, with only its marks. A per cent is known by the cell's type, and Dr or Cr by its text."""
        if style not in self._formats:
            number_format = read_format(self._codes.get(self._inherited(style, "data-style-name"), "")) or PLAIN
            self._formats[style] = NumberFormat(marks=number_format.marks._replace(struck=self._is_struck(style)))
        return self._formats[style]

    def number(self, style: str, number: float, text: str, *, per_cent: bool, code: str | None) -> Any:
        """The value of a cell that stores `number` and shows `text`. `code` is its currency, if it has one."""
        marks = self.of_cell(style).marks
        if marks.scale > 1 or marks.unit:
            return marks.on(number)
        value: Any = number
        if per_cent:
            value = PerCent(number)
        elif "r" in text.lower():
            # It may show Dr or Cr.
            value = as_printed(number, text)
        if code:
            value = Marks(currency=code).on(value)
        return marks.on(value)

    def style_of_span(self, span: Element, outer: Run) -> Run:
        """The style of the text in a span, which stands within text of the style `outer`."""
        style = span.get(f"{_TEXT}style-name", "")
        height = self._inherited(style, "text-position").partition(" ")[0]
        raised = height == "super" or height[:1] in tuple("123456789")
        return Run("", outer.raised or raised, outer.struck or self._is_struck(style))

    def _is_struck(self, style: str) -> bool:
        line = {self._inherited(style, f"text-line-through-{aspect}") for aspect in ("style", "type")}
        return "none" not in line and line != {""}

    def _inherited(self, style: str, attribute: str) -> str:
        for _ in range(_MOST_PARENTS):
            own = self._styles.get(style, {})
            if not own or f"{_STYLE}{attribute}" in own:
                return own.get(f"{_STYLE}{attribute}", "")
            style = own.get(f"{_STYLE}parent-style-name", "")
        return ""


def _condition(test: str) -> str:
    """A test of the sign alone is how an ordinary format keeps its sections apart."""
    test = test.removeprefix("value()")
    return "" if test.lstrip("<>=") == "0" else f"[{test}]"


def _code(part: Element) -> str:
    """One part of a number style, as part of a format code."""
    if part.tag == f"{_NUMBER}number":
        # A point that is only printed, as formats of lakh and crore have.
        points = [embedded for embedded in part if embedded.text == "."]
        shifted = "\\." + "0" * min(int(points[0].get(f"{_NUMBER}position", 0)), 9) if points else ""
        # A comma for each thousand that the number is divided by.
        divisor = part.get(f"{_NUMBER}display-factor", "1").partition(".")[0]
        commas = "," * ((len(divisor) - 1) // 3)
        return f"0{shifted}{commas}"
    if part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"):
        # Words are quoted, but a % must stand outside the quotes.
        words = (part.text or "").replace('"', "").replace("%", '"%"')
        return f'"{words}"'
    return ""
