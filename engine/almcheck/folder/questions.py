"""The page's fourth step: one form of all that a rulebook asks of the company and its Board, and the saving of it."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from almcheck.folder.additions import added, where_it_was_typed
from almcheck.folder.approval_questions import approval_groups
from almcheck.folder.assumption_questions import assumption_groups, held_heads, without_cleared_rates
from almcheck.folder.attachments import attachment_faults
from almcheck.folder.board_questions import limit_groups
from almcheck.folder.company_questions import company_groups
from almcheck.folder.forms import TRADING_BOOK, TRADING_BOOK_KEPT, Field, Group, changes, save_checked
from almcheck.folder.income_questions import YEARS, income_groups, with_paths_settled
from almcheck.folder.project import Folder
from almcheck.folder.report_questions import report_groups, restated
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED
from almcheck.measures.capital.funds import CapitalFunds
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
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
            Message("Income simulation"): income_groups(folder, held),
        }
    parts[Message("The unit and the report")] = report_groups(folder)
    form = {title: [group for group in groups if group.fields] for title, groups in parts.items()}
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
    return titles


def save_form(folder: Folder, typed: Mapping[str, str], prepare: Collection[str]) -> list[str]:
    """Gives the names of the questions whose answers have changed."""
    form = form_of(folder)
    questions = questions_in(form)
    answers = changes(folder, questions, typed)
    entries = list(added(folder, groups_in(form), typed))
    answers += [(entry.question, entry.stored) for entry in entries]
    try:
        _refuse_missing_files(folder, answers)
        alm, policy = _with_answers(folder, [*_left_blank(folder, questions, typed), *answers])
        alm = with_paths_settled(folder, _with_returns(folder, alm, prepare), typed.get(Field(YEARS, "").name))
        alm, policy = restated(folder, questions, alm, without_cleared_rates(folder.policy, policy))
        _refuse_bad_capital(alm)
        save_checked(folder, alm, policy)
    except Refusal as refusal:
        raise Refusal(*(where_it_was_typed(fault, entries) for fault in refusal.faults)) from None
    return [question.name for question, _ in answers]


def _left_blank(folder: Folder, questions: Iterable[Field], typed: Mapping[str, str]) -> Iterator[Answer]:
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


def _refuse_missing_files(folder: Folder, answers: Iterable[Answer]) -> None:
    named = [(question, name) for question, name in answers if name and question.kind in ("document", "picture")]
    if faults := [fault for question, name in named for fault in attachment_faults(folder, question, name)]:
        raise Refusal(*faults)


def _refuse_bad_capital(alm: YamlText) -> None:
    if funds := alm.at(("capital",)):
        try:
            Document(alm.name, funds, {}).parse(CapitalFunds)
        except Refusal as refusal:
            raise Refusal(*(replace(fault, key=f"capital.{fault.key}") for fault in refusal.faults)) from None
