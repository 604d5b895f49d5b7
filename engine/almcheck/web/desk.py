"""What the page holds while it is open. None of it is lost with the page but work that can be done again."""

import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, cast

from flask import current_app, g
from werkzeug.local import LocalProxy

from almcheck.folder.project import Folder
from almcheck.model.refusal import Refusal
from almcheck.web.jobs import Job

_ANSWERS_KEPT = 20
# Most answers about a small book come within this, and so need no page of progress.
_SECONDS_WORTH_WAITING = 3


class Pending(Exception):
    """The answer is still being worked out."""

    def __init__(self, job: Job) -> None:
        self.job = job


@dataclass
class Desk:
    """`run` is the latest check or pack, and `then` the step that waits for it. `refusal` stands until files change."""

    root: Path
    scratch: Path
    token: str
    port: int = 0
    run: Job | None = None
    then: str = ""
    refusal: Refusal | None = None
    notices: list[str] = field(default_factory=list)
    writing: threading.Lock = field(default_factory=threading.Lock)
    _asking: threading.Lock = field(default_factory=threading.Lock)
    _answers: dict[Hashable, Job] = field(default_factory=dict)

    @property
    def asked(self) -> Job | None:
        return next((job for job in self._answers.values() if job.state == "working"), None)

    def answer(self, key: Hashable, work: Callable[..., object], *arguments: object, again: bool = False) -> Any:
        """One question is worked on at a time, and a new one takes its place. Raises Pending or Refusal."""
        with self._asking:
            if key not in self._answers or self._answers[key].state in ("cancelled", again and "done"):
                self.stop_asking()
                self._answers = dict([*self._answers.items()][-_ANSWERS_KEPT:]) | {key: Job(work, *arguments)}
            job = self._answers[key]
        job.wait(_SECONDS_WORTH_WAITING)
        if job.state == "refused":
            self._answers = {other: one for other, one in self._answers.items() if one is not job}
            raise job.refusal
        if job.state != "done":
            raise Pending(job)
        return job.result

    def stop_asking(self) -> None:
        if job := self.asked:
            job.cancel()

    def stop_work(self) -> None:
        self.stop_asking()
        if self.run and self.run.state == "working":
            self.run.cancel()


desk = cast(Desk, LocalProxy(lambda: current_app.config["DESK"]))


def folder() -> Folder:
    """As it stands at this request."""
    if "folder" not in g:
        g.folder = Folder(desk.root)
    return cast(Folder, g.folder)
