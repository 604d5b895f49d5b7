"""Which packs the page has made, and whether each still speaks for its periods.

One that does not is moved out of `out`. It is never deleted, since an inspector may have been given it.
"""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path, PurePosixPath

from pydantic import BaseModel, TypeAdapter, ValidationError

from almcheck.folder.periods.latest_run import RESULTS
from almcheck.folder.periods.listing import PERIODS, periods_of
from almcheck.folder.periods.outputs import PACK, recorded_source
from almcheck.folder.periods.standing import Standing, standing_of
from almcheck.folder.periods.versions import version_of
from almcheck.folder.project import SCRATCH, Folder
from almcheck.intake.audit_folder import LAST_AUDIT, observations_file, vouching_sheets
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal

SUPERSEDED = f"{PERIODS}/superseded-packs"
_RECORD = f"{SCRATCH}/packs.json"
# For each pack of one period, by its digest: the hashes of the auditor's files that it holds.
_OWN_PACKS = f"{SCRATCH}/own-packs.json"
_AuditByDigest = dict[str, list[str | None]]
# So much of its digest tells a superseded pack from others of its name.
_DIGITS_IN_A_NAME = 8


class PeriodAsPacked(BaseModel):
    # The hashes of its results, and of each of the auditor's files.
    results: str
    audit: list[str | None]


class MadePack(BaseModel):
    # From the opened folder.
    name: str
    digest: str
    periods: dict[date, PeriodAsPacked]


@dataclass(frozen=True)
class ListedPack:
    made: MadePack
    path: Path
    # Why it is out of date. None if it is current.
    outdated: str | None


def as_packed(standing: Standing) -> PeriodAsPacked:
    return PeriodAsPacked(results=standing.results_sha256, audit=auditors_files(standing.folder))


def auditors_files(period: Folder) -> list[str | None]:
    """The hash of each that a pack holds."""
    names = [
        observations_file(period.settings, period.root),
        *vouching_sheets(period.settings, period.root),
        LAST_AUDIT,
    ]
    return [version_of(period, name) for name in names if name]


def record_own_pack(period: Folder, audit: list[str | None]) -> None:
    """`audit` is what `auditors_files` gave before the period's own pack was made."""
    record = _own_packs(period) | {str(version_of(period, PACK)): audit}
    period.save(files={_OWN_PACKS: TypeAdapter(_AuditByDigest).dump_json(record)})


def has_earlier_notes(period: Folder) -> bool:
    """Whether the auditor's files have changed since the period's own pack was made. Older packs hold none."""
    digest = version_of(period, PACK)
    with suppress(Refusal):
        then = _own_packs(period).get(str(digest), [])
        return bool(digest) and list(filter(None, then)) != list(filter(None, auditors_files(period)))
    return False


def _own_packs(period: Folder) -> _AuditByDigest:
    with suppress(ValidationError):
        return TypeAdapter(_AuditByDigest).validate_json(period.content(_OWN_PACKS))
    return {}


def packs_of(folder: Folder) -> list[ListedPack]:
    """Those of chosen periods that still lie in `out` as they were made, the latest first."""
    home = folder.home
    present = [made for made in _recorded(home) if version_of(home, made.name) == made.digest]
    return [ListedPack(made, home.path(made.name), _why_outdated(made, home)) for made in reversed(present)]


def record_pack(folder: Folder, made: MadePack) -> None:
    others = [other for other in _recorded(folder.home) if other.name != made.name]
    folder.home.save(files={_RECORD: TypeAdapter(list[MadePack]).dump_json([*others, made])})


def set_aside_superseded(folder: Folder) -> None:
    """This period's own pack, if it has other results now, and any pack of chosen periods that is out of date."""
    source = recorded_source(folder, PACK)
    if source and source != version_of(folder, RESULTS):
        set_aside(folder, PACK)
    for listed in packs_of(folder):
        if listed.outdated:
            set_aside(folder.home, listed.made.name)


def set_aside(folder: Folder, name: str) -> None:
    """A pack that is held open cannot move. It is still shown as out of date, and the next run tries again."""
    if digest := version_of(folder, name):
        place = folder.home.path(f"{SUPERSEDED}/{PurePosixPath(name).stem}-{digest[:_DIGITS_IN_A_NAME]}.zip")
        with suppress(OSError):
            place.parent.mkdir(parents=True, exist_ok=True)
            folder.path(name).replace(place)


def _why_outdated(made: MadePack, home: Folder) -> str | None:
    periods = periods_of(home)
    for day, then in made.periods.items():
        if day not in periods or periods[day].has_only_results:
            return Message("One of its periods is no longer here.")
        standing = standing_of(periods[day], day)
        has_changed = not standing.signed_off and (standing.changed or standing.has_new_responses)
        if standing.results_sha256 != then.results or has_changed:
            return Message("One of its periods has changed since.")
        with suppress(Refusal):
            if as_packed(standing) != then:
                return Message("The auditor's observations have changed since.")
    return None


def _recorded(home: Folder) -> list[MadePack]:
    with suppress(ValidationError):
        return TypeAdapter(list[MadePack]).validate_json(home.content(_RECORD))
    return []
