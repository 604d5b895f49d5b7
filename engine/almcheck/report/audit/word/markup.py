"""The few pieces of Word's XML for which python-docx has no call. No user's text ever goes through here."""

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph


def element(tag: str, *children: Any, **attributes: object) -> Any:
    """As in element("shd", fill="FFFFFF"), for <w:shd w:fill="FFFFFF"/>."""
    made = OxmlElement(f"w:{tag}", {qn(f"w:{key}"): str(value) for key, value in attributes.items()})
    made.extend(children)
    return made


def shading(colour: str) -> Any:
    return element("shd", val="clear", color="auto", fill=colour)


def border(side: str, colour: str, points: float, space: int = 0) -> Any:
    return element(side, val="single", sz=round(points * 8), space=space, color=colour)


def start_field(paragraph: Paragraph, code: str) -> None:
    """What follows, up to `end_field`, is shown until Word works the field out."""
    instruction = element("instrText")
    instruction.text = code
    for piece in (element("fldChar", fldCharType="begin"), instruction, element("fldChar", fldCharType="separate")):
        paragraph.add_run().element.append(piece)


def end_field(paragraph: Paragraph) -> None:
    paragraph.add_run().element.append(element("fldChar", fldCharType="end"))
