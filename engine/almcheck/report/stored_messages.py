"""The `messages` of results.json: what each sentence was made from, so that it can be worded again after loading.

Every sentence stands in the results in English. Under `messages` it has an entry that says where:

    {"at": ["checks/3/message"], "template": "Short by {amount}.", "values": {"amount": {"rupees": "1500.00"}}}

On loading, an entry is believed only if it gives exactly the English that stands at its place. Otherwise that
English is kept as plain text, as it is in the files of releases that wrote no entries.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from string import Formatter
from typing import Any

from almcheck.model.messages import (
    Joined,
    LongDate,
    Message,
    Plural,
    Recased,
    RulebookWords,
    Rupees,
    Setting,
    Term,
    Text,
    WithPageWording,
)

KEY = "messages"
_LONGEST_PAGE_WORDING = 500
Entry = dict[str, Any]
# What a damaged entry can raise as it is built.
_DAMAGE = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError)


def entries_for(results: Entry) -> list[Entry]:
    """One entry for each distinct message in the results, which are plain dicts and lists."""
    entries: dict[str, Entry] = {}
    for place, holder, key in _strings_in(results):
        if isinstance(holder[key], Text) and isinstance(stored := _stored(holder[key]), dict):
            entry = entries.setdefault(json.dumps(stored), {"at": [], **stored})
            entry["at"].append(place)
    return list(entries.values())


def restore_messages(results: Entry) -> None:
    """Takes the entries out of results that were just read, and puts each message in the place of its English."""
    entries = results.pop(KEY, None)
    if not isinstance(entries, list):
        return
    places: dict[str, tuple[Any, Any]] = {}
    with suppress(RecursionError):
        places = {place: (holder, key) for place, holder, key in _strings_in(results)}
    for entry in entries:
        with suppress(*_DAMAGE):
            own_places = [places[place] for place in entry["at"]]
            longest = max(len(holder[key]) for holder, key in own_places)
            message = _Builder(longest).built(entry)
            for holder, key in own_places:
                if holder[key] == message:
                    holder[key] = message


def _strings_in(holder: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Each string's place, with the dict or list that holds it and its key there."""
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        if isinstance(value, str):
            yield f"{path}{key}", holder, key
        elif isinstance(value, dict | list | tuple):
            yield from _strings_in(value, f"{path}{key}/")


def _stored(text: object) -> Entry | str:
    """Numbers are stored as text, so that nobody takes them for figures of the results."""
    stored: Entry
    match text:
        case Message():
            stored = {"rulebook_words" if isinstance(text, RulebookWords) else "template": text.template}
        case Plural():
            stored = {"singular": text.singular, "plural": text.plural, "count": str(text.number)}
        case Rupees():
            return {"rupees" if text.exact else "rounded_rupees": f"{text.amount:f}"}
        case LongDate():
            return {"day": text.day.isoformat()}
        case Setting():
            return {
                "setting": text.key,
                "written": _stored(text.written),
                "scope": text.scope,
                "names_file": text.names_file,
                "value": _stored(text.value),
            }
        case Joined():
            return {"pieces": [_stored(piece) for piece in text.pieces], "between": text.separator}
        case Recased():
            return {"recased": _stored(text.text), "capital": text.capital}
        case WithPageWording():
            in_print = {"in_print": _stored(text.in_print)} if text.in_print else {}
            return {"text": _stored(text.text), "on_page": _stored(text.on_page), **in_print}
        case _:
            return {"term": text.word} if isinstance(text, Term) else str(text)
    if text.values:
        # By name, so that the same results always give the same bytes.
        stored["values"] = {name: _stored(text.values[name]) for name in sorted(text.values)}
    return stored


class _Builder:
    """Builds a message from an entry, which may be a stranger's. No part may be far longer than the whole."""

    def __init__(self, longest: int) -> None:
        self._longest = longest

    def built(self, stored: Entry | str) -> str:
        text = stored if isinstance(stored, str) else self._sentence(stored) or self._value(stored)
        if len(text) > self._longest + _LONGEST_PAGE_WORDING:
            raise ValueError("too long")
        return text

    def _sentence(self, stored: Entry) -> Text | None:
        values = {name: self.built(value) for name, value in stored.get("values", {}).items()}
        if "template" in stored:
            return Message(_with_plain_blanks(stored["template"]), **values)
        if "rulebook_words" in stored:
            words = stored["rulebook_words"]
            return RulebookWords(_with_plain_blanks(words) if values else words, **values)
        if "singular" in stored:
            singular, plural = map(_with_plain_blanks, (stored["singular"], stored["plural"]))
            return Plural(singular, plural, int(stored["count"]), **values)
        return None

    def _value(self, stored: Entry) -> str:
        if "rupees" in stored:
            return Rupees(_amount(stored["rupees"]), exact=True)
        if "rounded_rupees" in stored:
            return Rupees(_amount(stored["rounded_rupees"]))
        if "day" in stored:
            return LongDate(date.fromisoformat(stored["day"]))
        if "setting" in stored:
            setting = Setting(str(stored["setting"]), self.built(stored["written"]), stored["scope"])
            setting = setting.set_to(self.built(stored["value"]))
            return setting.in_its_file() if stored["names_file"] else setting
        if "on_page" in stored:
            in_print = self.built(stored.get("in_print", ""))
            return WithPageWording(self.built(stored["text"]), on_page=self.built(stored["on_page"]), in_print=in_print)
        return self._combination(stored)

    def _combination(self, stored: Entry) -> str:
        if "term" in stored:
            return Term(stored["term"])
        if "pieces" in stored:
            return Joined(map(self.built, stored["pieces"]), str(stored["between"]))
        if "recased" in stored:
            return Recased(self.built(stored["recased"]), capital=bool(stored["capital"]))
        # A sentence that words to nothing.
        return ""


def _with_plain_blanks(template: str) -> str:
    """Python's braces can also reach into an object, as in {name.attribute}. Ours only name a value."""
    for _, name, form, conversion in Formatter().parse(template):
        if name is not None and (form or conversion or not name.isidentifier()):
            raise ValueError(name)
    return template


def _amount(written: str) -> Decimal:
    """An exponent could ask for a figure of any length."""
    if "e" in written.lower():
        raise ValueError(written)
    return Decimal(written)
