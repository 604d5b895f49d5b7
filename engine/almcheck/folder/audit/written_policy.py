"""The written policy of a period: adding its document, and what the page remembers of it.

Its proposals go into the policy file, marked as proposed, so that the checklist and the checks speak of this document.
A figure that they replace is remembered and shown. One that was typed in comes back if the proposal is rejected.
"""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from pathlib import Path, PurePosixPath

from pydantic import BaseModel, ValidationError

from almcheck.audit.written_policy.entries import Entries, as_data
from almcheck.audit.written_policy.figures.found import Figure
from almcheck.audit.written_policy.proposal import Proposal, proposal_from, with_policies
from almcheck.folder.figures.attachments import attach, attachments
from almcheck.folder.project import CHOICES, Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import as_written
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.folder import find_folder, read_rulebook
from almcheck.rulebook.loading import checked_policy
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.check import load

_MEMORY = f"{CHOICES}/written-policy.json"
# These are written afresh as a whole. Every other section is edited in place, so that it keeps its comments.
_OUR_SECTIONS = ("written", "duties")
_PAPERS = (".docx", ".pdf", ".doc", ".odt", ".rtf")


class Memory(BaseModel):
    """What the policy file has no place for."""

    # Keys of figures: those that a person rejected, and those that were typed before any document gave them.
    rejected: list[str] = []
    typed: list[str] = []
    # The documents that were the policy before this one.
    replaced: list[str] = []
    # By duty: its finding and its note under the document before this one.
    earlier_findings: dict[str, tuple[str, str]] = {}
    # By duty: the words of the passages on which that finding rested.
    earlier_passages: dict[str, list[str]] = {}
    # By the key of a figure: the values that a proposal has replaced, each with its place.
    earlier_figures: dict[str, list[tuple[Loc, str]]] = {}

    def replaced_by(self, figure: Figure) -> dict[Loc, str]:
        return dict(self.earlier_figures.get(figure.key, ()))


def memory_of(folder: Folder) -> Memory:
    with suppress(ValidationError):
        return Memory.model_validate_json(folder.content(_MEMORY))
    return Memory()


def unread_papers(folder: Folder) -> list[str]:
    """The Word files and PDFs that lie among the extracts, and that the policy file does not name."""
    named = {*folder.documents(), *memory_of(folder).replaced} if folder.started else set()
    return [name for name in papers_in(folder) if "/" not in name and name not in named]


def papers_in(folder: Folder) -> dict[str, str]:
    """Each with the name by which it is shown."""
    return {name: shown for name, shown in attachments(folder)["document"].items() if name.lower().endswith(_PAPERS)}


def document_of(folder: Folder) -> str | None:
    """The document that the policy names. It may lie beside the policy file, or beside alm.yaml."""
    named = folder.policy.at(("written", "document"))
    if not named:
        return None
    beside_the_policy = str(PurePosixPath(folder.policy.name).parent / str(named))
    return beside_the_policy if folder.path(beside_the_policy).is_file() else str(named)


def read(
    content: bytes, name: str, rulebook: str, root: Path, as_of: date, _progress: Callable[[int, int], None]
) -> Proposal:
    """Runs in a child process. The page has already found the rulebook."""
    home = find_folder(rulebook, root)
    assert home
    return proposal_from(content, name, with_policies(load(read_rulebook(home))), as_of)


def add_document(folder: Folder, file_name: str, content: bytes, proposal: Proposal) -> None:
    entries = entries_of(folder)
    memory = memory_of(folder)
    _drop_another_rulebooks(entries, memory, with_policies(folder.rulebook))
    is_another = entries.at(("written", "sha256")) != proposal.sha256
    from_a_document = entries.proposed | entries.confirmed
    held = [name for name in papers_in(folder) if _has_content(folder.path(name), content)]
    lapsed = entries.take_document(held[0] if held else attach(folder, file_name, content), proposal)
    if is_another:
        findings = {duty: (entry["finding"], str(entry.get("note") or "")) for duty, entry in lapsed.items()}
        replaced = [*memory.replaced, *filter(None, [document_of(folder)])]
        passages = {duty: [str(old["words"]) for old in entry.get("passages") or ()] for duty, entry in lapsed.items()}
        memory = Memory(
            typed=memory.typed,
            replaced=replaced,
            earlier_findings=memory.earlier_findings | findings,
            earlier_passages=memory.earlier_passages | passages,
            earlier_figures={key: old for key, old in memory.earlier_figures.items() if key in memory.typed},
        )
    for figure in proposal.figures:
        if figure.key in entries.confirmed or figure.key in memory.rejected:
            continue
        if entries.values_under(figure.place) and figure.key not in (*from_a_document, *memory.typed):
            memory.typed.append(figure.key)
        propose(entries, memory, figure)
    save_entries(folder, entries, memory)


def propose(entries: Entries, memory: Memory, figure: Figure) -> None:
    """Enters it as a proposal, unless that would take out some other figure which a person typed or confirmed."""
    held = entries.values_under(figure.place)
    if any(key in memory.typed or key not in entries.proposed for key in entries.displaced_by(figure)):
        if held:
            entries.mark(figure.key, as_data(figure.source))
        return
    if held and not entries.agrees_with(figure.values):
        memory.earlier_figures.setdefault(figure.key, list(held.items()))
    entries.enter(figure, is_confirmed=False)


def _drop_another_rulebooks(entries: Entries, memory: Memory, rulebook: Rulebook) -> None:
    """After a change of rulebook, the other's duties have no place, and its figures may name other buckets."""
    known = {duty.id for duty in rulebook.duties}
    if known.issuperset(entries.at(("duties",)) or ()):
        return
    # A duty of the same name may ask something else here, so no finding is kept.
    entries.put(("duties",), None)
    memory.earlier_findings.clear()
    for key in (entries.proposed | entries.confirmed).keys() - set(memory.typed):
        entries.remove(key)
    for key, source in entries.confirmed.items():
        entries.mark(key, source)
    entries.put(("written", "confirmed"), None)


def _has_content(path: Path, content: bytes) -> bool:
    return path.stat().st_size == len(content) and path.read_bytes() == content


def entries_of(folder: Folder) -> Entries:
    return Entries(folder.policy.data, with_policies(folder.rulebook).offices)


def save_entries(folder: Folder, entries: Entries, memory: Memory) -> None:
    policy = edited_policy(folder, entries)
    folder.save(folder.alm.put(("policy",), policy.name), policy, files={_MEMORY: memory.model_dump_json().encode()})


def edited_policy(folder: Folder, entries: Entries) -> YamlText:
    """The policy file with these entries. It is refused if they do not fit the rulebook."""
    policy = folder.policy
    for section in dict.fromkeys([*(policy.data or {}), *entries.data]):
        wanted = entries.at((section,))
        if section not in _OUR_SECTIONS:
            policy = _edited(policy, (section,), wanted)
        elif as_written(wanted) != as_written(policy.at((section,))):
            policy = policy.put((section,), None).put((section,), wanted)
    # The policy alone is tested, so that a fault elsewhere in the settings does not hold up this screen.
    checked_policy(policy.document, with_policies(folder.rulebook))
    return policy


def _edited(text: YamlText, place: Loc, wanted: object) -> YamlText:
    held = text.at(place)
    if not (isinstance(held, dict) and isinstance(wanted, dict)):
        return text.put(place, wanted)
    for name in dict.fromkeys([*wanted, *held]):
        text = _edited(text, (*place, name), wanted.get(name))
    return text
