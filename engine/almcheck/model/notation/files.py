"""Says why a file that someone named cannot be opened. The readers of tables and of YAML both call it."""

import difflib
from contextlib import suppress
from pathlib import Path

from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.refusal import Fault, Refusal

# How alike two names must be, from 0 to 1, for one to be offered in place of the other.
_LEAST_LIKENESS = 0.75


def unreadable(name: str, path: Path, error: Exception) -> Refusal:
    """`name` is how messages call the file, and `error` is what opening it raised."""
    problem, remedy = _problem_and_remedy(name, path, error)
    return Refusal(Fault(name, problem, remedy))


def _problem_and_remedy(name: str, path: Path, error: Exception) -> tuple[str, str]:
    # Even looking at the path may fail, and then the first error is all that is known.
    with suppress(OSError, ValueError):
        if path.is_dir():
            return Message("this is a folder, not a file"), Message("Name the file inside it.")
        if isinstance(error, PermissionError):
            return Message("this file may not be read"), Message("Close it in other programs, and check its rights.")
        if not path.exists() and (similar := _similar_name(path)):
            return _no_such_file(Message("Did you mean {word}?", word=similar))
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        check_path = Message("Check the path. Those in alm.yaml start from its folder.")
        if ", " in name:
            return _no_such_file(sentences(check_path, Message("Write several files as a list: [first, second].")))
        return _no_such_file(check_path)
    reason = getattr(error, "strerror", error)
    return Message("this file cannot be read ({reason})", reason=reason), Message("Copy it again.")


def _no_such_file(remedy: str) -> tuple[str, str]:
    """The page lists such a file as awaited."""
    problem = WithPageWording(Message("there is no such file"), on_page=Message("this file is still awaited"))
    on_page = Message("Add it in step 1, or choose “None this period” there.")
    return problem, WithPageWording(remedy, on_page=on_page)


def _similar_name(path: Path) -> str | None:
    """Of another file in the same folder."""
    names = {other.name.lower(): other.name for other in path.parent.iterdir()}
    nearest = difflib.get_close_matches(path.name.lower(), names, n=1, cutoff=_LEAST_LIKENESS)
    return names[nearest[0]] if nearest else None
