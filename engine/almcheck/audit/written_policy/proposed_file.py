"""proposed-policy.yaml: a policy file with the document's words beside each proposal."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from almcheck.audit.written_policy.entries import Entries, place_of_key
from almcheck.audit.written_policy.labels import values_in_words
from almcheck.audit.written_policy.proposal import Proposal, fingerprint
from almcheck.audit.written_policy.table_files import cited
from almcheck.model.messages import Message
from almcheck.model.notation.words import printable
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause, Policy

NAME = "proposed-policy.yaml"
# The last line has a fingerprint of the rest, by which a file that nobody has edited is known.
_SEAL = "# As almcheck wrote it: "
_NEEDS_NO_QUOTES = re.compile(r"(?!(?:null|true|false)$)(?:[a-z][a-z0-9_.-]*|\d[0-9a-z.-]*)")
_LONGEST_COMMENT = 200
_WIDTH = 116
_HOW_TO_CONFIRM = (
    Message("Read from the written policy. A figure counts for nothing while it is listed under `written.proposed`."),
    Message("1. Set each figure against the words beside it. Correct it, or delete it, if it is wrong."),
    Message("2. Under `duties`, give each a finding: met, partly_met, not_met or not_applicable."),
    Message(
        '3. Run the same command again with --confirm "your name". It confirms every figure that you have left in.'
    ),
)


def is_unedited(text: str) -> bool:
    body, _, seal = text.replace("\r\n", "\n").rpartition(_SEAL)
    return seal.strip() == fingerprint(body.encode())[:16]


def as_text(entries: Entries, proposal: Proposal, rulebook: Rulebook, remarks: Mapping[Loc, str]) -> str:
    """`remarks` are further comments, by the place that each stands beside."""
    comments = {
        place_of_key(key): _quotation(Clause.model_validate(source))
        for key, source in (entries.confirmed | entries.proposed).items()
    }
    comments |= {place: f"{remark} {comments.get(place, '')}" for place, remark in remarks.items()}
    lines = [f"# {line}" for line in _HOW_TO_CONFIRM]
    lines += [line for notice in proposal.notices for line in _comment(notice)]
    for section in sorted(entries.data.keys() - {"duties"}, key=list(Policy.model_fields).index):
        lines += ["", *_lines((section,), entries.data[section], comments)]
        if section == "limits":
            lines += _unplaced(proposal)
    if "limits" not in entries.data:
        lines += _unplaced(proposal)
    lines += ["", *_duties(entries, rulebook, comments)]
    body = "\n".join(lines) + "\n\n"
    # A person's confirmations and findings are never written over, so a file that has any is not sealed.
    return body if entries.has_decisions else f"{body}{_SEAL}{fingerprint(body.encode())[:16]}\n"


def _quotation(clause: Clause) -> str:
    words = textwrap.shorten(clause.words, _LONGEST_COMMENT, placeholder=" …")
    return f"{cited(clause)}: “{words}”" if cited(clause) else f"“{words}”"


def _comment(text: str, indent: str = "") -> list[str]:
    start = f"{indent}# "
    return textwrap.wrap(printable(text), _WIDTH, initial_indent=start, subsequent_indent=start)


def _lines(place: Loc, value: Any, comments: Mapping[Loc, str]) -> Iterator[str]:
    indent = "  " * (len(place) - 1)
    start = f"{indent}{_on_one_line(place[-1])}:"
    comment = f"  # {printable(comments[place]).strip()}" if place in comments else ""
    is_a_passage = isinstance(value, dict) and "words" in value
    # An entry of several values is on one line, so that deleting the line deletes it.
    if isinstance(value, dict) and value and not is_a_passage and not (comment and place[0] != "duties"):
        yield start + comment
        for name, inner in value.items():
            yield from _lines((*place, name), inner, comments)
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        yield start + comment
        yield from (f"{indent}  - {_on_one_line(member)}" for member in value)
    else:
        yield f"{start} {_on_one_line(value)}".rstrip() + comment


def _on_one_line(value: Any) -> str:
    if isinstance(value, dict):
        # Clause 4.10 must not be taken for the number 4.1.
        parts = {
            name: _quoted(str(inner)) if name == "clause" else _on_one_line(inner) for name, inner in value.items()
        }
        return "{" + ", ".join(f"{_on_one_line(name)}: {part or 'null'}" for name, part in parts.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_on_one_line, value)) + "]"
    if value is None or isinstance(value, bool):
        return {None: "", True: "yes", False: "no"}[value]
    text = str(value)
    if not isinstance(value, str) or _NEEDS_NO_QUOTES.fullmatch(text):
        return text
    return _quoted(text)


def _quoted(text: str) -> str:
    return "".join(char if char.isprintable() else " " for char in json.dumps(text, ensure_ascii=False))


def _unplaced(proposal: Proposal) -> Iterator[str]:
    if proposal.unplaced:
        yield ""
        yield from _comment(Message("These were not proposed. Enter any that is the Board's limit."))
    for entry in proposal.unplaced:
        figures = "; ".join(f"{figure.key}: {values_in_words(figure.values)}" for figure in entry.figures)
        yield from _comment(f"- {_quotation(entry.source)} {entry.reason} {f'({figures})' if figures else ''}")


def _duties(entries: Entries, rulebook: Rulebook, comments: Mapping[Loc, str]) -> Iterator[str]:
    """A duty with no passage has its place too, for a person who finds one."""
    if rulebook.duties:
        yield "duties:"
    for duty in rulebook.duties:
        entry = entries.at(("duties", duty.id)) or {}
        yield from _comment(f"{duty.title} ({duty.cite}). {duty.says}", "  ")
        if not entry:
            yield from _comment(Message("No passage was found."), "  ")
        yield from _lines(("duties", duty.id), {"finding": None} | entry, comments)
