"""What an awaited file holds, in words by which the user can find this period's."""

from collections.abc import Iterator
from contextlib import suppress

from almcheck.folder.files import FILED, roles_of
from almcheck.folder.incoming.awaited import Awaited
from almcheck.folder.incoming.drafts import table_of_heads
from almcheck.folder.incoming.head_rows import HeadRows
from almcheck.folder.incoming.slots import LOOKUP, REGISTERS, Slot
from almcheck.folder.project import Folder
from almcheck.intake.source import Source
from almcheck.model.messages import Message, RulebookWords, joined
from almcheck.model.refusal import Refusal
from almcheck.model.wording import titled

_MOST_HEADS = 3
_MOST_HEADINGS = 6


def holdings(folder: Folder, file: Awaited) -> Iterator[tuple[str, str]]:
    """For each of its tables: what it holds, and its first headings."""
    for slot in file.slots:
        holds = _holds(folder, slot)
        headings = list(filter(None, slot.headings or slot.named))
        shown = ", ".join(headings[:_MOST_HEADINGS]) + ("…" if headings[_MOST_HEADINGS:] else "")
        yield titled(slot.sheet, holds) if slot.sheet else holds, shown


def _holds(folder: Folder, slot: Slot) -> str:
    source = slot.uses[0].source
    if slot.section == LOOKUP:
        return Message("More about the rows of {file}", file=source.file)
    if slot.section == "trial_balance":
        return Message("The trial balance")
    if slot.section not in REGISTERS:
        return roles_of(folder.rulebook).get(slot.section) or roles_of(None)[FILED]
    labels = {head.id: RulebookWords(head.label) for head in folder.rulebook.known_heads}
    heads = [labels[head] for head in dict.fromkeys(_heads(folder, slot, source)) if head in labels]
    if not heads:
        return Message("Accounts")
    return joined([*heads[:_MOST_HEADS], *(["…"] if heads[_MOST_HEADS:] else [])], "; ")


def _heads(folder: Folder, slot: Slot, source: Source) -> Iterator[str]:
    yield source.constants.get("head", "")
    yield from source.values.get("head", {}).values()
    for lookup in filter(None, [table_of_heads(source)]):
        with suppress(Refusal):
            yield from HeadRows(folder, lookup, source).heads
    if slot.shape:
        yield from sorted(slot.shape.cells_under(source.headings("head")[0]))
