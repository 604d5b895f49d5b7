"""Whether a pack's rulebook is the one that almcheck ships, judged by its content alone."""

from dataclasses import dataclass
from typing import Literal

from almcheck.resources import RULEBOOKS
from almcheck.rulebook.differences import Difference, differences
from almcheck.rulebook.folder import FRONT_FILE, RulebookText, read_rulebook, shipped_ids

_GRAVEST_FIRST = ("treatment", "citation", "wording", "examples")


@dataclass(frozen=True)
class Provenance:
    """`own` is the lender's rulebook, which its report declares. `altered` passes for a shipped one, and is not."""

    standing: Literal["shipped", "own", "altered"]
    says: str
    differences: list[str]


def provenance(text: RulebookText) -> Provenance:
    name, known = str(text.document.data.get("id")), shipped_ids()
    if name in known or text.shipped:
        return _claimed(text, name if name in known else text.folders[0].name)
    base = read_rulebook(text.folders[1], text.folders[1].parent) if len(text.folders) > 1 else None
    if base and (under := _claimed(base, text.folders[1].name)).standing == "altered":
        return Provenance("altered", f"{name} is the lender's own, and what it extends is not ours. {under.says}", [
            *under.differences, *_listed(_between(base, text), _GRAVEST_FIRST[:2])
        ])  # fmt: skip
    if base is None or text.folders[1].name not in known:
        shipped = [read_rulebook(RULEBOOKS / one) for one in known]
        base = min(shipped, key=lambda one: len(_between(one, text)))
    found = _listed(_between(base, text), _GRAVEST_FIRST[:2])
    against = f"{base.document.data['id']} in {'these treatments and citations:' if found else 'wording alone.'}"
    says = f"{name} is the lender's own rulebook, NOT one that almcheck ships. It differs from {against}"
    return Provenance("own", says, found)


def _claimed(text: RulebookText, name: str) -> Provenance:
    if name not in [path.parent.name for path in RULEBOOKS.glob(f"*/{FRONT_FILE}")]:
        return Provenance("altered", f"The pack says that almcheck ships {name}, but this almcheck does NOT.", [])
    shipped = read_rulebook(RULEBOOKS / name)
    if shipped.sha256 == text.sha256:
        return Provenance("shipped", f"{name} is the rulebook that almcheck ships (SHA-256 {text.sha256}).", [])
    found = _listed(_between(shipped, text), _GRAVEST_FIRST) or ["the order of entries, or the type of a value"]
    return Provenance("altered", f"The packed {name} is NOT the one that almcheck ships (shipped → packed):", found)


def _between(old: RulebookText, new: RulebookText) -> list[Difference]:
    return list(differences(old.document.data, new.document.data))


def _listed(found: list[Difference], kinds: tuple[str, ...]) -> list[str]:
    return [f"{kind}: {one}" for kind in kinds for one in found if one.kind == kind]
