"""Finds whether there is a trading book, and its terms."""

import re
from collections.abc import Iterator

from almcheck.audit.written_policy.figures.found import Figure, Unplaced
from almcheck.audit.written_policy.figures.numbers import PER_CENT, in_digits
from almcheck.audit.written_policy.figures.statements import Statement
from almcheck.audit.written_policy.figures.terms import has, pattern_of
from almcheck.audit.written_policy.figures.voices import not_in_force
from almcheck.model.messages import Message
from almcheck.model.tenor import is_tenor
from almcheck.rulebook.policy_words import PolicyWords

_KEY = "trading_book"
_LENGTH = re.compile(r"(?i)(?<![\d.])(\d{1,3}(?:\.\d)?)[ -](day|month|year)")
_BY_HAND = Message("It sets a term of the trading book that must be entered by hand.")


def trading_terms(statements: list[Statement], words: PolicyWords) -> Iterator[Figure | Unplaced]:
    for statement in statements:
        text = in_digits(statement.text)
        if not has(f"{text} ; {statement.heading}", words.trading_book) or not_in_force(text, words):
            continue
        terms = {} if has(text, words.regulator) and not has(text, words.board, words.lender) else _terms(text, words)
        for name, value in terms.items():
            yield Figure((_KEY, name), {(_KEY, name): value}, statement.source)
        if re.search(r"\d", text) and has(text, words.amounts, words.defeasance):
            yield Unplaced(_BY_HAND, statement.source)


def _terms(text: str, words: PolicyWords) -> dict[str, str]:
    book = pattern_of(words.trading_book).pattern
    none_kept = rf"(?i){pattern_of(words.not_kept).pattern}(?: (?:a|an|any|separate))* (?:book|portfolio|{book})"
    if re.search(none_kept, text) and not re.search(r"\d", text[8:]) and not has(text, words.condition):
        return {"kept": "no"}
    terms = {}
    for part in re.split(r"[;,]|\band\b", text):
        lengths = _LENGTH.findall(part)
        tenor = f"{lengths[0][0]}{lengths[0][1][0].lower()}" if len(lengths) == 1 else ""
        losses = PER_CENT.findall(part)
        if has(part, words.cut_loss) and len(losses) == 1:
            terms["cut_loss_pct"] = losses[0]
        elif not is_tenor(tenor) or has(part, words.defeasance):
            continue
        elif has(part, words.longest_maturity):
            terms["max_maturity"] = tenor
        elif has(part, words.holding_period) and tenor.endswith("d"):
            terms["holding_days"] = tenor[:-1]
    return terms
