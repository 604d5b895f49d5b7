"""Writes the files of a study or a trend: all of them, or none."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.reviews import Review
from almcheck.report.formats import FORMATS, Rendered
from almcheck.workflows.whole_files import left_from_earlier_run, staged


@dataclass(frozen=True)
class Written:
    """`notices` are for the user, such as why a format could not be made."""

    written: list[Path]
    notices: list[str]


def write_review(review: Review, stem: str, rendered: Rendered, out: Path) -> Written:
    """`stem` is the files' name without its ending: study or trend."""
    with staged() as stage:
        for name, content in rendered.files.items():
            if _is_an_input(out / name, review):
                problem = Message("is one of this run's inputs")
                raise Refusal(Fault(str(out / name), problem, Message("Write to another folder.")))
            stage.write(out / name, content)
    names = [f"{stem}.{ending}" for ending in FORMATS]
    not_written = [name for name in names if name not in rendered.files]
    return Written(list(stage.drafts), rendered.notices + left_from_earlier_run(out, not_written))


def _is_an_input(path: Path, review: Review) -> bool:
    """An input is known by its size and its hash, since a review does not keep where its files lie."""
    if not path.is_file():
        return False
    size = path.stat().st_size
    hashes = [file.sha256 for file in review.inputs if file.bytes == size]
    return bool(hashes) and hashlib.sha256(path.read_bytes()).hexdigest() in hashes
