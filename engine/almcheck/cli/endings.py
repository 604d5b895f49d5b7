"""Keeps the exit code true when a command is interrupted, or nobody reads what it prints."""

import errno
import io
import signal
import sys
import time
from typing import Any

# A reader that has gone, as `head` does; Windows calls that an invalid argument. Then a terminal that was closed.
_READER_GONE = (errno.EPIPE, errno.ECONNRESET, errno.EINVAL, errno.EBADF, errno.EIO)
_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK")
_SECONDS_TO_CLEAR_UP = 10


class _Outlet(io.RawIOBase):
    """Drops what cannot be written. Typer and Rich would exit 1, which means a breach."""

    def __init__(self, raw: Any) -> None:
        self._raw, self.name = raw, raw.name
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


class Outlets:
    """Takes the place of standard output and standard error."""

    def __init__(self) -> None:
        self._outlets: dict[str, _Outlet] = {}
        for name in ("stdout", "stderr"):
            stream = getattr(sys, name)
            if isinstance(stream, io.TextIOWrapper) and stream is getattr(sys, f"__{name}__"):
                outlet = self._outlets[name] = _Outlet(getattr(stream.buffer, "raw", stream.buffer))
                setattr(sys, name, io.TextIOWrapper(io.BufferedWriter(outlet), stream.encoding, "replace", None, True))

    def lost(self) -> OSError | None:
        """Why some output that was wanted could not be written, as on a full disk."""
        if "stdout" not in self._outlets:
            return None
        sys.stdout.flush()
        error = self._outlets["stdout"].error
        return error if error and error.errno not in _READER_GONE else None


def stop_on_signals() -> list[signal.Signals]:
    """Each ends the command by an exception, so that drafts and temporary copies are removed. Gives those received."""
    received: list[signal.Signals] = []
    quiet_until = 0.0

    def stop(number: int, _: object) -> None:
        nonlocal quiet_until
        # A closing terminal sends two, and people press Ctrl-C twice.
        if time.monotonic() >= quiet_until:
            quiet_until = time.monotonic() + _SECONDS_TO_CLEAR_UP
            received.append(signal.Signals(number))
            sys.exit(128 + number)

    for number in (getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)):
        # Under nohup, a run is meant to outlast its terminal.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
    return received
