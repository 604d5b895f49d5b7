"""The study of a folder's history, and the trend over the results that it has kept or been given."""

from pathlib import Path

from almcheck.folder.forms import save_checked
from almcheck.folder.periods.listing import kept_results, whole_periods
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.results.reviews import Study, Trend
from almcheck.workflows.publish import Lang
from almcheck.workflows.reviews import Written
from almcheck.workflows.study import FRAGMENT, study, write_study
from almcheck.workflows.trend import trend, write_trend


def dated_results(folder: Folder) -> list[Path]:
    """One for each date that was run here, and any results.json that was added among the files."""
    periods = whole_periods(folder).values()
    added = [period.within(path) for period in periods for path in period.root.glob("results*.json")]
    return sorted([*kept_results(folder).values(), *added])


def run_study(folder: Folder, out: Path, lang: Lang, progress: object = None) -> tuple[Study, Written]:
    found = study(folder.confined())
    return found, write_study(found, out, lang=lang)


def run_trend(folder: Folder, out: Path, lang: Lang, progress: object = None) -> tuple[Trend, Written]:
    found = trend(dated_results(folder))
    return found, write_trend(found, out, lang=lang)


def proposed_heads(found: Study) -> list[str]:
    """The heads for which the study proposes a split."""
    return list(YamlText(found.policy, FRAGMENT).at(("behaviour",)) or ())


def adopt(folder: Folder, found: Study, head: str) -> None:
    """The proposed split replaces the policy's for that statement. The approval of the old one does not carry over."""
    proposal = YamlText(found.policy, FRAGMENT)
    policy = folder.policy
    loc = ("behaviour", head)
    for statement, split in (proposal.at((*loc, "splits")) or {}).items():
        policy = policy.put((*loc, "splits", statement), split)
        policy = policy.put((*loc, "study"), proposal.at((*loc, "study")))
        policy = policy.put((*loc, "approved"), None)
    save_checked(folder, folder.alm, policy)
