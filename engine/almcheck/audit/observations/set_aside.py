"""What the auditor wrote on an observation that does not stand on this date. It is kept, and the auditor is told."""

from collections.abc import Collection, Iterable

from almcheck.audit.observations.carrying import parts_given
from almcheck.intake.observations import MISSING, VOUCHING, Entry
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import SetAside

# The follow-up of an earlier observation shows these.
IN_THE_FOLLOW_UP = ("closed", "response", "owner", "due")


def set_aside(entry: Entry, title: str, shown: Collection[str] = ()) -> SetAside:
    """`shown` are the parts that a report has, or had."""
    parts = [part for part in parts_given(entry) if part not in (*shown, "checks", "given_for")]
    return SetAside(id=entry.id, title=title, parts=parts)


def name_of(entry: Entry, results: Results) -> str:
    """In words, though the observation whose title it had is gone."""
    if entry.title:
        return entry.title
    if entry.id.startswith(VOUCHING):
        subject = entry.id.removeprefix(VOUCHING).replace("_", " ")
        return Message("The books do not agree with the documents: {subject}", subject=subject)
    name = entry.id.removeprefix(MISSING)
    for check in results.checks:
        test = check.id.removeprefix("board.")
        if check.id in (*entry.checks, name) or name in (test, test.removesuffix(f".{check.bucket}")):
            return check.title
    in_words = name.rpartition(".")[2].replace("_", " ")
    if entry.id.startswith(MISSING):
        return Message("Tests that could not be made: {subject}", subject=in_words)
    return name.replace(".", ": ").replace("_", " ")


def notices_of_set_aside(texts: Iterable[SetAside]) -> list[str]:
    return [
        sentences(
            Message(
                "What was written on “{title}” is not in the report, since no such finding stands on this date.",
                title=text.title,
            ),
            WithPageWording(
                Message("It is under the id {id}.", id=text.id),
                on_page=Message("You can move it or delete it among the observations."),
            ),
        )
        for text in texts
    ]
