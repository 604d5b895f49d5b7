"""Work for a child process, which must be able to import it."""

import os
import time


def dies(progress):
    os._exit(9)


def lingers(draft, progress):
    try:
        draft.touch()
        progress(1, 4)
        time.sleep(120)
    finally:
        draft.unlink()
