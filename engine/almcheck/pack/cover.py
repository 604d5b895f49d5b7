"""The cover index: each paragraph of the source, and the evidence or finding for it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from urllib.parse import quote

from markupsafe import Markup

from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Paragraph
from almcheck.model.wording import exact_rupees, grouped, in_rupees, long_date
from almcheck.pack.names import INPUTS, LIBRARY, MANIFEST, PARTICULARS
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
_UNTESTED = {"judgement": "Left to judgement", "not_covered": "Not covered"}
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
_PURPOSES = {
    FORMATS["pdf"]: "The report, as archival PDF/A, with a block for signatures.",
    FORMATS["html"]: "The same report, in which a figure opens to show its accounts and rules.",
    FORMATS["xlsx"]: "The statements and working papers.",
    RETURN: "The return, on the rows of the regulator's form.",
    FORMATS["json"]: "Every figure and verdict, for programs.",
    "trail": "Each slice of each position, with its line, bucket and rule.",
    PARTICULARS: "The software that made the pack.",
    MANIFEST: "The SHA-256 hash of every other file.",
}


@dataclass(frozen=True)
class Entry:
    """`figures` are keys of results.json, each with its value if that is one number. `absent` did not arise."""

    paragraph: Paragraph
    status: str
    finding: str
    checks: list[Check]
    figures: dict[str, str]
    absent: list[str]


def cover(
    results: Results, particulars: Particulars, hashes: Mapping[str, str], documents: Mapping[str, list[str]]
) -> bytes:
    """`hashes` are those of the inputs and the rulebook."""
    results = abridged(results)
    entries = [_entry(paragraph, results) for paragraph in results.rulebook.coverage]
    cited = {check.id for entry in entries for check in entry.checks}
    roles = {f"{INPUTS}/{entry.file.removeprefix('./')}": entry.role.replace("_", " ") for entry in results.inputs}
    roles |= {name: f"cited by the policy at {', '.join(keys)}" for name, keys in documents.items()}
    context = {
        "results": results,
        "particulars": particulars,
        "as_of": long_date(results.as_of),
        "headline": verdict.headline(results),
        "tally": verdict.tally(results),
        "warnings": verdict.warnings(results),
        "words": verdict.WORDS,
        "entries": entries,
        "section_for": partial(_section_for, {one.id: one for one in sections(results) if not one.workbook_only}),
        "others": _gravest_first(check for check in results.checks if check.id not in cited),
        "outputs": {
            particulars.trail if name == "trail" else name: purpose
            for name, purpose in _PURPOSES.items()
            if (particulars.pdf or name != FORMATS["pdf"]) and (results.return_workbook or name != RETURN)
        },
        "inputs": [(name, roles.get(name, ""), hashes[name]) for name in sorted(hashes) if name.startswith(INPUTS)],
        "rules": [(name, "", hashes[name]) for name in sorted(hashes) if name.startswith(LIBRARY)],
        "has_documents": bool(documents),
        "fonts": _FONTS_GO_HERE,
        "text": lambda words: inert(shortened(words)),
        "both": Glossary(results, particulars.lang).both,
        "address": quote,
        "count": lambda number: "" if number is None else grouped(number, 0),
        "rupees": exact_rupees,
    }
    page = Templates(None).render("pack/index.html", context)
    return page.replace(_FONTS_GO_HERE, font_faces(page), 1).encode()


def _entry(paragraph: Paragraph, results: Results) -> Entry:
    found: dict[str, Check] = {}
    figures, absent = {}, []
    for key in paragraph.evidence:
        named = checks_named(results, key)
        found |= {one.id: one for one in named}
        if (value := figure_at(results, key)) is not None:
            figures[key] = (
                in_rupees(value) if isinstance(value, Decimal) else f"{value:.4f}" if type(value) is float else ""
            )
        elif not named:
            absent.append(key)
    ordered = _gravest_first(found.values())
    # A check that passes does not settle a paragraph that takes judgement.
    if paragraph.status in _UNTESTED and all(check.status == "pass" for check in ordered):
        status, finding = "quiet", _UNTESTED[paragraph.status]
    elif ordered:
        status, finding = ordered[0].status, verdict.WORDS[ordered[0].status]
    else:
        status, finding = ("computed", "Computed") if figures else ("quiet", "No evidence in this run")
    return Entry(paragraph, status, finding, ordered, figures, absent)


def _section_for(built: dict[str, Section], key: str) -> Section | None:
    last = key.rpartition(".")[2]
    return built.get(_SECTIONS.get(last, last.replace("_", "-"))) or built.get(f"worksheet-{last}")


def _gravest_first(checks: Iterable[Check]) -> list[Check]:
    return sorted(checks, key=lambda check: list(verdict.WORDS).index(check.status))
