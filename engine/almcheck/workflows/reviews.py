"""Writes the files of a study or a trend: all of them, or none."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.reviews import Review
from almcheck.model.wording import listed
from almcheck.report.formats import FORMATS, Rendered
from almcheck.workflows.whole_files import staged


@dataclass(frozen=True)
class Written:
    """`notices` are for the user, such as why a format could not be made."""

    written: list[Path]
    notices: list[str]


def write_review(review: Review, stem: str, rendered: Rendered, out: Path) -> Written:
    with staged() as stage:
        for name, content in rendered.files.items():
            _spare(out / name, ((one.bytes, one.sha256) for one in review.inputs))
            stage.write(out / name, content)
    names = (f"{stem}.{ending}" for ending in FORMATS)
    stale = [name for name in names if name not in rendered.files and (out / name).is_file()]
    earlier = [f"{out} still holds {listed(stale)} from an earlier run, not from this one."] if stale else []
    return Written(list(stage.drafts), rendered.notices + earlier)


def _spare(destination: Path, inputs: Iterable[tuple[int, str]]) -> None:
    """An input is known by its bytes, since a review does not keep where its files lie."""
    hashes = [digest for size, digest in inputs if destination.is_file() and destination.stat().st_size == size]
    if hashes and hashlib.sha256(destination.read_bytes()).hexdigest() in hashes:
        raise Refusal(Fault(str(destination), "is one of this run's inputs", "Write to another folder."))
