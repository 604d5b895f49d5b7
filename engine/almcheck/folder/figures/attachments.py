"""The documents that a policy cites, and the report's logo: which the folder has, and the adding of another."""

import re
from itertools import count
from pathlib import PurePosixPath

from almcheck.folder.forms import Field
from almcheck.folder.project import Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.pack.names import objection
from almcheck.report.logo import logo_address

DOCUMENTS = "documents"
LARGEST_MEGABYTES = 50
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")
# What is taken for a document among the extracts. Under `documents`, every file is one.
_PAPERS = (".pdf", ".doc", ".docx", ".odt", ".rtf", *_PICTURES)


def attachments(folder: Folder) -> dict[str, dict[str, str]]:
    """For a document and for a picture: the files that may be chosen, each with its own name."""
    paths = [path for path in folder.root.glob("[!.]*") if path.suffix.lower() in _PAPERS]
    paths += folder.path(DOCUMENTS).glob("[!.]*")
    names = {path.relative_to(folder.root).as_posix(): path.name for path in sorted(paths) if path.is_file()}
    pictures = {name: shown for name, shown in names.items() if name.lower().endswith(_PICTURES)}
    return {"document": names, "picture": pictures}


def attach(folder: Folder, file_name: str, content: bytes) -> str:
    """Keeps a file under `documents`, and gives its path. Another file of that name is never replaced."""
    own_name = PurePosixPath(re.split(r"[/\\]", file_name)[-1].strip(". "))
    if not own_name.name or objection(own_name.name):
        raise Refusal(Fault(file_name, Message("a file cannot be kept under this name"), Message("Rename it.")))
    if not content:
        raise Refusal(Fault(own_name.name, Message("this file is empty"), Message("Choose another.")))
    if len(content) > LARGEST_MEGABYTES * 2**20:
        problem = Message("this file is over {size} MB", size=LARGEST_MEGABYTES)
        raise Refusal(Fault(own_name.name, problem, Message("Choose a smaller copy.")))
    name = f"{DOCUMENTS}/{own_name}"
    numbers = count(2)
    while folder.path(name).exists() and folder.path(name).read_bytes() != content:
        name = f"{DOCUMENTS}/{own_name.stem} ({next(numbers)}){own_name.suffix}"
    folder.save(files={name: content})
    return name


def attachment_faults(folder: Folder, question: Field, name: str) -> list[Fault]:
    """What a run or a pack would say of the file that a question names."""
    # A document may lie beside the policy, if that is in a folder of its own.
    places = [name, str(PurePosixPath(folder.policy.name).parent / name)] if question.in_policy else [name]
    try:
        if not any(folder.path(place).is_file() for place in places):
            remedy = Message("Add it again, or choose another.")
            return [question.fault(folder, Message("this file is not in the folder"), remedy, name)]
        if question.kind == "picture":
            logo_address(folder.path(name))
    except Refusal as refusal:
        return [question.fault(folder, fault.problem, fault.remedy, name) for fault in refusal.faults]
    return []
