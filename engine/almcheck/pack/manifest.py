"""The list of a pack's files with their hashes, in the form that `sha256sum -c` reads."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from almcheck.pack.names import MANIFEST

_LINE = re.compile(r"([0-9a-f]{64}) [ *](.+)")


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hashes_in(folder: Path) -> dict[str, str]:
    names = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return {name: sha256_of(folder / name) for name in names}


def manifest(hashes: Mapping[str, str], versions: Mapping[str, str]) -> bytes:
    lines = [*_comments(versions), *(f"{hashes[name]}  {name}" for name in sorted(hashes))]
    return "".join(f"{line}\n" for line in lines).encode()


def manifest_differences(
    content: bytes, hashes: Mapping[str, str], versions: Mapping[str, str] | None
) -> Iterator[str]:
    """`hashes` are those of the files as they were found."""
    listed: dict[str, str] = {}
    lines = content.decode("utf-8", "replace").removesuffix("\n").split("\n")
    for number, line in enumerate(lines, 1):
        if (found := _LINE.fullmatch(line)) is None:
            if not line.startswith("#"):
                yield f"{MANIFEST}: line {number} is not a hash and a name"
        elif found[2] in listed:
            yield f"{MANIFEST}: line {number} lists {found[2]} again"
        else:
            listed[found[2]] = found[1]
    for name in sorted((listed.keys() | hashes.keys()) - {MANIFEST}):
        if name not in hashes:
            yield f"{name}: is listed in {MANIFEST}, but is not in the pack"
        elif name not in listed:
            yield f"{name}: is in the pack, but is not listed in {MANIFEST}"
        elif listed[name] != hashes[name]:
            yield f"{name}: its hash is not the one in {MANIFEST}, so one of the two was changed"
    # A manifest made again by sha256sum has no comments, and loses nothing by it.
    if versions is not None and [line for line in lines if line.startswith("#")] not in ([], _comments(versions)):
        yield f"{MANIFEST}: the versions at its top are not those that the pack records"


def _comments(versions: Mapping[str, str]) -> list[str]:
    return [f"# {name} {version}" for name, version in versions.items()]
