"""Finds what is wrong with a table's entry under `filed` in alm.yaml, before its file is opened."""

from collections.abc import Iterable, Mapping

from almcheck.intake.source import Source
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault, suggest
from almcheck.model.yamlfile import Document, Loc

# Keys that only a file of accounts can use.
_OF_ACCOUNTS = (
    *("constants", "where", "date_format", "date_system", "lookups"),
    *("not_blank", "section_column", "rows_without_id"),
)
# The page's form holds only what a filed table can use.
_SAVE_AGAIN = Message("Look over how this return is read, and save. That puts it right.")


def given_lines(source: Source) -> Mapping[str, str]:
    """From `values: {line: …}`: the table's own name for a row, and the id that it stands for."""
    return source.values.get("line", {})


class Entry:
    """`statement` is the key under `filed`."""

    def __init__(self, document: Document, statement: str, source: Source) -> None:
        self._document = document
        self._place = ("filed", statement)
        self._source = source

    def misplaced_keys(self) -> list[Fault]:
        problem = WithPageWording(
            Message("this has no meaning for a filed statement"),
            on_page=Message("it has a setting that only a file of accounts can use"),
        )
        remedy = WithPageWording(Message("Remove it."), on_page=_SAVE_AGAIN)
        faults = [
            self._document.fault((*self._place, name), problem, remedy)
            for name in _OF_ACCOUNTS
            if getattr(self._source, name)
        ]
        unknown = Message("is not something that a filed statement has")
        return faults + self._unknown(("values",), self._source.values, ["line"], unknown)

    def buckets_with_several_headings(self) -> list[Fault]:
        problem = Message("a bucket takes one heading")
        remedy = WithPageWording(Message("Name the one that is misread."), on_page=_SAVE_AGAIN)
        return [
            self._document.fault((*self._place, "columns", bucket), problem, remedy)
            for bucket in self._source.columns
            if len(self._source.headings(bucket)) != 1
        ]

    def unknown_columns(self, known: Iterable[str], problem: Message) -> list[Fault]:
        return self._unknown(("columns",), self._source.columns, known, problem)

    def unknown_lines(self, known: Iterable[str], problem: Message) -> list[Fault]:
        return self._unknown(("values", "line"), given_lines(self._source).values(), known, problem)

    def _unknown(self, keys: Loc, names: Iterable[str], known: Iterable[str], problem: Message) -> list[Fault]:
        known = list(known)
        place = (*self._place, *keys)
        return [
            self._document.fault(place, problem, WithPageWording(suggest(name, known), on_page=_SAVE_AGAIN), name)
            for name in names
            if name not in known
        ]
