"""Findings as a committee reads them: amounts in the report's unit, and the lender's figures named in words.

    exact:     A further Rs 20,00,00,000.01 would cure it. It cannot be tested without company.ndtl.
    in crore:  A further Rs 20.01 crore would cure it. It cannot be tested without the lender’s NDTL.

The PDF, the HTML report and the page call this. The results, the workings and the workbook keep the exact sentences.
A plain string, as in results that an earlier release wrote, is given back as it stands.

Each function gives its text in `lang`. Text given in English is still a message, which any style can word again.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from decimal import MAX_PREC, Context, Decimal
from itertools import pairwise
from typing import Self

from almcheck.model.catalogue import SOURCE_LANGUAGE, InLanguage
from almcheck.model.messages import Joined, Message, RulebookWords, Rupees, Setting, Style, Text, found_in
from almcheck.model.results.base import Check
from almcheck.model.wording import grouped
from almcheck.report.figures import Unit, rounded_up

_COMPANY = "company."
_PAISA = Decimal("0.01")
# By key under `company` in alm.yaml. A rulebook's own key is shown with spaces in place of its underscores.
_COMPANY_FIGURES = {
    "core_investment_company": Message("core investment company"),
    "crar": Message("CRAR"),
    "deposit_taking": Message("deposit-taking status"),
    "housing_finance_company": Message("status as a housing finance company"),
    "ndtl": Message("NDTL"),
    "previous_net_worth": Message("previous net worth"),
    "public_deposits": Message("public deposits"),
    "real_estate": Message("real estate"),
    "risk_weighted_assets": Message("risk-weighted assets"),
    "slr_pct": Message("SLR percentage"),
    "statutory_holding": Message("statutory holding"),
    "tier1_capital": Message("Tier 1 capital"),
    "tier2_capital": Message("Tier 2 capital"),
    "total_assets": Message("total assets"),
}
_ABBREVIATIONS = {
    "tier1": "Tier 1",
    "tier2": "Tier 2",
    "crar": "CRAR",
    "ndtl": "NDTL",
    "slr": "SLR",
    "pct": "percentage",
}
# Stands before words that need a capital if they turn out to open a sentence. Unicode keeps it out of any real text.
_MAY_OPEN = "\ufdd0"
_OPENS_A_SENTENCE = re.compile(rf"(^|\. ){_MAY_OPEN}(.)")


def message_of(check: Check, unit: Unit, lang: str = SOURCE_LANGUAGE) -> str:
    """The check's message. A cure or a shortfall is rounded up, so that it is never understated."""
    return _reworded(check.message, _Rules(unit, shortfalls_of([check]), _own_keys(check)), lang)


def said_of(checks: Collection[Check], text: str, unit: Unit) -> str:
    """Other words about these checks, in which their cures and shortfalls are rounded up likewise."""
    return with_shortfalls(shortfalls_of(checks), text, unit)


def with_shortfalls(shortfalls: Collection[Decimal], text: str, unit: Unit) -> str:
    """These amounts are rounded up."""
    return _reworded(text, _Rules(unit, set(shortfalls)), SOURCE_LANGUAGE)


def shortfalls_of(checks: Collection[Check]) -> set[Decimal]:
    cures = {check.cure.amount for check in checks if check.cure}
    return cures | {-check.headroom for check in checks if check.headroom is not None and check.headroom < 0}


def title_of(check: Check, lang: str = SOURCE_LANGUAGE) -> str:
    return _reworded(check.title, _Rules(keys_in_words=_own_keys(check)), lang)


def in_unit(text: str, unit: Unit, lang: str = SOURCE_LANGUAGE) -> str:
    """Amounts that differ, and would read alike in the unit, stay exact."""
    return _reworded(text, _Rules(unit), lang)


def amount_in(unit: Unit, amount: Decimal, *, up: bool = False, lang: str = SOURCE_LANGUAGE) -> str:
    """An amount too small for the unit stays in rupees, so that it cannot read as nil. `up` rounds it up."""
    if amount < 0:
        written: str = Message("minus {amount}", amount=amount_in(unit, -amount, up=up))
    elif not unit.word or unit.is_too_large_for(amount):
        written = Message("Rs {figure}", figure=grouped(amount).removesuffix(".00"))
    else:
        size = rounded_up(amount, unit) if up else amount
        written = unit.written(grouped(size / unit.rupees))
    return _in_language(written, lang)


def names_company_figures(check: Check) -> bool:
    """Whether the message names a key under `company`, which `message_of` may put in words."""
    return any(setting.key.startswith(_COMPANY) for setting in found_in(check.message, Setting))


