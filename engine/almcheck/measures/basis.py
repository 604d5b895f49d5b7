"""What a run's figures rest on: the rules that governed its rows, and the lender's own assumptions."""

from collections import Counter
from collections.abc import Iterator

from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.reinvestment import moves_of
from almcheck.model.messages import Message, RulebookWords, policy_setting
from almcheck.model.results.base import rupees
from almcheck.model.results.basis import Assumption, RuleUse
from almcheck.model.results.history import AveragedForm, OverTime
from almcheck.model.tenor import in_words
from almcheck.model.wording import listed, long_date, per_cent
from almcheck.rulebook.financial_year import shipped_financial_year
from almcheck.rulebook.forms import LIQUIDITY, RATE, StatementId
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.overlay import overridden_rules
from almcheck.rulebook.policy import Approval
from almcheck.rulebook.provision import Provision

_STATEMENT_NAMES = {LIQUIDITY: Message("structural liquidity"), RATE: Message("rate sensitivity")}
# What each key under `ratings` in alm.yaml is the rating of.
_RATED = {"own": Message("the lender's own paper"), "advances": Message("advances and securities")}


def rule_use(rulebook: FrontMatter, rule: Provision, statement: str, rows: int, paise: int) -> RuleUse:
    wording = rule.model_dump(include={"id", "says", "basis", "because", "note"})
    return RuleUse(statement=statement, citation=rulebook.citation(rule), rows=rows, amount=rupees(paise), **wording)


def assumed(rulebook: FrontMatter, provision: Provision) -> Assumption:
    """One of the rulebook's own assumptions, as the results hold it."""
    return Assumption(
        id=provision.id,
        origin="rulebook",
        says=provision.says,
        because=provision.because,
        citation=rulebook.citation(provision),
    )


def rules_applied(context: RunContext, tally: Tally) -> Iterator[RuleUse]:
    """Each rule that governed at least one row, statement by statement."""
    rulebook = context.rulebook
    entries: list[tuple[Provision, str]] = [(rule, rule.statement) for rule in rulebook.rule.values()]
    if rulebook.overdue:
        entries.append((rulebook.overdue, LIQUIDITY))
    # By rule and figure, over all heads.
    governed = Counter[tuple[str, str]]()
    for (rule_id, _, figure), total in tally.governed.items():
        governed[rule_id, figure] += total
    reinvestment = rulebook.reinvestment
    if reinvestment and (moves := moves_of(context, tally)):
        entries.append((reinvestment, LIQUIDITY))
        governed[reinvestment.id, "rows"] += sum(rows for _, rows in tally.held(reinvestment.when, "rows"))
        governed[reinvestment.id, "net"] += sum(paise for paise in moves.values() if paise > 0)
    for rule, statement in sorted(entries, key=lambda entry: entry[1]):
        if rows := governed[rule.id, "rows"]:
            use = rule_use(rulebook, rule, statement, rows, governed[rule.id, "net"])
            overridden = (cell for cell in tally.cells if cell.rule == rule.id and cell.basis == "policy")
            use.overridden_heads = sorted({cell.facts.word("head") for cell in overridden})
            yield use


def over_time(rulebook: Rulebook) -> OverTime | None:
    """The part of the rulebook that `trend` needs. It goes into the results, since `trend` reads nothing else."""
    jumps = rulebook.jumps
    if not jumps:
        return None
    method = OverTime(
        citation=rulebook.citation(jumps),
        says=jumps.says,
        jump_pct=float(jumps.least_pct),
        within_days=jumps.within_days,
        reversal_pct=float(jumps.reversal_pct),
    )
    if rulebook.financial_year.ends_in != shipped_financial_year().ends_in:
        method.year_ends_in = rulebook.financial_year.last_month
    if averaging := rulebook.averaging:
        method.averaged = AveragedForm(
            worksheet=averaging.worksheet,
            lines=list(_averaged_lines(rulebook, averaging.worksheet)),
            observations=averaging.observations,
            citation=rulebook.citation(averaging),
            says=averaging.says,
        )
    return method


def _averaged_lines(rulebook: Rulebook, worksheet: str) -> Iterator[str]:
    """A worksheet may hold several forms. The first line of each says whether that form is filed as averages."""
    lines = [line for sheet in rulebook.worksheets if sheet.id == worksheet for line in sheet.lines]
    in_averaged_form = False
    for line in lines:
        if line.form:
            in_averaged_form = line.averaged
        if in_averaged_form and not line.working:
            yield line.id


def own_assumptions(context: RunContext, tally: Tally) -> Iterator[Assumption]:
    """The assumptions that this lender's rows, policy and settings bring into the run."""
    rulebook = context.rulebook
    for feature, provision in (("npa_ageing", rulebook.npa_ageing), ("undrawn", rulebook.undrawn)):
        if provision and feature in tally.features:
            yield assumed(rulebook, provision)
    yield from _policy_assumptions(context)
    yield from _settings_assumptions(context, tally)


def _label(context: RunContext, head: str) -> RulebookWords:
    return RulebookWords(context.rulebook.head[head].label)


