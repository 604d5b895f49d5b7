"""Who the lender is, the reporting date, and the rulebook in force for the two."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from typing import Any

from almcheck.checks.period import in_force
from almcheck.folder import files
from almcheck.folder.figures.carried_over import with_figures_carried
from almcheck.folder.periods.earlier_date import without_old_returns
from almcheck.folder.periods.earlier_runs import keep_run
from almcheck.folder.periods.latest_run import own_summary
from almcheck.folder.periods.listing import refuse_if_taken, whole_periods
from almcheck.folder.periods.sign_off import refuse_if_signed_off
from almcheck.folder.project import RESPONSES, SETTINGS, Folder
from almcheck.folder.questions import questions_of, returns_of
from almcheck.folder.responses import BLANK_RESPONSES
from almcheck.folder.roles import assign, begin
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import as_day, read_yaml
from almcheck.rulebook.folder import FRONT_FILE, shipped_ids
from almcheck.rulebook.front import ASSET_LIABILITY, FrontMatter

# Each kind of lender, as a rulebook names it under `lenders`.
KINDS = {"bank": "banks", "nbfc": "NBFCs", "hfc": "housing finance companies"}
_IS_HFC = ("company", "housing_finance_company")
_KIND_BY_ANSWER = {"yes": "hfc", "true": "hfc", "no": "nbfc", "false": "nbfc"}


@dataclass(frozen=True)
class Lender:
    """As typed on the page. A blank `rulebook` stands for the one in force."""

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
        """The rulebook in force for such a lender on that day."""
        found = in_force(KINDS[self.kind], self.day) if self.day and self.kind in KINDS else []
        return next((rulebook for rulebook in found if rulebook in titles()), None)


@cache
def _front_matter() -> dict[str, Any]:
    """Of each shipped rulebook that reads positions."""
    fronts = {name: read_yaml(RULEBOOKS / name / FRONT_FILE, name).data for name in shipped_ids()}
    return {name: front for name, front in fronts.items() if front.get("kind") in (None, ASSET_LIABILITY)}


def titles() -> dict[str, tuple[str, str]]:
    """The title and the source of each rulebook that the page offers."""
    return {name: (RulebookWords(front["title"]), front["source"]) for name, front in _front_matter().items()}


def lender_of(folder: Folder) -> Lender:
    if not folder.started:
        return Lender()
    name, as_of, rulebook = (str(folder.alm.at((key,)) or "") for key in ("name", "as_of", "rulebook"))
    lender = Lender(name, _kind_of(folder, rulebook), as_of)
    return replace(
        lender,
        as_of=lender.day.isoformat() if lender.day else "",
        rulebook="" if rulebook == lender.proposed else rulebook,
    )


def _kind_of(folder: Folder, rulebook: str) -> str:
    """The rulebook tells, if it is for one kind alone. Otherwise alm.yaml may say whether this is an HFC."""
    lenders = _front_matter().get(rulebook, {}).get("lenders", "")
    kinds = [kind for kind, name in KINDS.items() if name in lenders]
    if len(kinds) == 1:
        return kinds[0]
    return _KIND_BY_ANSWER.get(str(folder.alm.at(_IS_HFC)).lower(), "")


def save_lender(
    folder: Folder, lender: Lender, roles: Mapping[str, str], *, may_displace: bool = False, needs_a_file: bool = True
) -> None:
    """Saves the page's first step, with the role of each file. It starts the folder, if that has no alm.yaml yet.

    If it `may_displace`, the latest period can take the date of an earlier one, which it then hides.
    A folder that is started only to read a written policy needs no file yet.
    """
    had_started = folder.started
    known = files.roles_of(_rulebook_if_readable(folder))
    roles = {
        name: role
        for name, role in roles.items()
        if role in known or (had_started and role.startswith(files.INSTEAD_OF))
    }
    before = lender_of(folder)
    if faults := list(_faults(lender, before)):
        raise Refusal(*faults)
    rulebook = lender.rulebook or lender.proposed
    assert rulebook and lender.day
    new_files: dict[str, bytes] = {}
    if had_started:
        alm = folder.alm
    elif needs_a_file and not any(roles.values()):
        problem = Message("there is no file to check yet")
        raise Refusal(Fault("", problem, Message("Add one, and say what it holds."), key="files"))
    else:
        new_files = begin(folder, lender.name.strip(), rulebook, lender.day, roles)
        alm = YamlText(new_files.pop(SETTINGS).decode(), SETTINGS).put(("responses",), RESPONSES)
        if not folder.path(RESPONSES).exists():
            new_files[RESPONSES] = BLANK_RESPONSES.encode()
    alm = alm.put(("name",), lender.name.strip()).put(("rulebook",), rulebook)
    if before.day != lender.day:
        if had_started:
            _refuse_another_periods_date(folder, lender.day, may_displace=may_displace)
            keep_run(folder)
            alm = without_old_returns(folder, alm)
        if had_started and own_summary(folder):
            alm = with_figures_carried(folder, alm, questions_of(folder))
        # The reason for which a doubt was accepted says nothing of another date's data.
        alm = alm.put(("as_of",), lender.day).put(("accept",), None).put(("accepted_as",), None)
    if lender.kind != before.kind and lender.kind in KINDS:
        alm = alm.put(_IS_HFC, {"hfc": "yes", "nbfc": "no"}.get(lender.kind))
    folder.save(alm, files=new_files)
    if had_started:
        assign(folder.afresh(), roles)
        _drop_another_rulebooks_returns(folder.afresh(), before)


def _drop_another_rulebooks_returns(folder: Folder, before: Lender) -> None:
    """A run would be refused for a return to prepare that the new rulebook does not have."""
    with suppress(Refusal):
        if folder.settings.rulebook == (before.rulebook or before.proposed):
            return
        asked = folder.settings.prepare
        kept = [name for name in asked if name in returns_of(folder)]
        if len(kept) < len(asked):
            folder.save(folder.alm.put(("prepare",), kept or None))


def _rulebook_if_readable(folder: Folder) -> FrontMatter | None:
    """A rulebook of the lender's own that is lost or broken must not keep another from being chosen."""
    with suppress(Refusal):
        return folder.rulebook if folder.started else None
    return None


def _refuse_another_periods_date(folder: Folder, day: date, *, may_displace: bool) -> None:
    if folder.within_folder:
        problem = Message("the date of an earlier period cannot be changed")
        remedy = Message("Start a period for the right date, and remove this one.")
        raise Refusal(Fault("", problem, remedy, key="as_of"))
    if not may_displace:
        refuse_if_taken(folder, day, "as_of")
    elif displaced := whole_periods(folder).get(day):
        refuse_if_signed_off(displaced)


def _faults(lender: Lender, before: Lender) -> Iterator[Fault]:
    has_name = bool(lender.name.strip())
    has_kind = lender.kind in KINDS or bool(lender.rulebook)
    if not has_name:
        yield Fault(SETTINGS, Message("this has no value"), Message("Give the lender's name."), key="name")
    if not has_kind:
        yield Fault(SETTINGS, Message("nothing is chosen"), Message("Choose the kind of lender."), key="kind")
    if not lender.day:
        yield Fault(SETTINGS, Message("this is not a date"), Message("Give the reporting date."), key="as_of")
    rulebook = lender.rulebook or lender.proposed
    # The lender's own rulebook is none of ours, and may be kept.
    is_known = rulebook in titles() or (rulebook and rulebook == before.rulebook)
    if has_name and has_kind and lender.day and not is_known:
        problem = Message("no rulebook is in force for such a lender on that date")
        yield Fault(SETTINGS, problem, Message("Choose one."), key="rulebook")