def _own_keys(check: Check) -> set[str]:
    """The keys that the check lacks or doubts. Any other key in its message is advice on what to type, and stays."""
    keys = {check.id.removeprefix("data.")}
    for missing in check.missing:
        keys.add(missing)
        keys.update(setting.key for setting in found_in(missing, Setting))
    return {key for key in keys if key.startswith(_COMPANY)}


@dataclass(frozen=True)
class _Rules:
    """How one text is reworded. Without a unit, its amounts are left alone."""

    unit: Unit | None = None
    shortfalls: Collection[Decimal] = ()
    keys_in_words: Collection[str] = ()


def _reworded(text: str, rules: _Rules, lang: str) -> str:
    return _in_language(_Prose(text, rules), lang) if isinstance(text, Text) else text


def _in_language(text: str, lang: str) -> str:
    return text if lang == SOURCE_LANGUAGE else InLanguage(lang).say(text)


class _Prose(Text):
    """A message together with the rules by which a report rewords it."""

    text: Text
    rules: _Rules

    def __new__(cls, text: Text, rules: _Rules) -> Self:
        return cls._made_from(text=text, rules=rules)

    def worded(self, style: Style) -> str:
        said = _ReportStyle(style, self.text, self.rules).say(self.text)
        said = _OPENS_A_SENTENCE.sub(lambda opening: opening[1] + opening[2].upper(), said)
        return said.replace(_MAY_OPEN, "")

    def parts(self) -> Iterable[object]:
        return (self.text,)


class _ReportStyle(Style):
    """Words the amounts and company keys of one text. All else is left to `language`, such as an InLanguage."""

    def __init__(self, language: Style, text: Text, rules: _Rules) -> None:
        self._language = language
        self.reader = language.reader
        self._rules = rules
        self._exact_sizes = self._sizes_that_read_alike(text)
        self._later_in_a_list = {id(setting) for setting in self._following_another(text)}

    def sentence(self, template: str) -> str:
        return self._language.sentence(template)

    def plural(self, singular: str, plural: str, count: int, form: str = "") -> str:
        return self._language.plural(singular, plural, count, form)

    def term(self, word: str) -> str:
        return self._language.term(word)

    def verbatim(self, text: str) -> str:
        return self._language.verbatim(text)

    def rupees(self, figure: Rupees) -> str:
        unit = self._rules.unit
        if unit and _size(figure) in self._rules.shortfalls:
            return self.say(amount_in(unit, _size(figure).copy_sign(figure.amount), up=True))
        if not unit or figure.is_in_crore or _size(figure) in self._exact_sizes:
            return self._language.rupees(figure)
        return self.say(amount_in(unit, figure.amount))

    def setting(self, setting: Setting) -> str:
        if not self._is_put_in_words(setting):
            return self._language.setting(setting)
        figure = company_figure(setting.key.removeprefix(_COMPANY))
        if id(setting) in self._later_in_a_list:
            return self.say(figure)
        return _MAY_OPEN + self.say(Message("the lender’s {figure}", figure=figure))

    def _is_put_in_words(self, value: object) -> bool:
        return isinstance(value, Setting) and value.key in self._rules.keys_in_words

    def _sizes_that_read_alike(self, text: Text) -> set[Decimal]:
        unit = self._rules.unit
        if not unit:
            return set()
        sizes = {_size(figure) for figure in found_in(text, Rupees) if not figure.is_in_crore}
        written = {size: amount_in(unit, size) for size in sizes if size not in self._rules.shortfalls}
        times_written = Counter(written.values())
        return {size for size, words in written.items() if times_written[words] > 1}

    def _following_another(self, text: object) -> Iterator[object]:
        """In "the lender’s NDTL and SLR percentage", the second figure shares the owner of the first."""
        if not isinstance(text, Text):
            return
        for earlier, later in pairwise(_items_listed(text)):
            if self._is_put_in_words(earlier) and self._is_put_in_words(later):
                yield later
        for part in text.parts():
            yield from self._following_another(part)


def _items_listed(text: object) -> list[object]:
    """The items of a list that `listed` or `joined` made. Any other text has none."""
    if isinstance(text, Joined):
        return list(text.pieces)
    if isinstance(text, Message) and set(text.values) == {"others", "last"}:
        return [*_items_listed(text.values["others"]), text.values["last"]]
    return []


def _size(figure: Rupees) -> Decimal:
    """Without its sign, and to the paisa, as a check's cure and headroom are."""
    return abs(figure.amount).quantize(_PAISA, context=Context(prec=MAX_PREC))


def company_figure(key: str) -> str:
    """A key under `company`, in words."""
    if key in _COMPANY_FIGURES:
        return _COMPANY_FIGURES[key]
    return RulebookWords(" ".join(_ABBREVIATIONS.get(word, word) for word in key.split("_")))
