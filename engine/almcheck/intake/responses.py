"""responses.yaml: management's answer to each finding, kept from one period to the next. It changes no verdict."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from almcheck.intake.book import Book
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.responses import Response
from almcheck.model.yamlfile import Day, Strict, read_yaml

ROLE = "responses"


class Answer(Strict):
    response: str = Field(description="What management says, and will do.")
    owner: str | None = Field(None, description="Who answers for it.")
    due: Day | None = Field(None, description="By when.")
    given_for: Day | None = Field(None, description="The reporting date of the run that it answers.")


class Answers(Strict):
    findings: dict[str, Answer] = Field({}, description="By the id of the check.")


def read_answers(folder: Path, name: str) -> dict[str, Answer]:
    document = read_yaml(folder / name.replace("\\", "/"), name)
    if faults := list(document.cut_texts(("response", "owner"), allows_remarks=True)):
        raise Refusal(*faults)
    return document.parse(Answers).findings


def responses_to(checks: Sequence[Check], book: Book) -> dict[str, Response]:
    """The response to each check that did not pass, by the check's id. One given for a later date is left out."""
    file = book.settings.responses
    if not file:
        return {}
    book.reader.record(file, ROLE)
    answers = read_answers(book.folder, file)
    responses = {}
    for check in checks:
        answer = answers.get(check.id)
        if answer is None or check.status == "pass":
            continue
        if answer.given_for is None or answer.given_for <= book.settings.as_of:
            responses[check.id] = Response(**dict(answer))
    return responses
