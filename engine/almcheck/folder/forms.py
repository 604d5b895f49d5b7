"""A question whose answer is one value in alm.yaml or the policy, and the saving of such answers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from almcheck.folder.figures.answers import as_shown, as_stored, is_same
from almcheck.folder.project import Folder, settings_of
from almcheck.folder.typed import typed_amount as typed_amount
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED, Unit
from almcheck.ladder.reading import gathered
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, InvalidValue, Refusal
from almcheck.model.wording import titled
from almcheck.model.yamlfile import Loc, as_day
from almcheck.rulebook.loading import checked_policy
from almcheck.workflows.settings_fit import company_figure_faults

# A term is kept as a tenor. Days and years are typed as terms too, and kept as numbers.
Kind = Literal["text", "money", "per_cent", "number", "date", "choice", "term", "days", "years", "document", "picture"]
YES_NO = {"yes": Message("Yes"), "no": Message("No")}
NOT_GIVEN = Message("Not given")
# The place of a question that only helps to add another begins with this word, which no file has.
NEW = "new"
_AS_YES_OR_NO = {"true": "yes", "false": "no", "none": "no"}
# A policy may write `trading_book: no` for `trading_book: {kept: no}`.
TRADING_BOOK = ("trading_book",)
TRADING_BOOK_KEPT = (*TRADING_BOOK, "kept")


@dataclass(frozen=True)
class Field:
    """One question on the page."""

    # Where its answer stands in the file.
    loc: Loc
    label: str
    kind: Kind = "text"
    # A label for each value that may be chosen.
    choices: Mapping[str, str] = field(default_factory=dict)
    says: str = ""
    citation: str = ""
    in_policy: bool = False
    # What it means to choose nothing.
    blank: str = NOT_GIVEN
    # What a sentence calls it, if its group's title and its label would read badly together.
    called: str = ""
    # Whether it is folded away within its group.
    rare: bool = False
    # For a limit on a worksheet's line: that line, as worksheet.line.
    line: str = ""
    # For an amount that is not kept in the folder's own unit.
    unit: Unit | None = None
    # The answer that the files imply by leaving the key out.
    implied: str = ""

    @property
    def key(self) -> str:
        return ".".join(map(str, self.loc))

    @property
    def name(self) -> str:
        """Of its control on the page."""
        return f"{'policy' if self.in_policy else 'alm'}:{self.key}"

    @property
    def is_new(self) -> bool:
        return self.loc[0] == NEW

    def file_in(self, folder: Folder) -> YamlText:
        return folder.policy if self.in_policy else folder.alm

    def unit_in(self, folder: Folder) -> Unit:
        return self.unit or folder.settings.unit

    def value(self, folder: Folder) -> str:
        """The answer as the files have it now."""
        file = self.file_in(folder)
        given = file.at(self.loc)
        if self.loc == TRADING_BOOK_KEPT and not isinstance(file.at(TRADING_BOOK), dict):
            given = file.at(TRADING_BOOK)
        if given is None or given == UNDECIDED or isinstance(given, dict | list):
            return self.implied
        if self.choices == YES_NO:
            answer = str(given).lower()
            return _AS_YES_OR_NO.get(answer, answer)
        if self.kind == "date":
            with suppress(ValueError):
                return as_day(given).isoformat()
        return str(given)

    def shown(self, folder: Folder) -> str:
        """The answer as its control shows it, with an amount or a term in words."""
        return as_shown(self.kind, self.value(folder), self.unit_in(folder))

    def is_within(self, key: str) -> bool:
        """A key such as limits.mismatch stands for all the questions under it."""
        return self.key == key or self.key.startswith(f"{key}.")

    def is_about(self, fault: Fault, folder: Folder) -> bool:
        is_in_policy = fault.file != folder.alm.name
        return fault.key == self.key and is_in_policy == self.in_policy

    def fault(self, folder: Folder, problem: str, remedy: str, value: str | None = None) -> Fault:
        return Fault(self.file_in(folder).name, problem, remedy, key=self.key, value=value)


@dataclass(frozen=True)
class Group:
    """Questions that stand together under a title."""

    title: str
    fields: list[Field]
    says: str = ""
    citation: str = ""
    # Whether they are set side by side, as suits many short figures of one kind.
    across: bool = False
    # Whether the group has a fold of its own.
    rare: bool = False
    # The title of the fold that holds its rare questions.
    more: str = Message("References and documents")
    # For a group that adds an entry. Its first field says which, such as a currency, and this gives the questions of
    # that entry, one for each further field. It raises InvalidValue if there can be no such entry.
    adds: Callable[[str], Sequence[Field]] | None = None

    def name_of(self, question: Field) -> str:
        """What a sentence calls one of its questions."""
        return question.called or (titled(self.title, question.label) if self.title else question.label)


def policy_field(loc: Loc, label: str, kind: Kind = "per_cent", choices: Mapping[str, str] | None = None) -> Field:
    """A choice is of yes or no, unless `choices` are given."""
    return Field(loc, label, kind, choices or (YES_NO if kind == "choice" else {}), in_policy=True)


def keys_at(file: YamlText, loc: Loc) -> list[str]:
    """There are none if something other than a section stands there."""
    section = file.at(loc)
    return list(map(str, section)) if isinstance(section, dict) else []


def seldom(question: Field) -> Field:
    return replace(question, rare=True)


def approval(loc: Loc) -> list[Field]:
    return [
        policy_field((*loc, "by"), Message("Approved by"), "text"),
        policy_field((*loc, "date"), Message("Approved on"), "date"),
        seldom(policy_field((*loc, "reference"), Message("Resolution or minute number"), "text")),
        seldom(policy_field((*loc, "document"), Message("Copy of the minutes"), "document")),
    ]


def study_and_approval(loc: Loc) -> list[Field]:
    """What stands behind one of the policy's own assumptions."""
    return [
        policy_field((*loc, "study", "from"), Message("Studied from"), "date"),
        policy_field((*loc, "study", "to"), Message("Studied to"), "date"),
        policy_field((*loc, "study", "reviewed"), Message("Reviewed on"), "date"),
        seldom(policy_field((*loc, "study", "document"), Message("Copy of the study"), "document")),
        *approval((*loc, "approved")),
    ]


