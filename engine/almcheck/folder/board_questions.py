"""The questions about the limits that the Board has set, and about the early warning that may stand beside each."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from almcheck.folder.forms import NEW, Field, Group, Kind, keys_at, policy_field
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.folder.stresses.scenarios import titles_of_scenarios
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.format_words import LCR, STOCK_RATIOS, SURVIVAL_DAYS
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.wording import titled
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, StatementId
from almcheck.rulebook.limits import BoardLimit
from almcheck.rulebook.model import Rulebook

MISMATCHES = ("mismatch", "cumulative_mismatch")
SHOCK_LIMITS = ("earnings_at_risk", "equity_fall")
RATE_GAP = "rate_gap"
# Two sections of the policy, which have the same shape.
LIMITS = "limits"
EARLY_WARNING = "early_warning"
_LINES = "lines"
BASES = {
    "total_assets": Message("Total assets"),
    "earning_assets": Message("Earning assets"),
    "net_worth": Message("Net worth"),
}
_OTHER_BUCKETS = Message("Other buckets")
_BOUNDS = {"at_least": Message("At least"), "at_most": Message("At most")}
# For each key under `limits`: its title, and what its figures are.
_LIMITS = {
    "mismatch": (Message("Mismatch"), Message("The most by which a bucket's inflows may fall short of its outflows.")),
    "cumulative_mismatch": (
        Message("Cumulative mismatch"),
        Message("The most by which inflows may fall short of outflows, both added up to the end of each bucket."),
    ),
    RATE_GAP: (Message("Rate gap"), Message("The largest gap in each bucket, on either side.")),
    "earnings_at_risk": (Message("Earnings at risk"), Message("In per cent of a year's net interest income.")),
    "equity_fall": (Message("Fall in equity"), Message("In per cent of net worth.")),
    LCR: (Message("Liquidity coverage"), ""),
    STOCK_RATIOS: (Message("Stock ratios"), Message("The most that each ratio may be.")),
    SURVIVAL_DAYS: (
        Message("Survival horizon"),
        Message("The fewest days that the lender must last in each scenario, with its contingency funding."),
    ),
}
_OTHER_FIGURES = Message("Limits on other figures")
_OF_A_WARNING = Message("An amber level, which is reached before the limit. Crossing it is a flag, and not a breach.")


def limit_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    """Those that the text asks for come first. A Board may set any other that this rulebook can test.

    Each is followed by its early warning.
    """
    asked = {limit.id: limit for limit in rulebook.board_limits}
    for name in dict.fromkeys([*asked, *_LIMITS]):
        title, meaning = _LIMITS.get(name, (in_words(name), ""))
        fields = _fields_of_limit(folder, rulebook, (LIMITS, name), asked.get(name))
        if limit := asked.get(name):
            says = sentences(meaning, RulebookWords(limit.says))
            yield Group(title, fields, says, rulebook.citation(limit), across=True, rare=True, more=_OTHER_BUCKETS)
        elif _can_be_tested(rulebook, name) or folder.policy.at((LIMITS, name)):
            yield Group(title, fields, meaning, across=True, rare=True)
        elif not folder.policy.at((EARLY_WARNING, name)):
            continue
        levels = _fields_of_limit(folder, rulebook, (EARLY_WARNING, name), limit)
        yield Group(_warning_on(title), levels, _OF_A_WARNING, across=True, rare=True, more=_OTHER_BUCKETS)
    for section, title in ((LIMITS, _OTHER_FIGURES), (EARLY_WARNING, _warning_on(_OTHER_FIGURES))):
        yield Group(title, list(_on_lines(folder, rulebook, section)), rare=True)
        if rulebook.worksheets:
            yield from (_new_limit(folder, rulebook, section, bound) for bound in _BOUNDS)


def _warning_on(title: str) -> str:
    return titled(Message("Early warning"), title)


def _can_be_tested(rulebook: Rulebook, name: str) -> bool:
    if name == LCR:
        return bool(_coverage_line(rulebook))
    if name == SURVIVAL_DAYS:
        return bool(rulebook.survival)
    return name != "equity_fall" or bool(rulebook.duration)


def _coverage_line(rulebook: Rulebook) -> str:
    limits = [limit for sheet in rulebook.worksheets if sheet.id == LCR for limit in sheet.limits]
    return next((f"{LCR}.{limit.line}" for limit in limits if limit.id == LCR), "")


def _fields_of_limit(folder: Folder, rulebook: Rulebook, loc: tuple[str, str], asked: BoardLimit | None) -> list[Field]:
    """`loc` is that of one kind of limit or of early warning. Each kind has its own shape."""
    name = loc[1]
    if name == SURVIVAL_DAYS:
        scenarios = titles_of_scenarios(folder, rulebook, keys_at(folder.policy, loc))
        return [policy_field((*loc, scenario), title, "days") for scenario, title in scenarios.items()]
    if name in SHOCK_LIMITS:
        shock = policy_field((*loc, "shock_bp"), Message("Shock, in basis points"), "number")
        return [shock, policy_field((*loc, "max_pct"), Message("Largest loss"))]
    if name == LCR:
        return [replace(policy_field((*loc, "min_pct"), Message("Least coverage")), line=_coverage_line(rulebook))]
    if name == STOCK_RATIOS:
        # A policy may spell a ratio with hyphens.
        written = {ratio.replace("-", "_"): ratio for ratio in keys_at(folder.policy, loc)}
        return [
            replace(
                policy_field((*loc, written.get(ratio.id, ratio.id)), RulebookWords(ratio.label)),
                line=f"{STOCK_RATIOS}.{ratio.id}",
            )
            for ratio in rulebook.stock_ratios
        ]
    if name == RATE_GAP:
        base = policy_field((*loc, "base"), Message("As a per cent of"), "choice", BASES)
        return [base, *_by_bucket(rulebook, RATE, (*loc, "max_pct"), asked)]
    if name in MISMATCHES and LIQUIDITY in rulebook.form:
        return list(_by_bucket(rulebook, LIQUIDITY, loc, asked))
    return []


def _by_bucket(
    rulebook: Rulebook, statement: StatementId, loc: tuple[str, ...], asked: BoardLimit | None
) -> Iterator[Field]:
    """Where the text names the buckets that need a limit, the others are folded away."""
    needed = asked.buckets if asked else []
    for bucket in rulebook.form[statement].buckets:
        question = policy_field((*loc, bucket.id), RulebookWords(bucket.label))
        yield replace(question, rare=bool(needed) and bucket.id not in needed)


def _on_lines(folder: Folder, rulebook: Rulebook, section: str) -> Iterator[Field]:
    for name in keys_at(folder.policy, (section, _LINES)):
        for bound in keys_at(folder.policy, (section, _LINES, name)):
            yield _on_line(rulebook, section, name, bound)


def _on_line(rulebook: Rulebook, section: str, name: str, bound: str) -> Field:
    """A line that the rulebook lacks keeps its control, so that the limit can be cleared."""
    sheet_id, _, line_id = name.partition(".")
    sheet = next((sheet for sheet in rulebook.worksheets if sheet.id == sheet_id and line_id in sheet.line), None)
    side = _BOUNDS.get(bound, bound)
    loc = (section, _LINES, name, bound)
    if sheet is None:
        return policy_field(loc, titled(in_words(line_id), side), "number")
    line = sheet.line[line_id]
    kinds: dict[str, Kind] = {"money": "money", "per_cent": "per_cent"}
    question = policy_field(loc, titled(RulebookWords(line.label), side), kinds.get(line.kind, "number"))
    title: str = RulebookWords(sheet.title)
    if line.kind == "money":
        title = sentences(Message("{clause}.", clause=title), Message("Here a bare number is in rupees."))
    return replace(question, says=title, line=name, unit="rupees")


def _new_limit(folder: Folder, rulebook: Rulebook, section: str, bound: str) -> Group:
    """A line can have one limit, so those that have one are not offered."""
    lines: dict[str, str] = {}
    for sheet in rulebook.worksheets:
        for line in sheet.lines:
            if not folder.policy.at((section, _LINES, f"{sheet.id}.{line.id}")):
                label = sentences(line.number, RulebookWords(line.label))
                lines[f"{sheet.id}.{line.id}"] = titled(RulebookWords(sheet.title), label)
    new = (NEW, bound) if section == LIMITS else (NEW, section, bound)
    fields = [
        policy_field((*new, "line"), Message("Figure"), "choice", lines),
        policy_field((*new, "limit"), _BOUNDS[bound], "number"),
    ]
    titles = {"at_least": Message("Add a floor under any figure"), "at_most": Message("Add a ceiling on any figure")}
    says = Message("Give a per cent for a ratio, or an amount such as 25 crore.")
    title = titles[bound] if section == LIMITS else _warning_on(titles[bound])
    return Group(
        title, fields, says, across=True, rare=True, adds=lambda line: [_on_line(rulebook, section, line, bound)]
    )


def with_limits_in_order(before: YamlText, after: YamlText, questions: Iterable[Field]) -> YamlText:
    """A report lists limits as the policy does, so one that is given later goes to its place among the buckets."""
    by_section: dict[Loc, list[Loc]] = {}
    for question in questions:
        if question.in_policy and question.loc[0] in (LIMITS, EARLY_WARNING) and after.at(question.loc) is not None:
            by_section.setdefault(question.loc[:-1], []).append(question.loc)
    for section, places in by_section.items():
        first_new = next((index for index, loc in enumerate(places) if before.at(loc) is None), len(places))
        if [str(loc[-1]) for loc in places] != keys_at(after, section):
            after = _moved_to_the_end(after, places[first_new + 1 :])
    return after


def _moved_to_the_end(policy: YamlText, places: list[Loc]) -> YamlText:
    """A key that is taken out leaves its comment behind, so none is moved if one of them has a comment."""
    moved = policy
    for loc in places:
        moved = moved.put(loc, None).adopt(moved, loc)
    return moved if moved.text.count("#") == policy.text.count("#") else policy
