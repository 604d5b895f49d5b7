"""What the policy's lists share, such as its stresses and its sources of funding: naming an entry, and saving."""

import re
from collections.abc import Collection
from itertools import count

from almcheck.folder.forms import save_checked
from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.refusal import Refusal
from almcheck.rulebook.loading import checked_policy

_LONGEST_ID = 40


def new_id(title: str, kind: str, taken: Collection[str]) -> str:
    """It is made from the title, or from the `kind` of entry if the title has no English letter to begin with."""
    stem = "-".join(re.findall("[a-z0-9]+", title.lower()))[:_LONGEST_ID].strip("-")
    stem = stem if stem[:1].isalpha() else f"{kind}-{stem}".strip("-")
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name not in taken)


def save_policy(folder: Folder, policy: YamlText) -> None:
    """A fault that the files had already must not stand in the way, or two faulty entries could never be mended."""
    if policy is folder.policy:
        return
    if not policy.text.strip():
        # The entry was all that the policy held, and a check tells an empty policy from none.
        folder.save(folder.alm.put(("policy",), None), policy)
        return
    try:
        save_checked(folder, folder.alm, policy)
    except Refusal:
        if not _is_refused(folder):
            raise
        folder.save(folder.alm.put(("policy",), policy.name), policy)


def _is_refused(folder: Folder) -> bool:
    try:
        checked_policy(folder.policy.document, rules_of(folder))
    except Refusal:
        return True
    return False
