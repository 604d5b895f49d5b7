"""The files of a run. Each format's libraries are imported only when it is asked for."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from almcheck.refusal import Fault, Refusal, suggest
from almcheck.report.json_file import to_json
from almcheck.report.look import Look
from almcheck.results import Results

__all__ = ["FORMATS", "Look", "Rendered", "render"]

FORMATS = {"pdf": "report.pdf", "html": "report.html", "xlsx": "statements.xlsx", "json": "results.json"}


@dataclass
class Rendered:
    """`files` by file name. `notices` are for the user, such as why a format could not be made."""

    files: dict[str, bytes] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)


def render(results: Results, formats: Iterable[str] = FORMATS, look: Look | None = None) -> Rendered:
    """The same results and look always give the same bytes."""
    wanted = set(formats)
    if unknown := sorted(wanted - set(FORMATS)):
        raise Refusal(*(Fault("--format", "is not a format", suggest(one, FORMATS), value=one) for one in unknown))
    rendered = Rendered()
    if "json" in wanted:
        rendered.files[FORMATS["json"]] = to_json(results)
    return rendered
