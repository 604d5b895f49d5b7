"""Saves what the user has said of each filed statement: where it is, its unit, and what its headings and rows mean."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from almcheck.folder.filed.entries import FiledEntry, filed_entries, place_key
from almcheck.folder.filed.recognising import entry_for, without_a_return_to_prepare
from almcheck.folder.filed.tables import tables_on_offer
from almcheck.folder.project import Folder, settings_of, spelt_in_full
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.filed.weighted_table import WEIGHTED
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# The keys of an entry that each have a control of their own.
PLAIN_KEYS = ("unit", "rows", "decimal_mark")


@dataclass(frozen=True)
class Answers:
    """For one statement. `place` is a `place_key`, or is empty if the statement is not given."""

    place: str
    # By the names in PLAIN_KEYS. One that the form does not have stays as it is.
    plain: Mapping[str, str] = field(default_factory=dict)
    # The letter or the heading of a worksheet's weighted column.
    weighted: str = ""
    # Each heading with its bucket, and each row with its line. An empty half means that nothing is said.
    headings: Sequence[tuple[str, str]] = ()
    rows: Sequence[tuple[str, str]] = ()


def save_filed(folder: Folder, answers: Mapping[str, Answers]) -> None:
    """`answers` are by the statement's key under `filed`. Nothing is saved unless all of them can be."""
    alm = folder.alm
    for entry in filed_entries(folder):
        if entry.statement in answers:
            alm = _with_entry(alm, entry.statement, _wanted(entry, answers[entry.statement]))
    settings = settings_of(alm)
    if folder.settings.filed and not (settings.filed or settings.positions or settings.policy or settings.history):
        problem = Message("without this return there would be nothing to check")
        remedy = Message("Add the accounts or another return first.")
        raise _refusal(next(iter(folder.settings.filed)), "file", problem, remedy)
    folder.save(without_a_return_to_prepare(folder, alm))


def _wanted(entry: FiledEntry, given: Answers) -> dict[str, Any] | None:
    """The whole of the statement's entry."""
    if not given.place:
        return None
    written = entry.folder.alm.at(("filed", entry.statement))
    before: dict[str, Any] = {"file": written} if isinstance(written, str) else dict(written or {})
    if given.place == entry.place and (entry.is_undecided or not entry.is_in_the_rulebook):
        return before
    if given.place == entry.place:
        wanted = {name: before.get(name) for name in ("file", "sheet", *PLAIN_KEYS)} | _meanings(entry, given)
    else:
        wanted = _in_another_place(entry, given.place)
    # What the form only repeats of the table that was read before does not carry over to another.
    for name, typed in given.plain.items():
        if typed.strip() != (getattr(entry.source, name, None) or ""):
            wanted[name] = typed.strip()
    return {name: value for name, value in wanted.items() if value}


def _in_another_place(entry: FiledEntry, place: str) -> dict[str, Any]:
    for table in tables_on_offer(entry.folder):
        if place_key(table) == place:
            return entry_for(entry.folder, [table], entry.source)
    problem = Message("this table is no longer in the folder")
    raise _refusal(entry.statement, "file", problem, Message("Choose another."))


def _meanings(entry: FiledEntry, given: Answers) -> dict[str, Any]:
    """The entry's `columns` and `values`."""
    columns = {} if entry.buckets else {WEIGHTED: given.weighted.strip()}
    for heading, bucket in _pairs(entry, "columns", given.headings, set(entry.buckets)).items():
        if bucket in columns:
            problem = Message("a bucket takes one heading")
            raise _refusal(entry.statement, "columns", problem, Message("Name the one that is misread."), heading)
        columns[bucket] = heading
    lines = _pairs(entry, "values", given.rows, {line_id for _, lines in entry.lines for line_id in lines})
    return {"columns": {name: text for name, text in columns.items() if text}, "values": lines and {"line": lines}}


def _pairs(entry: FiledEntry, section: str, pairs: Sequence[tuple[str, str]], known: set[str]) -> dict[str, str]:
    """What each heading or row is said to be. Of two answers for one, the later stands."""
    for text, meaning in pairs:
        if meaning and (meaning not in known or not text.strip()):
            problem = Message("only half of this has been chosen")
            raise _refusal(entry.statement, section, problem, Message("Choose both, or neither."))
    return {text: meaning for text, meaning in pairs if meaning}


def _with_entry(alm: YamlText, statement: str, wanted: dict[str, Any] | None) -> YamlText:
    """Only the keys that differ are written, so that the comments beside the others stay."""
    loc = ("filed", statement)
    written = alm.at(loc)
    if wanted in (written, {"file": written}):
        return alm
    if not written or not wanted:
        return alm.put(loc, wanted)
    alm = spelt_in_full(alm, loc)
    before = alm.at(loc)
    for name in dict.fromkeys([*wanted, *before]):
        if wanted.get(name) != before.get(name):
            alm = alm.put((*loc, name), wanted.get(name))
    return alm


def _refusal(statement: str, name: str, problem: str, remedy: str, value: str | None = None) -> Refusal:
    return Refusal(Fault("", problem, remedy, value=value, key=f"filed.{statement}.{name}"))
