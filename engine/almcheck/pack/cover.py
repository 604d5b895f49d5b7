"""Draws index.html, the pack's cover. It lists each paragraph of the regulator's text with the finding and evidence for
it, and each file of the pack with its hash. `build` writes it, and `verify` draws it again to compare.

In a Hindi pack it follows the report: a sentence is in Hindi alone, and a title or a label is in both languages.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from urllib.parse import quote

from markupsafe import Markup, escape

from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Paragraph
from almcheck.model.wording import exact_rupees, grouped, in_rupees, long_date
from almcheck.pack.names import EXCEL_TRAIL, INPUTS, LIBRARY, MANIFEST, PARTICULARS, TRAIL_INDEX
from almcheck.pack.particulars import Particulars
from almcheck.report import verdict
from almcheck.report.abridging import abridged, shortened
from almcheck.report.evidence import checks_named, figure_at
from almcheck.report.figures import inert
from almcheck.report.fonts import font_faces
from almcheck.report.formats import FORMATS, RETURN
from almcheck.report.glossary import Glossary
from almcheck.report.sections import sections
from almcheck.report.table import Section
from almcheck.report.templating import Templates

_FONTS_GO_HERE = Markup("/*<fonts>*/")
_UNTESTED = {"judgement": Message("Left to judgement"), "not_covered": Message("Not covered")}
# The report's section for a key of the results, where its id is not the key's last part.
_SECTIONS = {
    "currencies": "rate-profile",
    "rate_sensitivity": "rate-profile",
    "earnings_at_risk": "rate-profile",
    "structural_liquidity": "liquidity",
    "duration_gap": "duration",
    "credit_rwa": "credit-risk",
    "market": "market-risk",
    "funds": "capital",
    "liquidity_coverage": "worksheet-lcr",
}
_FOR_PROGRAMS = Message("It is for other programs: Excel would not show all of it rightly.")
_PURPOSES = {
    FORMATS["pdf"]: Message("The report, as archival PDF/A, with a block for signatures."),
    FORMATS["html"]: Message("The same report, in which a figure opens to show its accounts and rules."),
    FORMATS["xlsx"]: Message("The statements and working papers."),
    RETURN: Message("The return, on the rows of the regulator's form."),
    FORMATS["json"]: Message("Every figure and verdict, for programs."),
    TRAIL_INDEX: Message(
        "The trail for Excel: each account, line by line. This index lists its parts and ties them to the statements."
    ),
    "trail": Message("Each slice of each position, with its line, bucket and rule."),
    PARTICULARS: Message("The software that made the pack."),
    MANIFEST: Message("The SHA-256 hash of every other file."),
}


@dataclass(frozen=True)
class ParagraphRow:
    """One paragraph of the regulator's text, with what the run found on it."""

    paragraph: Paragraph
    # `status` is the class that colours the finding.
    status: str
    finding: str
    checks: list[Check]
    # The keys of results.json that are its evidence, each with its value if that is one number.
    figures: dict[str, str]
    # The evidence that the rulebook names, and that this run does not have.
    absent: list[str]


class Language:
    """The functions with which the template turns text into the pack's language."""

    def __init__(self, glossary: Glossary) -> None:
        self._glossary = glossary

    def text(self, text: str) -> str:
        """A message in the reader's language, or a user's own text as it stands."""
        return inert(shortened(self._glossary.say(text)))

    def words(self, label: str) -> str:
        """A title or a label, in both languages."""
        return inert(shortened(str(self._glossary.both(label))))

    def say(self, template: str, /, **values: object) -> Markup:
        """A sentence of the template's own. A value may be markup, such as a link, which goes in after escaping."""
        markup = {name: value for name, value in values.items() if isinstance(value, Markup)}
        blanks = {name: "{" + name + "}" for name in markup}
        sentence = escape(self.text(RulebookWords(template, **(values | blanks))))
        for name, blank in blanks.items():
            sentence = sentence.replace(blank, markup[name])
        return sentence


