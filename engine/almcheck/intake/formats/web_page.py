"""HTML tables, which many banking portals save under the name .xls. A page's tables are read as one."""

import html
import re
from collections.abc import Iterator
from typing import Any

from almcheck.intake.formats.marks import Run, as_read, joined_lines
from almcheck.intake.formats.sheet import Sheet, spanning
from almcheck.intake.formats.table import Caption, SourceTable, Wanted, check_width, damaged
from almcheck.intake.formats.text_file import TextFile
from almcheck.intake.limits import LARGEST_PAGE_BYTES
from almcheck.model.notation.encodings import decode
from almcheck.model.refusal import Fault, Refusal

_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(script|style|title|xml)\b.*?(?:</\1>|\Z)", re.I | re.S)
_STYLES = re.compile(r"<style\b[^<>]*>([^<]*(?:<!--[^<]*)?)", re.I)
_TAG = re.compile(r"<(/?)([a-zA-Z!][\w:]*)([^<>]*)>")
_DECLARATION = re.compile(r"<\?[^<>]*>")
_BREAKS = {"br", "p", "div", "li"}
_NEVER_CLOSED = {"br", "img", "input", "hr", "col", "meta", "link", "wbr"}
# A tag that opens where one of these is still open closes it.
_CLOSED_BY = {"td": ("td", "th"), "th": ("td", "th"), "tr": ("td", "th", "tr"), "p": ("p",), "li": ("li",)}
_DEEPEST = 200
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
    data = bytearray()
    for chunk in file.chunks(2**22):
        data += chunk
        if len(data) > LARGEST_PAGE_BYTES:
            problem = f"this web page is over {LARGEST_PAGE_BYTES // 2**20} MB"
            raise Refusal(Fault(file.name, problem, "Export the table as CSV, which is read at any size."))
    page = decode(bytes(data))
    captions: list[Caption] = []
    lines = _rows(_UNSEEN.sub("", page), _Styles(page), file.name)
    rows = (
        ([line] if isinstance(line, str) else line for line in lines) if captions_as_rows else _apart(lines, captions)
    )
    table = Sheet(Wanted(file.path, file.name), "", rows, "")
    table.captions = [caption._replace(is_below_all=caption.rows_above >= table.size) for caption in captions]
    if title := _TITLE.search(page):
        table.page_title = " ".join(html.unescape(title[1]).split())
    if table.oversize:
        raise table.oversize
    table.sheet, table.typed, table.reading = None, False, "A table in a web page."
    return table


def _apart(lines: Iterator[list[Any] | str], captions: list[Caption]) -> Iterator[list[Any]]:
    """The rows alone. The text between them goes to `captions`."""
    rows = 0
    for line in lines:
        if isinstance(line, str):
            captions.append(Caption(rows, line))
        else:
            rows += 1
            yield line


class _Styles:
    """How a tag sets its text, by its own attributes and the page's rules for a lone class or id."""

    def __init__(self, page: str) -> None:
        self._rules: dict[str, str] = {}
        self._known: dict[tuple[str, str], Run] = {}
        on_screen = re.sub(r"@media\s+print[^{]*\{(?:[^{}]*\{[^{}]*\})*", "", "}".join(_STYLES.findall(page)))
        for rule in on_screen.split("}"):
            selectors, _, style = rule.rpartition("{")
            for selector in selectors.replace("<!--", "").split(","):
                if found := re.search(r"[.#][\w-]{1,80}$", selector.strip()[-100:]):
                    self._rules[found[0]] = f"{self._rules.get(found[0], '')};{style}"[-2000:]

    def within(self, outer: Run, tag: str, attributes: str) -> Run:
        if (own := self._known.get((tag, attributes))) is None:
            given = {name.lower(): "".join(value) for name, *value in _ATTRIBUTE.findall(attributes)}
            selectors = [f"#{given.get('id')}", *(f".{name}" for name in given.get("class", "").split())]
            style = ";".join([given.get("style", ""), *(self._rules.get(selector, "") for selector in selectors)])
            own = self._known[tag, attributes] = Run(
                "",
                tag in ("sup", "sub") or bool(_RAISED.search(style)),
                tag in ("s", "strike", "del") or "line-through" in style.lower(),
                "hidden" in given or bool(_HIDDEN.search(style)),
            )
        if not any(outer):
            return own
        return Run("", outer.raised or own.raised, outer.struck or own.struck, outer.hidden or own.hidden)


