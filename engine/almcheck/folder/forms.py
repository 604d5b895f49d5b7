"""A question whose answer is one value in alm.yaml or the policy, and the saving of such answers."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from almcheck.folder.project import Folder, settings_of
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.company import company_faults
from almcheck.intake.settings import RUPEES_IN, UNDECIDED, Unit
from almcheck.ladder.reading import gathered
from almcheck.model.refusal import Fault, Faults
from almcheck.model.yamlfile import Document, Loc, as_amount, as_day
from almcheck.rulebook.overlay import policy_faults
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.worksheet_references import unknown_lines

Kind = Literal["text", "money", "per_cent", "number", "date", "choice"]
YES_NO = {"yes": "Yes", "no": "No"}
# `trading_book: no` is short for this key.
KEPT = ("trading_book", "kept")
_WITH_UNIT = re.compile(r"(?:rs\.?|₹|inr)? *(.*?) *(?:(cr)(?:ores?)?|(la)(?:khs?|cs?))?\.?", re.I)


@dataclass(frozen=True)
class Field:
    """`choices` has a label for each value. `blank` says what it means to choose none."""

    loc: Loc
    label: str
    kind: Kind = "text"
    choices: Mapping[str, str] = field(default_factory=dict)
    says: str = ""
    citation: str = ""
    in_policy: bool = False
    blank: str = "Not given"

    @property
    def key(self) -> str:
        return ".".join(map(str, self.loc))

    @property
    def name(self) -> str:
        return f"{'policy' if self.in_policy else 'alm'}:{self.key}"

    def value(self, folder: Folder) -> str:
        text = folder.policy if self.in_policy else folder.alm
        given = text.at(self.loc[:1] if self.loc == KEPT and not isinstance(text.at(KEPT[:1]), dict) else self.loc)
        if given is None or given == UNDECIDED or isinstance(given, dict | list):
            return ""
        if self.choices == YES_NO:
            return {"true": "yes", "false": "no", "none": "no"}.get(str(given).lower(), str(given).lower())
        with suppress(ValueError):
            return as_day(given).isoformat() if self.kind == "date" else str(given)
        return str(given)

    def is_about(self, fault: Fault, folder: Folder) -> bool:
        return fault.key == self.key and (fault.file != folder.alm.name) == self.in_policy


@dataclass(frozen=True)
class Group:
    """`across` is for many short figures of one kind. One that is `rare` is folded away until it has an answer."""

    title: str
    fields: list[Field]
    says: str = ""
    citation: str = ""
    across: bool = False
    rare: bool = False


def study_and_approval(loc: Loc) -> list[Field]:
    """What stands behind one of the policy's own assumptions."""
    return [
        Field((*loc, "study", "from"), "Studied from", "date", in_policy=True),
        Field((*loc, "study", "to"), "Studied to", "date", in_policy=True),
        Field((*loc, "study", "reviewed"), "Reviewed on", "date", in_policy=True),
        Field((*loc, "approved", "by"), "Approved by", "text", in_policy=True),
        Field((*loc, "approved", "date"), "Approved on", "date", in_policy=True),
    ]


def changes(folder: Folder, fields: Iterable[Field], typed: Mapping[str, str]) -> list[tuple[Field, str | None]]:
    """Only what differs from the files, so that the rest stays as it is written."""
    found = [(one, typed[one.name].strip()) for one in fields if one.name in typed]
    return [(one, _written(folder, one, text) or None) for one, text in found if text != one.value(folder).strip()]


def _written(folder: Folder, one: Field, text: str) -> str:
    unit = folder.settings.unit
    return in_rupees_typed(text, unit, written_in=unit) if one.kind == "money" else text


def in_rupees_typed(text: str, unit: Unit, written_in: Unit = "rupees") -> str:
    """An amount in `unit`, unless it says crore or lakh. What is no amount is left for its own refusal."""
    if not (found := _WITH_UNIT.fullmatch(text)):
        return text
    try:
        rupees = as_amount(found[1]) * RUPEES_IN["crore" if found[2] else "lakh" if found[3] else unit]
    except ValueError:
        return text
    return f"{(rupees / RUPEES_IN[written_in]).normalize():f}"


def save_checked(folder: Folder, alm: YamlText, policy: YamlText) -> None:
    """Neither is written if a check would refuse what either says."""
    rulebook, faults = folder.rulebook, Faults()
    if policy.text != folder.policy.text:
        alm = alm.put(("policy",), policy.name)
    with gathered(faults):
        settings = settings_of(alm, checked=True)
        layout = rulebook.return_layout
        document, further = Document(alm.name, alm.data, alm.places), [layout.prepared_as] if layout else []
        faults.add(*company_faults(settings, document, rulebook.inputs, rulebook.worksheets, further))
    if rules := rulebook.asset_liability:
        document = Document(policy.name, policy.data, policy.places)
        with gathered(faults):
            parsed = document.parse(Policy)
            faults.add(*policy_faults(parsed, rules, document), *unknown_lines(parsed, rules, document))
    faults.refuse_if_any()
    folder.save(alm, policy)
