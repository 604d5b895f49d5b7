"""The page's second step: what each heading of a table means, and what else alm.yaml says of how to read it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from almcheck.folder.contents import contents_of
from almcheck.folder.forms import YES_NO, Field, Group, changes
from almcheck.folder.labels import FILE_SETTINGS, choices_of, in_words
from almcheck.folder.project import spelt_in_full
from almcheck.folder.tables import AccountTable, offered_headings
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.layout import places
from almcheck.intake.settings import RUPEES_IN
from almcheck.model.columns import Column
from almcheck.model.messages import Message, RulebookWords, lower_first
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed, titled
from almcheck.setup.meanings import is_coded

FIRST_ROWS = 5
_ROWS_FOR_EXAMPLES = 50
_EXAMPLES = 3


@dataclass
class Heading:
    text: str
    examples: list[str]
    # Our columns, as which it is read.
    meanings: list[str] = field(default_factory=list)
    # The lookup that it comes from, if any.
    file: str | None = None


def headings_of(table: AccountTable) -> list[Heading]:
    """The table's own, and then its lookups'. The heading of the codes stands for the table of heads."""
    layout = table.layout
    rows = list(table.rows(layout.start + 1, _ROWS_FOR_EXAMPLES).values())
    headings = [Heading(text, _examples(rows, place)) for place, text in enumerate(layout.headings) if text]
    if table.source.section_column:
        headings.append(Heading(table.source.section_column, []))
    for lookup in table.lookups:
        if lookup is not table.head_lookup:
            top = lookup.layout.table.top[lookup.layout.start :]
            headings += [Heading(text, _examples(top, place), file=lookup.name) for text, place in lookup.offered]
    texts = [heading.text for heading in headings]
    for column in table.columns:
        for text in _headings_read_as(table, column.name):
            if found := places(text, texts):
                headings[found[0]].meanings.append(column.name)
    return headings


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
    mapped = {key(heading) for column in source.columns for heading in source.headings(column)}
    return [] if key(name) in mapped else source.headings(name)


def _examples(rows: Sequence[Sequence[str]], place: int) -> list[str]:
    cells = (row[place].strip() for row in rows if place < len(row))
    return list(dict.fromkeys(filter(None, cells)))[:_EXAMPLES]


def unit_field(table: AccountTable) -> Field:
    units: dict[str, str] = {unit: in_words(unit) for unit in RUPEES_IN}
    usual = in_words(table.folder.settings.unit)
    return Field((*table.loc, "unit"), FILE_SETTINGS["unit"], "choice", units, blank=usual)


def groups_of(table: AccountTable) -> list[Group]:
    """The questions about a table, other than what its headings mean."""
    codes = list(_codes_to_explain(table))
    explained = {question.loc for question in codes}
    usual_codes = [question for question in _usual_codes(table) if question.loc not in explained]
    constants = list(_constants(table))
    given = [question for question in constants if table.folder.alm.at(question.loc) is not None]
    not_given = [question for question in constants if question not in given]
    groups = [
        Group(FILE_SETTINGS["values"], codes),
        Group(Message("Its other codes"), usual_codes, rare=True),
        Group(FILE_SETTINGS["constants"], given),
        Group(Message("Other facts that hold for every row"), not_given, rare=True),
        Group(Message("How the file is read"), list(_reading_fields(table)), rare=True),
    ]
    return [group for group in groups if group.fields]


def _constants(table: AccountTable) -> Iterator[Field]:
    """One for each column of choices that the file lacks."""
    in_the_file = {*table.source.columns, *table.layout.positions, "head"}
    for column in table.columns:
        if is_coded(column) and column.kind != "currency" and column.name not in in_the_file:
            loc = (*table.loc, "constants", column.name)
            yield Field(loc, in_words(column.name), "choice", choices_of(column), RulebookWords(column.meaning))


def _reading_fields(table: AccountTable) -> Iterator[Field]:
    def typed(name: str, says: str = "") -> Field:
        return Field((*table.loc, name), FILE_SETTINGS[name], says=says)

    def chosen(name: str, choices: Mapping[str, str]) -> Field:
        return Field((*table.loc, name), FILE_SETTINGS[name], "choice", choices)

    if table.is_ledger:
        yield chosen("fills", YES_NO)
    yield typed("sheet")
    yield typed("rows", Message("As a spreadsheet numbers them, such as 5..120."))
    yield typed("date_format", Message("Only if they are ambiguous, such as DD/MM/YYYY."))
    yield chosen("rates", {"percent": "8.5", "fraction": "0.085"})
    yield chosen("decimal_mark", {".": "1234.50", ",": "1234,50"})
    signs = {"debit": Message("A debit"), "credit": Message("A credit"), "own_side": Message("On the head's own side")}
    yield chosen("positive", signs)
    yield chosen("side_column", {text: text for text in table.layout.headings if text})
    yield chosen("rows_without_id", {"accounts": Message("Accounts")})


def _codes_to_explain(table: AccountTable) -> Iterator[Field]:
    """The codes that alm.yaml explains already, and those in the file that a check would not know."""
    for column in table.columns:
        if not is_coded(column) or column.name == "head":
            continue
        loc = (*table.loc, "values", column.name)
        codes = [str(code) for code in table.folder.alm.at(loc) or ()]
        if column.name in table.layout.positions:
            heading = table.layout.label(column.name)
            codes += [fault.value for fault in contents_of(table).faults if fault.value and fault.column == heading]
        choices = choices_of(column)
        for code in dict.fromkeys(codes):
            yield Field((*loc, code), titled(in_words(column.name), code), "choice" if choices else "text", choices)


def _usual_codes(table: AccountTable) -> Iterator[Field]:
    """A check knows these, but the lender may mean something else by one."""
    for column in table.columns:
        for code in contents_of(table).words.get(column.name, ()):
            loc = (*table.loc, "values", column.name, code)
            label = titled(in_words(column.name), code)
            yield Field(loc, label, "choice", choices_of(column), blank=Message("Its usual meaning"))


def save_columns(
    table: AccountTable, picks: Mapping[str, Sequence[str]], kept: Mapping[str, str], typed: Mapping[str, str]
) -> None:
    """`picks` has each heading's meanings. `kept` has, by heading, the values of the rows that count, with commas."""
    folder = table.folder
    before = spelt_in_full(folder.alm, table.loc)
    alm = _with_meanings(table, before, picks)
    questions = [unit_field(table), *(question for group in groups_of(table) for question in group.fields)]
    for question, value in changes(folder, questions, typed):
        alm = alm.put(question.loc, value)
    for heading in {*table.source.where, *kept}:
        values = kept.get(heading, "").strip()
        if values != ", ".join(table.source.where.get(heading, ())):
            wanted = [value.strip() for value in values.split(",")] if values else None
            alm = alm.put((*table.loc, "where", heading), wanted)
    # An entry that nothing has changed stays in its short form. Either way, its guesses are now confirmed.
    folder.save((folder.alm if alm is before else alm).confirm(table.loc))


