"""Whether a pack's rulebook is the one that almcheck ships, judged by its content alone."""

from dataclasses import dataclass
from typing import Literal

from almcheck.model.resources import RULEBOOKS
from almcheck.pack.releases import RELEASED
from almcheck.rulebook.differences import differences
from almcheck.rulebook.folder import FRONT_FILE, RulebookText, read_rulebook, shipped_ids

_NAMES = (("id",), ("extends",))


@dataclass(frozen=True)
class Provenance:
    """`own` is the lender's rulebook, which its report declares. `altered` passes for a shipped one, and is not.

    `earlier` is, or extends, the text that the release which made the pack shipped, and which has since been changed.
    """

    standing: Literal["shipped", "own", "altered", "earlier"]
    says: str
    differences: list[str]


def provenance(text: RulebookText, maker: str = "") -> Provenance:
    """`maker` is the version of almcheck that made the pack."""
    name, known = str(text.document.data.get("id")), shipped_ids()
    if name in known or text.shipped:
        return _claimed(text, name if name in known else text.folders[0].name, maker)
    base = read_rulebook(text.folders[1], text.folders[1].parent) if len(text.folders) > 1 else None
    if base and (under := _claimed(base, text.folders[1].name, maker)).standing != "shipped":
        kind = "a rulebook that was altered" if under.standing == "altered" else "an earlier text"
        says = f"{name} is the lender's own rulebook, and extends {kind}. {under.says}"
        own = [f"in {name}, {one}" for one in _between(base, text)]
        return Provenance(under.standing, says, [*own, *under.differences])
    if base is None or text.folders[1].name not in known:
        base = min((read_rulebook(RULEBOOKS / one) for one in known), key=lambda one: len(_between(one, text)))
    found = _between(base, text)
    against = f"{base.document.data['id']} {'thus (shipped → packed):' if found else 'in name alone.'}"
    says = f"{name} is the lender's own rulebook, NOT one that almcheck ships. It differs from {against}"
    return Provenance("own", says, found)


def _claimed(text: RulebookText, name: str, maker: str) -> Provenance:
    if name not in [path.parent.name for path in RULEBOOKS.glob(f"*/{FRONT_FILE}")]:
        return Provenance("altered", f"The pack says that almcheck ships {name}, but this almcheck does NOT.", [])
    shipped = read_rulebook(RULEBOOKS / name)
    if shipped.sha256 == text.sha256:
        return Provenance("shipped", f"{name} is the rulebook that almcheck ships (SHA-256 {text.sha256}).", [])
    found = _between(shipped, text) or ["its id, what it extends, the order of its entries or the type of a value"]
    if RELEASED.get(maker, {}).get(name) == text.sha256:
        says = f"The packed {name} is the one that almcheck {maker} shipped. This version's differs (shipped → packed):"
        return Provenance("earlier", says, found)
    return Provenance("altered", f"The packed {name} is NOT the one that almcheck ships (shipped → packed):", found)


def _between(old: RulebookText, new: RulebookText) -> list[str]:
    found = [one for one in differences(old.document.data, new.document.data) if one.path not in _NAMES]
    return [f"{one.kind}: {one}" for one in sorted(found, key=lambda one: one.kind != "treatment")]
