"""The page's fourth step: one form of all that a rulebook asks of the company and its Board."""

from collections.abc import Collection, Iterator, Mapping

from almcheck.folder.assumption_questions import assumption_groups, without_cleared_rates
from almcheck.folder.board_questions import approval_groups, limit_groups
from almcheck.folder.company_questions import company_groups
from almcheck.folder.forms import TRADING_BOOK, TRADING_BOOK_KEPT, Field, Group, changes, save_checked
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.wording import listed


def form_of(folder: Folder) -> dict[str, list[Group]]:
    """The groups of questions, under the title of each part."""
    rulebook = folder.rulebook.asset_liability
    if rulebook is None:
        return {}
    parts: dict[str, Iterator[Group]] = {
        Message("The company's figures"): company_groups(folder, rulebook),
        Message("The Board's limits"): limit_groups(folder, rulebook),
        Message("Approvals and reviews"): approval_groups(rulebook),
        Message("The lender's own assumptions"): assumption_groups(folder, rulebook),
    }
    form = {title: [group for group in groups if group.fields] for title, groups in parts.items()}
    return {title: groups for title, groups in form.items() if groups}


def questions_of(folder: Folder) -> list[Field]:
    return [question for groups in form_of(folder).values() for group in groups for question in group.fields]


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


def save_form(folder: Folder, typed: Mapping[str, str], prepare: Collection[str]) -> None:
    alm = folder.alm
    policy = folder.policy
    for question, value in changes(folder, questions_of(folder), typed):
        if not question.in_policy:
            alm = alm.put(question.loc, value)
            continue
        if question.loc[:1] == TRADING_BOOK:
            policy = _with_trading_book_in_full(policy)
        policy = policy.put(question.loc, value)
    if set(prepare) != set(folder.settings.prepare):
        alm = alm.put(("prepare",), [name for name in returns_of(folder) if name in prepare] or None)
    save_checked(folder, alm, without_cleared_rates(folder.policy, policy))


def _with_trading_book_in_full(policy: YamlText) -> YamlText:
    """`trading_book: no` must become `trading_book: {kept: no}` before another key can go under it."""
    short = policy.at(TRADING_BOOK)
    if isinstance(short, str | bool):
        return policy.put(TRADING_BOOK_KEPT, "no" if short == "none" else short)
    return policy
