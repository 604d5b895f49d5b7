"""Audit files that are made by hand, and ways to read the report's two formats back."""

import io
from datetime import date
from decimal import Decimal

import docx
from docx.oxml.ns import qn
from pypdf import PdfReader

from almcheck.model.results.audit import AuditFile
from almcheck.report.audit.outline import document_of
from almcheck.report.audit.word.file import to_word
from report.sample import sample

SIGNED = {"auditor": "Head of Internal Audit", "report_date": date(2026, 10, 20), "opinion": "Controls need work."}


def observation(number=1, **changes):
    """One to which the auditor has nothing more to add."""
    return {
        "number": number,
        "id": f"own-{number}",
        "raised_by": "auditor",
        "title": "ALCO did not meet in August",
        "rating": "medium",
        "criteria": [{"says": "ALCO meets every month.", "citation": "Board policy, clause 4"}],
        "condition": ["There are no minutes for August."],
        "cause": "Its chair was away.",
        "effect": Decimal("565753439.23"),
        "effect_says": "This much was borrowed without its approval.",
        "recommendation": "Name a deputy.",
    } | changes


def made(results=None, **fields):
    return AuditFile.model_validate({"results": results or sample()} | fields)


def full_of(text):
    """`text` stands wherever a user's own words can."""
    response = {"response": text, "owner": text, "due": date(2026, 8, 31), "given_for": date(2026, 6, 30)}
    account = {"id": text, "file": text, "row": 7, "amount": Decimal(5), "note": text}
    own = dict.fromkeys(("title", "cause", "effect_says", "recommendation"), text)
    own |= {"criteria": [{"says": text, "citation": text}], "condition": [text]}
    earlier = {"id": "old", "title": text, "first_raised": date(2026, 3, 31), "says": text, "responses": [response]}
    duty = {"id": "d", "group": "Governance", "title": "Stress tests", "citation": "para 28", "says": "Test."}
    checklist = {"document": text, "confirmed_by": text, "confirmed_on": date(2026, 10, 1)}
    checklist["rows"] = [duty | {"standing": "not_met", "gap": text}, duty | {"id": "e", "standing": "proposed"}]
    vouched = [{"account": account, "head": "Loans", "reasons": [], "outcome": "exception", "remark": text}]
    picked = {"method": "By monetary unit.", "size": 1, "seed": 1, "population_accounts": 9, "accounts": vouched}
    return made(
        sample(text, notice=text, policy_checklist=checklist),
        engagement=SIGNED | dict.fromkeys(("auditor", "addressed_to", "reference", "scope", "opinion"), text),
        observations=[observation(**own, accounts=[account], responses=[response])],
        earlier_as_of=date(2026, 6, 30),
        earlier=[earlier | {"number": 1, "status": "open"}, earlier | {"number": 2, "status": "closed"}],
        samples=[picked | {"population_amount": Decimal(90)}],
    )


def word_file(file, lang="en"):
    """Without the seconds that a PDF takes."""
    return to_word(document_of(file, lang), lang, None, file.results.as_of)


def paragraphs_in_word(data):
    """In the order in which they are read, those in tables too."""
    body = docx.Document(io.BytesIO(data)).element.body
    return [paragraph.text for paragraph in body.iter(qn("w:p")) if paragraph.text]


def text_in_word(data):
    return "\n".join(paragraphs_in_word(data)).replace("\u00a0", " ")


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]
