"""What the page holds in memory while it is open. Closing the page loses only work that can be done again."""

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
    """The answer is still being worked out. The page shows its progress, and asks again when it is done."""

    def __init__(self, job: Job) -> None:
        self.job = job


@dataclass
class Session:
    """One opening of the page, on one folder."""

    root: Path
    # For temporary files. It is removed when the page closes.
    scratch: Path
    # Every request must carry it.
    token: str
    port: int = 0
    # The latest check or pack, and the step to go to when it is done.
    run: Job | None = None
    then: str = ""
    # The folder of the period that it is of. The refusal and the notices are that period's too.
    run_of: Path | None = None
    # Why the latest run was refused. It is shown until something is saved.
    refusal: Refusal | None = None
    notices: list[str] = field(default_factory=list)
    # The latest pack of several periods, until its outcome has been shown.
    packing: Job | None = None
    # The scenarios that were last tried, by the ticket in their addresses.
    tries: dict[str, Any] = field(default_factory=dict)
    # Held while the folder's files are being changed.
    writing: threading.Lock = field(default_factory=threading.Lock)
    _asking: threading.Lock = field(default_factory=threading.Lock)
    _answers: dict[Hashable, Job] = field(default_factory=dict)

    @property
    def asked(self) -> Job | None:
        """The question that is being worked on."""
        return next((job for job in self._answers.values() if job.state == "working"), None)

    def answer(self, key: Hashable, work: Callable[..., object], *arguments: object, again: bool = False) -> Any:
        """The result of slow work, such as an account's story. It is remembered under `key`, unless asked `again`.

        One question is worked on at a time, and a new one cancels it. Raises Pending or Refusal.
        """
        with self._asking:
            job = self._answers.get(key)
            if not job or job.state == "cancelled" or (again and job.state == "done"):
                self.stop_asking()
                job = Job(work, *arguments)
                recent = list(self._answers.items())[-_ANSWERS_KEPT:]
                self._answers = dict(recent) | {key: job}
        job.wait(_SECONDS_WORTH_WAITING)
        if job.state == "refused":
            self._answers = {other_key: other for other_key, other in self._answers.items() if other is not job}
            raise job.refusal
        if job.state != "done":
            raise Pending(job)
        return job.result

    def is_asked(self, key: Hashable) -> bool:
        """Whether that question is being worked on, or its answer is remembered."""
        return key in self._answers and self._answers[key].state != "cancelled"

    def last_ran(self, period: Folder) -> bool:
        return (self.run_of or self.root) == period.root

    def is_running(self, period: Folder) -> bool:
        return self.last_ran(period) and self.run is not None and self.run.state == "working"

    def forget_the_run(self) -> None:
        self.run = None
        self.refusal = None
        self.notices = []

    def stop_asking(self) -> None:
        if job := self.asked:
            job.cancel()

    def stop_work(self) -> None:
        self.stop_asking()
        for job in (self.run, self.packing):
            if job and job.state == "working":
                job.cancel()


session = cast(Session, LocalProxy(lambda: current_app.config["PAGE_SESSION"]))


def folder() -> Folder:
    """The period that the address names, as it stands at this request."""
    if "folder" not in g:
        g.folder = Folder(session.root)
    return cast(Folder, g.folder)


def read_afresh() -> None:
    g.folder = folder().afresh()


def last_refusal() -> Refusal | None:
    """Why this period's latest run was refused, if it was."""
    return session.refusal if session.last_ran(folder()) else None
