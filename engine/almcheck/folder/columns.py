"""What each heading of a table means, and the other things that alm.yaml says of how to read it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from almcheck.folder.forms import YES_NO, Field, Group, changes
from almcheck.folder.project import spelt_in_full
from almcheck.folder.tables import AccountTable
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.layout import places
from almcheck.intake.settings import RUPEES_IN
from almcheck.model.columns import Column
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.meanings import is_coded

FIRST_ROWS = 5
_CYCLES = {
    "52": "Weekly",
    "26": "Fortnightly",
    "12": "Monthly",
    "4": "Quarterly",
    "2": "Half-yearly",
    "1": "Yearly",
    "0": "At maturity",
}
_INITIALS = ("emi", "npa", "slr", "pse", "mdb", "ndtl", "crar")
_PLAINER = {
    "id": "Account number",
    "coupon": "Interest rate",
    "as_of": "Reporting date",
    "hedged_coupon": "Hedged interest rate",
}
_SIGNS = {"debit": "A debit", "credit": "A credit", "own_side": "On the head's own side"}


@dataclass
class Heading:
    """`file` is the lookup that it comes from, if any."""

    text: str
    examples: list[str]
    meanings: list[str] = field(default_factory=list)
    file: str | None = None


def in_words(name: str) -> str:
    said = " ".join(word.upper() if word in _INITIALS else word for word in name.split("_"))
    return _PLAINER.get(name) or said[:1].upper() + said[1:]


def choices_of(column: Column) -> dict[str, str]:
    if column.or_tenor:
        return {}
    return _CYCLES if column.name.endswith("frequency") else {word: in_words(word) for word in column.choices}


def headings_of(table: AccountTable) -> list[Heading]:
    """The table that gives each code its head is left out: the heading of the codes stands for it."""
    layout, source = table.layout, table.source
    rows = table.rows(layout.start + 1, 50).values()
    found = [Heading(text, _examples(list(rows), at)) for at, text in enumerate(layout.headings) if text]
    found += [Heading(source.section_column, [])] if source.section_column else []
    for lookup in (one for one in table.lookups if one is not table.head_lookup):
        top = lookup.layout.table.top[lookup.layout.start :]
        found += [Heading(text, _examples(top, at), file=lookup.name) for text, at in lookup.offered]
    texts, taken = [one.text for one in found], {key(one) for name in source.columns for one in source.headings(name)}
    for name in (column.name for column in table.columns if column.name not in source.constants):
        if name == "head":
            named = [table.coded_by] if table.coded_by else []
        elif name in source.columns or name not in layout.positions:
            named = source.headings(name) if name in source.columns or key(name) not in taken else []
        else:
            named = [layout.heading_at(at) for at in layout.places(name)]
        for at in (at for heading in named for at in places(heading, texts)[:1]):
            found[at].meanings.append(name)
    return found


def _examples(rows: Sequence[Sequence[str]], at: int) -> list[str]:
    return list(dict.fromkeys(row[at].strip() for row in rows if at < len(row) and row[at].strip()))[:3]


def unit_field(table: AccountTable) -> Field:
    units: dict[str, str] = {unit: in_words(unit) for unit in RUPEES_IN}
    return Field((*table.loc, "unit"), "Amounts are in", "choice", units, blank=in_words(table.folder.settings.unit))


def groups_of(table: AccountTable) -> list[Group]:
    loc, mapped = table.loc, {*table.source.columns, *table.layout.positions}
    same = [
        Field(
            (*loc, "constants", one.name), in_words(one.name), "choice", choices_of(one), one.meaning.replace("_", " ")
        )
        for one in table.columns
        if is_coded(one) and one.kind != "currency" and one.name not in (*mapped, "head")
    ]
    given = [one for one in same if table.folder.alm.at(one.loc) is not None]
    sides = {text: text for text in table.layout.headings if text}
    further = [
        Field((*loc, "sheet"), "Sheet"),
        Field((*loc, "rows"), "Rows to read", says="As a spreadsheet numbers them, such as 5..120."),
        Field((*loc, "date_format"), "Form of dates", says="Only if they are ambiguous, such as DD/MM/YYYY."),
        Field((*loc, "rates"), "8.5% is written", "choice", {"percent": "8.5", "fraction": "0.085"}),
        Field((*loc, "decimal_mark"), "Decimal mark", "choice", {".": "1234.50", ",": "1234,50"}),
        Field((*loc, "positive"), "A positive amount is", "choice", _SIGNS),
        Field((*loc, "side_column"), "Dr or Cr is under", "choice", sides),
        Field((*loc, "rows_without_id"), "Rows with no id are", "choice", {"accounts": "Accounts"}),
    ]
    if table.is_ledger:
        further.insert(0, Field((*loc, "fills"), "Take heads that no other file has from here", "choice", YES_NO))
    groups = [
        Group("What the file's codes mean", codes := list(_code_fields(table))),
        Group(
            "Its other codes",
            [one for one in _usual_codes(table) if all(one.loc != other.loc for other in codes)],
            rare=True,
        ),
        Group("The same for every row", given),
        Group("Other facts that hold for every row", [one for one in same if one not in given], rare=True),
        Group("How the file is read", further, rare=True),
    ]
    return [one for one in groups if one.fields]


def _code_fields(table: AccountTable) -> Iterator[Field]:
    """Those that alm.yaml lists, and those that the file has and a check would not know."""
    for column in (one for one in table.columns if is_coded(one) and one.name != "head"):
        loc = (*table.loc, "values", column.name)
        label = table.layout.label(column.name) if column.name in table.layout.positions else None
        unknown = [one.value for one in table.contents().faults if one.value and label and one.column == label]
        for code in dict.fromkeys([*map(str, table.folder.alm.at(loc) or ()), *unknown]):
            choices = choices_of(column)
            yield Field((*loc, code), f"{in_words(column.name)}: {code}", "choice" if choices else "text", choices)


def _usual_codes(table: AccountTable) -> Iterator[Field]:
    """A check knows these, and the lender may mean something else by one."""
    for column in table.columns:
        for code in table.contents().words.get(column.name, ()):
            loc, label = (*table.loc, "values", column.name, code), f"{in_words(column.name)}: {code}"
            yield Field(loc, label, "choice", choices_of(column), blank="Its usual meaning")


def save_columns(
    table: AccountTable, picks: Mapping[str, Sequence[str]], kept: Mapping[str, str], typed: Mapping[str, str]
) -> None:
    """`picks` has each heading's meanings, and `kept` the values, with commas between, of the rows that count."""
    folder, loc = table.folder, table.loc
    text = _with_meanings(table, before := spelt_in_full(folder.alm, loc), picks)
    fields = [unit_field(table), *(one for group in groups_of(table) for one in group.fields)]
    for one, value in changes(folder, fields, typed):
        text = text.put(one.loc, value)
    for heading in {*table.source.where, *kept}:
        if (values := kept.get(heading, "").strip()) != ", ".join(table.source.where.get(heading, ())):
            text = text.put((*loc, "where", heading), [one.strip() for one in values.split(",")] if values else None)
    folder.save((folder.alm if text is before else text).confirm(loc))