def _rows(page: str, styles: _Styles, name: str) -> Iterator[list[Any] | str]:
    """The rows of the tables, and each line of text outside them.

    Closing tags for cells and rows may be left out, as HTML allows; a table's may not.
    """
    outside: list[str] = []
    row: list[Any] = []
    # For each column, how many rows a cell from above still covers.
    covered: dict[int, int] = {}
    opened = [("", Run(""))]
    cell: str | None = None
    runs: list[Run] = []
    depth, in_row, end = 0, False, 0
    for tag in _TAG.finditer(page):
        closing, kind, attributes = tag[1], tag[2].lower(), tag[3]
        if cell is not None and not runs and closing and kind == opened[-1][0] == "td" and not any(opened[-1][1]):
            # Nearly every cell is plain text.
            _add(row, covered, cell, " ".join(html.unescape(page[end : tag.start()]).split()), name)
            cell, end = None, tag.end()
            opened.pop()
            continue
        if cell is not None:
            runs.append(Run(page[end : tag.start()] + "\f" * (kind in _BREAKS), *opened[-1][1][1:]))
        elif (text := page[end : tag.start()]) and (outside or text.strip()) and _is_shown(opened):
            outside.append(text)
        if outside and kind not in _WITHIN_A_LINE:
            yield from _line_of(outside)
            outside = []
        end = tag.end()
        _follow(opened, styles, kind, attributes, closing=bool(closing))
        if kind not in ("table", "tr", "td", "th"):
            continue
        if cell is not None:
            _add(row, covered, cell, _value(runs), name)
        cell, runs = attributes if kind in ("td", "th") and not closing else None, []
        if kind in ("table", "tr") and (in_row or row):
            yield row
            row, covered = [], {column: rows - 1 for column, rows in covered.items() if rows > 1 and kind == "tr"}
        in_row = not closing if kind == "tr" else in_row and kind != "table"
        depth += 0 if kind != "table" else -1 if closing else 1
    if depth > 0:
        raise damaged(name, "its table never ends")
    yield from _line_of([*outside, page[end:]])


def _is_shown(opened: list[tuple[str, Run]]) -> bool:
    """Whether text outside the cells is there to be read."""
    style = opened[-1][1]
    return not (style.hidden or style.struck or style.raised) and _CONTROLS.isdisjoint(kind for kind, _ in opened)


def _line_of(pieces: list[str]) -> Iterator[str]:
    line = " ".join(html.unescape(_DECLARATION.sub("", "".join(pieces))).split())
    if any(map(str.isalnum, line)):
        yield line


def _follow(opened: list[tuple[str, Run]], styles: _Styles, kind: str, attributes: str, *, closing: bool) -> None:
    """Keeps the list of the tags that are open, each with how text is set inside it."""
    ended = (kind,) if closing else _CLOSED_BY.get(kind, ())
    for at in range(len(opened) - 1, 0, -1) if ended else ():
        inner = opened[at][0]
        if inner in ended:
            del opened[at:]
            if closing or kind != "tr" or inner == "tr":
                break
        elif inner == "table":
            break
    if not closing and kind not in _NEVER_CLOSED and not attributes.endswith("/") and len(opened) < _DEEPEST:
        opened.append((kind, styles.within(opened[-1][1], kind, attributes)))


def _value(runs: list[Run]) -> Any:
    if not any(run.raised or run.struck or run.hidden for run in runs):
        return _lines(html.unescape("".join(run.text for run in runs)))
    read = as_read([run._replace(text=html.unescape(run.text)) for run in runs])
    return _lines(read) if isinstance(read, str) else read.marks.on(_lines(read.value))


def _lines(text: str) -> str:
    return joined_lines([" ".join(line.split()) for line in text.split("\f")])


def _add(row: list[Any], covered: dict[int, int], attributes: str, value: Any, name: str) -> None:
    while len(row) in covered:
        row.append("")
    spans = {kind.lower(): int(count) for kind, count in _SPAN.findall(attributes)} if attributes else {}
    across = max(spans.get("col", 1), 1)
    check_width(name, len(row) + across)
    if (down := spans.get("row", 1)) > 1:
        covered.update(dict.fromkeys(range(len(row), len(row) + across), down))
    row += [spanning(value, down, across), *[""] * (across - 1)]
