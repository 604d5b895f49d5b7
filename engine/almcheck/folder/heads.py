"""The page's third step: saves the head that a user gives each code, and whatever else goes by code."""

from collections.abc import Mapping, Sequence

from almcheck.folder.code_table import CodeFileEditor, first_table_of_heads
from almcheck.folder.codes.coded_table import REPAYMENT, CodedTable, CodeRow, coded_tables
from almcheck.folder.codes.head_memory import MEMORY, HeadMemory
from almcheck.folder.dues import due_as_saved
from almcheck.folder.labels import choices_of, in_words
from almcheck.folder.project import spelt_in_full
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.source import folded
from almcheck.model.messages import Message
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal

__all__ = [
    "CONFIRM",
    "CodeRow",
    "CodedTable",
    "coded_tables",
    "give_one_head",
    "give_the_rest_a_head",
    "save_heads",
    "without_a_head",
]

# Among a code's picks, this says that its proposed head is right.
CONFIRM = "confirm"
# And this is the repayment that its form was drawn with.
_AS_DRAWN = "drawn"
# More codes than this are not explained one by one in alm.yaml.
_MOST_EXPLAINED = 50
# For each code, the new word under each column.
Edits = dict[str, dict[str, str]]


def save_heads(
    tables: Sequence[CodedTable], picks: Mapping[tuple[int, str], Mapping[str, str]], *, one_by_one: bool = False
) -> None:
    """`picks` are the user's choices, by the table's number and the code.

    Unless they were made `one_by_one`, they are a whole form, in which a weak proposal counts only if it is confirmed.
    """
    if not tables:
        return
    folder = tables[0].table.folder
    alm = folder.alm
    files: dict[str, bytes] = {}
    memory = HeadMemory.of(folder)
    remembered = memory.content()
    for number, coded in enumerate(tables):
        picked = {code: of_a_code for (table, code), of_a_code in picks.items() if table == number}
        if edits := _edits(coded, picked, memory, one_by_one=one_by_one):
            alm = _written(coded, edits, spelt_in_full(alm, coded.table.loc), files, memory)
    if memory.content() != remembered:
        files[MEMORY] = memory.content()
    folder.save(alm, files=files)


def give_the_rest_a_head(tables: Sequence[CodedTable], number: int, rows: Sequence[CodeRow], head: str) -> None:
    """To each of some rows that has no head, and is offered none."""
    coded = tables[number]
    _require_a_head(coded, head)
    picks = {(number, row.code.code): {"head": head} for row in without_a_head(coded, rows)}
    save_heads(tables, picks, one_by_one=True)


def without_a_head(coded: CodedTable, rows: Sequence[CodeRow]) -> list[CodeRow]:
    """Those that could be given one. A table of heads has no place for a blank code."""
    return [row for row in rows if not row.head and not row.offered and (row.code.code or not coded.file)]


def give_one_head(coded: CodedTable, head: str) -> None:
    """To every row of a table, whatever its code. A table of heads goes on giving its other columns, if it has any."""
    _require_a_head(coded, head)
    table = coded.table
    alm = spelt_in_full(table.folder.alm, table.loc)
    if coded.file:
        file = coded.file.file
        loc = (*table.loc, "lookups", table.lookups.index(file))
        alm = spelt_in_full(alm, loc)
        if coded.file.places.keys() == {"head"}:
            alm = alm.put(loc, None)
        else:
            of_the_head = key(table.source.headings("head")[0])
            others = {name: file.layout.headings[place] for name, place in file.offered if key(name) != of_the_head}
            alm = alm.put((*loc, "take"), others).put((*loc, "proposed"), None)
    alm = alm.put((*table.loc, "columns", "head"), None).put((*table.loc, "values", "head"), None)
    table.folder.save(alm.put((*table.loc, "constants", "head"), head))


def _require_a_head(coded: CodedTable, head: str) -> None:
    if head not in coded.head_ids:
        raise Refusal(
            Fault(coded.table.source.file, Message("no head was chosen"), Message("Choose one from the list."))
        )


