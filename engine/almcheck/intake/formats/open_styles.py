"""The styles of an OpenDocument workbook, as far as they bear on what a cell means."""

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


@dataclass
class OpenStyles:
    hidden_sheets: set[str] = field(default_factory=set)
    # By name: a style's attributes with those of its text, and a number style written as Excel would write it.
    _styles: dict[str, dict[str, str]] = field(default_factory=dict)
    _codes: dict[str, str] = field(default_factory=dict)
    _formats: dict[str, NumberFormat] = field(default_factory=dict)

    def add(self, element: Element) -> None:
        name = element.get(f"{_STYLE}name", "")
        if element.tag == f"{_STYLE}style":
            text = element.find(f"{_STYLE}text-properties")
            self._styles[name] = element.attrib | ({} if text is None else text.attrib)
            if any(inner.get(f"{_TABLE}display") == "false" for inner in element):
                self.hidden_sheets.add(name)
        elif element.tag in _NUMBER_STYLES:
            sections = [
                _condition(one.get(f"{_STYLE}condition", ""))
                + self._codes.get(one.get(f"{_STYLE}apply-style-name", ""), "")
                for one in element.iterfind(f"{_STYLE}map")
            ]
            self._codes[name] = ";".join([*sections, "".join(map(_code, element))])[:2000]

    def of_cell(self, style: str) -> NumberFormat:
        """Only its marks: a per cent is known by the cell's type, and Dr or Cr by its text."""
        if style not in self._formats:
            found = read_format(self._codes.get(self._inherited(style, "data-style-name"), "")) or PLAIN
            self._formats[style] = NumberFormat(marks=found.marks._replace(struck=self._is_struck(style)))
        return self._formats[style]

    def number(self, style: str, number: float, text: str, *, per_cent: bool, code: str | None) -> Any:
        marks = self.of_cell(style).marks
        if marks.scale > 1 or marks.unit:
            return marks.on(number)
        value = PerCent(number) if per_cent else as_printed(number, text) if "r" in text.lower() else number
        return marks.on(Marks(currency=code).on(value) if code else value)

    def set_in(self, span: Element, outer: Run) -> Run:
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
    if part.tag == f"{_NUMBER}number":
        points = [one for one in part if one.text == "."]
        shifted = "\\." + "0" * min(int(points[0].get(f"{_NUMBER}position", 0)), 9) if points else ""
        commas = (len(part.get(f"{_NUMBER}display-factor", "1").partition(".")[0]) - 1) // 3
        return f"0{shifted}{',' * commas}"
    if part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"):
        return '"{}"'.format((part.text or "").replace('"', "")).replace("%", '"%"')
    return ""
