"""A person's findings on the duties of the written policy, and the saving of all that they confirm."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from almcheck.audit.written_policy.entries import Entries, as_data
from almcheck.audit.written_policy.proposal import Proposal
from almcheck.folder.audit.written_figures import decide, doubted_questions, figure_questions
from almcheck.folder.audit.written_policy import Memory, edited_policy, entries_of, memory_of, save_entries
from almcheck.folder.project import Folder
from almcheck.folder.yaml_values import as_written
from almcheck.model.messages import Message
from almcheck.model.notation.words import printable, tidy
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.duties import Duty
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause, DutyEntry

READER = "reader"
FINDINGS = ("met", "partly_met", "not_met", "not_applicable")
_DENIES = Message("Seems to deny the duty")
_ONLY_A_LEAD = Message("Not found. A weaker lead")


@dataclass(frozen=True)
class DutyQuestion:
    duty: Duty
    entry: DutyEntry
    # Those of the entry, and then any other that was proposed.
    passages: list[Clause]
    # Its finding and its note under the document before this one.
    earlier: tuple[str, str] | None
    # That finding with its passages, where they are all in this document too. Saving the form confirms it.
    carried: DutyEntry | None = None
    # By its words, why a passage is shown without being ticked.
    cautions: dict[str, Message] = field(default_factory=dict)

    @property
    def offered(self) -> DutyEntry:
        """As the form first shows it."""
        return self.carried or self.entry

    @property
    def name(self) -> str:
        return f"duty:{self.duty.id}"


def duty_questions(entries: Entries, proposal: Proposal, memory: Memory, rulebook: Rulebook) -> list[DutyQuestion]:
    questions = []
    for duty in rulebook.duties:
        given = entries.at(("duties", duty.id)) or {}
        entry = DutyEntry.model_validate({part: value for part, value in given.items() if value is not None})
        chosen = [passage.words for passage in entry.passages]
        others = [passage for passage in proposal.duties.get(duty.id, ()) if passage.words not in chosen]
        passages = entry.passages + others
        carried = None if entry.finding else _carried(duty.id, passages, memory)
        denials = proposal.denials.get(duty.id, [])
        leads = [] if entry.passages else proposal.leads.get(duty.id, [])
        cautions = {denial.words: _DENIES for denial in denials} | {lead.words: _ONLY_A_LEAD for lead in leads}
        passages += [passage for passage in (*denials, *leads) if passage.words not in chosen]
        questions.append(DutyQuestion(duty, entry, passages, memory.earlier_findings.get(duty.id), carried, cautions))
    return questions


def _carried(duty: str, passages: list[Clause], memory: Memory) -> DutyEntry | None:
    if duty not in memory.earlier_findings or duty not in memory.earlier_passages:
        return None
    finding, note = memory.earlier_findings[duty]
    relied_on = set(memory.earlier_passages[duty])
    kept = [passage for passage in passages if passage.words in relied_on]
    # A finding that rested on no passage is offered again only while there is still none.
    if len(kept) < len(relied_on) or (not kept and (passages or finding in ("met", "partly_met"))):
        return None
    return DutyEntry.model_validate({"finding": finding, "passages": kept, "note": note or None})


def save_confirmations(folder: Folder, rulebook: Rulebook, proposal: Proposal, form: Mapping[str, str]) -> None:
    """Figures and findings are saved together, in the name of whoever read the policy."""
    entries = entries_of(folder)
    memory = memory_of(folder)
    before = _confirmations(entries)
    figures = figure_questions(entries, proposal, memory) + doubted_questions(entries, proposal)
    faults = decide(entries, memory, figures, form)
    for question in duty_questions(entries, proposal, memory, rulebook):
        if question.name in form:
            faults += _answer(entries, question, form)
            # Once it has been answered, even by “Undecided”, the earlier finding is not offered again.
            memory.earlier_passages.pop(question.duty.id, None)
    reader = _typed(form, READER)
    has_changed = _confirmations(entries) != before
    if has_changed and entries.has_decisions and not reader:
        remedy = Message("Give the name of whoever read the policy.")
        faults.append(Fault("", Message("nobody is named under “Confirmed by”"), remedy, key=READER))
    if faults:
        raise Refusal(*faults)
    # A figure that cannot be read is refused here, where the refusal can name its place.
    edited_policy(folder, entries)
    is_signed = not has_changed and entries.is_as_signed and reader == entries.at(("written", "confirmed", "by"))
    if not entries.has_decisions or (reader and not is_signed):
        entries.sign(reader, date.today())
    save_entries(folder, entries, memory)


def _confirmations(entries: Entries) -> Any:
    findings = {duty: entry for duty, entry in (entries.at(("duties",)) or {}).items() if (entry or {}).get("finding")}
    figures = {section: entry for section, entry in entries.data.items() if section not in ("written", "duties")}
    return as_written([entries.confirmed, findings, figures])


def _answer(entries: Entries, question: DutyQuestion, form: Mapping[str, str]) -> list[Fault]:
    name = question.name
    passages = [passage for number, passage in enumerate(question.passages) if f"{name}:passage-{number}" in form]
    page = _typed(form, f"{name}:page")
    if page and not (page.isdecimal() and 0 < len(page.lstrip("0")) < 5):
        return [Fault("", Message("this is not a page number"), Message("Write one such as 12."), key=name)]
    clause = _typed(form, f"{name}:clause")
    if words := _typed(form, f"{name}:words"):
        passages.append(Clause(words=words, page=int(page) if page else None, clause=clause or None))
    elif page or clause:
        return [Fault("", Message("the passage has no words"), Message("Copy them from the policy."), key=name)]
    finding = form[name] if form[name] in FINDINGS else None
    if finding in ("met", "partly_met") and not passages and finding != question.entry.finding:
        problem = Message("no passage shows where the policy meets this duty")
        return [Fault("", problem, Message("Tick one, or type one."), key=name)]
    entry = {"finding": finding, "passages": list(map(as_data, passages)), "note": _typed(form, f"{name}:note")}
    entries.put(("duties", question.duty.id), {part: value for part, value in entry.items() if value})
    return []


def _typed(form: Mapping[str, str], name: str) -> str:
    return printable(tidy(form.get(name, "")))
