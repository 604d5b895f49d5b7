"""Checks the keys of one file's entry in alm.yaml against the columns that are wanted, before the file is opened."""

from collections.abc import Iterator, Sequence

from almcheck.intake.source import Source, folded
from almcheck.model.columns import Column
from almcheck.model.messages import Message, WithPageWording, column_setting, file_setting
from almcheck.model.refusal import Fault, suggest

_KEEP_ONE = WithPageWording(
    Message("Keep one."),
    on_page=Message("Under {setting}, choose its column again, and save.", setting=file_setting("columns")),
)


def source_faults(source: Source, columns: Sequence[Column]) -> Iterator[Fault]:
    yield from _unknown_columns(source, [column.name for column in columns])
    for name in source.columns.keys() & source.constants.keys():
        problem = WithPageWording(
            Message("alm.yaml has this under both `columns` and `constants`"),
            on_page=Message("this is read from a column, and also has one value for every row"),
        )
        yield Fault(source.file, problem, _KEEP_ONE, value=name)
    if "id" in source.constants:
        remedy = WithPageWording(
            Message("Remove `id` from {setting}.", setting=file_setting("constants.id", "`constants`")),
            on_page=Message(
                "Under {columns}, choose the column that is read as {column}.",
                columns=file_setting("columns"),
                column=column_setting("id"),
            ),
        )
        yield Fault(source.file, Message("every row cannot have the same id"), remedy)
    for column in columns:
        yield from _bad_sum(source, column)


def _unknown_columns(source: Source, names: list[str]) -> Iterator[Fault]:
    for section in ("columns", "constants", "values"):
        for name in getattr(source, section):
            if name in names:
                continue
            problem = Message(
                "{setting} names a column that almcheck does not have", setting=file_setting(section).in_its_file()
            )
            if section == "columns" and source.columns[name] in names:
                # The file's heading and our name have been written the wrong way round.
                remedy = Message("Write it as {column}: {heading}.", column=source.columns[name], heading=name)
            else:
                remedy = suggest(name, names)
            yield Fault(source.file, problem, remedy, value=name)


def _bad_sum(source: Source, column: Column) -> Iterator[Fault]:
    """A list of headings under `columns` asks for their sum."""
    headings = source.headings(column.name)
    key = f"columns.{column.name}"
    if not headings or (len(headings) > 1 and column.kind not in ("money", "rate")):
        remedy = Message("Give one heading. Only amounts and rates are summed.")
        yield Fault(source.file, Message("this cannot be a list of headings"), remedy, key=key)
    elif len(set(map(folded, headings))) < len(headings):
        yield Fault(source.file, Message("a heading is summed twice"), Message("List it once."), key=key)