def _edits(coded: CodedTable, picks: Mapping[str, Mapping[str, str]], memory: HeadMemory, *, one_by_one: bool) -> Edits:
    """What differs from the files. A proposal that is agreed to has its head in its edit, so that it loses its mark."""
    edits: Edits = {}
    for row in coded.codes if picks else ():
        picked = picks.get(row.code.code, {})
        valid = _valid(coded, row, picked)
        if picked.get(_AS_DRAWN) == valid.get(REPAYMENT) != row.words.get(REPAYMENT, ""):
            # The repayment has followed a change of head since the form was drawn, and the user has not touched it.
            valid.pop(REPAYMENT, None)
        proposed = row.head or row.offered
        if CONFIRM in picked:
            valid.setdefault("head", proposed)
        elif row.is_weak and not one_by_one and valid.get("head") == proposed:
            del valid["head"]
        as_saved = row.words | row.unknown
        edit = {column: word for column, word in valid.items() if word != as_saved.get(column, "")}
        if REPAYMENT in valid or CONFIRM in picked:
            memory.mark_as_seen(coded, row)
        if "head" in edit:
            edit = memory.following(coded, row, edit)
        elif row.is_proposal and valid.get("head"):
            edit["head"] = row.head
        if edit and coded.file and not row.is_in_the_table_of_heads:
            usual = memory.usual.get(coded.file.file.name, {})
            edit = {column: word for column, word in usual.items() if column in coded.file.places} | edit
        if edit:
            edits[row.code.code] = edit
    return edits


def _valid(coded: CodedTable, row: CodeRow, picked: Mapping[str, str]) -> dict[str, str]:
    valid = {}
    for column, word in picked.items():
        if column == "due" and coded.takes_due:
            valid[column] = due_as_saved(word, row.words.get("due", ""), coded.table.file, row.code.code)
        elif word in _words_for(coded, column):
            valid[column] = word
    return valid


def _words_for(coded: CodedTable, column: str) -> tuple[str, ...]:
    if column == "head":
        return ("", *coded.head_ids)
    return ("", *choices_of(coded.settable[column])) if column in coded.settable else ()


def _written(coded: CodedTable, edits: Edits, alm: YamlText, files: dict[str, bytes], memory: HeadMemory) -> YamlText:
    """alm.yaml once the edits are made. A table of heads that changes with it is added to `files`."""
    table = coded.table
    columns = sorted({column for edit in edits.values() for column in edit} - {"head"})
    # A table of heads has no place for a blank code.
    are_many = len(edits) > _MOST_EXPLAINED and all(row.code.code for row in coded.codes)
    if not coded.file and not (table.coded_by and (columns or are_many)):
        return _with_edits(alm, coded, edits)
    if coded.file:
        if "" in edits:
            raise Refusal(_blank_code(coded, "head"))
        editor = CodeFileEditor(coded.file, alm, files)
        by_parts = {row.parts: edits[row.code.code] for row in coded.codes if row.code.code in edits}
        editor.change(by_parts, until_now={row.parts: row.words for row in coded.codes})
        alm = editor.alm
        name = editor.name
        content = editor.content()
        usual = memory.usual.pop(coded.file.file.name, {})
    else:
        alm, name, content = first_table_of_heads(table, alm, _every_code(coded, edits, columns), files)
        usual = {}
    files[name] = content
    usual |= {column: word for column, word in table.source.constants.items() if word and column in columns}
    if usual:
        memory.usual[name] = usual
    return alm


def _every_code(coded: CodedTable, edits: Edits, columns: Sequence[str]) -> dict[tuple[str, ...], dict[str, str]]:
    """What a first table of heads must hold. That includes the codes that are explained, and not in today's file."""
    source = coded.table.source
    if any(not row.code.code for row in coded.codes):
        raise Refusal(_blank_code(coded, columns[0]))
    heads = {row.code.code: row.head for row in coded.codes}
    listed = {row.key for row in coded.codes}
    for code in source.values.get("head", {}):
        if folded(code) and folded(code) not in listed:
            heads[code] = coded.meaning("head", code)
    usual = {column: source.constants.get(column, "") for column in columns}
    return {(code,): {"head": head} | usual | edits.get(code, {}) for code, head in heads.items()}


def _blank_code(coded: CodedTable, column: str) -> Fault:
    problem = Message("some rows have no code, so “{column}” cannot be given to them by code", column=in_words(column))
    remedy = Message("In step 2, choose a column that every row fills, or leave those rows out.")
    return Fault(coded.table.file, problem, remedy)


def _with_edits(alm: YamlText, coded: CodedTable, edits: Edits) -> YamlText:
    """Where there is no table of heads, alm.yaml says what each code means, or what holds for every row."""
    table = coded.table
    spellings = {folded(code): code for code in reversed(table.source.values.get("head", {}))}
    if len(edits) > _MOST_EXPLAINED:
        changed = {spellings.get(folded(code), code): words["head"] for code, words in edits.items()}
        heads = table.source.values.get("head", {}) | changed
        return alm.put((*table.loc, "values", "head"), {code: head for code, head in heads.items() if head} or None)
    for code, words in edits.items():
        for column, word in words.items():
            place = ("values", "head", spellings.get(folded(code), code)) if table.coded_by else ("constants", column)
            alm = alm.put((*table.loc, *place), word or None)
    return alm
