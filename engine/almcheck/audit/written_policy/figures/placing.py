"""Gives a per cent its place in policy.yaml, or says why it has none."""

import re
from collections.abc import Iterator
from dataclasses import replace

from almcheck.audit.written_policy.figures.buckets import covered_by, stretch_of_label, stretches_in
from almcheck.audit.written_policy.figures.dates import DATE
from almcheck.audit.written_policy.figures.found import Figure, Mention, Unplaced, as_written
from almcheck.audit.written_policy.figures.numbers import basis_points
from almcheck.audit.written_policy.figures.terms import has, last_at, named_in, pattern_of
from almcheck.model.format_words import STOCK_RATIOS
from almcheck.model.messages import Message
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, StatementId
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy_words import RatioWords

_GAP = "gap"
_OTHER = "other"
_LCR = "lcr"
_EARNINGS = "earnings_at_risk"
_EQUITY = "equity_fall"
_CUMULATIVE = "cumulative_mismatch"
_SINGLE = "mismatch"
# Of the rulebook's `quantities`: those that a policy file allows as the base of each limit.
_RATE_BASES = ("total_assets", "earning_assets", "net_worth")
_BASES = {_EARNINGS: "income", _EQUITY: "net_worth", _CUMULATIVE: "outflows", _SINGLE: "outflows", _LCR: "outflows"}
# The words that a figure is a share of follow one of these.
_SHARE_OF = re.compile(r"(?i)(?:%|percentage|proportion|share|ratio)s?\)? (?:of|to) ((?:\S+ ?){1,7})")
_LARGEST_SHOCK = 10_000

_UNKNOWN_RATIO = Message("It is a ratio that this rulebook does not work out.")
_WHICH_MISMATCH = Message("It does not say whether the mismatch is cumulative or of one bucket.")
_TANGLED = Message("It is not clear which figure belongs to which limit.")
_NO_MEASURE = Message("It is not clear what this limit is on.")
_NO_BUCKET = Message("It names no bucket of this rulebook.")
_OTHER_BASE = Message("It is a share of something that almcheck does not test this limit against.")
_NO_PLACE = Message("It is a limit on something that almcheck does not test.")
_OTHER_WAY = Message("It is a floor where a ceiling is expected, or the other way round.")


class _Unplaceable(Exception):
    """Its argument is the reason."""


