"""Invented policies, each laid out in its own way, and the means to make them as Word files and as PDFs.

A policy is a list of parts. "# Words" is a heading, "- words" an item of a list, and a list of lists a table. In a
table, LEFT and ABOVE merge a cell with its neighbour. The figures that each should give were written down with it.
"""

import io
from dataclasses import dataclass
from functools import cache
from html import escape

import docx

from almcheck.audit.written_policy.proposal import proposal_from
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import read_rulebook
from almcheck.rulebook.loading import load_rulebook

HFC = "rbi-nbfc-alm-2025"
BANK = "rbi-bank-alm-2025"
NHB = "nhb-alm-2010"
LEFT = "<"
ABOVE = "^"
PAGE_BREAK = "---"
FILLER = (
    "The treasury shall keep its records in good order and shall place before the committee whatever papers the "
    "members may reasonably ask for, so that responsibilities are understood throughout the organisation."
)


@dataclass
class Sample:
    rulebook: str
    parts: list
    # By the key of each figure, its values with spaces between.
    figures: dict
    # How its PDF is set.
    style: str = "ruled"


def by_bucket(measure, **limits):
    """`d7=10` stands for the bucket 7d."""
    key = (
        "limits.rate_gap.max_pct" if measure in ("total_assets", "earning_assets", "net_worth") else f"limits.{measure}"
    )
    base = f" {measure}" if "rate_gap" in key else ""
    return {f"{key}.{name[1:]}{name[0]}": f"{limit}{base}" for name, limit in limits.items()}


def cumulative(**limits):
    return by_bucket("cumulative_mismatch", **limits)


@cache
def rulebook(name):
    return load_rulebook(read_rulebook(RULEBOOKS / name))


def figures_in(content, name=HFC):
    """As a `Sample` has them."""
    figures = proposal_from(content, "policy", rulebook(name)).figures
    return {figure.key: " ".join(figure.values.values()) for figure in figures}


def as_word(parts):
    document = docx.Document()
    for part in parts:
        if isinstance(part, list):
            _add_table(document, part)
        elif part == PAGE_BREAK:
            document.add_page_break()
        elif part.startswith("# "):
            document.add_heading(part[2:], 1)
        else:
            document.add_paragraph(part.removeprefix("- "), "List Bullet" if part.startswith("- ") else None)
    return saved(document)


def saved(document):
    written = io.BytesIO()
    document.save(written)
    return written.getvalue()


def _add_table(document, rows):
    table = document.add_table(len(rows), len(rows[0]))
    for row, cells in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, cells, strict=True):
            cell.text = "" if text in (LEFT, ABOVE) else text
    for down, cells in enumerate(rows):
        for across, text in enumerate(cells):
            if text in (LEFT, ABOVE):
                table.cell(down - (text == ABOVE), across - (text == LEFT)).merge(table.cell(down, across))


_STYLES = {
    "ruled": "td {border: .5pt solid}",
    "unruled": "td {padding: 3pt 9pt}",
    "striped": "td {border-bottom: .5pt solid; padding: 3pt 9pt} tr:nth-child(odd) {background: #eee}",
    "columns": "body {columns: 2; column-gap: 22pt; hyphens: auto; text-align: justify} td {border: .5pt solid}",
    "short pages": "@page {size: 210mm 110mm} td {border: .5pt solid}",
    "short unruled pages": "@page {size: 210mm 110mm} td {padding: 3pt 9pt}",
}
_PAGE = """<html lang="en"><style>
@page {{size: A4; margin: 18mm; @top-left {{content: "Sample Lender | ALM Policy"; font-size: 8pt; vertical-align: top;
padding-top: 6mm}} @bottom-center {{content: "Page " counter(page) " of " counter(pages); font-size: 8pt;
vertical-align: bottom; padding-bottom: 6mm}}}}
body {{font: 10pt serif}} h1 {{font-size: 13pt}} table {{border-collapse: collapse; width: 100%; margin: 8pt 0}}
td {{padding: 3pt}} tr {{break-inside: avoid}} thead {{font-weight: bold}} hr {{break-after: page; border: 0}}
{style}</style>{body}</html>"""


def as_pdf(parts, style="ruled"):
    from weasyprint import HTML

    return HTML(string=_PAGE.format(style=_STYLES[style], body="".join(map(_as_html, parts)))).write_pdf()


def _as_html(part):
    if isinstance(part, list):
        rows = [
            f"<tr>{''.join(_cell(part, down, across) for across in range(len(part[0])))}</tr>"
            for down in range(len(part))
        ]
        height = 2 if ABOVE in part[1] else 1
        return f"<table><thead>{''.join(rows[:height])}</thead>{''.join(rows[height:])}</table>"
    if part == PAGE_BREAK:
        return "<hr>"
    tag = {"# ": "<h1>{}</h1>", "- ": "<ul><li>{}</li></ul>"}.get(part[:2])
    return tag.format(escape(part[2:])) if tag else f"<p>{escape(part)}</p>"


def _cell(rows, down, across):
    if rows[down][across] in (LEFT, ABOVE):
        return ""
    wide = next(span for span, text in enumerate([*rows[down][across + 1 :], ""], 1) if text != LEFT)
    tall = next(span for span, text in enumerate([*(row[across] for row in rows[down + 1 :]), ""], 1) if text != ABOVE)
    return f'<td colspan="{wide}" rowspan="{tall}">{escape(rows[down][across])}</td>'