def cover(
    results: Results, particulars: Particulars, hashes: Mapping[str, str], documents: Mapping[str, list[str]]
) -> bytes:
    """`hashes` are those of the inputs, the rulebook and the trail's parts.

    `documents` are the policy's, with the keys that cite each.
    """
    results = abridged(results)
    language = Language(Glossary.of(results, particulars.lang))
    rows = [_row(paragraph, results) for paragraph in results.rulebook.coverage]
    cited = {check.id for row in rows for check in row.checks}
    uses = _uses(results, documents)
    shown_sections = {section.id: section for section in sections(results) if not section.workbook_only}
    context = {
        "results": results,
        "particulars": particulars,
        "as_of": long_date(results.as_of),
        "tone": verdict.tone(results),
        "headline": verdict.headline(results),
        "tally": verdict.tally(results),
        "warnings": verdict.warnings(results),
        "verdicts": verdict.WORDS,
        "paragraphs": rows,
        "section_for": partial(_section_for, shown_sections),
        "others": _gravest_first(check for check in results.checks if check.id not in cited),
        "outputs": _outputs(results, particulars),
        "trail_index": TRAIL_INDEX,
        "trail_parts": sorted(name for name in hashes if name.startswith(f"{EXCEL_TRAIL}/") and name != TRAIL_INDEX),
        "inputs": [(name, uses.get(name, ""), hashes[name]) for name in sorted(hashes) if name.startswith(INPUTS)],
        "rules": [(name, "", hashes[name]) for name in sorted(hashes) if name.startswith(LIBRARY)],
        "has_documents": bool(documents),
        "count": lambda number: "" if number is None else grouped(number, 0),
        "rupees": exact_rupees,
    }
    return drawn_page("pack/index.html", context, language)


def drawn_page(template: str, context: Mapping[str, object], language: Language) -> bytes:
    """With its fonts within it."""
    wording = {"text": language.text, "words": language.words, "say": language.say}
    page = Templates(None).render(template, {**context, **wording, "fonts": _FONTS_GO_HERE, "address": quote})
    return page.replace(_FONTS_GO_HERE, font_faces(page), 1).encode()


def _uses(results: Results, documents: Mapping[str, list[str]]) -> dict[str, str]:
    """What each input is for, by its name in the pack."""
    uses = {f"{INPUTS}/{entry.file.removeprefix('./')}": entry.role.replace("_", " ") for entry in results.inputs}
    for name, keys in documents.items():
        uses[name] = Message("cited by the policy at {keys}", keys=", ".join(keys))
    return uses


def _outputs(results: Results, particulars: Particulars) -> dict[str, str]:
    """The files at the top of this pack, each with its purpose."""
    outputs: dict[str, str] = {
        particulars.trail if name == "trail" else name: purpose for name, purpose in _PURPOSES.items()
    }
    if not particulars.pdf:
        del outputs[FORMATS["pdf"]]
    if particulars.rows_to_a_part:
        outputs[particulars.trail] = sentences(outputs[particulars.trail], _FOR_PROGRAMS)
    else:
        del outputs[TRAIL_INDEX]
    if not results.return_workbook:
        del outputs[RETURN]
    return outputs


def _row(paragraph: Paragraph, results: Results) -> ParagraphRow:
    checks_by_id: dict[str, Check] = {}
    figures = {}
    absent = []
    for key in paragraph.evidence:
        named = checks_named(results, key)
        checks_by_id |= {check.id: check for check in named}
        value = figure_at(results, key)
        if value is not None:
            figures[key] = _figure(value)
        elif not named:
            absent.append(key)
    checks = _gravest_first(checks_by_id.values())
    status, finding = _finding(paragraph, checks, has_figures=bool(figures))
    return ParagraphRow(paragraph, status, finding, checks, figures, absent)


def _figure(value: object) -> str:
    """Empty for what is not one number, such as a whole statement."""
    if isinstance(value, Decimal):
        return in_rupees(value)
    return f"{value:.4f}" if type(value) is float else ""


def _finding(paragraph: Paragraph, checks: list[Check], *, has_figures: bool) -> tuple[str, str]:
    """The status and its words. `checks` come gravest first."""
    # A check that passes does not settle a paragraph that takes judgement.
    if paragraph.status in _UNTESTED and all(check.status == "pass" for check in checks):
        return "quiet", _UNTESTED[paragraph.status]
    if checks:
        return checks[0].verdict, verdict.WORDS[checks[0].verdict]
    if has_figures:
        return "computed", Message("Computed")
    return "quiet", Message("No evidence in this run")


def _section_for(sections_by_id: dict[str, Section], key: str) -> Section | None:
    """The report's section that shows a key of the results."""
    last_part = key.rpartition(".")[2]
    section_id = _SECTIONS.get(last_part, last_part.replace("_", "-"))
    return sections_by_id.get(section_id) or sections_by_id.get(f"worksheet-{last_part}")


def _gravest_first(checks: Iterable[Check]) -> list[Check]:
    return sorted(checks, key=lambda check: list(verdict.WORDS).index(check.verdict))
