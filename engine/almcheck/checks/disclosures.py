"""Whether the files allow the disclosures that the balance sheet must make, and agree with themselves."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.verdicts import Question, positive
from almcheck.classify.facts import holds
from almcheck.ladder.tally import Tally
from almcheck.ladder.terms import Terms
from almcheck.notation.words import key
from almcheck.results.base import Check, rupees
from almcheck.results.supplements import CapitalRatio, Exposure, RealEstate
from almcheck.rulebook import disclosures as rules
from almcheck.rulebook.provision import Provision
from almcheck.wording import exact_rupees, in_rupees, per_cent

_KIND = "real_estate"
_NO_LIMIT = "This is a disclosure, and no limit on it is tested."


def is_only_a_disclosure(terms: Terms, labels: Sequence[str]) -> bool:
    """Whether the rows of a filed table are the few items of the notes to the accounts, with or without totals."""
    table, names = terms.rulebook.disclosed_table, [key(label) for label in labels]
    if not table or any(key(word) in name for word in table.never for name in names):
        return False
    return sum(any(key(word) in name for name in names) for word in table.rows) * 2 >= len(table.rows)


def not_testable(terms: Terms, check: Check, file: str) -> Check:
    """A limit on mismatches, where `file` is such a table."""
    table = terms.rulebook.disclosed_table
    assert table is not None
    question = Question(check.id, check.title, check.citation, check.bucket)
    message = f"{file} is the table of the notes to the accounts ({terms.rulebook.citation(table)}). {table.says}"
    untested = question.unanswered(["positions or the whole liquidity statement"])
    return untested.model_copy(update={"message": message, "limit": check.limit, "unit": check.unit})


def capital_ratio(terms: Terms, rule: Provision) -> tuple[CapitalRatio | None, Check]:
    company, citation, paise = terms.settings.company, terms.rulebook.citation(rule), terms.settings.paise
    question, stated = Question("disclosure.capital_ratio", "Disclosure of the capital ratio", citation), company.crar
    tiers = {f"company.{name}": paise(getattr(company, name)) for name in ("tier1_capital", "tier2_capital")}
    base = paise(company.risk_weighted_assets)
    missing = [name for name, tier in tiers.items() if tier is None] + positive("company.risk_weighted_assets", base)
    if missing and stated is None:
        return None, question.unanswered(missing if len(missing) <= len(tiers) else ["company.crar"])
    if missing and stated is not None:
        message = f"The capital ratio is {per_cent(stated)}, as the company states it. {_NO_LIMIT}"
        return CapitalRatio(citation=citation, crar=float(stated)), question.answer("pass", message)
    first, second = (Fraction(100 * (tier or 0), base or 1) for tier in tiers.values())
    found = CapitalRatio(citation=citation, crar=float(first + second), tier1=float(first), tier2=float(second))
    message = f"The company’s capital is {per_cent(found.crar)} of its risk-weighted assets"
    if stated is not None and abs(first + second - Fraction(stated)) > _half_the_last_digit(stated):
        return found, question.answer("flag", f"{message}, but company.crar says {per_cent(stated)}.")
    return found, question.answer("pass", f"{message}. {_NO_LIMIT}")


def _half_the_last_digit(number: Decimal) -> Fraction:
    return Fraction(10) ** int(number.as_tuple().exponent) / 2


def real_estate(terms: Terms, tally: Tally, rule: rules.RealEstate) -> tuple[RealEstate | None, Check]:
    """Gross of provisions. The positions' own column comes before the company's figures."""
    citation, settings = terms.rulebook.citation(rule), terms.settings
    question = Question("disclosure.real_estate", "Disclosure of real-estate exposure", citation)
    stated = {kind: settings.paise(amount) or 0 for kind, amount in settings.company.real_estate.items()}
    held, unmarked = Counter[str](), 0
    for facts, paise in tally.held(figure="gross"):
        if _KIND in facts and _is_exposure(terms, facts.word("head")):
            held[facts.word(_KIND)] += paise
        elif holds(rule.when, facts):
            unmarked += paise
    if not (held or stated):
        return None, question.unanswered([f"the {_KIND} column or company.{_KIND}"])
    amounts = {kind: held[kind] for kind in rule.kinds} if held else stated
    found = RealEstate(
        citation=citation,
        origin="positions" if held else "company",
        kinds=[
            Exposure(id=kind, label=label, amount=rupees(amounts[kind]) if kind in amounts else None)
            for kind, label in rule.kinds.items()
        ],
        total=rupees(sum(amounts.values())),
        unmarked=rupees(unmarked) if held else None,
    )
    message = (
        f"Exposure to real estate is {in_rupees(found.total)}, by the {'positions' if held else 'company’s figures'}."
    )
    if found.unmarked:
        message += f" Loans of {in_rupees(found.unmarked)} are not marked as real estate, and are left out."
    differences = [
        f" company.{_KIND}.{kind} is {exact_rupees(rupees(paise))}, against {exact_rupees(rupees(amounts[kind]))}."
        for kind, paise in stated.items()
        if paise != amounts[kind]
    ]
    return found, question.answer("flag" if differences else "pass", message + "".join(differences))


def _is_exposure(terms: Terms, name: str) -> bool:
    """An asset, or a promise to lend or pay that is still off the balance sheet."""
    head = terms.rulebook.head[name]
    return head.side == ("asset" if head.balance_sheet else "liability")
