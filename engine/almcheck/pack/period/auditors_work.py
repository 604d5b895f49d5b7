"""The folder `auditor` of a period's pack: what the observations rest on, and a date's own folder may not hold.

auditor/2026-09-30-vouching.json       what the vouching sheets found, without account numbers or remarks
auditor/2026-09-30-observations.yaml   the auditor's file as it is now, where the date's pack was made before
"""

import re
from datetime import date
from pathlib import Path

from pydantic import TypeAdapter

from almcheck.audit.sampling.given_back import samples_given_back
from almcheck.intake.audit_folder import observations_file, vouching_sheets
from almcheck.intake.book import open_book
from almcheck.intake.observations import Notes, notes_in, read_notes
from almcheck.intake.settings import load_settings
from almcheck.model.results import Results
from almcheck.model.results.base import Account
from almcheck.model.results.sample import Sample, Vouched
from almcheck.model.yamlfile import read_yaml
from almcheck.pack.names import AUDITOR
from almcheck.report.labels import translatable

_NAME = re.compile(rf"{AUDITOR}/([0-9-]{{10}})-(?:vouching\.json|observations\.yaml)")


def date_of(name: str) -> str | None:
    """None if this is no name for a file of that folder."""
    found = _NAME.fullmatch(name)
    return found[1] if found else None


def keep_vouching(root: Path, alm_yaml: Path, results: Results) -> None:
    settings, _ = load_settings(alm_yaml)
    if not vouching_sheets(settings, alm_yaml.parent):
        return
    # A file's name may be a customer's, so each is known by a number.
    files: dict[str, int] = {}
    samples = [
        sample.model_copy(
            update={"file": None, "notes": [], "accounts": [_nameless(row, files) for row in sample.accounts]}
        )
        for sample in samples_given_back(open_book(alm_yaml), results)
    ]
    _write(_vouching_at(root, results.as_of), TypeAdapter(list[Sample]).dump_json(samples, indent=1))


def keep_notes(root: Path, alm_yaml: Path, day: date) -> None:
    """An audit goes on after its period is signed off and packed."""
    settings, _ = load_settings(alm_yaml)
    name = observations_file(settings, alm_yaml.parent)
    # This refuses a file that cannot be used, under the name by which the lender knows it.
    read_notes(settings, alm_yaml.parent)
    _write(_notes_at(root, day), (alm_yaml.parent / name.replace("\\", "/")).read_bytes() if name else b"{}\n")


def kept_samples(root: Path, day: date) -> list[Sample]:
    path = _vouching_at(root, day)
    samples = TypeAdapter(list[Sample]).validate_json(path.read_bytes()) if path.is_file() else []
    for vouched in (vouched for sample in samples for vouched in sample.accounts):
        vouched.exceptions = [translatable(subject) for subject in vouched.exceptions]
    return samples


def kept_notes(root: Path, day: date) -> Notes | None:
    path = _notes_at(root, day)
    return notes_in(read_yaml(path, f"{AUDITOR}/{path.name}")) if path.is_file() else None


def _nameless(vouched: Vouched, files: dict[str, int]) -> Vouched:
    file = files.setdefault(vouched.account.file, len(files) + 1)
    account = Account(id="", file=str(file), row=vouched.account.row, amount=vouched.account.amount)
    return Vouched(
        account=account, head=vouched.head, reasons=[], outcome=vouched.outcome, exceptions=vouched.exceptions
    )


def _vouching_at(root: Path, day: date) -> Path:
    return root / AUDITOR / f"{day}-vouching.json"


def _notes_at(root: Path, day: date) -> Path:
    return root / AUDITOR / f"{day}-observations.yaml"


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
