"""What is wrong with a rulebook that loads. This is `almcheck rules lint`.

A rulebook that names something which does not exist never gets this far: loading refuses it.
"""

from collections.abc import Iterator

from almcheck.measures.behaviour import studied_form
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, suggest
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Loc
from almcheck.rule_tools.duty_tools import duty_faults
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rule_tools.figures import is_figure, leaves
from almcheck.rule_tools.overlaps import governing_faults, rule_sets
from almcheck.rulebook.folder import read_rulebook
from almcheck.rulebook.forms import FormLine
from almcheck.rulebook.front import Applies
from almcheck.rulebook.limits import HoldingLimit, MismatchLimit, Outlier
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.return_fit import misfits
from almcheck.rulebook.worksheets import Part, Whole

# A change under one of these keys changes what an entry does, and so what it should say.
_TREATMENT_KEYS = ("slot", "max_pct", "percent", "ends_in")


def lint(opened: Opened) -> Iterator[Fault]:
    for rules in rule_sets(opened):
        yield from governing_faults(opened, rules)
    for entry in opened.entries:
        yield from _example_faults(opened, entry)
        # A part may leave both to the entry that it stands in.
        if not isinstance(entry.cited, Part) and not (entry.cited.cite.strip() and entry.cited.says.strip()):
            remedy = Message("Give the paragraph, and what it says.")
            yield opened.fault(entry, Message("its `cite` or `says` is blank"), remedy, "cite")
    yield from _coverage_faults(opened)
    yield from form_faults(opened)
    yield from duty_faults(opened)
    if alm := opened.rulebook.asset_liability:
        yield from misfits(alm, opened.text.document)
    if len(opened.text.folders) > 1:
        yield from _inheritance_faults(opened)


def _example_faults(opened: Opened, entry: Entry) -> Iterator[Fault]:
    examples = entry.cited.examples
    if not examples and _needs_an_example(opened, entry):
        remedy = Message("Add one under `examples`, with its answer worked out.")
        yield opened.fault(entry, Message("this has no example"), remedy)
    for index, example in enumerate(examples):
        if not example.then:
            problem = Message("this example expects nothing")
            yield opened.fault(entry, problem, Message("Fill in its `then`."), "examples", index)
    if examples and isinstance(entry.cited, MismatchLimit | HoldingLimit | Outlier):
        expected = {value for example in examples for value in example.then.values()}
        if "pass" not in expected or not expected & {"breach", "flag"}:
            problem = Message("this limit lacks an example on one of its sides")
            yield opened.fault(entry, problem, Message("Give one that passes and one that fails."), "examples")


def _needs_an_example(opened: Opened, entry: Entry) -> bool:
    """An entry needs one if it has a condition, or parts, or a figure of its own."""
    cited = entry.cited
    inner_entries = [other for other in opened.entries if other is not entry and entry.encloses(other.loc)]
    # A worksheet's or a class's examples may stand with the whole, or with any of its parts.
    if isinstance(cited, Part) or any(
        isinstance(inner.cited, Part) and inner.cited.examples for inner in inner_entries
    ):
        return False
    if hasattr(cited, "when") or isinstance(cited, Whole):
        return True
    if isinstance(cited, Applies):
        return False
    for loc, value in leaves(opened.data(entry.loc), entry.loc):
        if is_figure(value) and not any(inner.encloses(loc) for inner in inner_entries):
            return True
    return False


def _coverage_faults(opened: Opened) -> Iterator[Fault]:
    if not opened.rulebook.coverage:
        problem = Message("this rulebook does not say how much of its source it covers")
        yield opened.fault_at(("id",), problem, Message("List the source's operative paragraphs under `coverage`."))
    for index, paragraph in enumerate(opened.rulebook.coverage):
        if paragraph.status in ("computed", "policy") and not paragraph.evidence:
            problem = Message("this is said to be tested, without `evidence`")
            remedy = Message("Give the ids of its checks, or keys of results.json.")
            yield opened.fault_at(("coverage", index), problem, remedy, paragraph.cite)


