"""The values that no question stands for, such as a limit on a bucket of another rulebook.

A run may be refused for them, so each gets a box in which it can be cleared.
"""

from collections.abc import Iterable, Iterator

from almcheck.folder.forms import TRADING_BOOK, Field, Group
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.folder.typed import term_as_shown
from almcheck.model.messages import Message, joined
from almcheck.model.tenor import TENOR
from almcheck.model.yamlfile import Loc

_COUPONS = ("average_coupons",)
# These sections have a screen of their own.
_OF_THE_WRITTEN_POLICY = ("written", "duties")


def leftover_groups(folder: Folder, questions: Iterable[Field]) -> Iterator[Group]:
    asked = {question.name for question in questions}
    fields = [Field(loc, _label(loc)) for loc in _values_in(folder.alm.at(_COUPONS), _COUPONS)]
    if folder.settings.policy:
        # The trading book may be written as a bare yes or no, for which its first question stands.
        places = [loc for loc in _values_in(folder.policy.data, ()) if loc not in ((), TRADING_BOOK)]
        fields += [Field(loc, _label(loc), in_policy=True) for loc in places if loc[0] not in _OF_THE_WRITTEN_POLICY]
    says = Message("They may have been given under another rulebook. Clear each box to remove it.")
    yield Group("", [field for field in fields if field.name not in asked], says)


def _values_in(data: object, loc: Loc) -> Iterator[Loc]:
    """A list is passed over: each of a policy's lists, such as its stresses, has a screen of its own."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _values_in(value, (*loc, str(key)))
    elif data is not None and not isinstance(data, list):
        yield loc


def _label(loc: Loc) -> str:
    parts = map(str, loc)
    return joined((term_as_shown(part) if TENOR.fullmatch(part) else in_words(part) for part in parts), ": ")