class Placer:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._words = words = rulebook.policy_words
        self._lines = {f"{sheet.id}.{line.id}" for sheet in rulebook.worksheets for line in sheet.lines}
        self._subjects = {
            _GAP: [*words.mismatch, *words.gap],
            _LCR: words.lcr,
            _EARNINGS: words.earnings_at_risk,
            _EQUITY: words.equity_fall,
            _OTHER: words.other_measures,
        } | {ratio.line: ratio.named for ratio in words.ratios if ratio.named}

    def place(self, mention: Mention) -> list[Figure] | Unplaced:
        """Nothing, for a per cent that is about something else, and is no limit."""
        mention = self._with_bucket_counted(mention)
        try:
            figures = list(self._figures(mention))
        except _Unplaceable as why:
            return Unplaced(why.args[0], mention.source)
        if figures and mention.is_tangled:
            return Unplaced(_TANGLED, mention.source)
        if figures and self._is_of_another_statement(mention):
            return Unplaced(
                Message("It seems to be a limit on a statement that almcheck does not test."), mention.source
            )
        if not figures and self.is_worded_as_a_limit(mention):
            return Unplaced(_NO_PLACE, mention.source)
        return figures

    def is_worded_as_a_limit(self, mention: Mention) -> bool:
        words = self._words
        text = " ; ".join([mention.layers[0], *(mention.scope if mention.is_listed else mention.scope[:2])])
        return has(text, words.limit, words.ceiling, words.floor, words.forbidding) or bool(re.search("[<>≤≥]", text))

    def _with_bucket_counted(self, mention: Mention) -> Mention:
        """ "The second bucket" is the rulebook's second, unless the words around show other buckets."""
        form = self._rulebook.form.get(LIQUIDITY)
        number = mention.bucket_number
        if number is None or not form or number >= len(form.buckets):
            return mention
        around = " ; ".join(mention.layers)
        spans = [stretch.span for stretch in stretches_in(around) if stretch.span.after]
        if has(around, self._words.of_rates) or any(len(covered_by(span, form.buckets)) != 1 for span in spans):
            return mention
        return replace(mention, stretch=stretch_of_label(form.buckets[number].label))

    def _figures(self, mention: Mention) -> Iterator[Figure]:
        if ratio := self._ratio(mention):
            yield self._on_line(mention, ratio)
            return
        subject = self._subject(mention)
        if subject == _GAP:
            yield from self._on_gaps(mention)
        elif subject == _LCR:
            yield self._on_coverage(mention)
        elif subject in (_EARNINGS, _EQUITY):
            yield self._on_shock(mention, subject)
        elif named := next((ratio for ratio in self._words.ratios if ratio.line == subject), None):
            yield self._on_line(mention, named)
        elif subject is None and mention.stretch and mention.is_listed:
            raise _Unplaceable(_NO_MEASURE)
        elif len(named_in(mention.layers[0], self._words.quantities)) > 1:
            raise _Unplaceable(_UNKNOWN_RATIO)

    def _subject(self, mention: Mention) -> str | None:
        """What its own words name last. Failing that, what the nearest words around it name."""
        if own := named_in(mention.own_words, self._subjects):
            # In "the fall in equity, by the duration gap" and "the gap's effect on NII", the gap is only the means.
            return next(
                (
                    name
                    for name in reversed(own)
                    if name in (_EARNINGS, _EQUITY) and own[-1] == _GAP and not mention.stretch
                ),
                own[-1],
            )
        for text in (mention.after, *mention.context):
            names = named_in(text, self._subjects)
            if mention.stretch and (
                _GAP in names or (not names and has(text, self._words.quantities.get("outflows", ())))
            ):
                return _GAP
            if names:
                is_its_own = text is mention.after or mention.stretch or self._has_no_subject_of_its_own(mention)
                return names[-1] if is_its_own and (len(set(names)) == 1 or text is mention.context[0]) else None
        is_of_a_statement = has(" ".join(mention.layers), self._words.of_liquidity, self._words.of_rates)
        return _GAP if mention.stretch and mention.is_listed and is_of_a_statement else None

    def _has_no_subject_of_its_own(self, mention: Mention) -> bool:
        """ "The Board's floor is 110%" goes on from what came before. "Cash shall be 5%" does not."""
        words = self._words
        speaks_of_the_limit = has(
            mention.own_words, words.board, words.regulator, words.tolerance, words.trigger, words.lender
        )
        refers_back = re.search(
            r"(?i)\b(it|this|(the|a|its \w+|its) (ratio|limit|same|minimum|level|floor|fall|impact|loss))\b",
            mention.own_words,
        )
        undated = pattern_of([*words.starting, *words.floor]).sub("", DATE.sub("", mention.own_words))
        is_bare = not re.search(r"[A-Za-z]{5}", re.sub(r"(?i)limits?|shock|basis|points?|maximum", "", undated))
        if mention.is_listed and " ; " in mention.own_words:
            label = mention.own_words.split(" ; ")[0]
            return (
                not re.search("[A-Za-z]", label)
                or bool(basis_points(label))
                or has(label, words.limit, words.floor, words.board, words.regulator)
            )
        return (speaks_of_the_limit or bool(refers_back) or is_bare) and not named_in(
            mention.own_words, words.quantities
        )

    def _ratio(self, mention: Mention) -> RatioWords | None:
        text = mention.layers[0]
        names = named_in(text, self._words.quantities)
        if len(names) == 1 and mention.is_listed and mention.context:
            # One half may be in the list's opening words, as in "As a share of total assets:".
            names += named_in(mention.context[0], self._words.quantities)
        ratios = (ratio for ratio in self._words.ratios if ratio.of and ratio.of == names)
        return next((ratio for ratio in ratios if not ratio.needs or has(text, ratio.needs)), None)

    def _on_line(self, mention: Mention, ratio: RatioWords) -> Figure:
        if ratio.line not in self._lines:
            raise _Unplaceable(_UNKNOWN_RATIO)
        sheet, _, line = ratio.line.partition(".")
        is_floor = self._is_floor(mention)
        if sheet == STOCK_RATIOS and not is_floor:
            return _figure(mention, ("limits", STOCK_RATIOS, line))
        bound = "at_least" if (ratio.is_floor if is_floor is None else is_floor) else "at_most"
        return _figure(mention, ("limits", "lines", ratio.line), bound)

    def _is_floor(self, mention: Mention) -> bool | None:
        text = f"{mention.own_words} {mention.after}"
        floor_at = max(last_at(text, self._words.floor), text.rfind("≥"), text.rfind(">="))
        ceiling_at = max(last_at(text, self._words.ceiling), text.rfind("≤"), text.rfind("<="))
        return None if floor_at == ceiling_at else floor_at > ceiling_at

    def _on_coverage(self, mention: Mention) -> Figure:
        if not any(sheet.id == _LCR for sheet in self._rulebook.worksheets):
            raise _Unplaceable(_UNKNOWN_RATIO)
        since_its_name = mention.own_words[max(last_at(mention.own_words, self._words.lcr), 0) :]
        is_of_something = re.match(r" (of|above|over|more|higher)\b", mention.after) or named_in(
            since_its_name, self._words.quantities
        )
        if is_of_something and not re.search(r"(?i)\bnet\b", f"{since_its_name} {mention.after}"):
            raise _Unplaceable(_OTHER_BASE)
        if self._is_floor(mention) is False:
            raise _Unplaceable(_OTHER_WAY)
        if re.search(rf"(?<![\d.]){as_written(mention.value)}% (above|over|more|higher)\b", mention.source.words):
            raise _Unplaceable(_OTHER_BASE)
        return _figure(mention, ("limits", _LCR), "min_pct")

    def _on_shock(self, mention: Mention, subject: str) -> Figure:
        if self._base(self._without_other_measures(mention, subject), nearest=3) not in (None, _BASES[subject]):
            raise _Unplaceable(_OTHER_BASE)
        shocks = next((set(found) for text in mention.layers if (found := basis_points(text))), set())
        if len(shocks) != 1 or max(shocks) > _LARGEST_SHOCK:
            raise _Unplaceable(Message("It is not clear for what move in rates this limit is set."))
        figure = _figure(mention, ("limits", subject), "max_pct")
        return replace(figure, values={(*figure.place, "shock_bp"): str(shocks.pop())} | figure.values)

    def _without_other_measures(self, mention: Mention, subject: str) -> Mention:
        """The base of a limit on earnings is not that of the limit on equity in the next sentence."""
        other = self._subjects[_EQUITY if subject == _EARNINGS else _EARNINGS]
        return replace(mention, context=tuple("" if has(text, other) else text for text in mention.context))

    def _base(self, mention: Mention, nearest: int | None = None) -> str | None:
        """What the figure is a share of, by the nearest words that say. An unknown base just after it gives ""."""
        for text in (f"%{mention.after}", mention.own_words, *mention.context[:nearest]):
            named = (named_in(share, self._words.quantities) for share in _SHARE_OF.findall(text))
            if bases := [names[0] for names in named if names]:
                return bases[0] if len(set(bases)) == 1 else None
            if text.startswith("% of "):
                return ""
        return None

    def _on_gaps(self, mention: Mention) -> Iterator[Figure]:
        base = self._base(mention)
        is_cumulative = self._is_cumulative(mention)
        if self._is_of_rates(mention):
            if is_cumulative:
                raise _Unplaceable(Message("It limits the cumulative rate gap, and almcheck tests each bucket's own."))
            if base not in _RATE_BASES:
                raise _Unplaceable(
                    _OTHER_BASE if base is not None else Message("It does not say what the gap is a share of.")
                )
            for figure in self._in_buckets(mention, RATE, ("limits", "rate_gap", "max_pct"), is_cumulative=False):
                yield replace(figure, values=figure.values | {("limits", "rate_gap", "base"): str(base)})
            return
        if base not in (None, _BASES[_SINGLE]):
            raise _Unplaceable(_OTHER_BASE)
        if is_cumulative is None and base is None:
            raise _Unplaceable(_WHICH_MISMATCH)
        place = ("limits", _CUMULATIVE if is_cumulative else _SINGLE)
        yield from self._in_buckets(mention, LIQUIDITY, place, is_cumulative=bool(is_cumulative))

    def _is_of_rates(self, mention: Mention) -> bool:
        words = self._words
        for text in mention.layers:
            if has(text, words.of_rates) != has(text, words.of_liquidity):
                return has(text, words.of_rates)
        around = " ; ".join(mention.layers)
        is_by_maturity = has(around, words.maturity, words.cumulative) and not has(around, words.hint_of_rates)
        if has(around, words.mismatch) or is_by_maturity:
            return False
        raise _Unplaceable(_NO_MEASURE)

    def _is_cumulative(self, mention: Mention) -> bool | None:
        """Words that name the gap and its base, and do not say "cumulative", mean a single bucket's."""
        kinds = {_CUMULATIVE: self._words.cumulative, _SINGLE: self._words.single_bucket}
        for at, text in enumerate(mention.layers):
            names = named_in(text, kinds)
            if names and (at == 0 or len(set(names)) == 1):
                return names[-1] == _CUMULATIVE
            if names:
                raise _Unplaceable(_WHICH_MISMATCH)
            if has(text, self._subjects[_GAP]) and named_in(text, self._words.quantities):
                return False
        return None

    def _in_buckets(
        self, mention: Mention, statement: StatementId, place: Loc, *, is_cumulative: bool
    ) -> Iterator[Figure]:
        form = self._rulebook.form.get(statement)
        buckets = covered_by(mention.stretch.span, form.buckets) if form and mention.stretch else []
        if not (form and mention.stretch and buckets):
            raise _Unplaceable(_NO_BUCKET)
        text = mention.layers[0]
        is_residual = has(text, self._words.remaining_buckets) and len(buckets) > 1
        is_for_each = is_residual or re.search(r"(?i)\bbuckets\b|\b(each|every|all|any)\b.{0,20}\b(bucket|band)", text)
        has_start = bool(mention.stretch.span.after)
        if len(buckets) > 1 and not (is_for_each and (has_start or "up" in text.lower())):
            # A running total ends with the last bucket. So does a table's "3 months", which follows its "2 months".
            runs_from_today = is_cumulative and buckets[0] == form.buckets[0].id
            if not runs_from_today and (has_start or not mention.is_listed):
                raise _Unplaceable(Message("It is one figure for several of this rulebook's buckets."))
            buckets = buckets[-1:]
        for bucket in buckets:
            yield replace(_figure(mention, (*place, bucket)), is_residual=is_residual)

    def _is_of_another_statement(self, mention: Mention) -> bool:
        """Words that name the statement that is tested as well, as "structural and dynamic" does, tell nothing."""
        if (mention.is_listed or mention.stretch) and has(mention.own_words, self._words.stressed):
            return True
        further = [text for text in mention.scope if not re.search(r"(?i)\band\b", text)]
        if not (mention.is_listed or mention.stretch):
            # A heading about gaps says nothing of a sentence about something else.
            further = [text for text in further if text in mention.scope[:3] or not has(text, self._subjects[_GAP])]
        scope = " ; ".join([mention.layers[0], *further])
        under_stress = rf"(?i)\b(under|in|during) (?:[a-z-]+ ){{0,3}}{pattern_of(self._words.stressed).pattern}"
        return has(scope, self._words.other_statements) or re.search(under_stress, scope) is not None


def _figure(mention: Mention, place: Loc, *inner: str) -> Figure:
    return Figure(
        place, {(*place, *inner): as_written(mention.value)}, mention.source, mention.voice, since=mention.since
    )
