"""The words of step 6, which calls everything by its label.

Findings and rulebooks name heads, columns, buckets, rules and settings by the ids that files use. These screens put a
label in the place of each id that they know. Any other word stays as it is.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from almcheck.folder.labels import in_words
from almcheck.intake.settings import Company, Settings
from almcheck.model.columns import POSITION_COLUMNS
from almcheck.model.messages import Message, RulebookWords, Setting, lower_first
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.statements import Statement
from almcheck.model.tenor import in_words as tenor_in_words
from almcheck.report.figures import rule_numbers
from almcheck.report.labels import translatable
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.policy import Policy
from almcheck.web.controls import control_of
from almcheck.web.session import folder
from almcheck.web.words import PageWords

# A word with an underscore, a hyphen or a point within it. One in braces is a blank, and one by a slash is in a path.
_ID = re.compile(r"(?<![\w{/\\.-])[a-z][a-z0-9]*(?:[_.-][a-z0-9]+)+(?![\w}/\\-]|\.\w|:\w+})")
_FILES = {"alm.yaml": Message("the lender's set-up"), "policy.yaml": Message("the Board's policy")}


class PlainWords(PageWords):
    """`labels` are by id."""

    labels: Mapping[str, str] = {}

    def sentence(self, template: str) -> str:
        return self._labelled(super().sentence(template))

    def plural(self, singular: str, plural: str, count: int, form: str = "") -> str:
        return self._labelled(super().plural(singular, plural, count, form))

    def verbatim(self, text: str) -> str:
        """A bucket's id is too like a word to be known, unless it stands by itself."""
        return self._label(text) if text in self.labels else self._labelled(super().verbatim(text))

    def setting(self, setting: Setting) -> str:
        if control_of(setting):
            return super().setting(setting)
        return self.say(Message("“{control}”", control=in_words(setting.key.rpartition(".")[2])))

    def _labelled(self, text: str) -> str:
        return _ID.sub(lambda found: self._label(found[0]) if found[0] in self.labels else found[0], text)

    def _label(self, name: str) -> str:
        """It may be put into a template, in which braces would be taken for a blank."""
        return PageWords(self.lang, self._own_terms).say(self.labels[name]).replace("{", "(").replace("}", ")")


def labels_of(results: Results) -> dict[str, str]:
    """A label for each id that the results may name. Without the folder's files, the rulebook's own are not known."""
    labels: dict[str, str] = {name: _lower_case(name) for name in _names(results) if _is_coded(name)}
    labels |= {name: label for name, label in _heads(results) if "_" in name}
    labels |= {name: f"R{number}" for name, number in rule_numbers(results).items() if "-" in name}
    for statement in _statements(results):
        labels |= {bucket.id: _bucket(bucket.id, bucket.label) for bucket in statement.buckets}
    return labels | _FILES | {results.rulebook.id: translatable(results.rulebook.title)}


def _is_coded(name: str) -> bool:
    """A name that is an ordinary word needs no label."""
    return "_" in name or "." in name


def _lower_case(name: str) -> str:
    """A name that starts with initials keeps its capitals."""
    words = in_words(name.removeprefix("company.").replace(".", "_"))
    return words if words[:2].isupper() else lower_first(words)


def _names(results: Results) -> Iterator[str]:
    """Columns, their words, figures of the lender, and whatever else the worksheets' lines go by."""
    for column in POSITION_COLUMNS:
        yield from (column.name, *column.choices)
    yield from (rule.statement for rule in results.rules)
    yield from (head for rule in results.rules for head in rule.overridden_heads)
    for sheet in results.worksheets.values():
        yield from (line.label for line in sheet.inputs if _ID.fullmatch(line.label))
        yield from (name for line in sheet.lines for name in _ID.findall(line.selects or ""))
    for check in results.checks:
        yield from (name for name in check.missing if _ID.fullmatch(name))
    with suppress(Refusal):
        if folder().started:
            rulebook = folder().rulebook
            for column in rulebook.row_columns():
                yield from (column.name, *column.choices)
            yield from inputs_by_name(rulebook.inputs)
    yield from Settings.model_fields
    yield from (f"company.{name}" for name in Company.model_fields)
    yield from Policy.model_fields


def _heads(results: Results) -> Iterator[tuple[str, str]]:
    for head, tie in (results.ledger_tie_out | results.ledger_only).items():
        yield head, lower_first(translatable(tie.label))
    with suppress(Refusal):
        if folder().started:
            yield from ((head.id, lower_first(RulebookWords(head.label))) for head in folder().rulebook.known_heads)


def _statements(results: Results) -> list[Statement]:
    statements = results.statements
    return [*statements.rate_sensitivity.values(), *filter(None, [statements.structural_liquidity])]


def _bucket(bucket_id: str, label: str) -> str:
    """Two statements may have different buckets under one id. Those end alike, so the end is what is said."""
    return tenor_in_words(bucket_id) if bucket_id[0].isdigit() else translatable(label)
