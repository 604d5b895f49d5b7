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

from almcheck.model.messages import Message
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
        self._cancelled = False
        self._ended = threading.Event()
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
        """The process sends its state with the share that is done, and at last with its result or its faults."""
        state: State = "working"
        with suppress(EOFError, OSError):
            while state == "working":
                state, sent = self._pipe.recv()
                if state == "working":
                    self.share = sent
        if state == "done":
            self.result = sent
        elif state == "refused":
            faults, unshown = sent
            self.refusal = Refusal(*faults, unshown=unshown)
        elif self._cancelled:
            state = "cancelled"
        else:
            problem = Message("The work stopped before it ended, and no verdict was reached")
            self.refusal = Refusal(Fault("", problem, Message("The memory may have run out. Try again.")))
            state = "refused"
        self.state = state
        self._ended.set()
        self._process.join()


def _perform(pipe: Any, work: Callable[..., object], arguments: tuple[object, ...]) -> None:
    """Runs in the child process."""

    def report_progress(done: int, total: int) -> None:
        pipe.send(("working", done / max(total, 1)))

    def stop_when_told() -> None:
        # The pipe also closes if the page dies.
        with suppress(EOFError, OSError):
            pipe.recv()
        if os.name == "nt":
            _thread.interrupt_main()
        else:
            os.kill(os.getpid(), signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=stop_when_told, daemon=True).start()
    with suppress(KeyboardInterrupt, BrokenPipeError):
        try:
            pipe.send(("done", work(*arguments, report_progress)))
        except Refusal as refusal:
            pipe.send(("refused", (refusal.faults, refusal.unshown)))
        except Exception as error:
            traceback.print_exc()
            kind = type(error).__name__
            problem = Message("This is a fault in almcheck ({kind}), and no verdict was reached", kind=kind)
            fault = Fault("", problem, Message("Please report it, with what the terminal shows."))
            pipe.send(("refused", ([fault], {})))
    signal.signal(signal.SIGINT, signal.SIG_IGN)
