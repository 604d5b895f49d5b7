"""observations.yaml: the auditor's ratings of almcheck's findings, their own observations, and the engagement."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, Field

from almcheck.intake.audit_folder import OBSERVATIONS, observations_file
from almcheck.intake.settings import Settings
from almcheck.intake.source import as_list
from almcheck.intake.typed_amounts import typed_amount
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.results.audit import Rating
from almcheck.model.wording import long_date
from almcheck.model.yamlfile import Day, Document, Strict, as_amount, as_day, read_yaml

# The ids of the observations that gather what waits for one input, and the exceptions of one kind, begin so.
MISSING = "missing."
VOUCHING = "vouching."
LONGEST_TITLE = 300
LONGEST_TEXT = 10_000
_MOST_ENTRIES = 500
# The parts that speak of one date. Written for an earlier one, they are carried forward until they are kept.
DatedPart = Literal[
    "title", "rating", "criteria", "paragraph", "condition", "cause", "effect", "consequence", "recommendation",
    "response", "closed", "withdrawn", "replaces_condition", "reference", "period_from", "scope", "opinion",
]  # fmt: skip
DATED_PARTS: tuple[DatedPart, ...] = get_args(DatedPart)
_NAMES = ("owner", "auditor", "addressed_to", "prepared_by", "reviewed_by", "approved_by")
_FREE_TEXTS = {*DATED_PARTS, *_NAMES} - {"rating", "effect", "period_from"}


def _in_lower_case(given: Any) -> Any:
    return given.strip().lower() if isinstance(given, str) else given


def _blank_as_none(given: Any) -> Any:
    return (given.strip() or None) if isinstance(given, str) else given


def _in_rupees(given: Any) -> Decimal:
    figure = typed_amount(given, bare_unit="rupees", written_in="rupees") if isinstance(given, str) else given
    try:
        return as_amount(figure)
    except InvalidValue:
        remedy = Message("Write it in figures, such as 1,35,000.50 or 2.5 crore.")
        raise InvalidValue(Message("this is not an amount"), remedy) from None


def _by_part(given: Any) -> Any:
    """One date stands for every part."""
    return given if isinstance(given, dict) else dict.fromkeys(DATED_PARTS, as_day(given)) if given else {}


_Rupees = Annotated[Decimal, BeforeValidator(_in_rupees), Field(ge=0)]
_Dates = Annotated[dict[DatedPart, Day], BeforeValidator(_by_part)]
_WRITTEN_FOR = "The reporting date for which it was written or last kept: one date, or a date for each part."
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
    effect: _Rupees | None = Field(None, description="In rupees, whatever the book's unit, or as in 2.5 crore.")
    consequence: _Text = Field(None, description="What that amount is, or the effect in words.")
    recommendation: _Text = Field(None, description="What should be done.")
    response: _Text = Field(None, description="What management says, and will do.")
    owner: _Line = Field(None, description="Who answers for it.")
    due: Day | None = Field(None, description="By when.")
    given_for: Day | None = Field(None, description="The reporting date of the audit that the response answers.")
    closed: _Text = Field(None, description="Why the auditor closes it. No check that still fails can be closed.")
    withdrawn: _Text = Field(None, description="Why it is no finding. It is still listed, and changes no verdict.")
    replaces_condition: _Text = Field(None, description="Why `condition` takes the place of what the checks found.")
    written_for: _Dates = Field({}, description=_WRITTEN_FOR)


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
    written_for: _Dates = Field({}, description=_WRITTEN_FOR)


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
    faults = [*document.cut_texts(_FREE_TEXTS), *_repeats(written, document), *_halves(written, document)]
    if faults:
        raise Refusal(*faults)
    return Notes(written, document)


def misdated(notes: Notes, as_of: date) -> dict[str, Fault]:
    """The dates of the engagement that this reporting date rules out, by their keys."""
    engagement = notes.written.engagement
    problems = {}
    if engagement.report_date and engagement.report_date < as_of:
        problems["report_date"] = Message("the report is dated before the reporting date, {day}", day=long_date(as_of))
    if engagement.period_from and engagement.period_from > as_of:
        problems["period_from"] = Message("the period starts after the reporting date, {day}", day=long_date(as_of))
    remedy = Message("Correct it, or clear it.")
    return {
        key: notes.document.fault(("engagement", key), problem, remedy, getattr(engagement, key))
        for key, problem in problems.items()
    }


def unread_notes(settings: Settings, folder: Path) -> list[str]:
    """A notice, if a file of observations lies beside alm.yaml and is not the one that is read."""
    beside = folder / Path(OBSERVATIONS).name
    read = observations_file(settings, folder)
    if not beside.is_file() or (read and (folder / read.replace("\\", "/")).resolve() == beside.resolve()):
        return []
    unread = Message(
        "The file {file} beside the settings is not read, so nothing in it is in the report.", file=beside.name
    )
    remedy = WithPageWording(
        Message("To use it, name it under `observations` in alm.yaml."),
        on_page=Message("To use what it says, enter that under Audit."),
    )
    return [sentences(unread, remedy)]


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


def _halves(written: ObservationsFile, document: Document) -> Iterator[Fault]:
    for index, entry in enumerate(written.observations):
        if (entry.owner or entry.due) and not entry.response:
            problem = Message("there is an owner or a date, and no response")
            remedy = Message("Write one, or clear the others.")
            yield document.fault(("observations", index, "response"), problem, remedy)
        if entry.replaces_condition and not entry.condition:
            problem = Message("nothing is given in place of what the tests found")
            remedy = Message("Write what you found, or clear the reason.")
            yield document.fault(("observations", index, "condition"), problem, remedy)