def changes(folder: Folder, questions: Iterable[Field], typed: Mapping[str, str]) -> list[tuple[Field, str | None]]:
    """The answers that differ from the files, so that the rest stay as they are written. None clears an answer.

    Refuses all that cannot be read, together.
    """
    changed: list[tuple[Field, str | None]] = []
    faults = []
    for question in questions:
        now = question.value(folder).strip()
        answer = typed.get(question.name, now).strip()
        if answer == now:
            continue
        try:
            stored = as_stored(question.kind, answer, question.unit_in(folder), question.unit_in(folder))
        except InvalidValue as invalid:
            faults.append(question.fault(folder, invalid.problem, invalid.remedy, answer))
            continue
        if not is_same(question.kind, stored, now):
            changed.append((question, stored or None))
    if faults:
        raise Refusal(*faults)
    return changed


def save_checked(folder: Folder, alm: YamlText, policy: YamlText) -> None:
    """Both are put to the tests that a check makes of them, and neither is written if either fails."""
    rulebook = folder.rulebook
    faults = Faults()
    if policy.text != folder.policy.text:
        alm = alm.put(("policy",), policy.name)
    with gathered(faults):
        faults.add(*company_figure_faults(settings_of(alm, checked=True), alm.document, rulebook))
    if rulebook.asset_liability:
        with gathered(faults):
            # The findings on another rulebook's duties are mended on their own screen, which may wait for this one.
            checked_policy(policy.put(("duties",), None).document, rulebook.asset_liability)
    faults.refuse_if_any()
    folder.save(alm, policy)
