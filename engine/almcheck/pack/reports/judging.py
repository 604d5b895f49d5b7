"""Puts each of a pack's reports to the fullest test that can be made here."""

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, replace

from almcheck import __version__
from almcheck.model.results import Results
from almcheck.pack.names import COVER
from almcheck.pack.releases import RELEASED
from almcheck.pack.reports.findings import Differs, Unsure, quoted
from almcheck.pack.reports.page import compare_page, words_of_page
from almcheck.pack.reports.pdf import compare_pdf, words_of_pdf
from almcheck.pack.reports.released_wording import as_released
from almcheck.pack.reports.wording import squeezed
from almcheck.pack.reports.workbook import compare_workbook, words_of_workbook
from almcheck.report import verdict
from almcheck.report.figures import unit_for
from almcheck.report.formats import FORMATS, RETURN, Look, paper_page, render
from almcheck.report.prose import message_of

PDF, HTML, WORKBOOK = FORMATS["pdf"], FORMATS["html"], FORMATS["xlsx"]
_OPENING = 300
_WORDS = {COVER: words_of_page, HTML: words_of_page, PDF: words_of_pdf, WORKBOOK: words_of_workbook}


@dataclass(frozen=True)
class Judge:
    """`results` are the packed ones, and `cover` draws the cover from them."""

    results: Results
    look: Look
    cover: Callable[[], bytes]

    def test(self, name: str, packed: bytes) -> None:
        """Raises Differs or Unsure."""
        if self.look.templates and name in (PDF, HTML):
            raise Unsure("it was drawn with the lender's own templates, which are never run here")
        if (maker := self.results.almcheck) == __version__:
            self._pdf(packed) if name == PDF else self._compare(name, packed)
            return
        try:
            self._compare(name, packed)
        except Differs:
            why = f"almcheck {maker} drew it, and it is not as {__version__} draws it"
            if maker in RELEASED and name != RETURN:
                _read(lambda: self._states_the_verdict(_WORDS[name](packed), with_breaches=name != COVER))
                why = f"it states the packed verdict, but {why}"
            raise Unsure(why) from None

    def _compare(self, name: str, packed: bytes) -> None:
        if name == PDF:
            page = paper_page(self.results, self.look)
            _read(lambda: compare_pdf(packed, page))
        else:
            drawn = self.cover() if name == COVER else self._drawn(name)
            _read(lambda: (compare_workbook if name in (WORKBOOK, RETURN) else compare_page)(packed, drawn))

    def _pdf(self, packed: bytes) -> None:
        """An honest report that the test cannot follow is never called forged."""
        try:
            self._compare(PDF, packed)
        except (Differs, Unsure):
            if (drawn := self._drawn(PDF)) == packed:
                return
            # Such text reorders the figures and stops beside it.
            if {"R", "AL"} & set(map(unicodedata.bidirectional, set(paper_page(self.results, self.look)))):
                raise Unsure("it holds right-to-left text, whose order cannot be followed") from None
            try:
                if drawn:
                    self._compare(PDF, drawn)
            except Differs:
                raise Unsure("its layout cannot be followed, even as it is printed here") from None
            raise

    def _drawn(self, name: str) -> bytes:
        """Empty for a PDF, where Pango is missing."""
        kinds = [kind for kind in FORMATS if FORMATS[kind] == (WORKBOOK if name == RETURN else name)]
        return render(self.results, kinds, replace(self.look, templates=None)).files.get(name, b"")

    def _states_the_verdict(self, words: str, *, with_breaches: bool) -> None:
        """What the reports of every release say: a breach in exact rupees, or since 0.2.0 in the report's unit.

        A message in another script is not looked for.
        """
        unit, letters = unit_for(self.results), squeezed(words)
        wanted = [[verdict.headline(self.results)], [verdict.tally(self.results)]]
        for check in self.results.checks if with_breaches else ():
            if check.status == "breach" and all(squeezed(letter) for letter in check.message.replace(" ", "")):
                wordings = [check.message, as_released(check, unit), message_of(check, unit)]
                wanted.append([wording[:_OPENING] for wording in wordings])
        for wordings in wanted:
            if not any(squeezed(one) in letters for one in wordings):
                raise Differs(f"it does not say what the packed results say: {quoted(wordings[0])}")


def _read(test: Callable[[], None]) -> None:
    """A file from a stranger can break its reader in any way."""
    try:
        test()
    except (Differs, Unsure):
        raise
    except Exception as error:
        raise Differs(f"it is damaged, or is not a report ({type(error).__name__})") from None
