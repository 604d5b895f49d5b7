"""Who the lender is, the date, and the rulebook in force for the two."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache

from almcheck.checks.period import in_force
from almcheck.folder import files
from almcheck.folder.project import RESPONSES, SETTINGS, Folder
from almcheck.folder.responses import BLANK_RESPONSES
from almcheck.folder.roles import assign, begin
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import as_day, read_yaml
from almcheck.rulebook.folder import FRONT_FILE, shipped_ids
from almcheck.rulebook.front import ASSET_LIABILITY

# As a rulebook's `lenders` words each kind.
KINDS = {"bank": "banks", "nbfc": "NBFCs", "hfc": "housing finance companies"}
_IS_HFC = ("company", "housing_finance_company")


@dataclass(frozen=True)
class Lender:
    """As typed. No `rulebook` stands for the one in force."""

    name: str = ""
    kind: str = ""
    as_of: str = ""
    rulebook: str = ""

    @property
    def day(self) -> date | None:
        try:
            return as_day(self.as_of)
        except ValueError:
            return None

    @property
    def proposed(self) -> str | None:
        found = in_force(KINDS[self.kind], self.day) if self.day and self.kind in KINDS else []
        return next((one for one in found if one in titles()), None)


@cache
def titles() -> dict[str, tuple[str, str]]:
    """The title and the source of each shipped rulebook that reads positions."""
    fronts = {name: read_yaml(RULEBOOKS / name / FRONT_FILE, name).data for name in shipped_ids()}
    fronts = {name: front for name, front in fronts.items() if front.get("kind") in (None, ASSET_LIABILITY)}
    return {name: (front["title"], front["source"]) for name, front in fronts.items()}


def lender_of(folder: Folder) -> Lender:
    if not folder.started:
        return Lender()
    text, is_hfc = folder.alm, str(folder.alm.at(_IS_HFC)).lower()
    name, as_of, rulebook = (str(text.at((key,)) or "") for key in ("name", "as_of", "rulebook"))
    lenders = rulebook in titles() and read_yaml(RULEBOOKS / rulebook / FRONT_FILE, rulebook).data["lenders"]
    kinds = [kind for kind, words in KINDS.items() if words in (lenders or "")]
    kind = kinds[0] if len(kinds) == 1 else {"yes": "hfc", "true": "hfc", "no": "nbfc", "false": "nbfc"}.get(is_hfc, "")
    found = Lender(name, kind, as_of)
    return Lender(
        name, kind, found.day.isoformat() if found.day else "", "" if rulebook == found.proposed else rulebook
    )


def save_lender(folder: Folder, lender: Lender, roles: Mapping[str, str]) -> None:
    """Starts the folder, if it has no alm.yaml yet."""
    known = files.roles_of(folder.rulebook if folder.started else None)
    roles = {
        name: role
        for name, role in roles.items()
        if role in known or (folder.started and role.startswith(files.INSTEAD_OF))
    }
    before, rulebook = lender_of(folder), lender.rulebook or lender.proposed
    needs: dict[str, tuple[object, str, str]] = {
        "name": (lender.name.strip(), "this has no value", "Give the lender's name."),
        "kind": (lender.kind in KINDS or lender.rulebook, "nothing is chosen", "Choose the kind of lender."),
        "as_of": (lender.day, "this is not a date", "Give the reporting date."),
    }
    if all(given for given, _, _ in needs.values()):
        is_known = rulebook in titles() or (rulebook and rulebook == before.rulebook)
        needs["rulebook"] = (is_known, "no rulebook is in force for such a lender on that date", "Choose one.")
    if faults := [Fault(SETTINGS, one[1], one[2], key=key) for key, one in needs.items() if not one[0]]:
        raise Refusal(*faults)
    assert rulebook and lender.day
    if started := folder.started:
        text, new = folder.alm, {}
    else:
        new = begin(folder, lender.name.strip(), rulebook, lender.day, roles)
        text = YamlText(new.pop(SETTINGS).decode(), SETTINGS).put(("responses",), RESPONSES)
        new |= {} if folder.path(RESPONSES).exists() else {RESPONSES: BLANK_RESPONSES.encode()}
    text = text.put(("name",), lender.name.strip()).put(("rulebook",), rulebook)
    if before.day != lender.day:
        # The reason for which a doubt was accepted says nothing of another date's data.
        text = text.put(("as_of",), lender.day).put(("accept",), None).put(("accepted_as",), None)
    if lender.kind != before.kind and lender.kind in KINDS:
        text = text.put(_IS_HFC, {"hfc": "yes", "nbfc": "no"}.get(lender.kind))
    folder.save(text, files=new)
    if started:
        assign(Folder(folder.root), roles)