def _policy_assumptions(context: RunContext) -> Iterator[Assumption]:
    policy = context.policy
    for head in policy.behaviour:
        yield from _overrides(context, head)
    for head, prepayment in policy.prepayment.items():
        says = Message(
            "{head}: {share} a year of the balance of performing instalment loans is repaid early. "
            "Each keeps its interest and its reset date, and liquidity coverage takes no account of it.",
            head=_label(context, head),
            share=per_cent(prepayment.annual_pct),
        )
        yield Assumption(id=f"prepayment.{head}", origin="policy", says=says, because=_approved(prepayment.approved))
    for head, lag in policy.repricing_lag.items():
        says = Message(
            "{head}: a floating rate with no reset date reprices after {lag}.",
            head=_label(context, head),
            lag=in_words(lag),
        )
        yield Assumption(id=f"repricing_lag.{head}", origin="policy", says=says)
    if "project_interest" in policy.model_fields_set and LIQUIDITY in context.ladders:
        yield from _on_future_interest(context)


def _on_future_interest(context: RunContext) -> Iterator[Assumption]:
    if not _can_project_interest(context):
        says = Message(
            "This rulebook’s liquidity statement counts principal only, with no future interest, so the policy’s "
            "{setting} has no effect.",
            setting=policy_setting("project_interest", "project_interest"),
        )
        yield Assumption(id="project_interest", origin="policy", says=says)
    elif not context.policy.project_interest:
        says = Message("Liquidity counts principal only, with no future interest.")
        yield Assumption(id="project_interest", origin="policy", says=says)


def _can_project_interest(context: RunContext) -> bool:
    """Whether some rule or view has future interest that the policy could turn off."""
    ladders = [ladder for ladder in context.ladders.values() if ladder.form.id == LIQUIDITY and not ladder.contractual]
    rules = [rule for rule in context.rulebook.rules if rule.statement == LIQUIDITY]
    slots = [rule.in_views.get(ladder.id, rule.slot) for rule in rules for ladder in ladders]
    in_a_rule = any(slot.schedule and slot.schedule.interest for slot in slots)
    return in_a_rule or any(ladder.with_interest for ladder in ladders)


def _settings_assumptions(context: RunContext, tally: Tally) -> Iterator[Assumption]:
    settings = context.settings
    for head, coupon in settings.average_coupons.items():
        says = Message(
            "{head}: a row with no coupon pays {coupon}% a year.", head=_label(context, head), coupon=f"{coupon:g}"
        )
        yield Assumption(id=f"average_coupons.{head}", origin="settings", says=says)
    for key, rated in _RATED.items():
        if rating := getattr(settings.ratings, key):
            says = Message("Where a row has no rating, {rating} stands for {rated}.", rating=rating, rated=rated)
            yield Assumption(id=f"ratings.{key}", origin="settings", says=says)
    # A hedged borrowing stands in rupees and its own currency is not kept, so any of the rates may have been used.
    used = set(settings.fx) if "hedge" in tally.features else {facts.word("currency") for facts, _ in tally.held()}
    for currency, rate in sorted(settings.fx.items()):
        if currency in used:
            says = Message("One {currency} is worth Rs {rate}.", currency=currency, rate=rate)
            yield Assumption(id=f"fx.{currency}", origin="settings", says=says)


def _approved(approval: Approval | None) -> Message | None:
    if not approval:
        return None
    if approval.date:
        return Message("Approved by {approver} on {day}.", approver=approval.by, day=long_date(approval.date))
    return Message("Approved by {approver}.", approver=approval.by)


def _overrides(context: RunContext, head: str) -> Iterator[Assumption]:
    """One assumption for each of the policy's splits of a head that reaches a statement of this rulebook."""
    behaviour = context.policy.behaviour[head]
    # By the split's key in the policy: the statements that it reaches, each with the words for that reach.
    reached: dict[str, dict[StatementId, Message]] = {}
    for statement in context.rulebook.form:
        if reach := _reach(context, head, statement):
            key = f"splits.{statement}" if behaviour.splits.get(statement) else "split"
            reached.setdefault(key, {})[statement] = reach
    for key, statements in reached.items():
        first = next(iter(statements))
        ladder = context.ladders[first]
        shares = []
        for bucket, share in (behaviour.splits.get(first) or behaviour.split or {}).items():
            label = RulebookWords(ladder.buckets[ladder.index(bucket)].label)
            shares.append(Message("{share} in “{bucket}”", share=per_cent(share), bucket=label))
        says = Message(
            "{head}: for {statements}, the lender's own slotting replaces the rule's, with {shares}.",
            head=_label(context, head),
            statements=listed(statements.values()),
            shares=listed(shares),
        )
        yield Assumption(
            id=f"behaviour.{head}.{key}", origin="policy", says=says, because=_approved(behaviour.approved)
        )


def _reach(context: RunContext, head: str, statement: StatementId) -> Message | None:
    """Names the statement, and the rows to which the split is confined in it. None if the split replaces no rule."""
    rules = overridden_rules(context.policy, context.rulebook, head, statement)
    if not rules:
        return None
    confined_to = dict.fromkeys(RulebookWords(rule.policy_for.says) for rule in rules if rule.policy_for)
    if rows := listed(confined_to):
        return Message("{statement} (only {rows})", statement=_STATEMENT_NAMES[statement], rows=rows)
    return _STATEMENT_NAMES[statement]
