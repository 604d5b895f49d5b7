"""The words of a printed report, whose reader has never seen almcheck: no keys, ids or file names of ours, and no page.

    results.json:  It cannot be tested without `net_worth` in alm.yaml. 3 rows have no reset_date.
    in print:      It cannot be tested without “Net worth”. 3 rows have no reset date.

`plain_words(results, lang).say(text)` words any message of the results. Amounts are put in the report's unit by
`prose`, as in `say(message_of(check, unit))`. What the user wrote is given with `as_written`, and is never changed.
"""

import re
from collections.abc import Mapping
from functools import cached_property

from almcheck.model.catalogue import SOURCE_LANGUAGE, InLanguage
from almcheck.model.messages import Message, Setting, Text, joined
from almcheck.model.notation.labels import in_words, label_of_name
from almcheck.model.notation.setting_labels import EXCHANGE_RATES, label_in_a_table
from almcheck.model.results import Results
from almcheck.report.figures import rule_numbers
from almcheck.report.glossary import Glossary
from almcheck.report.labelled_words import ID, LabelledWords, labels_in_results, quoted_setting, within_a_sentence
from almcheck.report.labels import account_in_words, translatable

# Keys of alm.yaml and of the policy whose own words would not say what they hold.
_SECTIONS = {
    "accept": Message("Accepted doubts"),
    "carried": Message("Figures that change from month to month"),
    "filed": Message("Filed return"),
    "fx": EXCHANGE_RATES,
    "history": Message("Past balances"),
    "limits": Message("The Board's limits"),
    "prepare": Message("Returns to prepare"),
}
_FILE_NAME = re.compile(r".*\.(csv|json|pdf|txt|xlsx?|yaml)")


def plain_words(results: Results, lang: str = SOURCE_LANGUAGE) -> "PrintedWords":
    words = PrintedWords.of(results, lang)
    words.labels = labels_in_results(results)
    words.rules = {rule.id: translatable(rule.id.replace("-", " ")) for rule in results.rules if "-" in rule.id}
    words.rule_numbers = rule_numbers(results)
    return words


class _PrintedSettings(Glossary):
    """Calls a setting and a choice by their labels."""

    reader = "print"
    labels: Mapping[str, str] = {}

    def setting(self, setting: Setting) -> str:
        return self.say(quoted_setting(setting, self._label_of(setting)))

    def term(self, word: str) -> str:
        return self.say(Message("“{control}”", control=in_words(word)))

    def _label_of(self, setting: Setting) -> str:
        if setting.scope == "file":
            return label_in_a_table(setting) or in_words(setting.key.rpartition(".")[2])
        section, *within = setting.key.removeprefix("company.").split(".")
        if section == "accept":
            return _SECTIONS[section]
        parts = [self.labels.get(part) or (part if part.isupper() else in_words(part)) for part in within]
        return joined([_SECTIONS.get(section) or in_words(section), *parts], ": ")


class PrintedWords(LabelledWords, _PrintedSettings):
    """A glossary, so it can be given to a `Layout`."""

    # A rule's id is too like a hyphenated word to be known, unless it stands by itself.
    rules: Mapping[str, str] = {}
    # The page and the tables call a rule by its number.
    rule_numbers: Mapping[str, int] = {}

    def say(self, text: object) -> str:
        """A label that opens a sentence takes a capital."""
        said = super().say(text)
        opening = ID.match(text) if isinstance(text, Text) and text.endswith(".") else None
        return said[:1].upper() + said[1:] if opening and not said.startswith(opening[0]) else said

    def as_written(self, text: object) -> str:
        return self.say(text) if isinstance(text, Text) else str(text)

    def english(self, label: str) -> str:
        """A plain string may be the user's own, such as a reply, and is left alone."""
        return self._in_english.title(label) if isinstance(label, Text) else label

    def hindi(self, english: str | None) -> str:
        translated = super().hindi(english)
        return "" if translated.casefold() == self.english(english or "").casefold() else translated

    @cached_property
    def _in_english(self) -> "PrintedWords":
        words = PrintedWords()
        words.labels = self.labels
        words.rules = self.rules
        words.rule_numbers = self.rule_numbers
        return words

    def title(self, text: str) -> str:
        """A title or a label, which may be a plain string. One that is a bare id takes a capital."""
        said = self.say(translatable(text))
        return said[:1].upper() + said[1:] if ID.fullmatch(text) else said

    def sentence(self, template: str) -> str:
        """A template is our own text or a rulebook's, so any word in it with an underscore is an id."""
        if template not in self._sentences:
            self._sentences[template] = ID.sub(self._spelt_out, super().sentence(template))
        return self._sentences[template]

    @cached_property
    def _sentences(self) -> dict[str, str]:
        """By template. A report words the same few hundred many times over."""
        return {}

    def verbatim(self, text: str) -> str:
        """Only an id that stands by itself is replaced. Within a longer text, it may be the user's own word."""
        if text in self.rules:
            name = self.say(Message("“{control}”", control=self.rules[text]))
            return f"R{self.rule_numbers[text]} ({name})"
        if account := account_in_words(text):
            return self.say(account)
        return self.label_of_id(text) if text in self.labels else text

    def without_labels(self) -> InLanguage:
        return _PrintedSettings(self.lang, self._own_terms)

    def _spelt_out(self, found: re.Match[str]) -> str:
        name = found[0]
        if "_" not in name or _FILE_NAME.fullmatch(name):
            return name
        return self.as_a_template(within_a_sentence({name: label_of_name(name)})[name])
