"""Tells `verify` whether a pack's rulebook is the one that almcheck ships. Only its content counts, not its name."""

from dataclasses import dataclass
from typing import Literal

from almcheck.model.messages import Message, sentences
from almcheck.model.resources import RULEBOOKS
from almcheck.pack.names import about
from almcheck.pack.releases import RELEASED
from almcheck.rulebook.differences import differences
from almcheck.rulebook.folder import FRONT_FILE, RulebookText, read_rulebook, shipped_ids

# Every rulebook of a lender's own differs from a shipped one in these keys, so they are not listed.
_NAMING_KEYS = (("id",), ("extends",))
_KINDS = {
    "treatment": Message("treatment"),
    "citation": Message("citation"),
    "wording": Message("wording"),
    "examples": Message("examples"),
}


@dataclass(frozen=True)
class Provenance:
    """Where a packed rulebook comes from. Its `standing` is one of these:

    shipped: the one that this version ships.
    own: the lender's own, as its report declares.
    altered: it is, or extends, a text that claims to be a shipped one and is not.
    earlier: it is, or extends, the text that the pack's own release shipped, which has since been changed.
    """

    standing: Literal["shipped", "own", "altered", "earlier"]
    says: str
    differences: list[str]


def provenance(text: RulebookText, maker: str = "") -> Provenance:
    """`maker` is the version of almcheck that made the pack."""
    name = str(text.document.data.get("id"))
    if name in shipped_ids():
        return _test_claim(text, name, maker)
    if text.shipped:
        return _test_claim(text, text.folders[0].name, maker)
    return _of_own_rulebook(text, name, maker)


def _of_own_rulebook(text: RulebookText, name: str, maker: str) -> Provenance:
    """It is compared with the shipped rulebook that it extends, or else with the one that it is most like."""
    base = None
    if len(text.folders) > 1:
        extended_folder = text.folders[1]
        extended = read_rulebook(extended_folder, extended_folder.parent)
        of_extended = _test_claim(extended, extended_folder.name, maker)
        if of_extended.standing != "shipped":
            return _on_another_text(name, _changes(extended, text), of_extended)
        if extended_folder.name in shipped_ids():
            base = extended
    if base is None:
        all_shipped = [read_rulebook(RULEBOOKS / shipped_id) for shipped_id in shipped_ids()]
        base = min(all_shipped, key=lambda shipped: len(_changes(shipped, text)))
    changes = _changes(base, text)
    if changes:
        how = Message("It differs from {rulebook} thus (shipped → packed):", rulebook=base.document.data["id"])
    else:
        how = Message("It differs from {rulebook} in name alone.", rulebook=base.document.data["id"])
    is_own = Message("{name} is the lender's own rulebook, NOT one that almcheck ships.", name=name)
    return Provenance("own", sentences(is_own, how), changes)


def _on_another_text(name: str, own_changes: list[str], extended: Provenance) -> Provenance:
    """For a lender's own rulebook that extends a text which this version does not ship."""
    if extended.standing == "altered":
        says = Message("{name} is the lender's own rulebook, and extends a rulebook that was altered.", name=name)
    else:
        says = Message("{name} is the lender's own rulebook, and extends an earlier text.", name=name)
    changes = [Message("in {rulebook}, {change}", rulebook=name, change=change) for change in own_changes]
    return Provenance(extended.standing, sentences(says, extended.says), [*changes, *extended.differences])


def _test_claim(text: RulebookText, name: str, maker: str) -> Provenance:
    """Tests the claim that the text is the shipped rulebook of that name."""
    if name not in [path.parent.name for path in RULEBOOKS.glob(f"*/{FRONT_FILE}")]:
        says = Message("The pack says that almcheck ships {name}, but this almcheck does NOT.", name=name)
        return Provenance("altered", says, [])
    shipped = read_rulebook(RULEBOOKS / name)
    if shipped.sha256 == text.sha256:
        says = Message("{name} is the rulebook that almcheck ships (SHA-256 {hash}).", name=name, hash=text.sha256)
        return Provenance("shipped", says, [])
    changes = _changes(shipped, text)
    if not changes:
        changes = [Message("its id, what it extends, the order of its entries or the type of a value")]
    if RELEASED.get(maker, {}).get(name) == text.sha256:
        says = Message(
            "The packed {name} is the one that almcheck {maker} shipped. This version's differs (shipped → packed):",
            name=name,
            maker=maker,
        )
        return Provenance("earlier", says, changes)
    says = Message("The packed {name} is NOT the one that almcheck ships (shipped → packed):", name=name)
    return Provenance("altered", says, changes)


def _changes(old: RulebookText, new: RulebookText) -> list[str]:
    """Changes of treatment come first, as only they can alter a figure."""
    changes = [
        change for change in differences(old.document.data, new.document.data) if change.path not in _NAMING_KEYS
    ]
    changes.sort(key=lambda change: change.kind != "treatment")
    return [about(_KINDS[change.kind], change.text) for change in changes]
