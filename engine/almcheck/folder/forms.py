"""A question whose answer is one value in alm.yaml or the policy, and the saving of such answers."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from almcheck.folder.project import Folder, settings_of
from almcheck.folder.typed import typed_amount as typed_amount
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED
from almcheck.ladder.reading import gathered
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, InvalidValue, Refusal
from almcheck.model.yamlfile import Loc, as_day
from almcheck.rulebook.loading import checked_policy
from almcheck.workflows.settings_fit import company_figure_faults

Kind = Literal["text", "money", "per_cent", "number", "date", "choice"]
YES_NO = {"yes": Message("Yes"), "no": Message("No")}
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
    blank: str = Message("Not given")

    @property
    def key(self) -> str:
        return ".".join(map(str, self.loc))

    @property
    def name(self) -> str:
        """Of its control on the page."""
        return f"{'policy' if self.in_policy else 'alm'}:{self.key}"

    def value(self, folder: Folder) -> str:
        """The answer that the files give now, as the control shows it."""
        file = folder.policy if self.in_policy else folder.alm
        given = file.at(self.loc)
        if self.loc == TRADING_BOOK_KEPT and not isinstance(file.at(TRADING_BOOK), dict):
            given = file.at(TRADING_BOOK)
        if given is None or given == UNDECIDED or isinstance(given, dict | list):
            return ""
        if self.choices == YES_NO:
            answer = str(given).lower()
            return _AS_YES_OR_NO.get(answer, answer)
        if self.kind == "date":
            with suppress(ValueError):
                return as_day(given).isoformat()
        return str(given)

    def is_about(self, fault: Fault, folder: Folder) -> bool:
        is_in_policy = fault.file != folder.alm.name
        return fault.key == self.key and is_in_policy == self.in_policy


@dataclass(frozen=True)
class Group:
    """Questions that stand together under a title."""

    title: str
    fields: list[Field]
    says: str = ""
    citation: str = ""
    # Whether they are set side by side, as suits many short figures of one kind.
    across: bool = False
    # Whether the group is folded away until it has an answer.
    rare: bool = False


def policy_field(loc: Loc, label: str, kind: Kind = "per_cent", choices: Mapping[str, str] | None = None) -> Field:
    """A choice is of yes or no, unless `choices` are given."""
    return Field(loc, label, kind, choices or (YES_NO if kind == "choice" else {}), in_policy=True)


def study_and_approval(loc: Loc) -> list[Field]:
    """What stands behind one of the policy's own assumptions."""
    return [
        policy_field((*loc, "study", "from"), Message("Studied from"), "date"),
        policy_field((*loc, "study", "to"), Message("Studied to"), "date"),
        policy_field((*loc, "study", "reviewed"), Message("Reviewed on"), "date"),
        policy_field((*loc, "approved", "by"), Message("Approved by"), "text"),
        policy_field((*loc, "approved", "date"), Message("Approved on"), "date"),
    ]


def changes(folder: Folder, questions: Iterable[Field], typed: Mapping[str, str]) -> list[tuple[Field, str | None]]:
    """The answers that differ from the files, so that the rest stay as they are written. None clears an answer."""
    unit = folder.settings.unit
    changed: list[tuple[Field, str | None]] = []
    for question in questions:
        if question.name not in typed:
            continue
        answer = typed[question.name].strip()
        if answer == question.value(folder).strip():
            continue
        if question.kind == "money":
            try:
                answer = typed_amount(answer, bare_unit=unit, written_in=unit)
            except InvalidValue as invalid:
                file = folder.policy if question.in_policy else folder.alm
                fault = Fault(file.name, invalid.problem, invalid.remedy, key=question.key, value=answer)
                raise Refusal(fault) from None
        changed.append((question, answer or None))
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
            checked_policy(policy.document, rulebook.asset_liability)
    faults.refuse_if_any()
    folder.save(alm, policy)
