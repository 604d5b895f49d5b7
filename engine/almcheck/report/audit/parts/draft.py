"""Says whether the report is still a draft, because something that only the auditor can write is not yet written."""

from almcheck.model.messages import Message
from almcheck.model.results.audit import AuditFile
from almcheck.model.wording import counted, listed
from almcheck.report.audit.parts.policy import unconfirmed_duties


def left_to_write(file: AuditFile) -> list[str]:
    """Management's responses are not among these: a report may be signed while one is awaited."""
    observations = [observation for observation in file.observations if not observation.withdrawn]
    lacking: list[str] = []
    if number := sum(not observation.rating for observation in observations):
        lacking.append(counted(number, "rating"))
    if number := sum(not observation.criteria for observation in observations):
        lacking.append(Message("the criteria of {observations}", observations=counted(number, "observation")))
    if number := sum(not observation.condition for observation in observations):
        lacking.append(Message("the condition of {observations}", observations=counted(number, "observation")))
    if number := sum(not observation.cause for observation in observations):
        lacking.append(counted(number, "cause"))
    if number := sum(not observation.recommendation for observation in observations):
        lacking.append(counted(number, "recommendation"))
    lacking += filter(None, [unconfirmed_duties(file.results)])
    engagement = file.engagement
    if not engagement.opinion:
        lacking.append(Message("an opinion"))
    if not engagement.auditor:
        lacking.append(Message("a name"))
    if not engagement.report_date:
        lacking.append(Message("the date"))
    carried = (
        [counted(number, "observation")] if (number := sum(bool(raised.carried) for raised in observations)) else []
    )
    if places := [*carried, *([Message("the engagement")] if engagement.carried else [])]:
        lacking.append(Message("a review of what is carried forward in {places}", places=listed(places)))
    return lacking


def draft_notice(file: AuditFile) -> str | None:
    lacking = left_to_write(file)
    if not lacking:
        return None
    return Message(
        "The auditor has still to give {matters}. Each place is marked in square brackets.", matters=listed(lacking)
    )
