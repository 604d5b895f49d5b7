"""The list of a pack's files with their hashes, in the form that `sha256sum -c` reads.

Comments at its top give the versions of the software that made the pack. `build` writes it, and `verify` tests it.
"""

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from almcheck.model.messages import Message
from almcheck.pack.names import MANIFEST, about

_LINE = re.compile(r"([0-9a-f]{64}) [ *](.+)")


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hashes_in(folder: Path) -> dict[str, str]:
    """The SHA-256 of every file under the folder, by its path from there."""
    names = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return {name: sha256_of(folder / name) for name in names}


def manifest(hashes: Mapping[str, str], versions: Mapping[str, str]) -> bytes:
    lines = [*_comments(versions), *(f"{hashes[name]}  {name}" for name in sorted(hashes))]
    return "".join(f"{line}\n" for line in lines).encode()


def manifest_differences(
    content: bytes,
    hashes: Mapping[str, str],
    versions: Mapping[str, str] | None,
    only: Callable[[str], bool] | None = None,
) -> Iterator[str]:
    """`hashes` are those of the files as they were found, and `versions` are those in pack.json.

    With `only`, a file whose name does not pass it is not looked at.
    """
    listed: dict[str, str] = {}
    lines = content.decode("utf-8", "replace").removesuffix("\n").split("\n")
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            continue
        found = _LINE.fullmatch(line)
        if found is None:
            yield about(MANIFEST, Message("line {number} is not a hash and a name", number=number))
            continue
        sha256, name = found.groups()
        if name in listed:
            yield about(MANIFEST, Message("line {number} lists {name} again", number=number, name=name))
        else:
            listed[name] = sha256
    names = (listed.keys() | hashes.keys()) - {MANIFEST}
    yield from _differences_in_files(sorted(filter(only, names)), listed, hashes)
    # A manifest that was made again by sha256sum has no comments. That is no difference.
    comments = [line for line in lines if line.startswith("#")]
    if versions is not None and comments and comments != _comments(versions):
        yield about(MANIFEST, Message("the versions at its top are not those that the pack records"))


def _differences_in_files(names: list[str], listed: Mapping[str, str], hashes: Mapping[str, str]) -> Iterator[str]:
    for name in names:
        if name not in hashes:
            yield about(name, Message("is listed in {manifest}, but is not in the pack", manifest=MANIFEST))
        elif name not in listed:
            yield about(name, Message("is in the pack, but is not listed in {manifest}", manifest=MANIFEST))
        elif listed[name] != hashes[name]:
            problem = Message("its hash is not the one in {manifest}, so one of the two was changed", manifest=MANIFEST)
            yield about(name, problem)


def _comments(versions: Mapping[str, str]) -> list[str]:
    return [f"# {name} {version}" for name, version in versions.items()]
