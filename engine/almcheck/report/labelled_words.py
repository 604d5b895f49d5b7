"""Puts a label in the place of each id in a message. The page and the printed reports both word findings through this.

Findings, faults and rulebooks name heads, columns, buckets, rules and settings by the ids that files use. A word that
is not a known id stays as it is.
"""

import re
from collections.abc import Iterator, Mapping

from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Message, Setting, Style, lower_first
from almcheck.model.notation.labels import in_words, labels_of_names
from almcheck.model.notation.setting_labels import FILE_SETTINGS
from almcheck.model.results import Results
from almcheck.model.results.statements import Statement
from almcheck.model.tenor import in_words as tenor_in_words
from almcheck.report.glossary import Glossary
from almcheck.report.labels import translatable
from almcheck.report.prose import title_of

# A word with an underscore, a hyphen or a point within it. One in braces is a blank, and one by a slash is in a path.
ID = re.compile(r"(?<![\w{/\\.-])[a-z][a-z0-9]*(?:[_.-][a-z0-9]+)+(?![\w}/\\-]|\.\w|:\w+})")
# A rulebook's sentences have no typed values, so they name a setting or a choice in this way.
_IN_BACKQUOTES = re.compile(r"`([\w.]+)(?:: ([\w.]+))?`")
OWN_FILES: dict[str, str] = {"alm.yaml": Message("the lender's set-up"), "policy.yaml": Message("the Board's policy")}


class LabelledWords(Glossary):
    """`labels` are by id, and are worded to stand inside a sentence."""

    labels: Mapping[str, str] = {}

    def say(self, text: object) -> str:
        # A glossary leaves English as it stands.
        return Style.say(self, text)

    def sentence(self, template: str) -> str:
        return self.labelled(_IN_BACKQUOTES.sub(self._in_quotes, super().sentence(template)))

    def plural(self, singular: str, plural: str, count: int, form: str = "") -> str:
        return self.labelled(super().plural(singular, plural, count, form))

    def verbatim(self, text: str) -> str:
        """A bucket's id is too like a word to be known, unless it stands by itself."""
        return self.label_of_id(text) if text in self.labels else self.labelled(super().verbatim(text))

    def labelled(self, text: str) -> str:
        return ID.sub(lambda found: self.label_of_id(found[0]) if found[0] in self.labels else found[0], text)

    def label_of_id(self, name: str) -> str:
        return self.as_a_template(self.labels[name])

    def as_a_template(self, label: str) -> str:
        """In a template, braces would be taken for a blank."""
        return self.without_labels().say(label).replace("{", "(").replace("}", ")")

    def without_labels(self) -> InLanguage:
        """The style in which a label itself is worded."""
        raise NotImplementedError

    def _in_quotes(self, found: re.Match[str]) -> str:
        name, value = found.groups()
        label = self.as_a_template(self.labels.get(name) or FILE_SETTINGS.get(name) or in_words(name))
        return f"“{label}: {self.as_a_template(in_words(value))}”" if value else f"“{label}”"


def quoted_setting(setting: Setting, label: str) -> Message:
    """As in “Amounts are in: Lakh”."""
    if setting.value:
        return Message("“{control}: {value}”", control=label, value=setting.value)
    return Message("“{control}”", control=label)


def within_a_sentence(labels: Mapping[str, str]) -> dict[str, str]:
    """Each loses its capital, unless it starts with initials or a tier of capital."""
    translated = {name: translatable(label) for name, label in labels.items()}
    return {
        name: label if label[:2].isupper() or label.startswith("Tier ") else lower_first(label)
        for name, label in translated.items()
    }


def labels_in_results(results: Results) -> dict[str, str]:
    """A label for each id that the results may name, but for their rules."""
    labels = labels_of_names(_names_in(results))
    ties = results.ledger_tie_out | results.ledger_only
    labels |= {head: tie.label for head, tie in ties.items() if "_" in head}
    labels = within_a_sentence(labels | results.rulebook.labels) | OWN_FILES
    for statement in _statements(results):
        labels |= {bucket.id: label_of_bucket(bucket.id, bucket.label) for bucket in statement.buckets}
    for check in results.checks:
        if "." in check.id:
            labels[check.id] = Message("“{control}”", control=translatable(title_of(check)))
    return labels | {results.rulebook.id: translatable(results.rulebook.title)}


def label_of_bucket(bucket_id: str, label: str) -> str:
    """Two statements may have different buckets under one id. Those end alike, so the end is what is said."""
    return tenor_in_words(bucket_id) if bucket_id[0].isdigit() else translatable(label)


def _names_in(results: Results) -> Iterator[str]:
    """Figures of the lender, and whatever else the worksheets' lines go by."""
    yield from (rule.statement for rule in results.rules)
    yield from (head for rule in results.rules for head in rule.overridden_heads)
    for sheet in results.worksheets.values():
        yield from (line.label for line in sheet.inputs if ID.fullmatch(line.label))
        yield from (name for line in sheet.lines for name in ID.findall(line.selects or ""))
    for check in results.checks:
        yield from (name for name in check.missing if ID.fullmatch(name))


def _statements(results: Results) -> list[Statement]:
    statements = results.statements
    return [*statements.rate_sensitivity.values(), *filter(None, [statements.structural_liquidity])]
