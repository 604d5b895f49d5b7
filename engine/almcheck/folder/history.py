"""The study of a folder's history, and the trend over the results that it has kept or been given."""

from pathlib import Path

from almcheck.folder.forms import save_checked
from almcheck.folder.project import Folder
from almcheck.folder.runs import EARLIER
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.results.reviews import Study, Trend
from almcheck.report.formats import FORMATS
from almcheck.workflows.publish import Lang
from almcheck.workflows.reviews import Written
from almcheck.workflows.study import FRAGMENT, study, write_study
from almcheck.workflows.trend import trend, write_trend


def dated_results(folder: Folder) -> list[Path]:
    """One for each date that was run here, and any results.json that was added among the files."""
    found = [*folder.path(EARLIER).glob(f"*/{FORMATS['json']}"), *folder.root.glob("results*.json")]
    return [folder.path(one.relative_to(folder.root).as_posix()) for one in sorted(found)]


def studied(root: Path, out: Path, lang: Lang, progress: object = None) -> tuple[Study, Written]:
    found = study(Folder(root).confined())
    return found, write_study(found, out, lang=lang)


def followed(root: Path, out: Path, lang: Lang, progress: object = None) -> tuple[Trend, Written]:
    found = trend(dated_results(Folder(root)))
    return found, write_trend(found, out, lang=lang)


def proposed_heads(found: Study) -> list[str]:
    return list(YamlText(found.policy, FRAGMENT).at(("behaviour",)) or ())


def adopt(folder: Folder, found: Study, head: str) -> None:
    """The proposed split replaces the policy's for that statement. The approval of the old one does not carry over."""
    proposal, policy, loc = YamlText(found.policy, FRAGMENT), folder.policy, ("behaviour", head)
    for statement, split in (proposal.at((*loc, "splits")) or {}).items():
        policy = policy.put((*loc, "splits", statement), split).put((*loc, "study"), proposal.at((*loc, "study")))
        policy = policy.put((*loc, "approved"), None)
    save_checked(folder, folder.alm, policy)
