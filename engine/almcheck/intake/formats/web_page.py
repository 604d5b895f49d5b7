"""HTML tables, which many banking portals save under the name .xls. A page's tables are read as one.

The page is walked tag by tag, since such pages are seldom well formed. Text outside the cells is kept as captions.
"""

import html
import re
from collections.abc import Iterator
from typing import Any

from almcheck.intake.formats.marks import Run, as_read, joined_lines
from almcheck.intake.formats.merged_cells import spanning
from almcheck.intake.formats.sheet import Sheet
from almcheck.intake.formats.table import Caption, SourceTable, Wanted, check_width, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import LARGEST_PAGE_BYTES
from almcheck.model.messages import Message
from almcheck.model.notation.encodings import decode
from almcheck.model.refusal import Fault, Refusal

# What a browser does not show in the page.
_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(script|style|title|xml)\b.*?(?:</\1>|\Z)", re.I | re.S)
_STYLES = re.compile(r"<style\b[^<>]*>([^<]*(?:<!--[^<]*)?)", re.I)
_TAG = re.compile(r"<(/?)([a-zA-Z!][\w:]*)([^<>]*)>")
_DECLARATION = re.compile(r"<\?[^<>]*>")
# The tags that start a new line within a cell. A form feed stands for each until the lines are joined.
_BREAKS = {"br", "p", "div", "li"}
_NEVER_CLOSED = {"br", "img", "input", "hr", "col", "meta", "link", "wbr"}
# For a tag that opens, the tags that it closes if they are still open.
_CLOSES = {"td": ("td", "th"), "th": ("td", "th"), "tr": ("td", "th", "tr"), "p": ("p",), "li": ("li",)}
# Tags nested deeper than this are not followed.
_DEEPEST = 200
_PLAIN = Run("")
_TITLE = re.compile(r"<title\b[^<>]*>([^<]{1,500})", re.I)
# Outside a cell, any other tag ends a line of text.
_WITHIN_A_LINE = {"a", "b", "big", "em", "font", "i", "label", "nobr", "small", "span", "strong", "sub", "sup", "u"}
# A portal's menus say nothing of the table.
_CONTROLS = {"a", "button", "nav", "option", "select"}
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)|mso-hide\s*:\s*all", re.I)
_RAISED = re.compile(r"vertical-align\s*:\s*super", re.I)
_ATTRIBUTE = re.compile(r"""([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?""")
_SPAN = re.compile(r"""\b(col|row)span\s*=\s*["']?([0-9]{1,9})""", re.I)


def web_page(file: TextFile, *, captions_as_rows: bool = False) -> SourceTable:
    page = _whole_text(file)
    rows_and_captions = _PageWalker(_UNSEEN.sub("", page), _Styles(page), file.name).rows_and_captions()
    captions: list[Caption] = []
    if captions_as_rows:
        rows: Iterator[list[Any]] = ([line] if isinstance(line, str) else line for line in rows_and_captions)
    else:
        rows = _rows_alone(rows_and_captions, captions)

    table = Sheet(Wanted(file.path, file.name), "", rows, "")
    if table.oversize:
        raise table.oversize
    table.captions = [caption._replace(is_below_all=caption.rows_above >= table.size) for caption in captions]
    if title := _TITLE.search(page):
        table.page_title = _tidied(title[1])
    table.sheet = None
    table.typed = False
    table.reading = Message("A table in a web page.")
    return table


