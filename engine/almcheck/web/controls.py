"""Where on the page a setting is made. A remedy that names a setting links there, and calls it as the page does."""

from contextlib import suppress
from dataclasses import dataclass
from typing import cast

from flask import g, url_for

from almcheck.folder.files import BOOK, roles_of
from almcheck.folder.forms import Field, Group
from almcheck.folder.labels import EXCHANGE_RATES
from almcheck.folder.questions import form_of, groups_in
from almcheck.folder.tables import OF_THE_BOOK, AccountTable, every_table
from almcheck.model.messages import Message, Setting
from almcheck.model.notation.setting_labels import label_in_a_table
from almcheck.model.refusal import Refusal
from almcheck.model.wording import titled
from almcheck.web.filed_addresses import address_of_setting
from almcheck.web.own_forms import form_of_setting
from almcheck.web.session import folder
from almcheck.web.table_anchors import anchor_in

_OF_THE_LENDER = {"name": Message("Name"), "as_of": Message("Reporting date"), "rulebook": Message("Rulebook")}
# The keys that stand for several groups of questions.
_SECTIONS = {
    "company": Message("The company's figures"),
    "limits": Message("The Board's limits"),
    "limits.lines": Message("Limits on other figures"),
    "early_warning": Message("Early warnings"),
    "early_warning.lines": Message("Early warnings"),
    "behaviour": Message("Behaviour"),
    "prepayment": Message("Prepayment"),
}
# Where an entry is added to those that may have none.
_ADDED_AT = {
    "limits.lines": "policy:new.at_least.line",
    "early_warning.lines": "policy:new.early_warning.at_least.line",
    "prepayment": "policy:new.prepayment.head",
}
_NEW_CURRENCY = "alm:new.fx.currency"


@dataclass(frozen=True)
class Control:
    label: str
    # None for a control that has no one place, such as the form on each doubt's own page.
    address: str | None


def control_of(setting: Setting, table_number: int = 1) -> Control | None:
    """None if only a file can hold the setting. A setting of one file is made on the tab of `table_number`."""
    # A folder that cannot be read has no forms.
    with suppress(Refusal):
        if not folder().started:
            return None
        if setting.scope == "file":
            return _of_a_table(setting, table_number)
        return _on_its_own_screen(setting.key) or _on_the_first_step(setting.key) or _on_the_form(setting.key)
    return None


def label_of(setting: Setting) -> str | None:
    """That of its control. No table is opened to find it."""
    if setting.scope == "file":
        return label_in_a_table(setting)
    control = control_of(setting)
    return control.label if control else None


def _of_a_table(setting: Setting, table_number: int) -> Control | None:
    label = label_in_a_table(setting)
    if not label:
        return None
    tables = every_table(folder())
    if table_number > len(tables):
        return Control(label, url_for("preparing.files"))
    table = tables[table_number - 1]
    column = setting.key.partition(".")[2]
    if _is_chosen_by_code(table, column):
        return Control(label, url_for("preparing.heads", fact=None if column == "head" else column))
    return Control(label, url_for("preparing.columns", number=table_number, _anchor=anchor_in(table, setting.key)))


def _is_chosen_by_code(table: AccountTable, column: str) -> bool:
    """The head is, and a ledger line's due, and any column that a rulebook adds unless the file has it."""
    rulebook = folder().rulebook.asset_liability
    if not rulebook or table.is_small:
        return False
    added = {added.id for added in rulebook.columns} - set(table.source.columns)
    return column in ("head", "due", *added)


def _on_its_own_screen(key: str) -> Control | None:
    if key.startswith("accept."):
        return Control(Message("Accepted doubts"), url_for("acceptances.reasons", _anchor=key))
    if key.partition(".")[0] in ("written", "duties"):
        return Control(Message("Written policy"), url_for("audit.written_policy"))
    if address := address_of_setting(key):
        return Control(roles_of(folder().rulebook).get(key, Message("Filed return")), address)
    form = form_of_setting(key)
    return Control(*form) if form else None


def _on_the_first_step(key: str) -> Control | None:
    roles = roles_of(folder().rulebook)
    labels = {**roles, **dict.fromkeys(OF_THE_BOOK, roles[BOOK]), **_OF_THE_LENDER}
    labels |= {"history": Message("Past balances")}
    label = labels.get(key) or labels.get(key.partition(".")[0])
    anchor = key if key in _OF_THE_LENDER else None
    return Control(label, url_for("preparing.files", _anchor=anchor)) if label else None


def _on_the_form(key: str) -> Control | None:
    if key == "accept":
        return Control(Message("Accept this doubt"), None)
    if key == "responses":
        return Control(Message("Responses"), url_for("follow_up.responses"))
    if key == "policy":
        return Control(Message("The Board's limits"), url_for("preparing.figures"))
    if key == "carried":
        anchor = "alm:carried" if folder().settings.carried else None
        return Control(Message("Figures that change from month to month"), url_for("preparing.figures", _anchor=anchor))
    if key == "prepare":
        return Control(Message("Returns to prepare"), url_for("preparing.figures", _anchor="alm:prepare"))
    if key.startswith("fx."):
        label = titled(EXCHANGE_RATES, key.removeprefix("fx."))
        is_asked = any(question.key == key for _, question in _questions())
        return Control(label, url_for("preparing.figures", _anchor=f"alm:{key}" if is_asked else _NEW_CURRENCY))
    if key == "fx":
        return Control(EXCHANGE_RATES, url_for("preparing.figures", _anchor=_NEW_CURRENCY))
    return _among_the_questions(key) or _among_the_sections(key)


def _among_the_questions(key: str) -> Control | None:
    """A key such as limits.mismatch stands for all the questions under it."""
    found = [(group, question) for group, question in _questions() if question.is_within(key)]
    if not found:
        return None
    group, question = next((pair for pair in found if pair[1].key == key), found[0])
    label = group.name_of(question) if question.key == key else group.title or question.label
    return Control(_SECTIONS.get(key, label), url_for("preparing.figures", _anchor=question.name))


def _among_the_sections(key: str) -> Control | None:
    """For an entry that has no question of its own, such as a head that the book lacks: the nearest that has."""
    section = key.rpartition(".")[0]
    if adding := _ADDED_AT.get(key):
        return Control(_SECTIONS[key], url_for("preparing.figures", _anchor=adding))
    if not section or section == "company":
        return None
    return _among_the_questions(section) or _among_the_sections(section)


def _questions() -> list[tuple[Group, Field]]:
    if "questions" not in g:
        groups = [group for group in groups_in(form_of(folder())) if not group.adds]
        g.questions = [(group, question) for group in groups for question in group.fields]
    return cast(list[tuple[Group, Field]], g.questions)
