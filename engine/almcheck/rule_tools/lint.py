"""What is wrong with a rulebook that loads. One that does not load is refused, with its faults and their lines."""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.measures.behaviour import studied_form
from almcheck.model.refusal import Fault, suggest
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Loc
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rule_tools.figures import is_figure, leaves
from almcheck.rule_tools.overlaps import governing_faults, rule_sets
from almcheck.rulebook.folder import RulebookText, read_rulebook
from almcheck.rulebook.front import Applies
from almcheck.rulebook.limits import HoldingLimit, MismatchLimit, Outlier
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import misfits
from almcheck.rulebook.worksheets import Part, Whole

_TREATMENTS = ("slot", "max_pct", "percent")


def lint(opened: Opened) -> Iterator[Fault]:
    for rules in rule_sets(opened):
        yield from governing_faults(opened, rules)
    for entry in opened.entries:
        yield from _untested(opened, entry)
        if not isinstance(entry.cited, Part) and not (entry.cited.cite.strip() and entry.cited.says.strip()):
            yield opened.fault(entry, "its `cite` or `says` is blank", "Give the paragraph, and what it says.", "cite")
    yield from _coverage(opened)
    yield from form_faults(opened)
    if isinstance(opened.rulebook, Rulebook):
        yield from misfits(opened.rulebook, opened.text.document)
    if len(opened.text.folders) > 1:
        yield from _inherited(opened, read_rulebook(opened.text.folders[1], opened.text.folders[1].parent))


def _untested(opened: Opened, entry: Entry) -> Iterator[Fault]:
    cited = entry.cited
    inner = [other.loc for other in opened.entries if other is not entry and other.loc[: len(entry.loc)] == entry.loc]
    own = (value for loc, value in leaves(opened.data(entry.loc), entry.loc) if not _within(loc, inner))
    # A worksheet's or a class's examples may stand with the whole, or with its parts.
    shared = isinstance(cited, Part) or any(
        one.cited.examples for one in opened.entries if one.loc in inner and isinstance(one.cited, Part)
    )
    testable = (
        hasattr(cited, "when")
        or isinstance(cited, Whole)
        or (not isinstance(cited, Applies) and any(map(is_figure, own)))
    )
    if testable and not (cited.examples or shared):
        yield opened.fault(entry, "this has no example", "Add one under `examples`, with its answer worked out.")
    for index, example in enumerate(cited.examples):
        if not example.then:
            yield opened.fault(entry, "this example expects nothing", "Fill in its `then`.", "examples", index)
    if cited.examples and isinstance(cited, MismatchLimit | HoldingLimit | Outlier):
        verdicts = {value for example in cited.examples for value in example.then.values()}
        if "pass" not in verdicts or not verdicts & {"breach", "flag"}:
            problem = "this limit lacks an example on one of its sides"
            yield opened.fault(entry, problem, "Give one that passes and one that fails.", "examples")


def _within(loc: Loc, places: list[Loc]) -> bool:
    return any(loc[: len(place)] == place for place in places)


def _at(opened: Opened, loc: Loc, problem: str, remedy: str, value: object = None) -> Fault:
    return replace(opened.text.document.fault(loc, problem, remedy, value), key=None)


def _coverage(opened: Opened) -> Iterator[Fault]:
    if not opened.rulebook.coverage:
        remedy = "List the source's operative paragraphs under `coverage`."
        yield _at(opened, ("id",), "this rulebook does not say how much of its source it covers", remedy)
    for index, paragraph in enumerate(opened.rulebook.coverage):
        if paragraph.status in ("computed", "policy") and not paragraph.evidence:
            remedy = "Give the ids of its checks, or keys of results.json."
            yield _at(
                opened, ("coverage", index), "this is said to be tested, without `evidence`", remedy, paragraph.cite
            )


def form_faults(opened: Opened) -> Iterator[Fault]:
    if isinstance(opened.rulebook, Rulebook):
        yield from _totals(opened, opened.rulebook)
        yield from _board_buckets(opened, opened.rulebook)
        yield from _study_horizon(opened, opened.rulebook)


def _study_horizon(opened: Opened, rulebook: Rulebook) -> Iterator[Fault]:
    edges = [bucket.up_to for bucket in studied_form(rulebook).buckets if bucket.up_to]
    if (study := rulebook.study) and years(study.horizon) not in set(map(years, edges)):
        remedy = f"Use one of {', '.join(edges)}."
        yield _at(opened, ("study", "horizon"), "this is not the edge of a bucket", remedy, study.horizon)


def _board_buckets(opened: Opened, rulebook: Rulebook) -> Iterator[Fault]:
    known = [bucket.id for form in rulebook.statements for bucket in form.buckets]
    for index, limit in enumerate(rulebook.board_limits):
        loc = ("board_limits", index, "buckets")
        for position, name in enumerate(limit.buckets):
            if name not in known:
                yield _at(opened, loc, "this is not a bucket", suggest(name, known), name)
            elif name in limit.buckets[:position]:
                yield _at(opened, loc, "this bucket is listed twice", "Check which one was meant.", name)


def _totals(opened: Opened, rulebook: Rulebook) -> Iterator[Fault]:
    """A head on two lines would be shown on the first alone, and a line added twice would be counted twice."""
    for index, form in enumerate(rulebook.statements):
        for key, lines in (("liabilities", form.liabilities), ("assets", form.assets)):
            for what, field in (("listed on", "heads"), ("added up by", "sums")):
                seen: dict[str, str] = {}
                for position, line in enumerate(lines):
                    for name in getattr(line, field):
                        if name in seen:
                            loc = ("statements", index, key, position)
                            yield _at(opened, loc, f"this is also {what} {seen[name]}", "Keep one of the two.", name)
                        seen[name] = line.id


def _inherited(opened: Opened, parent: RulebookText) -> Iterator[Fault]:
    """A paragraph number means nothing under another text's name, and a changed rule needs words of its own."""
    places, theirs = opened.text.document.places, set(parent.document.places.values())
    another_text = opened.rulebook.cited_as != parent.document.data.get("cited_as")

    def kept(*loc: str | int) -> bool:
        return places.get(loc) in theirs

    for entry in opened.entries:
        if another_text and not entry.cited.source:
            for key in (key for key in ("cite", "rates_cite") if kept(*entry.loc, key)):
                problem = (
                    f"its `{key}` is inherited from another text, and would be printed as {opened.rulebook.cited_as}"
                )
                yield opened.fault(entry, problem, "Cite it afresh, or name that text under `source`.", key)
        changed = [key for key in _TREATMENTS if (*entry.loc, key) in places and not kept(*entry.loc, key)]
        if changed and kept(*entry.loc, "says"):
            problem = "its treatment is changed, and its `says` still describes the old one"
            yield opened.fault(entry, problem, "Give it a `says` of its own.", changed[0])
    if another_text and opened.text.shipped and kept("coverage"):
        yield _at(opened, ("id",), "its `coverage` is inherited from another text", "List this text's paragraphs.")
