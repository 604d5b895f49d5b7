"""The words of findings and of faults, which call everything by its label.

Findings, faults and rulebooks name heads, columns, buckets, rules and settings by the ids that files use. The page puts
a label in the place of each id that they know. Any other word stays as it is.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Self

from almcheck.folder.labels import FILE_SETTINGS, in_words
from almcheck.folder.lender import titles
from almcheck.folder.project import POLICY, SETTINGS
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.settings import Company, Settings
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.messages import Message, RulebookWords, lower_first
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.statements import NON_SENSITIVE, Statement
from almcheck.model.tenor import in_words as tenor_in_words
from almcheck.report.figures import rule_numbers
from almcheck.report.labels import translatable
from almcheck.report.prose import title_of
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.policy import Policy
from almcheck.web.page_style import PageWords
from almcheck.web.session import folder

# A word with an underscore, a hyphen or a point within it. One in braces is a blank, and one by a slash is in a path.
_ID = re.compile(r"(?<![\w{/\\.-])[a-z][a-z0-9]*(?:[_.-][a-z0-9]+)+(?![\w}/\\-]|\.\w|:\w+})")
# A rulebook's sentences have no typed values, so they name a setting or a choice in this way.
_IN_BACKQUOTES = re.compile(r"`(\w+)`")
_FILES: dict[str, str] = {SETTINGS: Message("the lender's set-up"), POLICY: Message("the Board's policy")}


class PlainWords(PageWords):
    """`labels` are by id."""

    labels: Mapping[str, str] = {}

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
            return self._label(value)
        return self.say(in_words(value)) if fault.key and re.fullmatch(r"[a-z]+(_[a-z0-9]+)+", value) else fault.value

    def sentence(self, template: str) -> str:
        return self._labelled(_IN_BACKQUOTES.sub(self._in_quotes, super().sentence(template)))

    def plural(self, singular: str, plural: str, count: int, form: str = "") -> str:
        return self._labelled(super().plural(singular, plural, count, form))

    def verbatim(self, text: str) -> str:
        """A bucket's id is too like a word to be known, unless it stands by itself."""
        return self._label(text) if text in self.labels else self._labelled(super().verbatim(text))

    def _in_quotes(self, found: re.Match[str]) -> str:
        label = self.labels.get(found[1]) or FILE_SETTINGS.get(found[1]) or in_words(found[1])
        return f"“{self._as_a_template(label)}”"

    def _labelled(self, text: str) -> str:
        return _ID.sub(lambda found: self._label(found[0]) if found[0] in self.labels else found[0], text)

    def _label(self, name: str) -> str:
        return self._as_a_template(self.labels[name])

    def _as_a_template(self, label: str) -> str:
        """In a template, braces would be taken for a blank."""
        return PageWords(self.lang, self._own_terms).say(label).replace("{", "(").replace("}", ")")


def labels_of(results: Results) -> dict[str, str]:
    """A label for each id that the results may name. Without the folder's files, the rulebook's own are not known."""
    labels = _labels_of_names(_names_in(results))
    ties = results.ledger_tie_out | results.ledger_only
    labels |= {head: lower_first(translatable(tie.label)) for head, tie in ties.items() if "_" in head}
    labels |= labels_of_the_folder()
    labels |= {name: f"R{number}" for name, number in rule_numbers(results).items() if "-" in name}
    for statement in _statements(results):
        labels |= {bucket.id: _bucket(bucket.id, bucket.label) for bucket in statement.buckets}
    labels |= {check.id: Message("“{control}”", control=_title(check)) for check in results.checks if "." in check.id}
    return labels | {results.rulebook.id: translatable(results.rulebook.title)}


def labels_of_the_folder() -> dict[str, str]:
    """A label for each id that a fault may name, when there may be no results."""
    labels = _labels_of_names(_own_names()) | _FILES
    labels |= {name: title for name, (title, _) in titles().items()}
    with suppress(Refusal):
        if folder().started:
            labels |= _labels_in(folder().rulebook)
            labels[folder().settings.policy or POLICY] = _FILES[POLICY]
    return labels


def _labels_in(rulebook: FrontMatter) -> dict[str, str]:
    labels = _labels_of_names([*_names_of(rulebook.row_columns()), *inputs_by_name(rulebook.inputs)])
    labels |= {head.id: lower_first(RulebookWords(head.label)) for head in rulebook.known_heads if "_" in head.id}
    for sheet in rulebook.worksheets:
        # An id that is a word of the title, as capital may be, is an ordinary word.
        if sheet.id not in sheet.title.lower().split():
            labels.setdefault(sheet.id, RulebookWords(sheet.title))
    if isinstance(rulebook, CapitalRulebook):
        labels |= _labels_of_names(party.id for party in rulebook.counterparties)
        labels |= _labels_of_names(kind.id for kind in rulebook.collaterals)
    for form in rulebook.asset_liability.statements if rulebook.asset_liability else ():
        labels[form.id] = _lower_case(form.id)
        labels |= {bucket.id: _bucket(bucket.id, bucket.label) for bucket in form.buckets}
    return labels | {rulebook.id: RulebookWords(rulebook.title)}


def _labels_of_names(names: Iterable[str]) -> dict[str, str]:
    return {name: _lower_case(name) for name in names if _is_coded(name)}


def _title(check: Check) -> str:
    return translatable(title_of(check))


def _is_coded(name: str) -> bool:
    """A name that is an ordinary word needs no label. Initials need their capitals."""
    return "_" in name or "." in name or in_words(name) == name.upper()


def _lower_case(name: str) -> str:
    """A name that starts with initials keeps its capitals."""
    words = in_words(name.removeprefix("company.").replace(".", "_"))
    return words if words[:2].isupper() else lower_first(words)


def _names_of(columns: Iterable[Column]) -> Iterator[str]:
    for column in columns:
        yield from (column.name, *column.choices)


def _own_names() -> Iterator[str]:
    """Those that are the same under every rulebook."""
    yield from _names_of((*POSITION_COLUMNS, *TRIAL_BALANCE_COLUMNS))
    yield from (*Settings.model_fields, *Policy.model_fields, NON_SENSITIVE)
    yield from (f"company.{name}" for name in Company.model_fields)


def _names_in(results: Results) -> Iterator[str]:
    """Figures of the lender, and whatever else the worksheets' lines go by."""
    yield from (rule.statement for rule in results.rules)
    yield from (head for rule in results.rules for head in rule.overridden_heads)
    for sheet in results.worksheets.values():
        yield from (line.label for line in sheet.inputs if _ID.fullmatch(line.label))
        yield from (name for line in sheet.lines for name in _ID.findall(line.selects or ""))
    for check in results.checks:
        yield from (name for name in check.missing if _ID.fullmatch(name))


def _statements(results: Results) -> list[Statement]:
    statements = results.statements
    return [*statements.rate_sensitivity.values(), *filter(None, [statements.structural_liquidity])]


def _bucket(bucket_id: str, label: str) -> str:
    """Two statements may have different buckets under one id. Those end alike, so the end is what is said."""
    return tenor_in_words(bucket_id) if bucket_id[0].isdigit() else translatable(label)
