"""The observations of an audit.

`causes` and `grouping` put the findings together, and `titles`, `conditions` and `proposals` word them.
`regrouping` and `entries` apply what the auditor wrote, and `follow_up` judges the last audit's observations, with
`moved_limits`. `carrying` finds what was written for an earlier date, and `set_aside` what is in no report.
`gathering` does these in order.
"""

from pathlib import Path

from almcheck.audit.observations.gathering import gathered
from almcheck.audit.observations.sources import evidence_of, papers_of
from almcheck.intake.book import Book
from almcheck.model.results import Results
from almcheck.model.results.audit import Observation
from almcheck.workflows.check import load

__all__ = ["observations_of"]


def observations_of(book: Book, results: Results, previous: Path | None = None) -> list[Observation]:
    """The open observations of one date, numbered as in its audit report. The book may have been run already.

    If a limit has failed, the positions are read once more. Raises Refusal if the auditor's files cannot be used.
    """
    rulebook = load(book.text)
    papers = papers_of(book.settings, book.folder, previous)
    file = gathered(results, rulebook, evidence_of(book, rulebook, results), papers)
    return [observation for observation in file.observations if not observation.closed]