def _with_meanings(table: AccountTable, alm: YamlText, picks: Mapping[str, Sequence[str]]) -> YamlText:
    headings = headings_of(table)
    for column in table.columns:
        name = column.name
        before = [heading.text for heading in headings if name in heading.meanings]
        now = [heading.text for heading in headings if name in picks.get(heading.text, heading.meanings)]
        _refuse_two_headings(table, column, now)
        # The column is mapped to a heading that no file has any longer.
        is_lost = (
            name in table.source.columns
            and not before
            and not places(table.source.headings(name)[0], table.looked_up_headings)
        )
        if now == before and not is_lost:
            continue
        if name == "head":
            alm = _without_heads(table, alm)
        alm = alm.put((*table.loc, "columns", name), now[0] if len(now) == 1 else now or None)
        # A heading that is our column's own name would still be read, so a blank constant takes its place.
        would_be_read = not now and name != "head" and places(name, [heading.text for heading in headings])
        alm = alm.put((*table.loc, "constants", name), "" if would_be_read else None)
    return alm


def _refuse_two_headings(table: AccountTable, column: Column, headings: Sequence[str]) -> None:
    if len(headings) > 1 and column.kind not in ("money", "rate"):
        meaning = lower_first(in_words(column.name))
        problem = Message("{headings} cannot both be the {meaning}", headings=listed(headings), meaning=meaning)
        remedy = Message("Keep one. Only amounts and rates add up.")
        raise Refusal(Fault(table.file, problem, remedy, column=headings[-1]))


def _without_heads(table: AccountTable, alm: YamlText) -> YamlText:
    """When another column decides the head, what was said of the old codes says nothing of the new."""
    if lookup := table.head_lookup:
        for name in table.source.columns:
            if places(table.source.headings(name)[0], offered_headings(lookup)):
                alm = alm.put((*table.loc, "columns", name), None)
        loc = (*table.loc, "lookups", table.lookups.index(lookup))
        alm = spelt_in_full(alm, loc).put(loc, None)
    return alm.put((*table.loc, "values", "head"), None)
