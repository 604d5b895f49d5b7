"""Keeps the exit code true when a command is interrupted, or nobody reads what it prints."""

import errno
import io
import signal
import sys
import time
from typing import Any

# Errors that mean nobody is reading any more: a pipe that was closed, as by `| head` (EINVAL on Windows), or a
# terminal that was closed.
_READER_GONE = (errno.EPIPE, errno.ECONNRESET, errno.EINVAL, errno.EBADF, errno.EIO)
_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK")
_SECONDS_TO_CLEAR_UP = 10
# By the shell's custom, a command that a signal stops exits with this plus the signal's number.
STOPPED_BY_SIGNAL = 128


class _ForgivingStream(io.RawIOBase):
    """Drops what cannot be written. Typer and Rich would exit 1, which means a breach."""

    def __init__(self, raw: Any) -> None:
        self._raw = raw
        self.name = raw.name
        self.error: OSError | None = None

    def write(self, data: Any) -> Any:
        if self.error is None:
            try:
                return self._raw.write(data)
            except OSError as error:
                self.error = error
        return len(data)

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return int(self._raw.fileno())

    def isatty(self) -> bool:
        return bool(self._raw.isatty())


class GuardedOutput:
    """Replaces standard output and standard error by streams that never fail, and remembers what went wrong."""

    def __init__(self) -> None:
        self._streams: dict[str, _ForgivingStream] = {}
        for name in ("stdout", "stderr"):
            stream = getattr(sys, name)
            if isinstance(stream, io.TextIOWrapper) and stream is getattr(sys, f"__{name}__"):
                forgiving = _ForgivingStream(getattr(stream.buffer, "raw", stream.buffer))
                self._streams[name] = forgiving
                buffered = io.BufferedWriter(forgiving)
                setattr(sys, name, io.TextIOWrapper(buffered, stream.encoding, errors="replace", line_buffering=True))

    def write_error(self) -> OSError | None:
        """Why some output that was wanted could not be written, as on a full disk."""
        if "stdout" not in self._streams:
            return None
        sys.stdout.flush()
        error = self._streams["stdout"].error
        return error if error and error.errno not in _READER_GONE else None


def stop_on_signals() -> list[signal.Signals]:
    """Makes each signal end the command by an exception, so that drafts and temporary copies are removed.

    The list that it gives is empty at first, and grows as signals arrive.
    """
    received: list[signal.Signals] = []
    quiet_until = 0.0

    def stop(number: int, _: object) -> None:
        nonlocal quiet_until
        # A closing terminal sends two, and people press Ctrl-C twice.
        if time.monotonic() >= quiet_until:
            quiet_until = time.monotonic() + _SECONDS_TO_CLEAR_UP
            received.append(signal.Signals(number))
            sys.exit(STOPPED_BY_SIGNAL + number)

    on_this_system = [getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)]
    for number in on_this_system:
        # Under nohup, a run is meant to outlast its terminal.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
    return received
