"""The questions about the limits that the Board has set."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from almcheck.folder.forms import NEW, Field, Group, Kind, keys_at, policy_field
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.format_words import LCR, STOCK_RATIOS
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.wording import titled
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, StatementId
from almcheck.rulebook.limits import BoardLimit
from almcheck.rulebook.model import Rulebook

MISMATCHES = ("mismatch", "cumulative_mismatch")
SHOCK_LIMITS = ("earnings_at_risk", "equity_fall")
RATE_GAP = "rate_gap"
_LINES = ("limits", "lines")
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
}


def limit_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    """Those that the text asks for come first. A Board may set any other that this rulebook can test."""
    asked = {limit.id: limit for limit in rulebook.board_limits}
    for name in dict.fromkeys([*asked, *_LIMITS]):
        title, meaning = _LIMITS.get(name, (in_words(name), ""))
        fields = _fields_of_limit(folder, rulebook, name, asked.get(name))
        if limit := asked.get(name):
            says = sentences(meaning, RulebookWords(limit.says))
            yield Group(title, fields, says, rulebook.citation(limit), across=True, rare=True, more=_OTHER_BUCKETS)
        elif _can_be_tested(rulebook, name) or folder.policy.at(("limits", name)):
            yield Group(title, fields, meaning, across=True, rare=True)
    yield Group(Message("Limits on other figures"), list(_on_lines(folder, rulebook)), rare=True)
    if rulebook.worksheets:
        yield from (_new_limit(folder, rulebook, bound) for bound in _BOUNDS)


def _can_be_tested(rulebook: Rulebook, name: str) -> bool:
    if name == LCR:
        return bool(_coverage_line(rulebook))
    return name != "equity_fall" or bool(rulebook.duration)


def _coverage_line(rulebook: Rulebook) -> str:
    limits = [limit for sheet in rulebook.worksheets if sheet.id == LCR for limit in sheet.limits]
    return next((f"{LCR}.{limit.line}" for limit in limits if limit.id == LCR), "")


def _fields_of_limit(folder: Folder, rulebook: Rulebook, name: str, asked: BoardLimit | None) -> list[Field]:
    """`name` is a key under `limits` in the policy. Each such key has its own shape."""
    loc = ("limits", name)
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


def _on_lines(folder: Folder, rulebook: Rulebook) -> Iterator[Field]:
    for name in keys_at(folder.policy, _LINES):
        for bound in keys_at(folder.policy, (*_LINES, name)):
            yield _on_line(rulebook, name, bound)


def _on_line(rulebook: Rulebook, name: str, bound: str) -> Field:
    """A line that the rulebook lacks keeps its control, so that the limit can be cleared."""
    sheet_id, _, line_id = name.partition(".")
    sheet = next((sheet for sheet in rulebook.worksheets if sheet.id == sheet_id and line_id in sheet.line), None)
    side = _BOUNDS.get(bound, bound)
    if sheet is None:
        return policy_field((*_LINES, name, bound), titled(in_words(line_id), side), "number")
    line = sheet.line[line_id]
    kinds: dict[str, Kind] = {"money": "money", "per_cent": "per_cent"}
    question = policy_field(
        (*_LINES, name, bound), titled(RulebookWords(line.label), side), kinds.get(line.kind, "number")
    )
    title: str = RulebookWords(sheet.title)
    if line.kind == "money":
        title = sentences(Message("{clause}.", clause=title), Message("Here a bare number is in rupees."))
    return replace(question, says=title, line=name, unit="rupees")


def _new_limit(folder: Folder, rulebook: Rulebook, bound: str) -> Group:
    """A line can have one limit, so those that have one are not offered."""
    lines: dict[str, str] = {}
    for sheet in rulebook.worksheets:
        for line in sheet.lines:
            if not folder.policy.at((*_LINES, f"{sheet.id}.{line.id}")):
                label = sentences(line.number, RulebookWords(line.label))
                lines[f"{sheet.id}.{line.id}"] = titled(RulebookWords(sheet.title), label)
    fields = [
        policy_field((NEW, bound, "line"), Message("Figure"), "choice", lines),
        policy_field((NEW, bound, "limit"), _BOUNDS[bound], "number"),
    ]
    titles = {"at_least": Message("Add a floor under any figure"), "at_most": Message("Add a ceiling on any figure")}
    says = Message("Give a per cent for a ratio, or an amount such as 25 crore.")
    return Group(
        titles[bound], fields, says, across=True, rare=True, adds=lambda line: [_on_line(rulebook, line, bound)]
    )


def with_limits_in_order(before: YamlText, after: YamlText, questions: Iterable[Field]) -> YamlText:
    """A report lists limits as the policy does, so one that is given later goes to its place among the buckets."""
    by_section: dict[Loc, list[Loc]] = {}
    for question in questions:
        if question.in_policy and question.loc[0] == "limits" and after.at(question.loc) is not None:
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
