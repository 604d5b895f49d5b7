"""observations.yaml: the auditor's ratings of almcheck's findings, their own observations, and the engagement."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from almcheck.intake.audit_folder import OBSERVATIONS, observations_file
from almcheck.intake.settings import Settings
from almcheck.intake.source import as_list
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.audit import Rating
from almcheck.model.yamlfile import Amount, Day, Document, Strict, read_yaml

# The ids of the observations that gather what waits for one input, and the exceptions of one kind, begin so.
MISSING = "missing."
VOUCHING = "vouching."
LONGEST_TITLE = 300
LONGEST_TEXT = 10_000
_MOST_ENTRIES = 500


def _in_lower_case(given: Any) -> Any:
    return given.strip().lower() if isinstance(given, str) else given


def _blank_as_none(given: Any) -> Any:
    return (given.strip() or None) if isinstance(given, str) else given


_Line = Annotated[Annotated[str, Field(max_length=LONGEST_TITLE)] | None, BeforeValidator(_blank_as_none)]
_Text = Annotated[Annotated[str, Field(max_length=LONGEST_TEXT)] | None, BeforeValidator(_blank_as_none)]


class Entry(Strict):
    """What the auditor says of one observation. Whatever is given takes the place of almcheck's proposal."""

    id: str = Field(min_length=1, description="Its own name, or the id of one of almcheck's observations.")
    checks: Annotated[list[str], BeforeValidator(as_list)] = Field([], description="The checks that it gathers.")
    title: _Line = Field(None, description="One of the auditor's own must have a title.")
    rating: Annotated[Rating | None, BeforeValidator(_in_lower_case)] = Field(None, description="The auditor's rating.")
    criteria: _Text = Field(None, description="What is required. It is added to what the checks require.")
    paragraph: _Line = Field(None, description="Where that is required.")
    condition: _Text = Field(None, description="What was found. It comes before what the checks found.")
    cause: _Text = Field(None, description="Why it happened.")
    effect: Annotated[Amount, Field(ge=0)] | None = Field(None, description="In rupees, whatever the book's unit.")
    consequence: _Text = Field(None, description="What that amount is, or the effect in words.")
    recommendation: _Text = Field(None, description="What should be done.")
    response: _Text = Field(None, description="What management says, and will do.")
    owner: _Line = Field(None, description="Who answers for it.")
    due: Day | None = Field(None, description="By when.")
    given_for: Day | None = Field(None, description="The reporting date of the audit that the response answers.")
    closed: _Text = Field(None, description="Why the auditor closes it. No check that still fails can be closed.")


class EngagementEntry(Strict):
    """What only the auditor can say."""

    auditor: _Line = Field(None, description="The office or the firm that signs.")
    prepared_by: _Line = Field(None, description="The designation of the one who prepared the report.")
    reviewed_by: _Line = Field(None, description="The designation of the one who reviewed it.")
    approved_by: _Line = Field(None, description="The designation of the one who approves it, if not the `auditor`.")
    addressed_to: _Line = Field(None, description="Such as the Audit Committee of the Board.")
    reference: _Line = Field(None, description="The report's number.")
    period_from: Day | None = Field(None, description="The first day of the period under audit.")
    report_date: Day | None = Field(None, description="The date of the report.")
    scope: _Text = Field(None, description="What the audit covered, beyond what almcheck tested.")
    opinion: _Text = Field(None, description="The auditor's opinion. almcheck gives none.")


class ObservationsFile(Strict):
    engagement: EngagementEntry = Field(EngagementEntry(), description="Who audits, for whom, and the opinion.")
    previous: str | None = Field(None, description="The last audit's audit.json, from the folder of alm.yaml.")
    observations: list[Entry] = Field([], max_length=_MOST_ENTRIES, description="Ratings, and the auditor's own.")


@dataclass(frozen=True)
class Notes:
    """The file as it was read. `document` knows the line of each key."""

    written: ObservationsFile
    document: Document

    @property
    def entries(self) -> list[Entry]:
        return self.written.observations


def read_notes(settings: Settings, folder: Path) -> Notes:
    """They are empty if the book has no file of observations."""
    name = observations_file(settings, folder)
    if not name:
        return notes_in(Document(OBSERVATIONS, None, {}))
    return notes_in(read_yaml(folder / name.replace("\\", "/"), name))


def notes_in(document: Document) -> Notes:
    """Raises Refusal with every fault that can be seen without the results."""
    written = document.parse(ObservationsFile)
    if faults := [*_repeats(written, document), *_half_responses(written, document)]:
        raise Refusal(*faults)
    return Notes(written, document)


def _repeats(written: ObservationsFile, document: Document) -> Iterator[Fault]:
    ids = set()
    gathered_by: dict[str, int] = {}
    for index, entry in enumerate(written.observations):
        if entry.id in ids:
            problem = Message("another observation has this id")
            yield document.fault(("observations", index, "id"), problem, Message("Rename one of them."), entry.id)
        ids.add(entry.id)
        for place, check in enumerate(entry.checks):
            if gathered_by.setdefault(check, index) != index:
                other = written.observations[gathered_by[check]]
                problem = Message("this check is already part of “{other}”", other=other.title or other.id)
                remedy = Message("Keep it in one observation.")
                yield document.fault(("observations", index, "checks", place), problem, remedy, check)


def _half_responses(written: ObservationsFile, document: Document) -> Iterator[Fault]:
    for index, entry in enumerate(written.observations):
        if (entry.owner or entry.due) and not entry.response:
            problem = Message("there is an owner or a date, and no response")
            remedy = Message("Write one, or clear the others.")
            yield document.fault(("observations", index, "response"), problem, remedy)
