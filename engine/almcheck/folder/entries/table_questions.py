"""The questions about one table, other than what its headings mean."""

from collections.abc import Iterator, Mapping

from almcheck.folder.contents import contents_of
from almcheck.folder.entries.cell_meanings import is_typed
from almcheck.folder.forms import YES_NO, Field, Group, Kind
from almcheck.folder.labels import FILE_SETTINGS, about_column, choices_of, in_words
from almcheck.folder.tables import AccountTable
from almcheck.intake.namesakes import told_apart
from almcheck.intake.settings import RUPEES_IN
from almcheck.model.columns import Column
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.wording import titled
from almcheck.model.yamlfile import Loc
from almcheck.setup.meanings import is_coded

UNITS: Mapping[str, str] = {unit: in_words(unit) for unit in RUPEES_IN}
_AS_THE_FILE_SHOWS = Message("As the file shows")


def unit_field(table: AccountTable) -> Field:
    usual = in_words(table.folder.settings.unit)
    return Field((*table.loc, "unit"), FILE_SETTINGS["unit"], "choice", UNITS, blank=usual)


def groups_of(table: AccountTable) -> list[Group]:
    every_code = list(_codes_to_explain(table))
    codes = [question for question in every_code if not _has_a_typed_meaning(table, question)]
    explained = {question.loc for question in every_code}
    usual_codes = [question for question in _usual_codes(table) if question.loc not in explained]
    constants = list(_constants(table))
    given = [question for question in constants if _is_asked(table, question)]
    choices = [question for question in constants if question not in given and question.kind == "choice"]
    figures = [question for question in constants if question not in given and question.kind != "choice"]
    groups = [
        Group(FILE_SETTINGS["values"], codes),
        Group(Message("Its other codes"), usual_codes, rare=True),
        Group(FILE_SETTINGS["constants"], given),
        Group(Message("Other facts that hold for every row"), choices, rare=True),
        Group(Message("A rate, a date or a currency that holds for every row"), figures, across=True, rare=True),
        Group(Message("How the file is read"), list(_reading_fields(table)), rare=True),
    ]
    return [group for group in groups if group.fields]


def _has_a_typed_meaning(table: AccountTable, code: Field) -> bool:
    """If so, `cell_meanings` shows it."""
    *_, name, text = map(str, code.loc)
    meaning = table.source.values.get(name, {}).get(text)
    return meaning is not None and any(is_typed(column, meaning) for column in table.columns if column.name == name)


def _is_asked(table: AccountTable, constant: Field) -> bool:
    """A blank constant only keeps a heading from being read, which the table of meanings shows."""
    return table.folder.alm.at(constant.loc) not in (None, "")


def every_question(table: AccountTable) -> list[Field]:
    """The sheet and the typed meanings have controls of their own, but earlier releases sent them with these."""
    sheet = Field((*table.loc, "sheet"), FILE_SETTINGS["sheet"])
    typed = [question for question in _codes_to_explain(table) if _has_a_typed_meaning(table, question)]
    return [unit_field(table), sheet, *typed, *(question for group in groups_of(table) for question in group.fields)]


def _constants(table: AccountTable) -> Iterator[Field]:
    """One for each column that the file lacks. The head of a book's rows is chosen in the third step."""
    in_the_file = {*table.source.columns, *table.layout.positions, "id"}
    if not table.is_small:
        in_the_file.add("head")
    for column in table.columns:
        if column.name not in in_the_file:
            choices = _choices(table, column)
            kind = "choice" if choices else _typed_as(table, column)
            loc = (*table.loc, "constants", column.name)
            yield Field(loc, in_words(column.name), kind, choices, about_column(column))


def _typed_as(table: AccountTable, column: Column) -> Kind:
    """A constant is read as the file's own cells are, so it must be written as they are."""
    if column.kind == "date" and not column.or_tenor and not table.source.date_format:
        return "date"
    return "per_cent" if column.kind == "rate" and table.source.rates == "percent" else "text"


def _choices(table: AccountTable, column: Column) -> dict[str, str]:
    if column.name == "head":
        return {head.id: RulebookWords(head.label) for head in table.folder.rulebook.known_heads}
    return choices_of(column) if is_coded(column) else {}


def notation_fields(entry: Loc) -> list[Field]:
    """How the file of an entry, or of a lookup, writes its dates and numbers."""
    about_dates = Message("Only if they are ambiguous, such as DD/MM/YYYY.")
    rates = {"percent": "8.5", "fraction": "0.085"}
    marks = {".": "1234.50", ",": "1234,50"}
    return [
        Field((*entry, "date_format"), FILE_SETTINGS["date_format"], says=about_dates),
        Field((*entry, "rates"), FILE_SETTINGS["rates"], "choice", rates),
        Field((*entry, "decimal_mark"), FILE_SETTINGS["decimal_mark"], "choice", marks, blank=_AS_THE_FILE_SHOWS),
    ]


def _reading_fields(table: AccountTable) -> Iterator[Field]:
    def typed(name: str, says: str) -> Field:
        return Field((*table.loc, name), FILE_SETTINGS[name], says=says)

    def chosen(name: str, choices: Mapping[str, str], says: str = "") -> Field:
        return Field((*table.loc, name), FILE_SETTINGS[name], "choice", choices, says)

    if table.is_ledger:
        yield chosen("fills", YES_NO)
    yield typed("rows", Message("As a spreadsheet numbers them, such as 5..120."))
    yield from notation_fields(table.loc)
    about_serials = Message("Only for dates such as 46295. Old workbooks from a Mac count from 1904.")
    yield chosen("date_system", {"1900": "1900", "1904": "1904"}, about_serials)
    signs = {"debit": Message("A debit"), "credit": Message("A credit"), "own_side": Message("On the head's own side")}
    yield chosen("positive", signs)
    yield chosen("side_column", {text: text for text in told_apart(table.layout.headings) if text})
    yield chosen("rows_without_id", {"accounts": Message("Accounts")})
    about_sections = Message(
        "If the rows stand under titles such as Home loans, type any name. It is then listed among the columns."
    )
    yield typed("section_column", about_sections)


def _codes_to_explain(table: AccountTable) -> Iterator[Field]:
    """The codes that alm.yaml explains already, and those in the file that a check would not know."""
    for column in table.columns:
        if column.name == "head" and not table.is_small:
            continue
        loc = (*table.loc, "values", column.name)
        codes = [str(code) for code in table.folder.alm.at(loc) or ()]
        if is_coded(column) and column.name in table.layout.positions:
            heading = table.layout.label(column.name)
            codes += [fault.value for fault in contents_of(table).faults if fault.value and fault.column == heading]
        choices = _choices(table, column)
        for code in dict.fromkeys(codes):
            yield Field((*loc, code), titled(in_words(column.name), code), "choice" if choices else "text", choices)


def _usual_codes(table: AccountTable) -> Iterator[Field]:
    """A check knows these, but the lender may mean something else by one."""
    for column in table.columns:
        for code in contents_of(table).words.get(column.name, ()):
            loc = (*table.loc, "values", column.name, code)
            label = titled(in_words(column.name), code)
            yield Field(loc, label, "choice", choices_of(column), blank=Message("Its usual meaning"))
