"""Writes an example out as a small book, and runs it as `almcheck check` would."""

import csv
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from almcheck.intake.book import open_book
from almcheck.model.results import Results
from almcheck.model.tenor import TENOR, after
from almcheck.model.yamlfile import Document
from almcheck.rule_tools.entries import sheet_of
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import BLANK, Cited, Example
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE, GIVEN, PAST
from almcheck.rulebook.worksheets import Case, Classes
from almcheck.workflows.check import evaluate

AS_OF = date(2026, 9, 30)
_STEP = re.compile(f"([+-])({TENOR.pattern})")
_RELATIVE = re.compile(f"(?:{_STEP.pattern})+")
Row = dict[str, Any]


class Bench:
    """Each distinct book is written once, however many rulebooks it is run under."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._books: dict[str, Path] = {}

    def run(self, rulebook: FrontMatter, entry: Cited, example: Example) -> Results:
        """Raises Refusal as a real run does."""
        key = "exposures" if rulebook.kind == "capital" else "positions"
        settings = {"name": "Example", "rulebook": "example", "as_of": AS_OF, **example.settings}
        sheets = [sheet_of(rulebook, entry)]
        sheets += rulebook.worksheets if isinstance(entry, Case | Classes) else []
        if asked := sorted({one.prepared_as for one in sheets if one and one.prepared_as}):
            settings.setdefault("prepare", asked)
        if rows := _rows(entry, example):
            settings[key] = rows
        if example.policy is not None:
            settings["policy"] = example.policy
        content = json.dumps(settings, default=_plain)
        if content not in self._books:
            self._books[content] = _write(self._folder / str(len(self._books)), _dated(json.loads(content)))
        if isinstance(rulebook, Rulebook) and not any(key.startswith("challenge") for key in example.then):
            # Stresses change no other figure, and take most of a small run's time.
            rulebook = rulebook.model_copy(update={"stresses": []})
        if isinstance(rulebook, Rulebook) and not any(row.get("coupon", 0) in (None, "") for row in rows):
            # An example that is about something else need not give each row a coupon of nothing.
            rulebook = rulebook.with_blank_coupons_as_nil()
        # The results' hash and list of differences are of no use here, and cost more than the run.
        unhashed = RulebookText(Document(rulebook.id, {}, {}), (self._folder,))
        return evaluate(open_book(self._books[content], text=unhashed, threads=1), rulebook)


@contextmanager
def open_bench() -> Iterator[Bench]:
    with TemporaryDirectory(prefix="almcheck-examples-") as folder:
        yield Bench(Path(folder))


def _rows(entry: Cited, example: Example) -> list[Row]:
    """A rule's condition supplies what its example leaves out: the first head, and any fact that has one value."""
    rows = example.given if isinstance(example.given, list) else [example.given]
    if not isinstance(entry, Rule):
        return rows
    words = {name: test for name, test in entry.when.items() if isinstance(test, str)}
    defaults = {name: word for name, word in words.items() if word not in (BLANK, PAST, FUTURE, GIVEN)}
    if isinstance(heads := entry.when.get("head"), list) and heads:
        defaults["head"] = heads[0]
    return [defaults | row for row in rows]


def _plain(value: object) -> str:
    return format(value, "f") if isinstance(value, Decimal) else str(value)


def _dated(part: Any) -> Any:
    """`+3m+1d` is three months and then a day from the examples' reporting date."""
    if isinstance(part, dict):
        return {key: _dated(value) for key, value in part.items()}
    if isinstance(part, list):
        return [_dated(value) for value in part]
    if not (isinstance(part, str) and _RELATIVE.fullmatch(part)):
        return part
    day = AS_OF
    try:
        for sign, tenor, *_ in _STEP.findall(part):
            day = after(day, tenor, back=sign == "-")
    except (ValueError, OverflowError):
        # Past the calendar's end: left as it is, for the reader to refuse.
        return part
    return day.isoformat()


def _write(folder: Path, settings: dict[str, Any]) -> Path:
    folder.mkdir()
    if isinstance(settings.get("policy"), dict):
        (folder / "policy.yaml").write_text(json.dumps(settings["policy"], ensure_ascii=False), encoding="utf-8")
        settings["policy"] = "policy.yaml"
    for key, value in settings.items():
        if key.isidentifier() and _is_table(value):
            settings[key] = f"{key}.csv"
            _write_table(folder / settings[key], value)
    for key, value in (history := settings.get("history") or {}).items():
        if _is_table(value):
            history[key] = f"past_{key}.csv"
            _write_table(folder / history[key], [day for row in value for day in _repeated(row)])
    (folder / "alm.yaml").write_text(json.dumps(settings, ensure_ascii=False), encoding="utf-8")
    return folder / "alm.yaml"


def _repeated(row: Row) -> list[Row]:
    """In a history, a row with `until` stands for one `every` so often: by default, each day."""
    if "until" not in row:
        return [row]
    plain, rows = {key: value for key, value in row.items() if key not in ("until", "every")}, []
    try:
        day, last = date.fromisoformat(row["date"]), date.fromisoformat(row["until"])
        while day <= last:
            rows.append(plain | {"date": day.isoformat()})
            day = max(after(day, row.get("every", "1d")), after(day, "1d"))
    except (KeyError, TypeError, ValueError, OverflowError):
        # For the reader to refuse.
        return [plain | {"date": f"{row.get('date')} to {row['until']}"}]
    return rows


def _is_table(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(row, dict) for row in value)


def _write_table(path: Path, rows: list[Row]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
