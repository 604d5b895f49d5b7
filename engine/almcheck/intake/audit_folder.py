"""The folder `audit`, beside alm.yaml, which holds the auditor's work on that date.

    audit/observations.yaml    ratings, the auditor's own observations, and the engagement
    audit/last-audit.json      the record of the audit before
    audit/vouching/            the vouching sheets that were given back
    audit/file/                the audit report, the working papers, and this audit's record

An audit comes after the run, and changes no figure. So these files are found without a key in alm.yaml, and none of
them counts among a run's inputs. The page can then write them in a period that is signed off, and the run stays fresh.
"""

from pathlib import Path

from almcheck.intake.settings import Settings

AUDIT_FOLDER = "audit"
OBSERVATIONS = f"{AUDIT_FOLDER}/observations.yaml"
LAST_AUDIT = f"{AUDIT_FOLDER}/last-audit.json"
VOUCHING = f"{AUDIT_FOLDER}/vouching"
AUDIT_FILE = f"{AUDIT_FOLDER}/file"


def observations_file(settings: Settings, folder: Path) -> str | None:
    """The one that alm.yaml names, or else the one in the audit folder, if it is there."""
    return settings.observations or (OBSERVATIONS if (folder / OBSERVATIONS).is_file() else None)


def vouching_sheets(settings: Settings, folder: Path) -> list[str]:
    """Those that alm.yaml names, and then those in the audit folder. Hidden files and Excel's locks are no sheets."""
    found = sorted(path.name for path in (folder / VOUCHING).glob("[!.~]*") if path.is_file())
    return list(dict.fromkeys([*settings.vouching, *(f"{VOUCHING}/{name}" for name in found)]))


def is_the_auditors(name: str, settings: Settings) -> bool:
    """Whether a file, named from the folder of alm.yaml, is part of the auditor's work."""
    named = [written.replace("\\", "/") for written in (settings.observations, *settings.vouching) if written]
    return name.startswith(f"{AUDIT_FOLDER}/") or name in named
