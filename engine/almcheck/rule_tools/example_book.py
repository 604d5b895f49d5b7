"""Writes an example out as a small book, and runs it as `almcheck check` would. `examples` judges the results."""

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
from almcheck.model.results.survival import BASE
from almcheck.model.tenor import TENOR, after
from almcheck.model.yamlfile import Document
from almcheck.rule_tools.entries import sheet_of
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import BLANK, Cited, Example
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE, GIVEN, PAST
from almcheck.rulebook.worksheets import Case, Classes
from almcheck.workflows.check import evaluate

# The reporting date of an example, unless its settings give another.
AS_OF = date(2026, 9, 30)
# A date may be written as steps from that day, such as +3m+1d.
_STEP = re.compile(f"([+-])({TENOR.pattern})")
_RELATIVE = re.compile(f"(?:{_STEP.pattern})+")
Row = dict[str, Any]


class Bench:
    """A folder in which examples are run. Each distinct book is written once, even if many rulebooks run it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._books: dict[str, Path] = {}

    def run(self, rulebook: FrontMatter, entry: Cited, example: Example) -> Results:
        """Raises Refusal as a real run does."""
        rows = _rows(entry, example)
        content = json.dumps(_settings(rulebook, entry, example, rows), default=_as_text)
        if content not in self._books:
            self._books[content] = _write(self._folder / str(len(self._books)), _dated(json.loads(content)))
        # The results' hash and list of differences are of no use here, and cost more than the run.
        unhashed = RulebookText(Document(rulebook.id, {}, {}), (self._folder,))
        book = open_book(self._books[content], text=unhashed, threads=1)
        return evaluate(book, _simplified(rulebook, example, rows))


@contextmanager
def open_bench() -> Iterator[Bench]:
    with TemporaryDirectory(prefix="almcheck-examples-") as folder:
        yield Bench(Path(folder))


def _settings(rulebook: FrontMatter, entry: Cited, example: Example, rows: list[Row]) -> dict[str, Any]:
    """The keys of the example's alm.yaml, with its rows and its policy still inside."""
    settings = {"name": "Example", "rulebook": "example", "as_of": AS_OF, **example.settings}
    # A class has no worksheet of its own, and any of them may test it.
    sheets = rulebook.worksheets if isinstance(entry, Case | Classes) else [sheet_of(rulebook, entry)]
    if to_prepare := sorted({sheet.prepared_as for sheet in sheets if sheet and sheet.prepared_as}):
        settings.setdefault("prepare", to_prepare)
    if rows:
        settings[rulebook.rows_key] = rows
    if example.policy is not None:
        settings["policy"] = example.policy
    return settings


def _simplified(rulebook: FrontMatter, example: Example, rows: list[Row]) -> FrontMatter:
    """The rulebook without what the example is not about."""
    alm = rulebook.asset_liability
    if alm is None:
        return rulebook
    if not any(map(_is_of_a_scenario, example.then)):
        # Stresses change no other figure, and take most of a small run's time.
        alm = alm.model_copy(update={"stresses": [], "reverse_stresses": []})
    if not any(row.get("coupon", 0) in (None, "") for row in rows):
        # Unless it writes a blank coupon on purpose, an example need not give each row a coupon of nothing.
        alm = alm.with_blank_coupons_as_nil()
    return alm


def _is_of_a_scenario(key: str) -> bool:
    return key.startswith(("challenge", "survival.")) and not key.startswith(f"survival.{BASE}.")


def _rows(entry: Cited, example: Example) -> list[Row]:
    """A rule's condition supplies what its example leaves out: the first head, and any fact that has one value."""
    rows = example.given if isinstance(example.given, list) else [example.given]
    if not isinstance(entry, Rule):
        return rows
    words = {name: test for name, test in entry.when.items() if isinstance(test, str)}
    # These four describe a cell, and are not what it holds.
    defaults = {name: word for name, word in words.items() if word not in (BLANK, PAST, FUTURE, GIVEN)}
    heads = entry.when.get("head")
    if isinstance(heads, list) and heads:
        defaults["head"] = heads[0]
    return [defaults | row for row in rows]


def _as_text(value: object) -> str:
    return format(value, "f") if isinstance(value, Decimal) else str(value)


def _dated(part: Any) -> Any:
    """Puts real dates in place of relative ones. `+3m+1d` is three months and then a day from `AS_OF`."""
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
    """Writes the policy and each table to a file of its own, and then an alm.yaml that names them. JSON is YAML."""
    folder.mkdir()
    if isinstance(settings.get("policy"), dict):
        (folder / "policy.yaml").write_text(json.dumps(settings["policy"], ensure_ascii=False), encoding="utf-8")
        settings["policy"] = "policy.yaml"
    for key, value in settings.items():
        if key.isidentifier() and _is_table(value):
            settings[key] = f"{key}.csv"
            _write_table(folder / settings[key], value)
    history = settings.get("history") or {}
    for key, value in history.items():
        if _is_table(value):
            history[key] = f"past_{key}.csv"
            _write_table(folder / history[key], [day for row in value for day in _repeated(row)])
    (folder / "alm.yaml").write_text(json.dumps(settings, ensure_ascii=False), encoding="utf-8")
    return folder / "alm.yaml"


def _repeated(row: Row) -> list[Row]:
    """In a history, a row with `until` stands for one `every` so often: by default, each day."""
    if "until" not in row:
        return [row]
    plain = {key: value for key, value in row.items() if key not in ("until", "every")}
    rows = []
    try:
        day = date.fromisoformat(row["date"])
        last = date.fromisoformat(row["until"])
        while day <= last:
            rows.append(plain | {"date": day.isoformat()})
            # At least a day, so that the loop ends.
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