def _whole_text(file: TextFile) -> str:
    data = bytearray()
    for chunk in file.chunks(2**22):
        data += chunk
        if len(data) > LARGEST_PAGE_BYTES:
            problem = Message("this web page is over {size} MB", size=LARGEST_PAGE_BYTES // 2**20)
            raise Refusal(Fault(file.name, problem, Message("Export the table as CSV, which is read at any size.")))
    return decode(bytes(data))


def _rows_alone(rows_and_captions: Iterator[list[Any] | str], captions: list[Caption]) -> Iterator[list[Any]]:
    """Gives the rows, and puts the text between them in `captions`."""
    rows_above = 0
    for line in rows_and_captions:
        if isinstance(line, str):
            captions.append(Caption(rows_above, line))
        else:
            rows_above += 1
            yield line


class _Styles:
    """The style of a tag's text, by its own attributes and the page's rules for a class or an id.

    A style is held as a `Run` with no text.
    """

    def __init__(self, page: str) -> None:
        # By a selector such as .total or #note, its declarations.
        self._rules: dict[str, str] = {}
        self._by_tag: dict[tuple[str, str], Run] = {}
        on_screen = re.sub(r"@media\s+print[^{]*\{(?:[^{}]*\{[^{}]*\})*", "", "}".join(_STYLES.findall(page)))
        for rule in on_screen.split("}"):
            selectors, _, declarations = rule.rpartition("{")
            for selector in selectors.replace("<!--", "").split(","):
                if class_or_id := re.search(r"[.#][\w-]{1,80}$", selector.strip()[-100:]):
                    name = class_or_id[0]
                    self._rules[name] = f"{self._rules.get(name, '')};{declarations}"[-2000:]

    def within(self, outer: Run, tag: str, attributes: str) -> Run:
        """The style inside a tag that stands in text of the style `outer`."""
        own = self._by_tag.get((tag, attributes))
        if own is None:
            own = self._by_tag[tag, attributes] = self._own_style(tag, attributes)
        if outer == _PLAIN:
            return own
        return Run("", outer.raised or own.raised, outer.struck or own.struck, outer.hidden or own.hidden)

    def _own_style(self, tag: str, attributes: str) -> Run:
        values = {name.lower(): "".join(value) for name, *value in _ATTRIBUTE.findall(attributes)}
        selectors = [f"#{values.get('id')}", *(f".{name}" for name in values.get("class", "").split())]
        style = ";".join([values.get("style", ""), *(self._rules.get(selector, "") for selector in selectors)])
        return Run(
            "",
            raised=tag in ("sup", "sub") or bool(_RAISED.search(style)),
            struck=tag in ("s", "strike", "del") or "line-through" in style.lower(),
            hidden="hidden" in values or bool(_HIDDEN.search(style)),
        )


class _PageWalker:
    """Walks a page's tags. Closing tags for cells and rows may be left out, as HTML allows, but a table's may not."""

    def __init__(self, page: str, styles: _Styles, file: str) -> None:
        self._page = page
        self._styles = styles
        self._file = file
        # The tags that are open, outermost first, each with the style of the text inside it.
        self._open_tags = [("", _PLAIN)]
        self._open_tables = 0
        self._in_row = False
        self._row: list[Any] = []
        # For each column, how many rows a cell from above still covers.
        self._covered: dict[int, int] = {}
        # The attributes of the cell that is open, or None outside a cell.
        self._cell: str | None = None
        # The text so far of the open cell, and of a line outside the cells.
        self._runs: list[Run] = []
        self._caption: list[str] = []

    def rows_and_captions(self) -> Iterator[list[Any] | str]:
        """The rows of the tables, and each line of text outside them."""
        end = 0
        for match in _TAG.finditer(self._page):
            slash, tag, attributes = match.groups()
            tag = tag.lower()
            is_closing = bool(slash)
            text_before = self._page[end : match.start()]
            end = match.end()

            if is_closing and tag == "td" and self._is_in_plain_cell():
                # The quick way, which nearly every cell takes.
                self._end_cell(_tidied(text_before))
                self._open_tags.pop()
                continue
            self._keep(text_before, tag)
            if self._caption and tag not in _WITHIN_A_LINE:
                yield from _line_of(self._caption)
                self._caption = []
            if is_closing:
                self._close_tags((tag,))
            else:
                self._open_tag(tag, attributes)
            if tag in ("table", "tr", "td", "th"):
                yield from self._follow_table(tag, attributes, is_closing)

        if self._open_tables > 0:
            raise damaged(self._file, Message("its table never ends"))
        yield from _line_of([*self._caption, self._page[end:]])

    def _is_in_plain_cell(self) -> bool:
        return self._cell is not None and not self._runs and self._open_tags[-1] == ("td", _PLAIN)

    def _keep(self, text: str, next_tag: str) -> None:
        """Adds the text between two tags to the open cell, or else to the caption."""
        _, style = self._open_tags[-1]
        if self._cell is not None:
            if next_tag in _BREAKS:
                text += "\f"
            self._runs.append(Run(text, style.raised, style.struck, style.hidden))
        elif text and (self._caption or text.strip()) and style == _PLAIN and not self._is_in_a_control():
            self._caption.append(text)

    def _is_in_a_control(self) -> bool:
        return any(tag in _CONTROLS for tag, _ in self._open_tags)

    def _open_tag(self, tag: str, attributes: str) -> None:
        # A new row closes the open cell, and then goes on to close the open row.
        if tag in _CLOSES:
            self._close_tags(_CLOSES[tag], until="tr" if tag == "tr" else None)
        if tag not in _NEVER_CLOSED and not attributes.endswith("/") and len(self._open_tags) < _DEEPEST:
            _, outer_style = self._open_tags[-1]
            self._open_tags.append((tag, self._styles.within(outer_style, tag, attributes)))

    def _close_tags(self, tags: tuple[str, ...], until: str | None = None) -> None:
        """Closes the innermost of these tags and all within it, or goes on closing them `until` one is closed.

        The search stops at the innermost table.
        """
        for depth in range(len(self._open_tags) - 1, 0, -1):
            tag, _ = self._open_tags[depth]
            if tag in tags:
                del self._open_tags[depth:]
                if until is None or tag == until:
                    break
            elif tag == "table":
                break

    def _follow_table(self, tag: str, attributes: str, is_closing: bool) -> Iterator[list[Any]]:
        """Any tag of a table's structure ends the open cell. One for a row or a table also ends the row."""
        if self._cell is not None:
            self._end_cell(_value(self._runs))
        self._runs = []
        if tag in ("td", "th"):
            self._cell = None if is_closing else attributes
            return

        if self._in_row or self._row:
            yield self._row
            self._row = []
            still_covered = {column: rows - 1 for column, rows in self._covered.items() if rows > 1}
            self._covered = still_covered if tag == "tr" else {}
        self._in_row = tag == "tr" and not is_closing
        if tag == "table":
            self._open_tables += -1 if is_closing else 1

    def _end_cell(self, value: Any) -> None:
        row = self._row
        while len(row) in self._covered:
            row.append("")
        spans = {way.lower(): int(count) for way, count in _SPAN.findall(self._cell)} if self._cell else {}
        across = max(spans.get("col", 1), 1)
        down = spans.get("row", 1)
        check_width(self._file, len(row) + across)
        if down > 1:
            self._covered.update(dict.fromkeys(range(len(row), len(row) + across), down))
        row.append(spanning(value, down, across))
        row += [""] * (across - 1)
        self._cell = None


def _tidied(text: str) -> str:
    """As a browser shows it, with entities read and runs of spaces made one."""
    return " ".join(html.unescape(text).split())


def _line_of(pieces: list[str]) -> Iterator[str]:
    """The pieces as one line, if it has a letter or a digit."""
    line = _tidied(_DECLARATION.sub("", "".join(pieces)))
    if any(map(str.isalnum, line)):
        yield line


def _value(runs: list[Run]) -> Any:
    if not any(run.raised or run.struck or run.hidden for run in runs):
        return _on_one_line(html.unescape("".join(run.text for run in runs)))
    value = as_read([run._replace(text=html.unescape(run.text)) for run in runs])
    return _on_one_line(value) if isinstance(value, str) else value.marks.on(_on_one_line(value.value))


def _on_one_line(text: str) -> str:
    return joined_lines([" ".join(line.split()) for line in text.split("\f")])
