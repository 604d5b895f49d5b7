"""Brings one entry of alm.yaml up to date with its file.

Three things are compared, setting by setting: what was proposed for the old file, what the entry says, and what is
proposed for the new file. Where the entry differs from the old proposal, that is the user's choice, and it stays.
Everything else follows the new proposal.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from almcheck.folder.incoming.drafts import Proposed
from almcheck.folder.incoming.memory import Basis, Notice
from almcheck.folder.incoming.notices import about_heading, notice
from almcheck.folder.incoming.renaming import by_its_place, by_its_words
from almcheck.folder.incoming.shapes import Shape
from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import as_written
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import as_list, folded
from almcheck.model.notation.words import key
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Loc

# A place within an entry, such as ("columns", "amount"), and what stands at each.
Setting = tuple[str, ...]
Values = dict[Setting, Any]
# How deep each section's settings lie.
_DEPTHS = {"columns": 1, "constants": 1, "values": 2}
# The settings that say how the file is written. They hold whatever its accounts are taken to be.
_OF_THE_WRITING = ("date_format", "decimal_mark", "rates", "side_column")
_HEAD = ("constants", "head")


def settings_in(entry: dict[str, Any]) -> Values:
    """Those that `init` proposes and this module looks after."""
    found: Values = {(name,): entry[name] for name in (*_OF_THE_WRITING, "positive") if name in entry}
    for section, depth in _DEPTHS.items():
        found.update(_within(entry.get(section), (section,), depth))
    return found


def _within(data: Any, place: Setting, depth: int) -> Iterator[tuple[Setting, Any]]:
    if not depth:
        yield place, data
    elif isinstance(data, dict):
        for name, inner in data.items():
            yield from _within(inner, (*place, name), depth - 1)


@dataclass
class EntryUpdate:
    """`is_there` says whether the new file or one of its lookups has a heading."""

    alm: YamlText
    loc: Loc
    old: Basis
    new: Shape
    proposed: Proposed | None
    is_there: Callable[[str], bool]
    # False where `init` takes the new file for other accounts than the old, as it may under another name.
    is_trusted: bool
    # Whether the entry has a table of heads that `init` wrote.
    has_table: bool
    notices: list[Notice] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._entry = as_written(self.alm.at(self.loc))
        self._theirs = settings_in(self.proposed.entry) if self.proposed else {}
        self._ours = settings_in(self._entry)
        # With no word of the old proposal, nothing is taken to have changed.
        self._base = settings_in(self.old.entry) if self.old.entry else dict(self._theirs)
        for setting, heading in self._base.items():
            is_read_by_its_name = setting[0] == "columns" and key(str(heading)) == key(setting[1])
            if is_read_by_its_name and ("constants", setting[1]) not in self._ours:
                self._ours.setdefault(setting, heading)
        self.own = {tuple(setting) for setting in self.old.own if self._ours.get(tuple(setting)) != UNDECIDED}
        for setting in {*self._ours, *self._base}:
            if self._ours.get(setting) not in (self._base.get(setting), UNDECIDED):
                self.own.add(setting)

    def run(self) -> None:
        steps = {"columns": self._column, "constants": self._constant, "values": self._code}
        settings = list(dict.fromkeys([*self._ours, *self._theirs]))
        for section, step in steps.items():
            for setting in settings:
                if setting[0] == section:
                    step(setting)
        for setting in settings:
            if len(setting) == 1:
                self._writing(setting)
        self._filters()

    def successor(self, heading: str, *, is_own: bool = True) -> str | None:
        """What a heading is now called. Its place alone is evidence only for one that the user chose."""
        if self.is_there(heading):
            return heading
        for setting, proposed in self._theirs.items():
            had_it = heading in (self._base.get(setting), self._ours.get(setting))
            if len(setting) < 3 and setting[0] != "constants" and had_it and proposed in self._free_headings:
                return str(proposed)
        about = (heading, self.old.headings, self.new.headings, self._free_headings)
        return by_its_words(*about) or (by_its_place(*about) if is_own else None)

    @cached_property
    def _free_headings(self) -> list[str]:
        """Those that the old file lacked, and that nothing reads."""
        read = [
            heading for setting, value in self._ours.items() if setting[0] == "columns" for heading in as_list(value)
        ]
        taken = set(map(key, [*self.old.headings, *read]))
        return [heading for heading in self.new.headings if heading and key(heading) not in taken]

    def _column(self, setting: Setting) -> None:
        name = setting[1]
        ours = self._ours.get(setting)
        theirs = self._theirs.get(setting)
        # A table of heads is brought up to date by itself.
        if name == "head" and self.has_table:
            return
        if self.proposed and name in self.proposed.given_by_code:
            theirs = None
        is_own = setting in self.own or ("constants", name) in self.own
        is_lost = ours not in (None, UNDECIDED) and not all(map(self.is_there, as_list(ours)))
        is_news = theirs not in (None, ours) and (theirs != self._base.get(setting) or ours == UNDECIDED)
        if is_news and not is_own and self._may_read(theirs, ours, is_lost):
            self._read_from(setting, ours, theirs, is_lost)
        elif is_lost:
            self._find_again(setting, ours, theirs)
        elif ours and not is_own and theirs is None and self._is_withdrawn(name, ours):
            self._drop(setting, ours)

    def _may_read(self, theirs: Any, ours: Any, is_lost: bool) -> bool:
        """Not a heading to which the user has given a meaning, nor one of a lookup that the entry lacks."""
        if theirs == UNDECIDED or not all(map(self.is_there, as_list(theirs))):
            return False
        chosen = [self._ours.get(setting) for setting in self.own if setting[0] == "columns"]
        spoken_for = {self.successor(heading) for value in filter(None, chosen) for heading in as_list(value)}
        if spoken_for.intersection(as_list(theirs)) - set(as_list(ours) or ()):
            return False
        return self.is_trusted or (not is_lost and ours in (None, UNDECIDED) and theirs in self._free_headings)

    def _read_from(self, setting: Setting, ours: Any, theirs: Any, is_lost: bool) -> None:
        name = setting[1]
        self._follow(setting)
        self._put(("constants", name), None)
        if ours in (None, UNDECIDED):
            self.notices.append(notice("column_added", new=_shown(theirs), column=name))
        elif is_lost:
            self.notices.append(notice("heading_renamed", old=_shown(ours), new=_shown(theirs)))
        else:
            self.notices.append(notice("column_moved", old=_shown(ours), new=_shown(theirs), column=name))

    def _find_again(self, setting: Setting, ours: Any, theirs: Any) -> None:
        """A column that the user chose, or that a check needs, is never dropped. The run waits until it is mended."""
        is_needed = setting in self.own or theirs == UNDECIDED or setting[1] in ("head", "amount") or not self.proposed
        now = [self.successor(heading, is_own=is_needed) for heading in as_list(ours)]
        if all(now):
            self._put(setting, now if isinstance(ours, list) else now[0])
            self.notices.append(notice("heading_renamed", old=_shown(ours), new=_shown(now)))
        elif is_needed:
            self.notices.append(notice("heading_lost", old=_shown(ours)))
        else:
            self._drop(setting, ours)

    def _is_withdrawn(self, name: str, ours: Any) -> bool:
        """`init` may say nothing of a column that is only blank this month. That does not withdraw it."""
        if not (self.proposed and self.is_trusted):
            return False
        if ours == UNDECIDED:
            return True
        guesses = self.proposed.whole.alm.guesses(self.proposed.loc)
        is_set_aside = any(guess.key == name and guess.value and not guess.is_set for guess in guesses)
        others = (setting for setting, heading in self._theirs.items() if setting[0] == "columns" and heading == ours)
        return is_set_aside or any(self._base.get(setting) != ours for setting in others)

    def _drop(self, setting: Setting, ours: Any) -> None:
        self._put(setting, None)
        if ours != UNDECIDED:
            self.notices.append(notice("column_dropped", old=_shown(ours), column=setting[1]))

    def _constant(self, setting: Setting) -> None:
        name = setting[1]
        ours = self._now(setting)
        theirs = self._theirs.get(setting)
        if not self.proposed or ours == theirs or self._now(("columns", name)):
            return
        is_news = theirs != self._base.get(setting)
        is_open = ours == UNDECIDED or (setting not in self.own and self.is_guess(setting))
        if setting == _HEAD:
            if theirs in (None, UNDECIDED) or ours is None:
                return
            if is_open:
                self._follow(setting)
            if is_news and ours != UNDECIDED:
                self.notices.append(notice("setting_changed" if is_open else "setting_kept", name=name))
        elif ours == UNDECIDED or (is_news and self.is_trusted and setting not in self.own):
            if theirs is None and self._rests_on_a_choice(name):
                return
            self._follow(setting)
            self.notices.append(notice("setting_changed", name=name))

    def _rests_on_a_choice(self, name: str) -> bool:
        """Rates float by a date of reset that the entry still reads, or a table of heads has yet to say otherwise."""
        if name == "rate_type":
            return bool(self._now(("columns", "reset_date")))
        return self.proposed is not None and name in self.proposed.given_by_code

    def _code(self, setting: Setting) -> None:
        """What one of the file's own codes means."""
        ours = self._ours.get(setting)
        theirs = self._theirs.get(setting)
        column = ("columns", setting[1])
        heading = self._now(column) or setting[1]
        is_same_column = key(str(heading)) == key(str(self._theirs.get(column)))
        if ours is None:
            explained = {folded(other[2]) for other in self._ours if other[:2] == setting[:2]}
            is_cleared = setting in self.own and self.old.entry is not None
            # A code may occur only in rows that are not counted.
            may_not_matter = theirs == UNDECIDED and any(name in self._entry for name in ("where", "not_blank", "rows"))
            if is_same_column and not (folded(setting[2]) in explained or is_cleared or may_not_matter):
                self._follow(setting)
        elif ours == UNDECIDED or (setting not in self.own and theirs is None and self.is_guess(setting)):
            if theirs is not None and is_same_column:
                self._follow(setting)
            elif is_same_column or not self._is_in_the_file(str(heading), setting[2]):
                self._put(setting, None)

    def _is_in_the_file(self, heading: str, code: str) -> bool:
        """One that comes from a lookup is taken to be."""
        if self.new.has(heading):
            return folded(code) in self.new.cells_under(heading)
        return self.is_there(heading)

    def _writing(self, setting: Setting) -> None:
        name = setting[0]
        ours = self._ours.get(setting)
        base = self._base.get(setting)
        theirs = self._theirs.get(setting)
        is_usable = self.proposed is not None and (self.is_trusted or name in _OF_THE_WRITING)
        is_news = is_usable and ours != theirs and (theirs != base or ours == UNDECIDED)
        # The user answered a question that the new file does not raise.
        is_moot = base == UNDECIDED and theirs is None
        if is_news and (setting not in self.own or is_moot):
            self._follow(setting)
            self.own.discard(setting)
            if ours != UNDECIDED:
                self.notices.append(notice("setting_changed", name=name))
        elif name == "side_column" and ours and not self.is_there(ours):
            self._put(setting, self._renamed(ours))
        elif is_news and theirs != UNDECIDED:
            self.notices.append(notice("setting_kept", name=name))

    def _filters(self) -> None:
        for heading in self._entry.get("where") or ():
            if (now := self._renamed(heading)) != heading:
                kept = self.alm.at((*self.loc, "where", heading))
                self._put(("where", now), kept)
                self._put(("where", heading), None)
        if headings := as_list(self._entry.get("not_blank")):
            renamed = list(map(self._renamed, headings))
            if renamed != headings:
                self._put(("not_blank",), renamed)

    def _renamed(self, heading: str) -> str:
        """One that cannot be found stays, and the run waits until it is mended."""
        # A filter may also name one of our own columns.
        if self.is_there(heading) or ("columns", heading) in self._ours:
            return heading
        now = self.successor(heading)
        self.notices.append(about_heading(heading, now))
        return now or heading

    def is_guess(self, setting: Setting) -> bool:
        return any(guess.is_set for guess in self.alm.guesses((*self.loc, *setting)))

    def _now(self, setting: Setting) -> Any:
        return as_written(self.alm.at((*self.loc, *setting)))

    def _put(self, setting: Setting, value: Any) -> None:
        self.alm = self.alm.put((*self.loc, *setting), value)

    def _follow(self, setting: Setting) -> None:
        assert self.proposed
        self.alm = with_proposed(self.alm, self.loc, self.proposed, setting)


def with_proposed(alm: YamlText, loc: Loc, proposed: Proposed, setting: Setting) -> YamlText:
    """Takes one setting from a proposal. Its comment comes too, so that a guess is still marked as one."""
    text = proposed.whole.alm
    there = (*proposed.loc, *setting)
    here = (*loc, *setting)
    alm = alm.put(here, text.at(there))
    if here not in alm.places or there not in text.places:
        return alm
    lines = alm.text.split("\n")
    number = alm.places[here][1] - 1
    line = lines[number]
    indent = line[: len(line) - len(line.lstrip())]
    lines[number] = indent + text.text.split("\n")[text.places[there][1] - 1].lstrip()
    with suppress(Refusal):
        # In an entry that is written on one line, the setting has no line of its own, and this changes its meaning.
        commented = YamlText("\n".join(lines), alm.name)
        if as_written(commented.data) == as_written(alm.data):
            return commented
    return alm


def _shown(headings: Any) -> str:
    return " + ".join(as_list(headings))
