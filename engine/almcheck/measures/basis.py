"""The rules that governed rows, and the lender's own assumptions."""

from collections import Counter
from collections.abc import Iterator

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.reinvestment import moves_of
from almcheck.model.results.base import rupees
from almcheck.model.results.basis import Assumption, RuleUse
from almcheck.model.results.history import AveragedForm, OverTime
from almcheck.model.tenor import in_words
from almcheck.model.wording import listed, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY, StatementId
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import overridden_rules
from almcheck.rulebook.policy import Approval
from almcheck.rulebook.provision import Provision


def rule_use(rulebook: FrontMatter, rule: Provision, statement: str, rows: int, paise: int) -> RuleUse:
    wording = rule.model_dump(include={"id", "says", "basis", "because", "note"})
    return RuleUse(statement=statement, citation=rulebook.citation(rule), rows=rows, amount=rupees(paise), **wording)


def assumed(rulebook: FrontMatter, one: Provision) -> Assumption:
    return Assumption(id=one.id, origin="rulebook", says=one.says, because=one.because, citation=rulebook.citation(one))


def rules_applied(context: RunContext, tally: Tally) -> Iterator[RuleUse]:
    rulebook = context.rulebook
    entries: list[tuple[Provision, str]] = [(rule, rule.statement) for rule in rulebook.rule.values()]
    entries += [(rulebook.overdue, LIQUIDITY)] if rulebook.overdue else []
    governed = Counter(tally.governed)
    if (reinvestment := rulebook.reinvestment) and (moves := moves_of(context, tally)):
        entries.append((reinvestment, LIQUIDITY))
        governed[reinvestment.id, "", "rows"] = sum(rows for _, rows in tally.held(reinvestment.when, "rows"))
        governed[reinvestment.id, "", "net"] = sum(paise for paise in moves.values() if paise > 0)
    for rule, statement in sorted(entries, key=lambda entry: entry[1]):
        totals = {
            figure: sum(total for (name, _, kind), total in governed.items() if (name, kind) == (rule.id, figure))
            for figure in ("rows", "net")
        }
        if totals["rows"]:
            use = rule_use(rulebook, rule, statement, totals["rows"], totals["net"])
            overridden = (cell for cell in tally.cells if (cell.rule, cell.basis) == (rule.id, "policy"))
            use.overridden_heads = sorted({cell.facts.word("head") for cell in overridden})
            yield use


def over_time(rulebook: Rulebook) -> OverTime | None:
    """What `trend` needs of the rulebook, since it sees only results."""
    if not (jumps := rulebook.jumps):
        return None
    found = OverTime(
        citation=rulebook.citation(jumps),
        says=jumps.says,
        jump_pct=float(jumps.least_pct),
        within_days=jumps.within_days,
        reversal_pct=float(jumps.reversal_pct),
    )
    if rule := rulebook.averaging:
        lines, averaged = [], False
        for line in (line for sheet in rulebook.worksheets if sheet.id == rule.worksheet for line in sheet.lines):
            averaged = line.averaged if line.form else averaged
            lines += [line.id] * (averaged and not line.working)
        found.averaged = AveragedForm(
            worksheet=rule.worksheet,
            lines=lines,
            observations=rule.observations,
            citation=rulebook.citation(rule),
            says=rule.says,
        )
    return found


def own_assumptions(context: RunContext, tally: Tally) -> Iterator[Assumption]:
    policy, settings = context.policy, context.settings
    label = {head.id: head.label for head in context.rulebook.heads}
    for feature, one in (("npa_ageing", context.rulebook.npa_ageing), ("undrawn", context.rulebook.undrawn)):
        if one and feature in tally.features:
            yield assumed(context.rulebook, one)
    for head in policy.behaviour:
        yield from _overrides(context, head)
    for head, early in policy.prepayment.items():
        says = (
            f"{label[head]}: {per_cent(early.annual_pct)} a year of the balance of performing instalment loans is "
            "repaid early. Each keeps its interest and its reset date, and liquidity coverage takes no account of it."
        )
        yield Assumption(id=f"prepayment.{head}", origin="policy", says=says, because=_approved(early.approved))
    for head, lag in policy.repricing_lag.items():
        says = f"{label[head]}: a floating rate with no reset date reprices after {in_words(lag)}."
        yield Assumption(id=f"repricing_lag.{head}", origin="policy", says=says)
    if not policy.project_interest and LIQUIDITY in context.ladders:
        yield Assumption(
            id="project_interest", origin="policy", says="Liquidity counts principal only, with no future interest."
        )
    for head, coupon in settings.average_coupons.items():
        says = f"{label[head]}: a row with no coupon pays {coupon:g}% a year."
        yield Assumption(id=f"average_coupons.{head}", origin="settings", says=says)
    for key, whose in (("own", "the lender's own paper"), ("advances", "advances and securities")):
        if rating := getattr(settings.ratings, key):
            yield Assumption(
                id=f"ratings.{key}", origin="settings", says=f"Where a row has no rating, {rating} stands for {whose}."
            )
    # A hedged borrowing stands in rupees, and its own currency is not kept.
    held = set(settings.fx) if "hedge" in tally.features else {facts.word("currency") for facts, _ in tally.held()}
    for currency, rate in sorted(settings.fx.items()):
        if currency in held:
            yield Assumption(id=f"fx.{currency}", origin="settings", says=f"One {currency} is worth Rs {rate}.")


def _approved(approval: Approval | None) -> str | None:
    if not approval:
        return None
    return f"Approved by {approval.by}" + (f" on {long_date(approval.date)}." if approval.date else ".")


def _overrides(context: RunContext, head: str) -> Iterator[Assumption]:
    """Each of a head's splits that reaches a statement of this rulebook."""
    rulebook, behaviour = context.rulebook, context.policy.behaviour[head]
    approved, reached = _approved(behaviour.approved), dict[str, list[StatementId]]()
    only: dict[StatementId, str] = {}
    for name in rulebook.form:
        if rules := overridden_rules(context.policy, rulebook, head, name):
            only[name] = listed(dict.fromkeys(rule.policy_for.says for rule in rules if rule.policy_for))
            reached.setdefault(f"splits.{name}" if behaviour.splits.get(name) else "split", []).append(name)
    for key, names in reached.items():
        ladder, split = context.ladders[names[0]], behaviour.splits.get(names[0]) or behaviour.split or {}
        shares = listed(
            f"{per_cent(share)} in “{ladder.buckets[ladder.index(bucket)].label}”" for bucket, share in split.items()
        )
        where = listed(name.replace("_", " ") + (only[name] and f" (only {only[name]})") for name in names)
        says = (
            f"{rulebook.head[head].label}: for {where}, the lender's own slotting replaces the rule's, with {shares}."
        )
        yield Assumption(id=f"behaviour.{head}.{key}", origin="policy", says=says, because=approved)
