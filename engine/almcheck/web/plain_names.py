"""The page's words for findings and for faults, which call everything by its label. See `report.labelled_words`."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Self

from almcheck.folder.labels import in_words
from almcheck.folder.lender import titles
from almcheck.folder.project import POLICY
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.report.figures import rule_numbers
from almcheck.report.labelled_words import (
    OWN_FILES,
    LabelledWords,
    label_of_bucket,
    labels_in_results,
    within_a_sentence,
)
from almcheck.rulebook.front import FrontMatter
from almcheck.web.page_style import PageWords
from almcheck.web.session import folder
from almcheck.workflows.labels import common_labels, labels_in


class PlainWords(LabelledWords, PageWords):
    @classmethod
    def with_labels(cls, labels: Mapping[str, str]) -> Self:
        words = cls.of_the_folder()
        words.labels = labels
        return words

    def value_of(self, fault: Fault) -> str | None:
        """A cell is quoted as the file has it, unless it has been read as one of our ids."""
        value = fault.value or ""
        if fault.key == f"accept.{value}":
            return None
        if value in self.labels and (fault.key or not value[0].isdigit()):
            return self.label_of_id(value)
        return self.say(in_words(value)) if fault.key and re.fullmatch(r"[a-z]+(_[a-z0-9]+)+", value) else fault.value

    def without_labels(self) -> InLanguage:
        return PageWords(self.lang, self._own_terms)


def labels_of(results: Results) -> dict[str, str]:
    """A label for each id that the results may name. Those of an earlier release lack the rulebook's own."""
    rules = {name: f"R{number}" for name, number in rule_numbers(results).items() if "-" in name}
    return labels_of_the_folder() | rules | labels_in_results(results)


def labels_of_the_folder() -> dict[str, str]:
    """A label for each id that a fault may name, when there may be no results."""
    labels = within_a_sentence(common_labels()) | OWN_FILES
    labels |= {name: title for name, (title, _) in titles().items()}
    with suppress(Refusal):
        if folder().started:
            labels |= _labels_in(folder().rulebook)
            labels[folder().settings.policy or POLICY] = OWN_FILES[POLICY]
    return labels


def _labels_in(rulebook: FrontMatter) -> dict[str, str]:
    labels = within_a_sentence(labels_in(rulebook))
    for form in rulebook.asset_liability.statements if rulebook.asset_liability else ():
        labels |= {bucket.id: label_of_bucket(bucket.id, bucket.label) for bucket in form.buckets}
    return labels | {rulebook.id: RulebookWords(rulebook.title)}
