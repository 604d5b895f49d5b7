"""The files of a run. Each format's libraries are imported only when it is asked for."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from almcheck.refusal import Fault, Refusal, suggest
from almcheck.report.json_file import to_json
from almcheck.report.look import Look
from almcheck.results import Results

__all__ = ["FORMATS", "Look", "Rendered", "render"]

FORMATS = {"pdf": "report.pdf", "html": "report.html", "xlsx": "statements.xlsx", "json": "results.json"}


@dataclass
class Rendered:
    """`files` by file name. `notices` are for the user, such as why a format could not be made."""

    files: dict[str, bytes] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)


def render(results: Results, formats: Iterable[str] = FORMATS, look: Look | None = None) -> Rendered:
    """The same results and look always give the same bytes."""
    wanted = set(formats)
    if unknown := sorted(wanted - set(FORMATS)):
        raise Refusal(*(Fault("--format", "is not a format", suggest(one, FORMATS), value=one) for one in unknown))
    rendered = Rendered()
    with _without_collection():
        if wanted - {"json"}:
            _render_reports(results, wanted, look or Look(), rendered)
        if "json" in wanted:
            rendered.files[FORMATS["json"]] = to_json(results)
    return rendered


def _render_reports(results: Results, wanted: set[str], look: Look, rendered: Rendered) -> None:
    from almcheck.report.sections import sections

    built = sections(results)
    if wanted & {"pdf", "html"}:
        from almcheck.report.html_file import Pages
        from almcheck.report.pdf_file import NoPango, to_pdf

        pages = Pages(results, built, look)
        if "pdf" in wanted:
            try:
                rendered.files[FORMATS["pdf"]] = to_pdf(pages.for_paper(), archival=look.archival)
            except NoPango as missing:
                rendered.notices.append(str(missing))
        if "html" in wanted:
            rendered.files[FORMATS["html"]] = pages.for_screen().encode()
    if "xlsx" in wanted:
        from almcheck.report.workbook import to_workbook

        rendered.files[FORMATS["xlsx"]] = to_workbook(results, built, look)


@contextmanager
def _without_collection() -> Iterator[None]:
    """Laying out pages makes millions of objects that stay alive, and the garbage collector would walk them in vain."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
