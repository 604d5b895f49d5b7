"""The one table on a written policy, with its flags and proposals, as a workbook and as a page to read or print."""

from dataclasses import dataclass, replace
from datetime import date, datetime, time
from io import BytesIO

from markupsafe import Markup

from almcheck.audit.written_policy.entries import Entries, place_of_key
from almcheck.audit.written_policy.flags import Flag, flags_on, flags_on_what_is_lacking
from almcheck.audit.written_policy.labels import figure_label, values_in_words
from almcheck.audit.written_policy.proposal import Proposal
from almcheck.checks.checklist import checklist_of
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.checklist import Checklist, Passage
from almcheck.model.wording import long_date
from almcheck.report.figures import RUPEES
from almcheck.report.fonts import font_faces
from almcheck.report.layout import Layout
from almcheck.report.plain_words import PrintedWords
from almcheck.report.sections.checklist import TITLE, checklist_table, passages_table, place_of, summary
from almcheck.report.sheet import Sheet, Styles
from almcheck.report.table import Column, Row, Section, Table
from almcheck.report.templating import Templates
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause, Policy

WORKBOOK = "policy-checklist.xlsx"
PAGE = "policy-checklist.html"
_FONTS_GO_HERE = Markup("/*<fonts>*/")
_WHERE = Column(Message("Clause"), width=2)
_WORDS = Column(Message("The policy's words"), width=9, is_prose=True)


@dataclass(frozen=True)
class PolicyTable:
    rulebook: Rulebook
    as_of: date
    entries: Entries
    proposal: Proposal
    checklist: Checklist
    flags: list[Flag]
    # The command line is given no lender.
    lender: str | None = None

    @property
    def basis(self) -> str:
        title = RulebookWords(self.rulebook.title)
        basis = Message("Set against {rulebook}, as of {day}.", rulebook=title, day=long_date(self.as_of))
        return sentences(Message("The policy of {lender}.", lender=self.lender) if self.lender else None, basis)

    def words(self, lang: str) -> PrintedWords:
        return PrintedWords(lang, own_terms=self.rulebook.hindi)

    def layout(self, lang: str) -> Layout:
        return Layout(RUPEES, self.words(lang), {}, None)


def policy_table(policy: Policy, entries: Entries, proposal: Proposal, rulebook: Rulebook, as_of: date) -> PolicyTable:
    checklist = checklist_of(rulebook, policy, as_of)
    flags = flags_on(policy, rulebook, as_of) + flags_on_what_is_lacking(policy, proposal, checklist)
    return PolicyTable(rulebook, as_of, entries, proposal, checklist, flags)


def where(clause: Clause) -> str | None:
    """As in "4.2, page 3"."""
    return place_of(Passage(words=clause.words, page=clause.page, clause=clause.clause))


def cited(clause: Clause) -> str | None:
    """For where no heading says that a number is a clause's."""
    return Message("Clause {place}", place=where(clause)) if (clause.clause or "")[:1].isdigit() else where(clause)


def as_workbook(table: PolicyTable, lang: str) -> bytes:
    import xlsxwriter

    written = BytesIO()
    book = xlsxwriter.Workbook(written, {"in_memory": True})
    book.set_properties({"title": TITLE, "created": datetime.combine(table.as_of, time())})
    styles = Styles(book)
    for section in _sections(table):
        Sheet(book.add_worksheet(section.sheet), styles, RUPEES, table.words(lang), {}).write([table.basis], [section])
    book.close()
    return written.getvalue()


def as_page(table: PolicyTable, lang: str) -> bytes:
    layout = table.layout(lang)
    checklist, flags, *others = _sections(table)
    sections = [
        {
            "title": layout.words(section.title),
            "paragraphs": [layout.say(paragraph) for paragraph in section.paragraphs if section is not checklist],
            "tables": [layout.table(part) for part in section.tables if part.rows],
        }
        for section in (flags, checklist, *others)
    ]
    opening = [layout.say(line) for line in (table.basis, *checklist.paragraphs)]
    context = {"lang": lang, "title": layout.words(TITLE), "opening": opening, "sections": sections}
    page = Templates(None).render("audit/written_policy.html", context | {"fonts": _FONTS_GO_HERE})
    return page.replace(_FONTS_GO_HERE, font_faces(page), 1).encode()


def _sections(table: PolicyTable) -> list[Section]:
    opening = [summary(table.checklist), *table.proposal.notices]
    duties = checklist_table(table.checklist)
    checklist = Section("checklist", Message("Checklist"), paragraphs=opening, tables=[duties], sheet="Checklist")
    words = replace(passages_table(table.checklist), title=None, longest=len(table.checklist.rows) * 10)
    passages = Section("passages", Message("Passages for each duty"), tables=[words], sheet="Passages")
    unplaced = [_unplaced(table)] if table.proposal.unplaced else []
    return [checklist, _flags(table), _figures(table), *unplaced, passages, *_leads(table)]


def _flags(table: PolicyTable) -> Section:
    columns = [Column(Message("Flag"), width=9, is_prose=True), Column(Message("Source"), width=4)]
    rows = [Row([flag.says, flag.citation]) for flag in table.flags]
    paragraphs = [] if rows else [Message("None of the figures and dates that were found is flagged.")]
    if rows and table.entries.proposed:
        paragraphs = [Message("Some figures are only proposed, so check each flag against the document.")]
    return Section("flags", Message("Flags"), paragraphs=paragraphs, tables=[Table(columns, rows)], sheet="Flags")


def _figures(table: PolicyTable) -> Section:
    columns = [Column(Message("Figure"), width=4), Column(Message("Value")), Column(Message("Finding"), width=1.6)]
    rows = []
    for key, source in (table.entries.confirmed | table.entries.proposed).items():
        place = place_of_key(key)
        clause = Clause.model_validate(source)
        standing = Message("Proposed") if key in table.entries.proposed else Message("Confirmed")
        values = values_in_words(table.entries.values_under(place))
        rows.append(Row([figure_label(place, table.rulebook), values, standing, where(clause), clause.words]))
    paragraphs = [] if rows else [Message("No figure of the Board's was found.")]
    figures = Table([*columns, _WHERE, _WORDS], rows, longest=len(rows))
    return Section("figures", Message("The Board's figures"), paragraphs=paragraphs, tables=[figures], sheet="Figures")


def _leads(table: PolicyTable) -> list[Section]:
    rows = [
        Row([duty.title, where(lead), lead.words])
        for duty in table.checklist.duties
        if not duty.passages and duty.standing != "not_applicable"
        for lead in table.proposal.leads.get(duty.id, ())
    ]
    caution = Message(
        "These duties were not found. Each passage only shares some words with its duty, and may be beside the point."
    )
    leads = Table([Column(Message("Duty"), width=4), _WHERE, _WORDS], rows, longest=len(rows))
    return (
        [Section("leads", Message("Weaker leads"), paragraphs=[caution], tables=[leads], sheet="Weaker leads")]
        if rows
        else []
    )


def _unplaced(table: PolicyTable) -> Section:
    rows = [Row([where(entry.source), entry.source.words, entry.reason]) for entry in table.proposal.unplaced]
    unplaced = Table([_WHERE, _WORDS, Column(Message("Why"), width=4, is_prose=True)], rows, longest=len(rows))
    return Section("unplaced", Message("Figures that were not proposed"), tables=[unplaced], sheet="Not proposed")
