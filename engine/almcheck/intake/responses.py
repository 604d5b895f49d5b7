"""responses.yaml: management's answer to each finding, kept from one period to the next. It changes no verdict."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from almcheck.intake.book import Book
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
    return read_yaml(folder / name.replace("\\", "/"), name).parse(Answers).findings


def responses_to(checks: Sequence[Check], book: Book) -> dict[str, Response]:
    """One that was given for a later date says nothing of this run."""
    if not (name := book.settings.responses):
        return {}
    book.reader.record(name, ROLE)
    given, as_of = read_answers(book.folder, name), book.settings.as_of
    found = {one.id: given[one.id] for one in checks if one.status != "pass" and one.id in given}
    return {check: Response(**dict(one)) for check, one in found.items() if (one.given_for or as_of) <= as_of}
