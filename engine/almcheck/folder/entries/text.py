"""Moves a table's entry out of alm.yaml and into it, whole and with its comments.

An entry that stands by itself is an alm.yaml with nothing else in it.
"""

from almcheck.folder.project import SETTINGS, spelt_in_full
from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import value_at, with_value
from almcheck.model.yamlfile import Loc


def place_alone(loc: Loc) -> Loc:
    """Where an entry stands once it is by itself: an item of a list is then the first."""
    return (*loc[:-1], 0) if isinstance(loc[-1], int) else loc


def by_itself(alm: YamlText, loc: Loc) -> YamlText:
    return YamlText("", SETTINGS).adopt(spelt_in_full(alm, loc), loc)


def without(alm: YamlText, loc: Loc) -> YamlText:
    return _Lines(spelt_in_full(alm, loc).text, alm.name).cut(loc)


def with_inserted(alm: YamlText, loc: Loc, entry: YamlText) -> YamlText:
    """`entry` stands by itself. In a list, it goes before the item that is now at `loc`."""
    if not isinstance(loc[-1], int):
        return alm.put(loc, None).adopt(entry, loc)
    added = spelt_in_full(alm, place_alone(loc)).adopt(entry, place_alone(loc))
    return _Lines(added.text, alm.name).with_last_moved(loc[:-1], loc[-1])


class _Lines(YamlText):
    def cut(self, loc: Loc) -> YamlText:
        """Unlike `put`, this leaves no comment behind, to be taken for one on the entry above."""
        wanted = with_value(self.data, loc, None)
        while len(loc) > 1 and value_at(wanted, loc[:-1]) is None:
            loc = loc[:-1]
        lines = self._lines(loc)
        if not lines or "&" in self.text[lines]:
            # It is written within brackets, or another entry may be an alias of it.
            return self.confirm(loc).put(loc, None)
        return self._becoming(self.text[: lines.start] + self.text[lines.stop :], wanted, loc)

    def with_last_moved(self, of_list: Loc, index: int) -> YamlText:
        *others, last = self.at(of_list)
        if index >= len(others):
            return self
        wanted = [*others[:index], last, *others[index:]]
        target = self._lines((*of_list, index))
        moved = self._lines((*of_list, len(others)))
        if not target or not moved:
            return self.put(of_list, wanted)
        text = self.text
        text = text[: target.start] + text[moved] + text[target.start : moved.start] + text[moved.stop :]
        return self._becoming(text, with_value(self.data, of_list, wanted), of_list)
