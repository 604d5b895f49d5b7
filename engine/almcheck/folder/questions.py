"""The page's fourth step: one form of all that a rulebook asks of the company and its Board, and the saving of it."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from almcheck.folder.assumption_questions import assumption_groups, behaviour_groups, held_heads, without_cleared_rates
from almcheck.folder.board_questions import limit_groups, with_limits_in_order
from almcheck.folder.company_questions import company_groups
from almcheck.folder.figures.additions import added, where_it_was_typed
from almcheck.folder.figures.approval_questions import approval_groups
from almcheck.folder.figures.attachments import attachment_faults
from almcheck.folder.figures.carried_over import with_figures_confirmed
from almcheck.folder.figures.income_questions import YEARS, income_groups, with_paths_settled
from almcheck.folder.figures.leftovers import leftover_groups
from almcheck.folder.figures.report_questions import report_groups, restated
from almcheck.folder.forms import TRADING_BOOK, TRADING_BOOK_KEPT, YES_NO, Field, Group, changes, save_checked
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED
from almcheck.measures.capital.funds import CapitalFunds
from almcheck.model.format_words import SURVIVAL
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document

# The groups of questions, under the title of each part.
Form = dict[str, list[Group]]
# A question, and what to write for it. None clears it.
Answer = tuple[Field, str | None]


def form_of(folder: Folder) -> Form:
    parts: dict[str, Iterator[Group]] = {Message("The company's figures"): company_groups(folder)}
    if rulebook := folder.rulebook.asset_liability:
        held = held_heads(folder, rulebook)
        parts |= {
            Message("The Board's limits"): limit_groups(folder, rulebook),
            Message("Approvals and reviews"): approval_groups(folder, rulebook),
            Message("The lender's own assumptions"): assumption_groups(folder, held),
            Message("The lender's own slotting, by head"): behaviour_groups(folder, held),
            Message("Income simulation"): income_groups(folder, held),
        }
    parts[Message("The unit and the report")] = report_groups(folder)
    form = {title: [group for group in groups if group.fields] for title, groups in parts.items()}
    leftovers = leftover_groups(folder, questions_in(form))
    form[Message("Entries that this rulebook has no place for")] = [group for group in leftovers if group.fields]
    return {title: groups for title, groups in form.items() if groups}


def groups_in(form: Form) -> list[Group]:
    return [group for groups in form.values() for group in groups]


def questions_in(form: Form) -> list[Field]:
    """Those that stand for a value in the files."""
    return [question for group in groups_in(form) if not group.adds for question in group.fields]


def questions_of(folder: Folder) -> list[Field]:
    return questions_in(form_of(folder))


def returns_of(folder: Folder) -> dict[str, list[str]]:
    """For each name that alm.yaml may list under `prepare`, the titles of the returns that it adds."""
    titles: dict[str, list[str]] = {}
    rulebook = folder.rulebook
    for sheet in rulebook.worksheets:
        if sheet.prepared_as:
            titles.setdefault(sheet.prepared_as, []).append(RulebookWords(sheet.title))
    if (alm := rulebook.asset_liability) and (workbook := alm.return_workbook):
        sheets = listed(RulebookWords(sheet.title) for sheet in alm.return_sheets)
        titles.setdefault(workbook.prepared_as, []).append(sheets)
    if alm and alm.survival:
        titles[SURVIVAL] = [Message("Survival horizon, with the contingency plan and the reverse stresses")]
    return titles


def save_form(folder: Folder, typed: Mapping[str, str], prepare: Collection[str]) -> list[str]:
    """Gives the names of the questions whose answers have changed."""
    form = form_of(folder)
    questions = questions_in(form)
    answers = changes(folder, questions, typed)
    entries = added(folder, groups_in(form), typed)
    answers += [(entry.question, entry.stored) for entry in entries]
    _refuse_unknown_choices(folder, answers)
    alm, policy = _with_answers(folder, [*_placeholders(folder, questions, typed), *answers])
    alm = with_figures_confirmed(alm, [question for question, _ in answers], typed)
    try:
        policy = with_limits_in_order(folder.policy, policy, questions)
        alm = with_paths_settled(folder, _with_returns(folder, alm, prepare), typed.get(Field(YEARS, "").name))
        alm, policy = restated(folder, questions, alm, without_cleared_rates(folder.policy, policy))
        _refuse_bad_capital(alm)
        save_checked(folder, alm, policy)
    except Refusal as refusal:
        faults = (
            _if_left_blank(fault, alm if fault.file == alm.name else policy, questions) for fault in refusal.faults
        )
        raise Refusal(*(where_it_was_typed(fault, entries) for fault in faults)) from None
    return [question.name for question, _ in answers]


def _if_left_blank(fault: Fault, file: YamlText, questions: Iterable[Field]) -> Fault:
    """The reader of a file speaks of a missing key, where the form has a box that was left blank."""
    within = [question for question in questions if fault.key and question.is_within(fault.key)]
    if not within or fault.value or file.at(within[0].loc[: str(fault.key).count(".") + 1]) is not None:
        return fault
    if within[0].key == fault.key:
        return replace(fault, problem=Message("this is missing"), remedy=Message("Give it, or clear those beside it."))
    return replace(fault, problem=Message("no figure is given"), remedy=Message("Give one, or clear those beside it."))


def _placeholders(folder: Folder, questions: Iterable[Field], typed: Mapping[str, str]) -> Iterator[Answer]:
    """A placeholder would stop the run even where no check needs the figure, so a blank answer takes it out."""
    for question in questions:
        if question.name in typed and question.file_in(folder).at(question.loc) == UNDECIDED:
            yield question, None


def _with_answers(folder: Folder, answers: Iterable[Answer]) -> tuple[YamlText, YamlText]:
    alm = folder.alm
    policy = folder.policy
    for question, value in answers:
        if not question.in_policy:
            alm = alm.put(question.loc, value)
            continue
        if question.loc[:1] == TRADING_BOOK:
            policy = _with_trading_book_in_full(policy)
        policy = policy.put(question.loc, value)
    return alm, policy


def _with_returns(folder: Folder, alm: YamlText, prepare: Collection[str]) -> YamlText:
    offered = returns_of(folder)
    if set(prepare) == set(folder.settings.prepare):
        return alm
    return alm.put(("prepare",), [name for name in offered if name in prepare] or None)


def _with_trading_book_in_full(policy: YamlText) -> YamlText:
    """`trading_book: no` must become `trading_book: {kept: no}` before another key can go under it."""
    short = policy.at(TRADING_BOOK)
    if isinstance(short, str | bool):
        return policy.put(TRADING_BOOK_KEPT, "no" if short == "none" else short)
    return policy


def _refuse_unknown_choices(folder: Folder, answers: Iterable[Answer]) -> None:
    """A file or a folder may have gone since the form was drawn. Yes and no have spellings that their reader knows."""
    faults = []
    for question, answer in answers:
        if answer and question.kind in ("document", "picture"):
            faults += attachment_faults(folder, question, answer)
        elif answer and question.kind == "choice" and question.choices != YES_NO and answer not in question.choices:
            problem = Message("this is not one of the choices")
            faults.append(question.fault(folder, problem, Message("Choose another."), answer))
    if faults:
        raise Refusal(*faults)


def _refuse_bad_capital(alm: YamlText) -> None:
    if funds := alm.at(("capital",)):
        try:
            Document(alm.name, funds, {}).parse(CapitalFunds)
        except Refusal as refusal:
            raise Refusal(*(replace(fault, key=f"capital.{fault.key}") for fault in refusal.faults)) from None
