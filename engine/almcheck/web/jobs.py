"""Long work, in a process of its own, so that it can be cancelled and cannot take the page down."""

import _thread
import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Literal

from almcheck.model.refusal import Fault, Refusal

_SECONDS_TO_CLEAR_UP = 5
State = Literal["working", "done", "refused", "cancelled"]


class Job:
    """`work` is called with `arguments` and a function that takes its progress."""

    def __init__(self, work: Callable[..., object], *arguments: object) -> None:
        self.state: State = "working"
        self.share = 0.0
        self.result: Any = None
        self.refusal = Refusal()
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_perform, args=(theirs, work, arguments), daemon=True)
        self._process.start()
        theirs.close()
        self._cancelled, self._ended = False, threading.Event()
        threading.Thread(target=self._listen, daemon=True).start()

    def wait(self, seconds: float) -> None:
        self._ended.wait(seconds)

    def cancel(self) -> None:
        """It is asked first, so that it can remove its drafts."""
        self._cancelled = True
        with suppress(OSError):
            self._pipe.send(None)
        if not self._ended.wait(_SECONDS_TO_CLEAR_UP):
            self._process.kill()
            self._ended.wait()

    def _listen(self) -> None:
        state: State = "working"
        with suppress(EOFError, OSError):
            while state == "working":
                state, said = self._pipe.recv()
                self.share = said if state == "working" else self.share
        if state == "done":
            self.result = said
        elif state == "refused":
            self.refusal = Refusal(*said[0], unshown=said[1])
        elif not self._cancelled:
            problem = "The work stopped before it ended, and no verdict was reached"
            self.refusal, state = Refusal(Fault("", problem, "The memory may have run out. Try again.")), "refused"
        self.state = "cancelled" if state == "working" else state
        self._ended.set()
        self._process.join()


def _perform(pipe: Any, work: Callable[..., object], arguments: tuple[object, ...]) -> None:
    def stop_when_told() -> None:
        # The pipe also closes if the page dies.
        with suppress(EOFError, OSError):
            pipe.recv()
        _thread.interrupt_main() if os.name == "nt" else os.kill(os.getpid(), signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=stop_when_told, daemon=True).start()
    with suppress(KeyboardInterrupt, BrokenPipeError):
        try:
            pipe.send(("done", work(*arguments, lambda done, total: pipe.send(("working", done / max(total, 1))))))
        except Refusal as refusal:
            pipe.send(("refused", (refusal.faults, refusal.unshown)))
        except Exception as error:
            traceback.print_exc()
            problem = f"This is a fault in almcheck ({type(error).__name__}), and no verdict was reached"
            pipe.send(("refused", ([Fault("", problem, "Please report it, with what the terminal shows.")], {})))
    signal.signal(signal.SIGINT, signal.SIG_IGN)
