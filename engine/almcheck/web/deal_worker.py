"""A process that keeps a book's sums while the page is open, so that a further deal need not read the book again.

There is at most one for deals, and one for scenarios. Each starts with its first question, and reads the book
afresh whenever an input has changed. It writes no file that has a name, so it can be ended at any moment. It ends by
itself if the page does.
"""

import multiprocessing
import os
import queue
import signal
import threading
import traceback
from collections import deque
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, Protocol, TypeVar

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.workflows.scenario_trial import KeptSums
from almcheck.workflows.what_if import KeptBook

_Trial_co = TypeVar("_Trial_co", covariant=True)
_Trial = TypeVar("_Trial")


class _Kept(Protocol[_Trial_co]):
    """A book that has been read."""

    path: Path

    @property
    def is_current(self) -> bool: ...

    def trial(self, changes: Sequence[Any], /) -> _Trial_co: ...

    def close(self) -> None: ...


# Reads the book at a path, and reports its progress.
_Keeper = Callable[[Path, Callable[[int, int], None]], _Kept[_Trial]]


@dataclass
class Answer(Generic[_Trial]):
    """To one set of deals or scenarios. Once it has `ended`, it has a trial or a refusal."""

    key: Hashable
    # How much of the book has been read, from 0 to 1.
    share: float = 0.0
    trial: _Trial | None = None
    refusal: Refusal | None = None
    ended: threading.Event = field(default_factory=threading.Event)


class _Process:
    """The page's end of the process, which answers in the order in which it is asked."""

    def __init__(self, keeper: _Keeper[Any]) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, keeper), daemon=True)
        self.process.start()
        theirs.close()
        self.has_ended = False
        self._awaited: deque[Answer[Any]] = deque()
        self._lock = threading.Lock()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def ask(self, answer: Answer[Any], path: Path, changes: Sequence[object]) -> None:
        with self._lock:
            if self.has_ended:
                _cut_short(answer)
                return
            self._awaited.append(answer)
        # If the process has just ended, the listener ends the answer.
        with suppress(OSError):
            self._pipe.send((path, changes))

    def stop(self) -> None:
        self.process.kill()
        self._listener.join()
        self._pipe.close()

    def _listen(self) -> None:
        with suppress(EOFError, OSError):
            while True:
                sent = self._pipe.recv()
                if isinstance(sent, float):
                    for answer in list(self._awaited):
                        answer.share = sent
                    continue
                answer = self._awaited.popleft()
                answer.trial, faults = sent
                answer.refusal = Refusal(*faults) if faults else None
                answer.ended.set()
        with self._lock:
            self.has_ended = True
            while self._awaited:
                _cut_short(self._awaited.popleft())
        self.process.join()


def _cut_short(answer: Answer[Any]) -> None:
    problem = Message("The work stopped before it ended, and no verdict was reached")
    answer.refusal = Refusal(Fault("", problem, Message("The memory may have run out. Try again.")))
    answer.ended.set()


class DealWorker(Generic[_Trial]):
    """Remembers the latest answer, and starts the process when one is needed."""

    def __init__(self, keeper: _Keeper[_Trial]) -> None:
        self._keeper = keeper
        self.latest: Answer[_Trial] | None = None
        self._child: _Process | None = None
        self._lock = threading.Lock()

    @property
    def process_id(self) -> int | None:
        return self._child.process.pid if self._child and not self._child.has_ended else None

    def answer(self, version: Hashable, path: Path, changes: Sequence[object], seconds: float) -> Answer[_Trial]:
        """Waits at most so many `seconds` for it to end. `version` must differ whenever the book's inputs do."""
        key = (version, path, repr(changes))
        with self._lock:
            if not self.latest or self.latest.key != key:
                if not self._child or self._child.has_ended:
                    self._child = _Process(self._keeper)
                self.latest = Answer(key)
                self._child.ask(self.latest, path, changes)
            answer = self.latest
        answer.ended.wait(seconds)
        with self._lock:
            # A refusal is told once, since its cause may pass, as when a file was locked.
            if answer.refusal and self.latest is answer:
                self.latest = None
        return answer

    def stop(self) -> None:
        """Ends the process and forgets the book."""
        with self._lock:
            if self._child:
                self._child.stop()
            self._child = None
            self.latest = None


worker = DealWorker(KeptBook)
scenario_worker = DealWorker(KeptSums)


def _serve(pipe: Any, keeper: _Keeper[object]) -> None:
    """Runs in the child process."""
    questions: queue.SimpleQueue[tuple[Path, Sequence[object]]] = queue.SimpleQueue()
    sending = threading.Lock()

    def take_questions() -> None:
        # The pipe closes when the page ends, however it ends.
        with suppress(EOFError, OSError):
            while True:
                questions.put(pipe.recv())
        os._exit(0)

    def send(message: object) -> None:
        with sending, suppress(OSError):
            pipe.send(message)

    # Ctrl-C in the terminal is for the page.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=take_questions, daemon=True).start()
    book: _Kept[object] | None = None
    while True:
        path, changes = questions.get()
        try:
            if book and not (book.path == path and book.is_current):
                book.close()
                book = None
            book = book or keeper(path, lambda done, total: send(done / max(total, 1)))
            send((book.trial(changes), []))
        except Refusal as refusal:
            send((None, refusal.faults))
        except Exception as error:
            send((None, [_own_fault(error)]))


def _own_fault(error: Exception) -> Fault:
    if isinstance(error, OSError):
        problem = Message("The book's rows cannot be put by for further deals ({reason})", reason=error.strerror or "")
        return Fault("", problem, Message("Make room on the disk, and try again."))
    traceback.print_exc()
    problem = Message("This is a fault in almcheck ({kind}), and no verdict was reached", kind=type(error).__name__)
    return Fault("", problem, Message("Please report it, with what the terminal shows."))
