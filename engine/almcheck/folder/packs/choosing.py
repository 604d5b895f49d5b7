"""Whether each period can go into a pack, and if not, why. A pack must hold the very results that the page shows."""

from dataclasses import dataclass
from pathlib import Path

from almcheck.folder.periods.outputs import PACK, made_from
from almcheck.folder.periods.standing import Standing, standings
from almcheck.folder.project import Folder
from almcheck.model.messages import Message, sentences
from almcheck.model.version import __version__

_RUN_AGAIN = Message("Run it again.")
_REOPEN = Message("Reopen the period, and run it again.")


@dataclass(frozen=True)
class Candidate:
    standing: Standing
    # The pack that it already has, if that is to be used.
    its_pack: Path | None = None
    # Why it cannot be packed, and what to do.
    obstacle: str | None = None


def candidates(folder: Folder, lang: str) -> list[Candidate]:
    """The latest first."""
    return [_candidate(standing, lang) for standing in standings(folder)]


def _candidate(standing: Standing, lang: str) -> Candidate:
    """Its own pack is used if that is in this language, or if no other can be made."""
    if lacks := _what_it_lacks(standing):
        return Candidate(standing, obstacle=lacks)
    change = _change_since_the_run(standing)
    remedy = _REOPEN if standing.signed_off else _RUN_AGAIN
    made = made_from(standing.folder, standing.results_sha256).get(PACK)
    # Results that were signed off stand, whatever has become of the files. Others are out of date when those change.
    results_stand = bool(standing.signed_off) or not (standing.changed or standing.has_new_responses)
    if made and results_stand:
        _, its_language = made
        if change or its_language == lang:
            return Candidate(standing, standing.folder.path(PACK))
    return Candidate(standing, obstacle=sentences(change, remedy) if change else None)


def _what_it_lacks(standing: Standing) -> str | None:
    if standing.fault:
        return Message("Its files cannot be read. Open the period to see why.")
    if standing.folder.has_only_results:
        return Message("Only its results were kept, and a pack needs its files too.")
    if not standing.summary:
        return Message("It has not been run yet.")
    if standing.signed_off and standing.signed_off.results != standing.results_sha256:
        return sentences(Message("Its results are not those that were signed off."), _REOPEN)
    return None


def _change_since_the_run(standing: Standing) -> str | None:
    """What would make a new pack differ from the period's results."""
    if standing.changed:
        return Message("Its files or its settings have changed since it was run.")
    if standing.has_new_responses:
        return Message("Management's responses have changed since it was run.")
    if standing.has_new_rules:
        return Message("The rulebook has been revised since it was run.")
    if standing.summary and standing.summary.almcheck != __version__:
        return Message("Another version of almcheck ran it.")
    return None
