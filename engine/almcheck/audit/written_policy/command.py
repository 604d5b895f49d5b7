"""What `almcheck policy` does: reads a document, and writes its proposals and the table into a folder.

A person confirms by editing proposed-policy.yaml there. So once that file has been edited it is the one that counts:
the table is made from it, and the document's proposals are not entered again.
"""

from copy import deepcopy
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from almcheck.audit.written_policy import proposed_file, table_files
from almcheck.audit.written_policy.entries import Entries
from almcheck.audit.written_policy.labels import figure_label, values_in_words
from almcheck.audit.written_policy.proposal import Proposal, proposal_from
from almcheck.audit.written_policy.reading.opening import content_of
from almcheck.audit.written_policy.table_files import PolicyTable, policy_table
from almcheck.model.messages import Message, lower_first
from almcheck.model.notation import yaml_text
from almcheck.model.notation.encodings import decode_file
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Document, Loc, read_yaml
from almcheck.report.sections.checklist import STANDINGS
from almcheck.rulebook.loading import checked_policy
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.whole_files import staged


@dataclass
class Outcome:
    table: PolicyTable
    written: list[Path]
    # Where the document and the policy file that was given disagree.
    differences: list[str] = field(default_factory=list)
    # The file of proposals had been edited, and was left as it was.
    has_kept_edits: bool = False


def read_policy(
    document: Path,
    rulebook: Rulebook,
    out: Path,
    *,
    as_of: date,
    existing: Path | None = None,
    confirmed_by: str | None = None,
    lang: str = "en",
) -> Outcome:
    """`existing` is a policy file to start from. It is never changed."""
    content = content_of(document, str(document))
    proposal = proposal_from(content, str(document), rulebook, as_of)
    target = out / proposed_file.NAME
    is_edited = target.is_file() and not proposed_file.is_unedited(decode_file(target.read_bytes()))
    earlier = _entries_in(target, rulebook) if target.is_file() else Entries()
    is_of_this_document = earlier.at(("written", "sha256")) == proposal.sha256
    _refuse_to_lose_work(target, existing, is_edited=is_edited, is_of_this_document=is_of_this_document)
    # The document stays beside the file that names it, so that a check can tell that it has not changed.
    copy = _free_name(out / document.name, content)
    differences: list[str] = []
    remarks: dict[Loc, str] = {}
    if confirmed_by is not None:
        entries = _confirmed(earlier if is_of_this_document else None, confirmed_by, target)
    elif is_edited:
        entries = earlier
    else:
        entries = _entries_in(existing, rulebook) if existing else Entries()
        remarks = _enter(entries, proposal, copy.name)
        differences = [
            Message("{figure}: {remark}", figure=figure_label(place, rulebook), remark=lower_first(remark))
            for place, remark in remarks.items()
            if place[0] != "duties"
        ]
    files: dict[Path, bytes] = {}
    if confirmed_by is not None and is_edited:
        # The file is written afresh, without the person's own comments.
        edited = target.read_bytes()
        files[_free_name(out / "proposed-policy.before-confirming.yaml", edited)] = edited
    if confirmed_by is not None or not is_edited:
        files[target] = proposed_file.as_text(entries, proposal, rulebook, remarks).encode()
    policy = checked_policy(
        _document_of(files[target], target) if target in files else read_yaml(target, str(target)), rulebook
    )
    table = policy_table(policy, entries, proposal, rulebook, as_of)
    files[out / table_files.WORKBOOK] = table_files.as_workbook(table, lang)
    files[out / table_files.PAGE] = table_files.as_page(table, lang)
    if not (is_edited or copy.exists()):
        files[copy] = content
    with staged() as stage:
        for path, written in files.items():
            stage.write(path, written)
    return Outcome(table, list(files), differences, has_kept_edits=target not in files)


def _entries_in(path: Path, rulebook: Rulebook) -> Entries:
    """A figure that a person has deleted is no longer proposed."""
    document = read_yaml(path, str(path))
    checked_policy(document, rulebook)
    return Entries(document.data, rulebook.offices)


def _document_of(content: bytes, path: Path) -> Document:
    return Document(str(path), *yaml_text.load(content.decode(), str(path)))


def _refuse_to_lose_work(target: Path, existing: Path | None, *, is_edited: bool, is_of_this_document: bool) -> None:
    is_its_own_start = existing is not None and target.exists() and existing.exists() and existing.samefile(target)
    if (is_edited and not is_of_this_document) or (is_its_own_start and not is_edited):
        problem = Message("this holds earlier work, and is not written over")
        remedy = Message("Give another folder with --out. To carry that work over, name this file with --policy.")
        raise Refusal(Fault(str(target), problem, remedy))


def _enter(entries: Entries, proposal: Proposal, name: str) -> dict[Loc, str]:
    """Gives a remark on each entry that this changes, or that the document does not bear out."""
    before = deepcopy(entries)
    remarks: dict[Loc, str] = {}
    for duty, entry in entries.take_document(name, proposal).items():
        finding = lower_first(STANDINGS[entry["finding"]])
        remarks["duties", duty] = (
            f"{Message('Under the earlier document: {finding}.', finding=finding)} {entry.get('note') or ''}"
        )
    for figure in proposal.figures:
        if figure.key not in entries.confirmed:
            entries.enter(figure, is_confirmed=False)
        if (held := before.values_under(figure.place)) and not before.agrees_with(figure.values):
            remarks[figure.place] = Message(
                "The document has {new}, and the policy file had {old}.",
                new=values_in_words(figure.values),
                old=values_in_words(held),
            )
    found = {place for figure in proposal.figures for place in figure.values}
    for place, text in before.values_under(("limits",)).items():
        if place not in found:
            remarks[place] = Message(
                "The policy file had {old}, which was not found in the document.", old=values_in_words({place: text})
            )
    return remarks


def _confirmed(entries: Entries | None, reader: str, target: Path) -> Entries:
    if not reader.strip():
        raise Refusal(
            Fault("--confirm", Message("nobody is named"), Message("Give the name of whoever read the policy."))
        )
    if entries is None:
        problem = Message("nothing has been proposed here from this document, so there is nothing to confirm")
        raise Refusal(
            Fault(str(target), problem, Message("Run the command without --confirm, and check what it proposes."))
        )
    for key, source in entries.proposed.items():
        entries.mark(key, source, is_confirmed=True)
    entries.sign(reader.strip(), date.today())
    return entries


def _free_name(path: Path, content: bytes) -> Path:
    """That path or a numbered one, at which nothing else would be written over."""
    number = 1
    free = path
    while free.exists() and content_of(free, str(free)) != content:
        number += 1
        free = path.with_stem(f"{path.stem}-{number}")
    return free
