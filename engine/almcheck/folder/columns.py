"""The page's second step: what each heading of a table means, and the saving of that with its other settings."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field

from almcheck.folder.entries.cell_meanings import CellMeaning, give_meanings, refuse_unreadable
from almcheck.folder.entries.change import Change
from almcheck.folder.entries.deciding_heads import connect, decide_heads_by, no_longer_given
from almcheck.folder.entries.meanings import as_written, drop_needless_blanks, read_from, settle_own_names
from almcheck.folder.entries.plain import Entry, Reading, entry_at, reading_of, set_key, set_reading, with_entry
from almcheck.folder.entries.set_aside import SetAside
from almcheck.folder.entries.table_questions import every_question
from almcheck.folder.entries.table_questions import groups_of as groups_of
from almcheck.folder.entries.table_questions import unit_field as unit_field
from almcheck.folder.forms import changes
from almcheck.folder.labels import in_words
from almcheck.folder.tables import AccountTable
from almcheck.intake.layout import places
from almcheck.intake.namesakes import told_apart, without_number
from almcheck.intake.settings import UNDECIDED
from almcheck.model.columns import Column
from almcheck.model.messages import Message, lower_first
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed

FIRST_ROWS = 5
_ROWS_FOR_EXAMPLES = 50
_EXAMPLES = 3
_BALANCES = ("amount", "debit", "credit")
# By our column, the headings that it is read from.
Meanings = dict[str, list[str]]


@dataclass
class Heading:
    # With a number, as in "Balance #2", if several columns have it.
    text: str
    examples: list[str]
    # Our columns, as which it is read.
    meanings: list[str] = field(default_factory=list)
    # The lookup that it comes from, if any.
    file: str | None = None
    # For a heading that alm.yaml names and that is no one column of the files: why it is not.
    trouble: str = ""
    # Its meanings as the user last placed them. The first is under "Read as", and is blank if that was left so.
    placed: list[str] = field(default_factory=list)

    @property
    def boxes(self) -> list[str]:
        """Its meanings, each in the box in which it was chosen, so that the choice can be taken back there."""
        return self.placed if set(filter(None, self.placed)) == set(self.meanings) else self.meanings


def headings_of(table: AccountTable) -> list[Heading]:
    """The table's own, its lookups', and last those that are mapped and cannot be found.

    The heading of the codes stands for the table of heads.
    """
    headings = _in_the_files(table)
    by_text = {heading.text: heading for heading in headings}
    written = table.all_headings
    apart = told_apart(written)
    for column in table.columns:
        for text in _headings_read_as(table, column.name):
            found = places(text, written)
            if column.name == "head" and len(in_its_own := places(text, table.layout.headings)) == 1:
                found = in_its_own
            if len(found) == 1 and apart[found[0]] in by_text:
                by_text[apart[found[0]]].meanings.append(column.name)
            elif len(found) > 1 or (not found and (column.name in table.source.columns or column.name == "head")):
                by_text.setdefault(text, Heading(text, [], trouble=_trouble(found))).meanings.append(column.name)
    for text, placed in SetAside.of(table.folder).choices_of(table).boxes.items():
        if text in by_text:
            by_text[text].placed = placed
    return list(by_text.values())


def _trouble(found: Sequence[int]) -> Message:
    if found:
        return Message("Several columns have this heading. Give its meaning to one of them.")
    return Message("No column has this heading now. Give its meaning to another, or choose “Not read”.")


def _in_the_files(table: AccountTable) -> list[Heading]:
    layout = table.layout
    rows = list(table.first_rows(_ROWS_FOR_EXAMPLES).values())
    texts = iter(told_apart(table.all_headings))
    headings = [Heading(next(texts), _examples(rows, place)) for place in range(len(layout.headings))]
    if table.source.section_column:
        headings.append(Heading(next(texts), []))
    for lookup in table.lookups:
        top = lookup.layout.table.top[lookup.layout.start :]
        offered = [Heading(next(texts), _examples(top, place), file=lookup.name) for _, place in lookup.offered]
        if lookup is not table.head_lookup:
            headings += offered
    return [heading for heading in headings if heading.text]


def _headings_read_as(table: AccountTable, name: str) -> Sequence[str]:
    source = table.source
    layout = table.layout
    if name in source.constants:
        return []
    if name == "head":
        return [table.coded_by] if table.coded_by else []
    if name in source.columns:
        return source.headings(name)
    if name in layout.positions:
        return [layout.heading_at(place) for place in layout.places(name)]
    # A heading that is our column's own name is read as that column, unless it is mapped to another.
    mapped = {key(without_number(heading)) for column in source.columns for heading in source.headings(column)}
    return [] if key(name) in mapped else source.headings(name)


def _examples(rows: Sequence[Sequence[str]], place: int) -> list[str]:
    cells = (row[place].strip() for row in rows if place < len(row))
    return list(dict.fromkeys(filter(None, cells)))[:_EXAMPLES]


def save_columns(
    table: AccountTable,
    picks: Mapping[str, Sequence[str]],
    kept: Mapping[str, str],
    typed: Mapping[str, str],
    not_blank: Sequence[str] | None = None,
    cells: Sequence[CellMeaning] = (),
) -> Change:
    """`picks` has each heading's meanings. `kept` has, by heading, the values of the rows that count, with commas.

    `not_blank` are the headings under which such a row must have something. None leaves them as they are.
    """
    change = Change.to(table.folder, table.loc)
    entry = entry_at(change.alm, table.loc)
    former = deepcopy(entry)
    headings = headings_of(table)
    before = {
        column.name: [heading.text for heading in headings if column.name in heading.meanings]
        for column in table.columns
    }
    now = {column.name: _picked(table, column, headings, picks) for column in table.columns}
    # The answers were given for the columns as they were, so they go in before any column moves.
    answered = _answer(table, entry, typed)
    new_meanings = give_meanings(table, entry, cells)
    _keep_rows(table, entry, kept, not_blank)
    _remember_boxes(change, table, headings, picks)
    lost = {heading.text for heading in headings if heading.trouble}
    if moved := [name for name in now if now[name] != before[name]]:
        _move_columns(change, table, entry, {name: before[name] for name in moved}, now, lost)
    if moved or answered:
        drop_needless_blanks(entry, former)
        if table.is_ledger and not any(reading_of(entry, name).is_given for name in _BALANCES):
            # A check finds them by itself, whatever else their headings are read as.
            now = {name: texts for name, texts in now.items() if name not in _BALANCES}
        settle_own_names(entry, now, [heading.text for heading in headings if not heading.trouble])
    # An entry that nothing has changed stays in its short form. Either way, its guesses are now confirmed.
    change.alm = with_entry(change.alm.confirm(table.loc), table.loc, entry)
    # The table cannot be read on trial while its new table of heads is still unwritten.
    if new_meanings and not change.files:
        refuse_unreadable(change.table_at(table.loc), new_meanings)
    return change.save()


def _remember_boxes(
    change: Change, table: AccountTable, headings: Sequence[Heading], picks: Mapping[str, Sequence[str]]
) -> None:
    unusual = {}
    for heading in headings:
        first, *others = picks.get(heading.text, heading.boxes) or [""]
        placed = list(dict.fromkeys([first, *filter(None, others)]))
        usual = [column.name for column in table.columns if column.name in placed]
        if usual and placed != usual:
            unusual[heading.text] = placed
    if unusual or any(heading.placed for heading in headings):
        change.set_aside.choices_of(table).boxes = unusual


def _picked(
    table: AccountTable, column: Column, headings: Sequence[Heading], picks: Mapping[str, Sequence[str]]
) -> list[str]:
    """A heading that cannot be found gives way to one that is newly picked."""
    picked = [heading for heading in headings if column.name in picks.get(heading.text, heading.meanings)]
    if any(column.name not in heading.meanings for heading in picked):
        picked = [heading for heading in picked if not heading.trouble]
    texts = [heading.text for heading in picked]
    if len(texts) > 1 and column.kind not in ("money", "rate"):
        meaning = lower_first(in_words(column.name))
        problem = Message("{headings} cannot both be the {meaning}", headings=listed(texts), meaning=meaning)
        remedy = Message("Keep one. Only amounts and rates add up.")
        raise Refusal(Fault(table.file, problem, remedy, column=texts[-1]))
    return texts


def _answer(table: AccountTable, entry: Entry, typed: Mapping[str, str]) -> bool:
    """Puts into `entry` the answers that have changed, and says whether any had."""
    changed = changes(table.folder, every_question(table), typed)
    for question, value in changed:
        *sections, name = map(str, question.loc[len(table.loc) :])
        _set_within(entry, sections, name, value)
        if sections == ["constants"] and value and reading_of(entry, name).columns == UNDECIDED:
            _set_within(entry, ["columns"], name, None)
    return bool(changed)


def _set_within(mapping: Entry, sections: Sequence[str], name: str, value: str | None) -> None:
    if sections:
        inner = dict(mapping.get(sections[0], {}))
        _set_within(inner, sections[1:], name, value)
        set_key(mapping, sections[0], inner or None)
    else:
        set_key(mapping, name, value)


def _keep_rows(table: AccountTable, entry: Entry, kept: Mapping[str, str], not_blank: Sequence[str] | None) -> None:
    where = dict(entry.get("where", {}))
    for heading in dict.fromkeys([*table.source.where, *kept]):
        values = kept.get(heading, "").strip()
        if values != ", ".join(table.source.where.get(heading, ())):
            set_key(where, heading, [value.strip() for value in values.split(",")] if values else None)
    set_key(entry, "where", where or None)
    if not_blank is not None and list(not_blank) != table.source.not_blank:
        set_key(entry, "not_blank", list(not_blank) or None)


def _move_columns(
    change: Change, table: AccountTable, entry: Entry, before: Meanings, now: Meanings, lost: set[str]
) -> None:
    """`before` has only the columns whose headings change. `lost` are the headings that cannot be found."""
    choices = change.set_aside.choices_of(table)
    has_heads_by_code = "head" in before and not table.is_small
    if table.is_ledger and before.keys() & _BALANCES:
        _name_the_balances(table, entry)
    for name, headings in before.items():
        if name == "head" and has_heads_by_code:
            continue
        was = reading_of(entry, name)
        read_from(entry, choices, name, headings, now[name])
        reading = reading_of(entry, name)
        if now[name] and lost.intersection(headings):
            # The column has only been renamed, so its codes mean what they meant.
            set_reading(entry, name, Reading(columns=as_written(now[name]), values=was.values))
        elif not now[name]:
            _fall_back(change, table, entry, name)
        elif was.constants and not reading.constants:
            said = Message(
                "“{column}” is now read from {heading}. Its one value for every row is set aside.",
                column=in_words(name),
                heading=listed(now[name]),
            )
            change.said.append(said)
    if has_heads_by_code:
        own = told_apart(table.layout.headings)
        others = {name: [text for text in texts if text in own] for name, texts in now.items() if name != "head"}
        if table.is_ledger:
            others = {name: texts for name, texts in others.items() if name in (*_BALANCES, "currency")}
        decide_heads_by(change, table, entry, next(iter(now["head"]), None), others)


def _name_the_balances(table: AccountTable, entry: Entry) -> None:
    """A check finds a ledger's balances by itself only while none is named, so all are named before one changes."""
    for name in _BALANCES:
        if name in table.layout.positions and not reading_of(entry, name).is_given:
            set_reading(entry, name, Reading(columns=table.layout.heading(name)))


def _fall_back(change: Change, table: AccountTable, entry: Entry, name: str) -> None:
    """A column that has lost its heading has its former constant, or comes from the table of heads as that is now."""
    reading = reading_of(entry, name)
    if not all(places(heading, table.looked_up_headings) for heading in reading.headings):
        set_reading(entry, name, Reading())
    if table.head_lookup:
        connect(entry, [name], table.head_lookup)
    if name == "repayment" and not reading_of(entry, name).is_given:
        change.said.append(no_longer_given(name))
