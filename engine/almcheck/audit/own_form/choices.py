"""own-form.yaml: what the user has said of the form, for each statement. No check reads it."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, create_model

from almcheck.intake.filed.entries import given_lines
from almcheck.intake.settings import Settings
from almcheck.intake.source import WrittenUnit, as_list
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.yamlfile import Document, Strict, read_yaml

CHOICES_FILE = "own-form.yaml"
# The lender has nothing of this kind.
NIL = "nil"
# The row takes no figures, and is not to be reported.
NO_FIGURES = "no_figures"
# The row holds the lender's own limits, which stay as the form has them.
LIMIT = "limit"


class _Values(Strict):
    line: dict[str, Annotated[list[str], BeforeValidator(as_list)]] = Field({}, description="What each row is.")


class Choices(Strict):
    """Of one statement or worksheet."""

    unit: WrittenUnit | None = Field(None, description="Where the form states none.")
    interest: Literal["apart", "with_principal"] = Field("apart", description="Where projected interest is shown.")
    columns: dict[str, str] = Field({}, description="The heading of a bucket, or the letter of the weighted column.")
    values: _Values = _Values()

    def of_row(self, *names: str) -> list[str]:
        """What was said of the first of these names that has an entry."""
        said = {key(name): ids for name, ids in self.values.line.items()}
        return next((said[key(name)] for name in names if key(name) in said), [])


@dataclass(frozen=True)
class Asked:
    """What the command's options say. Each holds only where the form itself does not tell."""

    statement: str | None = None
    sheet: str | None = None
    unit: str | None = None
    currency: str | None = None
    decimals: int | None = None


class AllChoices:
    """What is said under `filed` in alm.yaml holds too, unless own-form.yaml says otherwise."""

    def __init__(self, path: Path, settings: Settings, statements: Collection[str]) -> None:
        self._document = read_yaml(path, path.name) if _has_content(path) else Document(path.name, {}, {})
        fields: dict[str, tuple[type[Choices], Choices]] = dict.fromkeys(statements, (Choices, Choices()))
        model = create_model("OwnForm", __base__=Strict, **fields)  # type: ignore[call-overload]
        self._own: dict[str, Choices] = dict(self._document.parse(model))
        self._filed = settings.filed

    def of(self, statement: str) -> Choices:
        own = self._own[statement]
        filed = self._filed.get(statement)
        if not filed:
            return own
        lines = {name: [line] for name, line in given_lines(filed).items()} | own.values.line
        columns = {name: filed.headings(name)[0] for name in filed.columns} | own.columns
        return own.model_copy(update={"columns": columns, "values": _Values(line=lines)})

    def refuse_unknown(self, statement: str, ids: Collection[str], columns: Collection[str]) -> None:
        if faults := list(self._unknown(statement, ids, columns)):
            raise Refusal(*faults)

    def _unknown(self, statement: str, ids: Collection[str], columns: Collection[str]) -> Iterator[Fault]:
        own = self._own[statement]
        for name, said in own.values.line.items():
            place = (statement, "values", "line", name)
            for unknown in (word for word in said if word not in ids):
                yield self._document.fault(place, Message("is not a line or a head"), suggest(unknown, ids), unknown)
        for unknown in (name for name in own.columns if name not in columns):
            problem = Message("is not a column that can be named")
            yield self._document.fault((statement, "columns"), problem, suggest(unknown, columns), unknown)

    def unused(self, statement: str, names: Collection[str]) -> list[str]:
        """The rows that own-form.yaml speaks of, and that are not among these."""
        on_the_form = set(map(key, names))
        return [name for name in self._own[statement].values.line if key(name) not in on_the_form]


def _has_content(path: Path) -> bool:
    """The file is empty once the page has taken back its last choice."""
    return path.is_file() and path.read_bytes().strip() not in (b"", b"{}")
