"""Puts the parts of the audit report in order, and words them."""

from almcheck.model.messages import Message, joined
from almcheck.model.results.audit import AuditFile
from almcheck.model.wording import long_date
from almcheck.report.abridging import abridged
from almcheck.report.audit.document import Document, Heading, Part, worded
from almcheck.report.audit.parts.closing import annex, opinion
from almcheck.report.audit.parts.earlier import earlier_observations
from almcheck.report.audit.parts.limits import limits
from almcheck.report.audit.parts.observations import observations
from almcheck.report.audit.parts.policy import policy
from almcheck.report.audit.parts.scope import scope
from almcheck.report.audit.parts.summary import summary
from almcheck.report.audit.parts.title_page import TITLE, title_page
from almcheck.report.audit.wording import AsWritten, speaker

# What fits in a page's margins. The title page has each in full.
_LONGEST_NAME = 90
_LONGEST_NOTICE = 220
_LONGEST_REFERENCE = 50


def document_of(file: AuditFile, lang: str) -> Document:
    # What the auditor wrote is never cut.
    file = file.model_copy(update={"results": abridged(file.results)})
    results = file.results
    say = speaker(results, lang)
    for_the_committee, detail = summary(file, say)
    body = [
        *scope(file),
        *observations(file, with_list=detail.observations_listed < len(file.observations)),
        *earlier_observations(file),
        *limits(file),
        *policy(results),
        *opinion(file),
        *annex(results),
    ]
    headings = [block for block in (*for_the_committee, *body) if isinstance(block, Heading) and block.level == 1]
    name = AsWritten(_on_one_line(results.name, _LONGEST_NAME))
    reference = _on_one_line(file.engagement.reference or "", _LONGEST_REFERENCE)
    as_at = Message("{name}, as at {day}", name=name, day=long_date(results.as_of))
    return Document(
        title=say(joined([TITLE, as_at], ": ")),
        author=say(_on_one_line(file.engagement.auditor or "", _LONGEST_NOTICE)),
        header=say(as_at),
        notice=say(_on_one_line(results.notice or "", _LONGEST_NOTICE)),
        footer=say(joined([TITLE, AsWritten(reference)], " · ") if reference else TITLE),
        page_number=say(Message("Page {page} of {pages}", page="{page}", pages="{pages}")),
        parts=[
            Part(worded(title_page(file, headings), say), "title_page"),
            Part(for_the_committee, "summary"),
            Part(worded(body, say)),
        ],
    )


def _on_one_line(text: str, longest: int) -> str:
    line = " ".join(text.split())
    return line if len(line) <= longest else line[: longest - 1] + "…"
