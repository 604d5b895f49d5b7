"""Decides how each report of a pack is tested, for `verify`.

A report is drawn again from the packed results, and the two are compared. If another version made the pack, they may
honestly differ. Then the report is only searched for the verdict (`stated_verdict`), and is listed as not checked.
"""

import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.version import __version__
from almcheck.pack.names import COVER
from almcheck.pack.releases import RELEASED
from almcheck.pack.reports.findings import Differs, Unsure
from almcheck.pack.reports.page import compare_page, words_of_page
from almcheck.pack.reports.pdf import compare_pdf, words_of_pdf
from almcheck.pack.reports.stated_verdict import require_verdict
from almcheck.pack.reports.workbook import compare_workbook, words_of_workbook
from almcheck.report.formats import FORMATS, RETURN, Look, paper_page, render

PDF = FORMATS["pdf"]
HTML = FORMATS["html"]
WORKBOOK = FORMATS["xlsx"]
_WORDS_OF = {COVER: words_of_page, HTML: words_of_page, PDF: words_of_pdf, WORKBOOK: words_of_workbook}
# The format that writes each file. The return comes with the workbook.
_FORMAT_OF = {PDF: "pdf", HTML: "html", WORKBOOK: "xlsx", RETURN: "xlsx"}
# Unicode's classes for the letters of such scripts as Hebrew and Urdu.
_RIGHT_TO_LEFT = ("R", "AL")


@dataclass(frozen=True)
class Judge:
    """`results` are the packed ones, and `cover` draws the cover from them."""

    results: Results
    look: Look
    cover: Callable[[], bytes]

    def test(self, name: str, packed: bytes) -> None:
        """Tests the file of that name. Raises Differs or Unsure, unless it agrees with the results."""
        if self.look.templates and name in (PDF, HTML):
            raise Unsure(Message("it was drawn with the lender's own templates, which are never run here"))
        if self.results.almcheck != __version__:
            self._test_of_another_version(name, packed)
        elif name == PDF:
            self._test_pdf(packed)
        else:
            self._compare(name, packed)

    def _test_of_another_version(self, name: str, packed: bytes) -> None:
        maker = self.results.almcheck
        try:
            self._compare(name, packed)
        except Differs:
            why = Message(
                "almcheck {maker} drew it, and it is not as {version} draws it", maker=maker, version=__version__
            )
            if maker in RELEASED and name != RETURN:
                with errors_as_damage():
                    words = _WORDS_OF[name](packed)
                    require_verdict(words, self.results, self.look.lang, with_breaches=name != COVER)
                why = Message("it states the packed verdict, but {reason}", reason=why)
            raise Unsure(why) from None

    def _test_pdf(self, packed: bytes) -> None:
        """Where the comparison fails, it may be at fault itself. An honest report must never be called forged."""
        try:
            self._compare(PDF, packed)
        except (Differs, Unsure):
            printed_here = self._drawn(PDF)
            if printed_here == packed:
                return
            self._raise_if_beyond_comparison(printed_here)
            raise

    def _raise_if_beyond_comparison(self, printed_here: bytes) -> None:
        letters = set(paper_page(self.results, self.look))
        # Such text reorders the figures and the punctuation beside it.
        if any(unicodedata.bidirectional(letter) in _RIGHT_TO_LEFT for letter in letters):
            raise Unsure(Message("it holds right-to-left text, whose order cannot be followed")) from None
        if printed_here:
            try:
                self._compare(PDF, printed_here)
            except Differs:
                raise Unsure(Message("its layout cannot be followed, even as it is printed here")) from None

    def _compare(self, name: str, packed: bytes) -> None:
        if name == PDF:
            page = paper_page(self.results, self.look)
            with errors_as_damage():
                compare_pdf(packed, page)
            return
        drawn = self.cover() if name == COVER else self._drawn(name)
        compare = compare_workbook if name in (WORKBOOK, RETURN) else compare_page
        with errors_as_damage():
            compare(packed, drawn)

    def _drawn(self, name: str) -> bytes:
        """The file as this version draws it. A PDF is empty where Pango is missing."""
        rendered = render(self.results, [_FORMAT_OF[name]], replace(self.look, templates=None))
        return rendered.files.get(name, b"")


@contextmanager
def errors_as_damage() -> Iterator[None]:
    """A file from a stranger can break its reader in any way."""
    try:
        yield
    except (Differs, Unsure):
        raise
    except Exception as error:
        raise Differs(Message("it is damaged, or is not a report ({error})", error=type(error).__name__)) from None
