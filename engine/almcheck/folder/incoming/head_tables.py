"""Keeps where an entry's heads come from in step with its file: a table of heads, a column, or one head for all."""

from almcheck.folder.incoming.drafts import Draft, Proposed, table_of_heads
from almcheck.folder.incoming.entries import EntryUpdate, with_proposed
from almcheck.folder.incoming.head_rows import HeadRows
from almcheck.folder.incoming.memory import Basis, Notice
from almcheck.folder.incoming.notices import about_codes, about_heading, notice
from almcheck.folder.incoming.slots import uses_of
from almcheck.folder.project import spelt_in_full
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import Lookup, Source
from almcheck.model.notation.words import key
from almcheck.model.yamlfile import Loc


class HeadTables:
    """The tables of heads of one draft. Several entries may share one."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._open: dict[str, HeadRows] = {}
        # The entries whose codes have been brought into their tables.
        self._updated: set[Loc] = set()

    def rows_of(self, source: Source) -> HeadRows | None:
        lookup = table_of_heads(source)
        if not lookup:
            return None
        if lookup.file not in self._open:
            self._open[lookup.file] = HeadRows(self._draft.folder, lookup, source)
        return self._open[lookup.file] if self._open[lookup.file].is_editable else None

    def is_trusted(self, loc: Loc, old: Basis, proposed: Proposed | None) -> bool:
        """Whether `init` takes the new file for the same kind of accounts, or else nobody had agreed to the old."""
        if not proposed:
            return False
        before = _heads(old.entry or {}, old.codes)
        now = _heads(proposed.entry, proposed.codes)
        if not before or before & now:
            return True
        rows = self.rows_of(self._draft.source_at(loc))
        is_open = not rows.chosen_codes if rows else bool(self._draft.alm.guesses((*loc, "constants", "head")))
        return bool(now) and is_open

    def update(self, entry: EntryUpdate) -> list[Notice]:
        source = self._draft.source_at(entry.loc)
        lookup = table_of_heads(source)
        rows = self.rows_of(source)
        proposed = entry.proposed
        if proposed and not lookup:
            return self._take_up(entry, proposed)
        if proposed and lookup and rows and self._is_outlived(entry, proposed, lookup, rows):
            return self._give_up(entry, proposed, source, rows)
        notices = self._carry_keys(entry, source)
        if proposed and proposed.lookup and rows:
            notices += self._update_rows(entry, proposed, rows)
        return notices

    def save(self) -> None:
        """Into the draft."""
        waiting = {
            lookup.file
            for use in uses_of(self._draft.settings)
            if use.entry is use.source and use.loc not in self._updated
            for lookup in use.source.lookups
        }
        named = {use.entry.file for use in uses_of(self._draft.settings)}
        for name, rows in self._open.items():
            if rows.is_editable and name in named:
                if name not in waiting:
                    rows.drop_unneeded()
                if content := rows.content():
                    self._draft.files[name] = content

    def _take_up(self, entry: EntryUpdate, proposed: Proposed) -> list[Notice]:
        """The new file has codes, where the old one had none or had heads that needed no table."""
        draft = self._draft
        source = draft.source_at(entry.loc)
        notices = self._carry_keys(entry, source)
        is_undecided = draft.alm.at((*entry.loc, "constants", "head")) == UNDECIDED
        is_chosen = any(setting[1:2] == ("head",) for setting in entry.own)
        is_news = entry.old.entry is not None and not entry.old.codes
        if not proposed.lookup or not (is_undecided or (is_news and entry.is_trusted and not is_chosen)):
            return notices
        last = (*entry.loc, "lookups", len(source.lookups))
        its_place = (*proposed.loc, "lookups", proposed.use.source.lookups.index(proposed.lookup))
        alm = spelt_in_full(draft.alm, (*entry.loc, "lookups", 0)).put(last, proposed.whole.alm.at(its_place))
        for name in proposed.given_by_code:
            if not {("columns", name), ("constants", name)} & entry.own or name == "head":
                alm = with_proposed(alm, entry.loc, proposed, ("columns", name))
                alm = alm.put((*entry.loc, "constants", name), None).put((*entry.loc, "values", name), None)
        draft.alm = alm
        draft.files[proposed.lookup.file] = proposed.whole.contents[proposed.lookup.file]
        return notices + about_codes("new_codes", list(map(proposed.code_of, proposed.rows)))

    def _is_outlived(self, entry: EntryUpdate, proposed: Proposed, lookup: Lookup, rows: HeadRows) -> bool:
        """The new file needs no table, and none of the user's choices in it is about that file."""
        if proposed.lookup:
            return False
        heading = entry.successor(next(iter(lookup.pairs)))
        if not heading:
            return True
        codes = entry.new.cells_under(heading)
        changed = rows.heads_other_than(entry.old.codes)
        return "head" in proposed.use.source.columns and bool(entry.old.codes) and not changed & codes

    def _give_up(self, entry: EntryUpdate, proposed: Proposed, source: Source, rows: HeadRows) -> list[Notice]:
        alm = self._draft.alm
        index = next(index for index, lookup in enumerate(source.lookups) if lookup.file == rows.name)
        loc = (*entry.loc, "lookups", index)
        alm = spelt_in_full(alm, loc).put(loc, None)
        for name in [name for name in source.columns if rows.has(source.headings(name)[0])]:
            for section in ("columns", "constants", "values"):
                alm = with_proposed(alm, entry.loc, proposed, (section, name))
        self._draft.alm = alm
        return [notice("setting_changed", name="head")]

    def _carry_keys(self, entry: EntryUpdate, source: Source) -> list[Notice]:
        """The headings of the entry's own file by which its lookups are matched."""
        draft = self._draft
        notices = []
        for index, lookup in enumerate(source.lookups):
            pairs = {}
            for heading, theirs in lookup.pairs.items():
                now = heading if heading in source.columns else self._key_now(entry, lookup, heading)
                pairs[now or heading] = theirs
                if now != heading:
                    notices.append(about_heading(heading, now))
            if pairs != lookup.pairs:
                loc = (*entry.loc, "lookups", index)
                draft.alm = spelt_in_full(draft.alm, loc).put((*loc, "key"), pairs)
        return notices

    def _key_now(self, entry: EntryUpdate, lookup: Lookup, heading: str) -> str | None:
        theirs = entry.proposed.lookup if entry.proposed and lookup.proposed else None
        proposed = next(iter(theirs.pairs)) if theirs else None
        if proposed and key(proposed) not in map(key, entry.old.headings):
            # The codes have a column that the old file lacked. A table that nobody has agreed to follows them.
            rows = self._open[lookup.file]
            if not entry.is_there(heading) or (entry.old.headings and rows.is_editable and not rows.chosen_codes):
                return proposed
        return entry.successor(heading)

    def _update_rows(self, entry: EntryUpdate, proposed: Proposed, rows: HeadRows) -> list[Notice]:
        draft = self._draft
        source = draft.source_at(entry.loc)
        lookup = table_of_heads(source)
        assert lookup and proposed.lookup
        if list(map(key, lookup.pairs)) != list(map(key, proposed.lookup.pairs)):
            # The user has another column decide the head. The Heads step offers heads for its codes.
            return []
        for name, heading in proposed.given_by_code.items():
            is_chosen = {("columns", name), ("constants", name)} & entry.own
            if name not in source.columns and entry.is_trusted and not is_chosen and not lookup.taken:
                rows.add_column(heading)
                draft.alm = draft.alm.put((*entry.loc, "constants", name), None)
                draft.alm = draft.alm.put((*entry.loc, "columns", name), heading)
        new, again = rows.update(draft.source_at(entry.loc), proposed, entry.old.codes)
        self._updated.add(entry.loc)
        return about_codes("new_codes", new) + about_codes("codes_reproposed", again)


def _heads(entry: dict[str, dict[str, str]], codes: dict[str, dict[str, str]]) -> set[str]:
    heads = [entry.get("constants", {}).get("head", ""), *(words.get("head", "") for words in codes.values())]
    return set(heads) - {"", UNDECIDED}
