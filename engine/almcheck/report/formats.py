"""Makes the files of a run from its results. Each format's libraries are imported only when it is asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results import Results
from almcheck.report.abridging import abridged
from almcheck.report.json_file import to_json
from almcheck.report.pdf_file import NoPango, press
from almcheck.report.presentation import Look

if TYPE_CHECKING:
    from almcheck.report.html_file import Pages
    from almcheck.report.table import Section

__all__ = ["FORMATS", "RETURN", "Look", "Rendered", "known_formats", "paper_page", "render", "renderer"]

FORMATS = {"pdf": "report.pdf", "html": "report.html", "xlsx": "statements.xlsx", "json": "results.json"}
# Written with the workbook, where the results hold a return.
RETURN = "return.xlsx"


@dataclass
class Rendered:
    """`files` by file name. `notices` are for the user, such as why a format could not be made."""

    files: dict[str, bytes] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)


def render(results: Results, formats: Iterable[str] = FORMATS, look: Look | None = None) -> Rendered:
    """The same results and look always give the same bytes."""
    look = look or Look()
    with renderer(formats, archival=look.archival) as draw:
        return draw(results, look)


def paper_page(results: Results, look: Look) -> str:
    """The HTML from which the PDF is printed."""
    return _Reports(results, look).pages.for_paper()


@contextmanager
def renderer(formats: Iterable[str], *, archival: bool = False) -> Iterator[Callable[[Results, Look], Rendered]]:
    """Gives a function that renders once. Enter it early, and the PDF's library loads while the run goes on."""
    wanted = known_formats(formats)
    with press(archival=archival) if "pdf" in wanted else nullcontext() as print_page:
        yield partial(_draw, wanted, print_page)


def known_formats(formats: Iterable[str]) -> set[str]:
    wanted = set(formats)
    if unknown := sorted(wanted - set(FORMATS)):
        raise Refusal(
            *(Fault("--format", Message("is not a format"), suggest(name, FORMATS), value=name) for name in unknown)
        )
    return wanted


def make_files(
    wanted: set[str],
    makers: Mapping[str, Callable[[], bytes]],
    pdf: Future[bytes] | None,
    file_names: Mapping[str, str],
) -> Rendered:
    """Makes the other formats while the PDF is being printed, and then waits for it. Both mappings are by format."""
    rendered = Rendered()
    made = {name: make() for name, make in makers.items() if name in wanted}
    if pdf:
        try:
            made["pdf"] = pdf.result()
        except NoPango as missing:
            rendered.notices.append(missing.args[0])
    rendered.files = {file: made[name] for name, file in file_names.items() if name in made}
    return rendered


def _draw(
    wanted: set[str], print_page: Callable[[str], Future[bytes]] | None, results: Results, look: Look
) -> Rendered:
    reports = _Reports(results, look)
    pdf = print_page(reports.pages.for_paper()) if print_page else None
    makers = {"html": reports.html, "xlsx": reports.workbook, "json": reports.json}
    rendered = make_files(wanted, makers, pdf, FORMATS)
    if "xlsx" in wanted and reports.shown.return_workbook:
        from almcheck.report.return_file import to_return

        rendered.files[RETURN] = to_return(reports.shown, reports.shown.return_workbook)
    return rendered


@dataclass
class _Reports:
    """What the formats share is built once, and only if one of them asks."""

    results: Results
    look: Look

    @cached_property
    def shown(self) -> Results:
        return abridged(self.results)

    @cached_property
    def sections(self) -> "list[Section]":
        from almcheck.report.sections import sections

        return sections(self.shown)

    @cached_property
    def pages(self) -> "Pages":
        from almcheck.report.html_file import Pages

        return Pages(self.shown, self.sections, self.look)

    def json(self) -> bytes:
        return to_json(self.results)

    def html(self) -> bytes:
        return self.pages.for_screen().encode()

    def workbook(self) -> bytes:
        from almcheck.report.workbook import to_workbook

        return to_workbook(self.shown, self.sections, self.look)