def _with_meanings(table: AccountTable, text: YamlText, picks: Mapping[str, Sequence[str]]) -> YamlText:
    headings, loc = headings_of(table), table.loc
    for column in table.columns:
        name = column.name
        before = [one.text for one in headings if name in one.meanings]
        now = [one.text for one in headings if name in picks.get(one.text, one.meanings)]
        if len(now) > 1 and column.kind not in ("money", "rate"):
            problem = f"{' and '.join(now)} cannot both be the {in_words(name).lower()}"
            raise Refusal(Fault(table.file, problem, "Keep one. Only amounts and rates add up.", column=now[-1]))
        theirs = [heading for one in table.lookups for heading, _ in one.offered]
        is_lost = name in table.source.columns and not (before or places(table.source.headings(name)[0], theirs))
        if now == before and not is_lost:
            continue
        if name == "head":
            text = _without_heads(table, text)
        # A heading that is a column's own name is read as that column, unless a constant takes its place.
        unread = "" if not now and name != "head" and places(name, [one.text for one in headings]) else None
        text = text.put((*loc, "columns", name), now if now[1:] else next(iter(now), None))
        text = text.put((*loc, "constants", name), unread)
    return text


def _without_heads(table: AccountTable, text: YamlText) -> YamlText:
    """What was said of the old codes says nothing of the new."""
    if lookup := table.head_lookup:
        theirs = [heading for heading, _ in lookup.offered]
        for name in (name for name in table.source.columns if places(table.source.headings(name)[0], theirs)):
            text = text.put((*table.loc, "columns", name), None)
        loc = (*table.loc, "lookups", table.lookups.index(lookup))
        text = spelt_in_full(text, loc).put(loc, None)
    return text.put((*table.loc, "values", "head"), None)
