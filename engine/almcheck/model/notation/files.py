"""Says why a file that someone named cannot be opened. The readers of tables and of YAML both call it."""

import difflib
from contextlib import suppress
from pathlib import Path

from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.refusal import Fault, Refusal

# How alike two names must be, from 0 to 1, for one to be offered in place of the other.
_LEAST_LIKENESS = 0.75

_NO_SUCH_FILE = Message("there is no such file")
_AWAITED = Message("this file is still awaited")
_ADD_IT = Message("Add it in step 1, or choose “None this period” there.")


def unreadable(name: str, path: Path, error: Exception, *, is_a_table: bool = False) -> Refusal:
    """`name` is how messages call the file, and `error` is what opening it raised.

    The page lists a missing table as awaited. Any other file is one that the page itself keeps in the folder.
    """
    problem, remedy = _problem_and_remedy(name, path, error, is_a_table)
    if problem is _NO_SUCH_FILE and is_a_table:
        problem = WithPageWording(problem, on_page=_AWAITED)
    return Refusal(Fault(name, problem, remedy))


def _problem_and_remedy(name: str, path: Path, error: Exception, is_a_table: bool) -> tuple[str, str]:
    on_page = _ADD_IT if is_a_table else Message("Put it back in the folder.")
    # Even looking at the path may fail, and then the first error is all that is known.
    with suppress(OSError, ValueError):
        if path.is_dir():
            return Message("this is a folder, not a file"), Message("Name the file inside it.")
        if isinstance(error, PermissionError):
            return Message("this file may not be read"), Message("Close it in other programs, and check its rights.")
        if not path.exists() and (similar := _similar_name(path)):
            return _NO_SUCH_FILE, WithPageWording(Message("Did you mean {word}?", word=similar), on_page=on_page)
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        check_path = Message("Check the path. Those in alm.yaml start from its folder.")
        as_a_list = Message("Write several files as a list: [first, second].") if ", " in name else None
        return _NO_SUCH_FILE, WithPageWording(sentences(check_path, as_a_list), on_page=on_page)
    reason = getattr(error, "strerror", error)
    return Message("this file cannot be read ({reason})", reason=reason), Message("Copy it again.")


def _similar_name(path: Path) -> str | None:
    """Of another file in the same folder."""
    names = {other.name.lower(): other.name for other in path.parent.iterdir()}
    nearest = difflib.get_close_matches(path.name.lower(), names, n=1, cutoff=_LEAST_LIKENESS)
    return names[nearest[0]] if nearest else None