def form_faults(opened: Opened) -> Iterator[Fault]:
    """The faults in the statements' lines, and in the buckets that other entries name."""
    rulebook = opened.rulebook.asset_liability
    if rulebook is None:
        return
    for index, form in enumerate(rulebook.statements):
        for key, lines in (("liabilities", form.liabilities), ("assets", form.assets)):
            yield from _counted_twice(opened, ("statements", index, key), lines)
    yield from _board_bucket_faults(opened, rulebook)
    yield from _study_horizon_faults(opened, rulebook)


def _counted_twice(opened: Opened, loc: Loc, lines: list[FormLine]) -> Iterator[Fault]:
    """A head on two lines would be shown on the first alone, and a line added twice would be counted twice."""
    remedy = Message("Keep one of the two.")
    for position, head, earlier in _repeats(lines, "heads"):
        yield opened.fault_at((*loc, position), Message("this is also listed on {line}", line=earlier), remedy, head)
    for position, line, earlier in _repeats(lines, "sums"):
        yield opened.fault_at((*loc, position), Message("this is also added up by {line}", line=earlier), remedy, line)


def _repeats(lines: list[FormLine], key: str) -> Iterator[tuple[int, str, str]]:
    """For each name that comes again under a key: its line's position, the name, and the line that last had it."""
    line_with: dict[str, str] = {}
    for position, line in enumerate(lines):
        for name in getattr(line, key):
            if name in line_with:
                yield position, name, line_with[name]
            line_with[name] = line.id


def _board_bucket_faults(opened: Opened, rulebook: Rulebook) -> Iterator[Fault]:
    known = [bucket.id for form in rulebook.statements for bucket in form.buckets]
    for index, limit in enumerate(rulebook.board_limits):
        loc = ("board_limits", index, "buckets")
        for position, name in enumerate(limit.buckets):
            if name not in known:
                yield opened.fault_at(loc, Message("this is not a bucket"), suggest(name, known), name)
            elif name in limit.buckets[:position]:
                problem = Message("this bucket is listed twice")
                yield opened.fault_at(loc, problem, Message("Check which one was meant."), name)


def _study_horizon_faults(opened: Opened, rulebook: Rulebook) -> Iterator[Fault]:
    study = rulebook.study
    edges = [bucket.up_to for bucket in studied_form(rulebook).buckets if bucket.up_to]
    if study and years(study.horizon) not in set(map(years, edges)):
        remedy = Message("Use one of {edges}.", edges=", ".join(edges))
        yield opened.fault_at(("study", "horizon"), Message("this is not the edge of a bucket"), remedy, study.horizon)


def _inheritance_faults(opened: Opened) -> Iterator[Fault]:
    """A paragraph number means nothing under another text's name, and a changed rule needs words of its own."""
    parent_folder = opened.text.folders[1]
    parent = read_rulebook(parent_folder, parent_folder.parent).document
    places = opened.text.document.places
    parents_places = set(parent.places.values())
    cited_as = opened.rulebook.cited_as
    is_another_text = cited_as != parent.data.get("cited_as")

    def is_inherited(*loc: str | int) -> bool:
        """Whether the key is written in one of the parent's files."""
        return places.get(loc) in parents_places

    for entry in opened.entries:
        for key in ("cite", "rates_cite"):
            if is_another_text and not entry.cited.source and is_inherited(*entry.loc, key):
                problem = Message(
                    "its `{key}` is inherited from another text, and would be printed as {text}", key=key, text=cited_as
                )
                yield opened.fault(entry, problem, Message("Cite it afresh, or name that text under `source`."), key)
        changed = [key for key in _TREATMENT_KEYS if (*entry.loc, key) in places and not is_inherited(*entry.loc, key)]
        if changed and is_inherited(*entry.loc, "says"):
            problem = Message("its treatment is changed, and its `says` still describes the old one")
            yield opened.fault(entry, problem, Message("Give it a `says` of its own."), changed[0])
    if is_another_text and opened.text.shipped and is_inherited("coverage"):
        problem = Message("its `coverage` is inherited from another text")
        yield opened.fault_at(("id",), problem, Message("List this text's paragraphs."))
